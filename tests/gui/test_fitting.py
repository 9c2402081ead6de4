"""The window on small and large screens, and before an audience."""

from harness import EXAMPLES, App, Scenario, containing, main

SIZES = (800, 600), (1280, 720), (1920, 1080)


def open_the_leak(app):
    app.key("F5")
    app.wait(lambda: app.document().checks["leaky_locks"] == "violated")
    app.click("leaky_locks", inside=app.find(type="NwOutline"))
    app.wait(lambda: app.document().run_length == 7)


class Sizes(Scenario):
    def assert_within(self, app, width, height):
        for caption in "Main Menu", "Step Forward", "Enlarge the Run Panel", "Zoom to Fit":
            x, y, across, down = app.find(caption).bounds
            self.assertTrue(x + across <= width and y + down <= height, caption)

    def test_a_counterexample_fits_every_screen(self):
        for width, height in *SIZES, (960, 1080), (660, 500):
            with self.subTest(width), App(EXAMPLES / "exceptions.nest", size=(width, height)) as app:
                open_the_leak(app)
                self.assert_within(app, width, height)
                self.assertEqual(bool(app.widgets(type="NwOutline")), width >= 1280)
                self.assertEqual(bool(app.widgets(name="side_panel")), width >= 800)
                app.screenshots(f"fit-{width}")

    def test_folded_panels_come_back(self):
        app = self.start(self.copy(EXAMPLES / "exceptions.nest"))
        open_the_leak(app)
        app.resize(700, 600)
        app.wait_gone(type="NwOutline")
        app.key("shift+F9")
        app.find(type="NwStackView")
        app.key("shift+F9")
        app.resize(820, 600)
        app.click(name="view_chooser")
        app.click("STT")
        app.item("node")

        app.resize(1280, 720)
        app.find(type="NwOutline")
        app.find(type="NwStackView")


class Presenting(Scenario):
    def test_a_remote_steps_the_run(self):
        for width, height in SIZES:
            with self.subTest(width), App(EXAMPLES / "exceptions.nest", size=(width, height)) as app:
                open_the_leak(app)
                app.key("F11")
                app.item("state", inside=app.find(type="NwPresentation"))
                app.wait_gone("Main Menu")
                for keys, cursor in ("F5", -1), ("Next Next space", 2), ("Prior", 1), ("b Next", 1):
                    app.key(*keys.split())
                    self.assertEqual(app.document().cursor, cursor, keys)
                app.screenshots(f"present-{width}")
                app.key("Escape")
                app.find("Main Menu")

    def test_a_small_word_fills_a_large_screen(self):
        app = self.start(self.copy(EXAMPLES / "first-steps.nest"), size=SIZES[-1])
        app.click("erased_twice")
        self.assertGreater(app.find(type="NwTracePanel").bounds.height, 500)
        app.key("F11")
        app.find(containing("“editor” accepts"), inside=app.find(type="NwPresentation"))
        first, last = (app.item("position", index).centre[0] for index in (0, 4))
        self.assertGreater(last - first, 400)


if __name__ == "__main__":
    main()

"""Other tools' files are explained in their own terms."""

from harness import ROOT, Scenario, containing, main

FILES = ROOT / "tests/import/files"


class Imports(Scenario):
    def show_violation(self, name, check):
        app = self.start(self.copy(FILES / name))
        app.click("Run Checks")
        app.find(check, is_visible=True)
        app.wait(lambda: app.document().checks[check] in ("nonempty", "violated"))
        app.click(check)
        app.wait(lambda: app.document().run_length > 0)
        return app

    def test_a_violated_scheme_shows_its_rewriting(self):
        app = self.show_violation("lamp.hrs", "safe")
        app.find("the property is violated")
        app.find("Counterexample to “safe”, 12 events")
        app.find(containing("on.1 br.2 on"))
        app.find(containing("“lit” has no rule for “on”"))

        app.click("on (Finish 1)")
        app.wait(lambda: app.document().cursor == app.document().run_length - 1)

    def test_only_a_scheme_offers_rewriting(self):
        app = self.show_violation("shelf.pomc", "f2")
        app.find(containing("infinite runs"))
        app.key("F9")
        app.find("Nested Tree")
        self.assertNotIn("Rewriting", app.texts())

        app.resize(654, 600)
        app.click(type="GtkDropDown", name="view_chooser")
        app.find("Nested Tree")
        self.assertNotIn("Rewriting", app.texts())


if __name__ == "__main__":
    main()

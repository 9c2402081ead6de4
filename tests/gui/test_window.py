"""The main job, the outline, and the two views of one document."""

import subprocess

from harness import CASES, EXAMPLES, Scenario, containing, main

COMMENTED = """nestwork 1
# Keep me, é.
system H {   # after the brace
  initial p
  final p
  p -> p  a: nop   # after a transition
}

# Before the formula.
pdl all_a = A a
check c: H |= all_a bound 1   # after the check
"""

ENDLESS = "check endless: sat ill_nested2 bound 20\n"


class MainJob(Scenario):
    def test_from_the_example_to_an_exported_counterexample(self):
        app = self.start()
        app.click("Exceptions")
        app.wait(lambda: "exceptions.nest" in app.document().title)
        self.assertEqual(set(app.document().checks.values()), {"none"})

        app.click("Run Checks")
        app.wait(lambda: set(app.document().checks.values()) == {"holds", "violated"})
        self.assertEqual(app.document().checks["leaky_locks"], "violated")

        app.click("leaky_locks")
        app.wait(lambda: app.document().run_length == 7)
        app.item("arc")

        figure = self.home / "leak.pdf"
        app.click("Export…")
        app.click(type="GtkButton", css="suggested-action", inside=app.find(type="NwExportDialog"))
        app.choose_file(figure)
        app.wait(figure.exists)

        words = subprocess.check_output(["pdftotext", figure, "-"], text=True).split()
        self.assertLessEqual({"try", "lock", "throw", "catch", "exit"}, set(words))
        self.assertNotIn("unlock", words)


class Room(Scenario):
    def test_a_run_borrows_what_the_form_leaves_and_all_stacks_are_in_sight(self):
        app = self.start(self.copy(CASES / "paper.nest"))
        app.click("Debugger")
        usual = app.find(type="NwTracePanel").bounds.height

        app.click("N1")
        app.wait(lambda: app.find(type="NwTracePanel").bounds.height > usual + 30, "more room")
        field = app.find(type="NwBodyField")
        self.assertEqual(field.visible, field.bounds)

        app.click(app.item("position", 10, text="10"))
        app.find("Stack After Position 10")
        stacks = app.items(inside=app.find(type="NwStackView"), kind="stack", is_visible=True)
        self.assertEqual({item.text for item in stacks}, {"", "⊥", "1", "top stack", "3", "4", "5"})

        app.click("H1", inside=app.find(type="NwOutline"))
        app.click("Debugger")
        app.wait(lambda: app.find(type="NwTracePanel").bounds.height == usual, "the usual height")


class Checks(Scenario):
    def start_endless(self):
        lines = (CASES / "hard.nest").read_text(encoding="utf-8").splitlines(keepends=True)
        formulas = "".join(line for line in lines if not line.startswith("check"))
        app = self.start(self.write("endless.nest", formulas + ENDLESS))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks["endless"] == "running")
        return app

    def test_cancel_in_the_outline(self):
        app = self.start_endless()
        app.click("endless")
        app.click(action="outline.cancel")
        app.find("unknown: cancelled")

    def test_closing_during_a_check(self):
        app = self.start_endless()
        app.key("ctrl+w")
        app.wait_for_exit()

    def test_an_edit_reruns_the_check(self):
        app = self.start(self.write("a.nest", COMMENTED))
        app.click("Source")
        app.click(type="GtkSourceView", name="view")
        app.key("ctrl+End")
        app.type("check d: nonempty H bound 0")
        app.wait(lambda: app.document().checks == {"c": "none", "d": "nonempty"})


class OneDocument(Scenario):
    def test_comments_survive_a_rename(self):
        path = self.write("a.nest", COMMENTED)
        app = self.start(path)
        app.click("H", inside=app.find(type="NwOutline"))
        app.key("F2")
        app.type("all_a\n")
        app.find(name="rename_error")
        app.key("ctrl+a")
        app.type("G\n")
        app.wait(lambda: app.document().selected == "G")

        app.key("ctrl+s")
        app.wait(lambda: not app.document().modified)
        self.assertEqual(path.read_text(encoding="utf-8"), COMMENTED.replace(" H ", " G "))

    def test_removing_asks_about_dependents(self):
        app = self.start(self.write("a.nest", COMMENTED))
        app.click("all_a")
        app.find("Before the formula.")
        app.key("Delete")
        app.find(containing("removed too: c"))
        app.click("Remove", inside=app.find(type="AdwMessageDialog"))
        app.wait(lambda: app.document().checks == {})
        self.assertIn("# after a transition", app.document().text)

    def test_one_history_for_both_views(self):
        app = self.start()
        app.click("New Document")
        canvas = app.find(type="NwDiagramEditor")
        texts = [app.document().text]

        def note_change():
            app.wait(lambda: app.document().text != texts[-1])
            texts.append(app.document().text)

        app.click(canvas.visible.at(0.2, 0.3), count=2)
        note_change()
        app.key("Escape")
        app.click("Add a Check")
        note_change()
        app.key("ctrl+2", "ctrl+End")
        app.type("#typed")
        note_change()

        source = app.find(type="GtkSourceView", name="view")
        for key, expected in ("ctrl+z", texts[-2::-1]), ("ctrl+shift+z", texts[1:]):
            for text in expected:
                app.key(key)
                self.assertEqual(app.document().text, text)
                self.assertEqual(app.find(id=source.id).text, text)
                self.assertEqual(app.document().modified, text != texts[0])

    def test_an_error_keeps_the_diagram_and_says_why(self):
        app = self.start(self.write("a.nest", COMMENTED))
        app.key("ctrl+2", "ctrl+End")
        app.type("word w = psuh2")
        app.find(containing("push2"), inside=app.find(name="fault_list"))

        app.key("ctrl+1")
        app.find(containing("error in line 12"))
        app.item("state", text="p")
        app.click("Show Error")
        app.key("Delete", "Delete", "Delete")
        app.type("pus")
        app.wait_gone(name="fault_list")
        app.find("w", inside=app.find(type="NwOutline"))


class Furniture(Scenario):
    def test_panels_are_remembered(self):
        app = self.start(self.copy(EXAMPLES / "exceptions.nest"))
        outline = app.find(type="NwOutline").bounds
        x, y = outline.at(1, 0.5)
        app.drag((x, y), (x + 60, y))
        width = app.find(type="NwOutline").bounds.width
        self.assertGreater(width, outline.width + 40)
        app.key("shift+F9", "ctrl+q")
        app.wait_for_exit()

        app = self.start()
        app.click("exceptions.nest")
        self.assertEqual(app.find(type="NwOutline").bounds.width, width)
        self.assertEqual(app.widgets(name="side_panel"), [])

    def test_a_squeezed_outline_grows_again(self):
        app = self.start(self.copy(EXAMPLES / "exceptions.nest"))
        x, y = app.find(type="NwOutline").bounds.at(1, 0.5)
        app.drag((x, y), (x + 330, y))
        width = app.find(type="NwOutline").bounds.width
        app.click("Run Checks")
        app.click(containing("violated, "))
        app.resize(1110, 720)
        self.assertLess(app.find(type="NwOutline").bounds.width, width)
        app.resize(1280, 720)
        self.assertEqual(app.find(type="NwOutline").bounds.width, width)

    def test_a_maximised_window_asks_to_be_so_again(self):
        settings = self.home / ".config/glib-2.0/settings/keyfile"
        settings.parent.mkdir(parents=True)
        settings.write_text("[org/nestwork/Nestwork]\nwindow-maximized=true\n")
        self.start().find(type="NwWindow", css="maximized")

    def test_the_outline_and_the_source_reach_the_end_of_a_long_document(self):
        words = "".join(f"word w{i} = nop\n" for i in range(1000))
        app = self.start(self.write("long.nest", words), env={"ANIMATED": "1"})
        app.click("w0", inside=app.find(type="NwOutline"))
        app.key("Down")
        self.assertEqual(app.document().selected, "w1")
        app.scroll("w1", 600)
        app.click("w999", inside=app.find(type="NwOutline"))
        app.click("Source")
        view = app.find(type="GtkSourceView", name="view")
        app.click(view.visible.at(0.5, 0.05))
        app.type("#")
        self.assertGreater(app.document().text.partition("#")[0].count("\n"), 950)

    def test_the_reference_has_the_language_of_programs(self):
        app = self.start()
        app.key("F1")
        app.click("Programs")
        app.find("Formulas about programs")

    def test_help(self):
        app = self.start()
        for entry, text in (
            ("Syntax Reference", "nestwork 2"),
            ("Keyboard Shortcuts", "Diagram or Editor"),
            ("Preferences", "Check After Each Edit"),
            ("About Nestwork", "order-2 nested words"),
        ):
            app.click("Main Menu")
            app.click(entry)
            window = app.find(containing(text)).window
            app.hover((400, 300) if entry == "Syntax Reference" else (640, 300))
            app.key("Escape")
            app.wait_gone(window=window)


if __name__ == "__main__":
    main()

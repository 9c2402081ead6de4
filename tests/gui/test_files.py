"""Nothing is lost, and other tools' files are never touched."""

from harness import Scenario, containing, main

TEXT = "nestwork 1\nword w = push2 pop2\n"

AUTOMATON = """<structure><type>pda</type><automaton>
<state id="0" name="start"><x>0</x><y>0</y><initial/></state>
<transition><from>0</from><to>0</to><read>a</read><pop>Z</pop><push/></transition>
</automaton></structure>"""

SCHEME = """%BEGING
S -> a c.
%ENDG
%BEGINA
q0 a -> q0.
%ENDA
"""


class Files(Scenario):
    def open_and_type(self):
        path = self.write("a.nest", TEXT)
        app = self.start(path)
        app.find(type="NwOutline")
        app.key("ctrl+2", "ctrl+End")
        app.type("# mine")
        return app, path

    def answer(self, app, response):
        app.click(response, inside=app.find(type="AdwMessageDialog"))

    def test_recovery_after_a_kill(self):
        app, path = self.open_and_type()
        app.wait(lambda: any(draft.endswith("# mine") for draft in self.drafts()))
        app.kill()
        self.assertEqual(path.read_text(), TEXT)

        app = self.start()
        app.find(containing("have been restored"))
        self.assertEqual(app.document().text, TEXT + "# mine")
        app.key("ctrl+s")
        app.wait(lambda: not app.document().modified)
        self.assertEqual(path.read_text(), TEXT + "# mine")
        self.assertEqual(self.drafts(), [])

    def test_closing_asks(self):
        app, path = self.open_and_type()
        app.key("ctrl+w")
        self.answer(app, "Cancel")
        app.wait_gone(type="AdwMessageDialog")
        app.click(type="GtkSourceView", name="view")
        app.key("ctrl+q")
        self.answer(app, "Save")
        app.wait_for_exit()
        self.assertEqual(path.read_text(), TEXT + "# mine")

    def test_discarding_leaves_no_draft(self):
        app, path = self.open_and_type()
        app.wait(self.drafts)
        app.key("ctrl+w")
        self.answer(app, "Discard")
        app.wait_for_exit()
        self.assertEqual((path.read_text(), self.drafts()), (TEXT, []))

    def test_a_change_on_disk(self):
        app, path = self.open_and_type()
        path.write_text(TEXT + "# theirs")
        app.find("Another program has changed the file.")
        app.key("ctrl+s")
        self.answer(app, "Cancel")
        app.click("Reload")
        app.wait(lambda: app.document().text == TEXT + "# theirs")

    def test_a_vanished_file_is_saved_again(self):
        path = self.write("a.nest", TEXT)
        app = self.start(path)
        app.find(type="NwOutline")
        path.unlink()
        app.find(containing("moved or deleted"))
        app.key("ctrl+s")
        app.wait_gone(containing("moved or deleted"))
        self.assertEqual(path.read_text(), TEXT)

    def test_a_missing_file(self):
        app = self.start(self.home / "<b>&.nest")
        app.find("Could Not Open “<b>&.nest”")
        self.answer(app, "Close")
        app.find("Welcome to Nestwork")

    def test_several_documents(self):
        first = self.write("a.nest", TEXT)
        app = self.start(first, self.write("b.nest", TEXT), first)
        app.wait(lambda: len(app.widgets(type="NwOutline")) == 2)
        titles = sorted(window.text for window in app.widgets(type="NwWindow"))
        self.assertEqual(titles, ["a.nest – Nestwork", "b.nest – Nestwork"])

    def test_an_automaton_asks_how_it_accepts(self):
        path = self.write("a.jff", AUTOMATON)
        app = self.start(path)
        self.answer(app, "By Empty Stack")
        app.click("Add a Check")
        app.wait(lambda: list(app.document().checks.values()) == ["nonempty"])

        app.key("ctrl+s")
        app.find(type="GtkFileChooserEntry", text="a.nest")
        app.choose_file(self.home / "a.nest")
        app.wait(lambda: not app.document().modified)
        self.assertEqual((self.home / "a.nest").read_text(encoding="utf-8"), app.document().text)
        self.assertEqual(path.read_text(), AUTOMATON)

    def test_a_scheme_opens_with_its_check(self):
        app = self.start(self.write("a.hrs", SCHEME))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks == {"safe": "nonempty"})
        app.click("safe")
        app.wait(lambda: app.document().run_length > 0)


if __name__ == "__main__":
    main()

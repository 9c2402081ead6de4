"""The editors of formulas, words and checks."""

from harness import CASES, Scenario, containing, main

DOCUMENT = """nestwork 1

system door {
  initial shut
  final shut
  shut -> open  lock: push1(key)
  open -> open  peek: push2
  open -> open  top(key); pop2
  open -> shut  unlock: pop1
}

word w =

# Why.
pdl rule = true  # A note.
pdl other = E(peek)

check c: door |= rule bound 1  # Kept.
"""


class EditorScenario(Scenario):
    def edit(self, name, text=DOCUMENT):
        self.app = self.start(self.write("door.nest", text))
        self.app.click(name, inside=self.app.find(type="NwOutline"))
        self.editor = self.app.find(type="NwDeclarationEditor")
        return self.app

    def retype(self, text):
        self.app.click(type="GtkSourceView", inside=self.editor)
        self.app.key("ctrl+a")
        self.app.type(text)

    def press(self, caption):
        self.app.click(caption, inside=self.editor)

    def expect_line(self, line):
        self.app.wait(lambda: line in self.app.document().text.splitlines(), line)


class Formulas(EditorScenario):
    def test_typing_changes_only_the_body(self):
        app = self.edit("rule")
        self.retype("A(lock => <topop1>unlock) # Mine.")
        self.expect_line("pdl rule = A(lock => <topop1>unlock) # Mine.  # A note.")
        app.find(name="preview", text="A(lock ⇒ ⟨↷1⟩unlock)")
        app.screenshots("formula-editor")

    def test_a_new_formula_is_ready_for_typing(self):
        app = self.edit("other")
        app.click("Add a Formula")
        app.click("MSO Sentence")
        app.find(type="GtkSourceView", text="true", focused=True)
        app.type("forall x. !peek(x)")
        app.wait(lambda: "= forall x. !peek(x)\n" in app.document().text)
        app.screenshots("formula-mso")

    def test_no_key_is_lost_while_a_long_document_is_parsed(self):
        self.edit("rule", DOCUMENT + "word long =" + " nop\n" * 40000)
        self.retype("E(lock & <next>peek)")
        self.expect_line("pdl rule = E(lock & <next>peek)  # A note.")
        self.app.find(name="preview", text="E(lock ∧ ⟨→⟩peek)")

    def test_a_fault_stays_out_of_the_document_and_is_kept(self):
        app = self.edit("rule")
        self.retype("A(<nxet>lock)")
        app.find(containing("did you mean “next”"))
        app.screenshots("formula-fault")
        self.assertEqual(app.document().text, DOCUMENT)

        app.click("other")
        app.find(type="GtkSourceView", text="E(peek)")
        app.click("rule")
        app.click(type="GtkSourceView", text="A(<nxet>lock)")
        app.key("ctrl+z")
        app.find(type="GtkSourceView", text="true")

    def test_a_misspelled_label_is_pointed_out(self):
        app = self.edit("rule")
        self.retype("E(lcok)")
        app.find(containing("never uses the label “lcok”; did you mean “lock”"), inside=self.editor)

    def test_palette_and_completion(self):
        app = self.edit("rule")
        self.retype("lock")
        app.key("ctrl+a")
        self.press("At every position")
        self.expect_line("pdl rule = A(lock)  # A note.")

        app.key("Left")
        self.press("Implies")
        self.press("Some way along the path leads to what follows")
        self.press("From a push1 to one of its pops")
        app.key("Right")
        app.type("unl")
        app.find("Label")
        app.screenshots("formula-completion")
        app.key("Return")
        self.expect_line("pdl rule = A(lock => <topop1>unlock)  # A note.")

    def test_a_template_and_undo(self):
        app = self.edit("rule")
        self.press("Templates")
        app.find("Every “lock” is later followed by “peek”")
        app.screenshots("formula-templates")
        app.hover("“lock” never happens")
        app.click("Every “lock” is later followed by “peek”")
        self.expect_line("pdl rule = A(lock => <next^+>peek)  # A note.")

        app.key("ctrl+z")
        app.find(type="GtkSourceView", text="true")
        self.assertEqual(app.document().text, DOCUMENT)


class Temporal(EditorScenario):
    def test_from_a_template_to_a_verdict_for_all_runs(self):
        app = self.edit("rule")
        app.click("Add a Formula")
        app.click("Temporal Sentence")
        self.press("Templates")
        app.find("“unlock” happens only between “lock” and “peek”")
        app.screenshots("temporal-templates")
        app.click("Every “peek” is preceded by “lock”")
        self.expect_line("ltl property = G (peek => O lock)")
        app.screenshots("temporal-editor")

        app.click("Check This")
        app.find("Holds for all runs", inside=self.editor)
        self.expect_line("check property_check: door |= property")
        app.screenshots("temporal-holds")

        app.click("property", inside=app.find(type="NwOutline"))
        app.click("Check This")
        app.find("Holds for all runs", inside=self.editor)
        self.assertEqual(set(app.document().checks), {"c", "property_check"})

        app.key("ctrl+s")
        app.wait(lambda: (self.home / "door.nest").read_text().startswith("nestwork 2\n"))

    def test_unfinished_runs_and_why(self):
        text = DOCUMENT + "ltl released = G (lock => F unlock)\ncheck r: door |= released\n"
        app = self.edit("r", text)
        app.click(name="runs", inside=self.editor)
        app.click("Finished or not")
        self.expect_line("check r: door |= released prefixes")
        app.find("No “unlock” comes after this “lock”.")
        app.screenshots("temporal-why")

    def test_what_is_known_at_a_limit(self):
        text = (
            "system s { initial p final q  p -> q push1(x)  q -> r push2  r -> t pop1  t -> q pop2 }"
            "pdl back = A(pop1 => loop(topush1 . topop1))  check c: s |= back memory 1"
        )
        app = self.edit("c", text)
        app.key("F5")
        app.find(containing("unknown beyond bound"), inside=app.find(type="NwOutline"))
        app.find(containing("does not go through “loop(topush1 . topop1)”"), inside=self.editor)
        app.screenshots("temporal-unknown")


class Unfinished(EditorScenario):
    def spoil(self, name, text):
        self.app.click(name, inside=self.app.find(type="NwOutline"))
        self.retype(text)
        self.app.find(css="error", inside=self.editor)

    def test_closing_asks_and_saves_all_that_was_typed(self):
        app = self.edit("rule")
        self.spoil("rule", "A(<nxet>lock)")
        self.spoil("w", "psuh2")
        self.assertTrue(app.document().modified)
        app.key("F5")
        app.find("“w” has an error, so checks use its last correct version")

        app.key("ctrl+s")
        app.find("Save With an Error?")
        app.screenshots("save-unfinished")
        app.click(containing("Keep Editing"))
        app.wait_gone(type="AdwMessageDialog")
        self.assertEqual((self.home / "door.nest").read_text(), DOCUMENT)

        app.click(type="GtkSourceView", text="psuh2")
        app.key("ctrl+w")
        app.find("Save Changes?")
        app.key("Return")
        app.find("Save With an Error?")
        app.screen.xdotool("key", "Return")
        app.wait_for_exit()
        self.assertEqual(
            (self.home / "door.nest").read_text(),
            DOCUMENT.replace("true", "A(<nxet>lock)").replace("w =", "w = psuh2"),
        )

    def test_a_single_check_warns_of_it_too(self):
        app = self.edit("rule")
        self.spoil("rule", "A(<nxet>lock)")
        app.click("c", inside=app.find(type="NwOutline"))
        app.click("Find the Least Bound")
        app.find("“rule” has an error, so checks use its last correct version")

    def test_it_is_saved_as_a_comment_if_the_source_has_an_error_too(self):
        app = self.edit("rule")
        self.spoil("rule", "A(<nxet>lock)")
        app.key("ctrl+2", "ctrl+End")
        app.type("system")
        app.find(containing("expected"), inside=app.find(type="NwSourcePage"))
        app.key("ctrl+s")
        app.find("Save With an Error?")
        app.key("Return")
        expected = DOCUMENT + "system\n# rule = A(<nxet>lock)\n"
        app.wait(lambda: (self.home / "door.nest").read_text() == expected)

    def test_it_survives_a_new_name_and_a_kill(self):
        app = self.edit("rule")
        self.spoil("rule", "A(<nxet>lock)")
        app.click(action="outline.rename")
        app.type("law\n")
        self.expect_line("pdl law = true  # A note.")
        app.find(type="GtkSourceView", text="A(<nxet>lock)")

        line = "pdl law = A(<nxet>lock)  # A note."
        app.wait(lambda: any(line in draft for draft in self.drafts()))
        app.kill()
        self.app = self.start()
        self.expect_line(line)


class Words(EditorScenario):
    def test_buttons(self):
        app = self.edit("w")
        app.find("pop1", type="GtkButton", sensitive=False, inside=self.editor)
        for operation in "push1", "push2", "pop1", "nop":
            self.press(operation)
        self.press("Remove the Event Before the Cursor")

        app.click(name="label_entry", inside=self.editor)
        app.type("undo")
        self.press("pop2")
        self.expect_line("word w = push1(a) push2 pop1 undo:pop2")
        app.item("arc", 1, detail=3)
        app.screenshots("word-editor")

    def test_arcs_follow_the_valid_part(self):
        app = self.edit("w")
        self.retype("push1(a) push2 pop1 pop2 pop1 pop1 nop")
        app.find(containing("invalid at position 5"))
        app.wait(lambda: app.document().run_length == 5)
        app.item("arc", 0, detail=4)
        app.screenshots("word-fault")


class Checks(EditorScenario):
    def choose(self, field, choice):
        self.app.click(name=field, inside=self.editor)
        self.app.click(choice, inside=self.app.find(type="GtkPopover"))

    def test_the_form_writes_the_check(self):
        app = self.edit("c")
        self.choose("sentence", "other")
        self.choose("expectation", "violated")
        app.click(name="timeout", inside=self.editor)
        app.type("30\n")
        self.expect_line("check c: door |= other bound 1 expect violated timeout 30  # Kept.")

        self.press("Run")
        app.find("Violated by a run of 2 events", inside=self.editor)
        app.screenshots("check-form")
        self.press("Statistics")
        app.find("Peak memory")
        app.screenshots("check-statistics")
        app.key("Escape")

        self.choose("question", "Does the system have an accepting run?")
        app.click(name="unbounded", inside=self.editor)
        self.expect_line("check c: nonempty door expect nonempty timeout 30  # Kept.")

    def test_the_least_bound(self):
        app = self.edit("c", DOCUMENT.replace("true", "A(!unlock)").replace("bound 1", "bound 0"))
        self.press("Find the Least Bound")
        app.find(containing("The least bound with a witness is 1."), inside=self.editor)

    def test_a_question_that_needs_a_formula(self):
        text = "system s { initial p }\ncheck c: nonempty s\n"
        app = self.edit("c", text)
        self.choose("question", "Does some word satisfy the formula?")
        app.find(containing("needs a formula"))
        self.assertEqual(app.document().text, text)

    def test_cancel(self):
        hard = (CASES / "hard.nest").read_text(encoding="utf-8")
        app = self.edit("long", hard[: hard.index("\ncheck")] + "check long: sat ill_nested2 bound 20")
        self.press("Run")
        app.find("Checking at bound 20…")
        app.screenshot("check-running")
        self.press("Cancel")
        app.find(containing("Unknown: "), inside=self.editor)


if __name__ == "__main__":
    main()

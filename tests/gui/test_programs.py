"""Programs in the window, and the steps of docs/tutorial-programs.md."""

import re
from typing import Callable

from harness import ROOT, App, Scenario, containing, main
from sights import Widget

LEAKED_LOCK = ROOT / "data/examples/leaked-lock.nest"
TUTORIAL = (ROOT / "docs/tutorial-programs.md").read_text(encoding="utf-8")
BANK = re.findall(r"(?s)```nest\n(.*?)\n```", TUTORIAL)[0]


def source(app: App) -> Widget:
    return app.find("Source", type="GtkSourceView")


def wait_for_line(app: App, text: str) -> None:
    app.wait(lambda: source(app).description.endswith(": " + text), f"the mark on {text}")


def call_stack(app: App) -> list[str]:
    return app.texts(inside=app.find(type="NwCallStackView"))


def write_the_bank(app: App) -> None:
    app.click("New Program")
    app.find("Source", type="GtkSourceView", focused=True)
    app.key("ctrl+a")
    app.type("\n".join(line.strip() for line in BANK.splitlines()))
    app.wait(lambda: app.document().text == BANK, "the indented program")
    app.find("withdraw", inside=app.find(type="NwOutline"))


def run_it_by_hand(app: App) -> None:
    app.click("call main()", inside=app.find(type="NwOptionList"))
    app.click("call with_lock(body)", inside=app.find(type="NwOptionList"))
    app.find("balance = 3", inside=app.find(type="NwCallStackView"))
    app.find("ret main", inside=app.find(type="NwOptionList"))


def wait_for_verdict(app: App, verdict: str) -> None:
    app.wait(lambda: list(app.document().checks.values()) == [verdict], verdict)


def check_it(app: App) -> None:
    app.click("Add a Formula")
    app.click("Temporal Sentence")
    app.find(type="GtkSourceView", text="true", focused=True)
    app.type("G !uncaught")
    app.find(name="preview", text="G ¬uncaught")
    app.click("Check This")
    wait_for_verdict(app, "violated")
    app.item("none", text="culprit")


def click_line(app: App, text: str) -> None:
    """Searching brings the line into sight and puts the caret on it; F4 then does as a click."""
    app.key("ctrl+f")
    app.type(text)
    app.find(re.compile(r"\d+ match"))
    app.key("Escape")
    app.find("Source", type="GtkSourceView", focused=True)
    app.key("F4")


def step_through(app: App, picture: Callable[[str], None]) -> None:
    click_line(app, "throw")
    wait_for_line(app, "throw")
    app.find("amount = 2", inside=app.find(type="NwCallStackView"))
    frames = [text for text in call_stack(app) if text.isidentifier()]
    assert frames == ["Globals", "withdraw", "fun", "with_lock", "main"], frames
    app.item("position", text="withdraw(2)")
    picture("tutorial-program")

    for _ in range(2):
        app.click("Step Out")
    wait_for_line(app, "withdraw(2)")
    app.click("Step Forward")
    wait_for_line(app, "body()")
    assert "locked = true" in call_stack(app)

    app.click("Show the Machine’s Own Events and Stacks")
    app.find(type="NwStackView")
    app.wait(lambda: app.items(text="resume"), "the machine’s states")


def fix_it(app: App) -> None:
    call = "with_lock(fun () { withdraw(2) })"
    app.key("ctrl+f")
    app.type(call)
    app.find("1 match")
    app.key("Escape")
    app.find("Source", type="GtkSourceView", focused=True)
    app.type(f"try {{ {call} }} catch {{ }}")
    wait_for_verdict(app, "holds")


def follow_the_tutorial(app: App, picture: Callable[[str], None]) -> None:
    write_the_bank(app)
    run_it_by_hand(app)
    check_it(app)
    step_through(app, picture)
    fix_it(app)


def line_point(app: App, line: int) -> tuple[int, int]:
    """At the end of a line of a short document, whose lines are 15 pixels apart."""
    x, y, width, _ = source(app).bounds
    return x + width - 30, y + 15 * line


class Programs(Scenario):
    def test_the_tutorial(self):
        follow_the_tutorial(self.start(), lambda name: None)

    def test_completion_and_errors_while_typing(self):
        app = self.start(self.write("a.nest", "program p {\n  var counter: u2\n  proc main() {\n  }\n}"))
        app.click(line_point(app, 3))
        app.type("\ncou")
        app.find("Variable")
        app.key("Down", "Return")
        app.type(" = countr")
        app.find(containing("did you mean “counter”"))
        self.assertIn("{\n    counter = countr\n  }", app.document().text)

    def check_template(self, program, title):
        app = self.start(self.write("calls.nest", f"program p {{ {program} }}\nltl rule = true\n"))
        app.click("rule", inside=app.find(type="NwOutline"))
        app.click("Templates")
        app.click(title)
        app.click("Check This")
        return app

    def test_a_template_speaks_of_procedures(self):
        program = "proc main() { f() g() }  proc f() { g() }  proc g() { }"
        app = self.check_template(program, "“@g” is only called from “@f”")
        wait_for_verdict(app, "violated")
        self.assertIn("G ((call & @g) => <caller>(call & @f))", app.document().text)

    def test_a_template_sees_through_callbacks_and_handlers(self):
        program = "proc main() { f(g) }  proc f(h: proc()) { try { h() } catch { } }  proc g() { }"
        wait_for_verdict(self.check_template(program, "“@g” happens only during “@f”"), "holds")

    def test_the_outline_leads_to_a_procedure(self):
        app = self.start(self.copy(LEAKED_LOCK))
        app.click("released")
        app.click(app.widgets("withdraw", inside=app.find(type="NwOutline"), type="GtkLabel")[1])
        app.find("Source", type="GtkSourceView", focused=True)
        app.type("# here\n")
        self.assertEqual(app.document().selected, "careful")
        self.assertIn("  # here\n  proc withdraw", app.document().text.split("program careful")[1])

        app.click("careful", inside=app.find(type="NwOutline"))
        app.key("Up", "Up", "Delete", "Return")
        app.find("Source", type="GtkSourceView", focused=True)
        app.type("# there\n")
        self.assertEqual(app.document().selected, "careless")
        self.assertIn("  # there\n  proc with_lock", app.document().text.split("program careful")[0])

    def test_no_click_of_a_burst_is_lost(self):
        app = self.start(self.write("a.nest", "program p { proc main() { while * { emit a } } }"))
        app.click("call main()")
        app.find("from a “call” or a “try” to its end")
        app.hover("a", inside=app.find(type="NwOptionList"))
        app.xdotool("click", "--repeat", 100, "--delay", 15, 1)
        app.wait(lambda: app.document().run_length == 101)

    def test_a_run_is_presented_and_exported_in_its_own_terms(self):
        app = self.start(self.copy(LEAKED_LOCK))
        app.click("careful", inside=app.find(type="NwOutline"))
        app.key("F11")
        app.find("Original Text", description="Line 40: proc main")
        app.key("Escape", "F5")
        app.wait(lambda: app.document().checks["leak"] == "violated")
        app.click("leak", inside=app.find(type="NwOutline"))
        wait_for_line(app, "body()")

        app.click("Export…")
        app.item("position", text="withdraw(2)", inside=app.find(type="NwExportDialog"))
        app.key("Escape")

        app.key("F11")
        app.key("Left", "Left")
        app.find("amount = 2", inside=app.find(type="NwPresentation"))

    def test_a_wide_star_asks_for_a_value(self):
        app = self.start(self.write("a.nest", "program p { proc main() { var x: u8 = *  emit a } }"))
        app.click("call main()")
        app.type("256\n")
        app.find("That is not a value of the type “u8”.")
        app.key("BackSpace")
        app.type("\n")
        app.find("The run has ended.")
        app.key("alt+Left")
        app.find("x = 25", css="changed")
        app.key("alt+Left")
        app.item("position", 1, text="x = 25")

    def test_a_click_on_a_transition_finds_its_next_use(self):
        text = """system s {
  initial p  final r
  p -> q  a: push1(x)
  q -> p  b: pop1
  p -> r  c: nop
}
ltl f = !(a & X X a)
check k: s |= f"""
        app = self.start(self.write("a.nest", text))
        app.key("F5")
        app.wait(lambda: app.document().checks == {"k": "violated"})
        app.click("k", inside=app.find(type="NwOutline"))
        app.click("Source")
        wait_for_line(app, "q -> p  b: pop1")
        for line, cursor in [(4, 3), (4, 1), (3, 2), (5, 4)]:
            app.click(line_point(app, line))
            app.wait(lambda: app.document().cursor == cursor, f"position {cursor}")
        wait_for_line(app, "p -> r  c: nop")


if __name__ == "__main__":
    main()

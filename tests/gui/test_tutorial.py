"""The steps of docs/tutorial.md. screenshots.py takes that page's pictures along the way."""

import re
import subprocess
from typing import Callable

from harness import ROOT, App, Scenario, containing, main
from test_canvas import blank, enter_event, rim, state, wait_for_popover


def wait_for_verdict(app: App, verdict: str) -> None:
    app.wait(lambda: app.document().checks == {"property_check": verdict}, verdict)


def draw_the_lock(app: App, picture: Callable[[str], None]) -> None:
    app.click("New Document")
    app.find("Double-Click to Add a State")
    app.click(blank(app, 0.25, 0.4), count=2)
    app.drag(rim(app, "q0"), blank(app, 0.7, 0.4))
    enter_event(app, "lock: push1(key)")

    app.drag(rim(app, "q1"), state(app, "q0"))
    wait_for_popover(app)
    app.type("unlock: pop1")
    picture("tutorial-draw")
    enter_event(app, "")

    app.click(state(app, "q0"), button=3)
    app.click("Final", inside=app.find(type="GtkPopoverMenu"))


def check_the_property(app: App) -> None:
    app.click("Add a Formula")
    app.click("Temporal Sentence")
    app.find(type="GtkSourceView", text="true", focused=True)
    app.type("G (lock => F unlock)")
    app.find(name="preview", text="G (lock ⇒ F unlock)")

    app.click("Check This")
    wait_for_verdict(app, "holds")
    app.find("Holds for all runs")


def add_exceptions(app: App) -> None:
    app.click("main", inside=app.find(type="NwOutline"))
    app.click(state(app, "q0"))
    app.key("l")
    enter_event(app, "try: push2")
    app.drag(rim(app, "q1"), state(app, "q0"))
    enter_event(app, "throw: pop2")
    wait_for_verdict(app, "violated")


def read_the_counterexample(app: App, picture: Callable[[str], None]) -> None:
    app.click("property_check", inside=app.find(type="NwOutline"))
    app.click("Diagram")
    app.item("none", text="culprit")
    app.wait(lambda: (app.document().run_length, app.document().cursor) == (3, 1))
    app.find("No “unlock” comes after this “lock”.")
    picture("tutorial-why")

    app.click(app.item("position", 2, text="throw"))
    app.find(containing("pop2"), inside=app.find(type="NwStackView"))


def follow_the_tutorial(app: App, picture: Callable[[str], None]) -> None:
    draw_the_lock(app, picture)
    check_the_property(app)
    add_exceptions(app)
    read_the_counterexample(app, picture)

    app.click("Export…")
    dialog = app.find(type="NwExportDialog")
    app.item("arc", inside=dialog)
    picture("tutorial-export")
    app.click("Export…", inside=dialog)
    app.choose_file(app.home / "leak.pdf")
    app.wait_gone(type="NwExportDialog")

    app.key("ctrl+s")
    app.choose_file(app.home / "lock.nest")
    app.wait(lambda: not app.document().modified, "the saved file")


def statements(text: str) -> list[str]:
    """Without the places of states."""
    return [" ".join(line.split()) for line in text.splitlines() if line and " at " not in line]


class Tutorial(Scenario):
    def test_from_an_empty_window_to_an_exported_counterexample(self):
        app = self.start()
        follow_the_tutorial(app, app.screenshots)

        words = subprocess.check_output(["pdftotext", self.home / "leak.pdf", "-"], text=True).split()
        self.assertLessEqual({"try", "lock", "throw"}, set(words))
        self.assertNotIn("unlock", words)

        page = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
        (shown,) = re.findall(r"```text\n(.*?)```", page, re.S)
        self.assertEqual(statements((self.home / "lock.nest").read_text()), statements(shown))


if __name__ == "__main__":
    main()

"""Drawing and editing a system with the pointer and with the keys."""

import json
import re
import subprocess

from harness import CASES, CLI, App, Scenario, containing, main

PAPER = (CASES / "paper.nest").read_text()

TRIANGLE = """nestwork 1
# A comment before.
system triangle {
  initial a  # A comment inside.
  final a
  a -> b  call: push2
  b -> c  push1(x)
  c -> a  collapse
}
"""

PAIR = """nestwork 1
system pair {
  initial a
  state a at 0, 0
  state b at 150, 0
  state c at 300, 0
  a -> b  call: push2
  b -> c  pop2
}
"""


def state(app, name):
    return app.item("state", text=name).centre


def rim(app, name):
    """A point just below the state."""
    index = app.item("state", text=name).index
    bottom = max(item.bounds.at(0.5, 1)[1] for item in app.items(kind="state", index=index))
    return state(app, name)[0], bottom


def blank(app, across, down):
    return app.find(inside=app.find(type="NwCanvas"), type="NwSceneView").bounds.at(across, down)


def body(app):
    """The statements of the document's systems, with single spaces."""
    return [" ".join(line.split()) for line in app.document().text.splitlines() if line[:1] == " "]


def transitions(app):
    return [line for line in body(app) if "->" in line]


def wait_for_popover(app):
    return app.find(inside=app.find(type="NwTransitionPopover"), name="line", focused=True)


def enter_event(app, text):
    wait_for_popover(app)
    app.type(text + "\n")
    app.wait_gone(type="NwTransitionPopover")


def click_in_popover(app, *captions):
    for caption in captions:
        app.click(caption, inside=app.find(type="NwTransitionPopover"))


class Excerpts(Scenario):
    def test_a_search_follows_states_that_have_changed_their_order(self):
        text = "system s {\n  initial a\n  final b\n  a -> b go: nop\n  b -> away nop\n}\n"
        app = self.start(self.write("a.nest", text + "ltl f = G !go\ncheck c: s |= f\n"))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks["c"] == "violated")
        app.click("c", inside=app.find(type="NwOutline"))
        app.click("Source")
        app.click(type="GtkSourceView")
        app.key("ctrl+Home", "End")
        app.type(" state away at 0, 0")
        app.click("c", inside=app.find(type="NwOutline"))
        app.click("Diagram")
        app.item("state", text="away")
        app.click("Show Only What the Run Visits")
        app.item("state", inside=app.find(type="NwExcerptView"), text="b")

        app.key("ctrl+f")
        app.type("away")
        app.item("state", inside=app.find(type="NwCanvas"), text="away")


class Popovers(Scenario):
    def start_with_a_state(self, size):
        app = self.enterContext(App(size=size))
        app.key("ctrl+n")
        app.click(blank(app, 0.3, 0.25), count=2)
        app.key("Escape")
        return app

    def test_it_is_whole_on_the_screen_beside_a_steep_arrow(self):
        for width, height in (1280, 720), (800, 600):
            app = self.start_with_a_state((width, height))
            for length in 120, 240, 330:
                x, y = rim(app, "q0")
                app.drag((x, y), (x + 20, y + length))
                box = wait_for_popover(app).bounds
                add = app.find("Add", inside=app.find(type="NwTransitionPopover")).bounds
                self.assertTrue(box.x >= 0 and box.y >= 0, box)
                self.assertTrue(add.x + add.width <= width and add.y + add.height <= height, add)
                app.screenshot(f"popover-{width}-{length}")
                app.key("Escape")
                self.assertEqual(transitions(app), [])
            app.quit()

    def test_dismissing_it_keeps_only_what_was_entered(self):
        app = self.start_with_a_state((1280, 720))
        for text, expected in ("", []), ("push2", ["q0 -> q0 push2"]):
            app.click(state(app, "q0"))
            app.key("l")
            wait_for_popover(app)
            app.type(text)
            app.click(blank(app, 0.95, 0.1))
            app.wait_gone(type="NwTransitionPopover")
            self.assertEqual(transitions(app), expected)

    def test_a_drag_may_start_where_it_was(self):
        app = self.start_with_a_state((1280, 720))
        app.click(blank(app, 0.4, 0.55), count=2)
        app.key("Escape")
        x, y = rim(app, "q0")
        app.drag((x, y), (x + 120, y + 20))
        click_in_popover(app, "push2", "Add")
        app.drag(rim(app, "q1"), state(app, "q0"))
        enter_event(app, "pop2")
        self.assertEqual(transitions(app), ["q0 -> q2 push2", "q1 -> q0 pop2"])


class DrawingH1(Scenario):
    def start_empty(self):
        app = self.start()
        app.key("ctrl+n")
        app.find("Double-Click to Add a State")
        return app

    def assert_has_verdicts_of_h1(self, app):
        path = self.home / "drawn.nest"
        app.key("ctrl+s")
        app.choose_file(path)
        app.wait(lambda: not app.document().modified, "the saved file")

        name = app.document().selected
        formulas = PAPER[PAPER.index("node firstpush2") : PAPER.index("\ncheck ")]
        checks = re.findall(r"^check (h1_\w+): H1 (.*expect (\w+))(?:  # length (\d+))?", PAPER, re.M)
        text = "".join(f"\ncheck {check}: {name} {rest}" for check, rest, _, _ in checks)
        output = subprocess.run(
            [CLI, "check", "--json", "-"],
            input=path.read_text() + formulas + text,
            capture_output=True,
            text=True,
            check=True,
        ).stdout

        self.assertEqual(len(checks), 7)
        self.assertEqual(
            [(result["name"], result["verdict"], result["length"]) for result in json.loads(output)],
            [(check, verdict, int(n) if n else None) for check, _, verdict, n in checks],
        )
        self.assertEqual(
            transitions(app),
            ["q0 -> q1 push2", "q1 -> q0 push1(a)", "q1 -> q2 push1(b)", "q2 -> q2 pop1", "q2 -> q0 collapse"],
        )

    def test_with_the_pointer(self):
        app = self.start_empty()
        empty = app.document().text
        app.screenshots("canvas-empty")

        app.click(blank(app, 0.25, 0.25), count=2)
        app.drag(rim(app, "q0"), blank(app, 0.55, 0.25))
        click_in_popover(app, "push2", "Add")
        app.drag(rim(app, "q1"), state(app, "q0"))
        wait_for_popover(app)
        inspected = app.texts(inside=app.find(type="NwDiagramInspector"))
        self.assertIn("q1", inspected)
        self.assertNotIn("push2", inspected)
        click_in_popover(app, "push1", "Add")
        app.drag(rim(app, "q1"), blank(app, 0.4, 0.65))
        click_in_popover(app, "push1")
        app.type("b")
        app.screenshots("canvas-popover")
        click_in_popover(app, "Add")
        x, y = rim(app, "q2")
        app.drag((x, y), (x, y + 25))
        click_in_popover(app, "pop1", "Add")
        app.drag(rim(app, "q2"), state(app, "q0"))
        click_in_popover(app, "collapse", "Add")

        app.find(containing("No state is final"))
        app.click(state(app, "q0"), button=3)
        app.click("Final", inside=app.find(type="GtkPopoverMenu"))
        app.wait_gone(type="NwHintButton")
        app.screenshots("canvas-h1")
        self.assert_has_verdicts_of_h1(app)

        drawn = app.document().text
        app.key(*["ctrl+z"] * 7)
        self.assertEqual(app.document().text, empty)
        app.find("Double-Click to Add a State")
        app.key(*["ctrl+shift+z"] * 7)
        self.assertEqual(app.document().text, drawn)

    def test_with_the_keys(self):
        app = self.start_empty()
        app.key("s", "shift+f", "t", "s")
        enter_event(app, "push2")
        app.key("t", "Left", "Return")
        enter_event(app, "push1(a)")
        app.key("Home", "Right", "t", "s")
        enter_event(app, "push1(b)")
        app.key("l")
        enter_event(app, "pop1")
        app.key("t", "Home", "Return")
        enter_event(app, "col\t")
        self.assert_has_verdicts_of_h1(app)


class Editing(Scenario):
    def start_triangle(self, text=TRIANGLE, **options):
        app = self.start(self.write("triangle.nest", text), **options)
        state(app, "c")
        return app

    def test_a_drag_is_one_step_and_moves_nothing_else(self):
        app = self.start_triangle()
        a, b, (x, y) = state(app, "a"), state(app, "b"), state(app, "c")

        app.drag((x, y), (x + 90, y - 35))
        self.assertEqual((state(app, "a"), state(app, "b")), (a, b))
        self.assertAlmostEqual(state(app, "c")[0], x + 90, delta=10)
        self.assertIn("# A comment before.", app.document().text)
        self.assertIn("initial a # A comment inside.", body(app))

        app.key("ctrl+z")
        self.assertEqual(app.document().text, TRIANGLE)
        self.assertEqual(state(app, "c"), (x, y))

    def test_escape_abandons_a_drag_and_a_new_transition(self):
        app = self.start_triangle()
        x, y = app.hover(state(app, "c"))
        app.xdotool("mousedown", 1)
        app.hover((x + 60, y))
        self.assertNotEqual(state(app, "c"), (x, y))
        app.key("Escape")
        app.xdotool("mouseup", 1)
        self.assertEqual(state(app, "c"), (x, y))

        app.drag(rim(app, "a"), blank(app, 0.1, 0.8))
        wait_for_popover(app)
        app.type("psuh2\n")
        app.find(name="problem", text=containing("push2"))
        app.key("Escape")
        app.wait_gone(type="NwTransitionPopover")
        self.assertEqual(app.document().text, TRIANGLE)
        self.assertFalse(app.items(kind="state", text="q0"))

    def test_a_drag_in_a_large_system(self):
        chain = "".join(
            f"  state s{i} at {i % 12 * 110}, {i // 12 * 90}\n  s{i} -> s{i + 12} push2\n"
            for i in range(96)
        )
        app = self.start(self.write("large.nest", f"system large {{\n  initial s0\n{chain}}}\n"))
        still = state(app, "s14")
        x, y = app.hover(state(app, "s13"))
        app.xdotool("mousedown", 1)
        app.hover((x + 25, y + 10))
        app.screenshots("canvas-large-drag")
        app.xdotool("mouseup", 1)

        self.assertEqual(state(app, "s14"), still)
        self.assertAlmostEqual(state(app, "s13")[0], x + 25, delta=8)
        self.assertNotIn("state s13 at 110, 90", body(app))

    def test_bending(self):
        app = self.start_triangle()
        (ax, ay), (bx, by) = state(app, "a"), state(app, "b")
        x, y = (ax + bx) // 2, (ay + by) // 2
        app.drag((x, y), (x - 40, y - 40))
        self.assertRegex(transitions(app)[0], r"push2 bend -?\d")

        app.click(app.item("transition", 0), button=3)
        app.click("Reset Bend")
        app.wait(lambda: "bend" not in app.document().text, "a straight arrow")

    def test_moving_a_label(self):
        app = self.start(self.write("pair.nest", PAIR))
        x, y = app.item("transition", 0).centre
        app.drag((x, y), (x + 30, y + 110))
        self.assertRegex(transitions(app)[0], r"push2 label at \d+, -\d+$")
        self.assertAlmostEqual(app.item("transition", 0).centre[1], y + 110, delta=3)
        app.screenshots("canvas-moved-label")

        app.key("ctrl+shift+Left", "ctrl+s")
        self.assertLess(app.item("transition", 0).centre[0], x + 25)
        app.wait(lambda: (self.home / "pair.nest").read_text().startswith("nestwork 2"), "format 2")

        app.click(app.item("transition", 0), button=3)
        app.click("Reset Label Position")
        app.wait(lambda: "label" not in app.document().text, "the label's own place")

    def test_folding_and_unfolding_a_move(self):
        app = self.start(self.write("pair.nest", PAIR))
        app.click(state(app, "b"), button=3)
        app.click("Fold Into a Move")
        app.wait(lambda: "state b folded" in body(app), "the folded state")
        self.assertEqual({item.text for item in app.items(kind="state")} - {"", None}, {"a", "c"})
        app.screenshots("canvas-folded-move")

        app.click(app.item("transition", 0))
        app.key("Delete")
        app.wait(lambda: not transitions(app) and "folded" not in app.document().text, "no move")
        app.key("ctrl+z")

        app.click(app.item("transition", 0), count=2)
        app.wait(lambda: "folded" not in app.document().text, "the unfolded move")
        self.assertTrue(state(app, "a")[0] < state(app, "b")[0] < state(app, "c")[0])

    def test_rubber_band_copy_paste_and_delete(self):
        app = self.start_triangle()
        app.drag(blank(app, 0.02, 0.03), blank(app, 0.95, 0.95))
        app.find("6 items selected")
        app.key("ctrl+c", "ctrl+v")
        app.wait(lambda: len(transitions(app)) == 6, "the copy")
        self.assertEqual(
            transitions(app)[3:], ["a2 -> b2 call: push2", "b2 -> c2 push1(x)", "c2 -> a2 collapse"]
        )
        app.find("No run reaches “a2”")
        app.key("f")
        app.screenshots("canvas-pasted")

        app.click(state(app, "a2"))
        app.click(state(app, "b2"), hold="shift")
        app.key("ctrl+x")
        self.assertEqual(len(transitions(app)), 3)
        self.assertIn("a2 -> b2", app.clipboard().decode())

    def test_renaming_in_place(self):
        app = self.start_triangle()
        app.click(state(app, "b"), count=2)
        app.find(name="name_entry", focused=True)
        app.type("c\n")
        app.find(name="name_entry", css="error")
        app.key("ctrl+a")
        app.type("x <&> y\n")
        self.assertEqual(transitions(app)[1], '"x <&> y" -> c push1(x)')

        app.click(state(app, "c"), count=2)
        app.find(name="name_entry", focused=True)
        app.type("last")
        app.click(blank(app, 0.05, 0.9))
        self.assertEqual(transitions(app)[2], "last -> a collapse")

    def test_the_inspector(self):
        app = self.start_triangle()
        inspector = app.find(type="NwDiagramInspector")
        app.click(state(app, "b"))
        app.click(inside=inspector, name="final_switch")
        app.click(inside=inspector, name="initial_switch")
        app.wait(lambda: "initial b # A comment inside." in body(app), "the new initial state")
        self.assertIn("final a, b", body(app))

        app.click(app.item("transition", 2))
        app.click(inside=inspector, name="guard")
        app.type("typo")
        self.assertEqual(transitions(app)[2], "c -> a top(typo); collapse")
        app.find(containing("which is never pushed"), inside=inspector)
        app.screenshots("canvas-inspector")

        app.click(inside=inspector, name="target")
        app.click("c", inside=app.find(type="GtkPopover"))
        app.wait(lambda: transitions(app)[2] == "c -> c top(typo); collapse", "a loop")

    def test_an_error_in_the_source_makes_it_read_only(self):
        app = self.start_triangle()
        app.click("Source")
        app.click(type="GtkSourceView")
        app.key("ctrl+End")
        app.type("word w = psuh2")
        app.click("Diagram")
        app.click("triangle")
        app.find(containing("Read-only"))

        broken = app.document().text
        app.click(state(app, "b"))
        app.key("Delete", "s")
        app.click(blank(app, 0.1, 0.8), count=2)
        self.assertEqual(app.document().text, broken)

    def test_without_graphviz(self):
        app = self.start_triangle(env={"PATH": str(self.home)})
        self.assertEqual(len({state(app, name) for name in "abc"}), 3)

    def test_skipping_a_graphviz_that_hangs(self):
        self.write("dot", "#!/bin/sh\nexec /bin/sleep 600\n").chmod(0o700)
        ring = "".join(f"s{i} -> s{(i + 1) % 600} nop\n" for i in range(600))
        path = self.write("ring.nest", f"system ring {{ initial s0\n{ring} }}")
        app = self.start(path, env={"PATH": str(self.home)})
        app.click("Skip")
        app.wait_gone("Skip")
        app.item("state", text="s0")


if __name__ == "__main__":
    main()

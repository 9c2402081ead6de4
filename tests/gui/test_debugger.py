"""The debugger: explanations, moving about a run, the simulator and test inputs."""

from harness import CASES, App, Scenario, containing, main
from screen import USUAL_SIZE
from sights import Item, Pattern

ANBN = """nestwork 1
system anbn {
  initial p
  final r
  p -> p  a: push1(s)
  p -> q  nop
  q -> q  b: pop1
  q -> r  top(bot)
}
"""


def run_items(app: App, **wanted: Pattern) -> list[Item]:
    return app.items(inside=app.find(type="NwTracePanel"), **wanted)


def positions_marked(app: App, note: str) -> list[int]:
    """The positions in whose columns the note stands."""
    columns = run_items(app, kind="position")
    return [
        min(columns, key=lambda column: abs(column.centre[0] - mark.centre[0])).index
        for mark in run_items(app, kind="none", text=note)
    ]


def position_labelled(app: App, label: str) -> int:
    (position,) = {item.index for item in run_items(app, kind="position", text=label)}
    return position


def wait_for_cursor(app: App, position: int) -> None:
    app.wait(lambda: app.document().cursor == position, f"the cursor at {position}")


def wait_for_length(app: App, length: int) -> None:
    app.wait(lambda: app.document().run_length == length, f"a run of {length} events")


def choose(app: App, prompt: str, name: str) -> None:
    app.click(type="GtkDropDown", tooltip=prompt)
    app.click(name, inside=app.find(type="GtkPopover"))


def has_step_drawn(app: App, left: int, right: int) -> bool:
    """Whether a broad stroke that stands for nothing in the word runs between these positions."""
    start, end = (
        run_items(app, kind="position", index=index, text=str(index))[0].bounds.at(0.5, 0)[0]
        for index in (left, right)
    )
    return any(
        abs(item.bounds.at(0.5, 0)[0] - (start + end) / 2) < 3
        and 0 < item.bounds.width - (end - start) < 25
        and item.bounds.height > 8
        for item in run_items(app, kind="none", text="")
    )


class Why(Scenario):
    def open_check(self, name: str) -> App:
        app = self.start(self.copy(CASES / "programs.nest"))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks[name] == "violated", "the verdict")
        app.click(name)
        app.find("is false")
        return app

    def test_leaky_locks_lands_on_the_lock_whose_pop_is_no_unlock(self):
        app = self.open_check("leaky_locks")
        lock = position_labelled(app, "lock")
        pop = app.item("arc", lock).detail

        wait_for_cursor(app, lock)
        self.assertEqual(positions_marked(app, "culprit"), [lock])
        self.assertEqual(positions_marked(app, "reached"), [pop])
        app.find(containing(f"Paths end only at position {pop}"))

        app.click("The event has no label.")
        wait_for_cursor(app, pop)

        app.click("Pin as a Truth Row", inside=app.find(type="NwReasonTree"))
        app.click(app.item("truth", lock))
        wait_for_cursor(app, lock)
        app.screenshots("debugger-leaky-locks")

        app.click("Unpin")
        app.wait(lambda: not run_items(app, kind="truth"), "the row to go")

    def test_shallow_2_draws_the_path_from_the_write_to_the_plugin(self):
        app = self.open_check("shallow_2")

        wait_for_cursor(app, position_labelled(app, "write"))
        self.assertEqual(positions_marked(app, "reached"), [position_labelled(app, "plugin")])
        pairs = [(left, right) for left in range(7) for right in range(left + 1, 7)]
        self.assertEqual(
            [pair for pair in pairs if has_step_drawn(app, *pair)],
            [(0, 1), (1, 2), (2, 3), (3, 5), (5, 6)],
        )
        app.screenshots("debugger-shallow")

    def test_mso_marks_the_refuting_position(self):
        app = self.open_check("leaky_locks_mso")
        lock = position_labelled(app, "lock")

        wait_for_cursor(app, lock)
        self.assertEqual(positions_marked(app, "x"), [lock])
        app.find(f"x = {lock}")

    def test_any_sentence_is_explained_on_a_word(self):
        app = self.start(self.copy(CASES / "paper.nest"))
        app.click("N1")
        app.click("Why")
        choose(app, "Choose a Sentence", "grid")
        app.find("is false")

        choose(app, "Choose a Sentence", "wellnested2")
        app.find("is true")

    def test_the_long_run_is_searched_and_scrolled(self):
        app = self.open_check("long_run")
        wait_for_cursor(app, 13)

        app.click("Find Where a Formula Holds")
        app.type("tick")
        app.find("Holds at 4096 positions")
        app.key("shift+Return")
        wait_for_cursor(app, 24559)
        app.item("position", 24559)
        app.key("Escape")

        app.click(app.find(type="NwOverview"))
        self.assertAlmostEqual(app.item("position").index, 24572 / 2, delta=100)
        app.screenshots("debugger-long-run")
        app.click(app.item("position"))
        app.key("f")
        app.screenshots("debugger-long-run-whole")


class Moving(Scenario):
    def open_word(self, name: str, position: int) -> App:
        app = self.start(self.copy(CASES / "paper.nest"))
        app.click(name)
        app.click(app.item("position", position, inside=app.find(type="NwRunView")))
        wait_for_cursor(app, position)
        return app

    def test_keys_and_folds(self):
        app = self.open_word("N1", 7)
        tour = [("u", 9), ("shift+u", 10), ("a", 2), ("shift+o", 10), ("Left", 9), ("End", 17)]
        for key, position in [*tour, ("Home", -1), ("Right", 0), ("Right", 1), ("Right", 2)]:
            app.key(key)
            wait_for_cursor(app, position)

        app.key("z")
        app.item("fold", 3, detail=9)
        app.key("Right")
        wait_for_cursor(app, 10)
        app.click(app.item("fold"))
        app.item("position", 5)

        app.key("space")
        app.wait(lambda: app.document().cursor > 11, "the run to play")

    def test_the_stack_shows_what_a_collapse_dropped(self):
        app = self.open_word("N1", 10)

        app.find("collapse on “a” dropped 3 stacks.")
        app.screenshots("debugger-n1")
        app.click(app.item("symbol", 1))
        wait_for_cursor(app, 1)

    def test_an_arc_has_a_derivation_and_a_pop_a_context(self):
        app = self.open_word("N2", 11)
        app.click("Arcs")
        app.find(containing("context-pop is at position 14"))
        app.find(containing("context-suffix is positions 12 to 13"))
        app.screenshots("debugger-n2")

        app.click(app.item("arc", 1, detail=3))
        app.find("Order-2 arc from 1 to 3")
        app.find("Positions 1 to 2")


class Simulator(Scenario):
    def open_system(self, page: str) -> App:
        app = self.start(self.write("anbn.nest", ANBN))
        app.click("anbn", inside=app.find(type="NwOutline"))
        app.click("Debugger")
        app.click(page)
        return app

    def fire(self, app: App, event: str) -> None:
        app.click(containing(event), inside=app.find(name="enabled"))

    def test_two_quick_clicks_fire_twice(self):
        app = self.open_system("Simulate")
        app.click(containing("a: push1(s)"), inside=app.find(name="enabled"), count=2)
        wait_for_length(app, 2)

    def test_a_run_is_stepped_and_kept(self):
        app = self.open_system("Simulate")
        self.fire(app, "a: push1(s)")
        self.fire(app, "a: push1(s)")
        wait_for_length(app, 2)
        app.click("Back")
        wait_for_length(app, 1)

        self.fire(app, "nop")
        app.find("The guard wants an empty top stack, but “s” is on top")
        app.screenshots("debugger-simulator")
        self.fire(app, "b: pop1")
        self.fire(app, "top(bot)")
        app.find(containing("In the final state “r”"))

        app.click("Keep")
        app.type("ab\n")
        app.wait(lambda: "word ab = a:push1(s) nop b:pop1 top(bot)" in app.document().text)

        app.click("ab", inside=app.find(type="NwOutline"))
        app.find("The System Accepts This Word")

    def test_a_simulation_follows_edits_of_its_system(self):
        app = self.open_system("Simulate")
        self.fire(app, "a: push1(s)")
        self.fire(app, "nop")
        wait_for_length(app, 2)

        app.click(app.item("transition", 1))
        app.key("Delete")
        wait_for_length(app, 1)
        app.key("ctrl+z")
        wait_for_length(app, 2)

    def test_a_walk_is_repeatable(self):
        app = self.open_system("Simulate")
        walks = []
        for _ in range(2):
            app.click("Start")
            wait_for_length(app, 0)
            app.click("Walk")
            app.wait(lambda: app.document().run_length > 0, "a walk")
            walks.append([item.text for item in run_items(app, kind="position")])

        self.assertEqual(*walks)

    def test_a_counterexample_branches(self):
        app = self.start(self.copy(CASES / "programs.nest"))
        app.click("Run Checks")
        app.click("leaky_locks")
        app.find("is false")
        lock = position_labelled(app, "lock")
        app.click("Simulate")

        self.fire(app, "unlock")
        wait_for_length(app, lock + 2)
        app.click("Why")
        app.find("is true")

    def test_a_rejected_word_shows_where_it_gets_stuck(self):
        app = self.start(self.write("anbn.nest", ANBN + "word w = a:push1(s) nop a:push1(s)\n"))
        app.click("w", inside=app.find(type="NwOutline"))
        app.click("Simulate")
        app.find("The System Rejects This Word")

        app.click("Show Where It Stops")
        wait_for_length(app, 2)
        app.find(containing("In state “q”"))

    def test_inputs_are_answered_as_they_are_typed(self):
        app = self.open_system("Inputs")
        app.find("Accepted")
        app.click("Test Input")
        app.type("abb\n")
        app.find("No run can read letter 3, “b”.")

        app.type("aab")
        app.wait_gone("Accepted")
        app.type("b")
        app.click("Accepted")
        wait_for_length(app, 6)
        app.screenshots("debugger-inputs")


def lit_in_diagram(app: App, kind: str) -> set[int]:
    """The states or transitions whose text stands on yellow."""
    picture = app.screenshot("lighting")
    pixels = app.screen.run("convert", picture, "-depth", 8, "rgb:-")

    def is_yellow(x: int, y: int) -> bool:
        red, green, blue = pixels[3 * (y * USUAL_SIZE[0] + x) :][:3]
        return min(red, green) > 200 and blue < 170

    return {
        item.index
        for item in app.items(inside=app.find(type="NwCanvas"), kind=kind)
        if item.text and any(is_yellow(*item.bounds.at(step / 10, 0.5)) for step in range(1, 10))
    }


class Lighting(Scenario):
    def test_the_diagram_follows_the_cursor(self):
        text = ANBN + "pdl no_b = A !b\ncheck c: anbn |= no_b bound 1\n"
        app = self.start(self.write("anbn.nest", text))
        app.key("F5")
        app.click("c", inside=app.find(type="NwOutline"))
        wait_for_length(app, 4)
        app.click("Diagram")
        canvas = app.find(type="NwCanvas")

        # The shortest run takes each transition once, in the order of the text.
        for position, name in enumerate("pqqr"):
            app.click(app.item("position", position, text=str(position)))
            wait_for_cursor(app, position)
            state = app.item("state", inside=canvas, text=name).index
            self.assertEqual(lit_in_diagram(app, "state"), {state})
            self.assertEqual(lit_in_diagram(app, "transition"), {position})


if __name__ == "__main__":
    main()

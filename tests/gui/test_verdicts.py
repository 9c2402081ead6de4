"""A verdict claims no more than was shown, and test inputs are kept."""

from harness import Scenario, containing, main

DOCUMENT = """nestwork 2
system s {
  initial p  final p
  p -> q  a: push1(k)
  q -> q  a: push1(k)
  q -> q  b: pop1
  q -> p  b: top(bot); nop
}
system copies { initial p final q  p -> q push1(k)  q -> r push2  r -> t pop1  t -> q pop2 }
pdl meant = A(a => <topop1>b)
pdl typo = A(aa => <topop1>b)
mso once = !(exists x, y, z. nest1(x, y) & nest1(x, z) & y < z)
pdl absurd = E(push1 & pop1)
check sound: s |= meant
check mistyped: s |= typo
check bounded: copies |= once bound 1
check some: sat meant bound 1
check none: sat absurd
check none_so_far: nonempty s bound 0
"""


class Verdicts(Scenario):
    def open(self, name, **options):
        app = self.start(self.write("a.nest", DOCUMENT), **options)
        app.click("Run Checks")
        app.click(name, inside=app.find(type="NwOutline"))
        return app

    def test_a_typo_gets_no_plain_tick(self):
        app = self.open("mistyped")
        app.find("Holds, but only because no run meets the premise “aa”")
        app.find(name="warnings", text=containing("“aa”"))
        app.find("holds, premise never met")
        marks = app.widgets(name="warning", tooltip=containing("“aa”"))
        self.assertEqual(len(marks), 2, "the formula and its check")
        app.screenshots("unmet-premise")

    def test_a_check_that_holds_shows_an_example(self):
        app = self.open("sound")
        app.find("Example that satisfies “sound”, 3 events")
        app.find("is true")
        app.screenshots("example")


class Inputs(Scenario):
    def test_they_are_saved_with_their_expected_answers(self):
        path = self.write("a.nest", "nestwork 1\nsystem s { initial p final q  p -> q a: nop }\n")
        app = self.start(path)
        app.click("Debugger")
        app.click("Inputs")
        app.click("Test Input")
        app.type("a\naa")
        app.click("Expected Answer")
        app.click("Must reject")
        app.find("Not as expected.")
        app.screenshots("inputs")
        app.key("ctrl+s")
        app.wait(lambda: not app.document().modified)
        app.quit()
        lines = path.read_text().splitlines()
        self.assertEqual(lines[0], "nestwork 2")
        self.assertEqual(
            lines[-2:],
            ['check input: s accepts "a" expect rejected', 'check input2: s accepts "aa"'],
        )

        app = self.start(path)
        app.click("Run Checks")
        app.find("accepted, not as expected")
        app.find("rejected: “aa”")
        app.click("Debugger")
        app.click("Inputs")
        app.find("Test Input", type="GtkEntry", text="aa")
        app.click("Remove Input")
        app.wait(lambda: list(app.document().checks) == ["input2"])
        app.key("ctrl+z")
        app.find("Test Input", type="GtkEntry", text="a")


if __name__ == "__main__":
    main()

"""Following a counterexample, and finding one's way, in a system of many states."""

import re
import subprocess
import sys

from harness import ROOT, Scenario, containing, main


def shown_states(app):
    view = app.find(type="NwExcerptView")
    return {item.text for item in app.items(inside=view, kind="state") if item.text}


class LargeSystem(Scenario):
    def setUp(self):
        super().setUp()
        generator = [sys.executable, str(ROOT / "tests/bench/callgraph.py"), "20", "7"]
        self.text = subprocess.check_output(generator, text=True)
        self.app = self.start(self.write("calls.nest", self.text))

    def search(self, text):
        self.app.key("ctrl+f")
        self.app.type(text)

    def test_a_counterexample_opens_on_the_states_that_it_visits(self):
        app = self.app
        app.click("Run Checks")
        app.wait(lambda: app.document().checks["careless_2"] == "violated")
        app.click("careless_2")
        app.click("Diagram")
        view = app.find(type="NwExcerptView")
        app.item("state", inside=view, text="p1_1")
        app.screenshots("visited")
        self.assertNotIn("p19_0", shown_states(app))

        app.key("alt+Home")
        app.item("state", inside=view, text="p0_0")
        app.key("alt+End", "alt+Home")
        app.click(app.item("state", inside=view, text="p1_0"))
        self.assertEqual(app.document().cursor, 0)

        app.key("ctrl+e")
        app.click("Export…", window=app.find(type="NwExportDialog").window)
        app.choose_file(self.home / "visited.svg")
        app.find(containing("Exported"))
        figure = (self.home / "visited.svg").read_text()
        self.assertTrue("p1_1" in figure and "p19_0" not in figure)

        app.click("Show Only What the Run Visits")
        app.item("state", inside=app.find(type="NwCanvas"))
        app.screenshots("path-lit")

    def test_a_search_leads_to_a_state_and_its_neighbourhood(self):
        app = self.app
        app.item("state")
        self.search("p17_2")
        app.find("1 of 1")
        app.item("state", text="p17_2")

        app.click("Show Only a State’s Neighbourhood")
        guarded = self.text[: self.text.index("system careless")]
        arrows = [set(ends) for ends in re.findall(r"(\w+) -> (\w+)", guarded) if "p17_2" in ends]
        app.wait(lambda: shown_states(app) >= set().union(*arrows), "the neighbours")
        app.screenshots("neighbourhood")

        self.search("site19")
        app.find(containing("Around “p19_0”"))
        self.search("no such thing")
        app.find("No matches")


if __name__ == "__main__":
    main()

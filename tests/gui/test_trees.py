"""The split-tree, the split game, the special tree term and the nested tree."""

from harness import CASES, Scenario, containing, main

PAIR = "word pair = push2 a:nop pop2 nop\n"


class Trees(Scenario):
    def open(self, path, name, tab):
        app = self.start(path)
        app.click(name)
        app.click("Go to Start")
        app.wait(lambda: app.document().cursor < 1)
        app.click(tab)
        return app

    def test_a_leaf_takes_the_cursor_and_subtrees_fold(self):
        app = self.open(self.write("pair.nest", PAIR), "pair", "Split-Tree")
        app.find(containing("Width 3; the least possible is 3."))

        app.click(app.item("node", 0))
        app.key("Down", "Down", "Right")
        app.wait(lambda: app.document().cursor == 3)

        app.key("Home", "space")
        app.wait(lambda: {item.index for item in app.items(kind="node")} == {0})
        app.click(app.item("expander", 0))
        app.item("node", 1)

    def test_the_panel_takes_the_centre_until_that_is_wanted(self):
        app = self.open(self.write("pair.nest", PAIR + "word other = nop\n"), "pair", "Split-Tree")

        def height():
            return app.find(type="NwTracePanel").bounds.height

        usual = height()
        for way_back in "shift+F11", "ctrl+1", "ctrl+F9 ctrl+F9":
            app.click("Enlarge the Run Panel")
            app.wait(lambda: height() > 600)
            app.key(*way_back.split())
            app.wait(lambda: height() == usual)

        app.key("shift+F11")
        app.wait_gone(type="NwEditorArea")
        app.click("other")
        app.find(type="NwEditorArea")

    def test_playing_as_eve(self):
        app = self.open(self.write("pair.nest", PAIR), "pair", "Split-Tree")
        app.click("Play as Eve")

        app.click(app.item("successor", 0))
        app.find(containing("still hold the factors together"))
        app.find("End Move", type="GtkButton", sensitive=False)
        app.click(app.item("successor", 1))
        app.click(app.item("successor", 2))
        app.find(containing("falls into 3 parts"))
        app.click("End Move")
        app.find(containing("It cost 4, and 3 is enough."))

        app.click("Start Again")
        app.key("Right", "Right", "Right", "space", "Return")
        app.find(containing("Adam kept this part"))
        app.click("Hint")
        app.click("End Move")
        app.find(containing("It cost only 3"))

        app.click("Back to the Split-Tree")
        app.item("node", 0)

    def test_a_collapse_is_shown_beside_its_encoding(self):
        app = self.open(self.copy(CASES / "paper.nest"), "N1", "Split-Tree")
        details = app.find(type="NwTreeDetails")
        app.wait(lambda: app.items(inside=details, text="hash"))
        app.screenshots("split-tree")

        app.click(app.item("position", 10, inside=details))
        app.wait(lambda: app.document().cursor == 10)

    def test_a_subterm_shows_its_graph(self):
        app = self.open(self.write("pair.nest", PAIR), "pair", "STT")
        details = app.find(type="NwTreeDetails")
        app.wait(lambda: app.items(inside=details, text=containing("The term’s graph")))
        app.wait(lambda: app.items(inside=details, text="a"))

        app.click(app.item("node", inside=app.find(type="NwTreeView"), text=containing("Forget")))
        app.key("Home", "Down", "Down", "Down", "Right")
        app.wait(lambda: app.document().cursor == 3)
        app.wait(lambda: app.items(inside=details, text=containing("The subterm’s graph")))
        app.wait(lambda: {item.index for item in app.items(inside=details, kind="custom")} == {3})

    def test_the_long_run_follows_the_cursor(self):
        app = self.start(self.copy(CASES / "programs.nest"))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks["long_run"] == "violated")
        app.click("long_run")
        app.click("Nested Tree")
        app.find(containing("1 branch."))

        app.click("Go to End")
        app.item("node", 24571)
        app.click(app.item("node", 24570))
        app.wait(lambda: app.document().cursor == 24570)

        for tab, summary in ("Split-Tree", "never needs more than 4"), ("STT", "colours, for a"):
            app.click(tab)
            app.find(containing(summary))
            app.item("node")


if __name__ == "__main__":
    main()

"""The examples explain themselves, and show what they speak of."""

import re

from harness import EXAMPLES, Scenario, containing, main


class Course(Scenario):
    def test_each_example_has_a_thumbnail(self):
        app = self.start(size=(1920, 1080))
        thumbnails = app.widgets(type="NwThumbnail")
        self.assertEqual(len(thumbnails), len(list(EXAMPLES.glob("*.nest"))))
        for thumbnail in thumbnails:
            app.wait(lambda: app.items(inside=thumbnail), "a picture")
        app.screenshots("welcome")

    def test_none_opens_unexplained(self):
        for title in "Well-Nested Words", "Second-Order Logic", "Higher-Order Callbacks":
            app = self.start()
            app.click(title)
            self.assertGreater(len(app.find(name="note").text), 100)
            app.quit()

    def test_the_automaton_stays_beside_its_word(self):
        app = self.start(self.copy(EXAMPLES / "first-steps.nest"))
        app.click("erased_twice")
        app.click(app.item("state", text="trying", inside=app.find(type="NwRunDiagram")))
        self.assertEqual(app.document().cursor, 1)
        app.find(name="view", description=containing("From the top: letter"))
        app.screenshots("word-and-automaton")

    def test_the_grid_is_the_papers(self):
        app = self.start(self.copy(EXAMPLES / "grids.nest"))
        app.click("N2")
        app.click("Grid")
        grid = app.find(type="NwGridView")
        rows = [[2], [6, 7], [11, 12, 13], [17, 18, 19, 20]]
        place = {n: app.item("position", n, inside=grid).centre for row in rows for n in row}
        for row in rows:
            self.assertEqual(len({place[n][1] for n in row}), 1)
            self.assertEqual(sorted(row, key=lambda n: place[n]), row)
        for column in [2, 7, 13, 20], [6, 12, 19], [11, 18]:
            self.assertEqual(len({place[n][0] for n in column}), 1)
        app.click(place[12])
        self.assertEqual(app.document().cursor, 12)
        app.screenshots("grid")


class Marks(Scenario):
    def test_a_guarded_nop_shows_its_guard(self):
        app = self.start(self.write("a.nest", "word w = push1(key) top(key) nop\n"))
        app.item("position", 1, text=re.compile(r"top\(key\)"))

    def test_without_checks_one_is_offered(self):
        app = self.start(self.write("a.nest", "system s { initial q }\n"))
        app.click("Run Checks")
        app.click("Add a Check", inside=app.find(type="AdwToastWidget"))
        app.wait(lambda: app.document().checks == {"s_check": "empty"})

    def test_the_focused_edge_of_the_game_is_told(self):
        app = self.start(self.write("a.nest", "word w = push2 nop pop2\n"))
        app.click("Split-Tree")
        app.click("Play as Eve")
        app.key("Right", "Right")
        app.find(type="NwGameBoard", description="Cut between 1 and 2")


if __name__ == "__main__":
    main()

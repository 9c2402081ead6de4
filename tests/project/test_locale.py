"""Files and JSON are the same in a locale with decimal commas and another language."""

import os
import re
import unittest

from cli import CONTRACT, CliTest
from harness import App
from locales import french

PLACED = """nestwork 1

system s {
  initial p
  final q
  state p at 0.5, 0.25
  state q at 160.5, 0.25
  p -> q  push2  bend 0.3
}
"""


class DecimalCommas(CliTest):
    def in_french(self, *arguments: object) -> str:
        return self.text(*arguments, env=os.environ | french())

    def test_people_get_the_commas(self):
        self.assertRegex(self.in_french("check", CONTRACT, "--stats"), r"\d,\d\d\d\n")

    def test_json_and_options_do_not(self):
        arguments = "check", CONTRACT, "--json", "--stats", "--timeout=60.5", "--jobs=1"
        times = re.compile(r'"seconds": \d+\.\d+')
        self.assertEqual(times.sub("", self.in_french(*arguments)), times.sub("", self.text(*arguments)))

    def test_printed_documents_do_not(self):
        document = self.in_french("to-mso", self.write("placed.nest", PLACED))
        self.assertIn("state q at 160.5, 0.25", document)
        self.assertIn("bend 0.3", document)

    def test_figures_do_not(self):
        for view in "system", "word", "timeline", "split-tree", "stt", "nested-tree":
            for name in "figure.svg", "figure.tex":
                with self.subTest(view=view, name=name):
                    arguments = "export", CONTRACT, "c_violated", "--view", view, "-o", name
                    self.text(*arguments)
                    english = (self.folder / name).read_text()
                    self.in_french(*arguments)
                    self.assertEqual((self.folder / name).read_text(), english)

    def test_saved_places_do_not(self):
        saved = []
        for number, environment in enumerate([dict[str, str](), french()]):
            path = self.write(f"placed{number}.nest", PLACED)
            with App(path, env=environment) as app:
                x, y = app.item("state", text="q").centre
                app.drag((x, y), (x + 33, y + 47))
                app.key("ctrl+s")
                app.wait(lambda: path.read_text() != PLACED, "the file to be saved")
            saved.append(path.read_text())
            self.assertIn("state p at 0.5, 0.25", saved[-1])
        self.assertEqual(saved[1], saved[0])


if __name__ == "__main__":
    unittest.main()

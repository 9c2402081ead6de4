"""Each option of `export` reaches the figure. tests/figure checks the figures themselves."""

import struct
import unittest

from cli import CONTRACT, CliTest, pdf_text

VIEWS = "system", "word", "timeline", "split-tree", "stt", "nested-tree"
SIGNATURES = {"pdf": b"%PDF", "svg": b"<svg", "png": b"PNG", "tex": b"\\begin{tikzpicture}"}


class Export(CliTest):
    def figure(self, name: str, *options: object, extension: str = "tex") -> bytes:
        path = self.folder / f"figure.{extension}"
        self.assertEqual(self.text("export", CONTRACT, name, "-o", path, *options), "")
        return path.read_bytes()

    def words(self, name: str, *options: object) -> set[str]:
        self.figure(name, *options, extension="pdf")
        return set(pdf_text(self.folder / "figure.pdf").split())

    def size(self, *options: object) -> tuple[int, ...]:
        return struct.unpack(">II", self.figure("run", *options, extension="png")[16:24])

    def test_the_extension_chooses_the_format(self):
        for extension, signature in SIGNATURES.items():
            self.assertIn(signature, self.figure("run", extension=extension))

    def test_a_witness_has_every_view(self):
        figures = {view: self.figure("c_violated", "--view", view) for view in VIEWS}
        self.assertEqual(len(set(figures.values())), len(VIEWS))
        self.assertEqual(self.figure("c_violated"), figures["word"])
        self.assertEqual(self.figure("twice"), figures["system"])

    def test_parts_can_be_left_out(self):
        everything = self.words("c_violated")
        for option, word in ("--no-labels", "call"), ("--no-states", "f"), ("--range=0..2", "end"):
            self.assertIn(word, everything - self.words("c_violated", option))
        self.assertIn("4", everything - self.words("c_violated", "--no-numbers"))

    def test_a_system_gives_a_word_its_states(self):
        self.assertIn("f", self.words("run", "--system=twice") - self.words("run"))

    def test_highlights_come_from_the_check_or_a_formula(self):
        highlighted = self.figure("c_violated", "--highlights")
        self.assertNotEqual(highlighted, self.figure("c_violated"))
        self.assertEqual(highlighted, self.figure("run", "--system=twice", "--formula=only_returns"))

    def test_sizes(self):
        width, height = self.size()
        self.assertAlmostEqual(self.size("--dpi=96")[0], width / 2, delta=2)
        self.assertGreater(self.size("--wrap=40")[1], height)

    def test_tikz_styles(self):
        self.assertRegex(self.figure("run"), rb"(?m)^\\documentclass")
        self.assertNotRegex(self.figure("run", "--fragment"), rb"(?m)^\\documentclass")
        self.assertNotEqual(self.figure("run"), self.figure("run", "--black-and-white"))

    def test_nestify_draws_too(self):
        self.assertEqual(self.json("nestify", CONTRACT, "run", "-o", "n.tex")["length"], 5)
        self.assertEqual((self.folder / "n.tex").read_bytes(), self.figure("run"))


if __name__ == "__main__":
    unittest.main()

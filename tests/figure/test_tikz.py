"""TikZ, as pdflatex sees it."""

import re
import unicodedata
import unittest

from cli import PAPER, PROGRAMS, output, pdf_text
from figures import NAMES, VIEWS, FigureTest, document_with, quote, render


class Source(FigureTest):
    def test_arcs_join_named_nodes(self):
        source = self.export(PAPER, "N2", "n2.tex").read_text()
        order2 = re.findall(r"\[nw arc order2\] \(position(\d+)\.north\).*\(position(\d+)\.", source)
        self.assertEqual(order2, [("1", "3"), ("5", "8"), ("10", "14"), ("16", "21")])
        self.assertIn(r"{${\uparrow}_{1}^{a}$}", source)

    def test_transitions_join_named_nodes(self):
        source = self.export(PAPER, "H2", "h2.tex").read_text()
        ends = re.findall(r"\] \(state(\d)\.\w+\).*\(state(\d)\.\w+\);", source)
        self.assertEqual(sorted(ends), [("0", "1"), ("1", "2"), ("2", "0"), ("2", "2")])

    def test_highlights_lie_behind_the_numbers(self):
        source = self.export(PROGRAMS, "shallow_2", "path.tex", "--highlights").read_text()
        self.assertLess(source.rindex("highlighttint]"), source.index("(position"))


class Compiled(FigureTest):
    def setUp(self):
        super().setUp()
        self.require_tex()

    def test_every_view_compiles_to_the_size_of_its_pdf(self):
        for view in VIEWS:
            options = "--view", view, "--highlights"
            direct = render(self.export(PROGRAMS, "leaky_locks", "direct.pdf", *options))
            compiled = self.compile(self.export(PROGRAMS, "leaky_locks", f"{view}.tex", *options))
            self.assertRegex(output("pdfinfo", compiled), r"Pages: +1\n")
            self.assert_cropped(compiled, most=60)
            for expected, size in zip(direct[:2], render(compiled)[:2]):
                self.assertAlmostEqual(size, expected, delta=12 + expected / 100, msg=view)

    def test_fragments_go_into_one_paper_and_leave_it_alone(self):
        names = self.write("names.nest", document_with(NAMES))
        self.export(PAPER, "N2", "a.tex", "--fragment", "--wrap", 100, "--black-and-white")
        self.export(names, "c", "b.tex", "--fragment", "--wrap", 100)
        paper = r"""\documentclass{article}\usepackage{tikz}\let\before\_\begin{document}
            \begin{figure}\input{a}\end{figure}\input{b}\par\input{b}
            \ifx\before\_ unharmed\fi\end{document}"""
        self.assertIn("unharmed", pdf_text(self.compile(self.write("paper.tex", paper))))

    def test_names_stay_text(self):
        document = self.write("names.nest", document_with(NAMES))
        for view in "system", "word":
            compiled = self.compile(self.export(document, "c", "names.tex", "--view", view))
            text = unicodedata.normalize("NFC", pdf_text(compiled)).replace(" ", "")
            # TeX builds an Ł of two glyphs, which no reader puts together again.
            for name in set(NAMES) - {"Łódź"}:
                self.assertIn(name, text, view)

    def test_any_character_compiles(self):
        codes = [*range(0x20, 0x7F), *range(0xA1, 0x180), *range(0x391, 0x3CA), 0x5D0, 0x1F600]
        characters = [*map(chr, codes), *"↑⇓⊥⊕↷↶✓⟨⟩∀∈≤′₁…−日", "x'", "''", "!`", " a  b "]
        events = [f"{quote(name)}:push1({quote(name)})" for name in characters]
        document = self.write("all.nest", "word w = " + " ".join(events))
        compiled = self.compile(self.export(document, "w", "all.tex", "--wrap", 300))
        self.assert_cropped(compiled, most=60)
        self.assertNotIn("Type 3", output("pdffonts", compiled))


if __name__ == "__main__":
    unittest.main()

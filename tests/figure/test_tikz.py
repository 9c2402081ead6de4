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


class Pasted(FigureTest):
    """The picture is pasted as text, so TeX reads it with whatever its host has done to characters."""

    NAMES = "a:b;c!d?e", "<x&y>", "50%", 'a--b"|', "#{$}~^", "Привет"

    def setUp(self):
        super().setUp()
        self.require_tex()
        names = self.write("names.nest", document_with(self.NAMES))
        options = "--fragment", "--width", 120
        self.pictures = "\\newpage\n".join(
            self.export(names, name, "part.tex", *options, *more).read_text()
            for name, more in [("s", ["--typeface", "paper"]), ("c", ["--range", "0..1"])]
        )
        self.pictures += "\\newpage\n" + self.export(PAPER, "N1", "part.tex", *options).read_text()

    def host(self, body, preamble="", document_class="article"):
        start = rf"\documentclass{{{document_class}}}{preamble}\usepackage{{tikz}}\begin{{document}}"
        return self.write("host.tex", f"{start}\n{body}\n\\end{{document}}\n")

    def assert_names_are_kept(self, source, copies=1):
        text = pdf_text(self.compile(source))
        for name in self.NAMES:
            self.assertGreaterEqual(text.count(name), 2 * copies, name)
        self.assertNotRegex(text, r"\S [:;?]")

    def test_in_a_beamer_frame(self):
        self.require_tex("beamer.cls")
        frames = self.pictures.replace("% Drawn", "\\end{frame}\\begin{frame}[shrink=40]\n% Drawn")
        self.assert_names_are_kept(self.host(rf"\begin{{frame}}{frames}\end{{frame}}", "", "beamer"))

    def test_under_babel_and_in_a_command(self):
        in_command = rf"\newcommand{{\pictures}}{{{self.pictures}}}\pictures"
        for language in "spanish", "french":
            self.require_tex(f"{language}.ldf")
            host = self.host(f"{self.pictures}\\newpage{in_command}", rf"\usepackage[{language}]{{babel}}")
            self.assert_names_are_kept(host, copies=2)

    def test_as_dvi(self):
        self.compile(self.host(self.pictures), "latex")
        output("dvips", "-q", "host.dvi", cwd=self.folder)
        self.assertIn("curveto", (self.folder / "host.ps").read_text("latin-1"))

    def test_a_pdf_is_included_without_a_warning(self):
        figure = self.export(PAPER, "H1", "h1.pdf", "--typeface", "paper")
        self.assertTrue(figure.read_bytes().startswith(b"%PDF-1.5"))

        # A Cairo that compresses its pages keeps their groups, and pdfTeX warns of two on one page.
        other = self.export(PAPER, "H2", "h2.pdf").read_bytes()
        body = r"\includegraphics{h1}" + ("" if b"/ObjStm" in other else r"\includegraphics{h2}")
        log = self.compile(self.host(body)).with_suffix(".log")
        self.assertNotIn("pdfTeX warning", log.read_text("latin-1"))


if __name__ == "__main__":
    unittest.main()

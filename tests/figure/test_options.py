"""Typefaces, widths, moves, slides and DOT, as other programs see them."""

import json
import random
import re
import unittest

from cli import PAPER, PROGRAMS, output, pdf_text
from figures import NAMES, VIEWS, FigureTest, document_with, render

DESCENT = """program p {
  proc main() { down(7) }
  proc down(n: u3) {
    if n > 0 { down(n - 1) }
    emit deepest
  }
}
ltl never = G !deepest
check c: p |= never
"""


def page_size(path):
    """In millimetres."""
    [size] = re.findall(r"Page size: +([\d.]+) x ([\d.]+)", output("pdfinfo", path))
    return [float(points) * 25.4 / 72 for points in size]


def word_height(path, word):
    boxes = output("pdftotext", "-bbox", path, "-")
    top, bottom = re.findall(rf'yMin="([\d.]+)".*yMax="([\d.]+)">{word}<', boxes)[0]
    return float(bottom) - float(top)


class Typeface(FigureTest):
    def test_paper_has_only_latin_modern(self):
        for view in VIEWS:
            path = self.export(PROGRAMS, "leaky_locks", "a.pdf", "--view", view, "--typeface", "paper")
            fonts = re.findall(r"^\w+\+(\S+)", output("pdffonts", path), re.M)
            self.assertTrue(fonts and all(re.match("LM|LatinModern", font) for font in fonts), fonts)

    def test_a_numbered_letter_has_a_subscript(self):
        document = self.write("a.nest", "system s { q0 -> stop12 push1(K1) }")
        source = self.export(document, "s", "a.tex", "--typeface", "paper").read_text()
        for part in r"{$q_{\mathrm{0}}$}", r"\textit{stop12}", r"^{K_{\mathrm{1}}}":
            self.assertIn(part, source)
        self.assertIn("q0", pdf_text(self.export(document, "s", "a.pdf", "--typeface", "paper")))

    def test_outlines_look_like_the_text(self):
        for typeface in "sans", "paper":
            text = self.export(PAPER, "H1", "text.svg", "--typeface", typeface)
            outlines = self.export(PAPER, "H1", "shapes.svg", "--typeface", typeface, "--outlines")
            self.assertNotIn("<text", outlines.read_text())
            inks = [sum(255 - byte for byte in render(path).data) for path in (text, outlines)]
            self.assertAlmostEqual(inks[0] / inks[1], 1, delta=0.03)

    def test_a_character_without_a_font_is_named(self):
        document = self.write("a.nest", 'system s { a -> "x\U0010fffd" nop }')
        self.assertIn("U+10FFFD", self.execute("export", document, "s", "-o", "a.pdf").stderr)
        self.assertEqual(self.execute("export", PAPER, "H1", "-o", "a.pdf").stderr, "")


class Width(FigureTest):
    def test_every_view_meets_a_column_without_scaling(self):
        for view in VIEWS:
            options = "--view", view, "--width", "one-column", "-o", "a.pdf"
            result = self.execute("export", PAPER, "h2_two_pops_2", *options)
            self.assertEqual(result.stderr, "", view)
            self.assertLessEqual(page_size(self.folder / "a.pdf")[0], 84, view)

    def test_a_wide_system_keeps_its_type_and_its_labels(self):
        wide = self.export(PROGRAMS, "exceptions", "wide.pdf")
        narrow = self.export(PROGRAMS, "exceptions", "narrow.pdf", "--width", 90)
        self.assertGreater(page_size(wide)[0], 120)
        self.assertLessEqual(page_size(narrow)[0], 90)
        self.assertCountEqual(*(re.findall("[a-z]", pdf_text(path)) for path in (wide, narrow)))
        self.assertAlmostEqual(word_height(wide, "throw"), word_height(narrow, "throw"), delta=0.01)

    def test_scaling_says_what_becomes_of_the_type(self):
        document = self.write("a.nest", f"system s {{ {'long' * 20} -> end nop }}")
        whole = self.export(document, "s", "whole.pdf")
        told = self.execute("export", document, "s", "--width", 60, "-o", "a.pdf").stderr
        scaled = self.folder / "a.pdf"
        points = float(re.findall(r"type is ([\d.]+) points", told)[0])
        self.assertAlmostEqual(page_size(scaled)[0], 59.5, delta=0.5)
        self.assertAlmostEqual(9 * word_height(scaled, "end") / word_height(whole, "end"), points, delta=0.1)

    def test_type_size_scales_every_format(self):
        for name in "a.pdf", "a.svg", "a.png":
            usual = render(self.export(PAPER, "H1", name)).width
            large = render(self.export(PAPER, "H1", name, "--type-size", 18)).width
            self.assertAlmostEqual(large, 2 * usual, delta=3, msg=name)


class Moves(FigureTest):
    def test_an_arrow_has_the_labels_of_its_jflap_moves(self):
        rand = random.Random(5)
        for _ in range(8):
            words = ["".join(rand.choices("AB", k=rand.randrange(4))) for _ in range(36)]
            moves = [("xy", "", ""), *zip(words[0::3], words[1::3], words[2::3])]
            transitions = "".join(
                f"<transition><from>0</from><to>1</to><read>{read}</read><pop>{pop}</pop>"
                f"<push>{push}</push></transition>"
                for read, pop, push in moves
            )
            automaton = self.write(
                "a.jff",
                "<structure><type>pda</type><automaton><state id='0' name='p'><initial/></state>"
                f"<state id='1' name='q'/>{transitions}</automaton></structure>",
            )
            drawn = output("pdftotext", "-raw", self.export(automaton, "main", "a.pdf"), "-")
            labels = ["{},{};{}".format(*(word or "λ" for word in move)) for move in moves]
            self.assertCountEqual(drawn.replace(" ", "").replace("pq", "p q").split(), [*labels, "p", "q"])

        unfolded = pdf_text(self.export(automaton, "main", "a.pdf", "--unfold"))
        self.assertIn("p.2", unfolded)
        self.assertNotIn("λ", unfolded)


class Slides(FigureTest):
    def test_each_page_has_the_word_and_the_stack_so_far(self):
        document = self.write(
            "a.nest",
            "system s { initial p final r  p -> q one: push1(low)  q -> q two: push1(high)"
            " q -> r three: pop1 }\nword w = one:push1(low) two:push1(high) three:pop1",
        )
        options = "--view", "slides", "--system", "s", "--no-states"
        pages = pdf_text(self.export(document, "w", "a.pdf", *options)).split("\f")[:-1]
        counts = [[page.count(word) for word in ("one", "two", "three", "high")] for page in pages]
        self.assertEqual(counts, [[2, 1, 1, 1], [2, 2, 1, 3], [2, 2, 2, 3]])
        part = pdf_text(self.export(document, "w", "b.pdf", *options, "--range", "1..1"))
        self.assertEqual(re.findall(r"Position \d+", part), ["Position 1"])

    def test_a_program_has_its_source_and_its_call_stack(self):
        document = self.write("a.nest", DESCENT)
        path = self.export(document, "c", "a.pdf", "--view", "slides")
        pages = output("pdftotext", "-layout", path, "-").split("\f")[:-1]
        frames = [re.findall(r"(main|down) +line (\d)", page) for page in pages]
        self.assertEqual(frames[:2], [[("main", "2")], [("down", "3"), ("main", "2")]])
        self.assertEqual(frames[-1], [("down", "5")] + 5 * [("down", "4")])
        self.assertIn("3 more frames", pages[-1])
        self.assertTrue(all("emit deepest" in page for page in pages))

    def test_slides_are_pdf(self):
        result = self.execute("export", PAPER, "N1", "--view", "slides", "-o", "a.svg", status=2)
        self.assertIn("only as PDF", result.stderr)


class Programs(FigureTest):
    def test_a_report_keeps_the_columns_of_the_source(self):
        self.execute("check", self.write("a.nest", DESCENT), "--report", "a.pdf", status=1)
        boxes = output("pdftotext", "-bbox", self.folder / "a.pdf", "-")
        left = {word: float(x) for x, word in reversed(re.findall(r'xMin="([\d.]+)".*>(.*)</word>', boxes))}
        self.assertAlmostEqual(left["main()"] - left["proc"], 2.5 * (left["emit"] - left["proc"]), delta=0.1)

    def test_a_program_has_no_diagram(self):
        options = "--view", "system", "-o", "a.pdf"
        result = self.execute("export", self.write("a.nest", DESCENT), "c", *options, status=2)
        self.assertIn("not for a program", result.stderr)


class Output(FigureTest):
    def test_standard_output(self):
        printed = self.execute("export", PAPER, "H1", "-o", "-", "--format", "svg").stdout
        self.assertEqual(printed, self.export(PAPER, "H1", "a.svg").read_text())
        self.assertIn("--format", self.execute("export", PAPER, "H1", "-o", "-", status=2).stderr)
        self.assertFalse((self.folder / "-").exists())

    def test_graphviz_reads_the_names_as_text(self):
        names = (*NAMES, "\\N", "&lt;", "a\\")
        path = self.export(self.write("a.nest", document_with(names)), "s", "a.dot")
        graph = json.loads(output("dot", "-Tjson", path))
        drawn = [op["text"] for node in graph["objects"] for op in node.get("_ldraw_", []) if "text" in op]
        self.assertCountEqual(drawn, [*names, "end"])
        self.assertEqual(len(graph["edges"]), len(names) + 1)


if __name__ == "__main__":
    unittest.main()

"""PDF, SVG and PNG, as other programs see them."""

import os
import re
import resource
import signal
import unittest
from xml.etree import ElementTree

from cli import PAPER, PROGRAMS, ROOT, output, pdf_text
from figures import NAMES, VIEWS, FigureTest, document_with, render


class Figures(FigureTest):
    def test_every_view_is_cropped_and_nothing_touches_the_edge(self):
        for view in VIEWS:
            for extension in "pdf", "svg", "png":
                name = f"{view}.{extension}"
                options = "--view", view, "--highlights", "--dpi", 96
                self.assert_cropped(self.export(PROGRAMS, "leaky_locks", name, *options))

    def test_rows_and_ranges_are_cropped(self):
        for options in ("--wrap", 70), ("--range", "6..13"), ("--range", "0..0", "--no-numbers"):
            for name in "word.pdf", "word.svg":
                self.assert_cropped(self.export(PAPER, "N2", name, *options))

    def test_pdf_and_svg_show_the_same(self):
        pdf = render(self.export(PAPER, "N1", "n1.pdf"))
        svg = render(self.export(PAPER, "N1", "n1.svg"))
        for in_pdf, in_svg in zip(pdf.margins() + pdf[:2], svg.margins() + svg[:2]):
            self.assertAlmostEqual(in_pdf, in_svg, delta=3)

    def test_rows_keep_to_their_width(self):
        for width in 60, 100, 140:
            picture = render(self.export(PAPER, "N2", "n2.svg", "--wrap", width))
            self.assertLessEqual(picture.width * 25.4 / 96, width)
            self.assertGreater(picture.width * 25.4 / 96, width / 2)

    def test_black_and_white_has_dashes_and_no_colour(self):
        coloured = self.export(PAPER, "N1", "coloured.svg")
        plain = self.export(PAPER, "N1", "plain.svg", "--black-and-white", "--view", "timeline")
        self.assertTrue(any(red > 2 * blue + 99 for red, _, blue in render(coloured).colours()))
        self.assertTrue(any(blue > 2 * red + 99 for red, _, blue in render(coloured).colours()))
        self.assertTrue(all(len(set(colour)) == 1 for colour in render(plain).colours()))
        self.assertEqual(coloured.read_text().count("stroke-dasharray"), 0)
        self.assertEqual(plain.read_text().count("stroke-dasharray"), 6)  # N1's order-2 edges

    def test_pdf_has_its_fonts_and_its_text(self):
        path = self.export(PROGRAMS, "leaky_locks", "leaky.pdf")
        self.assertLessEqual({"lock", "throw", "catch", "⇓", "6"}, set(pdf_text(path).split()))
        fonts = output("pdffonts", path).splitlines()[2:]
        self.assertTrue(fonts)
        for font in fonts:
            self.assertRegex(font, "yes +yes +yes")  # embedded, a subset, mapped to Unicode

    def test_names_stay_text(self):
        document = self.write("names.nest", document_with(NAMES))
        for view in "system", "word", "timeline", "nested-tree":
            pdf = pdf_text(self.export(document, "c", "names.pdf", "--view", view))
            svg = ElementTree.parse(self.export(document, "c", "names.svg", "--view", view))
            for name in NAMES:
                self.assertIn(name, pdf, view)
                self.assertIn(name, list(svg.getroot().itertext()), view)
            self.assert_cropped(self.folder / "names.pdf")
            self.assert_cropped(self.folder / "names.svg")

    def test_one_command_redraws_the_figures_of_the_paper(self):
        cli = self.execute("--help").args[0]
        output(ROOT / "docs/paper-figures.sh", self.folder, env={**os.environ, "NESTWORK_CLI": cli})
        for name, last in ("1-N1", 17), ("1-N2", 21), ("2-N3", 15), ("2-N3-encoded", 20):
            numbers = re.findall(r"\d+", pdf_text(self.folder / f"figure-{name}.pdf"))
            self.assertEqual(max(map(int, numbers)), last)
        self.assertIn("⇓", pdf_text(self.folder / "H1.pdf"))
        self.assertIn("⊥", pdf_text(self.folder / "H2.pdf"))


class Limits(FigureTest):
    def long_word(self, pairs):
        return self.write("long.nest", "word w = " + "push2 pop2 " * pairs + "last:nop")

    def test_a_word_too_wide_for_its_format_is_wrapped(self):
        document = self.long_word(600)
        path = self.export(document, "w", "long.pdf")
        (width,) = re.findall(r"Page size: +([\d.]+)", output("pdfinfo", path))
        self.assertTrue(7200 < float(width) <= 14400, width)
        self.assertIn("last", pdf_text(path))
        self.assertIn(">last<", self.export(document, "w", "long.svg").read_text())
        self.assertEqual(self.export(document, "w", "long.png").read_bytes()[1:4], b"PNG")

    def test_a_pdf_too_high_for_a_page_has_several(self):
        path = self.export(self.long_word(600), "w", "long.pdf", "--wrap", 60)
        self.assertRegex(output("pdfinfo", path), r"Pages: +2\n")
        self.assertEqual(pdf_text(path).count("↑"), 600)

    def test_what_cannot_fit_is_refused_and_the_old_file_stays(self):
        document = self.long_word(10000)
        for name, cause in ("old.png", "too large for PNG"), ("old.tex", "too large for TikZ"):
            old = self.write(name, "precious")
            self.assertIn(cause, self.refusal("export", document, "w", "-o", old))
            self.assertEqual(old.read_text(), "precious")

    def test_bad_options_are_named(self):
        for options, cause in (
            (("--range", "3..18"), "no position 18"),
            (("--wrap", 5), "at least 30 mm"),
            (("--dpi", 99999), "resolution"),
            (("--view", "system"), "system"),
        ):
            self.assertIn(cause, self.refusal("export", PAPER, "N1", "-o", "n1.png", *options))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_write_that_fails_halfway_leaves_the_old_file(self):
        def limit_file_size():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

        old = self.write("old.svg", "precious")
        self.refusal("export", PAPER, "N1", "-o", old, preexec_fn=limit_file_size)
        self.assertEqual(old.read_text(), "precious")
        self.assertEqual(list(self.folder.iterdir()), [old])

    def test_links_and_permissions_survive(self):
        old = self.write("old.svg", "old")
        old.chmod(0o664)
        os.link(old, self.folder / "twin.svg")
        (self.folder / "link.svg").symlink_to(old)
        self.assertTrue(self.export(PAPER, "N1", "link.svg").is_symlink())
        self.assertIn("<svg", old.read_text())
        self.assertEqual(old.stat().st_mode & 0o777, 0o664)
        self.assertEqual((self.folder / "twin.svg").read_text(), old.read_text())


class Report(FigureTest):
    def report(self, document, *checks):
        only = [word for check in checks for word in ("--only", check)]
        self.execute("check", document, *only, "--report", "report.pdf")
        self.assertGreater(min(render(self.folder / "report.pdf").margins()), 40)
        return " ".join(output("pdftotext", "-layout", self.folder / "report.pdf", "-").split())

    def test_it_has_systems_formulas_verdicts_and_witnesses(self):
        text = self.report(PROGRAMS, "locks", "leaky_locks")
        self.assertIn("leaky_exceptions", text)
        self.assertIn("top(handler)?", text)
        self.assertIn("locks_released = A(lock ⇒ ⟨↷1⟩unlock)", text)
        self.assertRegex(text, "locks holds .* leaky_locks violated")
        self.assertIn("0 1 2 3 4 5 6", text)
        self.assertIn("culprit", text)
        self.assertNotIn("backtracking", text)

    def test_a_long_witness_is_outlined(self):
        text = self.report(PROGRAMS, "long_run")
        self.assertIn("in outline, then positions 0 to 47 in full", text)
        self.assertIn("20000", text)

    def test_names_stay_text(self):
        text = self.report(self.write("<b>&.nest", document_with(NAMES)))
        for name in *NAMES, "<b>&.nest":
            self.assertIn(name, text)


if __name__ == "__main__":
    unittest.main()

"""The export dialog, the report, and moving about in a scene view."""

import re
import subprocess
from pathlib import Path

from harness import CASES, App, Scenario, containing, main


def pdf_words(path: Path) -> list[str]:
    return subprocess.check_output(["pdftotext", path, "-"], text=True).split()


def preview(app: App, kind: str) -> set[int]:
    return {item.index for item in app.items(app.find(type="NwExportDialog"), kind=kind)}


class Export(Scenario):
    def open_dialog(self, name="N2"):
        app = self.start(self.copy(CASES / "paper.nest"))
        app.click(name)
        app.key("ctrl+e")
        app.wait(lambda: preview(app, "position" if name[0] == "N" else "state"), "the preview")
        return app

    def export_counterexample(self, app, check):
        app.click("Run Checks")
        app.wait(lambda: app.document().checks[check] == "violated")
        app.click(check, inside=app.find(type="NwOutline"))
        app.key("ctrl+e")

    def set_number(self, app, name, number):
        app.click(app.find(name, type="GtkSpinButton").bounds.at(0.15, 0.5))
        app.key("ctrl+a")
        app.type(f"{number}\t")

    def save(self, app, name):
        app.click("Export…", inside=app.find(type="NwExportDialog"))
        app.choose_file(self.home / name)
        return self.home / name

    def test_the_file_is_what_the_preview_shows(self):
        app = self.open_dialog()
        self.assertEqual(preview(app, "position"), set(range(22)))
        app.screenshots("export")

        self.set_number(app, "First position", 11)
        self.set_number(app, "Last position", 15)
        app.wait(lambda: preview(app, "position") == set(range(11, 16)), "the range")
        app.click("Black and White")

        # The extension overrules the format that is selected.
        path = self.save(app, "range.svg")
        app.find("Exported “range.svg”")
        app.wait_gone(type="NwExportDialog")
        numbers = re.findall(r'font-size="11"[^>]*>(\d+)<', path.read_text())
        self.assertEqual(numbers, ["11", "12", "13", "14", "15"])
        self.assertIn("stroke-dasharray", path.read_text())

    def test_options_are_kept(self):
        app = self.open_dialog()
        app.click("TikZ")
        app.click("Whole Document")
        app.hover("Wrap Into Rows")
        self.set_number(app, "Row width in millimetres", 90)
        size = app.find(re.compile(r"[4-8]\d × \d+ mm")).text
        app.screenshot("export-wrapped")
        app.click("Cancel")
        app.wait_gone(type="NwExportDialog")

        app.key("ctrl+e")
        app.find(size)
        path = self.save(app, "rows.tex")
        app.find("Exported “rows.tex”")
        self.assertIn(r"\begin{tikzpicture}", path.read_text())
        self.assertNotIn(r"\documentclass", path.read_text())

    def test_a_long_run_starts_out_as_wide_as_a_page(self):
        app = self.start()
        app.click("A Leaked Lock")
        self.export_counterexample(app, "leak")
        app.find(re.compile(r"1[0-7]\d × \d+ mm"))
        app.click("Wrap Into Rows")
        app.find(re.compile(r"[4-6]\d\d × \d+ mm"))

    def choose(self, app, row, choice):
        app.click(row, inside=app.find(type="NwExportDialog"))
        app.click(choice, inside=app.find(type="GtkPopover"))
        app.wait_gone(type="GtkPopover")

    def test_a_figure_for_a_paper(self):
        app = self.open_dialog()
        self.choose(app, "Typeface", "Paper")
        self.choose(app, "Largest Width", "One Column")
        app.find(re.compile(r"([5-7]\d|8[0-4]) × \d+ mm"))
        app.click("Type Size")
        self.set_number(app, "Type size in points", 60)
        app.find(containing("scaled to"))
        app.screenshot("export-scaled")
        self.set_number(app, "Type size in points", 9)
        app.wait_gone(containing("scaled to"))
        app.screenshot("export-paper")
        path = self.save(app, "paper.pdf")
        app.find("Exported “paper.pdf”")
        self.assertIn("LMRoman", subprocess.check_output(["pdffonts", path], text=True))

    def test_slides(self):
        app = self.start(self.copy(CASES / "programs.nest"))
        self.export_counterexample(app, "leaky_locks")
        self.choose(app, "Figure", "Slides")
        app.find(containing("7 slides"))
        app.screenshot("export-slides")
        path = self.save(app, "slides.pdf")
        app.find("Exported “slides.pdf”")
        self.assertEqual(pdf_words(path).count("Position"), 7)

    def test_only_a_programs_timeline_offers_labels_and_states(self):
        text = "program p { proc main() { emit a } }\nltl f = G !a\ncheck c: p |= f\n"
        app = self.start(self.write("a.nest", text))
        self.export_counterexample(app, "c")
        dialog = app.find(type="NwExportDialog")
        self.assertEqual({"Highlights", "Labels", "States"} & set(app.texts(dialog)), {"Highlights"})
        self.choose(app, "Figure", "Timeline")
        self.assertLessEqual({"Labels", "States"}, set(app.texts(dialog)))

    def test_folds_are_exported_as_shown(self):
        app = self.start(self.copy(CASES / "paper.nest"))
        app.click("N2")
        app.click(app.item("arc", 5), count=2)
        app.item("fold")
        app.key("ctrl+e")
        app.wait(lambda: preview(app, "position") == set(range(22)) - {6, 7}, "the folded word")
        app.click("Unfold Everything")
        app.wait(lambda: preview(app, "position") == set(range(22)), "the whole word")
        app.click("Cancel")

        app.click("Nested Tree")
        app.click(app.item("node", 4), count=2)
        shown = {item.index for item in app.items(kind="node")}
        app.key("ctrl+e")
        folded = app.wait(lambda: preview(app, "node"), "the folded tree")
        self.assertLessEqual(shown, folded)
        app.screenshot("export-folded-tree")
        app.click("Unfold Everything")
        app.wait(lambda: preview(app, "node") > folded, "the whole tree")

    def test_copying(self):
        app = self.open_dialog("H2")
        app.click("Copy TikZ")
        app.find("TikZ source copied")
        self.assertIn(rb"(state2)", app.clipboard())
        app.click("Copy Image")
        app.find("Image copied")
        self.assertEqual(app.clipboard("image/png")[1:4], b"PNG")

    def test_a_figure_too_large_cannot_be_exported(self):
        app = self.start(self.write("long.nest", "word long = " + "push2 pop2 " * 4000))
        app.click("long")
        app.key("ctrl+e")
        app.click("TikZ")
        app.find(containing("too large for TikZ"))
        app.find("Save the figure to a file", sensitive=False)
        app.screenshot("export-too-large")
        self.set_number(app, "Last position", 40)
        app.find("Save the figure to a file", sensitive=True)

    def test_the_preview_zooms_about_the_pointer_and_pans(self):
        app = self.open_dialog()
        dialog = app.find(type="NwExportDialog")

        def place(position):
            return app.item("position", position, inside=dialog, text=str(position)).centre

        (x, y), distance = place(10), place(11)[0] - place(10)[0]
        app.scroll((x, y), -3, hold="ctrl")
        self.assertAlmostEqual(place(10)[0], x, delta=3)
        self.assertAlmostEqual(place(11)[0] - x, distance * 1.25**3, delta=4)

        app.drag((x, y + 150), (x - 90, y + 150))
        self.assertAlmostEqual(place(10)[0], x - 90, delta=3)
        app.key("f")
        self.assertAlmostEqual(place(10)[0], x, delta=3)
        app.click("Zoom In", inside=dialog)
        self.assertGreater(place(11)[0] - place(10)[0], distance + 4)

    def test_the_report(self):
        app = self.start(self.copy(CASES / "programs.nest"))
        app.click("Run Checks")
        app.wait(lambda: app.document().checks["leaky_locks"] == "violated")
        app.click("Main Menu")
        app.click(containing("Report"))
        app.choose_file(self.home / "report.pdf")
        app.find("Exported “report.pdf”")
        words = set(pdf_words(self.home / "report.pdf"))
        self.assertLessEqual({"programs.nest", "leaky_locks", "culprit", "throw"}, words)


if __name__ == "__main__":
    main()

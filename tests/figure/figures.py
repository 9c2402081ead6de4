"""Exporting figures with nestwork-cli, and reading them back with other programs."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from cli import CliTest, output

VIEWS = "system", "word", "timeline", "split-tree", "stt", "nested-tree"

# The first five are the classics. Between them they have all of ASCII's punctuation.
NAMES = (
    "a_b",
    "<x&y>",
    "50%",
    "\\end",
    "é",
    "#{$}~^",
    'a--b"|',
    "]]>[!?]",
    "(*+,./:;=@)",
    "Привет",
    "λόγος",
    "Łódź",
)


def quote(name: str) -> str:
    return '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'


def document_with(names: tuple[str, ...]) -> str:
    """A system `s` and a check `c`, in which each name is a state, a label and a symbol."""
    quoted = [quote(name) for name in names]
    steps = [f"{q} -> {r} {q}: push1({q})" for q, r in zip(quoted, quoted[1:] + ["end"])]
    return "\n".join(
        [f"system s {{ initial {quoted[0]} final end", *steps, "}"]
        + [f"pdl p = A(!{quoted[0]})", "check c: s |= p bound 1 expect violated"]
    )


class Picture(NamedTuple):
    """Pixels, three bytes each."""

    width: int
    height: int
    data: bytes

    def margins(self) -> tuple[int, int, int, int]:
        """The blank pixels at the left, top, right and bottom."""
        stride = 3 * self.width
        rows = [self.data[y * stride : (y + 1) * stride] for y in range(self.height)]
        inked = [y for y, row in enumerate(rows) if row.strip(b"\xff")]
        left = min(stride - len(row.lstrip(b"\xff")) for row in rows) // 3
        right = min(stride - len(row.rstrip(b"\xff")) for row in rows) // 3
        return left, inked[0], right, self.height - 1 - inked[-1]

    def colours(self) -> set[tuple[int, int, int]]:
        return set(zip(self.data[0::3], self.data[1::3], self.data[2::3]))


def render(path: Path) -> Picture:
    """At 96 pixels to the inch, or as they are for a PNG."""
    if path.suffix == ".pdf":
        command = ["pdftoppm", "-r", "96", "-singlefile", str(path)]
    else:
        if path.suffix == ".svg":
            output("rsvg-convert", "-b", "white", "-o", f"{path}.png", path)
            path = Path(f"{path}.png")
        command = ["convert", str(path), "-depth", "8", "-strip", "ppm:-"]
    _, size, _, data = subprocess.check_output(command).split(b"\n", 3)
    width, height = map(int, size.split())
    return Picture(width, height, data)


class FigureTest(CliTest):
    def export(self, document: Path, name: str, file_name: str, *options: object) -> Path:
        self.execute("export", document, name, "-o", file_name, *options)
        return self.folder / file_name

    def require_tex(self, file_name: str = "tikz.sty") -> None:
        search = ["kpsewhich", file_name]
        if not shutil.which("pdflatex") or subprocess.run(search, capture_output=True).returncode:
            self.assertNotEqual(os.environ.get("CI"), "true", f"TeX or {file_name} is not installed")
            self.skipTest(f"TeX or {file_name} is not installed")

    def compile(self, source: Path, program: str = "pdflatex") -> Path:
        log = output(
            program, "-interaction=nonstopmode", "-halt-on-error", source.name, cwd=self.folder
        )
        self.assertNotIn("Missing character", source.with_suffix(".log").read_text("latin-1"), log)
        return source.with_suffix(".pdf")

    def assert_cropped(self, path: Path, most: int = 14) -> None:
        margins = render(path).margins()
        self.assertTrue(all(2 <= margin <= most for margin in margins), f"{path.name}: {margins}")

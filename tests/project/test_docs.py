"""The documents, commands and links that the README and docs/ show all work.

A block marked `nest` is a whole document whose checks pass. `nest continued` goes on from the
page's previous one, and `nest file=NAME` is also saved for later commands. In a block marked
`console`, the lines after each `$ command` must be among its output, in order; … matches anything.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from cli import CLI, ROOT, CliTest, output

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page: Path) -> list[tuple[list[str], str]]:
    """The words that mark each block, and its text."""
    found = re.findall(r"(?ms)^ *```([^\n]*)\n(.*?)^ *```$", page.read_text())
    return [(marks.split(), text) for marks, text in found]


def is_among(shown: str, printed: str) -> bool:
    lines = iter(printed.splitlines())
    patterns = [".*".join(map(re.escape, line.strip().split("…"))) for line in shown.splitlines()]
    return all(
        any(re.fullmatch(pattern, line.strip()) for line in lines)
        for pattern in patterns
        if pattern not in ("", ".*")
    )


class Docs(CliTest):
    def run_console(self, text: str, folder: Path) -> None:
        for command, shown in re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text):
            process = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=folder,
                env={**os.environ, "PATH": f"{CLI.parent}:{os.environ['PATH']}"},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
            )
            report = f"$ {command}\n{process.stdout}"
            self.assertIn(process.returncode, range(4) if shown.strip() else [0], report)
            self.assertTrue(is_among(shown, process.stdout), report)

    def run_page(self, page: Path, folder: Path) -> None:
        for name in "data", "docs", "tests":
            (folder / name).symlink_to(ROOT / name)

        document = ""
        for marks, text in blocks(page):
            if marks[:1] == ["console"]:
                self.run_console(text, folder)
            elif marks[:1] == ["nest"]:
                document = document + text if "continued" in marks else text
                warnings = self.execute("check", "-", input=document).stderr
                self.assertRegex(warnings, r"\A(.*no checks\n)?\Z")
                for mark in marks:
                    if mark.startswith("file="):
                        (folder / mark.removeprefix("file=")).write_text(document)

    def test_documents_and_commands(self):
        for page in PAGES:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as folder:
                self.run_page(page, Path(folder))

    def test_links(self):
        for page in PAGES:
            prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text())
            links = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
            self.assertEqual([link for link in links if not (page.parent / link).exists()], [], page)

    def test_the_readme_leads_to_every_page(self):
        readme = PAGES[0].read_text()
        self.assertEqual([p.name for p in PAGES[1:] if f"(docs/{p.name})" not in readme], [])

    def test_dev_has_the_commands_that_are_named(self):
        known = set(re.findall(r"(?m)^  (\w+)", output(ROOT / "dev", "--help")))
        for page in PAGES:
            self.assertLessEqual(set(re.findall(r"\./dev (\w+)", page.read_text())), known, page)


if __name__ == "__main__":
    unittest.main()

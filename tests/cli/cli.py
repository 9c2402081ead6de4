"""Running nestwork-cli as a user or a script does."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUILD = Path(os.environ.get("NESTWORK_BUILD", ROOT / "build")).resolve()
CLI = BUILD / "src/cli/nestwork-cli"

CONTRACT = HERE / "contract.nest"
PAPER = ROOT / "tests/cases/paper.nest"
PROGRAMS = ROOT / "tests/cases/programs.nest"
PROCEDURES = ROOT / "tests/cases/procedures.nest"
HARD = ROOT / "tests/cases/hard.nest"


def command_line(*arguments: object) -> list[str]:
    return [str(word) for word in (CLI, *arguments)]


def output(*command: Any, **options: Any) -> str:
    """Both streams of a command that must succeed."""
    process = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", **options
    )
    assert process.returncode == 0, process.stdout
    return str(process.stdout)


def pdf_text(path: Path) -> str:
    return output("pdftotext", path, "-")


class CliTest(unittest.TestCase):
    """Each test runs in an empty folder."""

    maxDiff = None

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def execute(
        self, *arguments: object, status: int = 0, **options: Any
    ) -> "subprocess.CompletedProcess[str]":
        """Options are those of subprocess.run()."""
        options = {"stdout": subprocess.PIPE, "input": "", "cwd": self.folder, **options}
        process = subprocess.run(
            command_line(*arguments), stderr=subprocess.PIPE, encoding="utf-8", **options
        )
        self.assertEqual(process.returncode, status, process.stderr)
        self.assertNotIn("Sanitizer", process.stderr)
        return process

    def text(self, *arguments: object, **options: Any) -> str:
        return self.execute(*arguments, **options).stdout

    def json(self, *arguments: object, **options: Any) -> Any:
        return json.loads(self.text(*arguments, "--json", **options))

    def results(self, document: str) -> Any:
        """Those of its checks, whatever their verdicts."""
        command = command_line("check", "-", "--json")
        process = subprocess.run(command, input=document, capture_output=True, encoding="utf-8")
        self.assertIn(process.returncode, (0, 1, 3), process.stderr + document)
        self.assertNotIn("Sanitizer", process.stderr)
        return json.loads(process.stdout)

    def commands(self) -> list[str]:
        names = re.findall(r"(?m)^  ([a-z-]+)  +[A-Z]", self.text("--help"))
        self.assertIn("check", names)
        return names

    def refusal(self, *arguments: object, **options: Any) -> str:
        process = self.execute(*arguments, status=2, **options)
        self.assertFalse(process.stdout)
        return process.stderr

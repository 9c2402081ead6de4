"""Checks side by side, and what ends them early."""

import json
import os
import pty
import re
import signal
import subprocess
import unittest

from cli import HARD, PAPER, PROGRAMS, CliTest, command_line

# No machine finishes this.
ENDLESS = "check endless: sat ill_nested2 bound 9\n"


class Jobs(CliTest):
    def test_results_do_not_depend_on_the_number_of_threads(self):
        for path in PAPER, PROGRAMS:
            alone, together = (
                [{**result, "seconds": 0} for result in self.json("check", path, "--jobs", jobs)]
                for jobs in (1, 5)
            )
            names = re.findall(r"^check (\w+)", path.read_text(), re.MULTILINE)
            self.assertEqual([result["name"] for result in together], names)
            self.assertEqual(together, alone)


class EarlyEnds(CliTest):
    def document(self, checks: str) -> str:
        definitions = re.sub(r"^check .*\n", "", HARD.read_text(), flags=re.MULTILINE)
        return str(self.write("hard.nest", definitions + "pdl anything = E true\n" + checks))

    def test_a_limit_gives_unknown(self):
        path = self.document(ENDLESS)
        for option, value, reason in ("--timeout", 0.2, "timeout"), ("--memory", 2, "memory"):
            with self.subTest(option):
                [result] = self.json("check", path, option, value, status=3)
                self.assertEqual((result["verdict"], result["reason"]), ("unknown", reason))
                self.assertEqual((result["witness"], result["complete"]), (None, False))

    def test_a_failure_outweighs_an_unknown(self):
        path = self.document(ENDLESS + "check wrong: sat anything bound 0 expect unsatisfiable")
        text = self.text("check", path, "--timeout", 2, status=1)
        self.assertIn("endless: unknown: the time limit of 2 s was reached", text)
        self.assertIn("Passed: 0. Failed: 1. Unknown: 1.", text)

    def test_the_least_bound_says_how_far_it_got(self):
        text = self.text("check", self.document(ENDLESS), "--least-bound", "--memory", 8, status=3)
        self.assertRegex(text, r"There is no witness up to bound \d; bound \d was not decided")

    def test_progress_shows_on_a_terminal_and_ctrl_c_gives_unknown(self):
        path = self.document(ENDLESS + ENDLESS.replace("endless", "waiting"))
        terminal, theirs = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen(
            command_line("check", path, "--json", "--jobs", 1),
            stdout=subprocess.PIPE,
            stderr=theirs,
            env={**os.environ, "TERM": "xterm"},
        ) as process:
            os.close(theirs)
            shown = b""
            while b"[0/2] endless, bound 9: " not in shown:
                shown += os.read(terminal, 1024)
            process.send_signal(signal.SIGINT)
            results = json.loads(process.communicate()[0])

        self.assertEqual(process.returncode, 3)
        self.assertEqual([(r["verdict"], r["reason"]) for r in results], 2 * [("unknown", "cancelled")])

    def test_a_closed_pipe_ends_the_checks_quietly(self):
        path = self.document("check quick: sat anything bound 0\n" + ENDLESS)
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        process = self.execute("check", path, stdout=writer, status=-signal.SIGPIPE)
        self.assertEqual(process.stderr, "")


if __name__ == "__main__":
    unittest.main()

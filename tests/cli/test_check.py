"""The command `check`: its words, its exit status and its options."""

import json
import re
import unittest

from cli import CONTRACT, PROGRAMS, CliTest, pdf_text

ONCE = """
system s { initial a final c  a -> b call: push1(x)  b -> c ret: pop1 }
pdl good = A(call => <topop1>ret)
pdl bad = A(!ret)
"""

COPIES = """
system s { initial p final q  p -> q push1(x)  q -> r push2  r -> t a: pop1  t -> q pop2 }
pdl back = A(a => loop(topush1 . topop1))
"""


class Status(CliTest):
    def test_it_follows_verdicts_and_expectations(self):
        for checks, status in [
            ("check c: s |= good bound 1", 0),
            ("check c: s |= bad bound 1", 1),
            ("check c: s |= bad bound 1 expect violated", 0),
            ("check c: s |= good bound 1 expect violated", 1),
            ("check c: nonempty s bound 1", 0),
            ("check c: nonempty s bound 0", 0),
            ("check c: nonempty s bound 0 expect nonempty", 1),
            ("check c: s |= bad bound 1 check d: s |= good bound 1", 1),
        ]:
            with self.subTest(checks):
                self.execute("check", "-", input=ONCE + checks, status=status)

    def test_a_document_without_checks_is_pointed_out(self):
        process = self.execute("check", "-", "--json", input=ONCE)
        self.assertEqual(process.stdout, "[]\n")
        self.assertIn("no checks", process.stderr)


class Wording(CliTest):
    def test_a_complete_verdict(self):
        self.assertEqual(
            self.text("check", "-", input=ONCE + "check c: s |= good bound 1"),
            "c: holds for all runs\n",
        )

    def test_a_bound_that_cuts_runs_off(self):
        lines = self.text("check", "-", input=COPIES + "check c: s |= back bound 2").splitlines()
        self.assertEqual(
            lines[0], "c: holds for all runs in which no symbol is popped more than 2 times"
        )
        self.assertIn("The bound cut some runs off", lines[1])

    def test_a_bound_that_the_proof_makes_needless(self):
        [result] = self.json("check", PROGRAMS, "--only", "inspection_2", "--bound", "20")
        self.assertEqual((result["verdict"], result["complete"]), ("holds", True))

    def test_prefixes(self):
        document = ONCE + "ltl t = G (ret => O call)  check c: s |= t prefixes"
        self.assertEqual(
            self.text("check", "-", input=document), "c: holds for all runs, finished or not\n"
        )
        self.assertEqual(self.json("check", "-", input=document)[0]["runs"], "prefixes")

    def test_what_is_known_at_a_limit(self):
        document = COPIES + "check c: s |= back memory 1"
        text = " ".join(self.text("check", "-", input=document, status=3).split())
        [result] = self.json("check", "-", input=document, status=3)
        self.assertIn(f"It holds up to bound {result['holds_up_to']}.", text)
        self.assertIn("does not go through “loop(topush1 . topop1)”", text)
        self.assertEqual(result["obstacle"], "loop(topush1 . topop1)")
        self.assertEqual((result["verdict"], result["complete"]), ("unknown", False))

    def test_a_premise_that_is_never_met(self):
        document = ONCE + "pdl t = A(cal => <topop1>ret)  check c: s |= t bound 2"
        process = self.execute("check", "-", "--json", input=document)
        [result] = json.loads(process.stdout)
        self.assertEqual((result["verdict"], result["vacuous"]), ("holds", False))
        self.assertEqual(result["unmet_premise"], "cal")
        self.assertIn(
            "holds, but only because no run within bound 2 meets the premise “cal”",
            self.execute("check", "-", input=document).stdout,
        )

    def test_inputs_are_checks_and_can_be_tried_on_another_system(self):
        tests = self.write(
            "tests.nest",
            """system sat { initial p final p  p -> q a: push1(k)  q -> p b: pop1 }
               check empty: sat accepts "" expect accepted
               check twice: sat accepts "abab" expect accepted
               check open: sat accepts "a b a" expect rejected""",
        )
        for options in "", "--bound=0", "--least-bound":
            results = self.json("check", tests, *options.split())
            self.assertEqual([r["verdict"] for r in results], ["accepted", "accepted", "rejected"])
            self.assertEqual([r["length"] for r in results], [None, 4, None])

        pupil = "system mine { initial p final p, q  p -> q a: nop  q -> p b: nop }"
        text = self.text("check", "-", "--inputs", tests, input=pupil, status=1)
        self.assertIn("open: accepted: an accepting run reads “a b a”", text)
        self.assertIn("Passed: 2. Failed: 1.", text)
        self.assertIn("no test inputs", self.refusal("check", tests, "--inputs", CONTRACT))
        bounded = self.write("b.nest", pupil + ' check c: mine accepts "a" bound 1')
        self.assertIn("takes no “bound”", self.refusal("check", bounded))

    def test_a_vacuous_verdict(self):
        text = self.text("check", CONTRACT, "--only", "vacuous")
        self.assertIn("holds, but only vacuously", text)
        self.assertIn("no accepting run within bound 1", text)

    def test_a_missed_expectation_shows_the_run(self):
        self.assertEqual(
            self.text("check", "-", input=ONCE + "check c: s |= bad bound 1 expect holds", status=1),
            "c: violated by a run of 2 events\n"
            "    The expected verdict was “holds”.\n"
            "    0  a -> b  call: push1(x)  nest1 → 1\n"
            "    1  b -> c  ret: pop1       nest1 ← 0\n",
        )

    def test_a_long_witness_is_cut_short_only_for_people(self):
        self.assertIn("(24548 events are not shown)", self.text("check", PROGRAMS, "--only=long_run"))
        [result] = self.json("check", PROGRAMS, "--only=long_run")
        self.assertEqual((len(result["witness"]), len(result["states"])), (24572, 24573))


class Options(CliTest):
    def test_explain_keeps_the_inside_of_caller_to_itself(self):
        document = """program p { proc main() { f() }  proc f() { emit a } }
            ltl by_nobody = G (a => !<caller>@main)
            check c: p |= by_nobody expect violated"""
        text = self.execute("check", "-", "--explain", input=document).stdout
        self.assertIn("@main holds at 0", text)
        self.assertRegex(text, r"A path of 1 step leads to position 0.\n +2 caller 0\n")
        self.assertNotIn("unwind", text)

    def test_explain_lands_on_the_lock(self):
        for name in "leaky_locks", "leaky_locks_mso":
            with self.subTest(name):
                text = self.text("check", PROGRAMS, "--only", name, "--explain")
                self.assertRegex(text, r"lock: push1\(held\) .*◀ here")

    def test_least_bound(self):
        arguments = "check", PROGRAMS, "--only", "exits_once_2", "--least-bound"
        self.assertIn("The least bound with a witness is 2.", self.text(*arguments))
        [result] = self.json("check", CONTRACT, "--only", "c_empty", "--least-bound")
        self.assertEqual((result["verdict"], result["bound"]), ("nonempty", 2))
        text = self.text("check", CONTRACT, "--only", "c_holds", "--least-bound")
        self.assertIn("There is no witness at any bound.", text)

    def test_bound_replaces_that_of_the_check(self):
        [result] = self.json("check", CONTRACT, "--only", "vacuous", "--bound", 2, status=1)
        self.assertEqual((result["verdict"], result["bound"]), ("violated", 2))

    def test_stats_has_the_phases(self):
        [result] = self.json("check", PROGRAMS, "--only", "locks", "--stats")
        self.assertGreater(result["peak_memory"], 0)
        self.assertGreater(max(phase["size"] for phase in result["phases"]), 0)
        self.assertRegex(self.text("check", CONTRACT, "--stats"), r"Phase +Size +Seconds")

    def test_report_names_each_check(self):
        self.execute("check", CONTRACT, "--report", "report.pdf")
        text = pdf_text(self.folder / "report.pdf")
        for name in re.findall(r"^check (\w+)", CONTRACT.read_text(), re.MULTILINE):
            self.assertIn(name, text)


if __name__ == "__main__":
    unittest.main()

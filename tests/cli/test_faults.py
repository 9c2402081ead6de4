"""Bad usage, bad input and a bad disk each get a message that names the cause."""

import os
import resource
import unittest

from cli import CONTRACT, CliTest


class Usage(CliTest):
    def test_each_mistake_is_named(self):
        mistakes: list[tuple[list[object], str]] = [
            ([], "no command was given"),
            (["chek"], "“chek” is not a command; there are: check, "),
            (["check"], "too few arguments; expected FILE"),
            (["check", CONTRACT, "more"], "unexpected argument “more”"),
            (["check", CONTRACT, "--fast"], "--fast"),
            (["check", CONTRACT, "--jobs=0"], "--jobs takes a whole number from 1"),
            (["check", CONTRACT, "--timeout=1,5"], "--timeout takes a number"),
            (["check", CONTRACT, "--timeout=nan"], "--timeout takes a number"),
            (["check", CONTRACT, "--memory=-1"], "--memory takes a whole number"),
            (["check", CONTRACT, "--bound=1", "--least-bound"], "exclude each other"),
            (["check", CONTRACT, "--report=a.svg"], "must end in .pdf"),
            (["check", CONTRACT, "--only=run"], "no check named “run”; it has: c_holds, "),
            (["check", "absent.nest"], "cannot read “absent.nest”: No such file"),
            (["check", "."], "Is a directory"),
            (["nestify", "nop", "--view=stt"], "-o figure.pdf"),
            (["nestify", ""], "at least one event"),
            (["nestify", CONTRACT], "the name of a word must follow"),
            (["nestify", CONTRACT, "walk"], "no word or check named “walk”; it has: run, "),
            (["nestify", CONTRACT, "c_holds"], "has no witness"),
            (["eval", CONTRACT, "run", "ret", "--explain"], "--explain-at for node formulas"),
            (["eval", CONTRACT, "run", "ret", "--explain-at=5"], "no position 5"),
            (["accepts", CONTRACT, "twice"], "either a word or --letters"),
            (["accepts", CONTRACT, "run", "run"], "no system named “run”; it has: twice"),
            (["accepts", CONTRACT, "twice", "--letters=a,,b"], "empty letter"),
            (["derive", CONTRACT, "run", "--arc=0,3"], "no arc from 0 to 3"),
            (["derive", CONTRACT, "run", "--arc=0,99"], "no arc from 0 to 99"),
            (["import", CONTRACT], "a Nestwork document already"),
            (["export", CONTRACT, "run"], "-o figure.pdf"),
            (["export", CONTRACT, "twice", "--view=stt", "-o", "a.pdf"], "not for a system"),
            (["export", CONTRACT, "run", "-o", "a.pdf", "--range=3..1"], "increasing positions"),
            (["export", CONTRACT, "stuck", "-o", "a.pdf", "--system=twice"], "no run of “twice”"),
        ]
        for arguments, message in mistakes:
            with self.subTest(arguments):
                self.assertIn(message, self.refusal(*arguments))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_each_command_has_help(self):
        for command in self.commands():
            self.assertIn(f"nestwork-cli {command} [OPTION…]", self.text(command, "--help"))
        self.assertEqual(self.text("help", "eval"), self.text("eval", "-h"))


class Input(CliTest):
    def test_a_fault_in_a_file_has_its_place_and_a_caret(self):
        self.write("bad.nest", "nestwork 1\nword w = push2 psuh2\n")
        first, line, caret = self.refusal("check", "bad.nest").splitlines()[:3]
        self.assertRegex(first, r"^bad\.nest:2:16: error: ")
        self.assertEqual(line.index("psuh2"), caret.index("^"))

    def test_a_fault_in_an_argument_has_its_place(self):
        self.assertRegex(self.refusal("nestify", "push2 pop1"), r"^<word>:1:7: error: .*position 1")
        self.assertRegex(self.refusal("eval", CONTRACT, "run", "A(a &)"), r"^<formula>:1:6: error")

    def test_an_endless_file_is_refused(self):
        self.assertIn("MiB", self.refusal("check", "/dev/zero"))

    def test_a_mistyped_formula_name_is_pointed_out(self):
        self.assertIn("“poped” is neither", self.execute("eval", CONTRACT, "run", "poped").stderr)

    def test_names_are_utf8_in_the_c_locale_and_with_decomposed_accents(self):
        path = self.write("é.nest", "word été = é:nop")
        environment = {**os.environ, "LC_ALL": "C"}
        answer = self.json("eval", path, "e\u0301te\u0301", "é", env=environment)
        self.assertEqual(answer, {"positions": [0]})

    def test_bytes_that_are_no_text_do_not_crash(self):
        junk = os.fsdecode(b"\xff\xfe\xfd")
        commands: list[list[object]] = [[], ["check"], ["nestify"], ["nestify", CONTRACT]]
        for arguments in commands:
            self.assertIn("error", self.refusal(*arguments, junk))


def allow_only_tiny_files() -> None:
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))


class Disk(CliTest):
    def test_a_full_disk_under_standard_output(self):
        with open("/dev/full", "w", encoding="utf-8") as full:
            for arguments in ["check", str(CONTRACT)], ["nestify", "nop", "--json"], ["check", "--help"]:
                self.assertIn("No space left on device", self.refusal(*arguments, stdout=full))

    def test_a_failed_export_leaves_the_old_file(self):
        old = self.write("figure.svg", "old")
        message = self.refusal("nestify", "nop", "-o", old, preexec_fn=allow_only_tiny_files)
        self.assertIn("too large", message)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["old"])

    def test_a_missing_folder(self):
        self.assertIn("figure.pdf” cannot be written. The folder does not exist.",
                      self.refusal("nestify", "nop", "-o", "absent/figure.pdf"))


if __name__ == "__main__":
    unittest.main()

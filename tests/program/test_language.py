"""Programs on the command line: their verdicts, their witnesses and their faults."""

import re
import unittest

from cli import PROCEDURES, CliTest, pdf_text

BANK = PROCEDURES.read_text(encoding="utf-8").split("check b1")[0]


def in_main(code, others=""):
    return f"program p {{\n{others}\nproc main() {{\n{code}\n}}\n}}\n"


class Verdicts(CliTest):
    def test_the_cases_are_decided_for_all_runs(self):
        results = self.json("check", PROCEDURES)
        self.assertEqual(len(results), 16)
        self.assertTrue(all(result["complete"] for result in results))
        self.assertEqual([result["name"] for result in results if result["vacuous"]], ["d2"])

    def test_only_an_invariant_counts_prefixes(self):
        runs = {each["name"]: each["runs"] for each in self.json("check", PROCEDURES)}
        self.assertEqual(
            [runs[name] for name in ["b1", "b2", "d1", "d2", "f1"]],
            ["prefixes", "ended", "prefixes", "ended", "ended"],
        )

    def test_runs_that_end_are_named_and_missed(self):
        self.assertIn("for all runs that end", self.text("check", PROCEDURES, "--only", "b2"))
        self.assertIn("No run of the program ends", self.text("check", PROCEDURES, "--only", "d2"))

    def test_every_logic_has_the_atoms(self):
        sentences = {
            "pdl f = A(call & @withdraw => {locked})": "holds",
            "pdl f = A({balance != 3})": "violated",
            "pdl f = E(<({{locked}}? . next)^+>{withdraw.amount == 2}) | A(!try)": "holds",
            "mso f = forall x. @withdraw(x) => {locked}(x)": "holds",
            "mso f = forall x. {balance > 3}(x)": "violated",
        }
        for sentence, verdict in sentences.items():
            with self.subTest(sentence):
                (result,) = self.results(f"{BANK}{sentence}\ncheck c: bank |= f bound 3")
                self.assertEqual(result["verdict"], verdict)

    def test_translations_keep_the_verdicts(self):
        document = self.text("eliminate-collapse", PROCEDURES)
        self.execute("check", "-", input=document)

    def test_an_invariant_in_mso_still_counts_prefixes(self):
        text = in_main("while true { emit a }") + "ltl f = G !a check c: p |= f"
        (result,) = self.results(self.text("to-mso", "-", input=text))
        self.assertEqual((result["verdict"], result["runs"]), ("violated", "prefixes"))

    def test_arithmetic_is_exact_until_it_is_stored(self):
        code = """
            var x: u32 = 0xffffffff  var y: i32 = -2147483648  var b: bool = 2  var u: u1 = 2
            assert x * x * x / x / x == x && y / -1 == 2147483648 && i32(y / -1) == y
            assert -7 / 2 == -3 && -7 % 2 == -1 && 7 % -2 == 1 && b + b == 2 && u == 0
            assert 1 + 2 * 3 == 7 && !0 + 1 == 2 && (1 | 0 & 0) && 3 > 2 > 1 == 0"""
        (result,) = self.results(in_main(code) + "ltl f = G !fail check c: p |= f")
        self.assertEqual((result["verdict"], result["vacuous"]), ("holds", False))

    def test_one_place_supplies_callbacks_of_two_types(self):
        others = """
            proc both(f: proc(), g: proc(u2)) { other(g, f)  f() }
            proc other(g: proc(u2), f: proc()) { g(1) }"""
        code = "both(fun () { emit a }, fun (x: u2) { assert x == 1 })"
        (result,) = self.results(in_main(code, others) + "ltl f = F a & G !fail check c: p |= f")
        self.assertEqual((result["verdict"], result["vacuous"]), ("holds", False))

    def test_dead_variables_cost_nothing(self):
        code = "var x: u32 = *  var n: u32  while * { n = n + x  x = next(x) }"
        text = in_main(code, "proc next(v: u32): u32 { return v * 3 }")
        self.assertLess(self.text("compile", "-", "p", input=text).count("->"), 20)

    def test_a_program_stands_for_its_system(self):
        text = in_main("if * { emit a }")
        for letters, is_accepted in [("call,a,ret", True), ("call,ret", True), ("call,a", False)]:
            answer = self.json("accepts", "-", "p", "--letters", letters, input=text)
            self.assertEqual(answer["accepted"], is_accepted)
        self.assertIn("main_4", self.text("export", "-", "p", "-o", "-", "--format=dot", input=text))

    def test_too_many_states_name_their_variables(self):
        code = "var few: u1 = *  var many: u32 = *  emit a  assert many > few"
        text = in_main(code) + "ltl f = G !fail check c: p |= f"
        self.assertRegex(self.text("check", "-", input=text, status=3), r"unknown: .*main\.many")

    def test_code_that_no_run_reaches_is_pointed_out(self):
        text = in_main("var x: u2 = *\nif x > 3 {\nemit a }") + "ltl f = G !a check c: p |= f"
        self.assertIn("No run reaches some code on line 6.", self.text("check", "-", input=text))

    def test_the_words_of_programs_stay_names_in_format_1(self):
        text = "system program { initial a final b a -> b proc: nop } check c: nonempty program"
        self.assertEqual(self.results(text)[0]["verdict"], "nonempty")


class Witnesses(CliTest):
    def test_steps_have_lines_and_values(self):
        (result,) = self.json("check", PROCEDURES, "--only", "b3")
        steps = [(each["label"], each["procedure"], each["line"]) for each in result["steps"]]
        self.assertEqual(
            steps[:6],
            [("call", "main", 7), ("call", "with_lock", 8), ("assign", "with_lock", 9)]
            + [("try", "with_lock", 10), ("call", None, 7), ("call", "withdraw", 13)],
        )
        self.assertEqual(steps[-1][:2], ("uncaught", None))
        self.assertEqual(result["steps"][5]["values"], {"balance": 5, "locked": True, "amount": 2})

    def test_the_trace_is_indented(self):
        text = self.text("check", PROCEDURES, "--only", "b3")
        self.assertRegex(text, r"line 13 {8}call withdraw\(2\)\n.*line 15 {10}assign balance = 3\n")

    def test_forgotten_values_are_shown(self):
        others = 'var "a\\"b": i2[2]  proc set(inout v: i2) { v = -1 }'
        text = in_main('set("a\\"b"[1])  emit a', others) + "ltl f = G !a check c: p |= f"
        self.assertEqual(self.results(text)[0]["steps"][-1]["values"], {'a"b': [0, -1]})
        self.assertRegex(self.text("check", "-", input=text, status=1), r' a +a"b = \[0, -1\]')

    def test_figures_and_the_report_are_in_the_same_terms(self):
        for view, shown, hidden in [
            ("word", "withdraw(2)", "seek"),
            ("timeline", "seek", "withdraw(2)"),
            ("slides", "balance = balance", "seek"),
        ]:
            with self.subTest(view):
                self.execute("export", PROCEDURES, "b3", "--view", view, "-o", "run.pdf")
                self.assertIn(shown, pdf_text(self.folder / "run.pdf"))
                self.assertNotIn(hidden, pdf_text(self.folder / "run.pdf"))
        self.refusal("export", PROCEDURES, "b3", "--view", "system", "-o", "run.pdf")

        self.execute("check", PROCEDURES, "--only", "b3", "--report", "report.pdf")
        self.assertRegex(pdf_text(self.folder / "report.pdf"), r"(?s)13\s+proc withdraw.*withdraw\(2\)")

    def test_another_formula_can_be_evaluated_on_one(self):
        answer = self.json("eval", PROCEDURES, "b3", "throw & {withdraw.amount > balance}")
        self.assertEqual(len(answer["positions"]), 1)
        self.assertIn("did you mean “balance”", self.refusal("eval", PROCEDURES, "b3", "{balanse}"))


class Faults(CliTest):
    def faults(self, text):
        return re.findall(r"(?m):(\d+):(\d+): error: (.*)", self.refusal("check", "-", input=text))

    def test_each_has_its_place_and_its_cause(self):
        others = """var a: u2[2] proc f(x: u2, inout y: u2) {} proc each(g: proc(u2)) { g(1) }"""
        for code, column, words in [
            ("var count: u2  cuont = 1", 16, "did you mean “count”"),
            ("y = 1", 1, "no variable “y”"),
            ("launch()", 1, "no procedure “launch”"),
            ("f(1)", 1, "takes 2 arguments, not 1"),
            ("f(1, 2)", 6, "takes a variable"),
            ("f(a, a[0])", 3, "is an array"),
            ("a = 1", 5, "single value"),
            ("a[0] = f(1, a[1])", 8, "returns no value"),
            ("if a[0] = 1 { }", 9, "write “==”"),
            ("a[0] += 1", 6, "x = x + 1"),
            ("if a[0] emit b", 9, "always has braces"),
            ("whiel true { }", 1, "did you mean “while”"),
            ("var x: u33", 8, "expected a type"),
            ("var x: u2  var x: u2", 16, "already declared"),
            ("var x: u2  each(fun (v: u2) { x = v })", 31, "undecidable"),
            ("var x: u2  each(fun (v: u2) { f(v, x) })", 36, "undecidable"),
            ("each(fun (v: u3) { })", 6, "“proc(u3)”, but “proc(u2)”"),
            ("each(each)", 6, "order 2"),
            ("each(fun (v: u2) { return v })", 20, "returns no value"),
            ("each(1)", 6, "expected a callback"),
            ("var k: proc()", 8, "cannot be stored"),
            ("a[0] = * + 1", 8, "“*” must be"),
            ("emit ret", 6, "emit another"),
            ("var x: u32  x = x * x * x * x", 17, "limit of 126 bits"),
            ("// note", 1, "a comment starts with “#”"),
            ("for (i = 0; i < 3; i++) { }", 1, "the only loop"),
            ("while * { break }", 11, "no jumps"),
            ("if * { } elif * { }", 10, "else if"),
            ("int n = 0;", 1, "“var x: u3 = 1”"),
            ("if not a[0] { }", 4, "no such operator"),
            ("a[0] = a[1] << 1", 13, "no such operator"),
            ("a[0] = True", 8, "did you mean “true”"),
            ("a = [1, 2]", 5, "no literal"),
            ("throw new Error()", 7, "has no value"),
            ("try { } catch (e) { }", 15, "has no value"),
            ("each(function (v) { })", 6, "“fun (x: u3)"),
            ("each(v => { })", 8, "“fun (x: u3)"),
        ]:
            with self.subTest(code):
                ((line, at, message),) = self.faults(in_main(code, others))
                self.assertEqual((line, at), ("4", str(column)))
                self.assertIn(words, message)

    def test_those_of_declarations(self):
        for others, words in [
            ("proc f(x: u2): u2 { if x { return 1 } }", "without a “return”"),
            ("proc f(g: proc(proc())) { }", "order 2"),
            ("var x: u2  var y: u2 = x", "is a constant"),
            ("function f() { }", "a declaration such as"),
            ("var x: u2 = 1 / 0", "divides by zero"),
            ("var x: u2[4000]  var y: u2[4000]", "limit of 4096"),
            ("proc f() { " + "if * { " * 500, "limit of 400"),
            ("var x: u2 = " + "1 + " * 500 + "1", "limit of 400"),
        ]:
            with self.subTest(others[:40]):
                ((_, _, message),) = self.faults(in_main("", others))
                self.assertIn(words, message)

    def test_several_are_found_at_once(self):
        text = in_main("x = 1\nf(1)\nif 1 = 1 { }", "proc f() { if { }\nemit }") + "ltl f = G"
        self.assertEqual([line for line, _, _ in self.faults(text)], ["2", "3", "5", "6", "7", "10"])

    def test_a_missing_brace_is_one_fault(self):
        text = "program p {\nproc main() {\nif * {\n}\nproc f() { }\n}\nltl f = G a\ncheck c: p |= f"
        self.assertEqual(self.faults(text), [("4", "2", "expected “}”")])

    def test_atoms_are_held_against_the_program(self):
        for atom, words in [
            ("@withdrew", "did you mean “withdraw”"),
            ("{amount > 0}", "did you mean “withdraw.amount”"),
            ("{main.result}", "“main” has no variable “result”"),
            ("{balance[0]}", "not an array"),
            ("top(try)", "have no names"),
        ]:
            with self.subTest(atom):
                ((_, _, message),) = self.faults(f"{BANK}ltl f = G {atom}\ncheck c: bank |= f")
                self.assertIn(words, message)
        self.assertIn("has none", self.faults("ltl f = G @main check c: sat f")[0][2])

    def test_the_words_of_other_languages_stay_names(self):
        others = "var not, or: bool  proc switch(for: u2) { if * { throw switch(for) } }"
        text = in_main("switch(1)  or = !not  if or { emit break }", others)
        (result,) = self.results(text + "ltl f = G !(break | always U V) check c: p |= f")
        self.assertIn("break", [step["label"] for step in result["steps"]])

    def test_what_means_something_else_in_other_languages_is_warned_of(self):
        def warnings(code):
            text = in_main(code, "var x: u3") + "check c: nonempty p"
            return self.execute("check", "-", input=text).stderr

        self.assertIn("not bits", warnings("x = x & 1"))
        self.assertIn("for a range", warnings("if 0 < x < 3 { }"))
        self.assertIn("becomes 1", warnings("x = 9"))
        self.assertEqual(warnings("x = x && 1 | true  if (0 < x) == (x < 3) { x = 7 }"), "")

    def test_dead_code_and_slips_are_warned_of(self):
        text = in_main("return\nemit a", "proc idle() { }") + "ltl f = G !main check c: p |= f"
        warnings = re.findall(r":(\d+):\d+: warning: (.*)", self.execute("check", "-", input=text).stderr)
        self.assertEqual([line for line, _ in warnings], ["2", "5", "8"])
        self.assertIn("did you mean “@main”", warnings[2][1])


if __name__ == "__main__":
    unittest.main()

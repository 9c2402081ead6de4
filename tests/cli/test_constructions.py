"""The paper's constructions and the importers, end to end."""

import unittest
from typing import Any

from cli import CONTRACT, PAPER, PROGRAMS, CliTest, pdf_text

Edge = tuple[str, int, int]

ANBN = """<structure><type>pda</type><automaton>
<state id="0" name="p"><x>0</x><y>0</y><initial/></state>
<state id="1" name="q"><x>90</x><y>0</y><final/></state>
<transition><from>0</from><to>0</to><read>a</read><pop/><push>A</push></transition>
<transition><from>0</from><to>1</to><read>,</read><pop/><push/></transition>
<transition><from>1</from><to>1</to><read>b</read><pop>A</pop><push/></transition>
<transition><from>1</from><to>1</to><read/><pop>Z</pop><push/></transition>
</automaton></structure>"""

READS_AFTER_CLOSING = """%BEGING
S -> open (close (read end)).
%ENDG
%BEGINA
shut open -> ready.  ready read -> ready.  ready close -> shut.  shut end -> .
%ENDA"""


def evaluate_term(operations: list[list[Any]]) -> set[Edge]:
    """The edges of the graph that an STT denotes."""
    edges: set[Edge] = set()
    colourings: list[dict[int, int]] = []
    for name, *arguments in operations:
        if name == "vertex":
            colourings.append({arguments[0]: arguments[1]})
        elif name == "union":
            right = colourings.pop()
            assert not right.keys() & colourings[-1].keys()
            colourings[-1] |= right
        elif name == "add":
            edges.add((arguments[2], colourings[-1][arguments[0]], colourings[-1][arguments[1]]))
        elif name == "forget":
            del colourings[-1][arguments[0]]
        else:
            swap = dict(zip(arguments, reversed(arguments)))
            colourings[-1] = {swap.get(c, c): vertex for c, vertex in colourings[-1].items()}
    assert len(colourings) == 1
    return edges


class Constructions(CliTest):
    def verdicts(self, document: str) -> dict[str, str]:
        return {r["name"]: r["verdict"] for r in self.json("check", "-", input=document)}

    def test_a_long_table_has_every_row(self):
        rows = self.text("nestify", "-", input=3000 * "push2 pop2 ").splitlines()[1:]
        self.assertEqual([int(row.split()[0]) for row in rows], list(range(6000)))
        self.assertEqual(rows[-1].split(), ["5999", "pop2", "nest2", "←", "5998"])

    def test_the_term_of_split_denotes_the_word(self):
        for name, length in ("N2", 22), ("N3", 21):
            split = self.json("split", PAPER, name)
            word = self.json("nestify", "-", input=" ".join(split["word"]))
            edges = {(order, *pair) for order in ("nest1", "nest2") for pair in word[order]}
            edges |= {("next", position, position + 1) for position in range(length - 1)}
            self.assertEqual(evaluate_term(split["stt"]), edges)
            self.assertEqual(split["width"], max(len(node["factors"]) for node in split["tree"]))
            self.assertLessEqual(split["colours"], 2 * split["width"])

    def test_the_exact_split_width(self):
        self.assertIn("width 3, the least possible", self.text("split", "--exact", "push2 nop pop2"))
        self.assertIn("only up to 18", self.refusal("split", "--exact", 100 * "nop "))

    def test_a_derivation_covers_its_arc(self):
        rules = self.json("derive", PAPER, "N2", "--arc=0,7")["derivation"]
        self.assertEqual((rules[0]["order"], rules[0]["first"], rules[0]["last"]), (1, 0, 6))
        self.assertIn(rules[0]["rule"], self.text("derive", PAPER, "N2", "--arc=0,7"))

    def test_a_nested_tree_reads_back(self):
        tree = self.text("nested-tree", CONTRACT, "run")
        word = self.text("nested-tree", "--encode", "-", input=tree)
        self.assertEqual(self.json("nestify", word)["pop_bound"], 2)

    def test_eliminating_collapse_keeps_the_verdicts(self):
        document = self.text("eliminate-collapse", PROGRAMS)
        self.assertNotRegex(document, r"(?m)^[^#]*->[^#\n]*\bcollapse\b")
        self.assertEqual(self.verdicts(document), self.verdicts(PROGRAMS.read_text()))

    def test_translating_to_mso_keeps_the_verdicts(self):
        document = self.text("to-mso", CONTRACT)
        self.assertNotRegex(document, r"(?m)^pdl ")
        self.assertEqual(self.verdicts(document), self.verdicts(CONTRACT.read_text()))
        sentence = self.text("to-mso", CONTRACT, "only_returns")
        self.assertEqual(self.text("eval", CONTRACT, "run", sentence), "false\n")


class Imports(CliTest):
    def test_an_automaton_accepts_in_both_modes(self):
        path = self.write("anbn.jff", ANBN)
        for letters, by_final, by_empty in [
            ('a,",",b', True, True),
            ('a, a, ",", b', True, False),
            ("", False, False),
        ]:
            for mode, is_accepted in ("final", by_final), ("empty", by_empty):
                document = self.text("import", path, "--accept", mode)
                for file in path, "-":
                    arguments = "accepts", file, "main", "--accept", mode, "--letters", letters
                    self.assertEqual(self.json(*arguments, input=document)["accepted"], is_accepted)

    def test_letters_without_commas_are_one_unknown_label(self):
        text = self.text("accepts", self.write("anbn.jff", ANBN), "main", "--letters", "ab")
        self.assertEqual(text, "rejected\n  No transition has the label “ab”.\n")

    def test_the_lines_of_an_imported_program_are_the_document_s(self):
        path = self.write("a.pomc", "formulas = G ~exc; program: main() { throw; }")
        text = self.text("check", path, status=1)
        line = self.text("import", path).splitlines().index("    throw") + 1
        self.assertRegex(text, rf"(?s)that “import” prints.*line {line} +throw")

    def test_a_violation_of_a_scheme_reads_as_its_path(self):
        text = self.text("check", self.write("file.hrs", READS_AFTER_CLOSING), status=1)
        self.assertIn("safe: the property is violated\n", text)
        self.assertIn("Path, with the child taken: open.1 close.1 read\n", text)
        safe = self.write("safe.hrs", READS_AFTER_CLOSING.replace("close (read", "read (close"))
        self.assertIn("safe: the property holds", self.text("check", safe))

    def test_a_bound_keeps_a_scheme_from_being_called_safe(self):
        rules = "S -> F (read end).  F x -> open (close x)."
        scheme = self.write("file.hrs", READS_AFTER_CLOSING.replace("S -> open (close (read end)).", rules))
        text = self.text("check", scheme, "--bound", "0")
        self.assertIn("safe: the property is not violated up to bound 0\n", text)
        self.assertIn("safe: the property is violated\n", self.text("check", scheme, status=1))

    def test_the_report_on_a_scheme_speaks_of_its_property(self):
        self.text("check", self.write("file.hrs", READS_AFTER_CLOSING), "--report=a.pdf", status=1)
        text = pdf_text(self.folder / "a.pdf")
        self.assertIn("the property is violated", text)
        self.assertNotIn("expected", text)


if __name__ == "__main__":
    unittest.main()

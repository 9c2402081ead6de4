"""The French catalogue keeps up with the sources, and the programs use it."""

import gettext
import os
import re
import shutil
import unittest
from xml.etree import ElementTree

from cli import BUILD, PROGRAMS, ROOT, CliTest, output
from locales import french

FRENCH = os.environ | french()


class Catalogue(CliTest):
    def test_each_string_of_the_sources_is_translated(self):
        for name in "data", "po", "src", "ui":
            shutil.copytree(ROOT / name, self.folder / name)
        output(self.folder / "po/update")
        for state in "--untranslated", "--only-fuzzy":
            entries = output("msgattrib", state, "--no-obsolete", self.folder / "po/fr.po")
            self.assertEqual(entries, "", "run ./dev pot, and translate these in po/fr.po")

    def test_no_two_mnemonics_of_a_menu_or_form_clash(self):
        in_french = gettext.translation("nestwork", BUILD / "po", ["fr"])
        seen = 0
        for path in ROOT.glob("ui/*/*.ui"):
            for group in ElementTree.parse(path).getroot():
                labels = {e.text or "" for e in group.iterfind(".//*[@translatable]")}
                marked = [in_french.gettext(label) for label in labels if "_" in label]
                keys = set(re.findall("_([a-z])", " ".join(marked).lower()))
                self.assertEqual(len(keys), len(marked), f"{path.name}: {marked}")
                seen += len(marked)
        self.assertGreater(seen, 50)


class CommandLine(CliTest):
    def test_verdicts_are_in_french(self):
        text = self.text("check", PROGRAMS, "--only=leaky_locks", env=FRENCH)
        self.assertIn("violée par une exécution de 7 événements", text)

    def test_plurals_are_french(self):
        self.assertIn("1 événement,", self.text("nestify", "nop", env=FRENCH))
        self.assertIn("2 événements,", self.text("nestify", "nop nop", env=FRENCH))

    def test_errors_are_in_french(self):
        self.assertIn("pop1 a besoin d’un symbole", self.refusal("nestify", "pop1", env=FRENCH))

    def test_json_is_not(self):
        times = re.compile(r'"seconds": [\d.]+')
        for arguments in (
            ("check", PROGRAMS, "--explain", "--json"),
            ("eval", PROGRAMS, "push2 pop2", "E(pop1)", "--explain", "--json"),
            ("accepts", PROGRAMS, "exceptions", "--letters=exit", "--json"),
            ("split", "push1(a) push2 pop1 pop2 pop1", "--json"),
        ):
            in_french, english = self.text(*arguments, env=FRENCH), self.text(*arguments)
            self.assertEqual(times.sub("", in_french), times.sub("", english))

    def test_only_the_comments_of_a_printed_document_are(self):
        in_french = self.text("eliminate-collapse", PROGRAMS, env=FRENCH)
        english = self.text("eliminate-collapse", PROGRAMS)
        self.assertIn("# Le premier événement d’un bloc.", in_french)
        self.assertEqual(re.sub("#.*", "", in_french), re.sub("#.*", "", english))


if __name__ == "__main__":
    unittest.main()

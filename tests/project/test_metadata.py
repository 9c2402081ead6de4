"""The files that describe Nestwork to a desktop, a shell and translators are valid and complete."""

import json
import os
import re
import shutil
import subprocess
import unittest

from cli import BUILD, CLI, CONTRACT, ROOT, CliTest, output

APP_ID = "org.nestwork.Nestwork"


class Desktop(CliTest):
    def test_the_desktop_file(self):
        self.assertEqual(output("desktop-file-validate", BUILD / f"data/{APP_ID}.desktop"), "")

    def test_the_metainfo(self):
        path = BUILD / f"data/{APP_ID}.metainfo.xml"
        report = subprocess.run(
            ["appstreamcli", "validate", "--no-net", path], capture_output=True, text=True
        )
        # The project has no homepage, for which AppStream 1.0 fails it.
        faults = re.findall(r"(?m)^[EW]: \S+ (\S+)", report.stdout)
        self.assertEqual(faults, ["url-homepage-missing"] if report.returncode else [], report.stdout)
        self.assertIn(f'<release version="{self.text("--version").split()[1]}"', path.read_text())

    def test_the_desktop_file_claims_the_mime_types(self):
        (self.folder / "packages").mkdir()
        shutil.copy(BUILD / f"data/{APP_ID}.mime.xml", self.folder / "packages")
        output("update-mime-database", self.folder)
        globs = re.findall(r"(?m)^\d+:(.*):\*\.(.*)$", (self.folder / "globs2").read_text())
        self.assertCountEqual([glob[1] for glob in globs], ["nest", "hrs", "hors", "jff", "jflap", "pomc"])
        for mime_type, _ in globs:
            self.assertIn(f"{mime_type};", (BUILD / f"data/{APP_ID}.desktop").read_text())

    def test_the_icons_render(self):
        for name in f"scalable/apps/{APP_ID}", f"symbolic/apps/{APP_ID}-symbolic":
            icon = ROOT / f"data/icons/hicolor/{name}.svg"
            self.assertEqual(output("rsvg-convert", icon, "-o", self.folder / "icon.png"), "")

    def test_the_flatpak_manifest_asks_only_for_a_window(self):
        manifest = json.loads(
            output("flatpak-builder", "--show-manifest", ROOT / f"flatpak/{APP_ID}.json")
        )
        names = [module["name"] for module in manifest["modules"]]
        self.assertEqual(names, ["graphviz", "cmark-gfm", "latin-modern", "latin-modern-math", "nestwork"])
        for module in manifest["modules"][:-1]:
            source = module["sources"][0]
            self.assertRegex(source.get("commit") or source["sha256"], "^[0-9a-f]{40,64}$")
        self.assertCountEqual(
            manifest["finish-args"],
            ["--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"],
        )


class Manuals(CliTest):
    def test_the_man_pages_have_no_faults(self):
        for name in "nestwork.1", "nestwork-cli.1":
            self.assertEqual(output("groff", "-man", "-ww", "-z", ROOT / "data/man" / name), "")

    def test_they_have_every_command_and_option(self):
        commands = self.commands()
        helps = "".join(self.text(command, "--help") for command in commands)
        options = set(re.findall(r"--[a-z-]+", helps)) | {"--version"}
        for path in "data/man/nestwork-cli.1", "docs/command-line.md":
            text = (ROOT / path).read_text().replace("\\-", "-")
            self.assertEqual(set(re.findall(r"--[a-z][a-z-]+", text)), options, path)
            self.assertEqual([command for command in commands if command not in text], [], path)

    def complete(self, *words: object) -> list[str]:
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    _nestwork_cli "$1"; echo "${COMPREPLY[@]}" """
        completion = ROOT / "data/nestwork-cli.bash"
        return output("bash", "-c", script, completion, CLI, *words, cwd=self.folder).split()

    def test_completion(self):
        self.write("a.nest", "")
        self.write("a.txt", "")
        self.assertEqual(self.complete("nest"), ["nestify", "nested-tree"])
        self.assertEqual(self.complete("check", "--le"), ["--least-bound"])
        self.assertEqual(self.complete("check", "--jobs", "2", "a"), ["a.nest"])
        self.assertEqual(self.complete("check", CONTRACT, "--only", "c_v"), ["c_violated"])
        self.assertEqual(self.complete("export", "--view", "=", "sp"), ["split-tree"])
        self.assertEqual(self.complete("accepts", CONTRACT, ""), ["twice"])
        self.assertEqual(self.complete("eval", "--json", CONTRACT, "run", "on"), ["only_returns", "once"])


class Translations(unittest.TestCase):
    def test_potfiles_lists_each_file_with_strings(self):
        self.assertCountEqual(
            (ROOT / "po/POTFILES").read_text().split(),
            output(ROOT / "po/update", "--list").split(),
            "run ./dev pot",
        )

    def test_each_translation_covers_the_template(self):
        template = ROOT / "po/nestwork.pot"
        self.assertIn("msgid_plural", template.read_text())
        languages = re.sub("#.*", "", (ROOT / "po/LINGUAS").read_text()).split()
        self.assertCountEqual(languages, [path.stem for path in ROOT.glob("po/*.po")])
        for language in languages:
            output("msgfmt", "--check", "-o", os.devnull, ROOT / f"po/{language}.po")
            output("msgcmp", ROOT / f"po/{language}.po", template)


class DevScript(unittest.TestCase):
    def test_without_a_display_it_points_to_the_command_line(self):
        environment = {**os.environ, "DISPLAY": "", "WAYLAND_DISPLAY": ""}
        process = subprocess.run([ROOT / "dev", "run"], env=environment, capture_output=True)
        self.assertEqual(process.returncode, 2)
        self.assertRegex(process.stderr, rb"no display.*\./dev cli")


if __name__ == "__main__":
    unittest.main()

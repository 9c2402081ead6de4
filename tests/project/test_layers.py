"""Each folder of src/ keeps to the dependencies that the architecture gives it."""

import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from cli import CLI, ROOT, output

# A folder includes only itself and those before it; the two programs know nothing of each other.
LAYERS = ["core", "syntax", "disk", "logic", "decompose", "checker", "model", "figure"]
PROGRAMS = ["cli", "app"]

LIBRARY_USERS = {
    r"(gtk|gdk|gsk|gtksourceview)/|adwaita\.h": {"app"},
    r"cairo|pango/": {"figure", "app"},
    r"json-glib/": {"figure", "cli"},
}


def includes(folder: str, opening: str) -> list[tuple[str, str]]:
    """Pairs of a file and a header that it names after this opening mark."""
    return [
        (str(path.relative_to(ROOT)), header)
        for path in (ROOT / "src" / folder).rglob("*.[ch]")
        for header in re.findall(rf'(?m)^#\s*include {opening}([^">]+)', path.read_text())
    ]


class Layers(unittest.TestCase):
    def test_every_folder_has_its_place(self):
        folders = [path.name for path in (ROOT / "src").iterdir() if path.is_dir()]
        self.assertCountEqual(folders, LAYERS + PROGRAMS)

    def test_a_folder_includes_only_those_before_it(self):
        for index, folder in enumerate(LAYERS + PROGRAMS):
            barred = {"..", *LAYERS[index:], *PROGRAMS} - {folder}
            found = includes(folder, '"')
            self.assertTrue(found)
            self.assertEqual([pair for pair in found if pair[1].split("/")[0] in barred], [])

    def test_the_build_refuses_what_the_table_does_not_allow(self):
        for file, header, is_allowed in [
            ("app/trees/a.c", "core/nw-word.h", True),
            ("app/trees/a.c", "app/debugger/nw-tree-row.h", False),
            ("figure/scene/a.h", "model/nw-document.h", False),
            ("core/a.c", "core/../syntax/nw-spec.h", False),
            ("stray/a.c", "core/nw-word.h", False),
        ]:
            with self.subTest(header), tempfile.TemporaryDirectory() as folder:
                root = Path(folder)
                (root / "docs").mkdir()
                shutil.copy(ROOT / "docs/architecture.md", root / "docs")
                (root / "src" / file).parent.mkdir(parents=True)
                (root / "src" / file).write_text(f'#include "{header}"\n')
                command = [ROOT / "src/check-layers.py", root, root / "depfile", root / "stamp"]
                process = subprocess.run(command, capture_output=True, text=True)
                self.assertEqual(process.returncode == 0, is_allowed, process.stderr)
                self.assertEqual(f"{file}: error" in process.stderr, not is_allowed)

    def test_libraries_stay_in_their_folders(self):
        for library, users in LIBRARY_USERS.items():
            for folder in set(LAYERS + PROGRAMS) - users:
                found = [pair for pair in includes(folder, "<") if re.match(library, pair[1])]
                self.assertEqual(found, [])

    def test_the_command_line_links_no_gtk(self):
        libraries = output("ldd", CLI)
        self.assertIn("libglib", libraries)
        self.assertNotRegex(libraries, "libgtk|libadwaita")


if __name__ == "__main__":
    unittest.main()

"""Installed into a clean prefix, with its sources gone, Nestwork does its main job from anywhere.

What is installed is the last commit, not the working tree.
"""

import os
import shutil
import tempfile
import unittest
from pathlib import Path

from cli import ROOT, output, pdf_text
from harness import App, containing

INSTALLED = """
    libexec/nestwork/nestwork-cli-draw
    share/applications/org.nestwork.Nestwork.desktop
    share/bash-completion/completions/nestwork-cli
    share/glib-2.0/schemas/gschemas.compiled
    share/icons/hicolor/scalable/apps/org.nestwork.Nestwork.svg
    share/icons/hicolor/symbolic/apps/org.nestwork.Nestwork-symbolic.svg
    share/man/man1/nestwork-cli.1
    share/man/man1/nestwork.1
    share/metainfo/org.nestwork.Nestwork.metainfo.xml
    share/mime/globs2
""".split()


def export_the_leak(app: App, figure: Path) -> None:
    app.click("Exceptions")
    app.click("Run Checks")
    app.click("leaky_locks")
    app.find(containing("by a run of 7 events"))
    app.click("Export…")
    app.click(name="save_button", inside=app.find(type="NwExportDialog"))
    app.choose_file(figure)
    app.wait(figure.exists, "the figure")


@unittest.skipUnless((ROOT / ".git").exists(), "this is no git checkout")
class Install(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.prefix = self.folder / "prefix"
        self.sources = self.folder / "sources"
        output("git", "clone", "--quiet", ROOT.as_uri(), self.sources / "clone")

    def configure(self, source: Path) -> Path:
        # Without debugging information, ccache serves the second build from the first.
        options = f"--prefix={self.prefix}", "--buildtype=plain", "-Dtests=false"
        output("meson", "setup", source / "build", source, *options)
        return source / "build"

    def install_and_use(self, source: Path) -> None:
        output("meson", "install", "-C", self.configure(source))
        catalogues = [f"share/locale/{p.stem}/LC_MESSAGES/nestwork.mo" for p in source.glob("po/*.po")]
        shutil.rmtree(self.sources)
        self.assertEqual([p for p in INSTALLED + catalogues if not (self.prefix / p).exists()], [])

        home = self.folder / "home"
        home.mkdir()
        cli = self.prefix / "bin/nestwork-cli"
        example = self.prefix / "share/nestwork/examples/exceptions.nest"
        options = {"cwd": home, "env": {"HOME": str(home), "PATH": os.defpath}}
        self.assertIn("leaky_locks: violated by a run of 7", output(cli, "check", example, **options))
        output(cli, "export", example, "leaky_locks", "-o", "cli.pdf", **options)

        with App(home=home, installed=self.prefix / "bin/nestwork") as app:
            export_the_leak(app, home / "window.pdf")

        for name in "cli.pdf", "window.pdf":
            self.assertLessEqual({"try", "lock", "throw", "catch"}, set(pdf_text(home / name).split()))

    def test_from_a_clone(self):
        self.install_and_use(self.sources / "clone")

    def test_from_an_archive(self):
        build = self.configure(self.sources / "clone")
        output("meson", "dist", "-C", build, "--no-tests")
        [archive] = build.glob("meson-dist/*.tar.xz")
        shutil.unpack_archive(archive, self.sources)
        [source] = self.sources.glob("nestwork-*")
        self.install_and_use(source)


if __name__ == "__main__":
    unittest.main()

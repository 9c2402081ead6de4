"""Makes the pictures in docs/images. Run it as ./dev screenshots."""

import test_programs
from harness import ROOT, App, containing
from locales import french
from test_tutorial import follow_the_tutorial

IMAGES = ROOT / "docs/images"


def shoot(app: App, name: str) -> None:
    """Of the latest window."""
    app.hover(app.screen.out_of_the_way)
    path = app.screenshot(IMAGES / f"{name}.png")
    x, y, width, height = app.find(type="GtkWindow").bounds
    crop = "-crop", f"{width}x{height}+{x}+{y}", "+repage"
    app.screen.run("mogrify", *crop, "-strip", "-define", "png:compression-level=9", path)


def show_the_leak(app: App) -> None:
    app.key("F5")
    app.wait(lambda: set(app.document().checks.values()) == {"holds", "violated"})
    app.click("leaky_locks")
    app.item("arc")
    app.find(containing("unlock"), inside=app.find(type="NwTraceSidebar"))


def shoot_in_english() -> None:
    with App() as app:
        app.click("Exceptions")
        show_the_leak(app)

        app.click("Export…")
        app.item("arc", inside=app.find(type="NwExportDialog"))
        shoot(app, "export")
        app.key("Escape")

        app.click("Diagram")
        app.item("state", text="unwind")
        shoot(app, "counterexample")


def shoot_in_french() -> None:
    with App(env=french()) as app:
        app.click(containing("Exceptions"))
        show_the_leak(app)
        shoot(app, "french")


def shoot_the_tutorial() -> None:
    with App() as app:
        follow_the_tutorial(app, lambda name: shoot(app, name))
    with App() as app:
        test_programs.follow_the_tutorial(app, lambda name: shoot(app, name))


if __name__ == "__main__":
    shoot_in_english()
    shoot_in_french()
    shoot_the_tutorial()

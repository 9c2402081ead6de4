"""A seeded random walk of clicks and keys, in which any warning or crash is fatal.

For a longer walk: NESTWORK_WALK_SEED=7 NESTWORK_WALK_STEPS=2000 python3 test_random_walk.py
"""

import os
import random

from harness import EXAMPLES, Scenario, main

SEED = int(os.environ.get("NESTWORK_WALK_SEED", 1))
STEPS = int(os.environ.get("NESTWORK_WALK_STEPS", 150))

CONTROLS = {"GtkButton", "GtkCheckButton", "GtkListBoxRow", "GtkModelButton", "GtkText", "NwOutlineRow"}
SURFACES = {"NwSceneView", "GtkTextView"}

KEYS = """Tab shift+Tab Return Escape Escape Delete BackSpace space Left Right Up Down Home End F2 F5
    shift+F5 ctrl+1 ctrl+1 ctrl+2 ctrl+z ctrl+z ctrl+shift+z ctrl+a ctrl+c ctrl+x ctrl+v ctrl+d ctrl+f
    ctrl+s alt+Right alt+Left s t l p a o u z f slash plus minus shift+F10""".split()
TEXTS = ["q1", "push2 ", "a:pop1", "<topop1>", " & ", "(", "}", '"', "3"]

# These would leave the document's window, and the walk with it.
WAYS_OUT = ("win.open", "win.new", "win.save-as", "win.report", "win.show-help", "window.", "app.")


class Walker:
    def __init__(self, app, seed):
        self.app = app
        self.random = random.Random(seed)

    def sights(self):
        """What can be reached in the topmost window."""
        widgets = self.app.widgets(sensitive=True, is_visible=True)
        return [widget for widget in widgets if widget.window == widgets[0].window]

    def somewhere_on(self, widget):
        return widget.visible.at(self.random.uniform(0.05, 0.95), self.random.uniform(0.05, 0.95))

    def press_control(self, sights):
        controls = [
            widget
            for widget in sights
            if CONTROLS & set(widget.types)
            and not widget.action.startswith(WAYS_OUT)
            and not (widget.window == 0 and widget.tooltip in ("Main Menu", "Open a File"))
        ]
        control = self.random.choice(controls)
        wants_menu = "NwOutlineRow" in control.types and self.random.random() < 0.3
        self.app.click(control, button=3 if wants_menu else 1)

    def use_surface(self, sights):
        surfaces = [widget for widget in sights if SURFACES & set(widget.types)]
        if not surfaces:
            return
        surface = self.random.choice(surfaces)
        items = self.app.items(inside=surface, is_visible=True)
        start = self.random.choice([self.somewhere_on(surface)] * 3 + items[:9])
        gesture = self.random.randrange(5)

        if gesture == 0:
            self.app.drag(start, self.somewhere_on(surface))
        elif gesture == 1:
            self.app.scroll(start, self.random.choice([-3, 3]), self.random.choice(["", "ctrl"]))
        else:
            self.app.click(start, button=3 if gesture == 2 else 1, count=2 if gesture == 3 else 1)

    def step(self):
        sights = self.sights()
        dice = self.random.random()

        if any("GtkFileChooserWidget" in widget.types for widget in sights):
            self.app.click("Cancel", window=sights[0].window)
        elif sights[0].window > 0 and self.random.random() < 0.2:
            self.app.hover(sights[0])
            self.app.key("Escape")
        elif dice < 0.45:
            self.press_control(sights)
        elif dice < 0.65:
            self.use_surface(sights)
        elif dice < 0.93:
            self.app.key(self.random.choice(KEYS))
        else:
            self.app.type(self.random.choice(TEXTS))


class RandomWalk(Scenario):
    def walk(self, example):
        app = self.start(self.copy(EXAMPLES / example))
        app.click("Run Checks")
        walker = Walker(app, f"{example} {SEED}")
        seen = set()

        for _ in range(STEPS):
            walker.step()
            document = app.document()
            seen.add((document.text, document.selected, document.cursor))

        self.assertGreater(len(seen), 5, "the walk got stuck")

    def test_exceptions(self):
        self.walk("exceptions.nest")

    def test_a_program(self):
        self.walk("leaked-lock.nest")

    def test_collapse(self):
        self.walk("collapse.nest")


if __name__ == "__main__":
    main()

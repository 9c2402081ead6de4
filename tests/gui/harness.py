"""Drives the window with real pointer and key input, on a private screen, usually of 1280×720.

    class Checks(Scenario):
        def test_a_violated_check_shows_its_run(self):
            app = self.start(self.copy(CASES / "programs.nest"))
            app.click("Run Checks")
            app.wait(lambda: app.document().checks["leaky_locks"] == "violated")
            app.click("leaky_locks")
            app.click(app.item("position", 3))
            app.screenshots("counterexample")

    if __name__ == "__main__":
        main()

Widgets are found by the fields of sights.Widget, as in app.find(type="GtkEntry", name="label").
A first argument stands for the text, the tooltip or the accessible name. Looking waits for the
thing to appear, and acting waits for the window to answer, so a scenario has no sleeps of its
own. Only a second click at one spot must wait, for GTK not to take it for a double click.

To run one file: ninja -C build tests/gui/nestwork-probed && python3 tests/gui/test_NAME.py
To explore, use App in a script of your own: with App("file.nest") as app: ...
"""

import atexit
import re
import shutil
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any, Callable, Mapping, Optional, Union
from unittest import main

from screen import USUAL_SIZE, Size, shared_screen
from session import BUILD, DOUBLE_CLICK_MS, ROOT, Session, T, wait_until
from sights import Document, Item, Pattern, Point, Rect, Sight, Widget, containing, lineage, with_rects

__all__ = ["App", "BUILD", "CASES", "CLI", "EXAMPLES", "ROOT", "Scenario", "containing", "main"]

CASES = ROOT / "tests/cases"
EXAMPLES = ROOT / "data/examples"
CLI = BUILD / "src/cli/nestwork-cli"
SCREENSHOTS = BUILD / "screenshots"

DOUBLE_CLICK_SECONDS = DOUBLE_CLICK_MS / 1000 + 0.05
DOUBLE_CLICK_PIXELS = 8
DRAG_STEPS = 6

Caption = Union[str, re.Pattern[str]]
Target = Union[Caption, Sight, Point]


class App:
    """The running application. Its home folder is also its working folder."""

    def __init__(
        self,
        *arguments: object,
        home: Optional[Path] = None,
        env: Mapping[str, str] = {},
        installed: Optional[Path] = None,
        size: Size = USUAL_SIZE,
    ) -> None:
        self.home = home or Path(tempfile.mkdtemp())
        if home is None:
            atexit.register(shutil.rmtree, self.home, ignore_errors=True)
        self.screen = shared_screen(size)
        self.screen.xdotool("mousemove", *self.screen.out_of_the_way)
        self._last_press = (0.0, (0, 0))
        self._session = Session(
            arguments, self.home, {"DISPLAY": self.screen.display, **env}, installed
        )
        self.wait(self.widgets, "a window")
        self.settle()

    def __enter__(self) -> "App":
        return self

    def __exit__(self, *exception: object) -> None:
        self.quit()

    def quit(self) -> None:
        """Ends without a question, and fails on a warning, a crash or a leak."""
        self._session.quit()

    def kill(self) -> None:
        """With SIGKILL."""
        self._session.kill()

    def wait_for_exit(self) -> None:
        self._session.wait_for_exit()

    # Looking

    def settle(self) -> None:
        self._session.ask("settle")

    def wait(self, condition: Callable[[], Optional[T]], what: str = "a condition") -> T:
        """The first true value of the condition."""
        try:
            return wait_until(condition, what)
        except AssertionError as failure:
            picture = self.screen.capture(SCREENSHOTS / f"failure-{time.time():.0f}.png")
            shown = [text[:60] for text in self.texts()]
            raise AssertionError(f"{failure}; see {picture}, which shows {shown}") from None

    def widgets(
        self, caption: Optional[Caption] = None, inside: Optional[Widget] = None, **wanted: Pattern
    ) -> list[Widget]:
        """Those that match now; first those in the latest window, in popovers, and in sight."""
        found = [Widget(**with_rects(fields)) for fields in self._session.ask("widgets") or []]
        by_id = {widget.id: widget for widget in found}

        def is_wanted(widget: Widget) -> bool:
            return (
                widget.matches(wanted)
                and (caption is None or rank_caption(widget, caption) is not None)
                and (inside is None or any(w.id == inside.id for w in lineage(widget, by_id)))
            )

        def rank(widget: Widget) -> tuple[int, bool, bool, bool, int]:
            around = {name for w in lineage(widget, by_id) for name in w.types}
            caption_rank = caption is not None and rank_caption(widget, caption)
            return (
                -widget.window,
                "GtkTooltipWindow" in around,
                "GtkPopover" not in around,
                not widget.is_visible,
                caption_rank or 0,
            )

        return sorted(filter(is_wanted, found), key=rank)

    def find(self, caption: Optional[Caption] = None, **wanted: Any) -> Widget:
        what = f"a widget {caption!r} {wanted}"
        return self.wait(lambda: self.widgets(caption, **wanted), what)[0]

    def wait_gone(self, caption: Optional[Caption] = None, **wanted: Any) -> None:
        self.wait(lambda: not self.widgets(caption, **wanted), f"the end of {caption!r} {wanted}")

    def texts(self, inside: Optional[Widget] = None) -> list[str]:
        return [widget.text for widget in self.widgets(inside=inside) if widget.text]

    def items(self, inside: Optional[Widget] = None, **wanted: Pattern) -> list[Item]:
        """The items now in sight that match, in all scene views or those inside a widget."""
        found = [
            Item(**with_rects(fields))
            for view in self.widgets(inside=inside, type="NwSceneView")
            for fields in self._session.ask(f"scene {view.id}")
        ]
        return [item for item in found if item.matches(wanted)]

    def item(self, kind: str, index: Optional[int] = None, **wanted: Any) -> Item:
        """One that can be clicked, such as item("arc", 1, detail=6) or item("state", text="q0")."""
        wanted["kind"] = kind
        if index is not None:
            wanted["index"] = index

        def find_at_rest() -> list[Item]:
            before = [item.bounds for item in self.items(is_visible=True, **wanted)]
            self.settle()
            return [item for item in self.items(is_visible=True, **wanted) if item.bounds in before]

        return self.wait(find_at_rest, f"an item {wanted}")[0]

    def document(self) -> Document:
        """That of the latest main window."""
        fields = self._session.ask("document")
        assert fields is not None, "no window is open"
        return Document(**fields)

    def clipboard(self, mime_type: str = "UTF8_STRING") -> bytes:
        return self.screen.read_clipboard(mime_type)

    def screenshot(self, name: Union[str, Path]) -> Path:
        """A name goes to screenshots/NAME.png in the build folder."""
        self.settle()
        self.settle()  # The compositor is a frame behind.
        return self.screen.capture(name if isinstance(name, Path) else SCREENSHOTS / f"{name}.png")

    def set_dark(self, is_dark: bool) -> None:
        self._session.ask(f"dark {int(is_dark)}")

    def screenshots(self, name: str) -> None:
        for is_dark in True, False:
            self.set_dark(is_dark)
            self.screenshot(f"{name}-{'dark' if is_dark else 'light'}")

    # Acting

    def xdotool(self, *words: object) -> None:
        self.screen.xdotool(*words)
        self.settle()

    def resize(self, width: int, height: int) -> None:
        """The latest window, as its window manager would."""
        self.xdotool("mousemove", *self.screen.out_of_the_way)
        self._session.ask(f"resize {width} {height}")
        self.find(type="GtkWindow", bounds=Rect(0, 0, width, height))
        self.settle()

    def hover(self, target: Optional[Target] = None, **wanted: Any) -> Point:
        x, y = self._locate(target, wanted)
        self.xdotool("mousemove", x, y)
        return x, y

    def click(
        self,
        target: Optional[Target] = None,
        *,
        button: int = 1,
        count: int = 1,
        hold: str = "",
        **wanted: Any,
    ) -> None:
        """Button 3 is the secondary one. Hold is a key, such as "shift"."""
        self._keep_from_last_press(self.hover(target, **wanted), count)
        self.xdotool(*holding(hold, "click", "--repeat", count, "--delay", 1, button))
        self._last_press = (time.monotonic(), self._last_press[1])

    def drag(self, start: Target, end: Target, *, button: int = 1, hold: str = "") -> None:
        end_x, end_y = self._locate(end, {})
        x, y = self.hover(start)
        self._keep_from_last_press((x, y))
        self.xdotool(*(["keydown", hold] if hold else []), "mousedown", button)
        for step in range(1, DRAG_STEPS + 1):
            across, down = (end_x - x) * step // DRAG_STEPS, (end_y - y) * step // DRAG_STEPS
            self.xdotool("mousemove", x + across, y + down)
        self.xdotool("mouseup", button, *(["keyup", hold] if hold else []))

    def scroll(self, target: Target, notches: int, hold: str = "") -> None:
        """Down for a positive number."""
        self.hover(target)
        button = 5 if notches > 0 else 4
        self.xdotool(*holding(hold, "click", "--repeat", abs(notches), "--delay", 1, button))

    def key(self, *chords: str) -> None:
        """Such as key("ctrl+s", "Return")."""
        for chord in chords:
            self.xdotool("key", chord)

    def type(self, text: str) -> None:
        # xdotool would remap a key for other characters, which races with a busy application.
        for ascii_run, other in re.findall(r"([\x01-\x7f]+)|(.)", text):
            if other:
                self.xdotool("key", "ctrl+shift+u", *f"{ord(other):x}", "space")
            else:
                self.xdotool("type", "--delay", 2, "--", ascii_run.replace("\n", "\r"))

    def choose_file(self, path: Path) -> None:
        """Answers the file chooser, for opening or for saving."""
        chooser = self.find(type="GtkFileChooserWidget")
        self.settle()
        if not self.widgets(inside=chooser, type="GtkFileChooserEntry"):
            self.key("ctrl+l")
        self.click(inside=chooser, type="GtkFileChooserEntry")
        self.key("ctrl+a")
        with self.screen.offering(str(path)):  # Typing would race with the entry's completion.
            self.wait(lambda: self.screen.is_offering(str(path)), "the clipboard")
            self.key("ctrl+v")
            self.find(inside=chooser, type="GtkFileChooserEntry", text=str(path))
        self.find(type="GtkButton", css="default", sensitive=True, window=chooser.window)
        self.key("Return")
        self.wait(
            lambda: not self.widgets(id=chooser.id) or self.widgets(type="GtkMessageDialog"),
            "the file chooser to close",
        )
        if self.widgets(type="GtkMessageDialog"):
            self.click(type="GtkButton", css="default")  # Replace the file.
        self.wait_gone(id=chooser.id)
        self.settle()

    def _keep_from_last_press(self, point: Point, count: int = 1) -> None:
        """Two clicks of a scenario are never a double click. GTK also miscounts a double click that
        comes too soon after a press anywhere else."""
        when, (x, y) = self._last_press
        if count > 1 or max(abs(point[0] - x), abs(point[1] - y)) <= DOUBLE_CLICK_PIXELS:
            time.sleep(max(0.0, when + DOUBLE_CLICK_SECONDS - time.monotonic()))
        self._last_press = (time.monotonic(), point)

    def _locate(self, target: Optional[Target], wanted: dict[str, Any]) -> Point:
        if isinstance(target, tuple):
            return target
        if isinstance(target, Sight):
            return target.centre

        caption = target

        def find_at_rest() -> Optional[Widget]:
            before = self.find(caption, **{"sensitive": True, **wanted})
            self.settle()
            if not self._is_in_reach(before):
                return None
            return next(iter(self.widgets(id=before.id, bounds=before.bounds)), None)

        return self.wait(find_at_rest, f"{target!r} {wanted} to come into sight").centre

    def _is_in_reach(self, widget: Widget) -> bool:
        """If it is not, scrolls a little towards it."""
        if widget.is_visible and widget.visible.height >= min(widget.bounds.height, 12):
            return True

        line = lineage(widget, {other.id: other for other in self.widgets()})
        for pane in line:
            if "GtkScrolledWindow" in pane.types and pane.is_visible:
                distance = widget.bounds.y - pane.centre[1]
                notches = max(1, abs(distance) // 100)
                self.scroll(pane.visible.at(0.02, 0.5), notches if distance > 0 else -notches)
                break
        return False


def rank_caption(widget: Widget, caption: Caption) -> Optional[int]:
    """Which of its captions matches, if any. The title of a window comes last."""
    for rank, key in enumerate(("text", "tooltip", "label")):
        if widget.matches({key: caption}):
            return rank + 3 * ("GtkWindow" in widget.types)
    return None


def holding(key: str, *words: object) -> list[object]:
    return ["keydown", key, *words, "keyup", key] if key else list(words)


class Scenario(unittest.TestCase):
    """Each test has an empty home folder, which all applications that it starts share."""

    def setUp(self) -> None:
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def start(self, *arguments: object, env: Mapping[str, str] = {}, size: Size = USUAL_SIZE) -> App:
        return self.enterContext(App(*arguments, home=self.home, env=env, size=size))

    def copy(self, source: Path) -> Path:
        return Path(shutil.copy(source, self.home))

    def write(self, name: str, text: str) -> Path:
        path = self.home / name
        path.write_text(text, encoding="utf-8")
        return path

    def drafts(self) -> list[str]:
        paths = self.home.glob(".local/state/nestwork/drafts/*.nest")
        return [path.read_text(encoding="utf-8") for path in paths]

"""Starting, questioning and ending the application with the probe in it."""

import functools
import json
import os
import socket
import subprocess
import time
from pathlib import Path
from typing import Any, Callable, Mapping, Optional, Sequence, TypeVar

from screen import shared_screen

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("NESTWORK_BUILD", ROOT / "build")).resolve()

# Only a failing scenario waits this long.
PATIENCE = float(os.environ.get("NESTWORK_PATIENCE", 60))

# Twice the usual, since GTK times a double click by when it gets to the presses.
DOUBLE_CLICK_MS = 800

GTK_SETTINGS = f"""[Settings]
gtk-double-click-time={DOUBLE_CLICK_MS}
gtk-cursor-blink=false
gtk-font-name=Cantarell 11
gtk-xft-antialias=1
gtk-xft-hinting=1
gtk-xft-hintstyle=hintslight
gtk-hint-font-metrics=true
"""

T = TypeVar("T")


def wait_until(condition: Callable[[], Optional[T]], what: str = "a condition") -> T:
    """The first true value of the condition."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.03)
    return value


@functools.cache
def has_gtk(version: str) -> bool:
    return subprocess.call(["pkg-config", "--atleast-version", version, "gtk4"]) == 0


def desktop_environment(home: Path, is_animated: bool = False) -> dict[str, str]:
    """For a window on the shared screen that knows nothing of the real user."""
    settings = home / ".config/gtk-4.0/settings.ini"
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text(f"{GTK_SETTINGS}gtk-enable-animations={str(is_animated).lower()}\n")
    inherited = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("XDG_", "GTK_", "GDK_", "WAYLAND_", "ADW_"))
    }
    return inherited | {
        "HOME": str(home),
        "DISPLAY": shared_screen().display,
        "DBUS_SESSION_BUS_ADDRESS": "disabled:",
        "GDK_BACKEND": "x11",
        **({"GDK_DISABLE": "gl"} if has_gtk("4.16") else {"GDK_DEBUG": "gl-disable"}),
        "GIO_USE_VFS": "local",
        "GSETTINGS_BACKEND": "keyfile",
        "GSK_RENDERER": "cairo",
        "GTK_A11Y": "test",
        "GTK_IM_MODULE": "gtk-im-context-simple",
        "G_DEBUG": "fatal-warnings",
        "G_SLICE": "always-malloc",
        "LANGUAGE": "",
        "LC_ALL": "C.UTF-8",
    }


class Session:
    """An installed program gets a lesser probe, which sees only widgets. Nothing is animated
    unless env has the key ANIMATED."""

    def __init__(
        self,
        arguments: Sequence[object],
        home: Path,
        env: Mapping[str, str],
        installed: Optional[Path],
    ) -> None:
        if installed:
            env = {"LD_PRELOAD": str(BUILD / "tests/gui/libprobe.so"), **env}
        else:
            schemas, translations = str(BUILD / "src/app"), str(BUILD / "po")
            env = {"GSETTINGS_SCHEMA_DIR": schemas, "NESTWORK_LOCALEDIR": translations, **env}

        ours, theirs = socket.socketpair()
        with ours, theirs:
            ours.settimeout(2 * PATIENCE)
            self._channel = ours.makefile("rw", encoding="utf-8")
            self.process = subprocess.Popen(
                [installed or BUILD / "tests/gui/nestwork-probed", *map(str, arguments)],
                cwd=home,
                pass_fds=[theirs.fileno()],
                env={
                    **desktop_environment(home, "ANIMATED" in env),
                    "NESTWORK_PROBE_FD": str(theirs.fileno()),
                    **env,
                },
            )

    def ask(self, request: str) -> Any:
        """None once the application has ended, as it does when its last window closes."""
        if self._channel.closed:
            return None
        try:
            self._channel.write(request + "\n")
            self._channel.flush()
            line = self._channel.readline()
        except ConnectionError:
            line = ""
        if not line:
            self.wait_for_exit()
            return None
        return next(iter(json.loads(line, strict=False)), None)

    def wait_for_exit(self) -> None:
        status = self.process.wait(2 * PATIENCE)
        self.kill()
        assert status == 0, f"the application ended with status {status}"

    def quit(self) -> None:
        """Ends the application without a question, and fails on a warning, a crash or a leak."""
        try:
            if not self._channel.closed:
                self.ask("quit")
                self.wait_for_exit()
        finally:
            self.kill()

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
        try:
            self._channel.close()
        except ConnectionError:
            pass  # A last request was still in the buffer.

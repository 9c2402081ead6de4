"""A private X server, with real pointer and key input and screenshots."""

import atexit
import contextlib
import functools
import os
import subprocess
from pathlib import Path
from typing import Iterator

Size = tuple[int, int]

USUAL_SIZE = 1280, 720


def stop(process: "subprocess.Popen[bytes]") -> None:
    process.terminate()
    process.wait()


class Screen:
    """It ends with the Python process."""

    def __init__(self, width: int, height: int) -> None:
        # GTK 4.8 may warn if a window is resized while it shows a tooltip.
        self.out_of_the_way = width - 1, height - 1

        reader, writer = os.pipe()
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{width}x{height}x24"]
            + ["-nolisten", "tcp", "-noreset", "-r"],  # A slow key release must not repeat the key.
            pass_fds=[writer],
            stderr=subprocess.DEVNULL,
        )
        atexit.register(stop, server)
        os.close(writer)
        with open(reader, encoding="ascii") as numbers:
            number = numbers.readline().strip()
        if not number:
            raise RuntimeError("Xvfb did not start")

        self.display = f":{number}"
        self._environment = {**os.environ, "DISPLAY": self.display, "LC_ALL": "C.UTF-8"}

        # Without a compositor, popovers have black surrounds. It complains of each that closes.
        compositor = subprocess.Popen(
            ["xcompmgr", "-n"], env=self._environment, stderr=subprocess.DEVNULL
        )
        atexit.register(stop, compositor)

    def run(self, *command: object) -> bytes:
        return subprocess.run(
            [str(word) for word in command],
            env=self._environment,
            stdout=subprocess.PIPE,
            check=True,
            timeout=120,
        ).stdout

    def xdotool(self, *words: object) -> str:
        return self.run("xdotool", *words).decode()

    def capture(self, path: Path) -> Path:
        path.parent.mkdir(parents=True, exist_ok=True)
        self.run("import", "-window", "root", f"png24:{path}")
        return path

    def read_clipboard(self, mime_type: str) -> bytes:
        return self.run("xclip", "-selection", "clipboard", "-out", "-target", mime_type)

    @contextlib.contextmanager
    def offering(self, text: str) -> Iterator[None]:
        """Holds the clipboard only for a while: GTK leaks in a program that finds it held."""
        with subprocess.Popen(
            ["xclip", "-selection", "clipboard", "-quiet"],
            stdin=subprocess.PIPE,
            env=self._environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        ) as owner:
            assert owner.stdin is not None
            owner.stdin.write(text.encode())
            owner.stdin.close()
            try:
                yield
            finally:
                owner.terminate()

    def is_offering(self, text: str) -> bool:
        command = ["xclip", "-selection", "clipboard", "-out"]
        reader = subprocess.run(command, env=self._environment, capture_output=True)
        return reader.stdout == text.encode()


@functools.cache
def _start_screen(size: Size) -> Screen:
    return Screen(*size)


def shared_screen(size: Size = USUAL_SIZE) -> Screen:
    return _start_screen(size)

"""What the probe sees: widgets, items of scenes, and the document."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple, Union

Point = tuple[int, int]


class Rect(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    def at(self, across: float, down: float) -> Point:
        """The point at these fractions of the width and height."""
        return round(self.x + across * self.width), round(self.y + down * self.height)


# A string must be equal; a compiled pattern must be found.
Pattern = Union[str, re.Pattern[str], int, Rect]


@dataclass(frozen=True)
class Sight:
    text: str
    bounds: Rect
    visible: Rect  # The part that a click can hit.

    @property
    def is_visible(self) -> bool:
        return self.visible.width > 0 and self.visible.height > 0

    @property
    def centre(self) -> Point:
        return self.visible.at(0.5, 0.5)

    def matches(self, wanted: dict[str, Pattern]) -> bool:
        return all(self._has(key, pattern) for key, pattern in wanted.items())

    def _has(self, key: str, pattern: Pattern) -> bool:
        value = getattr(self, key)
        if isinstance(pattern, re.Pattern):
            return pattern.search(value) is not None
        return bool(value == pattern)


@dataclass(frozen=True)
class Widget(Sight):
    id: int
    parent: int
    window: int  # Windows count from the oldest.
    types: list[str]
    name: str  # Its id in the template, or else its widget name.
    tooltip: str
    label: str  # Its accessible name.
    description: str  # What else a screen reader is told.
    action: str
    css: str
    sensitive: bool
    active: bool  # Checked or selected.
    focused: bool  # Itself or a descendant.

    def _has(self, key: str, pattern: Pattern) -> bool:
        if key == "type":
            return pattern in self.types
        if key == "css":
            return pattern in self.css.split()
        return super()._has(key, pattern)


@dataclass(frozen=True)
class Item(Sight):
    """A shape or text of a scene. Kind, index and detail are those of its NwTag."""

    kind: str
    index: int
    detail: int


@dataclass(frozen=True)
class Document:
    title: str
    text: str
    modified: bool
    selected: str
    checks: dict[str, str]  # A verdict, "none", "running" or "stale".
    run_length: int
    cursor: int  # -1 before the first event.


def with_rects(fields: dict[str, Any]) -> dict[str, Any]:
    return {**fields, "bounds": Rect(*fields["bounds"]), "visible": Rect(*fields["visible"])}


def containing(text: str) -> re.Pattern[str]:
    return re.compile(re.escape(text))


def lineage(widget: Widget, by_id: dict[int, Widget]) -> list[Widget]:
    """The widget, then its ancestors."""
    line = [widget]
    while line[-1].parent in by_id:
        line.append(by_id[line[-1].parent])
    return line

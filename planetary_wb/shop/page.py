"""A sheet of a drawing as plain strokes and words, in millimetres from its lower left corner."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum
from math import ceil, floor
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np

from ..parts.part import Colour

WIDTH, HEIGHT = 420.0, 297.0  # A3
TEXT = 2.9  # the usual size of type
ARROW = 2.2


class Pen(Enum):
    """A width, and the lengths of dashes and gaps (ISO 128)."""

    OUTLINE = 0.35, ()
    THIN = 0.15, ()
    HATCH = 0.1, ()
    CENTRE = 0.15, (7.0, 1.2, 0.6, 1.2)
    HIDDEN = 0.18, (1.6, 0.8)


class Words(NamedTuple):
    """`at` is on the middle of their height. `align` is the share of their length that lies before it."""

    at: complex
    text: str
    size: float = TEXT
    align: float = 0.0
    is_upright: bool = False  # read from below to above


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


def _letter_width(letter: str) -> float:
    """As a share of the type's size."""
    if letter in " .,:;'/()iljtfrI":
        return 0.3
    if east_asian_width(letter) in ("W", "F"):
        return 1.0
    return 0.72 if letter.isupper() or letter in "mwØ" else 0.57


def text_width(text: str, size: float = TEXT) -> float:
    """In a plain sans serif, on the wide side."""
    return size * sum(map(_letter_width, text))


def wrapped(text: str, width: float, size: float = TEXT) -> list[str]:
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return lines


def spread(places: Sequence[float], gap: float) -> list[float]:
    """Places in rising order, moved as little as keeps them this far apart."""
    groups: list[list[float]] = []
    for number, place in enumerate(places):
        groups.append([place - number * gap])
        while len(groups) > 1 and np.mean(groups[-2]) > np.mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = [float(np.mean(group)) for group in groups for _ in group]
    return [start + number * gap for number, start in enumerate(starts)]


@dataclass
class Page:
    """`outline` holds the edges of its main view, which is drawn at `scale`."""

    title: str
    strokes: dict[Pen, list[Sequence[complex]]] = field(default_factory=lambda: {pen: [] for pen in Pen})
    patches: list[tuple[Sequence[complex], Colour]] = field(default_factory=list)
    marks: list[Sequence[complex]] = field(default_factory=list)  # filled with ink, over all else
    words: list[Words] = field(default_factory=list)
    outline: list[Sequence[complex]] = field(default_factory=list)
    scale: float = 1.0

    def line(self, *points: complex, pen: Pen = Pen.THIN) -> None:
        self.strokes[pen].append(points)

    def loop(self, points: Iterable[complex], pen: Pen = Pen.THIN) -> None:
        points = list(points)
        self.line(*points, points[0], pen=pen)

    def circle(self, centre: complex, radius: float, pen: Pen = Pen.THIN) -> None:
        steps = 12 * ceil(1 + radius**0.5)
        self.loop(centre + radius * np.exp(2j * np.pi * np.arange(steps) / steps), pen)

    def write(
        self,
        at: complex,
        text: str,
        size: float = TEXT,
        align: float = 0.0,
        room: float = WIDTH,
        is_upright: bool = False,
    ) -> None:
        """Smaller, if it would be longer than `room`."""
        if text:
            self.words.append(Words(at, text, min(size, size * room / text_width(text, size)), align, is_upright))

    def arrow_head(self, tip: complex, way: complex) -> None:
        """Pointing along `way`, whose size is 1."""
        self.marks.append([tip, tip - way * ARROW * (1 + 0.16j), tip - way * ARROW * (1 - 0.16j)])

    def dot(self, centre: complex, radius: float = 0.4) -> None:
        self.marks.append(list(centre + radius * np.exp(2j * np.pi * np.arange(8) / 8)))

    def hatch(self, box: Box, pitch: float, slope: int) -> None:
        """At 45°, on lines that go on from one box to the next."""
        bottom, top = sorted((slope * box.bottom, slope * box.top))
        for number in range(ceil((box.left - top) / pitch), floor((box.right - bottom) / pitch) + 1):
            low, high = max(bottom, box.left - number * pitch), min(top, box.right - number * pitch)
            self.line(*(complex(y + number * pitch, slope * y) for y in (low, high)), pen=Pen.HATCH)

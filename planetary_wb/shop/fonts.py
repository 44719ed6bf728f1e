"""The fonts in which a PDF can show the user's own words."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

USUAL_FONT = "DejaVu Sans"  # It comes with matplotlib.
IN_PLACE_OF_A_LETTER = "?"
_PLACEHOLDER_FONT = "Last Resort"  # It has a box for every letter.
_UPRIGHT_WEIGHT = 400


def _needs_shaping(letter: str) -> bool:
    """Letters are set one by one from the left, which garbles Arabic, Hebrew and the scripts of India."""
    return unicodedata.bidirectional(letter) in ("R", "AL") or "\u0900" <= letter <= "\u0dff"


def _families() -> Iterator[str]:
    """Those that are installed, the usual one first."""
    from matplotlib.font_manager import fontManager

    yield USUAL_FONT
    plain = (font for font in fontManager.ttflist if font.style == "normal" and font.weight == _UPRIGHT_WEIGHT)
    yield from sorted({font.name for font in plain if not font.name.startswith(_PLACEHOLDER_FONT)})


@lru_cache(maxsize=1024)
def _family_with(letter: str) -> str | None:
    from matplotlib.font_manager import FontProperties, findfont, get_font

    for family in () if _needs_shaping(letter) else _families():
        with suppress(OSError, RuntimeError, ValueError):  # A font's file may be damaged, or gone.
            font: Any = get_font(findfont(FontProperties(family=[family]), fallback_to_default=False))
            if font.get_char_index(ord(letter)):
                return family
    return None


def _letters(text: str) -> str:
    """With each accent joined to its letter, as a file's name on macOS does not have it."""
    return unicodedata.normalize("NFC", " ".join(text.splitlines()).replace("\t", " "))


def as_printed(text: str) -> str:
    """With a question mark for each letter that cannot be shown."""
    return "".join(letter if _family_with(letter) else IN_PLACE_OF_A_LETTER for letter in _letters(text))


def families_for(text: str) -> list[str]:
    """The fonts that between them have its letters."""
    return list(dict.fromkeys([USUAL_FONT, *filter(None, map(_family_with, _letters(text)))]))


def title_warning(title: str) -> str:
    """Empty if the drawings can show the gearbox's name."""
    if as_printed(title) == _letters(title):
        return ""
    return (
        f"The drawings give the gearbox's name as '{as_printed(title)}', since no installed font can set its letters. "
        "Use a name in Latin letters."
    )

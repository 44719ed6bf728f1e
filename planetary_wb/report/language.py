"""Results in another language. They are worked out and stored in English, and translated where they are shown.

A catalogue is a folder in translations/, with a file for each subject. The Portuguese one is model-translated.

A file has a line for each phrase: the English, a tab, and the translation. In the English, {} stands for a figure, a
name or another phrase; after "stage", for a number. In the translation, {} or {0} puts that back translated, and {0!r}
as it was. The longest phrase found in a text is replaced, and then the rest of the text in the same way. So whatever
the catalogue lacks stays in English, and no figure is ever lost.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..checks.check import Status
from ..parameters.names import PARAMETERS
from .table import Cell, Table, Verbatim

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FOLDER = Path(__file__).with_name("translations")
CODES = {"English": "en", "Portuguese": "pt-BR"}
USERS_OWN = "own"  # the id of a text in a figure that is not to be translated

_GAP = r"((?:(?![.:;] )[^\n])+?)"  # stays within one clause
# At either end of a phrase: one word or figure. The name of a second gear counts as one word.
_LAST_GAP = r"((?:[^\s,;:()]|(?<=[Ss]econd) (?=sun|planet|ring))*[^\s,.;:()])"
_OF_A_STAGE = re.compile(r"\bstage\d+_(\w+)")
_QUOTED = re.compile(r"(?<!\w)('[^']*')(?!\w)")


class _Phrase(NamedTuple):
    longest_part: str
    pattern: re.Pattern[str]
    translation: str


class _Filling(NamedTuple):
    """What stood in a phrase's gap. It formats as its translation, and with !r as it was."""

    original: str
    translated: str

    def __format__(self, spec: str) -> str:
        return self.translated

    def __repr__(self) -> str:
        return self.original


def catalogue(name: str) -> dict[str, str]:
    paths = sorted((FOLDER / CODES[name]).glob("*.tsv"))
    lines = (line for path in paths for line in path.read_text("utf-8").splitlines())
    return dict(line.split("\t") for line in lines if "\t" in line)


def _phrase(english: str, translation: str) -> _Phrase:
    parts = english.split("{}")
    pattern = re.escape(parts[0])
    for number, part in enumerate(parts[1:], 1):
        is_open = not part or (number == 1 and not parts[0])
        is_a_number = parts[number - 1].lower().endswith("stage ")
        pattern += (r"(\d+)" if is_a_number else _LAST_GAP if is_open else _GAP) + re.escape(part)
    start, end = (r"(?<!\w)" if english[0].isalnum() else ""), (r"(?!\w)" if english[-1].isalnum() else "")
    return _Phrase(max(parts, key=len), re.compile(start + pattern + end), translation)


def _capitalised(text: str) -> str:
    return text[0].upper() + text[1:]


class Language:
    """Call it with a text. A phrase that is listed in lower case also serves with a capital."""

    def __init__(self, name: str) -> None:
        self.code, listed = CODES[name], catalogue(name)
        every = {_capitalised(english): _capitalised(own) for english, own in listed.items()} | listed
        if listed:  # A list of the words that a cell may hold stays as the sheet needs it.
            every |= {spec.allowed: spec.allowed for spec in PARAMETERS.values() if spec.choices}
        ordered = sorted(every, key=lambda english: -len(english.replace("{}", "")))
        self._phrases = [_phrase(english, every[english]) for english in ordered]
        self._translate = lru_cache(maxsize=4096)(self._by_phrases)

    def _by_phrases(self, text: str) -> str:
        for phrase in self._phrases:
            if phrase.longest_part in text and (found := phrase.pattern.search(text)):
                fillings = (_Filling(group, self._translate(group)) for group in found.groups())
                before, after = self._translate(text[: found.start()]), self._translate(text[found.end() :])
                return before + phrase.translation.format(*fillings) + after
        return text

    def __call__(self, text: str) -> str:
        """What stands in quotes is the user's own, and is kept out of the translation's reach."""
        if not self._phrases:
            return text
        if names := set(_OF_A_STAGE.findall(text)) & PARAMETERS.keys():
            return self._with_stages(text, names)
        quotes = _QUOTED.findall(text)
        numbers = iter(range(len(quotes)))
        translated = self._translate(_QUOTED.sub(lambda _: f"\0{next(numbers)}\0", text) if "\0" not in text else text)
        return re.sub(r"\0(\d+)\0", lambda found: quotes[int(found[1])], translated) if quotes else translated

    def _with_stages(self, text: str, names: Collection[str]) -> str:
        """The catalogue has a stage's parameters without their prefixes, which are put back in the same order."""
        pattern = re.compile(rf"\b(stage\d+_)?({'|'.join(names)})\b")
        spellings = {name: [found[0] for found in pattern.finditer(text) if found[2] == name] for name in names}
        plain = self(pattern.sub(r"\2", text))
        if sorted(found[2] for found in pattern.finditer(plain)) != sorted(
            found[2] for found in pattern.finditer(text)
        ):
            return self._translate(text)  # A name such as `module` has been taken for a word.
        return pattern.sub(lambda found: spellings[found[2]].pop(0), plain)

    def _cell(self, cell: Cell) -> Cell:
        return self(cell) if isinstance(cell, str) and not isinstance(cell, Status | Verbatim) else cell

    def table(self, table: Table) -> Table:
        rows = [tuple(map(self._cell, row)) for row in table.rows]
        return replace(
            table,
            title=self(table.title),
            header=[each if isinstance(each, Verbatim) else self(each) for each in table.header],
            rows=rows,
            note=self(table.note),
        )

    def figure(self, figure: Figure) -> Figure:
        """Changes it in place."""
        from matplotlib.text import Text

        if not self._phrases:
            return figure
        ticks = set()
        for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
            labels = [label.get_text() for label in axis.get_ticklabels()]
            if (translated := list(map(self, labels))) != labels:
                axis.set_ticks(axis.get_ticklocs(), translated)
            ticks |= set(axis.get_ticklabels())
        for text in set(figure.findobj(Text)) - ticks:
            if text.get_gid() != USERS_OWN:
                text.set_text(self(text.get_text()))
        return figure


@cache
def language(name: str) -> Language:
    return Language(name)

"""Units in the words beside a value, as in "Torque on the sun [kNm]". None is dropped in silence."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...units import convert, is_unit
from ..errors import quoted
from ..spec import Spec, bare_number, read_number
from .entry import Entry, Remark
from .meanings import is_symbol_for, meaning_of
from .scales import LONGEST_NOTE, scale_in

LONGEST_UNIT = 6  # letters, of one that we do not know
MOST_WORDS = 3  # in one unit, as in pound force feet

_IN = ("in", "em", "unit", "units", "unidade", "einheit", "/")
_ORDINARY_WORDS = {"in", "um", "mil", "min", "a", "-", "teeth", "module", "modules", "pol", "ps", "dp", "vg"}
_ORDINARY_WORDS |= {"foot", "day", "year", "meter", "grad", "std"}
_AFTER_A_UNIT = ("of", "at", "on", "for", "de", "na", "no", "am", "an")
_OF_ANOTHER_VALUE = re.compile(r"\b(conver\w+|from|was|were|not|original\w*|formerly|umgerechnet)\b", re.I)
_UNIT_WORD = re.compile(
    r"(pound|ounce|thousand|million|tonne|ton|arcmin|arcminute)s?|kilo\w+|zoll|[x×]10+|[a-z]{1,4}[*·][a-z]{1,3}", re.I
)
_COUNTS = {word: count for count, word in enumerate(("two", "three", "four", "five", "six", "seven", "eight"), 2)}
_PIECES = re.compile(rf"\b(\d\d?|{'|'.join(_COUNTS)}) ?(?:of them|off|planets|pcs|x$)|^x ?(\d\d?)$")


class Mention(NamedTuple):
    """A unit in a note. It `is_stated` if it is in brackets, alone, first or after "in"; else it is only mentioned."""

    unit: str
    is_stated: bool
    number: float | None = None  # that stands before it


def _mentions_in(phrase: str, bracket: str) -> Iterator[Mention]:
    words = re.sub(r"(?<![\w^/-])(\d[\d.]*)(?=[^\W\d]|[°%\"])", r"\1 ", phrase).rstrip(". ").split()
    whole = " ".join(words)
    if bracket == "[" and len(whole) <= LONGEST_UNIT and whole[:1].isalpha():  # It is meant as one, known or not.
        yield Mention(whole, True)
        return
    at = 0
    while at < len(words):
        spans = (words[at:end] for end in range(min(len(words), at + MOST_WORDS), at, -1))
        span = next((each for each in spans if is_unit(" ".join(each))), words[at : at + 1])
        unit, before = " ".join(span), words[at - 1] if at else ""
        is_whole, is_plain = len(span) == len(words), len(unit) > 1 and unit.casefold() not in _ORDINARY_WORDS
        if is_unit(unit):
            is_announced = before.casefold() in _IN and (is_plain or at + len(span) == len(words))
            is_leading = at == 0 and is_plain and "".join(words[len(span) : len(span) + 1]) in _AFTER_A_UNIT
            if is_whole or is_plain or is_announced or bare_number(before):
                yield Mention(unit, is_whole or is_announced or is_leading, bare_number(before))
        elif _UNIT_WORD.fullmatch(unit):
            yield Mention(unit, is_whole or before.casefold() in _IN, bare_number(before))
        at += len(span)


@lru_cache(maxsize=1024)
def mentions(note: str) -> tuple[Mention, ...]:
    """All the units in a note, whatever they measure."""
    phrases = re.findall(r"([(\[{]?)((?:[^()\[\]{},;:=]|(?<=\d),(?=\d))+)", note[:LONGEST_NOTE])
    return tuple(each for bracket, phrase in phrases for each in _mentions_in(phrase, bracket) if each.unit != "-")


def planets_in(note: str) -> int | None:
    """The number of planets that the note on their teeth gives, as in "four of them"."""
    match = _PIECES.search(note[:LONGEST_NOTE].casefold())
    return (_COUNTS.get(match[1]) or int(match[1] or match[2])) if match else None


def has_unit_words(text: str) -> bool:
    """Whether a text may be a unit that is spelt out, and that we do not know."""
    words = re.findall(r"[^\s-]+", text[:LONGEST_NOTE])
    return len(words) <= MOST_WORDS + 1 and all(
        is_unit(word) or _UNIT_WORD.fullmatch(word) or word in ("per", "force", "of") for word in words
    )


def _about_the_value(entry: Entry, number: float | None) -> list[Mention]:
    """Without the parameter's symbol, as in "module (m)", and other quantities, as in "at 1450 rpm"."""
    meaning = meaning_of(entry.name)
    own = (each for each in mentions(entry.beside) if not (meaning and is_symbol_for(each.unit, meaning)))
    return [each._replace(is_stated=True) if each.number else each for each in own if each.number in (None, number)]


def foreign_unit(entry: Entry, spec: Spec) -> str:
    """A unit that the note states for this value and that does not suit the parameter; empty if there is none."""
    stated = [each.unit for each in _about_the_value(entry, None) if each.is_stated]
    if any(convert(1.0, unit, spec.unit) is not None for unit in stated):
        return ""
    return next((unit for unit in stated if len(unit) > 1 and unit.casefold() not in _ORDINARY_WORDS), "")


def _without(note: str, unit: str) -> str:
    """A note must not keep a unit once its value is written in another."""
    spelt = rf"(?:\b(?:{'|'.join(_IN)}):? +)?(?<![^\W\d]){re.escape(unit)}(?!\w)"
    bracketed = rf"\s*[(\[]\s*{spelt}\s*[)\]]"
    if re.search(bracketed, note):
        return re.sub(bracketed, "", note).strip()
    last = [*re.finditer(rf"(?:\d[\d.,]*)?\s*{spelt}", note)][-1:]
    return (note[: last[0].start()] + note[last[0].end() :]).strip(" ,:") if last else note


def with_unit_of_note(entry: Entry, spec: Spec, given_unit: str) -> tuple[Entry, list[Remark]]:
    """The entry with the unit that its note states, if it has none of its own; and what to tell the user of it.

    `given_unit` is the one that stands in its name or in the cell beside it.
    """
    if not entry.beside or spec.kind is not float:
        return entry, []
    number, own_unit = (None, "") if entry.is_empty else read_number(entry.content, entry.decimal_comma)
    entry, remarks = _with_unit(entry, spec, number, own_unit, given_unit)
    if number and (scale := scale_in(entry.beside, spec.unit, number)):
        text = f"is read as {number:g}, but its note says {quoted(scale)}"
        advice = "write the value in full with its unit, and take the multiplier out of the note"
        remarks = [*(each for each in remarks if not each.doubt), Remark(entry.label, text, True, advice=advice)]
    return entry, remarks


def _with_unit(
    entry: Entry, spec: Spec, number: float | None, own_unit: str, given_unit: str
) -> tuple[Entry, list[Remark]]:
    counting = own_unit or given_unit

    def size(unit: str) -> float | None:
        return convert(1.0, unit, spec.unit)

    def doubt(unit: str, cure: str) -> tuple[Entry, list[Remark]]:
        read_in = f"is read in {counting or spec.shown_unit}" if counting or spec.shown_unit else "is read with no unit"
        text = f"{read_in}, but its note says {quoted(unit)}"
        return entry, [Remark(entry.label, text, doubt=True, advice=cure)] if number else []

    found = _about_the_value(entry, number)
    if spec.unit == "fraction" and (number or 0) <= 1:  # 0.99 is no percentage, whatever the note says.
        found = [each for each in found if size(each.unit) in (None, 1)]
    suitable = [each for each in found if size(each.unit) is not None]
    stated = [each.unit for each in suitable if each.is_stated]
    is_clear = len(set(map(size, stated))) == 1 and not _OF_ANOTHER_VALUE.search(entry.beside)
    if is_clear and counting and not own_unit and size(stated[0]) != size(counting):
        return doubt(stated[0], "keep one unit")
    if is_clear and stated[0].casefold() != "min":  # which may stand for "minimum"
        if size(stated[0]) == 1 and (counting or not entry.column_unit):
            return entry, []
        entry = replace(entry, note=_without(entry.note, stated[0]))
        if counting:
            return entry, []
        return replace(entry, unit=stated[0]), [Remark(entry.label, f"has the unit {quoted(stated[0])} from its note")]
    others = [each.unit for each in suitable if size(each.unit) != 1]
    others += [each.unit for each in found if not is_unit(each.unit) and spec.unit and not suitable]
    unit = next(iter(others), foreign_unit(entry, spec))
    return doubt(unit, "write the unit after the value") if unit and not counting else (entry, [])

"""How one parameter is declared, and how a cell's content becomes its value."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from math import inf, isfinite
from numbers import Real
from typing import Any, NamedTuple

from ..units import allowed_units, convert
from .errors import quoted

Value = float | int | bool | str

SMALLEST_LENGTH = 0.001  # mm; a kernel cannot model much less
MOST_CHOICES_LISTED = 30  # in a refusal; of more, it gives the nearest

_YES = {"yes", "y", "true", "on", "1", "sim", "verdadeiro", "ja"}
_NO = {"no", "n", "false", "off", "0", "nao", "falso", "nein"}
_BRITISH = {"center": "centre", "carburized": "carburised", "gray": "grey", "aluminum": "aluminium"}
_NUMBER = re.compile(r"([+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?![\d/])[\d.,]*|[.,]?\d[\d.,]*))([eE][+-]?\d+)?\s*(.*)", re.S)
_FRACTION = re.compile(r"(?:(\d+)\s+)?(\d+)/([1-9]\d*)\s*(\D*)")
_SECOND_NUMBER = " (a second column of values needs a title such as Stage 2)"
_PLAIN_SIGNS = {0x2212: "-"} | {0xFEE0 + code: chr(code) for code in range(0x21, 0x7F)}  # and full-width forms
_ONE_GROUP = r"[+-]?[1-9]\d{{0,2}}[{}]\d{{3}}"


class Measured(NamedTuple):
    """A number in a cell that carries its own unit, as a format or as a FreeCAD quantity."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}".strip()


def plain_name(text: str) -> str:
    """A name or choice with case, accents, spacing and US spelling evened out."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", letters.casefold())
    return re.sub(r"^(stage|case)_(?=\d)", r"\1", "_".join(_BRITISH.get(word, word) for word in words))


def folded_word(text: str) -> str:
    return plain_name(text).replace("_", "")


@dataclass(frozen=True)
class Spec:
    """Unit, default, range and help text of one parameter."""

    section: str
    help: str
    kind: type = float
    unit: str = ""
    default: Value | None = None
    low: float = -inf
    high: float = inf
    choices: tuple[str, ...] = ()
    spellings: Mapping[str, str] = field(default_factory=dict, compare=False)  # other names of the choices
    summary: str = ""  # stands for a list of choices too long to show
    automatic: str = "automatic"  # what an empty cell means when there is no default
    inherited: bool = True  # later stages take stage 1's value
    listed: bool = True  # has a row in a new sheet

    @property
    def shown_unit(self) -> str:
        return "" if self.unit == "fraction" else self.unit

    @property
    def shown_default(self) -> str:
        return self.automatic if self.default is None else written(self.default)

    @property
    def allowed(self) -> str:
        if self.kind is bool:
            return "yes or no"
        if self.kind is str:
            return self.summary or ", ".join(self.choices) or "text"
        span = f"{self.low:.10g} to {self.high:.10g} {self.shown_unit}".strip()
        return f"a whole number from {span}" if self.kind is int else span

    def parse(self, content: object, unit: str = "", decimal_comma: bool = False) -> Value:
        """The value of a cell, in this parameter's unit. Raises ValueError saying what is allowed."""
        if self.kind in (bool, str):
            return self._word(written(content).strip())
        if self.unit == "mm2/s" and isinstance(content, str):
            content = re.sub(r"(?i)^\s*(ISO)?\s*VG\s*", "", content)
        number, own_unit = read_number(content, decimal_comma)
        if number is None:
            raise ValueError(f"found {quoted(content)}, which is not a number; allowed: {self.allowed}")
        spelling = own_unit or unit
        value = convert(number, spelling, self.unit)
        if value is None:
            hint = _SECOND_NUMBER if re.fullmatch(r"[-\d.,]+", spelling) else ""
            raise ValueError(f"found the unit {quoted(spelling)}{hint}; allowed: {allowed_units(self.unit)}")
        value = float(f"{value:.15g}") if abs(value) > 1e-12 else 0.0
        if self.unit == "mm" and self.low == 0 < value < SMALLEST_LENGTH:
            raise ValueError(f"found {quoted(value)}; allowed: 0, or at least {SMALLEST_LENGTH:g} mm")
        if not self.low <= value <= self.high or (self.kind is int and abs(value - round(value)) > 1e-9):
            raise ValueError(f"found {quoted(f'{number:.12g} {spelling}'.strip())}; allowed: {self.allowed}")
        return round(value) if self.kind is int else value

    @cached_property
    def _choices_by_word(self) -> dict[str, str]:
        others = {spelling: choice for spelling, choice in self.spellings.items() if choice in self.choices}
        return {folded_word(word): choice for word, choice in (others | {c: c for c in self.choices}).items()}

    def _word(self, text: str) -> Value:
        word = plain_name(text)
        if self.kind is bool and word in _YES | _NO:
            return word in _YES
        if self.kind is str and not self.choices:
            return text
        if choice := self._choices_by_word.get(folded_word(text.removesuffix(".0"))):
            return choice
        if len(self.choices) > MOST_CHOICES_LISTED and not self.summary:
            nearest = ", ".join(self._nearest(folded_word(text[:100])))
            raise ValueError(
                f"found {quoted(text)}; allowed: those in docs/parameters.md, of which the nearest: {nearest}"
            )
        raise ValueError(f"found {quoted(text)}; allowed: {self.allowed}")

    def _nearest(self, word: str) -> list[str]:
        """The three choices that have a spelling most like this word."""
        word = re.sub("^(aisi|sae|din|jis)", "", word)
        spellings = sorted(self._choices_by_word, key=lambda each: -SequenceMatcher(None, word, each).ratio())
        return list(dict.fromkeys(self._choices_by_word[each] for each in spellings))[:3]


def written(value: object) -> str:
    """A value as it is written in a sheet."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def bare_number(text: str) -> float | None:
    """The number that a text stands for, with a decimal point or comma; None if there is more to it, or doubt."""
    try:
        value, unit = read_number(text)
    except ValueError:
        return None
    return None if unit else value


def queried(text: str) -> str:
    """Text typed where the comma is the decimal sign, with a ? after a number such as 1.450 that reads two ways."""
    return re.sub(rf"^\s*({_ONE_GROUP.format('.')})(?![\d.,?eE])", r"\1?", text)


def read_number(content: object, decimal_comma: bool = False) -> tuple[float | None, str]:
    """The number in a cell and the unit that follows it. Raises ValueError if it reads two ways."""
    if isinstance(content, Measured):
        return (content.number if isfinite(content.number) else None), content.unit
    if isinstance(content, Real) and not isinstance(content, bool):
        real: Any = content  # It may be a whole number too large for a float.
        return (float(real) if abs(real) < 1e300 else None), ""
    text = re.sub(r"[\u00a0\u202f\u2009]", " ", str(content)).translate(_PLAIN_SIGNS).strip()
    if len(text) > 100:
        return None, ""
    if fraction := _FRACTION.fullmatch(text):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), fraction[4]
    if not (match := _NUMBER.fullmatch(text)):
        return None, ""
    try:
        number = float(_with_decimal_point(match[1], decimal_comma or match[3].startswith("?")) + (match[2] or ""))
    except _AmbiguousError:
        raise
    except ValueError:
        return None, ""
    return (number if isfinite(number) else None), match[3]


class _AmbiguousError(ValueError):
    """A number that reads two ways."""


def _with_decimal_point(digits: str, decimal_comma: bool) -> str:
    if re.fullmatch(_ONE_GROUP.format(".," if decimal_comma else ","), digits):
        whole, small = re.sub("[.,]", "", digits), float(digits.replace(",", "."))
        raise _AmbiguousError(
            f"found {quoted(digits)}, which could mean {whole} or {small:g}; write {whole} or {digits}0"
        )
    digits = re.sub("[ '’]", "", digits)
    for group, point in (",.", ".,"):
        grouped = re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{group}]\d{{3}})+([{point}]\d*)?", digits)
        if grouped and (grouped[2] or digits.count(group) > 1):
            return digits.replace(group, "").replace(",", ".")
    return digits.replace(",", ".")


def _declared(spec: Spec) -> Any:
    return field(default=spec.default, metadata={"spec": spec})


def number(section: str, help: str, unit: str, low: float, high: float, **more: Any) -> Any:
    """Declare a dataclass field as a parameter that holds a number."""
    return _declared(Spec(section, help, float, unit, low=low, high=high, **more))


def count(section: str, help: str, low: int, high: int, **more: Any) -> Any:
    """Declare a parameter that holds a whole number."""
    return _declared(Spec(section, help, int, low=low, high=high, **more))


def word(section: str, help: str, choices: tuple[str, ...] = (), **more: Any) -> Any:
    """Declare a parameter that holds one of `choices`, or any text if there are none."""
    return _declared(Spec(section, help, str, choices=choices, **more))


def switch(section: str, help: str, **more: Any) -> Any:
    """Declare a yes-or-no parameter that is off unless it has another default."""
    return _declared(Spec(section, help, bool, **{"default": False, **more}))

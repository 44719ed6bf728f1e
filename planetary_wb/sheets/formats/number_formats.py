"""What a number format of ECMA-376, 18.8.31, makes of a number: a date, a percentage, or one with a unit."""

from __future__ import annotations

import operator
import re

from .workbook import A_DATE, as_shown

# Quoted text, an escaped letter, a space or a fill as wide as a letter, anything in brackets, or one sign.
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^]]*]|general|e[-+]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_DATE = re.compile(r"[dyh]|mm|\[[ms]+]", re.I)


def _sections(code: str) -> list[list[str]]:
    """The tokens of each part between semicolons."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section_for(value: float, code: str) -> list[str]:
    """The first section whose condition holds. One without a condition takes any number."""
    sections = _sections(code)
    for section in sections:
        conditions = filter(None, map(_CONDITION.fullmatch, section))
        if all(_COMPARISONS[each[1]](value, float(each[2])) for each in conditions):
            return section
    return sections[0]


def _shown_text(token: str) -> str:
    """What a token beside the digits prints. A unit may be written as a currency, as in [$cm]."""
    if token[0] == '"':
        return token.strip('"')
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] == "\\":
        return token[1:]
    return "" if token[0] in "[_*@" else token


def _is_code(token: str) -> bool:
    """False for literal text, colours and conditions; true for an elapsed time such as [h]."""
    return (len(token) == 1 and token != '"') or re.fullmatch(r"\[(h+|m+|s+)]", token, re.I) is not None


def _digit_span(tokens: list[str]) -> tuple[int, int] | None:
    """Where the number's own tokens begin and end. They include a fraction's fixed denominator, as in ??/16."""
    places = [at for at, token in enumerate(tokens) if token in ("0", "#", "?") or token.lower() == "general"]
    if not places:
        return None
    rest = "".join(token if len(token) == 1 else " " for token in tokens[places[-1] + 1 :])
    tail = re.match(r"/\d+|\d*\.?", rest)
    return places[0], places[-1] + 1 + (tail.end() if tail else 0)


def formatted(value: float, code: str) -> object:
    """A number as its format shows it. Each comma after the digits divides it by a thousand."""
    tokens = _section_for(value, code)
    codes = "".join(filter(_is_code, tokens))
    if _DATE.search(codes):
        return A_DATE
    if "%" in codes:
        return as_shown(value, "", "%", 100)
    if (span := _digit_span(tokens)) is None:
        return value
    before, after = tokens[: span[0]], tokens[span[1] :]
    commas = next((at for at, token in enumerate(after) if token != ","), len(after))
    return as_shown(
        value, "".join(map(_shown_text, before)), "".join(map(_shown_text, after[commas:])), 1000.0**-commas
    )

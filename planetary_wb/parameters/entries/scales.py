"""Multipliers in the words beside a value, as in "x 100 Nm" and "thousands of N.m". They are asked about."""

from __future__ import annotations

import re

from ...units import convert
from ..spec import bare_number

LONGEST_NOTE = 500  # letters that are searched
LOAD_UNITS = ("N*m", "kW", "rpm", "N")  # Beside other values, x3 is a number of pieces or the symbol of a shift.

_WORDS = re.compile(
    r"\b(?:(?:ten|hundred|thousand|million)(?:th)?s|dozens|10+'?s(?= of)"
    r"|(?:dezena|centena|d[eé]cimo|cent[eé]simo|mil[eé]simo)s|milhar(?:es)?|milh[oõ]es"
    r"|(?:zehn|hunder|tausend)t?el|hundert(?:stel|e|en)?|tausend(?:stel|e|en)?|millionen|tsd|mio)\b"
    r"|(?<![\w.,'’])['’]?000'?s?\b",
    re.I,
)
_NUMBER = r"\d+(?:[.,]\d+|[ '’]000)*(?:e[-+]?\d+|\^\(?[-+]?\d+\)?|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_WORD_FOR_A_NUMBER = r"(?:a )?(?:ten|hundred|thousand|million|dez|cem|mil|zehn)\b"
_FACTOR = rf"(?P<factor>{_NUMBER}|{_WORD_FOR_A_NUMBER})"
_TIMES = r"[×*·÷]|(?<![^\W\d])(?:x|times|vezes|mal|(?:multipl|divid|scal)\w*(?: by| por|:)?|durch|fa[ck]?tor(?: of)?)"
_TIMES_A_FACTOR = re.compile(rf"(?:(?P<first>{_NUMBER}) ?)?(?P<scale>(?:{_TIMES}|/(?= ?10+\b)) ?{_FACTOR})", re.I)
_A_FACTOR_TIMES = re.compile(rf"(?<![\w.,]){_FACTOR} ?(?:[x×]|times|vezes|mal|-?fach|-?fold)(?! ?\d|\w)", re.I)
_IN_STEPS_OF = re.compile(
    rf"(?:^|[(\[,;:]|\b(?:in|em|per|(?:unit|step|multiple|unidade)s? (?:of|de)|einheit)) ?"
    rf"(?P<factor>(?:1/)?{_NUMBER}|{_WORD_FOR_A_NUMBER}) ?(?:of )?(?P<unit>[^()\[\],;]*)",
    re.I,
)
_POWER_OF_TEN = re.compile(r"(?:1/)?1(?:[., '’]?0)+|0[.,]0*1|1e.+|10[\^⁻¹²³⁴⁵⁶⁷⁸⁹].*|\D+", re.I)


def _is_a_power_of_ten(factor: str) -> bool:
    return bool(_POWER_OF_TEN.fullmatch(factor)) and not re.fullmatch("1[.,]00?", factor)


def scale_in(note: str, unit: str = "", value: float | None = None) -> str:
    """The words of a note that scale a value in this unit; empty if there are none.

    A size such as M8 x 20 is no scale, and nor is another figure, as in "at 1000 rpm".
    """
    note = note[:LONGEST_NOTE]

    def is_a_scale(found: re.Match[str]) -> bool:
        return unit in LOAD_UNITS or _is_a_power_of_ten(found["factor"])

    if word := _WORDS.search(note):
        return word[0]
    for found in _TIMES_A_FACTOR.finditer(note):
        if is_a_scale(found) and (not found["first"] or bare_number(found["first"]) == value):
            return found["scale"]
    for found in filter(is_a_scale, _A_FACTOR_TIMES.finditer(note)):
        return found[0]
    for found in _IN_STEPS_OF.finditer(note) if value is not None else ():
        step = found["unit"].strip()
        is_its_unit = not step or (unit and convert(1.0, step, unit) is not None)
        if is_its_unit and _is_a_power_of_ten(found["factor"]) and bare_number(found["factor"]) != value:
            return f"{found['factor']} {step}".strip()
    return ""

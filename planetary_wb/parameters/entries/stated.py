"""Results that a sheet states, such as its ratio. They are compared later; a transverse size gives the normal one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import atan, cos, degrees, pi, radians, tan

from ...units import INCH, convert
from ..errors import quoted
from ..names import highest, prefixed, spec_of
from ..spec import Spec, Value, read_number, written
from .entry import Entry, Remark, Scope, Stated
from .naming import rivals_of
from .notation import in_plain_notation
from .notes import with_unit_of_note
from .vocabulary import FIGURES

_QUOTIENT = re.compile(r"([-+]?[\d.,]+)\s*(?:[:/]|to)\s*([\d.,]+)")
_TRANSVERSE_MODULE = {
    "transverse_module": lambda size: size,
    "transverse_diametral_pitch": lambda size: INCH / size,
    "transverse_pitch": lambda size: size / pi,
}


def _last_digit(text: str) -> float:
    """The place value of the last digit of the number in this text."""
    decimals = re.search(r"[.,](\d+)(?![\d.,])", text)
    return 10.0 ** -len(decimals[1]) if decimals else 1.0


def _ratio(text: str, decimal_comma: bool) -> tuple[float, float] | None:
    """A ratio written as 5:1 or 1:5, as the larger over the smaller, and the place value of its last digit."""
    if not (match := _QUOTIENT.fullmatch(text)):
        return None
    one, other = (read_number(part, decimal_comma)[0] for part in match.groups())
    if not (one and other):
        return None
    size = max(abs(one / other), abs(other / one))
    return size if one > 0 else -size, min(map(_last_digit, match.groups())) / min(abs(one), other)


def stated_figure(entry: Entry, key: str, scope: Scope, unit: str) -> Remark:
    """The remark that carries a stated result to the checks. Raises ValueError if it is no such figure."""
    text, own_unit = written(entry.content).strip(), FIGURES[key]
    if key.endswith("ratio") and text.startswith("i"):
        entry = replace(entry, content=(text := text.lstrip("i= ")))
    if own_unit is None:
        stated = Stated(key, scope, text, text)
    elif key.endswith("ratio") and (ratio := _ratio(text, entry.decimal_comma)):
        stated = Stated(key, scope, text, *ratio)
    else:
        spec = Spec("", "", unit=own_unit, low=-1e9, high=1e9)
        entry = with_unit_of_note(in_plain_notation(entry, key, spec, scope.gear), spec, unit)[0]
        titled = entry.column_unit if convert(1.0, entry.column_unit, own_unit) else ""
        number, typed_unit = read_number(entry.content, entry.decimal_comma)
        if number is None:
            raise ValueError("it is not a number")
        unit = typed_unit or unit or entry.unit.strip("-–—") or titled
        value = spec.parse(entry.content, unit, entry.decimal_comma)
        step = _last_digit(written(entry.content)) * (convert(1.0, unit, own_unit) or 1.0)
        stated = Stated(key, scope, text if typed_unit else f"{text} {unit}".strip(), value, step)
    return Remark(entry.label, f"holds {quoted(stated.text)}, a result to compare", unused=stated.text, stated=stated)


def _normal_values(stated: Stated, helix: float) -> tuple[str, float] | None:
    """The parameter that a transverse figure gives: mn = mt cos b, and tan an = tan at cos b (ISO 21771)."""
    if isinstance(stated.value, str) or stated.value <= 0 or stated.scope.gear.startswith("second_"):
        return None
    if stated.key in _TRANSVERSE_MODULE:
        return "module", _TRANSVERSE_MODULE[stated.key](stated.value) * cos(helix)
    if stated.key != "transverse_pressure_angle":
        return None
    angle = degrees(atan(tan(radians(stated.value)) * cos(helix)))
    is_the_usual = abs(angle - 20) <= min(stated.last_digit, 0.1)
    return "pressure_angle", 20.0 if is_the_usual else angle


def from_transverse(values: Mapping[str, Value], remarks: Sequence[Remark]) -> Iterator[tuple[str, float, Remark]]:
    """Each normal module and pressure angle that the sheet gives only as a transverse one, with the cell that does."""
    figures = [(remark.stated, remark) for remark in remarks if remark.stated]
    given = set(values)
    for number in range(1, highest(values, "stage") + 1):
        own_helix = values.get(prefixed("stage", number, "helix_angle"))
        helix = radians(float(values.get("helix_angle", 0.0) if own_helix is None else own_helix))
        own = [each for each in figures if each[0].stage == number]
        inherited = [each for each in figures if each[0].stage == 1 and own_helix is not None]
        for stated, remark in (*own, *inherited):
            base, value = _normal_values(stated, helix) or ("", 0.0)
            stages = {number, stated.stage} if base else set()
            names = {prefixed("stage", each, rival) for each in stages for rival in rivals_of(base)}
            name = prefixed("stage", number, base)
            if (
                base
                and name not in given
                and not names & values.keys()
                and spec_of(base).low <= value <= spec_of(base).high
            ):
                given.add(name)
                yield name, float(f"{value:.15g}"), remark

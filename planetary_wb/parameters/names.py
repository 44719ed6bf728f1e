"""The names of the table's parameters, with their gear, stage and case prefixes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import fields
from functools import cache, lru_cache
from typing import Any

from .kinds import Kind
from .spec import Spec, Value, plain_name
from .table import ALL_GEARS, MAX_CASES, MAX_STAGES, SECTIONS, Drive, GearDesign, LoadCase, StageDesign


def _specs(group: type) -> dict[str, Spec]:
    specs: dict[str, Spec] = {}
    for field in fields(group):
        if "spec" in field.metadata:
            specs[field.name] = field.metadata["spec"]
        elif field.name == ALL_GEARS[0]:
            specs |= {f"{gear}_{name}": spec for name, spec in _specs(GearDesign).items() for gear in ALL_GEARS}
    return specs


STAGE_SPECS, CASE_SPECS, DRIVE_SPECS = _specs(StageDesign), _specs(LoadCase), _specs(Drive)

#: Every parameter without a stage or case prefix, in the order of a sheet.
PARAMETERS: dict[str, Spec] = dict(
    sorted((STAGE_SPECS | CASE_SPECS | DRIVE_SPECS).items(), key=lambda item: SECTIONS.index(item[1].section))
)

_GROUPS = {"stage": (STAGE_SPECS, MAX_STAGES), "case": (CASE_SPECS, MAX_CASES)}


def prefixed(group: str, number: int, name: str) -> str:
    """The sheet's name for a parameter of a given stage or case."""
    return name if number == 1 else f"{group}{number}_{name}"


def for_stage(advice: str, number: int) -> str:
    """The advice with this stage's prefix on each parameter of a stage that it names.

    A name without an underscore, such as `module`, is also a plain word, so it counts only after "set".
    """

    def named(found: re.Match[str]) -> str:
        return prefixed("stage", number, found[0]) if found[0] in STAGE_SPECS else found[0]

    return re.sub(r"(?<=\bset )[a-z]\w+|\b[a-z]+_\w+", named, advice) if number > 1 else advice


@lru_cache(maxsize=4096)
def split_name(name: str) -> tuple[str, int, str]:
    """'stage2_module' gives ('stage', 2, 'module'), and 'module' gives ('', 1, 'module')."""
    match = re.fullmatch(r"(stage|case)(\d{1,6})_(.*)", name)
    return (match[1], int(match[2]), match[3]) if match else ("", 1, name)


def spec_of(name: str) -> Spec:
    return PARAMETERS[split_name(name)[2]]


@lru_cache(maxsize=4096)
def recognise(text: str) -> str | None:
    """The parameter that a user's spelling stands for, if any."""
    name = plain_name(text)
    if name not in PARAMETERS and "_" not in name:  # SunTeeth
        name = plain_name(re.sub(r"(?<=[a-z\d])(?=[A-Z])", " ", text))
    group, number, base = split_name(name)
    specs, most = _GROUPS.get(group, (PARAMETERS, 1))
    return prefixed(group, number, base) if base in specs and 1 <= number <= most else None


def most_of(group: str) -> int:
    """How many stages or cases there can be."""
    return _GROUPS[group][1]


def highest(names: Iterable[str], group: str) -> int:
    """The number of the last stage or case that these names mention."""
    return max((number for kind, number, _ in map(split_name, names) if kind == group), default=1)


def own_values(values: Mapping[str, Value], group: str, number: int) -> dict[str, Any]:
    """The values given for one stage or case, without their prefix."""
    specs, split = _GROUPS[group][0], ((split_name(name), value) for name, value in values.items())
    return {base: value for (kind, n, base), value in split if n == number and kind in ("", group) and base in specs}


@cache
def gear_of(base: str) -> str:
    """The gear whose name begins a parameter's; empty if there is none."""
    return next((gear for gear in ALL_GEARS if base.startswith(f"{gear}_")), "")


def lacking(kind: Kind, base: str) -> str:
    """What a stage of this kind would need to have for a parameter to apply; empty if it does apply."""
    gear = gear_of(base)
    if gear and gear not in kind.places:
        return gear
    if base.endswith("_bore") and gear and kind.places[gear].on:
        return "separate second planet"
    if base == "planet_ring_geometry_factor" and not any(pair.name == "planet_ring" for pair in kind.pairs):
        return "planet-ring mesh"
    if base in ("second_module", "second_helix_angle") and not kind.stepped_planets:
        return "stepped planet"
    return "second row" if base in ("second_face_width", "row_gap") and len(kind.rows) == 1 else ""

"""Cures for hardware that has no room or no strength. No formula gives them, so they are found by trying."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..hardware.bodies import running_clearance
from ..parameters.design import Design
from ..parameters.errors import DesignError
from ..parameters.motors import MOTORS
from ..parameters.names import prefixed, split_name
from ..parameters.spec import Value
from .check import Check, Status

Change = dict[str, Value | None]

_TRIED_FOR = (
    "model",
    "location",
    "assembly_order",
    "coupling",
    "mounting",
    "thrust",
    "input_shaft",
    "output_shaft",
    "motor",
    "housing",
    "planet_bearing",
    "bearing_oil",
)
_OURS_TO_SETTLE = (
    "carrier_plates",
    "sun_bore",
    "second_sun_bore",
    "floating_member",
    "carrier_thickness",
    "housing_material",
)
_MODULES = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25)  # ISO 54, series I
MOST_TRIALS = 6  # analyses, so that the edit panel keeps up
MOST_MODULES = 3  # sizes up


def _is_amiss(check: Check) -> bool:
    return check.status in (Status.FAIL, Status.WARN)


def _larger_modules(design: Design) -> Iterator[Change]:
    """Of every stage at once, where the sheet gives modules and no second one that would have to follow."""
    given = {split_name(name)[2] for name in design.values}
    if given & {"diametral_pitch", "circular_pitch", "second_module", "centre_distance"}:
        return
    larger = [[size for size in _MODULES if size > stage.module][:MOST_MODULES] for stage in design.stages]
    for sizes in zip(*larger, strict=False):
        names = (prefixed("stage", number, "module") for number in range(1, len(sizes) + 1))
        yield {name: float(size) for name, size in zip(names, sizes, strict=True) if name in design.values}


def _candidates(design: Design, check: Check) -> Iterator[Change]:
    """The mildest first."""
    if check.change:
        yield dict(check.change)
    for base in ("planet_bearing",) if check.id == "planet_bearing" else _OURS_TO_SETTLE:
        if names := [name for name in design.values if split_name(name)[2] == base]:
            yield dict.fromkeys(names)
    if check.id in ("motor", "input_shaft") and (motor := MOTORS.get(design.drive.motor)):
        like = (
            name for name, each in MOTORS.items() if each.shaft > motor.shaft and name[:3] == design.drive.motor[:3]
        )
        yield from (Change(motor=name) for name in like if name.split()[2:] == design.drive.motor.split()[2:])
    if check.id == "thrust" and design.values.keys() & {"helix_angle"}:
        yield {"helix_angle": float(round(design.stages[0].helix_angle / 2))}
    if check.id == "assembly_order" and (stages := [s for s in design.stages if len(s.layout.rows) > 1]):
        number = design.stages.index(stages[0]) + 1  # A planet's washer may stand out into the other row.
        yield {prefixed("stage", number, "row_gap"): 2 * running_clearance(stages[0])}
    yield from _larger_modules(design)


def with_tried_cures(
    design: Design, checks: Sequence[Check], checks_of: Callable[[Design], Sequence[Check]]
) -> tuple[Check, ...]:
    """A cure counts if its check is then in order, and nothing fails that did not."""
    failing = {check.id for check in checks if check.status is Status.FAIL}
    tried: dict[str, Sequence[Check] | None] = {}

    def cures(change: Change, id: str) -> bool:
        if str(change) not in tried and len(tried) < MOST_TRIALS:
            try:
                tried[str(change)] = checks_of(design.changed(**change))
            except DesignError:
                tried[str(change)] = None
        after = tried.get(str(change))
        is_new = (
            c.id in (id, "model") or (c.status is Status.FAIL and c.id not in failing)
            for c in after or ()
            if _is_amiss(c)
        )
        return after is not None and not any(is_new)

    def cured(check: Check) -> Check:
        if check.id not in _TRIED_FOR or not _is_amiss(check):
            return check
        return replace(check, change=next((each for each in _candidates(design, check) if cures(each, check.id)), {}))

    return tuple(map(cured, checks))

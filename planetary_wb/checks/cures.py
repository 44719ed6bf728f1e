"""Every cure is tried before it is offered. For hardware, where no formula gives one, the usual changes are tried."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ..catalogue.motors import MOTORS
from ..layout.build import Scope
from ..parameters.design import Design
from ..parameters.errors import DesignError
from ..parameters.names import prefixed, split_name
from ..parameters.spec import Value
from .check import Check, Status

Change = dict[str, Value | None]

_OF_THE_GEARS = ("mesh", "assembly", "neighbour", "undercut", "tip_thickness", "interference", "backlash")
_OF_THE_HARDWARE = (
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
MOST_GUESSES = 6  # analyses, so that the edit panel keeps up
MOST_STEPS = 4  # of following one cure with the next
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


def _guesses(design: Design, check: Check) -> Iterator[Change]:
    """The changes that often cure hardware, the mildest first."""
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
    if check.id == "assembly_order":
        yield from (Change({name: None}) for name in design.values if split_name(name)[2] == "row_gap")
    yield from _larger_modules(design)


@dataclass
class _Trials:
    """`checks_of` analyses another design: with its hardware, or the stages alone."""

    design: Design
    checks: Sequence[Check]
    checks_of: Callable[[Design, Scope], Sequence[Check]]
    results: dict[tuple[str, Scope], Sequence[Check] | None] = field(default_factory=dict)
    guesses: int = 0

    def _after(self, change: Change, check: Check) -> Sequence[Check] | None:
        """The checks of the design so changed; None if it is refused."""
        is_of_the_gears = check.id in _OF_THE_GEARS and not self.design.drive.oil_viscosity
        key = str(change), Scope.STAGES if is_of_the_gears else Scope.HOUSING
        if key not in self.results:
            try:
                self.results[key] = self.checks_of(self.design.changed(**change), key[1])
            except DesignError:
                self.results[key] = None
        return self.results[key]

    def _left_by(self, change: Change, check: Check) -> list[Check] | None:
        """What this change leaves amiss of the check. None if it is refused, or does harm elsewhere.

        A change must never lose the housing. One that cures hardware must not fail another check either.
        """
        if (after := self._after(change, check)) is None:
            return None
        were_amiss = {(each.id, each.stage) for each in self.checks if _is_amiss(each)}
        failed = {each.id for each in self.checks if each.status is Status.FAIL}
        left = []
        for each in filter(_is_amiss, after):
            is_new = (each.id, each.stage) not in were_amiss
            if each.id == check.id and (is_new or each.stage == check.stage):
                left.append(each)
                continue
            loses_parts = each.id == "model" and is_new
            now_fails = each.status is Status.FAIL and each.id not in failed
            if loses_parts or (now_fails and check.id in _OF_THE_HARDWARE):
                return None
        return left

    def _followed_up(self, check: Check) -> Change:
        """The check's own cure, with any that it then offers in turn. Empty if these do not clear it.

        A failure that can become no better than a warning, such as that of an estimate, is cured by that.
        """
        change, leaves_a_warning = dict(check.change), Change()
        for _ in range(MOST_STEPS):
            left = self._left_by(change, check)
            if left is None:
                break
            if not left:
                return change
            if check.status is Status.FAIL and all(each.status is Status.WARN for each in left):
                leaves_a_warning = leaves_a_warning or change
            further = change | {name: value for each in left for name, value in each.change.items()}
            if further == change:
                break
            change = further
        return leaves_a_warning

    def _guessed(self, check: Check) -> Change:
        """The first of the usual changes that clears the check; empty if there is none, or no trial is left."""
        for change in _guesses(self.design, check):
            if (str(change), Scope.HOUSING) not in self.results:  # One that was tried before costs nothing.
                if self.guesses == MOST_GUESSES:
                    continue
                self.guesses += 1
            if self._left_by(change, check) == []:
                return change
        return {}

    def cured(self, check: Check) -> Check:
        if not _is_amiss(check):
            return check
        change = self._followed_up(check) if check.change else {}
        if not change and check.id in _OF_THE_HARDWARE and self.design.drive.wants_shafts:
            change = self._guessed(check)
        return replace(check, change=change)


def with_tried_cures(
    design: Design, checks: Sequence[Check], checks_of: Callable[[Design, Scope], Sequence[Check]]
) -> tuple[Check, ...]:
    """The same checks, each with a change that has been seen to cure it, or else with its advice alone."""
    return tuple(map(_Trials(design, checks, checks_of).cured, checks))

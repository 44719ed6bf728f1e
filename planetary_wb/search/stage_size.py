"""Modules and face widths for a train with given teeth. Every figure comes from the product's own analysis.

The stages are first sized without their shafts and housing, all in the same trials. The whole is then analysed, and
a stage that leaves its hardware too weak is given the next module.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from math import ceil

from ..analysis import Analysis, analyse_as_it_is, analyse_stages
from ..catalogue.motors import MOTORS
from ..checks.check import Check, Status
from ..checks.teeth.accuracy import least_backlash
from ..layout.build import has_motor_sun
from ..parameters.design import Design
from ..parameters.errors import DesignError
from ..parameters.names import prefixed
from ..parameters.spec import Value
from ..parameters.stages import ROW_WIDTHS
from ..parts.gearbox import outer_diameter, overall_length, parts_of, total_mass
from ..parts.part import Part
from .brief import Brief
from .lubrication import TEMPERATURE_STEP, Conditions, uncooled_rise
from .size_request import MODULES, Figures
from .stage_plan import OF_THE_WIDTH, StagePlan, StageTrial, face_widths, flaws, stage_trial

STOCK_MODULES = (0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6)
NEXT_WIDTH, WIDER = 1.01, 1.3  # times a face that falls just short, and one that a joint needs wider
OVERCOOLED = 1.3  # times the heat transfer that is needed
DRAG_ALLOWANCE = 0.003  # of the input's torque, for what the next gearbox may lose more
MOST_COOLINGS = 3  # analyses, to settle the cooling and the temperature
MOST_REPAIRS = 4  # analyses of the whole, beyond the first

#: Warnings that come from the brief itself, and that no other size would cure.
OF_THE_BRIEF = frozenset((
    "bending", "pitting", "rating_range", "raceway", "sheet", "side_load", "temperature", "printing", "load_sharing",
    "lubrication", "chain", "power_flow", "herringbone", "wear", "bushes",
))  # fmt: skip
#: Those that a change cures which keeps the teeth.
_CURED = {"bore", "carrier", "ring_rim", "wind_up", "backlash", "crowning", "bending", "pitting"}


def modules_of(brief: Brief, number: int) -> list[float]:
    if fixed := brief.module(number):
        return [fixed]
    return [
        each for each in (STOCK_MODULES if brief.request.stock_gears else MODULES) if each >= brief.request.min_module
    ]


def is_beyond_the_gears(check: Check) -> bool:
    """Whether it is of a shaft's end, its bearings, the motor or the chain, which larger gears do not relieve."""
    is_of_a_shaft = check.id in ("input_shaft", "output_shaft") and "neck" not in check.finding
    return is_of_a_shaft or check.id in ("motor", "chain")


@dataclass(frozen=True)
class Sized:
    """A complete design, with the figures by which designs are compared."""

    analysis: Analysis

    @cached_property
    def _parts(self) -> list[Part]:
        return parts_of(self.analysis)

    @cached_property
    def figures(self) -> Figures:
        made = sum(len(part.poses) for part in self._parts if not (part.designation or part.is_outside))
        sizes = total_mass(self._parts), outer_diameter(self.analysis), overall_length(self._parts)
        return Figures(*sizes, 1 - (self.analysis.efficiency or 0.0), made, len(self.analysis.results))

    @property
    def mass(self) -> float:
        return float(self.figures.mass)

    @property
    def diameter(self) -> float:
        return float(self.figures.diameter)

    @property
    def length(self) -> float:
        return float(self.figures.length)

    @property
    def values(self) -> dict[str, Value]:
        return dict(self.analysis.design.values)

    @property
    def load_margin(self) -> float:
        """By what factor the load could grow before a tooth safety falls to its minimum."""
        limit = self.analysis.limit
        return limit.mode.load_margin if limit else 0.0

    @property
    def passes(self) -> bool:
        """A design that could not be rated does not."""
        return self.analysis.passed and self.load_margin > 0


@dataclass
class TrainSizer:
    """`teeth` holds the values of the tooth counts and the arrangement. `obstacle` is why no design came of it."""

    brief: Brief
    teeth: Mapping[str, Value]
    plans: Sequence[StagePlan]
    conditions: Conditions
    on_trial: Callable[[], None]
    tolerated: Collection[str] = OF_THE_BRIEF
    obstacle: Check | None = None
    overheating: Check | None = None  # of a size that was strong enough
    too_hot: Sized | None = None  # that size
    _trial_torque: float | None = None  # on the input, in the last trial of the stages
    _backlashes: dict[tuple[float, ...], dict[str, Value | None]] = field(default_factory=dict)  # by the modules
    _sizes: dict[int, tuple[float, float]] = field(default_factory=dict)
    _shifts: dict[str, Value | None] = field(default_factory=dict)

    def _design(self, **changes: Value | None) -> Design:
        """Return the design at its present sizes, with these changes."""
        brief, found = self.brief, dict[str, Value | None](self.teeth)
        for number, (module, width) in sorted(self._sizes.items()):
            found |= {} if brief.module(number) else {prefixed("stage", number, "module"): module}
            found[prefixed("stage", number, "face_width")] = width
        modules = tuple(module for _, (module, _) in sorted(self._sizes.items()))
        if modules not in self._backlashes:
            self._backlashes[modules] = self._needed_backlash(brief.design(found))
        return brief.design(found | self._backlashes[modules] | changes)

    def _needed_backlash(self, design: Design) -> dict[str, Value | None]:
        """Return the rows that give each stage the backlash which its accuracy grade and the fits need."""
        brief, found = self.brief, dict[str, Value | None]()
        ring = max(stage.module * gear.teeth for stage in design.stages for gear in stage.gears.values())
        spigot = 1.5 * ring + 60 if design.drive.wants_housing else 0.0  # A housing is no larger.
        for number, stage in enumerate(design.stages, 1):
            least = max(least_backlash(stage, spigot), brief.least_backlash)
            is_needed = stage.backlash < least < 0.25 * stage.module
            if not brief.given(number).keys() & {"backlash", "thickness_fit"} and (is_needed or "backlash" in found):
                found[prefixed("stage", number, "backlash")] = least if is_needed else round(stage.backlash, 4)
        return found

    @cached_property
    def _suns(self) -> dict[str, Value | None]:
        """As they are in a housing: with a full rim, or on the motor's shaft."""
        numbers, motor = range(1, len(self.plans) + 1), self.brief.sample.drive.motor
        bores: dict[str, Value | None] = {prefixed("stage", n, "sun_bore"): 0 for n in numbers}
        if motor in MOTORS and has_motor_sun(self._design()):
            bores["sun_bore"] = MOTORS[motor].shaft
        return {name: bore for name, bore in bores.items() if not self.brief.is_fixed(name)}

    def size_of(self, number: int) -> tuple[float, float]:
        """Return the module and width at which a stage was left."""
        return self._sizes[number]

    def trials(self, sizes: Mapping[int, tuple[float, float]]) -> list[StageTrial]:
        """Of every stage, once these have this module and width."""
        self.on_trial()
        self._sizes |= sizes
        conditions = self.conditions
        is_set_by_the_output = any(case.output_torque for case in self.brief.sample.cases)
        drag = {"seal_drag": conditions.drive.seal_drag + conditions.drag} if is_set_by_the_output else {}
        design = self._design(**self._suns, **drag, **conditions.rows)
        analysis = analyse_stages(design, conditions.lubrication(len(design.cases)))
        self._shifts, self._trial_torque = _shifts_to_write(analysis), analysis.operations[0].case.input_torque
        return [stage_trial(analysis, result, self.tolerated) for result in analysis.results]

    def _size_stages(self, numbers: Iterable[int]) -> bool:
        searches = {number: self.plans[number - 1].search() for number in numbers}
        self._sizes |= {number: next(search) for number, search in searches.items()}
        while searches:
            trials = self.trials({})
            for number, search in list(searches.items()):
                try:
                    self._sizes[number] = search.send(trials[number - 1])
                except StopIteration as end:
                    self._sizes[number] = end.value.module, end.value.width
                    if end.value.flaws:
                        self.obstacle = self.obstacle or end.value.flaws[0]
                        return False
                    del searches[number]
        return True

    def _cure(self, found: Sequence[Check]) -> dict[str, Value | None]:
        """Empty unless each flaw has a cure of its own that leaves the brief alone."""
        if not all(check.id in _CURED and check.change for check in found):
            return {}
        cure = {name: value for check in found for name, value in check.change.items()}
        return {} if any(map(self.brief.is_fixed, cure)) else cure

    def _whole(self, cures: Mapping[str, Value | None]) -> Analysis:
        """Analyse the gearbox, with the forced cooling that it needs if it may have any, and note its conditions."""
        conditions = self.conditions
        for _ in range(MOST_COOLINGS):
            self.on_trial()
            used = conditions.rows
            analysis = analyse_as_it_is(self._design(**self._shifts, **cures, **used))
            conditions.rise, found = uncooled_rise(analysis, conditions.drive), flaws(analysis.checks, self.tolerated)
            if any(map(is_beyond_the_gears, found)) or _will_do(used, conditions.rows, found):
                break
        if self._trial_torque and analysis.design.cases[0].output_torque:
            missing = (analysis.operations[0].case.input_torque or 0.0) - self._trial_torque
            conditions.drag, self._trial_torque = (
                max(0.0, conditions.drag + missing + DRAG_ALLOWANCE * self._trial_torque),
                None,
            )
        return analysis

    def _reject(self, found: Sequence[Check], is_first: bool) -> set[int]:
        """Tell each stage that has a flaw without a cure to grow, and return their numbers."""
        if any(check.id == "model" for check in found):
            for plan, number in zip(self.plans, sorted(self._sizes), strict=True):
                plan.reject(*self._sizes[number], None)
            return set(self._sizes)
        numbers = {check.stage for check in found if not self._cure([check])}
        for number in numbers:
            own, wider = [check for check in found if check.stage == number], None
            if all("wider face" in check.advice for check in own):
                wider = NEXT_WIDTH if is_first and all(check.id in OF_THE_WIDTH for check in own) else WIDER
            self.plans[number - 1].reject(*self._sizes[number], wider)
        return numbers

    def sized(self) -> Sized | None:
        """Raises DesignError if the brief cannot be used with these teeth."""
        to_size, cures = set(range(1, len(self.plans) + 1)), dict[str, Value | None]()
        for repair in range(MOST_REPAIRS + 1):
            if not self._size_stages(to_size):
                return None
            analysis = self._whole(cures)
            if not (found := flaws(analysis.checks, self.tolerated)):
                return self._with_narrower_rows(Sized(analysis))
            if lasting := list(filter(is_beyond_the_gears, found)):
                self.obstacle = lasting[0]
                return None
            if thermal := next((each for each in found if each.id == "thermal"), None):
                self.overheating, self.too_hot = thermal, Sized(analysis)
                if not self.brief.keeps_its_teeth:  # Other teeth give a larger surface for less mass.
                    self.obstacle = thermal
                    return None
            self.obstacle = self.obstacle or found[0]
            if cure := self._cure(found):
                to_size, cures = set(), cures | cure
                continue
            to_size, cures = self._reject(found, repair == 0), {}
            if not (to_size and all(self.plans[number - 1].modules for number in to_size)):
                return None
        return None

    def _with_narrower_rows(self, sized: Sized) -> Sized:
        """Two rows are first sized alike. The one with strength to spare is then cut down, if all still passes."""
        for result in (result for result in sized.analysis.results if len(result.stage.kind.rows) > 1):
            stage, margins = result.stage.design, result.rating.row_margins(result.stage)
            names = {row: prefixed("stage", result.number, name) for row, name in ROW_WIDTHS.items()}
            row = max(margins, key=margins.__getitem__)
            widths = face_widths(min(gear.teeth for gear in stage.gears.values()), stage.module)
            enough = [each for each in widths if 1.1 * stage.face_width / margins[row] <= each < stage.face_width]
            if enough and not any(map(self.brief.is_fixed, names.values())):
                changes = dict.fromkeys(names.values(), stage.face_width) | {names[row]: enough[0]}
                with suppress(DesignError):
                    narrower = analyse_as_it_is(sized.analysis.design.changed(**changes))
                    sized = sized if flaws(narrower.checks, self.tolerated) else Sized(narrower)
        return sized


def _will_do(used: Mapping[str, float], needed: Mapping[str, float], found: Iterable[Check]) -> bool:
    """Whether an analysis with the `used` cooling and temperature stands, now that it has shown those `needed`."""
    if used == needed:
        return True
    if used.keys() != needed.keys() or any(check.id == "thermal" for check in found):
        return False
    is_overcooled = used.get("heat_transfer", 0) > OVERCOOLED * needed.get("heat_transfer", 0)
    return not is_overcooled and 0 <= used.get("temperature", 0) - needed.get("temperature", 0) <= TEMPERATURE_STEP


def _shifts_to_write(analysis: Analysis) -> dict[str, Value | None]:
    """The automatic shifts of which the mesh check warns, rounded away from undercut. The rings' follow from them."""
    shifts: dict[str, Value | None] = {}
    for check in (check for check in analysis.checks if check.id == "mesh" and check.status is Status.WARN):
        gears = analysis.stages[check.stage - 1].gears
        for name in ("sun", "planet") if analysis.stages[check.stage - 1].design.sun.shift is None else ():
            shifts[prefixed("stage", check.stage, f"{name}_shift")] = ceil(1e4 * gears[name].shift - 1e-6) / 1e4
    return shifts

"""Modules and face widths for a train with given teeth. Every figure comes from the product's own analysis.

The stages are first sized without their shafts and housing, all in the same trials. The whole is then analysed, and
a stage that leaves its hardware too weak is given the next module.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Generator, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from math import ceil, inf
from typing import Any, NamedTuple

import numpy as np

from ..analysis import Analysis, analyse_as_it_is, analyse_stages
from ..checks.accuracy import least_backlash
from ..checks.check import Check, Status
from ..hardware.assembly import chooses_its_bearings
from ..hardware.bores import widest_bore
from ..hardware.layout.build import has_motor_sun
from ..hardware.needle_bearings import DRAWN_CUPS
from ..parameters.design import Design
from ..parameters.errors import DesignError
from ..parameters.motors import MOTORS
from ..parameters.names import prefixed
from ..parameters.spec import Value
from ..parameters.stages import ROW_WIDTHS
from ..parts.gearbox import outer_diameter, overall_length, parts_of, total_mass
from ..parts.part import Part
from ..stage_result import StageResult
from .brief import Brief
from .size_request import MODULES, Figures

STOCK_MODULES = (0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6)
#: From 6 to 80 mm, each takes one or two rows of stock needles.
WIDTHS = (
    1.5,
    2,
    2.5,
    3,
    4,
    5,
    6,
    7,
    *range(8, 33, 2),
    35,
    36,
    40,
    44,
    48,
    50,
    52,
    56,
    60,
    70,
    80,
    90,
    *range(100, 1001, 20),
)
SMALLEST_CUP = min(each.outside for each in DRAWN_CUPS)
NARROWEST = 5.0  # modules
WIDER = 1.3  # times, where a joint needs a wider face
USUAL_SPREAD = 1.15  # KH without any tilt
MOST_REPAIRS = 4  # analyses of the whole, beyond the first

#: Warnings that come from the brief itself, and that no other size would cure.
OF_THE_BRIEF = frozenset((
    "bending", "pitting", "rating_range", "raceway", "sheet", "side_load", "temperature", "printing", "load_sharing",
    "lubrication", "chain", "power_flow", "herringbone", "wear", "bushes",
))  # fmt: skip
_OF_THE_TEETH = {"mesh", "assembly", "neighbour", "tip_thickness", "contact_ratio", "interference", "undercut"}
#: Those that a wider face helps.
_OF_THE_WIDTH = {"bending", "pitting", "yield", "peak_contact", "planet_bearing", "bearing_oil", "needles"}
_OF_A_STAGE = _OF_THE_TEETH | _OF_THE_WIDTH | {"pin", "carrier", "wind_up", "clearance", "rim", "neck", "case_depth"}
_CURED = {
    "bore",
    "carrier",
    "ring_rim",
    "wind_up",
    "backlash",
    "crowning",
    "bending",
    "pitting",
}  # by a change that keeps the teeth


def widest(fewest_teeth: Any) -> Any:
    """In modules: 20, and no more than 1.2 diameters of the smallest gear."""
    return np.minimum(20.0, 1.2 * fewest_teeth)


def face_widths(fewest_teeth: int, module: float) -> list[float]:
    return [float(each) for each in WIDTHS if NARROWEST * module <= each <= widest(fewest_teeth) * module + 1e-9]


def modules_of(brief: Brief, number: int) -> list[float]:
    if fixed := brief.module(number):
        return [fixed]
    return [
        each for each in (STOCK_MODULES if brief.request.stock_gears else MODULES) if each >= brief.request.min_module
    ]


def flaws(checks: Iterable[Check], tolerated: Collection[str]) -> list[Check]:
    """The failures, and all warnings but those of the tolerated checks."""
    return [c for c in checks if c.status is Status.FAIL or (c.status is Status.WARN and c.id not in tolerated)]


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


class StageTrial(NamedTuple):
    """One stage at one size. `margins` are the factors by which its load could grow, in bending and in pitting."""

    module: float
    width: float
    margins: dict[str, float]
    bearing_margin: float  # likewise of the planets' bearings, if they do not hold
    flaws: list[Check]
    if_braced: float = 1.0  # the share of its volume that would do if its posts were as thick as its pins

    @property
    def volume(self) -> float:
        """The width x module^2 at which the teeth would just hold."""
        return self.width * self.module**2 / max(0.01, min(self.margins.values()))


def _has_needless_bushes(analysis: Analysis, result: StageResult) -> bool:
    """Whether bushes stand in where a wider face would take a rolling bearing, which loses far less."""
    return chooses_its_bearings(analysis.design, result.number) and any(
        support.bearing.kind == "bush" and widest_bore(result.stage.planets[name].smallest) >= SMALLEST_CUP
        for name, support in result.bodies.supports.items()
    )


def _stage_trial(analysis: Analysis, result: StageResult, tolerated: Collection[str]) -> StageTrial:
    """Automatic shifts warn only until they are written into the sheet."""
    rating, design = result.rating, result.stage.design
    is_rated = len(rating.meshes) == len(result.stage.pairs)
    margins = {}
    for mode, peaks, power in (("bending", rating.peaks, 1), ("pitting", rating.peak_contacts, 2)):
        static = ((peak.allowable / peak.stress) ** power for peak in peaks if peak.allowable and peak.stress)
        margins[mode] = min([inf, *static, *(each.load_margin for _, each in rating.modes(mode))]) if is_rated else 0.0
    bearings = (m for support in result.bodies.supports.values() for m in support.bearing_margins + support.oil_margins)
    short = [each.reserve ** (0.3 if each.unit == "h" else 1) for each in bearings if not each.holds]
    own = (check for check in analysis.checks if check.stage == result.number and check.id in _OF_A_STAGE)
    found = flaws(own, {*tolerated, "mesh"})
    if "needles" not in tolerated and any(each.bearing.has_odd_needles for each in result.bodies.supports.values()):
        found.append(Check("needles", Status.WARN, "No needles of a stock size last"))
    if "needles" not in tolerated and _has_needless_bushes(analysis, result):
        found.append(Check("needles", Status.WARN, "No rolling bearing fits the planets"))
    if not is_rated:
        found.append(Check("mesh", Status.FAIL, "The teeth lie outside what AGMA 908 can rate"))
    if_braced = USUAL_SPREAD / (USUAL_SPREAD + rating.tilt_term) if result.bodies.post_radius else 1.0
    return StageTrial(design.module, design.face_width, margins, min(short, default=inf), found, if_braced)


Search = Generator[
    tuple[float, float], StageTrial, StageTrial
]  # It asks for a module and a width, and ends on its best.


@dataclass
class StagePlan:
    """What is open of one stage. `volume` is a guess at the width x module^2 that it needs."""

    fewest_teeth: int
    modules: list[float]
    volume: float
    width: float | None = None  # if that is fixed
    learn: Callable[[StageTrial], None] = lambda trial: None
    _least_width: float = 0.0
    _trials: list[StageTrial] = field(default_factory=list)

    def _note(self, trial: StageTrial) -> None:
        """A face so wide that it tilts on its pin tells nothing of what a narrower one needs."""
        self._trials.append(trial)
        self.volume = min(each.volume for each in self._trials[-3:])
        if trial.volume < 1.1 * self.volume and all(trial.margins.values()):
            self.learn(trial)

    def _narrowest(self, module: float, widths: Sequence[float]) -> Search:
        """The load that teeth carry grows nearly in step with their width, so each trial points close to the answer."""
        failing, passing, best, guess, for_the_bearings = -1, len(widths), None, self.volume / module**2, 0.0
        while True:
            index = next((n for n in range(failing + 1, passing) if widths[n] >= guess), passing - 1)
            trial = yield module, widths[index]
            self._note(trial)
            is_weak = any(check.id in _OF_THE_WIDTH for check in trial.flaws)
            is_otherwise_flawed = any(check.id not in _OF_THE_WIDTH for check in trial.flaws)
            if is_weak and (is_otherwise_flawed or (failing >= 0 and trial.volume > 1.2 * self.volume)):
                return best or trial
            if is_weak:
                failing, for_the_bearings = index, trial.width / max(trial.bearing_margin, 0.01) ** 1.2
            else:
                passing, best = index, best if trial.flaws else trial
            guess = max(trial.volume / module**2, for_the_bearings)
            if passing - failing <= 1 or guess > widths[passing - 1] * (1.1 if passing == len(widths) else 0.995):
                return best or trial

    def search(self) -> Search:
        """From the first module up. Those that are tried are used up."""
        misses = list[StageTrial]()  # whose teeth hold
        while True:
            module = self.modules.pop(0)
            widths = [self.width] if self.width else face_widths(self.fewest_teeth, module) or [NARROWEST * module]
            if self.modules and self.volume > 1.1 * widths[-1] * module**2:
                continue
            widths = [each for each in widths if each >= self._least_width] or widths
            trial = yield from self._narrowest(module, widths)
            braced = next((each for each in widths if each * module**2 >= trial.volume * trial.if_braced), inf)
            if trial.if_braced < 1 and braced < trial.width:  # A narrower face may take pins as thin as the posts.
                narrower = yield module, braced
                trial = trial if narrower.flaws else narrower
            self._least_width = 0.0
            if not trial.flaws or any(check.id in _OF_THE_TEETH for check in trial.flaws):
                return trial
            misses += [trial] if min(trial.margins.values()) >= 1 else []
            if not self.modules or len(misses) > MOST_REPAIRS:
                return misses[0] if misses else trial

    def widen(self, module: float, width: float) -> None:
        """Have the next search begin with a wider face at this module, if it can be wider."""
        if not self.width and face_widths(self.fewest_teeth, module)[-1:] > [width]:
            self.modules.insert(0, module)
            self._least_width = min(WIDER * width, face_widths(self.fewest_teeth, module)[-1])


@dataclass
class TrainSizer:
    """`teeth` holds the values of the tooth counts and the arrangement. `obstacle` is why no design came of it."""

    brief: Brief
    teeth: Mapping[str, Value]
    plans: Sequence[StagePlan]
    on_trial: Callable[[], None]
    tolerated: Collection[str] = OF_THE_BRIEF
    obstacle: Check | None = None
    overheating: Check | None = None  # of a size that was strong enough
    _sizes: dict[int, tuple[float, float]] = field(default_factory=dict)
    _shifts: dict[str, Value | None] = field(default_factory=dict)

    def _design(self, **changes: Value | None) -> Design:
        """With the backlash that the accuracy grade and the fits need."""
        brief, found = self.brief, dict[str, Value | None](self.teeth)
        for number, (module, width) in sorted(self._sizes.items()):
            found |= {} if brief.module(number) else {prefixed("stage", number, "module"): module}
            found[prefixed("stage", number, "face_width")] = width
        design = brief.design(found)
        ring = max(stage.module * gear.teeth for stage in design.stages for gear in stage.gears.values())
        spigot = 1.5 * ring + 60 if design.drive.wants_housing else 0.0  # A housing is no larger.
        for number, stage in enumerate(design.stages, 1):
            least = max(least_backlash(stage, spigot), brief.least_backlash)
            is_needed = stage.backlash < least < 0.25 * stage.module
            if not brief.given(number).keys() & {"backlash", "thickness_fit"} and (is_needed or "backlash" in found):
                found[prefixed("stage", number, "backlash")] = least if is_needed else round(stage.backlash, 4)
        return brief.design(found | changes)

    @cached_property
    def _suns(self) -> dict[str, Value | None]:
        """As they are in a housing: with a full rim, or on the motor's shaft."""
        numbers, design = range(1, len(self.plans) + 1), self._design()
        bores: dict[str, Value | None] = {prefixed("stage", n, "sun_bore"): 0 for n in numbers}
        if has_motor_sun(design):
            bores["sun_bore"] = MOTORS[design.drive.motor].shaft
        return {name: bore for name, bore in bores.items() if not self.brief.is_fixed(name)}

    def trials(self, sizes: Mapping[int, tuple[float, float]]) -> list[StageTrial]:
        """Of every stage, once these have this module and width."""
        self.on_trial()
        self._sizes |= sizes
        analysis = analyse_stages(self._design(**self._suns))
        self._shifts = _shifts_to_write(analysis)
        return [_stage_trial(analysis, result, self.tolerated) for result in analysis.results]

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

    def sized(self) -> Sized | None:
        """Raises DesignError if the brief cannot be used with these teeth."""
        to_size, cures = set(range(1, len(self.plans) + 1)), dict[str, Value | None]()
        for _ in range(MOST_REPAIRS + 1):
            if not self._size_stages(to_size):
                return None
            self.on_trial()
            analysis = analyse_as_it_is(self._design(**self._shifts, **cures))
            if not (found := flaws(analysis.checks, self.tolerated)):
                return self._with_narrower_rows(Sized(analysis))
            self.overheating = self.overheating or next((each for each in found if each.id == "thermal"), None)
            if lasting := list(filter(is_beyond_the_gears, found)):
                self.obstacle = lasting[0]
                return None
            self.obstacle = self.obstacle or found[0]
            if cure := self._cure(found):
                to_size, cures = set(), cures | cure
                continue
            to_size, cures = {check.stage for check in found if not self._cure([check])}, {}
            if any(check.id == "model" for check in found):
                to_size = set(range(1, len(self.plans) + 1))
            for number in to_size:
                if (
                    all("wider face" in check.advice for check in found if check.stage == number)
                    and found[0].id != "model"
                ):
                    self.plans[number - 1].widen(*self._sizes[number])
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


def _shifts_to_write(analysis: Analysis) -> dict[str, Value | None]:
    """The automatic shifts of which the mesh check warns, rounded away from undercut. The rings' follow from them."""
    shifts: dict[str, Value | None] = {}
    for check in (check for check in analysis.checks if check.id == "mesh" and check.status is Status.WARN):
        gears = analysis.stages[check.stage - 1].gears
        for name in ("sun", "planet") if analysis.stages[check.stage - 1].design.sun.shift is None else ():
            shifts[prefixed("stage", check.stage, f"{name}_shift")] = ceil(1e4 * gears[name].shift - 1e-6) / 1e4
    return shifts

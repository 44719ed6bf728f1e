"""The search for one stage's module and face width, from trials of the stage without its shafts and housing."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterable, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ..analysis import Analysis
from ..catalogue.needle_bearings import DRAWN_CUPS
from ..checks.check import Check, Status
from ..elements.bores import widest_bore
from ..layout.hardware import chooses_its_bearings
from ..stage_result import StageResult

#: In mm. From 6 to 60, and at 70 and 80, each takes one or two rows of stock needles.
WIDTHS = (
    *(1.5, 2, 2.5, 3, 4, 5, 6, 7, *range(8, 33, 2), 35, 36, 40, 44, 48, 50, 52, 56),
    *(*range(60, 100, 5), *range(100, 200, 10), *range(200, 1001, 20)),
)
SMALLEST_CUP = min(each.outside for each in DRAWN_CUPS)
NARROWEST, WIDEST = 5.0, 30.0  # modules
WIDEST_ON_A_GEAR = 1.2  # diameters of the smallest one
USUAL_SPREAD = 1.15  # KH without any tilt
JUST_ABOVE = 1.07  # times a size that fails: half a step of the widths
NEXT_MODULE = 1.6  # times the volume, as a guess at what would serve where no face did
BRACED_ERROR = 0.98  # on what a tilted face says that a braced one needs
MOST_MISSES = 4  # modules at which the teeth hold and something else does not

_OF_THE_TEETH = {"mesh", "assembly", "neighbour", "tip_thickness", "contact_ratio", "interference", "undercut"}
#: Those that a wider face helps.
OF_THE_WIDTH = {"bending", "pitting", "yield", "peak_contact", "planet_bearing", "bearing_oil", "needles"}
_OF_A_STAGE = _OF_THE_TEETH | OF_THE_WIDTH | {"pin", "carrier", "wind_up", "clearance", "rim", "neck", "case_depth"}


def widest(fewest_teeth: Any) -> Any:
    """Return the widest face that is tried, in modules."""
    return np.minimum(WIDEST, WIDEST_ON_A_GEAR * fewest_teeth)


def face_widths(fewest_teeth: int, module: float) -> list[float]:
    most = widest(fewest_teeth) * module + 1e-9
    return [float(each) for each in WIDTHS if NARROWEST * module <= each <= most]


def flaws(checks: Iterable[Check], tolerated: Collection[str]) -> list[Check]:
    """The failures, and all warnings but those of the tolerated checks."""
    return [c for c in checks if c.status is Status.FAIL or (c.status is Status.WARN and c.id not in tolerated)]


class StageTrial(NamedTuple):
    """One stage at one size. `margins` are the factors by which its load could grow, in bending and in pitting."""

    module: float
    width: float
    margins: dict[str, float]
    bearing_margin: float  # likewise of the planets' bearings, if they do not hold
    flaws: list[Check]
    if_braced: float = 1.0  # the share of its volume that would do if its posts were as thick as its pins
    caged_pin: float = 0.0  # its diameter, if the planets run on caged needles
    tilt: float = 0.0  # the share by which pins between two plates raise the load, if no posts brace them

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


def stage_trial(analysis: Analysis, result: StageResult, tolerated: Collection[str]) -> StageTrial:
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
    if not all(each.holds for support in result.bodies.supports.values() for each in support.oil_margins):
        found.append(Check("bearing_oil", Status.FAIL, "No bearing that fits the planets lasts in this oil"))
    if not is_rated:
        found.append(Check("mesh", Status.FAIL, "The teeth lie outside what AGMA 908 can rate"))
    if_braced = USUAL_SPREAD / (USUAL_SPREAD + rating.tilt_term) if result.bodies.post_radius else 1.0
    tilt = rating.tilt_term / USUAL_SPREAD if len(result.bodies.plates) == 2 else 0.0
    sizes, bodies = (design.module, design.face_width), result.bodies
    pin = bodies.pin if bodies.support.bearing.kind == "caged needles" else 0.0
    return StageTrial(*sizes, margins, min(short, default=inf), found, if_braced, pin, tilt)


#: It asks for a module and a width, and ends on its best.
Search = Generator[tuple[float, float], StageTrial, StageTrial]


@dataclass
class StagePlan:
    """What is open of one stage. `volume` is a guess at the width x module^2 that its teeth need.

    `surplus` is a guess at the factor by which its bearings, pins and carrier need more.
    """

    fewest_teeth: int
    modules: list[float]
    volume: float
    width: float | None = None  # if that is fixed
    surplus: float = 1.0
    best_trial: StageTrial | None = None  # the one that tells most of what the teeth need
    has_failed: bool = False  # at every module that it had
    _least_width: float = 0.0
    _rejected: list[float] = field(default_factory=list)  # the volumes at which the whole gearbox had a flaw here
    _trials: list[StageTrial] = field(default_factory=list)

    def _note(self, trial: StageTrial) -> None:
        """A face so wide that it tilts on its pin tells nothing of what a narrower one needs."""
        self._trials.append(trial)
        self.volume = min(each.volume for each in self._trials[-3:])
        if trial.volume < 1.1 * self.volume and all(trial.margins.values()):
            self.best_trial = trial

    def found_surplus(self, module: float, width: float) -> float:
        """Return the least surplus that the failures below this final size prove."""
        failed = [each.width * each.module**2 for each in self._trials if each.flaws] + self._rejected
        largest = max((each for each in failed if each < width * module**2), default=0.0)
        if self.best_trial and self.has_failed and not {c.id for c in self._trials[-1].flaws} <= {"bending", "pitting"}:
            return max(NEXT_MODULE, largest / self.best_trial.volume)
        if not self.best_trial or largest < self.best_trial.volume:
            return 1.0
        return min(JUST_ABOVE * largest, width * module**2) / self.best_trial.volume

    def _narrowest(self, module: float, widths: Sequence[float]) -> Search:
        """The load that teeth carry grows nearly in step with their width, so each trial points close to the answer."""
        failing, passing, best, for_the_bearings = -1, len(widths), None, 0.0
        guess = self.surplus * self.volume / module**2
        while True:
            index = next((n for n in range(failing + 1, passing) if widths[n] >= guess), passing - 1)
            trial = yield module, widths[index]
            self._note(trial)
            is_weak = any(check.id in OF_THE_WIDTH for check in trial.flaws)
            is_otherwise_flawed = any(check.id not in OF_THE_WIDTH for check in trial.flaws)
            if is_weak and (is_otherwise_flawed or (failing >= 0 and trial.volume > 1.2 * self.volume)):
                return best or trial
            if is_weak:
                failing, for_the_bearings = index, trial.width / max(trial.bearing_margin, 0.01) ** 1.2
            else:
                passing, best = index, best if trial.flaws else trial
            guess = max(trial.volume / module**2, for_the_bearings)
            if not is_weak and self.surplus > JUST_ABOVE and index:  # Something else than the teeth may bind next.
                guess, self.surplus = max(guess, widths[index - 1]), 1.0
            if passing - failing <= 1 or guess > widths[passing - 1] * (1.1 if passing == len(widths) else 0.995):
                return best or trial

    def _braced_width(self, module: float, widths: Sequence[float], widest: float) -> float | None:
        """Return an untried face, narrower than this, that would do if it took pins as thin as the posts."""
        own = [each for each in self._trials if each.module == module]
        volume = min((each.volume * each.if_braced for each in own if each.if_braced < 1), default=inf)
        braced = next((each for each in widths if each * module**2 >= BRACED_ERROR * volume), inf)
        return braced if braced < widest and all(each.width != braced for each in own) else None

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
            if braced := self._braced_width(module, widths, trial.width):
                narrower = yield module, braced
                trial = trial if narrower.flaws else narrower
            self._least_width = 0.0
            if not trial.flaws or any(check.id in _OF_THE_TEETH for check in trial.flaws):
                return trial
            misses += [trial] if min(trial.margins.values()) >= 1 else []
            if not self.modules or len(misses) > MOST_MISSES:
                self.has_failed = True
                return misses[0] if misses else trial

    def reject(self, module: float, width: float, wider: float | None) -> None:
        """Have the next search begin with a face that is at least `wider` times as wide, or else at the next module."""
        self._rejected.append(width * module**2)
        if wider and not self.width and face_widths(self.fewest_teeth, module)[-1:] > [width]:
            self.modules.insert(0, module)
            self._least_width = min(wider * width, face_widths(self.fewest_teeth, module)[-1])
        self.has_failed = not self.modules

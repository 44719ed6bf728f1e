"""The tooth sets that could serve as one stage of a train, with a forecast of how large each would come out.

Analysing thousands of sets would take minutes. So each set's need is first taken from the proportions of the rating
formulas, and then corrected by a fit to every analysis made so far. The forecast only decides which sets get sized.
All sizes of teeth are in modules.
"""

from __future__ import annotations

from math import cos, pi, radians
from typing import Any, NamedTuple

import numpy as np

from ..parameters.kinds import Kind
from ..parameters.spec import Value
from ..rating.factors import mesh_load_factor
from ..thermal.drag import churning_loss
from ..train.train import lever_places
from .brief import Brief
from .kind_sets import Sets, only, outer_teeth
from .regression import fitted
from .stage_plan import NARROWEST, WIDTHS, StagePlan, widest
from .stage_size import Sized, modules_of
from .teeth import Roles

RING_WALL = 7.0  # modules, from a ring's reference diameter to its outside
SHIFTED = 0.5  # modules, by which shifts may move a centre distance
SAME_DIAMETER = 0.01  # mm
POST_CLEARANCE = 1.6  # modules, between a post and the reference circle of a planet

# The following are fitted to the product's own ratings of some hundred stages.
#: In 1/MPa: about what case-hardened steel needs of width x module for 1 N on a mesh. Only the first trial uses them.
FIRST_GUESS = {"bending": 0.0096, "pitting": 0.17}
FEW_PLANET_TEETH = {"bending": 7.0, "pitting": 3.5}  # A planet of z teeth needs exp(this / z) times as much.
FEW_SUN_TEETH = {"bending": 0.0, "pitting": -2.5}  # and so does a sun
SIZE_POWER = 0.12  # of the module, with which that need grows
WIDE_FACE = 0.1  # the share by which it grows for each diameter of the sun that the face is wide
#: The share by which each module of face raises the load, beside posts just thinner than the pins; and without posts.
TILT_ON_POSTS, TILT_WITHOUT = 0.016, 0.05
PIN_FACTOR, PIN_POWERS = 11.0, (0.65, -0.5)  # A pin is this factor times the load and the width to these powers.
#: The widest face for plates of the usual thickness: in radii of the posts, else in planet diameters, and in modules.
STIFF_ON_POSTS, STIFF_WITHOUT, STIFF_AT_MOST = 2.3, 0.38, 22.0
BEYOND_STIFF = 1.2  # times that, the widest face that is worth a try
PLANET_RIM = 7.9  # modules, from a planet's reference diameter to its widest bore
LONGEST_PIN = 2.6  # times that bore
#: Shares of that bore: up to which the pin of a caged bearing fits, and up to which loose needles serve in its place.
CAGED_PIN, NEEDLES_PIN = 0.75, 1.05
THINNER_ON_NEEDLES = 0.55  # times a caged bearing's pin
LOOSE_NEEDLES_LOSS = 0.003  # of a stage, beyond that of caged ones
PIN_SCATTER = 0.35  # the range of its error, as a share of it
TREND = 0.3  # of the fit
SURPLUS_TRUST = 0.5  # the share of a fitted surplus that counts, once four sets were analysed
LOSS_FACTOR = 0.17  # of a mesh, times 1/z1 + 1/z2
BEARING_LOSS = 0.004  # of a stage, in the planets' bearings
CHURNING = churning_loss(1.0, 0.0, 1.0, 40.0)  # W, of a thin disc of 1 mm at 1 rpm in warm oil
TOOTHED_RIM = 40.0  # times what the same width of a disc's side churns
_WIDTHS = np.array([*WIDTHS, np.inf])


class StageSize(NamedTuple):
    """Forecasts for some sets, as arrays. `steel` is the volume of the suns, planets and carrier."""

    module: Any
    width: Any
    diameter: Any
    length: Any
    steel: Any
    loss: Any


class _Needs(NamedTuple):
    """Of some sets: the width x module^2 for 1 N*m, its factor for their hardware, and the factor on the usual pin."""

    teeth: Any
    surplus: Any
    pin: Any


def widest_stage(sized: Sized) -> float:
    """Return the greatest diameter over a design's rings, as the forecasts reckon it."""
    gears = ((gear, stage.design.module) for stage in sized.analysis.stages for gear in stage.gears.values())
    return max(gear.reference_diameter + RING_WALL * module for gear, module in gears)


def _usual_pin(force: Any, width: Any) -> Any:
    """Estimate the diameter of the pin whose bearing lasts under this mesh force, in N and mm."""
    return PIN_FACTOR * (force / 100) ** PIN_POWERS[0] * width ** PIN_POWERS[1]


def _curvature(kind: Kind, sets: Sets, pair: Any) -> Any:
    return 1 / sets[pair.first] + (-1 if kind.is_internal(pair.second) else 1) / sets[pair.second]


class StagePool:
    """`sets` holds each gear's teeth, `planets` and `ratio`; they are kept in order of the ratio's size."""

    def __init__(
        self, brief: Brief, number: int, kind: Kind, roles: Roles, sets: Sets, is_last: bool, lessons: list[Any]
    ) -> None:
        """`lessons` holds the errors of the formulas that any pool has met. They serve until this one has its own."""
        self.kind, self.given, self._lessons = kind, brief.given(number), lessons
        self.modules = np.array(modules_of(brief, number))
        sets = only(sets, np.argsort(abs(sets["ratio"]), kind="stable"))
        allowed = self._allowed(brief, sets, is_last)
        self.sets = only(sets, allowed.any(axis=1))
        #: For each set a row of the modules that it may have, rising, and then infinity.
        self._choices = np.sort(np.where(allowed, self.modules, np.inf)[allowed.any(axis=1)], axis=1)
        self._choices = np.pad(self._choices, ((0, 0), (0, 1)), constant_values=np.inf)
        self.ratios, self.planets = abs(self.sets["ratio"]), self.sets["planets"]
        self._outer = outer_teeth(kind, self.sets)
        sun, planet = self.sets["sun"], self.sets["planet"]
        smallest = np.min([self.sets[gear] for gear in kind.with_role("planet")], axis=0)
        self._post = np.maximum(0.0, (sun + planet) * np.sin(pi / (2 * self.planets)) - planet / 2 - POST_CLEARANCE)
        self._widest = widest(np.min([self.sets[gear] for gear in kind.places], axis=0))
        self._stiff_width = np.clip(STIFF_ON_POSTS * self._post, STIFF_WITHOUT * planet, STIFF_AT_MOST)
        self._widest = np.minimum(self._widest, np.maximum(NARROWEST, BEYOND_STIFF * self._stiff_width))
        self._bore = np.maximum(1.0, smallest - PLANET_RIM)
        self._widest = np.minimum(self._widest, np.maximum(NARROWEST, LONGEST_PIN * self._bore / len(kind.rows)))
        self._proportions, self._forces, self._loss = self._by_the_formulas(roles, smallest)
        places = lever_places(kind, self.sets)
        lever = places[roles[0]] - places[roles[2]]
        self._carrier_turns = abs((places["carrier"] - places[roles[2]]) / lever)  # for one of the input
        self._planet_turns = abs(places["carrier"] / lever) * sun / planet
        self._traits = np.array([np.log(sun), np.log(smallest), np.log(self.planets)]).T / 0.3
        self._measured: dict[int, Any] = {}
        self._has_rolling_bearings = brief.sample.stages[0].planet_bearing not in ("none", "plain", "bush")
        self._has_rolling_bearings &= not brief.sample.drive.is_printed
        self._fit: _Needs | None = None

    def __len__(self) -> int:
        return len(self.ratios)

    @property
    def is_known(self) -> bool:
        """Whether enough of its sets were analysed that one more changes little."""
        return len(self._measured) > 1

    def _allowed(self, brief: Brief, sets: Sets, is_last: bool) -> Any:
        """For each set and module, whether it has the counts and diameters that the brief fixes."""
        given, modules = self.given, self.modules / cos(radians(self.given.get("helix_angle", 0.0)))
        ring, orbit = np.outer(sets["ring"], modules), np.outer((sets["sun"] + sets["planet"]) / 2, modules)
        allowed = np.outer(outer_teeth(self.kind, sets), modules) + RING_WALL * self.modules <= brief.widest_stage
        for gear in (gear for gear in self.kind.places if f"{gear}_teeth" in given):
            allowed &= (sets[gear] == given[f"{gear}_teeth"])[:, None]
        if "centre_distance" in given:
            allowed &= abs(orbit - given["centre_distance"]) <= SHIFTED * modules
        if "ring_outer_diameter" in given:
            allowed &= ring + RING_WALL * modules <= given["ring_outer_diameter"]
        if wanted := brief.request.ring_diameter:
            off, most = abs(ring - wanted), wanted * brief.request.tolerance / 100 + SAME_DIAMETER
            is_met = (allowed & (off <= SAME_DIAMETER)).any()
            allowed &= off <= (SAME_DIAMETER if is_met else most) if is_last else ring <= wanted + most
        return allowed

    def _by_the_formulas(self, roles: Roles, planet: Any) -> tuple[Any, Any, Any]:
        """For 1 N*m put in: the width x module^2 that bending and pitting need; force x module; and the share lost.

        A mesh's force is its member's torque over teeth and planets. Bending goes with that force, pitting with the
        force times 1/z1 + 1/z2, and the loss with the rolling power times the same.
        """
        sets, kind, level = self.sets, self.kind, self.given.get("application_level", 1)
        torques = dict(zip(roles, (1.0, self.ratios, abs(sets["ratio"] - 1)), strict=True))
        places = lever_places(kind, sets)
        counts, each = np.unique(self.planets, return_inverse=True)
        share = np.array([mesh_load_factor(int(count), level).value / count for count in counts])[each]
        bending = pitting = loss = 0.0
        for pair in kind.pairs:
            torque, curvature = torques.get(pair.member, 0.0), _curvature(kind, sets, pair)
            force = 2000 * torque * share / sets[pair.member]
            bending, pitting = np.maximum(bending, force), np.maximum(pitting, force * curvature)
            speed = (places[pair.member] - places["carrier"]) / (places[roles[0]] - places[roles[2]])
            loss = loss + torque * abs(speed) * curvature
        needs = [
            FIRST_GUESS[n] * load * np.exp(FEW_PLANET_TEETH[n] / planet + FEW_SUN_TEETH[n] / sets["sun"])
            for n, load in (("bending", bending), ("pitting", pitting))
        ]
        return np.array(needs).T, bending, LOSS_FACTOR * loss + BEARING_LOSS

    def values(self, index: int) -> dict[str, Value]:
        values: dict[str, Value] = {f"{gear}_teeth": int(self.sets[gear][index]) for gear in self.kind.places}
        return values | {"planet_count": int(self.planets[index])}

    def fewest_teeth(self, index: int) -> int:
        return min(int(self.sets[gear][index]) for gear in self.kind.places)

    def modules_for(self, index: int) -> list[float]:
        return [float(each) for each in self._choices[index] if each < np.inf]

    def plan(self, index: int, torque: float, least_module: float) -> StagePlan:
        """Return the search for this set's size under this torque, starting from the forecast."""
        modules, own = [module for module in self.modules_for(index) if module >= least_module], np.array([index])
        needs = self._needs(own)
        volume = self._volumes(own, torque, needs, np.array([[least_module]])).item()
        return StagePlan(self.fewest_teeth(index), modules, volume, self.given.get("face_width"), needs.surplus.item())

    def rule_out(self, index: int, module: float) -> None:
        """Take a module from this set's choices, as no face served with it."""
        self._choices[index] = np.sort(np.where(self._choices[index] == module, np.inf, self._choices[index]))

    def learn(self, index: int, torque: float, plan: StagePlan, size: tuple[float, float]) -> None:
        """What teeth carry grows in step with width x module^2, so one analysis near the right size is enough."""
        if not (trial := plan.best_trial):
            return
        margins = np.clip([trial.margins["bending"], trial.margins["pitting"]], 1e-3, 1e3)
        growth = trial.module**SIZE_POWER * (1 + WIDE_FACE * trial.width / trial.module / self.sets["sun"][index])
        errors = trial.width * trial.module**2 / torque / margins / self._proportions[index] / growth / (1 + trial.tilt)
        pin_error = self._needs(np.array([index])).pin.item()
        if trial.caged_pin:
            pin_error = trial.caged_pin / _usual_pin(torque * self._forces[index] / trial.module, trial.width)
        self._measured[index], self._fit = np.log([*errors, plan.found_surplus(*size), pin_error]), None
        self._lessons.append(self._measured[index])

    def _needs(self, index: Any) -> _Needs:
        """Return those of these sets. A surplus or a pin tells little of other sets, so they keep near the mean."""
        if not self._measured:
            bending, pitting, _, pin = np.exp(np.mean(self._lessons or [np.zeros(4)], axis=0))
            ones = np.ones(len(index))
            return _Needs((self._proportions[index] * [bending, pitting]).max(axis=1), ones, pin * ones)
        if self._fit is None:
            known, errors = list(self._measured), np.array(list(self._measured.values()))
            fit = fitted(self._traits[known], errors, self._traits, TREND)
            fit[:, 2] *= min(SURPLUS_TRUST, len(known) * SURPLUS_TRUST / 4)
            fit[:, 3] = (fit[:, 3] + errors[:, 3].mean()) / 2
            fit[known] = errors
            bending, pitting, surplus, pin = np.exp(fit).T
            teeth = np.maximum(self._proportions[:, 0] * bending, self._proportions[:, 1] * pitting)
            self._fit = _Needs(teeth, np.maximum(1.0, surplus), pin)
        return _Needs._make(each[index] for each in self._fit)

    def _pin_shares(self, index: Any, torque: Any, needs: _Needs, module: Any, width: Any) -> Any:
        """Return the pins that caged bearings would need, as shares of the planets' widest bores."""
        pin = needs.pin[:, None] * _usual_pin((torque * self._forces[index])[:, None] / module, width)
        return pin / (module * self._bore[index, None])

    def _volumes(self, index: Any, torque: Any, needs: _Needs, module: Any) -> Any:
        """Return the width x module^2 that the teeth of each set need, with a column for each of these modules.

        A wide face takes its load unevenly, the more so if the posts are thinner than the pins and let them tilt.
        """
        volume = (torque * needs.teeth)[:, None] * module**SIZE_POWER
        width = np.maximum(NARROWEST, volume / module**3)  # in modules
        pin = self._pin_shares(index, torque, needs, module, width * module)
        pin = np.where(pin > CAGED_PIN, np.minimum(CAGED_PIN, THINNER_ON_NEEDLES * pin), pin)
        post_share = 2 * self._post[index, None] / (pin * self._bore[index, None])
        chance = np.clip((1 - post_share) / PIN_SCATTER + 0.4, 0, 1)
        tilt = chance * (TILT_WITHOUT - (TILT_WITHOUT - TILT_ON_POSTS) * np.minimum(1.0, post_share))
        return volume / np.maximum(0.3, 1 - (tilt + WIDE_FACE / self.sets["sun"][index, None]) * volume / module**3)

    def sizes(self, index: Any, torque: Any, count: int) -> StageSize:
        """Return for each of these sets a row of the first few modules; not a number where no face will do."""
        needs, given = self._needs(index), self.given.get("face_width")
        volume, choices = torque * needs.teeth * needs.surplus, self._choices[index]
        least = (volume / self._widest[index]) ** (1 / (3 - SIZE_POWER))
        if given:
            least = (volume / given) ** (1 / (2 - SIZE_POWER))
        first = (choices < least[:, None]).sum(axis=1)
        module = np.take_along_axis(choices, np.minimum(first[:, None] + np.arange(count), len(self.modules)), axis=1)
        module[module == np.inf] = np.nan
        needed = needs.surplus[:, None] * self._volumes(index, torque, needs, module) / module**2
        if given:
            return self.at(index, module, np.where(needed <= given, given, np.nan))
        needed = np.maximum(0.995 * needed, NARROWEST * module)
        pins = self._pin_shares(index, torque, needs, module, needed) if self._has_rolling_bearings else 0.0
        needed *= np.maximum(1.0, pins / NEEDLES_PIN) ** 2
        width = _WIDTHS[np.minimum(np.searchsorted(_WIDTHS, needed), len(WIDTHS))]
        size = self.at(index, module, np.where(width <= self._widest[index, None] * module + 1e-9, width, np.nan))
        return size._replace(loss=size.loss + LOOSE_NEEDLES_LOSS * (pins > CAGED_PIN))

    def churning(self, index: Any, size: StageSize, speed: Any) -> Any:
        """Return the W that the carrier and the planets of these sets lose in an oil bath, at this input speed."""
        planet = self.sets["planet"][index, None] * size.module
        carrier_speed, planet_speed = (each[index] * speed for each in (self._carrier_turns, self._planet_turns))
        rim = TOOTHED_RIM * size.width
        planets = (self.planets[index] * planet_speed**3)[:, None] * planet**4.7 * (planet + rim)
        return CHURNING * (planets + carrier_speed[:, None] ** 3 * size.diameter**4.7 * (size.diameter + rim))

    def at(self, index: Any, module: Any, width: Any, plate: Any = None) -> StageSize:
        """Return these sets' sizes. Unless it is given, a `plate` is thickened where the carrier would wind up."""
        sets, rows = only(self.sets, index), len(self.kind.rows)
        if plate is None:
            excess = np.clip(width / module / self._stiff_width[index, None], 1.0, 1.5)
            plate = np.maximum(2.5 * module, 0.3 * width) * excess * excess * excess
        plates = 2 * plate
        gears = sum(sets[sun] ** 2 for sun in self.kind.with_role("sun"))
        gears = gears + sets["planets"] * sum(sets[planet] ** 2 for planet in self.kind.with_role("planet"))
        carrier = (sets["sun"] + 1.6 * sets["planet"]) ** 2
        steel = pi / 4 * module**2 * (1.15 * width * gears[:, None] + plates * carrier[:, None])
        diameter = module * (self._outer[index, None] + RING_WALL)
        return StageSize(module, width, diameter, rows * width + plates, steel, self._loss[index, None])

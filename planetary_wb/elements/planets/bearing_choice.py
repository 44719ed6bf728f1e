"""The choice of a planet's bearing, from the candidates that the sheet allows, smallest first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from math import inf

from ...catalogue.bearings import SHAFT_BEARINGS, RollingBearing
from ...catalogue.needle_bearings import DRAWN_CUPS, NEEDLE_CAGES, NEEDLE_DIAMETERS
from ...gearing.stage import Planet, Stage
from ...parameters.errors import refusal
from ...parameters.table import StageDesign
from ...rating.strength import strength_of
from ..bearings.life import BALL, ROLLER, NeedleSet, all_hold, rating_life, shortfalls
from ..bearings.modified_life import Lubrication, life_in_oil
from ..bearings.shaft_bearings import is_thin
from ..bores import THINNEST_RIM, tidy, usual_bore, widest_bore
from .bearings import (
    FULL_HARDNESS,
    PRINTED_SHOULDER,
    PlanetBearing,
    PlanetSupport,
    Service,
    has_shoulder,
    rate_support,
    rockwell,
    rows_factor,
    sleeve_room,
    thinnest_sleeve,
)
from .pins import Beam, PinLoad

NEEDLE_END_PLAY = 0.2  # mm
LONGEST_NEEDLE = 10  # diameters
MANY_NEEDLES = 100  # loose ones in a stage, beyond which a cage is worth having
SAME_SIZE = 0.002  # mm
#: For planets, in this order, where caged needles do not last; each with whether it must be of a stock size.
OTHER_BEARINGS = ("roller", True), ("needles", True), ("needles", False)


def _sliding(design: StageDesign, planet: Planet, bore: float | None, pin: float | None) -> PlanetBearing:
    """A bush, or the planet straight on its pin with a running fit. One of the two sizes is enough."""
    kind, width = design.planet_bearing, design.bearing_width or planet.width

    def wall(size: float) -> float:
        return (
            max(min(1.0, tidy(0.15 * size)), tidy(0.08 * size))
            if kind == "bush"
            else min(0.05 * size, 0.01 + 0.001 * size)
        )

    bore = round((pin or 0) + 2 * wall(pin or 0), 3) if bore is None else bore
    pin = pin or round(bore - 2 * wall(bore), 3)
    if bore and pin >= bore:
        raise refusal("pin_diameter", f"found {pin:g} mm; allowed: less than the planet's bore, {bore:g} mm")
    name = f"bush {pin:g} x {bore:g} x {width:g}" if kind == "bush" else "plain bore"
    return PlanetBearing(kind, name, pin if bore else 0.0, bore, width)


def _plain(design: StageDesign, planet: Planet) -> list[PlanetBearing]:
    """With no bearing asked for, the bore follows the teeth alone, so that a new load rebuilds no solid."""
    if design.bore(planet.name) is not None or design.pin_diameter:
        return [_sliding(design, planet, design.bore(planet.name), design.pin_diameter)]
    usual = usual_bore(planet.smallest, clearance=design.print_clearance)
    bores = [usual] if design.planet_bearing == "none" else sorted({tidy(usual * 1.06**step) for step in range(12)})
    return [_sliding(design, planet, bore, None) for bore in bores]


def _needle_bearing(needles: NeedleSet, rows: int) -> PlanetBearing:
    """Two rows carry 2^(7/9) as much as one (ISO 281)."""
    figures = needles.dynamic_capacity * rows ** (7 / 9), needles.static_capacity * rows, needles.speed_limit
    name = f"{needles.count} needles {needles.diameter:g} x {needles.length:g}"
    return PlanetBearing("needles", name, needles.pin, needles.bore, needles.length, rows, *figures, needles)


@lru_cache(maxsize=1024)
def _packed_needles(diameter: float, length: float, rows: int, count: int | None) -> tuple[PlanetBearing, ...]:
    """With this count of needles, or else with each usual one."""
    counts = [count] if count else range(12, 61)
    return tuple(_needle_bearing(NeedleSet.packed(diameter, each, length), rows) for each in counts)


def _needles(design: StageDesign, planet: Planet) -> Iterator[PlanetBearing]:
    """One row across the face, or two if one would be too slender."""
    for diameter in [design.needle_diameter] if design.needle_diameter else NEEDLE_DIAMETERS:
        rows = 1 if design.bearing_width or planet.width - NEEDLE_END_PLAY <= LONGEST_NEEDLE * diameter else 2
        length = design.bearing_width or round(planet.width / rows - NEEDLE_END_PLAY, 6)
        if not diameter < length <= LONGEST_NEEDLE * diameter:
            continue
        raceway = design.pin_diameter or ((bore := design.bore(planet.name)) and bore - 2 * diameter)
        for bearing in _packed_needles(diameter, length, rows, design.needle_count):
            if raceway and bearing.needles and -SAME_SIZE <= raceway - bearing.pin <= 0.1 * diameter:
                yield _needle_bearing(replace(bearing.needles, pin=raceway), rows)  # a somewhat wider end gap
            else:
                yield bearing


def _is_hard(design: StageDesign, planet: Planet) -> bool:
    return rockwell(strength_of(design, planet.name).material) >= FULL_HARDNESS


def _listed(kind: str, is_hard: bool) -> list[RollingBearing]:
    """The table's bearings of a kind that suit a planet. A bare cage needs one that is hard in its bore."""
    if kind == "caged needles":
        return [*DRAWN_CUPS, *(NEEDLE_CAGES if is_hard else ())]
    return [each for each in SHAFT_BEARINGS.values() if each.kind == kind and not is_thin(each)]


def ends_the_table(design: StageDesign, planet: Planet, bearing: PlanetBearing) -> bool:
    """Whether the planet has room for a larger bearing of this kind than any that is listed."""
    largest = max((each.outside for each in _listed(bearing.kind, _is_hard(design, planet))), default=inf)
    return not design.bearing_dynamic_capacity and largest <= bearing.bore < widest_bore(planet.smallest)


def width_for_a_listed_bearing(design: StageDesign, planet: Planet, kind: str) -> float | None:
    """That of the narrowest which fits the planet's bore and is wider than its face; None if there is none."""
    fitting = (each for each in _listed(kind, _is_hard(design, planet)) if each.outside <= widest_bore(planet.smallest))
    return min((float(each.width) for each in fitting if each.width > planet.width), default=None)


def _catalogued(design: StageDesign, planet: Planet, kind: str) -> list[PlanetBearing]:
    room = planet.width - (PRINTED_SHOULDER if has_shoulder(design, planet.name) else 0.0)
    return _in_room(kind, _is_hard(design, planet), room)


@lru_cache(maxsize=256)
def _in_room(kind: str, is_hard: bool, room: float) -> list[PlanetBearing]:
    """One bearing, or two side by side, which carry 2^0.7 (balls) or 2^(7/9) as much (ISO 281)."""
    found = []
    for size in _listed(kind, is_hard):
        if rows := min(2, int(room / size.width + 1e-9)):
            figures = size.dynamic * rows_factor(kind, rows), size.static * rows, size.speed_limit
            found.append(PlanetBearing(kind, size.designation, size.bore, size.outside, size.width, rows, *figures))
    return found


def _users_own(design: StageDesign, planet: Planet) -> Iterator[PlanetBearing]:
    pin, bore, dynamic = design.pin_diameter, design.bore(planet.name), design.bearing_dynamic_capacity
    if not (pin and bore and dynamic and design.bearing_static_capacity and pin < bore):
        needs = "both capacities, a pin_diameter and a larger planet_bore"
        raise refusal("bearing_dynamic_capacity", f"a bearing of your own needs {needs}")
    width = design.bearing_width or planet.width
    name = f"bearing {pin:g} x {bore:g} x {width:g}"
    yield PlanetBearing(design.planet_bearing, name, pin, bore, width, 1, dynamic, design.bearing_static_capacity)


def _candidates(design: StageDesign, planet: Planet) -> list[PlanetBearing]:
    """Where no rolling bearing of the kind fits and its size is left to us, bushes stand in, and the check says so."""
    kind = design.planet_bearing
    if design.bearing_width and design.bearing_width > planet.width:
        raise refusal("bearing_width", f"found {design.bearing_width:g} mm; allowed: up to the face_width")
    own = design.bearing_dynamic_capacity or design.bearing_static_capacity
    if own and kind not in ("ball", "roller", "caged needles"):
        raise refusal("planet_bearing", f"is {kind}, but capacities are given; allowed: ball, roller, caged needles")
    if kind in ("none", "plain", "bush"):
        return _plain(design, planet)
    every = list(
        _users_own(design, planet)
        if own
        else _needles(design, planet)
        if kind == "needles"
        else _catalogued(design, planet, kind)
    )
    fits = min((each.bore for each in every), default=inf) <= widest_bore(planet.smallest, THINNEST_RIM)
    if not (
        fits
        or own
        or design.bore(planet.name) is not None
        or design.pin_diameter
        or design.needle_diameter
        or design.needle_count
    ):
        return _plain(replace(design, planet_bearing="bush"), planet)
    if not every:
        raise refusal("planet_bearing", f"no {kind} bearing suits this width; allowed: bush, or another width")
    for name, given, size in (
        (f"{planet.name}_bore", design.bore(planet.name), "bore"),
        ("pin_diameter", design.pin_diameter, "pin"),
    ):
        if given is not None:
            sizes = sorted({getattr(each, size) for each in every}, key=lambda found: abs(found - given))
            every = [each for each in every if abs(getattr(each, size) - given) <= SAME_SIZE]
            if not every:
                nearest = ", ".join(f"{found:g}" for found in sorted(sizes[:3]))
                raise refusal(name, f"found {given:g} mm, which no {kind} bearing fits; allowed: {nearest}, or empty")
    return sorted(every, key=lambda each: (round(each.bore, 2), -each.dynamic))


def _cannot_last(bearing: PlanetBearing, loads: Sequence[PinLoad], lubrication: Lubrication | None) -> bool:
    """Whether a rolling bearing falls short under the tangential load alone, which is the same on any bearing."""
    if not bearing.dynamic:
        return False
    hours, is_ball = sum(load.hours for load in loads), bearing.kind == "ball"
    duty = [(abs(load.tangential), load.speed, load.hours / hours) for load in loads]
    if rating_life(bearing.dynamic, BALL if is_ball else ROLLER, duty) < hours:
        return True
    capacities, mean = (bearing.dynamic, bearing.static), (bearing.pin + bearing.bore) / 2
    return bool(lubrication and life_in_oil(is_ball, capacities, mean, inf, duty, lubrication).modified_life < hours)


def _holds_but_for_the_oil(support: PlanetSupport) -> bool:
    return all_hold(support.pin_margins) and all_hold(support.bearing_margins)


def _nearness(support: PlanetSupport) -> tuple[bool, list[float]]:
    """A key by which the best of those that miss a limit is the greatest. A thicker oil is the cheapest cure."""
    return _holds_but_for_the_oil(support), shortfalls(support.margins)


def _best(stage: Stage, planet: Planet, service: Service, every: list[PlanetBearing], beam: Beam) -> PlanetSupport:
    """The smallest bearing that leaves a full rim and keeps every limit; failing that, the one that comes nearest."""
    room = sleeve_room(stage, planet.name)
    if room < inf:
        every = [each for each in every if thinnest_sleeve(stage.design, each) <= room] or every[:1]
    widest, thinnest = widest_bore(planet.smallest), widest_bore(planet.smallest, THINNEST_RIM)
    fitting = (
        [each for each in every if each.bore <= widest] or [e for e in every if e.bore <= thinnest][:1] or every[:1]
    )
    if not all(any((case.torques or {}).values()) for case in service.cases):
        usual = usual_bore(planet.smallest)
        fitting = [each for each in fitting if each.bore >= usual] or fitting[-1:]
    tried, strongest = list[PlanetSupport](), max(fitting, key=lambda each: each.dynamic)
    oil = None  # It rules bearings out only once one is known that a thicker oil would cure.
    for bearing in fitting:
        if tried and bearing is not strongest and _cannot_last(bearing, tried[0].loads, oil):
            continue
        tried.append(rate_support(stage, planet, service, bearing, replace(beam, diameter=bearing.pin)))
        if all_hold(tried[-1].margins):
            break
        if _holds_but_for_the_oil(tried[-1]):
            oil = service.lubrication
    return max(tried, key=_nearness)


def is_sound(planet: Planet, support: PlanetSupport, thickest_pin: float = inf) -> bool:
    """Whether it keeps every limit and leaves a full rim, on a pin no thicker than this."""
    fits = support.bearing.bore <= widest_bore(planet.smallest) and support.bearing.pin <= thickest_pin
    return fits and all_hold(support.margins)


def _nearest_to_sound(planet: Planet, supports: Sequence[PlanetSupport]) -> PlanetSupport:
    """Of those that leave a full rim, the one that falls least short of its limits; if none does, the first."""
    fitting = (each for each in supports if each.bearing.bore <= widest_bore(planet.smallest))
    return max(fitting, key=_nearness, default=supports[0])


def loose_needles(stage: Stage, bearing: PlanetBearing) -> int:
    return stage.spacing.count * bearing.rows * bearing.needles.count if bearing.needles else 0


def support_planets(
    stage: Stage, planet: Planet, service: Service, beam: Beam, from_stock: bool = False
) -> PlanetSupport:
    """`beam` is the pin, of any diameter. A drawn cup goes before a bare cage, and either before very many needles.

    With `from_stock`, needles of an odd size are tried only if there are no others.
    """
    design = stage.design
    if design.carrier_plates == 0:
        bore = design.bore(planet.name) or 0.0
        return PlanetSupport(PlanetBearing("none", "plain bore", 0.0, bore, planet.width), (), None, (), ())
    every = _candidates(design, planet)
    every = [each for each in every if not (from_stock and each.has_odd_needles)] or every
    every = [each for each in every if each.pin <= service.thickest_pin] or every[:1]
    best = _best(stage, planet, service, [each for each in every if not each.is_cage] or every, beam)
    sizes = design.needle_diameter, design.needle_count, design.bearing_width, design.pin_diameter
    others = [[each for each in every if each.is_cage]] if not is_sound(planet, best) else []
    if loose_needles(stage, best.bearing) > MANY_NEEDLES and not any((*sizes, design.bore(planet.name))):
        cages = sorted(_catalogued(design, planet, "caged needles"), key=lambda each: (each.bore, -each.dynamic))
        few = [each for each in every if loose_needles(stage, each) <= MANY_NEEDLES]
        least = 0.0 if beam.both_ends and not beam.sways else best.bearing.pin  # A thinner pin would tilt more.
        others = [[each for each in own if least <= each.pin <= service.thickest_pin] for own in (cages, few)]
    for other in (_best(stage, planet, service, own, beam) for own in others if own):
        if is_sound(planet, other):
            return other
        if _holds_but_for_the_oil(other):
            best = _nearest_to_sound(planet, [best, other])
    return best


def choose_support(stage: Stage, planet: Planet, service: Service, beam: Beam, is_ours: bool) -> PlanetSupport:
    """Of the kind that the stage names or, if the kind `is_ours` to choose, of the first that keeps every limit.

    A bush does not replace a rolling bearing that lacks only a thicker oil, since it would need that oil more.
    """
    tried = [support_planets(stage, planet, service, beam)]
    for kind, from_stock in OTHER_BEARINGS if is_ours else ():
        if is_sound(planet, tried[-1], service.thickest_pin):
            return tried[-1]
        of_kind = replace(stage, design=replace(stage.design, planet_bearing=kind))
        other = support_planets(of_kind, planet, service, beam, from_stock)
        if other.bearing.dynamic or not any(each.oil_margins and _holds_but_for_the_oil(each) for each in tried):
            tried.append(other)
    return _nearest_to_sound(planet, [each for each in tried if each.bearing.pin <= service.thickest_pin] or tried)

"""What a planet runs on, and how that bearing and its pin carry their load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import hypot, inf, pi, sqrt
from typing import NamedTuple

from ...catalogue.materials import MATERIALS, STEELS, Material, Treatment
from ...catalogue.needle_bearings import NEEDLE_LENGTHS
from ...gearing.stage import Planet, Stage
from ...gearing.tooth import tooth_of
from ...parameters.kinds import in_words
from ...parameters.table import Drive, StageDesign
from ...rating.factors import interpolate
from ...rating.mesh import mesh_load, service_factor
from ...rating.strength import static_strength, strength_of
from ...train.operation import StageLoad
from ..bearings.life import BALL, ROLLER, Margin, NeedleSet, rating_life
from ..bearings.modified_life import LifeInOil, Lubrication, life_in_oil
from .pins import Beam, PinLoad, worse_pin_load

DEFLECTION_LIMIT = 0.01  # modules; a rule of thumb for keeping the load spread across the face
SLEEVE_WALL, SLEEVE_CLEARANCE = 0.4, 0.25  # modules
PRINTED_SHOULDER = 0.8  # mm, the height and width of the lip on which a printed planet's bearing sits
GREASE_SPEED = 0.6  # of a needle bearing's limit in oil
FULL_HARDNESS = 58  # HRC, for which the capacities of rolling bearings hold
#: Usual constant friction coefficients, at the bore: makers' for rolling bearings, and sliding on a thin film of oil.
FRICTION = {"plain": 0.1, "bush": 0.1, "needles": 0.005, "caged needles": 0.002, "ball": 0.0015, "roller": 0.002}
_BRINELL_TO_ROCKWELL = ((100, 8), (226, 20), (286, 30), (371, 40), (481, 50), (615, 58))  # ASTM E140, from 20 HRC


def rows_factor(kind: str, rows: int) -> float:
    """The dynamic rating of bearings side by side, over that of one (ISO 281)."""
    return float(rows ** (0.7 if kind == "ball" else 7 / 9))


@dataclass(frozen=True)
class PlanetBearing:
    """`rows` bearings of one `width` share each planet; the capacities are for all of them together."""

    kind: str
    designation: str
    pin: float
    bore: float
    width: float
    rows: int = 1
    dynamic: float = 0.0
    static: float = 0.0
    speed_limit: float = inf
    needles: NeedleSet | None = None

    @property
    def ratings_of_one(self) -> tuple[float, float]:
        """C and C0 of each of its rows, in N."""
        return self.dynamic / rows_factor(self.kind, self.rows), self.static / self.rows

    @property
    def is_cage(self) -> bool:
        """Needles in a cage with no cup round them, which roll in the planet's own bore."""
        return self.designation.startswith("K")

    @property
    def has_odd_needles(self) -> bool:
        """Whether they would have to be made to length."""
        needles = self.needles
        return bool(needles and not (needles.length in NEEDLE_LENGTHS and needles.length >= 2.9 * needles.diameter))

    @property
    def least_static_safety(self) -> float:
        """ISO 76; its 3 is for drawn cups."""
        if self.kind == "ball":
            return 1.0
        return 1.5 if self.needles or self.is_cage or self.kind == "roller" else 3.0


class Service(NamedTuple):
    """What a stage's planet bearings must stand: its load cases and peaks, in the lubricant if the sheet names one."""

    drive: Drive
    cases: Sequence[StageLoad]
    lubrication: Lubrication | None = None
    thickest_pin: float = inf  # mm, that the carrier's posts can brace


@dataclass(frozen=True)
class PlanetSupport:
    """Loads and margins are empty when the sheet gives no load."""

    bearing: PlanetBearing
    loads: tuple[PinLoad, ...]
    pin_stress: float | None
    pin_margins: tuple[Margin, ...]
    bearing_margins: tuple[Margin, ...]
    oil_margins: tuple[Margin, ...] = ()  # of a rolling bearing, in the lubricant for which it is chosen

    @property
    def margins(self) -> tuple[Margin, ...]:
        return *self.pin_margins, *self.bearing_margins, *self.oil_margins


def has_shoulder(design: StageDesign, planet: str) -> bool:
    """A press fit does not last in plastic, so a ball bearing there sits against a lip."""
    return design.planet_bearing == "ball" and strength_of(design, planet).material.treatment is Treatment.PLASTIC


def rockwell(material: Material) -> float:
    brinell = material.hardness if material.treatment in STEELS else 0.0
    return material.surface_hardness or interpolate(brinell, _BRINELL_TO_ROCKWELL)


def raceway_hardness(design: StageDesign, bearing: PlanetBearing, planet: str = "planet") -> dict[str, float]:
    """In HRC, of each of our own parts on which needles roll. A drawn cup brings its outer raceway along."""
    hardness = {"pin": rockwell(MATERIALS[design.pin_material])} if "needles" in bearing.kind else {}
    if bearing.needles or bearing.is_cage:
        hardness[in_words(planet)] = rockwell(strength_of(design, planet).material)
    return hardness


def hardness_factor(design: StageDesign, bearing: PlanetBearing, planet: str = "planet") -> float:
    """(HRC / 58)^3.6 on C (Harris, Rolling Bearing Analysis). Its square root on C0 is an estimate."""
    softest = min(raceway_hardness(design, bearing, planet).values(), default=FULL_HARDNESS)
    return float(min(1.0, softest / FULL_HARDNESS) ** 3.6)


def friction_loss(stage: Stage, bearing: PlanetBearing, gear: str = "planet") -> float:
    """The share of the power through a planet gear that its bearing takes: 2 Ft mu r_pin over Ft r_planet."""
    given = stage.design.bearing_friction
    friction = FRICTION.get(bearing.kind, 0.0) if given is None or bearing.kind == "none" else given
    return min(0.9, 2 * friction * bearing.pin / stage.gears[gear].reference_diameter)


def _forces(bearing: PlanetBearing, loads: Sequence[PinLoad], planet: Planet) -> list[float]:
    span = planet.width - bearing.width if bearing.rows == 2 else bearing.width / 2
    return [load.on_supports(span) for load in loads]


def planet_duty(bearing: PlanetBearing, loads: Sequence[PinLoad], planet: Planet) -> list[tuple[float, float, float]]:
    """The load, the speed and the share of the time in each load case."""
    forces, hours = _forces(bearing, loads, planet), sum(load.hours for load in loads)
    return [(force, load.speed, load.hours / hours) for force, load in zip(forces, loads, strict=True)]


def _bearing_margins(
    bearing: PlanetBearing, loads: Sequence[PinLoad], design: StageDesign, planet: Planet
) -> list[Margin]:
    forces, hours = _forces(bearing, loads, planet), sum(load.hours for load in loads)
    if bearing.kind in ("none", "plain", "bush"):
        pressures = [force / (bearing.pin * bearing.width) for force in forces]
        sliding = [pi * bearing.pin * abs(load.speed) / 60_000 if load.hours else 0.0 for load in loads]
        pv = max(pressure * speed for pressure, speed in zip(pressures, sliding, strict=True))
        return [
            Margin("pressure", max(pressures), design.bush_pressure_limit, "MPa", at_most=True),
            Margin("PV", pv, design.bush_pv_limit, "MPa m/s", at_most=True),
        ]
    duty, kept = planet_duty(bearing, loads, planet), hardness_factor(design, bearing, planet.name)
    exponent = BALL if bearing.kind == "ball" else ROLLER
    return [
        Margin("L10 life", rating_life(kept * bearing.dynamic, exponent, duty), hours, "h"),
        Margin(
            "static safety",
            sqrt(kept) * bearing.static / max(forces) if max(forces) else inf,
            bearing.least_static_safety,
        ),
        Margin("speed", max(abs(load.speed) for load in loads), bearing.speed_limit, "rpm", at_most=True),
    ]


def planet_life_in_oil(
    bearing: PlanetBearing, loads: Sequence[PinLoad], design: StageDesign, planet: Planet, lubrication: Lubrication
) -> LifeInOil:
    """Catalogues give the speed of needles in oil, and that of other bearings in grease, which is kept for oil too."""
    capacities = hardness_factor(design, bearing, planet.name) * bearing.dynamic, bearing.static
    limit = bearing.speed_limit * (GREASE_SPEED if lubrication.is_grease and "needles" in bearing.kind else 1.0)
    mean, duty = (bearing.pin + bearing.bore) / 2, planet_duty(bearing, loads, planet)
    return life_in_oil(bearing.kind == "ball", capacities, mean, limit, duty, lubrication)


def thinnest_sleeve(design: StageDesign, bearing: PlanetBearing) -> float:
    """The radius of a sleeve that just backs a short planet, or its washer."""
    return (bearing.pin if design.thrust_washers else bearing.bore) / 2 + SLEEVE_WALL * design.module


def sleeve_room(stage: Stage, planet: str) -> float:
    """The largest radius of a sleeve that clears the other row's gears."""
    return min((gap.size for gap in stage.pin_gaps(planet)), default=inf) - SLEEVE_CLEARANCE * stage.rack.module


def _mass(stage: Stage, planet: Planet, bore: float) -> float:
    areas = {name: max(0.0, tooth_of(gear).area_moments[0] - pi * bore**2 / 4) for name, gear in planet.gears.items()}
    volume = sum(area * stage.width(name) for name, area in areas.items())
    return volume * strength_of(stage.design, planet.name).material.density / 1e9


def rate_support(stage: Stage, planet: Planet, service: Service, bearing: PlanetBearing, beam: Beam) -> PlanetSupport:
    """The margins of this bearing and of its pin, which is the `beam`."""
    drive, cases, lubrication, _ = service
    design, material = stage.design, MATERIALS[stage.design.pin_material]
    if not (bearing.pin and stage.concentric and all(case.is_complete for case in cases)):
        return PlanetSupport(bearing, (), None, (), ())
    mass, sharing = _mass(stage, planet, bearing.bore), mesh_load(design).value
    loads = [
        worse_pin_load(stage, case, service_factor(drive, case.hours) * sharing, mass, planet.name) for case in cases
    ]
    bending = max(beam.stress(p.tangential, p.radial, p.tilting, skew=p.skewing) for p in loads)
    shear = max(beam.shear_stress(hypot(p.tangential + 2 * p.skewing / planet.width, p.radial)) for p in loads)
    stress, modulus = max(bending, sqrt(3) * shear), material.elastic_modulus
    bend = max(beam.deflection(hypot(p.tangential, p.radial), p.moment, modulus) for p in loads if p.hours)
    strength = static_strength(material, drive.temperature)
    margins = (
        Margin("pin safety against yield", strength / stress if stress else inf, drive.minimum_shaft_safety),
        Margin("pin deflection", bend, DEFLECTION_LIMIT * design.module, "mm", at_most=True),
    )
    in_oil: tuple[Margin, ...] = ()
    if lubrication and bearing.dynamic:
        in_oil = planet_life_in_oil(bearing, loads, design, planet, lubrication).margins(drive.life)
    own = tuple(_bearing_margins(bearing, loads, design, planet))
    return PlanetSupport(bearing, tuple(loads), stress, margins, own, in_oil)

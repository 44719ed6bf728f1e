"""The carrier under its pins' loads: closed-form estimates of its strength, its wind-up and the pins' tilt."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import hypot, inf, log, pi, sqrt

from ...catalogue.materials import MATERIALS, Material, Treatment
from ...gearing.stage import Planet, Stage
from ...parameters.table import Drive
from ...rating.strength import static_strength
from ..bearings.life import Margin, all_hold
from ..bores import tidy
from .bearings import DEFLECTION_LIMIT
from .bodies import Bodies
from .pins import Beam, PinLoad, end_gap

POST_SPIGOT = 0.75  # of a post's radius, where its end stands in the second plate
SPIGOT_DEPTH = 0.4  # of that plate's thickness
POST_LEAN = 1.5  # times that of a post that is built in at both ends, since one end is only screwed down
CROWNED_WIND_UP = 3  # times the limit, where the teeth are crowned for it: an estimate
PLASTIC_WIND_UP = 5  # times the limit for metal, as plastic teeth bend to suit: an estimate


def seat_pressure(force: float, moment: float, diameter: float, thickness: float) -> float:
    """p = (6 M + 4 F t) / (d t^2) at the mouth of a seat, under a force and moment there (Roloff/Matek)."""
    return (6 * moment + 4 * force * thickness) / (diameter * thickness**2)


def seat_rotation(pin: float, centre_distance: float, thickness: float, material: Material) -> float:
    """Radians for a couple of 1 N*mm on a rigid boss in a plate that is clamped one centre distance away.

    (ln(a / b) - (a^2 - b^2) / (a^2 + b^2)) / (4 pi D) (Roark, table 11.2, central couple with a fixed edge).
    """
    stiffness = material.elastic_modulus * thickness**3 / (12 * (1 - material.poisson_ratio**2))
    ratio = 2 * centre_distance / pin
    return (log(ratio) - (ratio**2 - 1) / (ratio**2 + 1)) / (4 * pi * stiffness)


def _seat_turning(stage: Stage, bodies: Bodies, diameter: float, orbit: float) -> float:
    """Radians for a couple of 1 N*mm: by the plate's bending, and by its shear, 1 / (G t d^2)."""
    material, thickness = MATERIALS[bodies.material], bodies.thickness
    return seat_rotation(diameter, orbit, thickness, material) + 1 / (material.shear_modulus * thickness * diameter**2)


def _shear(diameter: float, material: Material) -> float:
    """The angle for 1 N across a round bar: 1 / (0.9 G A) (Cowper)."""
    return 1 / (0.9 * material.shear_modulus * pi * diameter**2 / 4)


def _overhung_pin(stage: Stage, bodies: Bodies, planet: Planet) -> Beam:
    return Beam(bodies.pins[planet.name], planet.width, bodies.clearance + end_gap(stage, planet), both_ends=False)


def _lean(stage: Stage, bodies: Bodies, diameter: float, material: Material) -> float:
    """Radians that a pin or post between two plates leans for 1 N across it: L^2 / (12 E I), shear and seats."""
    span = stage.top - stage.bottom + 2 * bodies.clearance
    seats = _seat_turning(stage, bodies, diameter, stage.centre_distance) * (span + bodies.thickness) / 2
    return span**2 / (12 * material.elastic_modulus * pi * diameter**4 / 64) + _shear(diameter, material) + seats


def pin_tilt(stage: Stage, bodies: Bodies) -> float:
    """Radians across a planet for 1 N on its pin, from the pin and its seat; of the worst pin.

    A single plate is free at its edge, so each planet's sector of it also twists, by about 1 / (N G t^3) for a unit
    couple. That, the seat's shear and POST_LEAN are fitted to finite elements: see docs/validation.md.

    0 between two plates that posts brace. Otherwise a pin and any post share the far plate's half of the load.
    """
    if not bodies.pin or bodies.is_braced:
        return 0.0
    steel, plates = MATERIALS[stage.design.pin_material], MATERIALS[bodies.material]
    if len(bodies.plates) == 2:
        stiffness = 1 / _lean(stage, bodies, min(bodies.pins.values()), steel)
        if bodies.post_radius:
            stiffness += 1 / _lean(stage, bodies, 2 * bodies.post_radius, plates)
        return 0.5 / stiffness

    def overhung(planet: Planet) -> float:
        beam = _overhung_pin(stage, bodies, planet)
        seat = _seat_turning(stage, bodies, beam.diameter, planet.orbit)
        seat += 1 / (stage.spacing.count * plates.shear_modulus * bodies.thickness**3)
        own = beam.mean_slope(1.0, steel.elastic_modulus) + _shear(beam.diameter, steel) / 2
        return own + seat * (beam.moment(1.0) + bodies.thickness / 2)

    return max(map(overhung, stage.planets.values()))


def braced_lean(stage: Stage, bodies: Bodies) -> float:
    """Radians by which the far plate's lag skews a planet, for 1 N on that plate at each planet.

    Pins and posts share that load.
    """
    pins, plates = MATERIALS[stage.design.pin_material], MATERIALS[bodies.material]
    stiffness = sum(1 / _lean(stage, bodies, pin, pins) for pin in bodies.pins.values())
    return 1 / (stiffness + 1 / (POST_LEAN * _lean(stage, bodies, 2 * bodies.post_radius, plates)))


def planet_lean(stage: Stage, bodies: Bodies) -> float:
    """Radians across a planet for 1 N on its pin, with or without posts."""
    return braced_lean(stage, bodies) / 2 if bodies.pin and bodies.is_braced else pin_tilt(stage, bodies)


def pin_give(stage: Stage, bodies: Bodies, planet: Planet) -> float:
    """How far a planet's middle moves for 1 N on its pin, in mm: by leaning, and as its plate stretches."""
    if not bodies.pin:
        return 0.0
    lever = _overhung_pin(stage, bodies, planet).moment(1.0) + bodies.thickness / 2
    return planet_lean(stage, bodies) * lever + 1 / (MATERIALS[bodies.material].elastic_modulus * bodies.thickness)


def _seat_stress(bodies: Bodies, beam: Beam, load: PinLoad) -> float:
    span, thickness, force = beam.width + 2 * beam.gap, bodies.seat, hypot(load.tangential, load.radial)
    if len(bodies.plates) == 1:
        moment = hypot(beam.moment(load.tangential) + load.skewing, beam.moment(abs(load.radial)) + load.tilting)
        return seat_pressure(force, moment, beam.diameter, thickness)
    if bodies.is_braced:
        return load.on_supports(span + thickness) / (2 * beam.diameter * thickness)
    # The far plate follows the pins, each a beam with one end guided: M = F L / 3.
    return seat_pressure(force, force * span / 3 + (load.tilting + load.skewing) / 2, beam.diameter, thickness)


def _stresses(stage: Stage, bodies: Bodies, case: int) -> Iterator[tuple[str, float]]:
    """Each as the tensile stress that is as near to yield."""
    thickness, span = bodies.thickness, stage.top - stage.bottom + 2 * bodies.clearance
    loads = [(planet, bodies.supports[name].loads[case]) for name, planet in stage.planets.items()]
    for planet, load in loads:
        yield "pin seats", _seat_stress(bodies, _overhung_pin(stage, bodies, planet), load)
    passing = 1000 * bodies.passing_torque / stage.spacing.count
    if bodies.is_braced:  # Each post passes on the far plate's share of the pins' loads, and is built in at its root.
        force = sum(load.tangential / 2 + load.skewing / span for _, load in loads) + passing / abs(bodies.posts[0])
        yield "posts", 4 * force * span / (pi * bodies.post_radius**3)
        # Half of that moment bends the plate on each side of the post, over a strip as wide as the post.
        yield "plates under the posts", 6 * (force * span / 2) / (2 * bodies.post_radius * thickness**2)
        if not bodies.is_printed:
            yield "posts' spigots", force / (2 * POST_SPIGOT * bodies.post_radius * SPIGOT_DEPTH * thickness)
    elif passing:
        force = passing / stage.centre_distance
        yield "pins between the plates", 16 * force * span / (pi * bodies.pin**3)
        yield "pin seats", seat_pressure(force, force * span / 2, bodies.pin, bodies.seat)
    torque = stage.spacing.count * sum(load.tangential * planet.orbit for planet, load in loads)
    for radius in (plate.hub_radius for plate in bodies.plates if plate.hub_radius):
        yield "plate round the hub", sqrt(3) * torque / (2 * pi * radius**2 * thickness)


def carrier_margins(stage: Stage, bodies: Bodies, drive: Drive) -> list[Margin]:
    """Safeties against yield under the heaviest load. Empty if there is no load, or no pins."""
    highest: dict[str, float] = {}
    for case in range(len(bodies.support.loads) if bodies.pin else 0):
        for place, stress in _stresses(stage, bodies, case):
            highest[place] = max(stress, highest.get(place, 0.0))
    strength = static_strength(MATERIALS[bodies.material], drive.temperature)
    return [
        Margin(f"safety of the {place}", strength / stress if stress else inf, drive.minimum_shaft_safety)
        for place, stress in highest.items()
    ]


def wind_up_margins(stage: Stage, bodies: Bodies) -> list[Margin]:
    """How far the far plate's lag skews a planet across its teeth in running. Empty unless posts brace the carrier.

    That plate bears half of the load. Without posts the skew counts in the teeth's rating instead: see `pin_tilt`.
    """
    if not (bodies.pin and bodies.is_braced and bodies.support.loads):
        return []
    cases = list(zip(*(support.loads for support in bodies.supports.values()), strict=True))
    plates = MATERIALS[bodies.material]
    force = max(sum(load.tangential for load in case) for case in cases if case[0].hours) / 2
    force += 1000 * bodies.passing_torque / stage.spacing.count / stage.centre_distance
    limit = DEFLECTION_LIMIT * stage.design.module * (PLASTIC_WIND_UP if plates.treatment is Treatment.PLASTIC else 1)
    limit *= CROWNED_WIND_UP if stage.design.crowned else 1
    return [
        Margin(
            "wind-up across the teeth",
            force * braced_lean(stage, bodies) * stage.design.widest_row,
            limit,
            "mm",
            at_most=True,
        )
    ]


def thick_enough(stage: Stage, bodies: Bodies, drive: Drive, also_stiff: bool = False) -> Bodies | None:
    """With the thinnest plates, from its own up, that keep every limit which a thickness can keep."""
    while bodies.thickness <= 2 * stage.design.widest_row:
        margins = [each for each in carrier_margins(stage, bodies, drive) if not each.what.endswith("of the posts")]
        if all_hold(margins + (wind_up_margins(stage, bodies) if also_stiff else [])):
            return bodies
        bodies = replace(bodies, thickness=tidy(1.05 * bodies.thickness, up=True))
    return None

"""How stiffly the planets and the central members are carried, in N/mm. All of it is an estimate."""

from __future__ import annotations

from math import hypot, inf, pi

from ..catalogue.materials import MATERIALS
from ..elements.planets.bodies import Bodies
from ..elements.planets.carrier import pin_give
from ..elements.planets.pins import PinLoad
from ..gearing.stage import Stage
from ..rating.strength import strength_of

FILL = {"ball": 0.55, "roller": 0.7, "taper": 0.7, "caged needles": 0.7, "needles": 1.0}  # of the pitch circle
ELEMENT = {"ball": 0.6, "roller": 0.5, "taper": 0.45, "caged needles": 0.8, "needles": 1.0}  # of the section's height
ROLLER_LENGTH = 0.75  # of the bearing's width


def rolling_stiffness(kind: str, bore: float, outside: float, width: float, force: float) -> float:
    """Of one row without play, by Palmgren's deflections under Stribeck's Q = 5 F / Z (Harris).

    They are 4.36e-4 Q^(2/3) / Dw^(1/3) for balls, and 7.68e-5 Q^0.9 / l^0.8 for rollers. The sizes of the rolling
    elements are guessed from those of the bearing.
    """
    element = ELEMENT[kind] * (outside - bore) / 2
    most = 5 * force / (FILL[kind] * pi * (outside + bore) / 2 / element)
    if kind == "ball":
        return float(force / (4.36e-4 * most ** (2 / 3) / element ** (1 / 3)))
    return float(force / (7.68e-5 * most**0.9 / (ROLLER_LENGTH * width) ** 0.8))


def planet_bearing_stiffness(stage: Stage, bodies: Bodies, planet: str, load: PinLoad) -> float:
    """A plain one has that of a pin which fits its hole: pi E* b / 4 (Johnson). Without a pin it is rigid."""
    bearing = bodies.supports[planet].bearing
    if not bodies.pins[planet]:
        return inf
    if bearing.kind in FILL:
        each = max(1.0, hypot(load.radial, load.tangential)) / bearing.rows
        return bearing.rows * rolling_stiffness(bearing.kind, bearing.pin, bearing.bore, bearing.width, each)
    materials = MATERIALS[stage.design.pin_material], strength_of(stage.design, planet).material
    return pi / 4 * bearing.width / sum(each.softness for each in materials)


def planet_stiffness(stage: Stage, bodies: Bodies, planet: str, load: PinLoad) -> float:
    """Of its bearing, its pin and the carrier in series. 0 without a carrier, and else as a plain bearing at most."""
    if not bodies.plates:
        return 0.0
    bearing = min(planet_bearing_stiffness(stage, bodies, planet, load), 1e5 * stage.planets[planet].width)
    return 1 / (1 / bearing + pin_give(stage, bodies, stage.planets[planet]))

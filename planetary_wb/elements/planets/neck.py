"""The neck between the two gears of a stepped planet, which passes the torque from one to the other."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi, sqrt

from ...gearing.stage import Stage
from ...parameters.table import Drive
from ...rating.mesh import mesh_load, service_factor
from ...rating.strength import static_strength, strength_of
from ...train.operation import StageLoad
from ..bearings.life import Margin
from ..bores import Bore
from .pins import gear_torque

RELIEF = 0.1  # modules below the smaller gear's roots
CUTTER_RUN_OUT = 3.0  # mm; a usual least groove for a shaper


def neck_radius(stage: Stage, planet: str, bore: Bore) -> float:
    """Never nearer to the bore than to the roots."""
    gear = stage.planets[planet].smallest
    roots = gear.root_diameter / 2 - stage.design.tooth_chamfer
    return round(max(roots - RELIEF * gear.rack.module, (roots + min(bore.reach, 0.99 * roots)) / 2), 4)


def neck_margins(stage: Stage, planet: str, bore: Bore, cases: Sequence[StageLoad], drive: Drive) -> list[Margin]:
    """Against yield, as a tube in torsion: tau = 2 T r / (pi (r^4 - ri^4)). Empty if there is no load."""
    outer, inner = neck_radius(stage, planet, bore), bore.radius
    torques = [abs(gear_torque(stage, case, planet)) * service_factor(drive, case.hours) for case in cases]
    if not any(torques) or inner >= outer:
        return []
    stress = 2 * max(torques) * mesh_load(stage.design).value * outer / (pi * (outer**4 - inner**4))
    strength = static_strength(strength_of(stage.design, planet).material, drive.temperature)
    return [Margin("safety in torsion", strength / sqrt(3) / stress, drive.minimum_shaft_safety)]


def nested_gear(stage: Stage, planet: str) -> str | None:
    """The one of its two gears that lies within the other's roots. Printed, it can stand on that with no neck."""
    (small, own), (_, other) = sorted(stage.planets[planet].gears.items(), key=lambda item: item[1].tip_diameter)
    return small if own.tip_diameter < other.root_diameter - 2 * stage.design.tooth_chamfer - 0.2 else None

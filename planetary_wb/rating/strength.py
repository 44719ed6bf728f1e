"""A gear's material, with the sheet's own values laid over the table's."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

from ..catalogue.materials import MATERIALS, Material, Treatment
from ..gearing.gear import Gear
from ..gearing.involute import round_down
from ..parameters.design import Design
from ..parameters.table import GearDesign, StageDesign
from .factors import Factor, strength_kept

# Mazzo, Engrenagens cilíndricas (2013): (largest normal module, least depth, greatest depth), in mm.
_CARBURISED_DEPTH = (
    (1.0, 0.1, 0.3), (1.25, 0.2, 0.4), (1.5, 0.25, 0.45), (2.0, 0.35, 0.5), (2.5, 0.4, 0.6), (3.0, 0.6, 0.75),
    (3.5, 0.7, 0.9), (4.0, 0.8, 1.0), (4.5, 0.9, 1.1), (7.0, 1.0, 1.2), (12.0, 1.6, 1.8),
)  # fmt: skip
_INDUCTION_DEPTH = (
    (1.35, 0.4, 0.6), (2.75, 0.7, 1.0), (3.5, 0.8, 1.3), (4.25, 0.9, 1.4), (5.0, 1.0, 1.5), (6.5, 1.1, 1.7),
    (7.0, 1.2, 1.8), (8.0, 1.3, 1.9), (10.0, 1.4, 2.1), (12.0, 1.6, 2.3), (14.0, 1.7, 2.5), (16.0, 1.8, 2.7),
    (18.0, 1.9, 2.9), (20.0, 2.0, 3.0), (22.0, 2.1, 3.2),
)  # fmt: skip


@dataclass(frozen=True)
class Strength:
    name: str
    material: Material
    bending: Factor
    contact: Factor | None


def strength_of(stage: StageDesign, gear: str) -> Strength:
    own: GearDesign = stage.gears[gear]
    return _strength(own.material or stage.material, own)


@lru_cache(maxsize=256)
def _strength(name: str, own: GearDesign) -> Strength:
    base = MATERIALS[name]
    material = replace(
        base,
        hardness=own.hardness or base.hardness,
        yield_strength=own.yield_strength or base.yield_strength,
        elastic_modulus=own.elastic_modulus or base.elastic_modulus,
        density=own.density or base.density,
    )
    low, high = base.hardness_range or (material.hardness, material.hardness)
    caveat = "" if low <= material.hardness <= high else f"{name} is published for {low:g} to {high:g} HB"
    is_default = name == StageDesign.material

    def allowable(symbol: str, title: str, line: tuple[float, float], pin: float | None) -> Factor:
        at = f" at {material.hardness:g} HB" if line[0] else ""
        factor = Factor(symbol, title, line[0] * material.hardness + line[1], f"{name}{at}; {base.source}", caveat)
        return factor.defaulted(is_default).unless_pinned(pin)

    bending = allowable("σFP", "allowable bending stress", base.bending, own.bending_strength)
    contact = allowable("σHP", "allowable contact stress", base.contact or (0, 0), own.contact_strength)
    return Strength(name, material, bending, contact if contact.value else None)


def static_strength(material: Material, celsius: float | None) -> float:
    """The yield point at this temperature. Cast metals have none here, so twice their bending allowable stands in."""
    return (material.yield_point or 2 * material.bending[1]) * strength_kept(material, celsius)


def deepest_case(material: Material, tip_thickness: float) -> float | None:
    """0.56 of the tip's land (AGMA 2101, effective case depth); None for a steel that may harden through."""
    return 0.56 * tip_thickness if material.treatment in (Treatment.CARBURISED, Treatment.NITRIDED) else None


def case_depth(material: Material, gear: Gear) -> tuple[float, float] | None:
    """The range for the drawing: the usual one, moved down as far as the tips need."""
    usual, deepest = usual_case_depth(material, gear.rack.module), deepest_case(material, gear.tip_thickness)
    if usual is None or deepest is None or usual[1] <= deepest:
        return usual
    high = max(0.01, round_down(deepest, 2))
    return min(usual[0], round_down(0.7 * high, 2)), high


def usual_case_depth(material: Material, module: float) -> tuple[float, float] | None:
    """The usual range of finished case depth in mm; None without a case, or beyond the tables.

    A nitrided case is taken as the carburised one, up to the 0.7 mm that gas nitriding reaches: an estimate.
    """
    if material.treatment is Treatment.INDUCTION_HARDENED:
        return next(((low, high) for most, low, high in _INDUCTION_DEPTH if 1 <= module <= most), None)
    depth = next(((low, high) for below, low, high in _CARBURISED_DEPTH if module < below), None)
    if depth and material.treatment is Treatment.NITRIDED:
        return min(depth[0], 0.5), min(depth[1], 0.7)
    return depth if material.treatment is Treatment.CARBURISED else None


def lubrication(velocity: float) -> str:
    """By pitch-line speed, from gear makers' usual ranges: grease to 6, splash 4 to 15, forced from 13 m/s."""
    if velocity <= 4:
        return "grease or oil bath"
    return "oil bath (splash)" if velocity <= 13 else "forced oil circulation"


def has_plastic_gears(design: Design) -> bool:
    gears = (strength_of(stage, gear) for stage in design.stages for gear in stage.gears)
    return any(each.material.treatment is Treatment.PLASTIC for each in gears)

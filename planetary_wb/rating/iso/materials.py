"""The allowable stress numbers of ISO 6336-5, and how each family of materials behaves in parts 1 to 3."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...catalogue.materials import MATERIALS, STEELS, Material, Treatment
from ...parameters.table import ISO_QUALITIES, StageDesign
from ..factors import Factor, interpolate
from ..strength import strength_of

STEEL_MODULUS = 206_000.0  # MPa, as ISO 6336 has it
BRINELL_OVER_VICKERS = 0.95
HARD_CORE = 285  # HB, or 30 HRC
_ROCKWELL_TO_VICKERS = ((46, 458), (50, 513), (54, 577), (58, 653))
_CARBON_STEELS = ("1045", "C45", "S45C")


class Line(NamedTuple):
    """A stress that is linear in the hardness, between the hardnesses for which that is published."""

    slope: float
    intercept: float
    softest: float = 0.0
    hardest: float = 1000.0


@dataclass(frozen=True)
class Family:
    """`contact` and `bending` have a line for each of the qualities ML, MQ and ME."""

    name: str
    contact: tuple[Line, Line, Line]
    bending: tuple[Line, Line, Line]
    is_cased: bool = False
    is_brittle: bool = False  # It gains little strength from a short life.


ALLOY = Family(
    "through-hardened alloy steel",
    (Line(1.313, 188, 200, 360), Line(1.313, 373, 200, 360), Line(2.213, 260, 200, 390)),
    (Line(0.423, 104, 200, 360), Line(0.425, 187, 200, 360), Line(0.358, 231, 200, 390)),
)
CARBON = Family(
    "through-hardened carbon steel",
    (Line(0.963, 283, 135, 210), Line(0.925, 360, 135, 210), Line(0.838, 432, 135, 210)),
    (Line(0.25, 108, 115, 215), Line(0.24, 163, 115, 215), Line(0.283, 202, 115, 215)),
)
CARBURISED = Family(
    "case-hardened steel",
    (Line(0, 1300), Line(0, 1500), Line(0, 1650)),
    (Line(0, 312), Line(0, 425), Line(0, 525)),
    is_cased=True,
)
INDUCTION = Family(
    "induction-hardened steel",
    (Line(0.74, 602, 485, 615), Line(0.541, 882, 500, 615), Line(0.505, 1013, 500, 615)),
    (Line(0.305, 76, 485, 615), Line(0.138, 290, 500, 570), Line(0.271, 237, 500, 615)),
    is_cased=True,
)
NITRIDED = Family(
    "nitrided through-hardening steel",
    (Line(0, 788), Line(0, 998), Line(0, 1217)),
    (Line(0, 258), Line(0, 363), Line(0, 432)),
    is_cased=True,
    is_brittle=True,
)
NODULAR_IRON = Family(
    "nodular iron",
    (Line(1.434, 211, 175, 300), Line(1.434, 211, 175, 300), Line(1.5, 250, 200, 300)),
    (Line(0.35, 119, 175, 300), Line(0.35, 119, 175, 300), Line(0.38, 134, 200, 300)),
)
GREY_IRON = Family(
    "grey iron",
    (Line(1.033, 132, 150, 240), Line(1.033, 132, 150, 240), Line(1.465, 122, 175, 275)),
    (Line(0.256, 8, 150, 240), Line(0.256, 8, 150, 240), Line(0.2, 53, 175, 275)),
    is_brittle=True,
)
_BY_TREATMENT = {
    Treatment.THROUGH_HARDENED: ALLOY,
    Treatment.CARBURISED: CARBURISED,
    Treatment.INDUCTION_HARDENED: INDUCTION,
    Treatment.NITRIDED: NITRIDED,
}


@dataclass(frozen=True)
class IsoMaterial:
    family: Family
    material: Material
    contact_limit: Factor
    bending_limit: Factor
    modulus: float


def family_of(name: str) -> Family | None:
    """None for a material that ISO 6336 does not cover."""
    if "iron" in name:
        return GREY_IRON if name.startswith("grey") else NODULAR_IRON
    return CARBON if name in _CARBON_STEELS else _BY_TREATMENT.get(MATERIALS[name].treatment)


def quality_of(stage: StageDesign, name: str) -> str:
    """AGMA's grades 1 to 3 stand for ML to ME. A steel's name alone says nothing of its inspection, and so is ML."""
    grade = name.partition(" grade ")[2]
    return stage.iso_quality or ISO_QUALITIES[int(grade or 1) - 1]


def _hardness(material: Material) -> tuple[float, str]:
    """Of the surface, on the scale of its lines."""
    if material.treatment not in STEELS:
        return material.hardness, "HB"
    if material.surface_hardness:
        return interpolate(material.surface_hardness, _ROCKWELL_TO_VICKERS), "HV"
    return material.hardness / BRINELL_OVER_VICKERS, "HV"


def _limit(symbol: str, title: str, line: Line, material: Material, source: str) -> Factor:
    """A harder material than the line's last gains nothing."""
    hardness, scale = _hardness(material)
    at = f" at {hardness:.0f} {scale}" if line.slope else ""
    caveat = f"ISO 6336-5 begins at {line.softest:g} {scale}" if hardness < line.softest - 1 else ""
    return Factor(symbol, title, line.slope * min(hardness, line.hardest) + line.intercept, source + at, caveat)


def iso_material(stage: StageDesign, gear: str) -> IsoMaterial | None:
    strength, own = strength_of(stage, gear), stage.gears[gear]
    if not (family := family_of(strength.name)):
        return None
    material, quality = strength.material, quality_of(stage, strength.name)
    index, source = ISO_QUALITIES.index(quality), f"ISO 6336-5, {family.name} of quality {quality}"
    has_hard_core = family is CARBURISED and quality == "MQ" and material.hardness >= HARD_CORE
    bending = Line(0, 500) if has_hard_core else family.bending[index]
    contact = _limit("σHlim", "contact stress number", family.contact[index], material, source)
    return IsoMaterial(
        family,
        material,
        contact.unless_pinned(own.iso_contact_limit),
        _limit("σFlim", "bending stress number", bending, material, source).unless_pinned(own.iso_bending_limit),
        own.elastic_modulus or (STEEL_MODULUS if material.treatment in STEELS else material.elastic_modulus),
    )

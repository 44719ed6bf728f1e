"""Strength of a round shaft or tube (Shigley, Mechanical Engineering Design, chapters 6 and 7)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, pi, sqrt
from statistics import NormalDist
from typing import NamedTuple

from ..catalogue.materials import STEELS, Material, Treatment
from ..catalogue.standard_parts import CIRCLIPS
from ..parameters.table import Drive
from ..rating.strength import static_strength
from ..units import INCH, PSI
from .bearings.life import Margin

ACROSS_LAYERS = 0.5  # of its strength, which a printed part keeps between its layers: an estimate


@dataclass(frozen=True)
class Notch:
    """First-estimate stress concentration factors (table 7-1), and the notch's radius in diameters."""

    name: str
    bending: float
    torsion: float
    radius: float


SHOULDER = Notch("shoulder", 2.7, 2.2, 0.02)
KEYSEAT = Notch("keyseat", 2.14, 3.0, 0.02)
FILLET = Notch("fillet", 1.7, 1.5, 0.1)
SPLINE = Notch("spline", 2.7, 2.2, 0.02)  # taken as a sharp shoulder
GROOVE = Notch("circlip groove", 5.0, 3.0, 0.01)


def tensile_strength(hardness: float) -> float:
    """Sut = 3.4 HB."""
    return 3.4 * hardness


def von_mises(normal: float, shear: float) -> float:
    return sqrt(normal**2 + 3 * shear**2)


def goodman_safety(alternating: float, mean: float, endurance: float, tensile: float) -> float:
    """Modified Goodman, on von Mises stresses: 1 / n = sa / Se + sm / Sut."""
    used = alternating / endurance + mean / tensile
    return 1 / used if used else inf


def endurance_limit(tensile: float, diameter: float, reliability: float) -> float:
    """Se = ka kb ke Se' for a machined surface (Marin)."""
    surface = min(1.0, 4.51 * tensile**-0.265)
    size = 1.24 * diameter**-0.107 if diameter <= 51 else 1.51 * diameter**-0.157
    scatter = 1 - 0.08 * NormalDist().inv_cdf(reliability)
    return float(surface * min(1.0, size) * scatter * min(0.5 * tensile, 700.0))


def notch_factors(notch: Notch, diameter: float, tensile: float) -> tuple[float, float]:
    """Kf = 1 + (Kt - 1) / (1 + sqrt(a / r)) in bending and torsion, with Neuber's constants for steel."""
    s, root = min(250.0, max(50.0, tensile / PSI / 1000)), sqrt(notch.radius * diameter / INCH)
    bending = 0.246 - 3.08e-3 * s + 1.51e-5 * s**2 - 2.67e-8 * s**3
    torsion = max(0.0, 0.190 - 2.51e-3 * s + 1.35e-5 * s**2 - 2.67e-8 * s**3)
    return 1 + (notch.bending - 1) / (1 + bending / root), 1 + (notch.torsion - 1) / (1 + torsion / root)


class SectionLoad(NamedTuple):
    """One load case at one place along a shaft, in N*m and N."""

    torque: float
    share: float  # of the life; 0 for a peak
    moment: float = 0.0
    axial: float = 0.0


@dataclass(frozen=True)
class Section:
    """Under the heaviest load. Bending and shear include their notch factors."""

    name: str
    diameter: float
    moment: float
    torque: float
    notch_factors: tuple[float, float]
    bending: float
    shear: float
    direct: float
    static_safety: float
    fatigue_safety: float

    @property
    def von_mises(self) -> float:
        return von_mises(self.bending + self.direct, self.shear)


def strength_in_use(material: Material, drive: Drive) -> float:
    """Against yield, of a part that stands upright if it is printed."""
    is_layered = drive.is_printed and material.treatment is Treatment.PLASTIC
    return static_strength(material, drive.temperature) * (ACROSS_LAYERS if is_layered else 1.0)


def rate_section(
    notch: Notch,
    size: tuple[float, float],
    material: Material,
    loads: Sequence[SectionLoad],
    drive: Drive,
    given: tuple[float | None, float | None] = (None, None),
) -> Section:
    """`size` is the diameter and the bore. `given` holds notch factors in place of ours.

    Other materials than steel have no notch data: they get the plain stresses, and their teeth's bending strength as
    the endurance limit.
    """
    (diameter, bore), yield_point = size, strength_in_use(material, drive)
    if material.treatment in STEELS:
        tensile = tensile_strength(material.hardness)
        limit, usual = endurance_limit(tensile, diameter, drive.reliability), notch_factors(notch, diameter, tensile)
    else:
        tensile, usual = yield_point, (1.0, 1.0)
        limit = material.bending[1] * yield_point / static_strength(material, None)
    in_bending, in_torsion = given[0] or usual[0], given[1] or usual[1]
    modulus, area = pi * (diameter**4 - bore**4) / (32_000 * diameter), pi * (diameter**2 - bore**2) / 4

    def stresses(load: SectionLoad) -> tuple[float, float, float]:
        return in_bending * load.moment / modulus, in_torsion * load.torque / (2 * modulus), load.axial / area

    def peak(load: SectionLoad) -> float:
        bending, shear, direct = stresses(load)
        return von_mises(bending + direct, shear)

    def goodman(load: SectionLoad) -> float:
        bending, shear, direct = stresses(load)
        if drive.reversing:
            return goodman_safety(von_mises(bending + in_bending * direct, shear), 0.0, limit, tensile)
        return goodman_safety(bending, von_mises(in_bending * direct, shear), limit, tensile)

    heaviest = max(loads, key=peak)
    bending, shear, direct = stresses(heaviest)
    return Section(
        name=notch.name,
        diameter=diameter,
        moment=heaviest.moment,
        torque=heaviest.torque,
        notch_factors=(in_bending, in_torsion),
        bending=bending,
        shear=shear,
        direct=direct,
        static_safety=yield_point / peak(heaviest) if peak(heaviest) else inf,
        fatigue_safety=min(goodman(load) for load in loads if load.share),
    )


def section_margins(sections: Sequence[Section], drive: Drive) -> list[Margin]:
    """Of the weakest."""
    static = min(sections, key=lambda each: each.static_safety)
    tiring = min(sections, key=lambda each: each.fatigue_safety)
    return [
        Margin(f"von Mises safety at the {static.name}", static.static_safety, drive.minimum_shaft_safety),
        Margin(f"Goodman safety at the {tiring.name}", tiring.fatigue_safety, drive.minimum_shaft_safety),
    ]


def least_fillet(notch: Notch, size: tuple[float, float], margins: Sequence[Margin]) -> float:
    """The radius that the notch stands for, or a shoulder's if the margins would bear that.

    `size` is the diameter and the bore. Of a tube, twice its wall is taken for the diameter.
    """
    has_spare = all(margin.reserve >= SHOULDER.bending / notch.bending for margin in margins)
    return (SHOULDER if has_spare else notch).radius * (size[0] - size[1])


def groove_margin(diameter: float, thrust: float, material: Material, drive: Drive) -> Margin:
    """A circlip's groove holds its wall's area times the yield point over 1.2 (DIN 471)."""
    wall = pi / 4 * (diameter**2 - CIRCLIPS[round(diameter)].groove_diameter ** 2)
    return Margin("thrust on the circlip's groove", thrust, wall * strength_in_use(material, drive) / 1.2, "N", True)

"""The influence factors of ANSI/AGMA 2101, one small function each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import pairwise
from math import exp, log, log10, pi, sqrt

from ..catalogue.materials import CASE_HARDENED, Material, Treatment
from ..parameters.table import DRIVERS, LOAD_CLASSES, accuracy_class

ROOM_TEMPERATURE = 23.0  # °C
PIN_LEVER = 0.7  # face widths, from a planet's middle to that of its plate, as is usual
MESH_STIFFNESS = 17_000.0  # N/mm for each mm of face, of steel on steel (ISO 6336-1: 0.85 of 20 N/(mm µm))


class Origin(Enum):
    WORKED_OUT = "worked out"
    DEFAULTED = "defaulted"
    PINNED = "pinned"


@dataclass(frozen=True)
class Factor:
    """A number with its provenance. `caveat` is set when its formula was used outside its range."""

    symbol: str
    name: str
    value: float
    source: str
    caveat: str = ""
    origin: Origin = Origin.WORKED_OUT

    def unless_pinned(self, pin: float | None) -> Factor:
        return self if pin is None else replace(self, value=pin, source="the sheet", caveat="", origin=Origin.PINNED)

    def defaulted(self, is_default: bool = True) -> Factor:
        """Mark a factor that rests on default inputs alone."""
        return replace(self, origin=Origin.DEFAULTED) if is_default else self


def interpolate(x: float, points: Sequence[tuple[float, float]]) -> float:
    """Linear between the points, and level beyond them."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * max(0.0, x - x0) / (x1 - x0)
    return points[-1][1]


def overload_factor(driver: str, load_class: str) -> Factor:
    """Ko by the character of both machines. AGMA 2101 leaves it to experience; this is Shigley's table."""
    table = ((1.0, 1.25, 1.75), (1.25, 1.5, 2.0), (1.5, 1.75, 2.25))
    value = table[DRIVERS.index(driver)][LOAD_CLASSES.index(load_class)]
    return Factor("Ko", "overload", value, f"Shigley's table: {driver} driver, {load_class} load")


def dynamic_factor(grade: str, velocity: float) -> Factor:
    """Kv = ((C + sqrt(196.85 v)) / C)^B, B = 0.25 (Av - 5)^0.667, C = 50 + 56 (1 - B).

    AGMA 2101-E25 eq. 21 to 23; valid up to v = (C + 14 - Av)^2 / 196.85. The curves end at Av6, which serves for finer.
    """
    av = max(6, accuracy_class(grade))
    b = 0.25 * (av - 5) ** 0.667
    c = 50 + 56 * (1 - b)
    fastest = (c + 14 - av) ** 2 / 196.85
    caveat = (
        f"{velocity:.1f} m/s is beyond the {fastest:.1f} m/s that {grade} is good for" if velocity > fastest else ""
    )
    value = (1 + sqrt(196.85 * velocity) / c) ** b
    return Factor(
        "Kv",
        "dynamic",
        value,
        f"AGMA 2101 eq. 21, {grade if av == accuracy_class(grade) else 'as Av6'} at {velocity:.3g} m/s",
        caveat,
    )


def size_factor(module: float) -> Factor:
    """Ks. AGMA 2101 allows 1 for most gears and gives no values; above module 5 these are Mott's."""
    if module <= 5:
        return Factor("Ks", "size", 1.0, "AGMA 2101: 1 for most gears").defaulted()
    value = interpolate(module, ((5, 1.0), (6, 1.05), (8, 1.15), (12, 1.25), (20, 1.4)))
    return Factor("Ks", "size", value, "Mott's table by module", "the table ends at module 20" if module > 20 else "")


_ALIGNMENT = {
    "open": (0.247, 0.657e-3, -1.186e-7),
    "commercial": (0.127, 0.622e-3, -1.69e-7),
    "precision": (0.0675, 0.504e-3, -1.44e-7),
    "extra precision": (0.038, 0.402e-3, -1.27e-7),
}


def pinion_proportion_factor(width: float, diameter: float) -> float:
    """KHpf, AGMA 2101-E25 eq. 32 to 34."""
    slenderness = max(0.05, width / (10 * diameter))
    if width <= 25:
        return slenderness - 0.025
    if width <= 432:
        return slenderness - 0.0375 + 0.000492 * width
    width = min(width, 1020)
    return slenderness - 0.1109 + 0.000815 * width - 0.353e-6 * width**2


def mesh_alignment_factor(width: float, gearing_class: str) -> float:
    """KHma = A + B b + C b^2, AGMA 2101-E25 eq. 35. For a herringbone, b is one helix."""
    a, b, c = _ALIGNMENT[gearing_class]
    width = min(width, 1020)
    return a + b * width + c * width**2


def load_distribution_factor(
    width: float, helix_width: float, diameter: float, gearing_class: str, crowned: bool, lapped: bool, offset: float
) -> Factor:
    """KH = 1 + KHmc (KHpf KHpm + KHma KHe), AGMA 2101-E25 eq. 31; valid for b / dw1 <= 2 and b <= 1020 mm."""
    mc, pm, e = 0.8 if crowned else 1.0, 1.0 if offset < 0.175 else 1.1, 0.8 if lapped else 1.0
    pf, ma = pinion_proportion_factor(width, diameter), mesh_alignment_factor(helix_width, gearing_class)
    source = f"AGMA 2101 eq. 31, {gearing_class}: 1 + {mc:g} ({pf:.4f} x {pm:g} + {ma:.4f} x {e:g})"
    is_too_wide = width > min(2 * diameter, 1020)
    caveat = "the method is for faces up to two pinion diameters and 1020 mm" if is_too_wide else ""
    return Factor("KH", "load distribution", 1 + mc * (pf * pm + ma * e), source, caveat)


def tilt_term(tilt: float, width: float, materials: Sequence[Material], crowned: bool) -> float:
    """What a planet's tilt adds to KH: F_beta c / (2 Ft / b) (ISO 6336-1), which the load cancels out of.

    `tilt` is in radians for 1 N on the pin, which carries 2 Ft, so the flanks gape by F_beta = 2 Ft tilt b.
    Running in leaves 0.85 of that, and crowning half. The planet's bearing yields too: taken as twice as stiff
    as both meshes together, it leaves two thirds. And as the load moves towards the plate it tilts the pin less.
    """
    one, other = (material.elastic_modulus for material in materials)
    stiffness = MESH_STIFFNESS * 2 * one * other / (one + other) / 206_800
    righting = 2 * stiffness * width**3 / 12 * tilt / (PIN_LEVER * width)
    return 0.85 * (0.5 if crowned else 1.0) * tilt * stiffness * width**2 / (1.5 + righting)


def with_tilt(spread: Factor, term: float) -> Factor:
    """An extension: AGMA's KH is for gears between bearings. Beyond 2, only part of the face bears (ISO 6336-1)."""
    if not term:
        return spread
    whole_face = spread.value + term
    value = whole_face if whole_face <= 2 else 2 * sqrt(whole_face - 1)
    raised = f"raised by {value - spread.value:.3f} for the overhung pin's tilt (an estimate, after ISO 6336-1)"
    return replace(spread, value=value, source=f"{spread.source}; {raised}")


def rim_thickness_factor(backup_ratio: float | None) -> Factor:
    """KB = 1.6 ln(2.242 / mB) below mB = 1.2, else 1 (AGMA 2101 annex A). None is a solid gear."""
    if backup_ratio is None:
        return Factor("KB", "rim thickness", 1.0, "AGMA 2101 annex A, solid gear")
    value = 1.0 if backup_ratio >= 1.2 else 1.6 * log(2.242 / backup_ratio)
    caveat = "a rim under 0.75 tooth depths needs its own analysis" if backup_ratio < 0.75 else ""
    return Factor("KB", "rim thickness", value, f"AGMA 2101 annex A, rim of {backup_ratio:.2f} tooth depths", caveat)


def elastic_coefficient(one: Material, other: Material) -> Factor:
    """ZE = sqrt(1 / (pi sum((1 - nu^2) / E))), in root MPa; AGMA 2101-E25 eq. 26."""
    compliance = one.softness + other.softness
    return Factor("ZE", "elastic coefficient", sqrt(1 / (pi * compliance)), "AGMA 2101 eq. 26")


def hardness_ratio_factor(pinion: Material, wheel: Material, ratio: float, roughness: float) -> Factor:
    """ZW of a through-hardened wheel, work-hardened by a harder pinion; AGMA 2101-E25 eq. 27 to 29."""
    value = 1.0
    if wheel.treatment is pinion.treatment is Treatment.THROUGH_HARDENED:
        harder = pinion.hardness / wheel.hardness
        value += (0.00898 * min(harder, 1.7) - 0.00829) * (ratio - 1) * (harder >= 1.2)
    elif wheel.treatment is Treatment.THROUGH_HARDENED and pinion.treatment in CASE_HARDENED and roughness <= 1.6:
        value += 0.00075 * exp(-0.448 * roughness) * max(0.0, 450 - max(wheel.hardness, 180))
    return Factor("ZW", "hardness ratio", value, "AGMA 2101 eq. 27 to 29")


def strength_kept(material: Material, celsius: float | None) -> float:
    """The share of its strength that a plastic keeps: an estimate, on a line from room temperature through one half."""
    if celsius is None or material.half_strength is None:
        return 1.0
    lost = 0.5 * (celsius - ROOM_TEMPERATURE) / (material.half_strength - ROOM_TEMPERATURE)
    return min(1.0, max(0.05, 1 - lost))


def temperature_factor(celsius: float | None, material: Material) -> Factor:
    """1 up to 120 °C (AGMA 2101). Above, the standard has no value; (460 + °F) / 620 is Norton's estimate."""
    if material.half_strength is not None:
        source = f"estimate: the plastic keeps half its strength at {material.half_strength:g} °C"
        return Factor("Yθ", "temperature", 1 / strength_kept(material, celsius), source)
    if celsius is None or celsius <= 120:
        caveat = "below 0 °C the steel's toughness needs checking" if celsius is not None and celsius < 0 else ""
        return Factor("Yθ", "temperature", 1.0, "AGMA 2101: 1 up to 120 °C", caveat)
    caveat = "above 120 °C this is an estimate, and hardened steel may temper"
    return Factor("Yθ", "temperature", (492 + 1.8 * celsius) / 620, "Norton: (460 + °F) / 620", caveat)


def reliability_factor(reliability: float) -> Factor:
    """YZ, AGMA 2101-E25 table 14, interpolated in the logarithm of the failure rate."""
    points = ((log10(2), 0.7), (1, 0.85), (2, 1.0), (3, 1.25), (4, 1.5))
    value = round(interpolate(-log10(1 - reliability), points), 12)
    return Factor("YZ", "reliability", value, f"AGMA 2101 table 14, {reliability:.4g}")


_MESH_LOAD = {  # by application level, for 1, 2, 3... planets
    1: (1.0, 1.16, 1.23, 1.32, 1.35, 1.38, 1.47, 1.52),
    2: (1.0, 1.0, 1.05, 1.25, 1.35, 1.38, 1.47, 1.52, 1.61),
    3: (1.0, 1.0, 1.0, 1.15, 1.19, 1.23, 1.27, 1.3, 1.33),
    4: (1.0, 1.0, 1.0, 1.08, 1.12, 1.16, 1.2, 1.23, 1.26),
}


def mesh_load_factor(planets: int, level: int) -> Factor:
    """Kgamma, the busiest planet's load over the mean (AGMA 6123-C16). Beyond its table, DNVGL-CG-0036."""
    if planets <= len(_MESH_LOAD[level]):
        source = f"AGMA 6123, level {level}, {planets} planets"
        return Factor("Kγ", "mesh load", _MESH_LOAD[level][planets - 1], source)
    caveat = f"AGMA 6123 has no value for {planets} planets at level {level}"
    return Factor("Kγ", "mesh load", 1 + 0.25 * sqrt(planets - 3), "DNVGL-CG-0036: 1 + 0.25 sqrt(n - 3)", caveat)


def reverse_bending_factor(both_ways: bool) -> Factor:
    """YI: 0.7 on the bending strength of teeth that are loaded on both flanks (AGMA 2101-E25, clause 22)."""
    how = "bent both ways" if both_ways else "bent one way"
    return Factor("YI", "reverse bending", 0.7 if both_ways else 1.0, f"AGMA 2101 clause 22, {how}")

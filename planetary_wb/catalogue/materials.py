"""Gear materials as data. Stresses in MPa, density in kg/m3, hardness in Brinell."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum
from itertools import product


class Treatment(Enum):
    THROUGH_HARDENED = "through-hardened"
    CARBURISED = "carburised and hardened"
    NITRIDED = "nitrided"
    INDUCTION_HARDENED = "induction-hardened, flank and root"
    CAST = "as the material standard"
    WROUGHT = "as drawn"
    LIGHT_ALLOY = "solution-treated and aged"
    PLASTIC = "none"


CASE_HARDENED = (Treatment.CARBURISED, Treatment.NITRIDED, Treatment.INDUCTION_HARDENED)
STEELS = (Treatment.THROUGH_HARDENED, *CASE_HARDENED)
_EXPANSION = {Treatment.WROUGHT: 20e-6, Treatment.LIGHT_ALLOY: 23e-6, Treatment.PLASTIC: 90e-6}


@dataclass(frozen=True)
class Material:
    """Allowable stresses are lines in the core hardness: (slope, intercept)."""

    treatment: Treatment
    bending: tuple[float, float]
    contact: tuple[float, float] | None
    source: str
    hardness: float = 300.0
    hardness_range: tuple[float, float] | None = None  # over which the lines are published
    yield_strength: float | None = None  # steels: from the core hardness instead
    elastic_modulus: float = 206_800.0
    poisson_ratio: float = 0.3
    density: float = 7850.0
    surface_hardness: float | None = None  # HRC, of a hardened case
    half_strength: float | None = None  # °C at which a plastic keeps half of its strength
    softening: float | None = None  # °C at which it gives way under load
    own_expansion: float | None = None

    @property
    def yield_point(self) -> float | None:
        """Of a steel's core: 3.324 HB - 226.2 (AGMA 2101, allowable yield strength number)."""
        if self.yield_strength is None and self.treatment in STEELS:
            return 3.324 * self.hardness - 226.2
        return self.yield_strength

    @property
    def softness(self) -> float:
        """(1 - nu^2) / E, by which it gives in Hertz's contact."""
        return (1 - self.poisson_ratio**2) / self.elastic_modulus

    @property
    def shear_modulus(self) -> float:
        return self.elastic_modulus / (2 * (1 + self.poisson_ratio))

    @property
    def expansion(self) -> float:
        """Per kelvin: a typical value for the kind of material."""
        return self.own_expansion or _EXPANSION.get(self.treatment, 11.5e-6)

    @property
    def within_agma(self) -> bool:
        return self.treatment not in (Treatment.LIGHT_ALLOY, Treatment.WROUGHT, Treatment.PLASTIC)


def _through(bending: tuple[float, float], contact: tuple[float, float]) -> Material:
    source = "AGMA 2101-E25 figures 7 and 8"
    return Material(Treatment.THROUGH_HARDENED, bending, contact, source, hardness_range=(180, 400))


def _cased(treatment: Treatment, bending: float, contact: float, hardness: float, surface: float = 58) -> Material:
    source = "AGMA 2101-E25 tables 4 and 5"
    return Material(treatment, (0, bending), (0, contact), source, hardness, surface_hardness=surface)


def _nitrided(bending: tuple[float, float], contact: float) -> Material:
    source = "AGMA 2101-E25 table 4 (83.5 HR15N) and figure 9"
    return Material(Treatment.NITRIDED, bending, (0, contact), source, hardness_range=(270, 340), surface_hardness=46)


def _cast(bending: float, contact: float, modulus: float, poisson: float, density: float) -> Material:
    source = "AGMA 2101-E25 tables 6 and 7, lower values"
    return Material(Treatment.CAST, (0, bending), (0, contact), source, 180, None, None, modulus, poisson, density)


def _plastic(bending: float, strength: float, modulus: float, density: float, source: str) -> Material:
    return Material(Treatment.PLASTIC, (0, bending), None, source, 0, None, strength, modulus, 0.38, density)


def _when_hot(material: Material, half_strength: float, softening: float) -> Material:
    return replace(material, half_strength=half_strength, softening=softening)


def _aluminium(fatigue: float, hardness: float, yield_strength: float, modulus: float, density: float) -> Material:
    source = "estimate: half the alloy's typical rotating-beam fatigue strength at 5e8 cycles"
    return Material(
        Treatment.LIGHT_ALLOY, (0, fatigue / 2), None, source, hardness, None, yield_strength, modulus, 0.33, density
    )


def _named(material: Material, grade: str, hardness: float) -> Material:
    return replace(material, hardness=hardness, source=f"taken as {grade}: {material.source}")


_MOULDED = "estimate: the usual handbook Lewis stress for the unfilled plastic at room temperature"
_SINTERED = "estimate: a quarter of the tensile strength, laser-sintered"
_PRINTED = "estimate: a quarter of the filament's tensile strength, printed solid and flat"

_NYLON = _when_hot(_plastic(41, 60, 2800, 1140, _MOULDED), 80, 120)

_GRADES = {
    "through-hardened grade 1": _through((0.533, 88.3), (2.22, 200)),
    "through-hardened grade 2": _through((0.703, 113), (2.41, 237)),
    "carburised grade 1": _cased(Treatment.CARBURISED, 380, 1240, 230),
    "carburised grade 2": _cased(Treatment.CARBURISED, 450, 1550, 255),
    "carburised grade 3": _cased(Treatment.CARBURISED, 515, 1895, 285),
    "nitrided grade 1": _nitrided((0.568, 83.8), 1035),
    "nitrided grade 2": _nitrided((0.749, 110), 1125),
    "induction-hardened grade 1": _cased(Treatment.INDUCTION_HARDENED, 310, 1170, 230, 50),
    "induction-hardened grade 2": _cased(Treatment.INDUCTION_HARDENED, 380, 1310, 270, 54),
}

# A steel's name says nothing of its cleanliness or inspection, so each stands for grade 1.
_STEEL_NAMES = {
    "8620": ("carburised grade 1", 230),
    "16MnCr5": ("carburised grade 1", 230),
    "20MnCr5": ("carburised grade 1", 230),
    "18CrNiMo7-6": ("carburised grade 1", 230),
    "SCM415": ("carburised grade 1", 230),
    "4320": ("carburised grade 1", 230),
    "9310": ("carburised grade 1", 230),
    "EN36": ("carburised grade 1", 230),
    "1020": ("through-hardened grade 1", 111),  # as hot-rolled, which is softer than AGMA's lines reach
    "1045": ("through-hardened grade 1", 180),
    "C45": ("through-hardened grade 1", 180),
    "S45C": ("through-hardened grade 1", 180),
    "42CrMo4": ("through-hardened grade 1", 285),
    "SCM440": ("through-hardened grade 1", 285),
    "34CrNiMo6": ("through-hardened grade 1", 320),
    "EN8": ("through-hardened grade 1", 180),
    "EN19": ("through-hardened grade 1", 248),  # the least of BS 970's condition T, in which bar is stocked
    "EN24": ("through-hardened grade 1", 248),  # likewise
    "42CrMo4 nitrided": ("nitrided grade 1", 285),
    "4140": ("through-hardened grade 1", 285),
    "4340": ("through-hardened grade 1", 320),
    "4140 nitrided": ("nitrided grade 1", 285),
    "4340 nitrided": ("nitrided grade 1", 320),
}

MATERIALS: dict[str, Material] = {
    **_GRADES,
    **{name: _named(_GRADES[grade], grade, hardness) for name, (grade, hardness) in _STEEL_NAMES.items()},
    "grey iron class 30": _cast(59, 450, 117_000, 0.19, 7200),
    "grey iron class 40": _cast(90, 520, 125_000, 0.24, 7200),
    "ductile iron 80-55-06": _cast(150, 530, 185_000, 0.3, 7100),
    "ductile iron 100-70-03": _cast(185, 635, 185_000, 0.3, 7100),
    "tin bronze": replace(_cast(39.5, 205, 110_000, 0.33, 8800), own_expansion=18e-6),
    "aluminium bronze": replace(_cast(165, 450, 120_000, 0.32, 7500), own_expansion=16e-6),
    "brass": Material(
        Treatment.WROUGHT,
        bending=(0, 39.5),
        contact=None,
        source="estimate: half-hard CuZn39Pb3 or C36000, at AGMA 2101-E25's bending stress for tin bronze",
        hardness=110,
        yield_strength=170,
        elastic_modulus=97_000,
        poisson_ratio=0.31,
        density=8500,
    ),
    "7075-T6": _aluminium(160, 150, 503, 71_700, 2810),
    "6061-T6": _aluminium(96, 95, 276, 69_000, 2700),
    # POM and nylon halve where VDI 2736's root strengths at 1e6 cycles do, and its data end at 120 °C.
    # The printed plastics halve and soften at their typical heat deflection temperature.
    "POM": _when_hot(_plastic(34, 61, 2800, 1410, _MOULDED), 100, 120),
    "nylon": _NYLON,
    "PA6": _named(_NYLON, "nylon", 0),
    "PA12": _when_hot(_plastic(12, 48, 1700, 1010, f"{_SINTERED} (EOS PA 2200: 48 MPa)"), 70, 95),
    "PLA": _when_hot(_plastic(12.5, 50, 3500, 1240, _PRINTED), 52, 52),
    "PETG": _when_hot(_plastic(13, 53, 2200, 1270, _PRINTED), 70, 70),
    "ABS": _when_hot(_plastic(9.7, 38.8, 2300, 1060, f"{_PRINTED} (FreeCAD's material card: 38.8 MPa)"), 85, 85),
}

#: Materials that have no figures of their own, and what a sheet that names one is told.
STAND_INS = {
    "1020": "is rated as through-hardened grade 1 at 111 HB, which is below the range that AGMA publishes",
    **dict.fromkeys(("EN19", "EN24"), "is rated at 248 HB, the least of condition T, unless you give its hardness"),
    "PA6": "is rated with the figures of nylon PA66, which is somewhat stiffer and stronger",
}


def _spellings() -> Iterator[tuple[str, str]]:
    """Names as they stand on an order or a drawing."""
    for name in _STEEL_NAMES:
        steel, _, treatment = name.partition(" ")
        for prefix, suffix in product(
            ("", "AISI ", "SAE ", "DIN ", "EN ", "JIS ", "steel ", "aço "), ("", "H", " steel")
        ):
            yield f"{prefix}{steel}{suffix} {treatment}", name
            if MATERIALS[name].treatment is Treatment.CARBURISED:
                yield f"{prefix}{steel}{suffix} carburised", name
    for name, prefix in product(("7075-T6", "6061-T6"), ("Al", "AA", "EN AW", "aluminium", "alumínio")):
        yield f"{prefix} {name}", name
        yield f"{name} {prefix}", name
    others = {
        "18CrNiMo7-6": "17CrNiMo6, 1.6587",
        "42CrMo4": "42CrMo4+QT, 42CrMoS4, 1.7225",
        "20MnCr5": "1.7147",
        "16MnCr5": "1.7131",
        "1020": "1018, AISI 1018, SAE 1018, C20, C22, C22E, Ck22, 1.0402, S20C, EN3, EN3B, 070M20",
        "EN8": "EN8D, 080M40, 080A42",
        "EN19": "EN19T, EN19A, 709M40, 709M40T, 708M40, 708M40T",
        "EN24": "EN24T, 817M40, 817M40T",
        "EN36": "EN36A, EN36B, EN36C, 655M13, 832M13",
        "C45": "C45E, Ck45, 1.0503",
        "brass": "CuZn39Pb3, CW614N, C36000, C360, latão, Messing",
        "POM": "acetal, Delrin, POM-C, POM-H, poliacetal",
        "nylon": "nylon 66, PA66, polyamide 66, poliamida 66, náilon",
        "PA6": "nylon 6, polyamide 6, poliamida 6, Polyamid 6, PA6-G, cast nylon, MC nylon, MC901",
        "PA12": "nylon 12, polyamide 12, PA 2200",
    }
    yield from ((spelling, name) for name, spellings in others.items() for spelling in spellings.split(", "))


SPELLINGS = dict(_spellings())

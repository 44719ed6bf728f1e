"""What to order for a made part, and how it is heat-treated."""

from __future__ import annotations

from ..analysis import Analysis
from ..catalogue.materials import Material, Treatment
from ..parameters.table import ISO_QUALITIES
from ..parts.gears import gears_of
from ..parts.part import Part
from ..report.tables.gear_data import rated_quality

#: Usual steels for AGMA's grades, and names under which suppliers know the other materials.
_STOCK = {
    "through-hardened": "42CrMo4 (EN 10083-3) or AISI 4140",
    "carburised": "18CrNiMo7-6 (EN 10084) or AISI 4320H",
    "nitrided": "42CrMo4+QT (EN 10083-3) or AISI 4140",
    "induction-hardened": "42CrMo4+QT (EN 10083-3) or AISI 4140",
    "8620": "AISI 8620H or 20NiCrMo2-2 (EN 10084)",
    "4140": "AISI 4140 or 42CrMo4 (EN 10083-3)",
    "4340": "AISI 4340 or 34CrNiMo6 (EN 10083-3)",
    "1020": "AISI 1020 or C22 (EN 10083-2)",
    "1045": "AISI 1045 or C45 (EN 10083-2)",
    "EN8": "EN8 (BS 970 080M40) or C40",
    "EN19": "EN19 (BS 970 709M40) or 42CrMo4",
    "EN24": "EN24 (BS 970 817M40) or 34CrNiMo6",
    "EN36": "EN36 (BS 970 655M13) or 15NiCr13",
    "7075-T6": "Aluminium EN AW-7075 T6 or T651",
    "6061-T6": "Aluminium EN AW-6061 T6 or T651",
    "bronze": "Bronze CuSn8 (CW453K) or C93200",
    "tin bronze": "Bronze CuSn12-C (CC483K) or C90700",
    "aluminium bronze": "Aluminium bronze C95400, heat-treated",
    "brass": "Brass CuZn39Pb3 (CW614N) or C36000, half-hard",
    "steel": "Spring steel strip C75S (EN 10132), hardened",
    "nylon": "Polyamide PA66, unfilled",
    "PA6": "Polyamide PA6, unfilled",
    "POM": "Acetal POM-C or POM-H, unfilled",
}
HARDNESS_BAND = 40  # HB, the usual one of a tempered steel
SOFTEST_QUENCHED = 220  # HB; normalising gives less


def stock_name(name: str) -> str:
    """A grade is not a steel: it asks that one be clean and inspected as AGMA 2101 says."""
    kind, _, grade = name.partition(" grade ")
    if grade:
        return f"{_STOCK[kind]}, to AGMA 2101 grade {grade}"
    steel = name.removesuffix(" nitrided")
    return _STOCK.get(steel, steel[0].upper() + steel[1:])


def stock_of(analysis: Analysis, part: Part) -> str:
    """With the best quality by ISO 6336-5 that the rating of any of its gears counts on."""
    rated = {rated_quality(frame.result, name) for frame, name in gears_of(analysis, part.key)}
    best = [f"ISO 6336-5 quality {quality}" for quality in ISO_QUALITIES if quality in rated][-1:]
    return ", ".join([stock_name(part.material), *best])


def heat_treatment(material: Material, depth: tuple[float, float] | None) -> str:
    """The hardness is what the ratings count on. `depth` is that of a case, once it is finished."""
    core, case = f"{material.hardness:g}", f"{depth[0]:g} to {depth[1]:g} deep" if depth else "as deep as agreed"
    tempered = f"{core} to {material.hardness + HARDNESS_BAND:g} HB"
    hard = material.surface_hardness or 0
    if material.treatment is Treatment.THROUGH_HARDENED:
        how = "Quench and temper" if material.hardness >= SOFTEST_QUENCHED else "Normalise"
        return f"{how} to {tempered} before finishing."
    if material.treatment is Treatment.CARBURISED:
        return (
            f"Carburise, harden and temper to {hard:g} to {hard + 4:g} HRC, with a finished case {case} and "
            f"a core of {core} HB or more. Keep any threads, keyways and circlip grooves soft. Finish the fits last."
        )
    if material.treatment is Treatment.NITRIDED:
        return f"Quench and temper to {tempered}, finish, and gas-nitride to 83.5 HR15N or more, {case}."
    if material.treatment is Treatment.INDUCTION_HARDENED:
        return f"Quench and temper to {tempered}. Induction-harden teeth and raceways to {hard:g} HRC or more, {case}."
    return "None beyond the stock's own."

"""Units a sheet may use, and their conversion to the unit of the parameter table."""

from __future__ import annotations

import re
import unicodedata
from math import pi

INCH = 25.4  # mm
POUND_FORCE = 4.4482216152605  # N
KILOGRAM_FORCE = 9.80665  # N
PSI = POUND_FORCE / INCH**2  # MPa
FOOT_POUND = POUND_FORCE * 12 * INCH / 1000  # N*m
HORSEPOWER = 550 * FOOT_POUND / 1000  # kW
METRIC_HORSEPOWER = 75 * KILOGRAM_FORCE / 1000  # kW
RADIANS_PER_SECOND = 30 / pi  # rpm

_LENGTHS = {
    "mm millimetre millimetres millimeter millimeters": 1.0,
    "cm centimetre centimetres centimeter centimeters": 10.0,
    "m metre metres meter meters": 1000.0,
    "µm um micron microns": 0.001,
    'in inch inches " ″ pol': INCH,
    "ft foot feet": 12 * INCH,
    "thou mil": INCH / 1000,
}

# For each unit of the table: spellings (the first is the one messages name) and their size in that unit.
_SIZES: dict[str, dict[str, float]] = {
    "": {"1 - teeth dentes Zähne T Z": 1.0, "% percent": 0.01},
    "fraction": {"1 - fraction": 1.0, "% percent": 0.01},
    "modules": {"modules module mn 1 -": 1.0, "%": 0.01},
    "mm": _LENGTHS,
    "µm": {names: size * 1000 for names, size in _LENGTHS.items()} | {"µin uin": INCH / 1000},
    "1/in": {"1/in /in 1/inch in^-1 dp": 1.0, "1/mm": INCH},
    "deg": {"deg ° º degree degrees graus Grad": 1.0, "rad radian radians": 180 / pi},
    "rpm": {
        "rpm 1/min /min r/min rev/min min^-1 U/min": 1.0,
        "rad/s": RADIANS_PER_SECOND,
        "1/s Hz rps rev/s": 60.0,
        "deg/s": 1 / 6,
    },
    "mm2/s": {"mm2/s mm²/s cSt VG": 1.0},
    "m2": {
        "m2 m²": 1.0,
        "cm2 cm²": 1e-4,
        "mm2 mm²": 1e-6,
        "in2 in²": (INCH / 1000) ** 2,
        "ft2 ft²": (0.012 * INCH) ** 2,
    },
    "W/m2K": {"W/m2K W/m²K W/(m2*K) W/(m²*K)": 1.0},
    "1/min": {"1/min /min rpm cpm": 1.0, "1/s Hz /s": 60.0, "1/h /h": 1 / 60},
    "N": {
        "N newton newtons": 1.0,
        "kN kilonewton kilonewtons": 1000.0,
        "lbf lb lbs pound pounds": POUND_FORCE,
        "kgf": KILOGRAM_FORCE,
    },
    "N*m": {
        "N*m newton*metre newton*metres newton*meter newton*meters": 1.0,
        "mN*m": 0.001,
        "N*mm": 0.001,
        "N*cm": 0.01,
        "daN*m": 10.0,
        "kN*m kilonewton*metre kilonewton*metres kilonewton*meter kilonewton*meters": 1000.0,
        "lbf*ft ft*lbf lb*ft ft*lb ft*lbs foot*pound foot*pounds pound*foot pound*feet": FOOT_POUND,
        "lbf*in in*lbf lb*in in*lb in*lbs inch*pound inch*pounds pound*inch pound*inches": FOOT_POUND / 12,
        "oz*in ozf*in in*oz in*ozf": FOOT_POUND / 12 / 16,
        "kgf*m kg*m kp*m": KILOGRAM_FORCE,
        "kgf*cm kg*cm kp*cm": KILOGRAM_FORCE / 100,
        "MN*m": 1e6,
    },
    "kW": {
        "kW kilowatt kilowatts": 1.0,
        "W watt watts": 0.001,
        "mW": 1e-6,
        "MW": 1000.0,
        "hp horsepower": HORSEPOWER,
        "cv PS": METRIC_HORSEPOWER,
    },
    "h": {
        "h hr hrs hour hours horas Std Stunden": 1.0,
        "min": 1 / 60,
        "s": 1 / 3600,
        "days day": 24.0,
        "years year yr yrs anos Jahre": 8760.0,
    },
    "MPa": {"MPa N/mm2 N/mm^2": 1.0, "GPa": 1000.0, "kPa": 0.001, "psi": PSI, "ksi kpsi": 1000 * PSI},
    "kg/m3": {"kg/m3 kg/m^3": 1.0, "g/cm3 g/cm^3": 1000.0, "kg/mm3": 1e9},
    "HB": {"HB HBW BHN": 1.0},
    "°C": {"°C ºC C degC Celsius": 1.0, "°F ºF F degF Fahrenheit": 5 / 9, "K": 1.0},
}
_ZEROS = {"°F": 32.0, "K": 273.15}  # the reading at 0 °C


def _folded(spelling: str) -> str:
    """Case counts only where it tells milli from mega; there, all in one case is neither."""
    text = unicodedata.normalize("NFKC", spelling).replace("\u2212", "-").strip("[]() ")
    text = re.sub(r"[\s*·⋅•.^]|(?<=[a-zA-Z])-(?=[a-zA-Z])", "", text)
    return text if text.casefold() in ("mw", "mnm") else text.casefold()


_KNOWN = {
    unit: {
        _folded(spelling): (size, _ZEROS.get(names.split()[0], 0.0))
        for names, size in sizes.items()
        for spelling in names.split()
    }
    for unit, sizes in _SIZES.items()
}


_SPELLINGS = {spelling for known in _KNOWN.values() for spelling in known} - {
    "1",
    "t",
    "z",
}  # These two are symbols first.
_SPELLINGS |= {
    "hrc",
    "hv",
    "kg",
    "m/s",
    "km/h",
    "bar",
    "kva",
    "arcmin",
}  # which no parameter takes, and a message should name


def is_unit(text: str) -> bool:
    """Of any quantity."""
    return _folded(text[:40]) in _SPELLINGS


def convert(value: float, spelling: str, unit: str) -> float | None:
    """`value`, written in `spelling`, in the table's `unit`; None if the two measure different things."""
    if not spelling.strip():
        return value
    known = _KNOWN[unit].get(_folded(spelling))
    return None if known is None else (value - known[1]) * known[0]


def allowed_units(unit: str) -> str:
    """The units that a parameter in `unit` accepts, for a message."""
    if unit in ("", "fraction"):
        return "no unit, or %" if unit else "no unit"
    return ", ".join(names.split()[0] for names in _SIZES[unit])

"""What a printer or a housing implies for the cells that the sheet leaves empty."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..catalogue.materials import MATERIALS, Treatment
from .spec import Value
from .table import Drive

USUAL_PLASTIC = "PETG"
PRINTED_TOLERANCE = 0.1  # mm, either way

#: For a filament printer with a 0.4 mm nozzle. All are usual values, and the limits of a greased bore are estimates.
_PRINTED = {
    "backlash": 0.25,
    "print_clearance": 0.15,
    "running_clearance": 0.5,
    "accuracy_grade": "Av12",
    "pin_position_tolerance": 2 * PRINTED_TOLERANCE,
    "carrier_plates": 2,
    "planet_bearing": "plain",
    "bush_pressure_limit": 5.0,
    "bush_pv_limit": 0.2,
}
_BARE = {"planet_bearing": "none", "thrust_washers": False}
_HOUSED = {"carrier_plates": 2, "planet_bearing": "caged needles", "thrust_washers": True}
#: Sizes that no catalogue bearing may have, so that one is not chosen unasked.
_OF_A_BEARING = {"planet_bore", "second_planet_bore", "pin_diameter", "bearing_width"}


def _plastic(given: Mapping[str, Any]) -> str:
    """That of the gears, if they are of one."""
    material: str = given.get("material", USUAL_PLASTIC)
    return material if MATERIALS[material].treatment is Treatment.PLASTIC else USUAL_PLASTIC


def drive_presets(values: Mapping[str, Value]) -> dict[str, Any]:
    if values.get("process") != "printed":
        return {}
    return dict.fromkeys(("shaft_material", "housing_material"), _plastic(values))


def stage_presets(given: Mapping[str, Any], drive: Drive | None) -> dict[str, Any]:
    if drive and drive.is_printed:
        return _BARE | _PRINTED | dict.fromkeys(("material", "carrier_material", "pin_material"), _plastic(given))
    if not (drive and drive.wants_housing):
        return dict(_BARE)
    return _HOUSED | ({"planet_bearing": "none"} if given.keys() & _OF_A_BEARING else {})

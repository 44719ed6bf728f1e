"""Whether the rolling bearings last in the lubricant, at the temperature that it reaches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...parameters.spec import Value
from ...rating.lubrication.oil import GRADES, Oil
from ...thermal.bearing_oil import OiledBearing, oiled_bearings
from ...thermal.heat import HeatBalance
from ..check import Check, Status, figure, worst

THICKEST_GRADE = 680  # of the usual gear oils
WARMER_PER_GRADE = 3.0  # K, a guess at what the drag of the next thicker grade adds


def _thicker_oil(heat: HeatBalance) -> dict[str, Value | None]:
    """The thinnest mineral oil in which all these bearings would last; empty if there is none."""
    drive = heat.design.drive
    grades = [] if drive.oil_viscosity_100 else [each for each in GRADES if heat.oil.at_40 < each <= THICKEST_GRADE]
    for step, grade in enumerate(grades, 1):
        warmer = step * WARMER_PER_GRADE if heat.balances and drive.temperature is None else 0.0
        viscosities = tuple(Oil.of(grade).viscosity(each.temperature + warmer) for each in heat.cases)
        bearings = oiled_bearings(heat.hardware, heat.lubrication._replace(viscosities=viscosities))
        if all(each.life.modified_life >= drive.life for each in bearings):
            return {"oil_viscosity": float(grade)}
    return {}


def _bearing(heat: HeatBalance, bearing: OiledBearing) -> Check:
    name, subject = bearing.name, f"The {bearing.name} bearings"
    life, speed = bearing.life.margins(heat.design.drive.life)
    margins = (replace(life, what=f"modified life of the {name} bearings"),)
    finding = f"{subject} have a modified life of {figure(life.value)} h (at least {figure(life.limit)} h, ISO 281)"
    if not speed.holds:
        finding = f"{subject} run at {figure(speed.value)} rpm (at most {figure(speed.limit)} rpm)"
        advice = "use oil, or a lower input_speed" if heat.lubricant == "grease" else "use a lower input_speed"
        too_fast = replace(speed, what=f"speed of the {name} bearings")
        return Check("bearing_oil", Status.FAIL, finding, advice, margins=(*margins, too_fast))
    if life.holds:
        return Check("bearing_oil", Status.PASS, finding, margins=margins)
    finding += f", with {figure(bearing.life.ratio, 2)} of the viscosity that they need"
    change, advice = _thicker_oil(heat), "use a cooler oil, larger planets or a wider face"
    if name in heat.hardware.ports:
        advice = "use a cooler oil, a shorter life, or less load on the shaft"
        if f"{name}_bearing" in heat.design.values:
            change = {f"{name}_bearing": None}
    return Check("bearing_oil", Status.FAIL, finding, advice, change, margins=margins)


def bearing_oil_checks(heat: HeatBalance) -> Iterator[Check]:
    """One for each stage that has rolling bearings."""
    for number in sorted({each.stage for each in heat.bearings}):
        yield replace(worst(_bearing(heat, each) for each in heat.bearings if each.stage == number), stage=number)

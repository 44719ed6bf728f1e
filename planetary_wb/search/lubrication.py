"""The oil that a search sizes for, and the cooling that a design needs in it."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, pi, sqrt

from ..analysis import Analysis
from ..catalogue.materials import MATERIALS, Treatment
from ..checks.running.wear_and_heat import HOTTER_THAN_SAID
from ..elements.bearings.modified_life import Lubrication
from ..parameters.design import Design
from ..parameters.table import Drive
from ..rating.lubrication.oil import USUAL_TEMPERATURE, Oil, usual_grade
from ..rating.strength import strength_of

#: Mean input power in kW, above which a gearbox gets forced cooling and is not made larger for its heat. Our judgement.
MOST_POWER_IN_STILL_AIR = 15.0
HEAT_TRANSFERS = (20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000)  # W/m²K
COOLED_RISE = 0.85  # of the rise in temperature that is allowed, to which forced cooling holds the oil
USUAL_RISE = 40.0  # K, of the oil above the air
TEMPERATURE_STEP = 5.0  # K, in which the temperature of plastics is stated, and by which it keeps below their softening
USUAL_STAGE_RATIO = 4.0


def _sun_speed(torque: float, speed: float) -> float:
    """Estimate the pitch-line speed in m/s of a hardened sun that carries this torque, in N·m, at this many rpm."""
    diameter = 10 + 7 * torque ** (1 / 3)
    return float(pi * diameter * speed * (1 - 1 / USUAL_STAGE_RATIO) / 60_000)


def grade_for(drive: Drive, torque: float, speed: float, ratio: float) -> int:
    """Return the usual ISO VG for a duty at the input, by the mean pitch-line speed of the first and the last stage."""
    if ratio < 1:
        torque, speed, ratio = torque * ratio, speed / ratio, 1 / ratio
    before_the_last = max(1.0, ratio / USUAL_STAGE_RATIO)
    velocity = sqrt(_sun_speed(torque, speed) * _sun_speed(torque * before_the_last, speed / before_the_last))
    celsius = drive.ambient_temperature + USUAL_RISE if drive.temperature is None else drive.temperature
    return usual_grade(velocity, max(USUAL_TEMPERATURE, celsius))


def has_metal_mesh(design: Design) -> bool:
    """Whether any mesh is of the kind whose scuffing and film an oil would rate."""
    return any(
        all(strength_of(stage, gear).material.treatment is not Treatment.PLASTIC for gear in pair.gears)
        for stage in design.stages
        for pair in stage.layout.pairs
    )


def softening_point(design: Design) -> float | None:
    """Return the lowest temperature at which a plastic in it softens, in °C; None if it has no plastic."""
    names = {design.drive.housing_material}
    for stage in design.stages:
        names |= {stage.carrier_material, stage.pin_material, *(strength_of(stage, gear).name for gear in stage.gears)}
    return min((each for name in names if (each := MATERIALS[name].softening) is not None), default=None)


def allowed_rise(drive: Drive) -> float:
    """Return the K by which the oil may be warmer than the air."""
    said = drive.maximum_temperature if drive.temperature is None else drive.temperature + HOTTER_THAN_SAID
    return max(1.0, min(drive.maximum_temperature, said) - drive.ambient_temperature)


def uncooled_rise(analysis: Analysis, drive: Drive) -> float | None:
    """Return the K by which its losses would warm it with the heat transfer of this `drive`; None without a balance."""
    heat = analysis.heat
    if not (heat and heat.area and heat.balances):
        return None
    return drive.duty_cycle * max(each.heat for each in heat.balances) / (drive.heat_transfer * heat.area)


def heat_transfer_for(drive: Drive, rise: float) -> float:
    """Return what a design needs that would run `rise` K above the air: the drive's own, if that will do."""
    if rise <= allowed_rise(drive):
        return drive.heat_transfer
    needed = drive.heat_transfer * rise / (COOLED_RISE * allowed_rise(drive))
    return float(next((each for each in HEAT_TRANSFERS if each >= needed), HEAT_TRANSFERS[-1]))


@dataclass
class Conditions:
    """What is expected of a whole gearbox while its stages are sized without it.

    `rise` is the oil's temperature above the air without forced cooling, in K; None where no housing sheds the heat.
    `drag` is the torque on the input that seals, bearings and churning take, in N·m.
    """

    drive: Drive
    may_be_cooled: bool
    has_plastics: bool
    rise: float | None
    drag: float = 0.0

    @property
    def heat_transfer(self) -> float:
        if self.may_be_cooled and self.rise:
            return heat_transfer_for(self.drive, self.rise)
        return self.drive.heat_transfer

    @property
    def temperature(self) -> float:
        """Of the oil, as the ratings will take it."""
        drive = self.drive
        if drive.temperature is not None:
            return drive.temperature
        if self.rise is None:
            return USUAL_TEMPERATURE
        cooled_rise = self.rise * drive.heat_transfer / self.heat_transfer
        return drive.ambient_temperature + min(cooled_rise, allowed_rise(drive))

    @property
    def rows(self) -> dict[str, float]:
        """For the sheet: any forced cooling, and for plastics the temperature, since their strength goes by that."""
        drive, rows = self.drive, dict[str, float]()
        if self.heat_transfer != drive.heat_transfer:
            rows["heat_transfer"] = self.heat_transfer
        if self.has_plastics and drive.temperature is None and self.rise is not None:
            rows["temperature"] = TEMPERATURE_STEP * ceil(self.temperature / TEMPERATURE_STEP)
        return rows

    def lubrication(self, cases: int) -> Lubrication | None:
        """Return what the planets' bearings are chosen for, the same in each of this many load cases."""
        drive = self.drive
        if not drive.oil_viscosity:
            return None
        viscosity = Oil.of(drive.oil_viscosity, drive.oil_viscosity_100).viscosity(self.temperature)
        return Lubrication((viscosity,) * cases, drive.lubricant == "grease" or drive.is_printed)

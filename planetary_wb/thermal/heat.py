"""A gearbox running in its oil: the losses at a temperature, and the temperature at which the housing sheds them.

It is an estimate after ISO/TR 14179, for the steady state of each load case.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import exp, log, pi
from statistics import fmean

from ..catalogue.materials import Treatment
from ..elements.bearings.modified_life import Lubrication
from ..gearing.involute import boundary
from ..gearing.stage import Stage
from ..layout.hardware import Hardware
from ..parameters.design import Design
from ..parameters.pinned import read_pins
from ..rating.iso.pair import Geometry
from ..rating.lubrication.friction import mean_friction
from ..rating.lubrication.oil import USUAL_TEMPERATURE, Oil
from ..rating.stage import mesh_load_case
from ..rating.strength import has_plastic_gears, strength_of
from ..train.operation import Operation, StageLoad, operate
from ..train.train import Gains
from .bearing_oil import OiledBearing, oiled_bearings
from .drag import drags

HOTTEST = 300.0  # °C, beyond which no balance is sought
FIRST_RISE, TEMPERATURE_STEP = 50.0, 0.1  # K: where the search for the balance starts, and the step on which it ends
MOST_STEPS, FLATTEST_SLOPE = 20, -0.2  # of that search
Frictions = Sequence[Mapping[str, float]]  # by stage and mesh


@dataclass(frozen=True)
class Running:
    """One load case at one temperature of its oil. Losses are in W, by where they arise."""

    operation: Operation
    temperature: float
    frictions: Frictions
    losses: Mapping[str, float]

    @property
    def heat(self) -> float:
        return sum(self.losses.values())


def outside_area(hardware: Hardware) -> float | None:
    """In m², of the housing as a body of revolution, with both of its ends."""
    if not (casing := hardware.layout.casing):
        return None
    bands = [each for piece in (*casing.pieces, *casing.discs) for each in piece.bands if each.is_solid]
    steps = list(pairwise(sorted({height for each in bands for height in (each.low, each.high)})))
    radii = [max((e.outer for e in bands if e.low < (low + high) / 2 < e.high), default=0.0) for low, high in steps]
    sides = sum(2 * pi * radius * (high - low) for radius, (low, high) in zip(radii, steps, strict=True))
    return (sides + sum(pi * abs(one**2 - other**2) for one, other in pairwise([0.0, *radii, 0.0]))) / 1e6


def lubricant_of(design: Design, hardware: Hardware) -> str:
    """oil, grease or dry."""
    drive = design.drive
    if casing := hardware.layout.casing:
        return casing.lubricant
    return drive.lubricant or ("oil" if drive.oil_viscosity else "dry")


def best_lubrication(design: Design, is_housed: bool) -> Lubrication | None:
    """The sheet's oil as cool as it can be rated, before any heat balance is known. None if it names no oil."""
    drive = design.drive
    if not drive.oil_viscosity:
        return None
    coolest = drive.ambient_temperature if is_housed or drive.cooling_area else USUAL_TEMPERATURE
    celsius = coolest if drive.temperature is None else drive.temperature
    viscosity = Oil.of(drive.oil_viscosity, drive.oil_viscosity_100).viscosity(celsius)
    return Lubrication((viscosity,) * len(design.cases), drive.lubricant == "grease")


@dataclass(frozen=True)
class HeatBalance:
    """`paths` gives the efficiencies within each stage for some frictions. Load cases are counted from 0."""

    design: Design
    hardware: Hardware
    paths: Callable[[Frictions], Gains | None]

    @cached_property
    def oil(self) -> Oil:
        return Oil.of(self.design.drive.oil_viscosity or 0.0, self.design.drive.oil_viscosity_100)

    @cached_property
    def area(self) -> float | None:
        return self.design.drive.cooling_area or outside_area(self.hardware)

    @cached_property
    def lubricant(self) -> str:
        return lubricant_of(self.design, self.hardware)

    def _frictions(self, number: int, stage: Stage, load: StageLoad, scale: float, celsius: float) -> dict[str, float]:
        """Of the metal meshes, unless the sheet gives the coefficient."""
        design, found = stage.design, {}
        for name, mesh in () if self.design.is_given("friction_coefficient", number) else stage.meshes.items():
            gears = stage.pairs[name].gears
            if not any(strength_of(design, gear).material.treatment is Treatment.PLASTIC for gear in gears):
                pair, own = (
                    Geometry(mesh, name, read_pins(design.pinned_factors, stage.kind)),
                    mesh_load_case(stage, name, load),
                )
                line_load, velocity = (
                    scale * own.force * pair.to_reference / mesh.face_width,
                    own.velocity / pair.to_reference,
                )
                viscosity, roughness = self.oil.dynamic_viscosity(celsius), fmean(map(design.roughness, gears))
                found[name] = mean_friction(pair, line_load, velocity, viscosity, roughness).value
        return found

    def at(self, case: int, celsius: float, scale: float | None = None) -> Running:
        """With a `scale`, at that many times the case's input torque."""
        drive, loads, gain = self.design.drive, self.hardware.layout.loads, 1.0 if scale is None else scale
        cold, own = loads.operations[case], self.design.cases[case]
        stages = enumerate(zip(loads.stages, cold.stages, strict=True), 1)
        frictions = [self._frictions(number, stage, load, gain, celsius) for number, (stage, load) in stages]
        losses = drags(self.hardware, case, gain, self.oil.viscosity(celsius), self.lubricant == "oil")
        turning = abs(own.input_speed or 0.0) * pi / 30
        losses |= {"seals": drive.seal_drag * turning} if drive.seal_drag else {}
        losses |= {"bearings": 0.0} if drive.bearing_loss else {}
        if scale is not None:
            own = replace(own, input_torque=scale * (cold.case.input_torque or 0.0), output_torque=None)
        drag = sum(losses.values()) / turning if turning else drive.seal_drag
        warm = operate(cold.train, self.paths(frictions), replace(drive, seal_drag=drag), own)
        final = drive.final_drive_efficiency if drive.final_driver_teeth else 1.0
        whole = 1000 * (warm.input_power or 0.0) * (1 - (warm.efficiency or 0.0) / final)
        return Running(warm, celsius, frictions, {"meshes": max(0.0, round(whole - sum(losses.values()), 9)), **losses})

    def _sheds(self, case: int, celsius: float, scale: float | None = None) -> bool:
        """Whether the housing gives off all that is lost: k A (T - ambient) >= losses x duty_cycle."""
        drive = self.design.drive
        cooling = drive.heat_transfer * (self.area or 0.0) * (celsius - drive.ambient_temperature)
        return cooling >= drive.duty_cycle * self.at(case, celsius, scale).heat

    def _settled(self, case: int, scale: float | None = None) -> float:
        """The temperature of the balance, by secants on the logarithm of the rise, in which it is nearly linear."""
        drive = self.design.drive
        ambient, conductance = drive.ambient_temperature, drive.heat_transfer * (self.area or 0.0)

        def excess(log_rise: float) -> float:
            heat = drive.duty_cycle * self.at(case, ambient + exp(log_rise), scale).heat
            return log(max(heat / conductance, TEMPERATURE_STEP / 10)) - log_rise

        point, slope = log(FIRST_RISE), -1.0
        value = excess(point)
        for _ in range(MOST_STEPS):
            last, point = point, min(point - value / slope, log(HOTTEST - ambient))
            if abs(exp(point) - exp(last)) < TEMPERATURE_STEP:
                break
            before, value = value, excess(point)
            slope = min(FLATTEST_SLOPE, (value - before) / (point - last))
        return round(ambient + exp(point), 1)

    @cached_property
    def balances(self) -> tuple[Running, ...]:
        """Each load case where its temperature settles; none without a surface to cool it."""
        return tuple(self.at(case, self._settled(case)) for case in range(len(self.design.cases)) if self.area)

    @cached_property
    def cases(self) -> tuple[Running, ...]:
        """At the sheet's temperature, or else where it settles, or else at the usual one."""
        given = self.design.drive.temperature
        if given is None and self.balances:
            return self.balances
        return tuple(self.at(n, USUAL_TEMPERATURE if given is None else given) for n in range(len(self.design.cases)))

    @cached_property
    def lubrication(self) -> Lubrication:
        """At the temperatures that are rated."""
        return Lubrication(tuple(self.oil.viscosity(e.temperature) for e in self.cases), self.lubricant == "grease")

    @cached_property
    def bearings(self) -> tuple[OiledBearing, ...]:
        return tuple(oiled_bearings(self.hardware, self.lubrication))

    def at_part_load(self, case: int, scale: float) -> Running:
        is_settled = self.design.drive.temperature is None and self.area
        return self.at(case, self._settled(case, scale) if is_settled else self.cases[case].temperature, scale)

    def power_limit(self, case: int) -> float | None:
        """The input power in kW, at this case's speed, that brings it to the maximum temperature.

        None if no teeth roll, and with plastics, which are too hot long before their oil is.
        """
        hottest = self.design.drive.maximum_temperature
        if not (self.area and self.cases[case].losses["meshes"]) or has_plastic_gears(self.design):
            return None
        if not self._sheds(case, hottest, 0.0):
            return 0.0
        scale = 2 ** boundary(lambda power: self._sheds(case, hottest, 2**power), -14, 18, 15)
        return self.at(case, hottest, scale).operation.input_power


def warmest(design: Design, heat: HeatBalance | None) -> float | None:
    """The sheet's temperature, or else the highest that a heat balance gives."""
    settled = max((each.temperature for each in heat.balances), default=None) if heat else None
    return settled if design.drive.temperature is None else design.drive.temperature

"""What a housing and its shafts add to a train's stages: a forecast, which every analysed gearbox corrects."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from math import pi
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.materials import MATERIALS
from .brief import Brief
from .lubrication import allowed_rise, uncooled_rise
from .regression import fitted
from .size_request import Figures
from .stage_pool import RING_WALL, StageSize
from .stage_size import Sized

END_PARTS = 3  # that are made: covers and shafts
#: These are fitted to the product's own gearboxes. Shares of three volumes that make a stage's mass with its housing:
PARTS_SHARE, RING_SHARE, DISC_SHARE = 0.65, 0.55, 0.6
FLANGED, SPACED = 1.28, 1.15  # mm of the whole, for each of the widest stage's diameter and of a stage's length
TREND = 0.3  # of the fit
CAUTION, MOST_CAUTION = 0.025, 0.1  # shares added to a rise, for each gearbox that proved too hot
TRUSTED_FROM = 3  # analysed gearboxes
LEAST_LOSS = 1e-4  # so that it has a logarithm


class Forecast(NamedTuple):
    """Of whole gearboxes, as arrays. `rise` is the oil's above the air without forced cooling, in K."""

    figures: Figures
    rise: Any


class _Measured(NamedTuple):
    stages: Figures
    whole: Figures
    rise: float


def _body_diameter(widest: Any) -> Any:
    return 1.08 * widest + 22


def _traits(stages: Figures) -> Any:
    counts = stages.stages + 0 * stages.mass
    return np.array([np.log(stages.diameter) / 0.2, np.log(stages.length) / 0.4, counts, stages.made_parts / 8]).T


def _logarithms(figures: Figures, rise: Any) -> Any:
    columns = figures.mass, figures.diameter, figures.length, np.maximum(LEAST_LOSS, figures.loss), np.maximum(rise, 1)
    return np.log(np.array(columns)).T


@dataclass
class HousingForecast:
    """Its methods take the figures of the stages alone, whose diameter is the widest stage's.

    `added` is what the cheapest gearbox so far has beyond them. `lessons` are shared by the pools.
    """

    brief: Brief
    added: Figures = field(init=False)
    lessons: list[Any] = field(default_factory=list)
    _rise_factor: float = 1.0
    _measured: list[_Measured] = field(default_factory=list)

    def __post_init__(self) -> None:
        """At first the shafts are guessed from the highest torque, in N·m."""
        torque = self.brief.torque * max(1.0, abs(self.brief.ratio)) if self.brief.sample.drive.wants_shafts else 0.0
        size = torque ** (1 / 3)
        self.added = Figures(0.2 + 0.005 * torque, 12 + 2.5 * size, 40 + 20 * size, 0.0, END_PARTS, 0)

    @cached_property
    def _densities(self) -> tuple[float, float]:
        """Of the gears and of the housing, in kg/mm³."""
        drive = self.brief.sample.drive
        gears, own = (
            MATERIALS[each].density for each in (self.brief.sample.stages[0].material, drive.housing_material)
        )
        return gears / 1e9, own / 1e9 if drive.wants_housing else 0.0

    @cached_property
    def has_balance(self) -> bool:
        """Whether the designs' heat is rated."""
        drive = self.brief.sample.drive
        return bool(drive.oil_viscosity and (drive.wants_housing or drive.cooling_area))

    @property
    def is_guessed(self) -> bool:
        """Whether too few gearboxes were analysed to trust it."""
        return len(self._measured) < TRUSTED_FROM

    @property
    def runs_hot(self) -> bool:
        """Whether any gearbox so far was too hot."""
        return self._too_hot > 0

    @property
    def _too_hot(self) -> int:
        """How many were."""
        if self.brief.may_be_cooled or not self.has_balance:
            return 0
        return sum(each.rise > allowed_rise(self.brief.sample.drive) for each in self._measured)

    def around(self, size: StageSize, widest: Any) -> tuple[Any, Any]:
        """Return what a stage adds to the mass and the length, where the widest has this diameter."""
        ring = pi / 4 * (_body_diameter(widest) ** 2 - (size.diameter - RING_WALL * size.module) ** 2) * size.width
        disc = pi / 4 * size.diameter**2 * size.width
        volume = PARTS_SHARE * size.steel + RING_SHARE * ring + DISC_SHARE * disc
        return self._densities[0] * volume, SPACED * size.length + 0.015 * size.diameter + 4

    def _ends(self, widest: Any) -> Any:
        """Return the mass of both covers and the mounting flange."""
        return self._densities[1] * pi / 4 * (1.08 * widest + 30) ** 2 * (14 + 0.05 * widest)

    def _rise(self, loss: Any, widest: Any, length: Any) -> Any:
        drive, body = self.brief.sample.drive, _body_diameter(widest) + 15
        area = drive.cooling_area or pi * body * (length + 40 + body / 2) / 1e6
        return 1000 * self.brief.power * drive.duty_cycle * loss / (drive.heat_transfer * area)

    def roughly(self, stages: Figures, count: int) -> Forecast:
        """Return the gearboxes without the fit. For their heat, stages are supposed in front, up to `count`."""
        added, missing = self.added, count - stages.stages
        mass = np.maximum(stages.mass, stages.mass + self._ends(stages.diameter) + added.mass)
        sizes = FLANGED * stages.diameter + added.diameter, stages.length + added.length
        loss = stages.loss * count / stages.stages + added.loss
        rise = self._rise_factor * self._rise(loss, stages.diameter, stages.length * (1 + missing / 2 / stages.stages))
        return Forecast(Figures(mass, *sizes, loss, stages.made_parts + added.made_parts, count), rise)

    def closely(self, stages: Figures) -> Forecast:
        """Return the gearboxes for these whole trains, as the fit to all that were analysed has them."""
        rough = self.roughly(stages, stages.stages)
        if not self._measured:
            return rough
        known = Figures._make(np.array([each.stages for each in self._measured]).T)
        real = Figures._make(np.array([each.whole for each in self._measured]).T)
        errors = _logarithms(real, [each.rise for each in self._measured])
        errors -= _logarithms(*self.roughly(known, known.stages))
        fit = _logarithms(*rough) + fitted(_traits(known), errors, _traits(stages), TREND)
        mass, diameter, length, loss, rise = np.exp(fit).T
        return Forecast(rough.figures._replace(mass=mass, diameter=diameter, length=length, loss=loss), rise)

    def overheating(self, rise: Any) -> Any:
        """Return the factor by which such a rise is too high, or 1. Heat counts once it has been measured."""
        if self.brief.may_be_cooled or not (self.has_balance and self._measured):
            return 1.0
        caution = 1 + min(MOST_CAUTION, CAUTION * max(0, self._too_hot - 1))
        return np.maximum(1.0, caution * rise / allowed_rise(self.brief.sample.drive))

    def learn(self, stages: Figures, sized: Sized, is_the_best: bool) -> None:
        """Take in an analysed gearbox. The rough forecast is made to come true for the best one."""
        real, rise = sized.figures, uncooled_rise(sized.analysis, self.brief.sample.drive) or 1.0
        self._measured.append(_Measured(stages, real, rise))
        if is_the_best:
            mass = real.mass - stages.mass - self._ends(stages.diameter)
            sizes = real.diameter - FLANGED * stages.diameter, max(0.0, real.length - stages.length)
            loss = max(0.0, real.loss - stages.loss)
            self.added = Figures(mass, *sizes, loss, real.made_parts - stages.made_parts, 0)
            self._rise_factor = rise / (self._rise(stages.loss + loss, stages.diameter, stages.length) or 1.0)

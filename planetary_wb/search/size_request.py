"""The options of the search for whole gearboxes, and the figure by which it ranks them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.materials import MATERIALS, SPELLINGS
from ..parameters.names import PARAMETERS
from ..parameters.spec import count, number, switch, word
from ..sheets.reading import Source
from ..sheets.writing import TEMPLATE
from .space import RATIO, Request
from .teeth import SEARCHED_KINDS

#: Series I of ISO 54, and below its first module that of DIN 780.
MODULES = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
RANKINGS = ("cost", "mass", "diameter", "length", "efficiency")
#: Shares of the mass, which stand for what each stage and each made part costs to set up, make and fit.
STAGE_CHARGE, PART_CHARGE = 0.2, 0.02
OVERSHOOT_POWER = 12


class Figures(NamedTuple):
    """Of one design, or as arrays of many."""

    mass: Any
    diameter: Any
    length: Any
    loss: Any
    made_parts: Any
    stages: Any

    @property
    def cost(self) -> Any:
        return self.mass * (1 + STAGE_CHARGE * self.stages + PART_CHARGE * self.made_parts)

    def score(self, ranking: str) -> Any:
        """The least is the best. A trace of the cost settles ties."""
        first = self.loss if ranking == "efficiency" else getattr(self, ranking)
        return first * (1 + 1e-6 * np.log(self.cost))


@dataclass(frozen=True)
class Goal:
    """A ranking, within an envelope or without one."""

    ranking: str
    max_diameter: float | None = None
    max_length: float | None = None

    @property
    def least_size(self) -> Goal:
        """The ranking by its one limit; with two limits, itself."""
        if self.max_diameter and self.max_length:
            return self
        return Goal("length" if self.max_length else "diameter")

    def grown(self, factor: float) -> Goal:
        """Return it with each limit times the factor, to a hundredth of a millimetre."""
        limits = (most and round(float(factor * most), 2) for most in (self.max_diameter, self.max_length))
        return Goal(self.ranking, *limits)

    def overshoot(self, figures: Figures) -> Any:
        """Return 1 within the envelope; beyond it, the factor by which it would have to grow."""
        shares = figures.diameter / (self.max_diameter or inf), figures.length / (self.max_length or inf)
        return np.maximum(1.0, np.maximum(*shares))

    def score(self, figures: Figures) -> Any:
        """The least is the best. Whatever exceeds the envelope falls far behind."""
        if not (self.max_diameter or self.max_length):
            return figures.score(self.ranking)
        return figures.score(self.ranking) * self.overshoot(figures) ** OVERSHOOT_POWER


def _like(name: str, help: str, automatic: str = "the sheet's") -> Any:
    """An option with the unit and range of one of the sheet's parameters."""
    spec = PARAMETERS[name]
    return number("", help, spec.unit, max(spec.low, 1e-3), spec.high, automatic=automatic)


def _size(help: str) -> Any:
    return number("", help, "mm", 1, 1e5, automatic="any")


def _or_else(value: object) -> str:
    return f"the sheet's, or {value:g}" if isinstance(value, float) else f"the sheet's, or {value}"


@dataclass(frozen=True)
class SizeRequest(Request):
    """`sheet` is the brief. `others` holds further parameters, which like the options go before the sheet's."""

    limit: int = count("", "Number of results shown", 1, 20_000, default=6)
    ratio: float | None = number(
        "", "Input speed over output speed", "", RATIO.low, RATIO.high, automatic="the sheet's"
    )
    torque: float | None = _like("input_torque", "Torque on the input")
    power: float | None = _like("input_power", "Power, in place of the torque", "unused")
    speed: float | None = _like("input_speed", "Speed of the input")
    life: float | None = _like("life", "Required running time", _or_else(PARAMETERS["life"].default))
    material: str | None = word(
        "", "Material of the gears", tuple(MATERIALS), spellings=SPELLINGS, automatic="the sheet's"
    )
    bending_safety: float | None = _like(
        "minimum_bending_safety", "Least bending safety", _or_else(TEMPLATE["minimum_bending_safety"])
    )
    pitting_safety: float | None = _like(
        "minimum_pitting_safety", "Least pitting safety", _or_else(TEMPLATE["minimum_pitting_safety"])
    )
    max_diameter: float | None = _size("Largest outer diameter")
    max_length: float | None = _size("Greatest overall length")
    stages: int | None = count("", "Number of stages", 1, 3, automatic="the best")
    min_module: float = number("", "Smallest module; ISO 54 starts at 1", "mm", MODULES[0], MODULES[-1], default=1.0)
    others: Mapping[str, object] = field(default_factory=dict)
    kind: str | None = word("", "Kind of stage", (*SEARCHED_KINDS, "any"), automatic=_or_else("simple"))
    output_torque: float | None = _like("output_torque", "Torque delivered, in place of the input's", "unused")
    module: float | None = _like("module", "Only this module", "any")
    ring_diameter: float | None = _size("Reference diameter of the last ring")
    rank: str | None = word("", "What comes first", RANKINGS, automatic="cost; Wolfrom drives by efficiency")
    stock_gears: bool = switch("", "Only modules and tooth counts that are sold from stock, with no shift")
    sheet: Source | None = None

    def goal(self, ranking: str) -> Goal:
        """Return this ranking within the request's envelope."""
        return Goal(ranking, self.max_diameter, self.max_length)

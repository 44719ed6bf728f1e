"""The result of one condition."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum

from ..elements.bearings.life import Margin
from ..parameters.names import STAGE_SPECS, for_stage, prefixed
from ..parameters.spec import Value, written


class Status(str, Enum):
    """In order of gravity."""

    SKIPPED = "skipped"
    PASS = "pass"
    WARN = "warn"
    FAIL = "fail"

    @property
    def gravity(self) -> int:
        return list(Status).index(self)


class Harm(Enum):
    """What a failure does to the solids."""

    NONE = "none"
    COLLIDES = "collides"  # exported only when forced
    MISDRAWN = "misdrawn"  # the solid cannot be what the sheet says, so it is never exported


@dataclass(frozen=True)
class Check:
    """`change` is a cure as parameter values, where there is one; None clears a cell.

    `margins` are the figures that the check held against their limits, where it is a rating.
    """

    id: str
    status: Status
    finding: str
    advice: str = ""
    change: Mapping[str, Value | None] = field(default_factory=dict)
    harm: Harm = Harm.NONE
    stage: int = 1
    margins: tuple[Margin, ...] = ()

    @property
    def change_text(self) -> str:
        return " and ".join(
            f"leave {name} empty" if value is None else f"set {name} to {written(value)}"
            for name, value in self.change.items()
        )

    @property
    def cure_text(self) -> str:
        """The change and the advice, as alternatives."""
        return ", or ".join(filter(None, (self.change_text, self.advice)))

    @property
    def message(self) -> str:
        """Value and limit and, if something is amiss, what would cure it; if it is not rated, how it can be."""
        cure = self.cure_text
        lead = "To have it rated" if self.status is Status.SKIPPED else "Cure"
        return f"{self.finding}. {lead}: {cure}." if cure else f"{self.finding}."

    def of_stage(self, stage: int) -> Check:
        """The same check for this stage, with its parameters named as the sheet must have them."""
        change = {prefixed("stage", stage, n) if n in STAGE_SPECS else n: value for n, value in self.change.items()}
        return replace(self, stage=stage, change=change, advice=for_stage(self.advice, stage))


def worst(checks: Iterable[Check]) -> Check:
    """One check for several findings: the gravest, joined by any others as grave."""
    every = list(checks)
    first = max(every, key=lambda check: (check.status.gravity, list(Harm).index(check.harm)))
    peers = [check for check in every if check.status is first.status]
    change = {name: value for check in peers for name, value in check.change.items()}
    advice = "; and ".join(dict.fromkeys(check.advice for check in peers if check.advice))
    finding = "; ".join(dict.fromkeys(check.finding for check in peers))
    margins = tuple(margin for check in every for margin in check.margins)
    return replace(first, finding=finding, advice=advice, change=change, margins=margins)


def verdict(checks: Iterable[Check]) -> Status:
    return max((Status.PASS, *(check.status for check in checks)), key=lambda status: status.gravity)


def figure(value: float, digits: int = 3) -> str:
    """A number to about this many digits, with no exponent in the everyday range."""
    if value == float("inf"):
        return "unlimited"
    return f"{value:.0f}" if 10 ** (digits - 1) <= abs(value) < 1e7 else f"{value:.{digits}g}"


def against(value: float, limit: float, least: int = 2) -> str:
    """A figure to so many places, or to more if that would make it look equal to its limit."""
    places = next((n for n in range(least, least + 4) if round(value, n) != round(limit, n)), least)
    return f"{value:.{places}f}"

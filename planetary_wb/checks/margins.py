"""A part's figures and their limits, as a check."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf

from ..elements.bearings.life import Margin
from .check import Check, Status, figure

GIVE_A_LOAD = "give input_speed and a torque or power, with gears that mesh"


def margin_text(margin: Margin) -> str:
    unit = f" {margin.unit}" if margin.unit else ""
    looks_equal = not margin.holds and figure(margin.value, 4) == figure(margin.limit, 4)
    value = figure(margin.value, 7 if looks_equal else 4) + ("" if margin.value == inf else unit)
    side = "most" if margin.at_most else "least"
    bound = "no limit known" if margin.limit == inf else f"at {side} {figure(margin.limit, 4)}{unit}"
    return f"{margin.what} {value} ({bound})"


def margins_check(id: str, subject: str, margins: Sequence[Margin], advice: str, broken: Status = Status.FAIL) -> Check:
    """`broken` is the status if a limit is not kept."""
    if not margins:
        return Check(id, Status.SKIPPED, f"{subject}: not rated", GIVE_A_LOAD)
    failing = [margin for margin in margins if not margin.holds]
    finding = f"{subject}: {'; '.join(map(margin_text, failing or margins))}"
    if failing:
        return Check(id, broken, finding, advice, margins=tuple(margins))
    return Check(id, Status.PASS, finding, margins=tuple(margins))


def safeties_check(id: str, subject: str, safeties: Sequence[Margin], advice: str) -> Check:
    """Fails where the part would yield, and warns where it only misses the minimum safety."""
    breaks = any(safety.value < 1 for safety in safeties)
    return margins_check(id, subject, safeties, advice, Status.FAIL if breaks else Status.WARN)

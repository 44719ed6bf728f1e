"""Whether the planets can be put in, and clear each other."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from itertools import product

from ...gearing.phases import own_offsets, timing_angles
from ...gearing.spacing import places_to_a_turn
from ...gearing.stage import Stage
from ...parameters.kinds import SIMPLE
from ...parameters.spec import Value
from ..check import Check, Harm, Status

SMALL_GAP = 0.5  # modules, between the tips of neighbouring planets


def _with_planets(stage: Stage, count: int, nearest: bool) -> Stage:
    return replace(stage, spacing=replace(stage.spacing, count=count, nearest=nearest))


def _has_room(stage: Stage, count: int, nearest: bool) -> bool:
    return (_with_planets(stage, count, nearest).neighbour_gap or 0) > 0


def _other_teeth(stage: Stage) -> str:
    """The least change to one sun or ring with which these planets assemble; empty if a few teeth will not do."""
    kind, teeth = stage.kind, {name: round(gear.teeth) for name, gear in stage.gears.items()}
    for step, gear in product((1, -1, 2, -2), reversed(kind.centrals)):
        changed = teeth | {gear: teeth[gear] + step}
        turns = kind.turns({name: Fraction(count) for name, count in changed.items()})
        still_turns = len({turns[each] for each in kind.centrals}) == len(kind.centrals)
        if still_turns and places_to_a_turn(kind, changed) % stage.spacing.count == 0:
            return f"{gear}_teeth {changed[gear]}"
    return ""


def _cannot_assemble(stage: Stage, quotient: str) -> Check:
    """Uneven spacing is the cure that leaves the ratio and the number of planets as they are."""
    spacing = stage.spacing
    counts = sorted((n for n in range(2, 9) if spacing.steps % n == 0), key=lambda n: abs(n - spacing.count))
    counts = [n for n in counts if _has_room(stage, n, False)]
    teeth = "" if counts else _other_teeth(stage)
    advice = f"use {counts[0]} planets" if counts else f"try {teeth}" if teeth else "change the teeth"
    if offsets := own_offsets(stage):
        angles = ", ".join(f"{offset:.3f}" for offset in offsets)
        advice += f", or cut each planet with its own offset between the rows, of {angles} deg, which is not drawn"
    can_move = spacing.steps > spacing.count and (stage.kind is SIMPLE or _has_room(stage, spacing.count, True))
    change = {"planet_spacing": "nearest"} if can_move and not spacing.nearest else {}
    return Check(
        "assembly", Status.FAIL, f"{quotient}; it must be whole for equal spacing", advice, change, Harm.COLLIDES
    )


def _timing(stage: Stage) -> str:
    if not (stage.spacing.needs_timing and stage.spacing.count > 1):
        return ""
    angles = ", ".join(f"{angle:.2f}" for angle in timing_angles(stage, "planet"))
    return f". The planets must be timed: turn their marks to {angles} deg, counter-clockwise from straight outward"


def assembly(stage: Stage) -> Check:
    spacing = stage.spacing
    quotient = f"{spacing.steps} / {spacing.count} = {spacing.steps / spacing.count:.5g}"
    if stage.kind is SIMPLE:
        quotient = f"(sun + ring) / planets = {quotient}"
    else:
        quotient = f"Identical planets mesh at {spacing.steps} places round the axis, and {quotient}"
    if not spacing.meshes:
        return _cannot_assemble(stage, quotient)
    if spacing.is_equal:
        return Check("assembly", Status.PASS, f"{quotient}, a whole number{_timing(stage)}")
    angles = ", ".join(f"{360 * float(turn):.3f}" for turn in spacing.positions)
    finding = f"The planets assemble at {angles} deg; uneven spacing leaves a small side force"
    return Check("assembly", Status.PASS, finding + _timing(stage))


def neighbour(stage: Stage) -> Check:
    gap, least = stage.neighbour_gap, SMALL_GAP * stage.rack.module
    if gap is None:
        return Check("neighbour", Status.PASS, "A single planet has no neighbour")
    finding = f"The gap between planet tips is {gap:.2f} mm"
    if gap >= least:
        return Check("neighbour", Status.PASS, f"{finding} (at least {least:.2f} mm)")
    fewer = (_with_planets(stage, count, True) for count in range(stage.spacing.count - 1, 0, -1))
    roomy = next(each.spacing for each in fewer if each.spacing.meshes and (each.neighbour_gap or least) >= least)
    advice = "use a larger sun or smaller planets"
    change: dict[str, Value] = {"planet_count": roomy.count}
    if not (roomy.is_equal or stage.spacing.nearest):
        change["planet_spacing"] = "nearest"
    if gap > 0:
        return Check("neighbour", Status.WARN, f"{finding}, under the usual {least:.2f} mm", advice, change)
    return Check("neighbour", Status.FAIL, f"{finding}; it must be above 0", advice, change, Harm.COLLIDES)

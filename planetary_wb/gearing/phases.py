"""How each gear is turned at rest so that planet 1 meshes, in whole turns. Unturned, a gear has a tooth on +X.

With t the direction of the mesh from the first gear's axis, a tooth meets a gap where
z1 (t - p1) + z2 (t + 1/2 - p2) is a half, or with a ring z1 (t - p1) - z2 (t - p2), give or take whole teeth.
"""

from __future__ import annotations

from cmath import phase
from fractions import Fraction
from math import degrees, lcm, pi

from .spacing import HALF
from .stage import Stage


def phases_of(stage: Stage) -> dict[str, Fraction]:
    kind, phases = stage.kind, {"sun": Fraction(0)}
    teeth = {name: round(gear.teeth) for name, gear in stage.gears.items()}
    for pair in kind.pairs:
        first, second = pair.gears
        line = stage.centre_of(first) if kind.is_internal(second) else stage.centre_of(second) - stage.centre_of(first)
        way = Fraction(phase(line) / (2 * pi))
        if first not in phases:
            phases[first] = way + (teeth[second] * (way + HALF - phases[second]) - HALF) / teeth[first]
        elif kind.is_internal(second):
            phases[second] = (HALF + teeth[second] * way - teeth[first] * (way - phases[first])) % 1 / teeth[second]
        else:
            turn = way + HALF + (teeth[first] * (way - phases[first]) - HALF) / teeth[second]
            phases |= dict.fromkeys(kind.gears_on(second), turn)
    return phases


def planet_turns(stage: Stage, planet: str) -> list[Fraction]:
    """Of each copy of a planet part, from the first on."""
    turns = stage.kind.turns({name: Fraction(round(gear.teeth)) for name, gear in stage.gears.items()})
    start, gain, spacing = phases_of(stage)[planet], turns[planet] / turns["planet"], stage.spacing
    return [start + position + gain * spacing.spin(position) for position in spacing.positions]


def own_offsets(stage: Stage) -> list[float] | None:
    """For stepped planets that mesh at equal spacing only if they are unlike: how far each one's second gear is turned
    from that of planet 1, in degrees counter-clockwise. None if the first row does not assemble by itself.
    """
    kind, spacing = stage.kind, stage.spacing
    rows = dict(zip(kind.centrals, spacing.rows, strict=True))
    second = [rows.pop(gear) for gear in kind.centrals if kind.pairs_of(gear)[0].mate_of(gear) != "planet"]
    if kind.stepped_planets != ["planet"] or len(second) != 1:
        return None
    offsets = []
    for position in (Fraction(index, spacing.count) for index in range(spacing.count)):
        spin = spacing.spin(position)
        if any((z * position + v * spin) % 1 for z, v in rows.values()):
            return None
        z, v = second[0]
        repeat = Fraction(1, lcm(v, rows["sun"][1]))  # Another pair of its teeth is in line after so much.
        offsets.append(360 * float(-(z * position / v + spin) % repeat))
    return offsets


def mark_angle(stage: Stage, planet: str) -> float:
    """Where a stepped planet bears its timing mark, in radians: on its upper face, in line with its first tooth."""
    return stage.twist(planet, stage.span(planet)[1])


def timing_angles(stage: Stage, planet: str) -> list[float]:
    """Of each planet's mark as the stage is put together, in degrees counter-clockwise from straight outward."""
    turns = zip(planet_turns(stage, planet), stage.spacing.positions, strict=True)
    angles = (360 * float(turn - position) + degrees(mark_angle(stage, planet)) for turn, position in turns)
    return [round(angle, 9) % 360 for angle in angles]


def step_angle(stage: Stage, gear: str) -> float:
    """From the mark to the first tooth of a stepped planet's second gear at its lower face, in degrees as above."""
    turn = stage.twist(gear, stage.span(gear)[0]) - mark_angle(stage, stage.kind.part_of(gear))
    return round(degrees(turn), 9) % (360 / stage.gears[gear].teeth)

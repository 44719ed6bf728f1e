"""Whether all of a stage's meshes can have their centre distances."""

from __future__ import annotations

from dataclasses import replace

from ...gearing.involute import round_down
from ...gearing.shifts import AGREEMENT, ROUNDING, ShiftProblem
from ...gearing.stage import Stage
from ...parameters.kinds import Pair, in_words
from ...parameters.spec import Value
from ..check import Check, Harm, Status, worst


def given_cells(stage: Stage, *names: str) -> dict[str, Value | None]:
    """The change that clears those of these cells that the sheet fills."""
    return {name: None for name in names if stage.design.value_of(name) is not None}


def _meshing(stage: Stage, problem: ShiftProblem, orbit: float) -> Check:
    """Standard tooth counts may be meant for bought gears, which automatic shifts would not suit."""
    shifts = [stage.gears[gear].shift for gear in problem.given]
    used = f"shifts {', '.join(f'{shift:.4f}' for shift in shifts)}" if any(shifts) else "no shift"
    subjects = {1: f"The {in_words(problem.meshes[0].central)} mesh runs", 2: "Both meshes run"}
    subject = subjects.get(len(problem.meshes), "All three meshes run")
    finding = f"{subject} at a centre distance of {orbit:.3f} mm, with {used}"
    is_left_to_us = set(problem.given.values()) == {None} and problem.centre_distance is None
    is_standard = problem.disagreement(dict.fromkeys(problem.given, 0.0)) == 0
    is_cut_to_order = bool(given_cells(stage, *(f"{gear}_root_diameter" for gear in problem.given)))
    if is_left_to_us and any(shifts) and stage.kind.has_idle_carrier and not is_cut_to_order:
        return Check("mesh", Status.PASS, f"{finding}, chosen for efficiency, so the gears must be cut to order")
    if is_cut_to_order or not (any(shifts) and is_left_to_us and is_standard):
        return Check("mesh", Status.PASS, finding)
    standard = f"{problem.standard_distance:.3f} mm"
    finding += f". These shifts are automatic: bought gears need shifts of 0, and then run at {standard}"
    kept = -round_down(-shifts[0], 4)  # up, as an automatic shift may be the least that avoids undercut
    advice = f"keep these gears, cut to order, by giving {next(iter(problem.given))}_shift {kept:.4f}"
    return Check("mesh", Status.WARN, finding, advice, {f"{gear}_shift": 0.0 for gear in problem.given})


def _reversed_ring_shifts(stage: Stage, problem: ShiftProblem) -> dict[str, Value | None]:
    """The given ring shifts with the other sign, if the meshes would then agree."""
    other = {gear: -shift for gear, shift in problem.given.items() if shift and stage.kind.is_internal(gear)}
    turned = replace(problem, given={**problem.given, **other})
    agree = other and turned.disagreement(turned.solve()) <= ROUNDING
    return {f"{gear}_shift": shift for gear, shift in other.items()} if agree else {}


def _cure(stage: Stage, problem: ShiftProblem) -> dict[str, Value | None]:
    """Free as few of the given values as will do; if that is not enough, make the rings standard."""
    *later, first = (f"{gear}_shift" for gear in reversed(list(problem.given)))
    names = *later, *(["centre_distance"] if problem.centre_distance else []), first
    for count in range(1, len(names) + 1):
        free = given_cells(stage, *names[:count])
        given = {gear: None if f"{gear}_shift" in free else shift for gear, shift in problem.given.items()}
        freed = replace(
            problem, given=given, centre_distance=None if "centre_distance" in free else problem.centre_distance
        )
        if freed.disagreement(freed.solve()) <= AGREEMENT:
            return free
    reference = next((each for each in problem.meshes if each.tooth_sum > 0), problem.meshes[0]).distance(0.0) or 0.0
    standard = {
        f"{each.central}_teeth": round(stage.gears[each.planet].teeth + 2 * reference / each.rack.transverse_module)
        for each in problem.meshes
        if each.tooth_sum < 0 and each.central not in stage.kind.off_standard
    }
    return given_cells(stage, *names) | {name: z for name, z in standard.items() if z != stage.design.value_of(name)}


def _about_one_planet(stage: Stage, planet: str) -> Check:
    problem, orbit = stage.shifts[planet], stage.planets[planet].orbit
    shifts = {name: gear.shift for name, gear in stage.gears.items()}
    disagreement, is_apart = problem.disagreement(shifts), orbit * (1 + 1e-5) > problem.nearest_distance
    if is_apart and disagreement <= AGREEMENT:
        return _meshing(stage, problem, orbit)
    needs = [
        f"{in_words(each.central)} mesh "
        + (f"needs {need:.4f} mm" if need else "has no centre distance with these shifts")
        for each, need in zip(problem.meshes, problem.distances(shifts), strict=True)
    ]
    if problem.centre_distance:
        needs.append(f"sheet gives {orbit:g} mm")
    finding = f"The {' and the '.join(needs)}; they must agree within {AGREEMENT * problem.module:.4f} mm"
    if is_apart and disagreement <= ROUNDING:
        return Check(
            "mesh", Status.WARN, f"{finding}, but differ only as rounded shifts do", change=_cure(stage, problem)
        )
    if reversed_shifts := _reversed_ring_shifts(stage, problem):
        finding += (
            ". The ring's shift seems to follow the other sign convention: "
            "here, as in ISO 21771, a negative shift moves its teeth outward"
        )
    change = reversed_shifts or _cure(stage, problem)
    advice = "" if change else "use tooth counts that come nearer to one centre distance"
    return Check("mesh", Status.FAIL, finding, advice, change, Harm.COLLIDES)


def _between_planets(stage: Stage, pair: Pair) -> Check:
    """The two planets and the main axis must make a triangle."""
    inner, outer = (stage.planets[planet].orbit for planet in pair.gears)
    between, least, most = stage.distances[pair.name], abs(outer - inner), outer + inner
    if least - 1e-9 <= between < most:
        return Check("mesh", Status.PASS, f"The planets mesh with each other at {between:.3f} mm")
    finding = f"The planets mesh with each other at {between:.3f} mm, but their pin circles need {least:.3f} mm"
    finding += f" to {most:.3f} mm"
    advice = "use planets with more teeth, or a smaller ring" if between < most else "use planets with fewer teeth"
    return Check("mesh", Status.FAIL, finding, advice, harm=Harm.COLLIDES)


def mesh(stage: Stage) -> Check:
    about_the_axis = [_about_one_planet(stage, planet) for planet in stage.planets]
    return worst(
        [*about_the_axis, *(_between_planets(stage, pair) for pair in stage.kind.pairs if not pair.is_central)]
    )

"""Whether the gears are accurate enough for their backlash and for the load sharing that they are granted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import radians, sin, tan

from ...elements.backlash import thermal_approach
from ...elements.fits import mounting_error
from ...gearing.blanks import rack_of
from ...gearing.involute import round_down
from ...gearing.runout import backlash_lost
from ...gearing.stage import Stage
from ...parameters.kinds import Pair
from ...parameters.table import StageDesign, accuracy_class
from ...rating.factors import mesh_load_factor
from ...rating.stage import StageRating
from ..check import Check, Status

#: AGMA 6123: the coarsest accuracy class that each application level counts on.
COARSEST_CLASS = {1: 12, 2: 6, 3: 4, 4: 4}


def least_backlash(design: StageDesign, spigot: float = 0.0) -> float:
    """What runout alone can take from the worst mesh, up to the next 5 microns.

    With the diameter of the `spigot` that centres the ring, also what its play and the pins' positions can take.
    """
    angle, grade = radians(design.pressure_angle), accuracy_class(design.accuracy_grade)

    def lost_in(pair: Pair) -> float:
        rack = rack_of(design, pair.member)
        diameters = [design.gears[gear].teeth * rack.transverse_module for gear in pair.gears]
        offset = mounting_error(design, max(diameters), spigot) if spigot else 0.0
        return backlash_lost(rack.module, angle, diameters, grade) + 2 * tan(angle) * offset

    return round(-5 * round_down(-max(map(lost_in, design.layout.pairs)) / 5, 3), 3)


def thermal_loss(stage: Stage, celsius: float | None) -> float:
    """The backlash that the worst mesh loses as all parts go from 20 °C to this: 2 sin(alpha) times their approach."""
    if celsius is None:
        return 0.0
    approach = max(0.0, *(thermal_approach(stage, pair, celsius) for pair in stage.kind.pairs))
    return round(2 * sin(radians(stage.design.pressure_angle)) * approach, 3)


def backlash(stage: Stage, grade_is_given: bool, celsius: float | None = None) -> Check:
    """Drawings let the backlash double. If even that is not enough for the grade that the sheet asks for, it fails."""
    design = stage.design
    least = least_backlash(design)
    finding = f"Backlash {design.backlash:.3f} mm; at {design.accuracy_grade}, runout alone can take {least:.3f} mm"
    finding += " (ISO 1328-1)"
    if heat := thermal_loss(stage, celsius):
        finding += f", and expansion at {celsius:g} °C about {heat:.3f} mm"
    needed = round(least + heat, 3)
    if design.backlash >= needed - 1e-9:
        return Check("backlash", Status.PASS, finding)
    jams = heat > design.backlash or (grade_is_given and 2 * design.backlash < needed)
    change = {"backlash": needed} if needed < 0.25 * design.module else {}
    if design.thickness_fit:
        return Check(
            "backlash",
            Status.FAIL if jams else Status.WARN,
            f"{finding}, so the teeth may jam",
            "use a looser thickness_fit",
        )
    advice = "use materials that expand alike" if heat > least else "use a finer accuracy_grade"
    return Check("backlash", Status.FAIL if jams else Status.WARN, f"{finding}, so the teeth may jam", advice, change)


def _why_nothing_floats(design: StageDesign, located: Sequence[str]) -> str:
    if design.floating_member == "none":
        return "no floating_member is named"
    if design.floating_member in located:
        return f"the {design.floating_member} cannot float, as it is held in bearings or bolted"
    return ""


def load_sharing(stage: Stage, rating: StageRating, located: Sequence[str]) -> Iterator[Check]:
    """`located` names the members that the hardware holds on the axis."""
    design, level = stage.design, stage.design.application_level
    if level == 1 or design.planet_count == 1 or design.mesh_load_factor is not None:
        return
    grade, held_fast = accuracy_class(design.accuracy_grade), _why_nothing_floats(design, located)
    earned = 1 if held_fast else max(each for each in range(1, level + 1) if grade <= COARSEST_CLASS[each])
    needs = f"Application level {level} counts on Av{COARSEST_CLASS[level]} or finer and on a floating member"
    if earned == level:
        mounts = "; the flexible mounts that it also counts on are yours to design" if level == 4 else ""
        yield Check("load_sharing", Status.PASS, f"{needs}, which the sheet gives{mounts}")
        return
    lacks = [f"the grade is {design.accuracy_grade}" if grade > COARSEST_CLASS[level] else "", held_fast]
    granted, due = (mesh_load_factor(design.planet_count, each).value for each in (level, earned))
    finding = f"{needs}, but {' and '.join(filter(None, lacks))}. At level {earned}, Kγ is {due:g}, not {granted:g}"
    margin = min((mode.load_margin for _, mode in rating.modes()), default=None)
    breaks = margin is not None and margin * granted / due < 1
    finding += ", and the teeth fail" if breaks else ""
    status = Status.FAIL if breaks else Status.WARN
    yield Check("load_sharing", status, finding, "meet those conditions", {"application_level": earned})

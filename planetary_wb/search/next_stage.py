"""One more stage, in series after a design's output."""

from __future__ import annotations

from math import ceil

from ..analysis import Analysis
from ..checks.teeth.spacing import SMALL_GAP
from ..parameters.errors import refusal
from ..parameters.kinds import SIMPLE
from ..parameters.members import Member, shaft_name
from ..parameters.names import prefixed
from ..parameters.spec import Value
from ..parameters.table import MAX_STAGES
from .size_request import MODULES
from .space import fits_planets

ALL_THE_TIME = 1.2  # in size: the new stage works in every gear, and the last one's sun only in some


def next_stage(analysis: Analysis) -> dict[str, Value]:
    """The values to add: a simple stage with the last one's teeth, grown so that the stresses stay alike."""
    design, train = analysis.design, analysis.train
    last, number, roles = design.stages[-1], len(design.stages) + 1, design.arrangement
    if number > MAX_STAGES:
        raise refusal("", f"A gearbox has at most {MAX_STAGES} stages")
    torques = abs(train.outside_torque(roles.output)), abs(train.unit_torques[Member(number - 1, "sun")])
    growth = max(1.0, float(torques[0] / torques[1]) ** (1 / 3)) if torques[1] else 1.0
    growth *= ALL_THE_TIME if design.is_multi_speed else 1.0
    module = next((each for each in MODULES if each >= 0.95 * growth * last.module), last.module)
    own: dict[str, Value] = {f"{gear}_teeth": getattr(last, gear).teeth for gear in ("sun", "planet")}
    if last.layout is not SIMPLE:  # Its planets need not assemble in a simple stage.
        sun, planets = last.sun.teeth, sorted(range(12, 200), key=lambda teeth: abs(teeth - last.planet.teeth))
        fitting = (z for z in planets if fits_planets((sun, z, sun + 2 * z), last.planet_count, SMALL_GAP))
        own["planet_teeth"] = next(fitting, last.planet.teeth)
    own |= {"module": module, "face_width": ceil(last.face_width * growth**3 * (last.module / module) ** 2)}
    if last.layout is SIMPLE and last.ring.teeth != last.sun.teeth + 2 * last.planet.teeth:
        own["ring_teeth"] = last.ring.teeth
    own |= {
        name: getattr(last, name)
        for name in ("planet_count", "planet_spacing")
        if getattr(last, name) != getattr(design.stages[0], name)
    }
    values = {prefixed("stage", number, name): value for name, value in own.items()}
    if design.values.keys() & {"input", "output", "held", "joined", "second_input"} or design.is_multi_speed:
        joined = [shaft_name(shaft) for shaft in roles.shafts if len(shaft) > 1]
        values["joined"] = " ".join([*joined, f"{roles.output}+sun{number}"])
        values["held"] = " ".join([*map(str, roles.held), f"ring{number}"])
        values |= {"input": str(roles.input), "output": f"carrier{number}"}
    for case, each in enumerate(design.arrangements[1:], 2):
        if (name := prefixed("case", case, "held")) in design.values:
            values[name] = " ".join([*map(str, each.held), f"ring{number}"])
    return values

"""The results that a sheet states, held against those worked out. A difference may show that it was misread."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import permutations
from math import degrees

from ...gearing.gear import Gear, Rack
from ...gearing.mesh import Mesh
from ...gearing.stage import Stage
from ...parameters.entries.entry import Remark, Stated, not_used
from ...parameters.entries.notation import HANDS
from ...parameters.entries.vocabulary import FIGURES, FORM_WORDS
from ...parameters.errors import DesignError, quoted
from ...parameters.kinds import in_words
from ...parameters.members import Member
from ...parameters.spec import folded_word, plain_name
from ...train.operation import Operation, final_ratio
from ...units import INCH
from ..path import TorquePath

MOST_BY_ROUNDING = 0.02  # of a figure; 5 is not taken for 5.4
MOST_BY_CUTTING_OFF = 0.0025  # 4.66 for 4.667
LEAST_DIFFERENCE = 1e-4
ESTIMATES = {"stated_output_torque": 0.05, "output_power": 0.05, "stated_input_power": 0.01}  # and how near they come

_GIVE_TEETH = "give each stage its teeth, as in stage2_sun_teeth"
_OF_A_RACK: dict[str, Callable[[Rack], float]] = {
    "transverse_module": lambda rack: rack.transverse_module,
    "transverse_diametral_pitch": lambda rack: INCH / rack.transverse_module,
    "transverse_pitch": lambda rack: rack.transverse_pitch,
    "transverse_pressure_angle": lambda rack: degrees(rack.transverse_pressure_angle),
    "base_pitch": lambda rack: rack.base_pitch,
    "stated_diametral_pitch": lambda rack: INCH / rack.module,
    "stated_circular_pitch": lambda rack: rack.normal_pitch,
}
_OF_A_GEAR: dict[str, Callable[[Gear], float]] = {
    "pitch_diameter": lambda gear: gear.reference_diameter,
    "base_diameter": lambda gear: gear.base_diameter,
    "tooth_depth": lambda gear: gear.tooth_depth,
}
_OF_A_MESH: dict[str, Callable[[Mesh], float]] = {
    "working_pressure_angle": lambda mesh: degrees(mesh.working_pressure_angle),
    "contact_ratio": lambda mesh: mesh.contact_ratio,
    "overlap_ratio": lambda mesh: mesh.overlap_ratio,
}
_OF_A_CASE: dict[str, Callable[[Operation], float | None]] = {
    "output_speed": lambda operation: operation.output_speed,
    "output_power": lambda operation: operation.output_power,
    "stated_output_torque": lambda operation: operation.output_torque,
    "stated_input_power": lambda operation: operation.input_power,
}


def _agrees(stated: Stated, own: float) -> bool:
    """To the digits that the sheet gives. Only a ratio that is stated as negative has its sign compared."""
    value = float(stated.value)
    if stated.key.endswith("ratio") and value < 0 < own:
        return False
    size, difference = abs(own), abs(abs(value) - abs(own))
    rounded = min(stated.last_digit / 2, MOST_BY_ROUNDING * size)
    cut_off = min(stated.last_digit, MOST_BY_CUTTING_OFF * size)
    return difference <= max(rounded, cut_off, ESTIMATES.get(stated.key, LEAST_DIFFERENCE) * size)


def _of_the_teeth(stated: Stated, stage: Stage) -> list[float]:
    """The figure of the gear that is named, or else of each gear or mesh."""
    names = [name for name in stage.gears if stated.scope.gear in ("", name)]
    if stated.key in _OF_A_RACK:
        return [_OF_A_RACK[stated.key](stage.gears[name].rack) for name in names]
    if stated.key in _OF_A_GEAR:
        return [_OF_A_GEAR[stated.key](stage.gears[name]) for name in names]
    meshes = [(stage.pairs[name].gears, mesh) for name, mesh in stage.meshes.items()]
    if stated.key == "working_pitch_diameter":
        return [mesh.working_diameter(gears.index(name)) for gears, mesh in meshes for name in names if name in gears]
    return [_OF_A_MESH[stated.key](mesh) for gears, mesh in meshes if set(gears) & set(names)]


def _ratios(stated: Stated, path: TorquePath, operations: list[Operation]) -> list[float]:
    """Those that the sheet may mean, the likeliest first: a mesh's, a stage's, and the whole train's."""
    whole = [operation.ratio for operation in operations if operation.ratio]
    whole += [ratio / float(final_ratio(path.design.drive)) for ratio in whole]
    whole += [1 / ratio for ratio in whole if abs(ratio) < 1]  # An increaser's is often stated so.
    if stated.key == "overall_ratio":
        return whole
    stage, own = path.results[stated.stage - 1].stage, []
    for pair in stage.kind.pairs_of(stated.scope.gear):
        fewer, more = sorted(stage.gears[gear].teeth for gear in pair.gears)
        own.append(more / fewer)
    has_stage_ratios = any(
        each.stated and each.stated.key == "ratio" and each.stated.stage > 1 for each in path.design.remarks
    )
    if len(path.results) > 1 and (stated.scope.group == "stage" or has_stage_ratios):
        speeds = [operations[0].motion[Member(stated.stage, member)] for member in stage.kind.members]
        own += [float(one / other) for one, other in permutations(speeds, 2) if other and abs(one) > abs(other)]
    return own + whole


def _worked_out(stated: Stated, path: TorquePath) -> list[float]:
    """Each figure that the cell may stand for; none if the sheet gives too little to work it out."""
    operations = list(path.operations[: len(path.design.cases)])
    if stated.scope.group == "case":
        operations = operations[stated.scope.number - 1 : stated.scope.number]
    if stated.key == "stage_count":
        return [len(path.results)]
    if stated.key in _OF_A_CASE:
        return [own for own in map(_OF_A_CASE[stated.key], operations) if own is not None]
    if stated.key in ("ratio", "overall_ratio"):
        return _ratios(stated, path, operations) if operations else []
    return _of_the_teeth(stated, path.results[stated.stage - 1].stage)


def _other_arrangement(stated: Stated, path: TorquePath) -> str:
    """In words, how a single stage would give the stated ratio; empty if no choice of members does."""
    train = path.operations[0].train
    now = train.arrangement
    if len(path.results) > 1 or now.second_input or now.clutched:
        return ""
    for driven, output, held in sorted(permutations(now.shafts, 3), key=lambda shafts: now.input not in shafts[0]):
        other = now._replace(input=driven[0], output=output[0], held=(held[0],))
        with suppress(DesignError, ZeroDivisionError):
            ratio = float(1 / replace(train, arrangement=other).unit_speeds[other.output])
            if _agrees(stated, ratio):
                roles = f"input {other.input}, held {held[0]}, output {other.output}"
                return f"holding the {in_words(str(held[0]))} gives {ratio:.5g} ({roles})"
    return ""


def _cure(stated: Stated, path: TorquePath) -> str:
    if stated.key in ("ratio", "overall_ratio"):
        return _other_arrangement(stated, path) or "check the teeth, kind, input, held and output"
    if stated.key == "stage_count":
        return _GIVE_TEETH
    if stated.key in _OF_A_CASE:
        return "check the load, the teeth and held"
    return "check the module, the teeth, the angles and the shifts"


def _why_untrue(stated: Stated, stage: Stage) -> str:
    """For a hand or a form of teeth; empty if the words are true of the stage."""
    design, gear = stage.design, stated.scope.gear or "sun"
    if stated.key == "hand":
        if not design.helix_angle:
            return "" if folded_word(stated.text) not in HANDS else "helix_angle is not given"
        is_true = gear in stage.gears and HANDS.get(folded_word(stated.text)) == stage.hand(gear)
        return "" if is_true else "the hand follows the sign of helix_angle, which is positive for a right-hand sun"
    true = {"any", design.kind, "helical" if design.helix_angle else "spur", "herringbone" * design.herringbone}
    true |= {"double"} if design.herringbone else set()
    true |= {"20"} if design.pressure_angle == 20 else {f"{design.pressure_angle:g}"}
    if all(FORM_WORDS.get(word, word) in true for word in plain_name(stated.text).split("_")):
        return ""
    return "the teeth are involute, and as kind, helix_angle and pressure_angle give them"


def compared(remark: Remark, path: TorquePath) -> Remark:
    """A stated result that agrees is only mentioned, and one that differs is a doubt. Other remarks are kept."""
    if (stated := remark.stated) is None:
        return remark
    if stated.stage > len(path.results):
        return not_used(remark.label, stated.text, "that stage has no teeth", _GIVE_TEETH)
    holds, unit = f"holds {quoted(stated.text)}", FIGURES[stated.key]
    if unit is None:
        why = _why_untrue(stated, path.results[stated.stage - 1].stage)
        if not why:
            return Remark(remark.label, f"{holds}, which agrees")
        return not_used(remark.label, stated.text, why, "check kind, helix_angle and pressure_angle")
    if not (figures := _worked_out(stated, path)):
        advice = "give input_speed, and input_torque, input_power or output_torque"
        return not_used(remark.label, stated.text, "the sheet gives too little to compare it", advice)
    if any(_agrees(stated, own) for own in figures):
        return Remark(remark.label, f"{holds}, which agrees")
    is_ratio = stated.key in ("ratio", "overall_ratio")
    own = figures[0] if is_ratio else min(figures, key=lambda each: abs(abs(each) - abs(float(stated.value))))
    worked_out = f"{own:.6g} {unit}".strip()
    return Remark(remark.label, f"{holds}, but it works out at {worked_out}", doubt=True, advice=_cure(stated, path))

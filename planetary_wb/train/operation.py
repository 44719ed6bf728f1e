"""The whole drive at one operating point."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from math import prod, sqrt

from ..gearing.stage import Stage
from ..parameters.errors import refusal
from ..parameters.members import Member
from ..parameters.table import Drive, LoadCase
from ..units import RADIANS_PER_SECOND
from .efficiency import circulating_power, driving_sense, loss_factor, power_entering, power_flow
from .train import Gains, PerMember, Train


@dataclass(frozen=True)
class StageLoad:
    """One stage at one operating point. Speeds are absolute; torques sum to zero."""

    speeds: dict[str, float] | None  # of the carrier and every gear
    torques: dict[str, float] | None  # on its members
    hours: float  # 0 for the peak torque, which counts for strength but not for life

    def relative_speed(self, member: str) -> float:
        return self.speeds[member] - self.speeds["carrier"] if self.speeds else 0.0

    def torque(self, member: str) -> float:
        return abs(self.torques[member]) if self.torques else 0.0

    @property
    def is_complete(self) -> bool:
        return self.speeds is not None and self.torques is not None


@dataclass(frozen=True)
class Operation:
    """Output figures are after any final drive; None where the sheet gives too little to know them."""

    train: Train
    case: LoadCase
    motion: PerMember  # turns for one turn of the input or, while that stands still, of the second input
    ratio: float | None
    output_speed: float | None
    output_torque: float | None
    efficiency: float | None
    back_efficiency: float | None
    circulating_power: float
    stages: tuple[StageLoad, ...]
    unit_torques: PerMember  # that parts are rated for, as multiples of the input torque
    reversed_port: str = ""  # with two inputs: the output if it drives, or the second input if it brakes
    input_power: float | None = None  # kW, of all ports that drive

    def outside_torque(self, member: Member) -> Fraction:
        """On this member's shaft, as a multiple of the input torque."""
        return self.train.on_shaft(self.unit_torques, member)

    def unit_load(self, number: int, members: Iterable[str]) -> StageLoad:
        """On the members of a stage, for 1 N*m at the input and without losses."""
        torques = {name: float(self.train.unit_torques[Member(number, name)]) for name in members}
        return replace(self.stages[number - 1], torques=torques)

    def unit_output(self, drive: Drive) -> float:
        """The size of the torque that those give after any final drive."""
        train = self.train
        return abs(float(train.on_shaft(train.unit_torques, train.arrangement.output) * final_ratio(drive)))

    @property
    def counts_losses(self) -> bool:
        return self.unit_torques is not self.train.unit_torques

    @property
    def power_lost(self) -> float | None:
        return None if self.input_power is None or self.efficiency is None else self.input_power * (1 - self.efficiency)

    @property
    def output_power(self) -> float | None:
        if self.output_torque is None or self.output_speed is None:
            return None
        return abs(self.output_torque * self.output_speed) / RADIANS_PER_SECOND / 1000


def mesh_efficiencies(stage: Stage, frictions: Mapping[str, float] | None = None) -> dict[str, float]:
    """`frictions` has the coefficients of those meshes for which a plastic or the oil gives one."""
    design, own = stage.design, frictions or {}
    return {
        name: design.mesh_efficiency or max(0.01, 1 - own.get(name, design.friction_coefficient) * loss_factor(mesh))
        for name, mesh in stage.meshes.items()
    }


def path_efficiencies(
    stage: Stage, bearing_losses: Mapping[str, float] | None = None, frictions: Mapping[str, float] | None = None
) -> dict[str, float] | None:
    """From each sun or ring through the meshes that carry its torque. None if the stage does not mesh.

    `bearing_losses` gives, for each planet gear, the share of the power that its bearing takes as power passes in
    by one mesh and out by another. Each mesh of that gear bears half of it.
    """
    if not stage.meshes:
        return None
    paths = dict.fromkeys(stage.kind.centrals, 1.0)
    for name, efficiency in mesh_efficiencies(stage, frictions).items():
        pair = stage.pairs[name]
        bearings = prod(sqrt(1 - (bearing_losses or {}).get(gear, 0.0)) for gear in pair.gears)
        paths[pair.member] *= efficiency * bearings
    return paths


def final_ratio(drive: Drive) -> Fraction:
    if drive.final_driver_teeth is None or drive.final_driven_teeth is None:
        return Fraction(1)
    return Fraction(drive.final_driven_teeth, drive.final_driver_teeth) * (-1 if drive.final_drive == "gears" else 1)


def _other_losses(drive: Drive, case: LoadCase, stages: int) -> float:
    """The share of the power that bearings, seals and the final drive let through."""
    seals = max(0.0, 1 - drive.seal_drag / case.input_torque) if case.input_torque else 1.0
    final = drive.final_drive_efficiency if drive.final_driver_teeth else 1.0
    return (1 - drive.bearing_loss) ** stages * seals * final


def _stage_load(
    train: Train, motion: PerMember, torques: PerMember, case: LoadCase, stage: int, hours: float
) -> StageLoad:
    kind = train.kind(stage)
    turns = {name: motion[Member(stage, name)] for name in kind.members}
    turns |= {gear: turns["carrier"] + train.relative_speed(motion, stage, gear) for gear in kind.with_role("planet")}
    shares = {name: float(torques[Member(stage, name)]) for name in kind.members}
    speed = None if case.input_speed is None else _leading_speed(case)
    torque = case.input_torque and case.input_torque * driving_sense(train, motion)
    return StageLoad(
        None if speed is None else {name: float(turn) * speed for name, turn in turns.items()},
        None if torque is None else {name: share * torque for name, share in shares.items()},
        hours,
    )


def _with_input_torque(train: Train, paths: Gains | None, drive: Drive, case: LoadCase) -> LoadCase:
    """The case with the input torque that delivers its output torque. Gears that do not mesh count as loss-free."""
    unit = replace(case, input_torque=1.0, output_torque=None)
    lossless = [dict.fromkeys(train.kind(stage).centrals, 1.0) for stage in train.stages]
    gain = operate(train, paths or lossless, replace(drive, seal_drag=0.0), unit).output_torque
    if not gain:
        is_the_peak = case.output_torque == drive.output_peak_torque
        at_output, at_input = (
            ("output_peak_torque", "peak_torque") if is_the_peak else ("output_torque", "input_torque")
        )
        raise refusal(at_output, f"cannot be delivered, as the train is self-locking; give {at_input} instead")
    return replace(case, input_torque=(case.output_torque or 0.0) / gain + drive.seal_drag)


def operate(train: Train, paths: Gains | None, drive: Drive, case: LoadCase) -> Operation:
    """Parts are rated for loss-free torques, which is safe whatever the friction.

    But a Wolfrom may lose half its power. If its load is given at the output, its torques are those after the losses.
    """
    is_set_by_the_output = case.output_torque is not None and any(train.kind(n).has_idle_carrier for n in train.stages)
    if case.output_torque is not None:
        case = _with_input_torque(train, paths, drive, case)
    if case.input_torque and train.loaded_input != train.arrangement.input:
        problem = (
            f"{train.arrangement.input} idles and can carry no torque, since only the second input turns the output"
        )
        raise refusal("input", f"{problem}; to give a load, swap input and second_input")
    motion = _motion(train, case)
    torques: PerMember = train.unit_torques
    output, final, stages = train.arrangement.output, final_ratio(drive), len(train.teeth)
    efficiency = back_efficiency = output_torque = None
    if paths is not None:
        others = _other_losses(drive, case, stages)
        forward = power_flow(train, motion, paths)
        efficiency = forward.efficiency * others
        if is_set_by_the_output and forward.torques and driving_sense(train, motion) == 1:
            torques = forward.torques
        back_efficiency = power_flow(train, motion, paths, back_driven=True).efficiency * others
        if case.input_torque is not None:
            gain = abs(train.on_shaft(forward.torques, output) * final) if forward.torques else 0
            output_torque = float(gain) * case.input_torque * others
    return Operation(
        train,
        case,
        motion,
        float(final * motion[train.arrangement.input] / motion[output]) if motion[output] else None,
        None if case.input_speed is None else float(motion[output] / final) * _leading_speed(case),
        output_torque,
        efficiency,
        back_efficiency,
        circulating_power(train, motion),
        tuple(_stage_load(train, motion, torques, case, n, case.share * drive.life) for n in train.stages),
        torques,
        _reversed_port(train, motion),
        _input_power(train, motion, case),
    )


def operate_at_peak(train: Train, paths: Gains | None, drive: Drive, case: LoadCase) -> Operation:
    """The case under the rare peak. One that is given at the output is delivered there, after the losses."""
    peak = replace(case, input_torque=drive.peak_torque, output_torque=drive.output_peak_torque, share=0.0)
    return operate(train, paths if drive.output_peak_torque else None, drive, peak)


def _input_power(train: Train, motion: PerMember, case: LoadCase) -> float | None:
    if case.input_speed is None or case.input_torque is None:
        return None
    return float(power_entering(train, motion)) * case.input_torque * _leading_speed(case) / RADIANS_PER_SECOND / 1000


def _reversed_port(train: Train, motion: PerMember) -> str:
    def power_in(member: Member | None) -> Fraction:
        torque = train.on_shaft(train.unit_torques, member) if member else Fraction(0)
        return driving_sense(train, motion) * torque * motion[member] if member else torque

    if power_in(train.arrangement.output) > 0:
        return "output"
    return "second input" if power_in(train.arrangement.second_input) < 0 else ""


def _leading_speed(case: LoadCase) -> float:
    """The input's speed or, while that stands still, the size of the second input's."""
    return case.input_speed or abs(case.second_input_speed or 0.0)


def _motion(train: Train, case: LoadCase) -> PerMember:
    """A train at rest is taken as about to turn by its loaded input."""
    speed = _leading_speed(case)
    if not speed:
        return train.speeds(1, 0) if train.loaded_input == train.arrangement.input else train.speeds(0, 1)
    speeds = train.speeds(case.input_speed or 0, case.second_input_speed or 0)
    return {member: turns / Fraction(speed) for member, turns in speeds.items()}

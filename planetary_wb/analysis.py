"""Design -> Analysis: everything that is worked out, once, for every output to read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial

from .checks.check import Check, Harm, Status, verdict
from .checks.cures import with_tried_cures
from .checks.every import all_checks
from .checks.path import TorquePath, customised, customised_without_a_part
from .elements.bearings.life import all_hold
from .elements.bearings.modified_life import Lubrication
from .elements.custom import CustomShape
from .elements.planets.bearings import friction_loss
from .elements.planets.carrier import pin_tilt
from .further_ratings import with_further_ratings
from .gearing.making import make_stage
from .gearing.stage import Stage
from .layout.build import Scope
from .layout.hardware import Hardware, size_hardware
from .parameters.design import Design, located
from .rating.mesh import Mode
from .rating.plastics import plastic_frictions
from .rating.stage import StageRating, rate_stage
from .sheets.reading import Source, read_design
from .stage_result import StageResult
from .thermal.heat import Frictions, HeatBalance, best_lubrication, lubricant_of
from .train.operation import Operation, operate, operate_at_peak, path_efficiencies
from .train.shifting import Shift, own_shifts, shift_table
from .train.train import Gains, Train

MOST_ROUNDS = 4  # of sizing the bearings and working out what they lose

_train = lru_cache(maxsize=64)(Train)  # A train keeps its solved speeds and torques, which a search asks for often.


@dataclass(frozen=True)
class Limit:
    """The input torque at which the first tooth safety falls to its minimum, all load cases rising together."""

    torque: float
    stage: int
    mesh: str
    mode: Mode


@dataclass(frozen=True)
class Analysis:
    """`results` has one item for each stage, and `operations` one for each load case."""

    design: Design
    results: tuple[StageResult, ...]
    operations: tuple[Operation, ...]
    hardware: Hardware
    checks: tuple[Check, ...]
    custom: Mapping[str, CustomShape] = field(default_factory=dict)  # by the key of the part that each replaces
    heat: HeatBalance | None = field(default=None, compare=False)  # if the sheet names an oil and a load

    @property
    def stages(self) -> tuple[Stage, ...]:
        return tuple(result.stage for result in self.results)

    @property
    def ratings(self) -> tuple[StageRating, ...]:
        return tuple(result.rating for result in self.results)

    @property
    def train(self) -> Train:
        """In load case 1."""
        return self.operations[0].train

    def with_custom(
        self, shapes: Mapping[str, CustomShape], unsound: Sequence[str] = (), stranded: Sequence[str] = ()
    ) -> Analysis:
        """The same gearbox with some parts reshaped. They are weighed and exported, but not rated.

        `unsound` names those that are not one whole solid, and `stranded` those whose part has left the design.
        """
        checks = [customised([each.name for each in shapes.values()], unsound)] if shapes or unsound else []
        checks += [customised_without_a_part(stranded)] if stranded else []
        return replace(self, custom=shapes, checks=(*self.checks, *checks)) if checks else self

    @property
    def ratio(self) -> float | None:
        """Input speed over output speed, signed; None if two inputs bring the output to a stand."""
        return self.operations[0].ratio

    @property
    def efficiency(self) -> float | None:
        return self.operations[0].efficiency

    @property
    def verdict(self) -> Status:
        return verdict(self.checks)

    @property
    def passed(self) -> bool:
        """Whether no check fails."""
        return self.verdict is not Status.FAIL

    def failures(self, harm: Harm) -> list[Check]:
        return [check for check in self.checks if check.harm is harm and check.status is Status.FAIL]

    def least_safety(self, kind: str) -> float | None:
        """In "bending" or "pitting", over all gears."""
        safeties = (mode.safety for rating in self.ratings for _, mode in rating.modes(kind))
        return min((safety for safety in safeties if safety is not None), default=None)

    @cached_property
    def limit(self) -> Limit | None:
        """None unless every mesh is rated."""
        modes = [
            (n, mesh, mode) for n, rating in enumerate(self.ratings, 1) for mesh, mode in rating.modes() if mode.safety
        ]
        if not modes or any(len(each.rating.meshes) < len(each.stage.pairs) for each in self.results):
            return None
        stage, mesh, mode = min(modes, key=lambda item: item[2].load_margin)
        return Limit(mode.load_margin * max(each.case.input_torque or 0 for each in self.operations), stage, mesh, mode)

    @property
    def life(self) -> float | None:
        """Hours until the first tooth fails by Miner's rule, at the minimum safeties; steel teeth only."""
        lives = [mode.life for rating in self.ratings for _, mode in rating.modes() if mode.stress]
        return min(life for life in lives if life is not None) if self.limit and None not in lives else None

    @cached_property
    def shifts(self) -> list[Shift]:
        """A multi-speed box's own gears. Otherwise those that clutches and brakes could give this train."""
        paths = _paths(self.design, self.stages, self.hardware, [result.frictions for result in self.results])
        return own_shifts(self.operations, paths) if self.design.is_multi_speed else shift_table(self.train, paths)


def _plastic_frictions(design: Design, number: int, stage: Stage, hardware: Hardware) -> dict[str, float]:
    """By mesh, as its materials and the lubricant give them; none if the sheet gives the coefficient."""
    is_given = design.is_given("friction_coefficient", number)
    return {} if is_given else plastic_frictions(stage, lubricant_of(design, hardware))


def _paths(
    design: Design, stages: Sequence[Stage], hardware: Hardware | None = None, frictions: Frictions = ()
) -> Gains | None:
    """The efficiencies within each stage; None if one does not mesh.

    They count the planets' bearings once those are sized, unless the sheet gives a bearing_loss in their place.
    """
    paths = []
    for index, stage in enumerate(stages):
        losses: dict[str, float] = {}
        if hardware and not design.drive.bearing_loss:
            for planet, support in hardware.bodies[index].supports.items():
                losses |= {gear: friction_loss(stage, support.bearing, gear) for gear in stage.kind.gears_on(planet)}
        coefficients = dict(frictions[index]) if frictions else {}
        if hardware:
            coefficients |= _plastic_frictions(design, index + 1, stage, hardware)
        if (own := path_efficiencies(stage, losses, coefficients)) is None:
            return None
        paths.append(own)
    return paths


def _operations(design: Design, trains: Sequence[Train], paths: Gains | None) -> list[Operation]:
    """One for each load case. If there is a peak torque, one more follows for it in each gear."""
    drive, operations = design.drive, []
    peaks: dict[Train, Operation] = {}
    for number, (train, case) in enumerate(zip(trains, design.cases, strict=True), 1):
        with located(design.entries, case=number):
            operations.append(operate(train, paths, drive, case))
            if drive.has_peak and train not in peaks:
                peaks[train] = operate_at_peak(train, paths, drive, case)
    return [*operations, *peaks.values()]


def _running(
    design: Design, stages: Sequence[Stage], trains: Sequence[Train], most: Scope, lubrication: Lubrication | None
) -> tuple[list[Operation], Hardware]:
    """The bearings are sized to the load. If that is given at the output, their friction adds to it in turn."""
    paths = _paths(design, stages)
    operations = _operations(design, trains, paths)
    lubrication = lubrication or best_lubrication(design, design.drive.wants_housing and most is Scope.HOUSING)
    for _ in range(1 if lubrication else MOST_ROUNDS):  # In an oil, its losses set the load afterwards.
        hardware = size_hardware(design, stages, operations, most, lubrication)
        before, paths = paths, _paths(design, stages, hardware)
        if paths != before:
            operations = _operations(design, trains, paths)
        if paths == before or all(case.output_torque is None for case in design.cases):
            break
    return operations, hardware


def _bearings_last(heat: HeatBalance) -> bool:
    return all(all_hold(each.life.margins(heat.design.drive.life)) for each in heat.bearings)


def _in_oil(
    design: Design, stages: Sequence[Stage], operations: list[Operation], hardware: Hardware, most: Scope
) -> tuple[list[Operation], Hardware, HeatBalance | None]:
    """With the losses that the oil gives, and with bearings that last at the temperature that it reaches.

    If the load is given at the output, the losses add to it, and the parts follow. Other bearings change the
    temperature in turn, so each round chooses them for the thinnest oil that any round has found.
    """
    chosen_for = hardware.layout.loads.lubrication
    if not (chosen_for and hardware.layout.loads.are_known):
        return operations, hardware, None
    peaks, is_at_the_output = operations[len(design.cases) :], any(e.output_torque is not None for e in design.cases)
    heat = HeatBalance(design, hardware, partial(_paths, design, stages, hardware))
    for number in range(MOST_ROUNDS):
        thinnest = chosen_for.thinner(heat.lubrication)
        if is_at_the_output and number == 0:
            loads = [*(each.operation for each in heat.cases), *peaks]
        elif thinnest == chosen_for or _bearings_last(heat):
            break
        else:
            loads = list(hardware.layout.loads.operations)
        chosen_for, hardware = thinnest, size_hardware(design, stages, loads, most, thinnest)
        heat = HeatBalance(design, hardware, partial(_paths, design, stages, hardware))
    return [*(each.operation for each in heat.cases), *peaks], hardware, heat


def _result(
    design: Design, index: int, stage: Stage, operations: Sequence[Operation], hardware: Hardware
) -> StageResult:
    every, bodies = tuple(operation.stages[index] for operation in operations), hardware.bodies[index]
    loads, peaks = every[: len(design.cases)], every[len(design.cases) :]
    return StageResult(
        number=index + 1,
        stage=stage,
        loads=loads,
        peaks=peaks,
        bodies=bodies,
        flange=hardware.flange(index + 1),
        hubs=hardware.hubs(index + 1),
        rating=rate_stage(stage, design.drive, loads, bodies.rims, peaks, pin_tilt(stage, bodies)),
        frictions=_plastic_frictions(design, index + 1, stage, hardware),
    )


def analyse(source: Source) -> Analysis:
    """The whole analysis, with each cure tried. Raises DesignError if the input cannot be used."""
    analysis = analyse_as_it_is(read_design(source))
    checks = with_tried_cures(
        analysis.design, analysis.checks, lambda other, most: analyse_as_it_is(other, most).checks
    )
    return replace(analysis, checks=checks)


def analyse_stages(design: Design, lubrication: Lubrication | None = None) -> Analysis:
    """Of the gears, pins and carriers alone, whatever else the sheet asks for.

    With a `lubrication`, the bearings are chosen for it, and the oil is not rated further.
    """
    return analyse_as_it_is(design, Scope.STAGES, lubrication)


def analyse_as_it_is(design: Design, most: Scope = Scope.HOUSING, lubrication: Lubrication | None = None) -> Analysis:
    """With the cures that formulas give, none of which has been tried."""
    stages = []
    for number, stage_design in enumerate(design.stages, 1):
        with located(design.entries, number):
            stages.append(make_stage(stage_design))
    teeth = tuple(tuple(gear.teeth for gear in stage.gears.values()) for stage in design.stages)
    kinds = tuple(stage.layout for stage in design.stages)
    trains, heat = [_train(teeth, each, kinds) for each in design.arrangements], None
    with_peak, hardware = _running(design, stages, trains, most, lubrication)
    if not lubrication:
        with_peak, hardware, heat = _in_oil(design, stages, with_peak, hardware, most)
    results = tuple(_result(design, index, stage, with_peak, hardware) for index, stage in enumerate(stages))
    results = with_further_ratings(design, results, hardware, heat)
    checks = all_checks(TorquePath(design, results, with_peak, hardware, heat))
    return Analysis(design, results, tuple(with_peak[: len(design.cases)]), hardware, tuple(checks), heat=heat)

"""Analysis -> Simulation: every mesh of every stage, the planets' shares, the modes, and a cure for the flanks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from ..analysis import Analysis
from ..checks.check import Status
from ..checks.teeth.crowning import counted_crownings
from ..elements.fits import pin_position
from ..parameters.design import located
from ..parameters.errors import DesignError, Fault, refusal
from ..parameters.names import prefixed
from ..parameters.spec import Value
from ..parts.frame import Frame
from ..parts.gears import frames_of
from ..search.space import Progress, no_progress
from .loaded_mesh import Field, Flanks, LoadedMesh, Outcome
from .loaded_stage import LoadedStage
from .lumped import LumpedStage, Mode
from .mounting import floating_members, planet_supports, stage_bodies, torsional_stiffness
from .proposal import proposed_flanks, with_relief

HARMONICS = (1, 2, 3)
NEAR = 0.1  # of a natural frequency, within which a harmonic is named
STEPS = 30  # of progress that a mesh takes, roughly
#: A failure of one of these leaves no contact to work out.
NEEDED = ("mesh", "tip_thickness", "contact_ratio", "interference")


class MeshSimulation(NamedTuple):
    """Under the nominal load of `case`, from 1. `aligned` is as drawn, but with no tilt or twist."""

    case: int
    line_load: float
    gape: float
    stiffness: float  # N/(mm µm), of the teeth on solid blanks
    drawn: Outcome
    aligned: Outcome
    unrelieved: Outcome
    proposed: Outcome
    single_tooth: tuple[float | None, float | None]
    fields: tuple[Field, Field]


class Resonance(NamedTuple):
    case: int  # from 1
    harmonic: int
    frequency: float
    mode: Mode


@dataclass(frozen=True)
class StageSimulation:
    """Without a load in any case, a mesh is missing; and if all are, so are the shares and modes."""

    frame: Frame
    meshes: Mapping[str, MeshSimulation]
    proposal: Flanks
    case: int = 1  # of the shares and modes
    pin_error: float = 0.0
    floating: tuple[str, ...] = ()
    shares: tuple[float, ...] = ()
    modes: tuple[Mode, ...] = ()

    @property
    def ring_stress(self) -> tuple[float, float] | None:
        """The most tension and compression in any ring's fillets, with the load even across the face."""
        stage = self.frame.stage
        roots = [each.aligned.roots[1] for name, each in self.meshes.items() if stage.meshes[name].second.internal]
        return (float(max(e.tension for e in roots)), float(min(e.compression for e in roots))) if roots else None

    def root_stress(self, gear: str, outcome: str) -> float:
        """In the worst of its meshes, as `drawn`, `proposed` and so on."""
        pairs = (pair for pair in self.frame.stage.kind.pairs_of(gear) if pair.name in self.meshes)
        stresses = (getattr(self.meshes[pair.name], outcome).root_stress[pair.gears.index(gear)] for pair in pairs)
        return float(max(stresses, default=0.0))

    @property
    def mesh_stiffnesses(self) -> dict[str, float]:
        """In N/mm."""
        meshes = self.frame.stage.meshes
        return {name: 1000 * each.aligned.stiffness * meshes[name].face_width for name, each in self.meshes.items()}

    def mesh_frequencies(self, case: int) -> list[float]:
        """In Hz, in a load case from 1; each only once."""
        load, stage = self.frame.result.loads[case - 1], self.frame.stage
        members = (stage.pairs[name].member for name in self.meshes)
        return sorted(
            {round(abs(load.relative_speed(each)) * stage.gears[each].teeth / 60, 6) for each in members} - {0}
        )

    def resonances(self) -> Iterator[Resonance]:
        modes = {round(mode.frequency, 1): mode for mode in self.modes}.values()
        for case in range(1, len(self.frame.result.loads) + 1):
            for harmonic, each in ((n, n * first) for first in self.mesh_frequencies(case) for n in HARMONICS):
                near = (mode for mode in modes if abs(each / mode.frequency - 1) < NEAR)
                yield from (Resonance(case, harmonic, each, mode) for mode in near)

    @property
    def cure(self) -> dict[str, Value | None]:
        """The cells that would have to change for the proposed flanks."""
        changes: dict[str, Value | None] = {}
        for name, gear in self.frame.stage.gears.items():
            for what in ("tip_relief", "crowning"):
                if (depth := getattr(self.proposal[name], what)) != getattr(gear, what):
                    changes[prefixed("stage", self.frame.number, f"{name}_{what}")] = depth or None
        return changes


@dataclass(frozen=True)
class Simulation:
    analysis: Analysis
    stages: tuple[StageSimulation, ...]

    @property
    def torsional_stiffness(self) -> float | None:
        """In N*m/rad at the output."""
        return torsional_stiffness(
            [each.frame for each in self.stages], [each.mesh_stiffnesses for each in self.stages]
        )

    @property
    def cure(self) -> dict[str, Value | None]:
        return {name: value for stage in self.stages for name, value in stage.cure.items()}


def _mesh(mesh: LoadedMesh, proposal: Flanks, watch: Callable[[], None]) -> MeshSimulation:
    stage, known = mesh.loaded.frame.stage, dict[object, Outcome]()

    def outcome(flanks: Flanks, is_aligned: bool = False) -> Outcome:
        watch()
        key = *(flanks[name] for name in mesh.names), is_aligned
        return known.get(key) or known.setdefault(key, mesh.outcome(flanks, is_aligned))

    drawn = outcome(stage.gears)
    return MeshSimulation(
        case=mesh.case + 1,
        line_load=mesh.force / mesh.mesh.face_width,
        gape=mesh.gape,
        stiffness=mesh.stiffness_of_the_teeth(),
        drawn=drawn,
        aligned=outcome(stage.gears, is_aligned=True),
        unrelieved=outcome({name: with_relief(stage, name, gear, 0.0) for name, gear in stage.gears.items()}),
        proposed=outcome(proposal),
        single_tooth=(mesh.single_tooth_stress(0), mesh.single_tooth_stress(1)),
        fields=(mesh.field(0, drawn), mesh.field(1, drawn)),
    )


def _with_vibration(simulation: StageSimulation, loaded: LoadedStage) -> StageSimulation:
    frame, case = simulation.frame, loaded.heaviest_case(*simulation.meshes)
    stage, load = frame.stage, frame.result.loads[case]
    meshes = {name: each for name, each in simulation.mesh_stiffnesses.items() if loaded.force(name, load)}
    unknown = max(planet_supports(frame, load).values()) or fmean(meshes.values())
    lumped = LumpedStage(stage, load, stage_bodies(frame, case, unknown), meshes)
    error = pin_position(stage.design, 2 * stage.centre_distance) if frame.bodies.plates else 0.0
    floating = tuple(name for name in floating_members(frame) if name in lumped.bodies)
    shares, modes = tuple(lumped.planet_shares(error)), tuple(lumped.modes())
    return replace(simulation, case=case + 1, pin_error=error, floating=floating, shares=shares, modes=modes)


def _stage(frame: Frame, progress: Progress) -> StageSimulation:
    loaded = LoadedStage(frame)
    meshes = [mesh for name in frame.stage.meshes if (mesh := LoadedMesh(loaded, name)).force]
    if not meshes:
        return StageSimulation(frame, {}, frame.stage.gears)
    done = 0

    def watch() -> None:
        nonlocal done
        done += 1
        progress(min(0.99, done / STEPS / len(meshes)))

    for name in dict.fromkeys(name for mesh in meshes for name in mesh.names):
        watch()
        loaded.response(name, loaded.bed(name))
    proposal = proposed_flanks(frame.stage, meshes, counted_crownings(frame.result, frame.analysis.design.drive), watch)
    simulation = StageSimulation(frame, {mesh.name: _mesh(mesh, proposal, watch) for mesh in meshes}, proposal)
    return _with_vibration(simulation, loaded)


def _refuse_what_cannot_run(analysis: Analysis) -> None:
    failed = (check for check in analysis.checks if check.status is Status.FAIL)
    if faults := [c for c in failed if c.id in NEEDED]:
        raise DesignError(
            *(Fault(c.id, f"stage {c.stage}", f"fails, so nothing is simulated. {c.message}") for c in faults)
        )
    if not any(result.has_torque for result in analysis.results):
        raise refusal("input_torque", "is needed for a simulation; allowed: a torque, or a power with a speed")


def simulate(analysis: Analysis, progress: Progress = no_progress) -> Simulation:
    """Raises DesignError without a load, or gears that run."""
    _refuse_what_cannot_run(analysis)
    frames, stages = frames_of(analysis), list[StageSimulation]()
    for frame in frames:
        with located(analysis.design.entries, frame.number):
            stages.append(_stage(frame, lambda share: progress((len(stages) + share) / len(frames))))
    return Simulation(analysis, tuple(stages))

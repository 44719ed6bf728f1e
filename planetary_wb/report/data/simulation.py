"""A simulation as plain data, for `simulate --json`."""

from __future__ import annotations

from ...simulation.findings import findings
from ...simulation.gearbox import MeshSimulation, Simulation, StageSimulation
from ...simulation.loaded_mesh import Outcome
from ..contents import verdict_text
from .analysis import FORMAT, Data, check_data

_FIGURES = "contact_stress", "mid_flank_contact_stress", "face_load_factor", "transmission_error", "off_the_path"


def _outcome(outcome: Outcome) -> Data:
    return {"root_stress": outcome.root_stress, **{name: getattr(outcome, name) for name in _FIGURES}}


def _mesh(own: MeshSimulation | None) -> Data:
    """One that carries no load has no stress, and none of the other figures."""
    if own is None:
        unknown = "case", "mesh_stiffness", "supported_stiffness", "misalignment", "aligned", "unrelieved", "proposed"
        stresses = {"root_stress": [0.0, 0.0], "contact_stress": 0.0, "single_tooth_root_stress": [None, None]}
        return dict.fromkeys((*_FIGURES, *unknown)) | stresses
    return {
        **_outcome(own.drawn),
        "case": own.case,
        "mesh_stiffness": own.stiffness,
        "supported_stiffness": own.aligned.stiffness,
        "misalignment": own.gape,
        "single_tooth_root_stress": list(own.single_tooth),
        **{name: _outcome(getattr(own, name)) for name in ("aligned", "unrelieved", "proposed")},
    }


def _stage(own: StageSimulation) -> Data:
    pairs = own.frame.stage.pairs.items()
    return {
        "meshes": [{"gears": list(pair.gears), **_mesh(own.meshes.get(name))} for name, pair in pairs],
        "ring_stress": list(own.ring_stress or (0.0, 0.0)),
        "planet_shares": list(own.shares),
        "pin_error": own.pin_error,
        "floating": list(own.floating),
        "natural_frequencies": [mode.frequency for mode in own.modes],
        "mode_kinds": [mode.kind for mode in own.modes],
    }


def simulation_data(simulation: Simulation) -> Data:
    found = findings(simulation)
    return {
        "format": FORMAT,
        "verdict": simulation.analysis.verdict.value,
        "verdict_text": verdict_text(simulation.analysis, found),
        "stages": list(map(_stage, simulation.stages)),
        "torsional_stiffness": simulation.torsional_stiffness,
        "cure": simulation.cure,
        "findings": list(map(check_data, found)),
    }

"""Pictures of a simulation: stress in the teeth, the contact pattern, transmission error and the Campbell diagram."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from ...gearing.gear import Gear
from ...parameters.kinds import in_words
from ...parts.part import COLOURS
from ...simulation.gearbox import HARMONICS, StageSimulation
from ...simulation.loaded_mesh import Field, Outcome
from ..table import Units
from .canvas import ALARM, FONT_SIZE, INK, chart, new_figure, trace

_SHOWN_RIM = 3.6  # modules under the roots
_MODE_COLOURS = {"rotational": COLOURS["carrier"], "translational": COLOURS["planet"], "planet": COLOURS["coupling"]}


def _scale(figure: Figure, shaded: Any, axes: Any, title: str) -> None:
    bar = figure.colorbar(shaded, ax=axes, shrink=0.9, aspect=14, ticks=MaxNLocator(5))
    bar.ax.tick_params(labelsize=FONT_SIZE)
    bar.set_label(title, fontsize=FONT_SIZE)


def _labelled(axes: Axes, across: str, up: str) -> None:
    chart(axes).set_xlabel(across, fontsize=FONT_SIZE)
    axes.set_ylabel(up, fontsize=FONT_SIZE)


def _teeth(axes: Axes, gear: Gear, field: Field, stresses: Any, most: float) -> Any:
    """With their tips up."""
    points = field.points.imag + 1j * gear.sign * (field.points.real - gear.root_diameter / 2)
    nodes = np.arange(points.size).reshape(points.shape)
    corners = nodes[:, :-1, :-1], nodes[:, 1:, :-1], nodes[:, 1:, 1:], nodes[:, :-1, 1:]
    triangles = np.concatenate(
        [np.stack(each, axis=-1).reshape(-1, 3) for each in (corners[:3], corners[2:] + corners[:1])]
    )
    grid = Triangulation(points.real.ravel(), points.imag.ravel(), triangles)
    axes.set(ylim=(max(points.imag.min(), -_SHOWN_RIM * gear.rack.module), points.imag.max()), aspect="equal")
    axes.set_xlim(points.real.min(), points.real.max())
    axes.set_axis_off()
    return axes.tripcolor(
        grid, stresses.ravel(), shading="gouraud", cmap="coolwarm", vmin=-most, vmax=most, rasterized=True
    )


def stress_fields(stage: StageSimulation, name: str, units: Units, width: float = 170) -> Figure:
    """Of both gears of a mesh as drawn. The colours end at the roots' stresses, which the contact's pass."""
    own, size, is_wide = stage.meshes[name], units.size("MPa"), width > 120
    most = max(max(root.tension, -root.compression) for root in own.drawn.roots) / size
    figure = new_figure(width, 52 if is_wide else 100)
    panels = figure.subplots(*((1, 2) if is_wide else (2, 1)))
    for axes, gear, field in zip(panels, stage.frame.stage.pairs[name].gears, own.fields, strict=True):
        shaded = _teeth(axes, stage.frame.stage.gears[gear], field, field.stresses / size, most)
        axes.set_title(in_words(gear).capitalize(), fontsize=FONT_SIZE + 1)
    _scale(figure, shaded, panels, f"principal stress, {units.name('MPa')}")
    return figure


def contact_patterns(stage: StageSimulation, name: str, units: Units, width: float = 170) -> Figure:
    """On the flank of the mesh's first gear, with its tip up. Dashes mark the ends of the path of contact."""
    own, mesh, mm = stage.meshes[name], stage.frame.stage.meshes[name], units.size("mm")
    outcomes = {"As drawn": own.drawn} | ({"Proposed": own.proposed} if stage.cure else {})
    most = max(each.pattern[2].max() for each in outcomes.values()) / units.size("MPa")
    levels = MaxNLocator(20, steps=[1, 2, 2.5, 5, 10]).tick_values(0, most)
    figure = new_figure(width, 52 if width > 120 else 14 + 36 * len(outcomes))
    shape = (1, len(outcomes)) if width > 120 else (len(outcomes), 1)
    panels = figure.subplots(*shape, squeeze=False, sharex=True, sharey=True).ravel()
    for axes, (title, outcome) in zip(panels, outcomes.items(), strict=True):
        heights, positions, pressures = outcome.pattern
        across = np.r_[-mesh.face_width / 2, heights, mesh.face_width / 2] / mm
        to_the_edges = np.pad(pressures, ((1, 1), (0, 0)), "edge").T / units.size("MPa")
        shaded = axes.contourf(across, (positions - mesh.pitch_point) / mm, to_the_edges, levels, cmap="YlOrRd")
        for end in mesh.path:
            trace(axes, across[[0, -1]] + 1j * (end - mesh.pitch_point) / mm, linestyle="--")
        _labelled(axes, f"across the face, {units.name('mm')}", f"roll, {units.name('mm')}")
        axes.set_title(title, fontsize=FONT_SIZE + 1)
        axes.label_outer()
    _scale(figure, shaded, panels, f"contact stress, {units.name('MPa')}")
    return figure


def transmission_errors(stage: StageSimulation, name: str, width: float = 170) -> Figure:
    """Over two pitches, each about its own mean."""
    own, figure = stage.meshes[name], new_figure(width, 56)
    curves: dict[str, tuple[Outcome, Any]] = {"Without relief": (own.unrelieved, INK)}
    curves |= {"As drawn": (own.drawn, COLOURS["planet"])} if own.drawn is not own.unrelieved else {}
    curves |= {"Proposed": (own.proposed, COLOURS["carrier"])} if stage.cure else {}
    axes = figure.subplots()
    for title, (outcome, colour) in curves.items():
        errors = 1000 * np.tile(outcome.errors - outcome.errors.mean(), 2)
        axes.plot(np.linspace(0, 2, len(errors)), errors, color=colour, linewidth=1.2, label=title)
    axes.legend(
        fontsize=FONT_SIZE - 1, frameon=False, ncol=3, loc="lower center", bbox_to_anchor=(0.5, 1), columnspacing=1
    )
    _labelled(axes, "pitches turned", "transmission error, µm")
    return figure


def campbell_diagram(stage: StageSimulation, width: float = 170) -> Figure | None:
    """Lines for the harmonics in the heaviest load case's gear, and a dot for each in each case. None at rest."""
    speeds = [abs(operation.case.input_speed or 0.0) for operation in stage.frame.analysis.operations]
    running = [case for case, speed in enumerate(speeds, 1) if speed and stage.mesh_frequencies(case)]
    if not running:
        return None
    figure, fastest, lined = (
        new_figure(width, 80),
        1.5 * max(speeds),
        stage.case if stage.case in running else running[0],
    )
    axes, line = figure.subplots(), fastest * np.geomspace(0.02, 1, 50)
    for mode in stage.modes:
        axes.axhline(
            mode.frequency, color=_MODE_COLOURS.get(mode.kind, COLOURS["ring"]), linewidth=0.7, label=mode.kind
        )
    for first, harmonic in ((first, n) for first in stage.mesh_frequencies(lined) for n in HARMONICS):
        axes.plot(line, harmonic * first * line / speeds[lined - 1], color=INK, linewidth=0.7, label="harmonics 1 to 3")
    dots = [
        (speeds[case - 1], n * first) for case in running for first in stage.mesh_frequencies(case) for n in HARMONICS
    ]
    axes.plot(*zip(*dots, strict=True), "o", color=INK, markersize=3, label="running speed")
    if near := [(speeds[each.case - 1], each.frequency) for each in stage.resonances()]:
        axes.plot(*zip(*near, strict=True), "o", color=ALARM, markersize=5, label="near a mode")
    frequencies = [mode.frequency for mode in stage.modes] + [frequency for _, frequency in dots]
    axes.set(yscale="log", xlim=(0, fastest), ylim=(0.6 * min(frequencies), 1.2 * max(frequencies)))
    lines = dict(zip(*reversed(axes.get_legend_handles_labels()), strict=True))
    columns = 6 if width > 120 else 2
    axes.legend(
        lines.values(),
        lines,
        fontsize=FONT_SIZE - 1,
        frameon=False,
        ncol=columns,
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
    )
    _labelled(axes, "input speed, rpm", "frequency, Hz")
    return figure

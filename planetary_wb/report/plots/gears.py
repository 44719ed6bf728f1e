"""Plots of the gears and their rating."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf, pi
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis import Analysis
from ...gearing.tooth import tooth_of
from ...parameters.kinds import in_words
from ...parts.frame import Frame
from ...parts.loops import Circle
from ...parts.part import COLOURS
from ...parts.section import gear_outlines
from ...rating.geometry_factors import Section
from ...search.stage_size import Sized
from ...stage_result import StageResult
from ...thermal.heat import HeatBalance
from ..table import Units
from .canvas import ALARM, FONT_SIZE, INK, arrow, chart, label, new_figure, paper, region, trace
from .scales import standard_scale

_HIGHEST_SHOWN = 4.0  # times the minimum safety


def gear_set(frame: Frame, units: Units, row: int = 1) -> tuple[Figure, str]:
    """A row of a stage at a standard scale, with its working circles, and the name of that scale."""
    gears, stage = list(gear_outlines(frame, row=row)), frame.stage
    reach = max(float(np.abs(outline).max()) for _, outlines in gears for outline in outlines)
    scale, scale_name = standard_scale(85 / reach)
    size = 2 * reach * scale
    figure, axes = paper(size + 4, size + 14)
    centre = complex(size / 2 + 2, size / 2 + 12)
    for part, outlines in gears:
        region(axes, [centre + scale * outline for outline in outlines], facecolor=(*part.colour, 0.55))
    diameters = {(0j, 2 * planet.orbit) for planet in stage.planets.values()}
    for name, mesh in stage.meshes.items():
        for index, gear in enumerate(stage.pairs[name].gears if stage.kind.row_of(stage.pairs[name]) == row else ()):
            centres = [0j] if gear in stage.kind.centrals else stage.centres(stage.kind.part_of(gear))
            diameters |= {(middle, round(mesh.working_diameter(index), 6)) for middle in centres}
    for middle, diameter in diameters:
        trace(axes, centre + scale * Circle(diameter / 2, middle).points(), linestyle="-.", linewidth=0.3)
    arrow(axes, 2 + 7j, size + 2 + 7j, "<|-|>")
    label(axes, centre.real + 4j, f"Ø {units.text(2 * reach, 'mm')}")
    return figure, scale_name


def safeties(analysis: Analysis, width: float = 170) -> Figure:
    """A bar for each gear, in bending and in pitting. Very long bars are cut short; their figures are not."""
    drive, several = analysis.design.drive, len(analysis.stages) > 1
    gears = [(result, gear) for result in analysis.results for gear in result.stage.gears]
    figure = new_figure(width, 14 + 6.5 * len(gears))
    minimums = {"bending": drive.minimum_bending_safety, "pitting": drive.minimum_pitting_safety}
    for axes, (kind, least) in zip(figure.subplots(1, 2, sharey=True), minimums.items(), strict=True):
        for place, (result, gear) in enumerate(gears):
            modes = result.rating.modes(kind)
            safety = min((mode.safety for _, mode in modes if mode.gear == gear and mode.safety), default=0.0)
            stresses = [mode.stress for _, mode in modes if mode.gear == gear]
            text = f"{safety:.2f}" if safety else "no load" if stresses and not any(stresses) else "not rated"
            length = min(safety, _HIGHEST_SHOWN * least)
            axes.barh(place, length, 0.7, color=COLOURS[gear] if safety >= least else ALARM)
            label(axes, complex(max(length, least) + 0.08 * least, place), text, ha="left")
        axes.axvline(least, color=INK, linewidth=1)
        axes.set_xlim(0, 1.25 * _HIGHEST_SHOWN * least)
        axes.set_ylim(len(gears) - 0.5, -0.5)
        names = [f"{in_words(gear)} {result.number}" if several else in_words(gear) for result, gear in gears]
        axes.set_yticks(range(len(gears)), names)
        chart(axes).set_title(kind.capitalize(), fontsize=FONT_SIZE + 1)
    return figure


def efficiency_by_load(heat: HeatBalance, units: Units, width: float = 170) -> Figure:
    """At the speed of load case 1, up to one and a half times its torque. The dot is that case."""
    figure, shares = new_figure(width, 62), (0.03, 0.06, 0.1, 0.15, 0.22, 0.3, 0.45, 0.6, 0.8, 1.0, 1.25, 1.5)
    axes, operations = figure.subplots(), [heat.at_part_load(0, share).operation for share in shares]
    torques = [(each.case.input_torque or 0.0) / units.size("N·m") for each in operations]
    percents = [100 * (each.efficiency or 0.0) for each in operations]
    axes.plot(torques, percents, color=COLOURS["planet"], marker="o", markevery=[shares.index(1.0)])
    axes.set_xlim(0, None)
    axes.set_ylim(None, 100)
    chart(axes).set(xlabel=f"Input torque, {units.name('N·m')}", ylabel="Efficiency, %")
    return figure


def _tooth(axes: Axes, section: Section, name: str, units: Units) -> None:
    """Drawn with its tip up, whether external or internal."""
    gear, module = section.gear, section.gear.rack.module

    def upright(points: Any) -> Any:
        return (points.imag + 1j * gear.sign * (points.real - gear.root_diameter / 2)) / module

    half = upright(tooth_of(gear).half_outline())
    region(
        axes,
        [np.r_[half[0].real - 0.5j, half, -np.conj(half[::-1]), -half[0].real - 0.5j]],
        facecolor=(*COLOURS[name], 0.45),
    )
    point, apex, load = (complex(upright(each)) for each in (section.point, section.apex, section.load_point))
    across = np.linspace(-1, 1, 31)
    trace(axes, across * point.real + 1j * (apex.imag - (apex.imag - point.imag) * across**2), linestyle="--")
    trace(axes, [point, -point.conjugate()], color=ALARM, linewidth=1.4)
    trace(axes, [load, apex], linewidth=0.3)
    arrow(axes, load + 0.8 * (load - apex) / abs(load - apex), load)
    sizes = f"s {units.text(section.thickness, 'mm')}, h {units.text(section.height, 'mm')}"
    label(axes, -0.8j, sizes, fontsize=FONT_SIZE - 1)
    axes.set(xlim=(-pi / 2 - 0.1, pi / 2 + 0.1), ylim=(-1, half.imag.max() + 0.4), aspect="equal")
    axes.set_axis_off()


def tooth_forms(result: StageResult, units: Units) -> Figure:
    teeth = [
        (gear, result.stage.pairs[name].mate_of(gear), geometry.sections[index], geometry.bending[index].value)
        for name, geometry in result.rating.geometry.items()
        for index, gear in enumerate(result.stage.pairs[name].gears)
    ]
    columns = 3 if len(teeth) == 6 else min(4, len(teeth))  # Each mesh has two, so the rows come out full.
    figure = new_figure(44 * columns, 56 * len(teeth) / columns)
    for axes, (gear, mate, section, factor) in zip(
        figure.subplots(len(teeth) // columns, columns).flat, teeth, strict=True
    ):
        _tooth(axes, section, gear, units)
        axes.set_title(f"{in_words(gear)}\nat the {in_words(mate)}, J {factor:.3f}", fontsize=FONT_SIZE)
    return figure


def trade_off(designs: Sequence[Sized], chosen: int | None = None, width: float = 170) -> Figure:
    """Mass against diameter. Colour shows efficiency, and the size of a dot the least safety."""
    figure = new_figure(width, 0.62 * width)
    axes = chart(figure.subplots())
    places = [each.diameter for each in designs], [each.mass for each in designs]
    least = [min(each.analysis.least_safety(kind) or inf for kind in ("bending", "pitting")) for each in designs]
    efficiencies = [100 * (each.analysis.efficiency or 0) for each in designs]
    dots = axes.scatter(
        *places,
        s=[40 * min(3.0, safety / min(least)) ** 2 for safety in least],
        c=efficiencies,
        edgecolors=INK,
        linewidths=0.4,
    )
    if chosen is not None:
        axes.scatter(places[0][chosen], places[1][chosen], s=260, facecolors="none", edgecolors=ALARM)
    bar = figure.colorbar(dots)
    bar.ax.tick_params(labelsize=FONT_SIZE)
    bar.set_label("efficiency, %", fontsize=FONT_SIZE)
    axes.margins(0.1)
    axes.set_xlabel("outer diameter, mm (larger dot: more safety)", fontsize=FONT_SIZE)
    axes.set_ylabel("mass, kg", fontsize=FONT_SIZE)
    return figure

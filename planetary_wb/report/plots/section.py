"""A gearbox cut along its axis: through a planet above it, and through the screws below."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ...analysis import Analysis
from ...gearing.tooth import Points
from ...parts.gearbox import parts_of
from ...parts.half_section import Slab, assembly_cuts, half_section, slab_edges
from ...units import INCH
from .canvas import INK, new_figure, region, trace

WIDTH, MOST_HEIGHT = 170.0, 190.0  # mm, on the page


def _draw(axes: Axes, slabs: Sequence[Slab], side: int, **style: Any) -> list[Points]:
    """With the input on the left. Gives the corners."""
    boxes = [
        np.array([complex(-z, side * radius) for z, radius in ((low, a), (high, a), (high, b), (low, b))])
        for low, high, spans in slabs
        for a, b in spans
    ]
    if boxes:
        region(axes, boxes, edgecolor="none", **style)
        lines = [[(-end.real, side * end.imag) for end in edge] for edge in slab_edges(slabs)]
        axes.add_collection(LineCollection(lines, colors=INK, linewidths=0.3, zorder=3))
    return boxes


def section_figure(analysis: Analysis) -> Figure:
    figure = new_figure(WIDTH, WIDTH)
    axes, corners = figure.add_subplot(), []
    for part in (part for part in parts_of(analysis) if not part.is_outside):
        for (side, is_cut), with_teeth in product(assembly_cuts(analysis, part).items(), (True, False)):
            slabs = list(half_section(part, is_cut, with_teeth))
            corners += _draw(axes, slabs, side, facecolor=part.colour, alpha=0.45 if with_teeth else 1.0)
    points = np.concatenate(corners)
    left, right, reach = points.real.min() - 2, points.real.max() + 2, abs(points.imag).max() + 2
    trace(axes, [left, right], linestyle=(0, (14, 3, 2, 3)), linewidth=0.3, zorder=4)
    axes.set(xlim=(left, right), ylim=(-reach, reach), aspect="equal")
    axes.set_axis_off()
    scale = min(WIDTH / (right - left), MOST_HEIGHT / (2 * reach)) / INCH
    figure.set_size_inches(scale * (right - left), scale * 2 * reach)
    return figure

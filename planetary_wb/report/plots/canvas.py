"""What all plots and drawings share. Figures are made without pyplot, so they need no display."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from ...gearing.tooth import Points
from ...units import INCH

INK = "#1c2127"
ALARM = "#d0312d"
FONT_SIZE = 8


def new_figure(width: float, height: float, layout: Any = "constrained") -> Figure:
    """Sizes in mm. The paper is always white, so that a dark theme cannot hide the ink."""
    return Figure(figsize=(width / INCH, height / INCH), layout=layout, facecolor="white")


def chart(axes: Axes) -> Axes:
    axes.tick_params(labelsize=FONT_SIZE)
    axes.spines[["top", "right"]].set_visible(False)
    return axes


def paper(width: float, height: float) -> tuple[Figure, Axes]:
    """A figure whose coordinates are millimetres on the page."""
    figure = new_figure(width, height, None)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    return figure, axes


def trace(axes: Axes, points: Any, **style: Any) -> None:
    points = np.asarray(points, dtype=complex)
    axes.plot(points.real, points.imag, **{"color": INK, "linewidth": 0.6, **style})


def region(axes: Axes, outlines: Iterable[Points], **style: Any) -> None:
    """Fill what the outlines bound; a hole runs clockwise."""
    paths = (Path(np.c_[points.real, points.imag][[*range(len(points)), 0]], closed=True) for points in outlines)
    axes.add_artist(PathPatch(Path.make_compound_path(*paths), **{"edgecolor": INK, "linewidth": 0.5, **style}))


def label(axes: Axes, at: complex, text: str, **style: Any) -> None:
    """The text is never read as a formula."""
    usual = {"fontsize": FONT_SIZE, "color": INK, "ha": "center", "va": "center", "parse_math": False}
    axes.text(at.real, at.imag, text, **{**usual, **style})


def arrow(axes: Axes, start: complex, end: complex, kind: str = "-|>", colour: str = INK) -> None:
    shape = {"arrowstyle": kind, "color": colour, "linewidth": 0.5, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 7}
    axes.annotate("", (end.real, end.imag), (start.real, start.imag), arrowprops=shape, annotation_clip=False)


def image_bytes(figure: Figure, kind: str, dpi: float = 110) -> bytes:
    file = io.BytesIO()
    with warnings.catch_warnings(), rc_context({"pdf.fonttype": 42, "hatch.linewidth": 0.3, "savefig.bbox": None}):
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")  # in a user's title
        figure.savefig(file, format=kind, dpi=dpi)
    return file.getvalue()

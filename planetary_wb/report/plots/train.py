"""The lever diagram of a train."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis import Analysis
from ...parameters.members import Arrangement, Shaft, shaft_name
from ...parts.part import COLOURS
from ...train.shifting import levers
from ...train.train import PerMember, Train
from ..language import USERS_OWN
from .canvas import FONT_SIZE, INK, chart, label, new_figure
from .schematic import schematic as schematic

NEAREST_NAMES, NEAREST_SPEEDS = 0.06, 0.15  # of a lever's length, between two labels


def _role(arrangement: Arrangement, shaft: Shaft) -> str:
    roles = {arrangement.input: "input", arrangement.second_input: "second input", arrangement.output: "output"}
    roles |= dict.fromkeys(arrangement.held, "held")
    return next((roles[member] for member in shaft if member in roles), "")


def _spread(texts: list[str], places: list[float], nearest: float) -> list[str]:
    """A text whose place nearly coincides with the next one's goes with that, as a Wolfrom's two rings do."""
    texts = list(texts)
    for index in range(len(places) - 1):
        if places[index + 1] - places[index] < nearest:
            texts[index : index + 2] = "", f"{texts[index]}\n{texts[index + 1]}"
    return texts


def _one_gear(axes: Axes, lever: dict[Shaft, float], motion: PerMember, arrangement: Arrangement) -> None:
    places, speeds = list(lever.values()), [float(motion[shaft[0]]) for shaft in lever]
    axes.vlines(places, 0, speeds, color=INK, linewidth=0.5)
    axes.plot(places, speeds, "o-", color=COLOURS["planet"], linewidth=1.8, markersize=4)
    texts = [f"{speed:.4g} {_role(arrangement, shaft)}".strip() for shaft, speed in zip(lever, speeds, strict=True)]
    for place, speed, text in zip(places, speeds, _spread(texts, places, NEAREST_SPEEDS), strict=True):
        axes.annotate(text, (place, speed), (-4, 7), textcoords="offset points", ha="left", fontsize=FONT_SIZE)


def _all_gears(axes: Axes, lever: dict[Shaft, float], gears: Sequence[tuple[str, PerMember]]) -> None:
    """Gears that leave this lever alike share a line. Its label stands at whichever end has more room."""
    lines: dict[tuple[float, ...], list[str]] = {}
    for name, motion in gears:
        lines.setdefault(tuple(float(motion[shaft[0]]) for shaft in lever), []).append(name)
    ends: dict[tuple[int, float], list[str]] = {}
    for speeds, names in lines.items():
        axes.plot(list(lever.values()), speeds, "o-", linewidth=1.1, markersize=3)
        crowds = [sum(abs(other[end] - speeds[end]) < 0.12 for other in lines) for end in (0, -1)]
        ends.setdefault((0, speeds[0]) if crowds[0] <= crowds[1] else (1, speeds[-1]), []).extend(names)
    for place in lever.values():
        axes.axvline(place, color=INK, linewidth=0.3)
    for (end, speed), names in ends.items():
        at, align = complex(1.03 if end else -0.03, speed), "left" if end else "right"
        label(
            axes,
            at,
            ",".join(names),
            ha=align,
            fontsize=FONT_SIZE - 1,
            gid=USERS_OWN,
            bbox={"color": "white", "pad": 0.5},
        )


def lever_diagram(
    train: Train, motion: PerMember, width: float = 170, gears: Sequence[tuple[str, PerMember]] = ()
) -> Figure:
    """Each shaft's speed over its place on the lever. With `gears`, each has a line that bears its label."""
    found, arrangement = levers(train), train.arrangement
    columns = min(len(found), max(1, int(width // (80 if gears else 55))))
    rows = -(-len(found) // columns)
    figure = new_figure(min(width, 110 * columns), 62 * rows)
    for number, lever in enumerate(found, 1):
        axes, places = chart(figure.add_subplot(rows, columns, number)), list(lever.values())
        axes.axhline(0, color=INK, linewidth=2)
        if gears:
            _all_gears(axes, lever, gears)
        else:
            _one_gear(axes, lever, motion, arrangement)
        names = [shaft_name(shaft).replace("+", "\n+") for shaft in lever]
        axes.set_xticks(places, _spread(names, places, NEAREST_NAMES), rotation=45, ha="right")
        axes.margins(y=0.1 if gears else 0.35)
        axes.set_xlim(-0.3 if gears else -0.1, 1.3)
        axes.set_ylabel("speed / input speed", fontsize=FONT_SIZE)
    return figure


def train_figures(analysis: Analysis, width: float = 170) -> tuple[Figure, Figure]:
    """The schematic and the lever diagram, with all gears of a multi-speed box."""
    design, train, motions = analysis.design, analysis.train, [each.motion for each in analysis.operations]
    gears = list(zip((each.label for each in analysis.shifts), motions, strict=True)) if design.is_multi_speed else []
    return schematic(train, width, design.arrangements), lever_diagram(train, motions[0], width, gears)

"""The schematic of a train, above its axis.

Each coupling has a path of its own. Two may cross, and meet only at a dot, but never run along each other.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...parameters.kinds import Kind
from ...parameters.members import Arrangement, Member, Shaft
from ...parts.part import COLOURS
from ...train.train import Train
from .canvas import INK, label, new_figure, trace

# In the schematic's own units.
_PITCH = 7.0  # between stages
_ROW = 0.5  # from a stage's middle to each of two rows
_BAR = 0.32  # half the length of the bar that stands for teeth
_PIN = 1.0  # half the length of a planet's pin
_RISERS = 1.5, 2.5  # from a stage's middle: where couplings may turn upward
_GEAR_HEIGHTS = {"sun": 0.7, "second_sun": 1.3, "ring": 5.0, "second_ring": 5.6}
_FIRST_LANE, _LANE = 6.3, 0.35
_SHAFT_COLOURS = ("#8e44ad", "#d35400", "#00838f", "#6d4c41", "#c2185b", "#3949ab")
_LEAST_SCALE = 7  # mm to a unit of height; a long train is squeezed along its axis only
LEFT, RIGHT = -1, 1


class Wire(NamedTuple):
    """From one member's terminal to another's."""

    ends: tuple[Member, Member]
    points: list[complex]
    is_clutch: bool


def _pin_heights(kind: Kind) -> dict[str, float]:
    return dict(zip(kind.planets, (3.0,) if len(kind.planets) == 1 else (2.4, 3.6), strict=True))


def _columns(kind: Kind, stage: int, gear: str) -> list[float]:
    return [_PITCH * stage + _ROW * (2 * row - 1 - len(kind.rows)) for row in kind.places[gear].rows]


def _terminal(train: Train, member: Member, side: int) -> complex:
    kind = train.kind(member.stage)
    if member.kind == "carrier":
        return complex(_PITCH * member.stage + side * _PIN, _pin_heights(kind)[kind.planets[-1]])
    columns = _columns(kind, member.stage, member.kind)
    return complex(columns[0 if side == LEFT else -1], _GEAR_HEIGHTS[member.kind])


def _couplings(arrangements: Sequence[Arrangement]) -> dict[tuple[Member, Member], bool]:
    """Each with its earlier stage first, and whether it is a clutch."""
    joints = {pair: False for shaft in arrangements[0].shafts for pair in pairwise(shaft)}
    return joints | {(min(pair), max(pair)): True for each in arrangements for pair in each.clutched}


def _sides(one: Member, other: Member) -> tuple[int, int]:
    return (RIGHT, RIGHT) if one.stage == other.stage else (RIGHT, LEFT)


def wires(train: Train, arrangements: Sequence[Arrangement]) -> Iterator[Wire]:
    """Neighbours are joined by a straight line across their gap, and others over the top, each in its own lane."""
    couplings, lane = _couplings(arrangements), _FIRST_LANE
    rising = [pair for pair in couplings if pair[1].stage != pair[0].stage + 1]
    risers = Counter(place for pair in rising for place in {*zip((m.stage for m in pair), _sides(*pair), strict=True)})
    used: Counter[tuple[int, int]] = Counter()

    def riser(stage: int, side: int) -> float:
        used[stage, side] += 1
        share = used[stage, side] / (risers[stage, side] + 1)
        return _PITCH * stage + side * (_RISERS[0] + share * (_RISERS[1] - _RISERS[0]))

    for (one, other), is_clutch in couplings.items():
        start, end = (_terminal(train, *each) for each in zip((one, other), _sides(one, other), strict=True))
        between: list[complex] = []
        if other.stage == one.stage + 1:
            first, last = _PITCH * one.stage + _RISERS[1], _PITCH * other.stage - _RISERS[1]
        elif other.stage == one.stage:
            first = last = riser(one.stage, RIGHT)
        else:
            first, last = riser(one.stage, RIGHT), riser(other.stage, LEFT)
            between, lane = [complex(first, lane), complex(last, lane)], lane + _LANE
        yield Wire((one, other), [start, complex(first, start.imag), *between, complex(last, end.imag), end], is_clutch)


def _stage(axes: Axes, train: Train, number: int) -> None:
    """Each gear is a web with a bar for its teeth; the carrier is the pin through the planets."""
    kind, teeth, middle = train.kind(number), train.teeth_of(number), _PITCH * number
    pins = _pin_heights(kind)

    def span(planet: str) -> tuple[float, float]:
        part = kind.part_of(planet)
        half = (1.0 if len(pins) == 1 else 0.6) * min(1.3, max(0.65, (teeth[planet] / teeth[part]) ** 2))
        return pins[part] - half, pins[part] + half

    for gear, place in kind.places.items():
        if place.role == "planet":
            bars = [span(gear)[0] + 0.07, span(gear)[1] - 0.07]
            web = bars
        else:
            low, high = span(kind.pairs_of(gear)[0].mate_of(gear))
            bars = [high + 0.07 if place.role == "ring" else low - 0.07]
            web = [_GEAR_HEIGHTS[gear], *bars]
        columns, style = _columns(kind, number, gear), {"color": COLOURS[kind.part_of(gear)], "linewidth": 2.2}
        trace(axes, [complex(columns[-1], height) for height in web], **style)
        for height in bars:
            trace(axes, [complex(columns[0] - _BAR, height), complex(columns[-1] + _BAR, height)], **style)
        side = LEFT if len(kind.rows) > 1 and place.rows == (1,) else RIGHT
        height = bars[0] + 0.27 if place.role != "sun" else bars[0] - 0.27
        at = complex(columns[-1] + side * 0.12, height)
        label(axes, at, str(teeth[gear]), ha="right" if side == LEFT else "left", fontsize=6.5)
    carrier = {"color": COLOURS["carrier"], "linewidth": 3}
    for height in pins.values():
        trace(axes, [complex(middle - _PIN, height), complex(middle + _PIN, height)], **carrier)
    trace(axes, [complex(middle + _PIN, height) for height in pins.values()], **carrier)
    label(axes, complex(middle, -0.45), f"stage {number}")


def _roles(arrangements: Sequence[Arrangement]) -> dict[Shaft, list[str]]:
    first = arrangements[0]
    roles: dict[Shaft, list[str]] = {first.shaft_of(first.output): ["output"]}
    for each in arrangements:
        named = [(each.input, "input"), *([(each.second_input, "second input")] if each.second_input else [])]
        named += [(m, "held" if all(case.is_held(m) for case in arrangements) else "brake") for m in each.held]
        for member, role in named:
            roles.setdefault(first.shaft_of(member), []).append(role)
    return {shaft: list(dict.fromkeys(each)) for shaft, each in roles.items()}


def _port(axes: Axes, train: Train, shaft: Shaft, roles: list[str], taken: set[tuple[Member, int]]) -> None:
    """On a side of one of the shaft's members that no coupling leaves by, if there is one."""
    places = [(member, side) for member in shaft for side in (LEFT, RIGHT)]
    if "output" in roles or shaft[0].kind.startswith("second"):
        places.reverse()
    member, side = next((place for place in places if place not in taken), places[0])
    start = _terminal(train, member, side)
    end = complex(_PITCH * member.stage + side * _RISERS[0], start.imag)
    marker = "s" if roles[-1] in ("held", "brake") else ">" if ("output" in roles) == (side == RIGHT) else "<"
    trace(axes, [start, end], linewidth=1.3, marker=marker, markersize=5, markevery=[1])
    behind = {"facecolor": "white", "edgecolor": "none", "pad": 0.3, "alpha": 0.85}
    at, align = end + 0.2j - 0.5 * side, "left" if side == RIGHT else "right"
    label(axes, at, "\n".join(roles), va="bottom", ha=align, fontweight="bold", fontsize=7, bbox=behind)


def schematic(train: Train, width: float = 170, arrangements: Sequence[Arrangement] = ()) -> Figure:
    """`arrangements` are those of all gears of a multi-speed box. Its clutches are dashed."""
    arrangements = arrangements or [train.arrangement]
    found, joined = list(wires(train, arrangements)), [shaft for shaft in train.arrangement.shafts if len(shaft) > 1]
    left, right = _PITCH - 4.5, _PITCH * len(train.teeth) + 4.5
    top = max([_FIRST_LANE, *(point.imag + 0.3 for wire in found for point in wire.points)])
    scale = min(10, width / (right - left))
    figure = new_figure(scale * (right - left), max(scale, _LEAST_SCALE) * (top + 1) + 2)
    axes = figure.subplots()
    trace(axes, [left, right], linestyle="-.", linewidth=0.4)
    for number in train.stages:
        _stage(axes, train, number)
    for wire in found:
        if wire.is_clutch:
            style = {"color": INK, "linestyle": "--", "linewidth": 0.9, "zorder": 1}
        else:
            number = joined.index(train.arrangement.shaft_of(wire.ends[0]))
            style = {"color": _SHAFT_COLOURS[number % len(_SHAFT_COLOURS)], "linewidth": 1.3}
        trace(axes, wire.points, marker="o", markersize=3, markevery=[0, -1], **style)
    taken = {place for wire in found for place in zip(wire.ends, _sides(*wire.ends), strict=True)}
    for shaft, roles in _roles(arrangements).items():
        _port(axes, train, shaft, roles, taken)
    axes.set(xlim=(left, right), ylim=(-0.8, top))
    axes.set_axis_off()
    return figure

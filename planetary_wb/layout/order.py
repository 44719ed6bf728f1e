"""An order in which the pieces come apart, each straight along the axis. They go together in the reverse of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

from .pieces import TINY, Band, Piece

SIDEWAYS = 0


class Step(NamedTuple):
    """A piece comes off towards one side, with those `along` with it. They then come off it, their `host`."""

    piece: Piece
    way: int
    host: Piece | None = None
    along: tuple[Piece, ...] = ()


def _bands(pieces: Sequence[Piece]) -> list[Band]:
    return [each for piece in pieces for own in (piece, *piece.riders) for each in own.bands]


def _is_in_the_way(moving: Sequence[Band], still: Sequence[Band], way: int) -> bool:
    if way == SIDEWAYS:
        return any(b.outer > a.inner + TINY and b.low < a.high and a.low < b.high for a in moving for b in still)
    rear = min((-own.end(-way) for own in moving), default=inf)
    return any(
        own.spans(other.inner, other.outer)
        and other.end(way) > -own.end(-way) + TINY
        and not set(own.tags).intersection(other.tags)
        for other in still
        if other.end(way) > rear + TINY
        for own in moving
    )


def _obstacles(piece: Piece, way: int, others: Sequence[Piece]) -> list[Band]:
    """A screw's head or a nut may be sunk in what it holds, so of that only the metal beyond it counts."""
    sunk_in = {held.whole for held in piece.holds} if piece.copies else set()
    still = _bands([other for other in others if other not in sunk_in])
    for each in () if piece.is_sprung else _bands([other for other in others if other in sunk_in]):
        still += [each] if each.is_solid and -each.end(-way) >= piece.end(way) - TINY else []
    return still


def room_behind(screws: Piece, pieces: Sequence[Piece]) -> float:
    """The clear distance behind their heads, in mm."""
    way, others = screws.way or 1, [other for other in pieces if other is not screws]
    in_line = (each for each in _obstacles(screws, way, others) if _is_in_the_way(screws.bands, [each], way))
    return min((-each.end(-way) - screws.end(way) for each in in_line), default=inf)


def _can_leave(unit: Sequence[Piece], way: int, left: Sequence[Piece]) -> bool:
    piece, others = unit[0], [other for other in left if other not in unit]
    if any(held.whole in unit for other in others for held in other.holds):
        return False
    if piece.key_room < inf:
        return room_behind(piece, others) >= piece.key_room - TINY
    return not _is_in_the_way(_bands(unit), _obstacles(piece, way, others), way)


def _steps(
    left: list[Piece], units: Sequence[Sequence[Piece]], first: int, host: Piece | None, ranks: Mapping[Piece, int]
) -> list[Step]:
    """Takes from `left` all that can come off. A unit goes whole if it ever can, since a bench is the better place."""
    steps: list[Step] = []
    ends = {(piece, way): piece.end(way) for piece in left for way in (first, -first)}
    while any(piece is not host for piece in left):
        whole = [unit for unit in units if all(piece in left for piece in unit)]
        bound = {piece for unit in whole for piece in unit}
        tries: list[tuple[Sequence[Piece], int]] = [([piece], SIDEWAYS) for piece in left if piece.way == SIDEWAYS]
        for group in ([*whole, *([p] for p in left if p not in bound)], [[p] for p in left if p in bound]):
            for way in (first, -first):
                movable = (unit for unit in group if unit[0].way in (None, way) and unit[0] is not host)
                tries += [(unit, way) for unit in sorted(movable, key=lambda unit: -ends[unit[0], way])]
        tries.sort(key=lambda each: ranks.get(each[0][0], 0))
        if not (found := next((each for each in tries if _can_leave(*each, left)), None)):
            break
        (piece, *others), way = found
        rest = [piece, *others]
        left[:] = [each for each in left if each not in rest]
        along = (*others, *(rider for each in rest for rider in each.riders))
        steps += [Step(piece, way, host, along), *_steps(rest, (), first, piece, {})]
        steps += [Step(rider, rider.way or SIDEWAYS, piece) for rider in piece.riders]
        left += [each for each in rest if each is not piece]  # Any that would not come off it on the bench.
        if len(rest) > 1:
            break
    return steps


def take_apart(
    pieces: Sequence[Piece], units: Sequence[Sequence[Piece]], first: int, base: Piece | None, motor: Piece | None
) -> tuple[list[Step], list[Piece]]:
    """The steps, and the pieces that lock each other in, if any. What can leave towards the side `first` goes first.

    Each of the `units` is put together on a bench if it can be, on the first of its pieces. The `motor` and its
    screws go first, and the `base` last, if they can.
    """
    riders = {rider for piece in pieces for rider in piece.riders}
    left = [piece for piece in (*pieces, motor) if piece and piece not in riders and not piece.is_outside]
    ranks = {piece: -1 for piece in left if piece is motor or motor in piece.holds} | ({base: 1} if base else {})
    return _steps(left, units, first, None, ranks), left

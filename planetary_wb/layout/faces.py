"""Which faces of two pieces look at each other along the axis, with nothing between them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from .pieces import TINY, Band, Piece


@dataclass
class Facing:
    lower: Piece
    upper: Piece
    inner: float
    outer: float
    bands: tuple[Band, Band]  # the lower piece's and the upper's

    @property
    def low(self) -> float:
        return self.bands[0].high

    @property
    def high(self) -> float:
        return self.bands[1].low

    @property
    def gap(self) -> float:
        return round(self.high - self.low, 6)


def facings(pieces: Sequence[Piece], bearing: Collection[Piece]) -> list[Facing]:
    """Between those pieces whose faces may bear. Each radius is looked along in turn, from below."""
    bands = sorted(((each, piece) for piece in pieces for each in piece.bands), key=lambda item: item[0].low)
    radii = sorted({radius for each, _ in bands for radius in (each.inner, each.outer, *each.face)})
    found: list[Facing] = []
    growing: dict[tuple[Piece, Piece, float, float], Facing] = {}
    for inner, outer in pairwise(radii):
        middle, top = (inner + outer) / 2, None
        for each, piece in (item for item in bands if item[0].inner < middle < item[0].outer):
            if top and piece is not top[1] and each.low > top[0].high - TINY:
                pair = top, (each, piece)
                is_plain = all(b.face[0] < middle < b.face[1] and (b.is_solid or p.is_drawn_apart) for b, p in pair)
                if is_plain and piece in bearing and top[1] in bearing:
                    key = top[1], piece, top[0].high, each.low
                    if key not in growing or growing[key].outer != inner:
                        growing[key] = Facing(top[1], piece, inner, outer, (top[0], each))
                        found.append(growing[key])
                    growing[key].outer = outer
            if not top or each.high > top[0].high:
                top = each, piece
    return found

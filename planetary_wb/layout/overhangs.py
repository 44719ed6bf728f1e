"""Whether a piece can be printed without supports, standing on one of its ends."""

from __future__ import annotations

from itertools import pairwise

from ..train.routes import ABOVE, BELOW
from .pieces import TINY, Piece, Prism

LEDGE = 1.0  # mm, by which a layer may stand out from the one under it
BRIDGE = 30.0  # mm, across which the roof of a pocket may be drawn


def _widest_ledge(piece: Piece, bed: int) -> float:
    """Of the faces that look at the bed and do not lie on it. The roof of a small pocket on the axis is a bridge."""
    bands = [each for each in piece.bands if each.is_solid]
    floor, widths = max(each.end(bed) for each in bands), dict[float, float]()
    for inner, outer in pairwise(sorted({radius for each in bands for radius in (each.inner, each.outer)})):
        column = [each for each in bands if each.inner < (inner + outer) / 2 < each.outer]
        for each in column if outer > BRIDGE / 2 or not column or min(b.inner for b in column) else ():
            depth = each.end(bed)
            is_borne = any(-other.end(-bed) - TINY < depth < other.end(bed) - TINY for other in column)
            if depth < floor - TINY and not is_borne and each is next(b for b in column if b.end(bed) == depth):
                widths[depth] = widths.get(depth, 0.0) + outer - inner
    return max(widths.values(), default=0.0)


def _overhangs(piece: Piece, prism: Prism, bed: int) -> bool:
    """A post that points at the bed does. So does a pocket that opens to it, if it is too wide to bridge."""
    ends, floor = sorted((bed * prism.one, bed * prism.other)), piece.end(bed)
    if not prism.is_hole:
        return ends[1] > floor + TINY
    is_through = any(abs(ends[0] + each.end(-bed)) < TINY for each in piece.bands)
    return 2 * prism.reach > BRIDGE and not is_through and ends[1] > floor - TINY


def bed_side(piece: Piece) -> int | None:
    """The end on which it stands to be printed; None if it needs supports either way."""

    def prints(bed: int) -> bool:
        return _widest_ledge(piece, bed) <= LEDGE + TINY and not any(_overhangs(piece, p, bed) for p in piece.prisms)

    return next(filter(prints, (BELOW, ABOVE)), None)

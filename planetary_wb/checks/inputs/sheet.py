"""What became of the cells of the sheet that were not plainly a parameter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...parameters.entries.entry import Remark
from ..check import Check, Status

MOST_LISTED = 60
MOST_CURES, MOST_CELLS_TO_A_CURE = 6, 2  # A cure is never cut, so it must stay short.
FOR_UNUSED_CELLS = "correct or empty the unused cells"


def _first(items: Sequence[str], most: int) -> list[str]:
    more = [f"and {len(items) - most} more"] if len(items) > most else []
    return [*items[:most], *more]


def _listed(remarks: Sequence[Remark]) -> str:
    text = "; ".join(_first([remark.finding for remark in remarks], MOST_LISTED))
    return text[:1].upper() + text[1:] if text.startswith(("row", "cell", "the", "worksheet")) else text


def _advice(doubts: Sequence[Remark]) -> str:
    """Each doubt's own. If they differ, each is led by its cells."""
    cells: dict[str, list[str]] = {}
    for doubt in doubts:
        cells.setdefault(doubt.advice or FOR_UNUSED_CELLS, []).append(doubt.label.removesuffix(":"))
    if len(cells) == 1:
        return next(iter(cells))
    cures = [f"{', '.join(_first(labels, MOST_CELLS_TO_A_CURE))}: {advice}" for advice, labels in cells.items()]
    return "; ".join(_first(cures, MOST_CURES))


def sheet_check(remarks: Sequence[Remark]) -> Iterator[Check]:
    """Cells that are unused or in doubt warn. How the others were read is only said."""
    if doubts := [remark for remark in remarks if remark.doubt]:
        yield Check("sheet", Status.WARN, _listed(doubts), _advice(doubts))
    if readings := [remark for remark in remarks if not remark.doubt]:
        yield Check("reading", Status.PASS, _listed(readings))

"""What became of the cells of the sheet that were not plainly a parameter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...parameters.entries.entry import Remark
from ..check import Check, Status

MOST_LISTED = 60


def _listed(remarks: Sequence[Remark]) -> str:
    more = [f"and {len(remarks) - MOST_LISTED} more"] if len(remarks) > MOST_LISTED else []
    text = "; ".join([*map(str, remarks[:MOST_LISTED]), *more])
    return text[:1].upper() + text[1:] if text.startswith(("row", "cell", "the", "worksheet")) else text


def sheet_check(remarks: Sequence[Remark]) -> Iterator[Check]:
    """Cells that may have been meant to count warn. How the others were read is only said."""
    if doubts := [remark for remark in remarks if remark.doubt]:
        yield Check("sheet", Status.WARN, _listed(doubts), "correct or empty these cells, or start their row with #")
    if readings := [remark for remark in remarks if not remark.doubt]:
        yield Check("reading", Status.PASS, _listed(readings))

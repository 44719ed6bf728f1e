"""The results sheet. It is a second sheet, as results in the parameter sheet would depend on themselves.

Figures are written as text: FreeCAD would show a number to two decimals, and a shift of 0.0981 as 0.10.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..analysis import Analysis
from ..checks.check import Status
from ..parameters.entries.grid import Place
from ..parameters.errors import DesignError
from ..report.contents import all_tables, language_of, verdict_in_words
from ..report.markup import STATUS_COLOURS
from ..report.table import Row, shown
from .cells import cells_of, put
from .sheet import heading

_WIDTHS = {"A": 250, "B": 200, "C": 110, "D": 110, "E": 120, "F": 110, "G": 70, "H": 900}


def _lines(outcome: Analysis | DesignError) -> Iterator[tuple[Row, bool]]:
    """Each row, and whether it is a heading."""
    if isinstance(outcome, DesignError):
        yield ("Out of date: the parameter sheet cannot be used",), True
        yield from (((str(fault),), False) for fault in outcome.faults)
        return
    say = language_of(outcome)
    yield (say(verdict_in_words(outcome)),), True
    yield (say("Every recompute rewrites this sheet. Formulas should read the gearbox's properties instead."),), False
    for table in map(say.table, all_tables(outcome)):
        yield from (((), False), ((table.title,), True))
        yield from [(table.header, True)] * bool(table.header)
        yield from ((row, False) for row in table.rows)
        yield from [((table.note,), False)] * bool(table.note)


def _style(sheet: Any, number: int, row: Row, is_heading: bool) -> None:
    if is_heading:
        heading(sheet, number, (), "H")
    elif row and isinstance(row[0], Status):
        sheet.setBackground(f"A{number}", tuple(level / 255 for level in bytes.fromhex(STATUS_COLOURS[row[0]][1:])))
        sheet.setForeground(f"A{number}", (1.0, 1.0, 1.0))
    if 0 < len(row) < len(_WIDTHS) and len(shown(row[-1])) > 14:  # A long last cell takes the rest of its row.
        sheet.mergeCells(f"{Place(number, len(row) - 1)}:H{number}")


def write_results(sheet: Any, outcome: Analysis | DesignError) -> None:
    """While the rows keep their labels, only the figures that changed are written."""
    lines = list(_lines(outcome))
    say = language_of(outcome) if isinstance(outcome, Analysis) else str
    wanted = {
        Place(n, at): text
        for n, (row, _) in enumerate(lines, 1)
        for at, cell in enumerate(row)
        if (text := say(cell.value) if isinstance(cell, Status) else shown(cell))
    }
    present = {place: cell.text for place, cell in cells_of(sheet).items() if cell.text}
    changed = [place for place in wanted if present.get(place) != wanted[place]]
    if present.keys() != wanted.keys() or any(place.column == 0 for place in changed):
        sheet.clearAll()
        changed = list(wanted)
        for number, line in enumerate(lines, 1):
            _style(sheet, number, *line)
        for column, width in _WIDTHS.items():
            sheet.setColumnWidth(column, width)
    for place in changed:
        put(sheet, place, wanted[place])
    sheet.recompute()
    sheet.purgeTouched()
    for user in sheet.InList if changed else ():
        if sheet not in getattr(user, "Group", ()):
            user.touch()  # It was recomputed before these figures were written.

"""Tables as HTML, simple enough for a browser and for Qt's labels alike. All text is escaped here."""

from __future__ import annotations

from html import escape
from itertools import repeat

from ..checks.check import Status
from .language import Language, language
from .table import Cell, Number, Table, shown

#: Mid-tones, which carry white text and read on both light and dark backgrounds.
STATUS_COLOURS = {Status.PASS: "#2e8540", Status.WARN: "#b26a00", Status.FAIL: "#d0312d", Status.SKIPPED: "#767676"}


def _cell(cell: Cell, numeric: bool, say: Language) -> str:
    if isinstance(cell, Status):
        style = f"color:white;background:{STATUS_COLOURS[cell]}"
        return f'<td class="status" align="center" style="{style}">{say(cell.value)}</td>'
    text = shown(cell)
    return f'<td align="{"right" if numeric else "left"}"{" nowrap" * (len(text) < 14)}>{escape(text)}</td>'


def table_html(table: Table, say: Language | None = None) -> str:
    if not table.rows:
        return ""
    say = say or language("English")
    table = say.table(table)
    columns = zip(*table.rows, strict=True)
    numeric = [bool(table.header) and any(isinstance(cell, Number) for cell in column) for column in columns]
    titles = zip(table.header, numeric, strict=False)
    head = "".join(f'<th align="{"right" if right else "left"}">{escape(title)}</th>' for title, right in titles)
    body = "".join(f"<tr>{''.join(map(_cell, row, numeric, repeat(say)))}</tr>\n" for row in table.rows)
    head = f"<thead><tr>{head}</tr></thead>" * bool(head)
    note = f'<p class="note">{escape(table.note)}</p>' * bool(table.note)
    title = f"<h3>{escape(table.title)}</h3>" * bool(table.title)
    return f'<section>{title}\n<table cellpadding="3">{head}\n{body}</table>{note}</section>\n'

"""The cells of a CSV or TSV file, in whatever encoding and with whatever separator it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re

from ...files import without_text_mark
from ...parameters.entries.grid import Grid, Place
from ...parameters.entries.meanings import is_name, meaning_of

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data.count(0) > len(data) / 4:
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:  # The signs used in units (° · µ) are the same in the Windows code pages.
        return data.decode("cp1252", errors="replace")


def _split(text: str, separator: str) -> list[list[str]]:
    return list(csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True))


def _names_found(rows: list[list[str]]) -> int:
    return sum(meaning_of(cell) is not None for cells in rows if len(cells) > 1 for cell in cells[:40])


def read_delimited(data: bytes) -> tuple[Grid, str]:
    """The cells, and the separator that was found between them. Raises ValueError or csv.Error."""
    text = re.sub("[\ufeff\u200b\x1a]", "", _decoded(data))
    if "\0" in text:
        raise ValueError("it is a binary file (save an .xls as .xlsx, .ods or CSV)")
    text = re.sub(r"\Asep=.(?=[\r\n])", "", text)  # Excel's note of the separator
    separator = max(";\t,|=", key=lambda mark: _names_found(_split(text[:20_000], mark)))
    grid = Grid()
    for number, cells in enumerate(_split(text, separator), 1):
        for column, cell in enumerate(cells):
            if any(separator in line and is_name(line.split(separator)[0]) for line in cell.splitlines()[1:]):
                raise ValueError(f"a quote opened in row {number} runs on over the rows below it")
            grid.fill(Place(number, column), without_text_mark(cell))
    return grid, separator

"""Sheet files as people save them, turned into entries and a Design."""

from __future__ import annotations

import csv
import io
import os
import re
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from ..parameters.design import Design, make_design
from ..parameters.entries.entry import Entry, Remark
from ..parameters.entries.grid import Grid, Place
from ..parameters.entries.meanings import meaning_of, misspelt
from ..parameters.errors import DesignError, Fault, quoted
from ..parameters.names import recognise
from ..parameters.spec import written
from ..parameters.table import SECTIONS
from .formats.delimited import read_delimited
from .formats.ods import read_ods
from .formats.xlsx import read_xlsx
from .tables.headings import Slot
from .tables.slots import lay_bare, layout_remarks
from .tables.texts import is_number, is_prose, is_run_together, looks_like_data, stray_remark

MAX_FILE_SIZE = 2_000_000  # bytes
MAX_ROWS = 2000  # that hold anything

Source = str | os.PathLike[str] | Mapping[str, object] | Design
Found = list[Entry | Remark]

_FREECAD_EXPORT = Remark(
    "The file",
    "looks like FreeCAD's own export, which drops any unit typed into a value's cell and keeps six digits; "
    "the workbench's Export sheet keeps both",
)


def read_design(source: Source) -> Design:
    """The design in a CSV, TSV, xlsx or ods file, or in a dict of parameter names and values.

    Raises DesignError, which names each faulty row and says what is allowed there.
    """
    if isinstance(source, Design):
        return source
    if isinstance(source, Mapping):
        return make_design(Entry(str(name), content) for name, content in source.items())
    return make_design(read_entries(Path(source)))


def read_entries(path: Path) -> Found:
    def refusal(problem: str) -> DesignError:
        return DesignError(Fault("", str(path), problem))

    try:
        with path.open("rb") as file:
            grids, separator = _grids(file.read(MAX_FILE_SIZE + 1))
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror}") from None
    except (ValueError, csv.Error) as error:
        raise refusal(f"is not a CSV, TSV, xlsx or ods sheet: {error}") from None
    rows = {name: len({place.row for place in grid.cells}) for name, grid in grids.items()}
    if min(rows.values()) > MAX_ROWS:
        raise refusal(f"has {min(rows.values())} rows; allowed: at most {MAX_ROWS}")
    sheets = {name: list(_found_in(grid, separator)) if rows[name] <= MAX_ROWS else [] for name, grid in grids.items()}
    designs = _likeliest(sheets)
    if len(designs) > 1:
        raise refusal(f"worksheets {', '.join(map(quoted, designs))} each hold a design; keep one")
    if not designs:
        raise refusal("has no parameters; expected rows such as module,2.5,mm")
    others = (name for name in sheets if name != designs[0] and grids[name].cells)
    return [*sheets[designs[0]], *(_worksheet_remark(name, sheets[name]) for name in others)]


def _grids(data: bytes) -> tuple[dict[str, Grid], str]:
    """The cells of each worksheet and, of a text file, the separator between them."""
    if len(data) > MAX_FILE_SIZE:
        raise ValueError(f"it is larger than the {MAX_FILE_SIZE // 10**6} MB allowed")
    if not data.startswith(b"PK"):
        grid, separator = read_delimited(data)
        return {"": grid}, separator
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            grids = read_ods(book) if "content.xml" in book.namelist() else read_xlsx(book)
    except Exception as error:  # zip, zlib and XML each fail in their own ways on a damaged file
        raise ValueError(str(error)) from None
    if not grids:
        raise ValueError("it has no worksheet")
    return grids, ""


def _parameters(found: Found) -> list[Entry]:
    """The entries with a known name, or nearly one, and something that can be its value."""
    named = (item for item in found if isinstance(item, Entry) and (meaning_of(item.name) or misspelt(item.name)))
    return [entry for entry in named if looks_like_data(written(entry.content))]


def _likeliest(sheets: Mapping[str, Found]) -> list[str]:
    """The worksheets with tooth counts, by our own names if any has those; else the one with most parameters."""

    def with_teeth(own_names: bool) -> list[str]:
        def counts_teeth(entry: Entry) -> bool:
            keys = (recognise(entry.name) or "",) if own_names else (meaning_of(entry.name) or ((),))[0]
            return any(key.endswith("teeth") for key in keys) and is_number(written(entry.content))

        return [name for name, found in sheets.items() if sum(map(counts_teeth, _parameters(found))) > 1]

    named = [name for name, found in sheets.items() if any(isinstance(e, Entry) and meaning_of(e.name) for e in found)]
    return with_teeth(True) or with_teeth(False) or sorted(named, key=lambda name: len(_parameters(sheets[name])))[-1:]


def _worksheet_remark(name: str, found: Found) -> Remark:
    label, held = f"worksheet {quoted(name)}", [entry.label for entry in _parameters(found)]
    if not held:
        return Remark(label, "holds no parameters and is not read")
    text = f"is not read, though it holds {', '.join(held)}"
    return Remark(label, text, True, "its cells", advice="move what should count to the design's worksheet")


def _cell(place: Place) -> str:
    return f"row {place.row}, column {place.letters}"


def _slot_items(slot: Slot, grid: Grid, decimal_comma: bool, separator: str) -> Iterator[Entry | Remark]:
    """Above the table proper stands the title block. A row there is refused only if it looks like data."""
    entry, content = slot.entry, grid.cells.get(slot.place, "")
    where = f"row {slot.place.row}" if slot.is_plain else _cell(slot.place)
    is_known = meaning_of(entry.name) or misspelt(entry.name) or is_run_together(entry.name)
    is_remark = slot.is_leading and (content == "1" or not looks_like_data(written(content)))
    if is_remark and not is_known:
        places = sorted(place for place in (*slot.cells, slot.place) if place in grid.cells)
        yield from (stray_remark(_cell(place), written(grid.cells[place]).strip()) for place in places)
        return
    is_worded = slot.is_plain and entry.name != "" and "_" not in entry.name and is_prose(written(content))
    is_descriptive = is_worded and not is_known  # as Lubrication, Oil bath
    entry = replace(
        entry,
        content=entry.name if is_run_together(entry.name) and content == "" else content,
        where=where,
        decimal_comma=decimal_comma,
        is_comma_separated=separator == ",",
        optional=entry.optional or is_descriptive or (is_remark and not recognise(entry.name)),
    )
    yield entry
    if slot.doubt:
        yield slot.doubt.about(entry.label)


def _found_in(grid: Grid, separator: str) -> Iterator[Entry | Remark]:
    texts = {place: written(content).strip() for place, content in grid.cells.items()}
    layout = lay_bare(texts, grid.merged)
    values = [texts.get(slot.place, "") for slot in layout.slots]
    commas, points = (any(re.match(rf"-?\d*[{m}](\d\d?|\d{{4,}})(?!\d)", text) for text in values) for m in ",.")
    for slot in layout.slots:
        yield from _slot_items(slot, grid, commas or (separator == ";" and not points), separator)
    yield from (stray_remark(_cell(place), texts[place]) for place in sorted(layout.strays))
    yield from layout_remarks(layout, texts, _cell)
    if separator == "\t" and [texts.get(Place(1, column)) for column in (0, 1)] == [SECTIONS[0], "Value"]:
        yield _FREECAD_EXPORT

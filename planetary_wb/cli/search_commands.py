"""teeth, size and speeds. Their flags come from the fields of the requests."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..parameters.errors import DesignError, quoted, refusal
from ..report import searches
from ..report.data.analysis import Data, json_text
from ..report.table import Table
from ..report.tables.drive import shift_table
from ..report.text import table_text
from ..search.size import SizeRequest, find_sizes
from ..search.space import Found, Request, option_specs
from ..search.speeds import SpeedsRequest, find_speeds
from ..search.teeth import TeethRequest, find_teeth
from ..sheets.reading import read_design
from ..sheets.writing import TEMPLATE, write_sheet
from .progress import shown_progress


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _search(options: Namespace, find: Callable[..., Any], **more: object) -> Any:
    specs = option_specs(options.request)
    try:
        with shown_progress("Searching") as progress:
            return find(options.request(**{name: getattr(options, name) for name in specs}, **more), progress)
    except DesignError as error:
        faults = (replace(f, name=_flag(f.name)) if f.name in specs and not f.where else f for f in error.faults)
        raise DesignError(*faults) from None


def _answer(
    options: Namespace, found: Found[Any], data: Callable[[Any], Data], tables: Sequence[Table], **more: object
) -> int:
    if options.sheet and found.results:
        values = found.results[0].values
        design = read_design(values if "face_width" in values else {"module": TEMPLATE["module"], **values})
        write_sheet(design, options.sheet, complete=False)
    if options.json:
        print(json_text({"count": found.count, "results": list(map(data, found.results)), "note": found.note, **more}))
    else:
        last = (
            found.note
            or f"{len(found.results)} of {found.count:,} shown."
            + f" Wrote the first to {options.sheet}." * bool(options.sheet)
        )
        print("\n\n".join([*(table_text(table) for table in tables if table.rows), last]))
    return int(not found.count)


def _teeth(options: Namespace) -> int:
    found = _search(options, find_teeth)
    return _answer(options, found, searches.teeth_data, [searches.teeth_table(found.results)])


def _size(options: Namespace) -> int:
    for setting in options.set:
        if "=" not in setting:
            raise refusal("--set", f"found {quoted(setting)}; allowed: NAME=VALUE, such as overload_factor=1.25")
    if options.brief and options.sheet and options.sheet.resolve() == options.brief.resolve():
        raise refusal("-o", "is the brief itself; give another name for the design")
    others = dict(setting.split("=", 1) for setting in options.set)
    found = _search(options, find_sizes, others=others, sheet=options.brief)
    return _answer(options, found, searches.size_data, [searches.sizes_table(found)], **searches.sizes_data(found))


def _speeds(options: Namespace) -> int:
    found = _search(options, find_speeds)
    firsts = {each.layout: each for each in reversed(found.results)}
    tables = [searches.speeds_table(found.results)]
    for layout, best in reversed(firsts.items()):
        tables.append(
            replace(
                shift_table(best.shifts),
                title=f"The smallest with {layout.joined}, output {layout.output_name}",
                note="",
            )
        )
        tables.append(searches.equivalents_table(best))
    return _answer(options, found, searches.speeds_data, tables)


def _add_options(command: Any, request: type[Request]) -> None:
    specs, shared = option_specs(request), option_specs(Request)
    for name in sorted(specs, key=lambda name: name in shared):
        spec = specs[name]
        if spec.kind is bool:
            command.add_argument(_flag(name), action="store_true", help=spec.help)
        else:
            about = f"{spec.help}{f', in {spec.unit}' * bool(spec.unit)} ({spec.shown_default})"
            if name in ("kind", "rank"):
                about += f": {spec.allowed}"
            command.add_argument(
                _flag(name),
                required=spec.automatic == "required",
                metavar="TEXT" if spec.kind is str else "N",
                help=about,
            )


def add_to(commands: Any) -> None:
    for name, run, request, about in (
        ("teeth", _teeth, TeethRequest, "find tooth counts of one stage for a ratio"),
        ("size", _size, SizeRequest, "find whole gearboxes, rated and housed, for a ratio and a load"),
        ("speeds", _speeds, SpeedsRequest, "find two coupled stages that give several ratios"),
    ):
        command = commands.add_parser(name, help=about, description=about)
        command.set_defaults(run=run, request=request)
        _add_options(command, request)
        if run is _size:
            about = "the brief: a sheet with the loads and whatever else is fixed"
            command.add_argument("brief", nargs="?", type=Path, metavar="BRIEF", help=about)
            command.add_argument(
                "--set", action="append", default=[], metavar="NAME=VALUE", help="a further parameter for every design"
            )
        command.add_argument("--json", action="store_true", help="print the results as JSON")
        command.add_argument("-o", dest="sheet", type=Path, metavar="SHEET", help="write the first result as a sheet")

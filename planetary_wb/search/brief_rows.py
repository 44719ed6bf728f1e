"""The rows of a brief that are options of the search, and no parameters of a gearbox."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from ..parameters.design import Design
from ..parameters.entries.entry import Entry
from ..parameters.entries.notes import with_unit_of_note
from ..parameters.entries.vocabulary import FILLERS
from ..parameters.errors import DesignError, Fault, quoted
from ..parameters.names import recognise
from ..parameters.spec import plain_name
from ..sheets.reading import Found, Source, read_entries
from .size_request import SizeRequest
from .space import option_specs

#: The options that may be rows of a brief, each with its names.
_ROW_OPTIONS = {
    "ratio": "ratio, reduction, reduction ratio, transmission ratio, overall ratio, total ratio, relacao, "
    "relacao transmissao, reducao, ubersetzung",
    "ring_diameter": "ring diameter, ring pitch diameter, ring reference diameter, diametro anelar, diametro coroa",
    "max_diameter": "max diameter, maximum diameter",
    "max_length": "max length, maximum length",
    "stages": "stages, number stages",
}


def entries_of(source: Source | None) -> Found:
    """Return the rows of a sheet, a design or a dict."""
    if isinstance(source, Design):
        source = source.values
    if source is None or isinstance(source, Mapping):
        return [Entry(str(name), content) for name, content in (source or {}).items()]
    return read_entries(Path(source))


def _option_named(name: str) -> str | None:
    words = " ".join(word for word in plain_name(name).split("_") if word not in FILLERS)
    return next((option for option, names in _ROW_OPTIONS.items() if words in names.split(", ")), None)


def _refuse_misspelt_option(item: Entry) -> None:
    if recognise(item.name) is None and (near := get_close_matches(plain_name(item.name), _ROW_OPTIONS, 1, 0.9)):
        raise DesignError(Fault(quoted(item.name), item.where, f"unknown parameter; did you mean {near[0]}?"))


def with_row_options(request: SizeRequest, found: Found) -> tuple[SizeRequest, Found]:
    """The request with the options that the sheet gives and it does not, and the rest of the sheet."""
    options, rest = dict[str, Any](), Found()
    for item in found:
        if not (isinstance(item, Entry) and (option := _option_named(item.name))):
            rest.append(item)
            if isinstance(item, Entry):
                _refuse_misspelt_option(item)
        elif getattr(request, option) is None and not item.is_empty:
            content = item.content.removesuffix(":1") if isinstance(item.content, str) else item.content
            spec = option_specs(SizeRequest)[option]
            try:
                noted, remarks = with_unit_of_note(item, spec, item.unit)
                options[option] = spec.parse(content, noted.unit, item.decimal_comma)
                rest += remarks
            except ValueError as problem:
                raise DesignError(Fault(quoted(item.name), item.where, str(problem))) from None
    return replace(request, **options), rest

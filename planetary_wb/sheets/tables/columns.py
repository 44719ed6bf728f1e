"""Which column of a table holds the names, which the values, and which their units and notes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...parameters.entries.entry import NO_SCOPE, Scope
from ...parameters.entries.meanings import is_name, meaning_of, scope_of, unit_in
from ...parameters.entries.vocabulary import GROUP_WORDS, TITLES
from ...parameters.spec import plain_name
from ...units import is_unit
from .texts import is_number, is_prose

Row = Mapping[int, str]  # the filled cells, by column

_ROLES = {title: role for role, titles in TITLES.items() for title in titles.split()}


class Title(NamedTuple):
    """Of a column of values."""

    scope: Scope = NO_SCOPE
    unit: str = ""
    aside: str = ""  # anything else that it says in brackets


@dataclass
class Columns:
    """`titled` holds the columns whose titles were understood."""

    name: int
    values: dict[int, Title] = field(default_factory=dict)
    unit: int | None = None
    symbol: int | None = None
    scope: int | None = None  # says for each row which gear or stage it is about
    group: str = ""  # that the numbers in that column count
    notes: list[int] = field(default_factory=list)
    titled: set[int] = field(default_factory=set)
    header: Row = field(default_factory=dict)
    has_notes_for_units: bool = False  # the untitled column after the values holds sentences

    @property
    def taken(self) -> set[int | None]:
        return {self.name, *self.values, self.unit, self.symbol, self.scope, *self.notes}

    def scope_in(self, row: Row) -> Scope | None:
        text = "" if self.scope is None else row.get(self.scope, "")
        return (scope_of(text) or scope_of(f"{self.group} {text}")) if text else None


def role_of(title: str) -> str:
    return "note" if title == "#" else _ROLES.get(plain_name(unit_in(title)[0][:100]), "")


def _group_of(title: str) -> str:
    """Stage or case, if the title is that word alone."""
    return GROUP_WORDS.get(plain_name(title[:100]).removeprefix("load_"), "")


def _value_title(text: str, group: str) -> Title | None:
    bare, unit = unit_in(text)
    if role_of(text) == "value":
        return Title(NO_SCOPE, unit)
    may_count_planets = re.search(r"(?i)planet.*\([3-9]\)", text)
    if (scope := scope_of(text)) and not may_count_planets:
        return Title(scope)
    if (scope := scope_of(bare) or scope_of(f"{group} {text}")) and not may_count_planets:
        return Title(scope, unit)
    start, _, aside = text.rstrip(")").partition("(")
    return Title(scope, aside=aside) if (scope := scope_of(start)) else None


def _value_titles(header: Row) -> dict[int, Title]:
    """Value, Sun, Stage 2 and the like; or bare numbers after the word Stage."""
    group = _group_of(header[min(header)]) if header else ""
    return {column: title for column, text in header.items() if (title := _value_title(text, group))}


def is_header(row: Row) -> bool:
    """A row such as `input,sun` or `held,ring,sun2` is none."""
    first, titles, roles = min(row), _value_titles(row), {column: role_of(text) for column, text in row.items()}
    if "name" in roles.values() and titles:
        return not is_name(row[first]) or "value" in roles.values()
    if any(map(is_number, row.values())):
        return False
    if "value" in (roles[first], roles.get(first + 1)):
        return True
    if is_name(row[first]) or len(row) < 2:
        return False
    is_titled = roles[first] == "name" or "value" in roles.values()
    return is_titled or len(titles) > 1 or any(title.scope.group for title in titles.values())


def with_stages_above(header: Row, above: Row) -> Row | None:
    """A row of gears under a row of stages, each of which spans the columns up to the next, as one header."""
    stages = {column: title.scope for column, title in _value_titles(above).items() if title.scope.group}
    gears = [column for column, title in _value_titles(header).items() if title.scope.gear]
    if not gears or not stages or min(stages) != gears[0]:
        return None
    spans = {column: stages[max(at for at in stages if at <= column)] for column in gears}
    spanned = {column: f"{scope.group} {scope.number} {header[column]}" for column, scope in spans.items()}
    return {**{column: text for column, text in above.items() if role_of(text)}, **header, **spanned}


def _name_column(header: Row, rows: Sequence[Row]) -> int:
    """The column so titled, unless it holds no names; else the one with most."""
    names = Counter(
        column
        for row in rows
        for column, text in row.items()
        if is_name(text) or (column == min(row) and len(row) > 1 and meaning_of(text))
    )
    titled = [column for column, text in header.items() if role_of(text) == "name"]
    if titled and (not names or any(names[column] for column in titled)):
        return max(titled, key=lambda column: names[column])
    if names:
        most = max(names.values())
        return min(column for column in names if 2 * names[column] >= most)
    return max(0, min(_value_titles(header), default=0) - 1) if header else min((min(row) for row in rows), default=0)


def _are_notes(texts: Sequence[str]) -> bool:
    """One strange word may be a unit that we do not know. A sentence or several such words are none."""
    prose = set(filter(is_prose, texts))
    return len(prose) > 1 or any(" " in text for text in prose)


def columns_of(header: Row, rows: Sequence[Row], many_values: bool = False) -> Columns:
    """By the header's titles, by what a column holds, and last by the order name, value, unit, note.

    With `many_values`, or titles that are none of ours, every column of numbers is one of values.
    """
    columns = Columns(_name_column(header, rows), header=header)
    columns.values = {column: title for column, title in _value_titles(header).items() if column != columns.name}
    roles = {column: role for column, text in header.items() if (role := role_of(text)) and column != columns.name}
    columns.unit, columns.symbol = (min((c for c in roles if roles[c] == r), default=None) for r in ("unit", "symbol"))
    columns.notes = [column for column, role in roles.items() if role == "note"]
    for column, role in roles.items():
        if role == "name" and (_group_of(header[column]) or any(scope_of(row.get(column, "")) for row in rows)):
            columns.scope, columns.group = column, _group_of(header[column])
    columns.titled = {column for column in columns.taken if column in header and column is not None}
    named = [row for row in rows if meaning_of(row.get(columns.name, ""))]
    held = {column: [row[column] for row in named if column in row] for row in named for column in row}
    numeric = [c for c in sorted(held) if c > columns.name and c not in columns.taken and any(map(is_number, held[c]))]
    for column in sorted(set(held) - columns.taken):
        before_values = columns.name < column < min(columns.values or numeric, default=0)
        if columns.unit is None and (before_values or column in header) and all(map(is_unit, held[column])):
            if not all(text.isdigit() for text in held[column]):
                columns.unit = column
        elif columns.symbol is None and before_values and all(map(meaning_of, held[column])):
            columns.symbol = column
    has_titles = bool(columns.values)
    if not has_titles:
        first = next(column for column in range(columns.name + 1, columns.name + 99) if column not in columns.taken)
        first = numeric[0] if numeric and first not in held and first not in header else first
        others = [column for column in numeric if many_values or column in header]
        columns.values = {column: Title(unit=unit_in(header.get(column, ""))[1]) for column in (first, *others)}
    if unit := unit_in(header.get(columns.name, ""))[1]:  # as in Parameter (in)
        columns.values = {column: title._replace(unit=title.unit or unit) for column, title in columns.values.items()}
    after = max(columns.values) + 1
    if columns.unit is None and after not in columns.taken and not (has_titles and after in header):
        columns.unit = after
        columns.has_notes_for_units = _are_notes(held.get(after, ()))
    if (
        not columns.notes
        and columns.unit == after
        and after + 1 not in {*columns.taken, *(header if has_titles else ())}
    ):
        columns.notes = [after + 1]
    return columns

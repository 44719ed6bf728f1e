"""Tables that stand side by side, each with its own column of names."""

from __future__ import annotations

from collections.abc import Iterable

from ...parameters.entries.meanings import is_name, meaning_of, scope_of
from .columns import Row, role_of
from .texts import is_value

Rows = dict[int, Row]

_OF_MEMBERS = ("input", "output", "held", "joined", "clutched", "second_input")  # whose values are such as sun2


def _is_only_a_value(text: str) -> bool:
    """Sun may be a parameter's value, but it may as well be a name."""
    return is_value(text) and not scope_of(text)


def _starts_a_pair(row: Row, column: int) -> bool:
    """Whether a name stands here with its value after it, or the titles of the two."""
    text, after = row.get(column, ""), row.get(column + 1, "")
    if role_of(text) == "name":
        return role_of(after) == "value"
    if not ((meaning := meaning_of(text)) and after):
        return False
    if meaning.keys[0] in _OF_MEMBERS:
        return not is_name(after)
    could_be_unit = not is_name(text) and not scope_of(text) and column - 1 in row
    return is_value(row.get(column + 2, "") if meaning_of(after) else after) and not could_be_unit


def _second_pair(row: Row) -> int | None:
    """The column at which a second table begins in this row."""
    pairs = [column for column in row if _starts_a_pair(row, column)] if len(row) > 3 else []
    return next((column for column in pairs if column > pairs[0] + 1), None)


def _right_of(row: Row, column: int) -> Row:
    return {at: text for at, text in row.items() if at >= column}


def _is_data(row: Row, column: int) -> bool:
    """Whether this row has an entry of a table whose names stand in this column."""
    name = row.get(column, "")
    has_value = any(map(_is_only_a_value, _right_of(row, column).values()))
    return bool(name) and not _is_only_a_value(name) and (has_value or is_name(name) or _starts_a_pair(row, column))


def _reach(rows: Rows, numbers: Iterable[int], column: int, upwards: bool) -> list[int]:
    """Those of these rows over which the table goes on. It may begin with titles, and it ends with an entry."""
    taken: list[int] = []
    between: list[int] = []
    for number in numbers:
        row, right = rows[number], _right_of(rows[number], column)
        is_title = right and not any(map(_is_only_a_value, row.values()))
        if _is_data(row, column) or (upwards and (is_title or scope_of(row.get(column, "")))):
            taken, between = [*taken, *between, number], []
        elif _is_only_a_value(row.get(column, "")):
            break
        else:
            between.append(number)
    return taken


def side_by_side(rows: Rows) -> list[Rows]:
    """The rows without the tables that stand to the right of others, and then each of those tables."""
    starts = [(column, number) for number, row in rows.items() if (column := _second_pair(row))]
    if not starts:
        return [rows]
    (column, seed), numbers = min(starts), list(rows)
    at = numbers.index(seed)
    own = {*_reach(rows, reversed(numbers[:at]), column, True), *_reach(rows, numbers[at:], column, False), seed}
    left = {n: {c: text for c, text in row.items() if c < column or n not in own} for n, row in rows.items()}
    right = {number: _right_of(rows[number], column) for number in sorted(own)}
    return [table for part in (left, right) for table in side_by_side({n: row for n, row in part.items() if row})]

"""What a reader finds in a sheet: entries that may be parameters, and remarks on how the rest was taken."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..errors import quoted
from .grid import Place


class Scope(NamedTuple):
    """What a name, a column or a heading is about. `group` is stage, case or empty."""

    group: str = ""
    number: int = 1
    gear: str = ""
    mark: str = ""  # the number or letter that the gear bears, as in Planet 2 and Ring b


NO_SCOPE = Scope()


@dataclass(frozen=True)
class Entry:
    """One name and value as found in a sheet, before any checking."""

    name: str
    content: object
    unit: str = ""
    note: str = ""
    where: str = ""
    decimal_comma: bool = False  # the file writes 2,5, so 1.500 may be fifteen hundred
    place: Place | None = None
    column: Scope = NO_SCOPE  # from the title over its column
    heading: Scope = NO_SCOPE  # the stage or case in the heading over its rows
    column_unit: str = ""
    optional: bool = False  # it may be the user's own: if it does not fit, it is listed and not refused
    beside: str = ""  # its note and any other words in its row, which may state its unit
    is_comma_separated: bool = False

    @property
    def is_empty(self) -> bool:
        content = self.content
        return content is None or (isinstance(content, str) and content.strip().casefold() in ("", "auto", "automatic"))

    @property
    def label(self) -> str:
        return f"{quoted(self.name)} ({self.where})" if self.name and self.where else self.where or quoted(self.name)


class Stated(NamedTuple):
    """A result that the sheet states. `key` is one of the vocabulary's FIGURES, and `value` is in its unit."""

    key: str
    scope: Scope
    text: str
    value: float | str
    last_digit: float = 0.0  # its place value

    @property
    def stage(self) -> int:
        return self.scope.number if self.scope.group == "stage" else 1

    @property
    def name(self) -> str:
        """One by which another sheet would state the same."""
        group = f"{self.scope.group} {self.scope.number}" if self.scope.group else ""
        return " ".join(filter(None, (group, self.scope.gear, self.key))).replace("_", " ")


@dataclass(frozen=True)
class Remark:
    """How a cell was taken. If it is a `doubt`, the design may not be the one that was meant.

    `unused` is the content of a cell that went into no parameter. `stated` is a result for the checks to compare.
    `advice` is how to settle a doubt. Only a cell that may safely be emptied goes without.
    """

    label: str
    text: str
    doubt: bool = False
    unused: str = ""
    stated: Stated | None = None
    advice: str = ""

    @property
    def finding(self) -> str:
        return f"{self.label} {self.text}"

    def __str__(self) -> str:
        return f"{self.finding}: {self.advice}" if self.advice else self.finding


def not_used(label: str, content: str, why: str = "", advice: str = "") -> Remark:
    text = f"holds {quoted(content)}, which is not used" + (f": {why}" if why else "")
    return Remark(label, text, doubt=True, unused=content, advice=advice)


class Doubt(NamedTuple):
    """On a cell that is used, but could be meant another way."""

    text: str
    advice: str

    def about(self, label: str) -> Remark:
        return Remark(label, self.text, doubt=True, advice=self.advice)

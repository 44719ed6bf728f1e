"""The filled cells of a sheet, whatever it was read from."""

from __future__ import annotations

from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import NamedTuple

MAX_CELLS = 100_000  # that hold anything, in one worksheet
LARGEST_MERGE = 1000  # cells; a larger one is a banner, not a value


class Place(NamedTuple):
    row: int  # from 1
    column: int  # from 0

    @classmethod
    def of(cls, address: str) -> Place:
        """From an address such as AB12."""
        letters, column = address.rstrip("0123456789"), 0
        for letter in letters:
            column = 26 * column + ascii_uppercase.index(letter) + 1
        return cls(int(address[len(letters) :]), column - 1)

    @property
    def letters(self) -> str:
        high, low = divmod(self.column, 26)
        return (Place(0, high - 1).letters if high else "") + ascii_uppercase[low]

    def __str__(self) -> str:
        return f"{self.letters}{self.row}"

    def beside(self, columns: int) -> Place:
        return Place(self.row, self.column + columns)


@dataclass
class Grid:
    """`merged` gives, for each cell that a merged one covers, the place of that one."""

    cells: dict[Place, object] = field(default_factory=dict)
    merged: dict[Place, Place] = field(default_factory=dict)

    def fill(self, place: Place, content: object) -> None:
        """Keep a cell if it holds anything. Raises ValueError if the sheet grows beyond all reason."""
        if str(content).strip():
            self.cells[place] = content
        if len(self.cells) > MAX_CELLS:
            raise ValueError(f"it has more than the {MAX_CELLS} filled cells allowed")

    def merge(self, first: Place, rows: int, columns: int) -> None:
        if rows * columns <= LARGEST_MERGE:
            covered = (Place(first.row + down, first.column + n) for down in range(rows) for n in range(columns))
            self.merged |= {place: first for place in covered if place != first}

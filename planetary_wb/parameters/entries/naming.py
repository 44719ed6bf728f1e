"""Which parameter each entry gives, settled by its name, its column, its unit and the rest of the sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from ..errors import refusal
from ..names import CASE_SPECS, PARAMETERS, STAGE_SPECS, gear_of, prefixed, recognise, spec_of, split_name
from ..spec import plain_name, read_number
from ..table import GEARS, LOAD
from .entry import Entry, Scope
from .meanings import Meaning, meaning_of, why_unknown
from .vocabulary import FIGURES, WORKED_OUT
from .which_end import by_its_note
from .which_gear import GearFinder, Named

_LOADS = {name for name, spec in CASE_SPECS.items() if spec.section == LOAD}


class NotAnInputError(ValueError):
    """The entry is understood, but it is a figure that the analysis works out."""


def _of_gear(key: str, gear: str) -> list[str]:
    """The parameters, without a stage's prefix, that a key can give for this gear or for none."""
    if f"{gear}_{key}" in PARAMETERS:
        return [f"{gear}_{key}"]
    if gear.startswith("second_") and f"second_{key}" in PARAMETERS:  # its row's module or helix angle
        return [f"second_{key}"]
    if key not in PARAMETERS:
        return [] if gear else [name for each in GEARS if (name := f"{each}_{key}") in PARAMETERS]
    is_anothers = gear and gear_of(key) not in ("", gear) and key != "planet_count"
    return [] if is_anothers else [key]


class Namer:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self.gears = GearFinder(entries)
        self._filled = self.gears.filled

    def settled(self, entry: Entry) -> Named:
        """Raises ValueError if its name is unknown, or could mean a gear's teeth as well as something else."""
        meaning = meaning_of(entry.name)
        if meaning is None:
            raise ValueError(why_unknown(entry.name) if plain_name(entry.name) else "has a value but no name")
        noted = meaning_of(entry.note) if meaning.is_symbol and entry.note else None
        is_a_mass = meaning.is_symbol and f"{entry.content} {entry.unit or meaning.unit}".rstrip().endswith("kg")
        if is_a_mass or (noted and noted.keys == (WORKED_OUT,)):  # as for m_sun with the note "mass"
            meaning = meaning._replace(keys=(WORKED_OUT,))
        return self.gears.settled(Named(entry, by_its_note(entry, meaning)))

    def _options(self, entry: Entry, meaning: Meaning) -> list[str]:
        """Every parameter that the entry could give, by its name and its place alone."""
        gear = meaning.scope.gear or entry.column.gear
        if meaning.keys == ("module",) and gear in self.gears.kind(Named(entry, meaning).stage).short_gears(2):
            return [self._prefixed("second_module", meaning.scope, entry)]
        bases = [base for key in meaning.keys for base in _of_gear(key, gear)]
        if gear and bases and set(bases) <= _LOADS:
            if gear != self.inputs[0]:
                raise NotAnInputError(f"the {gear}'s speed and load are worked out from the input's")
            if meaning.scope.gear:
                raise ValueError("is that the input's? Write input_speed, input_torque or input_power")
        return list(dict.fromkeys(self._prefixed(base, meaning.scope, entry) for base in bases))

    @cached_property
    def inputs(self) -> list[str]:
        """The members that the sheet drives."""
        return [plain_name(str(entry.content)) for entry, each in self._filled if each.keys == ("input",)] or ["sun"]

    @staticmethod
    def _prefixed(base: str, own: Scope, entry: Entry) -> str:
        group = "stage" if base in STAGE_SPECS else "case" if base in CASE_SPECS else ""
        if own.group and entry.column.group == own.group and entry.column.number != own.number:
            raise ValueError(
                f"is named for {own.group} {own.number}, but stands under {own.group} {entry.column.number}"
            )
        if own.group and own.group != group:
            raise ValueError(why_unknown(f"{own.group}{own.number}_{base}"))
        if base in _LOADS and entry.column.group == "stage" and entry.column.number > 1:
            raise NotAnInputError("a later stage's speed and load are worked out from the input's")
        scope = next((scope for scope in (own, entry.column, entry.heading) if group and scope.group == group), Scope())
        name = prefixed(group, scope.number, base)
        if not recognise(name):
            raise ValueError(why_unknown(name))
        return name

    @cached_property
    def surely_given(self) -> set[str]:
        given = set()
        for entry in (entry for entry, meaning in self._filled if not meaning.is_a_guess):
            try:
                options = self._options(*self.settled(entry))
            except ValueError:
                continue
            given |= set(options) if len(options) == 1 else set()
        return given

    def _narrowed(self, entry: Entry, meaning: Meaning, options: list[str]) -> list[str]:
        """Without those that the value or its unit does not suit, and those that the sheet gives elsewhere."""

        def suits(name: str) -> bool:
            try:
                spec_of(name).parse(entry.content, entry.unit.strip("-") or meaning.unit, entry.decimal_comma)
            except ValueError:
                return False
            return True

        def is_open(name: str) -> bool:
            group, number, base = split_name(name)
            return not any(prefixed(group, number, each) in self.surely_given for each in rivals_of(base))

        suitable = list(filter(suits, options)) or options
        return list(filter(is_open, suitable)) or suitable

    def names(self, entry: Entry) -> list[str]:
        """The one parameter that the entry gives, or all three shifts for x = 0. Raises ValueError with the doubt."""
        entry, meaning = self.settled(entry)
        if meaning.keys == (WORKED_OUT,) or meaning.keys[0] in FIGURES:
            raise NotAnInputError("it is not an input")
        options = self._options(entry, meaning)
        if entry.name == "F" and not (entry.unit or entry.column_unit or read_number(entry.content)[1]):
            raise ValueError("could mean face_width or a force; write its name or its unit")
        if (
            len(options) > 1
            and meaning.keys == ("shift",)
            and not meaning.scope.gear
            and read_number(entry.content)[0] == 0
        ):
            return options
        options = self._narrowed(entry, meaning, options) if len(options) > 1 else options
        if not options and meaning.scope.gear:
            raise ValueError(why_unknown(entry.name))
        if not options:
            raise NotAnInputError("that gear has no such parameter")
        if len(options) > 1:
            raise ValueError(f"could mean {' or '.join(options)}; write the one that is meant")
        return options


def rivals_of(base: str) -> tuple[str, ...]:
    """The parameters of which only one may be given, this one among them."""
    rivals = (
        ("module", "diametral_pitch", "circular_pitch"),
        ("input_torque", "input_power", "output_torque"),
        ("peak_torque", "output_peak_torque"),
    )
    return next((names for names in rivals if base in names), (base,))


def only_one(base: str, given: Mapping[str, object], name: Callable[[str], str] = str) -> str | None:
    """Which of a parameter and those that can stand in its place is given."""
    found = [each for each in rivals_of(base) if each in given]
    if len(found) > 1:
        raise refusal(name(found[1]), f"is given as well as {name(found[0])}; leave one of the two empty")
    return found[0] if found else None

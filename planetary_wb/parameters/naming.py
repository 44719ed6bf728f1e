"""Which parameter each entry gives, settled by its name, its column, its unit and the rest of the sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from .entry import Entry, Scope
from .errors import refusal
from .meanings import Meaning, is_result, meaning_of, why_unknown
from .names import CASE_SPECS, PARAMETERS, STAGE_SPECS, gear_of, prefixed, recognise, spec_of, split_name
from .spec import plain_name, read_number
from .table import GEARS, LOAD

FEWEST_TEETH = spec_of("planet_teeth").low
MOST_USUAL_PLANETS = 8
_LOADS = {name for name, spec in CASE_SPECS.items() if spec.section == LOAD}


class NotAnInputError(ValueError):
    """The entry is understood, but it is a figure that the analysis works out."""


def _number(entry: Entry) -> float | None:
    try:
        return read_number(entry.content, entry.decimal_comma)[0]
    except ValueError:
        return None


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


def _stage_of(entry: Entry, meaning: Meaning) -> int:
    return next((scope.number for scope in (meaning.scope, entry.column, entry.heading) if scope.group == "stage"), 1)


class Namer:
    def __init__(self, entries: Sequence[Entry]) -> None:
        named = ((entry, meaning_of(entry.name)) for entry in entries if not entry.is_empty)
        self._filled = [(entry, meaning) for entry, meaning in named if meaning]

    @cached_property
    def _teeth(self) -> dict[tuple[int, str], float]:
        """By stage, and by gear or its number, as far as names alone say."""
        found = {}
        for entry, meaning in self._filled:
            if len(meaning.keys) == 1 and meaning.keys[0].endswith("teeth"):
                gear = meaning.scope.gear or entry.column.gear or meaning.keys[0].removesuffix("_teeth")
                found[_stage_of(entry, meaning), gear] = _number(entry) or 0.0
        return found

    def _numbered_gear(self, stage: int, number: str) -> str:
        """z1 is the sun. Authors differ on z2 and z3, so their sizes must show which is the ring."""
        sun, second, third = (abs(self._teeth.get((stage, each), 0.0)) for each in "123")
        could_be_ring = (second - sun) % 2 == 0 and second - sun >= 2 * FEWEST_TEETH
        order = ("sun", "planet", "ring")
        if third and sun >= max(second, third):
            order = ("", "", "")
        elif (second > third > 0) or self._teeth.get((stage, "2"), 0.0) < 0:
            order = ("sun", "ring", "planet")
        elif could_be_ring and not third:
            order = ("sun", "", "")
        return order[int(number) - 1]

    def _options(self, entry: Entry, meaning: Meaning) -> list[str]:
        """Every parameter that the entry could give, by its name and its place alone."""
        gear = meaning.scope.gear or entry.column.gear
        gear = self._numbered_gear(_stage_of(entry, meaning), gear) if gear.isdigit() else gear
        bases = [base for key in meaning.keys for base in _of_gear(key, gear)]
        if gear and bases and set(bases) <= _LOADS:
            if gear != self._input:
                raise NotAnInputError(f"the {gear}'s speed and load are worked out from the input's")
            if meaning.scope.gear:
                raise ValueError("is that the input's? Write input_speed, input_torque or input_power")
        return list(dict.fromkeys(self._prefixed(base, meaning.scope, entry) for base in bases))

    @cached_property
    def _input(self) -> str:
        return next((plain_name(str(entry.content)) for entry, each in self._filled if each.keys == ("input",)), "sun")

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
    def _surely_given(self) -> set[str]:
        given = set()
        for entry, meaning in self._filled:
            try:
                options = self._options(entry, meaning)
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
            return not any(prefixed(group, number, each) in self._surely_given for each in rivals_of(base))

        suitable = list(filter(suits, options)) or options
        narrowed = list(filter(is_open, suitable)) or suitable
        if {split_name(name)[2] for name in narrowed} == {"planet_count", "planet_teeth"}:
            return self._count_or_teeth(entry, meaning, narrowed)
        return narrowed

    def _count_or_teeth(self, entry: Entry, meaning: Meaning, both: list[str]) -> list[str]:
        """Np is the planet's teeth if it fits between sun and ring, and else their number."""
        stage, value = _stage_of(entry, meaning), _number(entry) or 0.0
        sun, ring = (abs(self._teeth.get((stage, gear), 0.0)) for gear in ("sun", "ring"))
        fits = abs(value - (ring - sun) / 2) <= 2
        if not (sun and ring) or (fits and value <= MOST_USUAL_PLANETS):
            return both
        return [name for name in both if name.endswith("teeth") == fits]

    def names(self, entry: Entry) -> list[str]:
        """The one parameter that the entry gives, or all three shifts for x = 0. Raises ValueError with the doubt."""
        meaning = meaning_of(entry.name)
        if meaning is None:
            raise ValueError(why_unknown(entry.name) if plain_name(entry.name) else "has a value but no name")
        if is_result(meaning):
            raise NotAnInputError("that figure is worked out, so compare it with the report's")
        options = self._options(entry, meaning)
        if entry.name == "F" and not (entry.unit or entry.column_unit or read_number(entry.content)[1]):
            raise ValueError("could mean face_width or a force; write its name or its unit")
        if len(options) > 1 and meaning.keys == ("shift",) and not meaning.scope.gear and _number(entry) == 0:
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

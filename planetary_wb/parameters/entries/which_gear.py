"""Which gear a name is about, where only the rest of the sheet can tell: z2, Planet 2, Ring b, N_planet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from math import pi, sin
from typing import NamedTuple

from ...units import convert
from ..kinds import KINDS_BY_NAME, SIMPLE, Kind
from ..names import spec_of
from ..spec import read_number
from ..table import GEARS, MAX_PLANETS
from .entry import Entry, Remark, Scope
from .meanings import Meaning, meaning_of
from .vocabulary import WORKED_OUT

TEETH = spec_of("planet_teeth")
MOST_USUAL_PLANETS = 8
SHIFTS_MAKE_UP = 4  # teeth, by which a ring may differ from sun + 2 planet
NEARLY = 0.25  # of the count that would fit: a number as near as this may still be meant as teeth


class Named(NamedTuple):
    """An entry and what its name may mean."""

    entry: Entry
    meaning: Meaning

    @property
    def stage(self) -> int:
        scopes = self.meaning.scope, self.entry.column, self.entry.heading
        return next((scope.number for scope in scopes if scope.group == "stage"), 1)

    @property
    def scope(self) -> Scope:
        """The one that names its gear: the name's own, else its column's."""
        return self.meaning.scope if self.meaning.scope.gear else self.entry.column

    @property
    def gear(self) -> str:
        own = (key.removesuffix("_teeth") for key in self.meaning.keys if key.endswith("_teeth"))
        return next(own, self.scope.gear)

    @property
    def letter(self) -> str:
        """The letter after the gear in its name, as in Ring b."""
        return self.meaning.scope.mark if self.meaning.scope.mark.isalpha() else ""

    @property
    def other_keys(self) -> tuple[str, ...]:
        """What it may give other than teeth."""
        return tuple(key for key in self.meaning.keys if not key.endswith("teeth"))

    @property
    def may_count_planets(self) -> bool:
        return self.gear == "planet" and bool({"count", "planet_count"} & set(self.meaning.keys))

    @property
    def is_doubtful(self) -> bool:
        """Whether it may give its gear's teeth, and may give something else."""
        is_in_other_words = self.meaning.keys == ("count",) and self.meaning.scope.gear == "planet"
        return is_in_other_words or (bool(self.gear) and 0 < len(self.other_keys) < len(self.meaning.keys))

    @property
    def number(self) -> float:
        """0 if the cell holds none."""
        try:
            return read_number(self.entry.content, self.entry.decimal_comma)[0] or 0.0
        except ValueError:
            return 0.0

    @property
    def suits_teeth(self) -> bool:
        """Whether its value and its unit would do for a tooth count."""
        size = abs(self.number)
        if not (size.is_integer() and TEETH.low <= size <= TEETH.high):
            return False
        units = read_number(self.entry.content)[1], self.entry.unit, self.meaning.unit
        return all(convert(1.0, unit, "") == 1 for unit in units)


def _fitting_teeth(gear: str, teeth: dict[str, float]) -> float | None:
    """The count that the other two gears leave for this one: ring = sun + 2 planet."""
    others = {other: teeth[other] for other in GEARS if other != gear and other in teeth}
    return SIMPLE.completed(others).get(gear) if len(others) == 2 else None


def _fits(gear: str, count: float, fitting: float) -> bool:
    return abs(count - fitting) * (2 if gear == "planet" else 1) <= SHIFTS_MAKE_UP


def _is_teeth_and_not_planets(named: Named, teeth: dict[str, float]) -> bool | None:
    """For a name such as Np. None if it could be either."""
    count, fitting = named.number, _fitting_teeth("planet", teeth)
    is_many, says_planets = count > MOST_USUAL_PLANETS, named.meaning.keys == ("count",)
    if not teeth.keys() & {"sun", "ring"}:
        return count > MAX_PLANETS and not says_planets
    if fitting is None:
        return is_many if is_many or says_planets else None
    has_room = (teeth["sun"] + fitting) * sin(pi / count) > fitting + 2  # for their tips, side by side
    fits = _fits("planet", count, fitting)
    if says_planets:
        return is_many and fits and not has_room
    if is_many:
        return fits or not has_room or count > MAX_PLANETS
    return None if fits else False


class GearFinder:
    """Settles such names from the tooth counts of the whole sheet."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        named = ((entry, meaning_of(entry.name)) for entry in entries if not entry.is_empty)
        self.filled = [Named(entry, meaning) for entry, meaning in named if meaning]

    @cached_property
    def _surely_teeth(self) -> list[Named]:
        return [each for each in self.filled if each.gear and not each.other_keys]

    @cached_property
    def _perhaps_teeth(self) -> list[Named]:
        return [each for each in self.filled if each.is_doubtful and each.suits_teeth]

    def kind(self, stage: int) -> Kind:
        for each in (each for each in self.filled if each.meaning.keys == ("kind",) and each.stage == stage):
            try:
                return KINDS_BY_NAME[str(spec_of("kind").parse(each.entry.content))]
            except ValueError:
                break
        return SIMPLE

    def _gives_teeth(self, named: Named) -> bool | None:
        """For a doubtful name. None if it could be either."""

        def beside(each: Named) -> bool:
            numbers = {one.scope.mark if one.scope.mark.isdigit() else "1" for one in (each, named)}
            return each.stage == named.stage and each.entry is not named.entry and len(numbers) == 1

        if not named.suits_teeth:
            return False
        sure = {each.gear: abs(each.number) for each in filter(beside, self._surely_teeth)}
        alike = [each for each in filter(beside, self._perhaps_teeth) if each.gear not in sure]
        alike = [each for each in alike if not each.may_count_planets or each.number > MOST_USUAL_PLANETS]
        if named.gear in sure:
            return False
        if named.letter and any(each.gear == named.gear and each.letter not in ("", named.letter) for each in alike):
            return True  # Planet A and Planet B
        if named.letter and any(each.letter == named.letter != "a" for each in alike):
            return False  # Sun b and Ring b: one letter for two gears is a symbol.
        teeth = {each.gear: abs(each.number) for each in alike} | sure
        if named.may_count_planets:
            return _is_teeth_and_not_planets(named, teeth)
        if named.other_keys == (WORKED_OUT,) or any(bool(each.letter) == bool(named.letter) for each in alike):
            return True
        if (fitting := _fitting_teeth(named.gear, teeth)) is None:
            return True if teeth and not named.letter else None
        if _fits(named.gear, abs(named.number), fitting):
            return True
        return None if abs(abs(named.number) - fitting) <= NEARLY * fitting else False

    @cached_property
    def _teeth(self) -> list[Named]:
        return [*self._surely_teeth, *filter(self._gives_teeth, self._perhaps_teeth)]

    def _gear_by_number(self, stage: int, number: str) -> str:
        """z1 is the sun. Authors differ on z2 and z3, so their sizes must show which is the ring."""
        teeth = {each.gear: each.number for each in self._surely_teeth if each.stage == stage}
        sun, second, third = (abs(teeth.get(each, 0.0)) for each in "123")
        is_lettered = any(each.gear == "3" and each.letter for each in self._surely_teeth)  # zc is often the planet.
        if is_lettered and not second:
            second, third, number = third, 0.0, number.replace("3", "2")
        order = ("sun", "planet", "ring")
        if third and sun >= max(second, third):
            order = ("", "", "")
        elif (second > third > 0) or teeth.get("2", 0.0) < 0:
            order = ("sun", "ring", "planet")
        elif not third and (second - sun) % 2 == 0 and second - sun >= 2 * TEETH.low:  # It could be the ring.
            order = ("sun", "", "")
        return order[int(number) - 1]

    def _marks(self, stage: int) -> dict[str, list[str]]:
        """For each of sun, planet and ring, the numbers or letters that its tooth counts bear. No mark counts as 1."""
        marks: dict[str, list[str]] = {}
        for each in self._teeth:
            if each.stage == stage and each.gear in GEARS:
                marks[each.gear] = _with_mark(marks.get(each.gear, []), each.scope.mark or "1")
        return marks

    def _marks_are_stages(self, stage: int) -> bool:
        """Sun 1 and Sun 2 stand in two stages, unless the sheet gives a kind that has two suns."""
        marks = self._marks(stage)
        doubled = [gear for gear in marks if len(marks[gear]) > 1]
        if doubled and all(f"second_{gear}" in self.kind(stage).places for gear in doubled):
            return False
        gears_by_mark = Counter(mark for own in marks.values() for mark in own)
        whole_stages = sum(gears > 1 for gears in gears_by_mark.values())
        if stage == 1 and any(each.stage > 1 for each in self._teeth):
            return bool(doubled or whole_stages)
        is_by_symbols = any(each.meaning.is_symbol and each.scope.mark for each in self._teeth)
        return whole_stages > 1 and ("sun" in doubled or "sun" not in marks or is_by_symbols)

    def _without_mark(self, scope: Scope, stage: int) -> Scope:
        """A gear's mark gives its stage, or tells the second gear of its sort from the first, or is only a label."""
        if not (scope.mark and scope.gear in GEARS):
            return scope
        plain, marks = scope._replace(mark=""), self._marks(stage).get(scope.gear, [])
        if scope.mark.isalpha() and scope.mark not in marks:
            return plain
        marks = _with_mark(marks or ["1"], scope.mark)
        if self._marks_are_stages(stage):
            return Scope("stage", int(scope.mark) if scope.mark.isdigit() else marks.index(scope.mark) + 1, scope.gear)
        is_second = len(marks) == 2 and scope.mark == marks[1]  # Planet 1 to Planet 3 are copies of one.
        return plain._replace(gear=f"second_{scope.gear}") if is_second else plain

    def settled(self, named: Named) -> Named:
        """With its gear named in our words. Raises ValueError if it may as well be its teeth as something else."""
        entry, meaning = named
        if named.is_doubtful and not entry.is_empty:
            if (is_teeth := self._gives_teeth(named)) is None:
                other = "planet_count" if named.may_count_planets else _name_of(named.other_keys[0], named.gear)
                raise ValueError(f"could mean {other} or {named.gear}_teeth; write the one that is meant")
            own = tuple(key for key in meaning.keys if key not in named.other_keys) or ("teeth",)
            meaning = meaning._replace(keys=own if is_teeth else named.other_keys)
        if meaning.scope.gear.isdigit():
            gear = self._gear_by_number(named.stage, meaning.scope.gear)
            meaning = meaning._replace(scope=meaning.scope._replace(gear=gear))
        if meaning.scope.mark:
            meaning = meaning._replace(scope=self._without_mark(meaning.scope, named.stage))
        if entry.column.mark:
            entry = replace(entry, column=self._without_mark(entry.column, named.stage))
        return Named(entry, meaning)

    def doubts(self) -> Iterator[Remark]:
        """Numbered gears that are read as stages, though one sun or one ring may serve them all."""
        marked = [each for each in self._teeth if each.scope.mark and each.stage == 1]
        if not (marked and self._marks_are_stages(1)):
            return
        for each in (each for each in self._teeth if each.stage == 1 and not each.scope.mark):
            is_shared = len(self._marks(1).get(each.gear, [])) == 1 and each.gear != "planet"
            if is_shared and any(other.scope.mark in ("1", "a") for other in marked):
                text = "counts for stage 1 alone, as the gears' numbers are taken as stages"
                yield Remark(each.entry.label, text, doubt=True, advice="if the gears are of one stage, give kind")


def _with_mark(marks: list[str], mark: str) -> list[str]:
    """Numbers stand in their order, and letters in the sheet's."""
    return sorted(dict.fromkeys([*marks, mark]), key=lambda each: int(each) if each.isdigit() else 1)


def _name_of(key: str, gear: str) -> str:
    return f"{gear}_{key}" if key in ("face_width", "pitch_diameter") else key

"""The kinds of stage. Each is a carrier and a table of gears and meshes, over which everything else loops."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations
from typing import Any, NamedTuple


def in_words(name: str) -> str:
    return name.replace("_", " ")


class Place(NamedTuple):
    """Where a gear stands. Row 1 is on the input's side, and a long gear spans both rows."""

    role: str  # sun, planet or ring
    rows: tuple[int, ...] = (1,)
    on: str = ""  # the gear with which it is one part


class Pair(NamedTuple):
    """Two gears that mesh; a ring comes second. `member` is the sun or ring whose torque passes through them."""

    first: str
    second: str
    member: str

    @property
    def gears(self) -> tuple[str, str]:
        return self.first, self.second

    @property
    def name(self) -> str:
        return f"{self.first}_{self.second}"

    @property
    def title(self) -> str:
        return f"{in_words(self.first)}-{in_words(self.second)}"

    @property
    def is_central(self) -> bool:
        """False between two planets."""
        return self.member in self.gears

    def mate_of(self, gear: str) -> str:
        return self.second if gear == self.first else self.first


@dataclass(frozen=True, eq=False)
class Kind:
    """Each pair shares a gear or a part with one before it. `output` and `held` are the usual ones."""

    name: str
    places: Mapping[str, Place]
    pairs: tuple[Pair, ...]
    output: str = "carrier"
    held: tuple[str, ...] = ("ring",)
    off_standard: tuple[str, ...] = ()  # gears that work only by differing from their standard count

    def with_role(self, *roles: str) -> list[str]:
        return [gear for gear, place in self.places.items() if place.role in roles]

    def part_of(self, gear: str) -> str:
        """A part is named after its first gear."""
        return self.places[gear].on or gear

    def gears_on(self, part: str) -> list[str]:
        return [gear for gear in self.places if self.part_of(gear) == part]

    def pairs_of(self, gear: str) -> list[Pair]:
        return [pair for pair in self.pairs if gear in pair.gears]

    def pairs_about(self, planet: str) -> list[Pair]:
        """The meshes with suns and rings that set this planet part's distance from the axis."""
        return [pair for pair in self.pairs if pair.is_central and self.part_of(pair.mate_of(pair.member)) == planet]

    def row_of(self, pair: Pair) -> int:
        return min(set(self.places[pair.first].rows) & set(self.places[pair.second].rows))

    def is_internal(self, gear: str) -> bool:
        return self.places[gear].role == "ring"

    @cached_property
    def planets(self) -> list[str]:
        """The parts that turn on pins."""
        return [gear for gear in self.with_role("planet") if not self.places[gear].on]

    @cached_property
    def stepped_planets(self) -> list[str]:
        """The parts that have two gears."""
        return [place.on for place in self.places.values() if place.on]

    @cached_property
    def long_gears(self) -> list[str]:
        return [gear for gear, place in self.places.items() if len(place.rows) > 1]

    @cached_property
    def short_planets(self) -> list[str]:
        """Those that stand in only one of two rows, so that their pins pass through the other."""
        rows = {p: {row for gear in self.gears_on(p) for row in self.places[gear].rows} for p in self.planets}
        return [planet for planet in self.planets if len(rows[planet]) < len(self.rows)]

    def short_gears(self, row: int) -> list[str]:
        """Those that stand in this row alone."""
        return [gear for gear, place in self.places.items() if place.rows == (row,)]

    @property
    def has_idle_carrier(self) -> bool:
        """Whether the torque usually passes from ring to ring, and the carrier only guides the planets."""
        return self.output != "carrier"

    @cached_property
    def centrals(self) -> list[str]:
        """The gears on the main axis, the sun first."""
        return self.with_role("sun", "ring")

    @cached_property
    def members(self) -> tuple[str, ...]:
        return ("sun", "carrier", "ring", *(gear for gear in self.centrals if gear not in ("sun", "ring")))

    @cached_property
    def rows(self) -> list[int]:
        return sorted({row for place in self.places.values() for row in place.rows})

    def turns(self, teeth: Mapping[str, Any]) -> dict[str, Any]:
        """Of each gear for one turn of the sun, seen from the carrier (Willis). Teeth are fractions, or arrays."""
        turns = {"sun": teeth["sun"] / teeth["sun"]}
        for pair in self.pairs:
            known = pair.first if pair.first in turns else pair.second
            mate, sense = pair.mate_of(known), 1 if self.is_internal(pair.second) else -1
            turns |= dict.fromkeys(self.gears_on(self.part_of(mate)), sense * turns[known] * teeth[known] / teeth[mate])
        return turns

    def completed(self, known: Mapping[str, Any], step: float = 1.0) -> dict[str, Any]:
        """With the tooth counts added that follow from one centre distance without shifts. For arrays too.

        Twice that distance is m (sun + planet) or m (ring - planet). `step` is the second row's m over the first's.
        """
        teeth = dict(known)
        for planet in self.planets:
            closing = [pair for pair in self.pairs_about(planet) if pair.member not in self.off_standard]
            for one, other in [*permutations(closing, 2)] * 2:  # What one round finds may settle more.
                own, mate = one.mate_of(one.member), other.mate_of(other.member)
                sign, other_sign = (-1 if self.is_internal(pair.member) else 1 for pair in (one, other))
                if own == mate and own not in teeth and one.member in teeth and other.member in teeth:
                    teeth[own] = sign * (teeth[other.member] - teeth[one.member]) / 2
                if own not in teeth or one.member not in teeth:
                    continue
                span = (teeth[one.member] + sign * teeth[own]) * step ** (self.row_of(one) - self.row_of(other))
                if mate in teeth and other.member not in teeth:
                    teeth[other.member] = span - other_sign * teeth[mate]
                elif other.member in teeth and mate not in teeth:
                    teeth[mate] = other_sign * (span - teeth[other.member])
        return teeth


_SUN_PLANET, _PLANET_RING = Pair("sun", "planet", "sun"), Pair("planet", "ring", "ring")
_STEP = Place("planet", (2,), on="planet")

SIMPLE = Kind(
    "simple",
    {"sun": Place("sun"), "planet": Place("planet"), "ring": Place("ring")},
    (_SUN_PLANET, _PLANET_RING),
)
STEPPED = Kind(
    "stepped",
    {"sun": Place("sun"), "planet": Place("planet"), "second_planet": _STEP, "ring": Place("ring", (2,))},
    (_SUN_PLANET, Pair("second_planet", "ring", "ring")),
)
WOLFROM = Kind(
    "wolfrom",
    {**SIMPLE.places, "second_planet": _STEP, "second_ring": Place("ring", (2,))},
    (_SUN_PLANET, _PLANET_RING, Pair("second_planet", "second_ring", "second_ring")),
    output="second_ring",
)
SPLIT_RING = Kind(
    "wolfrom",
    {**SIMPLE.places, "planet": Place("planet", (1, 2)), "second_ring": Place("ring", (2,))},
    (_SUN_PLANET, _PLANET_RING, Pair("planet", "second_ring", "second_ring")),
    output="second_ring",
    off_standard=("second_ring",),
)
#: Without a carrier the sun is long too, to hold the planets out against both rings.
FREE_SPLIT_RING = replace(SPLIT_RING, places={**SPLIT_RING.places, "sun": Place("sun", (1, 2))})
DOUBLE = Kind(
    "double",
    {"sun": Place("sun"), "planet": Place("planet"), "second_planet": Place("planet"), "ring": Place("ring")},
    (_SUN_PLANET, Pair("planet", "second_planet", "sun"), Pair("second_planet", "ring", "ring")),
)
RAVIGNEAUX = Kind(
    "ravigneaux",
    {
        **DOUBLE.places,
        "second_planet": Place("planet", (1, 2)),
        "ring": Place("ring", (2,)),
        "second_sun": Place("sun", (2,)),
    },
    (*DOUBLE.pairs, Pair("second_sun", "second_planet", "second_sun")),
)

KINDS_BY_NAME = {kind.name: kind for kind in (SIMPLE, STEPPED, WOLFROM, DOUBLE, RAVIGNEAUX)}


def layout_of(name: str, has_second_planet: bool, has_carrier: bool) -> Kind:
    """A Wolfrom without a second planet gear is a split ring."""
    if name == WOLFROM.name and not has_second_planet:
        return SPLIT_RING if has_carrier else FREE_SPLIT_RING
    return KINDS_BY_NAME[name]

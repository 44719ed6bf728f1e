"""Tooth counts of one stage for a ratio."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, permutations
from math import gcd
from typing import Any

import numpy as np

from ..analysis import Analysis, analyse
from ..checks.check import Harm, Status
from ..checks.teeth.spacing import SMALL_GAP
from ..parameters.errors import DesignError, refusal
from ..parameters.kinds import KINDS_BY_NAME, SIMPLE, SPLIT_RING, Kind
from ..parameters.members import KINDS
from ..parameters.spec import Value, number, switch, word
from ..train.train import lever_places
from .kind_sets import Sets, only, outer_teeth, relative_loss, ring_offsets, standard_sets, take_planets
from .space import (
    RATIO,
    Found,
    Progress,
    Request,
    Teeth,
    as_teeth,
    fits_planets,
    no_progress,
    tooth_sets,
    usual_planets,
)

Roles = tuple[str, str, str]  # input, output, held

RING_OFFSETS = (-2, -1, 1, 2)
MEMBERS = (*KINDS, "second_sun", "second_ring")
SEARCHED_KINDS = {**KINDS_BY_NAME, "split ring": SPLIT_RING}
TRIES = 3  # times as many sets as are shown may be analysed, to find sound ones


def kind_option() -> Any:
    return word("", "Kind of stage", (*SEARCHED_KINDS, "any"), default="simple")


@dataclass(frozen=True)
class TeethRequest(Request):
    ratio: float = number(
        "", "Input speed over output speed; negative reverses", "", RATIO.low, RATIO.high, automatic="required"
    )
    input: str | None = word("", "Driven member", MEMBERS, automatic="any")
    output: str | None = word("", "Member that drives the load", MEMBERS, automatic="any")
    held: str | None = word("", "Member held still", MEMBERS, automatic="any")
    shifted: bool = switch("", "Also rings up to two teeth off sun + 2 planet, with profile shift")
    kind: str = kind_option()


@dataclass(frozen=True)
class ToothSet:
    teeth: Teeth
    roles: Roles
    ratio: float
    error: float  # percent
    planets: int | None  # as asked for
    kind: Kind = SIMPLE

    @property
    def counts(self) -> dict[str, int]:
        return dict(zip(self.kind.places, self.teeth, strict=True))

    @property
    def planet_count(self) -> int:
        return self.planets or usual_planets(self.teeth)

    @property
    def hunting(self) -> bool:
        """Whether every tooth meets every tooth of its mate in time: no mesh has a common factor."""
        return all(gcd(self.counts[pair.first], self.counts[pair.second]) == 1 for pair in self.kind.pairs)

    @property
    def phasing(self) -> str:
        """All planets engage in step if their count divides the sun's teeth (AGMA 6123: factorising)."""
        return "in phase" if self.teeth[0] % self.planet_count == 0 else "sequential"

    @property
    def values(self) -> dict[str, Value]:
        values: dict[str, Value] = {} if self.kind is SIMPLE else {"kind": self.kind.name}
        values |= {f"{gear}_teeth": count for gear, count in self.counts.items()}
        values |= dict(zip(("input", "output", "held"), self.roles, strict=True))
        return values | {"planet_count": self.planet_count}

    @cached_property
    def _analysis(self) -> Analysis | None:
        try:
            return analyse({"module": 1, **self.values})
        except DesignError:
            return None

    @property
    def efficiency(self) -> float:
        """Of the teeth, with automatic shifts and the default friction."""
        return (self._analysis and self._analysis.efficiency) or 0.0

    @property
    def _findings(self) -> list[tuple[str, Status, Harm]]:
        if self._analysis is None:
            return [("tooth form", Status.FAIL, Harm.MISDRAWN)]
        checks = (check for check in self._analysis.checks if check.id != "backlash")  # which goes with the module
        return [(check.id, check.status, check.harm) for check in checks if check.status.gravity > Status.PASS.gravity]

    @property
    def remarks(self) -> list[str]:
        """The geometry checks that warn or fail, with automatic shifts."""
        return [f"{name} {status.value}s" for name, status, _ in self._findings]

    @property
    def is_sound(self) -> bool:
        return all(status is not Status.FAIL for _, status, _ in self._findings)


def stage_ratios(sets: Any, roles: Roles) -> Any:
    """Of simple stages."""
    return _ratios(lever_places(SIMPLE, dict(zip(SIMPLE.places, sets.T, strict=True))), roles)


def arrangements(request: TeethRequest, kind: Kind = SIMPLE) -> list[Roles]:
    """Unless the request names them otherwise, a Wolfrom's members have their usual roles."""
    wanted = request.input, request.output, request.held
    for role, member in zip(("input", "output", "held"), wanted, strict=True):
        if member and member not in kind.members:
            raise refusal(role, f"a {kind.name} stage has no {member}; allowed: {', '.join(kind.members)}")
    every = [(a, b, c) for a, b, c in permutations(kind.members, 3)]
    allowed = [
        roles for roles in every if all(given in (None, role) for given, role in zip(wanted, roles, strict=True))
    ]
    if not allowed:
        raise refusal("input", "one member has two roles; allowed: different members as input, output and held")
    if kind.has_idle_carrier:
        usual = "sun", kind.output, kind.held[0]
        return [max(allowed, key=lambda roles: ("carrier" not in roles, sum(map(str.__eq__, roles, usual))))]
    return allowed


def matching_sets(request: TeethRequest, ring_offset: int = 0) -> Iterator[ToothSet]:
    sets, (low, high) = tooth_sets(request, ring_offset), request.window(request.ratio)
    for roles in arrangements(request):
        ratios = stage_ratios(sets, roles)
        for index in np.flatnonzero((low <= ratios) & (ratios <= high)):
            teeth, ratio = as_teeth(sets[index]), float(ratios[index])
            if request.planets is None or fits_planets(teeth, request.planets):
                yield ToothSet(teeth, roles, ratio, 100 * (ratio / request.ratio - 1), request.planets)


def why_no_teeth(request: TeethRequest) -> str:
    sets = tooth_sets(request)
    sets = (
        sets[[fits_planets(as_teeth(row), request.planets) for row in sets]] if request.planets and len(sets) else sets
    )
    if not len(sets):
        return "No tooth set lies within the limits on teeth and planets."
    options = [(roles, stage_ratios(sets, roles)) for roles in arrangements(request)]
    roles, ratios = min(options, key=lambda option: np.abs(option[1] - request.ratio).min())
    index = np.abs(ratios - request.ratio).argmin()
    return (
        f"No single stage gives {request.ratio:g} within {request.tolerance:g}%. The nearest is "
        f"{'/'.join(map(str, sets[index]))}, {roles[0]} to {roles[1]}, with {ratios[index]:.5g}. "
        "That is of the simple kind: set kind to any to search the others, such as the Wolfrom."
    )


def _ratios(places: Mapping[str, Any], roles: Roles) -> Any:
    """On the lever, speeds are in proportion to the distance from the held member."""
    driven, output, held = (places[member] for member in roles)
    with np.errstate(divide="ignore", invalid="ignore"):  # where the output stands still
        return (driven - held) / (output - held)


def matches(request: TeethRequest, kind: Kind) -> Sets:
    """The sets that give the ratio, each with the index of its `roles`.

    Millions are sifted in single precision and with a wider window, and those that are left are worked out exactly.
    """
    standard, (low, high) = standard_sets(kind, request.min_teeth, request.max_ring), request.window(request.ratio)
    last, found = kind.with_role("ring")[-1], []
    for offset in ring_offsets(kind, request.shifted):
        sets = standard | {last: standard[last] + offset}
        places = lever_places(kind, sets)
        for index, roles in enumerate(arrangements(request, kind)):
            near = np.flatnonzero(abs(_ratios(places, roles) - request.ratio) < high - low + 0.02 * abs(request.ratio))
            exact = {gear: teeth.astype(np.int64) for gear, teeth in only(sets, near).items()}
            ratios = _ratios(lever_places(kind, exact), roles)
            fits = (low <= ratios) & (ratios <= high) & (exact[last] <= request.max_ring)
            found.append(only(exact | {"ratio": ratios, "roles": np.full(len(near), index)}, fits))
    return {name: np.concatenate([each[name] for each in found]) for name in found[0]}


def ranked_sets(request: TeethRequest, kind: Kind) -> tuple[int, Iterator[ToothSet]]:
    """How many sets give the ratio and take three planets or more, and those sets. Two serve where no more fit.

    A Wolfrom's come by their forecast efficiency, and other kinds' by size.
    """
    found, roles = matches(request, kind), arrangements(request, kind)
    teeth, planets = {gear: found[gear] for gear in kind.places}, np.zeros(len(found["ratio"]), dtype=int)
    for count in [request.planets] if request.planets else (3, 4, 5, 2):
        if count != 2 or not planets.any():
            planets[(planets == 0) & take_planets(kind, teeth, count, SMALL_GAP)] = count
    merit = relative_loss(kind, teeth) if kind.has_idle_carrier else outer_teeth(kind, teeth)
    order = np.lexsort((abs(found["ratio"] - request.ratio), merit))

    def tooth_set(index: int) -> ToothSet:
        counts, ratio = tuple(int(each[index]) for each in teeth.values()), float(found["ratio"][index])
        error = 100 * (ratio / request.ratio - 1)
        return ToothSet(counts, roles[found["roles"][index]], ratio, error, int(planets[index]), kind)

    return int(np.count_nonzero(planets)), map(tooth_set, order[planets[order] > 0])


def _of_a_kind(request: TeethRequest, kind: Kind, progress: Progress) -> Found[ToothSet]:
    """Only the best are analysed, so `count` may include some that a check would fail."""
    count, ranked = ranked_sets(request, kind)
    results: list[ToothSet] = []
    for each in islice(ranked, TRIES * request.limit + 20):
        progress(len(results) / request.limit)
        results += [each] if each.is_sound else []
        if len(results) == request.limit:
            break
    if not results:
        wanted = f"{request.ratio:g} within {request.tolerance:g}%"
        return Found(
            0, [], f"No stage of kind {request.kind} gives {wanted}. Widen the tolerance or the limits on teeth."
        )
    return Found(count, sorted(results, key=lambda each: -each.efficiency) if kind.has_idle_carrier else results)


def _simple(request: TeethRequest, progress: Progress) -> Found[ToothSet]:
    """A set with an off-standard ring counts only if automatic shifts make it work."""
    found = list(matching_sets(request))
    shifted = [each for offset in RING_OFFSETS if request.shifted for each in matching_sets(request, offset)]
    for index, each in enumerate(shifted):
        progress(index / len(shifted))
        found += [each] if each.is_sound else []
    found.sort(key=lambda each: (each.teeth[2], abs(each.error), each.teeth))
    return Found(len(found), found[: request.limit], "" if found else why_no_teeth(request))


def kinds_asked_for(request: TeethRequest) -> list[Kind]:
    """For one ratio a Ravigneaux set is no better than a simple or a double one, so `any` leaves it out."""
    if request.kind != "any":
        return [SEARCHED_KINDS[request.kind]]
    named = {request.input, request.output, request.held} - {None}
    able = [kind for kind in SEARCHED_KINDS.values() if named <= set(kind.members)]
    return [kind for kind in able if "second_sun" not in kind.places] or able or [SIMPLE]


def find_teeth(request: TeethRequest, progress: Progress = no_progress) -> Found[ToothSet]:
    """The smallest first, but Wolfrom sets by efficiency. For any kind, the best of each that gives the ratio.

    There a kind that takes only two planets is left out, unless no other gives the ratio.
    """
    kinds = kinds_asked_for(request)
    every = [_simple(request, progress) if kind is SIMPLE else _of_a_kind(request, kind, progress) for kind in kinds]
    able = [each for each in every if any(result.planet_count > 2 for result in each.results)]
    able = able or [each for each in every if each.count]
    if len(kinds) == 1 or not able:
        return every[-1]
    turns = sorted((rank, number) for number, each in enumerate(able) for rank in range(len(each.results)))
    shown = sorted(turns[: request.limit], key=lambda turn: turn[::-1])
    return Found(sum(each.count for each in able), [able[number].results[rank] for rank, number in shown])

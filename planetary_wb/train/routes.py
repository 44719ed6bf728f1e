"""Which way each shaft takes past the others, so that none cuts another.

The input is on top (+Z) and each stage lies below the one before. Gap 0 is above stage 1, and gap n below stage n.
A shaft passes a stage in one of its members, through the sun's bore, or round the ring. So at each side of a stage
there is a row of tube ends, which runs outward from the axis:

    through the sun | far sun | sun | carrier | ring | far ring | round the ring | housing

where a far gear is one of the other row. In a gap, a junction joins one shaft's ends. Two junctions cut each other if
their ends alternate on the way out along the upper row and back in along the lower one.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, product
from typing import NamedTuple

from ..parameters.kinds import Kind
from ..parameters.members import Member

ABOVE, BELOW = 1, -1
THROUGH, ROUND, PORT = "through", "round", "port"
HOUSING, OPEN = "housing", "open"  # exits besides the ports: fixed to the housing, or within reach from outside

_LANES = ((THROUGH, 0.1), (THROUGH, 0.2), (ROUND, 6.1), (ROUND, 6.2))  # and their ranks
_RANKS = {"sun": (2.0, 1.0), "carrier": (3.0, 3.0), "ring": (4.0, 5.0)}  # of a near gear and a far one
_WALL = 100.0  # the housing's place, between the upper row's ranks and the lower row's
#: What each choice costs in parts and size, for choosing between routes.
_COSTS = {THROUGH: 2.0, ROUND: 2.5, "both sides": 0.5, "far": 1.5, "unclamped ring": 3.0}
MOST_LANES, MOST_ROUTES, MOST_STEPS = 4, 5, 20_000


class End(NamedTuple):
    """`kind` is a member's, THROUGH, ROUND or PORT. A port stands in the stage before the first, or after the last."""

    stage: int
    kind: str
    rank: float

    @property
    def is_member(self) -> bool:
        return self.kind not in (THROUGH, ROUND, PORT)

    @property
    def member(self) -> Member:
        return Member(self.stage, self.kind)


class Net(NamedTuple):
    """Members to be connected. `exit` is input, output, spindle, HOUSING, OPEN or empty."""

    members: tuple[Member, ...]
    exit: str = ""
    may_clamp: bool = False  # a ring that can be a part of the housing's wall


class Junction(NamedTuple):
    net: Net
    gap: int
    ends: tuple[End, ...]
    is_anchored: bool = False  # it also runs out to the housing

    def places(self, wall: float) -> list[float]:
        ends = [end.rank if end.stage == self.gap else 2 * _WALL - end.rank for end in self.ends]
        return [*ends, wall] if self.is_anchored else ends

    def cuts(self, other: Junction) -> bool:
        """Two that run out to the housing may do so in either order."""

        def alternate(offset: float) -> bool:
            own, others = self.places(_WALL), other.places(_WALL + offset)
            owners = [place in own for place in sorted(own + others)]
            return bool(set(own) & set(others)) or len(list(groupby(owners))) > 3

        return self.gap == other.gap and alternate(1) and alternate(-1)


class Plan(NamedTuple):
    """Of one net. `claims` are lanes, and the room for a far gear's tube, which no other net can have too."""

    cost: float
    junctions: tuple[Junction, ...]
    claims: frozenset[tuple[int, object]] = frozenset()
    clamped: tuple[Member, ...] = ()


class Route(NamedTuple):
    junctions: tuple[Junction, ...] = ()
    clamped: tuple[Member, ...] = ()

    def at(self, stage: int, side: int) -> list[tuple[End, Junction]]:
        """The ends at one side of a stage, from the axis outward."""
        gap = stage - 1 if side == ABOVE else stage
        found = [(end, each) for each in self.junctions if each.gap == gap for end in each.ends if end.stage == stage]
        return sorted(found, key=lambda item: item[0].rank)

    @property
    def passes_a_sun(self) -> bool:
        return any(end.kind == THROUGH for junction in self.junctions for end in junction.ends)

    def sides_of(self, member: Member) -> list[int]:
        return [s for s in (ABOVE, BELOW) if any(end.member == member for end, _ in self.at(member.stage, s))]


def is_far(kind: Kind, member: str, side: int) -> bool:
    """Whether the other row stands between a member and this side of its stage."""
    return member != "carrier" and kind.rows[0 if side == ABOVE else -1] not in kind.places[member].rows


def _end(kinds: Sequence[Kind], member: Member, side: int) -> End:
    near, far = _RANKS[member.role]
    return End(member.stage, member.kind, far if is_far(kinds[member.stage - 1], member.kind, side) else near)


Placing = tuple[tuple[int, End], ...]  # ends, each with its gap


def _placings(kinds: Sequence[Kind], net: Net, number: int, gaps: range, lanes: bool) -> Iterator[Placing]:
    """The ways in which a net can meet one stage. If it is in the gaps on both sides, it must pass."""
    members = [member for member in net.members if member.stage == number]
    sides = [(gap, side) for gap, side in ((number - 1, ABOVE), (number, BELOW)) if gap in gaps]
    passes: list[tuple[Member | None, Placing]] = [(None, ())]
    if len(sides) == 2:
        passes = [(member, tuple((gap, _end(kinds, member, side)) for gap, side in sides)) for member in members]
        passes += [(None, tuple((gap, End(number, *lane)) for gap, _ in sides)) for lane in _LANES if lanes]
    for passing, ends in passes:
        others = [member for member in members if member != passing]
        for chosen in product(sides, repeat=len(others)):
            yield *ends, *((gap, _end(kinds, m, side)) for m, (gap, side) in zip(others, chosen, strict=True))


def _plan(net: Net, gaps: range, ends: Placing, anchor: int | None) -> Plan | None:
    junctions = [Junction(net, gap, tuple(end for at, end in ends if at == gap), gap == anchor) for gap in gaps]
    if any(len(each.ends) + each.is_anchored < 2 for each in junctions):
        return None
    every = [end for _, end in ends]
    lanes = {end for end in every if end.kind in (THROUGH, ROUND)}
    far = [end for end in every if end.is_member and end.rank != _RANKS[end.member.role][0]]
    twice = sum(end.is_member for end in every) - len(net.members)
    cost = sum(_COSTS[end.kind] for end in lanes) + len(far) * _COSTS["far"] + twice * _COSTS["both sides"]
    claims = {(end.stage, end.rank) for end in (*lanes, *far)}
    return Plan(cost + (_COSTS["unclamped ring"] if net.may_clamp else 0.0), tuple(junctions), frozenset(claims))


def _plans(kinds: Sequence[Kind], net: Net, most_lanes: int) -> Iterator[Plan]:
    count, stages = len(kinds), {member.stage for member in net.members}
    if net.may_clamp:
        ring = net.members[0]
        sides = (ring.stage - 1, ABOVE), (ring.stage, BELOW)
        yield Plan(0.0, tuple(Junction(net, g, (_end(kinds, ring, s),), True) for g, s in sides), clamped=(ring,))
    ports = {"input": (0, End(0, PORT, 0)), "spindle": (0, End(0, PORT, 1)), "output": (count, End(count + 1, PORT, 0))}
    port = [ports[net.exit]] if net.exit in ports else []
    for first, last in product(range(min(stages) + 1), range(max(stages) - 1, count + 1)):
        gaps = range(first, last + 1)
        if not gaps or any(gap not in gaps for gap, _ in port) or len(set(gaps[1:]) - stages) > most_lanes:
            continue
        each_stage = (_placings(kinds, net, n, gaps, most_lanes > 0) for n in range(1, count + 1))
        for placings, anchor in product(product(*each_stage), gaps if net.exit in (HOUSING, OPEN) else [None]):
            plan = _plan(net, gaps, (*port, *(end for each in placings for end in each)), anchor)
            if plan and len(_lanes_of(plan)) <= most_lanes:
                yield plan


def _lanes_of(plan: Plan) -> set[End]:
    return {end for each in plan.junctions for end in each.ends if end.kind in (THROUGH, ROUND)}


def _agree(one: Plan, other: Plan) -> bool:
    return not (one.claims & other.claims or any(a.cuts(b) for a in one.junctions for b in other.junctions))


def _route(plans: Sequence[Plan]) -> Route | None:
    """None if it leaves a lane free for no reason. What only has to stay within reach is not drawn."""
    lanes = {end for plan in plans for end in _lanes_of(plan)}
    if any(End(end.stage, end.kind, round(end.rank) + 0.1) not in lanes for end in lanes):
        return None
    junctions = []
    for each in (each for plan in plans if not plan.clamped for each in plan.junctions):
        if each.net.exit != OPEN:
            junctions.append(each)
        elif len(each.net.members) > 1 and (len(each.ends) > 1 or not each.ends[0].is_member):
            junctions.append(each._replace(is_anchored=False))
    return Route(tuple(junctions), tuple(ring for plan in plans for ring in plan.clamped))


@lru_cache(maxsize=256)
def routes(kinds: tuple[Kind, ...], nets: tuple[Net, ...], one_sided: frozenset[Member], lanes: int) -> list[Route]:
    """The cheapest few with just so many lanes. `one_sided` are the carriers that have but one plate."""

    def is_possible(plan: Plan) -> bool:
        ends = [end.member for each in plan.junctions for end in each.ends]
        return all(ends.count(carrier) < 2 for carrier in one_sided)

    choices = [sorted(filter(is_possible, _plans(kinds, net, lanes)), key=lambda plan: plan.cost) for net in nets]
    found: dict[Route, float] = {}
    steps = iter(range(MOST_STEPS))

    def extend(chosen: list[Plan], left: list[list[Plan]], lanes_left: int) -> None:
        if not left:
            if not lanes_left and (route := _route(chosen)):
                found.setdefault(route, sum(plan.cost for plan in chosen))
            return
        first, *others = sorted(left, key=len)
        least = sum(plan.cost for plan in chosen) + sum(plans[0].cost for plans in others)
        for plan in first:
            best = sorted(found.values())[:MOST_ROUTES]
            if next(steps, None) is None or (len(best) == MOST_ROUTES and least + plan.cost >= best[-1]):
                return
            spare = lanes_left - len(_lanes_of(plan))
            rest = [[each for each in plans if _agree(plan, each)] for plans in others] if spare >= 0 else [[]]
            if all(rest):
                extend([*chosen, plan], rest, spare)

    if all(choices):
        extend([], choices, lanes)
    return sorted(found, key=found.__getitem__)[:MOST_ROUTES]

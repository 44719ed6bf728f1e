"""How each end of a route joins its junction, and the torque that it carries there.

A junction is a web with a splined socket for each end. To save parts, the web is one piece with one of its ends, the
owner, and some other ends may be too. No part gets two webs, as it would then trap what lies between them.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from ...catalogue.materials import MATERIALS, STEELS
from ...elements.loads import Cases, Loads
from ...parameters.members import Member
from ...rating.strength import strength_of
from ...train.routes import ABOVE, BELOW, OPEN, PORT, ROUND, THROUGH, End, Junction, Route


def is_inner(end: End) -> bool:
    return end.kind in (THROUGH, PORT) or end.member.role == "sun"


def side_of(end: End, junction: Junction) -> int:
    """Of its stage."""
    return BELOW if end.stage == junction.gap else ABOVE


@dataclass(frozen=True)
class Connections:
    """With `is_split`, no sun is one piece with a shaft or a carrier, which may be what lets it be assembled."""

    loads: Loads
    route: Route
    is_split: bool = False

    def is_hub(self, junction: Junction) -> bool:
        """Whether a carrier joins it by a hub. Otherwise it does so by a drum at its rim."""
        others = [end for end in junction.ends if end.kind != "carrier"]
        return not junction.is_anchored and len(others) == len(junction.ends) - 1 and all(map(is_inner, others))

    def _is_one_with_its_port(self, end: End, junction: Junction) -> bool:
        design, drive = self.loads.design.stages[end.stage - 1], self.loads.drive
        if end.kind == THROUGH:
            return True
        if design.floating_member == end.member.role or len(junction.ends) > 2:
            return False
        if end.kind == "carrier":
            return design.carrier_material == drive.shaft_material
        is_steel = MATERIALS[strength_of(design, end.kind).name].treatment in STEELS
        is_far_in = drive.output_style == "hub"
        has_one_end = len(self.route.sides_of(end.member)) == 1
        can_be_rigid = is_steel or drive.is_printed or self.may_be_keyed(end, junction)
        return can_be_rigid and has_one_end and not (self.is_split or is_far_in)

    def may_be_keyed(self, end: End, junction: Junction) -> bool:
        stage = self.loads.stages[end.stage - 1]
        is_alone = len(stage.kind.with_role("sun")) == 1 and len(self.route.sides_of(end.member)) == 1
        return end.kind == "sun" and is_alone and junction.net.exit in ("input", "output")

    def feeds_a_sun(self, junction: Junction) -> bool:
        """Whether it joins just a carrier and a sun that has no other end, so that they could be one piece."""
        suns = [end for end in junction.ends if end.is_member and end.member.role == "sun"]
        is_plain = self.is_hub(junction) and len(junction.ends) == 2 and len(suns) == 1
        return is_plain and len(self.route.sides_of(suns[0].member)) == 1 and not self.is_split

    def _fused_in(self, junction: Junction, taken: set[End]) -> list[End]:
        """The owner first. `taken` are the ends that are one piece with a web already."""
        free = [end for end in junction.ends if end not in taken or end.kind == "carrier"]
        ports = [end for end in free if end.kind == PORT]
        carriers = [end for end in free if end.kind == "carrier"]
        if junction.is_anchored:
            return []
        if self.is_hub(junction):
            is_one = ports and self._is_one_with_its_port(carriers[0], junction)
            return [carriers[0], *ports] if is_one else carriers
        if not all(map(is_inner, junction.ends)):
            reaches_in = any(map(is_inner, junction.ends))
            wide = [end for end in free if not is_inner(end) and not (end.kind == "carrier" and reaches_in)]
            wide.sort(key=lambda end: (end.kind != "carrier", end.kind == ROUND))
            return [*wide[:1], *(end for end in wide[1:] if end.kind == ROUND)]
        if ports:
            return [*ports, *(e for e in free if e.kind != PORT and self._is_one_with_its_port(e, junction))][:2]
        is_extension = len(free) == len(junction.ends) <= 2 and any(end.kind == THROUGH for end in free)
        return free if is_extension and len(free) == 2 and not self.is_split else []

    @cached_property
    def fused(self) -> dict[Junction, list[End]]:
        """The ends that are one piece with each junction's web. The gaps at the two ends are settled last."""
        fused, taken, count = {}, set[End](), len(self.loads.stages)
        for junction in sorted(self.route.junctions, key=lambda each: (each.gap in (0, count), each.gap)):
            fused[junction] = self._fused_in(junction, taken)
            taken.update(fused[junction])
        return fused

    def _beyond(self, end: End, junction: Junction) -> tuple[list[Member], bool]:
        """The members that hang on one end of a junction, and whether the shaft's way out is among them."""
        members, is_exit = [end.member] if end.is_member else [], end.kind == PORT
        for other in self.route.junctions:
            if other.net == junction.net and other != junction and end in other.ends:
                branches = [self._beyond(each, other) for each in other.ends if each != end]
                members += chain(*(own for own, _ in branches))
                is_exit = other.is_anchored or any(exits for _, exits in branches)
        return members, is_exit

    def torque(self, end: End, junction: Junction) -> Cases:
        """Where the sheet does not say at which member the shaft is driven or held, the worse case counts."""
        loads, net = self.loads, junction.net
        clutched = {member for each in loads.design.arrangements for member in chain(*each.clutched)}
        if clutched.intersection(net.members):
            return loads.shaft_torque(net.members)
        beyond, is_exit = self._beyond(end, junction)
        own, rest = loads.members_torque(beyond), loads.members_torque(set(net.members) - set(beyond))
        if net.exit in ("", OPEN):
            return tuple(map(max, own, rest))
        return rest if is_exit else own

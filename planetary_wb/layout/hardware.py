"""The hardware of a whole gearbox: as much of what the sheet asks for as can be laid out, by the best route."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain, islice
from typing import NamedTuple

from ..catalogue.materials import MATERIALS
from ..elements.bearings.modified_life import Lubrication
from ..elements.flange import Flange
from ..elements.hubs import Hub
from ..elements.loads import Loads
from ..elements.planets.bearing_choice import choose_support
from ..elements.planets.bearings import Service
from ..elements.planets.bodies import Bodies, running_clearance
from ..elements.planets.pins import Beam, end_gap
from ..gearing.stage import Stage
from ..parameters.design import Design, located
from ..parameters.errors import refusal
from ..parameters.members import Member, Shaft, join
from ..parameters.names import prefixed
from ..rating.strength import strength_of
from ..train.operation import Operation
from ..train.routes import ABOVE, HOUSING, MOST_LANES, OPEN, Net, Route, routes
from .build import Layout, Scope, SupportsOf, has_motor_sun
from .pieces import NoRoomError
from .ports import Port
from .stages.stage_sizes import Supports

MOST_TRIES = 8  # routes
MOST_PASSES = 4  # of laying a route out, to settle the thrust on its shafts


class Omission(NamedTuple):
    """Something that the sheet asks for and the model does not show. `stage` is the one at fault, if it is one."""

    what: str
    reason: str
    advice: str
    stage: int | None


@dataclass(frozen=True)
class Hardware:
    layout: Layout
    omitted: tuple[Omission, ...]

    @cached_property
    def bodies(self) -> tuple[Bodies, ...]:
        return tuple(stage.bodies for stage in self.layout.stages.values())

    @property
    def housed(self) -> bool:
        return self.layout.casing is not None

    @property
    def ports(self) -> dict[str, Port]:
        """By their roles. A hub's spindle bears the output's loads, and stands for it."""
        ports = sorted(self.layout.ports.values(), key=lambda port: port.shaft.role)
        return {port.shaft.role: port for port in ports}

    def flange(self, number: int) -> Flange | None:
        return next((flange for ring, flange in self.layout.flanges.items() if ring.stage == number), None)

    def is_ring_supported(self, ring: Member) -> bool:
        """All round: as the sheet says, or else if it is bolted down."""
        stated = self.layout.design.stages[ring.stage - 1].ring_supported
        return self.is_ring_fixed(ring) if stated is None else stated

    def is_ring_fixed(self, ring: Member) -> bool:
        """Whether it is bolted down all round, in a housing or to what holds it."""
        return ring in self.layout.flanges and (self.housed or self.layout.design.is_always_held(ring))

    def located(self, number: int) -> list[str]:
        """The members of a stage that bearings or bolts hold on the axis."""
        rigid = [*chain(*(port.rigid for port in self.layout.ports.values())), *self.layout.flanges]
        on_the_motor = ["sun"] if number == 1 and self.layout.has_motor_sun else []
        return [member.kind for member in rigid if member.stage == number] + on_the_motor

    @cached_property
    def unconnected(self) -> list[Shaft]:
        """The shafts whose members neither the route nor the housing connects."""
        design, layout = self.layout.design, self.layout
        groups = [[*junction.net.members] for junction in layout.route.junctions]
        if self.housed:
            groups.append([*layout.route.clamped, *(j.net.members[0] for j in layout.route.junctions if j.is_anchored)])
        drawn = join(list(filter(None, groups)), [stage.layout for stage in design.stages])
        return [shaft for shaft in design.arrangement.shafts if not any(set(shaft) <= set(each) for each in drawn)]

    def hubs(self, number: int) -> tuple[Hub, ...]:
        """A stage's loaded suns and carriers that take a shaft of the user's own."""
        layout, loads = self.layout, self.layout.loads
        stage, sized, carrier = loads.stages[number - 1], self.bodies[number - 1], Member(number, "carrier")
        found = []
        for sun in stage.kind.with_role("sun") if layout.scope < Scope.HOUSING else ():
            member, steel = Member(number, sun), strength_of(stage.design, sun).material
            sides = layout.route.sides_of(member)
            is_named = member in _named_members(layout.design)
            is_ported = any(j.net.exit in layout.ports for j in layout.route.junctions if member in j.net.members)
            if not sides or (is_named and not is_ported):
                torque = loads.outside_torque(member) if sides else loads.members_torque([member])
                size = stage.gears[sun].root_diameter, stage.width(sun)
                found.append(Hub(sun, sized.bores[sun], *size, steel, max(torque)))
        for plate in (plate for plate in sized.plates if plate.hub_radius):
            size = 2 * plate.hub_radius, sized.thickness + plate.hub_length
            found.append(
                Hub("carrier", plate.bore, *size, MATERIALS[sized.material], max(loads.outside_torque(carrier)))
            )
        return tuple(hub for hub in found if hub.torque)


def _named_members(design: Design) -> set[Member]:
    """Those that the user drives, loads, holds or clutches in any load case."""
    each_case = ((a.input, a.output, a.second_input, *a.held, *chain(*a.clutched)) for a in design.arrangements)
    return {member for member in chain(*each_case) if member is not None}


def chooses_its_bearings(design: Design, number: int) -> bool:
    """Whether a housed stage's sheet leaves open what its planets run on."""
    is_given = design.values.keys() & {"planet_bearing", prefixed("stage", number, "planet_bearing")}
    return not is_given and design.stages[number - 1].planet_bearing == "caged needles"


def _supports_of(loads: Loads) -> SupportsOf:
    @cache
    def supports(number: int, both_ends: bool, sways: bool, thickest_pin: float) -> Supports:
        stage, cases = loads.stages[number - 1], [operation.stages[number - 1] for operation in loads.operations]
        found, is_ours = {}, chooses_its_bearings(loads.design, number)
        service = Service(loads.drive, cases, loads.lubrication, thickest_pin)
        for name, planet in stage.planets.items():
            beam = Beam(0.0, planet.width, running_clearance(stage.design) + end_gap(stage, planet), both_ends, sways)
            with located(loads.design.entries, number):
                found[name] = choose_support(stage, planet, service, beam, is_ours)
        return found

    return supports


def _fixed_to_the_housing(design: Design, shaft: Shaft, as_one: bool) -> list[Net]:
    """Each member by itself, or `as_one` all through each other."""
    if as_one and len(shaft) > 1:
        return [Net(shaft, HOUSING)]

    def may_clamp(member: Member) -> bool:
        return member.role == "ring" and design.stages[member.stage - 1].floating_member != "ring"

    return [Net((member,), HOUSING, may_clamp(member)) for member in shaft]


def _nets(design: Design, scope: Scope, is_usual: bool) -> tuple[Net, ...]:
    """Usually each held member is fixed by itself, and whatever the user must drive, hold or clutch has a way out."""
    roles, named, nets = design.arrangement, _named_members(design), list[Net]()
    is_hub = scope is Scope.HOUSING and design.drive.output_style == "hub"
    held = [shaft for shaft in roles.shafts if design.is_always_held(shaft[0])]
    if is_hub:
        nets += [
            Net(tuple(sorted(chain(*held))), "spindle"),
            *_fixed_to_the_housing(design, roles.shaft_of(roles.output), not is_usual),
        ]
    elif scope is Scope.HOUSING:
        nets += [net for shaft in held for net in _fixed_to_the_housing(design, shaft, not is_usual)]
    for shaft in roles.shafts:
        exit = OPEN if is_usual and named & set(shaft) else ""
        if scope >= Scope.SHAFTS and roles.output in shaft:
            exit = "output"
        elif scope >= Scope.SHAFTS and roles.input in shaft and design.has_one_input:
            exit = "input"
        is_settled = scope is Scope.HOUSING and (shaft in held or (is_hub and exit == "output"))
        is_on_the_motor = scope is Scope.HOUSING and exit == "input" and has_motor_sun(design)
        if (exit or len(shaft) > 1) and not (is_settled or is_on_the_motor):
            nets.append(Net(shaft, exit))
    return tuple(nets)


def _routes(design: Design, scope: Scope) -> Iterator[Route]:
    """The simplest first."""
    if scope is Scope.STAGES:
        yield Route()
        return
    kinds = tuple(stage.layout for stage in design.stages)
    one_sided = frozenset(Member(n, "carrier") for n, each in enumerate(design.stages, 1) if each.carrier_plates == 1)
    usual, other = (_nets(design, scope, is_usual) for is_usual in (True, False))
    counts = range(min(MOST_LANES, len(kinds) + 2) + 1)
    tries = [(nets, lanes) for nets in dict.fromkeys((usual, other)) for lanes in counts]
    if scope is Scope.HOUSING:
        tries.sort(key=lambda each: each[1])
    elif design.is_multi_speed and len(kinds) > 2:  # Its clutches are the user's, and will not all be within reach.
        tries = [(other, lanes) for lanes in counts]
    for nets, lanes in tries:
        for route in routes(kinds, nets, one_sided, lanes):
            if not (scope is Scope.HOUSING and has_motor_sun(design) and route.at(1, ABOVE)):
                yield route


def _settled(layout: Layout) -> Layout:
    """Laid out again until its shafts are sized for the thrust that reaches them."""
    for _ in range(MOST_PASSES):
        demands = layout.draw().next_demands()
        if demands == layout.demands:
            return layout
        last, layout = (
            layout,
            Layout(layout.loads, layout.scope, layout.route, layout.supports_of, layout.is_split, demands),
        )
    raise NoRoomError(f"the thrust on the {' and the '.join(last.ports)} does not settle", "use a smaller helix_angle")


def _best_layout(loads: Loads, scope: Scope, supports_of: SupportsOf) -> Layout:
    """The first without a fault, or else the one with the fewest. Raises NoRoomError if there is none at all."""
    tried, refusals = list[Layout](), list[NoRoomError]()
    for route in islice(_routes(loads.design, scope), MOST_TRIES):
        for is_split in (False, True):
            try:
                tried.append(_settled(Layout(loads, scope, route, supports_of, is_split)))
            except NoRoomError as error:
                refusals.append(error)
                continue
            locked, loose, weak = tried[-1].faults
            is_cramped = weak and route.passes_a_sun  # Elsewhere, another route would be no stronger.
            if not (locked or loose or is_cramped):
                return tried[-1]
            if not locked:
                break
    if not tried:
        advice = "change input, output or held, or give each carrier two plates"
        raise refusals[0] if refusals else NoRoomError("its shafts would cut each other", advice)
    return min(tried, key=lambda layout: layout.faults)


def why_no_housing(design: Design) -> str:
    if design.is_multi_speed or design.arrangement.clutched:
        return "clutches and brakes are not modelled"
    return "a second input is not modelled" if design.arrangement.second_input else ""


def _refuse_what_is_not_modelled(design: Design, stages: Sequence[Stage], scope: Scope) -> None:
    if not all(stage.concentric for stage in stages):
        raise NoRoomError("the gears do not mesh", "cure the mesh check first")
    if scope is Scope.HOUSING and (reason := why_no_housing(design)):
        raise NoRoomError(reason, "design the housing yourself")


def _refuse_a_hub_without_a_ring(design: Design) -> None:
    roles = design.arrangement
    if design.drive.output_style == "hub" and not any(member.role == "ring" for member in roles.shaft_of(roles.output)):
        with located(design.entries):
            problem = f"is hub, but the output is the {roles.output}; allowed: shaft or flange, or set output to a ring"
            raise refusal("output_style", problem)


def size_hardware(
    design: Design,
    stages: Sequence[Stage],
    operations: Sequence[Operation],
    most: Scope = Scope.HOUSING,
    lubrication: Lubrication | None = None,
) -> Hardware:
    _refuse_a_hub_without_a_ring(design)
    loads, drive, omitted = Loads(design, stages, operations, lubrication), design.drive, list[Omission]()
    supports_of = _supports_of(loads)
    wanted = {
        Scope.HOUSING: (drive.wants_housing, "the housing is not drawn"),
        Scope.SHAFTS: (drive.wants_shafts, "the shafts are not sized or drawn"),
        Scope.COUPLINGS: (any(len(shaft) > 1 for shaft in design.arrangement.shafts), "the couplings are not drawn"),
    }

    def hardware(scope: Scope) -> Hardware:
        with located(design.entries):
            return Hardware(_best_layout(loads, scope, supports_of), tuple(omitted))

    for scope, (is_wanted, title) in wanted.items():
        if scope > most or not is_wanted:
            continue
        try:
            _refuse_what_is_not_modelled(design, stages, scope)
            return hardware(scope)
        except NoRoomError as error:
            omitted.append(Omission(title, error.reason, error.advice, error.stage))
    return hardware(Scope.STAGES)

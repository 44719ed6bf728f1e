"""One route, laid out: the stages from the top down, then the shafts, the housing, and the stops between the pieces."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from math import ceil, inf

from ..elements.bearings.life import all_hold
from ..elements.chain import chain_drive
from ..elements.flange import Flange, make_flange
from ..elements.loads import Loads
from ..elements.planets.bearing_choice import is_sound
from ..elements.planets.bodies import Bodies, ring_radius
from ..elements.planets.carrier import carrier_margins, wind_up_margins
from ..gearing.stage import Stage
from ..parameters.design import Design, located
from ..parameters.members import Member
from ..parameters.table import Drive
from ..rating.strength import static_strength, strength_of
from ..train.routes import ABOVE, BELOW, THROUGH, Route
from .housing.casing import Casing
from .housing.covers import boss_radius
from .order import Step, room_behind, take_apart
from .pieces import TINY, Joint, Mounting, NoRoomError, Piece, Prism, band, in_a_sentence
from .ports import Demand, Port, add_port
from .sketch import Sketch
from .sprockets import add_chain_drive
from .stages.connections import Connections
from .stages.stage_pieces import StagePieces
from .stages.stage_sizes import StageSizer, Supports
from .stages.web_joints import web_joints
from .stages.webs import Web, in_order
from .thrust import Location, locate

#: Of a stage: by whether it has two plates, whether they sway, and the thickest pin that is wanted.
SupportsOf = Callable[[int, bool, bool, float], Supports]


class Scope(IntEnum):
    """How much is laid out. Each includes those before it."""

    STAGES = 0
    COUPLINGS = 1
    SHAFTS = 2
    HOUSING = 3


def usual_port(design: Design, role: str) -> Member | None:
    """The sun or carrier by which the user's own shaft enters at the top, or leaves at the bottom."""
    if role == "input" and not design.has_one_input:
        return None
    stage = 1 if role == "input" else len(design.stages)
    shaft = design.arrangement.shaft_of(getattr(design.arrangement, role))
    return next((member for member in shaft if member.stage == stage and member.kind in ("sun", "carrier")), None)


def has_motor_sun(design: Design) -> bool:
    """Whether the first sun sits straight on the motor's shaft, as in a printed reducer."""
    drive, roles = design.drive, design.arrangement
    is_alone = roles.shaft_of(roles.input) == (Member(1, "sun"),) and len(design.stages[0].layout.with_role("sun")) == 1
    return drive.is_printed and drive.motor != "none" and is_alone and drive.output_style != "hub"


def _is_soundly_braced(stage: Stage, bodies: Bodies, drive: Drive) -> bool:
    """Whether posts brace the carrier, with every limit kept by them and by rolling bearings."""
    supports = bodies.supports.items()
    if not (bodies.is_braced and all(e.bearing.dynamic and is_sound(stage.planets[name], e) for name, e in supports)):
        return False
    return all_hold([*carrier_margins(stage, bodies, drive), *wind_up_margins(stage, bodies)])


@dataclass
class Layout:
    loads: Loads
    scope: Scope
    route: Route
    supports_of: SupportsOf
    is_split: bool = False
    demands: Mapping[str, Demand] = field(default_factory=dict)
    stages: dict[int, StagePieces] = field(default_factory=dict)
    ports: dict[str, Port] = field(default_factory=dict)
    flanges: dict[Member, Flange] = field(default_factory=dict)  # of the rings that are bolted down
    casing: Casing | None = None
    location: Location = field(default_factory=Location)
    has_fixed_sprocket: bool = False

    @cached_property
    def sketch(self) -> Sketch:
        return Sketch(self.loads, has_washers=self.scope >= Scope.SHAFTS and not self.loads.drive.is_printed)

    @cached_property
    def connections(self) -> Connections:
        return Connections(self.loads, self.route, self.is_split)

    @property
    def design(self) -> Design:
        return self.loads.design

    @property
    def pieces(self) -> list[Piece]:
        return self.sketch.pieces

    @property
    def joints(self) -> list[Joint]:
        return self.sketch.joints

    @property
    def has_motor_sun(self) -> bool:
        return self.scope is Scope.HOUSING and has_motor_sun(self.design)

    def _plate_sides(self, number: int) -> tuple[int, ...]:
        """The driven one last. A planet that spans two rows is skewed by them, so it gets a plate at each end."""
        design, carrier = self.design, Member(number, "carrier")
        own = design.stages[number - 1]
        plates = 2 if own.carrier_plates is None and len(own.layout.rows) > 1 else own.carrier_plates
        if plates == 0:
            return ()
        hubs = {
            s
            for s in (ABOVE, BELOW)
            for e, j in self.route.at(number, s)
            if e.kind == "carrier" and self.connections.is_hub(j)
        }
        needed = self.route.sides_of(carrier)
        for side, role in ((ABOVE, "input"), (BELOW, "output")):
            if self.scope < Scope.SHAFTS and usual_port(design, role) == carrier and (plates != 1 or not needed):
                needed = list(dict.fromkeys([*needed, side]))
        needed = sorted(needed, key=lambda side: (side in hubs, -side))
        driven = needed[-1] if needed else ABOVE if number == 1 and len(design.stages) > 1 else BELOW
        return (-driven, driven) if (plates or len(needed)) == 2 else (driven,)

    def _hub_side(self, number: int, sides: tuple[int, ...]) -> int | None:
        """Of a hub for the user's own shaft: on a plate that faces out, unless the sun's shaft leaves that way."""
        design, carrier = self.design, Member(number, "carrier")
        is_used = any(each.uses(carrier) for each in design.arrangements)
        for side, role, outermost in ((BELOW, "output", len(design.stages)), (ABOVE, "input", 1)):
            ports = [usual_port(design, each) for each in ("input", "output")]
            is_spare = usual_port(design, role) is None and is_used and carrier not in ports and side in sides[-1:]
            is_free = self.scope < Scope.SHAFTS and side in sides and not self.route.at(number, side)
            if number == outermost and is_free and (usual_port(design, role) == carrier or is_spare):
                return side
        return None

    def _size_stage(self, number: int) -> StagePieces:
        """Pins between two plates are first sized as if posts braced the plates.

        If rolling bearings then have pins thicker than the posts, thinner ones are sought, since pins that tilt
        weaken the teeth. Failing that, the pins are sized again to hold the far plate themselves.
        """
        sides, below = self._plate_sides(number), self.stages.get(number + 1)
        material = ""
        for end, junction in self.route.at(number + 1, ABOVE) if below else ():
            if below and self.connections.feeds_a_sun(junction) and end.kind != "carrier":
                is_one_piece = not below.sizer.tubes[end, ABOVE].spline
                material = strength_of(below.stage.design, end.kind).name if is_one_piece else ""
        has_motor, hub_side = number == 1 and self.has_motor_sun, self._hub_side(number, sides)

        def sized(sways: bool = False, thickest_pin: float = inf) -> tuple[StageSizer, Bodies]:
            supports = self.supports_of(number, len(sides) == 2, sways, thickest_pin)
            sizer = StageSizer(self.sketch, self.connections, number, supports, sides, hub_side, has_motor, material)
            return sizer, sizer.size_bodies()

        sizer, bodies = sized()
        if len(sides) == 2 and not bodies.is_braced:
            if bodies.post_radius and bodies.support.bearing.dynamic:
                sizer, bodies = sized(thickest_pin=2 * bodies.post_radius)
            if not _is_soundly_braced(sizer.stage, bodies, self.loads.drive):
                sizer, bodies = sized(sways=True)
        if sides and not bodies.pin and self.scope > Scope.STAGES:
            raise NoRoomError("the carrier has no pins", "give the planets a bore, and room for it")
        sizer.size_drums(bodies)
        return StagePieces(self.sketch, sizer, bodies)

    def _size_stages(self) -> None:
        """From the last up, as a carrier may be one piece with the sun below it."""
        for number in range(len(self.design.stages), 0, -1):
            try:
                with located(self.design.entries, number):
                    self.stages[number] = self._size_stage(number)
            except NoRoomError as error:
                raise NoRoomError(error.reason, error.advice, number) from None
        self.stages = dict(sorted(self.stages.items()))
        clearance, outsides = self.sketch.clearance, [0.0]
        for each in self.stages.values() if self.route.junctions else ():
            outsides += [each.sizer.outside_of(side) for side in (ABOVE, BELOW)]
            outsides += [
                size / 2 + clearance for size in (each.stage.enclosing_diameter, *each.bodies.outer_diameters.values())
            ]
        for each in self.stages.values():
            each.sizer.size_outer_lanes(max(outsides))
            each.draw()

    def _own_flange(self, stage: StagePieces) -> None:
        """A step at the ring's lower face, for the user's own housing."""
        ring, design, drive = stage.gears["ring"], stage.stage.design, self.loads.drive
        member, width = ring.members[0], stage.stage.width("ring")
        least = stage.stage.enclosing_diameter + 2 * stage.stage.ring.rack.module
        diameter = max(stage.bodies.ring_outer_diameter, least, *(2 * each.outer for each in ring.bands[1:]))
        strength = static_strength(strength_of(design, "ring").material, drive.temperature)
        with located(self.design.entries, stage.number):
            flange = make_flange(design, diameter, max(self.loads.members_torque([member])), strength, drive)
        self.sketch.mountings.append(Mounting(f"flange of the {in_a_sentence(ring.name)}", flange, strength))
        self.flanges[member], inner = flange, ring_radius(stage.stage, stage.bodies)
        if flange.bolt_circle - flange.bolt.hole > 2 * inner:
            low = ring.bands[0].low
            high = low + (
                width if flange.bolt.diameter >= 0.8 * width else max(flange.bolt.diameter, round(0.3 * width))
            )
            ring.bands.append(band(inner, flange.outer_diameter / 2, low, high))
            ring.prisms.append(Prism(flange.bolt.hole / 2 + design.print_clearance, low, high, flange.centres, True))

    def _webs(self, gap: int) -> list[Web]:
        way = ABOVE if gap == 0 else BELOW
        webs = [Web(self.sketch, self.connections, j, way, self.stages) for j in self.route.junctions if j.gap == gap]
        inside = [
            t.outer
            for j in self.route.junctions
            if j.gap == gap and j.net.exit == "input"
            for e in j.ends
            if (t := self.stages[1].sizer.tubes.get((e, ABOVE)))
        ]
        for web in webs:
            web.prepare(max(inside, default=0.0) + self.sketch.clearance)
        return in_order(webs)

    def _stack(self) -> list[Web]:
        every, count = [], len(self.stages)
        self.stages[1].place()
        for gap in (*range(1, count + 1), 0):
            webs = self._webs(gap)
            for web in webs:
                web.place()
                if web.port:
                    exit = web.junction.net.exit
                    self.ports[exit] = add_port(
                        self.sketch, web, self.scope is Scope.HOUSING, self.demands.get(exit, Demand())
                    )
            if 0 < gap < count:
                self.stages[gap + 1].place()
            for web in webs:
                web.draw_far_tubes()
            every += webs
        return every

    def _house(self, webs: list[Web]) -> list[Piece]:
        """Gives the frame."""
        discs = [self.stages[ring.stage].gears[ring.kind] for ring in self.route.clamped]
        discs += [web.piece for web in webs if web.junction.is_anchored]
        if not discs:
            raise NoRoomError("nothing is held that a housing could be built round", "hold a member")
        is_hub = "spindle" in self.ports
        ports = {port.side: port for exit, port in self.ports.items() if not (is_hub and exit == "input")}
        self.casing = Casing(
            self.sketch, list(self.stages.values()), discs, ports, self.ports["input"] if is_hub else None
        )
        self.casing.draw()
        self.flanges = dict.fromkeys(self.route.clamped, self.casing.flange)
        return [*discs, *self.casing.pieces]

    def _locate(self, frame: list[Piece], trains: list[Piece]) -> None:
        fastened = [
            (port.piece.whole, rider)
            for port in self.ports.values()
            for rider in port.piece.whole.riders
            if rider.members
        ]
        fastened += [(s.plates[ABOVE].whole, s.plates[BELOW].whole) for s in self.stages.values() if len(s.plates) == 2]
        without_carrier = [Member(n, "planet") for n, stage in self.stages.items() if not stage.plates]
        made = (p for p in trains if not p.designation and (not p.is_drawn_apart or p.shaft in without_carrier))
        moving = [p for p in made if p not in frame and (p.shaft or self.casing) and not p.key.endswith("_sleeve")]
        self.location = locate(self.sketch, moving, frame, list(self.ports.values()), fastened)

    def draw(self) -> Layout:
        self._size_stages()
        for stage in self.stages.values():
            if stage.stage.design.ring_flange and self.scope < Scope.HOUSING:
                self._own_flange(stage)
        webs = self._stack()
        self.sketch.merge()
        for web in webs:
            self.sketch.joints += web_joints(web)
        trains = list(self.pieces)
        frame = self._house(webs) if self.scope is Scope.HOUSING else []
        if self.scope >= Scope.SHAFTS:
            self._locate(frame, trains)
        if chain := chain_drive(self.loads.drive):
            port = self.ports.get("output")
            self.has_fixed_sprocket = add_chain_drive(self.sketch, chain, port, self.design.arrangement.output)
        return self

    def next_demands(self) -> dict[str, Demand]:
        """What this layout shows that its shafts must bear."""
        demands = {exit: Demand(thrust) for exit, thrust in self.location.on_ports.items() if any(thrust)}
        if "spindle" in self.ports:
            port, sketch = self.ports["input"], self.sketch
            widest = max(each.outer for each in port.piece.whole.bands) + sketch.clearance + sketch.wall
            pilot = 2 * max(boss_radius(port.shaft), widest) + 2
            demands["spindle"] = Demand(demands.get("spindle", Demand()).thrust, pilot)
        for screws in (piece for piece in self.pieces if piece.key_room < inf):
            lacking = max(0.0, screws.key_room - room_behind(screws, self.pieces))
            extension = self.demands.get("input", Demand()).extension + ceil(lacking - TINY)
            if extension:
                demands["input"] = replace(demands.get("input", Demand()), extension=extension)
        return demands

    @cached_property
    def order(self) -> tuple[list[Step], list[Piece]]:
        """The steps that take it apart, and the pieces that lock each other in."""
        units = [stage.carrier_unit for stage in self.stages.values() if stage.plates]
        if self.casing and (port := self.casing.ports.get(-self.casing.main)) and port.fitted:
            is_free = not any(port.piece.whole in unit for unit in units)
            units += [[self.casing.light, port.piece.whole, *port.fitted]] if is_free else []
        first, base = (-self.casing.main, self.casing.base) if self.casing else (ABOVE, None)
        return take_apart(self.pieces, units, first, base, self.sketch.motor)

    @property
    def faults(self) -> tuple[int, ...]:
        """For choosing between layouts, the gravest first."""
        if not self.route.junctions:
            return 0, 0, 0
        thin_rims = sum(
            (s.bodies.rims[sun] or 9) < 1.2
            for n, s in self.stages.items()
            for sun in s.stage.kind.with_role("sun")
            if any(e.kind == THROUGH for e, _ in self.route.at(n, ABOVE))
        )
        margins = [joint.margins for joint in self.joints] + [port.shaft.margins for port in self.ports.values()]
        loose = len(self.location.loose) if self.casing else 0
        return len(self.order[1]), loose, sum(not all_hold(each) for each in margins) + thin_rims

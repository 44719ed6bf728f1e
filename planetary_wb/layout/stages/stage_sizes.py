"""The sizes of one stage on a route: its tubes from the axis outward, its suns' bores and its carrier."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from math import inf

from ...catalogue.materials import MATERIALS, Material
from ...catalogue.standard_parts import CIRCLIPS
from ...elements.bearings.life import all_hold
from ...elements.bores import Bore, make_bore, usual_bore
from ...elements.planets import bodies
from ...elements.planets.bearings import PlanetSupport
from ...elements.planets.bodies import Bodies, Plate, pin_clip, ring_radius
from ...elements.planets.carrier import thick_enough
from ...elements.shafts import motor_bore
from ...gearing.stage import Stage
from ...parameters.errors import refusal
from ...parameters.members import Member
from ...rating.strength import strength_of
from ...train.routes import ABOVE, BELOW, PORT, ROUND, THROUGH, End, Junction, is_far
from ..pieces import NoRoomError
from ..sketch import Sketch
from .carrier_web import least_web_on_any_hub
from .connections import Connections
from .sun_seat import SunSeat, sun_seat
from .tubes import Tube, plain_tube, splined_tube, tube_margins

SIDES = ABOVE, BELOW
RELIEF = 0.15  # modules, between a gear's roots and a tube on its face
STUB_SHARE, STUB_MODULES = 0.7, 6  # A sun's spline takes this much of the radius under its roots, or so many modules.

Supports = dict[str, PlanetSupport]  # by planet part


@dataclass
class StageSizer:
    """`hub_side` is that of a hub for the user's own shaft. A `motor_sun` sits on the motor's shaft."""

    sketch: Sketch
    connections: Connections
    number: int
    supports: Supports
    sides: tuple[int, ...]  # of the plates, the driven one last
    hub_side: int | None = None
    has_motor_sun: bool = False
    carrier_material: str = ""  # that of a sun with which it is one piece
    tubes: dict[tuple[End, int], Tube] = field(default_factory=dict)
    bores: dict[str, Bore] = field(default_factory=dict)
    seat: SunSeat | None = None

    @property
    def stage(self) -> Stage:
        return self.sketch.loads.stages[self.number - 1]

    def _ends(self, side: int, *kinds: str) -> list[tuple[End, Junction]]:
        return [(end, junction) for end, junction in self.connections.route.at(self.number, side) if end.kind in kinds]

    def passing(self, side: int) -> float:
        """The radius that the tubes sized so far need on one side, with clearance; 0 if there are none."""
        return max((tube.outer + self.sketch.clearance for (_, s), tube in self.tubes.items() if s == side), default=0)

    def _steel(self, gear: str = "") -> Material:
        return strength_of(self.stage.design, gear).material if gear else MATERIALS[self.sketch.drive.shaft_material]

    def _size_lanes(self) -> None:
        for end, junction in self._ends(ABOVE, THROUGH):
            inner, torque = self.passing(ABOVE), self.connections.torque(end, junction)
            least = max(inner + self.sketch.wall, 0.2 * self.stage.sun.root_diameter / 2)
            tube = splined_tube(self.sketch.loads, inner, least, inf, torque, self._steel())
            self.tubes |= {(end, side): tube for side in SIDES}

    def _sun_bore(self, sun: str, needed: float) -> Bore:
        design, gear = self.stage.design, self.stage.gears[sun]
        shape, size = design.sun_bore_shape or ("D-flat" if self.sketch.drive.is_printed else "round"), design.bore(sun)
        if self.has_motor_sun and sun == "sun":
            return _motors_bore(motor_bore(self.sketch.drive, design.print_clearance), size, design.sun_bore_shape)
        if size is not None and size < 2 * needed:
            raise NoRoomError("a shaft must pass through the sun", f"leave {sun}_bore empty")
        if size is None and (needed or self.connections.route.sides_of(Member(self.number, sun))):
            if needed > gear.root_diameter / 2 - design.tooth_chamfer - 0.3 * gear.tooth_depth:
                raise NoRoomError("a shaft must pass through the sun", "use a larger module or more sun_teeth")
            return Bore(round(2 * needed, 2))
        size = usual_bore(gear, shape, design.print_clearance) if size is None else size
        return make_bore(f"{sun}_bore", size, shape, design.print_clearance)

    def _widest_stub(self, sun: str, side: int, pins: bodies.Pins) -> float:
        """Under the sun's roots, through a plate's hole, and between the planets of the other row."""
        stage, gear, clearance = self.stage, self.stage.gears[sun], self.sketch.clearance
        limits = [gear.root_diameter / 2 - stage.design.tooth_chamfer - RELIEF * gear.rack.module]
        if side in self.sides:
            limits.append(bodies.room_inside_pins(stage, pins) - clearance)
        for name in stage.kind.with_role("planet") if is_far(stage.kind, sun, side) else ():
            if is_far(stage.kind, name, -side) or name in stage.kind.long_gears:
                limits.append(abs(stage.centre_of(name)) - stage.gears[name].tip_diameter / 2 - clearance)
        return round(min(limits), 2)

    def _sun_tube(self, end: End, junction: Junction, side: int, widest: float) -> Tube:
        loads, sun, connections = self.sketch.loads, end.kind, self.connections
        bore, torque = self.bores[sun], connections.torque(end, junction)
        thinnest = bore.reach + 0.5 * self.sketch.wall
        if thinnest > widest:
            advice = f"use a smaller {sun}_bore" if self.stage.design.bore(sun) else f"use more {sun}_teeth"
            raise NoRoomError("the sun's bore leaves no wall for its shaft", advice)
        passes_a_sun = is_far(self.stage.kind, sun, side) and len(self.stage.kind.with_role("sun")) > 1
        least = (
            thinnest + 0.5 * self.sketch.wall
            if passes_a_sun
            else max(thinnest + 0.5 * self.sketch.wall, min(STUB_SHARE * widest, STUB_MODULES * self.stage.rack.module))
        )
        plain = plain_tube(loads, bore.radius, least if passes_a_sun else widest, widest, torque, self._steel(sun))
        plain = replace(plain, bore=bore if bore else None)
        may_be_one = connections.feeds_a_sun(junction) and side == ABOVE
        if end in connections.fused[junction] or (may_be_one and self.sketch.drive.is_printed):
            return plain
        for start in (least, thinnest):
            try:
                tube = splined_tube(loads, bore.radius, start, widest, torque, self._steel(sun))
            except NoRoomError:
                if start == thinnest and not may_be_one:
                    raise
            else:
                tube = replace(tube, bore=plain.bore)
                return plain if may_be_one and not all_hold(tube_margins(loads, tube, self._steel(sun))) else tube
        return plain

    def _size_suns(self, pins: bodies.Pins) -> None:
        """One that reaches through the other's bore goes first."""
        kind, lanes = self.stage.kind, self.passing(ABOVE)

        def far_sides(sun: str) -> list[int]:
            return [side for side in SIDES if self._ends(side, sun) and is_far(kind, sun, side)]

        needed = lanes
        for sun in sorted(kind.with_role("sun"), key=lambda sun: not far_sides(sun)):
            ends = [(end, junction, side) for side in SIDES for end, junction in self._ends(side, sun)]
            if ends and (seat := self._keyed_seat(*ends[0], pins)):
                self.seat, self.bores[sun] = seat, seat.bore
                self.tubes[ends[0][0], ends[0][2]] = Tube(0.0, seat.shoulder, seat.torque)
                continue
            self.bores[sun] = self._sun_bore(sun, needed)
            for end, junction, side in ends:
                self.tubes[end, side] = self._sun_tube(end, junction, side, self._widest_stub(sun, side, pins))
            needed = max([lanes, *map(self.passing, far_sides(sun))])

    def _keyed_seat(self, end: End, junction: Junction, side: int, pins: bodies.Pins) -> SunSeat | None:
        connections = self.connections
        is_rigid = end in connections.fused[junction] and any(each.kind == PORT for each in junction.ends)
        if not (is_rigid and connections.may_be_keyed(end, junction)):
            return None
        room = {each: self._widest_stub("sun", each, pins) for each in SIDES}
        return sun_seat(self.sketch.loads, end.member, junction.net.exit, side, connections.torque(end, junction), room)

    def _plate(self, side: int, pins: bodies.Pins) -> Plate:
        stage, passing = self.stage, self.passing(side)
        if passing and passing > bodies.room_inside_pins(stage, pins) + 0.01:
            raise NoRoomError("a shaft cannot pass between the pins", "use more sun_teeth")
        if side == self.hub_side:
            thickness = bodies.plate_thickness(stage.design, self.sketch.drive.is_printed)
            return bodies.hub_plate(stage, side, pins, self.bores["sun"], thickness)
        if self.has_motor_sun and side == ABOVE:
            return Plate(side, Bore(2 * (self.bores["sun"].reach + self.sketch.clearance)))
        if any(self.connections.is_hub(junction) for _, junction in self._ends(side, "carrier")):
            return Plate(side, Bore(round(2 * passing, 2)))
        plate = bodies.open_plate(stage, side, pins)
        return plate if plate.bore.radius >= passing else Plate(side, Bore(round(2 * passing, 2)))

    def least_web(self, plate: Plate, material: str) -> float:
        """The thickness that a plate needs round its hub; 0 if it has none."""
        hubs = [(end, joined) for end, joined in self._ends(plate.side, "carrier") if self.connections.is_hub(joined)]
        torque = max((max(self.connections.torque(*hub)) for hub in hubs), default=0.0)
        return least_web_on_any_hub(self.sketch.loads, torque, plate.bore.radius, MATERIALS[material])

    def size_bodies(self) -> Bodies:
        stage, drive, design = self.stage, self.sketch.drive, self.stage.design
        pins = bodies.drawn_pins(stage, self.supports)
        self._size_lanes()
        self._size_suns(pins)
        plates = tuple(self._plate(side, pins) for side in sorted(self.sides, reverse=True))
        sized = bodies.make_bodies(
            stage, self.supports, self.bores, plates, self.sides[-1] if plates else BELOW, drive.is_printed
        )
        torques = [max(self.connections.torque(*each)) for side in SIDES for each in self._ends(side, "carrier")]
        is_designed = design.planet_bearing != "none" or drive.wants_shafts
        sized = replace(
            sized,
            material=self.carrier_material or sized.material,
            has_pin_clips=is_designed and len(plates) == 1 and all(map(pin_clip, pins.values())),
            passing_torque=min(torques) if len(torques) == 2 else 0.0,
        )
        if not design.carrier_thickness:
            webs = (self.least_web(plate, sized.material) for plate in plates)
            sized = replace(sized, thickness=max([sized.thickness, *webs]))
        if is_designed and not design.carrier_thickness:
            return thick_enough(stage, sized, drive, also_stiff=True) or thick_enough(stage, sized, drive) or sized
        return sized

    def clear_zone(self, sized: Bodies, side: int) -> tuple[float, float]:
        """On a plate's outer face, nothing stands inside the first radius or outside the second."""
        zones = []
        if sized.posts and (side != sized.main_side or sized.is_printed):
            zones.append(sized.screw_zone)
        for name, planet in self.stage.planets.items() if sized.seat == sized.thickness else ():
            pin = sized.pins[name]
            half = pin / 2 + self.sketch.fit + (CIRCLIPS[pin_clip(pin)].lug if sized.has_pin_clips else 0.0)
            zones.append((planet.orbit - half, planet.orbit + half))
        if not zones:
            return sized.plate_radius, 0.0
        return round(min(low for low, _ in zones) - 0.3, 2), round(max(high for _, high in zones) + 0.3, 2)

    def _drum(self, end: End, junction: Junction, inner: float, material: Material) -> Tube:
        loads, torque, least = self.sketch.loads, self.connections.torque(end, junction), inner + self.sketch.wall
        if end in self.connections.fused[junction] and end.kind != ROUND:
            return plain_tube(loads, round(inner, 2), least, inf, torque, material)
        return splined_tube(loads, round(inner, 2), least, inf, torque, material, is_drum=True)

    def outside_of(self, side: int) -> float:
        """The radius beyond all tubes on one side, and beyond the sockets round them."""
        wall, clearance = self.sketch.wall, self.sketch.clearance
        tubes = (tube for (_, own), tube in self.tubes.items() if own == side)
        return max(
            (tube.outer + (wall + tube.spline.module if tube.spline else 0) + clearance for tube in tubes), default=0
        )

    def size_drums(self, sized: Bodies) -> None:
        """The carrier's and the rings'."""
        stage, sketch, carrier = self.stage, self.sketch, MATERIALS[sized.material]
        for side in SIDES:
            for end, junction in self._ends(side, "carrier"):
                inside, outside = self.clear_zone(sized, side)
                if not self.connections.is_hub(junction):
                    inner = max(outside, sized.plate_radius - sketch.wall, self.outside_of(side))
                    self.tubes[end, side] = self._drum(end, junction, inner, carrier)
                    continue
                hole, torque = self.passing(side), self.connections.torque(end, junction)
                if hole + 0.5 * sketch.wall > inside:
                    raise NoRoomError("the carrier has no room for a hub", "use more sun_teeth")
                least = max(hole + sketch.wall, min(0.5 * stage.centre_distance, inside))
                self.tubes[end, side] = plain_tube(sketch.loads, hole, least, inside, torque, carrier)
            for end, junction in self._ends(side, *stage.kind.with_role("ring")):
                gear = stage.gears[end.kind]
                inner = gear.root_diameter / 2 + stage.design.tooth_chamfer + RELIEF * gear.rack.module
                inner = max(inner, self.outside_of(side), sized.plate_radius + sketch.clearance)
                is_free = max(self.outside_of(side), sized.plate_radius + 0.3) <= gear.tip_diameter / 2
                is_cup = end in self.connections.fused[junction] and not is_far(stage.kind, end.kind, side)
                if (
                    sketch.drive.is_printed and is_cup and is_free
                ):  # Its teeth run on to the floor, and do not overhang.
                    radii = round(gear.tip_diameter / 2, 6), ring_radius(stage, sized, end.kind)
                    self.tubes[end, side] = Tube(*radii, self.connections.torque(end, junction))
                    continue
                if is_far(stage.kind, end.kind, side):
                    others = [size for name, size in sized.outer_diameters.items() if name != end.kind]
                    inner = max(inner, max([stage.enclosing_diameter, *others]) / 2 + sketch.clearance)
                self.tubes[end, side] = self._drum(end, junction, inner, self._steel(end.kind))

    def size_outer_lanes(self, inner: float) -> None:
        for end, junction in self._ends(ABOVE, ROUND):
            tube = self._drum(end, junction, max(inner, self.outside_of(ABOVE)), self._steel())
            self.tubes |= {(end, side): tube for side in SIDES}


def _motors_bore(bore: Bore, size: float | None, shape: str | None) -> Bore:
    if size not in (None, bore.diameter):
        raise refusal("sun_bore", f"the sun sits on the motor's shaft; allowed: {bore.diameter:g} mm, or empty")
    if shape not in (None, bore.shape):
        raise refusal("sun_bore_shape", f"the sun sits on the motor's shaft; allowed: {bore.shape}, or empty")
    return bore

"""The pieces of one stage, with its first row of teeth from z = 0 up."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...catalogue.materials import MATERIALS
from ...catalogue.standard_parts import BOLTS, CIRCLIPS, SCREWS, longest_screw, screw_length
from ...elements.bearings.life import all_hold
from ...elements.fits import DEEP, LONGER, SHORT, SHORTER, Seat, Use, groove_seat
from ...elements.loads import Cases
from ...elements.planets.bodies import (
    PIN_HEAD,
    Bodies,
    Plate,
    is_bore_drawn,
    pin_clip,
    plate_face,
    ring_radius,
    room_inside_pins,
    sleeve_radius,
    thrust_radius,
)
from ...elements.planets.carrier import POST_SPIGOT, SPIGOT_DEPTH
from ...elements.planets.fits import PIN_FIT
from ...elements.shafts import circlip_room
from ...gearing.stage import Stage
from ...parameters.members import Member
from ...rating.strength import strength_of
from ...train.routes import ABOVE, BELOW, ROUND, THROUGH, End
from ..fasteners import CLIP_WIDTH, add_circlip, add_key, add_nuts, add_screws, nut_traps, swept
from ..pieces import GearTeeth, Joint, Piece, Prism, band, mate
from ..sketch import Sketch, stepped
from .carrier_web import Recess
from .stage_sizes import SIDES, StageSizer
from .tubes import Tube, plain_tube, tube_margins

GEAR, CARRIER, SHAFT = 4, 3, 2  # the precedence of pieces
POST_FIT = "H7/h6"
SHALLOWEST_RECESS = 0.2  # mm; a thinner washer serves in place of one that would be shallower
THREAD = 1.5  # diameters, by which a screw enters a tapped hole


@dataclass
class StagePieces:
    """`roots` gives the piece on which each tube stands, and the height at which it does."""

    sketch: Sketch
    sizer: StageSizer
    bodies: Bodies
    gears: dict[str, Piece] = field(default_factory=dict)
    plates: dict[int, Piece] = field(default_factory=dict)
    roots: dict[tuple[End, int], tuple[Piece, float]] = field(default_factory=dict)
    recesses: dict[int, Recess] = field(default_factory=dict)  # by the side of their plates
    pieces: list[Piece] = field(default_factory=list)
    with_the_carrier: list[Piece] = field(default_factory=list)
    base: float = 0.0

    @property
    def stage(self) -> Stage:
        return self.sizer.stage

    @property
    def number(self) -> int:
        return self.sizer.number

    @property
    def driven_side(self) -> int:
        """Of the plate by which the carrier's torque leaves."""
        return self.sizer.sides[-1]

    @property
    def carrier_unit(self) -> list[Piece]:
        """The plate that has the posts with all that is fitted to it, and a sun if it traps one."""
        unit = list(dict.fromkeys(each.whole for each in (self.plates[self.bodies.main_side], *self.with_the_carrier)))
        holes = [plate.bore.radius for plate in self.bodies.plates]
        is_trapped = len(holes) == 2 and max(holes) < self.stage.sun.tip_diameter / 2
        sun = self.gears["sun"]
        return [*unit, sun] if is_trapped and sun.whole is sun and not self.sizer.seat else unit

    def _add(self, name: str, look: str, material: str, member: str, **more: Any) -> Piece:
        shaft = self.sketch.shaft_of(Member(self.number, member))
        return self.sketch.add(name, look, material, shaft, self.number, **more)

    def _face(self, side: int, depth: float = 0.0) -> float:
        return plate_face(self.stage, self.bodies, side, depth)

    def tags(self, gear: str) -> tuple[str, ...]:
        return tuple(f"{pair.name} {self.number}" for pair in self.stage.kind.pairs_of(gear))

    def teeth(self, name: str) -> GearTeeth:
        gear = self.stage.gears[name]
        return GearTeeth(Member(self.number, name), gear.tooth_depth + self.stage.design.tooth_chamfer)

    def _central_gear(self, name: str) -> None:
        stage, strength = self.stage, strength_of(self.stage.design, name)
        tip, span, teeth, tags = stage.gears[name].tip_diameter / 2, stage.span(name), self.teeth(name), self.tags(name)
        if stage.kind.is_internal(name):
            outer = ring_radius(stage, self.bodies, name)
            body = band(min(tip, 0.99 * outer), outer, *span, bore=teeth, tags=tags)
        else:
            bore = self.bodies.bores[name] if is_bore_drawn(stage, self.bodies, name) else None
            inner = min(bore.radius, 0.99 * tip) if bore else 0.0
            body = band(inner, tip, *span, bore, teeth, (*tags, f"seat {self.number}") if self.sizer.seat else tags)
        more = {"density": strength.material.density, "members": [Member(self.number, name)], "precedence": GEAR}
        self.gears[name] = self._add(name, name, strength.name, name, bands=[body], origin=span[0], **more)
        if stage.kind.is_internal(name):
            self.gears[name].add_seat(Seat(2 * body.outer, False, Use.SPIGOT, "h7"))
        elif body.inner and not any(end.kind == THROUGH for end, _ in self.sizer.tubes):
            self.gears[name].add_seat(Seat(2 * body.inner, True, Use.HUB, "H7"))

    def _planets(self) -> Piece:
        """With their pins, bearings and washers, as the space that they sweep."""
        stage, bodies = self.stage, self.bodies
        piece = self.sketch.add(
            "planets", "planet", "", Member(self.number, "planet"), self.number, is_drawn_apart=True
        )
        for name, planet in stage.planets.items():
            for gear, own in planet.gears.items():
                inner, outer = max(0.0, planet.orbit - own.tip_diameter / 2), planet.orbit + own.tip_diameter / 2
                piece.bands.append(band(inner, outer, *stage.span(gear), tags=self.tags(gear), is_solid=False))
            if bodies.pins[name]:
                head = {side: 0.0 if bodies.plate(side) else PIN_HEAD * bodies.thickness for side in SIDES}
                lowest = planet.bottom - bodies.clearance if stage.pin_gaps(name) else self._face(BELOW, head[BELOW])
                around = [(thrust_radius(bodies, planet), lowest, self._face(ABOVE, head[ABOVE]))]
                if stage.pin_gaps(name):
                    around.append((sleeve_radius(stage, bodies, planet), self._face(BELOW), planet.bottom))
                    around += [(around[0][0], self._face(BELOW, head[BELOW]), self._face(BELOW))] if head[BELOW] else []
                for half, low, high in around:
                    piece.bands.append(band(planet.orbit - half, planet.orbit + half, low, high, is_solid=False))
        if stage.kind.stepped_planets and (stage.hand("planet") or stage.hand("second_planet")):
            for pair in stage.kind.pairs_of("planet"):  # It cannot screw out of two rows at once.
                self.gears[pair.member].holds.append(piece)
        return piece

    def _recess(self, plate: Plate, torque: Cases) -> Recess | None:
        """Room for a sun's thrust washer or the end of its shaft, if that is needed. `torque` is the hub's."""
        sketch, seat, stage, side = self.sketch, self.sizer.seat, self.stage, plate.side
        suns = max(stage.gears[sun].root_diameter for sun in stage.kind.with_role("sun")) / 2
        inside = min(
            room_inside_pins(stage, self.bodies.pins), self.sizer.clear_zone(self.bodies, side)[0] - sketch.wall
        )
        radius, room = min(suns + sketch.clearance, inside), sketch.gap
        if seat and seat.side == -side:
            radius, room = max(radius, seat.clip_radius + sketch.clearance), seat.stub + sketch.gap
        radius, depth = round(radius, 2), round(room - self.bodies.clearance, 3)
        if radius <= plate.bore.radius + 1 or depth <= SHALLOWEST_RECESS:
            return None
        floor = max(self.bodies.thickness - depth, sketch.wall, self.sizer.least_web(plate, self.bodies.material))
        wall, material = Tube(radius, radius + sketch.wall, torque), MATERIALS[self.bodies.material]
        if not all_hold(tube_margins(sketch.loads, wall, material)):
            widest = max(wall.neck, self.sizer.clear_zone(self.bodies, side)[0])
            wall = plain_tube(sketch.loads, radius, wall.neck, widest, torque, material)
        return Recess(radius, depth, floor, wall.neck - radius)

    def _plate(self, plate: Plate) -> None:
        bodies, side = self.bodies, plate.side
        is_driven = side == self.driven_side
        material = bodies.material if is_driven else self.stage.design.carrier_material
        piece = self._add(
            "carrier" if is_driven else "carrier plate", "carrier", material, "carrier", precedence=CARRIER
        )
        piece.members = [Member(self.number, "carrier")] if is_driven else []
        inner, outer, hole = self._face(side), self._face(side, bodies.thickness), plate.bore.radius
        rim, root, recess = bodies.plate_radius, outer, None
        for end, junction in self.sizer.connections.route.at(self.number, side):
            if end.kind != "carrier":
                continue
            if self.sizer.connections.is_hub(junction):
                recess = self._recess(plate, self.sizer.tubes[end, side].torque)
                root = self._face(side, recess.depth + recess.floor) if recess else outer
            rim = max(rim, self.sizer.tubes[end, side].neck)
            self.roots[end, side] = piece, root
        bore = plate.bore if plate.bore and not recess else None
        piece.bands.append(band(recess.radius if recess else hole, rim, inner, outer, bore))
        if recess:
            self.recesses[side], outside = recess, min(rim, recess.radius + recess.wall)
            piece.bands.append(band(hole, outside, self._face(side, recess.depth), root))
            piece.bands.append(band(recess.radius, outside, inner, root))
        if plate.hub_radius:
            piece.bands.append(band(hole, plate.hub_radius, outer, outer + side * plate.hub_length, bore))
            piece.add_seat(Seat(2 * hole, True, Use.HUB, "H7"))
        self.plates[side] = piece

    def _pin_hole(self, side: int) -> str:
        """Its class. A pin that nothing else holds is pressed in; a plate that is screwed on slides over it."""
        if not (self.bodies.posts or self.bodies.has_pin_clips):
            return "S7"
        return "P7" if side == self.bodies.main_side else "G7"

    def _pins(self, planets: Piece) -> None:
        bodies, main, play = self.bodies, self.bodies.main_side, self.stage.design.print_clearance
        for name, pin in bodies.pins.items() if bodies.pin else ():
            centres = tuple(self.stage.centres(name))
            for side, plate in self.plates.items():
                if bodies.has_own_pins and side == main:
                    plate.prisms.append(Prism(pin / 2, self._face(main), self._face(-main, bodies.thickness), centres))
                else:
                    hole = Prism(pin / 2 + play, self._face(side), self._face(side, bodies.seat), centres, True)
                    plate.prisms.append(hole)
                    depth = LONGER if bodies.seat < bodies.thickness else SHORTER
                    seat = Seat(2 * hole.reach, True, Use.PIN, self._pin_hole(side), depth, centres[0])
                    plate.add_seat(seat._replace(position=self.stage.design.pin_position_tolerance))
                    if bodies.seat == bodies.thickness:  # Nothing may stand on the mouth of a hole.
                        radii, mouth = (abs(centres[0]) - hole.reach, abs(centres[0]) + hole.reach), hole.other
                        plate.bands.append(band(*radii, mouth, mouth + side * 0.01, is_solid=False))
            if bodies.has_pin_clips:
                self._pin_clips(name.removesuffix("planet"), pin_clip(pin), centres, planets)
        if bodies.pin and self.plates:
            fit = "" if bodies.has_own_pins else f"{self._pin_hole(main)}/{PIN_FIT}"
            kept = "blind holes" if len(self.plates) == 2 else "circlips" if bodies.has_pin_clips else "press fit"
            kept = "one piece with the plate" if bodies.has_own_pins else kept
            self.sketch.joints.append(Joint("pins", (self.plates[main], planets), "torque", kept, fit))

    def _pin_clips(self, prefix: str, size: int, centres: tuple[complex, ...], planets: Piece) -> None:
        clip, side = CIRCLIPS[size], self.bodies.main_side
        seat, inner = self._face(side, self.bodies.thickness), clip.groove_diameter / 2
        ring = [
            Prism(inner + CLIP_WIDTH * clip.lug, seat, seat + side * clip.thickness),
            Prism(inner, seat, seat + side * clip.thickness, is_hole=True),
        ]
        host, designation = self.plates[side], f"circlip DIN 471 {size:g} x {clip.thickness:g}"
        piece = self.sketch.buy(f"{prefix}pin circlip", designation, host.shaft, self.number, material="spring steel")
        piece.prisms, piece.copies, piece.way, piece.holds, piece.origin = ring, centres, side, [host, planets], seat
        piece.is_sprung = piece.is_repeated = True
        swept(piece, size / 2 + clip.lug, seat, seat + side * circlip_room(size), ("pin circlips",))

    def _screwed_posts(self) -> None:
        """The end of each post stands in a recess of the second plate, and a screw holds it there."""
        bodies, side, centres = self.bodies, -self.bodies.main_side, self.bodies.posts
        main, cover, screw = self.plates[-side], self.plates[side], SCREWS[bodies.screw]
        spigot, seat = round(POST_SPIGOT * bodies.post_radius, 2), self._face(side, bodies.thickness)
        top = self._face(side, round(SPIGOT_DEPTH * bodies.thickness, 2))
        length = screw_length(abs(seat - top) + THREAD * screw.diameter)
        floor = seat - side * min(length + 1, abs(seat - self._face(-side, bodies.seat / 2)))
        main.prisms += [
            Prism(bodies.post_radius, self._face(-side), self._face(side), centres),
            Prism(spigot, self._face(side), top, centres),
        ]
        main.tap(bodies.screw, screw.diameter, top, floor, centres)
        recess, _, post = POST_FIT.partition("/")
        main.add_seat(Seat(2 * bodies.post_radius, False, Use.SPACING, "", LONGER, centres[0]))
        main.add_seat(Seat(2 * spigot, False, Use.POST, post, SHORT, centres[0]))
        cover.add_seat(Seat(2 * (spigot + self.sketch.fit), True, Use.POST, recess, DEEP, centres[0]))
        cover.prisms += [
            Prism(spigot + self.sketch.fit, self._face(side), top, centres, is_hole=True),
            Prism(screw.hole / 2, top, seat, centres, is_hole=True),
        ]
        length = longest_screw(min(length, abs(seat - floor)))
        add_screws(self.sketch, "carrier screw", bodies.screw, length, centres, seat, side, [cover, main], self.number)

    def _bolted_posts(self) -> None:
        """Printed halves: a screw through each post, with its head sunk at one end and its nut at the other."""
        bodies, side, centres, sketch = self.bodies, self.bodies.main_side, self.bodies.posts, self.sketch
        main, cover, screw, nut = self.plates[side], self.plates[-side], SCREWS[bodies.screw], BOLTS[bodies.screw]
        sunk = min(screw.diameter + 0.2, bodies.thickness - 1)
        seat, far = self._face(side, bodies.thickness - sunk), self._face(-side, bodies.thickness)
        trap = self._face(-side, min(max(1.5, bodies.thickness - nut.nut_height - 1), 0.6 * bodies.thickness))
        length = screw_length(abs(seat - trap) + nut.nut_height)
        hole, joint = screw.hole / 2 + sketch.fit, self._face(-side)
        main.prisms += [
            Prism(bodies.post_radius, self._face(side), joint, centres),
            Prism(hole, seat, joint, centres, is_hole=True),
            Prism(screw.head / 2 + sketch.fit + 0.1, seat, self._face(side, bodies.thickness), centres, is_hole=True),
        ]
        cover.prisms += [Prism(hole, joint, trap, centres, True), nut_traps(sketch, bodies.screw, centres, trap, far)]
        screws = add_screws(sketch, "carrier screw", bodies.screw, length, centres, seat, side, [main], self.number)
        add_nuts(sketch, "carrier nut", bodies.screw, screws, trap, cover, self.number)
        swept(sketch.pieces[-1], screw.diameter / 2, trap, seat - side * length)

    def _carrier(self, planets: Piece) -> None:
        bodies = self.bodies
        for plate in sorted(bodies.plates, key=lambda plate: plate.side != self.driven_side):
            self._plate(plate)
        self._pins(planets)
        if bodies.posts:
            (self._bolted_posts if bodies.is_printed else self._screwed_posts)()
            fit, designation = "" if bodies.is_printed else POST_FIT, f"{len(bodies.posts)} x {bodies.screw}"
            self.sketch.joints.append(
                Joint("screws", (self.plates[ABOVE], self.plates[BELOW]), "torque", designation, fit)
            )
        elif len(self.plates) == 2:  # With no room for posts, the pins alone join them.
            kind, fit = ("glue", "") if bodies.is_printed else ("press fit", f"{self._pin_hole(ABOVE)}/{PIN_FIT}")
            self.sketch.joints.append(
                Joint(kind, (self.plates[ABOVE], self.plates[BELOW]), "torque", "on the pins", fit)
            )

    def _keyed_shaft(self) -> Piece | None:
        """The length of shaft in and beside the sun."""
        seat, sun = self.sizer.seat, self.gears["sun"]
        if not seat:
            return None
        side, radius, clip = seat.side, seat.bore.diameter / 2, CIRCLIPS[round(seat.bore.diameter)]
        far, near = self.stage.span("sun")[::side]
        shaft, tags = self._add("sun seat", "steel", self.sketch.drive.shaft_material, "sun"), (f"seat {self.number}",)
        groove = far - side * clip.groove_width
        shaft.bands = [
            band(0, radius, far, near, tags=tags),
            band(0, clip.groove_diameter / 2, groove, far, tags=tags),
            band(0, radius, far - side * seat.stub, groove, tags=tags),
        ]
        role, middle = "input" if side == ABOVE else "output", (far + near) / 2
        ends = middle - seat.key_length / 2, middle + seat.key_length / 2
        key = add_key(self.sketch, f"{role} key", seat.bore, *ends, shaft, tags[0])
        ring = add_circlip(self.sketch, f"{role} seat circlip", seat.bore.diameter, far, -side, shaft.shaft, tags[0])
        sun.way, shaft.riders = -side, [ring, sun, key]
        advice = "leave sun_bore empty, or use a larger sun or a wider face"
        load, designation = max(seat.torque), key.designation.removeprefix("key ")
        fit = mate(sun, shaft, seat.bore.diameter, "H7/k6", Use.HUB, 2 * seat.bore.clearance)
        shaft.add_seat(Seat(seat.bore.diameter, False, Use.HUB, length=LONGER))
        shaft.add_seat(groove_seat(clip.groove_diameter))
        joint = Joint("key", (sun, shaft), "torque", designation, fit, load, seat.margins, "coupling", advice)
        self.sketch.joints.append(joint)
        return shaft

    def draw(self) -> None:
        """They are then taken out of the sketch again, to wait for their place."""
        sketch, stage, first = self.sketch, self.stage, len(self.sketch.pieces)
        for name in stage.kind.centrals:
            self._central_gear(name)
        before = len(sketch.pieces)
        self._carrier(self._planets())
        self.with_the_carrier = sketch.pieces[before:]
        shaft, lanes = self._keyed_shaft(), dict[End, Piece]()
        for (end, side), tube in self.sizer.tubes.items():
            if end.kind in (THROUGH, ROUND):
                if end not in lanes:
                    net = next(j.net for own, j in self.sizer.connections.route.at(self.number, side) if own == end)
                    name, turns_with = "inner shaft" if end.kind == THROUGH else "drum", sketch.shaft_of(net.members[0])
                    lanes[end] = sketch.add(
                        name, "coupling", sketch.drive.shaft_material, turns_with, self.number, precedence=1
                    )
                    lanes[end].bands.append(band(tube.inner, tube.neck, stage.bottom, stage.top))
                self.roots[end, side] = lanes[end], stage.top if side == ABOVE else stage.bottom
            elif end.kind != "carrier":
                gear, span = self.gears[end.kind], stage.span(end.kind)
                self.roots[end, side] = shaft if shaft and end.kind == "sun" else gear, span[side == ABOVE]
                if stage.kind.is_internal(end.kind) and tube.neck > gear.bands[0].outer:
                    gear.bands.append(band(gear.bands[0].outer, tube.neck, *span))
        self.pieces, sketch.pieces = sketch.pieces[first:], sketch.pieces[:first]

    def place(self) -> None:
        """As high as it goes under all that is placed."""
        sketch = self.sketch
        if sketch.pieces:
            each_band = ((piece, each) for piece in self.pieces for each in piece.bands)
            depth = max(sketch.free_from(BELOW, b.inner, b.outer, p, b.is_solid) + b.high for p, b in each_band)
            self.base = -stepped(depth)
        for piece in self.pieces:
            piece.raise_by(self.base)
        sketch.pieces += self.pieces

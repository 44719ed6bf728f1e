"""A housing: two covers with a stack of rings, supports and spacers between them, which one circle of screws clamps.

Rings and supports are plain discs of one diameter. Lips on the covers and spacers grip them, and so centre them.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import asin, inf, pi, sin, sqrt
from typing import Any

from ...catalogue.motors import MOTORS
from ...catalogue.standard_parts import PLUGS, SCREWS, Plug, longest_screw, screw_length
from ...elements.bearings.life import Margin
from ...elements.bores import tidy
from ...elements.fits import Seat, Use
from ...elements.flange import Flange, is_limited_by_its_seat, make_flange, mounting_flange
from ...elements.loads import Loads, total
from ...parameters.design import located
from ...parameters.members import Member
from ...rating.stage import mesh_load_case
from ...train.routes import ABOVE, BELOW
from ..fasteners import add_nuts, add_screws, nut_traps, swept
from ..pieces import TINY, Band, Joint, Mounting, Piece, Prism, band, mate
from ..ports import PILOT_DEPTH, Port
from ..sketch import Sketch
from ..stages.stage_pieces import THREAD, StagePieces
from ..stages.webs import FAR_OUT
from .covers import add_boss, boss_bore, boss_radius, size_lid
from .motors import LIP, add_adapter, motor_moment, motor_reach, printed_face

MOUNTING_FLANGE = "mounting flange"  # the name of the one that is bolted to the machine
GREASE_SPEED = 4.0  # m/s at the pitch line, up to which gear makers count on grease
THIN_FLANGE = 0.4  # of its width, with which a small ring reaches out to a large housing
LIP_SHARE = 0.4  # of a disc's width, over which a lip grips it
OIL_HOLE = 1.5, 5.0  # mm, the least and the most radius of a passage through a ring's web or a support


def pitch_line_speed(loads: Loads) -> float:
    """The highest of any mesh in running, in m/s."""
    cases = [(stage, each.stages[n]) for each in loads.operations for n, stage in enumerate(loads.stages)]
    return max(
        (mesh_load_case(stage, name, case).velocity for stage, case in cases for name in stage.meshes), default=0
    )


def _widest_band(disc: Piece) -> Band:
    """The one that the housing clamps."""
    return max(disc.bands, key=lambda each: each.outer)


@dataclass
class Casing:
    """`main` is the side of the cover that has the mounting flange; in a hub, that takes the wheel."""

    sketch: Sketch
    stages: Sequence[StagePieces]
    discs: list[Piece]
    ports: Mapping[int, Port]  # by side: the shaft whose bearings each cover holds
    inner_input: Port | None = None  # in a hub, the input within the spindle
    pieces: list[Piece] = field(default_factory=list)
    margins: list[Margin] = field(default_factory=list)
    lubricant: str = "grease"
    cavity: float = 0.0
    wall: float = 0.0
    oil_depth: float = 0.0  # of the level plug below the axis
    pilot_diameter: float | None = None  # of the boss that stands proud of the mounting flange, if one does
    flange: Flange = field(init=False)
    base: Piece = field(init=False)  # the main cover
    light: Piece = field(init=False)  # the other one
    plug_angles: dict[str, float] = field(default_factory=dict)  # in radians; +Y is up

    @property
    def main(self) -> int:
        return ABOVE if self.inner_input else BELOW

    @property
    def radius(self) -> float:
        """Inside the lips."""
        return self.flange.outer_diameter / 2

    @property
    def outer(self) -> float:
        return self.radius + max(2.0, tidy(0.5 * self.wall))

    @property
    def inside(self) -> tuple[float, float]:
        """The heights of the two covers' inner faces."""
        lids = [(b.low, b.high) for piece in self.pieces for b in piece.bands if b.inner < self.cavity - 1 <= b.outer]
        return max(high for _, high in lids if high <= self._face(BELOW)), min(
            low for low, _ in lids if low >= self._face(ABOVE)
        )

    @property
    def _torque(self) -> float:
        """The highest that the members fixed to it put into its wall, as if they all added."""
        loads = self.sketch.loads
        return max(total(loads.zero, *(loads.members_torque([member]) for member in self._fixed_members())))

    @property
    def plug(self) -> Plug:
        return next((plug for plug in reversed(PLUGS) if plug.diameter <= self.cavity / 8), PLUGS[0])

    def _add(self, name: str, stage: int = 0) -> Piece:
        piece = self.sketch.add(name, "housing", self.sketch.drive.housing_material, self.discs[0].shaft, stage)
        self.pieces.append(piece)
        return piece

    def _body(self, disc: Piece) -> tuple[float, float]:
        """The heights between which it is clamped."""
        widest = _widest_band(disc)
        return widest.low, widest.high

    def _size(self) -> None:
        sketch, drive = self.sketch, self.sketch.drive
        turning = [b.outer + sketch.clearance for p in sketch.pieces if p not in self.discs for b in p.bands]
        sockets = [b.outer + 1 for p in self.discs if not p.members for b in p.bands if b.outer < FAR_OUT]
        roots = [
            s.stage.enclosing_diameter / 2 + s.stage.design.tooth_chamfer + 0.1 * s.stage.rack.module
            for s in self.stages
        ]
        bosses = [boss_radius(port.shaft) for port in self.ports.values()]
        motor = [motor_reach(MOTORS[drive.motor])] if ABOVE not in self.ports else []
        self.cavity = round(max(*turning, *sockets, *roots, *bosses, *motor) + 0.005, 2)
        port, plug = self.ports.get(-self.main), self.plug
        for_plugs = (boss_radius(port.shaft) if port else 0.0) + plug.collar + 2
        is_oiled = pitch_line_speed(sketch.loads) > GREASE_SPEED or for_plugs <= self.cavity
        self.lubricant = "grease" if drive.is_printed else drive.lubricant or ("oil" if is_oiled else "grease")
        self.cavity = max(self.cavity, for_plugs) if self.lubricant == "oil" else self.cavity
        self.wall = max(4.0 if drive.is_printed else 3.0, tidy(0.04 * self.cavity + 2))
        rings = [2 * each.outer for disc in self.discs if disc.members for each in disc.bands]
        with located(sketch.design.entries):
            diameter = max([2 * (self.cavity + (0.5 if drive.is_printed else 1) * self.wall), *rings])
            self.flange = make_flange(sketch.design.stages[0], diameter, self._torque, sketch.housing_strength, drive)

    def _fixed_members(self) -> list[Member]:
        design, roles = self.sketch.design, self.sketch.design.arrangement
        if self.inner_input:
            return list(roles.shaft_of(roles.output))
        return [member for shaft in roles.shafts for member in shaft if design.is_always_held(member)]

    def _holes(self, one: float, other: float) -> Prism:
        return Prism(self.flange.bolt.hole / 2 + self.sketch.fit, one, other, self.flange.centres, is_hole=True)

    def _lip(self, piece: Piece, disc: Piece, side: int, root: float) -> None:
        """From the height `root` over one side of a disc."""
        low, high = self._body(disc)
        end = (high if side == ABOVE else low) - side * min(4.0, round(LIP_SHARE * (high - low), 1))
        piece.bands.append(band(self.radius + self.sketch.fit / 3, self.outer, root, end))
        fit = "" if self.sketch.drive.is_printed else "H7/h6"
        mate(piece, disc, 2 * self.radius, fit, Use.SPIGOT, 2 * self.sketch.fit / 3)
        self.sketch.joints.append(Joint("spigot", (disc, piece), "location", f"{2 * self.radius:g} mm", fit))

    def _add_oil_holes(self, disc: Piece) -> None:
        """At the top and the bottom of the cavity, so that the disc does not dam the oil."""
        clamped = _widest_band(disc)
        inside = max(clamped.face[0] + self.wall, *(each.outer + 0.5 for each in disc.bands if each is not clamped), 0)
        radius = min(OIL_HOLE[1], tidy((self.cavity - inside) / 2)) if inside < self.cavity else 0.0
        if radius >= OIL_HOLE[0]:
            centres = tuple(way * 1j * round(self.cavity - radius, 1) for way in (1, -1))
            disc.prisms.append(Prism(radius, clamped.low, clamped.high, centres, is_hole=True))

    def _stack(self) -> None:
        for disc in self.discs:
            widest = _widest_band(disc)
            thin = max(2 * self.wall, tidy(THIN_FLANGE * (widest.high - widest.low)))
            if widest.outer < self.cavity - 2 * self.wall and thin < widest.high - widest.low:
                disc.bands.append(band(widest.outer, self.radius, widest.low, widest.low + thin))
            else:
                disc.bands[disc.bands.index(widest)] = replace(widest, outer=self.radius)
            disc.prisms.append(self._holes(*self._body(disc)))
            if self.lubricant == "oil":
                self._add_oil_holes(disc)
        for upper, lower in pairwise(self.discs):
            top, bottom, spacer = self._body(upper)[0], self._body(lower)[1], self._add("spacer", upper.stage)
            spacer.bands.append(
                band(self.cavity, self.radius if self.sketch.drive.is_printed else self.outer, bottom, top)
            )
            spacer.origin = bottom
            spacer.prisms.append(self._holes(bottom, top))
            if not self.sketch.drive.is_printed:  # There, one long lip of the main cover grips them all.
                self._lip(spacer, upper, BELOW, top)
                self._lip(spacer, lower, ABOVE, bottom)

    def _face(self, side: int) -> float:
        """The height at which a cover meets the stack."""
        return self._body(self.discs[0])[1] if side == ABOVE else self._body(self.discs[-1])[0]

    def _mounting(self, piece: Piece, body: float, one: float, other: float, is_fixed: bool = True) -> None:
        """A flange with through holes, between two heights."""
        sketch, roles, drive = self.sketch, self.sketch.design.arrangement, self.sketch.drive
        torque = sketch.loads.outside_torque(roles.output)
        torque = total(torque, sketch.loads.outside_torque(roles.input)) if is_fixed else torque
        ports = [port for port in (*self.ports.values(), self.inner_input) if port and is_fixed]
        moment = sum(p.shaft.side_load * abs(p.height(p.shaft.load_position) - other) for p in ports) / 1000
        moment += drive.output_tilting_moment + (motor_moment(drive.motor) if is_fixed else 0.0)
        pull = drive.output_axial_load + (drive.input_axial_load if is_fixed else 0.0)
        flange = mounting_flange(2 * body, max(torque), moment, pull, sketch.housing_strength, drive)
        one = other + (1 if one > other else -1) * min(
            abs(one - other), max(self.wall, tidy(1.2 * flange.bolt.diameter))
        )
        piece.bands.append(band(body, flange.outer_diameter / 2, one, other))
        piece.prisms.append(Prism(flange.bolt.hole / 2 + sketch.fit, one, other, flange.centres, is_hole=True))
        sketch.mountings.append(Mounting(MOUNTING_FLANGE if is_fixed else "wheel", flange, sketch.housing_strength))
        margins, advice = flange.margins if sketch.loads.are_known else (), "design a wider flange, with more bolts"
        if is_limited_by_its_seat(flange.bolt, sketch.housing_strength):
            advice = "use a stronger housing_material"
        joint = Joint(
            "flange", (piece, None), "torque", flange.designation, "", max(torque), margins, "mounting", advice
        )
        sketch.joints.append(joint)

    def _lid(self, cover: Piece, port: Port, outer: float, least: float) -> float:
        """With its boss. Gives the height of its outer face."""
        thickness, margin = size_lid(self.sketch, port, outer if self.inner_input is port else self.cavity, least)
        self.margins.append(margin)
        boss, face = boss_radius(port.shaft), port.side * (port.lid + thickness)
        if self.sketch.drive.is_printed:
            room = LIP + self.flange.bolt.diameter + 1 if port.shaft.brief.end == "motor" else 0.0  # under an adapter
            face = port.height(port.shaft.housing_end - room)
        add_boss(self.sketch, cover, port, boss)
        if outer > boss:
            cover.bands.append(band(boss, outer, port.side * port.lid, face))
        if port.shaft.brief.end == "motor":
            add_adapter(self.sketch, cover, port.height(port.shaft.housing_end), boss_bore(port.shaft), boss)
        return face

    def _add_plugs(self, cover: Piece, inside: float, face: float) -> None:
        plug, side = self.plug, -self.main
        circle = round(self.cavity - max(plug.diameter / 2 + 0.5, plug.collar / 2 + 0.5 - self.wall), 1)
        # With the axis level and +Y up, the oil reaches the middle of the smallest stage's lowest planet.
        depth = min(0.9 * circle, *(each.stage.centre_distance for each in self.stages))
        level = max(-asin(depth / circle), 1.3 * plug.collar / circle - pi / 2)
        self.oil_depth = -circle * sin(level)
        self.plug_angles = {"fill": pi / 2, "level": level, "drain": -pi / 2}
        for name, angle in self.plug_angles.items():
            centre, top = (rect(circle, angle),), face + side * plug.collar_height
            cover.tap(plug.thread, plug.diameter, inside, face, centre)
            prisms = [Prism(plug.collar / 2, face, top), Prism(plug.diameter / 2, face, face - side * plug.length)]
            kind = "vent plug" if name == "fill" and not self.inner_input else "screw plug DIN 908"
            more: dict[str, Any] = {
                "prisms": prisms,
                "copies": centre,
                "way": side,
                "holds": [cover],
                "look": "bronze",
                "origin": face,
            }
            if kind == "vent plug":
                more["order"] = f"breather plug {plug.thread}, with a sealing ring DIN 7603"
            piece = self.sketch.buy(f"{name} plug", f"{kind} {plug.thread}, with a sealing ring", cover.shaft, **more)
            swept(piece, plug.collar / 2, face, top, ("plugs",))
            swept(piece, plug.diameter / 2, inside, inside - side * 0.01, ("plugs",))

    def _light_cover(self) -> tuple[Piece, float]:
        """The one under the screws' heads, and the height of those."""
        sketch, side = self.sketch, -self.main
        port, face, is_printed = self.ports.get(side), self._face(side), sketch.drive.is_printed
        cover = self._add("end cover" if self.inner_input else "input cover" if port else "motor adapter")
        cover.origin = face
        outer = self.outer if is_printed else self.cavity + self.wall
        least = max(self.wall, self.plug.length) if self.lubricant == "oil" else self.wall
        if port:
            inside, top = side * port.lid, self._lid(cover, port, outer, least)
        elif self.inner_input:
            inside = side * sketch.free_from(side, 0.0, self.cavity, None)
            top = inside + side * least
            cover.bands.append(band(0.0, outer, inside, top))
        else:
            inside, top = printed_face(sketch, cover, self.stages[0], outer)
        seat = top if is_printed else face + side * min(abs(top - face), self.flange.bolt.diameter + 2)
        cover.bands += [band(self.cavity, outer, face, top), band(self.cavity, self.outer, face, seat)]
        cover.prisms.append(self._holes(face, seat))
        self._lip(cover, self.discs[0 if side == ABOVE else -1], side, face)
        if self.lubricant == "oil":
            self._add_plugs(cover, inside, top)
        return cover, seat

    def _main_cover(self, light: Piece, seat: float) -> None:
        """The screws end in it: in tapped holes, or if it is printed in nuts."""
        sketch, side, size = self.sketch, self.main, self.flange.size
        port, face, screw = self.ports[side], self._face(side), SCREWS[size]
        cover, end = self._add("hub cover" if self.inner_input else "output cover"), port.height(port.shaft.housing_end)
        cover.origin, self.base = face, cover
        length = screw_length(abs(seat - face) + THREAD * screw.diameter)
        tip = min(side * seat + length + 1, side * end - 3)
        back = self._lid(cover, port, self.outer, max(self.wall, tip - port.lid))
        length = longest_screw(min(length, abs(seat - back)))
        cover.bands.append(band(self.cavity, self.outer, face, back))
        self._lip(cover, self.discs[0 if (side == ABOVE) != sketch.drive.is_printed else -1], side, face)
        stack = [light, *self.discs, *self.pieces]
        if sketch.drive.is_printed:
            length = longest_screw(abs(seat - back))
        screws = add_screws(sketch, "bolt", size, length, self.flange.centres, seat, -side, stack)
        if sketch.drive.is_printed:
            trap = seat + side * (length - self.flange.bolt.nut_height - 0.5)
            cover.prisms += [self._holes(face, trap), nut_traps(sketch, size, screws.copies, trap, back)]
            add_nuts(sketch, "nut", size, screws, trap, cover)
        else:
            cover.tap(size, screw.diameter, face, back, screws.copies)
        cover.add_seat(Seat(2 * boss_radius(port.shaft), False, Use.SPIGOT, "h7"))
        if not self.inner_input and side * (end - back) > TINY:
            self.pilot_diameter = 2 * boss_radius(port.shaft)
        self._mounting(cover, self.outer, face, back, is_fixed=not self.inner_input)
        sketch.joints.append(Joint("screws", (light, cover), "torque", self.flange.designation))

    def _spindle_cover(self, spindle: Port, port: Port) -> None:
        """In a hub, the input's cover stands on the end of the spindle and takes its torque to the machine."""
        sketch, flange, face = self.sketch, spindle.shaft.flange, spindle.height(spindle.shaft.shoulder)
        assert flange
        cover = sketch.add("input cover", "housing", sketch.drive.housing_material, None)
        self.pieces.append(cover)
        screw, outer = SCREWS[flange.size], flange.bolt_circle / 2 + 0.5 * SCREWS[flange.size].head + 1.5
        top = self._lid(cover, port, outer, max(self.wall, 1.5 * screw.diameter))
        inner = spindle.pilot - sketch.wall
        cover.bands += [band(inner, outer, face, port.lid), band(inner, spindle.pilot, face - PILOT_DEPTH + 0.5, face)]
        cover.prisms.append(Prism(screw.hole / 2 + sketch.fit, face, top, flange.centres, is_hole=True))
        length = longest_screw(top - face + min(2.5 * screw.diameter, spindle.shaft.shoulder))
        add_screws(
            sketch,
            "spindle screw",
            flange.size,
            length,
            flange.centres,
            top,
            ABOVE,
            [cover, spindle.piece],
            grade="12.9",
        )
        fit = mate(spindle.piece, cover, 2 * spindle.pilot, "H7/h6", Use.SPIGOT)
        sketch.joints.append(Joint("screws", (spindle.piece, cover), "torque", flange.designation, fit))
        self._mounting(cover, max(outer, boss_radius(port.shaft)), face, top)

    def draw(self) -> None:
        sketch = self.sketch
        self.discs.sort(key=lambda disc: -self._body(disc)[0])
        self._size()
        self._stack()
        self.light, seat = self._light_cover()
        self._main_cover(self.light, seat)
        if self.inner_input:
            self._spindle_cover(self.ports[ABOVE], self.inner_input)
        shear = 1000 * self._torque / (2 * pi * self.cavity**2 * self.wall)  # of a thin tube
        safety = sketch.housing_strength / sqrt(3) / shear if shear else inf
        self.margins.append(Margin("safety of the wall in torsion", safety, sketch.drive.minimum_shaft_safety))

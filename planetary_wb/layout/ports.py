"""A shaft that leaves the gearbox, with its bearings, circlip and key."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ..catalogue.bearings import least_ratings
from ..catalogue.materials import STEELS
from ..catalogue.standard_parts import CIRCLIPS
from ..elements.bores import tidy
from ..elements.chain import chain_drive
from ..elements.fatigue import FILLET, least_fillet, section_margins
from ..elements.fits import LONGER, Seat, Use, groove_seat
from ..elements.loads import Cases, total
from ..elements.shafts import DIAMETERS, SHIM, Brief, Shaft, ShaftLoad, motor_bore, size_shaft
from ..parameters.members import Member
from ..rating.strength import static_strength
from .fasteners import add_circlip, add_key
from .pieces import NARROWEST_GROOVE, Joint, Mounting, Piece, band
from .sketch import Sketch, stepped
from .stages.webs import FAR_OUT, Web

BEARING_DENSITY = 5100.0  # kg/m3 of the space that it takes, about two thirds of which is metal
COLLAR = 2.0  # mm, its least length
PILOT_DEPTH = 3.0  # mm, of the recess in a flange
_TITLES = {"ball": "ball bearing", "taper": "taper roller bearing", "roller": "cylindrical roller bearing"}


@dataclass(frozen=True)
class Demand:
    """What other parts ask of a shaft, which is known only once they are laid out."""

    thrust: Cases = ()
    pilot: float = 0.0
    extension: float = 0.0  # mm more between its bearings, so that a key fits behind the motor's screws


@dataclass(frozen=True)
class Port:
    """`exit` is input, output or spindle."""

    exit: str
    shaft: Shaft
    piece: Piece
    member: Member
    side: int
    start: float  # the depth of its collar's face
    lid: float  # the depth from which a cover is clear of the gears
    rigid: tuple[Member, ...]  # the members that it holds on the axis
    fitted: list[Piece] = field(default_factory=list)  # what follows it into its cover: a bearing, a circlip, a seal

    def height(self, position: float) -> float:
        return self.side * (self.start + position)

    @property
    def bearing_fits(self) -> tuple[str, str]:
        """Of the journal and the bore. The ring that turns against the load is the tight one."""
        return ("h6", "N7") if self.exit == "spindle" else ("k6", "H7")

    @property
    def end_fit(self) -> str:
        """Of the free end, or of the bore or recess in its place."""
        if self.shaft.brief.end == "motor" and self.shaft.drive_bore.shape == "round":
            return "H7"
        return {"keyed": "k6", "motor": "F7", "flange": "H7"}.get(self.shaft.brief.end, "")

    @property
    def pilot(self) -> float:
        """The radius of the recess in its flange."""
        flange = self.shaft.flange
        return tidy(flange.bolt_circle - 2 * flange.bolt.diameter) / 2 if flange else 0.0


def _end(sketch: Sketch, exit: str) -> str:
    drive = sketch.drive
    if exit == "spindle" or (exit == "output" and drive.output_style == "flange"):
        return "spindle" if exit == "spindle" else "flange"
    if exit == "input" and drive.motor != "none":
        return "motor"
    return "D-flat" if drive.is_printed else "keyed"


def _loads(sketch: Sketch, web: Web, rigid: tuple[Member, ...], demand: Demand) -> tuple[ShaftLoad, ...]:
    loads, drive, exit, port = sketch.loads, sketch.drive, web.junction.net.exit, web.port
    if not (loads.are_known and port):
        return ()
    outside = sketch.design.arrangement.input if exit == "input" else sketch.design.arrangement.output
    thrust, overhung = drive.input_axial_load, [drive.input_overhung_load for _ in loads.shares]
    if exit != "input":
        chain, thrust = chain_drive(drive), drive.output_axial_load
        overhung = [drive.output_overhung_load + (chain.pull(t) if chain else 0) for t in loads.outside_torque(outside)]
    thrusts = [thrust + each for each in demand.thrust or loads.zero]
    forces = total(loads.zero, *map(loads.side_force, rigid))
    return tuple(map(ShaftLoad, port.tube.torque, loads.speed(outside), loads.shares, forces, thrusts, overhung))


def _given_diameter(sketch: Sketch, role: str, rigid: tuple[Member, ...]) -> float | None:
    """A carrier that is one piece with its shaft has no bore, so a carrier_bore gives the size of that shaft."""
    given = sketch.drive.input_shaft_diameter if role == "input" else sketch.drive.output_shaft_diameter
    bores = (sketch.design.stages[member.stage - 1].carrier_bore for member in rigid if member.kind == "carrier")
    return given or next((bore for bore in bores if bore in DIAMETERS), None)


def _draw_shaft(sketch: Sketch, port: Port) -> None:
    shaft, piece, height = port.shaft, port.piece, port.height
    journal, clip, tags = shaft.bearing.bore / 2, CIRCLIPS[round(shaft.bearing.bore)], (port.exit,)
    steps = [(0.0, shaft.seal_start, journal), (shaft.seal_start, shaft.shoulder, shaft.seal_seat / 2)]
    if shaft.has_circlip:
        groove = shaft.clip_start, shaft.clip_start + clip.groove_width
        steps[:1] = [
            (0.0, groove[0], journal),
            (*groove, clip.groove_diameter / 2),
            (groove[1], shaft.seal_start, journal),
        ]
    hollow, bore, floor = shaft.brief.bore / 2, None, shaft.shoulder
    if shaft.brief.end == "motor":
        bore, floor = motor_bore(sketch.drive, sketch.fit), shaft.shoulder - shaft.motor_depth - 1
    if flange := shaft.flange:
        floor, depth = shaft.shoulder - PILOT_DEPTH, min(2.5 * flange.bolt.diameter, shaft.shoulder)
        ends = height(shaft.shoulder - depth), height(shaft.shoulder)
        piece.tap(flange.size, flange.bolt.diameter, *ends, flange.centres)
    for start, end, radius in steps:
        end = min(end, shaft.shoulder)
        if start < min(end, floor):
            piece.bands.append(band(hollow, radius, height(start), height(min(end, floor)), tags=tags))
        if max(start, floor) < end:
            inner = bore.radius if bore else port.pilot
            piece.bands.append(band(inner, radius, height(max(start, floor)), height(end), bore, tags=tags))
    if shaft.has_free_end:
        ends, flat = (height(shaft.shoulder), height(shaft.shoulder + shaft.free_length)), shaft.brief.end == "D-flat"
        piece.bands.append(band(0, shaft.diameter / 2, *ends, outside=shaft.drive_bore if flat else None, tags=tags))
    if shaft.brief.end == "keyed":
        middle, half = shaft.shoulder + (shaft.free_length + shaft.undercut_room) / 2, shaft.bearing_length / 2
        ends = height(middle - half), height(middle + half)
        key = add_key(sketch, f"{port.exit} end key", shaft.drive_bore, *ends, piece, "sprocket")
        key.holds.append(piece)


def _add_seats(port: Port) -> None:
    shaft, piece = port.shaft, port.piece
    margins = section_margins(shaft.sections[:1], shaft.brief.drive) if shaft.brief.loads else []
    collar = shaft.bearing.bore + 2 * shaft.shoulder_height
    for size in (shaft.brief.neck, collar):
        fillet = least_fillet(FILLET, (size, shaft.brief.bore), margins if size == shaft.brief.neck else [])
        piece.add_seat(Seat(size, False, Use.NECK, fillet=fillet))
    length, height = LONGER if shaft.has_circlip else None, port.height(shaft.bearing.width)
    piece.add_seat(Seat(shaft.bearing.bore, False, Use.BEARING, port.bearing_fits[0], length, height=height))
    if shaft.has_circlip:
        piece.add_seat(groove_seat(CIRCLIPS[round(shaft.bearing.bore)].groove_diameter))
        piece.add_seat(Seat(shaft.bearing.bore, False, Use.GROOVE, "h9", height=port.height(shaft.seal_start - 0.1)))
    if shaft.brief.end == "flange":
        piece.add_seat(Seat(2 * port.pilot, True, Use.SPIGOT, port.end_fit))
    elif shaft.brief.end != "spindle":
        piece.add_seat(Seat(shaft.diameter, shaft.brief.end == "motor", Use.HUB, port.end_fit))


def _draw_bearings(sketch: Sketch, port: Port) -> None:
    shaft, bearing, height, name = port.shaft, port.shaft.bearing, port.height, port.exit
    inner, outer = bearing.bore / 2, bearing.outside / 2
    designation = f"{_TITLES[bearing.kind]} {bearing.designation}"
    if bearing.kind == "ball" and sketch.drive.is_printed:
        designation += "-2RS"
    steel: dict[str, Any] = {"material": "bearing steel", "density": BEARING_DENSITY}
    steel["order"] = f"{designation}, {least_ratings(bearing.dynamic, bearing.static)}"
    first, second = (
        sketch.buy(f"{name} {which} bearing", designation, None, bands=[band(inner, outer, *ends)], **steel)
        for which, start in (("inner", 0.0), ("outer", shaft.second_start))
        for ends in [(height(start), height(start + bearing.width))]
    )
    if not shaft.has_circlip:
        ring = band(outer - 2 * shaft.shoulder_height, outer, height(bearing.width), height(shaft.second_start))
        sketch.add(f"{name} bearing sleeve", "coupling", sketch.drive.housing_material, None, bands=[ring])
        return
    if name != "spindle":  # They are tight on the shaft, so one is pressed on before it goes in, and one after.
        first.way = port.side
        port.piece.riders.append(first)
        second.holds.append(port.piece)
    port.fitted.append(second)
    if bearing.kind == "taper":
        ring = band(inner, inner + 2 * shaft.shoulder_height, height(shaft.clip_start - SHIM), height(shaft.clip_start))
        size = f"{2 * ring.inner:g} x {2 * ring.outer:g} x {SHIM:g}"
        seats = [Seat(2 * ring.inner, True, Use.WASHER, "E9")]
        shim = sketch.buy(f"{name} shim", f"shim {size}", port.piece.shaft, bands=[ring], seats=seats)
        shim.is_made_to_size = True
        port.fitted.append(shim)
    seat = height(shaft.clip_start)
    clip = add_circlip(sketch, f"{name} bearing circlip", bearing.bore, seat, port.side, port.piece.shaft, name)
    clip.holds.append(port.piece)
    port.fitted.append(clip)


def add_port(sketch: Sketch, web: Web, is_housed: bool, demand: Demand) -> Port:
    """Beyond all that is placed."""
    branch, side, exit, drive = web.port, web.way, web.junction.net.exit, sketch.drive
    assert branch
    piece, tube, role = branch.piece, branch.tube, "input" if exit == "input" else "output"
    near = [each for each in web.branches if each.is_near]
    rigid = tuple(each.end.member for each in near if each.is_fused and each.end.is_member and branch.is_fused)
    root = web.least_root(branch)
    lid = stepped(sketch.free_from(side, 0.0, FAR_OUT, None))
    stage = near[0].stage
    middle = side * (stage.base + (stage.stage.top + stage.stage.bottom) / 2) if stage else 0.0
    chain = chain_drive(drive) if exit == "output" else None
    brief = Brief(
        role=role,
        end=_end(sketch, exit),
        material=sketch.material_of(piece),
        loads=_loads(sketch, web, rigid, demand),
        drive=drive,
        arm=lid - middle,
        neck=2 * tube.neck,
        is_sealed=is_housed and not drive.is_printed,
        bore=2 * tube.inner,
        pilot=demand.pilot,
        extension=demand.extension,
        diameter=_given_diameter(sketch, role, rigid),
        least_free_length=tidy(chain.driver.width + 2, up=True) if chain else 0.0,
        lubrication=sketch.loads.lubrication,
    )
    for _ in range(2):  # A wide collar may have to stand further out, which lengthens the teeth's lever.
        shaft = size_shaft(brief)
        collar = shaft.bearing.bore / 2 + shaft.shoulder_height
        clear = sketch.free_from(side, tube.neck, collar, piece) if collar > tube.neck else root
        clear = clear if root - clear < COLLAR and branch.is_fused else max(root, clear)  # It leaves no slit.
        start = stepped(max(lid, clear + max(COLLAR, tidy(0.1 * collar))))
        if start - middle <= brief.arm + 0.01:
            break
        brief = replace(brief, arm=start - middle)
    if any(member.role == "sun" for member in rigid):  # Its teeth's cutter needs a slender neck to run out into.
        clear = start - max(COLLAR, tidy(0.1 * collar))
    piece.bands.append(band(tube.inner, collar, side * clear, side * start))
    if clear > root:
        piece.bands.append(band(tube.inner, tube.neck, side * root, side * clear))
    if near[0].end.kind == "carrier" and branch.is_fused and clear - web.root_depth(near[0]) < NARROWEST_GROOVE:
        shaft = replace(shaft, brief=replace(shaft.brief, neck=2 * collar))  # The collar stands on the carrier's web.
    member = near[0].end.member if near[0].end.is_member else web.junction.net.members[0]
    port = Port(exit, shaft, piece, member, side, start, lid, rigid)
    _draw_shaft(sketch, port)
    _add_seats(port)
    _draw_bearings(sketch, port)
    if shaft.flange and shaft.brief.end == "flange":
        grade, strength = "12.9" if brief.material.treatment in STEELS else "8.8", static_strength(brief.material, None)
        sketch.mountings.append(Mounting("output flange", shaft.flange, strength, grade))
    if shaft.brief.end != "spindle":
        kind = {"keyed": "key", "motor": "motor's shaft"}.get(shaft.brief.end, shaft.brief.end)
        size = shaft.flange.designation if shaft.flange else f"{shaft.diameter:g} mm"
        if shaft.brief.end == "motor" and shaft.drive_bore.shape == "round":
            size += ", with retaining compound"
        sketch.joints.append(Joint(kind, (piece, None), "torque", size, port.end_fit, max(tube.torque)))
    return port

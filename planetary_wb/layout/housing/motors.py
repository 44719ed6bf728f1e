"""The adapter by which a motor is fixed to the input cover."""

from __future__ import annotations

from cmath import rect
from dataclasses import replace
from math import pi, sqrt
from typing import NamedTuple

from ...catalogue.motors import MOTORS, Motor
from ...catalogue.standard_parts import BOLTS, KEY_ARMS, SCREWS, longest_screw, screw_length, screw_up_to
from ...elements.bores import tidy
from ...elements.fits import Seat, Use
from ...elements.flange import bolt_centres, is_limited_by_its_seat, lifting_margin, preload, slip_margin, slip_torque
from ...elements.keys import drive_margins
from ...elements.shafts import adapter_thickness
from ...rating.strength import static_strength
from ...train.routes import ABOVE
from ..fasteners import add_nuts, add_screws, swept
from ..pieces import Joint, Piece, Prism, band, mate
from ..sketch import Sketch
from ..stages.stage_pieces import THREAD, StagePieces

PILOT_FIT = "H7"  # for the motor's spigot
LIP = 3.0  # mm, the length of the spigot
THINNEST_LIP = 1.5  # mm, its wall
BESIDE_THE_FLATS = "beside the flats of the motor"  # a tag
PRINTED_FACE = 3.0  # mm, the thickness of a printed adapter under the motor


class AdapterScrews(NamedTuple):
    """Those that hold the adapter to the input cover's boss."""

    size: str
    circle: float
    are_covered: bool  # by the motor, which then goes on after them

    @property
    def boss(self) -> float:
        """The radius that the boss needs for them."""
        return tidy(self.circle / 2 + SCREWS[self.size].diameter + 0.5, up=True)


def _under_the_heads(motor: Motor) -> tuple[float, float]:
    """The radii between which the heads of the motor's own screws need room."""
    half = SCREWS[motor.bolt].head / 2 + 0.5
    return motor.bolt_circle / 2 - half, motor.bolt_circle / 2 + half


def adapter_screws(motor: Motor, bore: float) -> AdapterScrews:
    """For a boss with a bore of this radius.

    They lie under the motor, unless its own screws could then not be reached beside the boss.
    """
    size = screw_up_to(min(SCREWS[motor.bolt].diameter, 0.3 * bore), "M3")
    screw = SCREWS[size]
    circle = tidy(2 * bore + 2 * screw.diameter + 1, up=True)
    if circle + screw.head + 3 >= motor.pilot:  # They are not inside the motor's spigot, so they must clear it.
        circle = max(circle, tidy(motor.pilot + screw.head + 3, up=True))
    covered = AdapterScrews(size, circle, are_covered=True)
    if not motor.is_tapped or covered.boss + THINNEST_LIP <= _under_the_heads(motor)[0]:
        return covered
    return AdapterScrews(size, max(circle, tidy(motor.flange + screw.head + 2, up=True)), are_covered=False)


def _corner(motor: Motor) -> float:
    """The radius that its flange reaches."""
    return motor.flange / sqrt(2) if motor.is_square else motor.flange / 2


def _add_motor(sketch: Sketch, face: float) -> Piece:
    """The space that it takes above the height `face`. The adapter's screws may pass between a square one's corners."""
    motor = MOTORS[sketch.drive.motor]
    top = face + motor.flange
    bands = [band(0.0, motor.flange / 2, face, top, is_solid=False)]
    bands.append(band(0.0, _corner(motor), face, top, tags=(BESIDE_THE_FLATS,), is_solid=False))
    sketch.motor = Piece("motor", "Motor", "", "", bands=bands, way=ABOVE)
    return sketch.motor


def motor_moment(name: str) -> float:
    """Of its weight about its flange with the axis level, in N*m: an estimate on the heavy side.

    An IEC motor of shaft height H mm weighs 3.5e-5 H^3 kg at 1.5 H. A stepper is a block 1.6 sides long, of 5500 kg/m3.
    """
    if name.startswith("IEC"):
        height = float(name.split()[1])
        return 9.81 * 3.5e-5 * height**3 * 1.5 * height / 1000
    side = MOTORS[name].flange / 1000 if name in MOTORS else 0.0
    return 9.81 * 5500 * 1.6 * side**3 * 0.8 * side


def _screw_joint(sketch: Sketch, pieces: tuple[Piece, Piece | None], size: str, count: int, circle: float) -> None:
    """They hold the motor's torque and its weight."""
    drive, torque = sketch.drive, max(sketch.loads.outside_torque(sketch.design.arrangement.input))
    strength = sketch.housing_strength
    holds, each = slip_torque(BOLTS[size], count, circle, strength), preload(BOLTS[size], strength)
    margins = (
        slip_margin(holds, torque, drive),
        lifting_margin(each, count, circle, motor_moment(drive.motor), 0.0, drive),
    )
    designation, fit = f"{count} x {size} on {circle:.4g} mm", "" if drive.is_printed else PILOT_FIT
    advice, rated = "use a larger motor", margins if sketch.loads.are_known else ()
    if is_limited_by_its_seat(BOLTS[size], strength):
        advice = "use a stronger housing_material, or another motor"
    sketch.joints.append(Joint("screws", pieces, "torque", designation, fit, torque, rated, "motor", advice))


def _length_into_the_motor(motor: Motor, grip: float) -> float:
    """It takes no more than one and a half diameters of thread."""
    return longest_screw(grip + THREAD * SCREWS[motor.bolt].diameter)


def add_adapter(sketch: Sketch, cover: Piece, face: float, bore: float, boss: float) -> None:
    """A plate on the end of the input's boss, at the height `face`. A lip round the boss centres it."""
    motor, thickness = MOTORS[sketch.drive.motor], adapter_thickness(sketch.drive)
    (size, circle, are_covered), own, top = adapter_screws(motor, bore), SCREWS[motor.bolt], face + thickness
    screw, floor = SCREWS[size], top - motor.pilot_height - 0.5
    outer = tidy(max(motor.bolt_circle / 2 + own.head / 2 + 1.5, boss + sketch.wall, motor.flange / 2), up=True)
    inner, pilot = min(bore, motor.pilot / 2), motor.pilot / 2 + sketch.fit
    adapter = sketch.add("motor adapter", "housing", cover.material, cover.shaft)
    heads = _under_the_heads(motor)
    is_inside_the_heads = boss + THINNEST_LIP <= heads[0]
    lip = boss if is_inside_the_heads else max(boss, heads[1])
    round_the_lip = min(lip + sketch.wall, heads[0]) if is_inside_the_heads else lip + sketch.wall
    outer = max(outer, round_the_lip)
    adapter.bands = [band(inner if inner < pilot - 1 else pilot, outer, face, floor), band(pilot, outer, floor, top)]
    adapter.bands.append(band(lip + sketch.fit / 3, round_the_lip, face - LIP, face))
    if lip > boss:  # The heads of the motor's screws are in the way, so the lip grips a collar beyond them.
        cover.bands.append(band(boss, lip, face - LIP, face))
    centres = tuple(rect(circle / 2, pi * k / 2) for k in range(4))
    upper = floor if circle < motor.pilot else top
    seat = upper - screw.diameter - 0.2
    length = screw_length(seat - face + THREAD * screw.diameter)
    adapter.prisms += [
        Prism(screw.hole / 2, face, seat, centres, is_hole=True),
        Prism(screw.head / 2 + 0.25, seat, upper, centres, is_hole=True),
    ]
    cover.tap(size, screw.diameter, seat - length - 1, face, centres)
    mate(adapter, cover, 2 * lip, "H7/h6", Use.SPIGOT, 2 * sketch.fit / 3)
    adapter.add_seat(Seat(2 * pilot, True, Use.SPIGOT, PILOT_FIT))
    screws = add_screws(sketch, "adapter screw", size, length, centres, seat, ABOVE, [cover, adapter])
    screws.bands = [replace(each, tags=(BESIDE_THE_FLATS,)) for each in screws.bands]
    holes, body = bolt_centres(motor.bolt_circle, motor.bolt_count), _add_motor(sketch, top)
    if motor.is_tapped:
        seat = face + own.diameter + 0.2
        adapter.prisms += [
            Prism(own.head / 2 + 0.25, face, seat, holes, True),
            Prism(own.hole / 2, seat, top, holes, True),
        ]
        length = _length_into_the_motor(motor, top - seat)
        screws = add_screws(sketch, "motor screw", motor.bolt, length, holes, seat, -ABOVE, [adapter, body])
        if are_covered:
            screws.key_room = max(KEY_ARMS[motor.bolt], length + own.diameter)
        else:
            screws.holds, adapter.riders = [], [screws, body]
    else:  # The motor's flange is taken to be one and a half diameters thick.
        adapter.tap(motor.bolt, own.diameter, face, top, holes)
        length, seat = longest_screw(thickness + THREAD * own.diameter), top + THREAD * own.diameter
        add_screws(sketch, "motor screw", motor.bolt, length, holes, seat, ABOVE, [adapter, body])
    _screw_joint(sketch, (adapter, None), motor.bolt, motor.bolt_count, motor.bolt_circle)
    _screw_joint(sketch, (adapter, cover), size, len(centres), circle)


def motor_reach(motor: Motor) -> float:
    """The radius that a printed adapter needs inside its wall, for the motor's screws and for its own.

    Its own stand beyond that wall, and go in after the motor, whose corners they must clear.
    """
    return max(motor.bolt_circle / 2 + 0.6 * SCREWS[motor.bolt].head + 0.5, 0.55 * motor.flange, _corner(motor) - 2)


def printed_face(sketch: Sketch, adapter: Piece, stage: StagePieces, outer: float) -> tuple[float, float]:
    """The plate of a printed adapter, whose motor carries the sun. Gives the heights of its two faces."""
    motor, sun = MOTORS[sketch.drive.motor], stage.gears["sun"]
    own, (bottom, top) = SCREWS[motor.bolt], stage.stage.span("sun")
    holes = bolt_centres(motor.bolt_circle, motor.bolt_count)
    heads = motor.bolt_circle / 2 - 0.6 * own.head, motor.bolt_circle / 2 + 0.6 * own.head
    height = own.diameter + (0.0 if motor.is_tapped else 3.0)
    lid = max(sketch.free_from(ABOVE, 0.0, outer, None), sketch.free_from(ABOVE, *heads, None, False) + height)
    lid = round(max(lid, bottom + motor.shaft_length - PRINTED_FACE), 2)  # The motor's shaft ends inside the sun.
    face = lid + PRINTED_FACE
    adapter.bands.append(band(motor.pilot / 2 + sketch.fit / 3, outer, lid, face))
    adapter.prisms.append(Prism(own.hole / 2 + sketch.fit, lid, face, holes, is_hole=True))
    if motor.is_tapped:
        length = _length_into_the_motor(motor, PRINTED_FACE)
        screws = add_screws(sketch, "motor screw", motor.bolt, length, holes, lid, -ABOVE, [adapter])
        screws.holds, adapter.riders = [], [screws, _add_motor(sketch, face)]
    else:
        grip = PRINTED_FACE + THREAD * own.diameter
        length = screw_length(grip + BOLTS[motor.bolt].nut_height)
        screws = add_screws(sketch, "motor screw", motor.bolt, length, holes, lid + grip, ABOVE, [adapter])
        add_nuts(sketch, "motor nut", motor.bolt, screws, lid, adapter)
        nuts = sketch.pieces[-1]
        swept(nuts, own.diameter / 2, lid, lid + grip - length)
        screws.holds, nuts.holds, adapter.riders = [], [], [screws, nuts, _add_motor(sketch, face)]
    _screw_joint(sketch, (adapter, None), motor.bolt, motor.bolt_count, motor.bolt_circle)
    engaged, drive = round(max(0.01, top - max(bottom, face - motor.shaft_length)), 2), sketch.drive
    torque = max(sketch.loads.outside_torque(sketch.design.arrangement.input))
    strength, bore = static_strength(sketch.material_of(sun), drive.temperature), stage.bodies.sun_bore
    margins = (
        drive_margins(torque, bore, engaged, strength, drive.minimum_shaft_safety) if sketch.loads.are_known else []
    )
    advice = (
        "use a thinner carrier_thickness or a wider face, so that more of the shaft bears, or a sun_material of metal"
    )
    designation = f"{motor.shaft:g} mm, {engaged:g} mm long"
    sketch.joints.append(
        Joint(bore.shape, (sun, None), "torque", designation, "", torque, tuple(margins), "coupling", advice)
    )
    return lid, face

"""A sun keyed to its shaft, between a shoulder and a circlip."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...catalogue.materials import MATERIALS, STEELS
from ...catalogue.standard_parts import CIRCLIPS
from ...elements import fatigue
from ...elements.bearings.life import Margin, all_hold
from ...elements.bores import Bore, widest_bore
from ...elements.fatigue import SectionLoad, rate_section, section_margins
from ...elements.keys import drive_margins, key_length
from ...elements.loads import Cases, Loads
from ...elements.shafts import DIAMETERS, circlip_room
from ...parameters.errors import refusal
from ...parameters.members import Member
from ...rating.strength import static_strength, strength_of
from ..pieces import NoRoomError

SHOULDER = 1.5  # mm, above the seat


@dataclass(frozen=True)
class SunSeat:
    bore: Bore
    side: int  # on which the shaft leaves
    key_length: float
    torque: Cases
    margins: tuple[Margin, ...]

    @property
    def shoulder(self) -> float:
        return self.bore.diameter / 2 + self.bore.clearance + SHOULDER

    @property
    def stub(self) -> float:
        """How far the shaft stands out on the other side."""
        return circlip_room(self.bore.diameter)

    @property
    def clip_radius(self) -> float:
        return self.bore.diameter / 2 + CIRCLIPS[round(self.bore.diameter)].lug


def _margins(loads: Loads, sun: Member, bore: Bore, length: float, torque: Cases) -> tuple[Margin, ...]:
    if not loads.are_known:
        return ()
    drive, stage, steel = loads.drive, loads.stages[sun.stage - 1], MATERIALS[loads.drive.shaft_material]
    each_case = zip(torque, loads.shares, loads.side_force(sun), loads.thrust(sun), strict=True)
    cases = [SectionLoad(t, share, force * stage.width("sun") / 2000, axial) for t, share, force, axial in each_case]
    given = drive.shaft_bending_notch_factor, drive.shaft_torsion_notch_factor
    notches = fatigue.KEYSEAT, fatigue.SHOULDER
    sections = [rate_section(notch, (bore.diameter, 0.0), steel, cases, drive, given) for notch in notches]
    weaker = min(
        static_strength(each, drive.temperature) for each in (steel, strength_of(stage.design, "sun").material)
    )
    margins = section_margins(sections, drive)
    margins += drive_margins(max(torque), bore, length, weaker, drive.minimum_shaft_safety)
    if thrust := max(loads.thrust(sun)):
        margins.append(fatigue.groove_margin(bore.diameter, thrust, steel, drive))
    return tuple(margins)


def sun_seat(
    loads: Loads, sun: Member, role: str, side: int, torque: Cases, room: Mapping[int, float]
) -> SunSeat | None:
    """None where a key would not fit or hold, so that the sun is one piece with its shaft.

    `room` is the radius that is free on each side of the sun.
    """
    stage, drive = loads.stages[sun.stage - 1], loads.drive
    design, end = stage.design, drive.input_shaft_diameter if role == "input" else drive.output_shaft_diameter
    if design.sun_bore == 0 or (drive.is_printed and not design.sun_bore):
        return None
    if design.sun_bore_shape not in (None, "keyed"):
        raise refusal("sun_bore_shape", f"the {role} shaft is keyed; allowed: keyed, or empty")
    if design.sun_bore and design.sun_bore not in DIAMETERS:
        allowed = ", ".join(map(str, DIAMETERS))
        raise refusal("sun_bore", f"found {design.sun_bore:g} mm, but it takes a keyed shaft; allowed: 0, {allowed} mm")
    is_soft = strength_of(design, "sun").material.treatment not in STEELS
    given, fitting = design.sun_bore or (end if end in DIAMETERS else None), []
    for size in [given] if given else DIAMETERS:
        bore, length = Bore(size, "keyed", design.print_clearance), key_length(size, stage.width("sun"))
        seat = SunSeat(bore, side, length, torque, _margins(loads, sun, bore, length, torque))
        passes = seat.shoulder <= room[side] and seat.clip_radius <= room[-side]
        if design.sun_bore and not passes:
            raise NoRoomError("the sun's shaft has no room for its shoulder and circlip", "use a smaller sun_bore")
        if not design.sun_bore and not (passes and 2 * bore.reach <= widest_bore(stage.sun)):
            break
        fitting.append(seat)
        if loads.are_known and all_hold(seat.margins):
            return seat
    must_be_keyed = design.sun_bore or is_soft or not loads.are_known
    return fitting[-1] if fitting and must_be_keyed else None

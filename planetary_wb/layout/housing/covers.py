"""The ends of a housing: a lid, and a boss with the seats of a shaft's bearings and seal."""

from __future__ import annotations

from math import inf, log, pi
from typing import Any

from ...catalogue.motors import MOTORS
from ...catalogue.standard_parts import SEALS
from ...elements.bearings.life import Margin
from ...elements.bores import tidy
from ...elements.fits import SHORTER, Seat, Use
from ...elements.shafts import SEAL_SPEEDS, Shaft
from ..pieces import Joint, Piece, band, mate
from ..ports import Port
from ..sketch import Sketch
from .motors import adapter_screws, motor_moment

SEAL_DENSITY = 2000.0  # kg/m3 of the space that it takes
STIFF_LID = 0.12  # of its bearings' diameter, the least thickness of a lid
THINNEST_HOLDER = 1.5  # mm
SEAL_FITS = "H8", "h11"  # of its bore and its shaft (ISO 6194-1)


def seal_diameter(shaft: Shaft) -> float:
    """One that the bearing passes on its way in, or else the smallest, which then needs a holder."""
    bores, bearing = SEALS[round(shaft.seal_seat)][1], shaft.bearing.outside
    return next((bore for bore in bores if bore >= bearing), min(bores))


def boss_bore(shaft: Shaft) -> float:
    """The largest radius inside it."""
    if not shaft.brief.is_sealed:
        return shaft.bearing.outside / 2
    seal, bearing = seal_diameter(shaft) / 2, shaft.bearing.outside / 2
    return seal if seal >= bearing else max(bearing, seal + THINNEST_HOLDER)


def boss_radius(shaft: Shaft) -> float:
    """With a wall of 6 % of the bearing's diameter and 2 mm, or with room for the screws of a motor's adapter."""
    if shaft.brief.end == "motor":
        return adapter_screws(MOTORS[shaft.brief.drive.motor], boss_bore(shaft)).boss
    return tidy(2 * (boss_bore(shaft) + 0.06 * shaft.bearing.outside + 2), up=True) / 2


def _add_seal(sketch: Sketch, cover: Piece, port: Port) -> None:
    shaft, ends = port.shaft, (port.height(port.shaft.seal_start), port.height(port.shaft.housing_end))
    outside, rubber = seal_diameter(shaft), "NBR" if shaft.seal_speed <= SEAL_SPEEDS["NBR"] else "FKM"
    size = f"{shaft.seal_seat:g} x {outside:g} x {shaft.housing_end - shaft.seal_start:g} {rubber}"
    more: dict[str, Any] = {"material": rubber, "density": SEAL_DENSITY, "look": "rubber", "holds": [port.piece]}
    more["order"] = f"radial shaft seal DIN 3760 A {size}"
    ring = band(shaft.seal_seat / 2, outside / 2, *ends)
    seal, host = sketch.buy(f"{port.exit} seal", f"shaft seal {size}", cover.shaft, bands=[ring], **more), cover
    if outside / 2 < boss_bore(shaft):
        ring = band(outside / 2, boss_bore(shaft), *ends)
        host = sketch.add(f"{port.exit} seal holder", "coupling", cover.material, cover.shaft, bands=[ring])
        seal.holds.append(host)
        fit = "N7/f6" if port.exit == "spindle" else "H7/h6"  # A press fit would swell the boss, which is a spigot.
        mate(cover, host, 2 * ring.outer, fit, Use.BONDED)
        bond = f"{2 * ring.outer:g} mm, with retaining compound"
        sketch.joints.append(Joint("bond", (host, cover), "location", bond, fit))
        port.fitted.append(host)
    port.fitted.append(seal)
    bore_fit, shaft_fit = SEAL_FITS
    host.add_seat(Seat(outside, True, Use.SEAL, bore_fit))
    port.piece.add_seat(Seat(shaft.seal_seat, False, Use.SEAL_LIP, shaft_fit, height=sum(ends) / 2))
    sketch.joints.append(Joint("seal", (seal, host), "location", size, ", ".join(SEAL_FITS)))


def add_boss(sketch: Sketch, cover: Piece, port: Port, radius: float) -> None:
    """Each bearing goes in from its own side, against a shoulder between the two.

    In a printed cover both go in from the inside, so that every step faces away from the printer's bed.
    """
    shaft, bearing = port.shaft, port.shaft.bearing
    seat = bearing.outside / 2 + sketch.fit / 3
    shoulder = round(bearing.outside / 2 - shaft.shoulder_height, 2)
    steps = [(bearing.width, seat), (shaft.second_start, shoulder), (shaft.seal_start, seat)]
    if not shaft.has_circlip:
        steps = [(shaft.clip_start, seat), (shaft.seal_start, shoulder)]
    if shaft.brief.is_sealed:
        steps.append((shaft.housing_end, boss_bore(shaft)))
        _add_seal(sketch, cover, port)
    start = port.lid - port.start
    for end, inner in steps:
        cover.bands.append(band(inner, radius, port.height(start), port.height(end)))
        start = end
    cover.add_seat(Seat(2 * seat, True, Use.BEARING, port.bearing_fits[1]))
    if shaft.has_circlip:
        cover.add_seat(Seat(2 * shoulder, True, Use.SPACING, length=SHORTER))
    fit = "" if sketch.drive.is_printed else ", ".join(port.bearing_fits)
    sketch.joints.append(Joint("bearings", (port.piece, cover), "location", f"2 x {bearing.designation}", fit))


def lid_stress(moment: float, thrust: float, boss: float, rim: float, thickness: float) -> float:
    """At the boss of a plate that is built in at its rim; in N*mm, N and mm (Roark, table 11.2).

    A couple gives 3 M (a^2 - b^2) / (pi b t^2 (a^2 + b^2)), and a thrust 3 F (2 a^2 ln(a / b) / (a^2 - b^2) - 1)
    / (2 pi t^2).
    """
    if boss >= rim:
        return 0.0
    by_couple = 3 * moment * (rim**2 - boss**2) / (pi * boss * (rim**2 + boss**2))
    by_thrust = 3 * thrust * (2 * rim**2 * log(rim / boss) / (rim**2 - boss**2) - 1) / (2 * pi)
    return (by_couple + by_thrust) / thickness**2


def size_lid(sketch: Sketch, port: Port, rim: float, least: float) -> tuple[float, Margin]:
    """Its thickness, which is no more than its boss is long, and its safety against yield."""
    shaft, drive = port.shaft, sketch.drive
    strength = sketch.housing_strength
    moments = (e.side_force * shaft.brief.arm + e.overhung * shaft.load_position for e in shaft.brief.loads)
    moment, thrust = max(moments, default=0.0), max((each.thrust for each in shaft.brief.loads), default=0.0)
    moment += 1000 * (shaft.moment + (motor_moment(drive.motor) if shaft.brief.end == "motor" else 0.0))
    at_one = lid_stress(moment, thrust, boss_radius(shaft), rim, 1.0)
    needed = tidy(
        max(least, STIFF_LID * shaft.bearing.outside, (at_one * drive.minimum_shaft_safety / strength) ** 0.5), up=True
    )
    thickness = shaft.housing_end if drive.is_printed else min(needed, shaft.housing_end)
    safety = strength * thickness**2 / at_one if at_one else inf
    return thickness, Margin(f"safety of the {shaft.role} cover", safety, drive.minimum_shaft_safety)

"""Whether the shafts, the joints and the housing carry their loads, and whether it all goes together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...elements.bearings.life import all_hold
from ...elements.shafts import DIAMETERS
from ...layout.build import Scope
from ...layout.hardware import Hardware, why_no_housing
from ...layout.housing.casing import GREASE_SPEED, Casing, pitch_line_speed
from ...layout.pieces import Joint, Piece, in_a_sentence
from ...layout.ports import Port
from ...parameters.spec import Value
from ..check import Check, Status, figure, worst
from ..margins import margins_check, safeties_check

FASTEST_GREASE, FASTEST_SPLASH = 1.5 * GREASE_SPEED, 15.0  # m/s at the pitch line; gear makers' usual limits


def listed(pieces: Sequence[Piece]) -> str:
    return ", ".join(in_a_sentence(piece.name) for piece in pieces)


def _joint(joint: Joint) -> Check:
    """It shows its least margin, or all that are not kept."""
    unit = "N" if joint.carries == "thrust" else "N·m"
    load = f", {figure(joint.load)} {unit}" if joint.load else ""
    kind = "" if joint.designation.count(joint.kind) else f"{joint.kind} "
    names = " / ".join([joint.names[0], *map(in_a_sentence, joint.names[1:])])
    subject = f"{names} ({kind}{joint.designation}{load})"
    margins = [m for m in joint.margins if not m.holds] or sorted(joint.margins, key=lambda m: m.reserve)[:1]
    return margins_check(joint.check, subject, margins, joint.advice)


def _joints(hardware: Hardware) -> Iterator[Check]:
    groups: dict[tuple[str, int], list[Check]] = {}
    for joint in (joint for joint in hardware.layout.joints if joint.check):
        groups.setdefault((joint.check, joint.stage), []).append(_joint(joint))
    for (_, stage), checks in groups.items():
        yield worst(checks).of_stage(stage)


def _shaft(hardware: Hardware, port: Port) -> Check:
    """A cure is to leave to us what the sheet has fixed."""
    shaft, role, given = port.shaft, port.shaft.role, hardware.layout.design.values
    subject = f"{shaft.diameter:g} mm on two {shaft.bearing.designation}"
    if shaft.side_load:
        subject += f", under a side load of {figure(shaft.side_load)} N"
    fixed: dict[str, Value | None] = {n: None for n in (f"{role}_shaft_diameter", f"{role}_bearing") if n in given}
    failing = " ".join(margin.what for margin in shaft.margins if not margin.holds)
    advice = f"use a stronger shaft_material, a shorter life, or less {role}_overhung_load and {role}_axial_load"
    if "neck" in failing and port.rigid:
        advice = f"use a larger module or a stronger {port.rigid[0].kind}_material"
    elif shaft.brief.end == "motor" and not all_hold(shaft.drive_margins() if failing else []):
        advice = "use a larger motor"
    elif "speed" in failing:
        advice = "use a lower input_speed"
    elif failing and not all_hold(shaft.drive_margins()):
        advice = f"use less torque, as no end that we draw carries this much; the largest is {DIAMETERS[-1]} mm"
        advice = f"use a larger {role}_shaft_diameter or {role}_bearing" if fixed else advice
    check = margins_check(f"{role}_shaft", subject, shaft.margins, advice)
    return replace(check, change=fixed if failing else {}).of_stage(port.member.stage)


def _flanges(hardware: Hardware) -> Iterator[Check]:
    layout = hardware.layout
    flanges = [(1, layout.casing.flange)] if layout.casing else [(m.stage, f) for m, f in layout.flanges.items()]
    for number, flange in flanges:
        only_slips = any(margin.value >= 1 for margin in flange.margins)
        advice = "use a larger ring_bolt_size or ring_bolt_count, or leave both empty"
        subject, broken = f"{flange.designation}, an estimate", Status.WARN if only_slips else Status.FAIL
        yield margins_check("flange", subject, flange.margins, advice, broken).of_stage(number)


def _lubrication(hardware: Hardware, casing: Casing) -> Check:
    speed = pitch_line_speed(hardware.layout.loads)
    at = f", at a pitch-line speed of up to {speed:.3g} m/s" if speed else ""
    if casing.lubricant == "grease":
        if speed <= FASTEST_GREASE:
            return Check("lubrication", Status.PASS, f"Packed with grease{at}")
        finding = f"Packed with grease{at}; grease is flung off above {FASTEST_GREASE:g} m/s"
        change = {} if hardware.layout.loads.drive.is_printed else {"lubricant": "oil"}
        return Check("lubrication", Status.WARN, finding, "use a lower input_speed", change)
    finding = f"An oil bath, with plugs placed for a level axis{at}"
    if speed <= FASTEST_SPLASH:
        return Check("lubrication", Status.PASS, finding)
    finding += f"; above {FASTEST_SPLASH:g} m/s the oil must be fed, which is not modelled"
    return Check("lubrication", Status.SKIPPED, finding, "add a pump and jets")


def _location(hardware: Hardware) -> Iterator[Check]:
    layout = hardware.layout
    advice = "design their thrust washers yourself"
    if not (layout.loads.drive.wants_housing or why_no_housing(layout.design)):
        advice = f"set housing to yes, or {advice}"
    if layout.scope is Scope.COUPLINGS:
        finding = "Without a housing, nothing holds the coupled members along the axis"
        yield Check("location", Status.SKIPPED, finding, advice)
    elif loose := layout.location.loose:
        finding = f"Nothing holds these along the axis: {listed(loose)}"
        if hardware.housed:
            yield Check("location", Status.FAIL, finding, "use a larger module or more sun_teeth")
        else:
            yield Check("location", Status.SKIPPED, finding, advice)
    elif floats := layout.location.end_floats:
        most = max(floats.values())
        finding = f"Suns, carriers, rings and shafts are held along the axis, with end floats of up to {most:g} mm"
        yield Check("location", Status.PASS, finding)


def _order(hardware: Hardware) -> Iterator[Check]:
    if not hardware.layout.route.junctions:
        return
    steps, locked = hardware.layout.order
    if locked:
        finding = f"These cannot be put together, as each is in another's way: {listed(locked)}"
        yield Check("assembly_order", Status.FAIL, finding, "use a larger module or more sun_teeth")
    elif any(stage.herringbone for stage in hardware.layout.design.stages):
        finding = "The order of assembly holds only if each herringbone stage goes in whole, with its ring split"
        yield Check("assembly_order", Status.WARN, finding, "set herringbone to no")
    else:
        yield Check("assembly_order", Status.PASS, f"The parts go together in {len(steps)} steps")


def joint_checks(hardware: Hardware) -> Iterator[Check]:
    yield from (_shaft(hardware, port) for port in hardware.ports.values())
    yield from _joints(hardware)
    yield from _flanges(hardware)
    if casing := hardware.layout.casing:
        margins = casing.margins if hardware.layout.loads.are_known else []
        subject = f"A housing of {hardware.layout.loads.drive.housing_material}, a static estimate"
        yield safeties_check("housing", subject, margins, "use a stronger housing_material")
        yield _lubrication(hardware, casing)
    yield from _location(hardware)
    yield from _order(hardware)

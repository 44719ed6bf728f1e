"""The hardware as plain data, for `check --json`."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ..analysis import Analysis
from ..checks.hardware.chain import nominal_pull, rating_used
from ..elements.chain import chain_drive
from ..elements.shafts import Shaft
from ..layout.order import SIDEWAYS
from ..layout.pieces import Joint
from ..parts.gearbox import frames_of, parts_of
from ..parts.pins import planet_float
from ..train.routes import ABOVE, BELOW

Data = dict[str, Any]

SIDES = {ABOVE: "input side", BELOW: "output side", SIDEWAYS: "the side"}


def assembly_steps(analysis: Analysis) -> list[Data]:
    """With `onto`, a step is done on the bench, and that part later takes the others in with it."""
    names: dict[str, list[str]] = {}
    for part in parts_of(analysis):
        names.setdefault(part.piece, []).append(part.name)
    if motor := analysis.hardware.layout.sketch.motor:
        names[motor.key] = [motor.name]
    steps, locked = analysis.hardware.layout.order
    return [
        {
            "parts": [name for each in (piece, *along) for name in names.get(each.key, ())],
            "from": SIDES[way],
            "onto": host and host.name,
        }
        for piece, way, host, along in reversed(steps)
        if not locked
    ]


def assembly_notes(analysis: Analysis) -> list[str]:
    casing, notes = analysis.hardware.layout.casing, []
    if any(stage.hand(gear) for stage in analysis.stages for gear in stage.gears):
        notes.append("Turn a helical gear as it goes in.")
    if any(stage.design.herringbone for stage in analysis.stages):
        notes.append("Herringbone teeth do not slide into mesh, so those gears go in together.")
    if casing and not analysis.design.drive.is_printed:
        notes.append("Put flange sealant on the faces between covers, rings and spacers.")
    if (port := analysis.hardware.ports.get("input")) and port.shaft.drive_bore.shape == "round":
        notes.append("Bond the motor's shaft into its coupling with a high-strength retaining compound.")
    if casing:
        is_oiled = casing.lubricant == "oil"
        notes.append(
            "Fill with oil to the level plug." if is_oiled else "Grease the teeth, pins and faces as they go in."
        )
    return notes


def end_floats(analysis: Analysis) -> dict[str, float]:
    """By the names of the parts. A planet's is on its pin."""
    floats = {piece.name: play for piece, play in analysis.hardware.layout.location.end_floats.items()}
    for frame in frames_of(analysis) if floats else ():
        for planet in frame.stage.planets.values() if frame.bodies.pin else ():
            floats[frame.title(planet.name)] = planet_float(frame, planet)
    return floats


def _shaft(shaft: Shaft) -> Data:
    reactions, sections = shaft.reactions, shaft.sections if shaft.brief.loads else []
    return {
        "role": shaft.role,
        "end": shaft.brief.end,
        "diameter": shaft.diameter,
        "bearing": shaft.bearing.designation,
        "side_load": shaft.side_load,
        "thrust": max((each.thrust for each in reactions), default=None),
        "reactions": [max((each[n] for each in reactions), default=None) for n in (0, 1)],
        "sections": [asdict(each) | {"von_mises": each.von_mises} for each in sections],
    }


def _joint(joint: Joint) -> Data:
    margins = [{"what": m.what, "value": m.value, "limit": m.limit, "holds": m.holds} for m in joint.margins]
    figures = {name: getattr(joint, name) for name in ("kind", "carries", "designation", "fit", "load")}
    return {"parts": joint.names, **figures, "margins": margins}


def _chain(analysis: Analysis) -> Data | None:
    loads = analysis.hardware.layout.loads
    if not (chain := chain_drive(analysis.design.drive)):
        return None
    speeds = chain.speeds(loads.speed(analysis.design.arrangement.output)[0])
    return {
        "size": chain.name,
        "pitch_diameters": [chain.driver.pitch_diameter, chain.driven.pitch_diameter],
        "links": chain.links,
        "centre_distance": chain.centre_distance,
        "speeds": list(speeds) if loads.are_known else None,
        "pull": nominal_pull(chain, loads) if loads.are_known else None,
        "load_over_rating": rating_used(chain, loads) if loads.are_known else None,
    }


def hardware_data(analysis: Analysis) -> Data:
    layout = analysis.hardware.layout
    return {
        "shafts": [_shaft(port.shaft) for port in analysis.hardware.ports.values()],
        "joints": [_joint(joint) for joint in layout.joints],
        "end_floats": end_floats(analysis),
        "assembly_order": assembly_steps(analysis),
        "lubricant": layout.casing and layout.casing.lubricant,
        "chain": _chain(analysis),
    }

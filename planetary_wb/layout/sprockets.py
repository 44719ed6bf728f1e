"""The sprockets and the chain of a final drive, beyond the output."""

from __future__ import annotations

from typing import Any

from ..catalogue.standard_parts import SCREWS, screw_length, screw_up_to
from ..elements.bores import Bore, tidy
from ..elements.chain import ChainDrive, Sprocket
from ..elements.fits import Use
from ..elements.keys import drive_margins
from ..parameters.members import Member
from ..rating.strength import static_strength
from ..train.routes import BELOW
from .fasteners import add_screws
from .pieces import Band, Belt, Joint, Piece, Prism, band, mate
from .ports import Port
from .sketch import Sketch
from .stages.webs import FAR_OUT

MATERIAL = "1045"
PLATES = 0.15  # pitches, the thickness of the strip that stands for the chain
LEAST_HUB = 1.0  # mm, of wall outside a keyway


def hub_diameter(sprocket: Sprocket) -> float:
    return round(min(sprocket.shroud_diameter, sprocket.root_diameter - 0.5), 1)


def has_room(sprocket: Sprocket, bore: Bore) -> bool:
    return hub_diameter(sprocket) / 2 >= bore.reach + LEAST_HUB


def _bands(sprocket: Sprocket, bore: Bore, top: float, length: float) -> list[Band]:
    """A row of teeth for each strand, from the height `top` down, on a hub."""
    form, tags = bore or None, ("sprocket",)
    bands = [band(bore.radius, hub_diameter(sprocket) / 2, top - length, top, form, tags=tags)]
    for strand in range(sprocket.chain.strands):
        face = top - strand * sprocket.chain.size.transverse_pitch
        bands.append(
            band(bore.radius, sprocket.tip_diameter / 2, face - sprocket.tooth_width, face, form, sprocket, tags)
        )
    return bands


def _retain(sketch: Sketch, port: Port, sprocket: Piece) -> None:
    """By a washer and a screw in the shaft's end."""
    shaft, end = port.shaft, port.height(port.shaft.shoulder + port.shaft.free_length)
    size = screw_up_to(0.35 * shaft.diameter, "M2")
    screw, thickness = SCREWS[size], tidy(0.1 * shaft.diameter + 1, up=True)
    ring = band(screw.hole / 2, shaft.diameter / 2 + max(LEAST_HUB, tidy(0.08 * shaft.diameter)), end - thickness, end)
    washer = sketch.add("sprocket washer", "steel", MATERIAL, sprocket.shaft, bands=[ring])
    length = screw_length(thickness + 1.5 * screw.diameter)
    port.piece.tap(size, screw.diameter, end, end + length - thickness + 1, (0j,))
    add_screws(sketch, "sprocket screw", size, length, (0j,), end - thickness, BELOW, [washer, port.piece])


def add_chain_drive(sketch: Sketch, drive: ChainDrive, port: Port | None, output: Member) -> bool:
    """Gives whether the driving sprocket is fixed to a modelled shaft. If not, it stands unbored beyond the gearbox."""
    driver, shaft = drive.driver, sketch.shaft_of(output)
    bore, length = Bore(0.0), driver.width
    top = -round(sketch.free_from(BELOW, 0.0, FAR_OUT, None, is_solid=False), 2)
    if port and port.shaft.has_free_end and has_room(driver, port.shaft.drive_bore):
        bore, top, length = port.shaft.drive_bore, port.height(port.shaft.shoulder), port.shaft.free_length
    bands = _bands(driver, bore, top, length)
    sprocket = sketch.add("driving sprocket", "sun", MATERIAL, shaft, bands=bands, origin=top, is_outside=not bore)
    if port and bore:
        _retain(sketch, port, sprocket)
        torque, rules = max(sketch.loads.outside_torque(output)), sketch.drive
        strength = static_strength(sketch.material_of(sprocket), rules.temperature)
        margins = drive_margins(torque, bore, port.shaft.bearing_length, strength, rules.minimum_shaft_safety)
        kind, rated = "key" if bore.shape == "keyed" else bore.shape, tuple(margins) if sketch.loads.are_known else ()
        advice = "use a larger output_shaft_diameter"
        fit = mate(sprocket, port.piece, bore.diameter, "H7/k6", Use.HUB)
        joint = Joint(
            kind, (sprocket, port.piece), "torque", f"{bore.diameter:g} mm", fit, torque, rated, "coupling", advice
        )
        sketch.joints.append(joint)
    pilot, centre = Bore(tidy(0.25 * hub_diameter(drive.driven))), (complex(drive.centre_distance),)
    more: dict[str, Any] = {
        "bands": _bands(drive.driven, pilot, top, drive.driven.width),
        "copies": centre,
        "origin": top,
    }
    sketch.add(
        "driven sprocket", "sun", MATERIAL, shaft, is_outside=True, gain=driver.teeth / drive.driven.teeth, **more
    )
    height, thickness = drive.chain.size.plate_height, round(PLATES * drive.chain.pitch, 2)
    ends = top - driver.width - 0.2, top - driver.width - 0.2 - thickness

    def edge(offset: float) -> Belt:
        one, other = (max(s.pitch_diameter / 2 + offset, hub_diameter(s) / 2 + 0.2) for s in (driver, drive.driven))
        return Belt(one, other, drive.centre_distance)

    prisms = [Prism(edge(height / 2), *ends), Prism(edge(-height / 2), *ends, is_hole=True)]
    density = 1e6 * drive.chain.strands * drive.chain.size.mass / (height * thickness)
    designation = f"roller chain {drive.name}, {drive.links} links"
    sketch.buy("chain", designation, None, prisms=prisms, density=density, is_outside=True, origin=top)
    return bool(bore)

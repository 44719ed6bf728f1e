"""The bill of materials, and the sundries that go with it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..analysis import Analysis
from ..elements.flange import tightening_torque
from ..layout.build import Layout
from ..layout.pieces import Mounting
from ..parameters.table import Drive
from ..parts.gearbox import parts_of
from ..parts.gears import gears_of
from ..parts.part import Part
from ..thermal.oil_fill import fill_volume, recommended_grade
from .stock import stock_of


def file_name(name: str) -> str:
    """Part names are our own, never the user's."""
    return name.lower().replace(" ", "-")


class Item(NamedTuple):
    number: int
    part: Part
    plain_part: Part  # without the user's own features
    drawing: str  # the name of its file without the suffix; empty if it is bought
    to_order: str  # the stock of a made part, or the whole name of a bought one


def items_of(analysis: Analysis) -> list[Item]:
    """A part with teeth has its drawing named after its first gear."""

    def drawing(part: Part) -> str:
        gears = gears_of(analysis, part.key)
        return file_name(gears[0][0].title(gears[0][1]) if gears else part.name) if part.is_made else ""

    def to_order(part: Part) -> str:
        return stock_of(analysis, part) if part.is_made else part.order or part.designation

    parts = parts_of(analysis)
    pairs = zip(parts, parts_of(replace(analysis, custom={})) if analysis.custom else parts, strict=True)
    return [Item(n, part, plain, drawing(part), to_order(part)) for n, (part, plain) in enumerate(pairs, 1)]


def bill_rows(items: Sequence[Item]) -> list[tuple[str, ...]]:
    header = (
        "item",
        "part",
        "quantity",
        "material",
        "mass_each_kg",
        "mass_kg",
        "source",
        "designation",
        "order",
        "drawing",
    )
    rows = [
        (
            *(str(item.number), part.name, str(len(part.poses)), part.material),
            *(f"{part.mass:.4g}", f"{part.mass * len(part.poses):.4g}", "make" if part.is_made else "buy"),
            *(part.designation, item.to_order, item.drawing and f"drawings/{item.drawing}.pdf"),
        )
        for item, part in ((item, item.part) for item in items)
    ]
    return [header, *rows]


class Sundry(NamedTuple):
    what: str
    quantity: str
    order: str


def _rated_properties(drive: Drive) -> str:
    """What the ratings of scuffing and of the film count on, beyond the grade."""
    if not drive.oil_viscosity:
        return ""
    hot = f", with {drive.oil_viscosity_100:g} mm²/s or more at 100 °C" if drive.oil_viscosity_100 else ""
    return f", of FZG A/8.3/90 failure stage {drive.scuffing_stage} or higher{hot}"


def lubricant(layout: Layout) -> Sundry | None:
    """Unless it is given, the grade goes by a rule of thumb. The quantity is an estimate."""
    casing, drive = layout.casing, layout.design.drive
    given, rated = drive.oil_viscosity, _rated_properties(drive)
    if not (casing or given):
        return None
    base = f", on a base oil of ISO VG {given:g}" if given else ""
    if drive.is_printed:
        return Sundry("Grease", "a thin coat", f"PTFE or silicone grease that is safe on plastics, NLGI 2{base}")
    quantity = f"about {fill_volume(layout):g} ml" if casing else "as your housing needs"
    if (casing.lubricant if casing else drive.lubricant) == "grease":
        return Sundry("Grease", quantity, f"Gear grease DIN 51826 GP 00, with EP additives{base}{rated}")
    grade = given or recommended_grade(layout, None)
    return Sundry("Oil", quantity, f"Gear oil DIN 51517-3 CLP {grade:g} (ISO VG {grade:g}){rated}")


def _cooling(analysis: Analysis) -> Iterator[Sundry]:
    """What the heat balance counts on beyond still air."""
    heat, drive = analysis.heat, analysis.design.drive
    if heat and heat.balances and drive.has_forced_cooling:
        hottest = max(heat.balances, key=lambda each: each.temperature)
        duty = f"{drive.duty_cycle * hottest.heat:.0f} W at {hottest.temperature:.0f} °C"
        order = (
            f"A fan or an oil cooler, with which the gearbox sheds {duty} in air at {drive.ambient_temperature:g} °C"
        )
        yield Sundry("Cooling", "1", order)


def _machines_screws(mounting: Mounting) -> Sundry:
    flange = mounting.flange
    torque = tightening_torque(flange.size, mounting.grade, mounting.strength)
    order = (
        f"Screw ISO 4762 {flange.size} - {mounting.grade}, as long as your machine needs; tighten to {torque:.2g} N·m"
    )
    return Sundry(f"Screws for the {mounting.name}", str(flange.count), order)


def sundries(analysis: Analysis) -> Iterator[Sundry]:
    """What is not in the model: lubricant, compounds, and the screws that join the gearbox to the machine."""
    layout = analysis.hardware.layout
    yield from filter(None, [lubricant(layout)])
    yield from _cooling(analysis)
    if layout.casing and not layout.design.drive.is_printed:
        yield Sundry("Flange sealant", "a thin bead", "Anaerobic flange sealant, such as Loctite 518")
    if any(piece.tightening for piece in layout.pieces) and not layout.design.drive.is_printed:
        yield Sundry("Thread locker", "a drop a screw", "Medium-strength thread locker, such as Loctite 243")
    if any("retaining compound" in joint.designation or joint.kind == "thrust washer" for joint in layout.joints):
        yield Sundry("Retaining compound", "a thin coat", "High-strength retaining compound, such as Loctite 648")
    if any(joint.kind == "glue" for joint in layout.joints):
        yield Sundry("Glue", "a thin coat", "Two-part epoxy, for the pins in the carrier's second plate")
    if layout.casing and layout.casing.lubricant == "oil":
        yield Sundry("Assembly grease", "a little", "Lithium grease, NLGI 2, that dissolves in gear oil")
    for port in layout.ports.values():
        if port.shaft.has_circlip and port.shaft.bearing.kind != "taper":
            order = f"Shim ring DIN 988, bore {port.shaft.bearing.bore:g}, the narrowest; 0.1, 0.2 and 0.3 thick"
            yield Sundry(f"Shims for the {port.exit}", "1 of each", order)
    yield from map(_machines_screws, layout.sketch.mountings)

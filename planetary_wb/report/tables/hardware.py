"""Tables on pins, bearings, shafts, joints, the chain, and the order of assembly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...analysis import Analysis
from ...checks.hardware.chain import nominal_pull, rating_used
from ...checks.hardware.printing import printed_pieces
from ...elements.bearings.life import Margin
from ...elements.chain import chain_drive
from ...elements.planets.bearings import hardness_factor
from ...elements.planets.carrier import carrier_margins, wind_up_margins
from ...elements.planets.neck import neck_margins
from ...elements.shafts import Shaft
from ...layout.overhangs import bed_side
from ...parameters.kinds import in_words
from ...parts.gearbox import parts_of
from ...stage_result import StageResult
from ..hardware_figures import SIDES, assembly_notes, assembly_steps, end_floats
from ..table import Number, Row, Table, Units, shown
from .drive import life_text


def _margin_rows(subject: str, margins: Sequence[Margin], units: Units) -> Iterator[Row]:
    for margin in margins:
        value = life_text(margin.value) if margin.unit == "h" else margin.value
        label, unit, figure = units.row(margin.what, margin.unit, [value])
        limit = f"at {'most' if margin.at_most else 'least'} {shown(units.number(margin.limit, margin.unit))}"
        yield (
            subject,
            label,
            unit,
            figure,
            limit.replace("at most unlimited", "none known"),
            "yes" if margin.holds else "NO",
        )


def _planet_rows(result: StageResult, planet: str, prefix: str, units: Units) -> list[Row]:
    support = result.bodies.supports[planet]
    pin, bearing = f"{prefix}Pin {support.bearing.pin:g} mm", prefix + support.bearing.designation
    kept = hardness_factor(result.stage.design, support.bearing, planet)
    figures = [
        (pin, "tangential load", "N", max((load.tangential for load in support.loads), default=0)),
        (pin, "centrifugal load", "N", max((load.centrifugal for load in support.loads), default=0)),
        (pin, "tilting moment", "N·m", max((load.moment / 1000 for load in support.loads), default=0)),
        (pin, "stress", "MPa", support.pin_stress),
        (bearing, "dynamic capacity C", "N", support.bearing.dynamic),
        (bearing, "static capacity C0", "N", support.bearing.static),
        (bearing, "factor on C for the raceways' hardness", "", kept if kept < 1 else None),
    ]
    rows: list[Row] = [(part, *units.row(what, unit, [value]), "", "") for part, what, unit, value in figures if value]
    rows += [*_margin_rows(pin, support.pin_margins, units), *_margin_rows(bearing, support.bearing_margins, units)]
    return sorted(rows, key=lambda row: row[0] != pin)


def _shaft_title(shaft: Shaft) -> str:
    return f"{shaft.role.capitalize()} shaft {shaft.diameter:g} mm on {shaft.bearing.designation}"


def hardware(analysis: Analysis, units: Units) -> Table:
    sized, drive, rows = analysis.hardware, analysis.design.drive, []
    for result in analysis.results:
        stage, planets = f"Stage {result.number}: " if len(analysis.results) > 1 else "", result.stage.planets
        for planet in planets:
            which = f"{in_words(planet).capitalize()}: " if len(planets) > 1 else ""
            rows += _planet_rows(result, planet, stage + which, units)
        for planet in result.stage.kind.stepped_planets:
            neck = neck_margins(
                result.stage, planet, result.bodies.bores[planet], (*result.loads, *result.peaks), drive
            )
            rows += _margin_rows(f"{stage}The planet's neck", neck, units)
        margins = carrier_margins(result.stage, result.bodies, drive) + wind_up_margins(result.stage, result.bodies)
        rows += _margin_rows(f"{stage}Carrier", margins, units)
        for hub in result.hubs:
            rows += _margin_rows(f"{stage}Your shaft in the {in_words(hub.member)}", hub.margins(drive), units)
    for shaft in (port.shaft for port in sized.ports.values()):
        rows += _margin_rows(_shaft_title(shaft), shaft.margins, units)
    for joint in sized.layout.joints:
        rows += _margin_rows(f"{' / '.join(joint.names)}: {joint.kind}", joint.margins, units)
    casing = sized.layout.casing
    for flange in [casing.flange] if casing else sized.layout.flanges.values():
        rows += _margin_rows(f"Flange, {flange.count} x {flange.size}", flange.margins, units)
    rows += _margin_rows("Housing", casing.margins if casing and sized.layout.loads.are_known else (), units)
    note = "Loads include the overload and mesh load factors."
    return Table("Pins, bearings, carrier and shafts", ("Part", "Figure", "", "Value", "Limit", "Kept"), rows, note)


def parts_list(analysis: Analysis, units: Units) -> Table:
    rows = [
        (part.name, Number(len(part.poses), 0), part.material, units.number(part.mass, "kg"), part.designation)
        for part in parts_of(analysis)
    ]
    return Table("Parts", ("Part", "Quantity", "Material", f"Mass each, {units.name('kg')}", "Designation"), rows)


def _shaft_tables(shaft: Shaft, units: Units) -> Iterator[Table]:
    title, sections = _shaft_title(shaft), shaft.sections
    rows = [
        units.row("Side load", "N", [shaft.side_load]),
        units.row("Side force of the teeth", "N", [max(load.side_force for load in shaft.brief.loads)]),
        units.row("Thrust", "N", [max(each.thrust for each in shaft.reactions)]),
        units.row("Reaction at the inner bearing", "N", [max(each.inner for each in shaft.reactions)]),
        units.row("Reaction at the outer bearing", "N", [max(each.outer for each in shaft.reactions)]),
        units.row("Span between the reactions", "mm", [shaft.supports[1] - shaft.supports[0]]),
        units.row("From the outer reaction to the side load", "mm", [shaft.load_position - shaft.supports[1]]),
        units.row("From the teeth to the inner reaction", "mm", [shaft.brief.arm + shaft.supports[0]]),
    ]
    yield Table(f"{title}: reactions", (), rows, "The highest of all cases, with the side loads pulling the worst way.")
    rows = [
        units.row("Diameter", "mm", [each.diameter for each in sections]),
        units.row("Torque", "N·m", [each.torque for each in sections]),
        units.row("Bending moment", "N·m", [each.moment for each in sections]),
        units.row("Notch factor Kf", "", [each.notch_factors[0] for each in sections], 2),
        units.row("Notch factor Kfs", "", [each.notch_factors[1] for each in sections], 2),
        units.row("Bending stress", "MPa", [each.bending for each in sections]),
        units.row("Shear stress", "MPa", [each.shear for each in sections]),
        units.row("Direct stress", "MPa", [each.direct for each in sections]),
        units.row("von Mises stress", "MPa", [each.von_mises for each in sections]),
        units.row("Safety against yield", "", [each.static_safety for each in sections], 2),
        units.row("Goodman safety", "", [each.fatigue_safety for each in sections], 2),
    ]
    header = "", "", *(each.name.capitalize() for each in sections)
    yield Table(f"{title}: stresses", header, rows, "Bending and shear stresses include their notch factors.")


def _joints(analysis: Analysis, units: Units) -> Table:
    rows = [
        (" / ".join(joint.names), joint.kind, joint.designation, joint.fit, joint.carries,
         units.text(joint.load, "N" if joint.carries == "thrust" else "N·m") if joint.load else "")
        for joint in analysis.hardware.layout.joints
    ]  # fmt: skip
    return Table("Joints", ("Parts", "Joint", "Size", "Fit", "Carries", "Load"), rows)


def _end_floats(analysis: Analysis, units: Units) -> Table:
    rows = [units.row(name, "mm", [play], 2) for name, play in end_floats(analysis).items()]
    return Table("End floats", (), rows, "From stop to stop, with nominal sizes. Choose washers or shims to suit.")


def _chain(analysis: Analysis, units: Units) -> Iterator[Table]:
    loads = analysis.hardware.layout.loads
    if not (chain := chain_drive(analysis.design.drive)):
        return
    sprockets, speed = (chain.driver, chain.driven), loads.speed(analysis.design.arrangement.output)[0]
    rows = [
        units.row("Teeth", "", [each.teeth for each in sprockets], 0),
        units.row("Pitch diameter", "mm", [each.pitch_diameter for each in sprockets], 2),
        units.row("Tip diameter", "mm", [each.tip_diameter for each in sprockets], 2),
        units.row("Root diameter", "mm", [each.root_diameter for each in sprockets], 2),
        units.row("Links", "", [chain.links, None], 0),
        units.row("Centre distance", "mm", [chain.centre_distance, None], 2),
    ]
    if loads.are_known:
        rows += [
            units.row("Least chain speed in load case 1", "m/s", [chain.speeds(speed)[0], None], 3),
            units.row("Highest chain speed in load case 1", "m/s", [chain.speeds(speed)[1], None], 3),
            units.row("Nominal pull", "N", [nominal_pull(chain, loads), None], 0),
            units.row("Load over rating", "", [rating_used(chain, loads), None], 2),
        ]
    yield Table(f"Chain {chain.name}", ("", "", "Driving sprocket", "Driven sprocket"), rows)


def _assembly(analysis: Analysis) -> Table:
    rows, hosts = [], set()
    for number, step in enumerate(assembly_steps(analysis), 1):
        parts = f"{step['parts'][0]}, as put together" if step["parts"][0] in hosts else ", ".join(step["parts"])
        rows.append((Number(number, 0), parts, step["onto"] or "", step["from"]))
        hosts.add(step["onto"])
    return Table(
        "Order of assembly", ("Step", "Parts", "On the bench, onto", "From"), rows, " ".join(assembly_notes(analysis))
    )


def _printing(analysis: Analysis) -> Table:
    pieces = printed_pieces(analysis.hardware) if analysis.design.drive.is_printed else []
    rows = [(piece.name, SIDES.get(bed_side(piece) or 2, "needs supports")) for piece in pieces]
    return Table(
        "Printing",
        ("Part", "End on the bed"),
        rows,
        "Print them solid. A planet stands on its lower face, or on its larger gear.",
    )


def hardware_tables(analysis: Analysis, units: Units) -> Iterator[Table]:
    yield hardware(analysis, units)
    for port in analysis.hardware.ports.values():
        yield from _shaft_tables(port.shaft, units) if port.shaft.brief.loads else ()
    if analysis.hardware.layout.route.junctions:
        yield from (_joints(analysis, units), _end_floats(analysis, units), _assembly(analysis))
    yield from _chain(analysis, units)
    yield from (_printing(analysis), parts_list(analysis, units))

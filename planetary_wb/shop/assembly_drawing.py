"""The assembly drawing: a section with balloons and the bill, an exploded view, and how to put it together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import degrees

import numpy as np

from ..analysis import Analysis
from ..checks.teeth.accuracy import least_backlash
from ..elements.chain import chain_drive
from ..elements.fits import Use
from ..gearing.phases import timing_angles
from ..layout.build import Layout
from ..parts.gearbox import exploded, frames_of, outer_diameter, overall_length, total_mass
from ..parts.half_section import assembly_cuts, half_section
from ..parts.part import Colour, Part
from ..report.contents import verdict_in_words
from ..report.hardware_figures import assembly_notes, assembly_steps, end_floats
from ..report.plots.scales import standard_scale
from .bill import Item, lubricant, sundries
from .blocks import COLUMN, FRAME, TITLE_BLOCK, VIEWS, Grid, Notes, figure, stack, title_block
from .cut_view import CutView
from .page import TEXT, Box, Page, Pen, spread

BALLOON = 3.0  # mm, its radius
BALLOON_ROOM = 24.0  # above and below a view
FLOAT_BAND = 0.2  # mm, by which an end float may exceed the one that is drawn
PLUG_TORQUE = 0.12  # N*m over the square of its thread in mm; a rule of thumb for aluminium
SHEETS = "Assembly", "Exploded view", "Order of assembly"


def _pale(colour: Colour) -> Colour:
    red, green, blue = (1 - 0.45 * (1 - each) for each in colour)
    return red, green, blue


def _uncrossed(leaders: list[tuple[complex, int]], balloons: Sequence[complex]) -> list[tuple[complex, int]]:
    """Two leaders that cross are together longer than if they changed balloons."""
    for _ in leaders:
        for (one, here), (other, there) in combinations(enumerate(balloons), 2):
            first, second = leaders[one][0], leaders[other][0]
            if abs(here - second) + abs(there - first) < abs(here - first) + abs(there - second) - 1e-6:
                leaders[one], leaders[other] = leaders[other], leaders[one]
    return leaders


def _balloons(page: Page, faces: dict[int, list[Box]], box: Box, reach: float) -> None:
    """In a row above the view and one below, each with a leader to its part's stoutest cut face on that side."""
    rows: dict[int, list[tuple[complex, int]]] = {1: [], -1: []}
    axis = box.centre.imag
    halves = {n: {s: [f for f in own if s * (f.centre.imag - axis) >= 0] for s in rows} for n, own in faces.items()}
    for number, own in sorted(halves.items(), key=lambda item: sum(map(bool, item[1].values()))):
        if sides := [side for side in rows if own[side]]:
            side = min(sides, key=lambda side: len(rows[side]))
            face = max(
                own[side], key=lambda each: (round(min(each.width, each.height, 4), 2), abs(each.centre.imag - axis))
            )
            rows[side].append((face.centre, number))
    for side, row in ((side, row) for side, row in rows.items() if row):
        row.sort(key=lambda each: each[0].real)
        gap = min(2.8 * BALLOON, (box.width - 2 * BALLOON) / len(row))
        places = np.array(spread([point.real for point, _ in row], gap))
        steps = gap * np.arange(len(row))
        places = np.clip(places, box.left + BALLOON + steps, box.right - BALLOON - steps[::-1])
        stagger = 2 * BALLOON * (np.arange(len(row)) % 2) if gap < 2 * BALLOON else 0.0
        centres = list(places + 1j * (axis + side * (reach + BALLOON_ROOM - 3.2 * BALLOON + stagger)))
        for centre, (point, number) in zip(centres, _uncrossed(row, centres), strict=True):
            page.line(centre + BALLOON * (point - centre) / abs(point - centre), point)
            page.dot(point)
            page.circle(centre, BALLOON, Pen.OUTLINE)
            page.write(centre, str(number), 1.1 * TEXT, 0.5)


def _view(page: Page, analysis: Analysis, items: Sequence[Item], box: Box, is_to_scale: bool) -> str:
    """The items in section with their balloons, as large as fits. Gives the scale's name."""
    cuts = {item.number: assembly_cuts(analysis, item.part) for item in items}
    slabs = [
        s for item in items for cut in cuts[item.number].values() for s in half_section(item.part, cut, True) if s[2]
    ]
    low, high, reach = min(s[0] for s in slabs), max(s[1] for s in slabs), max(s[2][-1][1] for s in slabs)
    scale, name = min(box.width / (high - low), (box.height / 2 - BALLOON_ROOM) / reach), "not to scale"
    if is_to_scale:
        scale, name = standard_scale(scale, or_between=True)
    view, faces = CutView(page, box.centre + scale * (low + high) / 2, scale), {}
    for item in items:
        hatch = (1.2 + 0.4 * (item.number % 3), 1 if item.number % 2 else -1) if item.part.is_made else None
        faces[item.number] = view.draw(item.part, cuts[item.number], hatch, _pale(item.part.colour))
        if not is_to_scale:
            view.draw_bores(item.part, Pen.THIN)
    page.line(view.at(high, 0) - 3, view.at(low, 0) + 3, pen=Pen.CENTRE)
    _balloons(page, faces, box, scale * reach)
    return name


def _bill(items: Sequence[Item]) -> Grid:
    rows = [
        (str(item.number), item.part.name, str(len(item.part.poses)), "make" if item.drawing else "buy", item.to_order)
        for item in items
    ]
    return Grid("Bill of materials", ("Item", "Part", "Qty", "", "Stock, or what to order"), rows, (8, 56, 8, 10, 98))


def _numbered(items: Sequence[Item], names: Sequence[str]) -> str:
    numbers = {item.part.name: item.number for item in items}
    return ", ".join(f"{name} ({numbers[name]})" if name in numbers else name for name in names)


def _steps(analysis: Analysis, items: Sequence[Item]) -> Iterator[str]:
    hosts = set()
    for number, step in enumerate(assembly_steps(analysis)):
        is_a_unit = step["parts"][0] in hosts
        parts = _numbered(items, step["parts"][:1] if is_a_unit else step["parts"]) + (", as put together" * is_a_unit)
        onto = f", onto {_numbered(items, [step['onto']])} on the bench" if step["onto"] else ""
        hosts.add(step["onto"])
        yield (
            f"From the {step['from'].removeprefix('the ')}{onto}: {parts}."
            if number or onto
            else f"Begin with {parts}."
        )
    if chain := chain_drive(analysis.design.drive):
        outside = _numbered(items, [item.part.name for item in items if item.part.is_outside])
        yield f"On the machine, with the sprockets' axes {figure(chain.centre_distance)} apart: {outside}."


def _timing(analysis: Analysis) -> Iterator[str]:
    for frame in frames_of(analysis):
        stage = frame.stage
        for planet in stage.kind.stepped_planets if stage.concentric and stage.spacing.meshes else ():
            angles = ", ".join(f"{angle:.2f}°" for angle in timing_angles(stage, planet))
            yield (
                f"{frame.title(planet)}: seen from the input, the timing marks stand at {angles} counter-clockwise "
                "from straight outward, planet by planet counter-clockwise."
            )
    if not any(stage.kind.stepped_planets for stage in analysis.stages):
        yield "The planets need no timing marks: they mesh in any position."


def _tight_meshes(analysis: Analysis) -> Iterator[str]:
    casing = analysis.hardware.layout.casing
    for number, stage in (
        enumerate(analysis.design.stages, 1) if casing and not analysis.design.drive.is_printed else ()
    ):
        if casing and stage.backlash < (needed := least_backlash(stage, 2 * casing.radius)) - 1e-9:
            yield (
                f"Stage {number} has a backlash of {stage.backlash:.3g}, but runout, the pins' positions and the "
                f"ring's spigot, all at their limits, can take {needed:g}. Cut its teeth near their thinner limit, "
                "or ask the designer for more backlash."
            )


def _plugs(layout: Layout) -> Iterator[str]:
    if (casing := layout.casing) and casing.plug_angles:
        places = ", ".join(f"{name} at {degrees(angle) % 360:.0f}°" for name, angle in casing.plug_angles.items())
        yield (
            f"The plugs' holes on their cover's drawing: {places}. Turn that cover, and mount the gearbox with its "
            f"axis level, so that the fill plug is on top. Tighten the plugs to about "
            f"{PLUG_TORQUE * casing.plug.diameter**2:.0f} N·m."
        )


def _general_notes(analysis: Analysis, items: Sequence[Item]) -> Iterator[str]:
    layout, uses = analysis.hardware.layout, {seat.use for item in items for seat in item.part.seats}
    yield from _timing(analysis)
    yield from _tight_meshes(analysis)
    if Use.PIN in uses and not layout.design.drive.is_printed:
        yield (
            "Each pin takes any washer, its bearing and planet, and a second washer. Between two plates, press the "
            "pins into the first before that. Grease holds loose needles in place."
        )
    if Use.BEARING in uses and layout.ports and not layout.design.drive.is_printed:
        yield (
            "Press each bearing by the ring that is being fitted, with the shaft standing on its inner end. Press an "
            "outer bearing no further than lets its circlip in. If the shaft then floats by more than its figure, "
            "shim it under the circlip."
        )
    if Use.SEAL in uses:
        holder = " Bond a seal's holder in with retaining compound, also flush." if Use.BONDED in uses else ""
        yield (
            "Grease the seals' lips, which face inward, tape over the keyways, and press each seal in flush with "
            f"the end of its bore.{holder}"
        )
    if any(joint.kind == "thrust washer" for joint in layout.joints):
        yield (
            "To set the float of what lies between the shafts, first put it together dry with soft solder wire in "
            "place of the thrust washers on the axis, and push the shafts inward. Each wire then shows its gap. "
            "Finish the washers so that those on the two sides of a part leave it the float in the table, and bond "
            "each to its spigot with retaining compound."
        )
    yield from _plugs(layout)
    yield from assembly_notes(analysis)
    if oil := lubricant(layout):
        is_given = analysis.design.drive.oil_viscosity
        estimated = "The quantity is an estimate." if is_given else "The grade and the quantity are estimates."
        yield f"{oil.what}: {oil.order}; {oil.quantity}. {estimated}"
    yield "Turn the input by hand through a whole turn of the output. It must not bind."
    yield f"Gearbox: {verdict_in_words(analysis)}"


def _instructions(page: Page, analysis: Analysis, items: Sequence[Item]) -> None:
    pieces = {piece.key: piece for piece in analysis.hardware.layout.pieces}
    screws = [(item, pieces[item.part.key]) for item in items if item.part.key in pieces]
    torques = [
        (_numbered(items, [item.part.name]), item.to_order, f"{float(f'{piece.tightening:.2g}'):g} N·m")
        for item, piece in screws
        if piece.tightening
    ]
    floats = [
        (_numbered(items, [name]), f"{figure(play)} to {figure(play + FLOAT_BAND)}")
        for name, play in end_floats(analysis).items()
    ]
    steps = Notes("Steps; the input side is on the left", list(_steps(analysis, items)))
    stack(page, [steps], VIEWS, 1.3 * TEXT)
    blocks: list[Grid | Notes] = [
        Grid("Tightening torques, with oil or locker on the threads", ("Screws", "Size", "Torque"), torques, (3, 3, 1)),
        Grid("End floats, from stop to stop", ("Part", "mm"), floats, (3, 1)),
        Notes("Notes", list(_general_notes(analysis, items))),
    ]
    stack(page, blocks, COLUMN, 1.15 * TEXT)


def _lifted(analysis: Analysis, items: Sequence[Item]) -> list[Item]:
    parts: list[Part] = exploded(analysis, [item.part for item in items])
    return [
        item._replace(part=replace(part, poses=tuple(part.posed(explode=1.0))))
        for item, part in zip(items, parts, strict=True)
    ]


def assembly_sheet(analysis: Analysis, items: Sequence[Item], number: int, title: str) -> Page:
    """Sheets are numbered from 1."""
    page, scale, parts = Page(SHEETS[number - 1]), "", [item.part for item in items]
    drawn = [item._replace(part=item.plain_part) for item in items if not item.part.is_outside]
    if number == 1:
        scale = _view(page, analysis, drawn, VIEWS._replace(bottom=VIEWS.bottom + 6), is_to_scale=True)
        caption = (
            "The input is on the left. Pins, screws and plugs are turned into the section, and one of each is shown."
        )
        page.write(complex(VIEWS.centre.real, VIEWS.bottom + 1), caption, align=0.5)
        extras = Grid("Sundries, which are not drawn", (), list(sundries(analysis)), (48, 26, 106))
        stack(page, [_bill(items), extras])
    elif number == 2:
        box = Box(VIEWS.left, TITLE_BLOCK.top + 4, FRAME.right - 4, VIEWS.top)
        scale = _view(page, analysis, _lifted(analysis, drawn), box, is_to_scale=False)
    else:
        _instructions(page, analysis, items)
    ratio = f"{analysis.ratio:.5g}" if analysis.ratio else "none"
    fields = [
        ("Ratio; input", f"{ratio}; {_duty(analysis)}"),
        ("Diameter x length", f"Ø{outer_diameter(analysis):.4g} x {overall_length(parts):.4g}"),
        ("Sheet", f"{number} of {len(SHEETS)}"),
        ("Items", str(len(items))),
        ("Mass", f"{total_mass(parts):.3g} kg"),
        ("Scale", scale),
    ]
    title_block(page, title, fields)
    return page


def _duty(analysis: Analysis) -> str:
    case = analysis.operations[0].case
    if case.input_torque is None or case.input_speed is None:
        return "no load is given"
    return f"{case.input_torque:.4g} N·m at {case.input_speed:g} rpm"

"""The drawing of one made part, on A3: a dimensioned section, an end view, tables, notes and a title block."""

from __future__ import annotations

from collections.abc import Iterator

from ..analysis import Analysis
from ..catalogue.materials import MATERIALS
from ..elements.fits import Use, standard_tolerance
from ..layout.thrust import SPIGOT
from ..parameters.presets import PRINTED_TOLERANCE
from ..parts.part import Part
from ..parts.toothed import SprocketLoop
from ..rating.strength import case_depth
from ..report.contents import verdict_in_words
from ..report.tables.gear_data import LIMITS_NOTE, timing_notes
from .blocks import Notes, figure, stack, title_block
from .features import DATUM, USUAL_ROUGHNESS
from .meshes import bed_of
from .page import Page
from .part_tables import PartTables
from .part_views import PartViews
from .stock import heat_treatment, stock_of

GENERAL_TOLERANCE = "ISO 2768-fH"
#: Of the case on a part without teeth, by the largest diameter: usual values under rolling contact.
CASE_DEPTHS = {6: (0.2, 0.4), 20: (0.4, 0.8), float("inf"): (0.8, 1.2)}


def _treatment(tables: PartTables) -> str:
    if tables.gears:
        frame, name = min(tables.gears, key=lambda each: each[0].stage.gears[each[1]].rack.module)
        material = frame.result.rating.strengths[name].material
        return heat_treatment(material, case_depth(material, frame.stage.gears[name]))
    size = max(each.diameter for each in tables.features)
    own = MATERIALS.get(tables.part.material)
    return heat_treatment(own, next(d for most, d in CASE_DEPTHS.items() if size <= most)) if own else "None."


def _machining_notes(tables: PartTables) -> Iterator[str]:
    features, part = tables.features, tables.part
    uses = {use for each in features for use in each.uses}
    yield f"Heat treatment: {_treatment(tables)}"
    yield (
        f"Fits are to ISO 286. Surfaces have Ra {USUAL_ROUGHNESS:g} unless it is given. Where the tables give a "
        "length, hold that, and let its ends lie where they fall. Break edges by 0.3, or by 0.1 on a step of under 2; "
        "only deburr teeth. Other inside corners are R0.2 at most. The views and the STEP file show no edge breaks, "
        "fillets or undercuts."
    )
    if fitted := [each for each in features if each.finish.grade or each.is_toothed]:
        runout = standard_tolerance(max(each.diameter + each.circle for each in fitted), 6)
        yield (
            f"Faces at the ends of fitted diameters, teeth and posts, and faces for thrust washers, have Ra 1.6 and an "
            f"axial runout to {DATUM} of {figure(runout)} at most."
        )
    if uses & {Use.SEAL, Use.SEAL_LIP}:
        track = " Plunge-grind the track of its lip, with no lead." if Use.SEAL_LIP in uses else ""
        yield f"Lead in to the seal with a smooth chamfer, 1 x 20°.{track}"
    if Use.GROOVE in uses:
        yield "Leave the edges of the circlip's groove sharp."
    if uses & {Use.PIN, Use.POST}:
        yield "Bore the pins' holes and any spigots or recesses in one setting."
    if Use.POST in uses:
        yield (
            "Make this carrier's two plates as a pair, so that their holes, spigots and recesses agree within 0.005, "
            "and mark both at 0°. Blind holes have flat floors; drill a vent Ø1 through the floor of each pin's hole."
        )
    if any(each.is_toothed for each in features):
        yield (
            "For teeth, the table gives the tip diameter; roughness, runout and datum apply to the flanks. Their "
            "limits hold after heat treatment: grind, hone or skive them as that needs."
        )
    if any(each.thread for each in features):
        yield "The views and the STEP file show tapped holes at the thread's outside. Drill as the table says."
    if any(each.thread.count("x") for each in features):
        yield "The face round each plug's hole is flat and has Ra 1.6, for its sealing ring."
    if part.designation.startswith("bush"):
        yield "The bore's limits hold once the bush is pressed into its planet: ream it then."
    elif part.is_made_to_size and not any(each.length_limits for each in features):
        least = SPIGOT * max(each.end for each in features)
        yield (
            "The thickness is nominal: leave it 1 thicker, and finish it last, flat and parallel, to give the assembly "
            "drawing's end float."
        ) + (f" If it comes out under {figure(least + 0.15)}, face back its spigot." if "washer" in part.name else "")
    if part.material.endswith("bronze") and Use.WASHER in uses:
        yield "Both faces have Ra 0.8."


def _notes(tables: PartTables) -> Iterator[str]:
    analysis, part = tables.analysis, tables.part
    if tables.is_printed:
        side = bed_of(analysis, part)
        bed = "It needs supports" if side is None else f"Its {'left' if side > 0 else 'right'} face lies on the bed"
        yield f"Print it solid. {bed}. The clearances are in the sizes."
    else:
        yield from _machining_notes(tables)
    for frame, name in tables.gears[:1]:
        yield f"Of the teeth's two sizes: {LIMITS_NOTE[0].lower()}{LIMITS_NOTE[1:]}"
        if timing := timing_notes(analysis, frame.number, name):
            yield from (*timing, "The upper face is the left one, and from above is from the left.")
        if chamfer := frame.stage.design.tooth_chamfer:
            yield f"Chamfer both ends of the teeth {chamfer:g} x 45° all round."
        if (clearance := frame.stage.design.print_clearance) and not tables.is_printed:
            yield f"Bores and holes are drawn {clearance:g} larger all round, for printing."
    if part.is_outside and any(isinstance(each.loop, SprocketLoop) for each in tables.features):
        yield "The bore is left to you: finish it, with a hub and a key, to suit the shaft that it sits on."
    if part.key in analysis.custom:
        yield "This is the plain part. Your own features are only in its STEP file."
    yield f"Gearbox: {verdict_in_words(analysis)}"


def part_drawing(analysis: Analysis, part: Part, item: int, title: str) -> Page:
    """`item` is its number in the bill of materials, and `title` the gearbox's name."""
    page, tables = Page(part.name), PartTables(analysis, part)
    scale = PartViews(page, part, tables.features, tables.keyways, tables.labels).draw()
    stack(page, [tables.surfaces(), tables.holes(), *tables.teeth(), Notes("Notes", list(_notes(tables)))])
    fields = [
        ("Material", stock_of(analysis, part)),
        ("General tolerance", f"±{PRINTED_TOLERANCE:g}" if tables.is_printed else GENERAL_TOLERANCE),
        ("Item", str(item)),
        ("Quantity", str(len(part.poses))),
        ("Mass of one", f"{part.mass:.3g} kg" if part.mass >= 0.1 else f"{1000 * part.mass:.3g} g"),
        ("Scale", scale),
    ]
    title_block(page, title, fields)
    return page

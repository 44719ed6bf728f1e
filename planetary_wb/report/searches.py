"""The results of the searches, as tables and as plain data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace

from ..analysis import Analysis
from ..checks.check import Status
from ..parameters.kinds import SIMPLE, Kind, in_words
from ..search.layouts import Equivalent
from ..search.misses import Miss
from ..search.size import Sizes
from ..search.size_request import PART_CHARGE, STAGE_CHARGE
from ..search.space import Teeth
from ..search.speeds import Transmission
from ..search.stage_size import Sized
from ..search.teeth import ToothSet
from ..stage_result import StageResult
from ..thermal.heat import warmest
from .check_names import check_name
from .data.analysis import Data
from .table import Number, Row, Table, Units, Verbatim
from .tables.drive import percent

GEARS_OF_TWO_STAGES = 6  # besides direct drive; fewer if two shafts always turn alike
_FIRST = {
    "cost": "cheapest",
    "mass": "lightest",
    "diameter": "slimmest",
    "length": "shortest",
    "efficiency": "most efficient",
}


def _counts(teeth: Teeth, kind: Kind = SIMPLE) -> Data:
    return {f"{gear}_teeth": count for gear, count in zip(kind.places, teeth, strict=True)}


def _slashed(teeth: Teeth) -> str:
    return "/".join(map(str, teeth))


def teeth_data(found: ToothSet) -> Data:
    return {
        **found.values,
        "ratio": found.ratio,
        "error": found.error,
        "efficiency": found.efficiency,
        "hunting": found.hunting,
        "phasing": found.phasing,
        "remarks": found.remarks,
    }


def teeth_table(results: Sequence[ToothSet]) -> Table:
    """A column for each gear that any set has. Kind and efficiency are shown unless all are simple."""
    gears = list(dict.fromkeys(gear for each in results for gear in each.kind.places)) or list(SIMPLE.places)
    are_simple = all(each.kind is SIMPLE for each in results)

    def row(each: ToothSet) -> Row:
        return (
            Number(each.ratio, 4),
            *(() if are_simple else (Number(100 * each.efficiency, 1), each.kind.name)),
            *(Number(each.counts[gear], 0) if gear in each.counts else "" for gear in gears),
            Number(each.planet_count, 0),
            Number(each.error, 2),
            f"{each.roles[0]} to {each.roles[1]}" + (f", {each.roles[2]} held" if len(each.kind.members) > 3 else ""),
            "yes" if each.hunting else "no",
            each.phasing,
            ", ".join(each.remarks),
        )

    titles = [in_words(gear).capitalize() for gear in gears]
    header = "Ratio", *(() if are_simple else ("Eff., %", "Kind")), *titles, "Planets", "Error, %", "Drive"
    note = "" if are_simple else "The efficiency is of the teeth alone, with automatic shifts and the default friction."
    return Table("Tooth counts", (*header, "Hunting", "Meshing", "Remarks"), list(map(row, results)), note)


def size_data(found: Sized) -> Data:
    analysis = found.analysis
    return {
        "ratio": analysis.ratio,
        "mass": found.mass,
        "cost": found.figures.cost,
        "made_parts": found.figures.made_parts,
        "outer_diameter": found.diameter,
        "length": found.length,
        "efficiency": analysis.efficiency,
        "bending_safety": analysis.least_safety("bending"),
        "contact_safety": analysis.least_safety("pitting"),
        "verdict": analysis.verdict.value,
        "lubricant": analysis.heat.lubricant if analysis.heat else None,
        "oil_viscosity": analysis.design.drive.oil_viscosity,
        "temperature": warmest(analysis.design, analysis.heat),
        "needs_cooling": analysis.design.drive.has_forced_cooling,
        "stages": [
            {
                "kind": stage.kind,
                **_counts(teeth, stage.layout),
                "planet_count": stage.planet_count,
                "module": stage.module,
                "face_width": stage.face_width,
                "second_face_width": stage.second_face_width,
            }
            for teeth, stage in zip(analysis.train.teeth, analysis.design.stages, strict=True)
        ],
        "sheet": found.values,
    }


def miss_data(miss: Miss) -> Data:
    return {**miss._asdict(), "unit": miss.unit, "excess": miss.excess}


def sizes_data(found: Sizes) -> Data:
    """What `size --json` prints besides its results."""
    near = [{**size_data(each.design), "misses": list(map(miss_data, each.misses))} for each in found.near_misses]
    return {
        "nearest": near[0] if near else None,
        "near_misses": near,
        "ranking": found.ranking,
        "remarks": list(found.remarks),
    }


def misses_in_words(misses: Sequence[Miss], units: Units | None = None) -> str:
    """As a table's cell or a banner has them."""

    def by(miss: Miss) -> str:
        return f" by {(units or Units()).text(abs(miss.needed - miss.asked), miss.unit)}" if miss.excess else ""

    return "misses the brief: " + ", ".join(miss.name + by(miss) for miss in misses)


def _stage_text(teeth: Teeth, result: StageResult) -> str:
    stage = result.stage.design
    text = f"{_slashed(teeth)} x{stage.planet_count} m{stage.module:g} b{stage.face_width:g}"
    if stage.second_face_width:
        text += f"/{stage.second_face_width:g}"
    if any(support.bearing.kind == "bush" for support in result.bodies.supports.values()):
        text += " bush"
    return text if stage.layout is SIMPLE else f"{text} {stage.kind}"


def _lubricant_text(analysis: Analysis, units: Units) -> str:
    """As "oil 74 °C", with the temperature at which it settles if that is rated."""
    if not analysis.heat:
        return "dry"
    hottest = max((each.temperature for each in analysis.heat.balances), default=None)
    text = analysis.heat.lubricant + ("" if hottest is None else f" {units.text(hottest, '°C', 0)}")
    return f"{text}, cooled" if analysis.design.drive.has_forced_cooling else text


def size_table(results: Sequence[Sized], title: str = "", units: Units | None = None) -> Table:
    units = units or Units()
    number, rows = units.number, []
    for each in results:
        analysis = each.analysis
        stages = " + ".join(map(_stage_text, analysis.train.teeth, analysis.results))
        sizes = (
            number(each.mass, "kg", 3 if each.mass < 10 else 1),
            number(each.diameter, "mm", 1),
            number(each.length, "mm", 1),
            number(percent(analysis.efficiency), "", 1),
            Number(each.figures.made_parts, 0),
            number(each.figures.cost, "kg", 2 if each.mass < 10 else 1),
        )
        safeties = (number(analysis.least_safety(kind), "", 2) for kind in ("bending", "pitting"))
        lubricant = _lubricant_text(analysis, units)
        rows.append((number(analysis.ratio, "", 3), stages, *sizes, *safeties, lubricant, analysis.verdict))
    header = ["Ratio", "Teeth, planets, module, width", f"Mass, {units.name('kg')}", f"Ø, {units.name('mm')}", "Length"]
    header += ["Eff., %", "Made parts", "Cost", "Bending", "Pitting", "Lubricant", "Checks"]
    note = (
        f"The cost is the mass, plus {STAGE_CHARGE:.0%} of it for each stage and {PART_CHARGE:.0%} for each made part. "
        "Mass and size are of the whole, with its shaft ends."
    )
    if not any(each.analysis.heat for each in results):
        note += " Scuffing, wear and heat are not rated."
    if warned := dict.fromkeys(c.id for each in results for c in each.analysis.checks if c.status is Status.WARN):
        note += f" Check a design to see its warnings: {', '.join(map(check_name, warned))}."
    return Table(title or "Designs", header, rows, note)


def sizes_table(found: Sizes, units: Units | None = None) -> Table:
    """The results or the nearest miss, with how the brief was taken."""
    title = "The nearest miss" if found.nearest else f"Designs, {_FIRST[found.ranking]} first"
    table = size_table([found.nearest] if found.nearest else found.results, title, units)
    if found.nearest:
        table = replace(table, rows=[(*table.rows[0][:-1], misses_in_words(found.misses, units))])
    return replace(table, note=" ".join([*found.remarks, table.note]))


def speeds_data(found: Transmission) -> Data:
    return {
        "joined": found.layout.joined,
        "output": found.layout.output_name,
        "layout_count": found.matches,
        "stages": [{**_counts(teeth), "basic_ratio": teeth[0] / teeth[2]} for teeth in found.teeth],
        "ratios": found.ratios,
        "shift_table": [asdict(shift) for shift in found.shifts],
        "equivalents": [
            {
                "joined": each.layout.joined,
                "output": each.layout.output_name,
                "basic_ratios": list(each.basic_ratios),
                "same_stages": _has_same_stages(found, each),
            }
            for each in found.equivalents
        ],
        "sheet": found.values,
    }


def _has_same_stages(found: Transmission, other: Equivalent) -> bool:
    return 100 * other.difference <= found.request.tolerance + 1e-9


def equivalents_table(found: Transmission) -> Table:
    rows: list[Row] = [
        (
            Verbatim(each.layout.joined),
            Verbatim(each.layout.output_name),
            *(Number(basic, 4) for basic in each.basic_ratios),
            "yes" if _has_same_stages(found, each) else "no",
        )
        for each in found.equivalents
    ]
    header = "Joined", "Output", "Basic ratio 1", "Basic ratio 2", "Same stages"
    return Table("Equivalent layouts, with all the same ratios", header, rows)


def speeds_table(results: Sequence[Transmission]) -> Table:
    rows: list[Row] = [
        (
            *map(_slashed, each.teeth),
            *(Number(r, 3) for r in each.ratios),
            *[""] * (0 if each.request.wanted else GEARS_OF_TWO_STAGES - len(each.ratios)),
            Verbatim(each.layout.joined),
            Verbatim(each.layout.output_name),
            Number(each.matches, 0),
        )
        for each in results
    ]
    wanted = [f"{ratio:g}" for ratio in results[0].request.wanted] if results else []
    wanted = wanted or [f"Gear {number}" for number in range(1, GEARS_OF_TWO_STAGES + 1)]
    return Table("Layouts, smallest first", ("Stage 1", "Stage 2", *wanted, "Joined", "Output", "Matches"), rows)

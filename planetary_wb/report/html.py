"""The calculation report: one HTML file that needs nothing else, for the screen and for print."""

from __future__ import annotations

import os
from base64 import b64encode
from collections.abc import Iterator
from datetime import date
from html import escape
from typing import TYPE_CHECKING, NamedTuple

from ..analysis import Analysis
from ..files import write_text
from ..parts.frame import Frame
from ..simulation.findings import findings
from ..simulation.gearbox import Simulation
from ..version import __version__
from .contents import language_of, units_of
from .digest import Digest, digest_of
from .language import Language
from .markup import STATUS_COLOURS, table_html
from .plots import gears as plots
from .plots import simulation as simulation_plots
from .plots import train as train_plots
from .plots.canvas import image_bytes
from .plots.section import section_figure
from .simulation_tables import SimulationTables, findings_table, overview
from .table import Table
from .tables import drive as drive_tables
from .tables.hardware import hardware_tables
from .tables.heat import running_tables
from .tables.iso import IsoTables
from .tables.shifts import gear_tables

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STYLE = """
body { font: 10pt/1.35 system-ui, sans-serif; color: #1c2127; background: white; max-width: 182mm; margin: 2em auto; }
h1 { font-size: 18pt; margin: 0; overflow-wrap: anywhere; }
h2 { font-size: 13pt; border-bottom: 2px solid #1c2127; margin: 1.6em 0 .4em; }
h3 { font-size: 10.5pt; margin: 1.1em 0 .3em; }
h2, h3 { break-after: avoid; }
table { border-collapse: collapse; width: 100%; font-size: 9pt; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 6px; border-bottom: 1px solid #d9dde1; vertical-align: top; }
th { background: #eef0f3; }
td:last-child { overflow-wrap: anywhere; }
section, figure { break-inside: avoid; }
figure { margin: 1em 0; text-align: center; }
img { max-width: 100%; }
.note, figcaption { font-size: 8.5pt; color: #565e67; margin: .3em 0; }
.verdict { color: white; font-weight: 600; font-size: 12pt; padding: .6em .9em; border-radius: 4px; }
.verdict, .status, th { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.digest { break-after: page; margin-bottom: 3em; }
.digest table { font-size: 10pt; }
.digest section { break-inside: auto; }
.sign td { height: 14mm; vertical-align: bottom; border-bottom: 1px solid #1c2127; }
@page { size: A4; margin: 14mm; }
@media print { body { margin: 0 auto; } }
"""

_LIMITS = (
    "Geometry follows ISO 21771. The teeth are rated for bending and pitting by AGMA 2101, with I and J by AGMA 908 "
    "and load sharing by AGMA 6123. The ring's J is an extension, and a material outside AGMA gives an estimate. "
    "What is not rated stands among the checks as skipped; only a simulation looks at vibration. The standards' "
    "figures come from public transcriptions: check them against your own copies before you sign."
)
_BY_ISO = {
    "AGMA": "",
    "ISO": "The sheet asks for ISO 6336, which takes the place of AGMA's rating wherever it covers the teeth.",
    "both": "The sheet asks for ISO 6336 as well, and the teeth must hold by both standards.",
}


class Heading(str):
    """Of a chapter."""


class Picture(NamedTuple):
    figure: Figure
    caption: str


Item = Heading | Table | Picture


def _rating(tables: IsoTables) -> Iterator[Item]:
    yield from (tables.materials(), tables.side_by_side(), tables.safeties(), tables.other_safeties())
    yield from (tables.case_stresses(), *tables.factors(), *tables.other_factors(), tables.plastics())
    if tables.rating.geometry and tables.rating.counts_agma:
        caption = (
            "the rated teeth in the normal section, with the load (arrow), the inscribed Lewis parabola (dashed) "
            "and the critical section (red)"
        )
        yield Picture(plots.tooth_forms(tables.result, tables.units), tables.title(caption))


def _train_pictures(analysis: Analysis) -> Iterator[Picture]:
    schematic, levers = train_plots.train_figures(analysis)
    clutches = "; clutches are dashed" if any(each.clutched for each in analysis.design.arrangements) else ""
    yield Picture(schematic, f"Schematic of the train, above its axis{clutches}")
    yield Picture(levers, "Lever diagram: the speeds on a lever lie in a line")


def _items(analysis: Analysis) -> Iterator[Item]:
    units = units_of(analysis)
    stages = IsoTables.of_each_stage(analysis, units)
    yield drive_tables.summary(analysis, units)
    if analysis.least_safety("bending"):
        yield Picture(plots.safeties(analysis), "Least safety of each gear; the black marks are the minimum safeties")
    yield drive_tables.inputs(analysis, units)
    yield Heading("Geometry")
    for stage in stages:
        for row in (rows := stage.stage.kind.rows):
            drawing, scale = plots.gear_set(Frame(analysis, stage.result), units, row)
            subject = "the set" if len(rows) == 1 else f"row {row} of the set"
            yield Picture(drawing, stage.title(f"{subject} from the input side, at {scale} when printed at full size"))
        yield from (stage.gears(), stage.meshes(), stage.timing(), stage.tolerances(), stage.backlash())
    yield Heading("Speeds and forces")
    yield from _train_pictures(analysis)
    yield drive_tables.load_cases(analysis, units)
    yield from (stage.loads() for stage in stages)
    yield from gear_tables(analysis, units)
    yield from (Heading("Conditions"), drive_tables.checks(analysis), Heading("Rating"))
    for stage in stages:
        yield from _rating(stage)
    if tables := running_tables(analysis, units):
        yield Heading("Oil and heat")
        yield from tables
    if analysis.heat and analysis.operations[0].input_power:
        yield Picture(
            plots.efficiency_by_load(analysis.heat, units), "Efficiency against load in load case 1; an estimate"
        )
    for stage in stages:
        yield from (stage.oil(), *stage.scuffing_factors())
    yield Heading("Hardware")
    if analysis.hardware.layout.route.junctions:
        yield Picture(
            section_figure(analysis), "Section, with the input on the left; pins and screws are turned into it"
        )
    yield from (table for table in hardware_tables(analysis, units) if table.rows)


def _simulated_mesh(tables: SimulationTables, name: str) -> Iterator[Item]:
    own, units = tables.simulation, tables.units
    yield from (tables.mesh(name), tables.beside_the_standards(name))
    caption = "Stress in the teeth and their rims as drawn, each where and when its root is worst off"
    yield Picture(simulation_plots.stress_fields(own, name, units), caption)
    caption = "Contact pattern on the first gear's flank, with its tip up; dashes mark the ends of the path of contact"
    yield Picture(simulation_plots.contact_patterns(own, name, units), caption)
    yield Picture(simulation_plots.transmission_errors(own, name), "Transmission error along the line of action")


def _simulated(simulation: Simulation) -> Iterator[Item]:
    yield from (Heading("Simulation"), findings_table(simulation), overview(simulation))
    for tables in SimulationTables.of(simulation):
        yield tables.proposal()
        for name in tables.simulation.meshes:
            yield from _simulated_mesh(tables, name)
        yield from (tables.ring_and_planets(), tables.modes())
        if diagram := simulation_plots.campbell_diagram(tables.simulation):
            yield Picture(diagram, tables.title("Campbell diagram"))


def _item_html(item: Item, say: Language) -> str:
    if isinstance(item, Heading):
        return f"<h2>{say(item)}</h2>"
    if isinstance(item, Table):
        return table_html(item, say)
    source = "data:image/svg+xml;base64," + b64encode(image_bytes(say.figure(item.figure), "svg")).decode()
    caption = escape(say(item.caption))
    return f'<figure><img alt="{caption}" src="{source}"><figcaption>{caption}</figcaption></figure>\n'


def _first_page(digest: Digest, say: Language) -> str:
    verdict = f'<p class="verdict" style="background:{STATUS_COLOURS[digest.shade]}">{escape(say(digest.verdict))}</p>'
    tables = digest.figures, digest.problem_table, digest.margins, digest.unchecked
    return f'<div class="digest">{verdict}{"".join(table_html(table, say) for table in tables)}</div>\n'


def _body(analysis: Analysis, simulation: Simulation | None, say: Language) -> Iterator[str]:
    yield _first_page(digest_of(analysis, findings(simulation) if simulation else ()), say)
    yield from (_item_html(item, say) for item in _items(analysis))
    yield from (_item_html(item, say) for item in (_simulated(simulation) if simulation else ()))
    limits = f"{_BY_ISO[analysis.design.drive.rating_standard]} {_LIMITS}".strip()
    yield f"<section><h2>{say('Method and limits')}</h2><p>{say(limits)}</p>"
    signatures = "".join(f"<td>{say(title)}</td>" for title in ("Calculated by", "Checked by", "Date"))
    yield f'<table class="sign"><tr>{signatures}</tr></table></section>'


def write_report(
    analysis: Analysis, path: str | os.PathLike[str], title: str, simulation: Simulation | None = None
) -> None:
    name, say = escape(title), language_of(analysis)
    origin = f"{say('Planetary gearbox calculation')}, {date.today()}, Planetary {__version__}"
    write_text(
        path,
        f'<!DOCTYPE html>\n<html lang="{say.code}"><head><meta charset="utf-8">'
        f"<title>{name}: {say('calculation report')}</title>\n"
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><style>{_STYLE}</style></head><body>\n'
        f'<h1>{name}</h1><p class="note">{origin}</p>\n{"".join(_body(analysis, simulation, say))}</body></html>\n',
    )

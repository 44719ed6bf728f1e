"""Tables on the gearbox as it runs in its oil."""

from __future__ import annotations

from ...analysis import Analysis
from ...thermal.oil_fill import fill_volume, recommended_grade
from ..table import Row, Table, Units
from .drive import case_titles, life_text


def heat_balance(analysis: Analysis, units: Units) -> Table:
    heat, row, rows = analysis.heat, units.row, list[Row]()
    if heat:
        cases = heat.cases
        rows = [
            row("Temperature that is rated", "°C", [each.temperature for each in cases], 0),
            row("Viscosity there", "mm²/s", [heat.oil.viscosity(each.temperature) for each in cases]),
            *(row(f"Loss by {where}", "W", [each.losses[where] for each in cases]) for where in cases[0].losses),
        ]
    if heat and heat.balances:
        rows.append(row("Temperature at which it settles", "°C", [each.temperature for each in heat.balances], 0))
        rows.append(row("Thermal power limit", "kW", list(map(heat.power_limit, range(len(heat.cases))))))
    note = "An estimate after ISO/TR 14179, for steady running. The meshes include the planets' bearings under load."
    if heat and heat.area:
        note += f" The cooling surface is {heat.area:.3g} m²; what the mounting conducts away is not counted."
    return Table("Losses and heat", ("", "", *case_titles(analysis)), rows, note)


def lubricant(analysis: Analysis, units: Units) -> Table:
    heat, layout, rows = analysis.heat, analysis.hardware.layout, list[Row]()
    if heat:
        rows.append(units.row("Given grade", "ISO VG", [heat.oil.at_40], 0))
    if heat or (layout.casing and layout.casing.lubricant == "oil"):
        rows.append(units.row("Recommended grade", "ISO VG", [recommended_grade(layout, heat)], 0))
    if layout.casing and not layout.design.drive.is_printed:
        rows.append(units.row(f"Quantity of {layout.casing.lubricant}", "ml", [fill_volume(layout)], 0))
    return Table("Lubricant", (), rows, "The recommended grade and the quantity are estimates.")


def bearings_in_oil(analysis: Analysis, units: Units) -> Table:
    heat, rows, several = analysis.heat, list[Row](), len(analysis.stages) > 1
    if heat:
        for bearing, stage, each in heat.bearings:
            lives = units.row("", "h", [life_text(each.basic_life), life_text(each.modified_life)])[2:]
            speeds = (units.number(speed, "", 0) for speed in (each.speed, each.speed_limit))
            name = f"{bearing} (stage {stage})" if several else bearing
            rows.append((name.capitalize(), units.number(each.ratio, "", 2), *lives, *speeds))
    header = "Bearings", "Viscosity ratio", "Basic life, h", "Modified life, h", "Speed, rpm", "Limit, rpm"
    note = "By ISO 281, for a gearbox without a filter. The oil's additives are not counted."
    return Table("Bearings in the lubricant", header, rows, note)


def running_tables(analysis: Analysis, units: Units) -> list[Table]:
    tables = (make(analysis, units) for make in (heat_balance, lubricant, bearings_in_oil))
    return [table for table in tables if table.rows]

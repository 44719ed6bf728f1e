"""Tables on one stage by ISO 6336 and VDI 2736, and on its oil's film and its tolerances."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import prod

from ...elements.backlash import mesh_backlash
from ...gearing.accuracy import is_covered
from ...parameters.kinds import in_words
from ...rating.factors import Factor
from ...rating.mesh import Mode
from ..table import Number, Row, Table
from .drive import life_text
from .gear_data import TOLERANCE_NAMES, flank_tolerances, warm_temperature
from .stage import FACTOR_HEADER, StageTables

_FORMULAS = {
    "ISO 6336": "Bending: σF = Ft KA Kγ KV KFβ KFα YF YS YB Yβ YDT / (b mn), "
    "allowable = σFlim YST YM YNT YδrelT YRrelT YX. "
    "Pitting: σH = ZB ZH ZE Zε Zβ √(Ft KA Kγ KV KHβ KHα (u + 1) / (d1 b u)), allowable = σHlim ZNT ZL Zv ZR ZW ZX.",
    "VDI 2736": "Bending: σF = Ft KA Kγ YF YS Yε Yβ / (b mn), allowable = σFlim YST YM. "
    "Pitting: σH = ZH ZE Zε Zβ √(Ft KA Kγ (u + 1) / (d1 b u)), allowable = σHlim.",
}
_WHY_THEY_DIFFER = (
    "The stresses of the two standards are not comparable, since each belongs to its own allowables: compare the "
    "safeties. AGMA takes its dynamic and face load factors from curves of experience. ISO works them out from the "
    "teeth's errors and stiffness, so they grow as the load falls. ISO also counts the oil and the roughness."
)
_LOAD_FACTORS = {"Kv", "Ks", "KH", "KV", "KHβ", "KHα", "KFβ", "KFα"}


def _load_factors(mode: Mode) -> float:
    return prod(factor.value for factor in mode.factors if factor.symbol in _LOAD_FACTORS)


@dataclass(frozen=True)
class IsoTables(StageTables):
    def _standard(self, mode: Mode) -> str:
        edition = self.analysis.design.drive.iso_edition
        return f"{mode.standard}:{edition}" if mode.standard.startswith("ISO") else mode.standard

    def other_safeties(self) -> Table:
        units, rows = self.units, []
        for name, mode in self.rating.other_modes if self.rating.is_loaded else ():
            stresses = (units.number(stress, "MPa", 1) for stress in (mode.stress, mode.allowable))
            what, life = f"{in_words(mode.gear)} {mode.mode}", units.row("", "h", [life_text(mode.life)])[2]
            what += " (estimate)" if mode.is_estimate else ""
            rows.append(
                (
                    self.mesh_title(name),
                    what,
                    units.number(mode.safety, "", 2),
                    *stresses,
                    Number(mode.worst_case, 0),
                    life,
                )
            )
        stress = units.name("MPa")
        header = "Mesh", "Failure mode", "Safety", f"Stress, {stress}", f"Allowable, {stress}", "Case", "Life, h"
        standards = " and ".join(dict.fromkeys(self._standard(mode) for _, mode in self.rating.other_modes))
        return Table(self.title(f"stress and safety by {standards}"), header, rows)

    def side_by_side(self, is_narrow: bool = False) -> Table:
        """Empty unless the sheet asks for both standards."""
        agma, rows = {(name, mode.gear, mode.mode): mode for name, mode in self.rating.agma_modes}, list[Row]()
        for name, mode in self.rating.other_modes if self.rating.counts_agma and self.rating.is_loaded else ():
            if name in self.rating.iso:
                pair = agma[name, mode.gear, mode.mode], mode
                figures = [*(each.safety for each in pair), *map(_load_factors, pair)]
                what = f"{self.mesh_title(name)}: {in_words(mode.gear)} {mode.mode}"
                rows.append((what, *(self.units.number(each, "", 2) for each in figures)))
        header = "", "Safety, AGMA", "Safety, ISO", "Load factors, AGMA", "Load factors, ISO"
        columns = slice(3 if is_narrow else None)
        return Table(
            self.title("AGMA and ISO side by side"), header[columns], [row[columns] for row in rows], _WHY_THEY_DIFFER
        )

    def other_factors(self) -> Iterator[Table]:
        for name, pair in self.stage.pairs.items() if self.rating.is_loaded else ():
            if modes := [mode for mesh, mode in self.rating.other_modes if mesh == name]:
                owned: list[tuple[str, Factor]] = [(mode.gear, factor) for mode in modes for factor in mode.factors]
                working = self.rating.iso[name].working if name in self.rating.iso else ()
                owned += [(gear, factor) for factor in working for gear in pair.gears]
                title = self.title(f"factors of the {pair.title} mesh by {self._standard(modes[0])}")
                yield Table(title, FACTOR_HEADER, list(self.factor_rows(owned)), _FORMULAS[modes[0].standard])

    def plastics(self) -> Table:
        row, gears = self.units.row, self.rating.plastics
        rows = [
            row("Temperature of the root", "°C", [each.root_temperature for each in gears], 0),
            row("Temperature of the flank", "°C", [each.flank_temperature for each in gears], 0),
            row("Wear", "mm", [each.wear for each in gears], 3),
            row("Deflection of the tips", "mm", [each.deflection for each in gears], 3),
        ]
        titles = (f"{self.mesh_title(each.mesh)}: {in_words(each.gear)}" for each in gears)
        return Table(self.title("plastic teeth by VDI 2736"), ("", "", *titles), rows if gears else [])

    def oil(self) -> Table:
        row, meshes = self.units.row, list(self.result.oiled.values())
        rows = [
            row("Thinnest film", "µm", [each.film.thickness for each in meshes], 3),
            row("Film over roughness", "", [each.film.ratio for each in meshes], 2),
            row("Friction for the efficiency", "", [self.result.frictions.get(name) for name in self.result.oiled], 3),
            row("Mean flash temperature", "K", [each.scuffing.flash for each in meshes], 1),
            row("Bulk temperature", "°C", [each.scuffing.bulk for each in meshes], 1),
            row("Integral temperature", "°C", [each.scuffing.integral for each in meshes], 1),
            row("Scuffing temperature", "°C", [each.scuffing.limit for each in meshes], 1),
            row("Scuffing safety", "", [each.scuffing.safety for each in meshes], 2),
        ]
        note = "The film is by ISO/TR 15144-1, and scuffing by ISO/TR 13989-2. Neither was tested on rings."
        header = "", "", *map(self.mesh_title, self.result.oiled)
        return Table(self.title("film and scuffing"), header, rows if meshes else [], note)

    def scuffing_factors(self) -> Iterator[Table]:
        for name, each in self.result.oiled.items():
            pair = self.stage.pairs[name]
            owned = [(gear, factor) for factor in each.scuffing.factors for gear in pair.gears]
            note = "ϑ = μmC XM XBE Xαβ Xε (KBγ w)^0.75 √v / (a^0.25 XQ XCa); ϑint = ϑoil + (0.7 Xmp XS + 1.5) ϑ."
            title = self.title(f"scuffing factors of the {pair.title} mesh")
            yield Table(title, FACTOR_HEADER, list(self.factor_rows(owned)), note)

    def tolerances(self) -> Table:
        stage, row = self.stage, self.units.row
        found = [flank_tolerances(self.analysis, stage, name) for name in stage.gears]
        thinnings = list(map(stage.design.thinnings, stage.gears))
        rows = [
            row("Class", "", [grade for grade, _, _ in found], 0),
            *(row(title, "µm", [getattr(e, name) for _, _, e in found], 1) for name, title in TOLERANCE_NAMES.items()),
            row("Upper allowance of thickness", "mm", [-least for least, _ in thinnings], 3),
            row("Lower allowance of thickness", "mm", [-most for _, most in thinnings], 3),
        ]
        note = f"By ISO 1328-1:{found[0][1]}."
        if not all(is_covered(g.rack.module, g.reference_diameter, stage.width(n)) for n, g in stage.gears.items()):
            note += " Its formulas are carried beyond the sizes that it covers."
        return Table(self.title("tolerances"), ("", "", *self.gear_titles), rows, note)

    def backlash(self) -> Table:
        stage, warm, rows = self.stage, warm_temperature(self.analysis), []
        for celsius in dict.fromkeys([20.0] if warm is None else [20.0, warm]) if stage.meshes else ():
            ranges = [mesh_backlash(stage, name, celsius) for name in stage.meshes]
            rows.append(self.units.row(f"Least at {celsius:.0f} °C", "mm", [each.least for each in ranges], 3))
            rows.append(self.units.row(f"Greatest at {celsius:.0f} °C", "mm", [each.greatest for each in ranges], 3))
        note = "Round the working circle, from the allowances of thickness and the pins' positions. Runout varies it."
        return Table(self.title("backlash"), ("", "", *map(self.mesh_title, stage.meshes)), rows, note)

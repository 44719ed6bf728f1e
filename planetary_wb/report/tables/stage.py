"""Tables on one stage: its geometry, its loads, and the working of its rating."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import degrees
from typing import TypeVar

from ...analysis import Analysis
from ...gearing import inspection
from ...gearing.phases import timing_angles
from ...gearing.stage import Stage
from ...gearing.tooth import tooth_of
from ...parameters.kinds import SIMPLE, in_words
from ...rating.factors import Factor
from ...rating.mesh import MeshRating
from ...rating.stage import StageRating
from ...rating.strength import case_depth, lubrication
from ...stage_result import StageResult
from ...train.operation import mesh_efficiencies
from ..table import Number, Row, Table, Units
from .drive import case_titles, life_text

Tables = TypeVar("Tables", bound="StageTables")

FACTOR_HEADER = "", "Factor", "Value", "Origin", "Source"
HANDS = {1: "right", -1: "left", 0: "spur"}

UNMEASURABLE = "cannot be measured"

_FACTOR_UNITS = {"σFP": "MPa", "σHP": "MPa", "σFlim": "MPa", "σHlim": "MPa", "ZE": "√MPa"}
_FORMULAS = (
    "Bending: σF = Ft Ko Kv Ks KH Kγ KB / (b mt J), allowable = σFP YI YN / (Yθ YZ). "
    "Pitting: σH = ZE √(Ft Ko Kv Ks KH Kγ / (dw1 b I)), allowable = σHP ZW ZN / (Yθ YZ). "
    "Factors are those of the worst load case; dw1 is the smaller gear's working diameter."
)


@dataclass(frozen=True)
class StageTables:
    analysis: Analysis
    result: StageResult
    units: Units

    @classmethod
    def of_each_stage(cls: type[Tables], analysis: Analysis, units: Units) -> list[Tables]:
        return [cls(analysis, result, units) for result in analysis.results]

    @property
    def stage(self) -> Stage:
        return self.result.stage

    @property
    def rating(self) -> StageRating:
        return self.result.rating

    @property
    def _by_agma(self) -> dict[str, MeshRating]:
        """The meshes of which some figure of AGMA's counts."""
        counted = {name for name, mode in self.rating.modes() if mode.standard.startswith("AGMA")}
        return {name: rating for name, rating in self.rating.meshes.items() if name in counted}

    def mesh_title(self, name: str) -> str:
        return self.stage.pairs[name].title.capitalize()

    @property
    def gear_titles(self) -> list[str]:
        return [in_words(name).capitalize() for name in self.stage.gears]

    def title(self, subject: str) -> str:
        return (
            f"Stage {self.result.number}: {subject}"
            if len(self.analysis.stages) > 1
            else subject[0].upper() + subject[1:]
        )

    def _span(self, name: str, teeth: int) -> float | str:
        gear = self.stage.gears[name]
        measurable = inspection.span_is_measurable(gear, self.stage.helix_width(name))
        return inspection.span(gear, teeth) if measurable else UNMEASURABLE

    def _of_each_row(self) -> Iterator[Row]:
        """What a stepped planet lets differ between the rows."""
        if self.stage.kind.stepped_planets:
            rows = list(map(self.stage.design.row, self.stage.gears))
            yield Units().row("Normal module", "mm", [each.module for each in rows], 4)
            yield Units().row("Helix angle", "deg", [abs(each.helix_angle) for each in rows], 3)

    def timing(self) -> Table:
        """Empty unless it matters which of a stepped planet's teeth meets the sun."""
        stage, rows = self.stage, []
        if stage.concentric and stage.spacing.meshes and stage.spacing.needs_timing:
            angles = zip(stage.spacing.positions, timing_angles(stage, "planet"), strict=True)
            rows = [
                (Number(n, 0), Number(360 * float(at), 3), Number(mark, 3)) for n, (at, mark) in enumerate(angles, 1)
            ]
        note = (
            "Seen from the input side, counter-clockwise. Hold the carrier, turn each planet until its mark stands at "
            "this angle from straight outward, and then put in the sun and the rings."
        )
        return Table(self.title("timing of the planets"), ("Planet", "Place, deg", "Mark, deg"), rows, note)

    def gears(self) -> Table:
        stage, row, gears = self.stage, self.units.row, list(self.stage.gears.values())
        bodies, spans = self.result.bodies, [inspection.span_teeth(gear) for gear in gears]
        sizes = [bodies.outer_diameters.get(name) or bodies.bores[name].diameter or None for name in stage.gears]
        rows = [
            row("Teeth", "", [gear.teeth for gear in gears], 0),
            row(
                "Hand",
                "",
                ["herringbone" if stage.design.herringbone else HANDS[stage.hand(name)] for name in stage.gears],
            ),
            *self._of_each_row(),
            row("Face width", "mm", list(map(stage.width, stage.gears)), 2),
            row("Profile shift", "modules", [gear.shift for gear in gears], 4),
            row("Reference diameter", "mm", [gear.reference_diameter for gear in gears], 3),
            row("Base diameter", "mm", [gear.base_diameter for gear in gears], 3),
            row("Tip diameter", "mm", [gear.tip_diameter for gear in gears], 3),
            row("Root form diameter", "mm", [tooth_of(gear).form_diameter for gear in gears], 3),
            row("Root diameter", "mm", [gear.root_diameter for gear in gears], 3),
            row("Cutter tip radius", "modules", [gear.root_radius for gear in gears], 3),
            row("Normal tooth thickness", "mm", [gear.thickness for gear in gears], 3),
            row("Tip thickness", "mm", [gear.tip_thickness for gear in gears], 3),
            row("Span", "mm", list(map(self._span, stage.gears, spans)), 3),
            row("Teeth spanned", "", spans, 0),
            row("Bore; ring outside", "mm", sizes, 3),
            row("Rim thickness", "tooth depths", [bodies.rims[name] for name in stage.gears], 2),
        ]
        design, text = stage.design, self.units.text
        rack = f"Module {design.module:.5g} mm, pressure angle {design.pressure_angle:g}°, helix angle "
        rack += f"{abs(design.helix_angle):g}°"
        if stage.kind.stepped_planets:
            rack = f"Pressure angle {design.pressure_angle:g}°"
        note = (
            f"{rack}, backlash "
            f"{text(design.backlash, 'mm', 3)}, {design.planet_count} planets. Thickness and span allow for backlash."
        )
        return Table(self.title("gears"), ("", "", *self.gear_titles), rows, note)

    def meshes(self) -> Table:
        row, meshes = self.units.row, list(self.stage.meshes.values())
        fastest = [max(load.velocity for load in loads) for loads in self.rating.loads.values()]
        rows = [
            row("Centre distance", "mm", [mesh.centre_distance for mesh in meshes], 3),
            row("Working pressure angle", "deg", [degrees(mesh.working_pressure_angle) for mesh in meshes], 3),
            row("Working diameter dw1", "mm", [mesh.working_diameter(mesh.pinion) for mesh in meshes], 3),
            row("Rated face width b", "mm", [mesh.face_width for mesh in meshes], 2),
            row("Transverse module mt", "mm", [mesh.rack.transverse_module for mesh in meshes], 4),
            row("Normal circular pitch", "mm", [mesh.rack.normal_pitch for mesh in meshes], 3),
            row("Transverse circular pitch", "mm", [mesh.rack.transverse_pitch for mesh in meshes], 3),
            row("Transverse base pitch", "mm", [mesh.rack.base_pitch for mesh in meshes], 3),
            row("Transverse contact ratio", "", [mesh.contact_ratio for mesh in meshes], 3),
            row("Overlap ratio", "", [mesh.overlap_ratio for mesh in meshes], 3),
            row("Specific sliding, first gear's root", "", [mesh.specific_sliding(0) for mesh in meshes], 2),
            row("Specific sliding, second gear's root", "", [mesh.specific_sliding(1) for mesh in meshes], 2),
            row(
                "Mesh efficiency",
                "%",
                [100 * each for each in mesh_efficiencies(self.stage, self.result.frictions).values()],
                2,
            ),
            row("Lubrication", "", [lubrication(velocity) if velocity else None for velocity in fastest]),
        ]
        basic = self.stage.basic_ratio
        note = f"With the carrier held, the ratio is {-1 / basic:.4f}."
        if self.stage.kind is SIMPLE:
            note = f"Basic ratio, sun over ring teeth: {basic:.4f}. {note}"
        return Table(
            self.title("meshes"), ("", "", *map(self.mesh_title, self.stage.meshes)), rows if meshes else [], note
        )

    def loads(self) -> Table:
        row, cases = self.units.row, self.result.loads
        rows: list[Row] = []
        kind = self.stage.kind
        if all(case.speeds for case in cases):
            rows += [
                row(f"{in_words(name).capitalize()} speed", "rpm", [(case.speeds or {})[name] for case in cases], 1)
                for name in (*kind.members, *kind.planets)
            ]
            for name in kind.planets:
                speeds = [case.relative_speed(name) for case in cases]
                rows.append(row(f"{in_words(name).capitalize()} speed on its pin", "rpm", speeds, 1))
            for name, loads in self.rating.loads.items():
                rows.append(
                    row(f"{self.mesh_title(name)} pitch-line speed", "m/s", [load.velocity for load in loads], 3)
                )
        if all(case.torques for case in cases):
            rows += [
                row(f"{in_words(name).capitalize()} torque", "N·m", [(case.torques or {})[name] for case in cases])
                for name in kind.members
            ]
            for name, loads in self.rating.loads.items():
                rows.append(row(f"{self.mesh_title(name)} force Ft, per planet", "N", [load.force for load in loads]))
                rows.append(row(f"{self.mesh_title(name)} radial force", "N", [load.radial_force for load in loads]))
                rows.append(row(f"{self.mesh_title(name)} axial force", "N", [load.axial_force for load in loads]))
            thrusts = [self.stage.spacing.count * load.axial_force for load in self.rating.loads.get("sun_planet", ())]
            subject = "Thrust on the sun, and on the ring" if kind is SIMPLE else "Thrust on the sun"
            rows += [row(subject, "N", thrusts)] if any(thrusts) else []
        header = "", "", *case_titles(self.analysis)
        note = "Torques and forces are nominal and loss-free. Pitch-line speeds are relative to the carrier."
        if any(operation.counts_losses for operation in self.analysis.operations):
            note += " Where the load is given at the output, the torques allow for the losses."
        return Table(self.title("speeds and forces"), header, rows, note)

    def case_stresses(self) -> Table:
        """Empty for one load case, whose stresses stand with the safeties."""
        cases, rows = len(self.analysis.operations), list[Row]()
        for name, mode in self.rating.modes() if cases > 1 else ():
            is_agma, gear = mode.standard.startswith("AGMA"), in_words(mode.gear)
            what = f"{gear} root" if mode.mode == "bending" else "contact" if is_agma else f"{gear} contact"
            row = self.units.row(f"{self.mesh_title(name)}, {what}", "MPa", mode.case_stresses, 1)
            row = row if is_agma else (f"{row[0]}, {mode.standard}", *row[1:])
            rows += [] if row in rows else [row]
        header = "", "", *case_titles(self.analysis)
        return Table(self.title("stresses in each load case"), header, rows, "With all load factors.")

    def materials(self) -> Table:
        row, strengths = self.units.row, list(self.rating.strengths.values())
        materials = [strength.material for strength in strengths]
        depths = [case_depth(*pair) for pair in zip(materials, self.stage.gears.values(), strict=True)]
        ranges = [depth and " to ".join(str(self.units.number(end, "mm", 2)) for end in depth) for depth in depths]
        rows = [
            row("Material", "", [strength.name for strength in strengths]),
            row("Treatment", "", [material.treatment.value for material in materials]),
            row("Hardness (core)", "HB", [material.hardness or None for material in materials], 0),
            row("Recommended case depth", "mm", ranges),
        ]
        return Table(self.title("materials"), ("", "", *self.gear_titles), rows)

    def safeties(self) -> Table:
        units, rows = self.units, []
        counted = [mode for _, mode in self.rating.modes()]
        for name, rating in self._by_agma.items():
            modes = zip((*rating.bending, *rating.pitting), (*rating.lewis_stress, None, None), strict=True)
            for mode, lewis in (each for each in modes if each[0] in counted):
                is_extension = self.stage.kind.is_internal(mode.gear) and mode.mode == "bending"
                marks = " (estimate)" if mode.is_estimate else " (extension)" if is_extension else ""
                stresses = (units.number(stress, "MPa", 1) for stress in (mode.stress, mode.allowable, lewis))
                safety, case = units.number(mode.safety, "", 2), Number(mode.worst_case, 0)
                life = units.row("", "h", [life_text(mode.life)])[2]
                rows.append(
                    (self.mesh_title(name), f"{in_words(mode.gear)} {mode.mode}{marks}", safety, *stresses, case, life)
                )
        stress = units.name("MPa")
        header = (
            "Mesh",
            "Failure mode",
            "Safety",
            f"Stress, {stress}",
            f"Allowable, {stress}",
            f"Lewis, {stress}",
            "Case",
            "Life, h",
        )
        note = (
            "Safety is allowable over stress; the load that pitting allows goes with its square. Life is by Miner's "
            "rule, with the stress raised by the minimum safety. The Lewis stress is a cross-check, with no notch "
            "factor. AGMA 908 has no J for a ring: ours is an extension."
        )
        return Table(self.title("stress and safety"), header, rows if self.rating.is_loaded else [], note)

    def factor_rows(self, owned: Iterable[tuple[str, Factor]]) -> Iterator[Row]:
        """Each comes with its gear. A factor stands once for the whole mesh, or once for each gear if they differ."""
        users: dict[str, dict[Factor, dict[str, None]]] = {}
        for gear, factor in owned:
            users.setdefault(factor.symbol, {}).setdefault(factor, {})[gear] = None
        for symbol, variants in users.items():
            for factor, gears in variants.items():
                unit = _FACTOR_UNITS.get(symbol, "")
                title = ", ".join(
                    filter(
                        None, (factor.name, *(map(in_words, gears) if len(gears) == 1 else ()), self.units.name(unit))
                    )
                )
                source = f"{factor.source}. Outside its range: {factor.caveat}" if factor.caveat else factor.source
                yield (
                    symbol,
                    title,
                    self.units.number(factor.value, unit, 1 if unit else 4),
                    factor.origin.value,
                    source,
                )

    def factors(self) -> Iterator[Table]:
        for name, rating in self._by_agma.items() if self.rating.is_loaded else ():
            owned = [(mode.gear, factor) for mode in (*rating.bending, *rating.pitting) for factor in mode.factors]
            owned += zip(self.stage.pairs[name].gears, rating.lewis_form, strict=True)
            title = self.title(f"factors of the {self.stage.pairs[name].title} mesh")
            yield Table(title, FACTOR_HEADER, list(self.factor_rows(owned)), _FORMULAS)

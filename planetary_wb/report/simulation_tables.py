"""A simulation as tables, beside the standards' figures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import prod, radians

from ..further_ratings import iso_stage
from ..parameters.kinds import in_words
from ..rating.iso.mesh import IsoRating
from ..rating.mesh import MeshRating, Mode
from ..simulation.findings import findings
from ..simulation.gearbox import Simulation, StageSimulation
from ..simulation.loaded_mesh import Outcome
from .contents import units_of
from .table import Number, Row, Table
from .tables.drive import check_table
from .tables.stage import StageTables

ARC_MINUTE = radians(1 / 60)
_LOAD_FACTORS = {"Ko", "KA", "Kv", "KV", "Ks", "Kγ", "KH", "KHβ", "KHα", "KFβ", "KFα"}
_AT_MID_FLANK = "Contact stress at mid-flank"
WHAT_TO_COMPARE = (
    "Simulated stresses are true ones, under the nominal load and with no factors. Compare them with another design's, "
    "or with ISO's. Those of root and mid-flank, as drawn, may be held against ISO's allowables once the load is "
    "multiplied by KA, KV and Kγ, but never against AGMA's, which belong to its own formulas."
)


@dataclass(frozen=True)
class SimulationTables(StageTables):
    simulation: StageSimulation

    @classmethod
    def of(cls, simulation: Simulation) -> list[SimulationTables]:
        units = units_of(simulation.analysis)
        return [cls(simulation.analysis, each.frame.result, units, each) for each in simulation.stages]

    @cached_property
    def _iso(self) -> dict[str, IsoRating]:
        """Also for a sheet that does not ask for it."""
        return self.rating.iso or iso_stage(self.analysis.design, self.result, self.analysis.hardware).rated(()).iso

    def _root_titles(self, name: str) -> list[str]:
        return [f"Root stress, {in_words(gear)}" for gear in self.stage.pairs[name].gears]

    def mesh(self, name: str) -> Table:
        own = self.simulation.meshes[name]
        outcomes = [own.aligned, own.drawn, *([own.proposed] if self.simulation.cure else [])]

        def row(title: str, unit: str, read: Callable[[Outcome], float], places: int | None = None) -> Row:
            return self.units.row(title, unit, list(map(read, outcomes)), places)

        first, second = self._root_titles(name)
        rows = [
            row(first, "MPa", lambda each: each.root_stress[0], 1),
            row(second, "MPa", lambda each: each.root_stress[1], 1),
            row("Contact stress", "MPa", lambda each: each.contact_stress, 1),
            row(_AT_MID_FLANK, "MPa", lambda each: each.mid_flank_contact_stress, 1),
            row("Face load factor", "", lambda each: each.face_load_factor, 2),
            row("Transmission error", "µm", lambda each: 1000 * each.transmission_error, 2),
            row("Force on the tips' corners", "%", lambda each: 100 * each.off_the_path, 0),
            row("Stiffness with the rims", "N/(mm µm)", lambda each: each.stiffness, 1),
        ]
        note = (
            f"In load case {own.case}, with equal shares for the planets. As drawn, tilt and twist open the flanks by "
            f"{1000 * own.gape:.1f} µm across the face; aligned, they do not. A contact stress over that at mid-flank "
            "is a narrow peak near a tip or a root, which the standards do not rate, and which a tip relief eases."
        )
        header = ("", "", "Aligned", "As drawn", "Proposed")[: 2 + len(outcomes)]
        return Table(self.title(f"the {self.stage.pairs[name].title} mesh, simulated"), header, rows, note)

    def _nominal(self, name: str, mode: Mode) -> float:
        """A standard's stress without its load factors, in the load case that is simulated."""
        loads = self.rating.loads[name]
        load = loads[self.simulation.meshes[name].case - 1].force / loads[mode.worst_case - 1].force
        load /= prod(factor.value for factor in mode.factors if factor.symbol in _LOAD_FACTORS)
        return float(mode.stress * load ** (0.5 if mode.mode == "pitting" else 1))

    def _by_a_standard(self, name: str, rating: MeshRating | IsoRating | None) -> list[float | None]:
        if rating is None:
            return [None] * 5
        factors = {each.symbol: each.value for each in (*rating.pitting[0].factors, *getattr(rating, "working", ()))}
        contact = max(self._nominal(name, mode) for mode in rating.pitting)
        roots = (self._nominal(name, mode) for mode in rating.bending)
        return [*roots, contact, factors.get("KH") or factors["KHβ"], factors.get("cγα")]

    def beside_the_standards(self, name: str) -> Table:
        own, row = self.simulation.meshes[name], self.units.row
        simulated = [
            *own.aligned.root_stress,
            own.aligned.mid_flank_contact_stress,
            own.drawn.face_load_factor,
            own.stiffness,
        ]
        others = (self._by_a_standard(name, each.get(name)) for each in (self.rating.meshes, self._iso))
        titles = [(each, "MPa", 1) for each in (*self._root_titles(name), _AT_MID_FLANK)]
        titles += [("Face load factor", "", 2), ("Stiffness of the teeth", "N/(mm µm)", 1)]
        rows = [
            row(title, unit, each, places)
            for (title, unit, places), *each in zip(titles, simulated, *others, strict=True)
        ]
        note = (
            "Stresses are for aligned teeth, without load factors. The standards' face load factors also allow for "
            "errors of manufacture, which are not simulated."
        )
        title = self.title(f"the {self.stage.pairs[name].title} mesh, beside the standards")
        return Table(title, ("", "", "Simulated", "AGMA", "ISO"), rows, note)

    def proposal(self) -> Table:
        gears = [self.simulation.proposal[name] for name in self.stage.gears]
        starts = [gear.diameter_at(gear.relief_start) if gear.tip_relief else None for gear in gears]
        rows = [
            self.units.row("Tip relief", "mm", [gear.tip_relief for gear in gears], 4),
            self.units.row("From the diameter", "mm", starts, 3),
            self.units.row("Crowning", "mm", [gear.crowning for gear in gears], 4),
        ]
        note = "They suit this load: at a much lighter one, relief adds to the transmission error."
        return Table(
            self.title("proposed flanks"), ("", "", *self.gear_titles), rows if self.simulation.cure else [], note
        )

    def ring_and_planets(self) -> Table:
        own, row, rows = self.simulation, self.units.row, list[Row]()
        if own.ring_stress:
            rows.append(row("Most tension in a ring's fillets", "MPa", own.ring_stress[:1], 1))
            rows.append(row("Most compression in a ring's fillets", "MPa", own.ring_stress[1:], 1))
        rows += [row(f"Share of planet {n}", "%", [100 * share], 1) for n, share in enumerate(own.shares, 1)]
        note = (
            f"The ring's stresses are for aligned teeth. The shares are for load case {own.case}, with one pin "
            f"{own.pin_error:.3f} mm off the others. Free to float: {', '.join(map(in_words, own.floating)) or 'none'}."
        )
        return Table(self.title("ring and planets, simulated"), (), rows, note)

    def modes(self) -> Table:
        counts = Counter((round(mode.frequency), mode.kind) for mode in self.simulation.modes)
        rows = [(Number(frequency, 0), kind, Number(count, 0)) for (frequency, kind), count in counts.items()]
        note = (
            "By the lumped model of Lin and Parker, for this stage alone with its input and output free. The stiffness "
            "of bearings is an estimate, and those of your own are taken to be as stiff as a planet's."
        )
        return Table(self.title("natural frequencies"), ("Hz", "Kind of mode", "Modes"), rows, note)


def overview(simulation: Simulation) -> Table:
    stiffness = simulation.torsional_stiffness
    row = units_of(simulation.analysis).row(
        "Torque that twists the output by one arc minute", "N·m", [stiffness and stiffness * ARC_MINUTE]
    )
    counted = (
        "That is in load case 1, with the input held. It counts gears, bearings, pins, carriers and the modelled "
        "input and output shafts, but no coupling, key or housing, so the real gearbox is softer."
    )
    return Table("Torsional stiffness", (), [row], counted)


def findings_table(simulation: Simulation) -> Table:
    return check_table("Findings of the simulation", findings(simulation), len(simulation.stages) > 1, WHAT_TO_COMPARE)


def simulation_tables(simulation: Simulation) -> Iterator[Table]:
    for tables in SimulationTables.of(simulation):
        for name in tables.simulation.meshes:
            yield from (tables.mesh(name), tables.beside_the_standards(name))
        yield from (tables.proposal(), tables.ring_and_planets(), tables.modes())
    yield from (overview(simulation), findings_table(simulation))

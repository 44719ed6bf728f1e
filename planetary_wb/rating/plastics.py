"""A stage's gears of POM and nylon by VDI 2736: their temperature, root, flank, wear and deflection."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import cos, inf, prod, sqrt
from typing import NamedTuple

from ..catalogue.materials import Treatment
from ..gearing.involute import boundary
from ..gearing.losses import loss_factor
from ..gearing.stage import Stage
from ..parameters.pinned import read_pins
from ..parameters.table import Drive
from . import vdi
from .factors import Factor
from .iso import flank, root
from .iso.pair import Geometry
from .iso.root_form import root_form
from .mesh import Mode, mesh_load, overload
from .stage import PlasticGear, StageRating, is_bent_both_ways
from .strength import strength_of

SOURCE = "VDI 2736-2"


class Surroundings(NamedTuple):
    lubricant: str  # oil, grease or dry
    area: float | None  # m², of a closed housing
    has_own_friction: bool  # whether the sheet gives the friction coefficient
    other_loss: tuple[float, ...] = ()  # W, of the other stages in each load case


def _plastic(stage: Stage, gear: str) -> str:
    strength = strength_of(stage.design, gear)
    return strength.name if strength.material.treatment is Treatment.PLASTIC else "metal"


def usual_friction(stage: Stage, name: str, lubricant: str) -> float:
    return vdi.friction(lubricant, {_plastic(stage, gear) for gear in stage.pairs[name].gears})


def plastic_frictions(stage: Stage, lubricant: str) -> dict[str, float]:
    """For the efficiency of each mesh that has a plastic gear."""
    pins, pairs = read_pins(stage.design.pinned_factors, stage.kind), stage.pairs.items()
    names = (name for name, pair in pairs if any(_plastic(stage, gear) != "metal" for gear in pair.gears))
    return {name: pins.get("μmC", name) or usual_friction(stage, name, lubricant) for name in names}


@dataclass(frozen=True)
class PlasticStage:
    """`rating` is AGMA's, which gives the loads."""

    stage: Stage
    drive: Drive
    rating: StageRating
    surroundings: Surroundings

    @cached_property
    def _pairs(self) -> dict[str, Geometry]:
        pins = read_pins(self.stage.design.pinned_factors, self.stage.kind)
        return {name: Geometry(self.stage.meshes[name], name, pins) for name in self.rating.meshes}

    def friction(self, name: str) -> Factor:
        usual = usual_friction(self.stage, name, self.surroundings.lubricant)
        given = self.stage.design.friction_coefficient if self.surroundings.has_own_friction else None
        factor = Factor("μmC", "mean friction", usual, f"{SOURCE}, {self.surroundings.lubricant}")
        return self._pairs[name].pinned(factor.unless_pinned(given))

    def _loss(self, name: str, case: int) -> float:
        """In W, of one planet's mesh."""
        load = self.rating.loads[name][case]
        return load.force * load.velocity * self.friction(name).value * loss_factor(self._pairs[name].mesh)

    def loss(self, case: int) -> float:
        return self.stage.spacing.count * sum(self._loss(name, case) for name in self._pairs)

    def _resistance(self, name: str, gear: str, mode: str) -> Factor:
        mate = self.stage.pairs[name].mate_of(gear)
        usual = vdi.RESISTANCES[_plastic(self.stage, mate) != "metal"][mode == "bending"]
        value = 0.0 if self.surroundings.lubricant == "oil" else usual
        title = "resistance to heat, root" if mode == "bending" else "resistance to heat, flank"
        return self._pairs[name].pinned(Factor("kϑ", title, value, SOURCE), gear)

    def _housing(self, name: str) -> Factor:
        value = vdi.CLOSED_HOUSING if self.surroundings.area else 0.0
        return self._pairs[name].pinned(Factor("Rλ", "resistance of the housing, K m²/W", value, SOURCE))

    def temperature(self, gear: str, mode: str, case: int, scale: float = 1.0) -> float:
        """Of its root or flank. Each of its meshes heats it, and all losses heat a housing: an extension to planets."""
        own, rise, others = self.stage.gears[gear], 0.0, self.surroundings.other_loss
        names = [pair.name for pair in self.stage.kind.pairs_of(gear) if pair.name in self._pairs]
        for name in names:
            pair, count = self._pairs[name], self.stage.spacing.count if gear in self.stage.kind.centrals else 1
            loss, resistance = count * self._loss(name, case), self._resistance(name, gear, mode).value
            velocity = self.rating.loads[name][case].velocity / pair.to_reference
            rise += vdi.own_heating(loss, resistance, pair.mesh.face_width, own.teeth, velocity, own.rack.module)
        if area := self.surroundings.area:
            rise += (self.loss(case) + (others[case] if others else 0.0)) * self._housing(names[0]).value / area
        worked_out = self.drive.ambient_temperature + scale * rise * self.drive.duty_cycle**0.64
        return float(max(worked_out, self.drive.temperature or -inf))

    def _on_stress(self, name: str, gear: str, mode: str) -> list[Factor]:
        """The root is loaded at its tip, and eased by Yε = 0.25 + 0.75 / eps_alpha."""
        pair, own = self._pairs[name], self.stage.gears[gear]
        if mode == "pitting":
            materials = (self.rating.strengths[each].material for each in self.stage.pairs[name].gears)
            elastic = flank.elasticity_factor((each.elastic_modulus, each.poisson_ratio) for each in materials)
            found = [flank.zone_factor(pair), elastic, flank.contact_ratio_factor(pair)]
            found.append(Factor("Zβ", "helix, flank", sqrt(cos(own.rack.helix_angle)), SOURCE))
        elif form := root_form(own, 1.0, 2006):
            found = [
                Factor("YF", "tooth form", form.form_factor, SOURCE),
                Factor("YS", "stress correction", form.stress_correction, SOURCE),
            ]
            found += [
                Factor("Yε", "contact ratio", 0.25 + 0.75 / pair.mesh.contact_ratio, SOURCE),
                root.helix_factor(pair, 2006),
            ]
        else:
            found = []
        return [pair.pinned(each, gear) for each in found]

    def _stresses(self, name: str, mode: str, factors: list[Factor]) -> list[float]:
        pair, shape = self._pairs[name], prod(each.value for each in factors)
        gain = (
            pair.to_reference * overload(self.drive).value * mesh_load(self.stage.design).value / pair.mesh.face_width
        )
        line_loads = [gain * load.force for load in self.rating.loads[name]]
        if mode == "bending":
            return [shape * each / pair.mesh.rack.module for each in line_loads]
        return [
            shape * sqrt(each / pair.pinion.reference_diameter * (pair.ratio + 1) / pair.ratio) for each in line_loads
        ]

    def _mode(self, name: str, gear: str, mode: str) -> Mode | None:
        """The highest stress is taken to last for all the cycles, at the highest temperature."""
        plastic, index, loads = (
            _plastic(self.stage, gear),
            self.stage.pairs[name].gears.index(gear),
            self.rating.loads[name],
        )
        cycles, on_stress = sum(load.cycles[index] for load in loads), self._on_stress(name, gear, mode)
        strength = vdi.root_strength if mode == "bending" else vdi.flank_strength
        if not on_stress or strength(plastic, 20, cycles) is None:
            return None
        both_ways, gains = is_bent_both_ways(self.stage, gear, self.drive), list[Factor]()
        if mode == "bending":
            gains = [root.TEST_GEAR, self._pairs[name].pinned(root.mean_stress_factor(both_ways), gear)]
        stresses = self._stresses(name, mode, on_stress)
        given = self.drive.minimum_bending_safety if mode == "bending" else self.drive.minimum_pitting_safety
        worst, minimum = max(stresses), max(given, vdi.LEAST_SAFETIES[mode])

        def hottest(scale: float, place: str = mode) -> float:
            return max(self.temperature(gear, place, case, scale) for case in range(len(loads)))

        def allowable(scale: float) -> float:
            return (strength(plastic, hottest(scale), cycles) or 0.0) * prod(each.value for each in gains)

        def holds(scale: float) -> bool:
            is_cool = max(hottest(scale, "bending"), hottest(scale, "pitting")) <= vdi.HOTTEST
            return is_cool and allowable(scale) >= minimum * worst * (scale if mode == "bending" else sqrt(scale))

        caveat = "its strengths end at 1e8 cycles" if cycles > vdi.MOST_CYCLES else ""
        caveat = "the strengths of VDI 2736 are not those of printed teeth" if self.drive.is_printed else caveat
        source = f"{SOURCE}, at {hottest(1.0):.0f} °C and {cycles:.3g} cycles"
        symbol, title = ("σFlim", "bending stress number") if mode == "bending" else ("σHlim", "contact stress number")
        limit = Factor(symbol, title, strength(plastic, hottest(1.0), cycles) or 0.0, source, caveat)
        shared = replace(overload(self.drive), symbol="KA"), mesh_load(self.stage.design)
        heat = self.friction(name), self._resistance(name, gear, mode), self._housing(name)
        return Mode(
            *(gear, mode, worst, allowable(1.0), stresses.index(worst) + 1, tuple(stresses), cycles, None, minimum),
            factors=(*shared, *on_stress, *heat, limit, *gains),
            is_estimate=self.drive.is_printed,
            standard="VDI 2736",
            own_margin=2 ** boundary(lambda power: holds(2**power), -20, 20, 22) if worst else None,
        )

    def _wear(self, name: str, gear: str) -> float | None:
        """None without a wear coefficient."""
        pair, own, index = self._pairs[name], self.stage.gears[gear], self.stage.pairs[name].gears.index(gear)
        mate = self.stage.pairs[name].mate_of(gear)
        is_known = (_plastic(self.stage, gear), _plastic(self.stage, mate), self.surroundings.lubricant) == (
            "POM",
            "metal",
            "dry",
        )
        coefficient = pair.pins.get("kw", gear, name)
        if coefficient is None and not is_known:
            return None
        first, last = (pair.mesh.roll_of(index, position) for position in pair.mesh.path)
        area = pair.mesh.face_width * own.teeth * abs(last**2 - first**2) / own.base_diameter
        radius, rate = (
            pair.mesh.working_diameter(index) / 2000,
            vdi.POM_WEAR_ON_STEEL if coefficient is None else coefficient,
        )
        loads = self.rating.loads[name]
        return sum(
            vdi.wear(each.force * radius, each.cycles[index], loss_factor(pair.mesh), rate, area) for each in loads
        )

    def gears(self) -> Iterator[PlasticGear]:
        """One for each mesh of each gear that the guideline has strengths for."""
        for name, pair in self._pairs.items():
            gears, loads = self.stage.pairs[name].gears, self.rating.loads[name]
            first, second = (self.rating.strengths[gear].material.elastic_modulus for gear in gears)
            line_load = max(load.force for load in loads) * pair.to_reference / pair.mesh.face_width
            for gear in (gear for gear in gears if _plastic(self.stage, gear) in vdi.COVERED):
                modes = tuple(filter(None, (self._mode(name, gear, mode) for mode in ("bending", "pitting"))))
                at_root, at_flank = (
                    max(self.temperature(gear, mode, case) for case in range(len(loads)))
                    for mode in ("bending", "pitting")
                )
                bent = vdi.deflection(line_load, (first, second))
                yield PlasticGear(name, gear, modes, at_root, at_flank, self._wear(name, gear), bent)

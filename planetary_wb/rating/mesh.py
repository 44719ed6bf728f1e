"""The AGMA 2101 chain for one mesh under a spectrum of loads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import inf, pi, prod, sqrt

from ..catalogue.materials import Treatment
from ..gearing.mesh import Mesh
from ..parameters.table import Drive, GearDesign, StageDesign
from . import factors, geometry_factors, life
from .factors import Factor, Origin
from .geometry_factors import Section
from .strength import Strength


@dataclass(frozen=True)
class Load:
    """One load case as the mesh feels it."""

    force: float  # nominal tangential force at the working circle
    velocity: float  # pitch-line speed
    cycles: tuple[float, float]  # of each gear, over the time spent in this case
    radial_force: float
    axial_force: float
    counts_reversals: bool = False  # the torque reverses more often than the teeth pass


@dataclass(frozen=True)
class Side:
    """One gear of the mesh, as the rating needs to know it."""

    name: str
    design: GearDesign
    strength: Strength
    backup_ratio: float | None
    both_ways: bool

    @property
    def rim_factor(self) -> Factor:
        return factors.rim_thickness_factor(self.backup_ratio).unless_pinned(self.design.rim_factor)


@dataclass(frozen=True)
class Geometry:
    """I and J, which need no load."""

    pitting: Factor
    bending: tuple[Factor, Factor]
    sections: tuple[Section, Section]
    notches: tuple[float, float]  # the stress correction factors within J


@dataclass(frozen=True)
class Mode:
    """One way for one gear to fail. Stress and factors are those of its worst load case."""

    gear: str
    mode: str  # bending or pitting
    stress: float
    allowable: float | None  # with every factor on the strength side applied; None if nothing is published
    worst_case: int  # from 1
    case_stresses: tuple[float, ...]
    cycles: float
    life: float | None  # hours by Miner's rule at the minimum safety; None without a stress cycle curve
    minimum_safety: float
    factors: tuple[Factor, ...]
    is_estimate: bool
    standard: str = "AGMA 2101"
    own_margin: float | None = None  # where the factors or the strength change with the load

    @property
    def safety(self) -> float | None:
        return None if self.allowable is None or not self.stress else self.allowable / self.stress

    @property
    def load_margin(self) -> float:
        """The factor on all loads that brings the safety down to its minimum."""
        if self.safety is None:
            return inf
        return self.own_margin or (self.safety / self.minimum_safety) ** (2 if self.mode == "pitting" else 1)


@dataclass(frozen=True)
class MeshRating:
    bending: tuple[Mode, Mode]
    pitting: tuple[Mode, Mode]
    lewis_stress: tuple[float, float]
    lewis_form: tuple[Factor, Factor]


def mesh_geometry(mesh: Mesh, designs: Sequence[GearDesign], pin: float | None, tip_loaded: bool) -> Geometry | None:
    if not geometry_factors.is_rateable(mesh):
        return None
    first, second = (geometry_factors.bending_geometry(mesh, index, tip_loaded) for index in (0, 1))
    if first is None or second is None:
        return None
    is_high = mesh.overlap_ratio <= 1 and mesh.contact_ratio >= 2
    high_contact = "AGMA 908 is for spur contact ratios under 2" if is_high else ""

    def bending(index: int, value: float) -> Factor:
        gear = mesh.gears[index]
        source = "extension of AGMA 908 to internal teeth" if gear.internal else "AGMA 908 eq. 5.1"
        caveat = "AGMA 908 does not cover undercut teeth" if gear.is_undercut else high_contact
        return Factor("J", "bending geometry", value, source, caveat).unless_pinned(
            designs[index].bending_geometry_factor
        )

    pitting = Factor("I", "pitting geometry", geometry_factors.pitting_geometry(mesh), "AGMA 908 eq. 4.1", high_contact)
    return Geometry(
        pitting.unless_pinned(pin),
        (bending(0, first.factor), bending(1, second.factor)),
        (first.section, second.section),
        (first.notch, second.notch),
    )


def overload(drive: Drive) -> Factor:
    factor = factors.overload_factor(drive.driver, drive.load_class)
    return factor.defaulted(factor.value == 1).unless_pinned(drive.overload_factor)


def service_factor(drive: Drive, hours: float) -> float:
    """On the load of one case. The peak torque, which lasts no time, is the overload itself."""
    return overload(drive).value if hours else 1.0


def mesh_load(stage: StageDesign) -> Factor:
    factor = factors.mesh_load_factor(stage.planet_count, stage.application_level)
    return factor.unless_pinned(stage.mesh_load_factor)


@dataclass(frozen=True)
class MeshRater:
    mesh: Mesh
    geometry: Geometry
    sides: tuple[Side, Side]
    loads: tuple[Load, ...]
    stage: StageDesign
    drive: Drive
    tilt: float = 0.0  # of the planet, in radians for 1 N on its pin

    def rate(self) -> MeshRating:
        chains = [self._load_factors(load) for load in self.loads]
        forces = [load.force * prod(f.value for f in chain) for load, chain in zip(self.loads, chains, strict=True)]
        chain = chains[forces.index(max(forces))]
        form = self._lewis_form(0), self._lewis_form(1)
        return MeshRating(
            (self._bending(0, forces, chain, form[0]), self._bending(1, forces, chain, form[1])),
            (self._pitting(0, forces, chain), self._pitting(1, forces, chain)),
            (self._lewis(max(forces), form[0]), self._lewis(max(forces), form[1])),
            form,
        )

    @property
    def tilt_term(self) -> float:
        materials = [side.strength.material for side in self.sides]
        return factors.tilt_term(self.tilt, self.mesh.face_width, materials, self.stage.crowned)

    def _load_factors(self, load: Load) -> list[Factor]:
        mesh, stage = self.mesh, self.stage
        sizes = mesh.face_width, mesh.helix_width, mesh.working_diameter(mesh.pinion)
        spread = factors.load_distribution_factor(
            *sizes, stage.gearing_class, stage.crowned, stage.lapped, stage.pinion_offset
        )
        return [
            overload(self.drive),
            factors.dynamic_factor(stage.accuracy_grade, load.velocity).unless_pinned(stage.dynamic_factor),
            factors.size_factor(mesh.rack.module).unless_pinned(stage.size_factor),
            factors.with_tilt(spread, self.tilt_term).unless_pinned(stage.load_distribution_factor),
            mesh_load(stage),
        ]

    def _lewis_form(self, index: int) -> Factor:
        value = geometry_factors.lewis_form_factor(self.mesh.gears[index])
        factor = Factor("Y", "Lewis form", value, "Lewis, on the generated tooth loaded at its tip")
        return factor.unless_pinned(self.sides[index].design.lewis_form_factor)

    def _lewis(self, force: float, form: Factor) -> float:
        """sigma = F / (b mn Y), with the same load factors as the AGMA stress."""
        return force / (self.mesh.face_width * self.mesh.rack.module * form.value)

    def _bending(self, index: int, forces: list[float], chain: list[Factor], lewis: Factor) -> Mode:
        """sigma_F = Ft Ko Kv Ks KH Kgamma KB / (b mt J) (AGMA 2101-E25 eq. 17). Plastics: Lewis instead."""
        side, mesh = self.sides[index], self.mesh
        rim = side.rim_factor
        if side.strength.material.treatment is Treatment.PLASTIC:
            form, per_newton = lewis, self._lewis(1.0, lewis)
        else:
            form = self.geometry.bending[index]
            per_newton = 1 / (mesh.face_width * mesh.rack.transverse_module * form.value)
        stresses = [force * rim.value * per_newton for force in forces]
        strengths = [side.strength.bending, factors.reverse_bending_factor(side.both_ways)]
        return self._mode(index, "bending", stresses, [*chain, rim, form], strengths)

    def _pitting(self, index: int, forces: list[float], chain: list[Factor]) -> Mode:
        """sigma_H = ZE sqrt(Ft Ko Kv Ks KH Kgamma / (dw1 b I)) (AGMA 2101-E25 eq. 16)."""
        side, mesh, form = self.sides[index], self.mesh, self.geometry.pitting
        own, mate = side.strength.material, self.sides[1 - index].strength.material
        elastic = factors.elastic_coefficient(own, mate).unless_pinned(self.stage.elastic_coefficient)
        area = mesh.working_diameter(mesh.pinion) * mesh.face_width * form.value
        stresses = [elastic.value * sqrt(force / area) for force in forces]
        ratio = mesh.gears[index].teeth / mesh.gears[1 - index].teeth
        hardness = factors.hardness_ratio_factor(mate, own, ratio, self.stage.roughness(self.sides[1 - index].name))
        if index == mesh.pinion:
            hardness = Factor(hardness.symbol, hardness.name, 1.0, "AGMA 2101: 1 for the pinion")
        contact, hardness = side.strength.contact, hardness.unless_pinned(side.design.hardness_ratio_factor)
        return self._mode(index, "pitting", stresses, [*chain, elastic, form], [contact, hardness] if contact else [])

    def _derating(self, side: Side) -> list[Factor]:
        drive = self.drive
        temperature = factors.temperature_factor(drive.temperature, side.strength.material).defaulted(
            drive.temperature is None
        )
        reliability = factors.reliability_factor(drive.reliability).defaulted(drive.reliability == Drive.reliability)
        return [
            temperature.unless_pinned(drive.temperature_factor),
            reliability.unless_pinned(drive.reliability_factor),
        ]

    def _mode(self, index: int, mode: str, stresses: list[float], chain: list[Factor], strengths: list[Factor]) -> Mode:
        """Safety = strengths x stress cycle factor / (Ytheta YZ stress) (AGMA 2101-E25 eq. 12 and 14)."""
        side, drive, worst = self.sides[index], self.drive, max(stresses)
        symbol, curve_of, pin, minimum = _MODES[mode](side.design, drive)
        curve = curve_of(side.strength.material, drive.critical_service)
        spectrum = [
            (stress / (worst or 1), load.cycles[index]) for stress, load in zip(stresses, self.loads, strict=True)
        ]
        cycles = _cycle_factor(symbol, curve, spectrum).unless_pinned(pin)
        derating = self._derating(side)
        endurance = prod(factor.value for factor in strengths) / prod(factor.value for factor in derating)
        hours = None
        if strengths and curve and cycles.origin is not Origin.PINNED:
            damage = curve.damage(spectrum, minimum * worst / endurance)
            hours = drive.life / damage if damage else inf
        return Mode(
            side.name,
            mode,
            worst,
            endurance * cycles.value if strengths else None,
            stresses.index(worst) + 1,
            tuple(stresses),
            sum(count for _, count in spectrum),
            hours,
            minimum,
            (*chain, *strengths, cycles, *derating) if strengths else tuple(chain),
            not side.strength.material.within_agma,
        )


_MODES: dict[str, Callable[[GearDesign, Drive], tuple[str, Callable[..., life.Curve | None], float | None, float]]] = {
    "bending": lambda gear, drive: ("YN", life.bending_curve, gear.bending_life_factor, drive.minimum_bending_safety),
    "pitting": lambda gear, drive: ("ZN", life.pitting_curve, gear.pitting_life_factor, drive.minimum_pitting_safety),
}


def _cycle_factor(symbol: str, curve: life.Curve | None, spectrum: life.Spectrum) -> Factor:
    total = sum(cycles for _, cycles in spectrum)
    if curve is None:
        caveat = "beyond 1e7 cycles this material may be weaker than rated" if total > 1e7 else ""
        return Factor(symbol, "stress cycles", 1.0, "AGMA 2101 has curves for steel only", caveat).defaulted()
    source = f"AGMA 2101 clause 17, {total:.3g} cycles"
    if len(spectrum) > 1:
        source += ", by Miner's rule (annex D)"
    caveat = "the curves end at 1e10 cycles" if total > life.LAST_CYCLE else ""
    return Factor(symbol, "stress cycles", curve.spectrum_factor(spectrum), source, caveat)


def pitch_line_velocity(diameter: float, speed: float) -> float:
    return pi * diameter * abs(speed) / 60_000

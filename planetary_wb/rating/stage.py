"""The meshes of a stage, rated under the stage's own speeds and torques."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf, tan

from ..catalogue.materials import Treatment
from ..gearing.stage import Stage
from ..gearing.tooth import tooth_of
from ..parameters.table import Drive
from ..train.operation import StageLoad
from .factors import Factor, strength_kept, with_tilt
from .iso.mesh import IsoRating
from .mesh import Geometry, Load, MeshRater, MeshRating, Mode, Side, mesh_geometry, mesh_load, pitch_line_velocity
from .strength import Strength, strength_of

YIELD_FACTOR = 0.75  # AGMA 2101's Ky for industrial practice
STATIC_CONTACT_OF_IRON = 1.3  # ISO 6336-2's ZNT of grey iron; AGMA 2101 has no curve for iron or bronze


@dataclass(frozen=True)
class PeakStress:
    gear: str
    stress: float
    allowable: float | None
    standard: str = ""  # unless it is AGMA


@dataclass(frozen=True)
class PlasticGear:
    """In one of its meshes, by VDI 2736. Temperatures are in °C, and wear and deflection in mm."""

    mesh: str
    gear: str
    modes: tuple[Mode, ...]
    root_temperature: float
    flank_temperature: float
    wear: float | None  # None without a wear coefficient
    deflection: float


@dataclass(frozen=True)
class StageRating:
    """Dicts are by mesh, and lack a mesh for which the figure has no meaning."""

    strengths: dict[str, Strength]  # by gear
    geometry: dict[str, Geometry]
    loads: dict[str, tuple[Load, ...]]
    meshes: dict[str, MeshRating]
    peaks: tuple[PeakStress, ...]  # in the roots, under the highest load
    peak_contacts: tuple[PeakStress, ...] = ()  # on the flanks, under the peak torque
    tilt_term: float = 0.0  # the most that an overhung pin adds to KH
    iso: dict[str, IsoRating] = field(default_factory=dict)
    plastics: tuple[PlasticGear, ...] = ()
    counts_agma: bool = True  # even where another standard rates the same mode

    @property
    def agma_modes(self) -> list[tuple[str, Mode]]:
        return [(name, m) for name, rating in self.meshes.items() for m in (*rating.bending, *rating.pitting)]

    @property
    def other_modes(self) -> list[tuple[str, Mode]]:
        """By ISO 6336 or VDI 2736."""
        by_iso = [(name, m) for name, rating in self.iso.items() for m in (*rating.bending, *rating.pitting)]
        return by_iso + [(each.mesh, m) for each in self.plastics for m in each.modes]

    def modes(self, mode: str = "") -> list[tuple[str, Mode]]:
        """Every way to fail that counts, or those of one kind, each with its mesh's name.

        An estimate gives way to a standard, and so does AGMA's figure unless the sheet asks for both. Of two estimates,
        both count.
        """
        every, others = self.agma_modes, self.other_modes
        if others:
            rated = {(name, m.gear, m.mode) for name, m in others if not m.is_estimate}
            kept = (
                (n, m) for n, m in every if (n, m.gear, m.mode) not in rated or (self.counts_agma and not m.is_estimate)
            )
            every = [*kept, *others]
        return [(name, m) for name, m in every if mode in ("", m.mode)]

    def row_margins(self, stage: Stage) -> dict[int, float]:
        """By what factor the load on each row's meshes could grow."""
        margins = dict.fromkeys(stage.kind.rows, inf)
        for name, mode in self.modes():
            row = stage.kind.row_of(stage.pairs[name])
            margins[row] = min(margins[row], mode.load_margin)
        return margins

    @property
    def is_loaded(self) -> bool:
        return any(mode.stress for _, mode in self.modes())

    def caveats(self) -> list[str]:
        found = (f"{f.name} {f.symbol}: {f.caveat}" for _, mode in self.modes() for f in mode.factors if f.caveat)
        return list(dict.fromkeys(found))


def mesh_load_case(stage: Stage, name: str, load: StageLoad) -> Load:
    """Force per planet, speed and cycles, all relative to the carrier (AGMA 6123).

    Sun and ring teeth are loaded once by each planet they pass; a planet's flank, once a turn.
    """
    mesh, pair, planets = stage.meshes[name], stage.pairs[name], stage.spacing.count
    index = pair.gears.index(pair.member) if pair.is_central else 0  # An idler passes on what it is given.
    gear, diameter = mesh.gears[index], mesh.working_diameter(index)
    torque = load.torque(pair.member) * gear.teeth / stage.gears[pair.member].teeth
    force = 2000 * torque / (planets * diameter)
    first, second = (
        60 * load.hours * abs(load.relative_speed(each)) * (planets if each == pair.member else 1)
        for each in pair.gears
    )
    helix = 0.0 if mesh.herringbone else tan(mesh.rack.helix_angle) * diameter / gear.reference_diameter
    return Load(
        force=force,
        velocity=pitch_line_velocity(diameter, load.relative_speed(pair.gears[index])),
        cycles=(first, second),
        radial_force=force * tan(mesh.working_pressure_angle),
        axial_force=force * helix,
    )


def _with_reversals(load: Load, hours: float, drive: Drive) -> Load:
    """At rest or nearly so, the same teeth take every reversal of the torque."""
    reversals = 60 * hours * drive.reversal_rate if drive.reversing else 0.0
    if reversals <= min(load.cycles):
        return load
    return replace(load, cycles=(max(load.cycles[0], reversals), max(load.cycles[1], reversals)), counts_reversals=True)


def _peak_roots(rater: MeshRater, peak: Load) -> list[PeakStress]:
    """sigma = Fmax Kgamma KHs KB / (b mt J Kf) <= Ky sigma_s, KHs = 1.07 + 0.000567 b (AGMA 2101, yield strength).

    A brittle material gets no relief from its notch, and has no allowable unless the sheet gives one.
    """
    mesh, geometry, found = rater.mesh, rater.geometry, []
    spread = Factor("KHs", "load distribution under overload", 1.07 + 0.000567 * mesh.face_width, "AGMA 2101")
    if rater.stage.load_distribution_factor is None:
        spread = with_tilt(spread, rater.tilt_term)
    force = peak.force * mesh_load(rater.stage).value * spread.value
    for side, notch, form in zip(rater.sides, geometry.notches, geometry.bending, strict=True):
        material = side.strength.material
        relief = 1.0 if material.treatment is Treatment.CAST else notch
        stress = force * side.rim_factor.value / (mesh.face_width * mesh.rack.transverse_module * form.value * relief)
        kept = strength_kept(material, rater.drive.temperature)
        found.append(PeakStress(side.name, stress, material.yield_point and YIELD_FACTOR * material.yield_point * kept))
    return found


def _peak_flanks(rater: MeshRater, peak: Load) -> list[PeakStress]:
    """The contact stress with Ko = Kv = 1, against the allowable on the level start of the stress cycle curve."""
    first, second = (replace(side, design=replace(side.design, pitting_life_factor=None)) for side in rater.sides)
    stage, drive = replace(rater.stage, dynamic_factor=1.0), replace(rater.drive, overload_factor=1.0)
    once = replace(rater, sides=(first, second), loads=(peak,), stage=stage, drive=drive)
    found = []
    for side, mode in zip(rater.sides, once.rate().pitting, strict=True):
        static = STATIC_CONTACT_OF_IRON if side.strength.material.treatment is Treatment.CAST else 1.0
        found.append(PeakStress(side.name, mode.stress, mode.allowable and static * mode.allowable))
    return found


def _geometry(stage: Stage, name: str, sides: tuple[Side, Side]) -> Geometry | None:
    mesh, design = stage.meshes[name], stage.design
    if any(tooth_of(gear).tip_diameter != gear.tip_diameter for gear in mesh.gears):  # pointed
        return None
    return mesh_geometry(
        mesh, [side.design for side in sides], design.geometry_factor(name), design.load_point == "tip"
    )


def is_bent_both_ways(stage: Stage, gear: str, drive: Drive) -> bool:
    """An idler's teeth are: one mate drives them, and they drive the other with their other flanks."""
    return drive.reversing or len(stage.kind.pairs_of(gear)) > 1


def rate_stage(
    stage: Stage,
    drive: Drive,
    cases: Sequence[StageLoad],
    rims: Mapping[str, float | None],
    peaks: Sequence[StageLoad],
    tilt: float = 0.0,
) -> StageRating:
    """`rims` gives each gear's rim thickness in tooth depths, or None for a solid gear. `peaks` may exceed the `cases`.

    `tilt` is that of a planet on an overhung pin, in radians for 1 N on it.
    """
    design = stage.design
    strengths = {gear: strength_of(design, gear) for gear in stage.gears}
    rating, roots, flanks = StageRating(strengths, {}, {}, {}, (), counts_agma=drive.rating_standard != "ISO"), [], []
    tilt_term = 0.0
    for name, mesh in stage.meshes.items():
        first, second = (
            Side(gear, design.gears[gear], strengths[gear], rims[gear], is_bent_both_ways(stage, gear, drive))
            for gear in stage.pairs[name].gears
        )
        loads = tuple(_with_reversals(mesh_load_case(stage, name, case), case.hours, drive) for case in cases)
        rating.loads[name] = loads
        if (geometry := _geometry(stage, name, (first, second))) is None:
            continue
        rating.geometry[name] = geometry
        whole = all(side.backup_ratio is None or side.backup_ratio > 0 for side in (first, second))
        if not whole or mesh.contact_ratio < 1:
            continue
        rater = MeshRater(mesh, geometry, (first, second), loads, design, drive, tilt)
        tilt_term = max(tilt_term, rater.tilt_term)
        highest = max((*loads, *(mesh_load_case(stage, name, peak) for peak in peaks)), key=lambda load: load.force)
        roots += _peak_roots(rater, highest)
        if drive.has_peak:
            flanks += _peak_flanks(rater, replace(highest, cycles=(0.0, 0.0), counts_reversals=False))
        if all(case.is_complete for case in cases):
            rating.meshes[name] = rater.rate()
    return replace(rating, peaks=tuple(roots), peak_contacts=tuple(flanks), tilt_term=tilt_term)

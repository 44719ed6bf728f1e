"""The meshes of a stage by ISO 6336."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ..gearing.stage import Stage
from ..parameters.pinned import read_pins
from ..parameters.table import Drive
from ..train.operation import StageLoad
from .factors import Factor, tilt_term
from .iso.materials import iso_material
from .iso.mesh import Conditions, IsoMesh, LoadFactors
from .iso.pair import IsoGear, IsoPair
from .mesh import Load, mesh_load, overload
from .stage import PeakStress, StageRating, is_bent_both_ways, mesh_load_case

AT_REST = Factor("KV", "dynamic", 1.0, "ISO 6336-1")


@dataclass(frozen=True)
class IsoStage:
    """`rating` is AGMA's, which gives the loads. `viscosity` is the oil's at 40 °C."""

    stage: Stage
    drive: Drive
    rating: StageRating
    cases: Sequence[StageLoad]
    rims: Mapping[str, float | None]
    tilt: float
    viscosity: float

    def _gear(self, name: str) -> IsoGear | None:
        stage, design = self.stage, self.stage.design
        is_central = name in stage.kind.centrals
        if not (material := iso_material(design, name)):
            return None
        return IsoGear(
            name=name,
            gear=stage.gears[name],
            material=material,
            width=stage.width(name),
            grade=design.iso_class(name),
            roughness=design.roughness(name),
            root_roughness=design.root_roughness,
            rim=self.rims[name],
            both_ways=is_bent_both_ways(stage, name, self.drive),
            mates=stage.spacing.count if is_central else len(stage.kind.pairs_of(name)),
            is_central=is_central,
        )

    @cached_property
    def meshes(self) -> dict[str, IsoMesh]:
        """Those whose teeth can be rated, and whose materials the standard covers."""
        design, drive, found = self.stage.design, self.drive, {}
        safeties = drive.minimum_bending_safety, drive.minimum_pitting_safety
        pins = design.dynamic_factor, design.load_distribution_factor, design.elastic_coefficient
        conditions = Conditions(overload(drive), mesh_load(design), self.viscosity, drive.life, safeties, *pins)
        own_pins, edition = read_pins(design.pinned_factors, self.stage.kind), int(drive.iso_edition)
        for name in self.rating.meshes:
            mesh, (first, second) = self.stage.meshes[name], map(self._gear, self.stage.pairs[name].gears)
            if first and second:
                pair = IsoPair(mesh, name, own_pins, (first, second), edition, design.crowned)
                materials = [each.material.material for each in pair.gears]
                found[name] = IsoMesh(
                    pair, conditions, tilt_term(self.tilt, mesh.face_width, materials, design.crowned)
                )
        return {name: each for name, each in found.items() if len(each.forms) == 2}

    def _scaled(self, name: str, case: int, scale: float) -> Load:
        load = self.rating.loads[name][case]
        return replace(load, force=scale * load.force)

    def _own_dynamic_factor(self, name: str, case: int, scale: float) -> Factor:
        is_fixed = not (self.cases[case].speeds or {}).get(self.stage.pairs[name].second)
        return self.meshes[name].own_dynamic_factor(self._scaled(name, case, scale), is_fixed)

    def chain(self, name: str, case: int, scale: float = 1.0) -> LoadFactors:
        """Among several planets, meshes that share a gear shake each other, so each takes their highest KV.

        That of a lighter mesh counts only by its dynamic force, (KV - 1) F, since KV has no bound as the load falls.
        """
        gears, sharing = set(self.stage.pairs[name].gears), [name]
        if self.stage.spacing.count > 1:
            sharing = [other for other in self.meshes if gears & set(self.stage.pairs[other].gears)]
        forces = {each: self.rating.loads[each][case].force * self.meshes[each].pair.to_reference for each in sharing}
        factors = [AT_REST]
        for other in (other for other in sharing if forces[other] and forces[name]):
            own, share = self._own_dynamic_factor(other, case, scale), min(1.0, forces[other] / forces[name])
            factors.insert(0, replace(own, value=1 + share * (own.value - 1)))
        return self.meshes[name].load_factors(self._scaled(name, case, scale), max(factors, key=lambda f: f.value))

    def _static(self, name: str, mode: str, peaks: Sequence[StageLoad]) -> Iterator[PeakStress]:
        """Under the highest torque, with KA = KV = 1, against the strength for a load that comes but once."""
        mesh, loads = (
            self.meshes[name],
            [*self.rating.loads[name], *(mesh_load_case(self.stage, name, p) for p in peaks)],
        )
        once = replace(mesh, conditions=mesh.conditions._replace(overload=AT_REST, dynamic=1.0))
        chain = once.load_factors(max(loads, key=lambda load: load.force), AT_REST)
        for index, each in enumerate(mesh.pair.gears):
            static = mesh.endurance(mode, index, chain.velocity).static
            yield PeakStress(each.name, once.stress(mode, index, chain), static, "ISO 6336")

    def rated(self, peaks: Sequence[StageLoad]) -> StageRating:
        """With ISO's figures beside AGMA's or, if it is the only standard, in their place."""
        rating, names = self.rating, list(self.meshes)
        iso = {name: self.meshes[name].rate(rating.loads[name], partial(self.chain, name)) for name in names}
        roots = [each for name in names for each in self._static(name, "bending", peaks)]
        flanks = [each for name in names if self.drive.has_peak for each in self._static(name, "pitting", peaks)]
        if self.drive.rating_standard == "ISO" and len(names) == len(self.stage.pairs):
            return replace(rating, iso=iso, peaks=tuple(roots), peak_contacts=tuple(flanks))
        return replace(rating, iso=iso, peaks=(*rating.peaks, *roots), peak_contacts=(*rating.peak_contacts, *flanks))

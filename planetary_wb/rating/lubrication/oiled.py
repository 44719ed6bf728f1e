"""The oil's film and the risk of scuffing in each mesh of a stage."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..iso_stage import IsoStage
from .film import Film, thinnest_film
from .oil import Oil
from .scuffing import Scuffing, scuffing


class OiledMesh(NamedTuple):
    """Each in its own worst load case. `velocity` is that of the thinnest film's."""

    scuffing: Scuffing
    film: Film
    velocity: float
    is_hardened: bool


def _driver(iso: IsoStage, name: str, case: int) -> int | None:
    """The index of the gear that drives; None if either may."""
    pair, load = iso.stage.pairs[name], iso.cases[case]
    if iso.drive.reversing or not pair.is_central:
        return None
    own = pair.gears.index(pair.member)
    return own if (load.torques or {})[pair.member] * load.relative_speed(pair.member) > 0 else 1 - own


def oiled_meshes(iso: IsoStage, oil: Oil, temperatures: Sequence[float], is_grease: bool) -> dict[str, OiledMesh]:
    """Of the metal meshes that roll under load. `temperatures` are the oil's in each load case."""
    found = {}
    for name, mesh in iso.meshes.items():
        chains = {case: iso.chain(name, case) for case in range(len(iso.cases))}
        if running := {case: chain for case, chain in chains.items() if chain.force and chain.velocity}:
            pair, stage = mesh.pair, iso.drive.scuffing_stage
            risks = (
                scuffing(pair, chain, oil, temperatures[case], stage, _driver(iso, name, case), is_grease)
                for case, chain in running.items()
            )
            films = (
                (thinnest_film(pair, each, oil, temperatures[case]), each.velocity) for case, each in running.items()
            )
            is_hardened = any(each.material.family.is_cased for each in pair.gears)
            found[name] = OiledMesh(min(risks, key=lambda each: each.safety), *min(films), is_hardened)
    return found

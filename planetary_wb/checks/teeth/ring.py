"""Whether a ring that nothing supports keeps its shape and its teeth."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from math import inf

from ...elements.bearings.life import Margin
from ...elements.bores import tidy
from ...gearing.involute import boundary
from ...parameters.kinds import in_words
from ...rating.ring_rim import rim_bending
from ...rating.stage import YIELD_FACTOR, mesh_load_case
from ...rating.strength import static_strength
from ...stage_result import StageResult
from ..check import Check, Status, against, figure
from ..margins import GIVE_A_LOAD

OUT_OF_ROUND = 0.1  # modules; a rule of thumb, beyond which the mesh loses much of its contact ratio
THICKEST_RIM = 8  # tooth depths, for a cure


def ring_rim(result: StageResult, name: str, is_supported: bool, is_held: bool) -> Check:
    """A ring that is only held may yet be supported, so it only warns."""
    stage, rating, outer_diameter = result.stage, result.rating, result.bodies.outer_diameters[name]
    gear, mesh, ring = stage.gears[name], stage.kind.pairs_of(name)[0].name, in_words(name)
    stated = stage.design.ring_supported
    if is_supported:
        how = f"The sheet says that the {ring} is supported" if stated else "The ring is bolted down"
        return Check("ring_rim", Status.PASS, f"{how} all round, so its rim is not rated for bending")
    if stage.spacing.count == 1:
        finding = "Under a single planet, the rim's bending depends on the ring's bearings"
        return Check("ring_rim", Status.SKIPPED, finding, "support the ring all round, and set ring_supported to yes")
    if mesh not in rating.meshes:
        return Check("ring_rim", Status.SKIPPED, f"The bending of the {ring}'s rim is not rated", GIVE_A_LOAD)
    mode = rating.meshes[mesh].bending[1]
    peak_force = max((mesh_load_case(stage, mesh, peak).force for peak in result.peaks), default=0.0)
    if not (mode.stress or peak_force):
        return Check("ring_rim", Status.PASS, f"The {ring} carries no load")
    factors = {factor.symbol: factor.value for factor in mode.factors}
    force = max(load.force for load in rating.loads[mesh]) * factors["Ko"] * factors["Kγ"]
    modulus, allowable = rating.strengths[name].material.elastic_modulus, mode.allowable or 0.0
    bending_at = partial(
        rim_bending, stage, force=force, tooth_stress=mode.stress / factors["KB"], modulus=modulus, name=name
    )

    yield_point = static_strength(rating.strengths[name].material, None)

    def peak_stress(diameter: float) -> float:
        return rim_bending(stage, diameter, peak_force * factors["Kγ"], 0.0, modulus, name).rim_stress

    def holds(diameter: float) -> bool:
        bending = bending_at(diameter)
        is_round = bending.out_of_round <= OUT_OF_ROUND * gear.rack.module
        is_elastic = peak_stress(diameter) <= YIELD_FACTOR * yield_point
        return is_round and is_elastic and allowable >= mode.minimum_safety * bending.rated_stress

    bending, at_peak = bending_at(outer_diameter), peak_stress(outer_diameter)
    safety = allowable / bending.rated_stress if bending.rated_stress else inf
    peak = f"; the peak torque bends it with {figure(at_peak)} MPa (at most {figure(YIELD_FACTOR * yield_point)} MPa)"
    finding = (
        f"If nothing supports the {ring}, its fillets swing between +{figure(bending.tension)} and "
        f"-{figure(bending.compression)} MPa: safety {against(safety, mode.minimum_safety)} (at least "
        f"{mode.minimum_safety:g}); it goes {bending.out_of_round:.3f} mm out of round (should be under "
        f"{OUT_OF_ROUND * gear.rack.module:.3f} mm){peak if peak_force else ''}. An estimate, on the safe side"
    )
    margins = [Margin(f"safety of the {ring}'s rim", safety, mode.minimum_safety)]
    if at_peak:
        margins.append(Margin(f"peak safety of the {ring}'s rim", YIELD_FACTOR * yield_point / at_peak, 1.0))
    if holds(outer_diameter):
        return Check("ring_rim", Status.PASS, finding, margins=(*margins,))
    breaks = (safety < 1 or at_peak > yield_point) and (stated is not None or not is_held)
    advice = "support the ring all round, in a housing or a hub, and set ring_supported to yes"
    check = Check("ring_rim", Status.FAIL if breaks else Status.WARN, finding, advice, margins=(*margins,))
    thickest = gear.root_diameter + 2 * THICKEST_RIM * gear.tooth_depth
    if thickest <= outer_diameter or not holds(thickest):
        return check
    enough = boundary(holds, thickest, outer_diameter, 12)
    return replace(check, change={f"{name}_outer_diameter": tidy(enough, up=True)})

"""What a simulation has to warn of. None of it changes the verdict, which is the standards'."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..catalogue.materials import Treatment
from ..checks.check import Check, Status, figure
from ..gearing.accuracy import tolerances
from ..parameters.kinds import in_words
from ..parameters.members import Member
from ..rating.mesh import mesh_load
from .gearbox import NEAR, MeshSimulation, Simulation, StageSimulation

MARKED = 1.1  # times the rating's factor, from which a simulated one is pointed out
NOTABLE = 1.05  # a change by the proposed flanks
HIGH_ROOT = 1.5  # times AGMA's nominal stress
CORNER_SHARE = 0.2  # of the force, from which the load on tips' corners is
LARGE_BENDING = 0.05  # modules


def _rated_face_load(stage: StageSimulation, name: str) -> float | None:
    modes = (mode for mesh, mode in stage.frame.result.rating.modes("pitting") if mesh == name)
    return max((f.value for mode in modes for f in mode.factors if f.symbol in ("KH", "KHβ")), default=None)


def _is_crowned(stage: StageSimulation, name: str) -> bool:
    real = stage.frame.stage
    return any(real.gears[gear].crowning for gear in real.pairs[name].gears)


def _of_a_mesh(stage: StageSimulation, name: str, own: MeshSimulation) -> Iterator[Check]:
    mesh, title = stage.frame.stage.meshes[name], stage.frame.stage.pairs[name].title
    if (rated := _rated_face_load(stage, name)) and own.drawn.face_load_factor > MARKED * rated:
        finding = (
            f"The face load factor of the {title} mesh is {own.drawn.face_load_factor:.2f}, and the rating takes "
            f"{rated:.2f}, so its safeties may be too high"
        )
        is_cured = own.proposed.face_load_factor < own.drawn.face_load_factor / NOTABLE
        proposed = "use the proposed flanks, or " if is_cured else ""
        advice = "use a stiffer carrier or a narrower face"
        if _is_crowned(stage, name) and own.aligned.face_load_factor > MARKED * rated:
            advice = "use less crowning" + (", with a finer iso_grade" if stage.frame.stage.design.crowned else "")
        yield Check("face_load", Status.WARN, finding, proposed + advice)
    if own.drawn.off_the_path > CORNER_SHARE:
        finding = (
            f"In the {title} mesh the corners of the tips bear up to {100 * own.drawn.off_the_path:.0f}% of the force; "
            "their contact stress has no bound, and is left out"
        )
        is_cured = own.proposed.off_the_path < own.drawn.off_the_path / MARKED
        yield Check("tip_contact", Status.WARN, finding, "use the proposed flanks" if is_cured else "")
    if (bending := own.line_load / own.stiffness / 1000) > LARGE_BENDING * mesh.rack.module:
        finding = (
            f"The teeth of the {title} mesh bend by {figure(bending)} mm, which is more than the method is meant for"
        )
        yield Check("large_bending", Status.WARN, finding, "use a lower load")


def _roots(stage: StageSimulation, name: str, own: MeshSimulation) -> Iterator[Check]:
    """AGMA's nominal stress is Ft / (b mt J), and a true one on a solid gear is up to 1.4 times that."""
    rating, real = stage.frame.result.rating, stage.frame.stage
    mesh, gears = real.meshes[name], real.pairs[name].gears
    unit = rating.loads[name][own.case - 1].force / (mesh.face_width * mesh.rack.transverse_module)
    is_supported = stage.frame.analysis.hardware.is_ring_supported
    forms = rating.geometry[name].bending if name in rating.geometry else ()
    for gear, stress, form in zip(gears, own.aligned.root_stress, forms, strict=False):
        if (ratio := stress * form.value / unit) > HIGH_ROOT:
            finding = (
                f"Even with aligned teeth, the root stress of the {in_words(gear)} is {ratio:.1f} times the nominal "
                "one of AGMA, so its bending safety may be too high"
            )
            advice = "use a thicker rim"
            if real.gears[gear].internal and not is_supported(Member(stage.frame.number, gear)):
                advice += ", or support the ring all round"
            elif _is_crowned(stage, name) and ratio / own.aligned.face_load_factor <= HIGH_ROOT:
                advice = "use less crowning"
            yield Check("root_stress", Status.WARN, finding, advice)


def _sharing(stage: StageSimulation) -> Iterator[Check]:
    factor, rated = max(stage.shares) * len(stage.shares), mesh_load(stage.frame.stage.design).value
    finding = (
        f"With a pin {stage.pin_error:.3f} mm off its place, one planet bears {factor:.2f} times the mean load, "
        f"and the rating takes {rated:.2f}"
    )
    if factor > MARKED * rated:
        advice = "use a smaller pin_position_tolerance" + ("" if stage.floating else ", or a floating_member")
        yield Check("planet_shares", Status.WARN, finding, advice)
    elif stage.pin_error and len(stage.shares) > 1:
        let_pass = f"; as a worst case, it may be {100 * (MARKED - 1):.0f}% over that" if factor > rated else ""
        yield Check("planet_shares", Status.PASS, finding + let_pass)


def _vibration(stage: StageSimulation) -> Check:
    if not any(stage.mesh_frequencies(case) for case in range(1, len(stage.frame.result.loads) + 1)):
        return Check("resonance", Status.SKIPPED, "The teeth do not roll", "give input_speed")
    for near in sorted(stage.resonances(), key=lambda each: each.harmonic)[:1]:
        finding = (
            f"In load case {near.case}, harmonic {near.harmonic} of the mesh, at {near.frequency:.0f} Hz, lies near "
            f"a natural frequency of {near.mode.frequency:.0f} Hz; an estimate"
        )
        return Check("resonance", Status.WARN, finding, "use another speed, or teeth with less transmission error")
    finding = f"None of the first three harmonics of the mesh lies within {100 * NEAR:.0f}% of a natural frequency"
    return Check("resonance", Status.PASS, f"{finding}; an estimate")


def _under_the_tolerance(stage: StageSimulation) -> str:
    """Said if the drawings let the flanks' form stray by more than the largest of the proposed changes."""
    real = stage.frame.stage
    pairs = [(gear, stage.proposal[name]) for name, gear in real.gears.items()]
    change = 1000 * max(max(abs(a.tip_relief - b.tip_relief), abs(a.crowning - b.crowning)) for a, b in pairs)
    form = min(
        tolerances(
            gear.rack.module, gear.reference_diameter, real.width(name), real.design.iso_class(name)
        ).profile_form
        for name, gear in real.gears.items()
    )
    return f"; they will count only with a finer iso_grade, as this one allows {form:g} µm" if 0 < change < form else ""


def _flanks(stage: StageSimulation) -> Check:
    if not stage.cure:
        return Check("proposal", Status.PASS, "No other tip relief or crowning is proposed")
    drawn, proposed = ([getattr(each, name) for each in stage.meshes.values()] for name in ("drawn", "proposed"))
    errors = [1000 * max(each.transmission_error for each in outcomes) for outcomes in (drawn, proposed)]
    edges = [max(each.face_load_factor for each in outcomes) for outcomes in (drawn, proposed)]
    finding = (
        f"At this load, the proposed flanks take the transmission error from {errors[0]:.2f} to {errors[1]:.2f} µm, "
        f"and the face load factor from {edges[0]:.2f} to {edges[1]:.2f}"
    )
    for gear in stage.frame.stage.gears:
        before, after = (stage.root_stress(gear, name) for name in ("drawn", "proposed"))
        if after > NOTABLE * before:
            finding += f"; they raise the root stress of the {in_words(gear)} by {100 * (after / before - 1):.0f}%"
    if stage.frame.stage.design.crowned:
        finding += "; they keep the crowning that the rating counts on"
    return Check(
        "proposal", Status.WARN, f"{finding}{_under_the_tolerance(stage)}. Depths are in mm", change=stage.cure
    )


def _of_a_stage(stage: StageSimulation) -> Iterator[Check]:
    for name, pair in stage.frame.stage.pairs.items():
        if name not in stage.meshes:
            yield Check("simulation", Status.SKIPPED, f"The {pair.title} mesh carries no load")
    if stage.meshes:
        yield _flanks(stage)
        for name, own in stage.meshes.items():
            yield from (*_roots(stage, name, own), *_of_a_mesh(stage, name, own))
        yield from (*_sharing(stage), _vibration(stage))
    if any(each.material.treatment is Treatment.PLASTIC for each in stage.frame.result.rating.strengths.values()):
        yield Check(
            "simulation", Status.WARN, "Plastics are taken as elastic and cool, but they creep, and soften when warm"
        )


def findings(simulation: Simulation) -> list[Check]:
    return [replace(check, stage=stage.frame.number) for stage in simulation.stages for check in _of_a_stage(stage)]

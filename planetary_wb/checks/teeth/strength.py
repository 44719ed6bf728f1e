"""Whether the teeth of a stage carry their load."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import inf, pi, sin

from ...elements.bearings.life import Margin
from ...elements.bores import tidy
from ...elements.planets.bodies import Bodies
from ...gearing.stage import Stage
from ...parameters.kinds import in_words
from ...parameters.spec import Value
from ...parameters.stages import ROW_WIDTHS
from ...parameters.table import Drive
from ...rating.mesh import Mode
from ...rating.stage import PeakStress, StageRating
from ...stage_result import StageResult
from ...train.operation import StageLoad
from ..check import Check, Status, against, figure

MARKED_TILT = 0.2  # on KH; beyond it, a wider face gains little
HOTTEST_FOR_ISO = 120.0  # °C, above which AGMA 2101 reduces the strength of steel


def _why_unrated(stage: Stage, rating: StageRating, cases: Sequence[StageLoad]) -> Check | None:
    """Teeth that run under a load which cannot be rated must not pass in silence."""
    if not all(case.is_complete for case in cases):
        return Check("", Status.SKIPPED, "There is no load", "give input_speed and input_torque or input_power")
    if not stage.meshes:
        return Check("", Status.SKIPPED, "The gears do not mesh", "cure the mesh check first")
    if missing := [name for name in stage.meshes if name not in rating.meshes]:
        status = Status.SKIPPED if any(stage.meshes[name].total_contact_ratio < 1 for name in missing) else Status.WARN
        names = " and ".join(stage.pairs[name].title for name in missing)
        advice = "use teeth with a transverse contact ratio above 1, whole tips and no undercut"
        return Check("", status, f"Not rated: the {names} teeth lie outside what AGMA 908 can rate", advice)
    return None


def _wider(stage: Stage, row: int, margin: float) -> dict[str, Value | None] | None:
    """A row that should do, with some allowance for the worse load distribution; None if it grows too wide."""
    widths = {gear: stage.width(gear) for gear in stage.kind.short_gears(row)}
    width = tidy(min(widths.values()) * margin**-1.15 * 1.02, up=True) if margin > 0.05 else inf
    in_row = (stage.gears[name] for name, place in stage.kind.places.items() if row in place.rows)
    if width > 1.5 * min(gear.reference_diameter for gear in in_row):
        return None
    if len(set(widths.values())) == 1:
        return {ROW_WIDTHS[row]: width}
    return {f"{gear}_face_width": width for gear, own in widths.items() if own < width}


def _wider_rows(stage: Stage, rating: StageRating) -> dict[str, Value | None]:
    cures = [_wider(stage, row, margin) for row, margin in rating.row_margins(stage).items() if margin < 1]
    return {} if None in cures else {name: width for cure in cures for name, width in (cure or {}).items()}


def _remarks(rating: StageRating, least: Mode, drive: Drive) -> Iterator[str]:
    """What the least safety rests on, beyond the standard."""
    modes = [mode for _, mode in rating.modes(least.mode) if mode.stress]
    if rating.other_modes:
        yield f"by {least.standard}"
    if least.mode == "bending" and least.gear.endswith("ring") and least.standard.startswith("AGMA"):
        yield "the ring's J is an extension of AGMA 908"
    if any(load.counts_reversals for loads in rating.loads.values() for load in loads):
        yield f"the cycles are the torque's reversals, {drive.reversal_rate:g} a minute (see reversal_rate)"
    if estimated := dict.fromkeys(in_words(mode.gear) for mode in modes if mode.is_estimate and mode.safety):
        yield f"an estimate for the {' and '.join(estimated)}, whose material lies outside AGMA"
    if unrated := dict.fromkeys(in_words(mode.gear) for mode in modes if mode.safety is None):
        yield f"the {' and '.join(unrated)} is not rated, having no published allowable"


def _reserve(mode: Mode) -> float:
    return inf if mode.safety is None else mode.safety / mode.minimum_safety


def _least_of_each_gear(safeties: Iterable[tuple[str, float, float]]) -> tuple[Margin, ...]:
    """One margin for each gear, from (gear, safety, minimum safety): that of its worst mesh and standard."""
    by_gear: dict[str, list[Margin]] = {}
    for gear, safety, minimum in safeties:
        by_gear.setdefault(gear, []).append(Margin(f"safety of the {in_words(gear)}", safety, minimum))
    return tuple(min(margins, key=lambda margin: margin.reserve) for margins in by_gear.values())


def _stronger_teeth(stage: Stage) -> str:
    """The usual advice, which names more planets only if there is room for one more."""
    chord = 2 * stage.centre_distance * sin(pi / (stage.spacing.count + 1))
    has_room = all(chord > planet.tip_diameter for planet in stage.planets.values())
    return f"use a larger module{', more planets' if has_room else ''} or a stronger material"


def _under_tilted_pins(id: str, finding: str, stage: Stage, bodies: Bodies) -> Check:
    """Its cure braces the carrier, which takes two plates and posts as thick as the pins."""
    advice = "use a larger module or a stronger material"
    if len(bodies.plates) < 2:
        finding += "; on a single plate the pins tilt, and load one end of the teeth"
        return Check(id, Status.FAIL, finding, advice, {"carrier_plates": 2})
    finding += "; without posts as thick as the pins, these tilt and load one end of the teeth"
    change: dict[str, Value | None] = {}
    if bodies.post_radius and stage.design.planet_bearing in ("none", "plain", "bush") and not stage.design.planet_bore:
        change["pin_diameter"] = 2 * bodies.post_radius
    return Check(
        id, Status.FAIL, finding, f"give the posts room with fewer planets or more sun_teeth, or {advice}", change
    )


def _safety(stage: Stage, rating: StageRating, bodies: Bodies, kind: str, drive: Drive) -> Check:
    modes = [(mesh, mode) for mesh, mode in rating.modes(kind) if mode.stress]
    if not rating.is_loaded:
        return Check(kind, Status.PASS, "This stage carries no load")
    if all(mode.safety is None for _, mode in modes):
        finding = "No allowable contact stress is published for these materials"
        return Check(kind, Status.SKIPPED, finding, "give sun_contact_strength and the like from the maker's data")
    mesh, least = min(modes, key=lambda item: _reserve(item[1]))
    case = f", case {least.worst_case}" if len(least.case_stresses) > 1 else ""
    finding = (
        f"Least safety {against(least.safety or 0, least.minimum_safety)} (at least {least.minimum_safety:g}): "
        f"{in_words(least.gear)} in the {stage.pairs[mesh].title} mesh{case}, "
        f"{figure(least.stress)} MPa against {figure(least.allowable or 0)} MPa"
    )
    finding = "; ".join([finding, *_remarks(rating, least, drive)])
    if _reserve(least) < 1 - 1e-9:
        if rating.tilt_term > MARKED_TILT and stage.design.load_distribution_factor is None:
            return _under_tilted_pins(kind, finding, stage, bodies)
        if least.standard.startswith("ISO"):
            return Check(
                kind, Status.FAIL, finding, f"use a finer iso_grade or crowned teeth, or {_stronger_teeth(stage)}"
            )
        return Check(
            kind, Status.FAIL, finding, _stronger_teeth(stage), {} if rating.other_modes else _wider_rows(stage, rating)
        )
    if any(mode.is_estimate or mode.safety is None for _, mode in modes):
        return Check(kind, Status.WARN, finding, "test it under load, or use gears of steel")
    return Check(kind, Status.PASS, finding)


def _static(id: str, peaks: Sequence[PeakStress], place: str, strength: str, advice: str) -> Iterator[Check]:
    """`strength` is the parameter that would give a missing allowable."""
    known = [(peak.allowable / peak.stress, peak) for peak in peaks if peak.allowable and peak.stress]
    unknown = sorted({peak.gear for peak in peaks if not peak.allowable})
    if known:
        safety, peak = min(known, key=lambda item: item[0])
        stress = f"{figure(peak.stress)} MPa (at most {figure(peak.allowable or 0)} MPa)"
        finding = f"At the highest torque the {in_words(peak.gear)}'s {place} has {stress}"
        finding += f"; by {peak.standard}" if peak.standard else ""
        check = Check(id, Status.FAIL, finding, advice) if safety < 1 else Check(id, Status.PASS, finding)
        yield replace(check, margins=_least_of_each_gear((each.gear, own, 1.0) for own, each in known))
    if unknown:
        finding = f"No static limit is known for the {place} of the {' and '.join(map(in_words, unknown))}"
        yield Check(id, Status.SKIPPED, finding, f"give {unknown[0]}_{strength}")


def _one_of(checks: Iterable[Check]) -> list[Check]:
    """A failure if there is one; else what is not rated; else the pass."""
    order = (Status.FAIL, Status.SKIPPED, Status.PASS)
    ranked = sorted(checks, key=lambda check: order.index(check.status))
    margins = tuple(margin for check in ranked for margin in check.margins)
    return [replace(check, margins=margins) for check in ranked[:1]]


def _beyond_iso(stage: Stage, rating: StageRating) -> Iterator[Check]:
    rated = {name for name, _ in rating.other_modes}
    if names := " and ".join(stage.pairs[name].title for name in rating.meshes if name not in rated):
        finding = f"Neither ISO 6336 nor VDI 2736 covers the {names} teeth, so only their other rating counts"
        yield Check("iso", Status.SKIPPED, finding, "use gears of steel, iron, POM or nylon")


def strength_checks(result: StageResult, drive: Drive, temperature: float | None) -> list[Check]:
    """Yield is always worked out; without a peak torque it is listed only if it fails."""
    stage, rating = result.stage, result.rating
    unrated, checks = _why_unrated(stage, rating, result.loads), []
    for kind in ("bending", "pitting"):
        rated = _safety(stage, rating, result.bodies, kind, drive)  # One mesh may fail while the other cannot be rated.
        safeties = ((m.gear, m.safety, m.minimum_safety) for _, m in rating.modes(kind) if m.safety is not None)
        rated = replace(rated, margins=_least_of_each_gear(safeties))
        checks.append(replace(unrated, id=kind) if unrated and rated.status is not Status.FAIL else rated)
    roots = _static(
        "yield", rating.peaks, "root", "yield_strength", "use a wider face, a larger module or a harder core"
    )
    checks += [check for check in _one_of(roots) if drive.has_peak or check.status is Status.FAIL]
    advice = "use a harder surface, a wider face or a larger module"
    checks += _one_of(_static("peak_contact", rating.peak_contacts, "flank", "contact_strength", advice))
    if drive.wants_iso and rating.is_loaded:
        checks += _beyond_iso(stage, rating)
    caveats = rating.caveats()
    if rating.iso and (temperature or 0.0) > HOTTEST_FOR_ISO:
        caveats.append(f"the strengths of ISO 6336 are not reduced for heat, and hold up to {HOTTEST_FOR_ISO:g} °C")
    if caveats and rating.is_loaded:
        finding = f"Outside a formula's range: {'; '.join(caveats)}"
        checks.append(Check("rating_range", Status.WARN, finding, "stay within that range, or test it under load"))
    return checks

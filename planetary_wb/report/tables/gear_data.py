"""The gear data table of a drawing (ISO 1340): what a shop needs to cut and inspect one gear."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import degrees

from ...analysis import Analysis
from ...catalogue.materials import Material, Treatment
from ...elements.planets.neck import CUTTER_RUN_OUT, neck_radius
from ...gearing import inspection
from ...gearing.accuracy import Tolerances, tolerances
from ...gearing.phases import step_angle, timing_angles
from ...gearing.stage import Stage
from ...gearing.tooth import tooth_of
from ...parameters.kinds import in_words
from ...parameters.table import accuracy_class
from ...parts.frame import Frame
from ...parts.gears import mark_depth, timing_mark
from ...rating.iso.materials import quality_of
from ...rating.strength import case_depth
from ...stage_result import StageResult
from ...thermal.heat import warmest
from .stage import HANDS, UNMEASURABLE

Line = tuple[str, str]

LIMITS_NOTE = "The first limit is the solid's size and gives the least backlash; the second gives the greatest."
TOLERANCE_NAMES = {
    "single_pitch": "Single pitch fp",
    "total_pitch": "Total pitch Fp",
    "profile": "Profile Fα",
    "profile_form": "Profile form ffα",
    "profile_slope": "Profile slope fHα",
    "helix": "Helix Fβ",
    "helix_form": "Helix form ffβ",
    "helix_slope": "Helix slope fHβ",
    "runout": "Runout Fr",
}


def warm_temperature(analysis: Analysis) -> float | None:
    return warmest(analysis.design, analysis.heat)


def flank_tolerances(analysis: Analysis, stage: Stage, name: str) -> tuple[int, int, Tolerances]:
    """The finest class that a rating counts on, the edition of ISO 1328-1 that it refers to, and their values."""
    drive, design, gear = analysis.design.drive, stage.design, stage.gears[name]
    grade, edition = design.iso_class(name), 1995 if drive.iso_edition == "2006" else 2013
    if drive.rating_standard != "ISO":
        grade = min(grade, accuracy_class(design.accuracy_grade))
    return (
        grade,
        edition,
        tolerances(gear.rack.module, gear.reference_diameter, stage.helix_width(name), grade, edition),
    )


def rated_quality(result: StageResult, name: str) -> str:
    """That of a gear's material by ISO 6336-5; empty unless ISO 6336 rates the gear."""
    is_rated = any(pair.name in result.rating.iso for pair in result.stage.kind.pairs_of(name))
    return quality_of(result.stage.design, result.rating.strengths[name].name) if is_rated else ""


def _tolerance_lines(analysis: Analysis, stage: Stage, name: str) -> Iterator[Line]:
    grade, edition, own = flank_tolerances(analysis, stage, name)
    if not analysis.design.drive.is_printed:
        yield f"Class, ISO 1328-1:{edition}", str(grade)
        yield "Pitch fp / Fp, µm", f"{own.single_pitch:g} / {own.total_pitch:g}"
        yield "Profile / form / slope, µm", f"{own.profile:g} / {own.profile_form:g} / {own.profile_slope:g}"
        yield "Helix / form / slope, µm", f"{own.helix:g} / {own.helix_form:g} / {own.helix_slope:g}"
    fit = f", DIN 3967 {stage.design.thickness_fit}" if stage.design.thickness_fit else ""
    yield f"Allowances{fit}", " / ".join(f"{-each + 0.0:.3f}" for each in stage.design.thinnings(name))


def _modification_lines(stage: Stage, name: str) -> Iterator[Line]:
    """Depths are along the transverse line of action, and on both flanks."""
    gear = stage.gears[name]
    if gear.tip_relief:
        yield "Straight tip relief", f"{gear.tip_relief:.4f} from Ø{gear.diameter_at(gear.relief_start):.3f}"
    if gear.crowning:
        yield "Crowning; gauge at mid-face", f"{gear.crowning:.4f} at each end"
    elif stage.design.crowned and not any(each.crowning for each in stage.gears.values()):
        yield "Flank lead", "crowned (rated so, not drawn)"


def _thickness_lines(stage: Stage, name: str) -> Iterator[Line]:
    gear = stage.gears[name]
    limits = gear, replace(gear, thinning=stage.design.thinnings(name)[1])
    teeth = inspection.span_teeth(gear)
    spans = " / ".join(f"{inspection.span(each, teeth):.3f}" for each in limits)
    measurable = inspection.span_is_measurable(gear, stage.helix_width(name))
    yield f"Span over {teeth} {'gaps' if gear.internal else 'teeth'}", spans if measurable else UNMEASURABLE
    title = f"{'Between' if gear.internal else 'Over'} {'balls' if gear.rack.helix_angle else 'pins'}"
    if pin := inspection.pin_diameter(*limits):
        yield f"{title} Ø{pin:g}", " / ".join(f"{inspection.over_pins(each, pin):.3f}" for each in limits)
    else:
        yield title, UNMEASURABLE
    low, high = sorted((tooth_of(gear).form_diameter, gear.tip_diameter))
    if low < gear.reference_diameter < high:
        yield "Chordal thickness", " / ".join(f"{inspection.chordal_size(each)[0]:.3f}" for each in limits)
        yield "Chordal height", f"{inspection.chordal_size(gear)[1]:.3f}"


def _surface_hardness(material: Material) -> str:
    """What the allowable stresses assume. A nitrided case is too thin for the Rockwell C test."""
    if material.treatment is Treatment.NITRIDED:
        return "83.5 HR15N min."
    return f"{material.surface_hardness:g} HRC min." if material.surface_hardness else ""


def timing_notes(analysis: Analysis, number: int, name: str) -> list[str]:
    """For either gear of a stepped planet."""
    result = analysis.results[number - 1]
    stage, planet = result.stage, result.stage.kind.part_of(name)
    if planet not in stage.kind.stepped_planets:
        return []
    neck, lower = 2 * neck_radius(stage, planet, result.bodies.bores[planet]), stage.gears["second_planet"]
    mark = timing_mark(Frame(analysis, result), planet)
    dimple = f"a dimple Ø{2 * mark.radius:.2g} x {mark_depth(stage, planet):.2g} deep" if mark else "to be scribed"
    tolerance = degrees(stage.design.backlash / 2 / lower.reference_diameter)
    notes = [
        f"Neck Ø{neck:.4g}. The timing mark, {dimple} in the upper face, lies in line with a tooth there. "
        f"At the lower face, a tooth of the lower gear stands {step_angle(stage, 'second_planet'):.3f}° "
        "counter-clockwise from it, seen from above."
    ]
    if tolerance:
        notes[0] += f" Keep that alike on all planets within {tolerance:.3f}°, a quarter of the backlash."
    if (stage.design.row_gap or 0) < CUTTER_RUN_OUT:
        notes.append("No cutter can run out between the gears: make them apart and join them, or print the part.")
    if stage.concentric and stage.spacing.meshes and stage.spacing.needs_timing:
        angles = ", ".join(f"{angle:.2f}°" for angle in timing_angles(stage, planet))
        notes.append(
            f"In assembly the marks stand at {angles} counter-clockwise from straight outward, planet by planet."
        )
    return notes


def gear_data(analysis: Analysis, number: int, name: str) -> list[Line]:
    """Lengths in mm."""
    result = analysis.results[number - 1]
    stage, strength = result.stage, result.rating.strengths[name]
    gear, design, hand = stage.gears[name], stage.design, HANDS[stage.hand(name)]
    mates = [pair.mate_of(name) for pair in stage.kind.pairs_of(name)]
    siblings = [each for each in stage.kind.gears_on(stage.kind.part_of(name)) if each != name]
    distances = dict.fromkeys(f"{stage.distances[pair.name]:.3f}" for pair in stage.kind.pairs_of(name))
    has_core = strength.material.yield_point and strength.material.within_agma
    depth = case_depth(strength.material, gear)
    surface, quality = _surface_hardness(strength.material), rated_quality(result, name)
    lines = [
        ("Teeth", f"{gear.teeth:g}, internal" if gear.internal else f"{gear.teeth:g}"),
        ("Normal module", f"{gear.rack.module:.6g}"),
        ("Normal pressure angle", f"{design.pressure_angle:g}°"),
        ("Helix angle", f"{abs(design.row(name).helix_angle):g}°"),
        ("Hand", f"herringbone, lower half {hand}" if design.herringbone else hand),
        ("Profile shift (ISO 21771 sign)", f"{gear.shift:.4f}"),
        (
            "Basic rack ha / hf / root radius",
            f"{design.addendum:g} / {gear.rack.dedendum:.4g} / {gear.root_radius:.3g}",
        ),
        ("Shaper cutter teeth", f"{gear.cutter_teeth:g}" if gear.internal else ""),
        ("Reference diameter", f"{gear.reference_diameter:.3f}"),
        ("Base diameter", f"{gear.base_diameter:.3f}"),
        ("Tip diameter", f"{gear.tip_diameter:.3f} {'min.' if gear.internal else 'max.'}"),
        ("Root form diameter", f"{tooth_of(gear).form_diameter:.3f}"),
        ("Root diameter", f"{gear.root_diameter:.3f}"),
        ("Face width", f"{stage.width(name):g}"),
        ("Accuracy grade (AGMA)", "" if analysis.design.drive.rating_standard == "ISO" else design.accuracy_grade),
        *_modification_lines(stage, name),
        ("Contact pattern", "lap, or adjust at assembly" if design.lapped else ""),
        ("Root fillet Rz, µm", f"{design.root_roughness:g} max." if quality else ""),
        *_tolerance_lines(analysis, stage, name),
        ("Backlash of the mesh", "" if design.thickness_fit else f"{design.backlash:.4g}"),
        *_thickness_lines(stage, name),
        ("One part with", ", ".join(f"{in_words(each)} {stage.gears[each].teeth:g}" for each in siblings)),
        ("Mate", ", ".join(f"{in_words(mate)} {stage.gears[mate].teeth:g}" for mate in mates)),
        ("Centre distance", ", ".join(distances) if stage.concentric else "the gears do not mesh"),
        ("Material", strength.name),
        ("Quality, ISO 6336-5", quality),
        ("Heat treatment", strength.material.treatment.value),
        (
            "Core hardness",
            f"{strength.material.hardness:g} HB" if has_core else "",
        ),
        ("Surface hardness", surface),
        ("Case depth", f"{depth[0]:g} to {depth[1]:g}" if depth else "to be specified" if surface else ""),
    ]
    return [line for line in lines if line[1]]

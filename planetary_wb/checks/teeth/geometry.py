"""Whether the gears of a stage fit together and turn."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import ceil

from ...elements.bores import FULL_RIM, THINNEST_RIM, widest_bore
from ...elements.planets.bodies import RING_RIM
from ...gearing import interference as clash
from ...gearing.involute import round_down
from ...gearing.mesh import GOOD_CONTACT_RATIO, SMALL_CLEARANCE, Mesh
from ...gearing.stage import Stage
from ...gearing.tooth import THIN_TIP, tooth_of
from ...parameters.kinds import in_words
from ...parameters.spec import Value
from ..check import Check, Harm, Status, against, worst
from .meshing import given_cells, mesh
from .spacing import assembly, neighbour


def _unmeshed(id: str) -> Check:
    return Check(id, Status.SKIPPED, "The gears do not mesh", "cure the mesh check first")


def undercut(stage: Stage) -> Check:
    def one(name: str) -> Check:
        gear = stage.gears[name]
        shift, limit = gear.shift, gear.undercut_limit
        shown = (
            (against(shift, limit, 3), against(limit, shift, 3))
            if gear.is_undercut
            else (f"{shift:.3f}", f"{limit:.3f}")
        )
        finding = f"{in_words(name)} shift {shown[0]} (undercut below {shown[1]})"
        if not gear.is_undercut:
            return Check("undercut", Status.PASS, finding)
        enough = ceil(1000 * gear.undercut_limit) / 1000
        change = {f"{name}_shift": enough} if given_cells(stage, f"{name}_shift") else {}
        return Check(
            "undercut",
            Status.WARN,
            f"the {in_words(name)} is undercut: {finding}",
            "use more teeth or a larger pressure_angle",
            change,
        )

    return worst(map(one, stage.kind.with_role("sun", "planet")))


def tip_thickness(stage: Stage) -> Check:
    def one(name: str) -> Check:
        gear = stage.gears[name]
        least = THIN_TIP * gear.rack.module
        finding = f"{in_words(name)} tip {gear.tip_thickness:.3f} mm"
        shortened = (gear.full_tip_diameter - gear.tip_diameter) / 2
        if not gear.internal and not given_cells(stage, f"{name}_tip_diameter") and shortened > 0.1 * gear.rack.module:
            finding += f", cut back by {shortened:.3f} mm"
        if gear.tip_thickness >= least:
            return Check("tip_thickness", Status.PASS, finding)
        shorter = gear.sign * round_down(gear.sign * gear.tip_diameter_for(least), 3)
        cure = "use a smaller shift or addendum", {f"{name}_tip_diameter": shorter}
        if tooth_of(gear).tip_diameter == gear.tip_diameter:
            return Check("tip_thickness", Status.WARN, finding, *cure)
        return Check("tip_thickness", Status.FAIL, f"{finding}: the teeth come to a point", *cure, Harm.MISDRAWN)

    check = worst(map(one, stage.gears))
    limits = " or ".join(dict.fromkeys(f"{THIN_TIP * gear.rack.module:.3f}" for gear in stage.gears.values()))
    return replace(check, finding=f"{check.finding} (should be at least {limits} mm)")


def contact_ratio(stage: Stage) -> Check:
    """Helical teeth pass the load on along the face too, so it is their total ratio that must reach 1."""

    def one(name: str, pair: Mesh) -> Check:
        ratio = pair.contact_ratio
        finding = f"{stage.pairs[name].title} {against(ratio, 1 if ratio < 1.1 else GOOD_CONTACT_RATIO)}"
        if ratio >= GOOD_CONTACT_RATIO:
            return Check("contact_ratio", Status.PASS, finding)
        if pair.overlap_ratio:
            finding += f", or {against(pair.total_contact_ratio, 1)} in total with the overlap"
        advice = "use more teeth, a smaller pressure or helix angle, or shifts nearer 0 that avoid undercut"
        return Check("contact_ratio", Status.FAIL if pair.total_contact_ratio < 1 else Status.WARN, finding, advice)

    if not stage.meshes:
        return _unmeshed("contact_ratio")
    check = worst(one(*item) for item in stage.meshes.items())
    limits = f"should be {GOOD_CONTACT_RATIO}; with any overlap it must reach 1"
    return replace(check, finding=f"Transverse contact ratio {check.finding} ({limits})")


def _root_findings(stage: Stage, name: str, index: int) -> Iterator[Check]:
    pair, names = stage.meshes[name], stage.pairs[name].gears
    own, mate, tip = in_words(names[index]), in_words(names[1 - index]), f"{names[1 - index]}_tip_diameter"
    cure = "use a smaller root_radius or addendum, or more shift", given_cells(stage, tip)
    clearance, least = pair.bottom_clearance(index), SMALL_CLEARANCE * pair.rack.module
    if clash.strikes_fillet(pair, index):
        other, limit = pair.gears[1 - index], clash.tip_at_form_circle(pair, 1 - index)
        kind = "involute" if clash.involute_margin(pair, index) < 0 else "fillet"
        bound = f"at {'least' if other.internal else 'most'} {limit:.3f} mm"
        finding = (
            f"{kind} interference: the {mate}'s tip, {other.tip_diameter:.3f} mm, digs into the {own}'s root ({bound})"
        )
        change = cure[1] or {tip: other.sign * round_down(other.sign * limit, 3)}
        yield Check("interference", Status.FAIL, finding, cure[0], change, Harm.COLLIDES)
    if clearance < least - 1e-9:
        finding = f"the {mate}'s tip clears the {own}'s root by {clearance:.3f} mm (should be {least:.3f} mm)"
        status, harm = (Status.FAIL, Harm.COLLIDES) if clearance < -1e-9 else (Status.WARN, Harm.NONE)
        yield Check("interference", status, finding, "use a larger dedendum", cure[1], harm)


def _ring_findings(stage: Stage, name: str) -> Iterator[Check]:
    ring, pair = stage.gears[name], stage.meshes[stage.kind.pairs_of(name)[0].name]
    advice = "use a ring with more teeth than the planet has, or shorter tips"
    if ring.tip_diameter < ring.base_diameter and not clash.strikes_fillet(pair, 0):
        finding = f"the {in_words(name)}'s tip lies inside its base circle, {ring.base_diameter:.3f} mm"
        yield Check(
            "interference", Status.FAIL, finding, advice, given_cells(stage, f"{name}_tip_diameter"), Harm.COLLIDES
        )
    if (margin := clash.trochoid_margin(pair)) < 0:
        finding = f"trochoid interference: planet and ring tips overlap by {-margin:.3f} mm as they part (limit 0)"
        yield Check("interference", Status.FAIL, finding, advice, harm=Harm.COLLIDES)
    if (margin := clash.trimming_margin(pair)) < 0:
        finding = f"trimming interference of {-margin:.3f} mm (limit 0): the planets go in axially only"
        yield Check("interference", Status.WARN, finding, advice)


def interference(stage: Stage) -> Check:
    if not stage.meshes:
        return _unmeshed("interference")
    rings, finding = stage.kind.with_role("ring"), "No involute, fillet, trochoid or trimming interference"
    for name, ring in ((name, stage.gears[name]) for name in rings):
        if stage.design.gears[name].tip_diameter is None and ring.tip_diameter > ring.full_tip_diameter + 5e-4:
            trim = f"from {ring.full_tip_diameter:.3f} to {ring.tip_diameter:.3f} mm"
            finding += f"; the {in_words(name)}'s tips are trimmed {trim} to clear the planets"
    internal = (check for name in rings for check in _ring_findings(stage, name))
    roots = (check for name in stage.meshes for index in (0, 1) for check in _root_findings(stage, name, index))
    return worst([Check("interference", Status.PASS, finding), *roots, *internal])


def rim(stage: Stage, rims: Mapping[str, float | None]) -> Check:
    def one(name: str) -> Check:
        gear, ratio = stage.gears[name], rims[name]
        if ratio is None or ratio >= FULL_RIM - 1e-9:
            return Check("rim", Status.PASS, f"{in_words(name)} {'solid' if ratio is None else f'{ratio:.2f}'}")
        change: dict[str, Value | None] = {
            f"{name}_outer_diameter": ceil(gear.root_diameter + 2 * RING_RIM * gear.tooth_depth)
        }
        if not gear.internal:
            part = stage.kind.part_of(name)
            given = stage.design.bore(part) and stage.design.planet_bearing == "none"
            plain = given and (part in stage.planets or stage.design.sun_bore_shape in (None, "round"))
            size = round_down(widest_bore(gear) - 2 * stage.design.print_clearance, 1)
            change = {f"{part}_bore": size} if plain and size > 0 else {}
        status = Status.WARN if ratio >= THINNEST_RIM else Status.FAIL
        harm = Harm.NONE if ratio > 0.01 else Harm.MISDRAWN
        return Check(
            "rim",
            status,
            f"{in_words(name)} {against(ratio, FULL_RIM)}",
            "use a smaller bore or more teeth",
            change,
            harm,
        )

    check = worst(map(one, stage.gears))
    limits = f"must be at least {THINNEST_RIM}, and {FULL_RIM} for full strength"
    return replace(check, finding=f"Rim thickness in tooth depths: {check.finding} ({limits})")


def herringbone(stage: Stage) -> Iterator[Check]:
    if stage.design.herringbone:
        finding = "Herringbone planets cannot slide into a one-piece ring, nor the sun in between them"
        yield Check("herringbone", Status.WARN, finding, "split the ring at mid-face, or print the set in place")


def geometry_checks(stage: Stage, rims: Mapping[str, float | None]) -> list[Check]:
    conditions = mesh, assembly, neighbour, undercut, tip_thickness, contact_ratio, interference
    return [*(condition(stage) for condition in conditions), rim(stage, rims), *herringbone(stage)]

"""Whether the planets' pins, bearings and raceways carry their load."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.materials import MATERIALS, Treatment
from ...elements.planets.bearing_choice import ends_the_table, width_for_a_listed_bearing
from ...elements.planets.bearings import FULL_HARDNESS, PlanetSupport, raceway_hardness
from ...elements.planets.bodies import Bodies
from ...gearing.stage import Stage
from ...parameters.kinds import in_words
from ...parameters.spec import Value
from ...parameters.table import StageDesign
from ...rating.strength import strength_of
from ..check import Check, Status, worst
from ..margins import margins_check

SEIZURE = 10  # times a bush's limits, beyond which no plain bore will do without a feed of oil


def pin(bodies: Bodies, is_sized: bool, planet: str = "planet") -> Check:
    """Deflection is held to a rule of thumb, and a pin that nobody asked to have sized is a placeholder."""
    support = bodies.supports[planet]
    if not bodies.pin:
        return Check("pin", Status.WARN, "The carrier has no pins", "give the planets a bore, and room for it")
    yields = bool(support.pin_margins) and not support.pin_margins[0].holds
    subject = f"Pin of {support.bearing.pin:g} mm"
    if not is_sized:
        subject += ", not sized to its load (planet_bearing is none)"
    advice = f"use a larger {planet}_bore or a stronger pin_material"
    if len(bodies.plates) == 1:
        advice += ", or carrier_plates 2"
    elif not bodies.is_braced:
        advice += ", or fewer planets, so that stout posts fit between them"
    return margins_check(
        "pin", subject, support.pin_margins, advice, Status.FAIL if is_sized and yields else Status.WARN
    )


def _sized_bearing(stage: Stage, support: PlanetSupport, planet: str) -> Check:
    bearing = support.bearing
    subject = f"{bearing.rows} x {bearing.designation}" if bearing.rows > 1 else bearing.designation
    failing = {margin.what for margin in support.bearing_margins if not margin.holds}
    advice = "use another planet_bearing, larger planets or a wider face"
    if failing == {"speed"}:
        advice = "use another planet_bearing or a lower input_speed"
    elif failing and ends_the_table(stage.design, stage.planets[planet], bearing):
        subject += ", at which the table of bearings ends"
        advice = "choose a larger one, and give its bearing_dynamic_capacity and bearing_static_capacity, "
        advice += f"with the pin_diameter and {planet}_bore"
    return margins_check("planet_bearing", subject, support.bearing_margins, advice)


def planet_bearing(stage: Stage, bodies: Bodies, planet: str) -> Check:
    design, bearing, margins = stage.design, bodies.supports[planet].bearing, bodies.supports[planet].bearing_margins
    if not bearing.pin:
        return Check("planet_bearing", Status.SKIPPED, "The planets have no bore to run on", "give them one")
    if bearing.kind not in ("none", "plain"):
        return _sized_bearing(stage, bodies.supports[planet], planet)
    # No limits are known for the pair of materials, so a bush's stand in for them.
    seizes = any(margin.reserve < 1 / SEIZURE for margin in margins)
    subject = "Planets on bare pins, held to a bush's limits"
    if seizes:
        subject = "Planets on bare pins would seize, being far beyond a bush's limits"
    broken = Status.FAIL if seizes and bearing.kind == "plain" else Status.WARN
    advice = "set planet_bearing to caged needles, needles or ball"
    check = margins_check("planet_bearing", subject, margins, advice, broken)
    if check.status is Status.PASS and (soft := _softer_than_a_bush(design, planet)):
        finding = f"{check.finding}, but those limits are too high for {soft}"
        advice = f"give the bush_pressure_limit and bush_pv_limit of {soft}, or {advice}"
        return Check("planet_bearing", Status.SKIPPED, finding, advice)
    return check


def _softer_than_a_bush(design: StageDesign, planet: str) -> str:
    """The material of a bare bore or pin to which the default limits do not apply."""
    if design.bush_pv_limit != StageDesign.bush_pv_limit:
        return ""
    names = strength_of(design, planet).name, design.pin_material
    return next((name for name in names if MATERIALS[name].treatment in (Treatment.PLASTIC, Treatment.LIGHT_ALLOY)), "")


def _noting_bushes(check: Check, stage: Stage, planet: str, is_ours: bool) -> Check:
    """Where they stand in for rolling bearings. The cure is the width that would keep those, if there is one."""
    reason = f"No {stage.design.planet_bearing} bearing fits planets of this size"
    if is_ours:
        reason = "No rolling bearing both fits these planets and carries their load"
    finding = f"{reason}, so they are drawn on bushes, which lose more power. {check.finding}"
    change: dict[str, Value | None] = {}
    if width := width_for_a_listed_bearing(stage.design, stage.planets[planet], stage.design.planet_bearing):
        change["face_width"] = width
    if check.status is Status.FAIL:
        return replace(check, finding=finding, change=change)
    advice = "use larger planets for rolling bearings, or set planet_bearing to bush to keep the bushes"
    return replace(check, status=Status.WARN, finding=finding, advice=advice, change=change)


def raceway(stage: Stage, bodies: Bodies) -> Iterator[Check]:
    hardness: dict[str, float] = {}
    for planet, support in bodies.supports.items():
        hardness |= raceway_hardness(stage.design, support.bearing, planet)
    if soft := {name: hrc for name, hrc in hardness.items() if hrc < FULL_HARDNESS}:
        where = " and the ".join(f"{name} ({hrc:.0f} HRC)" for name, hrc in soft.items())
        finding = f"The needles run on the {where}; their capacity is for {FULL_HARDNESS} HRC, and is reduced to suit"
        yield Check("raceway", Status.WARN, finding, "use a carburised steel")
    elif hardness:
        yield Check("raceway", Status.PASS, f"The needles run on {FULL_HARDNESS} HRC or more")


def _naming(check: Check, planet: str, is_needed: bool) -> Check:
    return replace(check, finding=f"{in_words(planet).capitalize()}: {check.finding}") if is_needed else check


def planet_support_checks(stage: Stage, bodies: Bodies, is_ours: bool) -> Iterator[Check]:
    """`is_ours`: the sheet leaves the kind of the planets' bearings to us."""
    design = stage.design

    def pin_of(planet: str) -> Check:
        return pin(bodies, design.planet_bearing != "none" or bool(design.pin_diameter or design.bore(planet)), planet)

    def bearing_of(planet: str) -> Check:
        check, drawn = planet_bearing(stage, bodies, planet), bodies.supports[planet].bearing.kind
        if drawn == "bush" and design.planet_bearing != "bush":
            return _noting_bushes(check, stage, planet, is_ours)
        if drawn == "caged needles" and design.planet_bearing == "needles":
            return replace(check, finding=f"A cage serves in place of very many loose needles. {check.finding}")
        return check

    for check_of in (pin_of, bearing_of):
        yield worst(_naming(check_of(planet), planet, len(bodies.supports) > 1) for planet in bodies.supports)
    yield from raceway(stage, bodies)

"""What a planet that spans two rows must bear: the torque between its gears, a couple, and a helix's thrust."""

from __future__ import annotations

from collections.abc import Iterator
from math import asin, degrees, sin

from ...elements.planets.neck import neck_margins, neck_radius
from ...elements.planets.pins import axial_load, worse_pin_load
from ...gearing.stage import Stage
from ...parameters.table import Drive
from ...stage_result import StageResult
from ..check import Check, Status, figure
from ..margins import safeties_check

SMALL_THRUST = 0.01  # of the tangential force


def _neck(result: StageResult, drive: Drive) -> Iterator[Check]:
    stage, cases = result.stage, (*result.loads, *result.peaks)
    for planet in stage.kind.stepped_planets:
        bore = result.bodies.bores[planet]
        subject = f"The planet's neck of {2 * neck_radius(stage, planet, bore):.4g} mm, a static estimate"
        advice = "use a smaller planet_bore, or more teeth on its smaller gear"
        yield safeties_check("neck", subject, neck_margins(stage, planet, bore, cases, drive), advice)


def _couple(result: StageResult) -> str:
    """The highest that skews a planet, nominal, in brackets; empty if it is not known."""
    stage = result.stage
    cases = [case for case in result.loads if case.torques and stage.meshes]
    moments = [worse_pin_load(stage, case, 1.0, 0.0, planet).moment for case in cases for planet in stage.planets]
    return f" ({figure(max(moments) / 1000)} N·m)" if any(moments) else ""


def _without_a_carrier(result: StageResult) -> Check:
    design, kind = result.stage.design, result.stage.kind
    radially = "the sun holds them out against both rings"
    if "sun" not in kind.long_gears:
        radially = "the sun holds them out in the first row, but the second row needs an idle sun of yours"
    axially = "the herringbone teeth hold them along the axis"
    if not design.herringbone:
        axially = "nothing holds them along the axis"
    finding = (
        f"There is no carrier. The teeth keep the planets spaced; {radially}; {axially}. The couple that skews each "
        f"planet{_couple(result)} loads the ends of its teeth, so they are weaker than rated"
    )
    advice = "test it under load, with herringbone teeth or a cover at each end"
    return Check("carrier", Status.WARN, finding, advice, {"carrier_plates": 2})


def _equal_leads(stage: Stage) -> str:
    """Two helices of one lead, pi z mn / sin(beta), have no thrust between them."""
    first, second = stage.planets["planet"].gears.values()
    sine = sin(first.rack.helix_angle) * second.teeth * second.rack.module / (first.teeth * first.rack.module)
    angle = degrees(asin(min(1.0, sine))) * (1 if stage.design.helix_angle > 0 else -1)
    return f"give both gears one lead, with second_helix_angle {angle:.3f}"


def _thrust(result: StageResult) -> Iterator[Check]:
    stage = result.stage
    if not (stage.meshes and stage.kind.stepped_planets):
        return
    force = max(abs(axial_load(stage, case, "planet")) for case in result.loads)
    if force > SMALL_THRUST * max(load.force for loads in result.rating.loads.values() for load in loads):
        finding = f"The helices push each planet along its pin with {figure(force)} N, and its faces are not rated"
        yield Check("thrust", Status.SKIPPED, finding, _equal_leads(stage))


def long_planet_checks(result: StageResult, drive: Drive) -> Iterator[Check]:
    if len(result.stage.kind.rows) == 1:
        return
    yield from _neck(result, drive)
    yield from _thrust(result)
    if not result.bodies.plates:
        yield _without_a_carrier(result)
        return
    finding = (
        f"The two rows put a couple on each planet{_couple(result)}. Pins and bearings are rated for it, "
        "but the teeth are not rated for the tilt that the bearings' play allows"
    )
    advice = "give a load_distribution_factor that counts it; tight bearings at both ends and crowning keep it small"
    if result.stage.design.load_distribution_factor is None:
        yield Check("planet_tilt", Status.SKIPPED, finding, advice)

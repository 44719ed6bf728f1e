"""Whether a stage's carrier and hubs carry their load."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.standard_parts import KEYED_DIAMETERS
from ...elements.bores import tidy, widest_bore
from ...elements.hubs import Hub, users_shaft
from ...elements.planets.bodies import WIDEST_HUB_BORE, Bodies, room_inside_pins
from ...elements.planets.carrier import carrier_margins, thick_enough, wind_up_margins
from ...gearing.stage import Stage
from ...parameters.kinds import in_words
from ...parameters.spec import Value
from ...parameters.table import Drive
from ..check import Check, Status, figure, worst
from ..margins import margins_check, safeties_check
from .planet_bearings import planet_support_checks


def carrier(stage: Stage, bodies: Bodies, drive: Drive) -> Check:
    if not bodies.pin:
        return Check("carrier", Status.SKIPPED, "The carrier is not rated", "give it pins")
    margins, plates = carrier_margins(stage, bodies, drive), len(bodies.plates)
    subject = f"{'One plate' if plates == 1 else 'Two plates'} of {bodies.thickness:g} mm {bodies.material}"
    advice = f"use a stronger carrier_material or {'carrier_plates 2' if plates == 1 else 'thicker pins'}"
    check = safeties_check("carrier", f"{subject}, a static estimate", margins, advice)
    short = [margin for margin in margins if not margin.holds]
    if (
        short
        and not any(margin.what.endswith("of the posts") for margin in short)
        and (thicker := thick_enough(stage, bodies, drive))
    ):
        return replace(check, change={"carrier_thickness": thicker.thickness})
    return check


def wind_up(stage: Stage, bodies: Bodies, drive: Drive) -> Iterator[Check]:
    if margins := wind_up_margins(stage, bodies):
        advice = "set crowned to yes and crown the teeth, or use a narrower face_width"
        check = margins_check("wind_up", "The carrier's posts and pins, an estimate", margins, advice, Status.WARN)
        thicker = None if check.status is Status.PASS else thick_enough(stage, bodies, drive, also_stiff=True)
        yield replace(check, change={"carrier_thickness": thicker.thickness}) if thicker else check


def _wider_bore(hub: Hub, drive: Drive, widest: float) -> float | None:
    """The least bore that carries the torque and reaches no further than `widest` across."""
    while hub.bore and 2 * hub.bore.reach <= widest and hub.bore.diameter <= KEYED_DIAMETERS[1]:
        if all(margin.holds for margin in hub.margins(drive)):
            return hub.bore.diameter
        bore = replace(hub.bore, diameter=tidy(1.02 * hub.bore.diameter, up=True))
        hub = replace(hub, bore=bore, neck=max(hub.neck, min(1.6 * bore.diameter, widest / WIDEST_HUB_BORE)))
    return None


def _hub(hub: Hub, drive: Drive, widest: float) -> Check:
    stress = f"{figure(hub.shear_stress)} MPa of shear under {figure(hub.torque)} N·m"
    subject = f"A {users_shaft(drive)} shaft in the {in_words(hub.member)}'s {hub.bore.diameter:g} mm bore has {stress}"
    if not hub.bore:
        subject = f"A shaft of {hub.neck:.4g} mm in one piece with the {in_words(hub.member)} has {stress}"
    check = safeties_check("bore", subject, hub.margins(drive), "use a larger bore or a larger stage")
    if check.status is not Status.PASS and (diameter := _wider_bore(hub, drive, widest)):
        return replace(check, change={f"{hub.member}_bore": diameter}, advice="use a larger stage")
    one_piece = replace(hub, bore=replace(hub.bore, diameter=0.0))
    if check.status is Status.PASS or not hub.bore or not all(margin.holds for margin in one_piece.margins(drive)):
        return check
    change: dict[str, Value | None] = {f"{hub.member}_bore": 0.0}
    if hub.bore.shape != "round":
        change["carrier_bore_shape" if hub.member == "carrier" else "sun_bore_shape"] = None
    return replace(
        check, change=change, advice="use a larger bore; a bore of 0 makes the part one piece with its shaft"
    )


def stage_hardware_checks(
    stage: Stage, bodies: Bodies, hubs: tuple[Hub, ...], drive: Drive, is_ours: bool
) -> Iterator[Check]:
    """`is_ours`: the sheet leaves the kind of the planets' bearings to us."""
    if bodies.plates:
        yield from planet_support_checks(stage, bodies, is_ours)
        yield carrier(stage, bodies, drive)
        yield from wind_up(stage, bodies, drive)
    if hubs:
        widest = {sun: widest_bore(stage.gears[sun]) for sun in stage.kind.with_role("sun")}
        widest["carrier"] = 2 * WIDEST_HUB_BORE * room_inside_pins(stage, bodies.pins)
        each = [_hub(hub, drive, widest[hub.member]) for hub in hubs]
        yield replace(worst(each), change={name: value for check in each for name, value in check.change.items()})

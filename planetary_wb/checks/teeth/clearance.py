"""Clearances that arise only with two rows of gears or two planets on a path."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...elements.bores import tidy
from ...elements.planets.bearings import SLEEVE_CLEARANCE
from ...elements.planets.bodies import Bodies, sleeve_radius
from ...elements.planets.neck import CUTTER_RUN_OUT
from ...gearing.stage import Stage
from ...parameters.kinds import in_words
from ..check import Check, Harm, Status, worst
from .spacing import SMALL_GAP


def _gap(subject: str, other: str, size: float, least: float, advice: str) -> Check:
    if size <= 0:
        finding = f"{subject} strikes the {in_words(other)} by {abs(size):.2f} mm"
        return Check("clearance", Status.FAIL, finding, advice, harm=Harm.COLLIDES)
    finding = f"{subject} clears the {in_words(other)} by {size:.2f} mm"
    if size >= least:
        return Check("clearance", Status.PASS, finding)
    return Check("clearance", Status.WARN, f"{finding}, under the usual {least:.2f} mm", advice)


def _planets(stage: Stage) -> Iterator[Check]:
    for planet, central, size in stage.central_gaps():
        advice = f"use a smaller {in_words(planet)}, or more room between the sun and the ring"
        yield _gap(f"the {in_words(planet)}", central, size, SMALL_GAP * stage.rack.module, advice)


def _pins(stage: Stage, bodies: Bodies) -> Iterator[Check]:
    """A short planet's pin runs on through the other row, inside a sleeve that keeps the planet in its own."""
    for name, planet in stage.planets.items() if bodies.pin else ():
        for _, central, room in stage.pin_gaps(name):
            advice = f"use a larger {in_words(name)}" + (
                f" or a smaller {name}_bore" if room > stage.rack.module else ""
            )
            least = SLEEVE_CLEARANCE * stage.rack.module - 0.01
            yield _gap(
                f"the {in_words(name)}'s pin", central, room - sleeve_radius(stage, bodies, planet), least, advice
            )


def _rows(stage: Stage, bodies: Bodies) -> Iterator[Check]:
    """A planet can slide along its pin by the running clearance, unless washers take that up."""
    if len(stage.kind.rows) > 1:
        gap, play = stage.design.row_gap or 0.0, 0.0 if stage.design.thrust_washers else bodies.clearance
        if stage.kind.short_planets and stage.design.thrust_washers and gap < bodies.clearance:
            finding = f"the rows are {gap:g} mm apart, but a planet's washer needs {bodies.clearance:g} mm"
            yield Check("clearance", Status.WARN, finding, change={"row_gap": tidy(2 * bodies.clearance, up=True)})
        elif gap > play:
            is_tight = stage.kind.stepped_planets and gap < CUTTER_RUN_OUT
            cutting = f", though a cutter needs a row_gap of about {CUTTER_RUN_OUT:g} mm to run out" if is_tight else ""
            yield Check("clearance", Status.PASS, f"the rows are {gap:g} mm apart{cutting}")
        else:
            finding = f"the rows are {gap:g} mm apart, but a planet can slide {play:g} mm and rub on the other row"
            yield Check("clearance", Status.WARN, finding, change={"row_gap": tidy(2 * play, up=True)})


def _carrier(stage: Stage, bodies: Bodies) -> Iterator[Check]:
    """Its posts are always made to clear. Its plates stand outside the rings, which must go on over them."""
    for ring in stage.kind.with_role("ring") if len(bodies.plates) == 2 else ():
        room = stage.gears[ring].tip_diameter / 2 - bodies.plate_radius
        if room > 0:
            yield Check("clearance", Status.PASS, f"the carrier clears the {in_words(ring)} by {room:.2f} mm")
        else:
            finding = f"the carrier's plates are {-room:.2f} mm too large to pass through the {in_words(ring)}"
            yield Check("clearance", Status.WARN, finding, "use thinner pins")


def clearance(stage: Stage, bodies: Bodies) -> Iterator[Check]:
    if stage.concentric and (len(stage.kind.rows) > 1 or len(stage.planets) > 1):
        check = worst([*_planets(stage), *_pins(stage, bodies), *_rows(stage, bodies), *_carrier(stage, bodies)])
        yield replace(check, finding=check.finding[0].upper() + check.finding[1:])

"""Whether a design that is to be printed can be."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.materials import MATERIALS, Treatment
from ...elements.planets.neck import nested_gear
from ...gearing.stage import Stage
from ...layout.hardware import Hardware
from ...layout.overhangs import bed_side
from ...layout.pieces import Piece
from ...parameters.spec import Value
from ..check import Check, Status, worst
from .joints import listed

LEAST_BACKLASH, LEAST_CLEARANCE, LEAST_MODULE = 0.15, 0.1, 0.6  # mm; usual limits of a 0.4 mm nozzle


def printed_pieces(hardware: Hardware) -> list[Piece]:
    made = (piece for piece in hardware.layout.pieces if not (piece.designation or piece.is_drawn_apart))
    return [piece for piece in made if MATERIALS[piece.material].treatment is Treatment.PLASTIC]


def _stage(stage: Stage) -> Iterator[Check]:
    design = stage.design
    limits = {
        "backlash": (design.backlash, LEAST_BACKLASH),
        "print_clearance": (design.print_clearance, LEAST_CLEARANCE),
    }
    for name, (value, least) in limits.items():
        if value < least:
            change: dict[str, Value | None] = {name: None}
            yield Check(
                "printing", Status.WARN, f"the {name} is {value:g} mm, where a printer needs {least:g} mm", "", change
            )
    if design.module < LEAST_MODULE:
        finding = f"teeth of module {design.module:g} are finer than a usual nozzle draws"
        yield Check("printing", Status.WARN, finding, "print them in resin, or use a larger module")
    for planet in stage.kind.stepped_planets:
        if not nested_gear(stage, planet):
            finding = "the planet's two gears are so alike that one overhangs the gap between them"
            yield Check("printing", Status.WARN, finding, "print the planets with supports, or use a split ring")


def printing(hardware: Hardware) -> Iterator[Check]:
    if not hardware.layout.loads.drive.is_printed:
        return
    checks = [check.of_stage(n) for n, stage in enumerate(hardware.layout.loads.stages, 1) for check in _stage(stage)]
    if overhanging := [piece for piece in printed_pieces(hardware) if bed_side(piece) is None]:
        finding = f"these need supports: {listed(overhanging)}"
        checks.append(Check("printing", Status.WARN, finding, "print them with supports"))
    finding = "each plastic part prints on one of its ends with no supports, and is rated as solid"
    check = worst([Check("printing", Status.PASS, finding), *checks])
    yield replace(check, finding=check.finding[0].upper() + check.finding[1:], stage=1)

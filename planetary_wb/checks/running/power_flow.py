"""Whether power flows through the train as it should."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...parameters.design import Design
from ...rating.strength import has_plastic_gears
from ...thermal.heat import HeatBalance
from ...train.operation import Operation
from ..check import Check, Status

NEARLY_LOCKED = 0.1  # a back-driven efficiency that a little more friction would bring to 0


def _has_dry_plastics(design: Design) -> bool:
    drive = design.drive
    is_lubricated = drive.lubricant or drive.oil_viscosity or drive.wants_housing
    return not is_lubricated and not design.is_given("friction_coefficient", 1) and has_plastic_gears(design)


def losses_counted(design: Design, heat: HeatBalance | None = None) -> str:
    """What the efficiency allows for. Churning and the shafts' bearings are worked out only if an oil is named."""
    drive, counted = design.drive, ["dry teeth" if _has_dry_plastics(design) else "teeth"]
    if heat and heat.hardware.housed:
        return "all losses, an estimate"
    with_bearings = [stage.planet_bearing != "none" for stage in design.stages]
    if drive.bearing_loss:
        counted.append("bearings")
    elif any(with_bearings):
        counted.append("planet bearings" if all(with_bearings) else "some planet bearings")
    if heat and heat.hardware.ports and not drive.bearing_loss:
        counted.append("shaft bearings")
    if drive.seal_drag:
        counted.append("seals")
    if heat and heat.lubricant == "oil":
        counted.append("churning")
    if drive.final_driver_teeth:
        counted.append("final drive")
    return " and ".join(filter(None, (", ".join(counted[:-1]), counted[-1]))) + " only"


def power_flow(operations: Sequence[Operation], losses: str) -> Iterator[Check]:
    """`losses` says what the efficiency counts."""
    known = [operation for operation in operations if operation.efficiency is not None]
    if not known:
        return
    least = min(known, key=lambda operation: operation.efficiency or 0)
    if not least.efficiency:
        finding = "No power reaches the output: the train is self-locking, or the seals' drag takes all the torque"
        yield Check("power_flow", Status.FAIL, finding, "drive it from the other end, or use a smaller ratio")
        return
    back = f"{least.back_efficiency:.1%} back-driven" if least.back_efficiency else "self-locking when back-driven"
    if 0 < (least.back_efficiency or 0) < NEARLY_LOCKED:
        back += ", which is all but self-locking"
    finding = f"Efficiency {least.efficiency:.1%} driving, {back} ({losses})"
    if len({operation.train for operation in operations}) > 1:
        finding += f" in the worst gear, case {operations.index(least) + 1}"
    advice = []
    if least.circulating_power > 1e-9:
        finding += f"; {least.circulating_power:.3g} times the input power circulates in the train"
        advice.append("allow for the heat, or join the stages so that no power circulates")
    if (least.back_efficiency or 0) < NEARLY_LOCKED:
        advice.append("let nothing drive the output, or use a smaller ratio")
    for number, operation in enumerate(operations, 1):
        if operation.reversed_port:
            finding += f"; in case {number} power flows backwards through the {operation.reversed_port}"
            advice.append("make sure that the machine there can take that power")
    yield Check("power_flow", Status.WARN if advice else Status.PASS, finding, "; and ".join(dict.fromkeys(advice)))

"""Whether a final drive's chain carries its load, and its sprocket fits the output shaft."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...catalogue.chains import CHAINS
from ...elements.chain import RATED_LIFE, ChainDrive, chain_drive
from ...elements.loads import Loads
from ...layout.hardware import Hardware
from ...layout.sprockets import has_room, hub_diameter
from ..check import Check, Status, figure, worst

CHAIN_SAFETY = 5  # against breaking, with the overload; a usual least value, below which a chain soon tires
SHORT_LIVED = 2  # times its rating, up to which a chain may serve for a life shorter than the rated one
LARGER = "use a larger chain or sprocket, or more strands"


def rating_used(chain: ChainDrive, loads: Loads) -> float:
    """The highest torque of a running case, with the overload, as a multiple of the rated one."""
    output = loads.design.arrangement.output
    cases = zip(loads.outside_torque(output), loads.speed(output), loads.shares, strict=True)
    return max(torque / chain.rated_torque(speed) for torque, speed, share in cases if share)


def nominal_pull(chain: ChainDrive, loads: Loads) -> float:
    output, running = loads.design.arrangement.output, (each for each in loads.operations if each.stages[0].hours)
    return chain.pull(max(abs(float(each.outside_torque(output))) * (each.case.input_torque or 0) for each in running))


def _strength(chain: ChainDrive, loads: Loads) -> Check:
    pull, breaking = chain.pull(max(loads.outside_torque(loads.design.arrangement.output))), chain.chain.breaking_load
    finding = (
        f"Chain {chain.name} pulls {figure(nominal_pull(chain, loads))} N, and {figure(pull)} N with the overload or "
        f"peak (it breaks at {figure(breaking)} N)"
    )
    if breaking >= CHAIN_SAFETY * pull:
        return Check("chain", Status.PASS, finding)
    finding += f": a safety of {breaking / pull:.2g}, where {CHAIN_SAFETY} is usual"
    return Check("chain", Status.FAIL if breaking < pull else Status.WARN, finding, LARGER)


def _rating(chain: ChainDrive, loads: Loads) -> Check:
    used = rating_used(chain, loads)
    method = "an estimate after ANSI B29.1" if "B" in chain.name else "ANSI B29.1"
    finding = f"the chain carries {used:.2f} times its rating for {RATED_LIFE} h, well oiled ({method})"
    if used <= 1:
        return Check("chain", Status.PASS, finding)
    may_serve = used <= SHORT_LIVED and loads.drive.life < RATED_LIFE
    return Check("chain", Status.WARN if may_serve else Status.FAIL, finding, LARGER)


def _findings(chain: ChainDrive, hardware: Hardware) -> Iterator[Check]:
    loads, port = hardware.layout.loads, hardware.layout.ports.get("output")
    if loads.are_known:
        yield from (_strength(chain, loads), _rating(chain, loads))
    if port and port.shaft.has_free_end and not has_room(chain.driver, port.shaft.drive_bore):
        finding = (
            f"the sprocket, with a hub of {hub_diameter(chain.driver):.0f} mm, has no room for the output shaft of "
            f"{port.shaft.diameter:g} mm and its key"
        )
        yield Check("chain", Status.FAIL, finding, "use a chain of a larger pitch, or more teeth")


def chain_check(chain: ChainDrive, hardware: Hardware) -> Iterator[Check]:
    """Its cure is the lightest chain of the same series that passes."""
    findings = list(_findings(chain, hardware))
    if not findings:
        return
    check = worst(findings)
    text = "; ".join(each.finding for each in findings)
    check = replace(check, finding=text[0].upper() + text[1:])
    like = sorted(
        (n for n in CHAINS if ("B" in n) == ("B" in chain.name)), key=lambda n: CHAINS[n].strands * CHAINS[n].size.mass
    )
    for name in like if check.status is not Status.PASS else ():
        other = chain_drive(hardware.layout.loads.drive, name)
        if other and all(each.status is Status.PASS for each in _findings(other, hardware)):
            yield replace(check, change={"chain": name})
            return
    yield check

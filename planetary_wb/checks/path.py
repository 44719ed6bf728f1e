"""The walk along the torque's path for whatever no other check rates. Each such part is named as not checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

from ..elements.chain import chain_drive
from ..elements.loads import Loads
from ..layout.hardware import Hardware, why_no_housing
from ..parameters.design import Design
from ..parameters.errors import quoted
from ..parameters.kinds import in_words
from ..parameters.members import Member, shaft_name
from ..parameters.names import for_stage
from ..rating.mesh import service_factor
from ..stage_result import StageResult
from ..thermal.heat import HeatBalance
from ..train.operation import Operation
from ..train.shifting import clutch_name
from .check import Check, Status, figure
from .hardware.chain import chain_check

#: Ways to fail that are of no one part, and are rated only if the sheet names an oil.
BEYOND_THE_METHOD = ("scuffing", "wear", "thermal")


def _skipped(id: str, finding: str, advice: str, stage: int = 1) -> Check:
    return Check(id, Status.SKIPPED, finding, advice).of_stage(stage)


def customised(names: Sequence[str], unsound: Sequence[str]) -> Check:
    if unsound:
        finding = f"{', '.join(map(quoted, unsound))} has an error, or is not one solid"
        return Check("customised", Status.FAIL, finding, "mend it in Part Design")
    finding = f"Your changes to the {' and the '.join(name.lower() for name in names)} are not rated"
    advice = "see for yourself that they weaken nothing and strike nothing; ratings and drawings are of the plain parts"
    return _skipped("customised", finding, advice)


def customised_without_a_part(labels: Sequence[str]) -> Check:
    finding = f"The sheet no longer has the part of {', '.join(map(quoted, labels))}, so it is hidden and not exported"
    return Check("customised", Status.WARN, finding, "bring the part back in the sheet, or delete the Body")


@dataclass(frozen=True)
class TorquePath:
    """`operations` include the peak torque's."""

    design: Design
    results: Sequence[StageResult]
    operations: Sequence[Operation]
    hardware: Hardware
    heat: HeatBalance | None = None

    @property
    def loads(self) -> Loads:
        return self.hardware.layout.loads

    def _port_torque(self, role: str) -> float:
        return max(self.loads.torque(lambda each: each.outside_torque(getattr(each.train.arrangement, role))))

    @staticmethod
    def _under(torque: float) -> str:
        return f" ({figure(torque)} N·m)" if torque else ""

    def _is_bolted(self, member: Member) -> bool:
        return member in self.hardware.layout.flanges

    def ports(self) -> Iterator[Check]:
        modelled = {*self.hardware.ports, *(["input"] if self.hardware.layout.has_motor_sun else [])}
        for role in ("input", "second_input", "output"):
            member = getattr(self.design.arrangement, role)
            if member is None or role in modelled:
                continue
            members = " or the ".join(dict.fromkeys(str(getattr(each, role)) for each in self.design.arrangements))
            title, torque = role.replace("_", " "), self._under(self._port_torque(role))
            finding = f"The {title} shaft, its bearings and its joint to the {members} are not rated{torque}"
            can_be_modelled = role != "second_input" and not self.design.drive.wants_shafts
            can_be_modelled = can_be_modelled and (role == "output" or self.design.has_one_input)
            advice = (
                "set shafts to yes" if can_be_modelled else "design and rate them yourself, as they are not modelled"
            )
            yield _skipped(f"{role}_shaft", finding, advice, member.stage)

    def couplings(self) -> Iterator[Check]:
        for shaft in self.hardware.unconnected:
            torque = self._under(max(self.loads.shaft_torque(shaft)))
            finding = f"{shaft_name(shaft)} turn together{torque}, but are not connected in the model"
            advice = "design a spline or bolts there, or make them one piece, and rate that yourself"
            yield _skipped("coupling", finding, advice, shaft[0].stage)

    def reactions(self) -> Iterator[Check]:
        held = () if self.hardware.housed else self.design.arrangement.held
        for member in filter(self.design.is_always_held, held):
            if any(map(self._is_bolted, self.design.arrangement.shaft_of(member))):
                continue
            finding = f"What holds the {member} still is not rated{self._under(max(self.loads.outside_torque(member)))}"
            ways = ["ring_flange"] if member.kind == "ring" else []
            ways += [] if self.design.drive.wants_housing or why_no_housing(self.design) else ["housing"]
            advice = f"set {' or '.join(ways)} to yes" if ways else "design and rate it yourself"
            yield _skipped("mounting", finding, advice, member.stage)

    def clutches(self) -> Iterator[Check]:
        """Each with the highest torque of any gear that engages it."""
        design, highest = self.design, dict[str, float]()
        for each in self.operations:
            train, roles = each.train, each.train.arrangement
            gains = {f"clutch {clutch_name(ends)}": gain for ends, gain in train.unit_torques.clutches.items()}
            for member in (member for member in roles.held if not design.is_always_held(member)):
                gains[f"brake on {shaft_name(roles.shaft_of(member))}"] = train.outside_torque(member)
            if not design.has_one_input:
                gains[f"clutch input to {shaft_name(roles.shaft_of(roles.input))}"] = Fraction(1)
            torque = service_factor(design.drive, each.stages[0].hours) * (each.case.input_torque or 0)
            highest |= {name: max(highest.get(name, 0.0), torque * abs(gain)) for name, gain in gains.items()}
        if highest:
            elements = ", ".join(name + self._under(torque) for name, torque in highest.items())
            finding = f"Clutches and brakes are neither drawn nor rated: {elements}"
            yield _skipped("clutch", finding, "choose them for these torques and for the energy of a shift")

    def thrust(self) -> Iterator[Check]:
        """Of the gears that neither a flange nor a path of stops holds."""
        layout = self.hardware.layout
        held = {member for piece in layout.location.end_floats for member in piece.members} | set(layout.flanges)
        for result in self.results:
            number, stage, rating = result.number, result.stage, result.rating
            members = (Member(number, gear) for gear in stage.kind.centrals if stage.hand(gear))
            loose = [each.kind for each in members if each not in held]
            if not loose or stage.design.herringbone:
                continue
            loads = (load for gear in loose for load in rating.loads.get(stage.kind.pairs_of(gear)[0].name, ()))
            force = stage.spacing.count * max((load.axial_force for load in loads), default=0)
            size, names = f" with {figure(force)} N" if force else "", " and the ".join(map(in_words, loose))
            finding = f"The helix pushes the {names} along the axis{size}, and nothing here carries that"
            check = _skipped("thrust", finding, "set herringbone to yes, or design and rate a thrust bearing", number)
            yield replace(check, status=Status.WARN) if self.hardware.housed and force else check

    def final_drive(self) -> Iterator[Check]:
        drive = self.design.drive
        if chain := chain_drive(drive):
            yield from chain_check(chain, self.hardware)
            if not self.hardware.layout.has_fixed_sprocket:
                finding = "The driving sprocket is drawn without a bore, and its joint to the output is not rated"
                port = self.hardware.ports.get("output")
                is_keyed = port and port.shaft.has_free_end
                advice = "use a larger sprocket" if is_keyed else "set shafts to yes, with an output_style of shaft"
                yield _skipped("final_drive", finding, advice)
        elif drive.final_driver_teeth:
            counted = f"only as the output_overhung_load of {drive.output_overhung_load:g} N"
            finding = (
                f"The final drive's pull on the output is {counted if drive.output_overhung_load else 'not counted'}"
            )
            advice = "name the chain, such as 08B-1" if drive.final_drive == "chain" else "give output_overhung_load"
            if "output" in self.hardware.ports and not drive.output_overhung_load:
                yield Check("side_load", Status.WARN, f"{finding}, so its shaft and bearings are overrated", advice)
            elif drive.final_drive == "chain":
                yield _skipped("chain", finding, advice)
            parts = "chain and its sprockets" if drive.final_drive == "chain" else "gear pair"
            yield _skipped("final_drive", f"The life of the final {parts} is not rated", "use the maker's ratings")

    def other_modes(self) -> Iterator[Check]:
        if self.design.drive.reversing:
            finding = "The torque reverses, but pins, carrier and shafts in bores are rated against yield alone"
            yield _skipped("fatigue", finding, "hold their stresses against the endurance limits of their materials")

    def flanks(self) -> Iterator[Check]:
        for result in self.results:
            if any(gear.tip_relief or gear.crowning for gear in result.stage.gears.values()):
                finding = "The safeties do not count the load that tip relief and crowning move about on the flanks"
                yield _skipped(
                    "flanks", finding, "simulate the gearbox, and judge its stresses yourself", result.number
                )

    def model(self) -> Iterator[Check]:
        """What the sheet asks for and the solids do not show."""
        omitted, findings = self.hardware.omitted, list[str]()
        for (reason, stage), group in groupby(omitted, key=lambda each: (each.reason, each.stage)):
            where = f" in stage {stage}" if stage and len(self.results) > 1 else ""
            findings.append(f"{', and '.join(each.what for each in group)}: {reason}{where}")
        if finding := "; ".join(findings):
            advice = ", and ".join(dict.fromkeys(for_stage(each.advice, each.stage or 1) for each in omitted))
            yield Check("model", Status.WARN, finding[0].upper() + finding[1:], advice)
        elif any(len(shaft) > 1 for shaft in self.design.arrangement.shafts):
            yield Check("model", Status.PASS, "All joined members are connected")

    def checks(self) -> Iterator[Check]:
        for step in (
            self.model,
            self.ports,
            self.couplings,
            self.reactions,
            self.clutches,
            self.thrust,
            self.final_drive,
            self.other_modes,
            self.flanks,
        ):
            yield from step()

"""An input or output shaft on two bearings. It goes in from the inside, as far as its collar.

Positions run outward from the collar:

    neck | collar | bearing | shoulder of the housing | bearing | circlip | seal | free end
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import pi
from typing import NamedTuple

from ..catalogue.bearings import BEARING_KINDS, SHAFT_BEARINGS, RollingBearing
from ..catalogue.materials import Material
from ..catalogue.motors import MOTORS
from ..catalogue.standard_parts import CIRCLIPS, SEALS, key_for
from ..parameters.errors import refusal
from ..parameters.table import Drive
from ..rating.strength import static_strength
from . import fatigue
from .bearings.life import Margin, all_hold, shortfalls
from .bearings.modified_life import Lubrication
from .bearings.shaft_bearings import Reactions, axial_load, is_thin, pair_life_in_oil, pair_margins
from .bores import Bore, tidy
from .fatigue import Section, SectionLoad, rate_section, section_margins
from .flange import Flange, face_flange
from .keys import drive_margins, key_length

DIAMETERS = tuple(size for size in CIRCLIPS if 6 <= size <= 190 and size not in (7, 9, 105))
SHIM = 1.0  # mm, ground to set the end float of two taper bearings
SEAL_SPEEDS = {"NBR": 12.0, "FKM": 30.0}  # m/s at the lip; makers' usual limits
MOTOR_FLAT = 0.5  # mm, the depth of the flat on a stepper motor's shaft
LEAST_WALL = 2.0  # mm, round a bore
#: A roller bearing is chosen if a ball bearing would be this much larger across.
_WORTH = {"ball": 1.0, "taper": 1.2, "roller": 1.3}
_PLAIN = fatigue.Notch("outer bearing", 1.0, 1.0, 0.1)


class ShaftLoad(NamedTuple):
    """One load case, with the overload factor in the torque and in the forces that come from the teeth."""

    torque: float
    speed: float
    share: float  # 0 for the peak torque
    side_force: float  # what the planets leave unbalanced
    thrust: float
    overhung: float  # the side load on its free end


@dataclass(frozen=True)
class Brief:
    """What a shaft is sized for. Its `end` is keyed, D-flat, flange, spindle (a flange that is held) or motor."""

    role: str  # input or output
    end: str
    material: Material
    loads: tuple[ShaftLoad, ...]  # none if the sheet gives no load
    drive: Drive
    arm: float  # from the middle of the teeth to the collar
    neck: float  # the diameter between them
    is_sealed: bool
    bore: float = 0.0
    pilot: float = 0.0  # the least diameter of the recess in a flange
    extension: float = 0.0  # added between its bearings
    diameter: float | None = None  # of the free end, if that is settled
    least_free_length: float = 0.0
    lubrication: Lubrication | None = None  # if the sheet names an oil


@cache
def _largest_seal(diameter: float) -> float:
    return max(size for size in SEALS if size <= diameter)


@cache
def circlip_room(diameter: float) -> float:
    """Length of a groove and the collar beyond it, which DIN 471 makes three groove depths."""
    clip = CIRCLIPS[round(diameter)]
    return tidy(clip.groove_width + max(1.0, 1.5 * (diameter - clip.groove_diameter)), up=True)


def motor_bore(drive: Drive, clearance: float = 0.0) -> Bore:
    """A flat can be printed, but hardly machined in a blind bore. There the shaft is bonded into a round one."""
    motor = MOTORS[drive.motor]
    shape = "round" if motor.shaft_shape == "D-flat" and not drive.is_printed else motor.shaft_shape
    return Bore(motor.shaft, shape, clearance, MOTOR_FLAT)


def adapter_thickness(drive: Drive) -> float:
    """Enough for the motor's spigot, and to sink the heads of its screws or give them thread."""
    return tidy(2 * float(MOTORS[drive.motor].bolt[1:]), up=True)


@dataclass(frozen=True)
class Shaft:
    brief: Brief
    diameter: float  # of the free end or the flange; with a motor, of the motor's shaft
    bearing: RollingBearing

    @property
    def role(self) -> str:
        return self.brief.role

    @property
    def has_free_end(self) -> bool:
        return self.brief.end in ("keyed", "D-flat")

    @property
    def has_circlip(self) -> bool:
        """A printed one is trapped between its bearings and the gears."""
        return not self.brief.drive.is_printed

    @property
    def shoulder_height(self) -> float:
        """Of the collar above the journal, and of the housing's shoulder below the bearing's seat."""
        return round(max(0.8, 0.1 * (self.bearing.outside - self.bearing.bore)), 1)

    @cached_property
    def second_start(self) -> float:
        """Of the outer bearing. A free end's load has the longer lever, so its bearings stand further apart."""
        drive, width = self.brief.drive, self.bearing.width
        between = max(3.0, tidy((0.7 if self.has_free_end else 0.15) * self.bearing.bore))
        if self.brief.end == "motor":  # The motor's shaft ends inside the bearings.
            between = max(between, tidy(MOTORS[drive.motor].shaft_length - adapter_thickness(drive) - 2 * width))
        return width + between + self.brief.extension

    @property
    def clip_start(self) -> float:
        return self.second_start + self.bearing.width + (SHIM if self.bearing.kind == "taper" else 0.0)

    @property
    def seal_start(self) -> float:
        return self.clip_start + (circlip_room(self.bearing.bore) if self.has_circlip else LEAST_WALL)

    @property
    def seal_seat(self) -> float:
        """The diameter beyond the circlip."""
        return _largest_seal(self.bearing.bore) if self.brief.is_sealed else self.bearing.bore

    @property
    def housing_end(self) -> float:
        return self.seal_start + (SEALS[round(self.seal_seat)][0] if self.brief.is_sealed else 0.0)

    @property
    def shoulder(self) -> float:
        """Where the free end begins, or the face of a flange lies."""
        return self.housing_end + (-1.0 if self.brief.end == "motor" else 1.0)

    @property
    def undercut_room(self) -> float:
        """Between its shoulder and its keyway."""
        return max(2.0, tidy(0.05 * self.diameter))

    @property
    def _beside_the_key(self) -> float:
        """The length that its keyway's two round ends and the shoulder's undercut take."""
        return key_for(self.diameter).width + self.undercut_room if self.brief.end == "keyed" else 0.0

    @property
    def free_length(self) -> float:
        usual = tidy(1.5 * self.diameter + max(4, self._beside_the_key + 2), up=True)
        return max(usual, self.brief.least_free_length) if self.has_free_end else 0.0

    @property
    def drive_bore(self) -> Bore:
        """What fits the free end, or the bore for the motor's shaft."""
        return motor_bore(self.brief.drive) if self.brief.end == "motor" else Bore(self.diameter, self.brief.end)

    @property
    def motor_depth(self) -> float:
        """How far the motor's shaft reaches in."""
        drive = self.brief.drive
        return MOTORS[drive.motor].shaft_length - adapter_thickness(drive) - self.housing_end + self.shoulder

    @property
    def bearing_length(self) -> float:
        """Of its key or flat."""
        room = self.motor_depth if self.brief.end == "motor" else self.free_length - self._beside_the_key
        return key_length(self.diameter, room) if self.drive_bore.shape == "keyed" else room

    @cached_property
    def flange(self) -> Flange | None:
        if self.brief.end not in ("flange", "spindle"):
            return None
        torque, drive = max((load.torque for load in self.brief.loads), default=0.0), self.brief.drive
        inside = max(self.brief.pilot, self.brief.bore + 2 * LEAST_WALL, 0.3 * self.seal_seat)
        moment = self.moment + (self.side_load * self.shoulder / 1000 if self.brief.end == "spindle" else 0.0)
        return face_flange(inside, self.seal_seat, torque, moment, self.brief.material, drive)

    @property
    def side_load(self) -> float:
        return max((load.overhung for load in self.brief.loads), default=0.0)

    @property
    def moment(self) -> float:
        """What the machine puts on its end besides the side load, in N*m."""
        return self.brief.drive.output_tilting_moment if self.role == "output" else 0.0

    @property
    def load_position(self) -> float:
        """Of the side load: the middle of the free end, a flange's face, or on a spindle the hub's flange."""
        return 0.0 if self.brief.end == "spindle" else self.shoulder + self.free_length / 2

    @property
    def supports(self) -> tuple[float, float]:
        """Where the bearings' loads act. Taper bearings back to back spread them."""
        inset = self.bearing.centre or self.bearing.width / 2
        return self.bearing.width - inset, self.second_start + inset

    @cached_property
    def reactions(self) -> list[Reactions]:
        """The directions of the two side loads are not known, so each bearing gets the sum of their shares."""
        (inner, outer), places = self.supports, (-self.brief.arm, self.load_position)

        def about(other: float, load: ShaftLoad) -> float:
            moments = load.side_force * abs(other - places[0]) + load.overhung * abs(other - places[1])
            return (moments + 1000 * self.moment) / (outer - inner)

        return [Reactions(about(outer, e), about(inner, e), e.thrust, e.speed, e.share) for e in self.brief.loads]

    def _section(self, notch: fatigue.Notch, diameter: float, inner_arm: float, position: float) -> Section:
        """Each side load bends it by its own lever. A spindle is built in at its outer end."""
        brief, drive = self.brief, self.brief.drive
        outer_arm, moment = (abs(self.load_position - position), self.moment) if position > 0 else (0.0, 0.0)
        bore = 2 * self.drive_bore.reach if brief.end == "motor" and position > 0 else brief.bore
        loads = [
            SectionLoad(
                e.torque, e.share, (e.side_force * inner_arm + e.overhung * outer_arm) / 1000 + moment, e.thrust
            )
            for e in brief.loads
        ]
        given = drive.shaft_bending_notch_factor, drive.shaft_torsion_notch_factor
        given = (None, None) if notch is _PLAIN else given
        return rate_section(notch, (diameter, bore), brief.material, loads, drive, given)

    def _end_sections(self) -> list[Section]:
        notches = (fatigue.KEYSEAT, fatigue.SHOULDER) if self.brief.end == "keyed" else (fatigue.SHOULDER,)
        size = self.diameter - (self.drive_bore.flat if self.brief.end == "D-flat" else 0.0)
        return [self._section(notch, size, 0.0, self.shoulder) for notch in notches if self.has_free_end]

    @cached_property
    def sections(self) -> list[Section]:
        """From the inside out."""
        arm, journal = self.brief.arm, self.bearing.bore
        sections = [
            self._section(replace(fatigue.FILLET, name="neck"), self.brief.neck, arm, 0.0),
            self._section(replace(fatigue.SHOULDER, name="collar"), journal, arm, 0.0),
            self._section(_PLAIN, journal, 0.0, self.supports[1]),
        ]
        if self.has_circlip:
            groove = CIRCLIPS[round(journal)].groove_diameter
            sections.append(self._section(fatigue.GROOVE, groove, 0.0, self.clip_start))
        return sections + self._end_sections()

    def drive_margins(self) -> list[Margin]:
        brief, torque = self.brief, max(load.torque for load in self.brief.loads)
        if brief.end in ("flange", "spindle"):
            return list(self.flange.margins) if self.flange else []
        strength = static_strength(brief.material, brief.drive.temperature)  # Printed layers are pressed, not pulled.
        return drive_margins(torque, self.drive_bore, self.bearing_length, strength, brief.drive.minimum_shaft_safety)

    @property
    def end_holds(self) -> bool:
        """Whether the limits are kept that the diameter of the free end decides."""
        return all_hold(self.drive_margins()) and all_hold(section_margins(self._end_sections(), self.brief.drive))

    @property
    def seal_speed(self) -> float:
        return pi * self.seal_seat * max((abs(load.speed) for load in self.brief.loads), default=0.0) / 60_000

    @cached_property
    def bearing_margins(self) -> list[Margin]:
        return pair_margins(self.bearing, self.reactions, self.brief.drive.life)

    @cached_property
    def oil_margins(self) -> tuple[Margin, ...]:
        """Of the bearings in the lubricant for which they are chosen."""
        if not (self.brief.lubrication and self.brief.loads):
            return ()
        return pair_life_in_oil(self.bearing, self.reactions, self.brief.lubrication).margins(self.brief.drive.life)

    @cached_property
    def margins(self) -> list[Margin]:
        if not self.brief.loads:
            return []
        drive, journal = self.brief.drive, self.bearing.bore
        margins = section_margins(self.sections, drive) + self.drive_margins() + self.bearing_margins
        thrust = max(axial_load(self.bearing, each.outer, each.inner, each.thrust) for each in self.reactions)
        if thrust and self.has_circlip:
            margins.append(fatigue.groove_margin(journal, thrust, self.brief.material, drive))
        if self.brief.is_sealed:
            margins.append(Margin("speed at the seal", self.seal_speed, max(SEAL_SPEEDS.values()), "m/s", True))
        return margins


def _least_journal(brief: Brief, diameter: float) -> float:
    if brief.end == "motor":
        return 2 * motor_bore(brief.drive).reach + 2 * LEAST_WALL + 1
    return diameter + 2 if brief.end in ("keyed", "D-flat") else max(diameter, brief.bore + 6 * LEAST_WALL)


def _shafts_on(brief: Brief, diameter: float, bearings: list[RollingBearing]) -> list[Shaft]:
    """On each of these bearings that is large enough."""
    least = _least_journal(brief, diameter)
    shafts = [Shaft(brief, diameter, each) for each in bearings if each.bore >= least]
    if brief.end in ("flange", "spindle"):
        return [replace(shaft, diameter=shaft.seal_seat) for shaft in shafts if shaft.flange]
    return [shaft for shaft in shafts if shaft.seal_seat > diameter]


def _bearings(brief: Brief) -> list[RollingBearing]:
    """Those that the sheet allows, the lightest first. Thin ones serve only where a large bore is lightly loaded."""
    wanted = brief.drive.input_bearing if brief.role == "input" else brief.drive.output_bearing
    if wanted and wanted not in BEARING_KINDS:
        return [SHAFT_BEARINGS[wanted]]
    kinds = [wanted] if wanted else ["ball"] if brief.drive.is_printed else BEARING_KINDS
    every = [
        each for each in SHAFT_BEARINGS.values() if each.kind in kinds and (brief.end != "keyed" or not is_thin(each))
    ]
    return sorted(every, key=lambda each: (each.outside * _WORTH[each.kind], each.bore))


def _free_end(brief: Brief, bearings: list[RollingBearing]) -> float:
    """The thinnest that carries its load and, failing that, the thickest that the bearings take."""
    if brief.end == "motor":
        return MOTORS[brief.drive.motor].shaft
    if brief.end in ("flange", "spindle"):
        return brief.diameter or 0.0
    if brief.diameter:
        if brief.diameter not in DIAMETERS:
            allowed = ", ".join(map(str, DIAMETERS))
            raise refusal(f"{brief.role}_shaft_diameter", f"found {brief.diameter:g} mm; allowed: {allowed} mm")
        return brief.diameter
    largest = max(bearings, key=lambda each: each.bore)
    sizes = [size for size in DIAMETERS if _shafts_on(brief, size, [largest])] or [DIAMETERS[0]]
    if not brief.loads:
        return max((size for size in sizes if size <= 0.8 * brief.neck), default=sizes[0])
    shafts = (Shaft(brief, size, largest) for size in sizes)
    return next((shaft.diameter for shaft in shafts if shaft.end_holds), sizes[-1])


def size_shaft(brief: Brief) -> Shaft:
    """The thinnest standard shaft, on the lightest bearings, that keeps every limit; else the nearest to it."""
    bearings = _bearings(brief)
    diameter = _free_end(brief, bearings)
    shafts = _shafts_on(brief, diameter, bearings)
    if not shafts:
        least = _least_journal(brief, diameter)
        needs = "room for the screws of its flange" if brief.end in ("flange", "spindle") else f"{least:.4g} mm or more"
        raise refusal(f"{brief.role}_bearing", f"is too small for the shaft; allowed: a bore with {needs}, or empty")
    if not brief.loads:
        return shafts[0]

    def cured_by_a_bearing(shaft: Shaft) -> list[Margin]:
        """What the neck or the free end lacks, no bearing makes up."""
        if not all_hold(shaft.bearing_margins):
            return shaft.bearing_margins
        inner = [each for each in shaft.sections[1:] if each.name not in ("keyseat", "shoulder")]
        others = [each for each in shaft.margins[2:] if shaft.flange or each not in shaft.drive_margins()]
        return section_margins(inner, brief.drive) + others

    short_in_oil = []
    for shaft in shafts:
        if all_hold(cured_by_a_bearing(shaft)):
            if all_hold(shaft.oil_margins):
                return shaft
            short_in_oil.append(shaft)
    if short_in_oil:
        return max(short_in_oil, key=lambda shaft: shortfalls(shaft.oil_margins))
    return max(shafts, key=lambda shaft: shortfalls(shaft.margins))

"""A request and its sheet as one brief: the values that every design keeps, and what is left to be found."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf, pi
from typing import Any

from ..analysis import analyse_stages
from ..layout.hardware import why_no_housing
from ..parameters.design import Design, located, make_design
from ..parameters.entries.entry import Entry, Remark
from ..parameters.entries.meanings import why_unknown
from ..parameters.entries.naming import rivals_of
from ..parameters.entries.values import read_values
from ..parameters.errors import DesignError, quoted, refusal
from ..parameters.members import read_arrangement
from ..parameters.names import highest, own_values, recognise, spec_of, split_name
from ..parameters.spec import Value
from ..parameters.stages import inherited
from ..parameters.table import DRIVE, Drive
from ..sheets.writing import TEMPLATE
from ..train.operation import final_ratio
from ..units import INCH
from .brief_rows import entries_of, with_row_options
from .lubrication import MOST_POWER_IN_STILL_AIR, TEMPERATURE_STEP, grade_for, has_metal_mesh, softening_point
from .size_request import SizeRequest
from .teeth import SEARCHED_KINDS

ROLES = ("input", "output", "held")
SIZES = ("module", "diametral_pitch", "circular_pitch", "face_width")
STOCK_FORM = {"helix_angle": 0, "pressure_angle": 20, "addendum": 1, "dedendum": 1.25}
STOCK_STEEL = "C45"
SAFETIES = ("minimum_bending_safety", "minimum_pitting_safety")
_OF_THE_SHAFTS = {
    *(f"{end}_{name}" for end in ROLES[:2] for name in ("overhung_load", "axial_load", "shaft_diameter", "bearing")),
    *("output_tilting_moment", "chain", "shafts"),
}

#: The options that stand for a parameter.
PARAMETER_OPTIONS = {
    "torque": "input_torque",
    "power": "input_power",
    "output_torque": "output_torque",
    "speed": "input_speed",
    "life": "life",
    "material": "material",
    "module": "module",
    "planets": "planet_count",
    "bending_safety": SAFETIES[0],
    "pitting_safety": SAFETIES[1],
}


def outlives_teeth(name: str) -> bool:
    """Whether a value still makes sense with other tooth counts and another arrangement."""
    spec = spec_of(name)
    return split_name(name)[0] != "stage" and spec.inherited and spec.section != DRIVE and "second_" not in name


def without_old_teeth(values: Mapping[str, Value]) -> dict[str, Value]:
    """All of a sheet that does not belong to its tooth counts and their arrangement."""
    kept = {name: value for name, value in values.items() if outlives_teeth(name)}
    if kept.get("carrier_plates") == 0:
        del kept["carrier_plates"]
    if any(split_name(name)[0] == "case" and split_name(name)[2] in ("input", "held", "clutched") for name in values):
        kept = {name: value for name, value in kept.items() if split_name(name)[0] != "case" and name != "share"}
    return kept


def _without_old_sizes(values: Mapping[str, Value]) -> dict[str, Value]:
    """With the teeth, their shifts and their arrangement, but no length that went with the old module."""

    def is_a_size(base: str) -> bool:
        spec = spec_of(base)
        return base in SIZES or (spec.unit == "mm" and not spec.inherited)

    return {name: value for name, value in values.items() if not is_a_size(split_name(name)[2])}


def _is_a_plain_train(design: Design) -> bool:
    """One stage, or simple ones in series."""
    roles, kinds = design.arrangement, [stage.layout for stage in design.stages]
    if design.is_multi_speed or roles.second_input or roles.clutched:
        return False
    return len(kinds) == 1 or (roles == read_arrangement({}, kinds) and {kind.name for kind in kinds} == {"simple"})


def _asked_for(request: SizeRequest) -> dict[str, Entry]:
    """The parameters that the options and `others` give, each marked with where it came from."""
    given = {name: getattr(request, option) for option, name in PARAMETER_OPTIONS.items()}
    for text, value in request.others.items():
        if (name := recognise(text)) is None:
            raise refusal(quoted(text), why_unknown(text))
        given[name] = value
    return {name: Entry(name, value) for name, value in given.items() if value is not None}


@dataclass(frozen=True)
class Brief:
    """`ratio` is the gearbox's own, without any final drive. It is None if the sheet's teeth are kept."""

    request: SizeRequest
    values: Mapping[str, Value]
    entries: Mapping[str, Entry]
    least_backlash: float  # that of a design whose teeth are replaced
    remarks: tuple[str, ...] = ()
    given_names: tuple[str, ...] = ()  # of the values that are the user's, and not put in for the search
    may_be_cooled: bool = False  # whether each design gets the forced cooling that it needs
    widest_stage: float = inf  # mm over a ring, where the envelope is known to allow no more

    @property
    def adds_housing(self) -> bool:
        """Whether it has a housing that nothing in it asks for."""
        is_asked_for = {"housing", "housing_material"} & {*self.given_names} or self.sample.drive.output_style == "hub"
        return "housing" in self.values and not is_asked_for

    @property
    def needs_shafts(self) -> bool:
        """Whether it asks for them, or gives their loads, sizes, bearings or ends."""
        return any(self.values.get(name) for name in _OF_THE_SHAFTS) or self.sample.drive.output_style == "flange"

    def without_housing(self) -> Brief:
        """Return the brief for the bare gear set, with its shafts if it needs them."""
        shafts = {"shafts": True} if self.needs_shafts else {}
        values = _with_bare_carrier({**shafts, **self.values, "housing": False}, self.sample.drive)
        return replace(self, values=values).with_oil()

    @property
    def is_housed(self) -> bool:
        return self.sample.drive.wants_housing and not why_no_housing(self.sample)

    @cached_property
    def churns(self) -> bool:
        """Whether its gears lose power in an oil bath."""
        drive = self.sample.drive
        return bool(self.power and drive.oil_viscosity and drive.lubricant != "grease" and not drive.is_printed)

    @property
    def leaves_cooling_open(self) -> bool:
        """Whether its designs have a housing, and it does not say how that is cooled."""
        return self.is_housed and not {"heat_transfer", "cooling_area"} & self.values.keys()

    def with_oil(self) -> Brief:
        """Return it with the usual oil if it names none, and with forced cooling if its power calls for that.

        Bare plastic gears run dry, since an oil would rate nothing of them. Housed ones are kept from softening.
        """
        drive, values = self.sample.drive, dict(self.values)
        if "oil_viscosity" not in self.given_names:
            values.pop("oil_viscosity", None)
            if drive.wants_housing or has_metal_mesh(self.sample):
                values["oil_viscosity"] = grade_for(drive, self.torque, self.speed, abs(self.ratio) or 1.0)
        if "maximum_temperature" not in self.given_names:
            values.pop("maximum_temperature", None)
            hottest = (softening_point(self.sample) or inf) - TEMPERATURE_STEP
            if self.is_housed and hottest < Drive.maximum_temperature:
                values["maximum_temperature"] = hottest
        is_powerful = drive.duty_cycle * self.power > MOST_POWER_IN_STILL_AIR
        return replace(self, values=values, may_be_cooled=is_powerful and self.leaves_cooling_open)

    def design(self, found: Mapping[str, Value | None]) -> Design:
        """The brief with these values filled in. Its faults name the brief's own cells."""
        places = {name: entry.where for name, entry in self.entries.items()}
        every = {**self.values, **found}
        return make_design(Entry(name, value, where=places.get(name, "")) for name, value in every.items())

    @property
    def keeps_its_teeth(self) -> bool:
        return self.request.ratio is None

    @cached_property
    def sample(self) -> Design:
        """With the brief's loads and options, on any gears."""
        if self.keeps_its_teeth:
            return self.design({} if self.module(1) else {"module": 1})
        kept = without_old_teeth(self.values)
        dropped = dict.fromkeys(name for name in self.values if name not in kept or name in SIZES)
        return self.design(dropped | {"module": 1, "sun_teeth": 24, "planet_teeth": 24})

    @property
    def ratio(self) -> float:
        return (self.request.ratio or 0.0) / float(final_ratio(self.sample.drive))

    @property
    def torque(self) -> float:
        """Roughly the highest on the input, in running."""
        gain = abs(self.request.ratio or 1.0)
        return max(case.input_torque or (case.output_torque or 0.0) / gain for case in self.sample.cases)

    @property
    def speed(self) -> float:
        """The highest of the input."""
        return max(abs(case.input_speed or 0.0) for case in self.sample.cases)

    @cached_property
    def power(self) -> float:
        """Roughly the highest on the input, in kW."""
        gain = abs(self.request.ratio or 1.0)
        cases = self.sample.cases
        products = ((c.input_torque or (c.output_torque or 0.0) / gain) * abs(c.input_speed or 0.0) for c in cases)
        return max(products) * pi / 30_000

    def given(self, stage: int) -> dict[str, Any]:
        """What the brief fixes for one stage."""
        return inherited(own_values(self.values, "stage", 1), own_values(self.values, "stage", stage))

    def module(self, stage: int) -> float | None:
        given = self.given(stage)
        if "diametral_pitch" in given:
            return float(INCH / given["diametral_pitch"])
        return float(given["circular_pitch"] / pi) if "circular_pitch" in given else given.get("module")

    @property
    def least_stages(self) -> int:
        return highest(self.values, "stage")

    @property
    def kind(self) -> str:
        return self.request.kind or str(self.values.get("kind", "simple"))

    def role(self, name: str) -> str | None:
        """The kind of member that the brief gives this role, in whichever stage."""
        words = str(self.values.get(name, "")).split()
        return words[-1].rstrip("0123456789") if words else None

    def is_fixed(self, name: str) -> bool:
        group, number, base = split_name(name)
        return name in self.values or (group == "stage" and base in self.given(number))


def _refuse_what_cannot_be_sought(brief: Brief) -> None:
    values, cases = brief.values, brief.sample.cases
    if not brief.torque or any(case.input_speed is None for case in cases):
        option = "speed" if brief.torque else "torque"
        what = "a speed, or input_speed" if brief.torque else "a torque, a power or an output torque, here or"
        raise refusal(option, f"is required; give {what} in the sheet")
    if brief.keeps_its_teeth:
        return
    brief.request.window(brief.ratio)
    for name in values:
        group, number, base = split_name(name)
        if base in ("joined", "clutched", "second_input") or (group == "case" and base in ROLES):
            cure = "give the sheet its tooth counts, which the speeds search finds, and no ratio"
            raise refusal(name, f"a coupled or multi-speed train is sized with its own teeth; {cure}")
        most = brief.request.stages or 3
        if group == "stage" and (number > most or (base == "kind" and values[name] != "simple")):
            allowed = f"up to {most} simple stages in series"
            raise refusal(name, f"belongs to a stage that the search does not make; allowed: {allowed}")


def _sought_anew(request: SizeRequest, design: Design) -> tuple[SizeRequest, dict[str, Value]]:
    """A sheet that is a design already gives up its gears. A train that no search could find keeps its teeth."""
    layout = design.stages[0].layout
    if request.ratio is None and not _is_a_plain_train(design):
        return request, _without_old_sizes(design.values)
    if request.ratio is None:
        kind = request.kind or next(name for name, each in SEARCHED_KINDS.items() if each.places == layout.places)
        request = replace(request, ratio=analyse_stages(design).ratio, kind=kind)
    of_the_teeth = (*SIZES, "planet_count", "planet_spacing", "backlash")
    return request, {n: value for n, value in without_old_teeth(design.values).items() if n not in of_the_teeth}


def _keep_to_stock(values: dict[str, Value]) -> list[str]:
    """Refuses what no stock gear has, and puts in their usual steel. Gives the remarks."""
    for name, value in values.items():
        base = split_name(name)[2]
        usual = 0 if base.endswith("_shift") else STOCK_FORM.get(base, value)
        if value != usual:
            raise refusal(name, f"found {value}, which no stock gear has; allowed: {usual}, or no stock gears")
    remarks = ["Stock gears serve as blanks: the package draws each as a made part, with its bore and width."]
    if "material" not in values:
        values["material"] = STOCK_STEEL
        remarks.append(f"They are rated as soft {STOCK_STEEL}; give material if yours are hardened.")
    return remarks


def _with_bare_carrier(values: Mapping[str, Value], drive: Drive) -> dict[str, Value]:
    """Without a housing, a machined carrier still gets two plates and bearings for its planets."""
    return {name: TEMPLATE[name] for name in ("carrier_plates", "planet_bearing") if not drive.is_printed} | {**values}


def _doubts(remarks: Iterable[Remark]) -> list[str]:
    return [f"{remark}." for remark in remarks if remark.doubt or remark.stated]


def read_brief(request: SizeRequest) -> Brief:
    """Raises DesignError, which names the faulty cell or option."""
    request, others = with_row_options(request, entries_of(request.others))
    request = replace(request, others={item.name: item.content for item in others if isinstance(item, Entry)})
    request, found = with_row_options(request, entries_of(request.sheet))
    reading, asked = read_values(found), read_values(_asked_for(request).values())
    if faults := [*reading.faults, *asked.faults]:
        raise DesignError(*faults)
    values, remarks, backlash, old = dict(reading.values), _doubts(reading.remarks), 0.0, None
    with suppress(DesignError):
        old = make_design(found)
    if old:
        request, values = _sought_anew(request, old)
        backlash = float(old.values.get("backlash", 0.0))
        if dropped := [name for name in old.values if name not in values]:
            remarks.append(f"Sought anew, in place of the sheet's: {', '.join(dropped)}.")
    elif request.ratio is None:
        raise refusal("ratio", "is required, unless the sheet gives it or has a whole set of teeth and a module")
    replaced = {rival for name in asked.values for rival in rivals_of(name)}
    values = {name: value for name, value in values.items() if name not in replaced} | asked.values
    given_names, values = tuple(values), {name: TEMPLATE[name] for name in SAFETIES} | values
    entries = {name: entry for name, entry in reading.entries.items() if name not in asked.values}
    brief = Brief(request, values, entries, backlash, given_names=given_names)
    with located(entries):
        _refuse_what_cannot_be_sought(brief)
        remarks += _keep_to_stock(values) if request.stock_gears else []
    drive = brief.sample.drive
    if drive.output_style == "hub":
        remarks.append("A hub may turn against the input, whatever the sign of the ratio.")
    if drive.chain:
        remarks.append("The chain and the driven sprocket are not in the mass.")
    if why := why_no_housing(brief.sample):
        remarks.append(f"There is no housing, as {why}.")
    elif "housing" not in values and not drive.wants_housing:
        values["housing"] = True
    if not values.get("housing", drive.wants_housing):
        values = _with_bare_carrier(values, drive)
    return replace(brief, values=values, remarks=tuple(remarks)).with_oil()

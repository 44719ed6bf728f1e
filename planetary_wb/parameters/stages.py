"""One stage's values as a StageDesign: the tooth counts, widths and materials that follow from those given."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace
from math import cos, pi, radians
from typing import Any

from ..catalogue.allowances import LARGEST_DIAMETER
from ..units import INCH
from .entries.naming import only_one, rivals_of
from .errors import DesignError, Fault, collect, refusal
from .kinds import KINDS_BY_NAME, Kind, in_words, layout_of
from .names import STAGE_SPECS, gear_of, spec_of
from .pinned import read_pins
from .table import ALL_GEARS, MATERIAL, GearDesign, StageDesign

Given = Mapping[str, Any]

USUAL_WIDTH = 10  # modules
USUAL_BACKLASH = 0.03  # modules
WASHER_ROOM = 1.1  # mm, the least running clearance with thrust washers
ROW_WIDTHS = {1: "face_width", 2: "second_face_width"}


def inherited(first: Given, own: Given) -> dict[str, Any]:
    """A later stage's values over stage 1's. A new module or material also drops what belonged to the old."""

    def superseded(name: str) -> bool:
        if (gear := gear_of(name)) and STAGE_SPECS[name].section == MATERIAL:
            return "material" in own or f"{gear}_material" in own
        return any(rival in own for rival in rivals_of(name)) or (name, first[name]) == ("carrier_plates", 0)

    return {n: v for n, v in first.items() if STAGE_SPECS[n].inherited and not superseded(n)} | dict(own)


def layout_given(given: Given) -> Kind:
    return layout_of(given.get("kind", "simple"), "second_planet_teeth" in given, given.get("carrier_plates") != 0)


def _module(given: Given) -> float:
    source = only_one("module", given)
    if source is None:
        raise refusal("module", f"is required (or diametral_pitch); allowed: {spec_of('module').allowed}")
    size = float(given[source])
    return {"module": size, "diametral_pitch": INCH / size, "circular_pitch": size / pi}[source]


def _second_row(kind: Kind, given: Given, module: float) -> dict[str, float]:
    """Its module and helix angle. They can differ from the first row's only where a stepped planet parts the two."""
    first = {"second_module": module, "second_helix_angle": given.get("helix_angle", 0.0)}
    for name, usual in first.items():
        if not kind.stepped_planets and abs(given.get(name, usual) - usual) > 1e-9:
            cure = "give second_planet_teeth" if kind.name == "wolfrom" else "set kind to stepped or wolfrom"
            raise refusal(name, f"only a stepped planet lets the second row differ; leave this empty, or {cure}")
    return {name: given.get(name, usual) for name, usual in first.items()} if len(kind.rows) > 1 else {}


def _refuse_foreign_teeth(kind: Kind, given: Given) -> None:
    for gear in ALL_GEARS:
        if f"{gear}_teeth" in given and gear not in kind.places:
            others = " or ".join(name for name, each in KINDS_BY_NAME.items() if gear in each.places)
            problem = f"a {kind.name} stage has no {in_words(gear)}"
            raise refusal(f"{gear}_teeth", f"{problem}; leave this empty, or set kind to {others}")


def _teeth(kind: Kind, given: Given, step: float) -> dict[str, int]:
    """`step` is the second row's transverse module over the first's."""
    _refuse_foreign_teeth(kind, given)
    is_simple = kind.name == "simple"
    counts = kind.completed({gear: given[f"{gear}_teeth"] for gear in kind.places if f"{gear}_teeth" in given}, step)
    if missing := [gear for gear in kind.places if gear not in counts]:
        needs = "two of sun_teeth, planet_teeth and ring_teeth" if is_simple else f"it for a {kind.name} stage"
        raise refusal(
            f"{missing[0]}_teeth", f"is missing; give {needs} or, to remove a later stage, empty all its cells"
        )
    for gear in kind.places:
        spec, teeth = spec_of(f"{gear}_teeth"), counts[gear]
        if abs(teeth - round(teeth)) > 1e-6 or not spec.low <= teeth <= spec.high:
            rule = "ring = sun + 2 planet" if is_simple else "one centre distance without shifts"
            others = "the other two" if is_simple else "the others"
            problem = f"{rule} makes it {teeth:g}; allowed: {spec.allowed}"
            raise refusal(f"{gear}_teeth", f"{problem}. Give it, or change one of {others}")
    for ring in kind.with_role("ring"):
        planet = kind.pairs_of(ring)[0].first
        inside = [planet, "sun"] if not kind.stepped_planets else [planet]
        if counts[ring] <= max(counts[gear] for gear in inside):
            near = f", near {counts['sun'] + 2 * counts[planet]:g}" if is_simple else ""
            allowed = f"more than {' and '.join(map(in_words, reversed(inside)))}{near}"
            raise refusal(f"{ring}_teeth", f"found {counts[ring]:g}; allowed: {allowed}")
    return {f"{gear}_teeth": round(counts[gear]) for gear in kind.places}


def _row_widths(kind: Kind, given: Given, modules: Mapping[int, float]) -> dict[str, float]:
    """A gear without a width of its own takes its row's or, failing that, the widest of the others' in that row."""
    widths: dict[str, float] = {}
    for row in kind.rows:
        names = [f"{gear}_face_width" for gear in kind.short_gears(row)]
        fallback = given.get("face_width") or USUAL_WIDTH * modules[row]
        usual = given.get(ROW_WIDTHS[row]) or max((given[name] for name in names if name in given), default=fallback)
        own = {name: given.get(name, usual) for name in names}
        widths |= own | {ROW_WIDTHS[row]: max(own.values())}
    return widths


def _usual_gap(kind: Kind, given: Given, modules: Mapping[int, float]) -> float:
    """Between the rows: one module, or more if a short planet's thrust washer would then reach the other row."""
    gap, washer = max(round(max(modules.values()), 1), 0.1), given.get("running_clearance") or WASHER_ROOM
    return 2 * washer if kind.short_planets and given.get("thrust_washers") and gap < washer else gap


def _widths(kind: Kind, given: Given, modules: Mapping[int, float]) -> dict[str, float]:
    """A long gear spans both rows. If it is given as wider than they are, the gap between them grows."""
    widths = _row_widths(kind, given, modules)
    if len(kind.rows) == 1:
        return widths
    rows = widths["face_width"] + widths["second_face_width"]
    names = [f"{gear}_face_width" for gear in kind.long_gears]
    gap = given.get("row_gap") or max([_usual_gap(kind, given, modules), *(given.get(n, 0) - rows for n in names)])
    whole = round(rows + gap, 9)
    # In the middle of both rows, it must reach half way across the narrowest gear of each.
    least = whole - min(widths["face_width"], widths["second_face_width"])
    for name in names:
        if not least < given.get(name, whole) <= whole + 1e-9:
            allowed = f"above {least:g} and up to {whole:g} mm, or empty"
            raise refusal(name, f"found {given[name]:g} mm, but this gear spans both rows; allowed: {allowed}")
    return widths | {name: given.get(name, whole) for name in names} | {"row_gap": gap}


def _shared_material(kind: Kind, given: Given) -> dict[str, Any]:
    """The second gear of a stepped planet is of the first one's material, and has its properties unless given."""
    shared: dict[str, Any] = {}
    for gear, host in ((gear, place.on) for gear, place in kind.places.items() if place.on):
        material = given.get(f"{host}_material") or given.get("material", StageDesign.material)
        if (own := given.get(f"{gear}_material", material)) != material:
            problem = f"found {own}, but it is one part with the {host}, which is of {material}"
            raise refusal(f"{gear}_material", f"{problem}; give {host}_material for both")
        for name in ("density", "elastic_modulus"):
            if given.get(f"{gear}_{name}", given.get(f"{host}_{name}")) != given.get(f"{host}_{name}"):
                raise refusal(f"{gear}_{name}", f"it is one part with the {host}; give {host}_{name} for both")
        names = (f.name for f in fields(GearDesign) if f.metadata["spec"].section == MATERIAL)
        shared |= {f"{gear}_{name}": given[f"{host}_{name}"] for name in names if f"{host}_{name}" in given}
    return shared


def _refuse_spur_herringbone(given: Given) -> None:
    if given.get("herringbone") and not (given.get("helix_angle") and given.get("second_helix_angle", 1)):
        raise refusal("herringbone", "needs a helix_angle other than 0; give one, or write no")


def make_stage_design(given: Given) -> StageDesign:
    kind, helix = layout_given(given), given.get("helix_angle", 0.0)
    faults: list[Fault] = []
    module = collect(faults, _module, given)
    second = (module and collect(faults, _second_row, kind, given, module)) or {}
    step = 1.0
    if second:
        step = second["second_module"] / module * cos(radians(helix)) / cos(radians(second["second_helix_angle"]))
    teeth, shared = collect(faults, _teeth, kind, given, step), collect(faults, _shared_material, kind, given)
    collect(faults, _refuse_spur_herringbone, given)
    if faults:
        raise DesignError(*faults)
    rest = {"backlash": USUAL_BACKLASH * module, **shared, **given, "module": module, **second, **teeth}
    rest |= _widths(kind, given, {1: module, 2: second.get("second_module", module)})
    if given.get("carrier_plates") == 0:
        rest["planet_bearing"] = "none"
    for gear in ALL_GEARS:
        names = [name for name in rest if gear_of(name) == gear and name.removeprefix(f"{gear}_") in _GEAR_FIELDS]
        rest[gear] = GearDesign(**{name.removeprefix(f"{gear}_"): rest.pop(name) for name in names})
    if "iso_grade" in given and "accuracy_grade" not in given:
        rest["accuracy_grade"] = f"Av{max(3, given['iso_grade'])}"
    design = StageDesign(**rest)
    read_pins(design.pinned_factors, design.layout)
    return _with_fitted_teeth(design) if design.thickness_fit else design


def _with_fitted_teeth(design: StageDesign) -> StageDesign:
    """Its backlash is the least that the thickness_fit leaves to any mesh."""
    for gear in design.gears:
        if (
            design.reference_diameter(gear) > LARGEST_DIAMETER
            or design.thinnings(gear)[1] > design.row(gear).module / 2
        ):
            problem = f"found {design.thickness_fit}, which does not suit the {in_words(gear)}"
            allowed = f"a fit that takes up to half a module off a tooth, on gears up to {LARGEST_DIAMETER} mm"
            raise refusal("thickness_fit", f"{problem}; allowed: {allowed}")
    least = min(sum(design.thinnings(gear)[0] for gear in pair.gears) for pair in design.layout.pairs)
    return replace(design, backlash=round(least, 6))


_GEAR_FIELDS = {field.name for field in fields(GearDesign)}

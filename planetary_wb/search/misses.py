"""When nothing fits a brief: which limit binds, and the changes to the brief with which a design was found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import Any, NamedTuple

from ..parameters.errors import DesignError
from ..parameters.names import spec_of, split_name
from ..parameters.spec import Value
from .brief import Brief
from .forecast import SERIES_RATIOS
from .line_ups import one_stage
from .lubrication import COOLED_RISE, allowed_rise, uncooled_rise
from .size_request import MODULES, SizeRequest
from .size_search import SizeSearch, searched
from .space import Progress, option_specs
from .stage_plan import WIDEST
from .stage_size import Sized, modules_of
from .teeth import SEARCHED_KINDS, matching_sets, why_no_teeth

#: The ends of the names of parameters that leave the search no choice where a brief gives them.
_FIXING = (
    *("module", "_pitch", "face_width", "planet_count", "_teeth", "centre_distance", "outer_diameter"),
    *("_bore", "pin_diameter", "shaft_diameter", "_bearing", "motor", "output_style", "chain"),
)
#: The options that narrow the search, each with the value that opens it.
_OPEN: dict[str, Value | None] = {"stages": None, "ring_diameter": None, "stock_gears": False}
_OPEN_TO_ANY_RATIO: dict[str, Value | None] = {"tolerance": 1.0, "max_ring": 250, "min_teeth": 12, "kind": "any"}
MOST_LIMITS_TRIED = 6  # one at a time, as each takes a search


class Miss(NamedTuple):
    """A limit of the brief that a design does not keep. `name` is an option of the request, or else a parameter.

    `needed` is the value with which the design fits; None if the limit must be left empty.
    """

    name: str
    asked: Any
    needed: Any

    @property
    def unit(self) -> str:
        specs = option_specs(SizeRequest)
        return (specs[self.name] if self.name in specs else spec_of(self.name)).unit

    @property
    def excess(self) -> float | None:
        """Of a figure with a unit: by what share of the limit it is missed."""
        return self.needed / self.asked - 1 if self.unit and self.needed and self.asked else None


@dataclass(frozen=True)
class NearMiss:
    """A design that passes its checks, and the limits of the brief that it misses."""

    design: Sized
    misses: tuple[Miss, ...]

    @property
    def changes(self) -> dict[str, Value | None]:
        """To the brief, so that this design fits it."""
        return {miss.name: miss.needed for miss in self.misses}


def envelope_misses(request: SizeRequest, design: Sized) -> list[Miss]:
    """The sizes are rounded up to a tenth of a millimetre."""
    sizes = {"max_diameter": design.diameter, "max_length": design.length}
    limits = {name: getattr(request, name) for name in sizes}
    return [Miss(n, most, ceil(10 * sizes[n] - 1e-9) / 10) for n, most in limits.items() if most and sizes[n] > most]


def _limits(brief: Brief, has_teeth: bool) -> dict[str, Value | None]:
    """What the brief fixes, each with the value that opens it."""
    options = {} if brief.keeps_its_teeth else _OPEN if has_teeth else _OPEN | _OPEN_TO_ANY_RATIO
    options = options | ({"tolerance": min(50.0, max(1.0, 4 * brief.request.tolerance))} if "kind" in options else {})
    limits = {name: wide for name, wide in options.items() if _asked(brief, name) != wide}
    kept: tuple[str, ...] = ("final_driver_teeth", "final_driven_teeth")
    kept += tuple(name for name in brief.values if brief.keeps_its_teeth and name.endswith(("_teeth", "planet_count")))
    return dict.fromkeys(name for name in brief.given_names if name.endswith(_FIXING) and name not in kept) | limits


def _is_an_option(name: str) -> bool:
    return name in _OPEN or name in _OPEN_TO_ANY_RATIO or name == "min_module"


def _asked(brief: Brief, name: str) -> Any:
    return brief.kind if name == "kind" else getattr(brief.request, name) if _is_an_option(name) else brief.values[name]


def _opened(brief: Brief, limits: dict[str, Value | None]) -> Brief:
    options: dict[str, Any] = {name: value for name, value in limits.items() if _is_an_option(name)}
    values = {name: value for name, value in brief.values.items() if name not in limits}
    values |= {"housing": True} if brief.sample.drive.wants_housing else {}
    return replace(brief, request=replace(brief.request, limit=1, **options), values=values)


def _needed(brief: Brief, name: str, opened: Value | None, design: Sized) -> Value | None:
    """The design's own value where it has a single one, or else the value that opened the limit."""
    analysis, (group, number, base) = design.analysis, ("", 1, name) if _is_an_option(name) else split_name(name)
    stages = analysis.design.stages
    counts = [gear.teeth for stage in stages for gear in stage.gears.values()]
    if name == "tolerance":
        error = 100 * abs(abs((analysis.ratio or 0.0) / (brief.request.ratio or 1.0)) - 1)
        return max(brief.request.tolerance, ceil(100 * error) / 100)
    if name == "kind":
        return next(word for word, kind in SEARCHED_KINDS.items() if kind.places == stages[0].layout.places)
    if name == "ring_diameter":
        rings = [stage.ring.reference_diameter for stage in analysis.stages]
        return round(rings[-1], 2) if rings[-1] == max(rings) else None
    if base in ("module", "face_width", "planet_count"):
        own = {getattr(stage, base) for stage in (stages[number - 1 : number] if group else stages)}
        return own.pop() if len(own) == 1 else None
    return {
        "stages": len(stages),
        "min_module": min(brief.request.min_module, *(stage.module for stage in stages)),
        "max_ring": max(brief.request.max_ring, *counts),
        "min_teeth": min(brief.request.min_teeth, *counts),
    }.get(name, analysis.design.values.get(name, opened))


def _with_opened(brief: Brief, limits: dict[str, Value | None], progress: Progress) -> Iterator[NearMiss]:
    try:
        design = searched(_opened(brief, limits), progress, is_quick=True).nearest
    except DesignError:
        return
    if design:
        every = (Miss(name, _asked(brief, name), _needed(brief, name, wide, design)) for name, wide in limits.items())
        misses = (*(miss for miss in every if miss.needed != miss.asked), *envelope_misses(brief.request, design))
        yield from [NearMiss(design, misses)] if misses else []


def _is_at_its_least_module(search: SizeSearch) -> bool:
    """Whether the nearest design has the smallest module that the search may choose, in its last stage."""
    if not search.nearest or search.brief.module(1):
        return False
    least = min(modules_of(search.brief, 1))
    return MODULES[0] < least == search.nearest.analysis.design.stages[-1].module


def _with_cooling(search: SizeSearch, progress: Progress) -> Iterator[NearMiss]:
    """Yield a design that fits with forced cooling, if heat may be what binds."""
    brief, drive = search.brief, search.brief.sample.drive
    rise = search.nearest and uncooled_rise(search.nearest.analysis, drive)
    is_hot = search.overheating or (rise or 0.0) > COOLED_RISE * allowed_rise(drive)
    if is_hot and brief.is_housed and not brief.may_be_cooled:
        cooled = searched(replace(brief, may_be_cooled=True), progress, is_quick=True)
        for design in cooled.fitting()[:1]:
            if (needed := design.analysis.design.drive.heat_transfer) != drive.heat_transfer:
                yield NearMiss(design, (Miss("heat_transfer", drive.heat_transfer, needed),))


def near_misses(search: SizeSearch, progress: Progress) -> list[NearMiss]:
    """Each way found to loosen the brief: the envelope alone, then each other limit alone, or else all of them."""
    brief, found = search.brief, list[NearMiss]()
    limits = _limits(brief, search.has_teeth)
    for name in list(limits)[:MOST_LIMITS_TRIED]:
        found += _with_opened(brief, {name: limits[name]}, progress)
    if _is_at_its_least_module(search):
        found += _with_opened(brief, {"min_module": MODULES[0]}, progress)
    found += _with_cooling(search, progress)
    if search.nearest:
        envelope = NearMiss(search.nearest, tuple(envelope_misses(brief.request, search.nearest)))
        return [envelope, *(each for each in found if not envelope_misses(brief.request, each.design))]
    if not found and len(limits) > 1:
        found += _with_opened(brief, limits, progress)
    return sorted(found, key=lambda each: len(each.misses))


def _in_words(value: Value, unit: str) -> str:
    text = ("yes" if value else "no") if isinstance(value, bool) else value if isinstance(value, str) else f"{value:g}"
    return f"{text} {unit}".strip()


def _changes_in_words(misses: Iterable[Miss]) -> str:
    return " and ".join(
        f"leave {miss.name} empty" if miss.needed is None else f"set {miss.name} to {_in_words(miss.needed, miss.unit)}"
        for miss in misses
    )


def _within(brief: Brief) -> str:
    request = brief.request
    fixed = [
        name
        for name in brief.values
        if name.endswith(("_teeth", "module", "centre_distance", "_count", "outer_diameter"))
    ]
    fixed += [name for name in ("ring_diameter", "stock_gears", "stages") if getattr(request, name)]
    return f" within what is fixed ({', '.join(fixed)})" if fixed else ""


def _why_no_teeth(brief: Brief) -> str:
    single, within = one_stage(brief, brief.ratio), _within(brief)
    if brief.kind != "simple":
        return f"no sound tooth counts of kind {brief.kind} give it{within}."
    series = f"Stages in series reduce by {SERIES_RATIOS[0]:g} to {SERIES_RATIOS[1]:g} each, three at most."
    return f"no sound tooth counts give it{within}. {series}" + (
        "" if any(matching_sets(single)) else f" {why_no_teeth(single)}"
    )


def _what_binds(search: SizeSearch) -> str:
    if search.nearest:
        binding = (
            f"the {miss.name.removeprefix('max_')} binds: "
            f"the nearest has {miss.needed:.1f} mm, and {miss.asked:g} mm is allowed"
            for miss in envelope_misses(search.brief.request, search.nearest)
        )
        return f"{' and '.join(binding)}."
    if search.obstacles:
        commonest = Counter(check.id for check in search.obstacles).most_common(1)[0][0]
        check = next(check for check in search.obstacles if check.id == commonest)
        cure = f" Cure: {check.advice}." if check.advice else ""
        return f"the {commonest} check binds, as in the best design tried. {check.finding}.{cure}"
    if search.has_teeth:
        load = f"this load on a face of up to {WIDEST:g} modules"
        return f"strength binds: no module that is allowed carries {load}{_within(search.brief)}."
    return f"the ratio binds: {_why_no_teeth(search.brief)}"


def why_nothing_fits(search: SizeSearch, misses: Sequence[NearMiss]) -> str:
    """The limit that binds, and what would fit."""
    ways = ", or ".join(dict.fromkeys(_changes_in_words(each.misses) for each in misses))
    return f"No design was found to fit; {_what_binds(search)}" + (f" A design fits if you {ways}." if ways else "")

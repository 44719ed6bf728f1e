"""The ways to reach a ratio: one stage of some kind, or two or three simple ones in series, each with its pool."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..checks.teeth.spacing import SMALL_GAP
from ..parameters.errors import refusal
from ..parameters.kinds import SIMPLE, Kind
from ..parameters.members import Member
from ..parameters.spec import Value
from .brief import ROLES, Brief
from .forecast import SERIES_RATIOS, LineUp
from .housing_forecast import HousingForecast
from .kind_sets import Sets, only, outer_teeth, relative_loss, take_planets
from .space import tooth_sets
from .stage_pool import StagePool
from .teeth import Roles, TeethRequest, arrangements, kinds_asked_for, matches, stage_ratios

PLANET_COUNTS = (3, 4, 5, 6, 7, 8)
SERIES: Roles = ("sun", "carrier", "ring")
TURNING_RING: Roles = ("sun", "ring", "carrier")
MOST_SETS = 20_000  # in a pool; of more, an even sample is taken
SETS_OF_A_SIZE = 3
#: The counts that makers of stock gears usually list. From 18 teeth a gear needs no shift.
STOCK_TEETH = (*range(18, 51), 52, 54, 55, 56, 58, 60, 62, 64, 65, 66, 68, 70, 72, 75, 76, 80, 84, 85, 90, 96, 100)
STOCK_RINGS = (60, 70, 72, 80, 90, 100, 120, 160, 200)


def _least_lossy(kind: Kind, sets: Sets) -> Sets:
    """Of a Wolfrom's sets, the few most efficient of each size and planet count."""
    groups = outer_teeth(kind, sets) * 32 + sets["planets"]
    order = np.lexsort((relative_loss(kind, sets), groups))
    places = np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
    return only(sets, order[places < SETS_OF_A_SIZE])


def _with_planets(brief: Brief, number: int, kind: Kind, sets: Sets) -> Sets:
    """Each set once for each planet count that suits it. Two planets serve only where no set takes more."""
    if brief.request.stock_gears:
        sold = (np.isin(sets[gear], STOCK_RINGS if kind.is_internal(gear) else STOCK_TEETH) for gear in kind.places)
        sets = only(sets, np.all(list(sold), axis=0))
    teeth, given = {gear: sets[gear] for gear in kind.places}, brief.given(number).get("planet_count")
    for counts in ([given],) if given else (PLANET_COUNTS, (2,)):
        fitting = [np.flatnonzero(take_planets(kind, teeth, count, SMALL_GAP)) for count in counts]
        found = only(sets, np.concatenate(fitting)) | {"planets": np.repeat(counts, list(map(len, fitting)))}
        if len(found["planets"]):
            break
    found = _least_lossy(kind, found) if kind.has_idle_carrier else found
    return only(found, slice(None, None, 1 + len(found["planets"]) // MOST_SETS))


def one_stage(brief: Brief, ratio: float) -> TeethRequest:
    request = brief.request
    limits = request.tolerance, brief.given(1).get("planet_count"), request.min_teeth, request.max_ring
    return TeethRequest(*limits, ratio=ratio, kind=brief.kind)


def _is_allowed(brief: Brief, roles: Roles) -> bool:
    is_as_given = all(brief.role(name) in (None, role) for name, role in zip(ROLES, roles, strict=True))
    return is_as_given and (brief.sample.drive.output_style != "hub" or roles[1].endswith("ring"))


def _single_stages(brief: Brief, ratio: float, housing: HousingForecast) -> Iterator[LineUp]:
    request = one_stage(brief, ratio)
    for kind in kinds_asked_for(request):
        found = matches(request, kind)
        for place, roles in enumerate(arrangements(request, kind)):
            if _is_allowed(brief, roles) and (found["roles"] == place).any():
                sets = _with_planets(brief, 1, kind, only(found, found["roles"] == place))
                values: dict[str, Value] = {} if kind is SIMPLE else {"kind": kind.name}
                values |= dict(zip(ROLES, roles, strict=True))
                pools = [StagePool(brief, 1, kind, roles, sets, True, housing.lessons)]
                yield LineUp(brief, pools, request.window(abs(ratio)), values, housing)


def _in_series(brief: Brief, ratio: float, count: int, housing: HousingForecast) -> Iterator[LineUp]:
    """For a negative ratio, the last stage has its carrier held and its ring as the output."""
    request, last = brief.request, TURNING_RING if ratio < 0 else SERIES
    if not _is_allowed(brief, last):
        return
    (low, high), pools = request.window(abs(ratio)), list[StagePool]()
    least = max(SERIES_RATIOS[0], low / SERIES_RATIOS[1] ** (count - 1))
    most = min(SERIES_RATIOS[1], high / SERIES_RATIOS[0] ** (count - 1))
    if least > most:
        return
    rows = tooth_sets(request)
    for number in range(1, count + 1):
        roles = last if number == count else SERIES
        sets = dict(zip(SIMPLE.places, rows.T, strict=True)) | {"ratio": stage_ratios(rows, roles)}
        sets = only(sets, (least <= abs(sets["ratio"])) & (abs(sets["ratio"]) <= most))
        sets = _with_planets(brief, number, SIMPLE, sets)
        pools.append(StagePool(brief, number, SIMPLE, roles, sets, number == count, housing.lessons))
    held = [*(Member(number, "ring") for number in range(1, count)), Member(count, last[2])]
    values: dict[str, Value] = {"output": str(Member(count, last[1])), "held": " ".join(map(str, held))}
    yield LineUp(brief, pools, (low, high), values if ratio < 0 or brief.values.keys() & values else {}, housing)


def line_ups(brief: Brief) -> list[LineUp]:
    """Those worth trying. A hub may turn either way."""
    request, drive = brief.request, brief.sample.drive
    has_simple = SIMPLE in kinds_asked_for(one_stage(brief, brief.ratio))
    if not has_simple and max(request.stages or 1, brief.least_stages) > 1:
        raise refusal("stages", "only simple stages are put in series; allowed: 1 stage, or the simple kind")
    counts = [request.stages] if request.stages else range(brief.least_stages, 4)
    housing, found = HousingForecast(brief), list[LineUp]()
    for ratio in (brief.ratio, -brief.ratio) if drive.output_style == "hub" else (brief.ratio,):
        found += _single_stages(brief, ratio, housing) if 1 in counts else ()
        for count in (count for count in counts if count > 1 and has_simple):
            found += _in_series(brief, ratio, count, housing)
    return [each for each in found if all(each.pools)]

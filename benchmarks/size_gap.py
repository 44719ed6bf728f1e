"""How far `size` is from the best there is: it runs beside a search that sizes every train of the same range in full.

The exhaustive search steps through the widths of each module, keeps the smallest few modules that pass, and houses
every combination of them. It takes some minutes.
"""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from itertools import islice, product
from math import prod

from planetary_wb.search.brief import read_brief
from planetary_wb.search.forecast import LineUp
from planetary_wb.search.line_ups import line_ups
from planetary_wb.search.lubrication import USUAL_RISE, Conditions
from planetary_wb.search.size import SizeRequest
from planetary_wb.search.size_request import RANKINGS, Figures
from planetary_wb.search.size_search import searched
from planetary_wb.search.space import no_progress
from planetary_wb.search.stage_plan import StagePlan, face_widths
from planetary_wb.search.stage_size import TrainSizer

CASES: tuple[dict[str, float], ...] = (
    {"ratio": 4.5, "torque": 50, "speed": 1450, "stages": 1},
    {"ratio": 7, "torque": 400, "speed": 1450, "stages": 1},
    {"ratio": 20, "torque": 50, "speed": 500, "stages": 2, "max_ring": 90, "min_teeth": 17, "tolerance": 0.02},
)
MOST_MODULES = 10
MODULES_EACH = {1: 4, 2: 2}  # by the number of stages


def sizer_of(line_up: LineUp, sets: Sequence[int], plans: Sequence[StagePlan]) -> TrainSizer:
    brief = line_up.brief
    conditions = Conditions(brief.sample.drive, brief.may_be_cooled, False, USUAL_RISE)
    return TrainSizer(brief, line_up.values(sets), plans, conditions, lambda: None)


def stage_sizes(line_up: LineUp, sets: Sequence[int], place: int) -> Iterator[tuple[float, float]]:
    """Of one stage of this train: each module that passes, from the smallest, with its narrowest face."""
    pool, plans = line_up.pools[place], [StagePlan(12, [], 0.0) for _ in sets]
    sizer = sizer_of(line_up, sets, plans)
    others = dict.fromkeys(range(1, len(sets) + 1), (2.0, 20.0))
    for module in pool.modules_for(sets[place])[:MOST_MODULES]:
        least = 0.0
        for width in face_widths(pool.fewest_teeth(sets[place]), module):
            if width >= least:
                trial = sizer.trials(others | {place + 1: (module, width)})[place]
                least = least or 0.8 * trial.volume / module**2
                if not trial.flaws:
                    yield module, width
                    break


def every_design(line_up: LineUp) -> Iterator[Figures]:
    pools, (low, high) = line_up.pools, line_up.window
    sizes: dict[tuple[int, int], list[tuple[float, float]]] = {}
    for sets in product(*(range(len(pool)) for pool in pools)):
        if not low <= prod(pool.ratios[index] for pool, index in zip(pools, sets, strict=True)) <= high:
            continue
        for stage in (stage for stage in enumerate(sets) if stage not in sizes):
            sizes[stage] = list(islice(stage_sizes(line_up, sets, stage[0]), MODULES_EACH[len(pools)]))
        for chosen in product(*(sizes[stage] for stage in enumerate(sets))):
            plans = [StagePlan(12, [module], 0.0, width) for module, width in chosen]
            if sized := sizer_of(line_up, sets, plans).sized():
                yield sized.figures


def main() -> None:
    for case in CASES:
        request, start = SizeRequest(**case), time.process_time()  # type: ignore[arg-type]
        every = [figures for line_up in line_ups(read_brief(request)) for figures in every_design(line_up)]
        exhaustive = time.process_time() - start
        print(f"{case}: {len(every):,} designs in {exhaustive:.0f} s")
        start = time.process_time()
        search = searched(read_brief(request), no_progress)
        print(f"  the search takes 1/{exhaustive / (time.process_time() - start):.0f} of that")
        for ranking in RANKINGS:
            best = min(figures.score(ranking) for figures in every)
            gap = search.fitting(ranking)[0].figures.score(ranking) / best - 1
            print(f"  by {ranking}: {gap:.1%} from the best", flush=True)


if __name__ == "__main__":
    main()

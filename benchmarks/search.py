"""The searches, and `speeds` beside a plain exhaustive numpy search of the same case in the same run."""

from __future__ import annotations

import time
import tracemalloc
from collections.abc import Callable
from itertools import permutations
from typing import Any

import numpy as np

from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.search.space import tooth_sets
from planetary_wb.search.speeds import SpeedsRequest, find_speeds, joinings

RATIOS = "2.95,1.62,0.68,-2.14"  # GM 4T40E


def exhaustive(request: SpeedsRequest) -> int:
    """Every gear of every pair of tooth sets in every layout."""

    def places(name: str, kinds: tuple[str, ...]) -> Any:
        sets, (low, high) = tooth_sets(request), request.basic_range(name)
        basic = sets[:, 0] / sets[:, 2]
        lever: dict[str, Any] = {"sun": 0.0, "carrier": 1 / (1 + basic[(low <= basic) & (basic <= high)]), "ring": 1.0}
        zero, one, free = (lever[kind] for kind in kinds)
        return (free - zero) / (one - zero)

    total = 0
    for first, second in joinings():
        shafts = [0.0, 1.0, places("basic1", first)[:, None], places("basic2", second)[None, :]]
        for output in range(4):
            pairs = permutations(shafts[:output] + shafts[output + 1 :], 2)
            with np.errstate(all="ignore"):
                gears = [(driven - braked) / (shafts[output] - braked) for driven, braked in pairs]
            matches = np.ones(np.broadcast(*shafts).shape, bool)
            for low, high in map(request.window, request.wanted):
                found = np.zeros_like(matches)
                for ratio in gears:
                    found |= (low <= ratio) & (ratio <= high)
                matches &= found
            total += int(matches.sum())
    return total


def timed(search: Callable[[Any], Any], request: object, runs: int = 1) -> tuple[Any, float]:
    start = time.process_time()
    answers = [search(request) for _ in range(runs)]
    return answers[0], (time.process_time() - start) / runs


def main() -> None:
    narrowed, whole = SpeedsRequest(ratios=RATIOS, basic1="0.5:0.6", basic2="0.4:0.5"), SpeedsRequest(ratios=RATIOS)
    expected, baseline = timed(exhaustive, narrowed)
    print(f"exhaustive numpy, narrowed: {expected:,} matches in {baseline:.2f} s")
    for title, request in (("narrowed", narrowed), ("unrestricted", whole)):
        found, took = timed(find_speeds, request, 10)
        print(f"speeds, {title}: {found.count:,} matches in {took:.3f} s, 1/{baseline / took:.0f} of that baseline")
    tracemalloc.start()
    find_speeds(whole)
    print(f"speeds, unrestricted: {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB at the peak")
    tracemalloc.stop()
    for stages, ratio in ((1, 4.5), (2, 20), (3, 100)):
        took = timed(find_sizes, SizeRequest(ratio=ratio, torque=50, speed=1450, stages=stages))[1]
        print(f"size, {stages} stages: {took:.1f} s, {took / baseline:.2f} of that baseline")


if __name__ == "__main__":
    main()

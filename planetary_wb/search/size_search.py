"""Which trains are sized in full for a brief, and which of the designs are worth listing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checks.check import Check, Status
from ..parameters.errors import DesignError
from .brief import Brief
from .line_ups import LineUp, Trains, line_ups
from .space import Progress
from .stage_size import OF_THE_BRIEF, Sized, StagePlan, TrainSizer, is_beyond_the_gears, modules_of

#: Trains that are sized for being the most promising, however alike they are; thrice as many of one stage.
FREE_TRIES = 4
SPARE_TRIES = 6  # trains that may fail, beyond one for each that succeeds
UNTRIED = 0.6  # on the forecast for a line-up of which nothing has been sized
UNLIKE_RATIO, UNLIKE_SUN = 0.2, 0.3  # by which the last stages of two designs differ, if their planet counts do not


class _Trait(NamedTuple):
    """What sets a design apart: its line-up, and its last stage, which makes most of its size."""

    line_up: int
    planets: Any
    ratio: Any
    sun: Any

    def is_like(self, other: _Trait) -> Any:
        is_near = (abs(np.log(self.ratio / other.ratio)) < UNLIKE_RATIO) & (
            abs(np.log(self.sun / other.sun)) < UNLIKE_SUN
        )
        return (self.line_up == other.line_up) & (self.planets == other.planets) & is_near


@dataclass
class SizeSearch:
    brief: Brief
    ranking: str
    progress: Progress
    tolerated: frozenset[str]
    line_ups: Sequence[LineUp] = ()
    found: list[tuple[Sized, _Trait]] = field(default_factory=list)
    obstacles: list[Check] = field(default_factory=list)
    errors: list[DesignError] = field(default_factory=list)
    overheating: Check | None = None
    share: float = 0.0
    _forecasts: dict[int, Trains] = field(default_factory=dict)
    _tried: list[tuple[int, Any]] = field(default_factory=list)
    _failed: list[_Trait] = field(default_factory=list)

    def size(self, teeth: Any, plans: Sequence[StagePlan]) -> Sized | None:
        sizer = TrainSizer(self.brief, teeth, plans, lambda: self.progress(self.share), self.tolerated)
        try:
            sized = sizer.sized()
        except DesignError as error:  # as when a fixed bore suits no bearing of this size
            self.errors.append(error)
            return None
        self.overheating = self.overheating or sizer.overheating
        self.obstacles += [sizer.obstacle] if sizer.obstacle and not sized else []
        return sized

    def _score(self, sized: Sized) -> float:
        return float(self.line_ups[0].scores(sized.figures, self.ranking))

    def _trait(self, place: int, last: Any) -> _Trait:
        pool = self.line_ups[place].pools[-1]
        return _Trait(place, pool.planets[last], pool.ratios[last], pool.sets["sun"][last])

    def _best_left(self, place: int, unlike: Sequence[_Trait]) -> tuple[float, int, int]:
        """Its score, its line-up, and its place in that one's forecast."""
        line_up = self.line_ups[place]
        if place not in self._forecasts:
            self._forecasts[place] = line_up.forecast(self.ranking)
        trains = self._forecasts[place]
        scores = line_up.scores(line_up.housed(trains.figures), self.ranking) * (1 if line_up.is_tried else UNTRIED)
        own = self._trait(place, trains.sets[-1])
        for last in (sets[-1] for tried, sets in self._tried if tried == place):
            scores[trains.sets[-1] == last] = np.inf
        for other in unlike:
            scores[own.is_like(other)] = np.inf
        for other in self._failed:
            scores[own.is_like(other)] *= 1.15
        return (float(scores.min()), place, int(scores.argmin())) if len(scores) else (np.inf, place, 0)

    def try_the_next(self, unlike: Sequence[_Trait]) -> bool:
        """False if none is left."""
        score, place, row = min(self._best_left(place, unlike) for place in range(len(self.line_ups)))
        if score == np.inf:
            return False
        line_up, trains = self.line_ups[place], self._forecasts[place]
        sets, plans = trains.sets[:, row], []
        for pool, index, least, torque in zip(
            line_up.pools, sets, trains.modules[:, row], line_up.torques(sets), strict=True
        ):
            modules = [module for module in pool.modules_for(index) if module >= least]
            volume, width = float(pool.volume(index, torque)), pool.given.get("face_width")
            plans.append(
                StagePlan(pool.fewest_teeth(index), modules, volume, width, partial(pool.learn, index, torque))
            )
        self._tried.append((place, sets))
        if sized := self.size(line_up.values(sets), plans):
            if all(self._score(sized) < self._score(other) for other, _ in self.found):
                line_up.set_right(sets, sized)
            self.found.append((sized, self._trait(place, sets[-1])))
        else:
            self._failed.append(self._trait(place, sets[-1]))
        if len(self._tried) <= FREE_TRIES or len(sets) == 1 or not line_up.is_tried:
            del self._forecasts[place]
        line_up.is_tried = True
        return True

    def fitting(self) -> list[tuple[Sized, _Trait]]:
        """The best first, and only the best of those that are alike."""
        request, kept = self.brief.request, list[tuple[Sized, _Trait]]()
        for sized, trait in sorted(self.found, key=lambda each: each[0].figures.score(self.ranking)):
            if request.overshoot(sized.diameter, sized.length) == 1 and not any(trait.is_like(t) for _, t in kept):
                kept.append((sized, trait))
        return kept

    @property
    def nearest(self) -> Sized | None:
        """The design that comes closest to the envelope; of those within it, the cheapest."""
        overshoot = self.brief.request.overshoot
        designs = (sized for sized, _ in self.found)
        return min(designs, key=lambda each: (overshoot(each.diameter, each.length), each.figures.cost), default=None)

    @property
    def has_teeth(self) -> bool:
        """Whether any tooth counts give the ratio."""
        return self.brief.keeps_its_teeth or any(len(each.forecast("cost").modules[0]) for each in self.line_ups)

    def run(self) -> None:
        if self.brief.keeps_its_teeth:
            self._size_its_own_teeth()
            return
        limit, self.line_ups = self.brief.request.limit, line_ups(self.brief)
        while self.line_ups and not self._is_hopeless:
            fitting, tried = [trait for _, trait in self.fitting()], len(self._tried)
            free = FREE_TRIES * (3 if all(len(sized.analysis.results) == 1 for sized, _ in self.found) else 1)
            free += max(0, sum(each.is_tried for each in self.line_ups) - 1)
            self.share = max(self.share, min(0.95, tried / (limit + FREE_TRIES)))
            has_enough = len(fitting) >= limit and tried >= free
            if has_enough or tried >= free + 2 * len(fitting) + SPARE_TRIES:
                return
            if not self.try_the_next(fitting if tried >= free else []):
                return

    @property
    def _is_hopeless(self) -> bool:
        return not self.found and sum(map(is_beyond_the_gears, self.obstacles)) >= FREE_TRIES

    def _size_its_own_teeth(self) -> None:
        brief, plans = self.brief, []
        for number, stage in enumerate(brief.sample.stages, 1):
            fewest, width = min(gear.teeth for gear in stage.gears.values()), brief.given(number).get("face_width")
            plans.append(StagePlan(fewest, modules_of(brief, number), 0.0, width))
        if sized := self.size({}, plans):
            self.found.append((sized, _Trait(0, 1, 1, 1)))


def searched(brief: Brief, progress: Progress) -> SizeSearch:
    """A warning that no design escapes, as from a bore that the brief fixes, is put up with."""
    search = SizeSearch(brief, brief.request.rank or "cost", progress, OF_THE_BRIEF)
    search.run()
    while not search.found and (warnings := {c.id for c in search.obstacles if c.status is Status.WARN} - {"model"}):
        search = SizeSearch(brief, search.ranking, progress, search.tolerated | warnings)
        search.run()
    return search

"""The trains that one line-up of stages could make, each with a forecast of its figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..parameters.names import prefixed
from ..parameters.spec import Value
from .brief import Brief
from .housing_forecast import Forecast, HousingForecast
from .size_request import Figures, Goal
from .stage_pool import LOOSE_NEEDLES_LOSS, StagePool, StageSize
from .stage_size import Sized

SERIES_RATIOS = (2.5, 12.0)  # of one stage among several
COARSE_BAND = 0.06  # of ratio, within which one set stands for all in the later stages of three
MODULES_TRIED, MODULES_FOR_HEAT = 4, 6  # of a stage, from the smallest that is strong enough; and of the last stage
OWN_PARTS = 5  # that are made: of a stage, besides planets and pins
MOST_OVERHEATING = 100.0  # that is told apart, so that its power stays a number
OVERHEATING_POWER = 100  # so that a train which is too hot falls behind one that is too large
LIKE_LAST_SUNS, LIKE_SUNS, UNLIKE_SUNS = 0.04, 0.16, 0.2  # shares of their teeth by which suns are grouped
LAST_IN_A_BAND, OTHERS_IN_A_BAND = 5, 2  # sets with like ratios that are put into trains
KEPT_IN_A_BAND = 6  # trains with like ratios, before the first of three stages is put in front of them
#: Where no set seems strong enough, the shares of the load for which they are looked at again.
BENEFITS_OF_THE_DOUBT = (1.0, 0.7, 0.35, 0.12)
NO_LOAD = 1e-15  # as a share of the load


class Trains(NamedTuple):
    """Forecasts, as arrays with an item for each train. `sets` and `modules` have a row for each stage."""

    sets: Any
    modules: Any
    figures: Figures  # of the stages alone

    def only(self, chosen: Any) -> Trains:
        return Trains(self.sets[:, chosen], self.modules[:, chosen], _of(self.figures, chosen))


def _no_stages(count: int) -> Trains:
    return Trains(np.zeros((0, count), dtype=int), np.zeros((0, count)), Figures._make(np.zeros((6, count))))


def _of(figures: Figures, chosen: Any) -> Figures:
    return Figures._make(each[chosen] for each in figures)


def _best_of_each(groups: Any, scores: Any, count: int) -> Any:
    """Return the places of the `count` least scores in each group, in their order."""
    order = np.lexsort((scores, groups))
    ranks = np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
    return np.sort(order[(ranks < count) & (scores[order] < np.inf)])


def _groups(pool: StagePool, index: Any, ratio_band: float, sun_band: float) -> Any:
    """Return a number for each of these sets, which is the same for like ratios, like suns and as many planets."""
    bands = np.log(pool.ratios[index]) // ratio_band
    return (bands * 32 + pool.planets[index]) * 256 + np.log(pool.sets["sun"][index]) // sun_band


@dataclass
class LineUp:
    """`window` holds the product of the stages' ratios, without its sign. `roles` are the values that arrange them."""

    brief: Brief
    pools: Sequence[StagePool]
    window: tuple[float, float]
    roles: dict[str, Value]
    housing: HousingForecast
    _kept: dict[tuple[int, Goal, float], Any] = field(default_factory=dict)  # promising sets, by their pool and goal

    def values(self, sets: Sequence[int]) -> dict[str, Value]:
        values = dict(self.roles)
        for number, (pool, index) in enumerate(zip(self.pools, sets, strict=True), 1):
            own = pool.values(index)
            if self.brief.request.stock_gears:
                own |= {f"{gear}_shift": 0.0 for gear in pool.kind.places if f"{gear}_shift" not in pool.given}
            values |= {prefixed("stage", number, name): value for name, value in own.items()}
        return values

    def gains(self, sets: Sequence[int]) -> list[float]:
        """Return the ratio in front of each stage."""
        ratios = [pool.ratios[index] for pool, index in zip(self.pools[:-1], sets, strict=False)]
        return list(np.cumprod([1.0, *ratios]))

    def scores(self, forecast: Forecast, goal: Goal) -> Any:
        """The least is the best. Whatever runs too hot falls far behind."""
        with np.errstate(invalid="ignore", over="ignore"):
            overheating = np.minimum(MOST_OVERHEATING, self.housing.overheating(forecast.rise))
            score = goal.score(forecast.figures) * overheating**OVERHEATING_POWER
        return np.where(np.isnan(score), np.inf, score)

    def _rough_scores(self, stages: Figures, goal: Goal) -> Any:
        return self.scores(self.housing.roughly(stages, len(self.pools)), goal)

    def _in_front(self, later: Figures, pool: StagePool, index: Any, gain: Any, size: StageSize) -> Figures:
        """Return the figures with one more stage: a row for each train, and a column for each size of that stage."""
        was, loss = _of(later, np.s_[:, None]), size.loss
        widest = np.maximum(was.diameter, size.diameter)
        mass, length = self.housing.around(size, widest)
        if self.brief.churns:
            loss = loss + pool.churning(index, size, self.brief.speed / gain) / (1000 * self.brief.power)
        parts = OWN_PARTS + 2 * len(pool.kind.planets) * pool.planets[index, None]
        sums = was.mass + mass, widest, was.length + length, was.loss + loss, was.made_parts + parts
        return Figures(*np.broadcast_arrays(*sums, was.stages + 1))

    def _with_stage(self, later: Trains, pool: StagePool, index: Any, gain: Any, goal: Goal, share: float) -> Trains:
        """Return each train with one more stage in front, at its best module for this share of the load."""
        count = MODULES_FOR_HEAT if pool is self.pools[-1] and self.housing.runs_hot else MODULES_TRIED
        size = pool.sizes(index, share * self.brief.torque * gain, count)
        every = self._in_front(later.figures, pool, index, gain, size)
        best = np.arange(len(index)), self._rough_scores(every, goal).argmin(axis=1)
        return Trains(np.vstack([index, later.sets]), np.vstack([size.module[best], later.modules]), _of(every, best))

    def _band(self, place: int) -> float:
        """Return the share of its ratio within which one set of this pool stands for all."""
        return COARSE_BAND if len(self.pools) > 2 and place else max(1e-9, self.brief.request.tolerance / 100)

    @cached_property
    def _samples(self) -> list[Any]:
        """Of each pool: one set for each narrow band of ratio, count of planets and size of sun."""
        samples = []
        for place, pool in enumerate(self.pools):
            is_last, band = pool is self.pools[-1], min(self._band(place), COARSE_BAND / 3)
            groups = _groups(pool, np.arange(len(pool)), band, LIKE_LAST_SUNS if is_last else LIKE_SUNS)
            samples.append(np.sort(np.unique(groups, return_index=True)[1]))
        return samples

    def _promising(self, place: int, goal: Goal, share: float) -> Any:
        """Return the best few unlike sets of one pool in each band of ratio, each as if it stood alone."""
        pool, count, whole = self.pools[place], len(self.pools), self.window[0]
        if count == 1:
            return np.arange(len(pool))
        index, is_last, band = self._samples[place], place == count - 1, self._band(place)
        gain = whole / pool.ratios[index] if is_last else np.full(len(index), whole ** (place / count))
        alone = self._with_stage(_no_stages(len(index)), pool, index, gain, goal, share)
        rough = self.housing.roughly(alone.figures, count)
        scores = self.scores(rough if is_last else rough._replace(rise=0.0), goal)
        unlike = _best_of_each(_groups(pool, index, band, UNLIKE_SUNS), scores, 1)
        bands = np.log(pool.ratios[index[unlike]]) // band
        return index[unlike[_best_of_each(bands, scores[unlike], LAST_IN_A_BAND if is_last else OTHERS_IN_A_BAND)]]

    def _trains(self, goal: Goal, share: float) -> Trains:
        """From the last stage forward."""
        trains, later_ratio = _no_stages(1), np.ones(1)
        for place, pool in reversed(list(enumerate(self.pools))):
            key = place, goal if pool is self.pools[-1] else Goal(goal.ranking), share
            if (choice := self._kept.get(key)) is None:
                choice = self._promising(place, goal, share)
                if pool.is_known and not (pool is self.pools[-1] and self.housing.is_guessed):
                    self._kept[key] = choice
            low, high = (edge / later_ratio for edge in self.window)
            low, high = low / SERIES_RATIOS[1] ** place, high / SERIES_RATIOS[0] ** place
            starts = np.searchsorted(pool.ratios[choice], low)
            counts = np.searchsorted(pool.ratios[choice], high, "right") - starts
            rows = np.repeat(np.arange(len(starts)), counts)
            index = choice[np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts - starts, counts)]
            later_ratio = later_ratio[rows] * pool.ratios[index]
            gain = self.window[0] / later_ratio if place else np.ones(len(rows))
            trains = self._with_stage(trains.only(rows), pool, index, gain, goal, share)
            if place == 1 and len(self.pools) > 2:
                bands = np.log(later_ratio) // (COARSE_BAND / 3)
                kept = _best_of_each(bands, self._rough_scores(trains.figures, goal), KEPT_IN_A_BAND)
                trains, later_ratio = trains.only(kept), later_ratio[kept]
        return trains.only(~np.isnan(trains.figures.mass))

    def forecast(self, goal: Goal) -> Trains:
        """Return the trains that seem strong enough or, if none does, those that come nearest."""
        for share in BENEFITS_OF_THE_DOUBT:
            if (trains := self._trains(goal, share)).sets.size:
                break
        return trains

    @property
    def has_trains(self) -> bool:
        """Whether any of its sets give the ratio, whatever the load."""
        return bool(self._trains(Goal("cost"), NO_LOAD).sets.size)

    def learn(self, sets: Sequence[int], sized: Sized, is_the_best: bool) -> None:
        """Correct the housing's forecast by a gearbox that has been analysed."""
        figures, stages = _no_stages(1).figures, sized.analysis.results
        for pool, own, gain, result in reversed(list(zip(self.pools, sets, self.gains(sets), stages, strict=True))):
            index, stage = np.array([own]), result.stage.design
            size = pool.at(index, np.array([[stage.module]]), np.array([[stage.face_width]]), result.bodies.thickness)
            if result.bodies.support.bearing.needles:
                size = size._replace(loss=size.loss + LOOSE_NEEDLES_LOSS)
            figures = _of(self._in_front(figures, pool, index, np.array([gain]), size), np.s_[:, 0])
        self.housing.learn(_of(figures, 0), sized, is_the_best)

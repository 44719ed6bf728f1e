"""Which trains are sized in full for a brief.

The trains that are sized do not depend on the ranking, which only sorts them. Nor, at first, on the envelope: a brief
with one has all the designs of the same brief without it, and then some more are sought within it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..checks.check import Check, Status
from ..parameters.errors import DesignError
from .brief import Brief
from .forecast import LineUp, Trains
from .line_ups import PLANET_COUNTS, line_ups
from .lubrication import USUAL_RISE, Conditions, softening_point
from .shortlist import Candidate, Trait, is_outdone, shortlist
from .size_request import OVERSHOOT_POWER, Figures, Goal
from .space import Progress
from .stage_plan import StagePlan
from .stage_pool import widest_stage
from .stage_size import OF_THE_BRIEF, Sized, TrainSizer, is_beyond_the_gears, modules_of


class Pursuit(NamedTuple):
    """A ranking, and the most trains that are sized for it: each if its forecast is within `margin` times the best."""

    ranking: str
    tries: float
    margin: float


#: First comes the number of stages that promises most, by itself, just as if the brief had asked for that number.
FIRST_TRIES, FIRST_MARGIN = 4, 1.2
NEIGHBOUR_TRIES, SHORTER, SLIMMER = 1, 0.97, 0.94  # for designs beside the cheapest: shares of its size
OTHER_RANKINGS = (
    Pursuit("diameter", 1, 0.98),
    Pursuit("length", 0.8, 0.99),
    Pursuit("efficiency", 0.8, 0.98),
    Pursuit("mass", 1, 0.95),
)
MORE_COST = Pursuit("cost", 4, 1.0)  # with other numbers of stages, or within an envelope
MORE_MASS = Pursuit("mass", 2, 1.0)  # if the lightest design has more stages than the cheapest
FEW_TRIES = 2  # for a quick search, which pursues the cost alone
ONE_STAGE = 0.45  # of a try, for a train of one stage
TRIES_BEYOND_THE_LIST = 1.5  # in all, after which a short list is left short
TRIES_FOR_A_GAP = 1.5  # more, for each design that it lacks beyond one
TRIES_TO_FIT = 8  # more, for an envelope that no design keeps so far
FURTHER_ROUNDS, FURTHER_STEP = 4, 0.98  # for a near miss; and the share of its size that each round aims at
#: Until this many trains have failed with none found, this share of the tries is kept.
SPARE_TRIES, KEPT_TRIES = 10, 0.75
GIVEN_UP = 0.5  # of a try, for a train that was not analysed whole
HOPELESS = 4  # trains that fail for a reason which no gears would cure
WORTH_A_LAST_TRY = 1.06  # times the slimmest or shortest design, where none fits
SHUT_OUT = 1.15  # times the best design's score, from which a better one is sought within the envelope
#: Factors on a forecast: if no train of this line-up has been sized, or none with as many planets in its last stage;
UNTRIED_LINE_UP, UNTRIED_PLANETS = 0.88, 0.97
#: for each train that was sized with the same last stage; and for each that failed with one like it.
SAME_LAST_STAGE, LIKE_A_FAILURE = 1.02, 1.1
USUAL_DRAG = 0.02  # of the torque on the input, for seals, bearings and churning
FAR_TOO_HOT = 1.3  # times the allowed rise, beyond which a train is not worth sizing


class _Choice(NamedTuple):
    """A train: its line-up's place, and its row in that one's forecast."""

    score: float
    place: int
    row: int
    rise: float


class _Only(NamedTuple):
    """Trains with this many planets in their last stage, and every stage below this diameter."""

    planets: int
    slimmer_than: float


class _Tried(NamedTuple):
    place: int
    sets: Any
    modules: Any


@dataclass
class SizeSearch:
    brief: Brief
    progress: Progress
    tolerated: frozenset[str]
    is_quick: bool = False
    line_ups: Sequence[LineUp] = ()
    found: list[Candidate] = field(default_factory=list)
    obstacles: list[Check] = field(default_factory=list)
    errors: list[DesignError] = field(default_factory=list)
    overheating: Check | None = None
    fits_at_once: bool = True  # whether the envelope takes a design that was found without it
    _spent: float = 0.0  # tries
    _drag: float = USUAL_DRAG  # as a share of the input's torque
    _forecasts: dict[tuple[int, Goal], Trains] = field(default_factory=dict)
    _tried: list[_Tried] = field(default_factory=list)
    _failed: list[tuple[Trait, float]] = field(default_factory=list)  # last stages, with their modules

    def _size(self, teeth: Any, plans: Sequence[StagePlan], rise: float | None) -> tuple[Sized | None, TrainSizer]:
        share = min(0.95, self._spent / (self.brief.request.limit + TRIES_BEYOND_THE_LIST))
        sample, drag = self.brief.sample, self._drag * self.brief.torque
        conditions = Conditions(sample.drive, self.brief.may_be_cooled, bool(softening_point(sample)), rise, drag)
        sizer = TrainSizer(self.brief, teeth, plans, conditions, lambda: self.progress(share), self.tolerated)
        try:
            sized = sizer.sized()
        except DesignError as error:  # as when a fixed bore suits no bearing of this size
            self.errors.append(error)
            return None, sizer
        if sizer.too_hot and sizer.too_hot.figures.cost < self._best(Goal("cost")):
            self.overheating = self.overheating or sizer.overheating
        self.obstacles += [sizer.obstacle] if sizer.obstacle and not sized else []
        return sized, sizer

    def _trait(self, place: int, last: Any) -> Trait:
        pool = self.line_ups[place].pools[-1]
        return Trait(place, pool.planets[last], pool.ratios[last], pool.sets["sun"][last])

    def _trains(self, place: int, goal: Goal) -> Trains:
        if (place, goal) not in self._forecasts:
            self._forecasts[place, goal] = self.line_ups[place].forecast(goal)
        return self._forecasts[place, goal]

    def _best_left(self, place: int, goal: Goal, listed: Sequence[Candidate], only: _Only | None = None) -> _Choice:
        """Return this line-up's most promising train, of those that would add something to the `listed` designs."""
        line_up, trains = self.line_ups[place], self._trains(place, goal)
        if not trains.sets.size:
            return _Choice(np.inf, place, 0, 0.0)
        forecast, own = line_up.housing.closely(trains.figures), self._trait(place, trains.sets[-1])
        scores, tried = line_up.scores(forecast, goal), [each for each in self._tried if each.place == place]
        scores[line_up.housing.overheating(forecast.rise) > FAR_TOO_HOT] = np.inf
        if only:
            scores[(own.planets != only.planets) | (trains.figures.diameter >= only.slimmer_than)] = np.inf
        planets = [line_up.pools[-1].planets[each.sets[-1]] for each in tried]
        scores *= np.where(np.isin(own.planets, planets), 1.0, UNTRIED_PLANETS) if tried else UNTRIED_LINE_UP
        for each in tried:
            is_same = (trains.sets == each.sets[:, None]) & (trains.modules == each.modules[:, None])
            scores[is_same[-1]] *= SAME_LAST_STAGE
            scores[is_same.all(axis=0)] = np.inf
        for other, module in self._failed:
            scores[own.is_like(other) & (trains.modules[-1] <= module)] *= LIKE_A_FAILURE
        for design, trait in listed:
            scores[own.is_like(trait) | is_outdone(forecast.figures, design.figures)] = np.inf
        row = int(scores.argmin())
        return _Choice(float(scores[row]), place, row, float(forecast.rise[row]))

    def _choose(self, goal: Goal, listed: Sequence[Candidate] = (), places: Sequence[int] = ()) -> _Choice:
        """Return the most promising train of the line-ups at these places, or else of all."""
        return min(self._best_left(place, goal, listed) for place in places or range(len(self.line_ups)))

    def _try(self, choice: _Choice, goal: Goal) -> float:
        """Size a train, correct the forecasts by it, and return the share of a try that this took.

        Once there is a design, a train is given up if it needs other modules than were forecast.
        """
        place, line_up, trains = choice.place, self.line_ups[choice.place], self._trains(choice.place, goal)
        sets, modules = trains.sets[:, choice.row], trains.modules[:, choice.row]
        stages = list(zip(line_up.pools, sets, self.brief.torque * np.array(line_up.gains(sets)), strict=True))
        plans = [pool.plan(index, torque, least) for (pool, index, torque), least in zip(stages, modules, strict=True)]
        for plan in plans if self.found else ():
            del plan.modules[1:]
        sized, sizer = self._size(line_up.values(sets), plans, choice.rise if line_up.housing.has_balance else None)
        for number, ((pool, index, torque), plan) in enumerate(zip(stages, plans, strict=True), 1):
            pool.learn(index, torque, plan, sizer.size_of(number))
            if plan.has_failed:
                pool.rule_out(index, modules[number - 1])
        self._forecasts = {key: kept for key, kept in self._forecasts.items() if key[0] != place and self._tried}
        self._tried.append(_Tried(place, sets, modules))
        if (final := [sizer.size_of(number)[0] for number in range(1, len(sets) + 1)]) != list(modules):
            self._tried.append(_Tried(place, sets, np.array(final)))
        if analysed := sized or sizer.too_hot:
            is_the_best = not self.found or (bool(sized) and analysed.figures.cost < self._best(Goal("cost")))
            line_up.learn(sets, analysed, is_the_best)
            self._drag = sizer.conditions.drag / self.brief.torque if is_the_best else self._drag
        if sized:
            self.found.append(Candidate(sized, self._trait(place, sets[-1])))
        elif not sizer.too_hot and (plans[-1].has_failed or not any(plan.has_failed for plan in plans)):
            self._failed.append((self._trait(place, sets[-1]), modules[-1]))
        spent = (1.0 if analysed else GIVEN_UP) * (1.0 if len(sets) > 1 else ONE_STAGE)
        self._spent += spent
        return spent

    def _best(self, goal: Goal) -> float:
        """Return the least score of the designs within the goal's envelope or, if there are none, of all."""
        every = [each.design.figures for each in self.found]
        within = [figures for figures in every if goal.overshoot(figures) == 1]
        return float(min(map(goal.score, within or every), default=np.inf))

    def _pursue(self, goal: Goal, tries: float, margin: float, places: Sequence[int] = ()) -> None:
        """Size the most promising trains for as long as one may beat the best design so far."""
        spare, kept = len(self._tried) + SPARE_TRIES, KEPT_TRIES * tries
        while tries > 0 and not self.is_hopeless:
            choice = self._choose(goal, places=places)
            if not choice.score < margin * self._best(goal):
                return
            spent = self._try(choice, goal)
            tries -= spent
            if not self.found and len(self._tried) <= spare:
                tries = max(tries, kept)

    def _fill_the_list(self, goal: Goal) -> None:
        """Size unlike trains until the list is as long as was asked for, if there are tries left."""
        limit = self.brief.request.limit
        while (lacking := limit - len(listed := self._listed(goal))) > 0:
            if self._spent >= limit + TRIES_BEYOND_THE_LIST + TRIES_FOR_A_GAP * (lacking - 1):
                return
            if (choice := self._choose(goal, listed)).score == np.inf:
                return
            self._try(choice, goal)

    def _strive_to_fit(self, envelope: Goal) -> None:
        """Seek ever slimmer or shorter designs. With one limit, the same trains come in turn whatever its value."""
        goal, tries = envelope.least_size, float(TRIES_TO_FIT)
        margin = WORTH_A_LAST_TRY**OVERSHOOT_POWER if goal == envelope else WORTH_A_LAST_TRY
        while tries > 0 and not self._listed(envelope):
            if not (choice := self._choose(goal)).score < margin * self._best(goal):
                return
            tries -= self._try(choice, goal)

    def strive_further(self) -> None:
        """After a near miss, size in each round the best train of each planet count that may come nearer.

        The rounds aim in turn at the least size, and at the cheapest train that is a little smaller than the nearest.
        A housing grows with its widest stage, so where the nearest is too wide, only slimmer stages are tried.
        """
        envelope = self.brief.request.goal("cost")
        for turn, planets in product(range(FURTHER_ROUNDS), PLANET_COUNTS):
            if not (self.line_ups and self.nearest) or self._listed(envelope):
                break
            aim = envelope.grown(FURTHER_STEP * envelope.overshoot(self.nearest.figures))
            goal = aim if turn % 2 else envelope.least_size
            is_too_wide = self.nearest.diameter > (envelope.max_diameter or np.inf)
            only = _Only(planets, widest_stage(self.nearest) if is_too_wide else np.inf)
            choice = min(self._best_left(place, goal, (), only) for place in range(len(self.line_ups)))
            if choice.score < np.inf and aim.overshoot(self._expected(choice, goal)) < WORTH_A_LAST_TRY:
                self._try(choice, goal)
        self._seek_within(envelope)

    def _expected(self, choice: _Choice, goal: Goal) -> Figures:
        train = self._trains(choice.place, goal).only([choice.row])
        return self.line_ups[choice.place].housing.closely(train.figures).figures

    def _listed(self, goal: Goal) -> list[Candidate]:
        return shortlist(self.found, goal)

    def fitting(self, ranking: str = "cost") -> list[Sized]:
        """Return the designs that are worth listing, the best first."""
        return [each.design for each in self._listed(self.brief.request.goal(ranking))]

    @property
    def nearest(self) -> Sized | None:
        """The design that comes closest to the envelope; of those within it, the cheapest."""
        overshoot = self.brief.request.goal("cost").overshoot
        designs = (sized for sized, _ in self.found)
        return min(designs, key=lambda each: (overshoot(each.figures), each.figures.cost), default=None)

    @property
    def has_teeth(self) -> bool:
        """Whether any tooth counts give the ratio."""
        return self.brief.keeps_its_teeth or any(each.has_trains for each in self.line_ups)

    def run(self) -> None:
        if self.brief.keeps_its_teeth:
            self._size_its_own_teeth()
            return
        self.line_ups, envelope = line_ups(self.brief), self.brief.request.goal("cost")
        if self.line_ups:
            self._pursue_the_cost()
        if self.found and not self.is_quick:
            self._pursue_the_neighbours()
            for ranking, tries, margin in OTHER_RANKINGS:
                self._pursue(Goal(ranking), tries, margin)
            self._follow_the_lightest()
            self._fill_the_list(Goal("cost"))
        if self.found and envelope != Goal("cost"):
            self.fits_at_once = bool(self._listed(envelope))
            self._strive_to_fit(envelope)
            self._seek_within(envelope)

    def _pursue_the_cost(self) -> None:
        goal, counts = Goal("cost"), [len(each.pools) for each in self.line_ups]
        usual = counts[self._choose(goal).place]
        first, others = ([n for n, count in enumerate(counts) if (count == usual) is same] for same in (True, False))
        self._pursue(goal, FEW_TRIES if self.is_quick else FIRST_TRIES, FIRST_MARGIN, first)
        if others:
            self._pursue(goal, FEW_TRIES if self.is_quick else MORE_COST.tries, MORE_COST.margin, others)

    def _pursue_the_neighbours(self) -> None:
        """Seek the cheapest designs that are a little shorter and a little slimmer than the cheapest of all."""
        cheapest, trait = min(self.found, key=lambda each: each.design.figures.cost)
        shorter = Goal("cost", max_length=SHORTER * cheapest.length)
        for goal in (shorter, Goal("cost", max_diameter=SLIMMER * cheapest.diameter)):
            most = SHUT_OUT * cheapest.figures.cost / self._best(goal)
            self._pursue(goal, NEIGHBOUR_TRIES, min(1.0, most), [trait.line_up])

    def _follow_the_lightest(self) -> None:
        """Size more of its line-up if it has more stages than the cheapest, as few of those were tried so far."""
        cheapest = min(self.found, key=lambda each: each.design.figures.cost)
        lightest = min(self.found, key=lambda each: each.design.mass)
        if lightest.design.figures.stages > cheapest.design.figures.stages:
            self._pursue(Goal(MORE_MASS.ranking), MORE_MASS.tries, MORE_MASS.margin, [lightest.trait.line_up])

    def _seek_within(self, envelope: Goal) -> None:
        """Pursue once more each ranking for which the envelope leaves only far worse designs."""
        if self.is_quick or not self._listed(envelope):
            return
        for ranking, tries, margin in (MORE_COST, *OTHER_RANKINGS):
            goal = replace(envelope, ranking=ranking)
            if self._best(goal) > SHUT_OUT * self._best(Goal(ranking)):
                self._pursue(goal, tries, margin)

    @property
    def is_hopeless(self) -> bool:
        """Whether its trains fail for a reason which no gears would cure."""
        return not self.found and sum(map(is_beyond_the_gears, self.obstacles)) >= HOPELESS

    def _size_its_own_teeth(self) -> None:
        brief, plans = self.brief, []
        for number, stage in enumerate(brief.sample.stages, 1):
            fewest, width = min(gear.teeth for gear in stage.gears.values()), brief.given(number).get("face_width")
            plans.append(StagePlan(fewest, modules_of(brief, number), 0.0, width))
        if sized := self._size({}, plans, USUAL_RISE if brief.is_housed else None)[0]:
            self.found.append(Candidate(sized, Trait(0, 1, 1, 1)))


def searched(brief: Brief, progress: Progress, is_quick: bool = False) -> SizeSearch:
    """Return the finished search.

    If nothing sheds its heat in still air, the designs get forced cooling. A warning that no design escapes, as from a
    bore that the brief fixes, is put up with.
    """
    tolerated = OF_THE_BRIEF
    while True:
        search = SizeSearch(brief, progress, tolerated, is_quick)
        search.run()
        warnings = {check.id for check in search.obstacles if check.status is Status.WARN} - {"model"} - tolerated
        if search.found:
            return search
        if search.overheating and brief.leaves_cooling_open and not brief.may_be_cooled:
            brief = replace(brief, may_be_cooled=True)
        elif warnings:
            tolerated |= warnings
        else:
            return search

"""Which of the designs that were sized are worth listing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .size_request import Figures, Goal
from .stage_size import Sized

UNLIKE_RATIO, UNLIKE_SUN = 0.2, 0.3  # by which the last stages of two designs differ, if their planet counts do not
LOSS_PLACES = 3  # to which the list shows the efficiency


class Trait(NamedTuple):
    """What sets a design apart: its line-up, and its last stage, which makes most of its size."""

    line_up: int
    planets: Any
    ratio: Any
    sun: Any

    def is_like(self, other: Trait) -> Any:
        has_like_ratio = abs(np.log(self.ratio / other.ratio)) < UNLIKE_RATIO
        has_like_sun = abs(np.log(self.sun / other.sun)) < UNLIKE_SUN
        return (self.line_up == other.line_up) & (self.planets == other.planets) & has_like_ratio & has_like_sun


class Candidate(NamedTuple):
    design: Sized
    trait: Trait


def is_outdone(own: Figures, other: Figures) -> Any:
    """Whether the other is at least as good in cost, mass, diameter, length and efficiency."""
    is_no_smaller = (own.diameter >= other.diameter) & (own.length >= other.length)
    is_no_more_efficient = np.round(own.loss, LOSS_PLACES) >= np.round(other.loss, LOSS_PLACES)
    return (own.cost >= other.cost) & (own.mass >= other.mass) & is_no_smaller & is_no_more_efficient


def shortlist(found: Iterable[Candidate], goal: Goal) -> list[Candidate]:
    """Return those within the envelope that no other outdoes, the best first, and only the best of like ones."""
    unbeaten, listed = list[Candidate](), list[Candidate]()
    for each in sorted(found, key=lambda each: each.design.figures.cost):
        figures = each.design.figures
        if goal.overshoot(figures) == 1 and not any(is_outdone(figures, other.design.figures) for other in unbeaten):
            unbeaten.append(each)
    for each in sorted(unbeaten, key=lambda each: goal.score(each.design.figures)):
        if not any(each.trait.is_like(other.trait) for other in listed):
            listed.append(each)
    return listed

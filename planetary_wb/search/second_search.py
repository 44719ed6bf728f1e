"""The slower searches that are made before the answer says that no design, or no housing, was found to fit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from .brief import Brief
from .shortlist import Candidate
from .size_search import SizeSearch, searched
from .space import Progress
from .stage_pool import widest_stage

#: Times the envelope, within which the nearest design must be: for each number of stages to be searched by itself;
#: and for still more trains to be sized.
WITHIN_REACH, NEAR = 1.3, 1.12


def _overshoot(search: SizeSearch) -> float:
    """Return the factor by which the envelope would have to grow for the nearest design."""
    return float(search.brief.request.goal("cost").overshoot(search.nearest.figures)) if search.nearest else inf


def _by_stages(search: SizeSearch) -> list[Brief]:
    """Return its brief once for each number of stages that gives the ratio."""
    brief, counts = search.brief, sorted({len(each.pools) for each in search.line_ups if each.has_trains})
    return [replace(brief, request=replace(brief.request, stages=count)) for count in counts]


def _narrowed(search: SizeSearch, briefs: list[Brief]) -> Iterator[SizeSearch]:
    """Yield a finished search of each brief, among stages no wider than the nearest design's scaled to the limit."""
    nearest, most = search.nearest, search.brief.request.max_diameter
    if not (nearest and most and nearest.diameter > most):
        return
    widest = widest_stage(nearest) * most / nearest.diameter
    for brief in briefs:
        other = SizeSearch(replace(brief, widest_stage=widest), search.progress, search.tolerated)
        other.run()
        yield other


def _close_the_gap(searches: list[SizeSearch], briefs: list[Brief]) -> list[SizeSearch]:
    """Size more trains after a near miss. Return the narrowed searches that fit; if none does, these go on."""
    near = [each for each in sorted(searches, key=_overshoot) if _overshoot(each) <= NEAR]
    if not near or near[0].fitting():
        return []
    if narrowed := [each for each in _narrowed(near[0], briefs) if each.fitting()]:
        return narrowed
    for each in near:
        each.strive_further()
        if each.fitting():
            break
    return []


def _take_over(search: SizeSearch, other: SizeSearch) -> None:
    """Add to a search the designs of another, which had only its line-ups of one number of stages."""
    places = [place for place, each in enumerate(search.line_ups) if len(each.pools) == other.brief.request.stages]
    search.found += [Candidate(sized, trait._replace(line_up=places[trait.line_up])) for sized, trait in other.found]
    if other.fitting():
        search.overheating = search.overheating or other.overheating
        search.brief = replace(search.brief, may_be_cooled=search.brief.may_be_cooled or other.brief.may_be_cooled)


def _follow_up_a_late_fit(search: SizeSearch) -> None:
    """Search the fitting design's number of stages by itself, unless the forecasts have mostly learnt from it."""
    count = search.fitting()[0].figures.stages
    if count != min((each.design.figures for each in search.found), key=lambda each: each.cost).stages:
        brief = replace(search.brief, request=replace(search.brief.request, stages=count))
        _take_over(search, searched(brief, search.progress))


def searched_thoroughly(brief: Brief, progress: Progress) -> SizeSearch:
    """Return the finished search. Unless a design fits at once or none can, it also holds those of further ones.

    Each of those starts afresh, so that its forecasts learn only from trains of its own sort.
    """
    search = searched(brief, progress)
    if search.fitting() and not search.fits_at_once:
        _follow_up_a_late_fit(search)
    if search.fitting() or search.is_hopeless or (search.found and _overshoot(search) > WITHIN_REACH):
        return search
    briefs = _by_stages(search)
    others = [searched(each, progress) for each in briefs] if len(briefs) > 1 else []
    others += _close_the_gap([*others, search], briefs)
    for other in others:
        _take_over(search, other)
    return search

"""Whole gearboxes for a brief: rated, housed and ranked."""

from __future__ import annotations

from dataclasses import dataclass

from .brief import read_brief
from .misses import Miss, NearMiss, envelope_misses, near_misses, why_nothing_fits
from .size_request import SizeRequest as SizeRequest
from .size_search import SizeSearch, searched
from .space import Found, Progress, no_progress
from .stage_size import Sized


@dataclass(frozen=True)
class Sizes(Found[Sized]):
    """If nothing fits, `nearest` is the passing design that comes closest to the brief, and `misses` says how close.

    `near_misses` then holds each way found to loosen the brief, with the nearest first. `remarks` say how the brief
    was taken, and whether heat limited the sizes.
    """

    nearest: Sized | None = None
    ranking: str = "cost"
    remarks: tuple[str, ...] = ()
    near_misses: tuple[NearMiss, ...] = ()

    @property
    def misses(self) -> tuple[Miss, ...]:
        return self.near_misses[0].misses if self.near_misses else ()


@dataclass
class _RisingProgress:
    """One bar for several searches in a row."""

    progress: Progress
    share: float = 0.0

    def __call__(self, share: float) -> None:
        self.share = max(self.share, share)
        self.progress(self.share)


def _on_heat(search: SizeSearch) -> tuple[str, ...]:
    if not (search.overheating and search.overheating.advice):
        return ()
    too_hot = "Some sizes that were strong enough ran too hot, so heat may have set the size."
    return (f"{too_hot} For a smaller gearbox, {search.overheating.advice}.",)


def _on_the_bare_set(request: SizeRequest, housed: Sized) -> str:
    needs = " and ".join(f"{miss.name} of {miss.needed:g} mm" for miss in envelope_misses(request, housed))
    return f"No housing fits, so the bare gear set is given. A housing needs a {needs}."


def find_sizes(request: SizeRequest, progress: Progress = no_progress) -> Sizes:
    """`count` is the number of unlike designs that were sized in full and fit.

    A housing that the brief does not ask for is left out if none fits. Unless a ranking is asked for, Wolfrom drives
    are chosen by cost and then listed by efficiency.
    """
    brief, progress = read_brief(request), _RisingProgress(progress)
    request, remarks = brief.request, brief.remarks
    search = searched(brief, progress)
    if brief.adds_housing and not search.fitting() and (housed := search.nearest):
        bare = searched(brief.without_housing(), progress)
        if bare.nearest:
            search, remarks = bare, (*remarks, _on_the_bare_set(request, housed))
    if fitting := [sized for sized, _ in search.fitting()]:
        ranking = request.rank or ("efficiency" if brief.kind in ("wolfrom", "split ring") else "cost")
        results = sorted(fitting[: request.limit], key=lambda each: each.figures.score(ranking))
        return Sizes(len(fitting), results, "", None, ranking, (*remarks, *_on_heat(search)))
    if search.errors and not (search.found or search.obstacles):
        raise search.errors[0]
    misses = near_misses(search, progress)
    nearest = misses[0].design if misses else None
    return Sizes(0, [], why_nothing_fits(search, misses), nearest, search.ranking, remarks, tuple(misses))

"""Whole gearboxes for a brief: rated, housed and ranked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..parameters.table import Drive
from ..rating.lubrication.oil import USUAL_TEMPERATURE
from .brief import Brief, read_brief
from .misses import Miss, NearMiss, envelope_misses, near_misses, why_nothing_fits
from .second_search import searched_thoroughly
from .size_request import SizeRequest as SizeRequest
from .size_search import SizeSearch
from .space import Found, Progress, no_progress
from .stage_size import Sized


@dataclass(frozen=True)
class Sizes(Found[Sized]):
    """If nothing fits, `nearest` is the passing design that comes closest to the brief, and `misses` says how close.

    `near_misses` then holds each way found to loosen the brief, with the nearest first. `remarks` say how the brief
    was taken, in what oil it was sized, and what was done about heat.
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


def _on_the_oil(brief: Brief) -> list[str]:
    grade = brief.sample.drive.oil_viscosity
    if not grade or "oil_viscosity" in brief.given_names:
        return []
    remark = f"Sized for an oil, or a grease's base oil, of ISO VG {grade:g}"
    if not (brief.is_housed or brief.sample.drive.cooling_area) and brief.sample.drive.temperature is None:
        remark += f", which your housing must keep near {USUAL_TEMPERATURE:g} °C"
    return [f"{remark}."]


def _on_heat(search: SizeSearch, results: Sequence[Sized]) -> list[str]:
    if search.brief.may_be_cooled and any("heat_transfer" in each.values for each in results):
        return [
            "Designs marked as cooled need a fan or an oil cooler, which is not modelled. "
            "Their sheets give the heat_transfer that it must reach; "
            f"set heat_transfer to {Drive.heat_transfer:g} for a gearbox that needs none."
        ]
    if not (search.overheating and search.overheating.advice) or search.brief.may_be_cooled:
        return []
    too_hot = "Some sizes that were strong enough ran too hot, so heat may have set the size."
    return [f"{too_hot} For a smaller gearbox, {search.overheating.advice}."]


def _why_no_housing_fits(search: SizeSearch) -> str:
    """Return what keeps the housed designs out, if the bare set would escape that; or else nothing."""
    if search.fitting():
        return ""
    if housed := search.nearest:
        misses = envelope_misses(search.brief.request, housed)
        needs = " and ".join(f"{miss.name} of {miss.needed:g} mm" for miss in misses)
        return f"The nearest housed design needs a {needs}"
    of_the_shafts = () if search.brief.needs_shafts else ("input_shaft", "output_shaft")
    return next((check.finding for check in search.obstacles if check.id in ("model", *of_the_shafts)), "")


def find_sizes(request: SizeRequest, progress: Progress = no_progress) -> Sizes:
    """`count` is the number of unlike designs that were sized in full and fit.

    A housing that the brief does not ask for is left out if none fits. Unless a ranking is asked for, Wolfrom drives
    are chosen by cost and then listed by efficiency.
    """
    brief, progress = read_brief(request), _RisingProgress(progress)
    request, remarks = brief.request, brief.remarks
    search = searched_thoroughly(brief, progress)
    if brief.adds_housing and (why := _why_no_housing_fits(search)):
        bare = searched_thoroughly(brief.without_housing(), progress)
        if bare.nearest:
            search, remarks = bare, (*remarks, f"No housing was found to fit, so the bare gear set is given. {why}.")
    if fitting := search.fitting(request.rank or "cost"):
        ranking = request.rank or ("efficiency" if brief.kind in ("wolfrom", "split ring") else "cost")
        results = sorted(fitting[: request.limit], key=lambda each: each.figures.score(ranking))
        remarks = (*remarks, *_on_the_oil(search.brief), *_on_heat(search, results))
        return Sizes(len(fitting), results, "", None, ranking, remarks)
    if search.errors and not (search.found or search.obstacles):
        raise search.errors[0]
    misses = near_misses(search, progress)
    nearest = misses[0].design if misses else None
    remarks = (*remarks, *_on_the_oil(search.brief)) if nearest else remarks
    return Sizes(0, [], why_nothing_fits(search, misses), nearest, request.rank or "cost", remarks, tuple(misses))

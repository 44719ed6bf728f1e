"""What each search asks for: the usual things first, and the rest folded away."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...parameters.names import PARAMETERS
from ...parameters.spec import Spec
from ...search.brief import PARAMETER_OPTIONS
from ...search.size import SizeRequest
from ...search.space import Request, option_specs
from ...search.speeds import SpeedsRequest
from ...search.teeth import TeethRequest
from ..qt import translate
from .form import Group, title_of

LOADS = ("torque", "power", "output_torque")
PEAKS = ("output_peak_torque", "peak_torque")
_USUAL = ("ratio", "motor", "speed", *LOADS, "load_class", "life")
_PEAK_AND_SIDE_LOADS = (
    *(*PEAKS, "reversing", "driver"),
    *("output_overhung_load", "output_axial_load", "output_tilting_moment"),
)
_ENVELOPE = ("max_diameter", "max_length", "ring_diameter")
_MAKE = ("output_style", "process", "material", "lubricant", "oil_viscosity", "ambient_temperature")


@dataclass(frozen=True)
class SearchForm:
    """A field is an option of the request, or else one of the sheet's parameters."""

    request: type[Request]
    specs: Mapping[str, Spec]
    usual: Sequence[str]
    folded: Mapping[str, Sequence[str]] = field(default_factory=dict)
    titles: Mapping[str, str] = field(default_factory=dict)

    @property
    def folds(self) -> dict[str, Sequence[str]]:
        """The fields under each heading. The last heading takes all that are left."""
        placed = {*self.usual, *(name for names in self.folded.values() for name in names)}
        return {**self.folded, translate("Planetary", "More options"): [n for n in self.specs if n not in placed]}

    @property
    def group(self) -> Group:
        folds = {title: {name: self.specs[name] for name in names} for title, names in self.folds.items()}
        return {**{name: self.specs[name] for name in self.usual}, **folds}

    def options(self, typed: Mapping[str, str]) -> dict[str, Any]:
        """The request's arguments."""
        own = option_specs(self.request)
        options: dict[str, Any] = {name: text for name, text in typed.items() if name in own}
        others = {name: text for name, text in typed.items() if name not in own}
        return {**options, "others": others} if others else options


def size_form() -> SearchForm:
    """An empty field shows the sheet's value if there is one, so here it says what holds if there is none."""
    specs = {name: PARAMETERS[name] for name in (*_USUAL, *_PEAK_AND_SIDE_LOADS, *_MAKE) if name in PARAMETERS}
    specs = {**option_specs(SizeRequest), **specs}
    when_empty = dict.fromkeys(("ratio", "speed"), "required") | dict.fromkeys(LOADS, "give one load")
    when_empty["oil_viscosity"] = "automatic"
    specs |= {name: replace(specs[name], automatic=text) for name, text in when_empty.items()}
    folded = {
        translate("Planetary", "Peak and side loads"): _PEAK_AND_SIDE_LOADS,
        translate("Planetary", "Envelope"): _ENVELOPE,
        translate("Planetary", "Output, process and oil"): _MAKE,
    }
    titles = {option: translate("Planetary", title_of(name)) for option, name in PARAMETER_OPTIONS.items()}
    titles["load_class"] = translate("Planetary", "Shock")
    titles["peak_torque"] = translate("Planetary", "Input peak torque")
    titles["output_overhung_load"] = translate("Planetary", "Output side load")
    return SearchForm(SizeRequest, specs, _USUAL, folded, titles)


def teeth_form() -> SearchForm:
    return SearchForm(TeethRequest, option_specs(TeethRequest), ("ratio", "kind", "tolerance", "planets"))


def speeds_form() -> SearchForm:
    return SearchForm(SpeedsRequest, option_specs(SpeedsRequest), ("ratios", "tolerance", "planets"))

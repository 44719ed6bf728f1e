"""The gearbox: a Part of FreeCAD's own, which follows a parameter sheet.

A Part has no proxy, so an observer does what a proxy would.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD

from ..analysis import Analysis
from ..parameters.errors import DesignError
from ..parts.part import Part
from ..report.contents import verdict_text
from ..startup import gearboxes_in, is_gearbox
from .custom import custom_shapes, stand_ins, unsound_bodies
from .figures import Figures, on_restored, restore_units, write_figures
from .model import Model, gearbox_model, owner_of, read_in_this_recompute
from .pieces import Piece, add_missing, follow, hand_over, reclaim
from .results import write_results
from .stored import FORMAT_VERSION, TYPE, Property, Stateless, add_properties, assign, displayed, untouched, views

OUT_OF_DATE = "Out of date"

PROPERTIES = {
    "FormatVersion": Property("Integer", "Of this object's file format", FORMAT_VERSION, ("Hidden",)),
    "Sheet": Property("LinkGlobal", "The spreadsheet whose aliases are the parameters"),
    "Results": Property("LinkHidden", "The results sheet, which is kept up to date", mode=("Hidden",)),
    "Parts": Property("LinkListHidden", "The objects that it made", mode=("Hidden",), needs_recompute=False),
    "InputAngle": Property("Float", "How far the input has turned, in degrees", needs_recompute=False),
    "LoadCase": Property("Integer", "The load case, or gear, in which it turns", 1, needs_recompute=False),
    "Explode": Property("Float", "0 assembled, 1 pulled apart along the axis", needs_recompute=False),
    "Status": Property("String", "The verdict of the checks, or why the model is out of date", mode=("ReadOnly",)),
}

#: Called with a gearbox after each of its recomputes.
listeners: list[Callable[[Any], None]] = []


class Gearbox(Stateless):
    """The proxy that format 1 stores. `migration` replaces its object once the document is open."""


def analysis_of(gearbox: Any) -> Analysis:
    """Of what the gearbox's sheet said at the last recompute. Raises DesignError if that cannot be used."""
    model = gearbox_model(gearbox)
    stranded = [body.Label for key, body in stand_ins(gearbox).items() if key not in model.pieces]
    return model.analysis.with_custom(custom_shapes(gearbox, model), unsound_bodies(gearbox, model), stranded)


def new_container(document: Any, name: str = "Gearbox") -> Any:
    gearbox = document.addObject("App::Part", name)
    add_properties(gearbox, {"PlanetaryType": TYPE, **PROPERTIES})
    gearbox.PlanetaryType = "Gearbox"
    return gearbox


def figures_of(gearbox: Any) -> Any:
    return next(filter(Figures.stands_for, gearbox.Group), None)


def add_figures(gearbox: Any) -> None:
    figures = gearbox.Document.addObject("App::FeaturePython", "Figures")
    Figures(figures)
    figures.Sheet = gearbox.Sheet
    gearbox.Group, gearbox.Parts = [*gearbox.Group, figures], [*gearbox.Parts, figures]
    with suppress(DesignError):
        model = gearbox_model(gearbox)
        write_figures(figures, model.analysis)
        _set_aside(gearbox, model)
        figures.purgeTouched()


def write_own_figures(gearbox: Any) -> None:
    with suppress(DesignError):
        write_figures(gearbox, analysis_of(gearbox))


def add_new_figures(gearbox: Any) -> None:
    """Those that the release which saved it did not have. It leaves nothing to recompute that was up to date."""
    with suppress(DesignError):
        analysis = gearbox_model(gearbox).analysis
        with untouched(gearbox):
            for obj in filter(None, (figures_of(gearbox), gearbox)):
                with untouched(obj):
                    write_figures(obj, analysis, only_new=True)


def restored(gearbox: Any) -> None:
    if gearbox.FormatVersion > FORMAT_VERSION:
        try:
            gearbox_model(gearbox)
        except DesignError as error:
            FreeCAD.Console.PrintWarning(f"{error}\n")
        return
    add_properties(gearbox, PROPERTIES)
    restore_units(gearbox)
    if gui := views():
        gui.dress_restored(gearbox)


def _set_aside(gearbox: Any, model: Model) -> None:
    """FreeCAD's own exports pass over what the tree shows under another member. So the Figures object claims these."""
    replaced = stand_ins(gearbox)

    def is_no_solid(key: str) -> bool:
        return key in replaced or not isinstance(model.pieces.get(key), Part)

    aside = [obj for obj in gearbox.Group if Piece.stands_for(obj) and is_no_solid(obj.Key)]
    aside += [body for key, body in replaced.items() if key not in model.pieces]
    aside += [obj for obj in gearbox.Parts if getattr(obj, "ElementCount", 1) == 0]
    assign(figures_of(gearbox), "Aside", aside)


def complete(gearbox: Any) -> None:
    """What a recompute must not do, since it changes other objects: add parts, dress them, and write the results."""
    if gearbox.FormatVersion > FORMAT_VERSION:
        return
    if not figures_of(gearbox):
        add_figures(gearbox)
    outcome: Analysis | DesignError
    try:
        model = gearbox_model(gearbox)
    except DesignError as error:
        outcome = error
    else:
        add_missing(gearbox, model)
        hand_over(gearbox, model, figures_of(gearbox).Aside)
        follow(gearbox, model)
        _set_aside(gearbox, model)
        outcome = analysis_of(gearbox)
        if gui := views():
            gui.dress(gearbox, model)
    status = verdict_text(outcome) if isinstance(outcome, Analysis) else f"{OUT_OF_DATE}: {outcome}"
    if status != gearbox.Status:
        gearbox.Status = status
        for user in gearbox.Sheet.InList if gearbox.Sheet else ():
            if getattr(user, "PlanetaryType", "") in ("GearTable", "PageSymbol"):
                user.recompute()  # FreeCAD may have skipped it, and it must show the same verdict.
    if gearbox.Results:
        write_results(gearbox.Results, displayed(outcome) if isinstance(outcome, Analysis) else outcome)
    if isinstance(outcome, Analysis) and all(obj.isValid() for obj in gearbox.OutListRecursive):
        gearbox.purgeTouched()
    for listener in listeners:
        listener(gearbox)


def _give_own_content(copy: Any) -> None:
    """A Part that was copied without its dependencies is empty, and its links lead into the original."""
    has_own_sheet = copy.Sheet and owner_of(copy.Sheet)
    copy.Group, copy.Parts, copy.Results = [], [], None
    if has_own_sheet:
        copy.Sheet = copy.Document.copyObject(copy.Sheet)
        copy.Group = [copy.Sheet]
    add_figures(copy)


class _Observer:
    def __init__(self) -> None:
        self.waiting: set[str] = set()

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        read_in_this_recompute.clear()
        owned: set[Any] = set()
        for gearbox in gearboxes_in(document):
            if gearbox.FormatVersion > FORMAT_VERSION:
                continue
            if owned.intersection(gearbox.Parts):
                _give_own_content(gearbox)
            reclaim(gearbox)
            owned.update(gearbox.Parts)

    def slotRecomputedObject(self, obj: Any) -> None:
        """This comes before whatever depends on the object is recomputed, so expressions read current figures."""
        read_in_this_recompute.pop(obj.FullName, None)
        if is_gearbox(obj):
            self.waiting.add(obj.FullName)
            write_own_figures(obj)

    def slotRecomputedDocument(self, document: Any) -> None:
        """FreeCAD never recomputes a gearbox that depends on an object in error, so those are looked for too."""
        for gearbox in gearboxes_in(document):
            if gearbox.FullName in self.waiting or not all(obj.isValid() for obj in gearbox.OutListRecursive):
                if gearbox.FullName not in self.waiting:
                    write_own_figures(gearbox)
                self.waiting.discard(gearbox.FullName)
                complete(gearbox)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """Motion needs no recompute, and leaves none pending."""
        if name not in ("InputAngle", "LoadCase", "Explode", "Sheet") or not is_gearbox(obj):
            return
        if "Restore" in obj.State or obj.Document.Restoring or obj.Document.Transacting or obj.Document.Importing:
            return
        if name == "Sheet":
            for member in obj.Parts:
                if Piece.stands_for(member) or Figures.stands_for(member):
                    assign(member, "Sheet", obj.Sheet)
        elif "Touched" not in getattr(obj.Sheet, "State", ["Touched"]):
            with suppress(DesignError):
                follow(obj, gearbox_model(obj))


FreeCAD.addDocumentObserver(_Observer())
on_restored.append(restored)

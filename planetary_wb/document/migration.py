"""Format 1 to format 2: the gearbox becomes a Part, which is what FreeCAD's assemblies take.

An object cannot change its type. So the old one is removed, and a new one takes its name and its place in every link.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import FreeCAD

from .cells import cells_of, is_sheet
from .gearbox import PROPERTIES, add_figures, new_container, write_own_figures
from .pieces import Copies, Piece
from .stored import views

_CARRIED_OVER = ("Label", "Label2", "Placement", "Visibility", "InputAngle", "Explode", "Status", "Results", "Sheet")
_OF_THE_OLD_TYPE = ("Proxy", "PlanetaryType", *PROPERTIES)
_THE_GEARBOX = object()  # stands for it in a link's value while there is no gearbox


class _UsersProperty(NamedTuple):
    kind: str
    name: str
    group: str
    help: str
    choices: list[str] | None


def _replaced(value: Any, old: object, new: object) -> Any:
    """A link's value is an object, or tuples and lists that hold objects and the names of their elements."""
    if isinstance(value, tuple | list):
        return type(value)(_replaced(item, old, new) for item in value)
    return new if value is old else value


def _every_object() -> Iterator[Any]:
    """Of every open document, since links reach between them."""
    documents: Any = FreeCAD.listDocuments().values()
    return (obj for document in documents for obj in document.Objects)


def _links_to(old: Any) -> Iterator[tuple[Any, str, Any]]:
    for obj in _every_object():
        for name in obj.PropertiesList if obj is not old else ():
            is_managed = "Immutable" in obj.getPropertyStatus(name)  # as a link array does for its elements
            if "Link" in obj.getTypeIdOfProperty(name) and not is_managed:
                value = getattr(obj, name)
                if (marked := _replaced(value, old, _THE_GEARBOX)) != value:
                    yield obj, name, marked


def _formulas_naming(old: Any) -> Iterator[tuple[Any, str, str]]:
    for obj in _every_object():
        formulas = dict(obj.ExpressionEngine)
        if is_sheet(obj):
            formulas |= {str(place): cell.content for place, cell in cells_of(obj).items() if cell.content[:1] == "="}
        for where, formula in formulas.items() if obj is not old else ():
            if old.Name in formula or old.Label in formula or old in obj.OutList:
                yield obj, where, formula


def _users_properties(old: Any) -> Iterator[_UsersProperty]:
    for name in old.PropertiesList:
        if 21 in old.getPropertyStatus(name) and name not in _OF_THE_OLD_TYPE:  # FreeCAD's bit for an added property
            kind = old.getTypeIdOfProperty(name)
            choices = old.getEnumerationsOfProperty(name) if kind == "App::PropertyEnumeration" else None
            yield _UsersProperty(
                kind, name, old.getGroupOfProperty(name), old.getDocumentationOfProperty(name), choices
            )


def _set_formula(obj: Any, where: str, formula: str) -> None:
    """It is cleared first, as FreeCAD would take the same text for no change."""
    if formula.startswith("="):
        obj.set(where, "0")
        obj.set(where, formula)
    else:
        obj.setExpression(where, None)
        obj.setExpression(where, formula)


@contextmanager
def _or_saying_so(obj: Any, name: str) -> Iterator[None]:
    """One reference that FreeCAD refuses must not cost the others."""
    try:
        yield
    except Exception as error:
        FreeCAD.Console.PrintError(f"{obj.Label}: {name} no longer refers to the gearbox ({error}). Set it again.\n")


def _remove(old: Any) -> None:
    """Its formulas go first. FreeCAD 26.3 would keep their back links, and crash as it follows them in a recompute."""
    for where, _ in old.ExpressionEngine:
        old.setExpression(where, None)
    old.Group = []
    old.Document.removeObject(old.Name)


def migrate(old: Any) -> None:
    """It builds no solid, and leaves nothing to recompute that was up to date."""
    document, name, members, own_formulas = old.Document, old.Name, old.Group, old.ExpressionEngine
    links, formulas, added = list(_links_to(old)), list(_formulas_naming(old)), list(_users_properties(old))
    carried = [each for each in (*_CARRIED_OVER, *(each.name for each in added)) if each in old.PropertiesList]
    values = {each: getattr(old, each) for each in carried}
    were_touched = [obj for obj in _every_object() if "Touched" in obj.State and obj is not old]
    _remove(old)

    gearbox = new_container(document, name)
    for each in added:
        if each.name not in gearbox.PropertiesList:
            gearbox.addProperty(each.kind, each.name, each.group, each.help)
        if each.choices:
            setattr(gearbox, each.name, each.choices)
    for each_name, value in values.items():
        setattr(gearbox, each_name, value)
    gearbox.Group = members
    gearbox.Parts = [obj for obj in members if Piece.stands_for(obj) or Copies.stands_for(obj)]
    add_figures(gearbox)
    write_own_figures(gearbox)
    for obj, link, value in links:
        with _or_saying_so(obj, link):
            setattr(obj, link, _replaced(value, _THE_GEARBOX, gearbox))
    for obj, where, formula in (*formulas, *((gearbox, *each) for each in own_formulas)):
        with _or_saying_so(obj, where):
            _set_formula(obj, where, formula)
    for sheet in {obj for obj, _, _ in formulas if is_sheet(obj)}:
        sheet.recompute()
    for obj in _every_object():
        if obj not in were_touched:
            obj.purgeTouched()
    if gui := views():
        gui.dress_restored(gearbox)

"""What all our document objects share.

A saved document holds the module and class name of each proxy and the names of its properties: they are the file
format. Keep them, or raise FORMAT_VERSION and migrate. docs/architecture.md has the list.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, ClassVar, NamedTuple

import FreeCAD

from .. import hooks
from ..analysis import Analysis

FORMAT_VERSION = 2

_OUTPUT = 8  # FreeCAD's flag for a property whose change leaves its object untouched


class Property(NamedTuple):
    kind: str
    help: str
    default: object = None
    mode: tuple[str, ...] = ()
    needs_recompute: bool = True


TYPE = Property("String", "The proxy's class, which outlives the proxy", mode=("Hidden",))


def add_properties(obj: Any, properties: Mapping[str, Property]) -> None:
    """Those that the object lacks: all for a new one, and any added since an old one was saved."""
    for name, (kind, help, default, mode, needs_recompute) in properties.items():
        if name in obj.PropertiesList:
            continue
        obj.addProperty(f"App::Property{kind}", name, "Planetary", help, 0 if needs_recompute else _OUTPUT)
        obj.setEditorMode(name, list(mode))
        if default is not None:
            setattr(obj, name, default)


class Stateless:
    """A proxy that keeps all its data in properties. FreeCAD 0.20 asks by one pair of names, 1.0 by the other."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Proxy(Stateless):
    PROPERTIES: ClassVar[dict[str, Property]] = {}

    def __init__(self, obj: Any) -> None:
        self.add_properties(obj)
        obj.Proxy, obj.PlanetaryType = self, type(self).__name__

    def onDocumentRestored(self, obj: Any) -> None:
        self.add_properties(obj)

    def add_properties(self, obj: Any) -> None:
        add_properties(obj, {"PlanetaryType": TYPE, **self.PROPERTIES})

    @classmethod
    def stands_for(cls, obj: Any) -> bool:
        return "Proxy" in obj.PropertiesList and type(obj.Proxy) is cls


def assign(obj: Any, name: str, value: object) -> None:
    """Set a property only if that changes it, since every assignment marks the object and redraws it."""
    if getattr(obj, name) != value:
        setattr(obj, name, value)


@contextmanager
def untouched(obj: Any) -> Iterator[None]:
    """For a change that is no reason to recompute the object."""
    was_touched = "Touched" in obj.State
    yield
    if not was_touched:
        obj.purgeTouched()


def views() -> Any:
    """The GUI's view providers, or None without a GUI."""
    return hooks.load_views() if FreeCAD.GuiUp else None


def displayed(analysis: Analysis) -> Analysis:
    """In the user's language and units, where there is a GUI."""
    shown: Analysis = gui.displayed(analysis) if (gui := views()) else analysis
    return shown


@contextmanager
def transaction(document: Any, name: str) -> Iterator[None]:
    """One undoable step. If it fails the document is as before, also where undo is off or a step is already open."""
    own = document.UndoMode and not document.HasPendingTransaction and not FreeCAD.getActiveTransaction()
    before = {obj.Name for obj in document.Objects}
    if own:
        document.openTransaction(name)
    try:
        yield
    except BaseException:
        if own:
            FreeCAD.closeActiveTransaction(True)
        for added in [obj.Name for obj in reversed(document.Objects) if obj.Name not in before]:
            document.removeObject(added)
        raise
    if own:
        FreeCAD.closeActiveTransaction()  # The document's own commit would leave an empty step open.

"""Giving objects their proxies again, and then their present format and figures."""

from __future__ import annotations

from typing import Any

from ..startup import format_1_gearboxes_in, gearboxes_in, lacks_figures, lacks_its_proxy
from .drawing import GearOutline, GearTable
from .figures import Figures
from .gearbox import add_new_figures
from .migration import migrate
from .pages import PageSymbol, PartOutline
from .pieces import Copies, Piece

_PROXIES = {
    proxy.__name__: proxy for proxy in (Figures, Piece, Copies, GearOutline, GearTable, PartOutline, PageSymbol)
}


def adopt(document: Any) -> None:
    for obj in filter(lacks_its_proxy, document.Objects):
        if obj.PlanetaryType in _PROXIES:
            _PROXIES[obj.PlanetaryType](obj)
    for gearbox in format_1_gearboxes_in(document):
        migrate(gearbox)
    for gearbox in filter(lacks_figures, gearboxes_in(document)):
        add_new_figures(gearbox)

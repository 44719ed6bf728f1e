"""The drawings of the shop package as TechDraw pages, which follow the sheet.

Each page is one symbol that holds all of its lines and words. A part's page also has a true view of its section,
under those lines and to scale, on which the user can add dimensions.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, ClassVar

import FreeCAD
import numpy as np

from ..analysis import Analysis
from ..kernels.freecad import edges_shape, empty_shape
from ..parameters.errors import DesignError, quoted, refusal
from ..shop.assembly_drawing import SHEETS, assembly_sheet
from ..shop.bill import items_of
from ..shop.blocks import FRAME
from ..shop.drawing import part_drawing
from ..shop.page import HEIGHT, WIDTH, Page, wrapped
from ..shop.page_files import svg_text
from ..startup import gearboxes_in
from ..units import INCH
from .gearbox import OUT_OF_DATE, analysis_of
from .model import gearbox_model, model_of
from .stored import Property, Proxy, assign, transaction, untouched, views

#: The keys of the assembly drawing's sheets. Every other page has its part's key.
ASSEMBLY_KEYS = tuple(f"assembly {number}" for number in range(1, len(SHEETS) + 1))


def page_titles(analysis: Analysis) -> dict[str, str]:
    """Of all that can be drawn, by key."""
    made = {item.part.key: item.part.name for item in items_of(analysis) if item.drawing}
    return dict(zip(ASSEMBLY_KEYS, SHEETS, strict=True)) | made


def _page(obj: Any) -> Page:
    """Raises DesignError if the sheet cannot be used, or no longer has the part."""
    gearbox = next((each for each in gearboxes_in(obj.Document) if each.Sheet == obj.Sheet), None)
    analysis, title = (analysis_of(gearbox), gearbox.Label) if gearbox else (model_of(obj.Sheet).analysis, "")
    items = items_of(analysis)
    if obj.Subject in ASSEMBLY_KEYS:
        return assembly_sheet(analysis, items, ASSEMBLY_KEYS.index(obj.Subject) + 1, title)
    for item in (item for item in items if item.part.key == obj.Subject and item.drawing):
        return part_drawing(analysis, item.plain_part, item.number, title)
    raise refusal("", "The gearbox no longer has this part.")


def _out_of_date(error: DesignError) -> Page:
    page = Page(OUT_OF_DATE)
    page.loop(FRAME.corners)
    lines = [line for text in str(error).splitlines() for line in wrapped(text, 0.8 * WIDTH, 5)]
    for number, line in enumerate([f"{OUT_OF_DATE.upper()}: do not use this drawing", *lines]):
        page.write(FRAME.centre - 9j * (number - 5), line, 5 if number else 9, 0.5)
    return page


class _OfOnePage(Proxy):
    PROPERTIES: ClassVar = {
        "Sheet": Property("LinkGlobal", "The parameter sheet"),
        "Subject": Property("String", "The key of the part, or of the assembly's sheet", mode=("ReadOnly",)),
    }


class PartOutline(_OfOnePage):
    """The section's edges, flat and at full size. Projecting the solid takes TechDraw minutes for a helical gear."""

    def execute(self, obj: Any) -> None:
        try:
            page = _page(obj)
        except DesignError:
            obj.Shape = empty_shape()  # The symbol says why.
            return
        points = np.concatenate(page.outline)
        middle = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
        # Expressions will not do: FreeCAD 0.20 would draw the view first and set its scale afterwards.
        for view in (view for view in obj.InList if hasattr(view, "Scale")):
            assign(view, "Scale", page.scale)
            if abs(complex(view.X.Value, view.Y.Value) - middle) > 1e-6:
                view.X, view.Y = middle.real, middle.imag
        obj.Shape = edges_shape([[(end - middle) / page.scale for end in edge] for edge in page.outline])


def _at_full_size(svg: str) -> str:
    """FreeCAD 1.1 needs a symbol's size in millimetres. Earlier ones would draw that 6% too small, and need pixels."""
    scale, unit = (1.0, "mm") if tuple(map(int, FreeCAD.Version()[:2])) >= (1, 1) else (96 / INCH, "px")
    size = f'width="{scale * WIDTH:.0f}{unit}" height="{scale * HEIGHT:.0f}{unit}"'
    return re.sub(r'width="\w+" height="\w+"', size, svg, count=1)


class PageSymbol(_OfOnePage):
    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        with untouched(obj):
            assign(obj, "Symbol", _at_full_size(obj.Symbol))

    def execute(self, obj: Any) -> None:
        try:
            page = _page(obj)
        except DesignError as error:
            page = _out_of_date(error)
        assign(obj, "Symbol", _at_full_size(svg_text(page)))


def _template() -> str:
    """FreeCAD's blank A3 sheet, whose folder differs between versions."""
    folder = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    return str(next(folder.rglob("A3_Landscape_blank.svg"), ""))


def _add_page(gearbox: Any, key: str, title: str) -> Any:
    document, shown = gearbox.Document, []
    page = document.addObject("TechDraw::DrawPage", "GearDrawing")
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template, page.Label = _template(), f"{title} drawing"
    if key not in ASSEMBLY_KEYS:
        outline = document.addObject("Part::FeaturePython", "GearOutline")
        PartOutline(outline)
        outline.Sheet, outline.Subject, outline.Label, outline.Visibility = (
            gearbox.Sheet,
            key,
            f"{title} outline",
            False,
        )
        view = document.addObject("TechDraw::DrawViewPart", "GearView")
        view.Source, view.Direction, view.XDirection = [outline], FreeCAD.Vector(0, 0, 1), FreeCAD.Vector(1, 0, 0)
        view.Label = f"{title} section"
        shown.append(view)
        if gui := views():
            gui.dress_plain(outline)
    symbol = document.addObject("TechDraw::DrawViewSymbolPython", "GearTable")
    PageSymbol(symbol)
    symbol.Sheet, symbol.Subject, symbol.Label = gearbox.Sheet, key, f"{title} sheet"
    page.Views = [*shown, symbol]
    symbol.X, symbol.Y = WIDTH / 2, HEIGHT / 2
    for each in page.Views:
        each.ScaleType, each.Scale, each.LockPosition = "Custom", 1.0, True
    if gui := views():
        gui.dress_page(page)
    return page


def make_drawings(gearbox: Any, keys: Sequence[str] | None = None) -> list[Any]:
    """A TechDraw page for each of these parts or assembly sheets; without `keys`, for all of them."""
    titles = page_titles(gearbox_model(gearbox).analysis)
    for key in (key for key in keys or () if key not in titles):
        raise refusal("keys", f"found {quoted(key)}; allowed: {', '.join(titles)}")
    with transaction(gearbox.Document, "Drawings"):
        pages = [_add_page(gearbox, key, titles[key]) for key in (titles if keys is None else keys)]
        gearbox.Document.recompute()
    return pages

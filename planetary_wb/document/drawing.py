"""The page of one gear. Its outline and table are those that documents of format 1 hold, on A4."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from math import pi
from textwrap import wrap
from typing import Any, ClassVar

from ..kernels.freecad import drawing_shape
from ..parameters.errors import DesignError, refusal
from ..parts.curves import Arc, Curve
from ..parts.frame import Frame
from ..parts.gearbox import frames_of
from ..parts.gears import gear_part, gear_title, key_of
from ..parts.loops import Loop, Teeth
from ..parts.section import axial_outlines, face_loops, reach_of
from ..report.contents import verdict_in_words
from ..report.plots.scales import standard_scale
from ..report.tables.gear_data import LIMITS_NOTE, Line, gear_data, timing_notes
from ..startup import gearboxes_in
from .gearbox import OUT_OF_DATE, analysis_of
from .model import gearbox_model, model_of
from .pages import make_drawings
from .stored import Property, Proxy, assign

_ROW, _WIDTH = 5.0, 96.0  # mm
_NOTE_ROW, _NOTE_LETTERS = 3.0, 92
_FRAME = 'fill="none" stroke="black" stroke-width="0.18"'


def _table_svg(lines: Sequence[Line], notes: Sequence[str]) -> str:
    height = _ROW * (len(lines) + 0.5) + _NOTE_ROW * len(notes)
    items = []
    for index, (title, value) in enumerate(lines):
        y = _ROW * index
        items += [f'<rect x="{x}" y="{y}" width="{_WIDTH / 2}" height="{_ROW}" {_FRAME}/>' for x in (0, _WIDTH / 2)]
        items += [_text(1.2, y, title), _text(_WIDTH / 2 + 1.2, y, value)]
    items += [_text(0, _ROW * len(lines) + _NOTE_ROW * index, note, 1.9) for index, note in enumerate(notes)]
    size = f'width="{_WIDTH}mm" height="{height}mm" viewBox="0 0 {_WIDTH} {height}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size}>{"".join(items)}</svg>'


def _text(x: float, top: float, text: str, size: float = 2.6) -> str:
    """Qt lays out very small type badly, so it is set large and scaled down."""
    place = f"translate({x},{top + 0.7 * _ROW}) scale({size / 20})"
    return f'<text transform="{place}" font-family="sans-serif" font-size="20">{escape(text)}</text>'


class _OfOneGear(Proxy):
    PROPERTIES: ClassVar = {
        "Sheet": Property("LinkGlobal", "The parameter sheet"),
        "Stage": Property("Integer", "The gear's stage, from 1", 1),
        "Gear": Property("String", "Its name in the sheet, such as sun", "sun"),
    }


def _frame(sheet: Any, stage: int, gear: str) -> Frame:
    """Refuses a gear that the gearbox does not have."""
    frames = frames_of(model_of(sheet).analysis)
    gears = frames[min(max(stage, 1), len(frames)) - 1].stage.gears
    if gear not in gears or not 1 <= stage <= len(frames):
        raise refusal("gear", f"found {gear} of stage {stage}; allowed: {', '.join(gears)} of stage 1 to {len(frames)}")
    return frames[stage - 1]


def _conventional(loop: Loop) -> list[Curve]:
    """Three teeth, and the tip circle for the rest (ISO 2203)."""
    if not isinstance(loop, Teeth):
        return loop.all_curves()
    pitch = 2 * pi / loop.repeats
    teeth = [curve.turned(n * pitch) for n in (-1, 0, 1) for curve in loop.curves()]
    return [*teeth, Arc(loop.gear.tip_diameter / 2, 1.75 * pitch, 2 * pi - 3.5 * pitch)]


class GearOutline(_OfOneGear):
    """Flat curves for the page to show. Projecting the solid itself takes TechDraw minutes for a helical gear."""

    PROPERTIES: ClassVar = {
        **_OfOneGear.PROPERTIES,
        "PageScale": Property("Float", "The standard scale at which it fits the page", 1.0, ("ReadOnly",)),
    }

    def execute(self, obj: Any) -> None:
        try:
            frame = _frame(obj.Sheet, obj.Stage, obj.Gear)
        except DesignError:
            return  # The table says so.
        part = gear_part(frame, obj.Gear)
        scale = standard_scale(160 / (2.3 * reach_of(part.body) + part.body.heights[1]))[0]
        # An expression will not do: FreeCAD 0.20 would draw the view first and set its scale afterwards.
        for view in obj.InList:
            if getattr(view, "Scale", None) == obj.PageScale:  # else the user has chosen another
                assign(view, "Scale", scale)
        obj.PageScale = scale
        loops = face_loops(frame, obj.Gear, part.body)
        curves = [curve.turned(turn) for loop, turn in loops for curve in _conventional(loop)]
        obj.Shape = drawing_shape(curves, [1.3 * reach_of(part.body) + each for each in axial_outlines(part.body)])


class GearTable(_OfOneGear):
    def execute(self, obj: Any) -> None:
        try:
            title = gear_title(_frame(obj.Sheet, obj.Stage, obj.Gear), obj.Gear)
            gearbox = next((each for each in gearboxes_in(obj.Document) if each.Sheet == obj.Sheet), None)
            analysis = analysis_of(gearbox) if gearbox else model_of(obj.Sheet).analysis
            lines = [("Part", title), *gear_data(analysis, obj.Stage, obj.Gear)]
            notes = ["Dimensions in mm. Profile at the lower face, seen from above.", LIMITS_NOTE]
            for note in (*timing_notes(analysis, obj.Stage, obj.Gear), f"Gearbox: {verdict_in_words(analysis)}"):
                notes += wrap(note, _NOTE_LETTERS)
        except DesignError as error:
            lines, notes = [(OUT_OF_DATE.upper(), "do not use this drawing")], str(error).splitlines()
        assign(obj, "Symbol", _table_svg(lines, notes))


def make_drawing(gearbox: Any, gear: str = "sun", stage: int = 1) -> Any:
    """A TechDraw page for the part that has one gear of a stage, by the gear's name in the sheet."""
    gearbox_model(gearbox)
    return make_drawings(gearbox, [key_of(_frame(gearbox.Sheet, stage, gear), gear)])[0]

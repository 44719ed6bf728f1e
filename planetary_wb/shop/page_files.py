"""Pages as PDF, and as SVG of the plain kind that TechDraw shows."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from html import escape
from typing import Any

from ..units import INCH
from .fonts import as_printed, families_for
from .page import HEIGHT, WIDTH, Page, Words

POINTS = 72 / INCH  # in a millimetre
CORE_FONT: dict[str, Any] = {"family": "Helvetica", "weight": "medium"}
NARROWED = 0.88  # so that the words keep to their cells even in a wide font
BASELINE = 0.35  # of the type's size, below the middle of its height


def _start(words: Words) -> complex:
    """The point of its baseline by which it is aligned."""
    return words.at + BASELINE * words.size * (1 if words.is_upright else -1j)


def _svg_path(lines: Sequence[Sequence[complex]], style: str) -> str:
    moves = "".join("M" + "L".join(f"{p.real:.2f},{HEIGHT - p.imag:.2f}" for p in line) for line in lines)
    return f'<path d="{moves}" {style}/>' if moves else ""


def _svg_words(words: Words) -> str:
    """Qt lays out very small type badly, so it is set large and scaled down."""
    at, anchor = _start(words), {0.0: "start", 0.5: "middle", 1.0: "end"}[words.align]
    place = f"translate({at.real:.2f},{HEIGHT - at.imag:.2f}) scale({words.size / 20:.4f})"
    place += f"{' rotate(-90)' if words.is_upright else ''} scale({NARROWED},1)"
    text = escape(re.sub(r"[\x00-\x1f]", " ", words.text))
    font = 'font-family="Arial, Liberation Sans, Helvetica, sans-serif" font-size="20"'
    return f'<text transform="{place}" text-anchor="{anchor}" {font}>{text}</text>'


def svg_text(page: Page) -> str:
    items = []
    for points, colour in page.patches:
        items.append(_svg_path([points], f'stroke="none" fill="#{bytes(round(255 * each) for each in colour).hex()}"'))
    for pen, lines in page.strokes.items():
        width, dashes = pen.value
        style = f'fill="none" stroke="black" stroke-width="{width}"'
        items.append(_svg_path(lines, f'{style} stroke-dasharray="{",".join(map(str, dashes))}"' if dashes else style))
    items += [_svg_path(page.marks, 'stroke="none" fill="black"'), *map(_svg_words, page.words)]
    size = f'width="{WIDTH:g}mm" height="{HEIGHT:g}mm" viewBox="0 0 {WIDTH:g} {HEIGHT:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size}>{"".join(items)}</svg>'


def _path(lines: Sequence[Sequence[complex]]) -> Any:
    from matplotlib.path import Path

    codes = [Path.LINETO if index else Path.MOVETO for line in lines for index in range(len(line))]
    return Path([(point.real, point.imag) for line in lines for point in line], codes)


def _figure(page: Page, is_latin: bool) -> Any:
    from matplotlib.collections import PolyCollection
    from matplotlib.patches import PathPatch

    from ..report.plots.canvas import paper

    figure, axes = paper(WIDTH, HEIGHT)
    shapes = [[(point.real, point.imag) for point in points] for points, _ in page.patches]
    axes.add_collection(PolyCollection(shapes, facecolors=[colour for _, colour in page.patches], linewidths=0))
    for pen, lines in ((pen, lines) for pen, lines in page.strokes.items() if lines):
        width, dashes = pen.value
        style = (0, [each / width for each in dashes]) if dashes else "solid"
        axes.add_artist(PathPatch(_path(lines), fill=False, linewidth=width * POINTS, linestyle=style))
    if page.marks:
        axes.add_artist(PathPatch(_path(page.marks), facecolor="black", linewidth=0))
    for words in page.words:
        at, side = _start(words), {0.0: "left", 0.5: "center", 1.0: "right"}[words.align]
        more: dict[str, Any] = {
            "rotation": 90 if words.is_upright else 0,
            "rotation_mode": "anchor",
            "parse_math": False,
        }
        text, size, font = words.text, words.size, CORE_FONT
        if not is_latin:
            text, size, font = as_printed(text), NARROWED * size, {"family": families_for(text)}
        axes.text(at.real, at.imag, text, fontsize=size * POINTS, ha=side, **more, **font)
    return figure


def pdf_bytes(pages: Sequence[Page]) -> bytes:
    """In the Helvetica that every reader has, unless the user's own words need letters that it lacks."""
    from matplotlib import rc_context
    from matplotlib.backends.backend_pdf import PdfPages

    is_latin = all(ord(letter) < 256 for page in pages for words in page.words for letter in words.text)
    file = io.BytesIO()
    settings: Any = {"savefig.bbox": None, "lines.scale_dashes": True, "pdf.use14corefonts": is_latin}
    with rc_context(settings), PdfPages(file, metadata={"Title": pages[0].title}) as document:
        for page in pages:
            document.savefig(_figure(page, is_latin))
    return file.getvalue()

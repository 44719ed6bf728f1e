"""A part's section with its diameters and running lengths, and its end view with the holes."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import pi

import numpy as np

from ..parts.half_section import centre_of, radius_of
from ..parts.loops import Teeth
from ..parts.part import Part, Pose
from ..parts.toothed import SplineLoop, SprocketLoop
from ..report.plots.scales import standard_scale
from .blocks import VIEWS, figure
from .cut_view import Cuts, CutView
from .features import DATUM, SAME, Feature, Keyway
from .page import ARROW, TEXT, Box, Page, Pen, spread, text_width

LABEL_PITCH = 4.2  # mm on the page, as are these:
ABOVE, BELOW = 38.0, 30.0  # for the diameters, and for the lengths and the caption
LEAST_END_VIEW = 75.0
END_VIEW_MARGIN = 12.0
LARGEST_SCALE = 10


def _pitch_radius(feature: Feature) -> float | None:
    loop = feature.loop
    if isinstance(loop, Teeth):
        return loop.gear.reference_diameter / 2
    if isinstance(loop, SplineLoop):
        return loop.spline.module * loop.spline.teeth / 2
    return loop.sprocket.pitch_diameter / 2 if isinstance(loop, SprocketLoop) else None


@dataclass
class PartViews:
    """`sizes` is what stands at each feature: its size if it is on the axis, and else its row in the table."""

    page: Page
    part: Part
    features: Sequence[Feature]
    keyways: Sequence[Keyway]
    sizes: Sequence[str]

    @cached_property
    def _turned(self) -> list[tuple[Feature, str]]:
        return [(each, size) for each, size in zip(self.features, self.sizes, strict=True) if not each.centres]

    @cached_property
    def _reach(self) -> float:
        return max(each.circle + each.diameter for each in self.features if not each.is_hole) / 2

    @cached_property
    def _length(self) -> float:
        return self.part.body.heights[1] - self.part.body.heights[0]

    @cached_property
    def _stations(self) -> list[float]:
        """The positions that get a running dimension."""
        ends = [(each.start, each.end) for each, _ in self._turned] + [(each.start, each.end) for each in self.keyways]
        return sorted({0.0, round(self._length, 3), *(round(end, 3) for pair in ends for end in pair)})

    def _boxes(self) -> tuple[float, Box, Box]:
        """The largest scale that leaves room for the end view, beside the section or under it; and their places."""
        labels = LABEL_PITCH * max(len(self._turned), len(self._stations))
        scale = standard_scale(min(LARGEST_SCALE, (VIEWS.height - ABOVE - BELOW) / (2 * self._reach)))[0]
        while True:
            width, height = max(labels, scale * self._length, 40) + 12, 2 * scale * self._reach + ABOVE + BELOW
            beside, under = VIEWS.width - width, VIEWS.height - height
            if beside >= 0 and max(beside, under) >= LEAST_END_VIEW:
                break
            scale = standard_scale(0.99 * scale)[0]
        if beside >= min(under, 2 * scale * self._reach + 2 * END_VIEW_MARGIN):
            left = VIEWS.left + width + max(0.0, beside - 2 * scale * self._reach - 2 * END_VIEW_MARGIN) / 2
            return scale, VIEWS._replace(right=left), VIEWS._replace(left=left)
        return scale, VIEWS._replace(bottom=VIEWS.top - height), VIEWS._replace(top=VIEWS.top - height)

    def _cuts(self) -> Cuts:
        """Each ring of holes or posts is turned into a half of the section where it meets no other."""
        rings: dict[tuple[float, float], list[Feature]] = {}
        for each in (each for each in self.features if each.centres):
            rings.setdefault((round(each.centres[0].real, 2), round(each.centres[0].imag, 2)), []).append(each)
        shown: dict[int, list[list[Feature]]] = {1: [], -1: []}

        def meet(one: Feature, other: Feature) -> bool:
            is_beside = one.start < other.end and other.start < one.end
            return is_beside and abs(one.circle - other.circle) < one.diameter + other.diameter

        for ring in rings.values():
            for side in sorted(shown, key=lambda side: len(shown[side])):
                if not any(meet(a, b) for other in shown[side] for a in ring for b in other):
                    shown[side].append(ring)
                    break
        centres = {side: [ring[0].centres[0] for ring in own] for side, own in shown.items()}
        centres[1] += [centre_of(wall.bottom.loop) for cut in self.part.body.cuts for wall in cut.walls]
        return {side: lambda at, own=own: any(abs(at - each) < SAME for each in own) for side, own in centres.items()}  # type: ignore[misc]

    def _section(self, view: CutView) -> None:
        page, top, cuts = self.page, self.part.body.heights[1], self._cuts()
        alone = replace(self.part, poses=(Pose(),))
        view.draw(alone, cuts, (2.5, 1))
        view.draw_bores(alone, Pen.OUTLINE)
        page.outline, page.scale = view.edges(alone, cuts), view.scale

        def centre_line(start: float, end: float, radius: float) -> None:
            page.line(view.at(top - start, radius) - 2, view.at(top - end, radius) + 2, pen=Pen.CENTRE)

        centre_line(0, self._length, 0)
        for each in self.features:
            for side in (side for side in cuts if each.centres and cuts[side](each.centres[0])):
                centre_line(each.start, each.end, side * each.circle / 2)
            for side in cuts if (pitch := _pitch_radius(each)) else ():
                centre_line(each.start, each.end, side * (pitch or 0.0))

    def _places_of_diameters(self) -> list[tuple[float, Feature, str]]:
        """From left to right. Each stands where it is farthest from the others, the shortest walls choosing first."""
        placed: list[tuple[float, Feature, str]] = []
        for each, size in sorted(self._turned, key=lambda item: item[0].end - item[0].start):
            places = each.start + (each.end - each.start) * np.array([0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9])
            room = [min((abs(place - other) for other, _, _ in placed), default=0) for place in places]
            best = int(np.argmax(np.minimum(room, LABEL_PITCH / self.page.scale)))
            placed.append((float(places[best]), each, size))
        return sorted(placed, key=lambda item: item[0])

    def _diameters(self, view: CutView) -> None:
        page, top, placed = self.page, self.part.body.heights[1], self._places_of_diameters()
        knee = view.at(0, self._reach).imag + 3
        labels = spread([view.at(top - place, 0).real for place, _, _ in placed], LABEL_PITCH)
        for (place, each, size), x in zip(placed, labels, strict=True):
            upper, lower = (view.at(top - place, side * each.diameter / 2) for side in (1, -1))
            way = 1j if abs(upper - lower) > 3 * ARROW else -1j
            page.arrow_head(upper, way)
            page.arrow_head(lower, -way)
            foot, end = complex(x, knee + 7), complex(x, knee + 9 + min(text_width(size), ABOVE - 18))
            page.line(lower - (0 if way == 1j else 3.5j), complex(upper.real, knee), foot, end)
            page.write(foot + 1j - 1.7, size, room=ABOVE - 18, is_upright=True)
            if each.is_datum:
                page.marks.append([end - 1.1, end + 1.1, end + 1.6j])
                box = Box(x - 2, end.imag + 2.6, x + 2, end.imag + 6.6)
                page.line(end, end + 2.6j)
                page.loop(box.corners)
                page.write(box.centre, DATUM, align=0.5)

    def _lengths(self, view: CutView) -> None:
        """As running dimensions from the left face (ISO 129-1)."""
        page, top = self.page, self.part.body.heights[1]
        level = view.at(0, -self._reach).imag - 5
        places = [view.at(top - station, 0).real for station in self._stations]
        for station, place, x in zip(self._stations, places, spread(places, LABEL_PITCH), strict=True):
            meeting = (
                e.diameter / 2 for e, _ in self._turned if min(abs(e.start - station), abs(e.end - station)) < SAME
            )
            start = (
                view.at(top - station, -max(meeting)) if not self._is_a_keyways(station) else view.at(top - station, 0)
            )
            page.line(start - 0.8j, complex(place, level - 1.5), complex(x, level - 6.5))
            page.write(complex(x, level - 7.3), figure(station), align=1.0, is_upright=True)
            if station:
                page.arrow_head(complex(place, level), 1)
        page.line(complex(places[0], level), complex(places[-1], level))
        page.circle(complex(places[0], level), 0.8)

    def _is_a_keyways(self, station: float) -> bool:
        return not any(min(abs(e.start - station), abs(e.end - station)) < SAME for e, _ in self._turned)

    def _is_seen(self, feature: Feature) -> bool:
        """From the left: whether no material stands before its edge."""
        for other in (e for e in self.features if e.is_hole and e.centres[:1] == feature.centres[:1] != ()):
            if abs(other.end - feature.start) < SAME and other.diameter > feature.diameter:
                return self._is_seen(other)
        radius = (feature.circle or feature.diameter) / 2
        walls = [each for each, _ in self._turned if each is not feature]
        for start in {each.start for each in walls if each.start < feature.start - SAME}:
            beyond = (e for e in walls if e.start <= start < e.end and e.diameter / 2 > radius + SAME)
            if sum(-1 if each.is_hole else 1 for each in beyond) > 0:
                return False
        posts = (e for e in self.features if e.centres[:1] == feature.centres[:1] != () and not e.is_hole)
        return not any(e.start < feature.start - SAME and e.diameter > feature.diameter for e in posts)

    def _end_view(self, box: Box, most: float) -> None:
        page, room = self.page, min(box.width, box.height - 8) / 2 - END_VIEW_MARGIN
        scale, name = standard_scale(min(most, room / self._reach))
        centre, reach = (
            box.centre + (1j * (BELOW - ABOVE) / 2 if box.height == VIEWS.height else 3j),
            scale * self._reach,
        )
        for each in self.features:
            pen, is_plain = (
                Pen.OUTLINE if self._is_seen(each) else Pen.HIDDEN,
                not (each.centres or each.loop.curves()[1:]),
            )
            if each.is_toothed and pen is Pen.OUTLINE:
                page.circle(centre, scale * each.diameter / 2, pen)
                page.circle(centre, scale * radius_of(each.loop, False, each.is_hole))
                page.circle(centre, scale * (_pitch_radius(each) or 0.0), Pen.CENTRE)
            elif not each.is_toothed and (pen is Pen.OUTLINE or not is_plain):
                outline = each.loop.points(2 if each.centres else 4) - centre_of(each.loop)
                for place in each.centres or (0j,):
                    page.loop(centre + scale * (place + outline), pen)
        for keyway in self.keyways:
            radius = min(e.diameter / 2 for e, _ in self._turned if e.start <= keyway.start < e.end and not e.is_hole)
            mouth, half = (radius**2 - keyway.width**2 / 4) ** 0.5, 0.5j * keyway.width
            corners = mouth - half, keyway.floor - half, keyway.floor + half, mouth + half
            page.line(*(centre + scale * corner for corner in corners), pen=Pen.HIDDEN)
        for way in (1, 1j):
            page.line(centre - (reach + 3) * way, centre + (reach + 3) * way, pen=Pen.CENTRE)
        page.write(centre + reach + 4, "0°", 0.85 * TEXT)
        self._name_the_holes(centre, scale)
        page.write(centre - 1j * (reach + END_VIEW_MARGIN), f"From the left, {name}", 1.2 * TEXT, 0.5)

    def _name_the_holes(self, centre: complex, scale: float) -> None:
        page, taken = self.page, [0.0, -pi / 2]
        rings = [(each, name) for each, name in zip(self.features, self.sizes, strict=True) if each.centres]
        for circle in {each.circle for each, _ in rings if len(each.centres) > 1}:
            page.circle(centre, scale * circle / 2, Pen.CENTRE)
        for place in {place for each, _ in rings for place in each.centres}:
            half = scale * max(e.diameter for e, _ in rings if place in e.centres) / 2 + 1
            page.line(*(centre + scale * place + rect(way * half, phase(place)) for way in (1, -1)))
        for each, name in rings:
            tries = [(place, phase(place) + turn) for turn in (0.1, -0.1, 0.3, -0.3) for place in each.centres]
            place, angle = max(tries, key=lambda item: min(0.3, *(abs(phase(rect(1, item[1] - a))) for a in taken)))
            taken.append(angle)
            end = centre + rect(scale * self._reach + 4, angle)
            way = (centre + scale * place - end) / abs(centre + scale * place - end)
            tip = centre + scale * (place - way * each.diameter / 2)
            page.line(end, tip)
            page.arrow_head(tip, way)
            page.write(end + rect(3, angle), name, align=0.5)

    def draw(self) -> str:
        """Gives the name of the section's scale."""
        scale, section, end = self._boxes()
        middle = sum(self.part.body.heights) / 2
        view = CutView(self.page, section.centre + scale * middle + 1j * (BELOW - ABOVE) / 2, scale)
        self._section(view)
        self._diameters(view)
        self._lengths(view)
        name = standard_scale(scale)[1]
        turned = ", with holes turned into it" if any(each.centres for each in self.features) else ""
        caption = f"Section, {name}{turned}"
        self.page.write(view.at(middle, -self._reach) - 1j * (BELOW - 3), caption, 1.2 * TEXT, 0.5)
        self._end_view(end, scale)
        return name

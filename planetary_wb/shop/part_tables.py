"""The tables of a part's drawing: its surfaces, its holes and posts, and the data of its teeth."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import degrees, sqrt

from ..analysis import Analysis
from ..catalogue.materials import MATERIALS, Treatment
from ..catalogue.standard_parts import SCREWS, key_for
from ..elements.fits import Use, deviations
from ..elements.splines import SPLINE_FIT, Spline
from ..parts.frame import Frame
from ..parts.gears import gears_of
from ..parts.loops import DriveBore, Teeth
from ..parts.part import Part
from ..parts.toothed import SplineLoop, SprocketLoop
from ..report.tables.gear_data import flank_tolerances, gear_data
from .blocks import Cell, Geometric, Grid, figure, in_two_columns, limits_text
from .features import DATUM, SAME, Feature, Keyway, drive_shape, features_of, keyways_of
from .fillets import corner_note

_SHARES = (15, 29, 22, 25, 24, 8, 25, 36)
_IN_THE_TITLE_BLOCK = (
    "Material",
    "Quality, ISO 6336-5",
    "Heat treatment",
    "Core hardness",
    "Surface hardness",
    "Case depth",
)


def spline_name(spline: Spline, is_hub: bool) -> str:
    hub, _, shaft = SPLINE_FIT.partition("/")
    size = f"{spline.diameter:g} x {spline.module:g} x {spline.teeth}"
    return f"N {size} x {hub}" if is_hub else f"W {size} x {shaft}"


def _angles(centres: Sequence[complex]) -> str:
    angles = sorted(round(degrees(phase(centre)), 3) % 360 for centre in centres)
    steps = [b - a for a, b in pairwise([*angles, angles[0] + 360])]
    if len(angles) > 1 and max(steps) - min(steps) < 0.003:
        return f"from {figure(angles[0])}°, every {figure(360 / len(angles))}°"
    return "at " + ", ".join(f"{figure(angle)}°" for angle in angles)


def _keyway_depth(depth: float, height: float) -> str:
    """With DIN 6885-1's tolerance, by the key's height."""
    return f"{figure(depth)} ({limits_text(0.1 if height <= 6 else 0.2 if height <= 18 else 0.3, 0)})"


@dataclass(frozen=True)
class PartTables:
    analysis: Analysis
    part: Part

    @cached_property
    def features(self) -> list[Feature]:
        return features_of(self.part)

    @cached_property
    def keyways(self) -> list[Keyway]:
        return keyways_of(self.part)

    @cached_property
    def gears(self) -> list[tuple[Frame, str]]:
        return gears_of(self.analysis, self.part.key)

    @cached_property
    def is_printed(self) -> bool:
        """Such a part has its clearances drawn, and takes no fits."""
        material = MATERIALS.get(self.part.material)
        return self.analysis.design.drive.is_printed and bool(material and material.treatment is Treatment.PLASTIC)

    def size(self, feature: Feature) -> str:
        if feature.thread:
            return f"{feature.thread} - 6H"
        sign, fit = "AF " if drive_shape(feature) == "hexagonal" else "Ø", "" if self.is_printed else feature.fit
        return f"{sign}{figure(feature.diameter)} {fit}".strip()

    @cached_property
    def labels(self) -> list[str]:
        """What the views show at each feature."""
        numbers = iter(range(1, len(self.features) + 1))
        return [f"{'H' if e.is_hole else 'P'}{next(numbers)}" if e.centres else self.size(e) for e in self.features]

    def _gear_at(self, feature: Feature) -> tuple[Frame, str] | None:
        loop = feature.loop
        return next(
            (each for each in self.gears if isinstance(loop, Teeth) and each[0].stage.gears[each[1]] == loop.gear), None
        )

    def _purpose(self, feature: Feature) -> str:
        if isinstance(feature.loop, SplineLoop):
            return "tips of the spline"
        if feature.is_toothed:
            return "tips of the teeth"
        return ", ".join(use.value for use in feature.uses if use is not Use.THREAD)

    def _cells(self, feature: Feature) -> list[Cell]:
        """Its size and limits, its ends, any length that matters, its roughness and its geometric tolerance."""
        size, ends = self.size(feature), f"{figure(feature.start)} to {figure(feature.end)}"
        if self.is_printed:
            return [size, "", ends, "", "", ""]
        roughness, geometric, length = feature.finish.roughness, feature.geometric, feature.length_limits
        if gear := self._gear_at(feature):
            stage, name = gear[0].stage, gear[1]
            runout, roughness = flank_tolerances(self.analysis, stage, name)[2].runout, stage.design.roughness(name)
            geometric = None if feature.is_datum else Geometric("runout", runout / 1000, DATUM)
        return [
            size,
            limits_text(*feature.limits) if feature.limits else "",
            ends,
            f"{figure(feature.end - feature.start)} ({limits_text(*length)})" if length else "",
            "" if feature.thread else f"{roughness:g}",
            geometric or "",
        ]

    def _drive_rows(self, feature: Feature) -> Iterator[Sequence[Cell]]:
        """On the keyways and flats of one surface."""
        for keyway in (
            k for k in self.keyways if feature.start <= k.start and k.end <= feature.end and not feature.is_hole
        ):
            key, spare = key_for(feature.diameter), min(keyway.start - feature.start, feature.end - keyway.end)
            fit = "P9" if self.analysis.design.drive.reversing else "N9"
            corners = "round ends" if spare > key.width / 2 else f"corners up to R{figure(spare / 2)}"
            yield (
                f"Keyway at 0°: {key.width:g} {fit} ({limits_text(*deviations(key.width, fit))}) wide, "
                f"{_keyway_depth(key.shaft_depth, key.height)} deep, straight from {figure(keyway.start)} to "
                f"{figure(keyway.end)}; {corners} lie beyond that",
            )
        if isinstance(feature.loop, DriveBore) and (bore := feature.loop.bore).shape == "keyed":
            key = key_for(bore.diameter)
            width, across = key.width + 2 * bore.clearance, 2 * bore.radius + key.hub_depth
            fit = "" if self.is_printed else f" JS9 ({limits_text(*deviations(width, 'JS9'))})"
            depth = _keyway_depth(across, key.height)
            yield (f"Keyway at 0°, all along: {figure(width)}{fit} wide, {depth} from the far side",)
        elif isinstance(feature.loop, DriveBore):
            across = 2 * feature.loop.bore.radius - feature.loop.bore.flat
            limits = "" if self.is_printed else f" {limits_text(*((0.05, 0.0) if feature.is_hole else (0.0, -0.05)))}"
            yield (f"Flat at 0°, all along: {figure(across)}{limits} from the far side",)
        elif drive_shape(feature) == "hexagonal":
            yield (f"Hexagon with a flat at 0°, {figure(2 * feature.diameter / sqrt(3))} across its corners",)

    def surfaces(self) -> Grid:
        rows: list[Sequence[Cell]] = []
        for each in (each for each in self.features if not each.centres):
            side = ("Bore" if each.is_hole else "Outside") + (f", {DATUM}" if each.is_datum else "")
            rows.append([side, *self._cells(each), self._purpose(each)])
            rows += self._drive_rows(each)
            if not self.is_printed and (note := corner_note(self.analysis, self.part, each, self.features)):
                rows.append((note,))
            if each.thread:
                rows.append((_tapping(each.thread),))
        header = "", "Size", "Limits", "From the left", "Length", "Ra", "Geometry", "For"
        return Grid("Turned surfaces", header, rows, _SHARES)

    def holes(self) -> Grid:
        rows: list[Sequence[Cell]] = []
        for each, label in ((e, label) for e, label in zip(self.features, self.labels, strict=True) if e.centres):
            rows.append([f"{label}: {len(each.centres)} x", *self._cells(each), self._purpose(each)])
            what = ("Hexagons with a flat at 0°" if drive_shape(each) else "Holes") if each.is_hole else "Posts"
            place = f"{what} on Ø{figure(each.circle)}, {_angles(each.centres)}"
            rows.append((f"{place}. {_tapping(each.thread, self._is_blind(each))}" if each.thread else place,))
        header = "", "Size", "Limits", "From the left", "Length", "Ra", "Geometry", "For"
        return Grid("Holes and posts; angles run counter-clockwise as seen from the left", header, rows, _SHARES)

    def _is_blind(self, hole: Feature) -> bool:
        faces = [end for each in self.features if each is not hole for end in (each.start, each.end)]
        return not all(any(abs(end - face) < SAME for face in faces) for end in (hole.start, hole.end))

    def teeth(self) -> Iterator[Grid]:
        for frame, name in self.gears:
            lines = gear_data(self.analysis, frame.number, name)
            feature = next(each for each in self.features if self._gear_at(each) == (frame, name))
            title = f"Gear teeth, from {figure(feature.start)} to {figure(feature.end)}"
            yield in_two_columns(title, [line for line in lines if line[0] not in _IN_THE_TITLE_BLOCK])
        for each in self.features:
            if isinstance(each.loop, SplineLoop):
                yield _spline_table(each.loop, f"from {figure(each.start)} to {figure(each.end)}", self.is_printed)
        for loop in dict.fromkeys(each.loop for each in self.features if isinstance(each.loop, SprocketLoop)):
            yield _sprocket_table(loop)


def _tapping(thread: str, is_blind: bool = True) -> str:
    size, _, fine = thread.partition(" x ")
    pitch = float(fine) if fine else SCREWS[size].pitch
    drill = f"Pitch {pitch:g}, drill Ø{figure(float(size[1:]) - pitch)}"
    return (
        f"{drill}; full thread as given, drilled up to {figure(3 * pitch)} deeper" if is_blind else f"{drill}, through"
    )


def _spline_table(loop: SplineLoop, where: str, is_printed: bool) -> Grid:
    spline, is_hub = loop.spline, loop.is_hub
    root = spline.diameter if is_hub else 2 * spline.root_radius
    root_limits = (0.2 * spline.module, 0.0) if is_hub else (0.0, -0.2 * spline.module)
    lines = [
        ("Teeth; module; angle", f"{spline.teeth}; {spline.module:g}; 30°"),
        ("Profile shift x m", figure(spline.shift if not is_hub else -spline.shift)),
        (
            "Root diameter",
            f"{figure(root)} ({limits_text(*root_limits)})",
        ),
    ]
    title = "Gap at the pitch circle" if is_hub else "Tooth at the pitch circle"
    if is_printed:
        lines.append((title, figure(spline.thickness + min(loop.play, 0.3 * spline.module))))
    else:
        limits, pin = spline.thickness_limits(is_hub), spline.measuring_pin(is_hub)
        sizes = " to ".join(f"{spline.over_pins(each, pin, is_hub):.3f}" for each in limits)
        lines += [
            (title, " to ".join(f"{each:.3f}" for each in limits)),
            (f"{'Between' if is_hub else 'Over'} pins Ø{pin:g}", sizes),
        ]
        lines.append(("Centring; root radius", f"on the flanks; R{figure(0.16 * spline.module)}"))
    return in_two_columns(f"Spline {spline.standard} {spline_name(spline, is_hub)}, {where}", lines)


def _sprocket_table(loop: SprocketLoop) -> Grid:
    sprocket = loop.sprocket
    chain, teeth = sprocket.chain, sprocket.teeth
    roller = chain.size.roller
    lines = [
        ("Chain; pitch; roller", f"{chain.number}-{chain.strands}; {chain.pitch:g}; Ø{roller:g}"),
        ("Teeth", f"{teeth}, in line in every row" if chain.strands > 1 else str(teeth)),
        ("Pitch diameter", figure(sprocket.pitch_diameter)),
        ("Root diameter", f"{figure(sprocket.root_diameter)} h11"),
        ("Seat radius; angle", f"{figure(0.505 * roller)}; {figure(140 - 90 / teeth)}°"),
        ("Flank radius", figure(0.12 * roller * (teeth + 2))),
        ("Tooth width", f"{sprocket.tooth_width:g} h14"),
        ("Sides of the tips", f"relieved {figure(0.13 * chain.pitch)}, R{chain.pitch:g}"),
    ]
    return in_two_columns("Sprocket teeth, ISO 606", lines)

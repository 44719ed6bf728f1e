"""Doubts that show once a stage is complete: a width that may be a rim's, and planets that only a note counts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ..errors import quoted
from ..names import prefixed
from ..spec import plain_name
from ..table import StageDesign
from .entry import Doubt, Entry, Remark
from .notes import planets_in

NARROW_BESIDE_ITS_MATE = 0.6
NARROW_IN_MODULES = 2.5  # A tooth is 1.57 modules thick, and 2.25 deep.
NARROW_RING = 5  # modules, if its width is the only one given; rims are about 3 to 4 thick

_THICKNESS = {"thickness", "espessura", "dicke"}
_LOOSE = {"width", "largura", "breite", *_THICKNESS}
_EXACT = {"face", "tooth", "dente", "denteado"}


def _loose_words(entry: Entry | None) -> set[str]:
    words = set(plain_name(entry.name).split("_")) if entry else set()
    if len(words) > 1 and "b" in words and not words & _EXACT:  # as in Ring b
        return {"b"} | words & _LOOSE
    return set() if words & _EXACT else words & _LOOSE


def _width_doubts(stage: StageDesign, number: int, entries: Mapping[str, Entry]) -> Iterator[Remark]:
    def entry_of(base: str) -> Entry | None:
        entry = entries.get(prefixed("stage", number, base))
        return None if entry is None or entry.is_empty else entry

    for gear in (gear for gear in stage.gears if gear not in stage.layout.long_gears):
        own, width = f"{gear}_face_width", stage.gears[gear].face_width
        base = own if entry_of(own) else "face_width"
        if not (entry := entry_of(base)) or not _loose_words(entry):
            continue
        mates = [pair.mate_of(gear) for pair in stage.layout.pairs_of(gear)]
        beside = min(stage.gears[mate].face_width for mate in mates)
        is_ring = base == own and stage.layout.is_internal(gear)
        of_the_mate = entry_of(f"{mates[0]}_face_width") or entry_of("face_width")
        is_a_wall = is_ring and bool(_loose_words(entry) & (_THICKNESS - _loose_words(of_the_mate)))
        narrowest = stage.row(gear).module * (NARROW_RING if is_ring and not of_the_mate else NARROW_IN_MODULES)
        cure = f"if it is the face width, name it {prefixed('stage', number, base)}"
        cure += f", and if it is the rim's wall, give {prefixed('stage', number, gear + '_outer_diameter')}" * is_ring
        if base == own and (width <= NARROW_BESIDE_ITS_MATE * beside or (is_a_wall and width != beside)):
            yield Doubt(f"makes that gear {width:g} mm wide, and its mate is {beside:g} mm", cure).about(entry.label)
        elif width < narrowest or (is_a_wall and not of_the_mate):
            yield Doubt(f"makes the teeth {width:g} mm wide", cure).about(entry.label)


def _count_doubts(stage: StageDesign, number: int, entries: Mapping[str, Entry]) -> Iterator[Remark]:
    entry, name = entries.get(prefixed("stage", number, "planet_teeth")), prefixed("stage", number, "planet_count")
    if entry and not entry.is_empty and planets_in(entry.beside) not in (None, stage.planet_count):
        text = f"has the note {quoted(entry.beside)}, but {name} is {stage.planet_count}"
        yield Doubt(text, f"give the number of planets as {name}, or correct the note").about(entry.label)


def stage_doubts(stages: Sequence[StageDesign], entries: Mapping[str, Entry]) -> list[Remark]:
    doubts: list[Remark] = []
    for number, stage in enumerate(stages, 1):
        doubts += [*_width_doubts(stage, number, entries), *_count_doubts(stage, number, entries)]
    return list(dict.fromkeys(doubts))

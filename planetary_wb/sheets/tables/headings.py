"""What a heading such as Stage 2, Ring or Housing does to the rows under it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ...parameters.entries.entry import NO_SCOPE, Doubt, Entry, Scope
from ...parameters.entries.grid import Place
from ...parameters.entries.meanings import Meaning, meaning_of, scope_of
from ...parameters.entries.vocabulary import PART_WORDS
from ...parameters.entries.which_end import places_the_load
from ...parameters.errors import quoted
from ...parameters.names import PARAMETERS, recognise
from ...parameters.spec import plain_name
from ...parameters.table import SECTIONS


@dataclass(frozen=True)
class Slot:
    """An entry without its content, which stands at `place`, and the other cells that go with it."""

    entry: Entry
    place: Place
    cells: tuple[Place, ...]
    is_plain: bool  # the only value of its row
    is_leading: bool = False  # above the table proper
    doubt: Doubt | None = None
    is_a_gear: bool = False  # it holds the teeth of a gear that we do not know


@dataclass
class Section:
    """A new header with no heading of its own starts one whose heading is empty."""

    heading: str = ""
    slots: list[Slot] = field(default_factory=list)

    @property
    def meanings(self) -> list[Meaning]:
        return [meaning for slot in self.slots if (meaning := meaning_of(slot.entry.name))]


def _groups(sections: Sequence[Section]) -> Iterator[Scope]:
    """The stage or case of each section. It lasts through gears' headings, and through those that every stage has."""
    group, is_fresh, has_rows = NO_SCOPE, False, False
    subheadings: set[str] = set()
    for section in sections:
        scope = scope_of(section.heading)
        if scope and scope.group:  # With nothing above it, "Stage 2" is only the sheet's title.
            group, is_fresh = Scope(scope.group, scope.number) if has_rows or scope.number == 1 else NO_SCOPE, True
        elif section.heading in SECTIONS and not is_fresh and section.heading not in subheadings:
            group = NO_SCOPE
        elif not scope and group.number == 1:
            subheadings.add(section.heading)
        elif not scope and not is_fresh and (section.heading not in subheadings or not section.heading):
            group = NO_SCOPE
        is_fresh, has_rows = is_fresh and not section.slots, has_rows or bool(section.slots)
        is_named = any(each.scope.group or (each.is_symbol and each.scope.mark.isdigit()) for each in section.meanings)
        yield NO_SCOPE if is_named else group


def part_named(heading: str) -> str:
    """The part other than a gear that a heading names, in the singular."""
    word = plain_name(heading[:40])
    return word.removesuffix("s") if word in PART_WORDS else ""


def _about_the_part(slot: Slot, heading: str) -> str | None:
    """The row's name with its heading before it, if that gives another parameter: Ring material, Output torque."""
    scope = scope_of(heading)
    part = f"{scope.gear} {scope.mark}".strip() if scope else part_named(heading)
    own, joined = meaning_of(slot.entry.name), meaning_of(f"{part} {slot.entry.name}")
    if not part or joined is None or joined.keys == (part,) or (own and (own.scope.gear or slot.entry.column.gear)):
        return None
    is_per_gear = joined.scope.gear and any(f"{joined.scope.gear}_{key}" in PARAMETERS for key in joined.keys)
    differs = own is None or (not joined.scope.gear and joined.keys != own.keys) or is_per_gear
    return f"{part} {slot.entry.name}" if differs else None


def under_headings(sections: Sequence[Section]) -> Iterator[Slot]:
    """One of our own names keeps its meaning under a part's heading, with a doubt, unless the sheet shows otherwise.

    It does so if the name stands under several headings, or if the teeth are given under their gears' headings.
    """
    uses = Counter(recognise(slot.entry.name) for section in sections for slot in section.slots)
    by_gear = any(
        m.keys == ("teeth",) and not m.scope.gear for s in sections if scope_of(s.heading) for m in s.meanings
    )
    for section, group in zip(sections, _groups(sections), strict=True):
        for slot in section.slots:
            entry, name = replace(slot.entry, heading=group), _about_the_part(slot, section.heading)
            own = recognise(entry.name)
            if not (name or own) and places_the_load(section.heading, entry.name):
                entry = replace(entry, beside="; ".join(filter(None, (section.heading, entry.beside))))
            if name and own and uses[own] == 1 and not (by_gear and scope_of(section.heading)):
                text = f"stands under {quoted(section.heading)}, but is read as {own}"
                doubt = Doubt(text, f"move it above that heading, or write {quoted(name)}")
                yield replace(slot, entry=entry, doubt=doubt)
            else:
                yield replace(slot, entry=replace(entry, name=name or entry.name))

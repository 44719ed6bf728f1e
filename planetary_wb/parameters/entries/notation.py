"""Values as drawings and catalogues write them: M2, Ø20, 4 pcs, 15°30' RH."""

from __future__ import annotations

import re
from dataclasses import replace

from ..errors import quoted
from ..spec import Measured, Spec, folded_word, read_number, written
from .entry import Entry

HANDS = {
    **dict.fromkeys(("rh", "r", "right", "righthand", "righthanded", "direita", "rechts", "rechtssteigend"), 1),
    **dict.fromkeys(("lh", "l", "left", "lefthand", "lefthanded", "esquerda", "links", "linkssteigend"), -1),
}
_SIXTIETHS = re.compile(
    r"([-+]?)(\d{1,3})\s*[°º]\s*([0-5]?\d(?:[.,]\d+)?)\s*['′’](?:\s*([0-5]?\d(?:[.,]\d+)?)\s*(?:[\"″”]|''))?"
)
_DIAMETER = re.compile(r"[Øø⌀]\s*(.+)")
#: By how a parameter's name ends: a way to write its value, whose group is the plain one.
_BY_ENDING = {
    "count": re.compile(r"(?i)[x×]?\s*(\d+)\s*(?:[x×]|pcs\.?|off|stk\.?|stück|planets)?"),
    "teeth": re.compile(r"(?i)z\s*=?\s*(-?\d+)"),
    "module": re.compile(r"(?i)m(?:n|od\.?)?\s*=?\s*(\d[\d.,]*)"),
    "diameter": _DIAMETER,
    "bore": _DIAMETER,
}


def _split_hand(text: str) -> tuple[str, int]:
    """The text without the hand at either end of it; and 1 for right, -1 for left or 0 for none."""
    for pattern in (r"(?P<rest>.*?)(?P<hand>\b[a-z][a-z .-]*)\)?", r"(?P<hand>[a-z][a-z .-]*?)\s*(?P<rest>[\d].*)"):
        spaced = re.sub(r"(?i)(?<=\d)(?=[a-z])|(?<=deg)(?=[rl])", " ", text[:60].strip())
        match = re.fullmatch(pattern, spaced, re.I)
        words = match["hand"].split() if match else []
        for kept in (0, 1):  # The first word may be the unit.
            if match and (hand := HANDS.get(folded_word("".join(words[kept:])))):
                return " ".join([match["rest"].strip(" ,("), *words[:kept]]).strip(), hand
    return text, 0


def _degrees(text: str) -> object:
    """Degrees, minutes and seconds as degrees. Any other text stays as it is."""
    if not (match := _SIXTIETHS.fullmatch(text.strip())):
        return text
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.groups()[1:])
    return Measured((degrees + minutes / 60 + seconds / 3600) * (-1 if match[1] == "-" else 1), "deg")


def _with_hand(entry: Entry, positive_hand: int) -> Entry:
    """A helix angle whose hand stands with it, in its unit's cell or as its note, with the sign of that hand."""
    text, own_hand = _split_hand(written(entry.content))
    (unit, unit_hand), (rest, note_hand) = _split_hand(entry.unit), _split_hand(entry.note)
    hands = {own_hand, unit_hand, 0 if rest else note_hand} - {0}
    number, own_unit = read_number(_degrees(text), entry.decimal_comma) if hands else (None, "")
    if number is None:
        return entry
    sign = hands.pop() * positive_hand
    if hands or (number < 0 < sign):
        raise ValueError(f"found {quoted(entry.content)} with the other hand too; keep the sign or one hand")
    note = entry.note if rest or positive_hand > 0 else ""
    return replace(entry, content=Measured(sign * abs(number), own_unit), unit=unit, note=note)


def in_plain_notation(entry: Entry, base: str, spec: Spec, gear: str) -> Entry:
    """The entry with a content that `Spec.parse` takes. `gear` is the one that its name or its column names."""
    if base.endswith("helix_angle"):
        is_of_a_sun = gear.endswith("sun") or (not gear and base == "helix_angle")
        entry = _with_hand(entry, 1 if is_of_a_sun else -1)
    if not isinstance(entry.content, str):
        return entry
    text = entry.content.strip()[:100]
    if spec.unit == "deg":
        return replace(entry, content=_degrees(entry.content))
    pattern = next((pattern for ending, pattern in _BY_ENDING.items() if base.endswith(ending)), None)
    if pattern and (match := pattern.fullmatch(text)):
        return replace(entry, content=match[1])
    return entry


def is_in_notation(text: str) -> bool:
    """Whether this is an angle as a drawing writes it."""
    rest, hand = _split_hand(text) if text[:1].isdigit() else ("", 0)
    return bool(hand) or _SIXTIETHS.fullmatch(rest) is not None

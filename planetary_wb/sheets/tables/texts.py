"""What the text of one cell looks like, and what to say of a cell that belongs to nothing."""

from __future__ import annotations

import re

from ...parameters.entries.entry import Remark, not_used
from ...parameters.entries.meanings import is_name, meaning_of, misspelt, scope_of
from ...parameters.entries.notation import is_in_notation
from ...parameters.entries.notes import has_unit_words, mentions
from ...parameters.entries.scales import scale_in
from ...parameters.entries.vocabulary import FIGURES
from ...parameters.errors import quoted
from ...parameters.names import PARAMETERS, recognise
from ...parameters.spec import folded_word, plain_name
from ...units import convert, is_unit

BLANKS = ("-", "–", "—", "n/a")  # in a table of several gears or stages

_CHOICES = {folded_word(word) for spec in PARAMETERS.values() for word in (*spec.choices, *spec.spellings)} | {"yes"}
_OTHER_UNIT_SYSTEMS = {"inch", "inches", "imperial", "polegadas", "cm", "lbf"}
_UNIT_OF = {name.removeprefix(gear): spec.unit for name, spec in PARAMETERS.items() for gear in ("", "sun_")}
_UNIT_OF |= {key: unit for key, unit in FIGURES.items() if unit}
_OWN_UNITS = {spec.unit for spec in PARAMETERS.values()} - {"µm"}
_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d., '’]*(?:/\d+|[eE][-+]?\d+)?\s*(.*)", re.S)


def is_number(text: str) -> bool:
    """With or without a unit. A formula counts too."""
    match = _NUMBER.fullmatch(text[:100])
    if match is None:
        return text.startswith("=")
    return is_unit(match[1]) or convert(1.0, match[1], "") is not None or is_in_notation(text)


def is_value(text: str) -> bool:
    """A number, a material or another of the words that a parameter can be."""
    return is_number(text) or folded_word(text[:100]) in _CHOICES


def is_run_together(text: str) -> bool:
    """Whether a lone cell is a name and a value with the wrong separator between them."""
    if scope_of(text) or meaning_of(text):
        return False
    splits = ((text[: gap.start()], gap[0], text[gap.end() :]) for gap in re.finditer(r"[\s:,;=]+", text[:100]))
    return any(
        (is_name(name) and is_value(value))
        or (recognise(name) and value and (re.search("[,;=\t]", gap) or re.match(r"[-+]?\d", value)))
        for name, gap, value in splits
    )


def looks_like_data(text: str) -> bool:
    return is_value(text) or is_run_together(text)


def could_be_unit(text: str) -> bool:
    """One of ours, or a short word that may be one we do not know."""
    return text not in BLANKS and (is_unit(text) or re.fullmatch(r"[^\s\d]\S{0,7}", text) is not None)


def is_prose(text: str) -> bool:
    """Words for the reader: no value, and nothing that may be a unit, such as tf·m or pound yards."""
    is_worded = re.search(r"[^\W\d]{2}.* |\s[^\W\d]{2}", text) or (text.isalpha() and len(text) > 3)
    return bool(is_worded) and not (is_unit(text) or is_value(text) or has_unit_words(text))


def states_another_unit(text: str) -> bool:
    """As "All torques in kNm" does. A unit in which bare numbers are read anyway needs no word."""
    if _OTHER_UNIT_SYSTEMS.intersection(plain_name(text[:200]).split("_")):
        return True
    stated = [each.unit for each in mentions(text) if each.is_stated and is_unit(each.unit) and len(each.unit) > 1]
    return any(all(convert(1.0, unit, own) != 1 for own in _OWN_UNITS) for unit in stated)


def has_a_unit_for(text: str, name: str) -> bool:
    """Whether a note holds a unit that suits what this name may give."""
    meaning = meaning_of(name)
    units = [_UNIT_OF[key] for key in (meaning.keys if meaning else ()) if key in _UNIT_OF]
    return any(convert(1.0, each.unit, unit) is not None for each in mentions(text) for unit in units)


def stray_remark(where: str, text: str) -> Remark:
    """A doubt, unless the cell is plainly words for the reader."""
    if looks_like_data(text) or is_name(text) or (is_unit(text) and text not in BLANKS):
        return not_used(where, text)
    if states_another_unit(text):
        return not_used(where, text, advice="write the unit beside each value, in its name, or in its column's title")
    if scale_in(text):
        return not_used(where, text, advice="write each value in full with its unit, and take out the multiplier")
    if misspelt(text):
        return not_used(where, text)
    return Remark(where, f"holds {quoted(text)}, which is taken as a heading or a remark")

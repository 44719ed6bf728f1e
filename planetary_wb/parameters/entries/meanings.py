"""What a name in a sheet may stand for, when it is not spelt as ours."""

from __future__ import annotations

import re
import unicodedata
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from ...units import is_unit
from ..names import PARAMETERS, most_of, prefixed, recognise, split_name
from ..spec import plain_name
from ..table import GEARS
from .entry import NO_SCOPE, Scope
from .vocabulary import (
    FIGURES,
    FILLERS,
    GEAR_LETTERS,
    GEAR_WORDS,
    GERMAN,
    GREEK,
    GROUP_WORDS,
    LABELS,
    ORDINALS,
    PER_GEAR,
    PHRASES,
    PLURALS,
    RIM_WORDS,
    SECOND,
    SIZE_WORDS,
    SYMBOLS,
    TEETH_LETTERS,
    WORKED_OUT,
)

LONGEST_NAME = 100
_BEFORE_A_NUMBER = re.compile(rf"(?<![a-z])({'|'.join((*GROUP_WORDS, *GEAR_WORDS))})(?=\d)")
_MARKS = {"i": "1", "ii": "2"} | {number: number for number in "123456"}
_ALSO_TITLES = (("tooth_form",), ("stage_count",))  # Type and Stages may head a table.
_ENDING = re.compile(r"(.+?)\s*(?:[(\[]([^()\[\]]+)[)\]]|(?:[,_]|\s/?|\s(?:in|em)\s)\s*([^\s_,()\[\]]+)|([%°]))")


class Meaning(NamedTuple):
    """`keys` are those of the vocabulary. The scope's gear may be a number, as in z1."""

    keys: tuple[str, ...]
    scope: Scope = Scope()
    unit: str = ""
    is_symbol: bool = False

    @property
    def is_a_guess(self) -> bool:
        """Whether it gives the whole stage's module by one gear's symbol, as m_sun does, which may be a mass."""
        return self.is_symbol and bool(self.scope.gear) and self.keys == ("module",)


def _key(words: list[str]) -> tuple[str, ...]:
    return tuple(sorted(word for word in words if word not in FILLERS))


def _index() -> dict[tuple[str, ...], tuple[str, ...]]:
    """Our own names, with and without their gear, and every phrase."""
    own = [*PARAMETERS, *(name.partition("_")[2] for name in PARAMETERS if name.partition("_")[0] in GEARS)]
    pairs = [(name, name.split("_")) for name in (*own, *FIGURES)]
    pairs += [(key, phrase.split()) for key, phrases in PHRASES.items() for phrase in phrases.split(",")]
    for key, phrases in GERMAN.items():
        spelt_out = phrases.translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"}))
        pairs += [(key, plain_name(phrase).split("_")) for phrase in f"{phrases},{spelt_out}".split(",")]
    index: dict[tuple[str, ...], tuple[str, ...]] = {}
    for key, words in pairs:
        index[_key(words)] = tuple(dict.fromkeys((*index.get(_key(words), ()), key)))
    return index


_BY_WORDS = _index()


def _parted(word: str) -> list[str]:
    """A German compound that begins with a gear, such as Planetenanzahl, as two words."""
    match = re.fullmatch("(sonnenrad|sonnen|planetenrad|planeten|hohlrad)(.+)", word)
    return [match[1], match[2]] if match and (match[2],) in _BY_WORDS else [word]


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text.replace("#", " number "))
    words = re.sub(_BEFORE_A_NUMBER, r"\1_", plain_name(spaced)).split("_")
    return [part for word in words for part in _parted(word)]


def _after_the_gear(words: list[str]) -> str:
    """The word that follows a gear's name, as the b of Ring gear b; empty if there is none."""
    plain = [word for word in words if word not in FILLERS]
    last = max((at for at, word in enumerate(plain) if word in GEAR_WORDS and word not in PLURALS), default=len(plain))
    return "".join(plain[last + 1 : last + 2])


def _scope_in(words: list[str]) -> tuple[Scope, list[str]]:
    """The stage or case and the gear that these words name, and the words left over."""
    group, number, rest = "", 1, words
    for at, word in enumerate(words):
        for beside in (at + 1, at - 1) if word in GROUP_WORDS and not group else ():
            count = words[beside] if 0 <= beside < len(words) else ""
            if not group and (count in ORDINALS or re.fullmatch("[0-9]{1,6}", count)):
                group, number = GROUP_WORDS[word], ORDINALS.get(count) or int(count)
                taken = {at, beside} | ({at - 1} if words[at - 1] == "load" else set())
                rest = [each for index, each in enumerate(words) if index not in taken]
    rest = [word for word in rest[:-1] if word != "in"] + rest[-1:]  # At the end, it is the inch.
    gears = {GEAR_WORDS[word] for word in rest if word in GEAR_WORDS}
    if len(gears) != 1:
        return Scope(group, number), rest
    after = _after_the_gear(rest)
    gear, rest = gears.pop(), [word for word in rest if word not in GEAR_WORDS]
    if seconds := [word for word in rest if word in SECOND]:
        gear = f"second_{gear}"
        rest.remove(seconds[0])
    elif after in _MARKS:
        rest.remove(after)
        return Scope(group, number, gear, _MARKS[after]), rest
    return Scope(group, number, gear), rest


def _symbol(text: str) -> Meaning | None:
    letters = re.sub(r"[\s_{}$\\]", "", unicodedata.normalize("NFKC", text))
    symbol = "".join(GREEK.get(letter.lower(), letter) for letter in letters)

    def is_among(symbols: str) -> bool:
        exact = len(symbol) == 1 or symbol.lower() in ("ns", "nr")  # ns is the sun's speed
        return symbol in symbols.split() if exact else symbol.lower() in symbols.lower().split()

    if keys := tuple(key for key, symbols in SYMBOLS.items() if is_among(symbols)):
        return Meaning(keys, is_symbol=True)
    gears = GEAR_WORDS | GEAR_LETTERS | (TEETH_LETTERS if symbol[:1] in "zZxX" else {})
    match = re.fullmatch(rf"({'|'.join(PER_GEAR)})(?:([123])|({'|'.join(gears)})([1-9])?)", symbol.lower())
    if not match:
        return None
    mark = match[4] or ("c" if match[3] == "c" else "")
    return Meaning((PER_GEAR[match[1]],), Scope(gear=match[2] or gears[match[3]], mark=mark), is_symbol=True)


def _gear_alone(words: list[str], scope: Scope) -> Meaning:
    """Sun gives its teeth, Planets their number, and Planet gears either."""
    if scope.gear != "planet" or not set(words) & set(PLURALS):
        return Meaning(("teeth",), scope)
    return Meaning(("count", "teeth") if len(words) > 1 else ("count",), scope)


def _gear_with_a_letter(words: list[str], scope: Scope, letter: str) -> Meaning:
    """The letter may be a symbol, as in m_sun, or the gear's label. N and T may also stand for teeth."""
    symbol = _symbol(letter)
    keys = symbol.keys if symbol and letter != "a" else (WORKED_OUT,)
    if letter == "n":
        keys = ("teeth", "count" if scope.gear.endswith("planet") else "input_speed")
        return Meaning(("count",) if set(words) & set(PLURALS) else keys, scope)
    if letter == "t":
        return Meaning(("teeth", "input_torque"), scope)
    if letter in LABELS and letter == _after_the_gear(words) and not scope.mark:
        return Meaning(("teeth", *keys), scope._replace(mark=letter), is_symbol=True)
    return Meaning(keys, scope, is_symbol=True)


def _labelled(words: list[str], scope: Scope, rest: list[str]) -> Meaning | None:
    """For a gear with a letter, as in Ring b teeth. A last letter may be a unit, but not of teeth."""
    for letter in (word for word in rest if len(word) == 1 and word in LABELS and scope.gear):
        keys = _BY_WORDS.get(_key([word for word in rest if word != letter]))
        if keys == ("teeth",) or (keys and letter == _after_the_gear(words) != words[-1]):
            return Meaning(keys, scope._replace(mark=letter))
    return None


def _bare_meaning(text: str) -> Meaning | None:
    if own := recognise(text):
        _, number, base = split_name(own)
        return Meaning((base,), Scope(split_name(plain_name(text))[0] or split_name(own)[0], number))
    if symbol := _symbol(text):
        return symbol
    words = _words(text)
    scope, rest = _scope_in(words)
    key = _key(rest)
    if scope.gear and not key:
        return _gear_alone(words, scope)
    if scope.gear and len(key) == 1 and re.fullmatch("[a-z]", key[0]):
        return _gear_with_a_letter(words, scope, key[0])
    if keys := _BY_WORDS.get(key):
        return Meaning(keys, scope)
    if len(rest) == 1 and scope != NO_SCOPE and (symbol := _symbol(rest[0])):
        gear = scope if scope.gear else symbol.scope
        return symbol._replace(scope=scope._replace(gear=gear.gear, mark=gear.mark))
    return _labelled(words, scope, rest)


def is_symbol_for(text: str, meaning: Meaning) -> bool:
    def stems(keys: tuple[str, ...]) -> set[str]:
        return {re.sub(f"^({'|'.join(GEARS)})_", "", key) for key in keys}

    symbol = _symbol(text)
    return symbol is not None and bool(stems(symbol.keys) & stems(meaning.keys))


@lru_cache(maxsize=4096)
def meaning_of(text: str) -> Meaning | None:
    """A name may end in its symbol, its unit or both: Module mn (mm), backlash_mm."""
    text = text.strip().rstrip(":=* ")
    if len(text) > LONGEST_NAME:
        return None
    whole, match = _bare_meaning(text), _ENDING.fullmatch(text)
    if match is None or (whole and match[3] and match[3].casefold() in ("teeth", "module", "rpm")):
        return whole
    ending, start = (match[2] or match[3] or match[4]).strip(), meaning_of(match[1])
    if whole and whole.scope.mark == ending.casefold():
        return whole
    initials = "".join(word[0] for word in match[1].split()).upper()  # as in Service factor (SF)
    if start and (is_symbol_for(ending, start) or (match[2] == initials and not is_unit(ending))):
        return whole or start
    if start and not start.unit and is_unit(ending) and not (whole and match[3] and ending.casefold() != "in"):
        return start._replace(unit=ending)
    return whole


def unit_in(text: str) -> tuple[str, str]:
    """A title without the unit that it ends in, and that unit."""
    match = _ENDING.fullmatch(text.strip()[:LONGEST_NAME])
    ending = (match[2] or match[3] or match[4]).strip() if match else ""
    return (match[1], ending) if match and is_unit(ending) else (text, "")


@lru_cache(maxsize=4096)
def scope_of(text: str) -> Scope | None:
    """What a title such as "Stage 2" or "Sun gear" is about, if it says no more than that."""
    words = _words(text[:LONGEST_NAME])
    scope, rest = _scope_in(words)
    letter = _after_the_gear(words)
    if scope.gear and not scope.mark and _key(rest) == (letter,) and letter in set(LABELS) - {"d"}:
        return scope._replace(mark=letter)
    return scope if scope != NO_SCOPE and set(_key(rest)) <= {"value", "valor", "data", "dados"} else None


def is_about_a_gear(text: str) -> bool:
    """Whether any word of this text names a gear."""
    return any(word in GEAR_WORDS for word in _words(text[:LONGEST_NAME]))


def is_name(text: str) -> bool:
    """Whether this is surely a parameter's name, and not a member, a unit or a column's title."""
    meaning = meaning_of(text)
    if meaning is None or meaning.keys in _ALSO_TITLES or scope_of(text):
        return False
    return not (is_unit(text) and (len(text) <= 3 or text.islower()) and not recognise(text))


def _is_slip_for(typed: str, name: str) -> bool:
    """At most two letters wrong, and one in a short word."""
    if abs(len(typed) - len(name)) > 2 or len(set(typed) ^ set(name)) > 4:
        return False
    same = sum(block.size for block in SequenceMatcher(None, typed, name).get_matching_blocks())
    longest = max(len(typed), len(name))
    return longest >= 6 and longest - same <= (1 if longest < 10 else 2)


_SPELLINGS = {
    **{"_".join(phrase.split()): key for key in PHRASES if key in PARAMETERS for phrase in PHRASES[key].split(",")},
    **{name: name for name in PARAMETERS},
}


@lru_cache(maxsize=1024)
def misspelt(text: str) -> str | None:
    """The one parameter that this is a slip of the keys for. A name that is merely similar gets no guess."""
    group, number, base = split_name(plain_name(unit_in(text)[0][:LONGEST_NAME]))
    guesses = {name for spelling, name in _SPELLINGS.items() if _is_slip_for(base, spelling)}
    return recognise(prefixed(group, number, guesses.pop())) if len(guesses) == 1 else None


def _how_to_give(text: str) -> str:
    """For a rim's thickness and a large or small planet, the parameters that give them; else empty."""
    scope, rest = _scope_in(_words(text[:LONGEST_NAME]))
    stage = scope.number if scope.group == "stage" else 1

    def own(base: str) -> str:
        return prefixed("stage", stage, base)

    if scope.gear == "planet" and SIZE_WORDS.intersection(rest):
        teeth = f"{own('planet_teeth')} for the gear that meshes with the sun, and {own('second_planet_teeth')}"
        return f"for a stepped planet, set {own('kind')} to stepped and write {teeth} for the other"
    is_a_rim = RIM_WORDS.intersection(rest) and (scope.gear or set(rest) <= {*RIM_WORDS, *FILLERS, "thickness", "mm"})
    if is_a_rim and scope.gear in ("sun", "planet"):
        return f"the rim follows from the bore; give {own(f'{scope.gear}_bore')}"
    if is_a_rim and scope.gear in ("", "ring"):
        return f"give {own('ring_outer_diameter')}, which is the ring's root diameter plus twice the rim"
    return ""


def why_unknown(text: str) -> str:
    """What to tell the user about a name that is no parameter."""
    group, number, base = split_name(plain_name(text))
    if group and not 1 <= number <= most_of(group):
        return f"there can be at most {most_of(group)} {group}s, numbered from 1"
    if group and base in PARAMETERS:
        return f"{base} is not set for each {group}; write it without the prefix"
    guess = misspelt(text)
    if not guess and (how := _how_to_give(text)):
        return how
    if not guess and (text.endswith(" teeth") or "planet" in text.casefold().split()[-1:]):
        return "unknown gear; a stage has a sun, a planet and a ring and, if you give kind, a second one of these"
    return f"unknown parameter; did you mean {guess}?" if guess else "unknown parameter; see docs/parameters.md"

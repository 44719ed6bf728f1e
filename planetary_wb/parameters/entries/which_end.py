"""Which end of the gearbox a load is at, where its note says so, as in Torque with "at the output shaft"."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from ..errors import quoted
from ..names import prefixed, split_name
from ..spec import plain_name
from .entry import Entry, Remark
from .meanings import Meaning, meaning_of
from .scales import LONGEST_NOTE
from .vocabulary import FILLERS, GEAR_WORDS

#: What each load is called at the output. The speed and the power there are results.
AT_THE_OUTPUT = {
    "input_torque": "output_torque",
    "peak_torque": "output_peak_torque",
    "input_speed": "output_speed",
    "input_power": "output_power",
}

# The patterns are for plain words: in lower case, without accents, and with single spaces.
_OF_THE_MOTOR = re.compile(
    r"\b(motor|engine)( s)? (output|ausgang)|(output|saida) (shaft )?(of|of the|do) (motor|engine)"
)
_INPUT = re.compile(r"\b(input|motor|engine|entrada|antrieb|eingang)\w*")
_OUTPUT = re.compile(
    r"\b(outputs?|out|o p|saida|abtrieb\w*|ausgang\w*|lastseit\w*|lado da carga|(load|driven) (side|end|shaft)"
    r"|(low|slow) speed (side|end|shaft)|slow (side|end|shaft)|lss|eixo (lento|movido)"
    r"|after (the )?(gearbox|reduction|reducer)|apos (o redutor|a reducao)|nach (dem )?getriebe)\b"
)
_DRIVEN = re.compile(
    r"\b(wheels?|drum|axle|winch|conveyor|propeller|sprocket|pulley|hub|joint|driven|delivered|(at|on|to) (the )?load"
    r"|^load$|load (torque|speed|power)|rodas?|tambor|polia|n?a carga|rad|radern?|trommel\w*"
    r"|(an )?der last|lastmoment)\b"
)
_MEMBERS = {
    "carrier": re.compile(r"\b(carrier|arm|porta (planetas|satelites)|braco|steg\w*|\w*trager\w*|\w*traeger\w*)\b"),
    **{
        gear: re.compile(rf"\b({'|'.join(word for word in GEAR_WORDS if GEAR_WORDS[word] == gear)})\b")
        for gear in ("sun", "ring")
    },
}
_SAY_NO_MORE = {*FILLERS, "at", "shaft", "side", "end", "gearbox", "required", "needed", "measured", "torque", "speed"}
_SAY_NO_MORE |= {"power", "na", "no", "eixo", "lado", "redutor", "an", "welle", "in", "em", "nm", "rpm", "kw"}


def _words(note: str) -> str:
    return _OF_THE_MOTOR.sub("motor", plain_name(note[:LONGEST_NOTE]).replace("_", " "))


def _note(entry: Entry) -> str:
    return entry.beside or entry.note


def _says_only(pattern: re.Pattern[str], words: str) -> bool:
    rest, count = pattern.subn(" ", words)
    return count > 0 and set(rest.split()) <= _SAY_NO_MORE


def _names_no_end(name: str) -> bool:
    """As Torque and n do, and Motor speed and Tin do not."""
    return not (_INPUT.search(_words(name)) or re.match(r"(t|n) ?(in|1)\b", _words(name)))


def places_the_load(text: str, name: str) -> bool:
    """Whether a cell or a heading says only where this bare Torque, Speed or Power is: Carrier, Load side."""
    meaning, words = meaning_of(name), _words(text)
    if not (meaning and AT_THE_OUTPUT.keys() & set(meaning.keys) and _names_no_end(name)) or words == "load":
        return False
    return any(_says_only(pattern, words) for pattern in (_OUTPUT, _DRIVEN, _MEMBERS["carrier"]))


def by_its_note(entry: Entry, meaning: Meaning) -> Meaning:
    """The output's figure, if the name leaves the end open and the note says "output" and no more."""
    keys = tuple(AT_THE_OUTPUT[key] for key in meaning.keys if key in AT_THE_OUTPUT)
    if keys and not meaning.scope.gear and _names_no_end(entry.name) and _says_only(_OUTPUT, _words(_note(entry))):
        return meaning._replace(keys=keys)
    return meaning


def end_doubts(name: str, entry: Entry, driven: Collection[str]) -> Iterator[Remark]:
    """On a value that gives the parameter `name`, though its note may put it elsewhere. `driven` are the inputs."""
    group, number, base = split_name(name)
    words = _words(_note(entry))
    if base in AT_THE_OUTPUT.values() and not entry.is_empty and _says_only(_INPUT, words):
        text = f"is read as the output's, but its note says {quoted(_note(entry))}"
        yield Remark(entry.label, text, doubt=True, advice="correct the name or the note")
    if base not in AT_THE_OUTPUT or entry.is_empty or not words:
        return
    members = (pattern for member, pattern in _MEMBERS.items() if not any(member in each for each in driven))
    elsewhere = (_OUTPUT, _DRIVEN, *members)
    is_a_guess = _names_no_end(entry.name) and entry.name != name
    if any(pattern.search(words) if is_a_guess else _says_only(pattern, words) for pattern in elsewhere):
        text = f"is read as the input's, but its note says {quoted(_note(entry))}"
        if base.endswith("torque"):
            cure = f"if it is the output's, name it {prefixed(group, number, AT_THE_OUTPUT[base])}"
        else:
            cure = "if it is the output's, give the input's instead"
        settled = f"else name it {name}" if is_a_guess else "else correct the note"
        yield Remark(entry.label, text, doubt=True, advice=f"{cure}, {settled}")

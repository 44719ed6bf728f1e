"""Members of a train by name, and the defaults for which are driven, held and joined."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from .errors import quoted, refusal
from .kinds import Kind
from .spec import Value

KINDS = ("sun", "carrier", "ring")
_OTHER_NAMES = {
    "sun": "sun gear|solar|sol|sonnenrad|sonne",
    "carrier": "planet carrier|arm|porta.planetas|portador|braço|planetenträger|träger|steg",
    "ring": "ring gear|annulus|anelar|anel|coroa|hohlrad",
}


class Member(NamedTuple):
    stage: int  # from 1
    kind: str

    @property
    def role(self) -> str:
        """sun, carrier or ring, also of a second one."""
        return self.kind.removeprefix("second_")

    def __str__(self) -> str:
        return self.kind if self.stage == 1 else f"{self.kind}{self.stage}"


Shaft = tuple[Member, ...]
Clutch = tuple[Member, Member]


class Arrangement(NamedTuple):
    """Every member stands on exactly one of `shafts`."""

    shafts: tuple[Shaft, ...]
    input: Member
    output: Member
    held: tuple[Member, ...]
    second_input: Member | None = None
    clutched: tuple[Clutch, ...] = ()

    def uses(self, member: Member) -> bool:
        """Whether anything outside its stage takes hold of it."""
        named = self.input, self.output, self.second_input, *self.held, *chain(*self.clutched)
        return member in named or len(self.shaft_of(member)) > 1

    def as_values(self) -> dict[str, str]:
        """What can differ from one load case to the next, as a sheet writes it."""
        held, clutched = " ".join(map(str, self.held)), " ".join(map(shaft_name, self.clutched))
        return {"input": str(self.input), "held": held or "none", "clutched": clutched or "none"}

    def is_held(self, member: Member) -> bool:
        """Itself, or through a member that it is joined to."""
        return any(member in self.shaft_of(each) for each in self.held)

    def shaft_of(self, member: Member) -> Shaft:
        return _shaft_of(self.shafts, member)


def shaft_name(shaft: Shaft) -> str:
    return "+".join(map(str, shaft))


def all_members(stages: Sequence[Kind]) -> list[Member]:
    return [Member(stage, name) for stage, kind in enumerate(stages, 1) for name in kind.members]


def _shaft_of(shafts: tuple[Shaft, ...], member: Member) -> Shaft:
    return next(shaft for shaft in shafts if member in shaft)


def _groups(name: str, text: str, stages: Sequence[Kind]) -> list[list[Member]]:
    """'sun+ring2 carrier' as [[sun, ring2], [carrier]]."""
    tidy = text.casefold()
    for kind, others in _OTHER_NAMES.items():
        tidy = re.sub(rf"\b({others})(?![a-z])", kind, tidy)
    tidy = re.sub(r"\bsecond[\s-]*(?=sun|ring)", "second_", tidy)
    tidy = re.sub(r"\s*\+\s*", "+", re.sub(r"[\s_]+(?=\d)", "", tidy))
    known = {str(member): member for member in all_members(stages)}
    spellings = known | {f"{name}1": Member(1, name) for name in stages[0].members}
    groups = [group.split("+") for group in re.split(r"[\s,;]+", tidy) if group not in ("", "none")]
    for found in (word for group in groups for word in group):
        if found not in spellings:
            raise refusal(name, f"found {quoted(found)}; allowed: {', '.join(known)}")
    return [[spellings[word] for word in group] for group in groups]


def join(groups: list[list[Member]], stages: Sequence[Kind]) -> tuple[Shaft, ...]:
    """All shafts, given which members are joined."""
    members = all_members(stages)
    shafts = [{member} for member in members]
    for group in groups:
        touched = [shaft for shaft in shafts if shaft.intersection(group)]
        shafts = [shaft for shaft in shafts if shaft not in touched] + [set().union(*touched)]
    ordered = (tuple(member for member in members if member in shaft) for shaft in shafts)
    return tuple(sorted(ordered, key=lambda shaft: members.index(shaft[0])))


def _joints(name: str, text: Value, stages: Sequence[Kind]) -> list[list[Member]]:
    groups = _groups(name, str(text), stages)
    if any(len(set(group)) < 2 for group in groups):
        raise refusal(name, f"found {quoted(text)}; allowed: members joined by +, as in carrier+sun2")
    return groups


def _read_shafts(text: Value | None, stages: Sequence[Kind]) -> tuple[Shaft, ...]:
    if text is None:
        return join([[Member(n, stages[n - 1].output), Member(n + 1, "sun")] for n in range(1, len(stages))], stages)
    return join(_joints("joined", text, stages), stages)


def _read_clutches(text: Value, shafts: tuple[Shaft, ...], stages: Sequence[Kind]) -> tuple[Clutch, ...]:
    """Of three members, the first is clutched to the second and that to the third."""
    clutches: list[Clutch] = []
    for one, other in (pair for group in _joints("clutched", text, stages) for pair in pairwise(group)):
        if other in _shaft_of(join([*map(list, shafts), *map(list, clutches)], stages), one):
            raise refusal("clutched", f"{one} and {other} turn together already; leave that clutch out")
        clutches.append((one, other))
    return tuple(clutches)


def _why_taken(shaft: Shaft, role: str, joined_is_given: bool) -> str:
    problem = f"{shaft_name(shaft)} is already the {role}; name another member"
    if len(shaft) == 1:
        return problem
    if joined_is_given:
        return f"{problem}, or change joined, which puts these on one shaft"
    default = "left empty, it joins each carrier to the next sun; to step a speed up, write sun+carrier2"
    return f"{problem}, or give joined: {default}"


def _given_roles(
    values: Mapping[str, Value], shafts: tuple[Shaft, ...], stages: Sequence[Kind]
) -> dict[str, list[Member]]:
    roles: dict[str, list[Member]] = {}
    taken: dict[Shaft, str] = {}
    for role in ("input", "output", "second_input", "held"):
        if role not in values:
            continue
        roles[role] = [member for group in _groups(role, str(values[role]), stages) for member in group]
        distinct = {_shaft_of(shafts, member) for member in roles[role]}
        if role != "held" and len(distinct) != 1 and (distinct or role != "second_input"):
            raise refusal(role, f"found {quoted(values[role])}; allowed: one member, such as sun")
        for shaft in distinct:
            if taken.setdefault(shaft, role) != role:
                raise refusal(role, _why_taken(shaft, taken[shaft], "joined" in values))
    return roles


def read_arrangement(values: Mapping[str, Value], stages: Sequence[Kind]) -> Arrangement:
    """The arrangement a sheet asks for. A role left empty goes to the usual member that is still free."""
    shafts = _read_shafts(values.get("joined"), stages)
    roles = _given_roles(values, shafts, stages)

    def free(members: list[Member]) -> list[Member]:
        taken = {_shaft_of(shafts, member) for role in roles.values() for member in role}
        return [member for member in members if _shaft_of(shafts, member) not in taken]

    outputs = stages[-1].output, *stages[-1].members
    for role, stage, names in (("input", 1, stages[0].members), ("output", len(stages), outputs)):
        if role not in roles:
            roles[role] = free([Member(stage, name) for name in names])[:1]
        if not roles[role]:
            raise refusal(role, "no member is left for it; name one, or hold fewer")
    usual = free([member for member in all_members(stages) if member.kind in stages[member.stage - 1].held])
    if len(stages) == 1 and not usual and "second_input" not in roles:
        usual = free(sorted(all_members(stages), key=lambda member: member.role != "ring"))[:1]
    clutches = _read_clutches(values["clutched"], shafts, stages) if "clutched" in values else ()
    held = roles.get("held", usual)
    once = {_shaft_of(shafts, member): member for member in held}
    second = next(iter(roles.get("second_input", [])), None)
    return Arrangement(shafts, roles["input"][0], roles["output"][0], tuple(once.values()), second, clutches)

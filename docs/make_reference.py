"""Writes parameters.md from the table of parameters: make reference"""

from pathlib import Path

from planetary_wb.catalogue.materials import MATERIALS, SPELLINGS
from planetary_wb.parameters.entries.vocabulary import FIGURES, GERMAN, PHRASES, SYMBOLS, WORKED_OUT
from planetary_wb.parameters.names import CASE_SPECS, PARAMETERS, STAGE_SPECS, gear_of
from planetary_wb.parameters.spec import Spec
from planetary_wb.parameters.table import GEARS, SECTIONS

INTRODUCTION = """# Parameters

Generated from `planetary_wb/parameters/table.py` by `make reference`. [Sheets](sheets.md) explains the file format.

An empty or absent value means the default. *Each* says what a parameter can be given for: a `stage` (prefix `stage2_`;
later stages take stage 1's value), a `stage alone` (same prefix, not inherited) or a load `case` (prefix `case2_`).
`GEAR` stands for `sun`, `planet`, `ring`, `second_sun`, `second_planet` and `second_ring`, as far as the
[kind of stage](kinds.md) has them. A new sheet has no row for those marked †; add one when you need it.
"""


MATERIALS_NOTE = """Allowable stresses are in MPa, and HB is the core hardness. A steel may be written with AISI,
SAE, DIN, EN or JIS before it. Nylon 66 and PA66 are `nylon`, and acetal is `POM`.
"""
OTHER_NAMES_NOTE = """A sheet may use these in place of our names, with a gear or a stage as in *Sun teeth* or
*Stage 2 module*. Greek letters may be spelt out. The symbols z, x, b, d, da, db and df take s, p or r, or a gear's
number. A result is [compared](sheets.md#stated-results) with the one worked out.
"""


def _row(name: str, spec: Spec) -> str:
    each = ("stage" if spec.inherited else "stage alone") if name in STAGE_SPECS else "case" * (name in CASE_SPECS)
    allowed = "see the materials" if spec.spellings is SPELLINGS else spec.allowed
    if name == "chain":
        allowed = "ISO 06B to 40B or ANSI 25 to 240, with one to three strands"
    shown = name.replace("sun_", "GEAR_") if _is_for_each_gear(name) else name
    cells = f"`{shown}`" + " †" * (not spec.listed), spec.help, spec.shown_default, allowed, each
    return "| " + " | ".join(cells).replace("*", "·") + " |"


def _is_for_each_gear(name: str) -> bool:
    gear = gear_of(name)
    rest = name.removeprefix(f"{gear}_")
    return bool(gear) and all(PARAMETERS.get(f"{each}_{rest}") is PARAMETERS[name] for each in GEARS)


def _materials() -> list[str]:
    def allowable(line: tuple[float, float] | None) -> str:
        return "none" if line is None else f"{line[0]:g} HB + {line[1]:g}" if line[0] else f"{line[1]:g}"

    lines = ["## The materials", "", MATERIALS_NOTE]
    lines += ["| Name | HB | Bending | Contact | Source |", "|---|---|---|---|---|"]
    for name, each in MATERIALS.items():
        cells = name, f"{each.hardness:g}" * bool(each.hardness), allowable(each.bending), allowable(each.contact)
        lines.append(f"| {' | '.join(cells)} | {each.source} |")
    return lines


def _other_names() -> list[str]:
    lines = ["## Other names", "", OTHER_NAMES_NOTE, "| Ours | Symbols | Words | German |", "|---|---|---|---|"]
    for key in dict.fromkeys([*PHRASES, *GERMAN, *SYMBOLS]):
        ours = f"{key.replace('_', ' ')} (a result)" if key in FIGURES else f"`{key}`"
        ours = "Results that are only listed" if key == WORKED_OUT else ours
        cells = ours, SYMBOLS.get(key, "").replace(" ", ", "), PHRASES.get(key, ""), GERMAN.get(key, "")
        lines.append(f"| {' | '.join(cells)} |")
    return [*lines, ""]


def reference() -> str:
    lines = [INTRODUCTION]
    for section in SECTIONS:
        lines += [f"## {section}", "", "| Name | Meaning | Default | Allowed | Each |", "|---|---|---|---|---|"]
        own = (item for item in PARAMETERS.items() if item[1].section == section)
        lines += [_row(name, spec) for name, spec in own if name.startswith("sun_") or not _is_for_each_gear(name)]
        lines.append("")
    return "\n".join([*lines, *_materials(), "", *_other_names()])


if __name__ == "__main__":
    Path(__file__).with_name("parameters.md").write_text(reference(), "utf-8")

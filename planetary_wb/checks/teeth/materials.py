"""Whether the materials suit the temperature and the teeth."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...catalogue.materials import MATERIALS, Treatment
from ...gearing.stage import Stage
from ...parameters.kinds import in_words
from ...rating.factors import ROOM_TEMPERATURE, strength_kept
from ...rating.stage import StageRating
from ...rating.strength import deepest_case, usual_case_depth
from ..check import Check, Status, worst

WEAKENED = 0.75  # of a plastic's strength at room temperature


def temperature(materials: Mapping[str, str], celsius: float | None) -> Iterator[Check]:
    """`materials` gives each part's by name. Only plastics are checked."""
    parts: dict[str, list[str]] = {}
    for part, name in materials.items():
        if MATERIALS[name].treatment is Treatment.PLASTIC:
            parts.setdefault(name, []).append(part)

    def one(name: str) -> Check:
        material, subject = MATERIALS[name], f"{name} ({', '.join(parts[name])})"
        softens = f"softens near {material.softening:g} °C"
        if celsius is None:
            finding = f"{subject} is rated at {ROOM_TEMPERATURE:g} °C and {softens}"
            return Check("temperature", Status.SKIPPED, finding, "give the temperature that it runs at")
        advice = "run it cooler, or use a material that stands more heat"
        if material.softening is not None and celsius >= material.softening:
            return Check("temperature", Status.FAIL, f"{subject} {softens}, and runs at {celsius:g} °C", advice)
        kept = strength_kept(material, celsius)
        finding = f"{subject} {softens}; at {celsius:g} °C it is rated on {kept:.0%} of its strength, an estimate"
        return (
            Check("temperature", Status.WARN, finding, advice)
            if kept < WEAKENED
            else Check("temperature", Status.PASS, finding)
        )

    if parts:
        yield worst(map(one, parts))


def case_depth(stage: Stage, rating: StageRating) -> Iterator[Check]:
    """A case that is too deep for a thin tip hardens it right through, and it chips."""
    found = []
    for name, gear in stage.gears.items():
        material = rating.strengths[name].material
        usual, deepest = usual_case_depth(material, gear.rack.module), deepest_case(material, gear.tip_thickness)
        if usual is None or deepest is None:
            continue
        finding = f"{in_words(name)} {max(deepest, 0):.2f} mm"
        if deepest >= usual[0]:
            found.append(Check("case_depth", Status.PASS, finding))
        else:
            finding += f", less than the {usual[0]:g} mm that its flanks should have"
            found.append(Check("case_depth", Status.WARN, finding, "shorten the tips, or use a smaller shift"))
    if found:
        check = worst(found)
        yield Check(check.id, check.status, f"Deepest case that the tips allow: {check.finding}", check.advice)

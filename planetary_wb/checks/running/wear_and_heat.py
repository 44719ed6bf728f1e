"""Scuffing, wear and heat. Each is named as not checked if the sheet gives too little."""

from __future__ import annotations

from collections.abc import Iterator

from ...elements.bearings.life import Margin
from ...parameters.kinds import in_words
from ...parameters.table import Drive
from ...rating import vdi
from ...rating.strength import has_plastic_gears
from ...stage_result import StageResult
from ...thermal.heat import HOTTEST
from ..check import Check, Status, against, figure, worst
from ..margins import GIVE_A_LOAD
from ..path import TorquePath
from .bearing_oil import bearing_oil_checks

SAFE_FROM_SCUFFING = 2.0  # ISO/TR 13989-2: the risk is high under 1, and low over 2
MICROPITTING_RATIO = 0.3  # twice the film ratio at which a good oil micropits in the FZG test; an estimate
WEARING_FILM, WEARING_SPEED = 0.1, 0.5  # microns and m/s, under both of which flanks wear away (after Plewe)
HOTTER_THAN_SAID = 10.0  # K
_GIVE_THE_OIL = "give oil_viscosity"


def _held(id: str, finding: str, margin: Margin, broken: Status, advice: str) -> Check:
    if margin.holds:
        return Check(id, Status.PASS, finding, margins=(margin,))
    return Check(id, broken, finding, advice, margins=(margin,))


def _temperature_rise(what: str, celsius: float, most: float, drive: Drive) -> Margin:
    """Above the air, since a ratio of temperatures in °C means nothing. Air that is too hot itself leaves no rise."""
    air = min(drive.ambient_temperature, most)
    return Margin(what, celsius - air, most - air, "K", at_most=True)


def _why_not_oiled(path: TorquePath) -> str:
    if all(len(each.rating.plastics) == 2 * len(each.stage.pairs) for each in path.results):
        return "see plastic_teeth, which rates the heat of plastic gears"
    if not path.design.drive.oil_viscosity:
        return _GIVE_THE_OIL
    return "use gears of steel or iron" if path.heat and any(map(_unrated, path.results)) else GIVE_A_LOAD


def _unrated(result: StageResult) -> list[str]:
    """The meshes that roll under load and have no figures for their oil."""
    loads = result.rating.loads
    rolling = (name for name in loads if any(load.force and load.velocity for load in loads[name]))
    return [name for name in rolling if name not in result.oiled]


def _scuffing(path: TorquePath, result: StageResult) -> Iterator[Check]:
    if result.oiled:
        name, least = min(((n, e.scuffing) for n, e in result.oiled.items()), key=lambda each: each[1].safety)
        finding = (
            f"Scuffing safety {against(least.safety, SAFE_FROM_SCUFFING)} (low risk from {SAFE_FROM_SCUFFING:g}) "
            f"in the {result.stage.pairs[name].title} mesh: {least.integral:.0f} °C against {least.limit:.0f} °C, "
            f"with an oil of FZG stage {path.design.drive.scuffing_stage} (ISO/TR 13989-2)"
        )
        finding += "; an estimate for grease" if path.heat and path.heat.lubricant == "grease" else ""
        margins = (Margin("scuffing safety", least.safety, SAFE_FROM_SCUFFING),)
        if least.safety >= SAFE_FROM_SCUFFING:
            yield Check("scuffing", Status.PASS, finding, margins=margins)
        else:
            advice = "use a cooler oil, a higher scuffing_stage, smoother flanks or a smaller module"
            yield Check("scuffing", Status.FAIL if least.safety < 1 else Status.WARN, finding, advice, margins=margins)
    if names := _unrated(result):
        meshes = " and ".join(result.stage.pairs[name].title for name in names)
        yield Check("scuffing", Status.SKIPPED, f"Scuffing is not rated in the {meshes} mesh", _why_not_oiled(path))


def _film(result: StageResult) -> Iterator[Check]:
    """Of the mesh with the thinnest film for its roughness. Its limits are too rough to rank among the margins."""
    for name, each in sorted(result.oiled.items(), key=lambda item: item[1].film.ratio)[:1]:
        film, title = each.film, result.stage.pairs[name].title
        finding = f"The film in the {title} mesh is {film.thickness:.2g} µm, or {film.ratio:.2f} of the roughness"
        if any(e.film.thickness < WEARING_FILM and e.velocity < WEARING_SPEED for e in result.oiled.values()):
            advice = "use a thicker oil with additives against wear, and flanks of one hardness"
            yield Check("wear", Status.WARN, f"{finding}, so at this low speed the flanks may wear", advice)
        elif each.is_hardened and film.ratio < MICROPITTING_RATIO:
            advice = "use smoother flanks, or a thicker oil that is tested against micropitting"
            yield Check("wear", Status.WARN, f"{finding}, so the flanks may micropit", advice)
        else:
            yield Check("wear", Status.PASS, finding)


def _plastic_wear(result: StageResult) -> Iterator[Check]:
    """A planet's two meshes wear its two flanks."""
    for each in (each for each in result.rating.plastics if each.wear is not None):
        most, worn = vdi.MOST_WEAR * result.stage.gears[each.gear].rack.module, each.wear or 0.0
        finding = f"The {in_words(each.gear)} wears by {figure(worn)} mm (at most {figure(most)} mm, VDI 2736)"
        margin = Margin(f"wear of the {in_words(each.gear)}", worn, most, "mm", at_most=True)
        yield _held("wear", finding, margin, Status.FAIL, "use grease, a wider face or a larger module")


def _wear(path: TorquePath, result: StageResult) -> Iterator[Check]:
    if rated := [*_film(result), *_plastic_wear(result)]:
        yield worst(rated)
    worn = [each.mesh for each in result.rating.plastics if each.wear is not None]
    if names := [name for name in _unrated(result) if name not in worn]:
        meshes = " and ".join(result.stage.pairs[name].title for name in names)
        advice = "give the wear coefficient kw in pinned_factors" if result.rating.plastics else _why_not_oiled(path)
        yield Check("wear", Status.SKIPPED, f"Wear is not rated in the {meshes} mesh", advice)


def _plastic_teeth(result: StageResult, drive: Drive) -> Iterator[Check]:
    hottest, gear = max((max(e.root_temperature, e.flank_temperature), e.gear) for e in result.rating.plastics)
    finding = f"The teeth of the {in_words(gear)} reach {hottest:.0f} °C (at most {vdi.HOTTEST:g} °C, VDI 2736)"
    margin = _temperature_rise("temperature rise of the teeth", hottest, vdi.HOTTEST, drive)
    yield _held("plastic_teeth", finding, margin, Status.FAIL, "use grease or oil, a lower load or a lower duty_cycle")
    each = max(result.rating.plastics, key=lambda each: each.deflection)
    most = vdi.MOST_DEFLECTION * result.stage.gears[each.gear].rack.module
    finding = f"The tips bend by {figure(each.deflection)} mm (at most {figure(most)} mm)"
    margin = Margin("deflection of the tips", each.deflection, most, "mm", at_most=True)
    yield _held("plastic_teeth", finding, margin, Status.WARN, "use a wider face")


def _thermal(path: TorquePath) -> Check:
    drive, heat = path.design.drive, path.heat
    if not (heat and heat.balances):
        loss = max((each.power_lost or 0.0 for each in path.operations if each.stages[0].hours), default=0.0)
        lost = f"; at least {figure(1000 * loss)} W must be carried away" if loss else ""
        advice = "set housing to yes, or give cooling_area" if heat else _why_not_oiled(path)
        return Check("thermal", Status.SKIPPED, f"The running temperature is not rated{lost}", advice)
    hottest = max(heat.balances, key=lambda each: each.temperature)
    case = f" in case {heat.balances.index(hottest) + 1}" if len(heat.balances) > 1 else ""
    settles = (
        f"passes {HOTTEST:g} °C" if hottest.temperature >= HOTTEST else f"settles near {hottest.temperature:.0f} °C"
    )
    finding = (
        f"The {heat.lubricant} {settles}{case} (at most {drive.maximum_temperature:g} °C), as {figure(hottest.heat)} W "
        f"are lost in air at {drive.ambient_temperature:g} °C; an estimate"
    )
    is_hotter = drive.temperature is not None and hottest.temperature > drive.temperature + HOTTER_THAN_SAID
    if is_hotter:
        finding += f", but the ratings take the sheet's {drive.temperature:g} °C"
    margins = (_temperature_rise("temperature rise", hottest.temperature, drive.maximum_temperature, drive),)
    if hottest.temperature > drive.maximum_temperature:
        advice = "add a fan or fins and give their heat_transfer or cooling_area, or give the duty_cycle"
        return Check("thermal", Status.FAIL, finding, advice, margins=margins)
    if is_hotter:
        return Check("thermal", Status.WARN, finding, change={"temperature": None}, margins=margins)
    return Check("thermal", Status.PASS, finding, margins=margins)


def _nothing_rated(path: TorquePath) -> Iterator[Check]:
    speed = max((load.velocity for r in path.results for each in r.rating.loads.values() for load in each), default=0)
    at = f", at a pitch-line speed of up to {speed:.3g} m/s" if speed else ""
    advice = _why_not_oiled(path) if speed or not path.heat else GIVE_A_LOAD
    yield Check("scuffing", Status.SKIPPED, f"Scuffing is not rated{at}", advice)
    if has_plastic_gears(path.design) and not path.design.drive.wants_iso:
        advice += "; for POM and nylon, set rating_standard to ISO"
    yield Check("wear", Status.SKIPPED, "Wear and micropitting are not rated", advice)


def running_checks(path: TorquePath) -> Iterator[Check]:
    if not any(result.oiled or result.rating.plastics for result in path.results):
        yield from _nothing_rated(path)
    else:
        for result in path.results:
            plastics = [worst(_plastic_teeth(result, path.design.drive))] if result.rating.plastics else []
            yield from (e.of_stage(result.number) for e in (*_scuffing(path, result), *_wear(path, result), *plastics))
    yield _thermal(path)
    if path.heat:
        yield from bearing_oil_checks(path.heat)

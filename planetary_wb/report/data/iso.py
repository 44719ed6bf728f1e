"""The figures of ISO 6336, VDI 2736, the oil and the backlash as plain data, for `check --json`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...analysis import Analysis
from ...elements.backlash import mesh_backlash, output_backlash
from ...rating.mesh import Mode
from ...stage_result import StageResult
from ...thermal.heat import HeatBalance
from ..tables.gear_data import flank_tolerances, warm_temperature

Data = dict[str, Any]


def factor_values(modes: Sequence[Mode]) -> list[Data]:
    return [{factor.symbol: factor.value for factor in mode.factors} for mode in modes]


def _iso(result: StageResult, name: str) -> Data | None:
    if not (rating := result.rating.iso.get(name)):
        return None
    working = {factor.symbol: factor.value for factor in rating.working}
    return {
        "nominal_bending_stress": list(rating.nominal_bending),
        "nominal_contact_stress": rating.nominal_contact,
        "bending_stress": [mode.stress for mode in rating.bending],
        "contact_stress": [mode.stress for mode in rating.pitting],
        "bending_safety": [mode.safety for mode in rating.bending],
        "contact_safety": [mode.safety for mode in rating.pitting],
        "factors": {
            "bending": factor_values(rating.bending),
            "pitting": factor_values(rating.pitting),
            "mesh": working,
        },
    }


def _vdi(result: StageResult, name: str) -> list[Data]:
    return [
        {
            "gear": each.gear,
            "root_temperature": each.root_temperature,
            "flank_temperature": each.flank_temperature,
            "wear": each.wear,
            "deflection": each.deflection,
            **{f"{'contact' if m.mode == 'pitting' else m.mode}_stress": m.stress for m in each.modes},
            **{f"{'contact' if m.mode == 'pitting' else m.mode}_safety": m.safety for m in each.modes},
        }
        for each in result.rating.plastics
        if each.mesh == name
    ]


def _oil(result: StageResult, name: str) -> Data | None:
    if not (oiled := result.oiled.get(name)):
        return None
    return {
        "film_thickness": oiled.film.thickness,
        "film_ratio": oiled.film.ratio,
        "friction": result.frictions.get(name),
        "flash_temperature": oiled.scuffing.flash,
        "bulk_temperature": oiled.scuffing.bulk,
        "integral_temperature": oiled.scuffing.integral,
        "scuffing_temperature": oiled.scuffing.limit,
        "scuffing_safety": oiled.scuffing.safety,
        "factors": {factor.symbol: factor.value for factor in oiled.scuffing.factors},
    }


def mesh_extras(analysis: Analysis, result: StageResult, name: str) -> Data:
    stage, warm = result.stage, warm_temperature(analysis)
    backlash = None
    if name in stage.meshes:
        backlash = {
            "cold": mesh_backlash(stage, name),
            "hot": None if warm is None else mesh_backlash(stage, name, warm),
        }
    return {"iso": _iso(result, name), "vdi": _vdi(result, name), "oil": _oil(result, name), "backlash": backlash}


def gear_extras(analysis: Analysis, result: StageResult, name: str) -> Data:
    grade, edition, tolerances = flank_tolerances(analysis, result.stage, name)
    return {
        "thickness_allowances": [0.0 - each for each in result.stage.design.thinnings(name)],
        "tolerances": {"class": grade, "edition": edition, **tolerances._asdict()},
    }


def _heat(heat: HeatBalance) -> Data:
    bearings = [{"name": name, "stage": stage, **life._asdict()} for name, stage, life in heat.bearings]
    cases = [
        {
            "temperature": each.temperature,
            "losses": dict(each.losses),
            "settles_at": heat.balances[case].temperature if heat.balances else None,
            "power_limit": heat.power_limit(case),
        }
        for case, each in enumerate(heat.cases)
    ]
    return {"area": heat.area, "cases": cases, "bearings": bearings}


def gearbox_extras(analysis: Analysis) -> Data:
    warm, whole = warm_temperature(analysis), (analysis.stages, analysis.operations[0], analysis.design.drive)
    return {
        "rating_standard": analysis.design.drive.rating_standard,
        "backlash": {"cold": output_backlash(*whole), "hot": None if warm is None else output_backlash(*whole, warm)},
        "heat": analysis.heat and _heat(analysis.heat),
    }

"""The joints of a web, each rated by the sections that were drawn for it."""

from __future__ import annotations

from dataclasses import replace

from ...elements.bearings.life import Margin
from ...elements.splines import SPLINE_FIT
from ...train.routes import PORT, ROUND, THROUGH
from ..pieces import NARROWEST_GROOVE, Joint
from .carrier_web import carrier_web_margins, web_margin
from .connections import is_inner, side_of
from .tubes import Tube, allowed_pressure, tube_margins
from .webs import Branch, Web


def _is_hub(web: Web, branch: Branch) -> bool:
    return branch.end.kind == "carrier" and web.connections.is_hub(web.junction)


def _drawn_hub(web: Web, branch: Branch) -> Tube:
    """The section where a carrier's hub leaves its plate. A socket or a shaft's collar may begin right there.

    A step that is too short for a tool counts as part of the plate.
    """
    height = web.way * web.root_depth(branch) + side_of(branch.end, web.junction) * NARROWEST_GROOVE
    inner, outer = branch.piece.whole.rings_at(height)[0]
    return replace(branch.tube, inner=inner, neck=outer)


def _advice(branch: Branch) -> str:
    if branch.end.kind in (THROUGH, ROUND, PORT):
        return "use a stronger shaft_material"
    if branch.end.kind == "carrier":
        return "use a stronger carrier_material, a larger module, or a larger carrier_thickness"
    return f"use a stronger {branch.end.kind}_material, a larger module or more {branch.end.kind}_teeth"


def _margins(web: Web, branch: Branch, tube: Tube) -> list[Margin]:
    """Of the tube, of its spline and socket, and of the webs at its two ends. Empty if there is no load."""
    loads, torque = web.sketch.loads, max(tube.torque)
    if not loads.are_known:
        return []
    own, of_the_web = web.sketch.material_of(branch.piece), web.sketch.material_of(web.piece)
    margins = tube_margins(loads, tube, own)
    if tube.spline and not branch.is_fused:
        pressure = tube.spline.pressure(torque, branch.length)
        margins.append(Margin("flank pressure", pressure, allowed_pressure(loads, [own, of_the_web]), "MPa", True))
        margins += tube_margins(loads, Tube(branch.hollow, branch.socket, tube.torque), of_the_web, "socket")
    if branch in web.loaded_in_shear() and web.thickness and torque:
        margins.append(web_margin(loads, torque, branch.reach, web.thickness, of_the_web))
    if branch.stage and _is_hub(web, branch):
        recess = branch.stage.recesses.get(side_of(branch.end, web.junction))
        margins += carrier_web_margins(loads, tube.torque, tube.neck, branch.stage.bodies.thickness, recess, own)
    return margins


def _joint(web: Web, branch: Branch) -> Joint:
    tube, name = branch.tube, "neck" if is_inner(branch.end) else "drum"
    if _is_hub(web, branch):
        tube, name = _drawn_hub(web, branch), "hub"
    kind, designation, fit = "one piece", f"{name} of {2 * tube.neck:.4g} mm", ""
    if tube.spline and not branch.is_fused:
        kind, designation, fit = "spline", f"{tube.spline.designation}, {branch.length:g} mm long", SPLINE_FIT
    return Joint(
        kind,
        pieces=(branch.piece, web.piece),
        carries="torque",
        designation=designation,
        fit=fit,
        load=max(tube.torque),
        margins=tuple(_margins(web, branch, tube)),
        check="mounting" if web.junction.is_anchored else "coupling",
        advice=_advice(branch),
    )


def web_joints(web: Web) -> list[Joint]:
    """Once the pieces are merged. A shaft that is one piece with the web is rated as a shaft, and has none here."""
    return [_joint(web, branch) for branch in web.branches if not (branch.end.kind == PORT and branch.is_fused)]

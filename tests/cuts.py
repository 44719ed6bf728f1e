"""The weakest cut through a turned part, found from its drawn section alone, with none of the product's formulas.

A cut that goes round the axis holds tau * 2 pi r^2 for each millimetre of its length, once all of it yields. The cut
that holds least between two places is found as a maximum flow (Ford and Fulkerson).
"""

from collections import defaultdict, deque
from itertools import pairwise
from math import inf, pi, sqrt

from planetary_wb.layout.pieces import GearTeeth, SplineTeeth
from planetary_wb.rating.strength import static_strength


def _cells(piece, more_radii):
    """Rectangles (inner, outer, low, high) of the solid, without the teeth."""
    solid = [(*each.face, each.low, each.high) for each in piece.bands if each.is_solid]
    radii = sorted({*more_radii, *(radius for each in solid for radius in each[:2])})
    heights = sorted({height for each in solid for height in each[2:]})
    grid = [(*across, *along) for across in pairwise(radii) for along in pairwise(heights)]
    return [c for c in grid if any(s[0] <= c[0] and c[1] <= s[1] and s[2] <= c[2] and c[3] <= s[3] for s in solid)]


def _least_cut(cells, sources, sinks):
    """In N*mm for a shear stress of 1 MPa."""
    spare = defaultdict(dict)
    for one in cells:
        for other in cells:
            if one[1] == other[0] and one[2:] == other[2:]:
                spare[one][other] = spare[other][one] = 2 * pi * one[1] ** 2 * (one[3] - one[2])
            if one[3] == other[2] and one[:2] == other[:2]:
                spare[one][other] = spare[other][one] = 2 * pi * (one[1] ** 3 - one[0] ** 3) / 3
    flow = 0.0
    while not sources & sinks:
        before, waiting = dict.fromkeys(sources), deque(sources)
        while waiting and waiting[0] not in sinks:
            cell = waiting.popleft()
            reached = [other for other, room in spare[cell].items() if room > 1e-9 and other not in before]
            before |= dict.fromkeys(reached, cell)
            waiting += reached
        if not waiting:
            return flow
        path = [waiting[0]]
        while before[path[-1]]:
            path.append(before[path[-1]])
        least = min(spare[one][other] for other, one in pairwise(path))
        for other, one in pairwise(path):
            spare[one][other] -= least
            spare[other][one] += least
        flow += least
    return inf


def _ends(layout, piece):
    """Where torque enters or leaves it, by a member or a name: lists of (radius, low, high)."""
    ends = defaultdict(list)
    for each in (each for each in piece.bands if each.is_solid):
        for form, radius in zip((each.bore, each.outside), each.face, strict=True):
            if isinstance(form, GearTeeth | SplineTeeth):
                ends[form.member if isinstance(form, GearTeeth) else each.tags].append((radius, each.low, each.high))
        if any(tag.startswith("seat") for tag in each.tags) and not piece.members:
            ends["key"].append((each.outer, each.low, each.high))
    for member in (member for member in piece.members if member.kind == "carrier"):
        stage = layout.stages[member.stage]
        face = stage.base + (stage.stage.top if stage.driven_side > 0 else stage.stage.bottom)
        faces = sorted(face + stage.driven_side * (stage.bodies.clearance + t) for t in (0, stage.bodies.thickness))
        ends[member] += [(planet.orbit, *faces) for planet in stage.stage.planets.values()]
    for port in (port for port in layout.ports.values() if port.piece.whole is piece):
        tip = max((each for each in piece.bands if each.is_solid), key=lambda each: each.end(port.side))
        ends[port.exit].append((tip.outer, tip.low, tip.high))
    if layout.casing and piece in layout.casing.discs:
        ends["housing"].append((layout.casing.flange.bolt_circle / 2, -inf, inf))
    return ends


def cut_safeties(layout):
    """Each made part that passes torque on, with its least safety against yielding right through."""
    for piece in (piece for piece in layout.pieces if not (piece.designation or piece.is_drawn_apart)):
        ends = _ends(layout, piece)
        cells = _cells(piece, [radius for places in ends.values() for radius, _, _ in places]) if len(ends) > 1 else []
        touching = {
            name: {c for c in cells for r, low, high in places if r in c[:2] and low < (c[2] + c[3]) / 2 < high}
            for name, places in ends.items()
        }
        joints = [j for j in layout.joints if j.carries == "torque" and piece in [p and p.whole for p in j.pieces]]
        strength = static_strength(layout.sketch.material_of(piece), layout.loads.drive.temperature) / sqrt(3)
        safeties = []
        for name, sources in touching.items():
            torque = min((joint.load for joint in joints if joint.load), default=0)
            if name in piece.members and len(layout.route.sides_of(name)) < 2:
                torque = max(layout.loads.members_torque([name]))
            sinks = set().union(*(own for other, own in touching.items() if other != name))
            if torque and sources and sinks:
                safeties.append(strength * _least_cut(cells, sources, sinks) / (1000 * torque))
        if safeties:
            yield piece, min(safeties)

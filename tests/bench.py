"""Pushes and turns the real solids of a gearbox and sees what they run into."""

from cmath import rect
from functools import cached_property
from math import degrees, radians

import numpy as np
from manifold3d import CrossSection, Manifold

from planetary_wb.parts.gearbox import parts_of
from planetary_wb.parts.loops import Circle, DriveBore, Teeth

SIDES = 73  # of every circle, so that round fits stay exact when they turn by whole sides, and teeth do not
CONTACT = 0.015  # mm; an overlap thinner than this on average is the meshes' own error
WAYS = {"input side": (0, 0, 1), "output side": (0, 0, -1), "the side": (1, 0, 0)}


def outline(loop):
    around = np.exp(2j * np.pi * np.arange(SIDES) / SIDES)
    if isinstance(loop, DriveBore):  # The corners of a circle, and those of the keyway or the flat.
        arc, *lines = loop.curves()
        on_the_arc = (arc.radius * around)[abs(np.angle(around)) > arc.angle]
        return np.r_[arc.start, on_the_arc, [line.start for line in lines]]
    return loop.centre + loop.radius * around if isinstance(loop, Circle) else loop.points(4)


def filling(wall):
    """All that a wall goes round. A chamfer is left on."""
    bottom, top = wall[:2]
    points = outline(min(bottom.loop, top.loop, key=lambda loop: getattr(loop, "inset", 0)))
    twist, section = degrees(top.turn - bottom.turn), CrossSection([np.c_[points.real, points.imag]])
    solid = Manifold.extrude(section, round(top.z - bottom.z, 9), int(abs(twist) / 0.4), twist)
    return solid.rotate((0, 0, degrees(bottom.turn))).translate((0, 0, bottom.z))


def meshed(body):
    """From the outside in, each wall adds its filling or takes it away."""
    solid = Manifold()
    for wall in sorted(body.walls, key=lambda wall: (-wall.bottom.loop.area_moments()[0], wall.hole)):
        solid = solid - filling(wall) if wall.hole else solid + filling(wall)
    for cut in body.cuts:
        solid -= meshed(cut)
    return solid


def collide(one, other):
    a, b = one.bounding_box(), other.bounding_box()
    if any(a[k] >= b[k + 3] - CONTACT or b[k] >= a[k + 3] - CONTACT for k in range(3)):
        return False
    return any(2 * piece.volume() > CONTACT * piece.surface_area() > 0 for piece in (one ^ other).decompose())


def reaches(start, goals, neighbours):
    seen, waiting = {start}, [start]
    while waiting and not seen & goals:
        found = set(neighbours(waiting.pop(0))) - seen
        seen |= found
        waiting += sorted(found)
    return bool(seen & goals)


class Bench:
    def __init__(self, analysis):
        self.analysis, self.solids, self.parts, self.poses, self._met = analysis, {}, {}, {}, {}
        for part in parts_of(analysis):
            solid = meshed(part.body)
            assert abs(solid.volume() / part.body.volume - 1) < 0.03, f"the walls of {part.name} do not nest"
            for name, pose in zip(part.copy_names(), part.poses, strict=True):
                self.solids[name] = solid.rotate((0, 0, pose.turn)).translate(
                    (pose.position.real, pose.position.imag, pose.z)
                )
                self.parts[name], self.poses[name] = part, pose

    def named(self, *keys):
        return {name for name, part in self.parts.items() if part.key in keys}

    def _gear(self, member):
        stage = self.analysis.hardware.layout.stages[member.stage]
        return (
            stage.plates[stage.sizer.sides[-1]] if member.kind == "carrier" else stage.gears[member.kind]
        ).whole.name

    @cached_property
    def frame(self):
        """The covers and spacers, and what they clamp."""
        clamped = (each.name for each in self.analysis.hardware.layout.casing.discs)
        return {
            n for n, part in self.parts.items() if part.key.rstrip("_ABC23456").endswith(("cover", "spacer", "adapter"))
        } | {*clamped}

    def _meets(self, name, key, moved):
        if (name, key) not in self._met:
            every = moved(self.solids[name])
            self._met[name, key] = [
                o for o, s in self.solids.items() if o != name and any(collide(m, s) for m in every)
            ]
        return self._met[name, key]

    def strikes_any(self, name, moved):
        return any(collide(moved, solid) for other, solid in self.solids.items() if other != name)

    def overlaps(self):
        names = list(self.solids)
        return [(a, b) for k, a in enumerate(names) for b in names[:k] if collide(self.solids[a], self.solids[b])]

    def _locked(self, name):
        return self._meets(
            name, "turn", lambda solid: [solid.rotate((0, 0, turn)) for turn in 360 / SIDES * np.array([1, 2, 7])]
        )

    def are_joined(self, one, other):
        """Whether two members are one part, or splined to each other through parts with no gear's teeth."""
        start, goal = self._gear(one), self._gear(other)
        ends = {n for n, part in self.parts.items() if part.spin == self.parts[start].spin and not part.repeated}
        return reaches(start, {goal}, lambda name: ends.intersection(self._locked(name)))

    def carries_torque(self):
        """From the input to the output, each part locked to the next by its shape, and not through the frame."""
        ports, roles = self.analysis.hardware.layout.ports, self.analysis.design.arrangement
        start = ports["input"].piece.whole.name if "input" in ports else self._gear(roles.input)
        goals = {ports["output"].piece.whole.name} if "output" in ports else self.frame
        return reaches(start, goals, lambda name: set(self._locked(name)) - (self.frame - goals))

    def _threaded(self, name):
        """Threads are not drawn, so a screw is taken to hold whatever its shank fills a hole of."""
        if "screw" not in self.parts[name].key:
            return []
        return self._meets(name, "thread", lambda solid: [solid.translate((0.08, 0, 0))])

    def loose(self, play=1.5):
        """The gears, carriers, drums and shafts that slide this far, with all that they push, and meet no frame."""

        def is_held(name, way):
            steps = [(0, 0, way * play * share) for share in (0.4, 1)]
            return reaches(
                name,
                self.frame,
                lambda n: self._meets(n, way, lambda s: list(map(s.translate, steps))) + self._threaded(n),
            )

        made = (
            n for n, part in self.parts.items() if not (part.designation or part.is_outside or "holder" in part.key)
        )
        return [name for name in made if not (is_held(name, 1) and is_held(name, -1))]

    def uncentred(self, play=0.08):
        def is_centred(name):
            moves = [
                self.solids[name].translate((x * play, y * play, 0)) for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1))
            ]
            others = [self.solids[n] for n in self.frame | self.named("spindle_shaft", "carrier") if n != name]
            return all(any(collide(moved, other) for other in others) for moved in moves)

        return [name for name in self.frame if not is_centred(name)]

    def _moved(self, name, unit, way, distance):
        """Past other teeth a helical gear turns as it slides, and its unit with it: a planet about its own axis."""
        solid, gears = self.solids[name], [name] if unit and self.parts[name].repeated else unit
        for gear in gears if way[2] else ():
            walls = [w for w in self.parts[gear].body.walls if isinstance(w.bottom.loop, Teeth)]
            if walls and (gear == name or not self.parts[gear].repeated):
                wall, at = walls[0 if way[2] < 0 or len(walls) == 1 else -1], self.poses[gear].position
                turn = degrees((wall.top.turn - wall.bottom.turn) / (wall.top.z - wall.bottom.z)) * way[2] * distance
                at -= at * rect(1, radians(turn))
                solid = solid.rotate((0, 0, turn)).translate((at.real, at.imag, 0))
        return solid.translate(tuple(distance * each for each in way))

    def _strikes(self, name, unit, way, other):
        """At each place where an end of one lies just past a step of the other, and between those."""
        axis, still = 2 if way[2] else 0, self.solids[other]
        own, box = self.solids[name].bounding_box(), still.bounding_box()
        if any(own[k] >= box[k + 3] or box[k] >= own[k + 3] for k in range(3) if k != axis):
            return False
        first, last = sorted(way[axis] * gap for gap in (box[axis] - own[axis + 3], box[axis + 3] - own[axis]))
        pieces = self.analysis.hardware.layout.pieces  # A screw may need no more room than its key does.
        last = min([last, *(piece.key_room for piece in pieces if piece.key == self.parts[name].piece)])
        if last <= max(first, 0):
            return False
        thickest = min(own[axis + 3] - own[axis], box[axis + 3] - box[axis])
        count = int(np.clip((last - max(first, 0)) / max(0.8 * thickest, 0.4), 3, 40))
        distances = np.linspace(max(first, 0), last, count + 2)[1:-1]
        is_toothed = any(isinstance(w.bottom.loop, Teeth) for w in self.parts[other].body.walls)
        unit = unit if is_toothed and "cover" not in self.parts[name].key else ()  # A cover lets its shaft turn.
        return any(collide(self._moved(name, unit, way, each), still) for each in distances)

    def collisions_in_taking_apart(self):
        """By the order that the product gives, backwards. A circlip springs over its shaft."""
        steps = self.analysis.figures["assembly_order"][::-1]
        left, found, units = {n for n, part in self.parts.items() if not part.is_outside}, [], {}
        for step in steps:
            moving = {name for name, part in self.parts.items() if part.name in step["parts"]}
            among = units[step["onto"]] if step["onto"] else left
            assert moving <= among, step
            among -= moving
            for name in moving:
                others = [o for o in among if not self._is_its_seat(name, o)]
                found += [(name, o) for o in others if self._strikes(name, moving, WAYS[step["from"]], o)]
            units[step["parts"][0]] = moving
        assert not left, f"never fitted: {left}"
        return found

    def _is_its_seat(self, name, other):
        if "circlip" not in self.parts[name].key:
            return False
        return all(collide(self.solids[name].translate((0, 0, z)), self.solids[other]) for z in (0.4, -0.4))

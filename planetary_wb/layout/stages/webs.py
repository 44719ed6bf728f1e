"""The junctions of one gap as webs and sockets, each packed as close to the last stage as it goes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, permutations
from math import inf

from ...catalogue.materials import MATERIALS
from ...elements.bores import tidy
from ...elements.fatigue import least_fillet
from ...elements.fits import Seat, Use
from ...elements.planets.bodies import plate_face
from ...elements.planets.neck import CUTTER_RUN_OUT
from ...parameters.kinds import in_words
from ...parameters.members import shaft_name
from ...train.routes import PORT, End, Junction
from ..pieces import TINY, Band, NoRoomError, Piece, SplineTeeth, band
from ..sketch import Sketch, stepped
from .carrier_web import least_web
from .connections import Connections, is_inner, side_of
from .stage_pieces import SHAFT, StagePieces
from .tubes import Tube, allowed_pressure, plain_tube, spline_length, splined_tube, tube_margins

FAR_OUT = 1e5  # mm, to which a support reaches until the housing's size is known
SPLINE_PLAY = 0.03  # mm, between a spline's flanks
THINNEST_SUPPORT = 6.0  # mm, so that the lips on both sides get a grip
WEB_SHARE = 0.05  # of its radius, the least thickness of a web
SOCKET_WALL = 0.25  # of a hub's bore radius


@dataclass
class Branch:
    """One end of a junction. A near one belongs to the stage that is placed already."""

    end: End
    tube: Tube
    piece: Piece
    is_near: bool
    is_fused: bool
    root: float = 0.0  # the height at which it leaves its member, in its stage's coordinates
    stage: StagePieces | None = None
    is_printed: bool = False
    length: float = 0.0  # of its spline
    socket: float = 0.0  # the outer radius of that
    tip: float = 0.0  # the depth at which it meets the web

    @property
    def relief(self) -> float:
        """The length of the groove at the socket's floor, into which its cutter runs out."""
        if not self.tube.spline or self.is_fused or self.is_printed:
            return 0.0
        return tidy(max(1.5, self.tube.spline.module), up=True)

    @property
    def run_out(self) -> float:
        """The least length of plain tube beside its gear's teeth or its spline, for the cutter."""
        is_cut = self.tube.spline or (self.end.is_member and self.end.kind != "carrier")
        module = self.stage.stage.rack.module if self.stage else 1.0
        return max(1.5, min(CUTTER_RUN_OUT, 2 * module)) if is_cut and not self.is_printed else 0.0

    @property
    def hollow(self) -> float:
        """The radius inside its socket, just beyond the roots of the socket's teeth."""
        return self.tube.spline.diameter / 2 + 0.15 * self.tube.spline.module if self.tube.spline else 0.0

    @property
    def reach(self) -> float:
        return self.socket or self.tube.neck

    @property
    def tag(self) -> str:
        return f"spline {id(self)}"


@dataclass
class Web:
    """`way` is the side towards which the gap is built."""

    sketch: Sketch
    connections: Connections
    junction: Junction
    way: int
    stages: Mapping[int, StagePieces]
    branches: list[Branch] = field(default_factory=list)
    thickness: float = 0.0
    end: float = 0.0  # the depth of its far face
    piece: Piece = field(init=False)

    @property
    def port(self) -> Branch | None:
        return next((branch for branch in self.branches if branch.end.kind == PORT), None)

    @property
    def span(self) -> tuple[float, float]:
        outer = FAR_OUT if self.junction.is_anchored else max(branch.reach for branch in self.branches)
        return min(branch.tube.inner for branch in self.branches), outer

    def _member_branch(self, end: End) -> Branch:
        stage, side = self.stages[end.stage], side_of(end, self.junction)
        (piece, root), tube = stage.roots[end, side], stage.sizer.tubes[end, side]
        is_fused = end in self.connections.fused[self.junction] or not tube.spline
        return Branch(end, tube, piece, side == self.way, is_fused, root, stage)

    def _port_branch(self, end: End, inner: float) -> Branch:
        sketch, role = self.sketch, self.junction.net.exit
        name = "motor coupling" if role == "input" and sketch.drive.motor != "none" else f"{role} shaft"
        piece = sketch.add(
            "spindle" if role == "spindle" else name, "steel", sketch.drive.shaft_material, self.piece.shaft
        )
        piece.key, piece.precedence, piece.stage = f"{role}_shaft", SHAFT, self.piece.stage
        torque, is_fused = self.connections.torque(end, self.junction), end in self.connections.fused[self.junction]
        steel, others = MATERIALS[piece.material], [each.tube for each in self.branches]
        if is_fused and all(each.is_fused for each in self.branches):
            tube = Tube(min(each.inner for each in others), max(each.neck for each in others), torque)
        elif is_fused:
            tube = plain_tube(
                sketch.loads, inner, max(inner + sketch.wall, *(each.outer for each in others)), inf, torque, steel
            )
        else:
            least = max(
                inner + sketch.wall, 0.2 * self.branches[0].stage.stage.centre_distance if self.branches[0].stage else 0
            )
            tube = splined_tube(sketch.loads, inner, least, inf, torque, steel)
        return Branch(end, tube, piece, False, is_fused)

    def prepare(self, passing: float) -> None:
        """Settle its pieces and sizes. `passing` is the radius that the input needs inside a spindle."""
        sketch, junction = self.sketch, self.junction
        self.branches = [self._member_branch(end) for end in junction.ends if end.kind != PORT]
        member, shaft = junction.net.members[0], sketch.shaft_of(junction.net.members[0])
        name, look, material = f"{in_words(member.kind)} coupling", "coupling", sketch.drive.shaft_material
        if junction.is_anchored:
            name = f"{in_words(member.kind)} support"
        self.piece = sketch.add(name, look, material, shaft, member.stage)
        for end in (end for end in junction.ends if end.kind == PORT):
            self.branches.append(self._port_branch(end, passing if junction.net.exit == "spindle" else 0.0))
        for branch in self.branches:
            branch.is_printed = sketch.drive.is_printed
            if branch.is_fused:
                self.piece.fuse(branch.piece)
        for branch in self.branches:
            if (spline := branch.tube.spline) and not branch.is_fused:
                materials, is_drum = list(map(sketch.material_of, (branch.piece, self.piece))), not is_inner(branch.end)
                pressure = allowed_pressure(sketch.loads, materials)
                branch.length = spline_length(spline, max(branch.tube.torque), pressure, is_drum)
                hollow = branch.hollow
                least = hollow + max(sketch.wall, 0.0 if is_drum else SOCKET_WALL * hollow)
                branch.socket = plain_tube(sketch.loads, hollow, least, inf, branch.tube.torque, materials[1]).neck
        for branch in self.branches if sketch.drive.is_printed and not junction.is_anchored else ():
            if branch.socket and any(each.is_fused and each.is_near != branch.is_near for each in self.branches):
                branch.socket = self.span[1]  # The back of a printed cup is flat, to lie on the bed.
        for one, other in permutations(self.branches, 2):
            is_beside = one.is_near == other.is_near and not other.is_fused
            if is_beside and one.tube.inner < other.tube.inner < one.socket + 0.3:
                raise NoRoomError(
                    "a spline's socket has no room inside the next tube", "use more sun_teeth", one.end.stage
                )
        self.thickness = self._thickness()

    def loaded_in_shear(self) -> list[Branch]:
        """Those from which the torque runs on outward through the web."""
        return [branch for branch in self.branches if branch.reach < self.span[1] - 2 * self.sketch.wall]

    def _thickness(self) -> float:
        """0 where its branches meet end to end, or a carrier's own plate serves."""
        sketch, (inner, outer) = self.sketch, self.span
        hubs = [each for each in self.branches if each.end.kind == "carrier" and self.connections.is_hub(self.junction)]
        for hub in hubs:
            zone = hub.stage.sizer.clear_zone(hub.stage.bodies, side_of(hub.end, self.junction))[0] if hub.stage else 0
            if outer <= zone and inner >= hub.tube.inner:
                hub.tube = Tube(hub.tube.inner, outer, hub.tube.torque)
                return 0.0
        if all(each.is_fused and (each.tube.inner, each.tube.neck) == self.span for each in self.branches):
            return 0.0
        material = sketch.material_of(self.piece)
        needed = [least_web(sketch.loads, max(e.tube.torque), e.reach, material) for e in self.loaded_in_shear()]
        radius = max(branch.reach for branch in self.branches)
        least = max(THINNEST_SUPPORT, 2 * sketch.wall) if self.junction.is_anchored else sketch.wall
        return tidy(max(least, WEB_SHARE * radius, *needed), up=True)

    def must_follow(self, other: Web) -> bool:
        """Whether it would cut a tube of the other if it stood nearer to the last stage."""
        margin = self.sketch.clearance - 0.02

        def cuts(web: Web, branch: Branch) -> bool:
            inner, outer = web.span
            return inner - margin < branch.tube.outer and branch.tube.inner < outer + margin

        near = any(cuts(self, branch) for branch in other.branches if branch.is_near)
        return near or any(cuts(other, branch) for branch in self.branches if not branch.is_near and branch.stage)

    def _sockets(self, start: float) -> list[tuple[float, float, float, float, Branch | None]]:
        """The web and its sockets as two radii and two depths, with the branch whose teeth a band has."""
        near = max((each.length + each.relief for each in self.branches if each.is_near), default=0.0)
        floors = {True: start + near, False: start + near + self.thickness}
        found: list[tuple[float, float, float, float, Branch | None]] = []
        if self.thickness:
            found.append((*self.span, floors[True], floors[False], None))
        for branch in self.branches:
            spline, floor, out = branch.tube.spline, floors[branch.is_near], -1 if branch.is_near else 1
            branch.tip = floors[not branch.is_near] if branch.is_fused else floor
            if spline and not branch.is_fused:
                groove = floor + out * branch.relief
                hollow = branch.hollow + self.sketch.fit
                if branch.relief:
                    found.append((hollow, branch.socket, min(floor, groove), max(floor, groove), None))
                teeth = sorted((groove, groove + out * branch.length))
                found.append((spline.hub_tip_radius + self.sketch.fit, branch.socket, teeth[0], teeth[1], branch))
        self.end = floors[False]
        return found

    def root_depth(self, branch: Branch) -> float:
        return self.way * (branch.root + (branch.stage.base if branch.stage else 0.0))

    def place(self) -> None:
        """Draw the web, its sockets and its near tubes."""
        sketch, way, near = self.sketch, self.way, [each for each in self.branches if each.is_near]
        faces = [self.root_depth(each) + each.run_out for each in near]
        last = self.stages[self.junction.gap if way < 0 else 1]
        floor = way * (last.base + (last.stage.top if way > 0 else last.stage.bottom)) + sketch.clearance
        needs = [
            sketch.free_from(way, inner, outer, self.piece) - low for inner, outer, low, _, _ in self._sockets(0.0)
        ]
        for inner, outer, low, high, branch in self._sockets(stepped(max([floor, *faces, *needs]))):
            teeth, tags = None, tuple[str, ...]()
            if branch and branch.tube.spline:
                teeth, tags = SplineTeeth(branch.tube.spline, SPLINE_PLAY + 2 * sketch.fit), (branch.tag,)
            self.piece.bands.append(band(inner, outer, way * low, way * high, teeth, tags=tags))
        for branch in near:
            self.draw_tube(branch, self.root_depth(branch))
        for branch in self.branches:  # What is placed next keeps clear of a far tube's least length.
            if not branch.is_near and (branch.stage or not branch.is_fused):
                self.draw_tube(branch, self.least_root(branch))

    def least_root(self, branch: Branch) -> float:
        """The depth from which a far branch's member may stand."""
        return (self.end if branch.is_fused else branch.tip + branch.length + branch.relief) + branch.run_out

    def draw_tube(self, branch: Branch, root: float) -> None:
        """From this depth to the web. The bands go to a piece of their own, as the member may not be placed yet."""
        tube, way, out = branch.tube, self.way, -1 if branch.is_near else 1
        neck, bands = branch.tip + out * (branch.length + branch.relief), list[Band]()
        if tube.spline and not branch.is_fused:
            teeth = SplineTeeth(tube.spline)
            bands.append(band(tube.inner, tube.outer, way * branch.tip, way * neck, tube.bore, teeth, (branch.tag,)))
        plain = band(tube.inner, tube.neck, way * neck, way * root, tube.bore)
        if self._runs_its_teeth_out(branch) and branch.stage:
            gear = branch.piece.bands[0]
            plain = band(gear.inner, gear.outer, plain.low, plain.high, gear.bore, gear.outside, gear.tags)
        bands += [plain] if plain.high > plain.low else []
        bands += self._round_the_recess(branch, root)
        margins = tube_margins(self.sketch.loads, tube, self.sketch.material_of(branch.piece))
        fillet = least_fillet(tube.notch, (2 * tube.neck, 2 * tube.inner), margins)
        seats = [Seat(2 * tube.neck, False, Use.NECK, fillet=fillet)]
        self.sketch.pieces.append(
            Piece("", "", "", "", branch.piece.shaft, bands=bands, seats=seats, fused_to=branch.piece)
        )

    def _round_the_recess(self, branch: Branch, root: float) -> list[Band]:
        """A hub that is wider than a recess whose floor stands out from the carrier's plate runs on to that plate."""
        stage, side = branch.stage, side_of(branch.end, self.junction)
        if not (stage and branch.end.kind == "carrier" and branch.piece in self.sketch.pieces):
            return []
        recess, face = stage.recesses.get(side), plate_face(stage.stage, stage.bodies, side, stage.bodies.thickness)
        if not recess or branch.tube.neck <= recess.radius or abs(face + stage.base - self.way * root) < TINY:
            return []
        return [band(recess.radius, branch.tube.neck, face + stage.base, self.way * root)]

    def _runs_its_teeth_out(self, branch: Branch) -> bool:
        """A gear that is printed on a carrier or a web has teeth right down to it, so that none overhang."""
        if branch.end.kind.endswith("ring"):
            return branch.tube.inner == branch.piece.bands[0].inner
        stage, is_sun = branch.stage, branch.end.kind == "sun" and branch.is_fused and not branch.is_near
        if not (stage and is_sun and self.sketch.drive.is_printed and self.connections.is_hub(self.junction)):
            return False
        plate, tip = stage.bodies.plate(-self.way), stage.stage.sun.tip_diameter / 2
        return (not plate or plate.bore.radius > tip + 0.2) and tip < self.span[1]

    def draw_far_tubes(self) -> None:
        """Once the next stage is placed."""
        for branch in self.branches:
            if branch.stage and not branch.is_near:
                self.draw_tube(branch, self.root_depth(branch))


def in_order(webs: Sequence[Web]) -> list[Web]:
    """From the last stage outward, so that none cuts another's tube. The ports come last, the outer one first."""
    for order in permutations(sorted(webs, key=lambda web: (web.port is not None, -web.span[1]))):
        ranks = [-web.port.end.rank if web.port else -inf for web in order]
        if ranks == sorted(ranks) and not any(one.must_follow(other) for one, other in combinations(order, 2)):
            return list(order)
    names = " and ".join(shaft_name(web.junction.net.members) for web in webs)
    raise NoRoomError(
        f"the drums of {names} have no room to pass each other", "use a module that makes the stages more alike in size"
    )

"""The drawings, read back from their words as a shop would read them."""

import re
from cmath import rect
from functools import cache
from itertools import combinations
from math import pi, radians
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
from helpers import EXAMPLES, LOAD, teeth
from housed import housed
from pytest import approx

from planetary_wb import analyse
from planetary_wb.parts.loops import Circle, DriveBore
from planetary_wb.report.hardware_figures import assembly_steps
from planetary_wb.shop.assembly_drawing import BALLOON, assembly_sheet
from planetary_wb.shop.bill import items_of, sundries
from planetary_wb.shop.blocks import COLUMN, FRAME
from planetary_wb.shop.drawing import part_drawing
from planetary_wb.shop.page_files import pdf_bytes, svg_text

TWO_STAGES = {"module": 1, "sun_teeth": 20, "ring_teeth": 112, "face_width": 8, "housing": "yes", "input_speed": 1450}
TWO_STAGES |= {"stage2_module": 1.25, "stage2_sun_teeth": 32, "stage2_ring_teeth": 88, "stage2_planet_count": 4}
TWO_STAGES |= {"stage2_face_width": 14, "output_torque": 250}
DESIGNS = {
    **{name: EXAMPLES / f"{name}.csv" for name in ("baja-complete", "ev-complete", "motor-flange", "wheel-hub")},
    "one plate": teeth(21, 21, module=2, carrier_plates=1, planet_bearing="bush", housing=True, sun_bore=12, **LOAD),
    "no posts": teeth(27, 21, module=2, planet_count=6, planet_bearing="ball", housing=True, **LOAD),
    "pins as thick as the screws": teeth(36, 18, planet_bearing="ball", housing=True, **LOAD | {"input_torque": 3}),
    "ravigneaux": ("ravigneaux", 1),
    "coupled": ("coupled", 2),
}
NUMBER = r"[-+]?[\d.]+"


@cache
def drawn(name):
    source = DESIGNS.get(name, EXAMPLES / f"{name}.csv")
    analysis = analyse(housed(*source, plain=True) if isinstance(source, tuple) else source)
    items = items_of(analysis)
    return analysis, items, {i.part.key: part_drawing(analysis, i.part, i.number, name) for i in items if i.drawing}


def text_of(page):
    return " ".join(words.text for words in page.words)


def table_rows(page):
    rows = {}
    for words in (words for words in page.words if words.at.real > COLUMN.left):
        rows.setdefault(round(words.at.imag, 3), []).append(words.text)
    return [" | ".join(cells) for cells in rows.values()]


class Surface(NamedTuple):
    """`least` and `most` are its diameters at their limits."""

    is_hole: bool
    size: float
    least: float
    most: float
    start: float
    end: float
    circle: float
    angle: float
    count: int
    is_thread: bool
    is_even: bool


def surfaces(page):
    """Without limits of its own, a size has those of ISO 2768-f."""
    rows, found = table_rows(page), []
    start = r"(Outside|Bore|[HP]\d+)[^|]*?(?:(\d+) x)?"
    pattern = rf"{start} \| (Ø|M)([\d.]+)[^|]* \| (?:({NUMBER}) / ({NUMBER}) \| )?([\d.]+) to ([\d.]+)"
    for row, below in zip(rows, [*rows[1:], ""], strict=True):
        if match := re.match(pattern, row):
            kind, count, sign, size, upper, lower, *ends = match.groups()
            size = float(size)
            general = next(each for most, each in ((6, 0.05), (30, 0.1), (120, 0.15), (1e9, 0.3)) if size <= most)
            limits = size + float(lower or -general), size + float(upper or general)
            place = re.search(r"on Ø([\d.]+), \w+ ([\d.]+)°", below).groups() if count else (0, 0)
            numbers = map(float, (*ends, *place))
            found.append(
                Surface(
                    kind[0] in "BH",
                    size,
                    *limits,
                    *numbers,
                    int(count or 1),
                    sign == "M",
                    "every" in below or not count,
                )
            )
    return found


def cylinders(item):
    """Of the solid's first copy, as it stands in the gearbox: radius, circle, two heights, and whether a hole."""
    pose = item.part.poses[0]
    for bottom, top, is_hole in item.part.body.walls:
        if isinstance(bottom.loop, Circle | DriveBore):
            centre = pose.position + getattr(bottom.loop, "centre", 0) * rect(1, radians(pose.turn))
            yield bottom.loop.nominal_radius, centre, pose.z + bottom.z, pose.z + top.z, is_hole


def on_its_drawing(item, page, cylinder):
    radius, _, low, high, is_hole = cylinder
    place = item.part.poses[0].z + item.part.body.heights[1] - (low + high) / 2
    alike = (s for s in surfaces(page) if s.is_hole == is_hole and abs(s.size - 2 * radius) < 2e-3)
    return next(each for each in alike if each.start < place < each.end)


def mating_pairs(items):
    """Found from the solids alone: a shaft in a hole that is less than 0.15 mm wider."""
    for one, other in combinations((item for item in items if not item.part.is_outside), 2):
        for a in cylinders(one):
            for b in cylinders(other):
                (shaft, inner), (hole, outer) = sorted([(one, a), (other, b)], key=lambda each: each[1][4])
                is_along = min(a[3], b[3]) - max(a[2], b[2]) > 0.1
                if a[4] != b[4] and is_along and abs(a[1] - b[1]) < 1e-3 and -1e-3 < outer[0] - inner[0] < 0.075:
                    yield hole, outer, shaft, inner


def play_is_as_meant(hole, shaft, size, least, most):
    """Each kind of joint as handbooks and bearing makers want it, in terms of the size's tolerance unit."""
    unit, names = (0.45 * max(size, 6) ** (1 / 3) + 0.001 * size) / 1000, f"{hole.key}/{shaft.key}"
    if "washer" in names or "shim" in names or "sleeve" in hole.key:
        return least > 0
    if hole.key.startswith("planet") and shaft.designation.startswith("bush"):
        return -70 * unit < least < most <= 0.001
    if hole.designation.startswith("bush") or re.match(r"(second_)?planet\d?/.*pin", names):
        return 0 < least < most < 60 * unit
    if re.match(r"carrier.*/.*pin", names):
        return -45 * unit < least and (most < 0 or 0 < least < most < 32 * unit)  # Pressed in, or sliding.
    return -13 * unit < least and most < 30 * unit  # a spigot, or a hub on its shaft


@pytest.mark.parametrize("name", DESIGNS)
def test_mating_dimensions_give_the_intended_fit(name):
    _, items, pages = drawn(name)
    wrong, count = [], 0
    for hole, outer, shaft, inner in mating_pairs(items):
        sides = [
            on_its_drawing(item, pages[item.part.key], own) if item.drawing else None
            for item, own in ((hole, outer), (shaft, inner))
        ]
        if all(sides):
            least, most = sides[0].least - sides[1].most, sides[0].most - sides[1].least
            is_right = play_is_as_meant(hole.part, shaft.part, sides[1].size, least, most)
        elif made := sides[0] or sides[1]:
            bought = (shaft if sides[0] else hole).part.designation
            band = (made.most - made.least) / (0.45 * max(made.size, 6) ** (1 / 3) + 0.001 * made.size) * 1000
            is_screwed = "screw" in bought or "plug" in bought
            is_right = (
                made.is_thread if is_screwed else band < (120 if re.search("circlip|seal|thrust", bought) else 20)
            )
        else:
            continue
        count += 1
        wrong += [] if is_right else [(hole.part.name, shaft.part.name, sides)]
    assert (wrong, count > 20) == ([], True)


def test_the_fits_of_the_baja_gearbox_by_their_numbers():
    """Its joints say H7/h6, k6 and H7, and P7/h5; the limits here are from ISO 286-2."""
    analysis, _, pages = drawn("baja-complete")
    fits = {joint.kind: joint.fit for joint in analysis.hardware.layout.joints}
    assert (fits["spigot"], fits["bearings"], fits["pins"]) == ("H7/h6", "k6, H7", "P7/h5")
    ring, cover = (
        max(surfaces(pages[key]), key=lambda s: s.size * (s.most - s.least < 0.06)) for key in ("ring", "input_cover")
    )
    assert 180 < ring.size == cover.size <= 250
    assert (cover.least - ring.most, cover.most - ring.least) == approx((0, 0.046 + 0.029))


@pytest.mark.parametrize("name", [*DESIGNS, "printed-nema17", "stepped-hub"])
def test_a_part_made_from_its_drawing_alone_is_the_solid(name):
    """Every round wall is in the tables with its place, and all stands inside the frame in type that can be read."""
    _, items, pages = drawn(name)
    for item in (item for item in items if item.drawing):
        page, walls = pages[item.part.key], item.part.body.walls
        rounds = [wall for wall in walls if isinstance(wall.bottom.loop, Circle | DriveBore)]
        for bottom, top, is_hole in rounds:
            centre, left = getattr(bottom.loop, "centre", 0j), item.part.body.heights[1]
            size = 2 * bottom.loop.nominal_radius, left - top.z, left - bottom.z, 2 * abs(centre)
            alike = [s for s in surfaces(page) if (s.size, s.start, s.end, s.circle) == approx(size, abs=2e-3)]
            assert [each.is_hole for each in alike].count(is_hole) >= 1, (item.part.name, size)
            turns = (rect(s.circle / 2, radians(s.angle) + 2 * pi * k / s.count) for s in alike for k in range(s.count))
            assert not all(s.is_even for s in alike) or min(abs(each - centre) for each in turns) < 0.01
        points = [point for lines in page.strokes.values() for line in lines for point in line]
        assert all(FRAME.left <= p.real <= FRAME.right + 1e-6 and FRAME.bottom <= p.imag <= FRAME.top for p in points)
        assert min(words.size for words in page.words) >= 1.9


def test_a_drawing_names_its_steel_treatment_and_tolerances():
    pages = drawn("motor-flange")[2]
    assert all(words in text_of(pages["pin"]) for words in ("8620H", "58 to 62 HRC", "ISO 2768-fH", "h5"))
    assert all(
        words in text_of(pages["carrier"]) for words in ("42CrMo4", "285 to 325 HB", "DIN 5480 N", "Between pins")
    )
    assert any(re.match(r"H\d: 3 x \| Ø[\d.]+ P7 .* Ø0\.0\d+ \| A", row) for row in table_rows(pages["carrier"]))
    assert any(re.search(r"0\.0\d+ \| A \| tips of the teeth", row) for row in table_rows(pages["planet"]))
    assert re.search(
        r"Keyway at 0°, all along: 6 JS9 .* 21\.8 ",
        text_of(pages["sun"]),
    )


def test_a_printed_part_has_no_fits_and_says_how_it_lies():
    words = text_of(drawn("printed-nema17")[2]["output_cover"])
    assert ("H7" in words, "face lies on the bed" in words) == (False, True)


@pytest.mark.parametrize("name", ["baja-complete", "motor-flange", "printed-nema17"])
@pytest.mark.parametrize("sheet", [1, 2])
def test_each_part_has_one_balloon_with_its_number_in_the_bill(name, sheet):
    analysis, items, _ = drawn(name)
    page = assembly_sheet(analysis, items, sheet, name)
    balloons = [words for words in page.words if words.align == 0.5 and words.text.isdigit()]
    assert sorted(int(each.text) for each in balloons) == [item.number for item in items if not item.part.is_outside]
    assert min(abs(a.at - b.at) for a, b in combinations(balloons, 2)) > 2 * BALLOON - 1e-6
    rows = "\n".join(table_rows(page))
    assert all((f"{i.number} | {i.part.name} | {len(i.part.poses)} |" in rows) == (sheet == 1) for i in items)


def test_the_instructions_give_every_step_torque_float_and_the_oil():
    analysis, items, _ = drawn("motor-flange")
    page = assembly_sheet(analysis, items, 3, "a")
    words, rows = text_of(page), table_rows(page)
    assert all(f"({item.number})" in words for item in items)
    for item in (item for item in items if item.part.designation.startswith("screw ISO")):
        assert any(re.fullmatch(rf".*\({item.number}\) \| screw .* - 8\.8 \| [\d.]+ N·m", row) for row in rows)
    assert all(text in words for text in ("End floats", "ISO VG", "no timing marks"))
    assert [each.what for each in sundries(analysis)][-2:] == [
        "Screws for the output flange",
        "Screws for the mounting flange",
    ]


@pytest.mark.parametrize("exit", ["input", "output"])
def test_no_bearing_is_pressed_on_through_its_balls_or_through_the_gears(exit):
    analysis = analyse({**TWO_STAGES, "backlash": 0.08})
    steps = assembly_steps(analysis)
    shaft = analysis.hardware.ports[exit].piece.whole.name
    inner, own, outer = (
        next(n for n, step in enumerate(steps) if step["parts"][0] == name)
        for name in (f"{exit.title()} inner bearing", shaft, f"{exit.title()} outer bearing")
    )
    first_ring = next(n for n, step in enumerate(steps) if "ring" in step["parts"][0].split())
    assert (steps[inner]["onto"], inner < own < outer) == (shaft, True)
    assert outer < first_ring or steps[outer]["onto"] == "Input cover"


@pytest.mark.parametrize("name", DESIGNS)
def test_a_keyways_round_ends_stay_clear_of_the_shoulder_and_the_end(name):
    pages = drawn(name)[2].values()
    pattern = r"Keyway at 0°: (\d+) .* straight from ([\d.]+) to ([\d.]+); round ends"
    found = [(page, *map(float, each)) for page in pages for each in re.findall(pattern, "\n".join(table_rows(page)))]
    clear = 0
    for page, width, start, end in found:
        seat = next(s for s in surfaces(page) if not (s.is_hole or s.circle) and s.start < start < s.end)
        walls = sorted((start - width / 2 - seat.start, seat.end - end - width / 2))
        assert walls[0] > 0.99
        clear += walls[1] > 2.99  # A free end has room for the undercut; a sun's seat need not.
    assert clear >= sum(port.shaft.brief.end == "keyed" for port in drawn(name)[0].hardware.ports.values())


def test_the_instructions_warn_of_a_backlash_that_the_tolerances_can_use_up():
    """Stage 2 loses 0.033 to runout, and 2 tan 20° (0.011 + 0.0325) = 0.032 to its pins and its Ø140 spigot."""
    tight, free = (analyse({**TWO_STAGES, "backlash": backlash}) for backlash in (0.04, 0.08))
    texts = [text_of(assembly_sheet(each, items_of(each), 3, "a")) for each in (tight, free)]
    assert ["can take 0.065" in text for text in texts] == [True, False]


def test_stepped_planets_have_their_timing_in_the_instructions():
    analysis, items, _ = drawn("stepped-hub")
    assert "timing marks stand at" in text_of(assembly_sheet(analysis, items, 3, "a"))


@pytest.mark.parametrize("name", DESIGNS)
def test_every_bought_part_names_a_standard_or_a_catalogue_number(name):
    known = r"ISO \d|DIN \d|bearing (HK|NJ|AXK)?\s?\d{3,}|assembly K\d|roller chain \w+-\d"
    assert [item.to_order for item in drawn(name)[1] if not (item.drawing or re.search(known, item.to_order))] == []


@pytest.mark.parametrize("title", ["a <b> & $x_{", "齿轮\x01"])
def test_the_users_title_stays_text(title):
    analysis, items, _ = drawn("stepped-hub")
    page = part_drawing(analysis, items[0].part, 1, title)
    assert title.replace("\x01", " ") in [each.text for each in ElementTree.fromstring(svg_text(page))]
    assert pdf_bytes([page]).startswith(b"%PDF")


def test_the_steps_fit_the_motor_and_the_chain():
    printed, baja = (text_of(assembly_sheet(*drawn(name)[:2], 3, "a")) for name in ("printed-nema17", "baja-complete"))
    assert re.search(r"on the bench: Motor\..*on the bench: Motor screw", printed)
    assert "needles" not in printed
    assert re.search(r"sprockets' axes [\d.]+ apart: .*[Cc]hain", baja)

"""The package for the machine shop, read back."""

import csv
import zipfile
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import ezdxf.math
import gauge
import manifold3d
import numpy as np
import pytest
from helpers import EXAMPLES, LOAD, teeth, worked
from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx
from shapely import LinearRing, MultiPoint, distance

from planetary_wb import analyse, read_design
from planetary_wb.kernels import cadquery as kernel
from planetary_wb.parts.gearbox import parts_of
from planetary_wb.report.tables.gear_data import gear_data
from planetary_wb.shop.meshes import bed_of, on_the_bed
from planetary_wb.shop.package import write_package

pytestmark = pytest.mark.xdist_group("shop")

SHEET = teeth(
    18, 18, module=1.5, helix_angle=15, sun_bore_shape="keyed", planet_bearing="bush", ring_flange="yes", **LOAD
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("shop") / "package"
    write_package(kernel, analyse(SHEET), path, "$a_{ <b> 齿轮")
    return path


def test_contents(folder):
    gears = ("sun", "planet", "ring")
    names = "step/{}.step", "stl/{}.stl", "3mf/{}.3mf", "drawings/{}.pdf"
    expected = {name.format(part) for name in names for part in (*gears, "carrier", "pin", "planet-bearing")}
    expected |= {name.format(gear) for name in ("profiles/{}.dxf", "profiles/{}.svg") for gear in gears}
    assert set((folder / "contents.txt").read_text().split()) == expected | {
        "assembly.step",
        "bom.csv",
        "sundries.csv",
        "step/pin-circlip.step",
        "drawings/assembly.pdf",
        "report.html",
        "design.csv",
    }
    assert read_design(folder / "design.csv") == read_design(SHEET)


def test_the_bill_of_materials_adds_up_to_the_assembly(folder):
    with (folder / "bom.csv").open(encoding="utf-8-sig") as file:
        items = {item["part"]: item for item in csv.DictReader(file)}
    assert sum(int(item["quantity"]) for item in items.values()) == len(gauge.read_solids(folder / "assembly.step"))
    assert (items["Pin circlip"]["source"], items["Pin circlip"]["order"][:15]) == ("buy", "circlip DIN 471")
    assert (items["Planet bearing"]["source"], items["Planet bearing"]["designation"][:4]) == ("make", "bush")
    assert all((folder / item["drawing"]).is_file() == (item["source"] == "make") for item in items.values())
    assert float(items["Ring"]["mass_kg"]) == approx(
        gauge.read_solids(folder / "step/ring.step")[0].Volume() * 7.85e-6, rel=2e-3
    )


@pytest.mark.parametrize("part", ["sun", "planet", "ring", "carrier", "pin"])
def test_stl_is_watertight(folder, part):
    facets = np.frombuffer(
        (folder / f"stl/{part}.stl").read_bytes()[84:],
        [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")],
    )
    edges = Counter(
        (one.tobytes(), other.tobytes())
        for corners in facets["corners"]
        for one, other in zip(corners, np.roll(corners, 1, 0), strict=True)
    )
    assert all(count == 1 and edges[other, one] == 1 for (one, other), count in edges.items())
    assert np.linalg.det(facets["corners"].astype(float)).sum() / 6 == approx(
        gauge.read_solids(folder / f"step/{part}.step")[0].Volume(), rel=1.5e-2
    )


def test_a_3mf_has_each_copy_on_the_bed_and_is_small(folder):
    with zipfile.ZipFile(folder / "3mf/planet.3mf") as package:
        target = ElementTree.fromstring(package.read("_rels/.rels"))[0].get("Target")
        assert target.rpartition(".")[2] in package.read("[Content_Types].xml").decode()
        model = ElementTree.fromstring(package.read(target.lstrip("/")))
    points = np.array([[float(each.get(axis)) for axis in "xyz"] for each in model.findall(".//{*}vertex")])
    triangles = np.array([[int(each.get(f"v{n}")) for n in (1, 2, 3)] for each in model.findall(".//{*}triangle")])
    solid = manifold3d.Manifold(manifold3d.Mesh(points.astype("f4"), triangles.astype("u4")))
    assert solid.volume() == approx(gauge.read_solids(folder / "step/planet.step")[0].Volume(), rel=1e-2)
    assert (model.get("unit"), len(model.findall(".//{*}item")), points[:, 2].min()) == ("millimeter", 3, 0)
    assert (folder / "stl/planet.stl").stat().st_size < 1e6


def test_a_printed_part_lies_on_its_plate():
    """The half of the carrier that has the pins points down in the gearbox, and up on the bed."""
    analysis = analyse(EXAMPLES / "printed-nema17.csv")
    part = next(part for part in parts_of(analysis) if part.key == "carrier_plate")
    points = on_the_bed(kernel.triangles_of(part.body, 0.1), bed_of(analysis, part)).points
    reach = np.hypot(points[:, 0], points[:, 1])
    assert reach[points[:, 2] < 1e-6].max() == approx(reach.max(), rel=1e-3)
    assert reach[points[:, 2] > points[:, 2].max() - 1e-6].max() < reach.max() - 0.3


def test_a_cancelled_package_leaves_nothing(tmp_path):
    shares = []

    def progress(share):
        shares.append(share)
        if len(shares) > 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_package(kernel, analyse(teeth(12, 12)), tmp_path / "shop", "test", progress=progress)
    assert (list(tmp_path.iterdir()), shares == sorted(set(shares))) == ([], True)


@pytest.mark.parametrize("gear", ["sun", "planet", "ring"])
def test_the_dxf_is_the_solids_section(folder, gear):
    drawing = ezdxf.readfile(folder / f"profiles/{gear}.dxf")
    polylines = list(drawing.modelspace())
    loops = gauge.cut(gauge.read_solids(folder / f"step/{gear}.step")[0], 1e-4, 8)
    assert (drawing.header["$INSUNITS"], len(polylines), all(each.is_closed for each in polylines)) == (
        4,
        len(loops),
        True,
    )

    def ring(polyline):
        points = []
        for start, end in zip(polyline.vertices, [*polyline.vertices[1:], polyline.vertices[0]], strict=True):
            if abs(start.dxf.bulge) < 1e-9:
                points.append(start.dxf.location.vec2)
            else:
                arc = ezdxf.math.ConstructionArc.from_2p_angle(
                    start.dxf.location,
                    end.dxf.location,
                    abs(np.degrees(4 * np.arctan(start.dxf.bulge))),
                    start.dxf.bulge > 0,
                )
                points += list(arc.flattening(2e-5))[:: 1 if start.dxf.bulge > 0 else -1]
        return LinearRing([(point.x, point.y) for point in points])

    rings = list(map(ring, polylines))
    for loop in loops:
        points = MultiPoint(np.c_[loop.real, loop.imag]).geoms
        assert min(distance(each, list(points)[::3]).max() for each in rings) < 3e-4
    paths = ElementTree.parse(folder / f"profiles/{gear}.svg").findall("{*}path")
    assert [path.get("d").endswith("Z") for path in paths] == [True] * len(loops)


def test_gear_data_limits_come_from_the_backlash():
    """The span of 20 teeth over 3 is 7.6604 modules, less the thinning times cos 20 deg."""
    data = dict(gear_data(analyse(worked("baja", backlash=0.2)), 1, "sun"))
    assert data["Span over 3 teeth"] == "19.057 / 18.963"
    assert (data["Mate"], data["Centre distance"], data["Heat treatment"]) == (
        "planet 25",
        "56.250",
        "carburised and hardened",
    )


def test_a_package_replaces_an_earlier_one_but_no_other_files(tmp_path):
    (tmp_path / "stl").mkdir()
    (tmp_path / "stl/old-part.stl").write_text("")
    with pytest.raises(OSError, match="holds other files"):
        write_package(kernel, analyse(teeth(12, 12)), tmp_path, "test")
    (tmp_path / "contents.txt").write_text("stl/old-part.stl\n")
    for litter in (".DS_Store", "stl/Thumbs.db", ".~lock.bom.csv#"):
        (tmp_path / litter).write_text("")
    write_package(kernel, analyse(teeth(12, 12)), tmp_path, "test")
    assert [(tmp_path / "stl" / name).exists() for name in ("old-part.stl", "sun.stl")] == [False, True]


@given(st.integers(14, 70), st.integers(14, 40), st.sampled_from([14.5, 20, 25]), st.sampled_from([None, 0.5]))
@example(56, 21, 14.5, None)
@example(44, 34, 20, 0.5)
def test_measuring_pins_stand_proud_of_the_tips(sun, planet, angle, shift):
    analysis = analyse(teeth(sun, planet, module=5, pressure_angle=angle, sun_shift=shift))
    for name, gear in analysis.stages[0].gears.items():
        sizes = next(value for title, value in gear_data(analysis, 1, name) if " pins" in title)
        across = 1 if gear.teeth % 2 == 0 else np.cos(np.pi / (2 * gear.teeth))
        assert sizes == "cannot be measured" or all(
            gear.sign * (float(size) - across * gear.tip_diameter) > 0 for size in sizes.split("/")
        )


def test_the_drawing_gives_the_surface_hardness_and_a_ring_tip_that_passes():
    data = dict(gear_data(analyse(worked("baja")), 1, "ring"))
    tip, kind = data["Tip diameter"].split()
    assert (data["Surface hardness"], kind, analyse(worked("baja", ring_tip_diameter=tip)).passed) == (
        "58 HRC min.",
        "min.",
        True,
    )

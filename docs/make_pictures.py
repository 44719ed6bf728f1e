"""Takes the manual's screenshots in real FreeCAD: make pictures"""

from io import BytesIO
from pathlib import Path

import FreeCAD
import FreeCADGui
from driver import answering, close_panel, press, type_into, wait, window
from PIL import Image, ImageOps
from PySide import QtSvg
from support import HOME, edit

from planetary_wb import analyse, simulate
from planetary_wb.document import make_gearbox
from planetary_wb.gui.camera import show_whole
from planetary_wb.gui.panels.base import Panel
from planetary_wb.gui.paths import STARTS
from planetary_wb.gui.qt import QtCore, QtGui, QtWidgets
from planetary_wb.gui.starts import STARTING_POINTS
from planetary_wb.gui.widgets.gallery import Gallery
from planetary_wb.report.plots.canvas import image_bytes
from planetary_wb.report.plots.gears import efficiency_by_load
from planetary_wb.report.plots.schematic import schematic
from planetary_wb.report.plots.section import section_figure
from planetary_wb.report.plots.simulation import contact_patterns, stress_fields
from planetary_wb.report.table import Units
from planetary_wb.search.size import SizeRequest, find_sizes
from planetary_wb.shop.assembly_drawing import assembly_sheet
from planetary_wb.shop.bill import items_of
from planetary_wb.shop.drawing import part_drawing
from planetary_wb.shop.page_files import svg_text

FOLDER = Path(__file__).with_name("pictures")


def shoot(name):
    wait(1)
    QtWidgets.QApplication.primaryScreen().grabWindow(window().winId()).save(str(HOME / "shot.png"))
    Image.open(HOME / "shot.png").convert("RGB").quantize(256, dither=0).save(FOLDER / f"{name}.png", optimize=True)


def clear():
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    FreeCADGui.activateWorkbench("PlanetaryWorkbench")


def start(example):
    clear()
    with answering(example):
        press("Example")
    return FreeCAD.ActiveDocument.Gearbox


def film(gearbox):
    """A third of a turn of the carrier brings the picture back to its start."""
    frames, view = [], FreeCADGui.ActiveDocument.ActiveView
    view.setViewDirection((-0.25, 0.5, -1))
    view.fitAll()
    view.zoomIn()
    for step in range(120):
        gearbox.InputAngle = 4.5 * step
        view.saveImage(str(HOME / "frame.png"), 330, 290, "White")
        frames.append(Image.open(HOME / "frame.png").convert("RGB"))
    palette = frames[0].quantize(48, dither=0)
    first, *others = (frame.quantize(palette=palette, dither=0) for frame in frames)
    first.save(FOLDER / "turning.gif", save_all=True, append_images=others, duration=80, loop=0, optimize=True)


def portrait(values, explode=0.0, shows_gears=True):
    """A carrier's upper plate would hide the gears, so it is made faint."""
    gearbox = make_gearbox(FreeCAD.newDocument(), values)
    gearbox.Explode = explode
    for obj in gearbox.Parts:
        if getattr(obj, "Key", "").startswith("carrier") and shows_gears:
            obj.ViewObject.Transparency = 75
    show_whole(gearbox)
    wait(0.3)
    FreeCADGui.ActiveDocument.ActiveView.saveImage(str(HOME / "start.png"), 1000, 1000, "White")
    FreeCAD.closeDocument(gearbox.Document.Name)
    return fitted(Image.open(HOME / "start.png"), (344, 264))


def fitted(picture, size):
    picture = picture.convert("RGB")
    picture = picture.crop(ImageOps.invert(picture).getbbox())
    return ImageOps.expand(ImageOps.pad(picture, size, Image.LANCZOS, "white"), 8, "white")


def starting_points():
    """The gallery's pictures."""
    STARTS.mkdir(exist_ok=True)
    for each in STARTING_POINTS:
        picture = portrait(
            each.values,
            {"two-stages": 0.25, "wolfrom": 0.3, "plastic": 0.6}.get(each.name, 0),
            each.name not in ("housed", "plastic"),
        )
        picture.quantize(128, dither=0).save(each.picture, optimize=True)


def kinds():
    teeth = {
        "simple": {"sun": 18, "planet": 27},
        "stepped": {"sun": 18, "planet": 39, "second_planet": 18},
        "wolfrom": {"sun": 18, "planet": 27, "second_planet": 24},
        "double": {"sun": 30, "planet": 18, "second_planet": 19, "ring": 81},
        "ravigneaux": {"sun": 31, "planet": 24, "second_planet": 25, "second_sun": 38},
    }
    page = Image.new("RGB", (300 * len(teeth), 500), "white")
    for column, (kind, counts) in enumerate(teeth.items()):
        values = {"kind": kind, "module": 1, "face_width": 7, **{f"{g}_teeth": z for g, z in counts.items()}}
        values |= {"carrier_plates": 1, "planet_spacing": "nearest"}
        page.paste(fitted(portrait(values, 0.35 if kind == "wolfrom" else 0), (284, 220)), (300 * column, 0))
        figure = schematic(analyse(values).train)
        title = next(text for text in figure.axes[0].texts if text.get_text() == "stage 1")
        title.set(text=kind, fontsize=12, fontweight="bold")
        page.paste(fitted(Image.open(BytesIO(image_bytes(figure, "png", 200))), (284, 240)), (300 * column, 240))
    page.quantize(256, dither=0).save(FOLDER / "kinds.png", optimize=True)


def cuts():
    for name, example in (("cut", "motor-flange"), ("cut-printed", "printed-nema17")):
        figure = section_figure(analyse(FOLDER.parents[1] / "examples" / f"{example}.csv"))
        picture = Image.open(BytesIO(image_bytes(figure, "png", 90))).convert("RGB")
        picture.quantize(128, dither=0).save(FOLDER / f"{name}.png", optimize=True)


def efficiency():
    sheet = {"module": 2, "sun_teeth": 24, "planet_teeth": 30, "input_speed": 1500, "input_torque": 60, "housing": True}
    figure = efficiency_by_load(analyse(sheet | {"oil_viscosity": 220}).heat, Units())
    picture = Image.open(BytesIO(image_bytes(figure, "png", 100))).convert("RGB")
    picture.quantize(32, dither=0).save(FOLDER / "efficiency.png", optimize=True)


def simulation():
    stage = simulate(FOLDER.parents[1] / "examples" / "baja-complete.csv").stages[0]
    figures = (plot(stage, "sun_planet", Units()) for plot in (stress_fields, contact_patterns))
    top, bottom = (Image.open(BytesIO(image_bytes(figure, "png", 110))).convert("RGB") for figure in figures)
    page = Image.new("RGB", (top.width, top.height + bottom.height))
    page.paste(top)
    page.paste(bottom, (0, top.height))
    page.quantize(256, dither=0).save(FOLDER / "simulation.png", optimize=True)


def drawings():
    analysis = find_sizes(SizeRequest(ratio=25, output_torque=250, speed=1450)).results[0].analysis
    items = items_of(analysis)
    shaft = next(item for item in items if "output shaft" in item.part.name)
    pages = {
        "assembly": assembly_sheet(analysis, items, 1, "conveyor"),
        "part": part_drawing(analysis, shaft.part, shaft.number, "conveyor"),
    }
    for name, page in pages.items():
        image = QtGui.QImage(1680, 1188, QtGui.QImage.Format_RGB32)
        image.fill(QtCore.Qt.white)
        painter = QtGui.QPainter(image)
        QtSvg.QSvgRenderer(QtCore.QByteArray(svg_text(page).encode())).render(painter)
        painter.end()
        image.save(str(HOME / "shot.png"))
        picture = Image.open(HOME / "shot.png").convert("RGB").quantize(48, dither=0)
        picture.save(FOLDER / f"{name}-drawing.png", optimize=True)


def gallery():
    dialog = Gallery(window())
    dialog.show()
    wait(0.5)
    dialog.grab().save(str(HOME / "shot.png"))
    Image.open(HOME / "shot.png").convert("RGB").quantize(256, dither=0).save(FOLDER / "gallery.png", optimize=True)
    dialog.close()


def arrange():
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool("ShowNaviCube", False)
    FreeCADGui.activateWorkbench("PlanetaryWorkbench")
    window().setGeometry(0, 0, 1400, 900)
    for toolbar in window().findChildren(QtWidgets.QToolBar):
        toolbar.setVisible(toolbar.objectName() in ("File", "Workbench", "Planetary"))
    docks = [
        dock
        for dock in window().findChildren(QtWidgets.QDockWidget)
        if dock.objectName() in ("Model", "Tasks", "Combo View")
    ]
    window().resizeDocks(docks, [430] * len(docks), QtCore.Qt.Horizontal)


def main():
    arrange()
    starting_points()
    kinds()
    cuts()
    efficiency()
    simulation()
    drawings()
    gallery()
    gearbox = start("baja")
    edit(gearbox, carrier_plates=1)  # so that the gears show
    film(gearbox)
    gearbox.InputAngle = 0
    show_whole(gearbox)
    edit(gearbox, helix_angle=20)
    press("Edit")
    shoot("edit")
    close_panel("Cancel")
    edit(gearbox, helix_angle=0, planet_count=4, carrier_plates=2)
    press("Check")
    shoot("check")
    edit(gearbox, planet_count=3)
    press("Rate")
    gearbox.Sheet.ViewObject.doubleClicked()
    shoot("sheet")
    clear()
    press("Find")
    search = Panel.current.finder.size_search
    for name, text in {"ratio": "25", "output_torque": "250", "speed": "1450"}.items():
        type_into(search.form.fields[name], text)
    search.button.click()
    wait(until=lambda: not search.is_running)
    search.table.selectRow(0)
    shoot("find")
    close_panel("Ok")
    press("Section")
    shoot("section")

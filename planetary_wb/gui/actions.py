"""What each command does."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from .. import document as api
from ..checks.inputs.sheet import sheet_check
from ..document.cells import is_sheet
from ..document.exports import left_out
from ..document.fem import missing_programs
from ..document.pages import ASSEMBLY_KEYS, page_titles
from ..document.sheet import set_values
from ..document.stored import transaction
from ..kernels.export import ExportError, refuse_unsound
from ..parts.gearbox import frames_of, parts_of
from ..report.contents import verdict_in_words
from ..search.next_stage import next_stage
from ..sheets.reading import read_design
from ..startup import gearboxes_in
from . import dialogs
from .camera import show_whole
from .panels.edit import EditPanel
from .panels.find import FindPanel
from .panels.motion import MotionPanel
from .panels.results import ResultsPanel
from .paths import EXAMPLES
from .qt import QtCore, QtGui, translate
from .safeguards import prepare_for_fem
from .selection import selected_gearboxes
from .views import show_analysis
from .widgets.basics import say
from .widgets.gallery import Gallery


def _selected() -> list[Any]:
    return list(FreeCADGui.Selection.getSelection())


def _gearbox() -> Any:
    """The one that the selection belongs to, or the only one, or the one that the user names; recomputed."""
    picked = selected_gearboxes() or gearboxes_in(FreeCAD.ActiveDocument)
    gearbox = picked[dialogs.choose(translate("Planetary", "Which gearbox?"), [each.Label for each in picked])]
    gearbox.Document.recompute()
    return gearbox


def _make(source: object) -> None:
    document = FreeCAD.ActiveDocument
    new_document = document is None
    document = document or FreeCAD.newDocument()
    try:
        with dialogs.busy():
            gearbox = api.make_gearbox(document, source, brief=True)
    except Exception:
        if new_document:
            FreeCAD.closeDocument(document.Name)
        raise
    show_whole(gearbox)
    if remarks := read_design(source).remarks if isinstance(source, Path) else api.analysis_of(gearbox).design.remarks:
        dialogs.tell("\n\n".join(say(check.message) for check in sheet_check(remarks)))


def new() -> None:
    gallery = Gallery(FreeCADGui.getMainWindow())
    dialogs.ask(gallery)
    _make(gallery.chosen.values)


def example() -> None:
    sheets = sorted(EXAMPLES.glob("*.csv"), key=lambda path: path.stem)
    _make(sheets[dialogs.choose(translate("Planetary", "Which example?"), [path.stem for path in sheets])])


def import_sheet() -> None:
    _make(dialogs.open_path(translate("Planetary", "Import sheet"), "*.csv *.tsv *.txt *.xlsx *.ods"))


def from_sheet() -> None:
    sheets = list(filter(is_sheet, _selected())) or list(
        filter(is_sheet, getattr(FreeCAD.ActiveDocument, "Objects", []))
    )
    if not sheets:
        dialogs.tell(translate("Planetary", "Select a spreadsheet whose aliases name the parameters, such as module."))
        return
    _make(sheets[dialogs.choose(translate("Planetary", "Which spreadsheet?"), [sheet.Label for sheet in sheets])])


def find() -> None:
    gearbox = _gearbox() if gearboxes_in(FreeCAD.ActiveDocument) else None
    FindPanel(FreeCAD.ActiveDocument or FreeCAD.newDocument(), gearbox).show()


def edit() -> None:
    EditPanel(_gearbox()).show()


def add_stage() -> None:
    gearbox = _gearbox()
    analysis = api.analysis_of(gearbox)
    values = next_stage(analysis)
    with dialogs.busy(), transaction(gearbox.Document, "Add stage"):
        set_values(gearbox.Sheet, values)
        gearbox.Document.recompute()
    show_whole(gearbox)


def _selected_keys() -> set[str]:
    return {getattr(obj, "Key", "") for each in _selected() for obj in (each, getattr(each, "BaseFeature", None))}


def customise() -> None:
    gearbox = _gearbox()
    parts = parts_of(api.analysis_of(gearbox))
    parts = [part for part in parts if part.key in _selected_keys()] or parts
    part = parts[dialogs.choose(translate("Planetary", "Which part?"), [say(part.name) for part in parts])]
    with dialogs.busy():
        body = api.customise_part(gearbox, part.key)
    FreeCADGui.Selection.clearSelection()
    gui: Any = FreeCADGui
    for view in gui.getDocument(gearbox.Document.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        view.setActiveObject("pdbody", body)
    hint = translate("Planetary", "{} now stands in for the part. Add features to it in Part Design.")
    dialogs.note(hint.format(body.Label))


def section() -> None:
    from .section import Section, section_of

    gearbox = _gearbox()
    FreeCADGui.Selection.clearSelection()
    if shown := section_of(gearbox):
        shown.close()
    else:
        with dialogs.busy():
            Section(gearbox)
        show_whole(gearbox)


def _results(tab: int) -> None:
    gearbox = _gearbox()
    api.make_results(gearbox)
    ResultsPanel(gearbox, tab, report).show()


def check() -> None:
    _results(0)


def rate() -> None:
    _results(1)


def simulate() -> None:
    from .panels.simulate import SimulatePanel

    SimulatePanel(_gearbox(), report).show()


def carrier_fem() -> None:
    gearbox = _gearbox()
    titles = [say(frame.title("carrier")) for frame in frames_of(api.analysis_of(gearbox))]
    stage = 1 + dialogs.choose(translate("Planetary", "Which part?"), titles)
    with dialogs.busy():
        prepare_for_fem()
        analysis = api.make_carrier_analysis(gearbox, stage)
    show_analysis(gearbox, analysis)
    hint = translate(
        "Planetary",
        "To solve it, double-click the solver in {}. It is a copy, and does not follow the sheet. The gearbox is "
        "hidden meanwhile.",
    ).format(analysis.Label)
    if missing := missing_programs():
        remedy = translate(
            "Planetary",
            "Not found: {}. FreeCAD's own installers bring gmsh and CalculiX. On Linux, install the packages "
            "gmsh and calculix-ccx. If you have them already, say where under FEM in the preferences. Then use this "
            "command again.",
        )
        hint = remedy.format(", ".join(missing))
    dialogs.tell(hint)


def report(gearbox: Any = None, simulation: Any = None) -> None:
    gearbox = gearbox or _gearbox()
    api.analysis_of(gearbox)
    path = dialogs.save_path(translate("Planetary", "Report"), gearbox, ".html")
    with dialogs.busy():
        api.export_report(gearbox, path, simulation)
    QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


def animate() -> None:
    MotionPanel(_gearbox()).show()


def explode() -> None:
    gearbox = _gearbox()
    api.analysis_of(gearbox)
    with transaction(gearbox.Document, "Explode"):
        gearbox.Explode = 0.0 if gearbox.Explode else 1.0
    show_whole(gearbox)


def _export(gearbox: Any, ask_path: Callable[[], Path], write: Callable[[Any, Path, bool], None]) -> None:
    analysis = api.analysis_of(gearbox)
    try:
        refuse_unsound(analysis, force=False)
    except ExportError as error:
        if not error.can_force:
            raise
        dialogs.confirm(f"{say(str(error))}\n\n" + translate("Planetary", "Export it all the same?"))
    if others := left_out(gearbox):
        warning = translate(
            "Planetary", "These solids of yours will not be in the files: {}. Only a Body made with Customise part is."
        )
        dialogs.confirm(f"{warning.format(', '.join(others))}\n\n" + translate("Planetary", "Export it all the same?"))
    path = ask_path()
    with dialogs.busy():
        write(gearbox, path, True)
    (dialogs.note if analysis.passed else dialogs.tell)(
        translate("Planetary", "Wrote {}.").format(path) + f" {say(verdict_in_words(analysis))}"
    )


def export_step() -> None:
    gearbox = _gearbox()
    _export(
        gearbox, lambda: dialogs.save_path(translate("Planetary", "Export STEP"), gearbox, ".step"), api.export_step
    )


def package() -> None:
    from ..shop.fonts import title_warning

    gearbox = _gearbox()
    if warning := title_warning(gearbox.Label):
        dialogs.confirm(f"{say(warning)}\n\n" + translate("Planetary", "Export it all the same?"))
    title = translate("Planetary", "Folder in which to make the package's folder")
    name = f"{dialogs.suggested_path(gearbox).name}-package"

    def write(gearbox: Any, folder: Path, force: bool) -> None:
        with dialogs.progress_shown(translate("Planetary", "Writing the package")) as progress:
            api.export_package(gearbox, folder, force, progress)

    _export(gearbox, lambda: dialogs.folder_path(title, gearbox) / name, write)


def export_sheet() -> None:
    gearbox = _gearbox()
    api.analysis_of(gearbox)
    path = dialogs.save_path(translate("Planetary", "Export sheet"), gearbox, ".csv")
    api.export_sheet(gearbox, path)
    dialogs.note(translate("Planetary", "Wrote {}.").format(path))


def drawing() -> None:
    gearbox = _gearbox()
    titles = page_titles(api.analysis_of(gearbox))
    keys = [key for key in titles if key in _selected_keys()]
    if not keys:
        choices = {translate("Planetary", "All drawings"): list(titles)}
        choices[translate("Planetary", "The assembly")] = list(ASSEMBLY_KEYS)
        choices |= {say(title): [key] for key, title in titles.items() if key not in ASSEMBLY_KEYS}
        keys = list(choices.values())[dialogs.choose(translate("Planetary", "Which drawings?"), list(choices))]
    with dialogs.busy():
        api.make_drawings(gearbox, keys)[0].ViewObject.doubleClicked()

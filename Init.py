"""Run by FreeCAD at every start, with or without the GUI."""

import FreeCAD

from planetary_wb.startup import watch_documents, why_it_cannot_run


def adopt(document: object) -> None:
    """Loads the workbench only once a document needs it."""
    from planetary_wb.document import adoption

    adoption.adopt(document)


if why_it_cannot_run():
    FreeCAD.Console.PrintWarning(why_it_cannot_run() + "\n")
else:
    watch_documents(adopt)

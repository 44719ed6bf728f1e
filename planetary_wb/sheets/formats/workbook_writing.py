"""Rows of cells as an .xlsx (ECMA-376) or an .ods (OpenDocument 1.2) workbook of one worksheet.

Text is stored as text, so that no spreadsheet takes it for a formula, a number or a date.
"""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from ...files import replacing
from ...parameters.entries.grid import Place

WORKSHEET = "Parameters"
MM_PER_LETTER = 2.0  # of a column's width
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_IN_XML = "[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]"
_OOXML = "http://schemas.openxmlformats.org"
_SPREADSHEET = f"{_OOXML}/spreadsheetml/2006/main"
_RELATIONSHIPS = f"{_OOXML}/officeDocument/2006/relationships"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"
_ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"

Cell = str | float


class Line(NamedTuple):
    cells: Sequence[Cell]
    is_heading: bool = False


def _xml_text(text: str) -> str:
    return escape(re.sub(_NOT_IN_XML, " ", text))


def _xlsx_cell(place: Place, cell: Cell, is_bold: bool) -> str:
    start = f'<c r="{place}" s="{int(is_bold)}"'
    if not isinstance(cell, str):
        return f"{start}><v>{cell!r}</v></c>"
    text = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", _xml_text(cell))  # which would else stand for another letter
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>' if text else ""


def _xlsx_worksheet(lines: Sequence[Line], widths: Sequence[int]) -> str:
    columns = "".join(f'<col min="{n}" max="{n}" width="{each}" customWidth="1"/>' for n, each in enumerate(widths, 1))
    rows = ""
    for number, line in enumerate(lines, 1):
        cells = (_xlsx_cell(Place(number, column), cell, line.is_heading) for column, cell in enumerate(line.cells))
        rows += f'<row r="{number}">{"".join(cells)}</row>'
    return f'<worksheet xmlns="{_SPREADSHEET}"><cols>{columns}</cols><sheetData>{rows}</sheetData></worksheet>'


def _xlsx_links(targets: Mapping[str, str]) -> str:
    """`targets` are paths, by their kind, which also serves as the link's id."""
    links = (
        f'<Relationship Id="{kind}" Type="{_RELATIONSHIPS}/{kind}" Target="{to}"/>' for kind, to in targets.items()
    )
    return f'<Relationships xmlns="{_OOXML}/package/2006/relationships">{"".join(links)}</Relationships>'


def _xlsx_parts(lines: Sequence[Line], widths: Sequence[int]) -> dict[str, str]:
    kinds = {"workbook": "sheet.main", "worksheets/sheet1": "worksheet", "styles": "styles"}
    content_type = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    font = '<sz val="11"/><name val="Calibri"/>'
    return {
        "[Content_Types].xml": (
            f'<Types xmlns="{_OOXML}/package/2006/content-types">'
            '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            '<Default Extension="xml" ContentType="application/xml"/>'
            + "".join(f'<Override PartName="/xl/{n}.xml" ContentType="{content_type}.{kinds[n]}+xml"/>' for n in kinds)
            + "</Types>"
        ),
        "_rels/.rels": _xlsx_links({"officeDocument": "xl/workbook.xml"}),
        "xl/_rels/workbook.xml.rels": _xlsx_links({"worksheet": "worksheets/sheet1.xml", "styles": "styles.xml"}),
        "xl/workbook.xml": (
            f'<workbook xmlns="{_SPREADSHEET}" xmlns:r="{_RELATIONSHIPS}">'
            f'<sheets><sheet name="{WORKSHEET}" sheetId="1" r:id="worksheet"/></sheets></workbook>'
        ),
        "xl/styles.xml": (
            f'<styleSheet xmlns="{_SPREADSHEET}"><fonts><font>{font}</font><font><b/>{font}</font></fonts><fills>'
            '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
            '<borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0"/></cellStyleXfs><cellXfs>'
            '<xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/></cellXfs>'
            '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
        ),
        "xl/worksheets/sheet1.xml": _xlsx_worksheet(lines, widths),
    }


def _ods_cell(cell: Cell, is_bold: bool) -> str:
    if cell == "":
        return "<table:table-cell/>"
    kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{cell!r}"'
    style = ' table:style-name="bold"' if is_bold else ""
    text = re.sub("(?<= ) ", "<text:s/>", _xml_text(str(cell)))  # A run of plain spaces would count as one.
    return f"<table:table-cell office:value-type={kind}{style}><text:p>{text}</text:p></table:table-cell>"


def _ods_parts(lines: Sequence[Line], widths: Sequence[int]) -> dict[str, str]:
    spaces = " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "style", "table", "text"))
    styles = (
        '<style:style style:name="bold" style:family="table-cell">'
        '<style:text-properties fo:font-weight="bold"/></style:style>'
    )
    table = ""
    for number, width in enumerate(widths):
        size = f'<style:table-column-properties style:column-width="{MM_PER_LETTER * width:g}mm"/>'
        styles += f'<style:style style:name="column{number}" style:family="table-column">{size}</style:style>'
        table += f'<table:table-column table:style-name="column{number}"/>'
    for line in lines:
        table += (
            f"<table:table-row>{''.join(_ods_cell(each, line.is_heading) for each in line.cells)}</table:table-row>"
        )
    return {
        "META-INF/manifest.xml": (
            f'<manifest:manifest xmlns:manifest="{_ODF}:manifest:1.0" manifest:version="1.2">'
            f'<manifest:file-entry manifest:full-path="/" manifest:media-type="{_ODS_TYPE}"/>'
            '<manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>'
        ),
        "content.xml": (
            f'<office:document-content {spaces} xmlns:fo="{_ODF}:xsl-fo-compatible:1.0" office:version="1.2">'
            f"<office:automatic-styles>{styles}</office:automatic-styles><office:body><office:spreadsheet>"
            f'<table:table table:name="{WORKSHEET}">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>"
        ),
    }


def write_workbook(path: str | os.PathLike[str], lines: Sequence[Line], widths: Sequence[int]) -> None:
    """As .ods if the name ends so, and else as .xlsx. `widths` are the columns', in letters."""
    is_ods = Path(path).suffix.lower() == ".ods"
    parts = _ods_parts(lines, widths) if is_ods else _xlsx_parts(lines, widths)
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as book:
        if is_ods:
            book.writestr("mimetype", _ODS_TYPE)  # It must come first, and unpacked.
        for name, xml in parts.items():
            book.writestr(name, _DECLARATION + xml, zipfile.ZIP_DEFLATED)

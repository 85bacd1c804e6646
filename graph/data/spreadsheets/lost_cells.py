"""Finds what python-calamine reports as blank although it is not.

A blank takes an input's default, so `#DIV/0!`, a formula that was never calculated or the rest of
a merged cell must not pass for one.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ruletrace.graph.data.spreadsheets.sheet import column_of
from ruletrace.graph.data.spreadsheets.xls_records import uncalculated_formulas

Position = tuple[int, int]

NOT_CALCULATED = "#NOT CALCULATED"
_XLSX_SUSPECT = re.compile(rb"""\bt=["']e["']|<(?:\w+:)?f[\s>/]""")
_STALE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_ODS_SUSPECT = re.compile(rb"formula=|-spanned=")


@dataclass
class LostCells:
    errors: dict[Position, str] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)


def is_ods(data: bytes) -> bool:
    return data.startswith(b"PK") and "content.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist()


def lost_cell_finder(data: bytes) -> Callable[[str], LostCells | None]:
    """Takes a sheet's name. Rows and columns count from zero."""
    if not data.startswith(b"PK"):
        return _in_xls(data).get
    archive = zipfile.ZipFile(io.BytesIO(data))
    if is_ods(data):
        return _in_ods(archive.read("content.xml")).get
    is_stale, parts = bool(_STALE.search(archive.read("xl/workbook.xml"))), _xlsx_parts(archive)
    return lambda name: _in_xlsx(archive.read(parts[name]), is_stale) if name in parts else None


def _in_xls(data: bytes) -> dict[str, LostCells]:
    import xlrd

    found = {}
    for sheet in xlrd.open_workbook(file_contents=data, logfile=io.StringIO()).sheets():
        errors = {
            (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#VALUE!")
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        found[sheet.name] = LostCells(errors)
    sheets = list(found.values())
    for place, row, column in uncalculated_formulas(data):
        sheets[place].errors[row, column] = NOT_CALCULATED
    return found


def _xlsx_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    parts = {
        sheet.get("name", ""): posixpath.join("/xl", targets.get(_attribute(sheet, "id"), ""))
        for sheet in book.iterfind(".//{*}sheet")
    }
    stored = {"/" + name.replace("\\", "/").lower(): name for name in archive.namelist()}
    return {name: stored[part.lower()] for name, part in parts.items() if part.lower() in stored}


def _in_xlsx(xml: bytes, is_stale: bool) -> LostCells:
    """A program that cannot calculate stores nothing for a formula, or stores 0 and marks the workbook stale."""
    lost = LostCells()
    stored: dict[Position, str] = {}
    if not _XLSX_SUSPECT.search(xml):
        return lost
    row = -1
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _tag(element) != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            column = column_of(cell.get("r", "")) if cell.get("r") else column + 1
            parts = {_tag(part): part.text for part in cell}
            if cell.get("t") == "e":
                lost.errors[row, column] = parts.get("v") or "#VALUE!"
            elif "f" in parts and (cell.get("t", "n") == "n" or not parts.keys() & {"v", "is"}):
                stored[row, column] = parts.get("v") or ""
        element.clear()
    all_zero = is_stale and set(stored.values()) <= {"", "0"}
    lost.errors |= {position: NOT_CALCULATED for position, value in stored.items() if all_zero or not value}
    return lost


def _in_ods(xml: bytes) -> dict[str, LostCells]:
    found: dict[str, LostCells] = {}
    if not _ODS_SUSPECT.search(xml):
        return found
    lost, row = LostCells(), 0
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _tag(element) == "table-row":
            height = _count(element, "number-rows-repeated")
            _scan_ods_row(element, range(row, row + height), lost)
            row += height
            element.clear()
        elif _tag(element) == "table":
            found[_attribute(element, "name") or ""] = lost
            lost, row = LostCells(), 0
    return found


def _scan_ods_row(element: Element, rows: range, lost: LostCells) -> None:
    column = 0
    for cell in element:
        width = _count(cell, "number-columns-repeated")
        if error := _ods_error(cell):
            lost.errors.update({(r, column + c): error for r in rows for c in range(width)})
        down, across = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
        if down > 1 or across > 1:
            lost.merged.append(((rows[0], column), (rows[0] + down - 1, column + across - 1)))
        column += width


def _ods_error(cell: Element) -> str | None:
    if _attribute(cell, "formula") is None:
        return None
    types = {value for key, value in cell.items() if key.endswith("}value-type")}
    if "error" in types:
        return "".join(cell.itertext()).strip() or "#VALUE!"
    return None if types or len(cell) else NOT_CALCULATED


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element, name: str) -> str | None:
    return next((value for key, value in element.items() if key.endswith("}" + name)), None)


def _count(element: Element, name: str) -> int:
    return int(_attribute(element, name) or 1)

"""The day from which a workbook counts its dates. Old Macintosh workbooks, and their copies, count from 1904."""

import io
import re
import zipfile
from datetime import date

from ruletrace.graph.data.spreadsheets.lost_cells import is_ods
from ruletrace.graph.data.spreadsheets.sheet import DAY_ZERO
from ruletrace.graph.data.spreadsheets.xls_records import xls_records

_DAY_ZERO_OF_1904 = date(1904, 1, 1)
_XLSX_1904 = re.compile(rb"""\bdate1904=["'](?:1|true)""")
_ODS_DAY_ZERO = re.compile(rb"""null-date\b[^>]*date-value=["'](\d{4}-\d\d-\d\d)""")
_XLS_DATE_MODE = 0x0022


def day_zero_of(data: bytes) -> date:
    if not data.startswith(b"PK"):
        mode = next((body for code, body in xls_records(data) if code == _XLS_DATE_MODE), b"")
        return _DAY_ZERO_OF_1904 if any(mode) else DAY_ZERO
    archive = zipfile.ZipFile(io.BytesIO(data))
    if is_ods(data):
        stated = _ODS_DAY_ZERO.search(archive.read("content.xml"))
        return date.fromisoformat(stated[1].decode()) if stated else DAY_ZERO
    return _DAY_ZERO_OF_1904 if _XLSX_1904.search(archive.read("xl/workbook.xml")) else DAY_ZERO

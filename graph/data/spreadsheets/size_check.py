"""Measures a workbook before it is opened.

Calamine fills in every cell up to the furthest, copies a shared text into each cell that uses it, and ends the whole
process if memory runs out. So a file of a few hundred bytes has to be refused before calamine sees it.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from copy import copy
from xml.parsers import expat

from ruletrace.graph.data.spreadsheets.sheet import column_of
from ruletrace.graph.limits import enforce, limit
from ruletrace.graph.support.diagnostics import Source, Span

_PIECE = 1 << 22
_XLS_ROWS, _XLS_COLUMNS = 65_536, 256
_BYTES_RESERVED_FOR_A_TEXT = 24
# Cells as spreadsheet programs write them need no XML parser, which is ten times slower.
_UNUSUAL_CELLS = (
    re.compile(rb'<c(?! r="[A-Z]{1,3}\d{1,7}"(?: [st]="\w*")* ?/?>)[\s>/]'),
    re.compile(rb":c[\s>/]"),
)
_FILLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]*>(?!</c>)')


def check_extent(data: bytes, name: str) -> None:
    """Raises RuleError past a limit, and any other exception for a damaged file."""
    tally = _Tally(Span(Source(name)))
    if not data.startswith(b"PK"):
        return _measure_xls(data, tally)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # Every part is measured, whatever the workbook's index says of it.
        parts = sorted(archive.infolist(), key=lambda part: not _holds_texts(part))
        tally.add_bytes(sum(part.file_size for part in parts))
        texts = _SharedTexts(tally)
        for part in parts:
            xml = _unpacked(archive, part)
            if part.filename.lower().endswith("workbook.bin"):
                raise ValueError("xlsb is not read")
            if _holds_texts(part):
                texts.parse(xml)
            elif part.filename.lower().endswith("content.xml"):
                _OdsSheets(tally).parse(xml)
            if b"sheetData" in xml and not _measure_usual_sheet(xml, texts, tally):
                _XlsxSheet(tally, texts).parse(xml)
    return None


class _Tally:
    """The cells of all sheets so far, each counted from A1 to its furthest value, and the bytes they unpack to."""

    def __init__(self, here: Span) -> None:
        self.here = here
        self.most_cells, self.most_bytes = limit("sheet_cells"), limit("sheet_bytes")
        self.cells = self.bytes = self.height = self.width = 0

    def start_sheet(self) -> None:
        self.height = self.width = 0

    def reach(self, height: int, width: int) -> None:
        height, width = max(height, self.height), max(width, self.width)
        self.cells += height * width - self.height * self.width
        self.height, self.width = height, width
        if self.cells > self.most_cells:
            enforce("sheet_cells", self.cells, self.here)

    def add_bytes(self, count: int) -> None:
        self.bytes += count
        if self.bytes > self.most_bytes:
            enforce("sheet_bytes", self.bytes, self.here)


def _holds_texts(part: zipfile.ZipInfo) -> bool:
    return "sharedstrings" in part.filename.lower()


def _unpacked(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bytes:
    """Python stops at the size that the archive states and calamine does not, so a false size is damage."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("it is packed in a way that no spreadsheet program uses")
    longer = copy(part)
    longer.file_size += 1
    with archive.open(longer) as stream:
        content = stream.read(longer.file_size)
    if len(content) > part.file_size:
        raise ValueError("a part is longer than the archive says")
    return content


def _measure_xls(data: bytes, tally: _Tally) -> None:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True)
    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        tally.start_sheet()
        tally.reach(sheet.nrows, sheet.ncols)
        # Calamine reserves room for the size that a sheet claims.
        if sheet._dimnrows > _XLS_ROWS or sheet._dimncols > _XLS_COLUMNS + 1:
            tally.reach(sheet._dimnrows, sheet._dimncols)
        rows = map(sheet.row_values, range(sheet.nrows))
        tally.add_bytes(sum(len(value) for row in rows for value in row if isinstance(value, str)))
        book.unload_sheet(number)


def _measure_usual_sheet(xml: bytes, texts: _SharedTexts, tally: _Tally) -> bool:
    """False if the sheet needs a closer look."""
    if any(pattern.search(xml) for pattern in _UNUSUAL_CELLS):
        return False
    copied = xml.count(b' t="s"') * texts.longest
    if tally.bytes + copied > tally.most_bytes / 2:
        copied = sum(texts.length(number) for number in re.findall(rb' t="s"[^>]*><v>(\d+)</v></c>', xml))
        if re.search(rb' t="s"(?![^>]*><v>\d+</v></c>)', xml):
            return False
    tally.add_bytes(copied)
    tally.start_sheet()
    for start, end in _stretches(xml):
        if cells := _FILLED_CELL.findall(xml, start, end):
            width = max(column_of(letters.decode()) for letters in {letters for letters, _ in cells}) + 1
            tally.reach(max(map(int, {row for _, row in cells})), width)
    return True


def _stretches(xml: bytes) -> Iterator[tuple[int, int]]:
    start = 0
    while start < len(xml):
        end = xml.find(b"<", start + _PIECE)
        yield start, (start := len(xml) if end < 0 else end)


class _Scanner:
    """Follows XML without keeping it. Names lose their prefixes."""

    def __init__(self, tally: _Tally) -> None:
        self.tally = tally

    def parse(self, xml: bytes) -> None:
        def opened(tag: str, attributes: dict[str, str]) -> None:
            self.open(tag.rpartition(":")[2], attributes)

        def refuse(*declaration: object) -> None:
            raise ValueError("it defines XML entities")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler, parser.EntityDeclHandler = opened, self.text, refuse
        parser.EndElementHandler = lambda tag: self.close(tag.rpartition(":")[2])
        parser.Parse(xml, True)

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        pass

    def text(self, text: str) -> None:
        pass

    def close(self, tag: str) -> None:
        pass


class _SharedTexts(_Scanner):
    def __init__(self, tally: _Tally) -> None:
        super().__init__(tally)
        self.lengths: list[int] = []
        self.longest = 0

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "si":
            self.lengths.append(0)
        elif tag == "sst":
            self.tally.add_bytes(_whole(attributes.get("uniqueCount")) * _BYTES_RESERVED_FOR_A_TEXT)

    def text(self, text: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(text)
            self.longest = max(self.longest, self.lengths[-1])

    def length(self, written: str | bytes) -> int:
        is_known = written.isdigit() and int(written) < len(self.lengths)
        return self.lengths[int(written)] if is_known else self.longest


class _XlsxSheet(_Scanner):
    """A row or cell that gives no position follows the one before."""

    def __init__(self, tally: _Tally, texts: _SharedTexts) -> None:
        super().__init__(tally)
        self.texts = texts
        self.row = self.cell_row = self.column = 0
        self.is_shared, self.value = False, ""
        tally.start_sheet()

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "row":
            self.row, self.column = _whole(attributes.get("r"), self.row + 1), 0
        elif tag == "c":
            place = attributes.get("r", "")
            self.column = column_of(place) + 1 if place else self.column + 1
            self.cell_row = _whole(re.sub(r"\D", "", place), self.row)
            self.is_shared = attributes.get("t") == "s"
            if attributes.get("t") == "e":
                self.tally.reach(max(self.row, self.cell_row), self.column)
        elif tag in ("v", "is", "f"):
            self.value = ""
            self.tally.reach(max(self.row, self.cell_row), self.column)

    def text(self, text: str) -> None:
        if self.is_shared:
            self.value += text

    def close(self, tag: str) -> None:
        if tag == "v" and self.is_shared:
            self.tally.add_bytes(self.texts.length(self.value))


class _OdsSheets(_Scanner):
    """A row, a cell or a space is written once, with the number of times that it repeats."""

    def __init__(self, tally: _Tally) -> None:
        super().__init__(tally)
        self.row = self.column = 0
        self.down = self.across = 1
        self.in_cell = False

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        given = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if self.in_cell:
            self.tally.reach(self.row, self.column)
            self.tally.add_bytes((_whole(given.get("c"), 1) if tag == "s" else 1) * self.down * self.across)
        elif tag == "table":
            self.row = 0
            self.tally.start_sheet()
        elif tag == "table-row":
            self.down = _whole(given.get("number-rows-repeated"), 1)
            self.row, self.column = self.row + self.down, 0
        elif tag.endswith("table-cell"):
            self.across = _whole(given.get("number-columns-repeated"), 1)
            self.column, self.in_cell = self.column + self.across, True
            if any("value" in name or name == "formula" for name in given):
                self.tally.reach(self.row, self.column)
                self.text("".join(value for name, value in given.items() if name.endswith(("value", "formula"))))

    def text(self, text: str) -> None:
        if self.in_cell:
            self.tally.add_bytes(len(text) * self.down * self.across)

    def close(self, tag: str) -> None:
        if tag.endswith("table-cell"):
            self.in_cell = False


def _whole(text: str | None, default: int = 0) -> int:
    if text and int(text) < 0:
        raise ValueError("a count is negative")
    return int(text) if text else default

"""Results as a workbook. Text is always stored as text, so none of it can run as a formula."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime
from io import BytesIO
from itertools import islice
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, BinaryIO

from ruletrace.graph.data.spreadsheets.sheet import Column, Stored
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.currencies import NAMES_OF_MONEY
from ruletrace.output.rows import Batch, Block, Outcome, Shown, Value, blocks_of

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records

MOST_ROWS = 1_048_575
_MOST_COLUMNS = 16_384
_LONGEST_TEXT = 32_767
_LONGEST_NAME = 31
_EARLIEST_DAY = date(1900, 3, 1)
# Text becomes a number only if nothing is lost by it: not 007, 1.10 or a sixteen-digit account number.
_PLAIN_NUMBER = re.compile(r"(?=.{1,15}$)(?:0|-?[1-9][0-9]*|-?(?:0|[1-9][0-9]*)\.(?:[0-9]*[1-9]|[0-9]{2}))")
_WIDTHS = range(10, 41)


def write_xlsx(outcome: Outcome, file: BinaryIO) -> None:
    blocks = blocks_of(outcome)
    for block in blocks:
        _check_size(block)
    # After a failed write XlsxWriter leaves its working files, and an open archive that later complains.
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        packed = _NeverClosed()
        _write_book(outcome, blocks, packed, scratch)
    file.write(packed.getvalue())


class _NeverClosed(BytesIO):
    def close(self) -> None:
        pass


def _write_book(outcome: Outcome, blocks: Sequence[Block], file: BinaryIO, scratch: str) -> None:
    import xlsxwriter

    book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True, "tmpdir": scratch})
    try:
        styles = {
            "heading": book.add_format({"bold": True, "bottom": 1}),
            "date": book.add_format({"num_format": "dd/mm/yyyy"}),
            "time": book.add_format({"num_format": "dd/mm/yyyy hh:mm:ss"}),
            "money": book.add_format({"num_format": "#,##0.00"}),
        }
        # The records come first, where a reader of the workbook will look for them.
        for number, block in enumerate(sorted(blocks, key=lambda block: not block.own), 1):
            title = (
                f"By {', '.join(dimension.name for dimension in block.dimensions)}" if block.dimensions else "Values"
            )
            # Excel takes two names that differ only in case for one.
            is_taken = title.lower() in (sheet.name.lower() for sheet in book.worksheets())
            if is_taken or len(title) > _LONGEST_NAME:
                title = f"Results {number}"
            _write_block(_Page(book, title, styles), block, outcome)
        if outcome.faults:
            page = _Page(book, "Faulty records", styles)
            page.head(["record", "code", "problem"], [10, 10, 120])
            for row in islice(outcome.fault_rows(), MOST_ROWS):
                page.add(row)
        page = _Page(book, "Units", styles)
        page.head(["rule", "unit"], [40, 20])
        for result in outcome.results:
            page.add([result.name, result.unit])
    finally:
        try:
            book.close()
        except xlsxwriter.exceptions.FileCreateError as failure:
            raise failure.args[0] from None


def _check_size(block: Block) -> None:
    width = len(block.dimensions) + len(block.own) + len(block.results)
    if len(block) > MOST_ROWS or width > _MOST_COLUMNS:
        message = (
            f"`{block.results[0].name}` needs {len(block):,} rows and {width:,} columns, more than a worksheet holds"
        )
        raise error("E121", message, hint="write CSV, which has no limit")


class _Page:
    """A worksheet that is filled row by row."""

    def __init__(self, book: Any, title: str, styles: dict[str, Any]) -> None:
        self.sheet, self.styles, self.row = book.add_worksheet(title), styles, 0

    def head(self, headings: list[str], widths: list[int]) -> None:
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True)):
            self.sheet.set_column(column, column, width)
            self._text(column, heading, self.styles["heading"])
        self.sheet.freeze_panes(1, 0)
        self.row = 1

    def add(self, values: Any, styles: list[Any] | None = None) -> None:
        for column, value in enumerate(values):
            if isinstance(value, str):
                self._text(column, value)
            elif isinstance(value, bool):
                self.sheet.write_boolean(self.row, column, value)
            elif isinstance(value, datetime):
                self.sheet.write_datetime(self.row, column, value, self.styles["time"])
            elif isinstance(value, date) and value < _EARLIEST_DAY:
                self._text(column, value.isoformat())
            elif isinstance(value, date):
                self.sheet.write_datetime(self.row, column, value, self.styles["date"])
            elif value is not None:
                self.sheet.write_number(self.row, column, value, styles[column] if styles else None)
        self.row += 1

    def _text(self, column: int, text: str, style: Any = None) -> None:
        if len(text) > _LONGEST_TEXT // 2 and (length := length_in_excel(text)) > _LONGEST_TEXT:
            message = f"row {self.row + 1} has a text of {length:,} characters, more than a worksheet's cell holds"
            raise error("E121", message, hint="write CSV, which has no limit")
        if text.startswith("<r>"):
            # XlsxWriter would take this for its own markup and store it unescaped. In three runs it is escaped.
            self.sheet.write_rich_string(self.row, column, text[0], text[1], text[2:])
        elif text:
            self.sheet.write_string(self.row, column, text, style)


def length_in_excel(text: str) -> int:
    """An emoji counts as two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _write_block(page: _Page, block: Block, outcome: Outcome) -> None:
    keys, names = [dimension.name for dimension in block.dimensions], [result.name for result in block.results]
    headings = [*keys, *block.own_headings([*keys, *names]), *names]
    samples: list[list[str]] = [list(dimension.names) for dimension in block.dimensions]
    samples += [column.take(slice(100)).texts.tolist() for column in block.own] + [["0" * 12]] * len(names)
    longest = [max(map(len, [heading, *sample])) for heading, sample in zip(headings, samples, strict=True)]
    page.head(headings, [min(max(length + 3, _WIDTHS[0]), _WIDTHS[-1]) for length in longest])
    styles = [None] * (len(headings) - len(names)) + [_style(result, page) for result in block.results]
    for batch in block.batches():
        columns: list[list[Any]] = [[d.label(at) for at in batch.positions[d.name].tolist()] for d in block.dimensions]
        columns += [_own_values(batch, at, column, outcome.records) for at, column in enumerate(block.own)]
        columns += [batch.values(result.cells) for result in block.results]
        for row in zip(*columns, strict=True):
            page.add(row, styles)
    if block.dimensions:
        page.sheet.autofilter(0, 0, page.row - 1, len(headings) - 1)


def _style(result: Shown, page: _Page) -> Any:
    return page.styles["money"] if result.unit.startswith(NAMES_OF_MONEY) else None


def _own_values(batch: Batch, position: int, column: Column, records: Records | None) -> list[Value]:
    """Cells keep the type that they had. Numbers and dates that were read from text go back as they were read."""
    column = batch.own(column)
    texts = column.texts.tolist()
    if column.stored is None:
        is_text_file = records is not None and records.sheet.separator is not None
        values: list[Value] = [
            float(text) if is_text_file and _PLAIN_NUMBER.fullmatch(text) else text for text in texts
        ]
    else:
        values = [_as_stored(text, stored) for text, stored in zip(texts, column.stored.tolist(), strict=True)]
    for name, cells in records.columns.items() if records else ():
        if records and records.positions[name] == position and cells.kind in ("number", "date"):
            pairs = zip(values, batch.values(cells), strict=True)
            return [own if read is None or isinstance(own, date) else read for own, read in pairs]
    return values


def _as_stored(text: str, stored: int) -> Value:
    with suppress(ValueError):
        if stored == Stored.NUMBER:
            return float(text)
        if stored == Stored.DATE:
            return datetime.fromisoformat(text) if " " in text else date.fromisoformat(text)
    return text == "TRUE" if stored == Stored.BOOLEAN else text

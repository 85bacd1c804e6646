"""Reads text separated by commas, semicolons, tabs or bars."""

from __future__ import annotations

import csv
import io
import re
from array import array
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate, chain, islice, pairwise, zip_longest

import numpy as np

from ruletrace.graph.data.spreadsheets.headings import ROWS_SEARCHED, find_headings
from ruletrace.graph.data.spreadsheets.sheet import TEXT, Column, Sheet, Texts
from ruletrace.graph.limits import enforce
from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import RuleError, Source, Span, error

_SEPARATORS = ",;\t|"
_NO_SEPARATOR = "\x00"  # Decoding removes it, so it never splits a line.
_DECLARED = re.compile(r'"?sep=([^\r\n])"?[ \t,;]*(?=[\r\n])', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n?|\n")
_FENCE = re.compile(r"^```\w*[ \t]*(?=\r?$)", re.MULTILINE)
_SAMPLE_CHARACTERS = 200_000
_STRETCH_CHARACTERS = 1_000_000
_BLOCK_ROWS = 500
_SPLIT_NUMBERS = (re.compile(r"[-(£]*\d{1,3},\d{3}(?:\.\d+)?\)?"), re.compile(r"[-(£]*\d+,\d\d?[)%]?"))
_QUOTE_THE_CELL = "put quotes round any cell that holds the separator"


def read_delimited(source: Source, names: Collection[str]) -> Sheet | None:
    """The table in a text file, or None if the file holds nothing."""
    # Messages count these as line ends and CSV does not.
    source.text = source.text.replace("\x85", " ").replace("\u2028", " ").replace("\u2029", " ")
    if source.text.lstrip().startswith("```"):
        source.text = _FENCE.sub("", source.text)
    declared = _DECLARED.match(source.text)
    text = source.text[declared.end() :] if declared else source.text
    candidates = [declared[1]] if declared and declared[1] not in '" ' else _SEPARATORS
    layouts = [layout for separator in candidates if (layout := _try_separator(text, separator, names))]
    if not (start := re.search(r"[^\s,;|]", text)):
        return None
    if not layouts:
        if len(text) - start.start() > csv.field_size_limit():
            raise _unended_cell(source, Span(source, len(source.text) - len(text) + start.start()).line, ",")
        return None
    layout = max(layouts, key=lambda layout: layout.fit)
    if len(layout.headings) == 1:
        layout = _try_separator(text, _NO_SEPARATOR, names) or layout
    # Short rows are filled out, so a wide heading over many blank lines is a huge grid.
    enforce("sheet_cells", len(layout.headings) * max(text.count("\n"), text.count("\r")), Span(Source(source.name)))
    try:
        return _read(source, text, layout)
    except _BadQuotes:
        pass
    try:
        return _read(source, re.sub(rf'" +(?={re.escape(layout.separator)}|\r|\n|$)', '"', text), layout)
    except _BadQuotes as bad:
        raise _unended_cell(source, bad.line, layout.separator) from None


@dataclass(frozen=True)
class _Layout:
    separator: str
    headings: list[str]
    first_line: int
    last_line: int
    usual_width: int
    fit: tuple[int, bool, float, int]


class _BadQuotes(Exception):
    def __init__(self, line: int) -> None:
        self.line = line


def _try_separator(text: str, separator: str, names: Collection[str]) -> _Layout | None:
    lines = io.StringIO(text[:_SAMPLE_CHARACTERS], newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, ends = [], [0]
    with suppress(csv.Error):
        for row in islice(reader, ROWS_SEARCHED):
            rows.append(row)
            ends.append(reader.line_num)
    found = find_headings(rows, names)
    if found is None:
        return None
    headings = rows[found.row]
    widths = [len(row) for row in rows[found.row + 1 :] if row]
    even = widths.count(len(headings)) / len(widths) if widths else 1.0
    usual = min(widths) if len(widths) > 1 else len(headings)
    fit = (found.matches, len(headings) > 1, even, len(headings))
    return _Layout(separator, headings, ends[found.row] + 1, ends[found.row + 1], usual, fit)


def _stretches(text: str, stage: str) -> Iterator[io.StringIO]:
    """The text in pieces that end with a line, because one StringIO would take four bytes for every character."""
    start = 0
    while start < len(text):
        line_end = _LINE_END.search(text, start + _STRETCH_CHARACTERS)
        end = line_end.end() if line_end else len(text)
        yield io.StringIO(text[start:end], newline="")
        if start or end < len(text):
            progress.report(stage, end / len(text))
        start = end


class _Body:
    """The rows beneath the headings, gathered a block at a time into compact columns."""

    def __init__(self, layout: _Layout) -> None:
        self.layout, self.next_line = layout, layout.last_line + 1
        self.parts: list[list[Texts]] = [[] for _ in layout.headings]
        self.lines, self.widths = array("q"), array("q")
        self.broken: dict[int, str] = {}

    def add(self, rows: list[list[str]], one_line_each: bool) -> None:
        heights = [1] * len(rows) if one_line_each else [1 + len(_LINE_END.findall(" ".join(row))) for row in rows]
        *lines, self.next_line = accumulate(heights, initial=self.next_line)
        width, widths = len(self.parts), list(map(len, rows))
        self.lines.fromlist(lines)
        self.widths.fromlist(widths)
        for row, line, height in () if one_line_each else zip(rows, lines, heights, strict=True):
            if height > 1 and _has_ditto_marks(row, self.layout.separator):
                self.broken[line] = 'a lone " joins this row to those below; in place of a ditto mark, repeat the value'
        if max(widths, default=0) > width:
            for row, line in zip(rows, lines, strict=True):
                if len(row) > width:
                    self._shorten(row, line)
        for part, cells in zip_longest(self.parts, zip_longest(*rows, fillvalue="")):
            part.append(np.array(cells or [""] * len(rows), TEXT))

    def columns(self) -> list[Column]:
        """Each column's blocks are let go as it is joined, so that the file is never held twice."""
        return [Column(heading, np.concatenate(self.parts.pop(0))) for heading in self.layout.headings]

    def _shorten(self, row: list[str], line: int) -> None:
        """Separators at the end of a row are harmless, unless a comma inside a number may have pushed them there."""
        width, separator = len(self.layout.headings), self.layout.separator
        spilled = any(cell.strip() for cell in row[width:])
        if spilled or len(row) > self.layout.usual_width:
            split = _split_number(row) if separator == "," else None
            if split or spilled:
                cure = f'if {split} is one number, write it as "{split}"' if split else _QUOTE_THE_CELL
                self.broken[line] = f"this row has {len(row)} cells under {width} headings; {cure}"
        row[width - 1 :] = [separator.join(row[width - 1 :]) if spilled else row[width - 1]]


def _has_ditto_marks(row: list[str], separator: str) -> bool:
    """Whether a row that runs over several lines is really whole rows, between two cells that hold only a quote."""
    lines = [line.split(separator) for line in _LINE_END.split(separator.join(row))]
    ends = (separator, "\r", "\n")
    is_lone = any(cell.startswith(ends) and cell.endswith(ends) and _LINE_END.search(cell) for cell in row)
    return is_lone and len(row) > 1 and all(len(cells) == len(row) for cells in lines)


def _split_number(row: list[str]) -> str | None:
    """Two cells that may be one number, cut at its thousands comma or else its decimal comma."""
    pairs = [f"{left},{right}" for left, right in pairwise(row)]
    return next((pair for pattern in _SPLIT_NUMBERS for pair in pairs if pattern.fullmatch(pair)), None)


def _read(source: Source, text: str, layout: _Layout) -> Sheet:
    lines = islice(chain.from_iterable(_stretches(text, f"Reading {source.name}")), layout.last_line, None)
    reader = csv.reader(lines, delimiter=layout.separator, skipinitialspace=True, strict=True)
    body, is_full = _Body(layout), True
    while is_full:
        rows: list[list[str]] = []
        lines_before = reader.line_num
        try:
            rows.extend(islice(reader, _BLOCK_ROWS))
        except csv.Error:
            body.add(rows, one_line_each=False)
            raise _BadQuotes(body.next_line) from None
        body.add(rows, one_line_each=reader.line_num - lines_before == len(rows))
        is_full = len(rows) == _BLOCK_ROWS
    return Sheet(
        source.name,
        body.columns(),
        np.array(body.lines, np.int64),
        layout.first_line,
        lambda line, column: _locate(source, layout.separator, line, column),
        layout.separator.replace(_NO_SEPARATOR, ""),
        np.array(body.widths, np.int64),
        body.broken,
        text.isascii(),
    )


def _field(separator: str) -> re.Pattern[str]:
    return re.compile(rf' *("(?:[^"]|"")*+"|[^{re.escape(separator)}\r\n]*) *({re.escape(separator)}?)')


def _locate(source: Source, separator: str, line: int, column: int) -> Span:
    start = end = position = source.line_starts[line - 1]
    for _ in range(column + 1):
        if match := _field(separator).match(source.text, position):
            (start, end), position = match.span(1), match.end()
    return Span(source, start, end)


def _unended_cell(source: Source, line: int, separator: str) -> RuleError:
    """The csv module gives up on a bad quote, and on a very long cell."""
    text, longest = source.line_text(line), csv.field_size_limit()
    quote = _first_bad_quote(text, separator)
    at = source.line_starts[line - 1] + (quote or 0)
    if quote is None and len(text) > longest:
        return error(
            "E104", f"a cell on this line is longer than {longest:,} characters", Span(source, at), "shorten it"
        )
    hint = 'close the quote just before the separator, and write a quote inside a cell twice: ""'
    return error("E104", "a quote on this line is not closed where its cell ends", Span(source, at, at + 1), hint)


def _first_bad_quote(line: str, separator: str) -> int | None:
    """Where the first cell that is not properly closed opens its quote."""
    for match in _field(separator).finditer(line):
        is_closed = len(match[1]) > 1 and match[1].endswith('"') and (match[2] or match.end() == len(line))
        if match[1].startswith('"') and not is_closed:
            return match.start(1)
    return None

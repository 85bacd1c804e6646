"""An ONS time series: rows that describe it, then its years, quarters and months stacked in one column."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, text_of
from ruletrace.graph.data.spreadsheets.dates import MONTH_NUMBERS
from ruletrace.graph.data.spreadsheets.encodings import decode

_PERIOD = re.compile(rf"([0-9]{{4}})(?: q([1-4])| ({'|'.join(MONTH_NUMBERS)}))?")
_IDENTIFIER_ROW = re.compile(r"""(?:^|\r) *"? *CDID *"? *([,;\t])""", re.MULTILINE | re.IGNORECASE)
_PER_CENT = re.compile(r"%|per ?cent", re.IGNORECASE)


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    described: dict[str, str] = {}
    periods: dict[Fields, list[Figure]] = {}
    for line, (label, value, *others) in _rows(decode(path.read_bytes())):
        period = _period(label)
        if period is None and not periods and not re.search("[0-9]", label):
            described[label.casefold()] = value
        elif period is None and value:
            raise LayoutError(f"line {line + 1} starts `{label}`, not a period such as 1987, 1987 Q1 or 1987 JAN")
        elif period and any(others):
            raise LayoutError(f"line {line + 1} has more than one value; download the series on its own")
        elif period:
            periods.setdefault(period[0], []).extend([Figure(period[1], value, line, 1)] if value else [])
    if fields not in periods:
        held = " and ".join(f"{frequency[-1]}s" for frequency in periods) or "no figures"
        raise LayoutError(f"the table is by {fields[-1]}, but the series holds {held}")
    heading = f"{described.get('title', '')} ({described.get('cdid', '')})"
    return Publication(heading, periods[fields], in_per_cent=bool(_PER_CENT.match(described.get("unit", ""))))


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Each row, padded to two cells, with the line on which it ends."""
    identifier = _IDENTIFIER_ROW.search(text)
    if not identifier:
        raise LayoutError("no row starts `CDID`")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=identifier[1], skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            yield reader.line_num - 1, [*map(text_of, cells), "", ""]
    except csv.Error:
        raise LayoutError(f"line {reader.line_num} is cut short or has a stray quotation mark") from None


def _period(label: str) -> tuple[Fields, tuple[str, ...]] | None:
    match = _PERIOD.fullmatch(label.casefold())
    if not match:
        return None
    year, quarter, month = match.groups()
    if month:
        return ("year", "month"), (year, str(MONTH_NUMBERS[month]))
    return (("year", "quarter"), (year, quarter)) if quarter else (("year",), (year,))


TIME_SERIES = Layout("an ONS time-series CSV file", (("year",), ("year", "month"), ("year", "quarter")), _read)

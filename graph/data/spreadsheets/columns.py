"""Reads a column of a sheet as values of a given kind."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ruletrace.graph.data.spreadsheets.dates import Years, read_dates
from ruletrace.graph.data.spreadsheets.labels import parse_yes_or_no, read_labels
from ruletrace.graph.data.spreadsheets.names import tidy
from ruletrace.graph.data.spreadsheets.numbers import read_numbers
from ruletrace.graph.data.spreadsheets.periods import read_periods
from ruletrace.graph.data.spreadsheets.reading import Reading, read_distinct, spreadsheet_fault
from ruletrace.graph.data.spreadsheets.sheet import Sheet
from ruletrace.graph.data.spreadsheets.tax_years import parse_written_tax_year
from ruletrace.graph.values.calendars import CALENDARS
from ruletrace.graph.values.scalars import Kind, parse_scalar

_LONGEST_DATE = 100
_DATE_LIKE = re.compile(
    r"\d{1,4}([-/.])\d\d?\1\d{2,4}(?:[ T]\d\d?:.*)?|\d{4}[-/]\d\d?[-/]\d"
    r"|(?:.*\d\w*\W*)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d.*",
    re.IGNORECASE,
)


def read_column(
    sheet: Sheet, position: int, kind: Kind, labels: Sequence[str] = (), years: Years | None = None
) -> Reading:
    column = sheet.columns[position]
    match kind:
        case "number":
            reading = read_numbers(sheet, position)
        case "date":
            reading = read_dates(sheet, position, years or Years())
        case "tax_year":
            reading = read_distinct(column.distinct(), parse_written_tax_year)
        case "quarter" | "month":
            reading = read_periods(sheet, position, CALENDARS[kind])
        case "boolean":
            reading = read_distinct(column.distinct(), parse_yes_or_no)
        case "label":
            reading = read_labels(column, labels)
    if sheet.broken:
        reading.refuse(np.isin(sheet.lines, list(sheet.broken)), lambda row: sheet.broken[int(sheet.lines[row])])
    if kind == "label":
        # Whatever its state, a cell's value must be a place among the labels.
        reading.values[~reading.is_clean] = 0.0
        reading.labels = reading.labels or ("",)
    return reading


def kind_of(text: str) -> Kind:
    """What a text looks like. A mistyped number or date is never a label."""
    text = tidy(text)
    if text.lower() in ("true", "false"):
        return "boolean"
    if len(text) <= _LONGEST_DATE and _DATE_LIKE.fullmatch(text):
        return "date"
    with suppress(ValueError):
        parse_written_tax_year(text)
        return "tax_year"
    if text == "-" or spreadsheet_fault(text):
        return "number"
    try:
        kind = parse_scalar(text).kind
        return kind if kind in ("label", "month") else "number"
    except ValueError:
        return "number"

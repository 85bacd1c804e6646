from datetime import date
from fractions import Fraction
from pathlib import Path

import pytest
import xlsxwriter

from ruletrace.graph.data.publishers import read_published
from ruletrace.graph.support.diagnostics import Source, Span
from ruletrace.graph.syntax.definitions import TableFile
from ruletrace.graph.values.dimensions import Dimension


def dimension(name, labels):
    if isinstance(labels[0], date):
        return Dimension(name, "dates", tuple(day.toordinal() for day in labels))
    if isinstance(labels[0], str):
        return Dimension(name, "labels", names=tuple(labels))
    return Dimension(name, "numbers", tuple(Fraction(str(label)) for label in labels))


@pytest.fixture
def read():
    """Reads the file at `path` as a table. `by` maps each dimension's name to its labels."""

    def read_file(path, layout, by, obtain="", **options):
        path = Path(path)
        span = Span(Source("pack.yaml"))
        table = TableFile(path.name, Path("no_pack"), (), "", span, layout, options, obtain, path.parent)
        return read_published(table, [dimension(name, labels) for name, labels in by.items()])

    return read_file


@pytest.fixture
def workbook(tmp_path, monkeypatch):
    """Writes a workbook, given as {sheet: rows}, into an empty working folder."""
    monkeypatch.chdir(tmp_path)

    def write_workbook(name, sheets):
        with xlsxwriter.Workbook(name, {"default_date_format": "dd mmm yy"}) as book:
            for title, rows in sheets.items():
                sheet = book.add_worksheet(title)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return name

    return write_workbook

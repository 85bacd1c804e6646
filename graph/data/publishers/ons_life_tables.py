"""The ONS national life tables: a sheet for each three years, with males and females side by side."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, text_of
from ruletrace.graph.data.publishers.workbook import Rows, open_workbook, words_in

_PERIOD = re.compile(r"([0-9]{4}) ?(?:-|to) ?([0-9]{4})")
_MEASURES = ("mx", "qx", "lx", "dx", "ex")
_SEXES = {"males": "male", "females": "female"}


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    book = open_workbook(path)
    heading, figures = "", list[Figure]()
    for sheet in book.sheet_names:
        if period := _PERIOD.fullmatch(text_of(sheet)):
            rows = book.grid(sheet).rows
            header = _header(rows, sheet)
            heading = heading or words_in(rows[:1])
            figures += _figures(rows, header, sheet, year=(int(period[1]) + int(period[2])) // 2)
    if not figures:
        raise LayoutError("no sheet is named for a period, such as 2017-2019")
    return Publication(heading, figures)


def _header(rows: Rows, sheet: str) -> int:
    for number, row in enumerate(rows):
        if number and "qx" in map(text_of, row):
            return number
    raise LayoutError(f"sheet '{sheet}' has no row of headings with `qx`")


def _figures(rows: Rows, header: int, sheet: str, year: int) -> Iterator[Figure]:
    sex = ""
    for column, (above, title) in enumerate(zip(rows[header - 1], rows[header], strict=True)):
        sex = _SEXES.get(text_of(above).casefold(), sex)
        if (measure := text_of(title)) not in _MEASURES:
            continue
        if not sex:
            raise LayoutError(f"sheet '{sheet}' does not say `Males` or `Females` above its headings")
        for number, row in enumerate(rows[header + 1 :], header + 1):
            if row[0] != "" and row[column] != "":
                yield Figure((str(year), text_of(row[0]), sex, measure), row[column], number, column, sheet)


LIFE_TABLE = Layout("an ONS national life tables workbook", (("year", "age", "sex", "measure"),), _read)

"""Turns typed values, from a workbook or a DataFrame, into a column."""

from collections.abc import Sequence
from datetime import date, datetime, time
from decimal import Decimal
from numbers import Real

import numpy as np

from ruletrace.graph.data.spreadsheets.sheet import TEXT, Column, Stored


def typed_column(heading: str, values: Sequence[object]) -> Column:
    cells = [as_text(value) for value in values]
    stored = np.array([kind for _, kind in cells], np.uint8)
    return Column(heading, np.array([text for text, _ in cells], TEXT), stored if stored.any() else None)


def as_text(value: object) -> tuple[str, Stored]:
    if isinstance(value, str):
        return value.replace("\x00", ""), Stored.TEXT
    if isinstance(value, bool | np.bool_):
        return "TRUE" if value else "FALSE", Stored.BOOLEAN
    if value is None or str(value) in ("nan", "NaN", "NaT", "<NA>"):
        return "", Stored.TEXT
    if isinstance(value, Real | Decimal):
        return str(value).removesuffix(".0"), Stored.NUMBER
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[s]").item()
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ", "seconds"), Stored.DATE
    if isinstance(value, date):
        return value.isoformat(), Stored.DATE
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value), Stored.TEXT

"""Reads a column of numbers, working out from the file whether its decimal mark is a point or a comma.

A column holds few shapes (`£9,999.99`) however many numbers, so each shape is parsed once and gives the
sign and scale to apply to a cell's bare digits.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.spreadsheets.names import tidy
from ruletrace.graph.data.spreadsheets.number_text import COMMA, POINT, parse_written, why_not_a_number
from ruletrace.graph.data.spreadsheets.reading import Reading, first_row, shown, state_of_blank
from ruletrace.graph.data.spreadsheets.sheet import Column, Sheet, Stored, distinct
from ruletrace.graph.values.cells import CLEAN, FAULT

# Zeros stay, because `0,125` can only have a decimal comma.
_TO_SHAPE = bytes.maketrans(b"123456789", b"999999999")
_NOT_DIGITS = bytes(set(range(1, 256)) - set(b"0123456789"))
_SCALES_ITS_DIGITS = re.compile(r"[-+()£%.,' 09\xa0\u202f−–]*")
_TAX_YEAR = re.compile(r"(?:19|20)\d\d/(?:19|20)?\d\d")
_NEIGHBOURING_ROWS = 1_000
_MARK_NAMES = {POINT: "point", COMMA: "comma"}

Rows = NDArray[np.bool_]


@dataclass(eq=False)
class _Shapes:
    """A column by shape. `meaning[mark]` is each shape's own value under that decimal mark."""

    joined: bytes
    shapes: list[str]
    places: NDArray[np.intp]
    meaning: dict[str, list[Fraction | None]]
    typed: Rows

    @classmethod
    def of(cls, column: Column) -> _Shapes:
        joined = "\0".join([*column.texts.tolist(), ""]).encode()
        found, places = distinct(joined.translate(_TO_SHAPE).split(b"\0")[:-1])
        shapes = [shape.decode() for shape in found]
        # An exponent's nines would put a shape out of range.
        tame = [re.sub(r"(?<=[eE])([-+]?)[09]{3}\b", r"\g<1>9", tidy(shape)) for shape in shapes]
        meaning = {mark: [parse_written(shape, mark) for shape in tame] for mark in (POINT, COMMA)}
        typed = np.zeros(len(places), bool) if column.stored is None else column.stored == Stored.NUMBER
        return cls(joined, shapes, places, meaning, typed)

    def rows(self, by_shape: list[bool]) -> Rows:
        return np.array(by_shape, bool)[self.places]

    def evidence(self) -> tuple[dict[str, Rows], Rows]:
        """The cells of text that can be read with only one mark, and those whose value depends on which."""
        pairs = list(zip(self.meaning[POINT], self.meaning[COMMA], strict=True))
        only = {
            POINT: self.rows([point is not None and comma is None for point, comma in pairs]) & ~self.typed,
            COMMA: self.rows([point is None and comma is not None for point, comma in pairs]),
        }
        return only, self.rows([None not in pair and pair[0] != pair[1] for pair in pairs]) & ~self.typed


def read_numbers(sheet: Sheet, position: int) -> Reading:
    column = sheet.columns[position]
    shapes = _Shapes.of(column)
    only, either = shapes.evidence()
    mark = _mark_of_column(sheet, only, either)
    if mark is None and either.any() and not (only[POINT].any() or only[COMMA].any()):
        mark, is_guess = _mark_of_file(sheet, position)
    else:
        is_guess = False
    reading = _convert(column, shapes, only[COMMA] | (either & (mark == COMMA)))

    if only[POINT].any() and only[COMMA].any():
        usual, odd = (COMMA, POINT) if only[COMMA].sum() > only[POINT].sum() else (POINT, COMMA)
        example = first_row(only[usual])
        clash = f"but {shown(column, example)} in cell {sheet.cell(example, position)} is written for a decimal"
        reading.refuse(
            only[odd],
            lambda row: f"{shown(column, row)} needs a decimal {_MARK_NAMES[odd]}, {clash} {_MARK_NAMES[usual]}",
        )
    if mark is None:
        reading.refuse(either, lambda row: _either_way(column, row))
    elif is_guess and (grouped := either & shapes.rows([COMMA in shape for shape in shapes.shapes])).any():
        reading.doubts.append((first_row(grouped), _either_way(column, first_row(grouped))))
    if sheet.separator == "," and not only[COMMA].any():
        # Nobody writes a rate of 2,125%, and nothing else in the column shows a decimal comma.
        rates = either & shapes.rows([COMMA in shape and "%" in shape for shape in shapes.shapes])
        reading.refuse(rates, lambda row: _either_way(column, row))
    return reading


def _mark_of_column(sheet: Sheet, only: dict[str, Rows], either: Rows) -> str | None:
    points, commas = int(only[POINT].sum()), int(only[COMMA].sum())
    if points and not commas:
        return POINT
    # Outside a file of semicolons, one slip such as `1,25` must not turn every `1,250` into one and a quarter.
    return COMMA if commas and not points and (sheet.separator == ";" or commas >= either.sum()) else None


def _mark_of_file(sheet: Sheet, position: int) -> tuple[str | None, bool]:
    """The mark that the other columns of numbers use, or else the separator implies, and whether that is a guess."""
    marks = set()
    for column in sheet.columns[:position] + sheet.columns[position + 1 :]:
        only, _ = _Shapes.of(column.take(slice(_NEIGHBOURING_ROWS))).evidence()
        marks |= {mark for mark, rows in only.items() if rows.any()}
    if sheet.separator in (",", None):
        return None if marks == {COMMA} else POINT, False
    if marks or sheet.separator == ";":
        return marks.pop() if len(marks) == 1 else None, False
    return POINT, True


def _either_way(column: Column, row: int) -> str:
    text = tidy(column.texts[row])
    small, large = sorted((parse_written(text, mark) or Fraction(0) for mark in (POINT, COMMA)), key=abs)
    scale, sign = (100, "%") if "%" in text else (1, "")
    return (
        f"{shown(column, row)} could be {float(large * scale):g}{sign} or {float(small * scale):g}{sign}, and the file "
        "does not settle which; drop the thousands mark, or add a fourth decimal place"
    )


def _convert(column: Column, shapes: _Shapes, by_comma: Rows) -> Reading:
    """Each value is rounded once, from its decimal digits, so it equals what the plain number would give."""
    count = len(shapes.shapes)
    meanings = [*shapes.meaning[POINT], *shapes.meaning[COMMA]]
    states, signs, exponents, slow = np.zeros(2 * count, np.uint8), np.ones(2 * count), [b"0"] * (2 * count), []
    for at, (shape, meaning) in enumerate(zip(shapes.shapes * 2, meanings, strict=True)):
        if meaning is None:
            states[at] = state_of_blank(tidy(shape)) or FAULT
        elif not _SCALES_ITS_DIGITS.fullmatch(shape):
            slow.append(at)
        elif meaning:
            scale = meaning / int(re.sub("[^09]", "", shape))
            signs[at], exponents[at] = scale.numerator, b"e-%d" % (len(str(scale.denominator)) - 1)
    recipes = shapes.places + count * by_comma
    digits = shapes.joined.translate(None, _NOT_DIGITS).split(b"\0")
    written = map(bytes.__add__, digits, map(exponents.__getitem__, recipes.tolist()))
    values = np.fromiter(map(float, written), np.float64, len(recipes)) * signs[recipes]
    reading = Reading(values, states[recipes], lambda row: why_not_a_number(tidy(column.texts[row])))
    for row in np.flatnonzero(np.isin(recipes, slow)).tolist():
        _convert_one(reading, row, tidy(column.texts[row]), COMMA if by_comma[row] else POINT)
    reading.values[reading.states != CLEAN] = 1.0
    return reading


def _convert_one(reading: Reading, row: int, text: str, mark: str) -> None:
    value = None if _TAX_YEAR.fullmatch(text) else parse_written(text, mark)
    if value is None:
        reading.states[row] = FAULT
        return
    reading.values[row] = float(value)
    if "/" in text:
        reading.fractions[row] = value

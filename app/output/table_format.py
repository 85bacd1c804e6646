"""Results as aligned text, for reading."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import floor, log10

import numpy as np

from ruletrace.graph.cells import GAP
from ruletrace.graph.dimensions import RECORD, Dimension
from ruletrace.graph.sheets.sheet import TEXT, Texts
from ruletrace.output.blocks import Batch, Block, Outcome, Shown, blocks_of

_LABELS_ACROSS = 8
_ROWS_OF_A_GRID = 2_000
_LONGEST_TEXT = 40
_MOST_PLACES = 6
_LINES_AT_ONCE = 20_000
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f]")
_NOT_APPLICABLE, _FAULTY = "-", "fault"


@dataclass
class _Column:
    heading: list[str]
    texts: Texts
    is_right: bool = False


def table_text(outcome: Outcome, most_rows: int | None = None) -> Iterator[str]:
    """The text in pieces, each of whole lines. A block of more than `most_rows` says how many it leaves off."""
    for position, block in enumerate(blocks_of(outcome)):
        if position:
            yield "\n"
        across = _dimension_across(block)
        if not block.dimensions or across:
            yield from _lines(_grid(block, across))
            continue
        yield from _lines(_rows(block, most_rows))
        if most_rows and len(block) > most_rows:
            yield f"... and {len(block) - most_rows:,} more rows: write them all with --out FILE.csv\n"


def _dimension_across(block: Block) -> Dimension | None:
    """A short dimension, time for choice, that reads better across the page than down it."""
    cells = len(block) * len(block.results)
    is_narrow = len(block.dimensions) == 1 and len(block.results) <= 3
    if is_narrow or cells > _ROWS_OF_A_GRID or any(dimension.name == RECORD for dimension in block.dimensions):
        return None
    short = [dimension for dimension in block.dimensions if len(dimension) <= _LABELS_ACROSS]
    return max(short, key=lambda dimension: dimension.is_time, default=None)


def _grid(block: Block, across: Dimension | None) -> list[_Column]:
    """A row for each rule, and for each of its cells along the other dimensions."""
    down = [dimension for dimension in block.dimensions if dimension is not across]
    (batch,) = Block((*down, *([across] if across else [])), block.results).batches()
    width = len(across) if across else 1
    places = list(product(*([str(label) for label in dimension.labels] for dimension in down)))
    values = np.array([_texts(result, batch, _places(result)) for result in block.results], TEXT).reshape(-1, width)
    shows_headings = bool(block.dimensions)
    columns = [_Column([""] * shows_headings, _array([r.name for r in block.results for _ in places]))]
    for axis, dimension in enumerate(down):
        columns.append(_Column([dimension.name], _array([at[axis] for at in places] * len(block.results))))
    for axis in range(width):
        columns.append(_Column([str(across.label(axis))] if across else [], values[:, axis], is_right=True))
    columns.append(_Column([""] * shows_headings, _array([r.unit for r in block.results for _ in places])))
    return columns


def _rows(block: Block, most_rows: int | None) -> list[_Column]:
    names = [dimension.name for dimension in block.dimensions]
    headings = [*names, *block.own_headings([*names, *(result.name for result in block.results)])]
    under = any(result.unit for result in block.results)
    tops = [[heading, *[""] * under] for heading in _printable(headings)]
    tops += [[result.name, *[result.unit] * under] for result in block.results]
    places = [_places(result) for result in block.results]
    parts: list[list[Texts]] = [[_array([])] for _ in tops]
    for batch in block.batches():
        texts = [_printable(batch.labels(dimension)) for dimension in block.dimensions]
        texts += [_printable(batch.own(column).texts.tolist()) for column in block.own]
        texts += [_texts(result, batch, at) for result, at in zip(block.results, places, strict=True)]
        for part, column in zip(parts, texts, strict=True):
            part.append(_array(column))
        if most_rows and sum(map(len, parts[0])) >= most_rows:
            break
    right = [dimension.kind != "labels" for dimension in block.dimensions]
    right += [_looks_numeric(column.texts[:100].tolist()) for column in block.own]
    right += [result.cells.kind == "number" for result in block.results]
    return [
        _Column(top, np.concatenate(part)[:most_rows], is_right)
        for top, part, is_right in zip(tops, parts, right, strict=True)
    ]


def _looks_numeric(texts: list[str]) -> bool:
    return all(re.fullmatch(r"[-+£(\d., %)]*", text) for text in texts)


def _array(texts: list[str]) -> Texts:
    return np.array(texts, TEXT)


def _printable(texts: list[str]) -> list[str]:
    """One line each, of modest length, with nothing that a terminal would obey."""
    if not "".join(texts).isprintable():
        texts = [_UNPRINTABLE.sub(" ", text) for text in texts]
    if max(map(len, texts), default=0) > _LONGEST_TEXT:
        texts = [text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 3] + "..." for text in texts]
    return texts


def _places(result: Shown) -> int | None:
    """The decimal places that show a result exactly, or else to six figures. None if they would be too many."""
    values = result.cells.values if result.cells.states is None else result.cells.values[result.cells.states == 0]
    largest = float(np.abs(values).max(initial=0))
    if not (largest == 0 or 1e-6 <= largest < 1e15):
        return None
    is_money = result.unit.split("/")[0].split(" per ")[0].strip() in ("GBP", "£")
    for places in range(_MOST_PLACES + 1):
        if np.allclose(np.round(values, places), values, rtol=1e-13, atol=0):
            return max(places, 2) if is_money and places else places
    return max(_MOST_PLACES - 1 - floor(log10(largest)), 2 if is_money and largest < 1e9 else 0)


def _texts(result: Shown, batch: Batch, places: int | None) -> list[str]:
    values = batch.values(result.cells)
    if result.cells.kind == "number":
        style = ".6g" if places is None else f"z,.{places}f"
        texts = [_NOT_APPLICABLE if value is None else format(value, style) for value in values]
    else:
        texts = _printable([_NOT_APPLICABLE if value is None else str(value) for value in values])
        texts = [text.lower() for text in texts] if result.cells.kind == "boolean" else texts
    for row in np.flatnonzero(batch.gather(result.cells)[1] >= GAP):
        texts[row] = _FAULTY
    return texts


def _lines(columns: list[_Column]) -> Iterator[str]:
    widths = [max([int(np.strings.str_len(c.texts).max(initial=0)), *map(len, c.heading)]) for c in columns]
    template = "  ".join(f"%{'' if c.is_right else '-'}{width}s" for c, width in zip(columns, widths, strict=True))
    yield "".join((template % row).rstrip() + "\n" for row in zip(*(c.heading for c in columns), strict=True))
    for start in range(0, len(columns[0].texts), _LINES_AT_ONCE):
        rows = zip(*(column.texts[start : start + _LINES_AT_ONCE].tolist() for column in columns), strict=True)
        yield "".join((template % row).rstrip() + "\n" for row in rows)

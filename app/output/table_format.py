"""Results as aligned text, for reading."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice, product
from math import floor, log10

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.values.cells import CLEAN, GAP
from ruletrace.graph.values.currencies import NAMES_OF_MONEY
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.output.rows import Batch, Block, Outcome, Shown, blocks_of

_LABELS_ACROSS = 8
_ROWS_OF_A_GRID = 2_000
_LONGEST_TEXT = 40
_MOST_PLACES = 6
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f]")
_NOT_APPLICABLE, _FAULTY = "-", "fault"


def table_text(outcome: Outcome, most_rows: int | None = None) -> Iterator[str]:
    """The text in pieces, each of whole lines. A block of more than `most_rows` says how many it leaves off."""
    for position, block in enumerate(blocks_of(outcome)):
        if position:
            yield "\n"
        across = _dimension_across(block)
        if not block.dimensions or across:
            yield _grid(block, across)
            continue
        yield from _rows(block, most_rows)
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


def _grid(block: Block, across: Dimension | None) -> str:
    """A row for each rule, and for each of its cells along the other dimensions."""
    down = [dimension for dimension in block.dimensions if dimension is not across]
    (batch,) = Block((*down, *([across] if across else [])), block.results).batches()
    labels = _labels(across) if across else [""]
    rows = [("", *(dimension.name for dimension in down), *labels, "")] if across else []
    for result in block.results:
        texts = iter(_texts(result, batch, _places(result)))
        rows += [(result.name, *at, *islice(texts, len(labels)), result.unit) for at in product(*map(_labels, down))]
    right = [False] * (1 + len(down)) + [True] * len(labels) + [False]
    return _lines(_template([max(map(len, column)) for column in zip(*rows, strict=True)], right), rows)


def _rows(block: Block, most_rows: int | None) -> Iterator[str]:
    """A row for each cell. The widths are worked out first, so that the text is never all held at once."""
    keys, names = [dimension.name for dimension in block.dimensions], [result.name for result in block.results]
    tops = [(*keys, *_printable(block.own_headings([*keys, *names])), *names)]
    if any(result.unit for result in block.results):
        tops.append((*[""] * (len(tops[0]) - len(names)), *(result.unit for result in block.results)))
    places = [_places(result) for result in block.results]
    widths = [len(str(len(d))) if d.name == RECORD else max(map(len, _labels(d))) for d in block.dimensions]
    widths += [min(column.longest(), _LONGEST_TEXT) for column in block.own]
    widths += map(_width, block.results, places)
    right = [dimension.kind != "labels" for dimension in block.dimensions]
    right += [_looks_numeric(column.take(slice(100)).texts.tolist()) for column in block.own]
    right += [result.cells.kind == "number" for result in block.results]
    template = _template([max(width, *map(len, top)) for width, *top in zip(widths, *tops, strict=True)], right)
    yield _lines(template, tops)
    room = most_rows or len(block)
    for batch in block.batches():
        if room <= 0:
            break
        texts = [_printable(batch.labels(dimension)) for dimension in block.dimensions]
        texts += [_printable(batch.own(column).texts.tolist()) for column in block.own]
        texts += [_texts(result, batch, at) for result, at in zip(block.results, places, strict=True)]
        yield _lines(template, islice(zip(*texts, strict=True), room))
        room -= batch.count


def _labels(dimension: Dimension) -> list[str]:
    return _printable([str(label) for label in dimension.labels])


def _clean_values(result: Shown) -> NDArray[np.float64]:
    cells = result.cells
    return cells.values.ravel() if cells.states is None else cells.values[cells.states == CLEAN]


def _width(result: Shown, places: int | None) -> int:
    values = _clean_values(result)
    if result.cells.kind == "number" and places is not None and len(values):
        values = np.array([values.min(), values.max()])
    values = np.unique(values)
    sample = replace(result, cells=replace(result.cells, dims=("row",), values=values, states=None))
    texts = _texts(sample, Batch({"row": np.arange(len(values))}, len(values)), places)
    return max(map(len, [*texts, "" if result.cells.states is None else _FAULTY]))


def _looks_numeric(texts: list[str]) -> bool:
    return all(re.fullmatch(r"[-+£(\d., %)]*", text) for text in texts)


def _printable(texts: list[str]) -> list[str]:
    """One line each, of modest length, with nothing that a terminal would obey."""
    if not "".join(texts).isprintable():
        texts = [_UNPRINTABLE.sub(" ", text) for text in texts]
    if max(map(len, texts), default=0) > _LONGEST_TEXT:
        texts = [text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 3] + "..." for text in texts]
    return texts


def _places(result: Shown) -> int | None:
    """The decimal places that show a result exactly, or else to six figures. None if they would be too many."""
    values = _clean_values(result)
    largest = float(np.abs(values).max(initial=0))
    if not (largest == 0 or 1e-6 <= largest < 1e15):
        return None
    is_money = result.unit.split("/")[0].split(" per ")[0].strip() in NAMES_OF_MONEY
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


def _template(widths: list[int], right: list[bool]) -> str:
    return "  ".join(f"%{'' if is_right else '-'}{width}s" for width, is_right in zip(widths, right, strict=True))


def _lines(template: str, rows: Iterable[tuple[str, ...]]) -> str:
    return "\n".join(map(str.rstrip, map(template.__mod__, rows))) + "\n"

"""Results as one CSV table, in which no text can run as a spreadsheet formula."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.values.cells import CLEAN, Cells
from ruletrace.output.rows import Batch, Block, Outcome, blocks_of

_FORMULA_START = r"[\t\r]|\s*[-=+@＝＋－＠]"
_FORMULA = re.compile(_FORMULA_START)
_SIGNED_NUMBER = re.compile(r" *(?:[-+]£?[0-9.,]+(?:[eE][-+]?[0-9]+)?%?|-) *")
# Semicolons and tabs too, because a spreadsheet may split on them and start a new cell.
_NEEDS_QUOTES = re.compile('[",;\t\r\n]')
_SIGNS = "-=+@\t\r＝＋－＠"
_PENCE = np.array([f".{pence:02d}".rstrip("0").rstrip(".") for pence in range(100)], object)
_ANY_FORMULA = re.compile(f"\0(?:{_FORMULA_START})")


def write_csv(outcome: Outcome, file: BinaryIO, for_spreadsheets: bool = False) -> None:
    """Without a byte-order mark Excel garbles £, so a file gets one if it may hold anything beyond ASCII."""
    blocks = blocks_of(outcome, repeat=True)
    is_ascii = outcome.records is None or outcome.records.sheet.is_ascii
    if for_spreadsheets and not (is_ascii and all(text.isascii() for block in blocks for text in _words(block))):
        file.write(codecs.BOM_UTF8)
    dimensions = {dimension.name: dimension for block in blocks for dimension in block.dimensions}
    names = [result.name for result in outcome.results]
    with_own = next((block for block in blocks if block.own), None)
    own_headings = with_own.own_headings([*dimensions, *names]) if with_own else []
    _write_rows(file, [[heading] for heading in safe_fields([*dimensions, *own_headings, *names])])
    for block in blocks:
        results = {result.name: result.cells for result in block.results}
        for batch in block.batches():
            blank = [""] * batch.count
            columns = [
                safe_fields(batch.labels(d)) if name in batch.positions else blank for name, d in dimensions.items()
            ]
            columns += [safe_fields(batch.own(column).texts.tolist()) for column in block.own] or [blank] * len(
                own_headings
            )
            columns += [_texts(batch, results[name]) if name in results else blank for name in names]
            _write_rows(file, columns)


def _words(block: Block) -> Iterator[str]:
    for dimension in block.dimensions:
        yield dimension.name + "".join(dimension.names)
    for result in block.results:
        yield result.name + "".join(result.cells.labels)


def _write_rows(file: BinaryIO, columns: list[list[str]]) -> None:
    # A lone blank cell is quoted, or it would be read as no row at all.
    rows = map(",".join, zip(*columns, strict=True)) if len(columns) > 1 else (text or '""' for text in columns[0])
    file.write(("\n".join(rows) + "\n").encode())


def _texts(batch: Batch, cells: Cells) -> list[str]:
    if cells.kind == "number":
        numbers, states = batch.gather(cells)
        texts = _digits(np.where(states == CLEAN, numbers, 0.0) + 0.0)
        for row in np.flatnonzero(states).tolist():
            texts[row] = ""
        return texts
    texts = ["" if value is None else str(value) for value in batch.values(cells)]
    return [text.lower() for text in texts] if cells.kind == "boolean" else safe_fields(texts)


def _digits(numbers: NDArray[np.float64]) -> list[str]:
    """Fifteen digits are all that a spreadsheet keeps, and leave out the noise of binary fractions."""
    if numbers.min() >= 0 and numbers.max() < 1e12 and (np.rint(numbers * 100) / 100 == numbers).all():
        # The same text in a third of the time, for the usual column of pounds and pence.
        pounds, pence = np.divmod(np.rint(numbers * 100).astype(np.int64), 100)
        return list(map(str.__add__, map(str, pounds.tolist()), _PENCE[pence].tolist()))
    return ("%.15g " * len(numbers) % tuple(numbers.tolist())).split()


def safe_fields(texts: list[str]) -> list[str]:
    """An apostrophe disarms what could start a formula. Most columns need nothing, so the whole is searched first."""
    whole = "\0" + "\0".join(texts)
    if any(sign in whole for sign in _SIGNS) and _ANY_FORMULA.search(whole):
        texts = [f"'{text}" if _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text for text in texts]
    if any(mark in whole for mark in '";\t\r\n'):
        return ['"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text for text in texts]
    return [f'"{text}"' if "," in text else text for text in texts] if "," in whole else texts


def csv_text(rows: Iterable[Sequence[object]], line_end: str = "\n") -> str:
    """A small table of plain values. Every CSV file that ruletrace writes has passed through `safe_fields`."""
    return "".join(",".join(safe_fields([_field(value) for value in row])) + line_end for row in rows)


def csv_for_spreadsheets(rows: Iterable[Sequence[object]]) -> str:
    """With the byte-order mark and the line ends that Excel expects."""
    return "\ufeff" + csv_text(rows, line_end="\r\n")


def _field(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)

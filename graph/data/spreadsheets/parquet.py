"""Reads Parquet a batch of rows at a time. A column stays in its file until something asks for its cells."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.spreadsheets.frames import read_array
from ruletrace.graph.data.spreadsheets.pandas_periods import frequency_of, period_text
from ruletrace.graph.data.spreadsheets.reading import Reading
from ruletrace.graph.data.spreadsheets.sheet import TEXT, Column, Sheet, Stored, Texts, quoted
from ruletrace.graph.data.spreadsheets.typed import typed_column
from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Source, Span, error
from ruletrace.graph.values.scalars import Kind

ROWS_IN_A_BATCH = 131_072
_MARK = b"PAR1"
_BUFFER = 1 << 20


def is_parquet(path: Path) -> bool:
    """By its content. A pipe is not looked into, since that would use up its first bytes."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            start = file.read(len(_MARK) + 1)
    except (OSError, ValueError):
        return False
    # A heading in a text file could start with the same four letters.
    return start[:-1] == _MARK and start[-1] < ord(" ") and start[-1:] not in b"\t\r\n"


def arrow(span: Span | None = None) -> Any:
    """The pyarrow package, with the parts that are used here."""
    try:
        modules = [import_module(name) for name in ("pyarrow", "pyarrow.compute", "pyarrow.parquet")]
    except ImportError:
        hint = "install ruletrace with its `parquet` extra, or use CSV"
        raise error("E112", "Parquet needs pyarrow, which is not installed", span, hint) from None
    return modules[0]


@contextmanager
def _undamaged(here: Span) -> Iterator[None]:
    try:
        yield
    except (arrow(here).ArrowException, OSError, UnicodeDecodeError) as failure:
        message = f"{here.source.name} starts as Parquet, but cannot be read: {str(failure).partition(chr(10))[0]}"
        raise error("E113", message, here, "copy or export it again") from None


def open_parquet(path: Path, name: str) -> Sheet:
    here = Span(Source(name))
    with _undamaged(here):
        file = arrow(here).parquet.ParquetFile(path, buffer_size=_BUFFER, pre_buffer=False)
        fields, count = list(file.schema_arrow), file.metadata.num_rows
    headings = [field.name for field in fields]
    if repeated := next((heading for heading in headings if headings.count(heading) > 1), None):
        raise error("E113", f"{name} has two columns called {quoted(repeated)}", here, "rename one of them")
    enforce("cells", count, here)
    columns: list[Column] = [ParquetColumn(file, field, here) for field in fields]
    return Sheet(name, columns, range(1, count + 1), 0, lambda line, column: here)


class ParquetColumn(Column):
    """Rows are quickest to take in order, since the file is read on from where the last ones ended."""

    def __init__(self, file: Any, field: Any, here: Span) -> None:
        self.heading, self.type, self._file, self._here = field.name, field.type, file, here
        if arrow().types.is_dictionary(self.type):
            self.type = self.type.value_type
        self._frequency = frequency_of(field)
        if self._frequency:
            self.type = arrow().date32() if self._frequency == "D" else arrow().string()
        self._count: int = file.metadata.num_rows
        self._stream: Iterator[Any] = iter(())
        self._held, self._start = arrow().array([], self.type), self._count
        self._whole: Column | None = None

    def _batches(self) -> Iterator[Any]:
        read = 0
        with _undamaged(self._here):
            for batch in self._file.iter_batches(ROWS_IN_A_BATCH, columns=[self.heading], use_threads=False):
                read += len(batch)
                cells = self._typed(batch.column(self.heading))
                cells.validate(full=True)
                yield cells
            if read != self._count:
                raise OSError(f"the column {quoted(self.heading)} has {read:,} of its {self._count:,} rows")

    def _typed(self, cells: Any) -> Any:
        if not self._frequency:
            return cells.cast(self.type)
        counts = getattr(cells, "storage", cells).cast("int64")
        if self._frequency == "D":
            return counts.cast("int32").cast(self.type)
        encoded = counts.dictionary_encode()
        texts = [period_text(count, self._frequency) for count in encoded.dictionary.to_pylist()]
        return arrow().array(texts, self.type).take(encoded.indices)

    def cells(self, rows: NDArray[Any] | slice) -> Any:
        """As an Arrow array."""
        rows = np.arange(*rows.indices(self._count)) if isinstance(rows, slice) else rows
        pieces = [arrow().array([], self.type)]
        for run in np.split(rows, np.flatnonzero(np.diff(rows) < 0) + 1):
            while len(run):
                self._hold(int(run[0]))
                count = int(np.searchsorted(run, self._start + len(self._held)))
                pieces.append(self._held.take(run[:count] - self._start))
                run = run[count:]
        return arrow().concat_arrays(pieces)

    def _hold(self, row: int) -> None:
        if row < self._start:
            self._stream, self._held, self._start = self._batches(), self._held[:0], 0
        while row >= self._start + len(self._held):
            self._start, self._held = self._start + len(self._held), next(self._stream)

    def take(self, rows: NDArray[Any] | slice) -> Column:
        return self._as_text(self.cells(rows))

    def _as_text(self, cells: Any) -> Column:
        types, kind = arrow().types, self.type
        if types.is_string(kind) or types.is_large_string(kind):
            return Column(self.heading, np.array(cells.fill_null("").to_pylist(), TEXT))
        if self.holds_numbers or types.is_date32(kind):
            if types.is_floating(kind):
                cells = arrow().compute.if_else(arrow().compute.is_nan(cells), None, cells)
            texts = np.array(cells.cast("string").fill_null("").to_pylist(), TEXT)
            stored = Stored.DATE if types.is_date32(kind) else Stored.NUMBER
            return Column(self.heading, texts, np.where(texts == "", Stored.TEXT, stored).astype(np.uint8))
        try:
            return typed_column(self.heading, cells.to_pylist())
        except (OverflowError, ValueError):
            with _undamaged(self._here):
                return Column(self.heading, np.array(cells.cast("string").fill_null("").to_pylist(), TEXT))

    def _all(self) -> Column:
        """Only for numbers or dates that are held as text, which take their meaning from the whole column."""
        if self._whole is None:
            enforce("sheet_cells", self._count, self._here)
            parts = [self._as_text(cells) for cells in self._batches()]
            stored = [np.zeros(len(part.texts), np.uint8) if part.stored is None else part.stored for part in parts]
            kinds = np.concatenate(stored)
            self._whole = Column("", np.concatenate([part.texts for part in parts]), kinds if kinds.any() else None)
        return self._whole

    @property
    def texts(self) -> Texts:  # type: ignore[override]
        return self._all().texts

    @property
    def stored(self) -> NDArray[np.uint8] | None:  # type: ignore[override]
        return self._all().stored

    def longest(self) -> int:
        return max(self._as_text(cells).longest() for cells in self._batches())

    def distinct(self) -> tuple[list[str], NDArray[np.intp]]:
        known: dict[str, int] = {}
        places, start, size = np.empty(self._count, np.intp), 0, 0
        for cells in self._batches():
            with _undamaged(self._here):
                encoded = cells.dictionary_encode("encode")
            texts = self._as_text(encoded.dictionary).texts.tolist()
            size += sum(len(text) for text in texts if text not in known)
            enforce("sheet_bytes", size, self._here)
            numbers = np.array([known.setdefault(text, len(known)) for text in texts], np.intp)
            places[start : start + len(cells)] = numbers[encoded.indices.to_numpy()]
            start += len(cells)
        return list(known), places

    @property
    def holds_numbers(self) -> bool:
        types = arrow().types
        return bool(types.is_integer(self.type) or types.is_floating(self.type) or types.is_decimal(self.type))

    def reading(self, kind: Kind) -> Reading | None:
        """The column's values, if its type already suits the input."""
        types = arrow().types
        is_date = types.is_date(self.type) or types.is_timestamp(self.type)
        if not ((kind == "number" and self.holds_numbers) or (kind == "date" and is_date)):
            return None
        values, states, start = np.empty(self._count), np.empty(self._count, np.uint8), 0
        for cells in self._batches():
            with _undamaged(self._here):
                part = read_array(_as_numpy(cells), kind)
            assert part is not None
            values[start : start + len(cells)], states[start : start + len(cells)] = part.values, part.states
            start += len(cells)
        return Reading(values, states, lambda row: f"this is beyond the range of {kind}s")


def _as_numpy(cells: Any) -> NDArray[Any]:
    if arrow().types.is_decimal(cells.type):
        # By way of its digits, which gives the nearest float.
        cells = cells.cast("string").cast("float64")
    elif getattr(cells.type, "tz", None):
        cells = arrow().compute.local_timestamp(cells)
    return np.asarray(cells.to_numpy(zero_copy_only=False))

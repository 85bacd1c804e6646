"""Results as one Parquet table, laid out as the CSV is but with typed columns, and written a batch at a time."""

from __future__ import annotations

from datetime import date
from typing import Any, BinaryIO

import numpy as np

from ruletrace.graph.data.spreadsheets.parquet import ROWS_IN_A_BATCH, ParquetColumn, arrow
from ruletrace.graph.data.spreadsheets.sheet import Column
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.cells import CLEAN, FAULT, Cells
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.output.rows import Batch, Outcome, blocks_of

_UNIX_EPOCH = date(1970, 1, 1).toordinal()
_TYPES = {"number": "float64", "boolean": "bool", "date": "date32", **dict.fromkeys(("label", *PERIODS), "string")}


def write_parquet(outcome: Outcome, file: BinaryIO) -> None:
    """A rule's unit is in its column's metadata. `none` is a null."""
    pa, blocks = arrow(), blocks_of(outcome, repeat=True)
    dimensions = {dimension.name: dimension for block in blocks for dimension in block.dimensions}
    coordinates = {name: _coordinates(dimension) for name, dimension in dimensions.items()}
    names = [result.name for result in outcome.results]
    with_own = next((block for block in blocks if block.own), None)
    own = dict(zip(with_own.own_headings([*dimensions, *names]), with_own.own, strict=True)) if with_own else {}
    if with_own and len(own) < len(with_own.own):
        hint = "give each column of the records a heading of its own, or write CSV"
        raise error("E114", "Parquet cannot hold two columns with the same heading", hint=hint)
    as_read = _as_read(outcome)
    schema = pa.schema(
        [
            *((name, pa.int64() if labels is None else labels.type) for name, labels in coordinates.items()),
            *((heading, _own_type(column, as_read.get(column))) for heading, column in own.items()),
            *(pa.field(each.name, _TYPES[each.cells.kind], metadata={"unit": each.unit}) for each in outcome.results),
        ]
    )
    with pa.parquet.ParquetWriter(file, schema) as writer:
        for block in blocks:
            for batch in block.batches(most=ROWS_IN_A_BATCH):
                columns = {result.name: _values(batch, result.cells) for result in block.results}
                for name, positions in batch.positions.items():
                    labels = coordinates[name]
                    columns[name] = pa.array(positions + 1, "int64") if labels is None else labels.take(positions)
                for heading, column in own.items() if block.own else ():
                    columns[heading] = _own(batch, column, as_read.get(column))
                arrays = [columns.get(field.name, pa.nulls(batch.count, field.type)) for field in schema]
                writer.write_batch(pa.record_batch(arrays, schema=schema))


def _coordinates(dimension: Dimension) -> Any:
    """None for those that simply count from 1."""
    return None if dimension.kind in ("records", "paths") else arrow().array(dimension.labels)


def _as_read(outcome: Outcome) -> dict[Column, Cells]:
    """The columns of a spreadsheet that were read, every cell of them, as numbers or dates."""
    records = outcome.records
    if records is None:
        return {}
    return {
        records.sheet.columns[records.positions[name]]: cells
        for name, cells in records.columns.items()
        if cells.kind in ("number", "date") and (cells.states is None or cells.states.max() < FAULT)
    }


def _own_type(column: Column, cells: Cells | None) -> Any:
    if isinstance(column, ParquetColumn):
        return column.type
    return arrow().type_for_alias(_TYPES[cells.kind] if cells else "string")


def _own(batch: Batch, column: Column, cells: Cells | None) -> Any:
    if isinstance(column, ParquetColumn):
        return column.cells(batch.positions[RECORD])
    return _values(batch, cells) if cells else arrow().array(batch.own(column).texts.tolist(), "string")


def _values(batch: Batch, cells: Cells) -> Any:
    if cells.kind in ("label", *PERIODS):
        return arrow().array(batch.values(cells), "string")
    numbers, states = batch.gather(cells)
    if cells.kind == "date":
        return arrow().array((numbers - _UNIX_EPOCH).astype(np.int32), "date32", mask=states != CLEAN)
    return arrow().array(numbers != 0 if cells.kind == "boolean" else numbers + 0.0, mask=states != CLEAN)

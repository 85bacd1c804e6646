"""Results as JSON, written a batch at a time so that a million cells need little memory."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import BinaryIO

from ruletrace.graph.support.diagnostics import warnings_as_data
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.output.rows import Batch, Outcome, Shown, block_of


def write_json(outcome: Outcome, file: BinaryIO, more: Mapping[str, object] = {}) -> None:
    """`more` gives further keys to follow the results."""
    file.write(b'{"results": {')
    for position, result in enumerate(outcome.results):
        opening = f'{json.dumps(result.name)}: {{"unit": {json.dumps(result.unit or None)}, "cells": ['
        file.write(f"{',' if position else ''}\n  {opening}".encode())
        comma = ""
        for batch in block_of([result], outcome).batches(f"Writing {result.name}"):
            if cells := _cells(result, batch):
                file.write((comma + ",".join(cells)).encode())
                comma = ","
        file.write(b"\n  ]}")
    file.write(b"\n}")
    if outcome.faults:
        faults = [dict(zip(("record", "code", "message"), row, strict=True)) for row in outcome.fault_rows()]
        file.write(f', "faults": {json.dumps(faults)}'.encode())
    for key, value in {**more, **warnings_as_data(outcome.warnings)}.items():
        file.write(f", {json.dumps(key)}: {json.dumps(value)}".encode())
    file.write(b"}\n")


def _cells(result: Shown, batch: Batch) -> list[str]:
    at = ", ".join(f"{json.dumps(dimension.name)}: %s" for dimension in result.dimensions)
    template = f'\n    {{"at": {{{at}}}, "value": %s}}'
    values = batch.values(result.cells)
    if result.cells.kind == "number":
        texts = ["null" if value is None else repr(value) for value in values]
    else:
        written = {value: json.dumps(value, default=str) for value in set(values)}
        texts = [written[value] for value in values]
    rows = zip(*(_coordinates(batch, dimension) for dimension in result.dimensions), texts, strict=True)
    states = batch.gather(result.cells)[1].tolist()
    return [template % row for row, state in zip(rows, states, strict=True) if state < GAP]


def _coordinates(batch: Batch, dimension: Dimension) -> list[str]:
    labels = batch.labels(dimension)
    if not isinstance(dimension.label(0), str):
        return labels
    written = {label: json.dumps(label) for label in set(labels)}
    return [written[label] for label in labels]

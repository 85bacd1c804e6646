"""Writes a file whole or not at all, and never over one that the results came from."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from ruletrace.graph.support.atomic_write import drafts_of
from ruletrace.graph.support.diagnostics import CallError, error

if TYPE_CHECKING:
    from ruletrace.graph.program import Program


def protect_inputs(program: Program, out: Path | None) -> None:
    if out and os.path.isfile(out):  # noqa: PTH113 - Path.is_file raises on an overlong name
        from ruletrace.graph.input_files import files_read

        records = program.records.path if program.records else None
        for path in (path for path in files_read(program) if os.path.isfile(path) and out.samefile(path)):  # noqa: PTH113
            what = "the records in" if records and path.samefile(records) else "the table"
            raise CallError(f"--out would overwrite {what} {out}; give the results another name")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Any earlier file stays as it was until the new one is complete, and passes on its permissions."""
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device cannot be replaced.
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        with drafts_of([target]) as (draft,), draft.open("wb") as file:
            yield file
    except OSError as failure:
        reason = failure.strerror or str(failure)
        hint = "if it is open in a spreadsheet program, close it" if isinstance(failure, PermissionError) else ""
        raise error("E120", f"cannot write {path}: {reason[:1].lower()}{reason[1:]}", hint=hint) from None

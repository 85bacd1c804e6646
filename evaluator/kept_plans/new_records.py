"""One more run with the same options, on other records or on none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ruletrace.evaluator.run import Run, run
from ruletrace.graph.linking.assemble import Staging
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.groups import Groups


class NewRecords:
    """Keeps a program with its plans. Between runs it holds no record and no result."""

    def __init__(self, pack: Pack, names: Sequence[str] | None) -> None:
        self._pack, self._names = pack, names
        self._program: Program | None = None
        self._outline: object = None
        # The cells that the program's nodes read.
        self._columns: dict[str, Cells] = {}

    def run(self, options: Options) -> Run:
        staging, program, self._program = Staging(self._pack, options), self._program, None
        if program and _outline_of(staging) == self._outline:
            self._fill(program, staging)
        else:
            program = Program(self._pack, options, staging)
            # Groups are found from the records themselves.
            if not any(isinstance(each, Groups) for each in program.dimensions.values()):
                program.plans = {}
            self._outline, self._columns = _outline_of(staging), staging.records.columns if staging.records else {}
        done = run(program, names=self._names, keep_going=True)
        # A faulty result goes back to its program to say why, so that must stay as it is.
        if program.plans is not None and all(
            each.states is None or not each.faulty.any() for each in done.results.values()
        ):
            self._empty(program)
            self._program = program
        return done

    def _fill(self, program: Program, staging: Staging) -> None:
        if staging.records:
            for name, cells in self._columns.items():
                vars(cells).update(vars(staging.records.columns[name]))
            staging.records.columns = self._columns
        program.options, program.records, program.warnings = staging.options, staging.records, staging.problems.warnings

    def _empty(self, program: Program) -> None:
        for cells in self._columns.values():
            vars(cells).update(vars(Cells(cells.dims, cells.kind, np.empty(0))))
        program.options = program.staging.options = replace(program.options, records=None)
        program.records = program.staging.records = None
        for plan in (program.plans or {}).values():
            plan.forget()


def _outline_of(staging: Staging) -> object:
    """All that lowering and planning can know of the records."""
    if staging.records is None:
        return None
    return staging.records.count, [(name, each.kind, each.labels) for name, each in staging.records.columns.items()]

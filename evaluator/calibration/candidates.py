"""A calibration's targets under values that are not stored, several sets at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.calibration.calibration import Calibration, StoredNumber, Target, target_layout
from ruletrace.evaluator.calibration.pairings import TRIAL, Layout, options_for
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.budget import Cost
from ruletrace.evaluator.results.result import Result
from ruletrace.evaluator.run import work_out
from ruletrace.evaluator.warnings.groups import group_warnings
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Change, Supplied
from ruletrace.graph.values.cells import CLEAN, GAP, Cells
from ruletrace.graph.values.dimensions import Dimension

Array = NDArray[np.float64]


class Candidates:
    """The targets under `size` sets of values at once. The programs are made once, and their data overwritten."""

    def __init__(
        self,
        pack: Pack,
        options: Options,
        calibration: Calibration,
        numbers: Sequence[StoredNumber],
        settled: Mapping[StoredNumber, float],
        size: int,
    ) -> None:
        """`numbers` are those that vary, and `settled` holds what earlier calibrations found."""
        self.calibration, self.numbers, self.size = calibration, numbers, size
        self.cells, earlier = _blank_cells(numbers, size), _blank_cells(list(settled), 1)
        _fill(earlier, list(settled), np.array([list(settled.values())]))
        # These lie beneath every other change, exactly where the stored numbers do.
        supplied = (earlier | self.cells).items()
        changes = [Change(name, Supplied(cells), calibration.span, "calibrate") for name, cells in supplied]
        pack = replace(pack, changes=[*changes, *pack.changes])
        extra = (Dimension(TRIAL, "numbers", range(size)),) if size > 1 else ()
        options = replace(options, dimensions=(*options.dimensions, *extra), settles_results=False)
        self.programs: dict[str | None, Program] = {}
        self.layouts: dict[Target, Layout] = {}
        for target in calibration.targets:
            if target.scenario not in self.programs:
                self.programs[target.scenario] = Program(pack, options_for(pack, target, calibration.paths, options))
            self.layouts[target] = target_layout(target, self.programs[target.scenario])

    @property
    def uses_paths(self) -> bool:
        return any(map(_uses_paths, self.programs.values()))

    def cost(self) -> Cost:
        """Of one run."""
        costs = [Plan(each, each.nodes(self._wanted(scenario))).cost for scenario, each in self.programs.items()]
        return Cost(self.calibration.span, sum(cost.work for cost in costs), sum(cost.steps for cost in costs))

    def record_warnings(self) -> Iterator[Problem]:
        """A misread file would otherwise be fitted, and stored, without a word."""
        for scenario, program in self.programs.items():
            if program.records:
                yield from program.records.warnings_about(program.inputs_asked(self._wanted(scenario)))
                yield from group_warnings(program, self._wanted(scenario))

    def _wanted(self, scenario: str | None) -> list[str]:
        targets = (target for target in self.layouts if target.scenario == scenario)
        return list(dict.fromkeys(name for target in targets for name in (target.ours, target.published)))

    def run(self, values: Array) -> dict[Target, Mapping[str, Result]]:
        _fill(self.cells, self.numbers, values)
        found: dict[Target, Mapping[str, Result]] = {}
        for scenario, program in self.programs.items():
            results = work_out(program, self._wanted(scenario))
            found |= {target: results for target in self.layouts if target.scenario == scenario}
        return found

    def differences(self, values: Array, present: Mapping[Target, NDArray[np.bool_]]) -> dict[Target, Array]:
        """For each target, a row for each cell and a column for each trial. A cell with no value is NaN."""
        found = {}
        for target, results in self.run(values).items():
            layout = self.layouts[target]
            ours, published = (
                np.where(layout.states(result) == CLEAN, layout.spread(result), np.nan)[present[target]]
                for result in (results[target.ours], results[target.published])
            )
            found[target] = np.broadcast_to(ours - published * layout.scale, (len(ours), self.size))
        return found


def _uses_paths(program: Program) -> bool:
    paths = {name for name, each in program.dimensions.items() if each.kind == "paths" and len(each) > 1}
    return any(paths.intersection(instance.node.dims) for instance in program.instances)


def _blank_cells(numbers: Sequence[StoredNumber], size: int) -> dict[str, Cells]:
    found = {}
    for number in numbers:
        if number.rule not in found:
            dims = tuple(each.name for each in number.dimensions) + ((TRIAL,) if size > 1 else ())
            shape = tuple(map(len, number.dimensions)) + ((size,) if size > 1 else ())
            found[number.rule] = Cells(dims, "number", np.ones(shape), np.full(shape, GAP, np.uint8))
    return found


def _fill(cells: Mapping[str, Cells], numbers: Sequence[StoredNumber], values: Array) -> None:
    """`values` has a row for each trial."""
    for number, column in zip(numbers, values.T, strict=True):
        table = cells[number.rule]
        assert table.states is not None
        table.values[number.index] = column if len(column) > 1 else column[0]
        table.states[number.index] = CLEAN

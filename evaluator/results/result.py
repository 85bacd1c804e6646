"""Runs a program, and gives each rule's cells as users see them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.arrays.calendar import as_days
from ruletrace.evaluator.execution.plan import Plan, plan_of
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.numerics.display import Plain, unit_text
from ruletrace.evaluator.results.dataframes import as_data_array, as_html, as_series
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError, nearest
from ruletrace.graph.values.cells import GAP, NOT_APPLICABLE, Index
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.graph.values.scalars import PERIODS, period_label

if TYPE_CHECKING:
    from ruletrace.evaluator.exact.faults import FaultFinder


@dataclass
class _Origin:
    """The run that some results came from."""

    program: Program
    nodes: Sequence[Node]

    @cached_property
    def fault_finder(self) -> FaultFinder:
        """Most runs have no fault, and so never import the exact back end."""
        from ruletrace.evaluator.exact.faults import FaultFinder

        return FaultFinder(self.program, self.nodes)


@dataclass(eq=False, repr=False)
class Result:
    """One rule's cells, with an axis for each of `dims`."""

    name: str
    dims: tuple[str, ...]
    unit: str | None
    kind: str
    dimensions: tuple[Dimension, ...]
    # In the rule's unit. A date is its ordinal, a tax year its first year, and a label its place in `labels`.
    numbers: NDArray[np.float64]
    # None if every cell is clean.
    states: NDArray[np.uint8] | None
    labels: Sequence[str]
    _node: Node
    _origin: _Origin
    # Those of the whole run that it came from.
    warnings: list[Problem] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"Result({self.name!r}, dims={self.dims}, unit={self.unit!r})"

    @cached_property
    def values(self) -> NDArray[Any]:
        """Floats, booleans, `datetime64` days or text. A cell with no value is NaN, NaT or None."""
        values: NDArray[Any] = self.numbers
        if self.kind == "boolean":
            values = np.asarray(values != 0)
        elif self.kind == "date":
            values = np.asarray(as_days(values))
        elif self.kind in ("label", *PERIODS):
            used, places = np.unique(
                values if self.states is None else np.where(self.states, 0, values), return_inverse=True
            )
            labels = self.labels or [""]
            names = [labels[int(code)] if self.kind == "label" else period_label(self.kind, int(code)) for code in used]
            values = np.array(names, dtype=object)[places.ravel()].reshape(values.shape)
        if self.states is None:
            return values
        blank: Any = np.datetime64("NaT") if self.kind == "date" else np.nan if values.dtype == float else None
        return np.where(self.states, blank, values)

    @property
    def coordinates(self) -> dict[str, list[Label]]:
        return {dimension.name: dimension.labels for dimension in self.dimensions}

    @property
    def faulty(self) -> NDArray[np.bool_]:
        """Which cells are faults. None can be, unless the run was told to keep going."""
        return np.zeros(self.numbers.shape, bool) if self.states is None else np.asarray(self.states >= GAP)

    @property
    def not_applicable(self) -> NDArray[np.bool_]:
        return np.zeros(self.numbers.shape, bool) if self.states is None else np.asarray(self.states == NOT_APPLICABLE)

    def to_pandas(self) -> Any:
        """A Series, indexed by the coordinates."""
        return as_series(self)

    def to_xarray(self) -> Any:
        return as_data_array(self)

    def _repr_html_(self) -> str:
        return as_html(self)

    def index(self, at: Mapping[str, Label]) -> Index:
        return position_of(self.name, self.dimensions, at)

    def plain(self, index: Index) -> Plain:
        """One cell as it is in JSON."""
        if self.states is not None and self.states[index]:
            return None
        value = self.values[index]
        return (
            str(value)
            if self.kind in ("date", "label", *PERIODS)
            else bool(value)
            if self.kind == "boolean"
            else float(value)
        )

    def cells(self) -> Iterator[tuple[dict[str, Label], Plain]]:
        labels = self.coordinates
        for index in np.ndindex(self.numbers.shape):
            yield {name: labels[name][place] for name, place in zip(self.dims, index, strict=True)}, self.plain(index)

    def problem(self, index: Index) -> Problem:
        """Why a faulty cell is faulty, located where the fault began."""
        return self._origin.fault_finder.problem(self._node, dict(zip(self.dims, map(int, index), strict=True)))


def position_of(name: str, dimensions: Sequence[Dimension], at: Mapping[str, Label]) -> Index:
    """Where a cell lies. A dimension with only one coordinate may be left out."""
    index = []
    for dimension in dimensions:
        if dimension.name not in at and len(dimension) > 1:
            raise CallError(f"`{name}` has a cell for each `{dimension.name}` ({dimension.describe()}): say which")
        position = dimension.position(at[dimension.name]) if dimension.name in at else 0
        if position is None:
            label = str(at[dimension.name])
            hint = nearest(label, dimension.names) or f"it runs from {dimension.describe()}"
            raise CallError(f"`{label}` is not a coordinate of `{dimension.name}`; {hint}")
        index.append(position)
    return tuple(index)


def evaluate(
    program: Program, names: Sequence[str], keep_going: bool = False, profile: Profile | None = None
) -> dict[str, Result]:
    """In this process and with no warnings, for tools. What users are shown comes from `evaluator.run`."""
    roots = program.nodes(names)
    results = results_of((Plan(program, roots, profile=profile) if profile else plan_of(program, roots)).run(), names)
    if not keep_going:
        raise_faults(results)
    return results


def results_of(plan: Plan, names: Sequence[str]) -> dict[str, Result]:
    """The named rules from a plan that has been run."""
    program = plan.program
    nodes = program.nodes(names)
    origin = _Origin(program, nodes)
    results = {}
    for name, node in zip(names, nodes, strict=True):
        kind, block, dims = program.type_of(name), plan.block(node), program.dims_of(node)
        dimensions = tuple(program.all_dimensions[each] for each in dims)
        shape = tuple(map(len, dimensions))
        unit = kind.unit.scale if kind.unit else Fraction(1)
        is_settled = program.options.settles_results
        numbers = np.asarray(plan.shown(node, unit) if is_settled else block.data / float(unit), dtype=float)
        numbers = (
            numbers if numbers.shape == shape and numbers.flags.writeable else np.broadcast_to(numbers, shape).copy()
        )
        states = np.broadcast_to(block.state, shape) if block.state is not None and block.state.any() else None
        shown_kind = "number" if kind.kind == "any" else kind.kind
        results[name] = Result(
            name, dims, unit_text(kind), shown_kind, dimensions, numbers, states, program.labels, node, origin
        )
    return results


def raise_faults(results: Mapping[str, Result]) -> None:
    """Raises the first fault of each result. Those that begin in the same place are told once."""
    problems: dict[object, Problem] = {}
    for result in results.values():
        if result.states is not None and result.faulty.any():
            first = np.unravel_index(np.argmax(result.faulty), result.numbers.shape)
            problem = result.problem(tuple(map(int, first)))
            problems.setdefault((problem.code, problem.marks), problem)
    if not problems:
        return
    from ruletrace.evaluator.results import gaps

    found = list(problems.values())
    if any(problem.code in gaps.CODES for problem in found):
        # Finding missing values one run at a time is slow work, so all are listed at once.
        program = next(iter(results.values()))._origin.program
        if len(lacking := gaps.certain_gaps(program, [result._node for result in results.values()])) > 1:
            listed = {(problem.code, problem.context) for problem in lacking}
            found = [*lacking, *(problem for problem in found if (problem.code, problem.context) not in listed)]
    raise RuleError(*found)

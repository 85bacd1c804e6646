"""Sorts a run's results into what can be written and the faults to list."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.results.result import Result, raise_faults
from ruletrace.evaluator.run import Run
from ruletrace.graph.support.diagnostics import Mark, Problem, RuleError
from ruletrace.graph.values.cells import GAP, Cells
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.output.rows import Outcome, Shown

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records

# Finding a fault's cause works its cell out again, which is too slow to do for a million.
MOST_EXPLAINED = 1_000
_SHOWN_IN_FULL = 5
_RANGES_LISTED = 200
_COLUMNS_LISTED = 20
_NO_VALUE, _UNREADABLE = "E064", "E111"


def outcome_of(done: Run, keep_going: bool) -> Outcome:
    """Unless `keep_going`, any fault is raised."""
    results, records = done.results, done.program.records
    outcome = Outcome([_shown(result) for result in results.values()], records, warnings=done.warnings)
    faulty = [result for result in results.values() if result.faulty.any()]
    by_record = [result for result in faulty if records and RECORD in result.dims]
    others = {result.name: result for result in faulty if result not in by_record}
    if records and by_record:
        outcome.left_out = np.any([r.faulty.reshape(-1, records.count).any(axis=0) for r in by_record], axis=0)
        rows = np.flatnonzero(outcome.left_out)
        first = _problem_of(int(rows[0]), by_record, records)
        if len(rows) == records.count and (not keep_going or _lacks_a_column(first, records)):
            raise RuleError(first)
        if not keep_going:
            advice = f"{_faulty(len(rows), records.count)}; --keep-going lists each fault and writes the rest"
            raise RuleError(replace(first, hint="\nhint: ".join(filter(None, (first.hint, advice)))))
        outcome.faults += [(row + 1, _problem_of(row, by_record, records)) for row in rows[:MOST_EXPLAINED].tolist()]
    if keep_going:
        outcome.faults += [(None, _first_problem(result, records)) for result in others.values()]
        return outcome
    try:
        raise_faults(others)
    except RuleError as raised:
        raise RuleError(*(_with_advice_on_columns(problem, records) for problem in raised.problems)) from None
    return outcome


def _shown(result: Result) -> Shown:
    cells = Cells(result.dims, result.kind, result.numbers, result.states, tuple(result.labels))  # type: ignore[arg-type]
    return Shown(result.name, result.unit or "", result.dimensions, cells)


def _first_problem(result: Result, records: Records | None) -> Problem:
    cause = _with_advice_on_columns(result.problem(tuple(np.argwhere(result.faulty)[0].tolist())), records)
    count = f"{int(result.faulty.sum()):,} of the cells of " if result.dims else ""
    return replace(cause, message=f"{count}`{result.name}` cannot be worked out: {cause.message}")


def _problem_of(row: int, results: list[Result], records: Records) -> Problem:
    """Why a record is faulty, pointing at its row as well as at the rule."""
    cells = ((result, np.argwhere(result.states[..., row] >= GAP)) for result in results if result.states is not None)
    problem = next(result.problem((*found[0].tolist(), row)) for result, found in cells if len(found))
    if problem.code == _UNREADABLE or _lacks_a_column(problem, records):
        return _with_advice_on_columns(problem, records)
    return _at_its_row(problem, row, records)


def _at_its_row(problem: Problem, row: int, records: Records) -> Problem:
    name, sheet = problem.subject, records.sheet
    mark = Mark(sheet.locate(int(sheet.lines[row]), records.positions.get(name, 0)), f"record {row + 1}")
    hint = f"this cell is blank, and `{name}` has no default" if problem.code == _NO_VALUE else problem.hint
    return replace(problem, marks=(*(each for each in problem.marks if each.span.source.text), mark), hint=hint)


def _lacks_a_column(problem: Problem, records: Records) -> bool:
    return problem.code == _NO_VALUE and problem.subject not in records.positions


def _with_advice_on_columns(problem: Problem, records: Records | None) -> Problem:
    if records is None or problem.code != _NO_VALUE:
        return problem
    if not _lacks_a_column(problem, records):
        # A total over the records has met a blank cell.
        return problem if problem.record is None else _at_its_row(problem, problem.record, records)
    from ruletrace.graph.data.spreadsheets.sheet import quoted

    name, used = problem.subject, set(records.positions.values())
    unused = [quoted(heading) for at, heading in enumerate(records.sheet.headings) if heading and at not in used]
    hint = f"name its column with --map {name}=COLUMN, or give every record one value with --set {name}=VALUE"
    return replace(
        problem, hint=hint + (f"\nhint: unused columns: {', '.join(unused[:_COLUMNS_LISTED])}" if unused else "")
    )


def _faulty(faulty: int, count: int) -> str:
    return f"{faulty:,} of {count:,} records {'is' if faulty == 1 else 'are'} faulty"


def fault_list(outcome: Outcome) -> Iterator[str]:
    """The first few in full, then a line for each, then only their numbers."""
    lines = outcome.records.sheet.lines if outcome.records else range(0)
    for position, (record, problem) in enumerate(outcome.faults):
        if record is None or position < _SHOWN_IN_FULL:
            yield f"{problem}\n"
        else:
            cause = replace(problem, message=problem.message.partition("\n")[0], marks=(), hint="")
            yield f"{cause} (record {record}, row {lines[record - 1]})"
    if outcome.left_out is not None:
        faulty, count = int(outcome.left_out.sum()), len(outcome.left_out)
        yield f"{_faulty(faulty, count)} and left out: record {_ranges(np.flatnonzero(outcome.left_out) + 1)}"


def _ranges(numbers: NDArray[np.intp]) -> str:
    breaks = np.flatnonzero(np.diff(numbers) > 1)
    starts, ends = numbers[np.r_[0, breaks + 1]], numbers[np.r_[breaks, -1]]
    pairs = zip(starts[:_RANGES_LISTED].tolist(), ends.tolist(), strict=False)
    listed = ", ".join(str(start) if start == end else f"{start}-{end}" for start, end in pairs)
    return listed + (", ..." if len(starts) > _RANGES_LISTED else "")

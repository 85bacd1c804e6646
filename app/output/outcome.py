"""Sorts a run's results into what can be written and the faults to list."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.results import Result, raise_faults
from ruletrace.graph.cells import GAP, Cells
from ruletrace.graph.dimensions import RECORD
from ruletrace.graph.problems import Mark, Problem, RuleError
from ruletrace.graph.records import Records
from ruletrace.output.blocks import Outcome, Shown

# Finding a fault's cause works its cell out again, which is too slow to do for a million.
MOST_EXPLAINED = 1_000
_SHOWN_IN_FULL = 5
_RANGES_LISTED = 200


def outcome_of(results: Mapping[str, Result], records: Records | None, keep_going: bool) -> Outcome:
    """Unless `keep_going`, any fault is raised."""
    outcome = Outcome([_shown(result) for result in results.values()], records)
    faulty = {name: result for name, result in results.items() if result.faulty.any()}
    by_record = [result for result in faulty.values() if records and RECORD in result.dims]
    others = {name: result for name, result in faulty.items() if result not in by_record}
    if records and by_record:
        masks = [result.faulty.reshape(-1, records.count).any(axis=0) for result in by_record]
        outcome.left_out = np.any(masks, axis=0)
        rows = np.flatnonzero(outcome.left_out)
        if not keep_going:
            raise RuleError(_with_count(_problem_of(int(rows[0]), by_record, records), len(rows), records.count))
        outcome.faults += [(row + 1, _problem_of(row, by_record, records)) for row in rows[:MOST_EXPLAINED].tolist()]
    for name, result in others.items() if keep_going else ():
        cause = result.problem(tuple(np.argwhere(result.faulty)[0].tolist()))
        count = f"{int(result.faulty.sum()):,} of the cells of " if result.dims else ""
        outcome.faults.append((None, replace(cause, message=f"{count}`{name}` cannot be worked out: {cause.message}")))
    if not keep_going:
        raise_faults(others)
    return outcome


def _shown(result: Result) -> Shown:
    cells = Cells(result.dims, result.kind, result.numbers, result.states, tuple(result.labels))  # type: ignore[arg-type]
    return Shown(result.name, result.unit or "", result.dimensions, cells)


def _problem_of(row: int, results: list[Result], records: Records) -> Problem:
    """Why a record is faulty, pointing at its row as well as at the rule."""
    result = next(r for r in results if r.states is not None and (r.states[..., row] >= GAP).any())
    assert result.states is not None
    problem = result.problem((*np.argwhere(result.states[..., row] >= GAP)[0].tolist(), row))
    if problem.code == "E111":
        return problem
    column = records.positions.get(problem.context.partition(" ")[0], 0)
    mark = Mark(records.sheet.locate(int(records.sheet.lines[row]), column), f"record {row + 1}")
    return replace(problem, marks=(*(each for each in problem.marks if each.span.source.text), mark))


def _with_count(problem: Problem, faulty: int, count: int) -> Problem:
    if faulty == count:
        advice = "every record is faulty" if count > 1 else ""
    else:
        advice = f"{_faulty(faulty, count)}; --keep-going lists each fault and writes the rest"
    return replace(problem, hint="\nhint: ".join(filter(None, (problem.hint, advice))))


def _faulty(faulty: int, count: int) -> str:
    return f"{faulty:,} of {count:,} records {'is' if faulty == 1 else 'are'} faulty"


def fault_list(outcome: Outcome) -> Iterator[str]:
    """The first few in full, then a line for each, then only their numbers."""
    lines = outcome.records.sheet.lines if outcome.records else []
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
    return listed + ", ..." * (len(starts) > _RANGES_LISTED)

"""Makes a counterexample small. Every simpler value of every variable is tried in one batch, until none still fails."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ruletrace.evaluator.verification.search.batches import Cases, Trials
from ruletrace.evaluator.verification.search.search import Search
from ruletrace.evaluator.verification.search.variables import Variable

_ROUNDS = 200
_MOST_CANDIDATES = 4000


def shrink(search: Search, broken: Cases) -> Cases:
    trials = search.trials
    best = _descend(search, _smallest(trials, broken))
    # A threshold moves with the other variables, so each amount is aimed afresh under other values of those.
    for place, variable in enumerate(trials.variables):
        if variable.kind == "number" and not variable.choices and (starts := list(_other_settings(search, best))):
            best = _smallest(trials, np.vstack([best, search.broken_on_lines(np.array(starts), place)]))
    return _descend(search, best)


def _smallest(trials: Trials, cases: Cases) -> Cases:
    """The most variables at or beside their simplest comes first, so that a cliff is shown with the least step."""
    sizes = [np.abs(cases[:, columns] - trials.simplest[columns]).sum(axis=1) for columns in trials.columns]
    smallest: Cases = cases[np.lexsort([*sizes[::-1], np.greater(sizes, 1).sum(axis=0)])[0] if sizes else 0]
    return smallest


def _other_settings(search: Search, case: Cases) -> Iterator[Cases]:
    for variable, columns in zip(search.trials.variables, search.trials.columns, strict=True):
        first, last = variable.ticks[0], variable.ticks[-1]
        ticks = {variable.simplest, min(variable.simplest + 1, last), first, last, *range(len(variable.choices))}
        yield from (_with(case, columns, tick) for tick in sorted(ticks))


def _descend(search: Search, best: Cases) -> Cases:
    trials = search.trials
    allowance = max(search.allowance, 100) * 4
    for _ in range(_ROUNDS):
        size = _size(trials, best)
        simpler = sorted(
            (case for case in _neighbours(search, best) if _size(trials, case) < size),
            key=lambda case: _size(trials, case),
        )
        for batch in trials.batches(search.plan, np.array(simpler)):
            allowance -= len(batch.cases)
            if batch.broken.any():
                best = batch.cases[np.argmax(batch.broken)]
                break
            if allowance <= 0:
                return best
        else:
            break
    return best


def _size(trials: Trials, case: Cases) -> list[int]:
    """Earlier variables count for more."""
    return [int(np.abs(case[columns] - trials.simplest[columns]).sum()) for columns in trials.columns]


def _neighbours(search: Search, case: Cases) -> Iterator[Cases]:
    trials, count = search.trials, 0
    for variable, columns, landmarks in zip(trials.variables, trials.columns, search.edges.landmarks, strict=True):
        yield _with(case, columns, variable.simplest)
        for column in range(columns.start, columns.stop):
            if case[column] != variable.simplest and count < _MOST_CANDIDATES:
                ticks = {*_toward_simplest(variable, int(case[column])), *landmarks}
                count += len(ticks)
                yield from (_with(case, column, tick) for tick in sorted(ticks) if tick in variable.ticks)


def _with(case: Cases, where: int | slice, ticks: int | Cases) -> Cases:
    changed = case.copy()
    changed[where] = ticks
    return changed


def _toward_simplest(variable: Variable, tick: int) -> Iterator[int]:
    if variable.choices:
        yield from variable.ticks
        return
    distance, direction = abs(tick - variable.simplest), 1 if tick > variable.simplest else -1
    for power in range(distance.bit_length()):
        yield tick - direction * 2**power
        yield variable.simplest + direction * 2**power

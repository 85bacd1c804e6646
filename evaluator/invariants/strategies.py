"""Seeded cases from Hypothesis."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain

import numpy as np
from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st
from hypothesis.internal.conjecture import providers

from ruletrace.evaluator.invariants.trials import Cases
from ruletrace.evaluator.invariants.variables import Variable

# Hypothesis limits the size of an example, so a longer series repeats this many values.
_LONGEST_SERIES = 120


def strategy_for(variable: Variable, landmarks: Sequence[int]) -> st.SearchStrategy[list[int]]:
    """The ticks of a variable's cells. Amounts are drawn at every order of magnitude, and at the graph's thresholds."""
    first, last, simplest = variable.ticks[0], variable.ticks[-1], variable.simplest
    cell = st.integers(first, last)
    if not variable.choices:
        reaches = [] if variable.kind == "date" else [10**power for power in range(2, len(str(last - first)), 2)]
        near = [st.integers(max(first, simplest - reach), min(last, simplest + reach)) for reach in reaches]
        cell = st.one_of(cell, *near, st.sampled_from(landmarks))
    level = cell.map(lambda tick: [tick] * variable.cells)
    if variable.cells == 1:
        return level
    length = min(variable.cells, _LONGEST_SERIES)
    series = st.lists(cell, min_size=length, max_size=length)
    return level | series.map(lambda ticks: (ticks * (variable.cells // length + 1))[: variable.cells])


def draw_cases(strategies: Sequence[st.SearchStrategy[list[int]]], count: int, random_seed: int) -> Cases:
    """Up to `count` cases. They are only gathered here, so that they can be evaluated together as arrays."""
    rows: list[list[int]] = []

    @seed(random_seed)
    @settings(
        max_examples=count,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )
    @given(st.tuples(*strategies))
    def gather(case: tuple[list[int], ...]) -> None:
        rows.append(list(chain(*case)))

    with _without_local_constants():
        gather()
    return np.array(rows, np.int64)


@contextmanager
def _without_local_constants() -> Iterator[None]:
    """Hypothesis mixes in constants from whatever Python is loaded, and caches them in the working folder.

    Then a seed would not fix the cases. It has no setting for this, so a release that works otherwise is left alone.
    """
    members = vars(providers)
    names = ("_get_local_constants", "CONSTANTS_CACHE")
    if not all(name in members for name in (*names, "Constants")):
        yield
        return
    before, nothing = {name: members[name] for name in names}, members["Constants"]()
    members.update(_get_local_constants=lambda: nothing, CONSTANTS_CACHE={})
    try:
        yield
    finally:
        members.update(before)

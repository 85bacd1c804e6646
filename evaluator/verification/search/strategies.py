"""Seeded cases from Hypothesis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.verification.search.batches import Cases
from ruletrace.evaluator.verification.search.variables import Variable

# Hypothesis limits the size of an example, so a longer series repeats this many values.
_LONGEST_SERIES = 120
_BYTES_FOR_A_CELL = 64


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


def draw_cases(variables: Sequence[Variable], landmarks: Sequence[Sequence[int]], count: int, seed: int) -> Cases:
    """They are only gathered here, so that they can be evaluated together as arrays."""
    random = np.random.default_rng([seed, 1])
    return np.hstack([_draw(*pair, count, random) for pair in zip(variables, landmarks, strict=True)])


def _draw(variable: Variable, landmarks: Sequence[int], count: int, random: np.random.Generator) -> Cases:
    """Hypothesis is given its random bytes, so that the seed alone fixes the cases.

    Left to itself it mixes in constants from whatever Python is loaded, and caches them in the working folder.
    """
    rows: list[list[int]] = []

    @settings(database=None, deadline=None)
    @given(strategy_for(variable, landmarks))
    def gather(ticks: list[int]) -> None:
        rows.append(ticks)

    fuzz = gather.hypothesis.fuzz_one_input  # type: ignore[attr-defined]
    while len(rows) < count:
        fuzz(random.bytes(_BYTES_FOR_A_CELL * min(variable.cells, _LONGEST_SERIES)))
    return np.array(rows, np.int64)

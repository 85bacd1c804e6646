"""Chandrupatla's method on many cells at once. Each is frozen as it converges, so none depends on its neighbours."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.limits import limit
from ruletrace.graph.values.cells import FAULT, GAP

Array = NDArray[Any]
# Given some cells and a trial value for each, the equation's two sides and its state in those cells.
Equation = Callable[[Array, Array], tuple[Array, Array, Array]]

PRECISION = 2.0**-50
_JUST_OUTSIDE = 1e-13
NEARLY_A_ROOT = 1e-9


@np.errstate(all="ignore")
def find_roots(equation: Equation, low: Array, high: Array, state: Array) -> tuple[Array, Array]:
    """Each cell's root and state: a gap where the sides do not cross. All arrays are flat."""
    roots, state = low.copy(), state.copy()

    def residual(cells: Array, trial: Array) -> Array:
        left, right, trouble = equation(cells, trial)
        # A gap inside the equation must not pass for the lack of a root.
        state[cells] = np.maximum(state[cells], np.where(trouble == GAP, FAULT, trouble))
        gap = left - right
        return np.where(np.abs(gap) <= PRECISION * np.minimum(np.abs(left), np.abs(right)), 0.0, gap)

    state[state == GAP] = FAULT
    cells = np.flatnonzero(state == 0)
    if not cells.size:
        return roots, state
    low, high = low[cells], high[cells]
    at_low, at_high = residual(cells, low), residual(cells, high)
    roots[cells] = np.where(np.abs(at_low) <= np.abs(at_high), low, high)
    signs = np.where(state[cells] == 0, np.sign(at_low) * np.sign(at_high), 0)

    # Rounding can leave a root at a bound a hair outside it.
    nearer = np.where(np.abs(at_low) <= np.abs(at_high), at_low, at_high)
    close = (signs > 0) & (np.abs(nearer) < NEARLY_A_ROOT * np.abs(at_low + at_high))
    if close.any():
        bound = roots[cells[close]]
        outward = np.sign(2 * bound - low[close] - high[close]) * np.maximum(np.abs(bound), 1e-2) * _JUST_OUTSIDE
        beyond = residual(cells[close], bound + outward)
        signs[close] = (np.sign(beyond) == np.sign(nearer[close])) | (state[cells[close]] != 0)
        state[cells[close]] = 0
    state[cells[signs > 0]] = GAP

    inside = signs < 0
    _narrow(residual, roots, state, cells[inside], low[inside], high[inside], at_low[inside], at_high[inside])
    return roots, state


def _narrow(
    residual: Callable[[Array, Array], Array],
    roots: Array,
    state: Array,
    cells: Array,
    a: Array,
    b: Array,
    fa: Array,
    fb: Array,
) -> None:
    """`a` is the latest point, `b` the other end of the bracket, and `c` the point last dropped."""
    floor = np.minimum(np.abs(b - a) * 1e-17, 1e-15)
    share = np.full(cells.size, 0.5)
    for _ in range(limit("solver_steps")):
        if not cells.size:
            return
        trial = a + share * (b - a)
        found = residual(cells, trial)
        same = np.sign(found) == np.sign(fa)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = trial, found
        best = roots[cells] = np.where(np.abs(fa) < np.abs(fb), a, b)
        least = (4 * PRECISION * np.abs(best) + floor) / np.abs(b - a)
        spacing, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        smooth = (rise**2 < spacing) & ((1 - rise) ** 2 < 1 - spacing)
        quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = np.clip(np.where(smooth, quadratic, 0.5), least, 1 - least)
        roots[cells[state[cells] != 0]] = trial[state[cells] != 0]
        going = (fa != 0) & (least < 0.5) & (state[cells] == 0)
        cells, a, b, fa, fb, floor, share = (part[going] for part in (cells, a, b, fa, fb, floor, share))
    state[cells] = FAULT

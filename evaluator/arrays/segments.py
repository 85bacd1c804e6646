"""Sums and orderings of flat arrays that fall into groups. No result depends on the order of a group's terms."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ruletrace.evaluator.arrays.blocks import NEAR, ROUNDOFF, Array, Block, Constant, Nearest, finite
from ruletrace.evaluator.arrays.fixed_point import Counted, counted, measured

# Adds up each group's terms, or runs a total through them. It must be exact on whole numbers whose total fits a float.
AddUp = Callable[[Array], Array]
# Well within what `Counted` may hold.
_LARGEST_TOTAL = 2**46


def add_exactly(add_up: AddUp, terms: Array) -> Array:
    """Cuts the terms into layers of bits, each so narrow that its sums are exact, and rounds only their total."""
    width = 52 - terms.size.bit_length()
    total: Array = None
    lost: Array = 0.0
    while largest := np.abs(terms).max(initial=0.0):
        place = int(np.frexp(largest)[1]) - width
        layer = np.trunc(np.ldexp(terms, -place))
        terms, part = terms - np.ldexp(layer, place), np.ldexp(add_up(layer), place)
        if total is None:
            total = part
            continue
        # Knuth's two-sum, which recovers what the addition rounds away.
        joined = total + part
        taken = joined - total
        total, lost = joined, lost + ((total - (joined - taken)) + (part - taken))
    return add_up(terms) if total is None else total + lost


def add(add_up: AddUp, x: Block, bounded: bool, state: Array) -> Block:
    """Pence are added as whole numbers, and so need no bound."""
    if bounded and x.data.size and (units := counted(x)) and (found := _in_units(add_up, units, state)):
        return found
    result = add_exactly(add_up, x.data.astype(float, copy=False))
    if not bounded:
        return finite(result, state)
    # What the two-sum itself rounds away is of the second order, and there are fewer than 100 layers.
    error = np.abs(x.data) * (100 * ROUNDOFF) ** 2
    return finite(
        result, state, add_bounds(add_up, error if x.error is None else error + x.error) + np.abs(result) * ROUNDOFF
    )


def add_bounds(add_up: AddUp, bounds: Array) -> Array:
    """A bound that has overflowed makes those of its own group infinite, and no others."""
    is_finite = np.isfinite(bounds)
    if is_finite.all():
        return add_exactly(add_up, bounds)
    return np.where(add_up(1.0 - is_finite) > 0, np.inf, add_exactly(add_up, np.where(is_finite, bounds, 0.0)))


def _in_units(add_up: AddUp, x: Counted, state: Array) -> Counted | None:
    if np.abs(x.whole).sum(dtype=float) * x.scale.above >= _LARGEST_TOTAL:
        return None
    whole = add_up(x.whole.astype(float, copy=False))
    most = _LARGEST_TOTAL // x.scale.above
    return measured(Counted(whole, x.scale._replace(low=-most, high=most), state))


def spread(block: Block, shape: tuple[int, ...]) -> Block:
    """The block with each of its parts at full size."""

    def full(part: Array) -> Array:
        return None if part is None else np.broadcast_to(part, shape)

    if isinstance(block, Constant):
        block = counted(block) or block
    if isinstance(block, Counted):
        return Counted(full(block.whole), block.scale, full(block.state))
    if isinstance(block, Nearest):
        return Nearest(full(block.data), full(block.state), block.grid)
    return Block(full(block.data), full(block.state), full(block.error))


def running_total(starts: Array) -> AddUp:
    """For terms that lie group by group. `starts` gives the place of the first term of each term's group."""

    def add_up(terms: Array) -> Array:
        totals = np.cumsum(terms, dtype=float)
        return totals - (totals - terms)[starts]

    return add_up


def starts_of(is_first: Array) -> Array:
    """For each place, the last place at or before it that is marked as first."""
    return np.maximum.accumulate(np.where(is_first, np.arange(len(is_first)), 0))


def differs(ranked: Array) -> Array:
    """Whether each item differs from the one before it. The first does."""
    found = np.ones(len(ranked), bool)
    found[1:] = ranked[1:] != ranked[:-1]
    return found


def sort_within(groups: Array, x: Block) -> tuple[Array, Array]:
    """The order of flat cells by group and then by value, and whether each in that order starts a run of equal values.

    Cells of one value keep their order. Two values that lie within their bounds of each other are equal.
    """
    order = np.lexsort((x.data, groups)) if groups.any() else np.argsort(x.data, kind="stable")
    ranked = x.data[order].astype(float, copy=False)
    is_new = differs(ranked)
    if x.error is not None:
        # The widest bound of each value stands for it, so that the order of the rows does not matter.
        exact_run = np.cumsum(is_new | differs(groups[order])) - 1
        widest = np.zeros(len(order))
        np.maximum.at(widest, exact_run, x.error[order])
        error = np.minimum(widest[exact_run], NEAR)
        is_new[1:] &= np.diff(ranked) > error[1:] + error[:-1]
    return order, is_new | differs(groups[order])


def scan(operation: np.ufunc, terms: Array, links: Array) -> Array:
    """Each term combined with all that its chain of links leads to. Each pass doubles the length that is covered."""
    terms, links = terms.copy(), links.copy()
    rows = np.flatnonzero(links >= 0)
    while len(rows):
        before = links[rows]
        terms[rows] = operation(terms[before], terms[rows])
        links[rows] = before = links[before]
        rows = rows[before >= 0]
    return terms

"""Reductions and running totals of many fractions at once."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.arrays.settling.functions import add, divide, extreme, multiply, sign, subtract
from ruletrace.evaluator.arrays.settling.rationals import Rationals
from ruletrace.graph.values.cells import NOT_APPLICABLE

Combine = Callable[[Rationals, Rationals], Rationals]

# How two terms combine, and what a cell with no terms is.
_COMBINE: dict[str, tuple[Combine, int | None]] = {
    "sum": (add, 0),
    "mean": (add, None),
    "product": (multiply, 1),
    "any": (partial(extreme, 1), 0),
    "all": (partial(extreme, -1), 1),
    "minimum": (partial(extreme, -1), None),
    "maximum": (partial(extreme, 1), None),
}


def reduced(function: str, terms: Rationals, owners: Array, count: int, share: Rationals | None) -> Rationals:
    """`owners` gives, in order, which of the `count` cells each term belongs to."""
    sizes = np.bincount(owners, minlength=count)
    empty = None if share is not None else _COMBINE[function][1]
    found = Rationals.lacking(NOT_APPLICABLE, count) if empty is None else Rationals.repeated(Fraction(empty), count)
    if not terms.size:
        return found
    filled = np.flatnonzero(sizes)
    if share is not None:
        found.put(filled, _percentile(terms, owners, sizes[filled], share.take(filled)))
        return found._replace(state=np.maximum(found.state, share.state))
    totals = _in_pairs(_COMBINE[function][0], terms, sizes[filled])
    found.put(filled, divide(totals, Rationals.whole(sizes[filled])) if function == "mean" else totals)
    return found


def _in_pairs(combine: Combine, terms: Rationals, sizes: Array) -> Rationals:
    while terms.size > len(sizes):
        places = np.arange(terms.size) - np.repeat(np.cumsum(sizes) - sizes, sizes)
        even, odd = np.flatnonzero(places % 2 == 0), np.flatnonzero(places % 2)
        halved = terms.take(even)
        halved.put(np.searchsorted(even, odd - 1), combine(terms.take(odd - 1), terms.take(odd)))
        terms, sizes = halved, (sizes + 1) // 2
    return terms


def _percentile(terms: Rationals, owners: Array, sizes: Array, share: Rationals) -> Rationals:
    keys = list(zip(owners.tolist(), map(Fraction, terms.above, terms.below), strict=True))
    ranked, starts = terms.take(np.array(sorted(range(terms.size), key=keys.__getitem__))), np.cumsum(sizes) - sizes
    place = multiply(share, Rationals.whole(sizes - 1))
    below = np.clip(place.above // place.below, 0, sizes - 1).astype(np.int64)
    low, high = ranked.take(starts + below), ranked.take(starts + np.minimum(below + 1, sizes - 1))
    found = add(low, multiply(subtract(high, low), subtract(place, Rationals.whole(below))))
    state = np.maximum(np.maximum.reduceat(terms.state, starts), share.state)
    found = found._replace(error=found.error + np.maximum.reduceat(terms.error, starts), state=state)
    return found.faulty((sign(share) < 0) | (sign(subtract(share, Rationals.whole(np.ones(share.size)))) > 0))


def running(function: str, terms: Rationals, places: Array) -> Rationals:
    """`places` counts each run of terms from 0. Every pass doubles how far back each total reaches."""
    totals, reach = terms.take(np.arange(terms.size)), 1
    while (later := np.flatnonzero(places >= reach)).size:
        totals.put(later, _COMBINE[function][0](totals.take(later - reach), totals.take(later)))
        reach *= 2
    return totals

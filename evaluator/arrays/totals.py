"""Sums with no error bound that can be taken a slice at a time, and come out the same however they are sliced."""

from __future__ import annotations

from threading import Lock

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, finite, unless_clean, worst

# Records are added up in runs of this many, and then the runs' sums are. A batch is a whole number of runs.
RUN = 512


def terms_of(x: Block, where: Block) -> Block:
    if not where.data.ndim and where.data and where.state is None:
        return x
    state = None if x.state is None else x.state * (where.data != 0)
    return Block(np.where(where.data, x.data, 0.0), worst(state, where.state))


@np.errstate(all="ignore")
def _run_sums(terms: Block, rank: int, count: int) -> Block:
    """Along the last axis, which is `count` long."""
    shape = terms.data.shape or (1,) * rank
    data = np.broadcast_to(terms.data.astype(float, copy=False), (*shape[:-1], count))
    state = terms.state.max(-1) if terms.state is not None and terms.state.ndim else terms.state
    return Block(np.add.reduceat(data, np.arange(0, count, RUN), axis=-1), state)


class RecordTotal:
    """Batches may come in any order."""

    def __init__(self, rank: int, length: int) -> None:
        self.rank, self.length = rank, length
        self._sums: dict[int, Array] = {}
        self._state: Array = None
        self._lock = Lock()

    def put(self, where: int | slice, terms: Block) -> None:
        assert isinstance(where, slice)
        sums = _run_sums(terms, self.rank, min(where.stop, self.length) - where.start)
        with self._lock:
            self._sums[where.start], self._state = sums.data, worst(self._state, sums.state)

    @np.errstate(all="ignore")
    def whole(self) -> Block:
        parts = [self._sums[start] for start in sorted(self._sums)]
        shape = np.broadcast_shapes(*(part.shape[:-1] for part in parts))
        sums = np.concatenate([np.broadcast_to(part, (*shape, part.shape[-1])) for part in parts], axis=-1)
        return finite(np.ascontiguousarray(sums).sum(-1), unless_clean(self._state))


def sum_over_records(rank: int, length: int, x: Block, where: Block) -> Block:
    total = RecordTotal(rank, length)
    total.put(slice(0, length), terms_of(x, where))
    return total.whole()


class LoopTotal:
    """One term from each round of a loop."""

    def __init__(self) -> None:
        self._total: Array = np.float64(0)
        self._state: Array = None

    def put(self, where: int | slice, terms: Block) -> None:
        with np.errstate(all="ignore"):
            self._total = self._total + terms.data
        self._state = worst(self._state, terms.state)

    def whole(self) -> Block:
        return finite(self._total, unless_clean(self._state))

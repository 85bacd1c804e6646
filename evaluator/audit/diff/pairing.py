"""Pairs the cells of two versions of an array by their labels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.values.cells import Index
from ruletrace.graph.values.dimensions import Dimension, Label


class PairedCells:
    """The cells that both have, in the order of the new one's dimensions. Side 0 is the old, and side 1 the new."""

    def __init__(self, old: Sequence[Dimension], new: Sequence[Dimension]) -> None:
        self.sides, named = (old, new), {each.name: each for each in old}
        self.places = {each.name: _shared_places(named[each.name], each) for each in new}

    def aligned(self, side: int, array: NDArray[Any]) -> NDArray[Any]:
        names = [each.name for each in self.sides[side]]
        array = np.transpose(array, [names.index(name) for name in self.places])
        return np.asarray(array[np.ix_(*(places[side] for places in self.places.values()))])

    def index(self, side: int, flat: int) -> Index:
        """Where one side holds the cell that has this place in a flattened, aligned array."""
        shape = [len(places[0]) for places in self.places.values()]
        at = dict(zip(self.places, np.unravel_index(flat, shape), strict=True))
        return tuple(int(self.places[each.name][side][at[each.name]]) for each in self.sides[side])

    def labels(self, flat: int) -> dict[str, Label]:
        return {each.name: each.label(place) for each, place in zip(self.sides[1], self.index(1, flat), strict=True)}

    def partly_shared(self) -> dict[str, int]:
        """Each dimension with a label that only one side has, and how many both have."""
        shared = {name: len(places[0]) for name, places in self.places.items()}
        return {e.name: shared[e.name] for side in self.sides[::-1] for e in side if len(e) > shared[e.name]}


def _shared_places(old: Dimension, new: Dimension) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    if old.kind == new.kind and isinstance(old.points, range) and isinstance(new.points, range):
        points = [np.arange(each.start, each.stop, each.step) for each in (old.points, new.points)]
        return np.intersect1d(points[0], points[1], assume_unique=True, return_indices=True)[1:]
    if old == new:
        return np.arange(len(old)), np.arange(len(new))
    shorter, longer = sorted((old, new), key=len)
    found = ((place, longer.position(label)) for place, label in enumerate(shorter.labels))
    pairs = np.array([pair for pair in found if pair[1] is not None], np.intp).reshape(-1, 2)
    pairs = pairs if shorter is old else pairs[:, ::-1]
    pairs = pairs[np.argsort(pairs[:, 1])]
    return pairs[:, 0], pairs[:, 1]

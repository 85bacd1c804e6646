"""A quick way to a coordinate's place, on a dimension of evenly rising whole numbers."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, Nearest
from ruletrace.evaluator.arrays.fixed_point import Counted
from ruletrace.graph.ir.nodes import Axis


def whole_run(axis: Axis) -> range | None:
    """The coordinates, if they are whole numbers that rise evenly."""
    points = axis.codes or axis.dimension.points
    if axis.dimension.unit.scale != 1 and not axis.codes:
        return None
    if isinstance(points, range):
        return points if points.step > 0 else None
    first, step = points[0], points[1] - points[0] if len(points) > 1 else 1
    if step <= 0 or any(point != int(first) + place * int(step) for place, point in enumerate(points)):
        return None
    return range(int(first), int(points[-1]) + 1, int(step))


def preferring_subtraction(axis: Axis, search: Callable[[Block], Block]) -> Callable[[Block], Block]:
    """The search is still needed if any coordinate is not plainly one of the dimension's."""
    run = whole_run(axis)
    if run is None or max(abs(run.start), abs(run.stop)) >= 2**30:
        return search

    def find(coordinate: Block) -> Block:
        if not isinstance(coordinate, Nearest) and coordinate.error is not None:
            return search(coordinate)
        is_counted = isinstance(coordinate, Counted) and coordinate.scale[:2] == (1, 1)
        values = coordinate.whole if isinstance(coordinate, Counted) and is_counted else coordinate.data
        if values.min() < run.start or values.max() >= run.stop:
            return search(coordinate)
        place = values.astype(np.int32, copy=False) - np.int32(run.start)
        if run.step != 1:
            place //= run.step
        if (is_counted and run.step == 1) or (place * run.step + run.start == values).all():
            return Block(place, coordinate.state)
        return search(coordinate)

    return find

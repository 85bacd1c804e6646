"""One rule at every point of a sweep, as a single sheet with a dimension for each name that is varied."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.reports.figures.sheet import Sheet, Variant


def swept_sheet(variant: Variant, points: Sequence[Sheet]) -> Sheet:
    """A setting may put one value in place of a series, so each point is given the dimensions of them all."""
    own = {dimension.name: dimension for point in points for dimension in point.dimensions}
    first = points[0]
    if any(point.unit != first.unit or any(own[each.name] != each for each in point.dimensions) for point in points):
        raise error("E304", f"`{first.name}` has different labels or units at different points of this sweep")
    if clash := own.keys() & dict(variant.swept):
        raise error("E304", f"`{first.name}` already has a dimension called `{min(clash)}`")
    varied = [Dimension(name, "labels", names=values) for name, values in variant.swept]
    points = tuple(replace(point, dimensions=tuple(own.values())) for point in points)
    return replace(first, variant=variant, dimensions=(*varied, *own.values()), points=points)


def stacked(sheet: Sheet, points: Sequence[Cells]) -> Cells:
    """Each run numbers labels in its own way."""
    labels = {label: code for code, label in enumerate(dict.fromkeys(chain(*(c.labels for c in points))))}
    values = [cells.values for cells in points]
    if points[0].kind == "label":
        codes = [np.array([labels[label] for label in cells.labels] or [0], float) for cells in points]
        values = [own.take(each.astype(np.intp), mode="clip") for own, each in zip(codes, values, strict=True)]
    states = [np.zeros(each.values.shape, np.uint8) if each.states is None else each.states for each in points]
    dims, shape = tuple(each.name for each in sheet.dimensions), [len(each) for each in sheet.dimensions]
    return Cells(dims, points[0].kind, np.reshape(values, shape), np.reshape(states, shape), tuple(labels))

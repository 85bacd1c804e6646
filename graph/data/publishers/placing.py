"""Puts a publication's figures in the cells of a table, each with the place that it came from."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

import numpy as np

from ruletrace.graph.data.publishers.axes import Axis, normalised
from ruletrace.graph.data.publishers.layout import Figure, LayoutError, Publication, text_of
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP, Cells, Index
from ruletrace.graph.values.dimensions import Dimension

# No separators: publishers use none, so a comma means that the file was saved again and could be a decimal mark.
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")
_WORD_FIELDS = ("sex", "measure", "flow", "group")
_MOST_LISTED = 8


def place_figures(name: str, publication: Publication, axes: Sequence[Axis], dimensions: Sequence[Dimension]) -> Cells:
    found = _select(publication, axes, dimensions)
    shape = tuple(map(len, dimensions))
    values, states = np.ones(shape), np.full(shape, GAP, np.uint8)
    for index, figure in found.items():
        number = _number(figure.written, publication.in_per_cent or figure.in_per_cent)
        values[index], states[index] = (1.0, FAULT) if number is None else (number, CLEAN)

    def place(index: Index) -> str:
        return f"{name}, {publication.place(found[index])}" if index in found else name

    def reason(index: Index) -> str:
        return f"`{text_of(found[index].written)[:60]}` is not a plain number, in {place(index)}"

    dims = tuple(dimension.name for dimension in dimensions)
    return Cells(dims, "number", values, states if states.any() else None, place=place, reason=reason)


def unmatched(publication: Publication, axes: Sequence[Axis]) -> tuple[str, str] | None:
    """A fixed value or a label that the file does not hold, and what it does hold.

    Years, ages and dates that a dimension has and the file lacks are only gaps.
    """
    for at, axis in enumerate(axes):
        if axis.dimension is not None and axis.field not in _WORD_FIELDS:
            continue
        held = list(dict.fromkeys(figure.key[at] for figure in publication.figures))
        positions = set(map(axis.position, held))
        for key, position in axis.wanted.items():
            if position not in positions:
                return f"{axis.field} `{key}`", _summary(held)
    return None


def _summary(held: Sequence[str]) -> str:
    if len(held) <= _MOST_LISTED:
        return ", ".join(map(normalised, held))
    ordered = sorted(held, key=float) if all(map(_NUMBER.fullmatch, held)) else held
    return f"{len(held)} values from {ordered[0]} to {ordered[-1]}"


def _select(publication: Publication, axes: Sequence[Axis], dimensions: Sequence[Dimension]) -> dict[Index, Figure]:
    finders = [cache(axis.position) for axis in axes]
    order = [[axis.dimension for axis in axes].index(dimension) for dimension in dimensions]
    found: dict[Index, Figure] = {}
    for figure in publication.figures:
        positions = [at for find, key in zip(finders, figure.key, strict=True) if (at := find(key)) is not None]
        if len(positions) < len(axes):
            continue
        earlier = found.setdefault(tuple(positions[at] for at in order), figure)
        if earlier is not figure:
            places = f"{publication.place(earlier)} and {publication.place(figure)}"
            raise LayoutError(f"it gives {', '.join(figure.key)} twice, at {places}")
    return found


def _number(written: object, in_per_cent: bool) -> float | None:
    text = repr(written) if isinstance(written, float) else text_of(written)
    if not _NUMBER.fullmatch(text):
        return None
    # In decimal, so that 5.2% is the float nearest to 0.052.
    number = float(Decimal(text).scaleb(-2) if in_per_cent else text)
    return number if math.isfinite(number) else None

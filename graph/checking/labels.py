"""Checks that a body of `formulas` has a formula for each label, and for no other."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice, product
from math import prod

from ruletrace.graph.data.tables import dimensions_named, position_of_label
from ruletrace.graph.support.diagnostics import Problems, Span, error
from ruletrace.graph.syntax.definitions import Cases
from ruletrace.graph.values.dimensions import Dimension

_MOST_NAMED = 12


def check_labels(body: Cases, dimensions: Mapping[str, Dimension], span: Span, must_be_whole: bool) -> None:
    by, problems = dimensions_named(body.by, dimensions), Problems()
    given: set[tuple[int | None, ...]] = set()
    for case in body.cases:
        with problems.catching():
            cell = tuple(position_of_label(label, each) for label, each in zip(case.labels, by, strict=True))
            if cell in given:
                raise error("E006", "this label is given twice", case.labels[-1].span)
            if None not in cell:
                given.add(cell)
    problems.raise_errors()
    if body.otherwise or not must_be_whole or not (count := prod(map(len, by)) - len(given)):
        return
    cells = product(*(range(min(len(each), len(given) + _MOST_NAMED)) for each in by))
    missing = islice((cell for cell in cells if cell not in given), _MOST_NAMED)
    named = ", ".join(" with ".join(f"`{by[axis].label(at)}`" for axis, at in enumerate(cell)) for cell in missing)
    if count > _MOST_NAMED:
        named += f" and {count - _MOST_NAMED:,} more"
    raise error("E045", f"there is no formula for {named}", span, "add one under `formulas`, or add `otherwise:`")

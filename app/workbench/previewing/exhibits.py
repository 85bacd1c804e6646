"""The results that a pack itself asks to have shown for any bill, such as a scorecard, laid out as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.graph.packs.catalogue import Exhibit, catalogue_of
from ruletrace.graph.program import Program
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.wording.titles import dimension_title
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.workbench.previewing.before_after import Comparison, Row
from ruletrace.workbench.previewing.running import run_keys
from ruletrace.workbench.views.prose import warnings_in_words

_MOST_PERIODS, _MOST_WITH_LATER, _MOST_LABELS, _FIGURES = 6, 10, 20, 3


@dataclass
class Line:
    label: str
    comparison: Comparison
    cells: list[Row]


@dataclass
class Grid:
    """Rules that run along the same dimension. If that is not time, each line is set as a column."""

    along: Dimension | None
    headings: list[str]
    lines: list[Line]

    @property
    def corner(self) -> str:
        return dimension_title(self.along) if self.along else ""

    @property
    def runs_down(self) -> bool:
        return self.along is not None and not self.along.is_time


@dataclass
class Shown:
    """If every figure is nil, `grids` has only the single values, such as a year, that say what the figures are for."""

    exhibit: Exhibit
    grids: list[Grid]
    is_nil: bool


def exhibits_of(program: Program, profile: Profile | None = None) -> tuple[list[Shown], list[str]]:
    """With their warnings."""
    exhibits = catalogue_of(program.pack).exhibits if program.bills.clauses else []
    if not exhibits:
        return [], []
    done = run_keys(program, (name for each in exhibits for name in each.rules), profile)
    shown = [_shown(each, [Comparison(program, None, done.results[name]) for name in each.rules]) for each in exhibits]
    return shown, warnings_in_words(done.warnings)


def _shown(exhibit: Exhibit, comparisons: Sequence[Comparison]) -> Shown:
    numbers = [each.after for each in comparisons if each.after.kind == "number" and each.dimensions]
    is_nil = bool(numbers) and not any(each.numbers.any() or each.faulty.any() for each in numbers)
    return Shown(exhibit, list(_grids([each for each in comparisons if not (is_nil and each.dimensions)])), is_nil)


def _grids(comparisons: Sequence[Comparison]) -> Iterator[Grid]:
    groups: dict[Dimension | None, list[Comparison]] = {}
    for each in comparisons:
        along = max(each.dimensions, key=lambda dimension: dimension.is_time, default=None)
        groups.setdefault(along, []).append(each)
    for along, members in groups.items():
        places = _places(along, members) if along else [0]
        headings = [Coordinate(along, place).title for place in places] if along else ["Value"]
        yield Grid(along, headings, [line for each in members for line in _lines(each, along, places)])


def _places(along: Dimension, members: Sequence[Comparison]) -> list[int]:
    """Time opens on the first period in which any figure is not nil. A line that starts later adds its first two."""
    if not along.is_time:
        return list(range(min(len(along), _MOST_LABELS)))
    starts: set[int] = set()
    for each in members:
        is_something = np.moveaxis(np.abs(each.after.numbers) > 1e-6, each.dimensions.index(along), -1)
        starts.update(int(line.argmax()) for line in is_something.reshape(-1, len(along)) if line.any())
    first = min(starts, default=0)
    places = list(range(first, first + _MOST_PERIODS))
    for start in sorted(starts):
        places += [start, start + 1] if start > places[-1] and len(places) < _MOST_WITH_LATER else []
    return [place for place in places if place < len(along)]


def _lines(comparison: Comparison, along: Dimension | None, places: list[int]) -> Iterator[Line]:
    if along is None:
        yield Line(comparison.title, comparison, comparison.rows_at([()]))
        return
    axis, others = comparison.dimensions.index(along), [each for each in comparison.dimensions if each is not along]
    for rest in list(np.ndindex(*map(len, others)))[:_MOST_LABELS]:
        label = ", ".join(Coordinate(*place).title for place in zip(others, rest, strict=True)) or comparison.title
        cells = comparison.rows_at(
            [(*rest[:axis], place, *rest[axis:]) for place in places], with_unit=False, figures=_FIGURES
        )
        yield Line(f"{label} ({comparison.unit})" if comparison.unit else label, comparison, cells)

"""A rule under one variant of a report's run, and what is asked of the runs behind it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, Protocol

from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.graph.values.units import Unit
from ruletrace.reports.figures.scope import TemplateScope
from ruletrace.reports.text.markup import Stash

if TYPE_CHECKING:
    from ruletrace.reports.figures.figure import Figure


class Variant(NamedTuple):
    """A scenario, a law date and a number of paths in place of the run's own, where they are given."""

    scenario: str | None = None
    day: str | None = None
    paths: int | None = None
    # What a sweep sets for one of its runs.
    point: tuple[tuple[str, str], ...] = ()
    # For a whole sweep: each name that it varies, with its values.
    swept: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # How many of the bills' clauses are in force, if not all.
    clauses: int | None = None


class Runs(Protocol):
    """Where figures come from."""

    stash: Stash
    scope: TemplateScope

    def figure(self, name: str, variant: Variant) -> Figure: ...

    def is_known(self, sheet: Sheet) -> bool: ...

    def label_title(self, label: str) -> str: ...

    def is_projected(self, figure: Figure) -> bool: ...
    def source_of(self, figure: Figure) -> str: ...

    def cells(self, sheet: Sheet) -> Cells: ...

    def fault(self, sheet: Sheet, at: Mapping[str, Label]) -> RuleError: ...


@dataclass(frozen=True, eq=False)
class Sheet:
    """A rule under one variant of the run, before any value is asked for."""

    runs: Runs
    name: str
    variant: Variant
    title: str
    unit: Unit
    dimensions: tuple[Dimension, ...]
    percent: bool = False
    # For a sweep, whose varied names are the first dimensions: the sheet of each run, the last name varying quickest.
    points: tuple[Sheet, ...] = ()

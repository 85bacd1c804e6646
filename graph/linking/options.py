"""What a caller may say about one run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from ruletrace.graph.syntax.contents import Scenario
from ruletrace.graph.syntax.definitions import Change, Rule
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import Dimension


@dataclass(frozen=True)
class BillText:
    """A bill that no file holds: its name, and the YAML that its file would have. Its tables start at the pack."""

    name: str
    text: str


@dataclass(frozen=True)
class Options:
    """The command line's options, and last what only tools such as examples and invariants add."""

    scenario: str | None = None
    # Each name with its value or formula, in order. A `Text` keeps its place in a file.
    settings: tuple[tuple[str | Text, str | Text], ...] = ()
    law_as_of: date | None = None
    paths: int | None = None
    seed: int | None = None
    workers: int = 1
    # The address of a Dask scheduler.
    cluster: str | None = None
    # A path, a DataFrame or a mapping of column to array.
    records: Any = None
    column_map: Mapping[str, str] = field(default_factory=dict)
    data_folder: Path | None = None
    # Whether values that an earlier run left in the cache may stand in for working them out.
    reuse: bool = True
    # Whether a result that may be a short decimal is worked out exactly. A search that only compares them has no need.
    settles_results: bool = True
    # Each is a file's path, the name of one of the pack's scenarios, or a bill held in memory.
    bills: tuple[str | BillText, ...] = ()
    # How many of the bills' clauses are in force, counting from the first. None is all of them.
    clauses: int | None = None

    dimensions: tuple[Dimension, ...] = ()
    rules: tuple[Rule, ...] = ()
    # Made after the scenario and the records, and before `settings`.
    changes: tuple[Change, ...] = ()
    # A scenario that no file holds, which stands in for `scenario`.
    draft: Scenario | None = None
    # For a pack that is checked before its bills are known: `without` may name an Act that one of them will bring.
    awaits_bills: bool = False

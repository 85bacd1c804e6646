"""What a whole pack or scenario holds, once read: its names, its definitions and its tests."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from pathlib import Path

from ruletrace.graph.statutes.citation import Citation
from ruletrace.graph.statutes.register import Register
from ruletrace.graph.support.diagnostics import Problem, Source, Span
from ruletrace.graph.syntax.definitions import Change, Rule
from ruletrace.graph.syntax.yaml_tree import Text, Tree
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.dimensions import Dimension


@dataclass(eq=False)
class Example:
    """One item of `examples:`."""

    name: str
    span: Span
    given: tuple[tuple[Text, Tree], ...]
    expect: tuple[tuple[Text, Text], ...]
    at: tuple[tuple[Text, Text], ...] = ()
    within: Fraction | None = None
    within_relative: Fraction | None = None
    scenario: str | None = None
    law_as_of: date | None = None
    source: Citation | None = None
    title: str = ""
    pack: str = ""
    paths: int | None = None
    records: Path | None = None


@dataclass(eq=False)
class Section:
    """One named item of a section that has a reader of its own, such as `invariants:`."""

    name: Text
    tree: Tree
    pack: str


@dataclass(eq=False, repr=False)
class Namespace:
    """The names that one pack or scenario defines, each with its key, and the packs that it uses, by its own names."""

    name: str
    folder: Path | None = None
    is_shipped: bool = False
    uses: dict[str, Namespace] = field(default_factory=dict)
    rules: dict[str, str] = field(default_factory=dict)
    dimensions: dict[str, str] = field(default_factory=dict)
    places: dict[str, Span] = field(default_factory=dict)
    # Only those whose names another pack has too.
    scenarios: dict[str, str] = field(default_factory=dict)
    # As `Source.rivals`.
    rivals: dict[str, bool] = field(default_factory=dict)
    # The used pack whose report it inherits.
    report: Namespace | None = None
    # That of the longest periods that it declares, or else takes from the packs that it uses.
    calendar: Calendar | None = None
    law_as_of: date | None = None
    has_changes: bool = False
    register: Register = field(default_factory=Register)


@dataclass(eq=False)
class Scenario:
    """With everything that it is based on folded in."""

    name: str
    title: str = ""
    note: str = ""
    law_as_of: date | None = None
    without: tuple[Text, ...] = ()
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    changes: tuple[Change, ...] = ()
    examples: tuple[Example, ...] = ()
    sources: tuple[Source, ...] = ()
    # The names that a caller has under it.
    namespace: Namespace | None = None
    routes: tuple[Path, ...] = ()
    # What a run under it shows besides the pack's own outputs.
    outputs: tuple[Text, ...] = ()


@dataclass(eq=False)
class Pack:
    """A pack together with the packs that it uses. `folders` maps each one's name to its folder, used packs first."""

    name: str
    folder: Path
    title: str = ""
    note: str = ""
    law_as_of: date | None = None
    projects_law: bool = False
    # Its own changes that were enacted by this day stay in force, although `law_as_of` is earlier.
    amended_to: date | None = None
    outputs: tuple[Text, ...] = ()
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    sections: dict[str, list[Section]] = field(default_factory=dict)
    scenario_files: dict[str, Path] = field(default_factory=dict)
    folders: dict[str, Path] = field(default_factory=dict)
    sources: list[Source] = field(default_factory=list)
    # The path by which each `uses:` reached its pack. Through links, several may lead to one.
    routes: list[Path] = field(default_factory=list)
    # What reading found. The rules named in `unreadable` are defined, but could not be read.
    problems: list[Problem] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)
    namespace: Namespace = field(default_factory=lambda: Namespace(""))
    # For each scenario's name that packs side by side both have, the qualified names.
    rival_scenarios: dict[str, list[str]] = field(default_factory=dict)

    @property
    def own_changes(self) -> list[Change]:
        return [change for change in self.changes if change.is_by(self.name)]

"""Bills: other law, which lies beneath every scenario and can be costed clause by clause."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from pathlib import Path

from ruletrace.graph.linking.law_versions import Layer, World
from ruletrace.graph.linking.options import BillText
from ruletrace.graph.packs.rules import defined_twice
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.support.diagnostics import CallError, Mark, Problem, Problems, Source, Span, error
from ruletrace.graph.syntax.contents import Pack, Scenario
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, Change, Rule
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import Dimension


@dataclass(eq=False)
class Clause:
    """The changes of one bill that share a title, or one that has none, or the repeal of an Act."""

    number: int
    title: str
    changes: list[Change] = field(default_factory=list)
    repeals: Text | None = None


@dataclass(eq=False)
class Bill:
    """`given` is how the caller named it, and `contents` all that it says."""

    given: str | BillText
    contents: Scenario
    clauses: list[Clause] = field(default_factory=list)
    # None for a bill held in memory, or named as one of the pack's scenarios.
    path: Path | None = None

    @property
    def name(self) -> str:
        return self.contents.name

    @property
    def title(self) -> str:
        return self.contents.title or self.name

    @property
    def argument(self) -> str:
        """How a command names it on any machine."""
        if self.path:
            return self.path.name
        return f"{self.name}.yaml" if isinstance(self.given, BillText) else self.name


class Bills:
    """The bills of one run, in order. Their clauses are numbered from 1, straight through."""

    def __init__(self, pack: Pack, given: Iterable[str | BillText], problems: Problems) -> None:
        self._bills: list[Bill] = []
        self.clauses: list[Clause] = []
        self.changes: list[Change] = []
        self.rules: dict[str, Rule] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.law_as_of: date | None = None
        self._clause_of: dict[Change, Clause] = {}
        self.namespace = pack.namespace
        for each in given:
            self._add(_load(pack, each, problems, self.together), pack, problems)

    @property
    def together(self) -> Scenario:
        changes = tuple(self.changes)
        return Scenario(
            "the bills", rules=self.rules, dimensions=self.dimensions, changes=changes, namespace=self.namespace
        )

    def __iter__(self) -> Iterator[Bill]:
        return iter(self._bills)

    def __len__(self) -> int:
        return len(self._bills)

    def _add(self, bill: Bill, pack: Pack, problems: Problems) -> None:
        contents = bill.contents
        self.add_rules_to(self.rules, contents, problems)
        self.dimensions |= contents.dimensions
        self.namespace = contents.namespace or self.namespace
        self.law_as_of = contents.law_as_of or self.law_as_of
        titled: dict[str, Clause] = {}
        for act in contents.without:
            self._new_clause(bill, f"Repeal of {act.text.replace('_', ' ')}").repeals = act
        for written in _not_among(contents.changes, self.changes):
            change = written if written.by_pack else _as_law(written, bill)
            clause = titled.get(change.title)
            if clause is None:
                rule = self.rules.get(change.name) or pack.rules.get(change.name)
                clause = self._new_clause(bill, change.title or (rule and rule.title) or change.name.replace("_", " "))
            if change.title:
                titled[change.title] = clause
            clause.changes.append(change)
            self.changes.append(change)
            self._clause_of[change] = clause
        self._bills.append(bill)

    def _new_clause(self, bill: Bill, title: str) -> Clause:
        clause = Clause(len(self.clauses) + 1, title)
        self.clauses.append(clause)
        bill.clauses.append(clause)
        return clause

    @staticmethod
    def add_rules_to(rules: dict[str, Rule], later: Scenario, problems: Problems) -> None:
        """A file that is reached twice, as through `based_on`, defines its rules once."""
        for name, rule in later.rules.items():
            first = rules.setdefault(name, rule)
            if _place(first.span) != _place(rule.span):
                problems.add(defined_twice(name, rule.span, first.span))

    def changes_beneath(self, scenario: Scenario, clauses: int) -> list[Change]:
        """Those of the first clauses, and then the scenario's. A change that is in both is made once."""
        own = [change for change in self.changes if self._clause_of[change].number <= clauses]
        return [*own, *_not_among(scenario.changes, own)]

    @cached_property
    def replace_a_rule(self) -> bool:
        """Whether any change puts a wholly new body in place of the old."""
        layers = (Layer(change.body, change) for change in self.changes)
        return any(layer.always_applies and not layer.reads_beneath for layer in layers)

    def repeals(self, clauses: int) -> list[Text]:
        return [clause.repeals for clause in self.clauses[:clauses] if clause.repeals]

    def numbering(self, dimension: Dimension) -> Dimension:
        """A dimension cannot be empty, so with no clauses it has one that changes nothing."""
        titles = {str(clause.number): clause.title for clause in self.clauses} or {"1": "No change"}
        return replace(dimension, points=range(1, len(titles) + 1), titles=titles)

    def overridden(self, world: World, scenario: Scenario) -> Iterator[Problem]:
        """A warning for each change that a scenario wholly replaces."""
        for change in self.changes:
            lowest = world.layers(change.name)[0].change if change.name in world.rules else None
            if lowest and lowest in scenario.changes and change in world.changes[change.name]:
                message = (
                    f"the scenario `{scenario.name}` replaces `{change.name}`, "
                    "so the bill's change to it has no effect there"
                )
                marks = (Mark(change.span, "the bill's change"), Mark(lowest.span, "the scenario's"))
                yield Problem("W011", message, marks, "to build on the bill, write the scenario's with `baseline`")


def clauses_text(count: int) -> str:
    if count == 0:
        return "without the bills"
    return f"with the bills as far as clause {count}"


def _load(pack: Pack, given: str | BillText, problems: Problems, earlier: Scenario) -> Bill:
    if isinstance(given, BillText):
        return Bill(
            given,
            load_scenario(pack, given.name, problems, held=Source(given.name, given.text), bills=earlier, kind="bill"),
        )
    is_named = given in pack.scenario_files
    if not is_named and not any(os.path.isfile(given + end) for end in ("", ".yaml", ".yml")):  # noqa: PTH113
        shipped = [name for name in pack.scenario_files if name.rpartition("/")[2] == given]
        hint = f"; did you mean `{shipped[0]}`?" if shipped else ""
        raise CallError(f"there is no file `{given}` to read as a bill{hint}")
    name = f"./{given}" if given == BASE_SCENARIO else given
    contents = load_scenario(pack, name, problems, bills=earlier, kind="bill")
    own = contents.sources[0]
    if any(_place(Span(own)) == _place(Span(source)) for source in pack.sources):
        hint = "move it out of the pack's folder, or into `scenarios`"
        raise error("E025", "this bill is one of the pack's own files, so it is law already", Span(own), hint)
    if not (contents.changes or contents.without or contents.rules or contents.dimensions or contents.law_as_of):
        hint = "put its amendments under `changes:`"
        problems.add(Problem("W022", f"the bill `{given}` changes nothing", (Mark(Span(own)),), hint))
    return Bill(given, contents, path=None if is_named else own.path)


def _as_law(change: Change, bill: Bill) -> Change:
    return replace(change, origin=f"bill {bill.name}", basis=change.basis or "policy")


def _place(span: Span) -> tuple[object, int]:
    return os.path.realpath(span.source.path) if span.source.path else span.source, span.start


def _not_among(changes: Iterable[Change], made: Iterable[Change]) -> list[Change]:
    places = {_place(change.span) for change in made}
    return [change for change in changes if not places or _place(change.span) not in places]

"""The draft's effect on sample people: the user's own cases, and others borrowed from the pack's examples."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, zip_longest
from typing import Any

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.definitions import LAW_DATE, Input
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.workbench.editing.cases import case_words
from ruletrace.workbench.previewing.before_after import Comparison
from ruletrace.workbench.views.dependence import resting_on
from ruletrace.workbench.workspace import FEW_PATHS, Snapshot

_MOST_TRIED, _MOST_MOVED, _MOST_STILL = 16, 5, 1
Case = tuple[list[str], dict[str, str]]


@dataclass
class Person:
    given: dict[str, str]
    facts: list[tuple[str, str]]
    results: list[Comparison]
    # Its place among the user's own cases.
    own: int | None = None

    @property
    def has_moved(self) -> bool:
        return any(result.has_moved for result in self.results)


def try_case(snapshot: Snapshot, names: list[str], given: dict[str, str], paths: int | None) -> Person:
    after = snapshot.program(True, paths, given)
    added = {rule.name for rule in snapshot.overlay.rules}
    before = snapshot.program(False, paths, {name: value for name, value in given.items() if name not in added})
    old = evaluate(before, [name for name in names if name in before.rules], keep_going=True)
    new = evaluate(after, names, keep_going=True) if snapshot.overlay.touched else old
    return Person(given, case_words(after, given), [Comparison(after, old.get(name), new[name]) for name in names])


def sample_people(
    snapshot: Snapshot, program: Program, own: list[dict[str, Any]], carry_on: Callable[[], None]
) -> list[Person]:
    people, moved, still = [], list[Person](), list[Person]()
    is_simulated = any(each.kind == "paths" and len(each) >= FEW_PATHS for each in program.dimensions.values())
    paths = FEW_PATHS if is_simulated else None
    for position, case in enumerate(own):
        carry_on()
        try:
            people.append(try_case(snapshot, [case["rule"]], case["given"], paths))
        except (RuleError, CallError):
            people.append(Person(case["given"], [("No longer fits the rules", case["rule"])], []))
        people[-1].own = position
    for names, given in islice(_borrowed(snapshot, program), _MOST_TRIED):
        carry_on()
        with suppress(RuleError, CallError, ValueError):
            person = try_case(snapshot, names, given, paths)
            person.results = [result for result in person.results if result.has_values and result.size == 1]
            if person.results:
                (moved if person.has_moved else still).append(person)
        if len(moved) == _MOST_MOVED:
            break
    return [*people, *moved, *still[: max(_MOST_STILL, 3 - len(moved))]]


def _borrowed(snapshot: Snapshot, program: Program) -> Iterator[Case]:
    """Examples that state only facts about a case, moved to the day when the whole draft is in force."""
    affected = resting_on(program, snapshot.overlay.touched)
    starts = [change.start for change in snapshot.overlay.changes if change.start]
    sorts: dict[tuple[str, ...], dict[object, Case]] = {}
    for example in snapshot.pack.examples:
        given = {name.text: value.text for name, value in example.given if isinstance(value, Text)}
        names = [name.text for name, _ in example.expect if name.text in affected][:2]
        facts = [name for name in given if name in program.rules and isinstance(program.rules[name].body, Input)]
        if names and len(facts) == len(example.given) and set(facts) - {LAW_DATE}:
            given |= {LAW_DATE: str(max(starts))} if starts else {}
            sorts.setdefault(tuple(names[:1]), {}).setdefault(frozenset(given.items()), (names, given))
    # The results that most examples speak of are those that matter most to a person.
    ranked = sorted((list(cases.values()) for cases in sorts.values()), key=lambda cases: -len(cases))
    leading = [iter(ranked[0])] * 3 if ranked else []
    return (case for group in zip_longest(*leading, *ranked[1:]) for case in group if case)

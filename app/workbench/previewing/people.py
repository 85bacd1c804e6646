"""The draft's effect on people: one case at a time, the user's own cases, and others chosen for each clause."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.editing.cases import case_words
from ruletrace.workbench.previewing.before_after import Comparison, Row
from ruletrace.workbench.previewing.running import cell_of, run_keys
from ruletrace.workbench.previewing.sampling import Sampler
from ruletrace.workbench.views.prose import warnings_in_words

_MOST_LINES = 6


@dataclass
class Case:
    given: dict[str, str]
    result: Comparison
    warnings: list[str]


@dataclass
class Person:
    given: dict[str, str]
    facts: list[tuple[str, str]]
    title: str
    rows: list[Row]
    is_new: bool = False
    # Its place among the user's own cases, or else the clause for which it was chosen.
    own: int | None = None
    clause: int | None = None


def try_case(snapshot: Snapshot, name: str, given: dict[str, str], paths: int | None) -> Case:
    snapshot = snapshot.for_a_case(name)
    after = snapshot.program(True, paths, given)
    new = run_keys(after, [after.rule(name).name])
    old = run_keys(snapshot.program(False, paths, given), [name]) if snapshot.bill else new
    return Case(given, Comparison(after, old.results.get(name), new.results[name]), warnings_in_words(new.warnings))


def sample_people(
    snapshot: Snapshot, program: Program, own: list[dict[str, Any]], paths: int | None, carry_on: Callable[[], None]
) -> list[Person]:
    people = []
    for position, stored in enumerate(own):
        carry_on()
        given = stored["given"]
        try:
            result = try_case(snapshot, stored["rule"], given, paths).result
            rows = result.rows(with_unit=True, most=_MOST_LINES)
            people.append(Person(given, case_words(program, given), result.title, rows, result.is_new, position))
        except (RuleError, CallError):
            people.append(Person(given, [("No longer fits the rules", stored["rule"])], "", [], own=position))
    sampler = Sampler(snapshot, program, paths, carry_on)
    for provision in (each for each in snapshot.provisions if each.number):
        for given, result, row in sampler.people_for(provision):
            rows = [replace(row, label="", cell=cell_of(result.after))]
            people.append(Person(given, case_words(program, given), result.title, rows, clause=provision.number))
    return people

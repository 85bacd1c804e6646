"""Which rules, examples and invariants rest on which."""

from __future__ import annotations

from collections.abc import Iterable

from ruletrace.evaluator.verification.search.reading import Invariant, read_invariant
from ruletrace.evaluator.verification.suite import Test
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems
from ruletrace.graph.support.walks import distances, reversed_edges
from ruletrace.graph.syntax.contents import Example
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Rule
from ruletrace.graph.syntax.tree import Expr, Operation, mentions, names_in


def used_by(program: Program, name: str) -> list[str]:
    names = dict.fromkeys(program.reach.read_by(name))
    return [each for each in names if each in program.rules and each not in (name, LAW_DATE)]


def users_of(program: Program, name: str) -> list[str]:
    reading = (user for user in program.reach.uses if name in program.reach.read_by(user))
    return [user for user in reading if user in program.rules and user != name]


def resting_on(program: Program, names: Iterable[str]) -> dict[str, int]:
    """These rules and all that read them, each with how many steps away it is."""
    return distances(names, reversed_edges(program.reach.uses, program.reach.read_by).__getitem__)


def equivalents(program: Program, name: str) -> list[Rule]:
    """Figures that the same provision sets beside this one, such as its monthly and annual forms."""
    rule, stem = program.rule(name), name.rpartition("_")[0]
    if not (stem and rule.source and isinstance(rule.body, Dated) and rule.unit):
        return []
    return [
        other
        for other in program.rules.values()
        if other.name.rpartition("_")[0] == stem
        and other.source == rule.source
        and isinstance(other.body, Dated)
        and other.unit not in (None, rule.unit)
    ]


def acts_in(program: Program) -> set[str]:
    bodies = [body for each in program.reach.bodies.values() for body in each if isinstance(body, Dated)]
    acts = {entry.act for body in bodies for entry in body.entries}
    return acts | {change.act for change in program.pack.changes}


def names_tested(test: Test) -> set[str]:
    if isinstance(test, Example):
        return {name.text for name, _ in test.expect}
    return {name.name for name in names_in([test.holds, test.assuming])}


def claims_about(invariant: Invariant, name: str) -> tuple[list[Expr], bool]:
    """Of the claims that it joins with `and`, those that name the rule, and whether it makes others."""
    claims = [invariant.holds]
    while isinstance(first := claims[0], Operation) and first.operator == "and":
        claims[:1] = first.operands
    naming = [claim for claim in claims if mentions(claim, name)] or claims
    return naming, len(naming) < len(claims)


def title_of_test(test: Test) -> str:
    return test.title or test.name.replace("_", " ").capitalize()


def tests_of(program: Program, name: str) -> tuple[list[Test], list[Test]]:
    """Those that name the rule, and those that test a rule which rests on it."""
    pack, above = program.pack, resting_on(program, [name])
    invariants = [read_invariant(section, Problems()) for section in pack.sections.get("invariants", ())]
    tests: list[Test] = [*pack.examples, *invariants]
    tested = [(test, names_tested(test)) for test in tests]
    direct = [test for test, names in tested if name in names]
    return direct, [test for test, names in tested if name not in names and names & above.keys()]

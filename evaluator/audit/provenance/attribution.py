"""Why a cell differs between two scenarios: the effect of each difference between them, made alone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ruletrace.evaluator.audit.provenance.dependants import rules_read
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.numerics.display import Plain
from ruletrace.evaluator.planning.budget import STEPS_TO_PREPARE, Cost, foresee
from ruletrace.evaluator.run import work_out
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError, Span, no_such
from ruletrace.graph.syntax.contents import Scenario
from ruletrace.graph.syntax.definitions import Change
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import Label

# Floats summed in another order differ by less than this share.
_NOISE = 1e-12


@dataclass(frozen=True)
class Cause:
    """`kind` is rule, act, law_as_of or dimension. `rules` are those beneath the cell whose text it alters.

    `alone` is the cell's value with this difference and no other, and `problem` says why, if that cannot be run.
    """

    kind: str
    name: str
    rules: tuple[str, ...]
    old_changes: tuple[Change, ...]
    new_changes: tuple[Change, ...]
    alone: Plain
    problem: str = ""


@dataclass(frozen=True)
class Attribution:
    """`unreached` names the rules that differ, but that the cell does not read."""

    before: Plain
    after: Plain
    causes: list[Cause]
    unreached: list[str]

    def effect(self, value: Plain) -> float | None:
        if not (isinstance(value, float) and isinstance(self.before, float)):
            return None
        return 0.0 if abs(value - self.before) <= _NOISE * abs(self.before) else value - self.before

    @property
    def interaction(self) -> float | None:
        """What the causes do together beyond the sum of what each does alone."""
        whole = self.effect(self.after)
        if whole is None:
            return None
        left = whole - sum(self.effect(cause.alone) or 0 for cause in self.causes)
        return 0.0 if abs(left) <= 10 * _NOISE * max(abs(whole), abs(float(self.before or 0))) else left


def attribute(old: Program, new: Program, rule: str, at: Mapping[str, Label]) -> Attribution:
    """The two programs are one pack under two scenarios."""
    known = {*old.dimensions, *new.dimensions}
    for name in at.keys() - known:
        raise no_such("dimension", name, sorted(known))
    reached = rules_read(old, rule) | rules_read(new, rule)
    # What the new scenario adds changes nothing until something reads it.
    added = {name: each for name, each in new.scenario.dimensions.items() if name not in old.dimensions}
    start = replace(
        old.scenario,
        name="a mixture of two scenarios",
        rules={**new.scenario.rules, **old.scenario.rules},
        dimensions={**added, **old.scenario.dimensions},
    )
    differences = list(_single_differences(old, new))
    unreached = [name for kind, name in differences if kind == "rule" and name not in reached]
    differences = [(kind, name) for kind, name in differences if kind != "rule" or name in reached]
    one_run = Plan(old, [old.node(rule)]).cost
    preparing = 2 * STEPS_TO_PREPARE * len(old.rules)
    foresee(Cost(old.rule(rule).span, one_run.work, one_run.steps + preparing).times(len(differences) + 2))
    before, after = _value(old, rule, at), _value(new, rule, at)
    causes = []
    for kind, name in differences:
        draft = _with_difference(start, new, kind, name)
        rules: tuple[str, ...] = (name,) if kind == "rule" else ()
        try:
            mixed = Program(old.pack, replace(old.options, draft=draft))
            if kind in ("act", "law_as_of"):
                shared = sorted(reached & old.rules.keys())
                rules = tuple(each for each in shared if _entries(mixed, each) != _entries(old, each))
            alone, problem = _value(mixed, rule, at), ""
        except (RuleError, CallError) as raised:
            alone = None
            problem = (raised.problems[0].message if isinstance(raised, RuleError) else str(raised)).split("\n")[0]
        changes = (_changes_to(each.scenario, name) if kind == "rule" else () for each in (old, new))
        causes.append(Cause(kind, name, rules, next(changes), next(changes), alone, problem))
    found = Attribution(before, after, causes, unreached)
    causes.sort(key=lambda cause: -abs(found.effect(cause.alone) or 0))
    return found


def _single_differences(old: Program, new: Program) -> Iterator[tuple[str, str]]:
    """The kind and the name of each."""
    in_both = [name for name in old.scenario.rules if name in new.scenario.rules]
    one, other = _places_by_rule(old.scenario, in_both), _places_by_rule(new.scenario, in_both)
    yield from (("rule", name) for name in other | one if one.get(name) != other.get(name))
    yield from (("act", act) for act in sorted(old.world.without ^ new.world.without))
    if old.law_as_of != new.law_as_of:
        yield "law_as_of", str(new.law_as_of)
    yield from (("dimension", name) for name, each in old.dimensions.items() if new.dimensions.get(name, each) != each)


def _places_by_rule(scenario: Scenario, defined: list[str]) -> dict[str, list[object]]:
    """Where the scenario's changes are written, and those of its rules that are named."""
    places = defaultdict[str, list[object]](list)
    for name, span in [(c.name, c.span) for c in scenario.changes] + [(n, scenario.rules[n].span) for n in defined]:
        places[name].append(_place(span))
    return dict(places)


def _with_difference(start: Scenario, new: Program, kind: str, name: str) -> Scenario:
    other = new.scenario
    if kind == "rule":
        changes = (*(change for change in start.changes if change.name != name), *_changes_to(other, name))
        return replace(start, changes=changes, rules=start.rules | {n: r for n, r in other.rules.items() if n == name})
    if kind == "act":
        kept = (each for each in start.without if each.text != name)
        return replace(start, without=(*kept, *(each for each in other.without if each.text == name)))
    if kind == "law_as_of":
        return replace(start, law_as_of=other.law_as_of)
    return replace(start, dimensions={**start.dimensions, name: new.dimensions[name]})


def _changes_to(scenario: Scenario, name: str) -> tuple[Change, ...]:
    return tuple(change for change in scenario.changes if change.name == name)


def _place(span: Span) -> tuple[object, int]:
    """Each run reads its scenario afresh, so the same text is known by where it lies."""
    return span.source.path and span.source.path.resolve(), span.start


def _entries(program: Program, name: str) -> list[object]:
    return [getattr(layer.body, "entries", None) for layer in program.world.layers(name)]


def _value(program: Program, rule: str, at: Mapping[str, Label]) -> Plain:
    result = work_out(program, [rule])[rule]
    index = result.index(at)
    if result.states is not None and result.states[index] >= GAP:
        raise RuleError(result.problem(index))
    return result.plain(index)

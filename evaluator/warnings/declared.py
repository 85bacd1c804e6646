"""Warnings that a pack declares, about results that its method gives only roughly."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ruletrace.evaluator.numerics.display import cell_text
from ruletrace.evaluator.results.result import Result, evaluate
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error, nearest
from ruletrace.graph.syntax.contents import Section
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Text


@dataclass(frozen=True)
class PackWarning:
    """One item of a pack's `warnings:`."""

    about: Text
    when: Text
    message: str
    hint: str


def declared_warnings(program: Program) -> list[PackWarning]:
    """Those of used packs too, since a pack built on another inherits its method."""
    problems, found = Problems(), []
    for section in program.pack.sections.get("warnings", ()):
        with problems.catching(f"warning {section.name.text}"):
            found.append(_read(section, program))
    problems.raise_errors()
    return found


def _read(section: Section, program: Program) -> PackWarning:
    fields = Fields(section.tree, "warning", "a warning")
    about, when = fields.located("about"), fields.located("when")
    for name in (about, when):
        if name.text not in program.rules:
            raise error("E030", f"there is no rule `{name.text}`", name.span, nearest(name.text, program.rules))
    if (kind := program.type_of(when.text)).kind != "boolean":
        raise error("E040", f"`when` needs a rule that is true or false, but `{when.text}` is {kind}", when.span)
    return PackWarning(about, when, fields.text("message"), fields.text("hint"))


def conditions_to_run_alongside(program: Program, names: Iterable[str]) -> list[str]:
    """A condition often rests on the same rules as the results, and then one run serves both."""
    if program.records or program.options.cluster or program.options.workers > 1:
        return []
    conditions = _conditions(warnings_beneath(program, names))
    try:
        return [] if _vary_by_path(program, conditions) else conditions
    except RuleError:
        return []


def warnings_due(program: Program, names: Sequence[str], known: Mapping[str, Result]) -> list[Problem]:
    """The declared warnings about any rule beneath these, whose conditions hold. `known` may hold the conditions."""
    relevant = warnings_beneath(program, names)
    conditions = _conditions(relevant)
    try:
        results = known if known.keys() >= set(conditions) else _worked_out(program, conditions)
    except RuleError as raised:
        return [_unchecked(relevant[0], raised.problems[0])]
    found, causes = [], set[object]()
    for each in relevant:
        result = results[each.when.text]
        if problem := _given(each, result):
            found.append(problem)
        elif result.faulty.any() and not any(known[name].faulty.any() for name in names if name in known):
            # A fault in the results is told already, and any other is told once, however many conditions it spoils.
            cause = result.problem(tuple(np.argwhere(result.faulty)[0]))
            if (cause.code, cause.marks) not in causes:
                causes.add((cause.code, cause.marks))
                found.append(_unchecked(each, cause))
    return found


def warnings_beneath(program: Program, names: Iterable[str]) -> list[PackWarning]:
    """A rule that is set no longer has the method that was doubted, but an input is meant to be set."""
    declared = declared_warnings(program)
    reached = program.rules_reached(names) if declared else set()
    replaced = {name for name in program.staging.set_rules if not isinstance(program.rules[name].body, Input)}
    doubted = reached - replaced
    return [each for each in declared if each.about.text in doubted]


def _conditions(warnings: Iterable[PackWarning]) -> list[str]:
    return list(dict.fromkeys(each.when.text for each in warnings))


def _vary_by_path(program: Program, conditions: Sequence[str]) -> bool:
    paths = {name for name, each in program.dimensions.items() if each.kind == "paths"}
    return bool(paths) and any(paths & node.dims for node in cone(program.nodes(conditions)))


def _worked_out(program: Program, conditions: Sequence[str]) -> Mapping[str, Result]:
    # A condition may cost far more than the result, so it is tried on the first path alone.
    by_path = _vary_by_path(program, conditions)
    if by_path or program.options.cluster or program.options.workers > 1:
        paths = 1 if by_path else program.options.paths
        program = Program(program.pack, replace(program.options, paths=paths, workers=1, cluster=None))
    return evaluate(program, conditions, keep_going=True)


def _given(warning: PackWarning, result: Result) -> Problem | None:
    holds = np.argwhere((result.numbers != 0) & ~result.faulty & ~result.not_applicable)
    if len(holds):
        at = {each.name: each.label(int(place)) for each, place in zip(result.dimensions, holds[0], strict=True)}
        mark = Mark(warning.when.span, f"first true at {cell_text(at)}" if at else "")
        return Problem("W020", warning.message, (mark,), warning.hint)
    return None


def _unchecked(warning: PackWarning, cause: Problem) -> Problem:
    message = f"`{warning.about.text}` could not be checked: {cause.message}"
    return Problem("W020", message, (Mark(warning.when.span),))

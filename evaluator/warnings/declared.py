"""Warnings that a pack declares, about results that its method gives only roughly."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ruletrace.evaluator.numerics.display import cell_text
from ruletrace.evaluator.results.result import Result, evaluate
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error, nearest
from ruletrace.graph.syntax.definitions import Section
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Text


@dataclass(frozen=True)
class PackWarning:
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


def warnings_due(program: Program, names: Iterable[str]) -> list[Problem]:
    """The declared warnings about any rule beneath these, whose conditions hold in this run."""
    declared = declared_warnings(program)
    reached = program.inputs_reached(names) if declared else set()
    if not (relevant := [each for each in declared if each.about.text in reached]):
        return []
    # A condition may cost far more than the result, so it is tried on the first path alone.
    has_paths = any(each.kind == "paths" for each in program.dimensions.values())
    if has_paths or program.options.cluster or program.options.workers > 1:
        local = replace(program.options, paths=1 if has_paths else None, workers=1, cluster=None)
        program = Program(program.pack, local)
    try:
        results = evaluate(program, list(dict.fromkeys(each.when.text for each in relevant)), keep_going=True)
    except RuleError as raised:
        return [_unchecked(each, raised.problems[0]) for each in relevant]
    return [problem for each in relevant if (problem := _judged(each, results[each.when.text]))]


def _judged(warning: PackWarning, result: Result) -> Problem | None:
    holds = np.argwhere((result.numbers != 0) & ~result.faulty & ~result.not_applicable)
    if len(holds):
        at = {each.name: each.label(int(place)) for each, place in zip(result.dimensions, holds[0], strict=True)}
        mark = Mark(warning.when.span, f"first true at {cell_text(at)}" if at else "")
        return Problem("W020", warning.message, (mark,), warning.hint)
    faulty = np.argwhere(result.faulty)
    return _unchecked(warning, result.problem(tuple(faulty[0]))) if len(faulty) else None


def _unchecked(warning: PackWarning, cause: Problem) -> Problem:
    message = f"`{warning.about.text}` could not be checked: {cause.message}"
    return Problem("W020", message, (Mark(warning.when.span),))

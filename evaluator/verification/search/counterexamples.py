"""A broken invariant as an example to paste. The text is read back and run, so what is printed is what fails."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import repeat

import numpy as np

from ruletrace.evaluator.numerics.display import cell_text
from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.trail.output import trail_as_text
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.evaluator.verification.examples import stage_example
from ruletrace.evaluator.verification.search.batches import Assignment, Trials
from ruletrace.evaluator.verification.search.overlay import verdict_name
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.evaluator.verification.search.variables import Variable
from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.rules import read_examples
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Source
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import read_tree
from ruletrace.graph.values.cells import FAULT
from ruletrace.graph.values.dimensions import Dimension

_TRAIL_DEPTH = 2
_LONGEST_TRAIL = 80


@dataclass(frozen=True)
class Counterexample:
    """`given` holds each single value as text. `example` is YAML, and is empty for a claim about conditions."""

    given: dict[str, str]
    problems: tuple[Problem, ...]
    example: str
    trail: str

    def __str__(self) -> str:
        parts = [*map(str, self.problems), self.example and f"As an example to paste:\n\n{self.example}", self.trail]
        return "\n\n".join(filter(None, parts))


def _program_for(trials: Trials, invariant: Invariant, lines: list[str]) -> Program:
    pack, problems = trials.pack, Problems()
    file = Fields(read_tree(Source("the counterexample", "\n".join(lines)), problems), "rules", "a rule file")
    examples = list(read_examples(file, Setting(pack.name, pack.folder, problems)))
    problems.raise_errors()
    return stage_example(pack, examples[0], trials.effort, invariant)


def meets_assumption(trials: Trials, assignment: Assignment) -> bool:
    invariant, name = trials.invariant, verdict_name(trials.invariant, trials.plain)
    alone = replace(invariant, holds=invariant.assuming or invariant.holds, assuming=None)
    program = _program_for(trials, alone, list(_example_lines(trials, assignment)))
    return any(value for _, value in evaluate(program, [name], keep_going=True)[name].cells())


def confirm(trials: Trials, assignment: Assignment) -> Counterexample | None:
    """The case run by itself, or None if the evaluator finds that it keeps the invariant after all."""
    invariant, lines, texts = trials.invariant, list(_example_lines(trials, assignment)), _texts(trials, assignment)
    program = _program_for(trials, invariant, lines)
    name = verdict_name(invariant, trials.plain)
    result = evaluate(program, [name], keep_going=True)[name]
    is_troubled = result.faulty | result.not_applicable
    is_absent = any(1 in assignment[each.name] for each in trials.variables if each.absence_of)
    excused = FAULT if invariant.conditions else trials.excused if is_absent else 0
    broken = (~is_troubled & (result.numbers == 0)) | (result.states is not None and result.states > excused)
    if not broken.any():
        return None
    index = tuple(map(int, np.unravel_index(np.argmax(broken), broken.shape)))
    at = {dimension.name: dimension.label(place) for dimension, place in zip(result.dimensions, index, strict=True)}
    if at:
        lines[-2:-2] = ["    at:", *(f"      {dimension}: {_scalar(str(label))}" for dimension, label in at.items())]
    given = {each.name: values[0] for each, values in texts.items() if not each.by}
    where = cell_text({**given, **at})
    outcome = "a fault" if result.faulty[index] else "`none`" if is_troubled[index] else "false"
    message = f"`{invariant.name}` is {outcome}" + (f" where {where}" if where else "")
    problem = Problem(
        "E403", message, tuple(map(Mark, invariant.conditions or [invariant.holds.span])), context=invariant.context
    )
    cause = [result.problem(index)] if result.faulty[index] else []
    tracer = Tracer(program, [name])
    trail = list(trail_as_text(tracer, tracer.cell(name, at), _TRAIL_DEPTH))
    # An id would name a cell of a run that the reader cannot repeat with `explain`.
    trail = [line for line in trail if "open with --node" not in line]
    trail[_LONGEST_TRAIL:] = ["..."] if len(trail) > _LONGEST_TRAIL else []
    example = "" if invariant.conditions else "\n".join(lines)
    return Counterexample({**given, **{k: str(v) for k, v in at.items()}}, (problem, *cause), example, "\n".join(trail))


def _texts(trials: Trials, assignment: Assignment) -> dict[Variable, list[str]]:
    """Each variable's cells as an author would write them."""
    absences = {each.absence_of: assignment[each.name] for each in trials.variables if each.absence_of}
    kept = {each.default_of for each in trials.variables if each.default_of and assignment[each.name][0]}
    found = {}
    for variable in trials.variables:
        if variable.absence_of or variable.default_of or variable.name in kept:
            continue
        pairs = zip(assignment[variable.name], absences.get(variable.name, repeat(0)), strict=False)
        found[variable] = ["none" if is_absent else variable.text(value) for value, is_absent in pairs]
    return found


def _example_lines(trials: Trials, assignment: Assignment) -> Iterator[str]:
    name = trials.invariant.name
    yield "examples:"
    yield f"  {_scalar(f'{name}_counterexample')}:"
    if trials.effort.paths and not trials.invariant.paths:
        yield f"    paths: {trials.effort.paths}"
    if trials.variables:
        yield "    given:"
    for variable, values in _texts(trials, assignment).items():
        if variable.by:
            yield f"      {variable.name}:"
            yield f"        by: [{', '.join(dimension.name for dimension in variable.by)}]"
            yield f"        table: {_table(variable.by, values)}"
        else:
            yield f"      {variable.name}: {_scalar(values[0])}"
    yield "    expect:"
    yield f"      {_scalar(verdict_name(trials.invariant, trials.plain))}: true"


def _table(by: Sequence[Dimension], values: Sequence[str]) -> str:
    if not by:
        return _scalar(values[0])
    size = len(values) // len(by[0])
    rows = (
        f"{_scalar(str(label))}: {_table(by[1:], values[place * size : (place + 1) * size])}"
        for place, label in enumerate(by[0].labels)
    )
    return f"{{{', '.join(rows)}}}"


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"-?\w[\w./-]*", text) else json.dumps(text, ensure_ascii=False)

"""Runs a pack's worked examples."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from ruletrace.evaluator.display import Plain, cell_text, value_text
from ruletrace.evaluator.results import Result, evaluate
from ruletrace.graph.cells import Index
from ruletrace.graph.definitions import Example, Pack
from ruletrace.graph.fields import parsed
from ruletrace.graph.options import Options
from ruletrace.graph.problems import CallError, Mark, Problem, Problems, RuleError, error, nearest
from ruletrace.graph.program import Program
from ruletrace.graph.reading.bodies import Setting
from ruletrace.graph.reading.rules import read_change
from ruletrace.graph.reading.scenarios import load_scenario
from ruletrace.graph.scalars import parse_as, parse_date, parse_number
from ruletrace.graph.yamltree import Text

# "Exact" still allows for the last digits of a float.
_FLOAT_NOISE = Fraction(1, 10**13)
FAULT = "fault"


@dataclass(frozen=True)
class Outcome:
    example: Example
    problems: tuple[Problem, ...]

    @property
    def passed(self) -> bool:
        return not self.problems


def examples_of(pack: Pack) -> list[Example]:
    """The pack's own and its scenarios'. A used pack's examples hold for that pack as it stands, not as amended."""
    found = [example for example in pack.examples if example.pack == pack.name]
    for name, path in pack.scenario_files.items():
        if path.is_relative_to(pack.folder / "scenarios"):
            problems = Problems()
            found += load_scenario(pack, name, problems).examples
            problems.raise_errors()
    return found


def check_example(program: Program, example: Example) -> Iterator[Problem]:
    """Unknown names. Those of an example with a scenario of its own are found when it runs."""
    if example.scenario and example.scenario != program.options.scenario:
        return
    named = [(name, "rule", program.rules) for name, _ in (*example.given, *example.expect)]
    for name, what, known in [*named, *((name, "dimension", program.dimensions) for name, _ in example.at)]:
        if name.text not in known:
            hint, code = nearest(name.text, known), "E030" if what == "rule" else "E031"
            yield Problem(
                code, f"there is no {what} `{name.text}`", (Mark(name.span),), hint, f"the example {example.name}"
            )


def program_for(pack: Pack, example: Example, paths: int | None = None) -> Program:
    setting = Setting(pack.name, pack.folder, Problems())
    bodies = [read_change(name, tree, setting, "given") for name, tree in example.given if not isinstance(tree, Text)]
    options = Options(
        scenario=example.scenario,
        settings=tuple((name, tree) for name, tree in example.given if isinstance(tree, Text)),
        law_as_of=example.law_as_of,
        paths=example.paths or paths,
        changes=tuple(bodies),
    )
    try:
        return Program(pack, options)
    except CallError as reason:
        raise error("E019", str(reason), example.span) from None


def run_example(pack: Pack, example: Example, paths: int | None = None) -> Outcome:
    problems = Problems()
    context = f"the example {example.name}"
    with problems.catching(context):
        program = program_for(pack, example, paths)
        if unknown := list(check_example(program, example)):
            raise RuleError(*unknown)
        results = evaluate(program, [name.text for name, _ in example.expect], keep_going=True)
        for name, expected in example.expect:
            with problems.catching(context):
                _compare(example, results[name.text], expected)
    return Outcome(example, tuple(problems.errors))


def _cells(example: Example, result: Result) -> Iterator[Index]:
    """The cell named by `at`, or every cell along any dimension that it leaves out."""
    at = {name.text: label for name, label in example.at}
    choices = []
    for dimension in result.dimensions:
        label = at.get(dimension.name)
        position = dimension.position(label.text) if label else None
        if label and position is None:
            raise error(
                "E032", f"`{label.text}` is not a coordinate of `{dimension.name}`", label.span, dimension.describe()
            )
        choices.append(range(len(dimension)) if position is None else [position])
    for picks in np.ndindex(*map(len, choices)):
        yield tuple(choice[pick] for choice, pick in zip(choices, picks, strict=True))


def _compare(example: Example, result: Result, expected: Text) -> None:
    faulty, wants_fault = result.faulty, expected.text == FAULT and not expected.quoted
    for index in _cells(example, result):
        if faulty[index] and not wants_fault:
            raise RuleError(result.problem(index))
        found = result.plain(index)
        if not (faulty[index] if wants_fault else _matches(example, result, found, expected)):
            labels = {
                dimension.name: dimension.label(place)
                for dimension, place in zip(result.dimensions, index, strict=True)
            }
            shown = repr(found) if isinstance(found, float) else value_text(found)
            message = f"`{result.name}`{f' at {cell_text(labels)}' * bool(labels)} is {shown}, not {expected.text}"
            raise error("E080", message, expected.span)


def _matches(example: Example, result: Result, found: Plain, expected: Text) -> bool:
    if found is None or (expected.text == "none" and result.kind != "label"):
        return found is None and expected.text == "none"
    if isinstance(found, bool):
        return found == bool(parsed(expected, lambda text: parse_as(text, "boolean")).value)
    if isinstance(found, str):
        return found == (parsed(expected, parse_date).isoformat() if result.kind == "date" else expected.text)
    wanted = parsed(expected, parse_number)
    allowed = max(example.within or 0, abs(wanted) * (example.within_relative or 0)) + abs(wanted) * _FLOAT_NOISE
    return abs(Fraction(found) - wanted) <= allowed

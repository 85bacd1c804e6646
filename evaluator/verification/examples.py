"""Runs a pack's worked examples."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import product

from ruletrace.evaluator.numerics.display import Plain, cell_text, value_text
from ruletrace.evaluator.results.ownership import own_scenarios, own_sections
from ruletrace.evaluator.results.result import Result, evaluate
from ruletrace.evaluator.verification.given import slips_in_given
from ruletrace.evaluator.verification.search.overlay import (
    Effort,
    plain_program,
    refuse_awaited_acts,
    rules_for,
    staged,
    variables_of,
    with_given,
)
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariant
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error, nearest
from ruletrace.graph.syntax.contents import Example, Pack, Section
from ruletrace.graph.syntax.yaml_fields import parsed
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.cells import Index
from ruletrace.graph.values.scalars import parse_as, parse_date, parse_number

# "Exact" still allows for the last digits of a float.
_FLOAT_NOISE = Fraction(1, 10**13)
FAULT = "fault"


def examples_of(pack: Pack) -> list[Example]:
    """The pack's own and its scenarios'. A used pack's examples hold for that pack as it stands, not as amended."""
    found = [example for example in pack.examples if example.pack == pack.name]
    for name in own_scenarios(pack):
        problems = Problems()
        found += load_scenario(pack, name, problems).examples
        problems.raise_errors()
    return found


def check_example(program: Program, example: Example) -> Iterator[Problem]:
    """Unknown names. Those of an example with a scenario of its own, or an invariant, are found when it runs."""
    if example.scenario and example.scenario != program.options.scenario:
        return
    if not _invariants_expected(program.pack, example):
        yield from _unknown_names(program, example)
    yield from slips_in_given(program, example.given)


def _unknown_names(program: Program, example: Example) -> Iterator[Problem]:
    named = [(name, "rule", program.rules) for name, _ in (*example.given, *example.expect)]
    for name, what, known in [*named, *((name, "dimension", program.dimensions) for name, _ in example.at)]:
        if name.text not in known:
            hint, code = nearest(name.text, known), "E030" if what == "rule" else "E031"
            yield Problem(
                code, f"there is no {what} `{name.text}`", (Mark(name.span),), hint, f"the example {example.name}"
            )


def _invariants_expected(pack: Pack, example: Example) -> list[Section]:
    names = {name.text.removesuffix(" holds") for name, _ in example.expect if name.text not in pack.rules}
    return [section for section in own_sections(pack, "invariants") if section.name.text in names]


def stage_example(pack: Pack, example: Example, effort: Effort, invariant: Invariant | None = None) -> Program:
    """An example that expects an invariant runs in that invariant's circumstances, and gives its variables."""
    sections = _invariants_expected(pack, example)
    if len(sections) > 1:
        raise error("E401", "an example can expect only one invariant", example.span)
    invariant = invariant or (read_invariant(sections[0], Problems()) if sections else None)
    options = Options(
        example.scenario,
        (),
        example.law_as_of,
        example.paths or effort.paths,
        data_folder=effort.data_folder,
        awaits_bills=True,
    )
    given = example.given
    if invariant:
        paths, scenario = example.paths or invariant.paths, example.scenario or invariant.scenario
        plain = plain_program(pack, replace(invariant, paths=paths, scenario=scenario), effort)
        options = replace(
            plain.options,
            law_as_of=example.law_as_of or invariant.law_as_of,
            data_folder=effort.data_folder,
            rules=tuple(rules_for(invariant, variables_of(invariant, plain), plain)),
        )
        own = {name.text for name, _ in given}
        given = (*(pair for pair in invariant.given if pair[0].text not in own), *given)
    options = replace(options, records=example.records or options.records)
    program = staged(pack, with_given(pack, options, given), example.span)
    if unknown := list(_unknown_names(program, example)):
        raise RuleError(*unknown)
    refuse_awaited_acts(program, expected_names(example))
    return program


def expected_names(example: Example) -> list[str]:
    return [name.text for name, _ in example.expect]


def run_example(pack: Pack, example: Example, effort: Effort, warnings: list[Problem] | None = None) -> list[Problem]:
    """Why the example fails, which is nothing if it passes. Doubts about what it gives are added to `warnings`."""
    problems = Problems()
    with problems.catching(f"the example {example.name}"):
        program = stage_example(pack, example, effort)
        if warnings is not None:
            warnings += slips_in_given(program, example.given)
            warnings += program.records.warnings if program.records else ()
        results = evaluate(program, expected_names(example), keep_going=True)
        for name, expected in example.expect:
            with problems.catching(f"the example {example.name}"):
                _compare(example, results[name.text], expected)
    return problems.errors


def is_met(example: Example, results: Mapping[str, Result]) -> bool:
    """Whether the example passes, without the cost of saying why not."""
    return all(_wrong_cell(example, results[name.text], expected) is None for name, expected in example.expect)


def cells_checked(example: Example, result: Result) -> tuple[int | slice, ...]:
    """The cell named by `at`, or every cell along any dimension that it leaves out."""
    at = {name.text: label for name, label in example.at}
    picks: list[int | slice] = []
    for dimension in result.dimensions:
        label = at.get(dimension.name)
        position = dimension.position(label.text) if label else None
        if label and position is None:
            raise error(
                "E032", f"`{label.text}` is not a coordinate of `{dimension.name}`", label.span, dimension.describe()
            )
        picks.append(slice(None) if position is None else position)
    return tuple(picks)


def _wrong_cell(example: Example, result: Result, expected: Text) -> Index | None:
    faulty, wants_fault = result.faulty, expected.text == FAULT and not expected.quoted
    picks = zip(cells_checked(example, result), result.dimensions, strict=True)
    for index in product(*([pick] if isinstance(pick, int) else range(len(dimension)) for pick, dimension in picks)):
        if faulty[index] != wants_fault or not (
            wants_fault or _matches(example, result, result.plain(index), expected)
        ):
            return index
    return None


def _compare(example: Example, result: Result, expected: Text) -> None:
    if (index := _wrong_cell(example, result, expected)) is None:
        return
    if result.faulty[index]:
        raise RuleError(result.problem(index))
    labels = {dimension.name: dimension.label(place) for dimension, place in zip(result.dimensions, index, strict=True)}
    found = result.plain(index)
    shown = repr(found) if isinstance(found, float) else value_text(found)
    where = f" at {cell_text(labels)}" if labels else ""
    message = f"`{result.name}`{where} is {shown}, not {expected.text}"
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

"""An invariant as rules laid over its pack, so that the ordinary evaluator and trail serve it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

import numpy as np

from ruletrace.evaluator.planning.budget import STEPS_TO_PREPARE, Cost, spend
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.evaluator.verification.search.variables import Variable, read_variable
from ruletrace.graph.limits import lies_within
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.rules import read_change, records_named
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problems, RuleError, Span, error, nearest
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import (
    BASE_SCENARIO,
    BASELINE,
    Branch,
    Cases,
    Change,
    Formula,
    Input,
    Rule,
    Supplied,
    formulas_of,
)
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import Constant, WhatIf, as_name, walk
from ruletrace.graph.syntax.yaml_tree import Text, Tree
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.scalars import Scalar
from ruletrace.graph.values.units import PURE

# No author can write these names.
CASE = "the case"
ASSUMPTION = "the assumption"
CONDITIONS = "the conditions"


@dataclass(frozen=True)
class Effort:
    """What the caller says about a run of tests. A test's own `paths` beats this one."""

    paths: int | None = None
    data_folder: Path | None = None
    seed: int = 0
    deep: bool = False
    # Seconds for each proof.
    time_limit: float = 60


def with_given(pack: Pack, options: Options, given: Iterable[tuple[Text, Tree]]) -> Options:
    setting, settings, changes = Setting(pack.name, pack.folder, Problems(), pack.namespace.calendar), [], []
    for name, tree in given:
        if isinstance(tree, Text):
            settings.append((name, tree))
        else:
            changes.append(read_change(name, tree, setting, "given"))
    return replace(options, settings=(*options.settings, *settings), changes=(*options.changes, *changes))


def preparing(pack: Pack, span: Span) -> Cost:
    """What it takes to check the pack again for one test."""
    return Cost(span, steps=STEPS_TO_PREPARE * len(pack.rules))


def _check_scenario(pack: Pack, name: str | None, span: Span) -> None:
    """The command line may name any file as a scenario, but a pack may not."""
    known = [BASE_SCENARIO, *pack.scenario_files]
    if name and name not in known and not any(lies_within(Path(name), folder) for folder in pack.folders.values()):
        raise error("E019", f"there is no scenario `{name}`", span, nearest(name, known))


def staged(pack: Pack, options: Options, span: Span) -> Program:
    """What would be a wrong call on the command line is an error in the file."""
    _check_scenario(pack, options.scenario, span)
    spend(preparing(pack, span))
    try:
        return Program(pack, options)
    except CallError as reason:
        raise error("E019", str(reason), span) from None


def refuse_awaited_acts(program: Program, names: Sequence[str]) -> None:
    """Leaving out an Act that is not there changes nothing, so a test that rests on doing so would show nothing."""
    awaited = {span for _, span in program.staging.awaited_acts}
    if not awaited:
        return
    bodies = (body for name in sorted(program.reach.beneath(names)) for body in program.reach.bodies.get(name, ()))
    for part in (part for body in bodies for formula in formulas_of(body) for part in walk(formula)):
        if isinstance(part, WhatIf) and (act := part.settings.get("without")) and act.span in awaited:
            hint = "correct the name; a bill's Act can be tested under a `scenario` that makes its changes"
            raise error("E019", f"this test leaves out an Act, but nothing has `act: {act.value}`", act.span, hint)


@lru_cache(maxsize=4)
def _plain_program(pack: Pack, scenario: str | None, paths: int | None, records: Path | None) -> Program:
    return Program(pack, Options(scenario=scenario, paths=paths, records=records, awaits_bills=True))


def plain_program(pack: Pack, invariant: Invariant, effort: Effort) -> Program:
    """The pack without the invariant, for the kinds and limits of its rules."""
    _check_scenario(pack, invariant.scenario, invariant.span)
    records = records_named(invariant.records, pack.folder) if invariant.records else None
    try:
        return _plain_program(pack, invariant.scenario, invariant.paths or effort.paths, records)
    except CallError as reason:
        raise error("E019", str(reason), invariant.span) from None


def variables_of(invariant: Invariant, plain: Program) -> list[Variable]:
    problems, found = Problems(), []
    for name, tree in invariant.for_any:
        with problems.catching(invariant.context):
            found.append(read_variable(name, tree, plain))
    problems.raise_errors()
    return found


def verdict_name(invariant: Invariant, plain: Program) -> str:
    """The rule that is true wherever the invariant is kept."""
    taken = {*plain.rules, *plain.dimensions, *(name.text for name, _ in invariant.for_any)}
    return f"{invariant.name} holds" if invariant.name in taken else invariant.name


def rules_for(invariant: Invariant, variables: Sequence[Variable], plain: Program) -> list[Rule]:
    """An input for each fresh variable, and the verdict."""
    holds, assuming = invariant.holds, invariant.assuming
    true = Constant(Text.given("true", invariant.name), 0, 4, Scalar("boolean", Fraction(1)))
    body = Cases((Branch(assuming, holds, holds.span),), true) if assuming else Formula(holds)
    rules = [_input(variable) for variable in variables if variable.is_fresh]
    if call := invariant.under:
        rules.append(Rule(CONDITIONS, body, invariant.span, takes=invariant.takes))
        body = Formula(replace(call, rule=as_name(Text(CONDITIONS, invariant.span))))
    verdict = Rule(verdict_name(invariant, plain), body, invariant.span, invariant.title, source=invariant.source)
    return [*rules, verdict]


def _input(variable: Variable) -> Rule:
    one_of = tuple(Scalar(variable.kind, choice) for choice in variable.choices)
    unit = None if variable.unit == PURE else variable.unit
    return Rule(variable.name, Input(variable.kind, one_of=one_of), variable.span, unit=unit)


def feed_name(variable: Variable) -> str:
    return f"any {variable.name}"


def program_of_cases(pack: Pack, invariant: Invariant, variables: Sequence[Variable], effort: Effort) -> Program:
    """Each variable is read from a rule with a cell for each case, whose values are fed to the plan."""
    plain = plain_program(pack, invariant, effort)
    rules, changes = rules_for(invariant, variables, plain), []
    absences = {each.absence_of: as_name(Text(feed_name(each), each.span)) for each in variables if each.absence_of}
    defaults = {each.default_of: as_name(Text(feed_name(each), each.span)) for each in variables if each.default_of}
    for variable in variables:
        name, dims = feed_name(variable), (*(dimension.name for dimension in variable.by), CASE)
        cells = Cells(dims, variable.kind, np.zeros((*variable.shape, 1)))
        rules.append(Rule(name, Supplied(cells), variable.span, unit=_input(variable).unit))
        read = as_name(Text(name, variable.span))
        cases = tuple(
            Branch(switches[variable.name], parse_formula(Text.given(text, variable.name)), variable.span)
            for switches, text in ((defaults, BASELINE), (absences, "none"))
            if variable.name in switches
        )
        body = Cases(cases, read) if cases else Formula(read)
        if not (variable.absence_of or variable.default_of):
            changes.append(Change(variable.name, body, variable.span, "for_any"))
    if invariant.assuming:
        rules.append(Rule(ASSUMPTION, Formula(invariant.assuming), invariant.span))
    options = replace(
        plain.options,
        law_as_of=invariant.law_as_of,
        data_folder=effort.data_folder,
        # The cases must be the last axis, after any records.
        dimensions=(
            *(each for each in plain.dimensions.values() if each.name == RECORD),
            Dimension(CASE, "records", range(1)),
        ),
        rules=tuple(rules),
        changes=tuple(changes),
    )
    try:
        program = staged(pack, with_given(pack, options, invariant.given), invariant.span)
    except RuleError:
        # An error in `holds` is clearer when it is not told of the rule that joins it to `assuming`.
        if invariant.assuming:
            program_of_cases(pack, replace(invariant, assuming=None), variables, effort)
        raise
    if (kind := program.type_of(verdict_name(invariant, plain))).kind != "boolean":
        hint = "compare it with something"
        raise error("E402", f"`holds` must be true or false, but this is {kind}", invariant.holds.span, hint)
    refuse_awaited_acts(program, [verdict_name(invariant, plain)])
    return program

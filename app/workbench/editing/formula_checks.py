"""Checks a formula as it is typed, with the engine's own checker."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date

from ruletrace.graph.checking.outcomes import is_percent, number_written, outcomes
from ruletrace.graph.checking.types import Type
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, RuleError
from ruletrace.graph.syntax.definitions import BASELINE, Branch, Change, Formula, Input, Rule
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import Expr, is_bare
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.values.units import Unit, parse_unit
from ruletrace.reports.text.number_formats import unit_heading
from ruletrace.workbench.editing.amounts import calendar_of, unit_typed
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.views.prose import about_a_formula, plain

# No author can write this name.
_TYPED = "this formula"
_KINDS = {
    "boolean": "yes or no",
    "date": "a date",
    "label": "a label",
    "tax_year": "a tax year",
    "quarter": "a quarter",
    "month": "a month",
    "any": "no value",
}


@dataclass(frozen=True)
class Fault:
    message: str
    # Offsets into the text.
    places: list[tuple[int, int]]


@dataclass
class Review:
    faults: list[Fault] = field(default_factory=list)
    gives: str = ""


def kind_words(kind: Type) -> str:
    return _KINDS.get(kind.kind) or (unit_heading(kind.unit) if kind.unit else "") or "a number"


def review(program: Program, form: Form, text: str, role: str) -> Review:
    """`role` is `condition` or `result` in the form's rule, the body of a new `rule`, or an invariant's `claim`."""
    origin = Text.given(text, _TYPED)
    try:
        formula = parse_formula(origin)
        name, rules, changes = _trial(program, form, origin, formula, role)
        options = program.options
        trial = Program(
            program.pack, replace(options, rules=(*options.rules, *rules), changes=(*options.changes, *changes))
        )
        if not trial.rule(name).needs_values:
            trial.node(name)
    except RuleError as raised:
        return Review([_fault(problem, origin, role) for problem in raised.problems])
    if role in ("result", "rule") and trial.is_percentage(name) and (slips := list(_bare_numbers(formula))):
        return Review(slips)
    if slips := [_fault(each, origin, role) for each in trial.warnings if each.code == "W040" and _is_in(each, origin)]:
        return Review(slips)
    takes_unit = role in ("result", "rule") and is_bare(formula)
    kind = trial.type_of(name) if takes_unit else trial.findings.parts.get(formula) or trial.type_of(name)
    if role == "claim" and kind.kind != "boolean":
        return Review([Fault(f"this must be true or false, but it gives {kind_words(kind)}", [(0, len(text))])])
    return Review(gives=gives_words(trial, name) if role in ("result", "rule") else kind_words(kind))


def gives_words(program: Program, name: str) -> str:
    return "a percentage" if program.is_percentage(name) else kind_words(program.type_of(name))


def _bare_numbers(formula: Expr) -> Iterator[Fault]:
    """Where a percentage is wanted, 15 could mean 15% or 1,500%, and 0.5 either a half or half of one per cent."""
    for part, _ in outcomes(formula):
        if (number := number_written(part)) and not is_percent(part.text):
            whole = number_text(float(number) * 100, grouped=True)
            message = f"this is a percentage, so {part.text} would mean {whole}%; write {part.text}% if you mean that"
            yield Fault(message, [(part.start, part.end)])


def _is_in(problem: Problem, origin: Text) -> bool:
    return any(mark.span.source is origin.span.source for mark in problem.marks)


def _trial(
    program: Program, form: Form, origin: Text, formula: Expr, role: str
) -> tuple[str, list[Rule], list[Change]]:
    if role in ("condition", "result"):
        name, old = program.rule(form.get("rule")).name, parse_formula(Text.given(BASELINE, BASELINE))
        branch = Branch(formula, old, origin.span) if role == "condition" else None
        body = Formula(old, (branch,)) if branch else Formula(formula)
        return name, [], [Change(name, body, origin.span, _TYPED, start=_start(program, form))]
    fresh = [
        Rule(name, Input(), origin.span, unit=_unit(form.get(f"unit{number}")))
        for number, name in form.rows("vary")
        if name not in program.rules
    ]
    written = unit_typed(form.get("unit")) if role == "rule" else ""
    shown_as = "percent" if written == "%" else ""
    return _TYPED, [*fresh, Rule(_TYPED, Formula(formula), origin.span, unit=_unit(written), shown_as=shown_as)], []


def _start(program: Program, form: Form) -> date | None:
    return Form(form.fields).day("from", calendar_of(program))


def _unit(text: str) -> Unit | None:
    with suppress(ValueError):
        return parse_unit(unit_typed(text)) if text else None
    return None


def _fault(problem: Problem, origin: Text, role: str) -> Fault:
    spans = [mark.span for mark in problem.marks if mark.span.source is origin.span.source]
    labels = [
        f"{origin.text[mark.span.start : mark.span.end]} is {plain(mark.label.partition(', declared at')[0])}"
        for mark in problem.marks
        if mark.label and mark.span in spans and len(spans) > 1
    ]
    said, advice = about_a_formula(problem, origin.text, has_baseline=role in ("condition", "result"))
    message = said.replace(f"`{_TYPED}`", _TYPED) + (f" ({'; '.join(labels)})" if labels else "")
    size = len(origin.text.rstrip())
    places = [(max(0, min(span.start, size - 1)), min(max(span.end, span.start + 1), size)) for span in spans]
    return Fault(f"{message}; {advice}" if advice else message, places or [(0, size)])

"""Checks a formula as it is typed, with the engine's own checker."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date

from ruletrace.graph.checking.types import Type
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, RuleError
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, Branch, Change, Formula, Input, Rule
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import Expr, is_bare
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.units import Unit, parse_unit
from ruletrace.graph.wording.titles import dimension_title, title_of
from ruletrace.reports.text.number_formats import unit_heading
from ruletrace.workbench.editing.forms import Form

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
        return Review([_fault(problem, origin) for problem in raised.problems])
    takes_unit = role in ("result", "rule") and is_bare(formula)
    kind = trial.type_of(name) if takes_unit else trial.findings.parts.get(formula) or trial.type_of(name)
    if role == "claim" and kind.kind != "boolean":
        return Review([Fault(f"this must be true or false, but it gives {kind_words(kind)}", [(0, len(text))])])
    return Review(gives=kind_words(kind))


def _trial(
    program: Program, form: Form, origin: Text, formula: Expr, role: str
) -> tuple[str, list[Rule], list[Change]]:
    if role in ("condition", "result"):
        name, old = program.rule(form.get("rule")).name, parse_formula(Text.given(BASELINE, BASELINE))
        branch = Branch(formula, old, origin.span) if role == "condition" else None
        body = Formula(old, (branch,)) if branch else Formula(formula)
        return name, [], [Change(name, body, origin.span, _TYPED, start=_start(form))]
    fresh = [
        Rule(name, Input(), origin.span, unit=_unit(form.get(f"unit{number}")))
        for number, name in form.rows("vary")
        if name not in program.rules
    ]
    unit = _unit(form.get("unit")) if role == "rule" else None
    return _TYPED, [*fresh, Rule(_TYPED, Formula(formula), origin.span, unit=unit)], []


def _start(form: Form) -> date | None:
    return Form(form.fields).day("from")


def _unit(text: str) -> Unit | None:
    with suppress(ValueError):
        return parse_unit(text) if text else None
    return None


def _fault(problem: Problem, origin: Text) -> Fault:
    spans = [mark.span for mark in problem.marks if mark.span.source is origin.span.source]
    labels = [
        f"{origin.text[mark.span.start : mark.span.end]} is {mark.label.partition(', declared at')[0]}"
        for mark in problem.marks
        if mark.label and mark.span in spans and len(spans) > 1
    ]
    message = problem.message.replace(f"`{_TYPED}`", _TYPED) + f" ({'; '.join(labels)})" * bool(labels)
    size = len(origin.text.rstrip())
    places = [(max(0, min(span.start, size - 1)), min(max(span.end, span.start + 1), size)) for span in spans]
    return Fault(message + f"; {problem.hint}" * bool(problem.hint), places or [(0, size)])


def completions(program: Program) -> list[dict[str, str]]:
    """Everything that a formula may name: what to insert, what it is, and its unit."""
    rules = [(name, title_of(rule), kind_words(program.type_of(name))) for name, rule in program.rules.items()]
    dimensions = [(name, dimension_title(each), each.describe()[:40]) for name, each in program.dimensions.items()]
    functions = [(f"{name}(", each.meaning.replace("`", ""), each.usage) for name, each in FUNCTIONS.items()]
    old = (BASELINE, "What this rule would give without this amendment", "")
    listed = (*rules, *dimensions, old, *functions)
    return [{"name": name, "title": title, "unit": unit} for name, title, unit in listed]

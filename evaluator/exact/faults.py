"""Finds where a fault began, by working its cell out again, and says so."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At, Recording
from ruletrace.evaluator.numerics.display import cell_text, plain_value, shown_text, value_text
from ruletrace.graph.checking.types import Type, coordinate_type
from ruletrace.graph.ir.infer_dimensions import located, span_of
from ruletrace.graph.ir.nodes import Limits, Node
from ruletrace.graph.limits import exceeded
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, RuleError
from ruletrace.graph.syntax.definitions import LAW_DATE, Input, Rule
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import RECORD

_ALLOWANCE = 50_000


class FaultFinder:
    def __init__(self, program: Program, roots: Sequence[Node]) -> None:
        self.program = program
        self.exact = Exact(program, Recording(program, roots))

    def problem(self, node: Node, at: At) -> Problem:
        """Why one cell of a rule is faulty."""
        self.exact.allowance = _ALLOWANCE
        try:
            trouble = self.exact.afresh(node, at)
        except RuleError as raised:
            if raised.problems[0].code != "E052":
                raise
            message = f"{name_cell(self.program, node, at)} has no value, and finding why is refused"
            return replace(raised.problems[0], message=f"{message}: {raised.problems[0].message}")
        if isinstance(trouble, Trouble) and trouble.state >= GAP:
            return describe(self.exact, trouble, node, at)
        message = f"{name_cell(self.program, node, at)} is beyond what floating-point arithmetic can work out"
        return located(node, "E070", message, "a number on the way is too large, too small or too near a boundary")


def name_cell(program: Program, node: Node, at: At) -> str:
    """The rule that a node belongs to, with as many of its coordinates as are known."""
    assert node.owner is not None
    names = program.dims_of(node.owner.node)
    names += tuple(name for name in program.dims_of(node) if name not in names)
    known = (program.all_dimensions[name] for name in names if name in at)
    labels = {each.name: each.label(at[each.name]) for each in known if not each.hides}
    return f"`{node.owner.rule.name}`" + (f" at {cell_text(labels)}" if labels else "")


def describe(exact: Exact, trouble: Trouble, asked: Node, asked_at: At) -> Problem:
    program, node, at = exact.program, trouble.node, trouble.at
    assert node.owner is not None
    if node.op == "data" and program.records and node.detail.dims == (RECORD,):
        name = node.owner.rule.name
        if name in program.records.columns and (unreadable := program.records.problem_at(name, at[RECORD])):
            return replace(unreadable, subject=name, record=at[RECORD])
    code, reason, hint = _reason(exact, trouble)
    origin, reached = name_cell(program, node, at), name_cell(program, asked, asked_at)
    span = node.detail.span if node.op == "fault" and node.detail.span else span_of(node)
    marks = [Mark(span)] if span else []
    if node.op == "fault" and code == "E065":
        applying = [each.detail.expression for each in node.args if each.op == "passage" and exact.value(each, at)]
        marks = [Mark(condition.span, "applies") for condition in applying if condition]
    if node.op == "limit" and span != node.owner.rule.span:
        marks.append(Mark(node.owner.rule.span, "the limits are here"))
    home = node.owner.rule.span
    elsewhere = home.source.path and all(
        (mark.span.source, mark.span.line) != (home.source, home.line) for mark in marks
    )
    route = f"the fault begins in {origin}" + (f" ({home.source.name}:{home.line})" if elsewhere else "")
    route += f", and reaches {reached}" if reached != origin else ""
    rule = node.owner.rule
    # A missing `law_date` is met in the dated rule that needs it.
    subject = LAW_DATE if code == "E064" and not isinstance(rule.body, Input) else rule.name
    record = at.get(RECORD, asked_at.get(RECORD)) if program.records else None
    return Problem(code, f"{reason}\n  {route}", tuple(marks), hint, rule.context, subject, record)


def _reason(exact: Exact, trouble: Trouble) -> tuple[str, str, str]:
    program, node = exact.program, trouble.node
    assert node.owner is not None
    rule = node.owner.rule

    def shown(kind: Type, number: object) -> str:
        return value_text(None if isinstance(number, Trouble) else plain_value(program, kind, number), False)  # type: ignore[arg-type]

    if node.op == "fault":
        message = node.detail.message
        for (name, kind), arg in zip(node.detail.holes, node.args, strict=False):
            message = message.replace(f"{{{name}}}", shown(kind, exact.value(arg, trouble.at)))
        return node.detail.code, message, node.detail.hint
    if node.op == "data":
        cells, index = node.detail.load(), tuple(trouble.at[name] for name in node.detail.dims)
        if cells.state(index) != GAP:
            return "E071", cells.reason(index), ""
        place = cells.place(index)
        return "E071", f"the table `{rule.name}` has a gap" + (f" ({place})" if place else ""), ""
    if node.op == "limit":
        return _breach(program, rule, node.detail, trouble.value)
    if node.op == "position":
        dimension = node.detail.dimension
        name, coordinate = dimension.declared_name, shown(coordinate_type(dimension), trouble.value)
        if dimension.calendar and trouble.value is not None and trouble.value != int(trouble.value):
            coordinate = value_text(float(trouble.value), False)
        return "E073", f"{coordinate} is not a coordinate of `{name}` ({dimension.describe()})", ""
    if node.op == "solve":
        refusal = exceeded("solver_steps", None).problems[0]
        return refusal.code, refusal.message, refusal.hint
    return "E070", trouble.message, ""


def _breach(program: Program, rule: Rule, limits: Limits, value: Fraction | float | None) -> tuple[str, str, str]:
    kind, percent = program.findings.rules[rule], program.is_percentage(rule.name)

    def shown(number: Fraction | float | None) -> str:
        return shown_text(None if number is None else plain_value(program, kind, number), percent, grouped=False)

    bounds = (("at least", limits.minimum), ("at most", limits.maximum))
    allowed = [f"{word} {shown(limit)}" for word, limit in bounds if limit is not None]
    if limits.one_of:
        allowed.append(f"one of {', '.join(map(shown, limits.one_of))}")
    hint = ""
    if percent and value is not None and abs(float(value)) > 1:
        hint = f"if it was written as a bare {value_text(float(value))}, you may mean {shown(value / 100)}"
    return "E072", f"`{rule.name}` is {shown(value)}, but it must be {' and '.join(allowed)}", hint

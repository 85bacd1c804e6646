"""Every body that does not depend on the day, as core nodes."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

from ruletrace.graph.checking.choices import choices_of
from ruletrace.graph.data.tables import table_cells
from ruletrace.graph.ir.contexts import Binding, digest_of
from ruletrace.graph.ir.nodes import (
    Data,
    DataNode,
    DrawNode,
    Draws,
    LimitNode,
    Limits,
    Matrix,
    MatrixNode,
    Node,
    Passage,
    PassageNode,
    RenameNode,
    Renaming,
    SolveNode,
    TrialNode,
)
from ruletrace.graph.lowering.formulas import lower, lower_leaf
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.diagnostics import Span, error
from ruletrace.graph.support.trampoline import finish
from ruletrace.graph.syntax.definitions import (
    BASELINE,
    LAW_DATE,
    Body,
    Branch,
    Cases,
    Draw,
    Formula,
    InlineTable,
    Input,
    Opening,
    Solve,
    Supplied,
    TableFile,
    limits_of,
)
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.syntax.tree import Constant, Expr, Name, Number, Operation, Quoted, walk

# A formula's node, and that of each of its parts.
Lowered = tuple[Node, dict[Expr, Node]]

_TESTS = (*COMPARISONS, "in", "and", "or", "not")


def passage(scope: Scope, role: str, formula: Expr, span: Span | None = None, **about: Any) -> Node:
    """A formula, wrapped so that the trail can say which stretch of text gave the value."""
    value, parts = _shared_test(scope, formula) or _with_parts(scope, formula)
    detail = Passage(role, span or formula.origin.span, formula, parts, scope.owner.holder, **about)
    return scope.node(PassageNode, value, detail=detail)


def _condition(scope: Scope, branch: Branch) -> Node:
    if (shared := _shared_test(scope, branch.when)) is None:
        return passage(scope, "condition", branch.when, branch=branch)
    if shared[0] not in scope.expansion.conditions:
        scope.expansion.conditions[shared[0]] = passage(scope, "condition", branch.when, branch=branch)
    return scope.expansion.conditions[shared[0]]


def _with_parts(scope: Scope, formula: Expr) -> Lowered:
    inner = scope.with_own_parts()
    return lower_leaf(inner, formula) or finish(lower(inner, formula)), inner.parts


def _shared_test(scope: Scope, formula: Expr) -> Lowered | None:
    """A test of names and constants is lowered once for all the instances in which those names mean the same."""
    expansion = scope.expansion
    if not isinstance(formula, Operation):
        return None
    if formula not in expansion.tests:
        expansion.tests[formula] = {} if all(map(_is_part_of_a_test, walk(formula))) else None
    if (known := expansion.tests[formula]) is None:
        return None
    key = scope.owner.holder, expansion.contexts.cut(scope.context, expansion.reach.free_in(formula))
    if key not in known:
        known[key] = _with_parts(scope, formula)
    return known[key]


def _is_part_of_a_test(part: Expr) -> bool:
    if isinstance(part, Name):
        return part.name != BASELINE and not is_parameter(part.name)
    return part.operator in _TESTS if isinstance(part, Operation) else isinstance(part, Number | Quoted | Constant)


def lower_body(scope: Scope, body: Body) -> Node:
    match body:
        case Formula():
            return _excepted(scope, passage(scope, "formula", body.expression), body.exceptions)
        case Cases():
            return _cases(scope, body)
        case InlineTable() | TableFile():
            expansion = scope.expansion
            names = tuple(name.text for name in body.by)
            return _data(scope, Data(names, lambda: table_cells(body, expansion.dimensions, expansion.data_folder)))
        case Supplied():
            column = _data(scope, Data(body.cells.dims, lambda: body.cells))
            blank = scope.fault("E064", "this record has no `law_date`")
            beneath = blank if scope.owner.rule.name == LAW_DATE or scope.baseline is None else scope.baseline
            return scope.when(scope.apply("is_gap", column), beneath, column)
        case Input():
            return _input(scope, body)
        case Draw():
            return _draw(scope, body)
    assert isinstance(body, Solve)
    return _solve(scope, body)


def within_limits(scope: Scope, value: Node) -> Node:
    body = limits_of(scope.owner.rule)
    listed = choices_of(body, scope.expansion.dimensions) if body else ()
    if body is None or (body.minimum is None and body.maximum is None and not listed):
        return value
    scale = _scale(scope)
    lowest, highest = (None if limit is None else limit * scale for limit in (body.minimum, body.maximum))
    choices = [scope.expansion.number_for(choice.value) for choice in listed]
    one_of = tuple(choice * scale for choice in choices if choice is not None)
    return scope.node(LimitNode, value, detail=Limits(lowest, highest, one_of))


def at_its_opening(scope: Scope, value: Node, opens: Opening | None) -> Node:
    """The value if time starts where it `opens`, and otherwise a fault in each of its cells."""
    time, name = scope.expansion.time, scope.owner.rule.name
    if opens is None or time is None:
        return value
    if opens.calendar != time.calendar:
        # Months beside years have a start of their own.
        time = next((each for each in scope.expansion.dimensions.values() if each.calendar == opens.calendar), time)
    if opens.day == (start := time.period(0)[0]):
        return value
    message = f"`{name}` is the position at the start of {opens.label}, but `{time.name}` starts in {time.label(0)}"
    if opens.label == str(time.label(0)):
        message += f" on {start}, and not on {opens.day}"
    hint = f"under `changes:`, give `{name}` its value on {start}, with `opens: {time.label(0)}`"
    return scope.when(scope.constant(1), scope.fault("E046", message, hint=hint, span=opens.span), value)


def _scale(scope: Scope) -> Fraction:
    unit = scope.expansion.findings.rules[scope.owner.rule].unit
    return unit.scale if unit else Fraction(1)


def _data(scope: Scope, data: Data) -> Node:
    data.scale, data.code_of = _scale(scope), scope.expansion.label_code
    return scope.node(DataNode, detail=data)


def _excepted(scope: Scope, general: Node, exceptions: tuple[Branch, ...]) -> Node:
    conditions = [_condition(scope, exception) for exception in exceptions]
    node = general
    for exception, condition in zip(exceptions, conditions, strict=True):
        special = passage(scope, "branch", exception.formula, exception.span, branch=exception)
        node = scope.when(condition, _excepted(scope, special, exception.exceptions), node)
    if len(exceptions) < 2:
        return node
    hint = "narrow one of them, or nest one inside the other to say which wins"
    clash = scope.fault("E065", "more than one exception applies", hint=hint)
    clash.args = conditions
    return scope.when(scope.apply(">", scope.apply("count", *conditions), scope.constant(1)), clash, node)


def _cases(scope: Scope, body: Cases) -> Node:
    if body.otherwise:
        node = passage(scope, "otherwise", body.otherwise)
    else:
        node = scope.fault("E066", "none of the cases applies", hint="add a case, or `otherwise:`")
    for case in reversed(body.cases):
        condition = _condition(scope, case)
        node = scope.when(condition, passage(scope, "branch", case.formula, case.span, branch=case), node)
    return node


def _input(scope: Scope, body: Input) -> Node:
    name, time = scope.owner.rule.name, scope.expansion.time
    if name == LAW_DATE and time:
        first_days = scope.series(time.name, [time.period(position)[0].toordinal() for position in range(len(time))])
        remark = "unset, so the first day of the period"
        return scope.node(PassageNode, first_days, detail=Passage("period", scope.owner.rule.span, remark=remark))
    if body.default:
        return passage(scope, "default", body.default)
    listed = choices_of(body, scope.expansion.dimensions)
    choices = ", ".join(str(choice.value) for choice in listed if choice.kind == "label")
    hint = f"give it with `--set {name}=…`, or as a column of `--records`" + (
        f"; use one of: {choices}" if choices else ""
    )
    return scope.fault("E064", f"the input `{name}` has no value", hint=hint)


def _draw(scope: Scope, body: Draw) -> Node:
    expansion = scope.expansion
    by = tuple(expansion.dimensions[name.text] for name in body.by)
    draws = scope.node(DrawNode, detail=Draws(body.distribution, body.stream, expansion.seed, by))
    if not (body.correlation and body.across):
        return draws
    # The table's second dimension is not known until dimensions are inferred, which fills it in.
    independent, hidden = scope.hide(draws, body.across.text)
    table = finish(lower(scope, body.correlation))
    columns = scope.at(body.correlation).node(RenameNode, table, detail=Renaming("", hidden))
    factor = scope.at(body.correlation).node(MatrixNode, columns, detail=Matrix("cholesky", body.across.text, hidden))
    return scope.reduce("sum", [hidden], scope.apply("*", factor, independent))


def _solve(scope: Scope, body: Solve) -> Node:
    expansion = scope.expansion
    if not expansion.reach.free_in(body.equation) & expansion.reach.bits[body.vary.name]:
        raise error("E051", f"the equation does not depend on `{body.vary.name}`", body.vary.span)
    if body in expansion.contexts.cut(scope.context, expansion.reach.free[scope.owner.rule.name]).sites:
        raise error("E050", "this solve is needed to work out its own equation", body.equation.span)
    digest = digest_of("trial", scope.owner.rule.name, scope.owner.digest, scope.variant, body.equation.text)
    varied = expansion.stand_in(scope.context.world.rules[body.vary.name], scope, digest, body.vary)
    trial = Scope(expansion, varied, scope.context).node(TrialNode)
    varied.node.args = [trial]
    binding = Binding(varied.node, digest, scope.context.sites | {body})
    inner = replace(scope, context=expansion.contexts.bind(scope.context, {body.vary.name: binding}), parts={})
    left, right = (finish(lower(inner, side)) for side in body.equation.children)
    lowest, highest = (finish(lower(scope, bound)) for bound in (body.lower, body.upper))
    solve = trial.detail = scope.at(body.equation).node(SolveNode, left, right, lowest, highest, detail=trial)
    if body.otherwise:
        no_root = passage(scope, "otherwise", body.otherwise)
    else:
        message = f"no value of `{body.vary.name}` between the bounds makes the two sides equal"
        no_root = scope.at(body.equation).fault("E067", message, hint="widen `between`, or add `otherwise:`")
    solved = scope.node(
        PassageNode,
        solve,
        detail=Passage("equation", body.equation.origin.span, body.equation, inner.parts, scope.owner.holder),
    )
    return scope.when(scope.apply("is_gap", solve), no_root, solved)

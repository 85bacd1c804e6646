"""A formula's tree to core nodes."""

from __future__ import annotations

from datetime import date
from fractions import Fraction

from ruletrace.graph.ir.contexts import UNSET, Binding, Context
from ruletrace.graph.ir.nodes import Node, SelectNode
from ruletrace.graph.lowering.baselines import change_holding, lower_baseline
from ruletrace.graph.lowering.known_days import known_day
from ruletrace.graph.lowering.members import position_in, read_at
from ruletrace.graph.lowering.periods import period_holding, whole_period
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.support.trampoline import Task, result_of
from ruletrace.graph.syntax.definitions import BASELINE, BILL_CLAUSES, LAW_AS_OF, LAW_DATE, SCENARIO
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import Call, Expr, Name, Number, Operation, Quoted, Selection, WhatIf, mentions, walk
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.scalars import SHORT_PERIODS, Scalar, parse_date


def lower(outer: Scope, part: Expr) -> Task[Node]:
    if leaf := lower_leaf(outer, part):
        return leaf
    scope = outer.at(part)
    node: Node
    if part in scope.expansion.shifted_law and (day := scope.expansion.law_date(scope)[0]):
        node = yield from _for_the_period_holding(scope, part, day)
        # Its scale and its period have been seen to.
        scope.parts[part] = node
        return node
    if isinstance(part, Operation):
        operands: list[Node] = []
        for operand in part.operands:
            if operands and part.operator == "and" and _is_unsupplied(part.operands[0], operands[0]):
                operands.append(_left_out(scope, operand))
            else:
                operands.append(lower_leaf(scope, operand) or (yield lower(scope, operand)))
        node = _operation(scope, part.operator, operands)
    elif isinstance(part, Call):
        node = yield from scope.expansion.lower_call(scope, part)
    elif isinstance(part, WhatIf):
        node = yield _what_if(scope, part)
    elif isinstance(part, Name):
        default = next(each.default for each in scope.owner.holder.takes if each.key == part.name)
        assert default is not None
        node = yield lower(scope, default)
    else:
        assert isinstance(part, Selection)
        node = yield from result_of(_selection(scope, part))
    return _as_used(scope, part, node)


def _for_the_period_holding(scope: Scope, part: Expr, day: Node) -> Task[Node]:
    """Under one `law_date` every period has the same law, so read by period, as a projection does."""
    time = scope.expansion.time
    assert time is not None and time.calendar is not None
    by_period = scope.under(scope.expansion.contexts.bind(scope.context, {LAW_DATE: UNSET}))
    values, hidden = scope.hide((yield lower(by_period, part)), time.name)
    return scope.pick(values, hidden, period_holding(scope, time.calendar, day))


def lower_leaf(outer: Scope, part: Expr) -> Node | None:
    """A constant or a name, which most parts are, without the cost of a task. None for anything else."""
    key, constants = (part, outer.owner.holder), outer.expansion.constants
    if node := constants.get(key):
        outer.parts[part] = node
        return node
    scope = outer.at(part)
    if (literal := outer.findings.literals.get(part)) is not None:
        node = _as_used(scope, part, scope.constant(scope.expansion.number_for(literal.value)))
    elif isinstance(part, Number):
        node = _as_used(scope, part, scope.constant(part.value * part.unit.scale if part.unit else part.value))
    elif isinstance(part, Name) and (part.name in outer.context.bindings or not is_parameter(part.name)):
        return _as_used(scope, part, _name(scope, part))
    # `none` is not shared, since a fault that follows from it names the instance that it came from.
    if node and node is outer.parts[part] and node.op == "constant" and node.detail is not None:
        constants[key] = node
    return node


def _as_used(scope: Scope, part: Expr, node: Node) -> Node:
    """In the unit or the period that its surroundings call for."""
    findings = scope.findings
    if part in findings.scales and (scale := findings.scales[part]) != 1:
        node = _scaled(scope, node, scale)
    if isinstance(part, Operation) and part.operator in ("+", "-") and findings.parts[part].kind in SHORT_PERIODS:
        node = whole_period(scope, findings.parts[part].kind, node)
    scope.parts[part] = node
    return period_holding(scope, findings.periods[part], node) if part in findings.periods else node


def _scaled(scope: Scope, node: Node, scale: Fraction | int) -> Node:
    if node.op == "constant" and node.detail is not None:
        return scope.constant(node.detail * scale)
    return scope.apply("*", node, scope.constant(scale))


def _is_unsupplied(part: Expr, node: Node) -> bool:
    return isinstance(part, Call) and part.function == "supplied" and node.op == "constant" and not node.detail


def _left_out(scope: Scope, formula: Expr) -> Node:
    """Stands for a condition that is never reached, so that the rules beneath it need not be lowered."""
    node = scope.at(formula).constant(None)
    scope.parts.update(dict.fromkeys(walk(formula), node))
    return node


def _name(scope: Scope, part: Name) -> Node:
    if part.name == BASELINE and scope.baseline:
        return lower_baseline(scope, part)
    if part.name not in scope.context.world.rules and part.name in scope.expansion.dimensions:
        return scope.coordinate(part.name)
    return scope.expansion.rule(part, _on_entering(scope, part.name))


def _on_entering(scope: Scope, rule: str) -> Context:
    """The caller may be another pack's rule of the same name, whose values must not pass for this one's."""
    taken = scope.expansion.reach.taken.get(rule)
    return scope.expansion.contexts.cut(scope.context, ~taken) if taken else scope.context


def _operation(scope: Scope, operator: str, operands: list[Node]) -> Node:
    match operator:
        case "if":
            return scope.when(*operands)
        case "and":
            return scope.both(*operands)
        case "or":
            return scope.when(operands[0], scope.constant(1), operands[1])
        case "in":
            matches = [scope.apply("=", operands[0], candidate) for candidate in operands[1:]]
            found = matches[0]
            for match in matches[1:]:
                found = scope.apply("either", found, match)
            return found
    return scope.apply(operator, *operands)


def _selection(scope: Scope, part: Selection) -> Task[Node]:
    first_made = len(scope.expansion.fresh)
    node = yield from result_of(lower(scope, part.operand))
    if len(part.picks) == 1 and isinstance(scope.expansion.dimensions[part.picks[0][0].name], Groups):
        (name, coordinate), own = part.picks[0], set(scope.expansion.fresh[first_made:])
        position = position_in(scope, name.name, (yield from result_of(lower(scope, coordinate))), coordinate)
        return read_at(scope, node, name.name, position, own)
    # Every dimension is hidden before any is picked, so that x[a = b, b = a] swaps them.
    hidden = {}
    for name, _ in part.picks:
        node, hidden[name] = scope.hide(node, name.name)
    for name, coordinate in part.picks:
        position = position_in(scope, hidden[name], (yield from result_of(lower(scope, coordinate))), coordinate)
        node = scope.node(SelectNode, node, position, detail=hidden[name])
    return node


def _what_if(scope: Scope, call: WhatIf) -> Task[Node]:
    """Where the scenario or the clauses differ from cell to cell, each cell takes its own version of the rule."""
    choosers = {name.name: value for name, value in call.bindings if name.name in call.choices}
    law_as_of = parse_date(call.settings[LAW_AS_OF].value) if LAW_AS_OF in call.settings else None
    if chooser := choosers.get(LAW_AS_OF):
        day: Node = yield lower(scope, chooser)
        if (law_as_of := known_day(day, chooser)) is None:
            return day
    named = call.settings.get(SCENARIO)
    scenarios: list[tuple[Node | None, str | None]] = [(None, named.value if named else None)]
    counts: list[tuple[Node | None, int | None]] = [(None, None)]
    if chooser := choosers.get(SCENARIO):
        label = yield lower(scope, chooser)
        scenarios = [
            (scope.apply("=", label, _label(scope, chooser, name)), name)
            for name in scope.findings.parts[chooser].labels or ()
        ]
    if isinstance(chooser := choosers.get(BILL_CLAUSES), Number):
        counts = [(None, int(chooser.value))]
    elif chooser:
        number, every = (yield lower(scope, chooser)), scope.expansion.clause_count
        counts = [(scope.apply("<", number, scope.constant(count + 1)), count) for count in range(every + 1)]
        counts.append((None, every))

    def chosen(options: list[tuple[Node | None, Node]]) -> Node:
        node = None
        for test, version in reversed(options):
            if test is not None:
                unknown = f"`{call.rule.name}` is asked for under a label that is not a scenario"
                version = scope.when(test, version, node or scope.fault("E026", unknown, span=call.span))
            node = version
        assert node is not None
        return node

    def by_clause(scenario: str | None) -> Node:
        return chosen([(is_count, _version(scope, call, scenario, count, law_as_of)) for is_count, count in counts])

    return chosen([(is_scenario, by_clause(name)) for is_scenario, name in scenarios])


def _label(scope: Scope, place: Expr, label: str) -> Node:
    """As if it were written in quotes, since a workbook must know a label from the number that stands for it."""
    written = Quoted(place.origin, place.start, place.end, label)
    scope.findings.literals[written] = Scalar("label", label)
    scope.findings.parts[written] = scope.findings.parts[place]
    return scope.at(written).constant(scope.expansion.label_code(label))


def _version(scope: Scope, call: WhatIf, scenario: str | None, clauses: int | None, law_as_of: date | None) -> Node:
    expansion, caller = scope.expansion, scope.context
    reach, contexts = expansion.reach, expansion.contexts
    settings = {name: value.value for name, value in call.settings.items()}
    scenario = scenario and call.scenarios.get(scenario, scenario)
    world = expansion.world_for(caller.world, scenario, settings.get("without"), law_as_of, clauses)
    if call.of_baseline:
        return expansion.beneath(scope.owner.holder, change_holding(scope, call), contexts.bind(caller, {}, world))
    wanted = reach.free.get(call.rule.name, 0)
    bindings: dict[str, Binding] = {}
    specialised = scope.findings.calls.get(call)
    for name, argument in call.bindings:
        if is_parameter(name.name) and (passed_on := _passed_on(scope, argument)):
            bindings[name.name] = passed_on
        elif name.name not in call.choices and reach.bits[name.name] & wanted:
            context = contexts.cut(caller, reach.free_in(argument))
            if call in context.sites:
                hint = "each time it is reached, its argument is worked out from the one before"
                raise error("E050", "this what-if would expand for ever", call.span, hint)
            uses_baseline = scope.baseline is not None and mentions(argument, BASELINE)
            inner = Scope(expansion, scope.owner, context, scope.baseline if uses_baseline else None)
            inner.variant = scope.variant if uses_baseline else ""
            inner.runs_in = scope.runs_in
            if specialised and is_parameter(name.name):
                rule = specialised.parameters[name.name]
            else:
                rule = world.rules.get(name.name) or caller.world.rules[name.name]
            bindings[name.name] = expansion.binding(rule, argument, inner, call)
            if name.name == LAW_DATE:
                bindings[name.name].fixed_day = fixed_day(scope, argument)
                bindings[name.name].earliest_day = _earliest_day(scope, argument)
    context = contexts.bind(_on_entering(scope, call.rule.name), bindings, world)
    return expansion.rule(call.rule, context, specialised.rule if specialised else None)


def _passed_on(scope: Scope, argument: Expr) -> Binding | None:
    """A value that one rule hands straight to another keeps its binding, so that equal calls are one instance."""
    return (
        scope.context.bindings.get(argument.name)
        if isinstance(argument, Name) and is_parameter(argument.name)
        else None
    )


def _earliest_day(scope: Scope, formula: Expr) -> date:
    """The start of time, if the formula is the start or the end of each period."""
    time = scope.expansion.time
    if not (time and isinstance(formula, Call) and formula.function in ("start_of", "end_of")):
        return date.min
    period = formula.arguments[0]
    is_time = isinstance(period, Name) and period.name == time.name and period.name not in scope.context.world.rules
    return time.period(0)[0] if is_time and scope.findings.calendars[formula] == time.calendar else date.min


def fixed_day(scope: Scope, formula: Expr) -> date | None:
    """The date that a formula gives, if it is simply a date written out."""
    literal = scope.findings.literals.get(formula)
    return date.fromordinal(int(literal.value)) if literal and isinstance(literal.value, Fraction) else None

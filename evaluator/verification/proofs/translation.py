"""A cell of the core graph as two terms: its value, and its state (clean, `none`, a gap or a fault)."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterable, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple, assert_never

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.functions import NEED_A_TERM
from ruletrace.evaluator.exact.values import Trouble, moved
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.verification.proofs.functions import FUNCTIONS
from ruletrace.evaluator.verification.proofs.reductions import REDUCTIONS
from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Undecided, Unknown
from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.graph.ir.nodes import (
    ApplyNode,
    CumulateNode,
    DrawNode,
    LimitNode,
    LookupNode,
    Node,
    PositionNode,
    ReduceNode,
    SelectNode,
    instance_of,
)
from ruletrace.graph.support.trampoline import Task, finish
from ruletrace.graph.syntax.tree import Call, names_in
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE


class Cell(NamedTuple):
    """The value means nothing unless the state is 0."""

    value: Term
    state: Term


class Translation:
    def __init__(self, trials: Trials, terms: Terms, closed: Collection[Node] = ()) -> None:
        """Each rule in `closed` is left unopened, and may have any value and any state."""
        self._closed = closed
        self.trials, self.terms, self.exact = trials, terms, Exact(trials.program)
        self._variables = dict(zip(trials.feeds, trials.variables, strict=True))
        self._known: dict[object, Cell] = {}

    def cell(self, node: Node, at: At) -> Cell:
        found: Cell = finish(self._cell(node, at))
        return found

    def _cell(self, node: Node, at: At) -> Task[Cell]:
        key = (node, *[at[name] for name in node.dims])
        if key not in self._known:
            if not len(self._known) % 1024:
                self.terms.time_left()
            if node in self._variables:
                self._known[key] = self._variable(node, at)
            elif node in self._closed:
                self._known[key] = self._anything(node, key)
            else:
                found = self._opened(node, at)
                self._known[key] = found if isinstance(found, Cell) else (yield found)
        return self._known[key]

    def _opened(self, node: Node, at: At) -> Cell | Task[Cell]:
        match node.op:
            case "constant" | "fault" | "coordinate" | "data":
                return self._leaf(node, at)
            case "group" | "rank" | "link" | "follow" | "accumulate":
                return self._grouped(node)
            case "passage" if node.detail.role == "alone":
                # What holds of one record by itself need not hold of a file.
                return self._grouped(node)
            case "rule" | "passage" | "shift" | "rename":
                return self._cell(node.args[0], moved(node, at))
            case "matrix" | "solve" | "trial" | "block" | "feed" | "gather":
                return self._numerical(node, at)
            case "draw":
                return self._draw(node, at)
            case "apply":
                return self._apply(node, at)
            case "lookup":
                return self._lookup(node, at)
            case "position":
                return self._position(node, at)
            case "limit":
                return self._limit(node, at)
            case "choose":
                return self._choose(node, at)
            case "select":
                return self._select(node, at)
            case "reduce":
                return self._reduce(node, at)
            case "cumulate":
                return self._cumulate(node, at)
            case _:
                assert_never(node)

    def _cells(self, nodes: Iterable[Node], at: At) -> Task[list[Cell]]:
        found = []
        for node in nodes:
            found.append((yield self._cell(node, at)))
        return found

    def _worst(self, *states: Term) -> Term:
        return reduce(self.terms.greatest, states, self.terms.false)

    def _checked(self, value: Term, state: Term, is_fault: Term) -> Cell:
        terms = self.terms
        return Cell(value, terms.when(state, state, terms.when(is_fault, terms.number(FAULT), terms.false)))

    def _variable(self, node: Node, at: At) -> Cell:
        variable, place = self._variables[node], 0
        for dimension in variable.by:
            place = place * len(dimension) + at[dimension.name]
        scale = variable.unit.scale
        choices = tuple(self.trials.number(variable, choice) for choice in variable.choices)
        step = variable.step * scale if variable.step and not choices else None
        low = min(choices) if choices else -math.inf if variable.low is None else variable.low * scale
        high = max(choices) if choices else math.inf if variable.high is None else variable.high * scale
        if step:
            low = low if isinstance(low, float) else math.ceil(low / step) * step
            high = high if isinstance(high, float) else math.floor(high / step) * step
        return Cell(
            self.terms.unknown(Unknown((variable.name, place), step, choices, variable.in_pence), low, high),
            self.terms.false,
        )

    def _anything(self, node: Node, key: tuple[object, ...]) -> Cell:
        terms, zero, one = self.terms, Fraction(0), Fraction(1)
        kinds = self.trials.program.findings.rules
        is_test = node.op == "reduce" and node.detail.function in ("any", "all")
        if isinstance(call := node.origin, Call) and call.function in ("supplied", "data_supplied") and node.owner:
            # The same question has the same answer wherever it is asked.
            asked = [(name.name, node.owner.context.bindings.get(name.name)) for name in names_in(call.arguments)]
            return Cell(terms.unknown(Unknown((call.function, *asked), one), zero, one), terms.false)
        if is_test or (node.op == "rule" and kinds[instance_of(node).rule].kind == "boolean"):
            value = terms.unknown(Unknown(key, one), zero, one)
        else:
            value = terms.unknown(Unknown(key), -math.inf, math.inf)
        return Cell(value, terms.unknown(Unknown((*key, "state"), one), zero, Fraction(FAULT)))

    def _leaf(self, node: Node, at: At) -> Cell:
        found, terms = self.exact.value(node, at), self.terms
        if (
            isinstance(found, Trouble)
            and node.op == "data"
            and found.state == FAULT
            and self.trials.invariant.conditions
        ):
            # A fault excuses a claim about conditions, but a file that is not to hand may hold anything.
            key = (node, *[at[name] for name in node.dims])
            return Cell(terms.unknown(Unknown(key), -math.inf, math.inf), terms.false)
        if isinstance(found, Trouble):
            return Cell(terms.true, terms.number(found.state))
        return Cell(terms.number(Fraction(found)), terms.false)

    def _draw(self, node: DrawNode, at: At) -> Cell:
        """Any value at all, so that a proof holds for every seed."""
        unknown = Unknown((node.detail, *(at[dimension.name] for dimension in node.detail.by)))
        bounds = (Fraction(0), Fraction(1)) if node.detail.distribution == "uniform" else (-math.inf, math.inf)
        return Cell(self.terms.unknown(unknown, *bounds), self.terms.false)

    def _grouped(self, node: Node) -> Cell:
        raise Undecided(f"it rests on groups or ranks{f' in `{node.owner.rule.name}`' if node.owner else ''}")

    def _numerical(self, node: Node, at: At) -> Cell:
        what = "a matrix function" if node.op == "matrix" else "a solve"
        raise Undecided(f"it rests on {what}{f' in `{node.owner.rule.name}`' if node.owner else ''}")

    def _apply(self, node: ApplyNode, at: At) -> Task[Cell]:
        terms, operands = self.terms, (yield from self._cells(node.args, at))
        state = self._worst(*(operand.state for operand in operands))
        if node.detail in STATE_TESTS:
            return STATE_TESTS[node.detail](terms, state)
        if state.low > 0:
            return Cell(terms.true, state)
        value, is_fault = FUNCTIONS[node.detail](terms, *(operand.value for operand in operands))
        return self._checked(value, state, is_fault)

    def _lookup(self, node: LookupNode, at: At) -> Task[Cell]:
        day = yield self._cell(node.args[0], at)
        counts = [self.terms.number(count) for count in range(len(node.detail) + 1)]
        return Cell(self.terms.steps(day.value, node.detail, counts), day.state)

    def _position(self, node: PositionNode, at: At) -> Task[Cell]:
        terms, axis = self.terms, node.detail
        coordinate = yield self._cell(node.args[0], at)
        place, is_off = terms.false, terms.true
        for position in range(len(axis.dimension)):
            if coordinate.value.low <= (point := Fraction(axis.value(position))) <= coordinate.value.high:
                is_here = terms.equal(coordinate.value, terms.number(point))
                place, is_off = (
                    terms.when(is_here, terms.number(position), place),
                    terms.when(is_here, terms.false, is_off),
                )
        return self._checked(place, coordinate.state, is_off)

    def _limit(self, node: LimitNode, at: At) -> Task[Cell]:
        terms, limits = self.terms, node.detail
        value, state = yield self._cell(node.args[0], at)
        breaches = [terms.false]
        if limits.minimum is not None:
            breaches.append(terms.less(value, terms.number(limits.minimum)))
        if limits.maximum is not None:
            breaches.append(terms.less(terms.number(limits.maximum), value))
        if limits.one_of and not (value.op == "unknown" and {*limits.one_of} >= {*(value.detail.choices or [None])}):
            matches = (terms.equal(value, terms.number(choice)) for choice in limits.one_of)
            breaches.append(terms.opposite(reduce(terms.either, matches)))
        return self._checked(value, state, reduce(terms.either, breaches))

    def _choose(self, node: Node, at: At) -> Task[Cell]:
        selector, branches = node.args[0], node.args[1:]
        key = yield self._cell(selector.args[0] if selector.op == "lookup" else selector, at)
        starts = selector.detail if selector.op == "lookup" else range(1, len(branches))
        return (yield from self._among(key, starts, lambda number: self._cell(branches[number], at)))

    def _select(self, node: SelectNode, at: At) -> Task[Cell]:
        operand, hidden = node.args[0], node.detail
        if hidden not in operand.dims:
            return (yield from self._cell(operand, at))
        key, count = (yield self._cell(node.args[1], at)), len(self.trials.program.all_dimensions[hidden])
        return (yield from self._among(key, range(1, count), lambda place: self._cell(operand, {**at, hidden: place})))

    def _among(self, key: Cell, starts: Sequence[int], branch: Callable[[int], Task[Cell]]) -> Task[Cell]:
        """The branch numbered by how many of `starts` the key has reached. Those out of its range are not opened."""
        terms = self.terms
        if key.state.low > 0:
            return key
        first, last = bisect_right(starts, key.value.low), bisect_right(starts, key.value.high)
        cells = []
        for number in range(first, last + 1):
            cells.append((yield branch(number)))
        parts = list(zip(*cells, strict=True))
        if key.value.is_truth and list(starts[first:last]) == [1]:
            value, state = (terms.when(key.value, part[1], part[0]) for part in parts)
        else:
            value, state = (terms.steps(key.value, starts[first:last], part) for part in parts)
        return Cell(value, terms.when(key.state, key.state, state))

    def _reduce(self, node: ReduceNode, at: At) -> Task[Cell]:
        terms, function = self.terms, node.detail.function
        shares = yield from self._cells(node.args[2:], at)
        pairs, states = [], [share.state for share in shares]
        for cell in self.exact.positions(node.detail.over, at):
            counts = yield self._cell(node.args[1], cell)
            states.append(counts.state)
            if counts.value is not terms.false:
                value, state = yield self._cell(node.args[0], cell)
                pairs.append((counts.value, value))
                states.append(terms.when(counts.state, terms.false, terms.when(counts.value, state, terms.false)))
        if function in NEED_A_TERM:
            has_term = reduce(terms.either, (counts for counts, _ in pairs), terms.false)
            states.append(terms.when(has_term, terms.false, terms.number(NOT_APPLICABLE)))
        value = (
            REDUCTIONS[function](terms, pairs, *(share.value for share in shares))
            if pairs or not shares
            else terms.true
        )
        tests = (
            terms.either(terms.less(each.value, terms.false), terms.less(terms.true, each.value)) for each in shares
        )
        return self._checked(value, self._worst(*states), next(tests, terms.false))

    def _cumulate(self, node: CumulateNode, at: At) -> Task[Cell]:
        along, back = node.detail.along, 1 if node.detail.reverse else -1
        here: Cell = yield self._cell(node.args[0], at)
        if not 0 <= at[along] + back < len(self.trials.program.all_dimensions[along]):
            return here
        before = yield self._cell(node, {**at, along: at[along] + back})
        combine = self.terms.add if node.detail.function == "sum" else self.terms.multiply
        return Cell(combine(before.value, here.value), self._worst(before.state, here.state))


def _is(terms: Terms, state: Term, wanted: int) -> Term:
    return terms.equal(state, terms.number(wanted))


STATE_TESTS: dict[str, Callable[[Terms, Term], Cell]] = {
    "exists": lambda terms, state: Cell(
        terms.opposite(state), terms.when(_is(terms, state, FAULT), state, terms.false)
    ),
    "is_gap": lambda terms, state: Cell(_is(terms, state, GAP), terms.false),
    "is_present": lambda terms, state: Cell(terms.either(terms.opposite(state), _is(terms, state, FAULT)), terms.false),
}

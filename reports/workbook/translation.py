"""Core nodes to spreadsheet formulas, one cell at a time and only as far as the results need."""

from __future__ import annotations

from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import assert_never, cast

from ruletrace.evaluator.audit.provenance.stated_values import is_written_value
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, moved
from ruletrace.evaluator.execution.recording import At, Recording
from ruletrace.graph.checking.types import coordinate_type
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import (
    ApplyNode,
    ConstantNode,
    CoordinateNode,
    CumulateNode,
    DataNode,
    FaultNode,
    LimitNode,
    LookupNode,
    Node,
    PassageNode,
    PositionNode,
    ReduceNode,
    RuleNode,
    SelectNode,
    works_along,
)
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.trampoline import Task, finish, result_of
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.precedence import COMPARISONS
from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE
from ruletrace.graph.values.units import PURE
from ruletrace.reports.workbook import lookups, ranges
from ruletrace.reports.workbook.capacity import Extent, spread_of
from ruletrace.reports.workbook.functions import STATE_TESTS
from ruletrace.reports.workbook.groups import GroupFormulas
from ruletrace.reports.workbook.inputs import input_block, is_missing_input
from ruletrace.reports.workbook.joining import applied, chosen, function_of, limited, steadied
from ruletrace.reports.workbook.placing import LONGEST_REPEATED, Placer
from ruletrace.reports.workbook.terms import Term, common, converted, is_early, lacking, literal

# Excel allows 8,192 characters and 64 levels. A part goes into a working row long before it could come near either,
# and so do the items of a long list.
_LONGEST_PART, _MOST_ITEMS = 240, 12
_SMALL_RULE = 500
_PASTED = {
    "draw": "a random draw",
    "solve": "the root of an equation, whose two sides follow",
    "matrix": "a decomposition of a matrix",
}


class Translator:
    def __init__(self, program: Program, roots: Sequence[Node], extent: Extent) -> None:
        self.program, self.extent = program, extent
        self.recording = Recording(program, roots)
        self.exact = Exact(program, self.recording, allowance=0)
        self.placer = Placer(program, self.exact)
        self.book, self._groups = self.placer.book, GroupFormulas(self)
        self._terms: dict[object, Term] = {}
        self._later: deque[Callable[[], Task[object]]] = deque()

    def translate(self, node: Node, at: At) -> Term:
        found = finish(self.term(node, at))
        while self._later:
            finish(self._later.popleft()())
        return found

    def translate_small_rules(self, roots: Sequence[Node]) -> None:
        """Those beneath a rule that was too large to lay out can still be checked, so they get their rows."""
        nodes = cone(roots)
        inside_solves, live = open_trials(nodes), self.recording.use.live
        for node in nodes:
            is_small = node.op == "rule" and self.extent.size(node.dims) <= min(self.extent.largest, _SMALL_RULE)
            if is_small and node in live and node not in inside_solves and node not in self.book.blocks:
                for at in self.extent.positions(self.program.dims_of(node)):
                    self.translate(node, at)

    def mark_ignored_inputs(self) -> None:
        """Those beneath a pasted value, since a change to one leaves results stale."""
        blocks, live, seen = self.book.blocks, self.recording.use.live, set[object]()
        for pasted, block in blocks.items():
            if block.role != "pasted":
                continue
            for node in walk([cast("Node", pasted)], lambda at: [a for a in at.args if a in live and a not in seen]):
                seen.add(node)
                if (key := _input_key(node)) in blocks and not blocks[key].ignored_by:
                    blocks[key].ignored_by = block.rule.name

    def term(self, node: Node, at: At) -> Task[Term]:
        """Safe to use as an operand: a long formula is put in a working row."""
        op = node.op
        if op in ("constant", "coordinate", "shift", "rename"):
            return (yield from self._translated(node, at))
        is_shared = op not in ("apply", "choose") or len(node.dims) < len(at)
        key = (node, *[at[name] for name in node.dims])
        if is_shared and key in self._terms:
            return self._terms[key]
        found = yield from result_of(self._translated(node, at))
        if op not in ("rule", "passage") and node is not self._body_of(node):
            found = self.placer.shortened(node, at, found, _LONGEST_PART)
        if is_shared:
            self._terms[key] = found
        return found

    def _translated(self, node: Node, at: At) -> Task[Term]:
        match node.op:
            case "apply":
                return self._apply(node, at)
            case "choose":
                return self._choose(node, at)
            case "rule":
                return self._rule(node, at)
            case "passage":
                return self._passage(node, at)
            case "constant":
                return self._constant(node, at)
            case "fault":
                return self._fault(node, at)
            case "coordinate":
                return self._coordinate(node, at)
            case "data":
                return self._data(node, at)
            case "lookup":
                return self._lookup(node, at)
            case "position":
                return self._position(node, at)
            case "limit":
                return self._limit(node, at)
            case "trial":
                return self.term(node.detail, at)
            case "shift" | "rename":
                return self._moved(node, at)
            case "reduce" | "cumulate" | "select":
                return self._along(node, at)
            case "group" | "rank" | "link" | "follow" | "accumulate":
                return self._groups.term(node, at)
            case "draw" | "solve" | "matrix" | "block" | "feed" | "gather":
                return self._unwritable(node, at)
            case _:
                assert_never(node)

    @staticmethod
    def _body_of(node: Node) -> Node | None:
        """The node that gives its owner's value, which has the owner's own row to lie in."""
        body = node.owner.node.args[0] if node.owner else None
        return body.args[0] if body and body.op == "passage" else body

    def _rule(self, node: RuleNode, at: At) -> Task[Term]:
        at = {name: at[name] for name in node.dims}
        kind, scale = self.placer.kind_of(node.detail.rule)
        if self.extent.size(node.dims) > self.extent.largest:
            return self.placer.pasted(node, at, "too many cells to lay out", kind, scale)
        body = yield from result_of(self.term(node.args[0], at))
        held = self.placer.slot_of.get(body.text)
        if held and held.block.role == "input" and held.block.rule is node.detail.rule and _is_plain(node.args[0]):
            return body
        block = self.placer.block(node, node, "rule", "", self.program.dims_of(node), scale)
        body = replace(converted(body, kind, scale), kind=kind, scale=scale)
        return self.placer.store(block, at, body, partial(self.exact.value, node, at))

    def _passage(self, node: PassageNode, at: At) -> Task[Term]:
        if is_written_value(node):
            return self._input(node, at)
        return (yield from result_of(self.term(node.args[0], at)))

    def _input(self, node: Node, at: At) -> Term:
        assert node.owner is not None
        value = self.exact.value(node, at)
        if isinstance(value, Trouble) and node.op != "fault":
            return lacking(value.state)
        if (key := _input_key(node)) not in self.book.blocks:
            self.book.blocks[key] = input_block(self.program, node)
        kind, scale = self.placer.kind_of(node.owner.rule)
        return self.placer.store(self.book.blocks[key], at, Term("", kind, scale=scale), lambda: value, live=False)

    def _constant(self, node: ConstantNode, at: At) -> Task[Term]:
        yield from ()
        if node.detail is None:
            return lacking(NOT_APPLICABLE)
        written = self.program.findings_at(node).literals.get(node.origin) if node.origin else None
        return self.placer.value_term(node, node.detail, written.kind if written else "")

    def _coordinate(self, node: CoordinateNode, at: At) -> Task[Term]:
        yield from ()
        dimension = node.detail.dimension
        return self.placer.value_term(node, node.detail.value(at[dimension.name]), coordinate_type(dimension).kind)

    def _fault(self, node: FaultNode, at: At) -> Task[Term]:
        yield from ()
        return self._input(node, at) if is_missing_input(node) else lacking(node.detail.state)

    def _data(self, node: DataNode, at: At) -> Task[Term]:
        yield from ()
        if node.detail.load().place(tuple(at[name] for name in node.detail.dims)):
            return self._input(node, at)
        value = self.exact.value(node, at)
        return lacking(value.state) if isinstance(value, Trouble) else literal(value)

    def _moved(self, node: Node, at: At) -> Task[Term]:
        return (yield from result_of(self.term(node.args[0], moved(node, at))))

    def _unwritable(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        if node.op != "solve":
            return self.placer.pasted(node, at, _PASTED[node.op])
        assert node.owner is not None
        found = self.placer.pasted(node, at, _PASTED[node.op], *self.placer.kind_of(node.owner.rule))
        if not found.state:
            self._later.append(partial(self._sides, node, at))
        return found

    def _sides(self, solve: Node, at: At) -> Task[None]:
        """Both sides of the equation at the pasted root, so that the sheet itself shows whether it still holds."""
        assert solve.origin is not None
        unit = self.program.findings_at(solve).parts[solve.origin.children[0]].unit or PURE
        for side, word, text in zip(solve.args, ("left", "right"), solve.origin.children, strict=False):
            term = converted((yield from result_of(self.term(side, at))), "number", unit.scale)
            remark = f"{word} side: {' '.join(text.text.split())}"
            block = self.placer.block((word, solve), solve, "working", remark, self.program.dims_of(solve), unit.scale)
            self.placer.store(block, at, term, partial(self.exact.value, side, at))

    def _apply(self, node: ApplyNode, at: At) -> Task[Term]:
        operands: list[Term] = []
        for arg in node.args:
            operands.append((yield from result_of(self.term(arg, at))))
        name = node.detail
        if name != "count" and any(len(operand.text) > LONGEST_REPEATED for operand in operands):
            for place, arg in enumerate(node.args):
                if name in STATE_TESTS or function_of(name, operands).repeats(place):
                    operands[place] = self.placer.shortened(arg, at, operands[place])
        if name in COMPARISONS:
            operands = self._steadied(node, at, operands)
        found = applied(name, operands)
        parts = zip([node, *node.args], [found, *operands], strict=True)
        dates = (self.exact.value(part, at) for part, term in parts if term.kind == "date")
        if not found.literal and any(map(is_early, dates)):
            self.book.works_with_early_dates = True
        if name == "count" and len(operands) > _MOST_ITEMS and not found.literal:
            counts = [converted(operand, "number") for operand in operands]
            values = [partial(self.exact.value, arg, at) for arg in node.args]
            return replace(found, text=f"SUM({self.placer.listed(node, at, 'condition', counts, values)})")
        return found

    def _steadied(self, node: Node, at: At, sides: list[Term]) -> list[Term]:
        """In floats 5000.15 - 5000 is not 0.15, so where either side is worked out, both are rounded alike."""
        kind, scale = common(sides)
        if kind != "number" or any(side.state for side in sides) or not any(map(self._is_worked_out, sides)):
            return sides
        values = (self.exact.value(arg, at) for arg in node.args)
        return [steadied(converted(side, kind, scale), value) for side, value in zip(sides, values, strict=True)]

    def _is_worked_out(self, term: Term) -> bool:
        held = self.placer.slot_of.get(term.text)
        return term.known is None and not (held and held.formula is None)

    def _limit(self, node: LimitNode, at: At) -> Task[Term]:
        assert node.owner is not None
        kind, limits = self.placer.kind_of(node.owner.rule)[0], node.detail
        value = self.placer.shortened(node.args[0], at, (yield from result_of(self.term(node.args[0], at))))
        bounds = [(">=", limits.minimum), ("<=", limits.maximum)]
        tests = [applied(sign, [value, literal(bound, kind)]) for sign, bound in bounds if bound is not None]
        if len(limits.one_of) > _MOST_ITEMS and value.known is None and not value.state:
            return limited(value, tests, [lookups.is_permitted(self.placer, node, value, kind)])
        choices = (self.placer.value_term(node, choice, kind) for choice in limits.one_of)
        return limited(value, tests, [applied("=", [value, choice]) for choice in choices])

    def _lookup(self, node: LookupNode, at: At) -> Task[Term]:
        day = yield from result_of(self.term(node.args[0], at))
        if day.state or day.known is not None:
            return day if day.known is None else literal(Fraction(bisect_right(node.detail, day.known)))
        return lookups.changes_by(self.placer, node, day) if node.detail else literal(Fraction(0))

    def _position(self, node: PositionNode, at: At) -> Task[Term]:
        coordinate = self.placer.shortened(node.args[0], at, (yield from result_of(self.term(node.args[0], at))))
        if coordinate.state:
            return coordinate
        if coordinate.known is None:
            return lookups.position_of(self.placer, node, coordinate)
        value = self.exact.value(node, at)
        return lacking(FAULT) if isinstance(value, Trouble) else literal(value)

    def _choose(self, node: Node, at: At) -> Task[Term]:
        selector = yield from result_of(self.term(node.args[0], at))
        if selector.state:
            return lacking(selector.state)
        if selector.known is not None:
            return (yield from result_of(self.term(node.args[1 + int(selector.known)], at)))
        branches = []
        for arg in node.args[1:]:
            branches.append((yield from result_of(self.term(arg, at))))
        if selector.kind == "boolean":
            return chosen(selector, branches)
        if len(branches) <= _MOST_ITEMS:
            return chosen(replace(selector, text=f"{selector}+1"), branches)
        whole = chosen(selector, branches)
        branches = [replace(converted(each, whole.kind, whole.scale), scale=whole.scale) for each in branches]
        values = [partial(self.exact.value, arg, at) for arg in node.args[1:]]
        readings = self.placer.listed(node, at, "reading", branches, values)
        return replace(whole, text=f"INDEX({readings},{selector}+1)")

    def _along(self, node: ReduceNode | CumulateNode | SelectNode, at: At) -> Task[Term]:
        if node.op == "select":
            if node.detail not in node.args[0].dims:
                return (yield from self._moved(node, at))
            position = yield from result_of(self.term(node.args[1], at))
            if position.state or position.known is not None:
                if position.known is None:
                    return lacking(position.state)
                return (yield from result_of(self.term(node.args[0], {**at, node.detail: int(position.known)})))
        if self.extent.size(spread_of(node)) > self.extent.largest:
            return self.placer.pasted(node, at, "too many terms to lay out")
        if cut := next(filter(self.extent.is_sampled, works_along(node)), None):
            if node.op == "reduce":
                self._later.append(partial(self._sample, node, at))
            name = self.program.all_dimensions[cut].declared_name
            reason = f"taken over all {self.extent.lengths[cut]:,} values of {name}"
            return self.placer.pasted(node, at, reason)
        if node.op == "select":
            return (yield from ranges.selected(self, node, at, position))
        if node.op == "reduce":
            return (yield from ranges.reduced(self, node, at))
        return (yield from ranges.cumulated(self, node, at))

    def _sample(self, node: ReduceNode, at: At) -> Task[None]:
        """Lays out the rules beneath a pasted statistic on the first few paths, so that they can still be checked."""
        for cell in self.extent.positions(node.detail.over):
            yield self.term(node.args[0], {**at, **cell})


def _input_key(node: Node) -> object:
    """What every what-if's copy of an input has in common. None if the node cannot be an input."""
    if node.op == "data":
        return node.detail.load()
    if node.op == "passage":
        return node.detail.expression
    return node.owner.rule if node.owner and is_missing_input(node) else None


def _is_plain(body: Node) -> bool:
    while body.op == "passage" and body.detail.change:
        body = body.args[0]
    return body.op in ("data", "fault") or is_written_value(body)

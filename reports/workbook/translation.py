"""Core nodes to spreadsheet formulas, one cell at a time and only as far as the results need."""

from __future__ import annotations

from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from ruletrace.evaluator.audit.provenance import is_written_value
from ruletrace.evaluator.exact.cells import Exact, Trouble, Value, moved
from ruletrace.evaluator.recording import At, Recording
from ruletrace.evaluator.simplify import cone
from ruletrace.graph.cells import FAULT, NOT_APPLICABLE
from ruletrace.graph.checking.types import coordinate_type
from ruletrace.graph.definitions import Rule
from ruletrace.graph.dimensions import Dimension
from ruletrace.graph.loops import open_trials
from ruletrace.graph.nodes import Node, works_along
from ruletrace.graph.parser import COMPARISONS
from ruletrace.graph.program import Program
from ruletrace.graph.trampoline import Task, finish
from ruletrace.graph.units import PURE
from ruletrace.reports.workbook import ranges
from ruletrace.reports.workbook.book import Block, Book, Slot, range_of
from ruletrace.reports.workbook.extent import Extent, spread_of
from ruletrace.reports.workbook.functions import STATE_TESTS
from ruletrace.reports.workbook.inputs import input_block, is_missing_input
from ruletrace.reports.workbook.joining import applied, chosen, function_of, limited
from ruletrace.reports.workbook.terms import ATOM, ONE, Term, converted, lacking, literal, quoted

# Excel allows 8,192 characters and 64 levels. A part goes into a working row long before it could come near either.
_LONGEST_PART, _LONGEST_REPEATED, _MOST_BRACKETS = 240, 30, 24
_MOST_BRANCHES, _SMALL_RULE = 12, 500
_SMALLEST_ROUNDED = 1e-5
# No author can give a dimension this name.
_ITEM = "no."
_KINDS = {"tax_year": "number", "any": "number"}
_PASTED = {
    "draw": "a random draw",
    "solve": "the root of an equation, whose two sides follow",
    "matrix": "a decomposition of a matrix",
}


class Translator:
    def __init__(self, program: Program, roots: Sequence[Node], extent: Extent) -> None:
        self.program, self.extent, self.book = program, extent, Book()
        self.recording = Recording(program, roots)
        self.exact = Exact(program, self.recording, allowance=0)
        self.time = program.time.name if program.time else None
        # The cell that holds each term which is a plain reference.
        self.slot_of: dict[str, Slot] = {}
        # The range of the dates or coordinates that a node looks among.
        self.columns: dict[Node, str] = {}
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

    def term(self, node: Node, at: At) -> Task[Term]:
        """Safe to use as an operand: a long formula is put in a working row."""
        op = node.op
        if op in ("constant", "coordinate", "shift", "rename"):
            return (yield from OPERATIONS[op](self, node, at))
        is_shared = op not in ("apply", "choose") or len(node.dims) < len(at)
        key = (node, *[at[name] for name in node.dims])
        if is_shared and key in self._terms:
            return self._terms[key]
        found: Term = yield OPERATIONS[op](self, node, at)
        if op not in ("rule", "passage") and node is not self._body_of(node):
            found = self.shortened(node, at, found, _LONGEST_PART)
        if is_shared:
            self._terms[key] = found
        return found

    @staticmethod
    def _body_of(node: Node) -> Node | None:
        """The node that gives its owner's value, which has the owner's own row to lie in."""
        body = node.owner.node.args[0] if node.owner else None
        return body.args[0] if body and body.op == "passage" else body

    def shortened(self, node: Node, at: At, term: Term, longest: int = _LONGEST_REPEATED) -> Term:
        if term.literal or (len(term.text) <= longest and term.text.count("(") <= _MOST_BRACKETS):
            return term
        remark = f"part: {' '.join(node.origin.text.split())}" if node.origin else "part of the formula"
        block = self.block(("part", node), node, "working", remark, self.program.dims_of(node), term.scale)
        return self.store(block, at, term, partial(self.exact.value, node, at))

    def block(self, key: object, node: Node, role: str, remark: str, dims: Sequence[str], scale: Fraction) -> Block:
        if key not in self.book.blocks:
            assert node.owner is not None
            dimensions = tuple(self.program.all_dimensions[name] for name in dims)
            across = next((name for name in dims if name.rstrip("'") == self.time), None)
            self.book.blocks[key] = Block(role, node.owner.rule, node.owner, dimensions, across, scale, remark)
        return self.book.blocks[key]

    def store(self, block: Block, at: At, term: Term, value: Callable[[], Value | str], live: bool = True) -> Term:
        """Puts a term in a cell, and gives a reference to that cell."""
        term = converted(term, term.kind, block.scale if term.kind == "number" else ONE)
        index = tuple(at[dimension.name] for dimension in block.dimensions)
        slot = self.book.add(block, index, term.kind, term if live else None, value)
        self.slot_of[slot.mark] = slot
        return Term(slot.mark, term.kind, scale=term.scale, known=term.known, state=term.state, may_lack=term.may_lack)

    def kind_of(self, rule: Rule) -> tuple[str, Fraction]:
        found = self.program.findings.rules[rule]
        return _KINDS.get(found.kind, found.kind), (found.unit or PURE).scale if found.kind == "number" else ONE

    def value_term(self, node: Node, value: Fraction, kind: str) -> Term:
        if kind != "label":
            return literal(value, _KINDS.get(kind, kind))
        label = self.program.labels[int(value)]
        if text := quoted(label):
            return Term(text, kind, known=value, literal=True)
        block = self.block(("label", label), node, "working", "a label", (), ONE)
        return self.store(block, {}, Term("", kind, known=value), lambda: label, live=False)

    def listed(self, node: Node, at: At, remark: str, terms: list[Term], values: list[Callable[[], Value]]) -> str:
        """The range of a working column of terms that are already alike."""
        dims = self.program.dims_of(node) if at else ()
        block = self.block((remark, node), node, "working", remark, dims, terms[0].scale)
        if len(block.dimensions) == len(dims):
            block.dimensions += (Dimension(_ITEM, "numbers", range(1, len(terms) + 1)),)
        cells = (self.store(block, {**at, _ITEM: n}, terms[n], values[n]) for n in range(len(terms)))
        return range_of([self.slot_of[cell.text] for cell in cells])

    def pasted(self, node: Node, at: At, reason: str, kind: str = "", scale: Fraction = ONE) -> Term:
        value = self.exact.value(node, at)
        if not kind:
            kind, scale = self._kind_at(node)
        block = self.block(node, node, "pasted", f"pasted: {reason}", self.program.dims_of(node), scale)
        term = Term("", kind, scale=scale, state=value.state if isinstance(value, Trouble) else 0)
        return self.store(block, at, replace(term, may_lack=bool(term.state)), lambda: value, live=False)

    def _kind_at(self, node: Node) -> tuple[str, Fraction]:
        if node.op == "reduce" and node.detail.function in ("any", "all"):
            return "boolean", ONE
        if node.op in ("reduce", "select", "cumulate") and node.origin in self.program.findings.parts:
            kind = self.program.findings.parts[node.origin].kind
            # A step that lowering made inside a function need not have the function's kind or scale.
            if node.op == "select" or (node.op == "reduce" and node.detail.function in ("minimum", "maximum")):
                return _KINDS.get(kind, kind), ONE
        return "number", ONE

    def _rule(self, node: Node, at: At) -> Task[Term]:
        at = {name: at[name] for name in node.dims}
        kind, scale = self.kind_of(node.detail.rule)
        if self.extent.size(node.dims) > self.extent.largest:
            return self.pasted(node, at, "too many cells to lay out", kind, scale)
        body: Term = yield self.term(node.args[0], at)
        held = self.slot_of.get(body.text)
        if held and held.block.role == "input" and held.block.rule is node.detail.rule and _is_plain(node.args[0]):
            return body
        block = self.block(node, node, "rule", "", self.program.dims_of(node), scale)
        body = replace(converted(body, kind, scale), kind=kind, scale=scale)
        return self.store(block, at, body, partial(self.exact.value, node, at))

    def _passage(self, node: Node, at: At) -> Task[Term]:
        if is_written_value(node):
            return self._input(node, node.detail.expression, at)
        found: Term = yield self.term(node.args[0], at)
        return found

    def _input(self, node: Node, key: object, at: At) -> Term:
        assert node.owner is not None
        value = self.exact.value(node, at)
        if isinstance(value, Trouble) and node.op != "fault":
            return lacking(value.state)
        if key not in self.book.blocks:
            self.book.blocks[key] = input_block(self.program, node)
        kind, scale = self.kind_of(node.owner.rule)
        return self.store(self.book.blocks[key], at, Term("", kind, scale=scale), lambda: value, live=False)

    def _constant(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        if node.detail is None:
            return lacking(NOT_APPLICABLE)
        written = self.program.findings.literals.get(node.origin) if node.origin else None
        return self.value_term(node, node.detail, written.kind if written else "")

    def _coordinate(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        dimension = node.detail.dimension
        return self.value_term(node, node.detail.value(at[dimension.name]), coordinate_type(dimension).kind)

    def _fault(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        assert node.owner is not None
        return self._input(node, node.owner.rule, at) if is_missing_input(node) else lacking(node.detail.state)

    def _data(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        cells = node.detail.load()
        if cells.place(tuple(at[name] for name in node.detail.dims)):
            return self._input(node, cells, at)
        value = self.exact.value(node, at)
        return lacking(value.state) if isinstance(value, Trouble) else literal(value)

    def _moved(self, node: Node, at: At) -> Task[Term]:
        found: Term = yield self.term(node.args[0], moved(node, at))
        return found

    def _trial(self, node: Node, at: At) -> Task[Term]:
        found: Term = yield self.term(node.detail, at)
        return found

    def _unwritable(self, node: Node, at: At) -> Task[Term]:
        yield from ()
        if node.op != "solve":
            return self.pasted(node, at, _PASTED[node.op])
        assert node.owner is not None
        found = self.pasted(node, at, _PASTED[node.op], *self.kind_of(node.owner.rule))
        if not found.state:
            self._later.append(partial(self._sides, node, at))
        return found

    def _sides(self, solve: Node, at: At) -> Task[None]:
        """Both sides of the equation at the pasted root, so that the sheet itself shows whether it still holds."""
        assert solve.origin is not None
        unit = self.program.findings.parts[solve.origin.children[0]].unit or PURE
        for side, word, text in zip(solve.args, ("left", "right"), solve.origin.children, strict=False):
            term = converted((yield self.term(side, at)), "number", unit.scale)
            remark = f"{word} side: {' '.join(text.text.split())}"
            block = self.block((word, solve), solve, "working", remark, self.program.dims_of(solve), unit.scale)
            self.store(block, at, term, partial(self.exact.value, side, at))

    def _apply(self, node: Node, at: At) -> Task[Term]:
        operands: list[Term] = []
        for arg in node.args:
            operands.append((yield self.term(arg, at)))
        name = node.detail
        if name != "count" and any(len(operand.text) > _LONGEST_REPEATED for operand in operands):
            for place, arg in enumerate(node.args):
                if name in STATE_TESTS or function_of(name, operands).repeats(place):
                    operands[place] = self.shortened(arg, at, operands[place])
        if name in COMPARISONS:
            operands = [self._steadied(arg, at, operand) for arg, operand in zip(node.args, operands, strict=True)]
        return applied(name, operands)

    def _steadied(self, node: Node, at: At, side: Term) -> Term:
        """In floats 5000.15 - 5000 is not 0.15, so a worked-out side is rounded, unless it is too small for that."""
        held = self.slot_of.get(side.text)
        if side.kind != "number" or side.known is not None or side.state or (held and held.formula is None):
            return side
        value = self.exact.value(node, at)
        if not isinstance(value, Trouble) and 0 < abs(float(value / side.scale)) < _SMALLEST_ROUNDED:
            return side
        return replace(side, text=f"ROUND({side},10)", level=ATOM)

    def _limit(self, node: Node, at: At) -> Task[Term]:
        assert node.owner is not None
        kind, limits = self.kind_of(node.owner.rule)[0], node.detail
        value = self.shortened(node.args[0], at, (yield self.term(node.args[0], at)))
        bounds = [(">=", limits.minimum), ("<=", limits.maximum)]
        tests = [(sign, literal(bound, kind)) for sign, bound in bounds if bound is not None]
        return limited(value, tests, [self.value_term(node, choice, kind) for choice in limits.one_of])

    def _lookup(self, node: Node, at: At) -> Task[Term]:
        day: Term = yield self.term(node.args[0], at)
        if day.state or day.known is not None:
            return day if day.known is None else literal(Fraction(bisect_right(node.detail, day.known)))
        if not node.detail:
            return literal(Fraction(0))
        if node not in self.columns:
            days = [Fraction(each) for each in node.detail]
            starts, values = [literal(each, "date") for each in days], [partial(Fraction, each) for each in days]
            self.columns[node] = self.listed(node, {}, "day on which it changes", starts, list(values))
        return Term(f"SUMPRODUCT(--({self.columns[node]}<={day:2}))", may_lack=day.may_lack)

    def _position(self, node: Node, at: At) -> Task[Term]:
        coordinate = self.shortened(node.args[0], at, (yield self.term(node.args[0], at)))
        if coordinate.state:
            return coordinate
        if coordinate.known is None:
            return ranges.position_of(self, node, coordinate)
        value = self.exact.value(node, at)
        return lacking(FAULT) if isinstance(value, Trouble) else literal(value)

    def _choose(self, node: Node, at: At) -> Task[Term]:
        selector: Term = yield self.term(node.args[0], at)
        if selector.state:
            return lacking(selector.state)
        if selector.known is not None:
            found: Term = yield self.term(node.args[1 + int(selector.known)], at)
            return found
        branches = []
        for arg in node.args[1:]:
            branches.append((yield self.term(arg, at)))
        if selector.kind == "boolean":
            return chosen(selector, branches)
        if len(branches) <= _MOST_BRANCHES:
            return chosen(replace(selector, text=f"{selector}+1"), branches)
        whole = chosen(selector, branches)
        branches = [replace(converted(each, whole.kind, whole.scale), scale=whole.scale) for each in branches]
        values = [partial(self.exact.value, arg, at) for arg in node.args[1:]]
        return replace(whole, text=f"INDEX({self.listed(node, at, 'reading', branches, list(values))},{selector}+1)")

    def _along(self, node: Node, at: At) -> Task[Term]:
        if node.op == "select":
            if node.detail not in node.args[0].dims:
                return (yield from self._moved(node, at))
            position: Term = yield self.term(node.args[1], at)
            if position.state or position.known is not None:
                if position.known is None:
                    return lacking(position.state)
                found: Term = yield self.term(node.args[0], {**at, node.detail: int(position.known)})
                return found
        if self.extent.size(spread_of(node)) > self.extent.largest:
            return self.pasted(node, at, "too many terms to lay out")
        if cut := next(filter(self.extent.is_sampled, works_along(node)), None):
            if node.op == "reduce":
                self._later.append(partial(self._sample, node, at))
            return self.pasted(node, at, f"taken over all {self.extent.lengths[cut]:,} values of {cut.rstrip(chr(39))}")
        if node.op == "select":
            return (yield from ranges.selected(self, node, at, position))
        return (yield from (ranges.reduced if node.op == "reduce" else ranges.cumulated)(self, node, at))

    def _sample(self, node: Node, at: At) -> Task[None]:
        """Lays out the rules beneath a pasted statistic on the first few paths, so that they can still be checked."""
        for cell in self.extent.positions(node.detail.over):
            yield self.term(node.args[0], {**at, **cell})


def _is_plain(body: Node) -> bool:
    while body.op == "passage" and body.detail.change:
        body = body.args[0]
    return body.op in ("data", "fault") or is_written_value(body)


OPERATIONS: dict[str, Callable[[Translator, Node, At], Task[Term]]] = {
    "constant": Translator._constant,
    "fault": Translator._fault,
    "coordinate": Translator._coordinate,
    "data": Translator._data,
    "apply": Translator._apply,
    "lookup": Translator._lookup,
    "position": Translator._position,
    "limit": Translator._limit,
    "choose": Translator._choose,
    "trial": Translator._trial,
    "rule": Translator._rule,
    "passage": Translator._passage,
    **dict.fromkeys(("shift", "rename"), Translator._moved),
    **dict.fromkeys(("reduce", "cumulate", "select"), Translator._along),
    **dict.fromkeys(_PASTED, Translator._unwritable),
}

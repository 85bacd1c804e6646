"""Puts terms in the cells of a book, and gives back references to them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, Value
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.workbook.book import Block, Book, Slot, range_of, time_across
from ruletrace.reports.workbook.terms import ONE, Term, converted, literal, quoted

# A term longer than this is not written out twice.
LONGEST_REPEATED = 30
_MOST_BRACKETS = 24
# No author can give a dimension this name.
_ITEM = "no."
_KINDS = dict.fromkeys((*PERIODS, "any"), "number")


class Placer:
    def __init__(self, program: Program, exact: Exact) -> None:
        self.program, self.exact, self.book = program, exact, Book()
        self.time = time.name if (time := time_across(program)) else None
        # The cell that holds each term which is a plain reference.
        self.slot_of: dict[str, Slot] = {}
        # The range of the dates, coordinates or choices that a node looks among.
        self.columns: dict[Node, str] = {}

    def shortened(self, node: Node, at: At, term: Term, longest: int = LONGEST_REPEATED) -> Term:
        if term.literal or (len(term.text) <= longest and term.text.count("(") <= _MOST_BRACKETS):
            return term
        remark = f"part: {one_line(node.origin)}" if node.origin else "part of the formula"
        block = self.block(("part", node), node, "working", remark, self.program.dims_of(node), term.scale)
        return self.store(block, at, term, partial(self.exact.value, node, at))

    def block(self, key: object, node: Node, role: str, remark: str, dims: Sequence[str], scale: Fraction) -> Block:
        if key not in self.book.blocks:
            assert node.owner is not None
            dimensions = tuple(self.program.all_dimensions[name] for name in dims)
            known = self.program.all_dimensions
            across = next((name for name in dims if known[name].declared_name == self.time), None)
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

    def listed(self, node: Node, at: At, remark: str, terms: list[Term], values: Sequence[Callable[[], Value]]) -> str:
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
        if node.op in ("reduce", "select", "cumulate") and node.origin in self.program.findings_at(node).parts:
            kind = self.program.findings_at(node).parts[node.origin].kind
            # A step that lowering made inside a function need not have the function's kind or scale.
            if node.op == "select" or (node.op == "reduce" and node.detail.function in ("minimum", "maximum")):
                return _KINDS.get(kind, kind), ONE
        return "number", ONE

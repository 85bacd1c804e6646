"""Sums, running totals and selections: whatever reads along a dimension, and so needs its cells in a range."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING

from ruletrace.evaluator.exact import functions as exact
from ruletrace.evaluator.exact.values import Value
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import CumulateNode, Node, ReduceNode, SelectNode
from ruletrace.graph.support.trampoline import Task, result_of
from ruletrace.graph.values.cells import NOT_APPLICABLE
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.workbook.book import range_of
from ruletrace.reports.workbook.functions import REDUCTIONS
from ruletrace.reports.workbook.terms import ATOM, ONE, Term, common, converted, lacking, literal

if TYPE_CHECKING:
    from ruletrace.reports.workbook.translation import Translator

_LONGEST_LIST, _MOST_LISTED = 160, 12


def reduced(translator: Translator, node: ReduceNode, at: At) -> Task[Term]:
    function, over, (operand, where, *shares) = node.detail.function, node.detail.over, node.args
    cells, terms, conditions = [], [], []
    is_whole = True
    for position in translator.extent.positions(over):
        cell = {**at, **position}
        counts = yield from result_of(translator.term(where, cell))
        is_whole &= bool(counts.known)
        if counts.known != 0:
            cells.append(cell)
            conditions.append(counts)
            terms.append(counts if counts.state else (yield from result_of(translator.term(operand, cell))))
    share = [converted((yield from result_of(translator.term(shares[0], at))), "number")] if shares else []
    certain = [term.state for term, counts in zip(terms, conditions, strict=True) if counts.known or counts.state]
    if state := max([0, *certain, *(each.state for each in share)]):
        return lacking(state)
    if not terms and function in exact.NEED_A_TERM:
        return lacking(NOT_APPLICABLE)
    kind, scale = common(terms)
    if function not in ("minimum", "maximum"):
        kind, scale = "number", ONE if function == "product" else scale
    gives = "boolean" if function in ("any", "all") else kind
    is_filtered = any(counts.known is None for counts in conditions)
    known = None if is_filtered else _known(function, terms, share)
    if known is not None and all(term.literal for term in [*terms, *share]):
        return literal(known, gives)
    may_lack = any(term.may_lack for term in [*terms, *conditions, *share])
    found = Term("", gives, ATOM, scale, known, may_lack=may_lack or (is_filtered and function in exact.NEED_A_TERM))
    if is_whole and function == "sum" and (pair := (yield from _two_ranges(translator, operand, over, cells))):
        return replace(pair, known=known, may_lack=may_lack)
    terms = [converted(term, kind, scale) for term in terms]
    listed = _in_place(translator, terms, over) if is_whole else None
    if not (listed or is_filtered or shares) and len(terms) <= _MOST_LISTED:
        listed = text if len(text := ",".join(term.text for term in terms)) <= _LONGEST_LIST else None
    if not listed:
        terms = [
            term if counts.known else Term(f'IF({counts},{term},"")', kind, scale=scale)
            for term, counts in zip(terms, conditions, strict=True)
        ]
        listed, scale = _laid_out(translator, node, over, cells, terms, scale)
    text = REDUCTIONS[function].format(listed, *share)
    if is_filtered and function in exact.NEED_A_TERM:
        # COUNT skips errors, so SUM is there to pass one on.
        text = f"IF(COUNT({listed})+0*SUM({listed})=0,NA(),{text})"
    return replace(found, text=text, scale=scale)


def _known(function: str, terms: list[Term], share: list[Term]) -> exact.Number | None:
    if any(term.known is None for term in [*terms, *share]):
        return None
    try:
        return exact.settled(exact.REDUCTIONS[function]([term.known for term in terms], *(s.known for s in share)))
    except (ValueError, ArithmeticError):
        return None


def _two_ranges(translator: Translator, operand: Node, over: Sequence[str], cells: Sequence[At]) -> Task[Term | None]:
    """A sum of the products of two rules needs no working rows, if their cells lie the same way."""
    if not (operand.op == "apply" and operand.detail == "*" and all(arg.op == "rule" for arg in operand.args)):
        return None
    ranges, scale, ways = [], ONE, set()
    for arg in operand.args:
        terms: list[Term] = []
        for cell in cells:
            terms.append((yield from result_of(translator.term(arg, cell))))
        if terms[0].kind != "number" or not (found := _in_place(translator, terms, over)):
            return None
        ranges.append(found)
        scale *= terms[0].scale
        ways.add(translator.placer.slot_of[terms[0].text].block.across in over)
    return Term(f"SUMPRODUCT({','.join(ranges)})", scale=scale) if len(ways) == 1 else None


def _in_place(translator: Translator, terms: list[Term], over: Sequence[str]) -> str | None:
    """The range of the terms, if they are references to cells that are bound to lie side by side and in order."""
    slots = [slot for term in terms if (slot := translator.placer.slot_of.get(term.text))]
    if len(over) != 1 or len(slots) < len(terms) or any(slot.block is not slots[0].block for slot in slots):
        return None
    block, first = slots[0].block, slots[0].index
    names = [dimension.name for dimension in block.dimensions]
    down = [name for name in names if name != block.across]
    either = (over[0], translator.program.all_dimensions[over[0]].declared_name)
    name = next((each for each in (block.across, *down[-1:]) if each in either), None)
    if name is None:
        return None
    axis = names.index(name)
    is_in_line = all(
        slot.index == (*first[:axis], first[axis] + step, *first[axis + 1 :]) for step, slot in enumerate(slots)
    )
    return range_of(slots) if is_in_line else None


def _laid_out(
    translator: Translator, node: Node, over: Sequence[str], cells: Sequence[At], terms: list[Term], scale: Fraction
) -> tuple[str, Fraction]:
    """The range of working cells that hold the terms, and the scale in which they hold them."""
    operand = node.args[0]
    spread = operand.dims | (node.args[1].dims if node.op == "reduce" else set())
    outer = [name for name in translator.program.all_dimensions if name in spread and name not in over]
    remark = f"term of {one_line(node.origin)}" if node.origin else "term"
    block = translator.placer.block(("terms", node), node, "working", remark, [*outer, *over], scale)
    if len(over) > 1 and block.across in over:
        block.across = None
    held = [
        translator.placer.store(block, cell, term, partial(_term_value, translator, node, cell))
        for cell, term in zip(cells, terms, strict=True)
    ]
    return range_of([translator.placer.slot_of[each.text] for each in held]), block.scale


def _term_value(translator: Translator, node: Node, cell: At) -> Value | str:
    counts = translator.exact.value(node.args[1], cell) if node.op == "reduce" else 1
    if isinstance(counts, int | float | Fraction):
        return translator.exact.value(node.args[0], cell) if counts else ""
    return counts


def cumulated(translator: Translator, node: CumulateNode, at: At) -> Task[Term]:
    along, function = node.detail.along, node.detail.function
    positions = range(at[along], translator.extent.lengths[along]) if node.detail.reverse else range(at[along] + 1)
    cells, terms = [{**at, along: position} for position in positions], []
    for cell in cells:
        terms.append((yield from result_of(translator.term(node.args[0], cell))))
    if state := max(term.state for term in terms):
        return lacking(state)
    scale = ONE if function == "product" else common(terms)[1]
    terms = [converted(term, "number", scale) for term in terms]
    listed = _in_place(translator, terms, [along])
    if not listed:
        listed, scale = _laid_out(translator, node, [along], cells, terms, scale)
    may_lack = any(term.may_lack for term in terms)
    return Term(REDUCTIONS[function].format(listed), scale=scale, known=_known(function, terms, []), may_lack=may_lack)


def selected(translator: Translator, node: SelectNode, at: At, position: Term) -> Task[Term]:
    """A selection by a coordinate that some input can alter. `position` counts from 0."""
    cells, terms = [{**at, **each} for each in translator.extent.positions([node.detail])], []
    for cell in cells:
        terms.append((yield from result_of(translator.term(node.args[0], cell))))
    kind, scale = common(terms)
    may_lack = position.may_lack or any(term.may_lack for term in terms)
    terms = [converted(term, kind, scale) for term in terms]
    listed = _in_place(translator, terms, [node.detail])
    if not listed:
        listed, scale = _laid_out(translator, node, [node.detail], cells, terms, scale)
    return Term(f"INDEX({listed},{position}+1)", kind, scale=scale, may_lack=may_lack)

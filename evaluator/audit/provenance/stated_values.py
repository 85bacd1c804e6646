"""The values that someone wrote down, as against those that are worked out, and who vouches for each."""

from __future__ import annotations

from dataclasses import dataclass

from ruletrace.evaluator.trail.steps import one_line
from ruletrace.graph.data.tables import table_cells
from ruletrace.graph.ir.nodes import Node, Passage
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import (
    LAW_DATE,
    Change,
    Citation,
    InlineTable,
    Rule,
    Supplied,
    TableFile,
    formulas_of,
)
from ruletrace.graph.syntax.tree import Constant, Number, Operation, Quoted, walk
from ruletrace.graph.wording.rule_text import dates_of

# From the most open to question to the least.
BASES_BY_DOUBT = ("", "assumed", "calibrated", "policy", "published", "law", "method")
_WHEN = {"otherwise": "otherwise", "default": "by default", "projection": "after the last entry"}


@dataclass(frozen=True)
class Provenance:
    """`when` says which entry, case or change of the rule this is."""

    rule: Rule
    basis: str
    source: Citation | None
    span: Span
    when: str
    change: Change | None


def is_written_value(node: Node) -> bool:
    """A value, a dated entry or a default with no name in it. So is a case's, unless it is zero or mere method.

    `law_date` is never one: when it is set, the entries of other days are left out of the graph.
    """
    if node.op != "passage" or node.detail.expression is None or node.owner is None:
        return False
    role, value = node.detail.role, node.args[0]
    if node.owner.rule.name == LAW_DATE or (value.op == "constant" and value.detail is None):
        return False
    if role in ("branch", "otherwise"):
        if value.op != "constant" or not value.detail or node.owner.rule.basis == "method":
            return False
    elif role not in ("formula", "entry", "default", "projection"):
        return False
    return all(isinstance(part, Constant | Number | Quoted | Operation) for part in walk(node.detail.expression))


def is_table(program: Program, node: Node) -> bool:
    """Lowering makes data of its own too, such as the first day of each period."""
    return node.op == "data" and _layer_of(program, node)[0]


def provenance_of(program: Program, node: Node) -> Provenance:
    """Of a passage or a table."""
    assert node.owner is not None
    rule = node.owner.rule
    basis, source, span, when = rule.basis, rule.source, rule.span, []
    if change := _layer_of(program, node)[1]:
        when.append(f"changed by {change.origin}{dates_of(change, str)}")
        basis = change.shown_basis
        source, span = change.shown_source, change.span
    if node.op == "passage":
        passage: Passage = node.detail
        part = passage.entry or passage.branch
        span, source = passage.span, (part.source if part else None) or source
        if entry := passage.entry:
            when += [f"from {entry.start}", *filter(None, [entry.act])]
        elif passage.branch:
            when.append(f"when {one_line(passage.branch.when.text)}")
        elif passage.role in _WHEN:
            when.append(_WHEN[passage.role])
    return Provenance(rule, basis, source, span, ", ".join(when), change)


def _layer_of(program: Program, node: Node) -> tuple[bool, Change | None]:
    """Whether the node comes from the text of its rule, and the change that holds that text if any does."""
    if node.owner is None or node.owner.given_at:
        return False, None
    for layer in node.owner.layers:
        body = layer.body
        if node.op == "passage" and node.detail.expression in formulas_of(body):
            return True, layer.change
        if node.op == "data" and isinstance(body, InlineTable | TableFile | Supplied):
            folder = program.options.data_folder
            cells = body.cells if isinstance(body, Supplied) else table_cells(body, program.all_dimensions, folder)
            if cells is node.detail.load():
                return True, layer.change
    return False, None

"""A formula with one cell's values in place of its names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, Value, moved
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.display import Plain, plain_value, value_text
from ruletrace.evaluator.trail.steps import Cell, Part
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.nodes import Node, Passage
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.tree import Call, Expr, Name, Operation, Selection, WhatIf
from ruletrace.graph.values.cells import GAP

CellMaker = Callable[[Node, At], Cell]

# Functions whose arguments are read at other cells, so that only their result can be shown.
_OPAQUE = (
    "reduction",
    "quantile",
    "slope",
    "running",
    "step",
    "edge",
    "interpolation",
    "component",
    "daily",
    "exists",
    "supplied",
    "given",
    "variation",
    "as_of",
)


def plain(exact: Exact, kind: Type, value: Value) -> Plain:
    return None if isinstance(value, Trouble) else plain_value(exact.program, kind, value)


def one_line(text: str) -> str:
    return re.sub(r"\s*\n\s*", " ", text.strip())


def parts_of(passage: Passage, at: At, exact: Exact, make_cell: CellMaker) -> dict[Expr, Part]:
    parts = {}
    for part in _values_read(passage, at, exact):
        found = exact.value(passage.parts[part], at)
        if not (isinstance(found, Trouble) and found.state >= GAP):
            value = plain(exact, exact.program.findings.within(passage.holder).parts[part], found)
            shown = "none" if value is None else f'"{value}"' if isinstance(value, str) else value_text(value, False)
            place = _sole_cell(passage.parts[part], at, exact)
            parts[part] = Part(shown, make_cell(*place) if place else None)
    return parts


def written_and_worked(passage: Passage, parts: dict[Expr, Part]) -> tuple[str, str]:
    expression = passage.expression
    assert expression is not None
    text = expression.origin.text
    start, end = (expression.start, expression.end) if passage.role == "binding" else (0, len(text))
    pieces, position = [], start
    for part in sorted(parts, key=lambda part: part.start):
        shown = parts[part].shown
        pieces += [text[position : part.start], f"({shown})" if shown[0] == "-" and part is not expression else shown]
        position = part.end
    return one_line(text[start:end]), one_line("".join([*pieces, text[position:end]]))


def _values_read(passage: Passage, at: At, exact: Exact) -> Iterator[Expr]:
    """The outermost parts that read other cells. A branch not taken is left as it was written."""
    waiting = [passage.expression]
    while waiting:
        part = waiting.pop()
        if part is None:
            continue
        if isinstance(part, Name | WhatIf | Selection) or (
            isinstance(part, Call) and FUNCTIONS[part.function].family in _OPAQUE
        ):
            yield from [part] * (part in passage.parts)
        elif isinstance(part, Operation) and part.operator in ("if", "and", "or"):
            first, *rest = part.operands
            waiting.append(first)
            if not isinstance(holds := exact.value(passage.parts[first], at), Trouble):
                if part.operator == "if":
                    waiting.append(rest[0 if holds else 1])
                elif bool(holds) == (part.operator == "and"):
                    waiting += rest
        else:
            waiting += part.children


def _sole_cell(node: Node, at: At, exact: Exact) -> tuple[Node, At] | None:
    """The rule's cell that a name, a step or a selection simply is."""
    while node.op in ("choose", "select", "shift", "rename"):
        if node.op == "choose" or (node.op == "select" and node.detail in node.args[0].dims):
            picked = exact.value(node.args[1 if node.op == "select" else 0], at)
            if isinstance(picked, Trouble):
                return None
            if node.op == "select":
                at, node = {**at, node.detail: int(picked)}, node.args[0]
            else:
                node = node.args[1 + int(picked)]
        else:
            node, at = node.args[0], moved(node, at)
    return (node, at) if node.op == "rule" else None

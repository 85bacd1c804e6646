"""A formula with one cell's values in place of its names."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, Value, moved
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.display import Plain, plain_value
from ruletrace.evaluator.trail.steps import Cell, Part, Working
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.nodes import Node, Passage, instance_of
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.tree import Call, Expr, Name, Operation, Selection, WhatIf
from ruletrace.graph.values.cells import GAP

CellMaker = Callable[[Node, At], Cell]

_READINGS = (Name, WhatIf, Selection)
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


def working_of(passage: Passage, at: At, exact: Exact, make_cell: CellMaker) -> Working:
    assert passage.expression is not None
    working = Working(passage.role, passage.expression, {}, {})
    kinds = exact.program.findings.within(passage.holder).parts
    for part in _values_read(passage, at, exact, working.decided):
        node = passage.parts[part]
        found = exact.value(node, at)
        if not (isinstance(found, Trouble) and found.state >= GAP):
            place = sole_cell(node, at, exact)
            cell = make_cell(*place) if place else None
            if place and isinstance(part, Name):
                is_percentage = exact.program.holds_percentage(instance_of(place[0]))
            else:
                is_percentage = exact.program.percentages.gives_one(part)
            working.parts[part] = Part(plain(exact, kinds[part], found), kinds[part], cell, is_percentage)
        if node.op == "choose" and isinstance(part, Call) and any(arg.op == "shift" for arg in node.args[1:]):
            picked = exact.value(node.args[0], at)
            if not isinstance(picked, Trouble):
                working.decided[part] = node.args[1 + int(picked)].op != "shift"
    return working


def _values_read(passage: Passage, at: At, exact: Exact, decided: dict[Expr, bool]) -> Iterator[Expr]:
    """The outermost parts that read other cells. A branch not taken is left as it was written."""
    waiting = [passage.expression]
    while waiting:
        part = waiting.pop()
        if part is None:
            continue
        if isinstance(part, _READINGS) or (isinstance(part, Call) and FUNCTIONS[part.function].family in _OPAQUE):
            if part in passage.parts:
                yield part
        elif isinstance(part, Operation) and part.operator in ("if", "and", "or"):
            first, *rest = part.operands
            waiting.append(first)
            if not isinstance(holds := exact.value(passage.parts[first], at), Trouble):
                if part.operator == "if":
                    decided[first] = bool(holds)
                    waiting.append(rest[0 if holds else 1])
                elif bool(holds) == (part.operator == "and"):
                    waiting += rest
        else:
            waiting += part.children


def sole_cell(node: Node, at: At, exact: Exact) -> tuple[Node, At] | None:
    """The rule's cell that a name, a step or a selection simply is."""
    while node.op in ("choose", "select", "shift", "rename", "passage", "limit"):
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

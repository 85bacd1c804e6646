"""What the compiled back end can do. The planner asks here, and nothing here imports llvmlite."""

from __future__ import annotations

import os
from importlib.util import find_spec
from typing import assert_never

from ruletrace.evaluator.arrays.positions import whole_run
from ruletrace.evaluator.compiled.functions import FUNCTIONS
from ruletrace.evaluator.compiled.numpy_loops import inner_loop
from ruletrace.evaluator.compiled.reductions import NEUTRAL
from ruletrace.evaluator.compiled.selections import LONGEST_LIST
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.primitives import PRIMITIVES

VARIABLE = "RULETRACE_COMPILE"
_AN_INPUT = "it is an input"
_LEAVES = ("data", "feed")


class Support:
    """The planner's `LaneBackEnd`."""

    def absence(self) -> str | None:
        if os.environ.get(VARIABLE) == "off":
            return f"{VARIABLE} is off"
        return None if find_spec("llvmlite") else "llvmlite is not installed"

    def refusal(self, node: Node) -> str | None:
        match node.op:
            case "apply":
                return _refusal_of(node.detail, node.args[0])
            case "reduce" | "cumulate":
                return None if node.detail.function in NEUTRAL else f"a kernel has no `{node.detail.function}`"
            case "lookup":
                return None if len(node.detail) <= LONGEST_LIST else "it has too many dated entries"
            case "position":
                is_short = len(node.detail.dimension) <= LONGEST_LIST
                return None if is_short or whole_run(node.detail) else "it searches a long, uneven dimension"
            case "limit":
                return None if len(node.detail.one_of) <= LONGEST_LIST else "it permits too many values"
            case "choose" if _fills_blanks(node):
                return _AN_INPUT
            case "choose" | "shift" | "rename" | "select" | "gather" | "solve" | "trial":
                return None
            case "matrix":
                return "a kernel has no matrix functions"
            case "group" | "rank" | "link" | "follow" | "accumulate":
                return "it works on groups"
            case "constant" | "fault" | "coordinate" | "data" | "draw" | "rule" | "passage" | "block" | "feed":
                return _AN_INPUT
            case _:
                assert_never(node)


def _fills_blanks(choice: Node) -> bool:
    """As a column of records is read. With no blanks, the array back end passes the column on at no cost."""
    selector, *branches = choice.args
    is_blank = selector.op == "apply" and selector.detail == "is_gap" and selector.args[0].op in _LEAVES
    return is_blank and all(branch.op in _LEAVES or not branch.dims for branch in branches)


def _refusal_of(name: str, first: Node) -> str | None:
    kind = PRIMITIVES[name].kind
    if kind == "inspection" and first.op in _LEAVES:
        # A blank cell is then no doubt, but only picks another branch.
        return _AN_INPUT
    needs_numpy = kind == "transcendental" or name == "^"
    return f"a kernel has no `{name}`" if name not in FUNCTIONS or (needs_numpy and not inner_loop(name)) else None

"""Where a calculation reaches across paths. Between those places, any range of paths can be run by itself."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node, works_along
from ruletrace.graph.program import Program


@dataclass(frozen=True)
class PathUse:
    """`live` holds every node that the roots need, and `reductions` those of them that reduce over paths.

    `separable` is false if paths meet in any other way, or inside a solve.
    """

    dimension: str | None
    live: Collection[Node]
    reductions: list[Node]
    separable: bool


def path_use(program: Program, roots: Sequence[Node], simplifier: Simplifier | None = None) -> PathUse:
    """A new `simplifier` that is given here can go on to serve a plan of the same roots."""
    paths = next((name for name, dimension in program.dimensions.items() if dimension.kind == "paths"), None)
    simplifier = simplifier or Simplifier()
    simplifier.simplify(roots)
    live = dict.fromkeys(simplifier.built)
    across = [node for node in live if paths in works_along(node)] if paths else []
    in_solves = open_trials(live) if across else {}
    separable = paths is not None and all(node.op == "reduce" and node not in in_solves for node in across)
    return PathUse(paths, live, across if separable else [], separable)

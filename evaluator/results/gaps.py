"""Every value that some results are certain to lack: a table's cell, an opening value, law or a coordinate."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.execution.demand import Laid
from ruletrace.evaluator.execution.foresight import Foresight
from ruletrace.evaluator.numerics.display import plain_value, value_text
from ruletrace.graph.checking.types import coordinate_type
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Span
from ruletrace.graph.syntax.definitions import Rule, TableFile
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import RECORD, Dimension

MISDATED, NO_INPUT, NOT_IN_FORCE, TABLE_GAP, OFF_THE_AXIS = "E046", "E064", "E068", "E071", "E073"
CODES = (MISDATED, NOT_IN_FORCE, TABLE_GAP, OFF_THE_AXIS)
_MOST_RUNS = 8


@dataclass
class _Lack:
    """One rule's missing values of one kind, with the positions along each dimension at which any is missing."""

    node: Node
    positions: dict[str, set[int]] = field(default_factory=dict)
    # For a selection, the coordinates that its dimension lacks.
    coordinates: set[float] = field(default_factory=set)


def certain_gaps(program: Program, roots: Sequence[Node]) -> list[Problem]:
    """An error for each rule that lacks a value. The last also names those that only a run could show to be read."""
    nodes = cone(roots)
    sought = [node for node in nodes if _code(program, node) in CODES]
    if not sought:
        return []
    if not program.records and any(_code(program, node) == NO_INPUT for node in nodes):
        # Whoever supplies the inputs may supply `law_date` too.
        sought = [node for node in sought if _code(program, node) != NOT_IN_FORCE or node.args]
    foresight = Foresight(program, roots, sought)
    certain = _lacks(program, sought, foresight, certain=True)
    if not certain:
        return []
    problems = [_problem(program, code, lack) for (code, _), lack in certain.items()]
    if all(code == NOT_IN_FORCE for code, _ in certain):
        # Law that has ended is no sign that a table has been outrun.
        return problems
    for (code, name), lack in _lacks(program, sought, foresight, certain=False).items():
        if (code, name) not in certain and code in (MISDATED, TABLE_GAP):
            problems.append(_problem(program, code, lack, is_certain=False))
    return problems


def _code(program: Program, node: Node) -> str:
    if node.op == "fault":
        return node.detail.code
    if node.op == "position":
        return OFF_THE_AXIS if node.detail.dimension.is_time or node.detail.dimension.kind == "numbers" else ""
    if node.op != "data" or node.owner is None or RECORD in node.dims:
        return ""
    # A publisher's file is slow to read, and need not be there.
    bodies = program.reach.bodies.get(node.owner.rule.name, ())
    if any(isinstance(body, TableFile) and body.layout for body in bodies):
        return ""
    states = node.detail.load().states
    return TABLE_GAP if states is not None and (states == GAP).any() else ""


def _lacks(
    program: Program, sought: Sequence[Node], foresight: Foresight, certain: bool
) -> dict[tuple[str, str], _Lack]:
    found: dict[tuple[str, str], _Lack] = {}
    demand = foresight.reads(certain)
    for node in (each for each in sought if each in demand):
        cells = demand.cells(node)
        if node.op == "position":
            if off := foresight.off_the_axis(node):
                asked = off[0].joined(off[1].joined(cells, np.logical_and), _where_true).values
                if lacking := np.unique(asked[~np.isnan(asked)]).tolist():
                    found.setdefault((OFF_THE_AXIS, _rule(node).name), _Lack(node)).coordinates.update(lacking)
            continue
        if node.op == "data" and (states := node.detail.load().states) is not None:
            cells = Laid(node.detail.dims, np.equal(states, GAP)).joined(cells, np.logical_and)
        if cells.values.any():
            lack = found.setdefault((_code(program, node), _rule(node).name), _Lack(node))
            for name in cells.dims if node.op == "data" else ():
                lack.positions.setdefault(name, set()).update(np.flatnonzero(cells.only([name]).values).tolist())
    return found


def _where_true(values: Array, wanted: Array) -> Array:
    return np.where(wanted, values, np.nan)


def _rule(node: Node) -> Rule:
    assert node.owner is not None
    return node.owner.rule


def _problem(program: Program, code: str, lack: _Lack, is_certain: bool = True) -> Problem:
    node, rule = lack.node, _rule(lack.node)
    span: Span = rule.span
    if node.op == "fault":
        message = re.sub(r" (on|for \S+) \{day\}", " for the day read", node.detail.message)
        hint, span = node.detail.hint, node.detail.span or span
    elif node.op == "position":
        dimension = node.detail.dimension
        ends = dict.fromkeys(
            plain_value(program, coordinate_type(dimension), end(lack.coordinates)) for end in (min, max)
        )
        asked = " to ".join(value_text(end, grouped=False) for end in ends)
        message = f"`{rule.name}` reads `{dimension.declared_name}` at {asked}, but it runs from {dimension.describe()}"
        hint, span = f"extend `{dimension.declared_name}`, or amend `{rule.name}`", span_of(node) or span
    else:
        places = [(program.all_dimensions[name], positions) for name, positions in lack.positions.items()]
        # A dimension that is missing all along says nothing of where the gap is.
        telling = [(each, at) for each, at in places if each.calendar or len(at) < len(each)] or places
        where = " and ".join(f"{each.name} {_listed(each, sorted(at))}" for each, at in telling)
        message = f"the table `{rule.name}` has a gap at {where}"
        hint = "fill it in" if rule.pack == program.pack.name else f"give `{rule.name}` its values under `changes:`"
    if not is_certain:
        message += "\n  whether that is read depends on the results"
    return Problem(code, message, (Mark(span),), hint, rule.context)


def _listed(dimension: Dimension, positions: list[int]) -> str:
    runs = list(_runs(dimension, positions))
    return ", ".join(runs[:_MOST_RUNS]) + (" and more" if len(runs) > _MOST_RUNS else "")


def _runs(dimension: Dimension, positions: list[int]) -> Iterator[str]:
    for _, group in groupby(enumerate(positions), key=lambda pair: pair[1] - pair[0]):
        run = [position for _, position in group]
        if len(run) > 2 and not dimension.names:
            yield f"{dimension.label(run[0])} to {dimension.label(run[-1])}"
        else:
            yield from (str(dimension.label(position)) for position in run)

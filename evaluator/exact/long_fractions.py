"""A check for cells whose fractions grew so long that they became floats, in which a tie can fall either way."""

from __future__ import annotations

from math import isclose

import numpy as np

from ruletrace.evaluator.arrays.settling.cells import ExactCells, Places, TooMuchWork
from ruletrace.evaluator.exact.values import Trouble, Value
from ruletrace.evaluator.execution.recording import At, Recording
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.limits import limit


def second_opinion(recording: Recording, node: Node, at: At, found: Value) -> Value:
    """What was found, unless it is not the run's number and the settler's wider arithmetic can tell which is right."""
    run = recording.cell(node, at)
    if run is None or run.state or run.inexact:
        return found
    if not isinstance(found, Trouble) and isclose(found, run.value, rel_tol=1e-9, abs_tol=run.error * 4):
        return found
    lengths = {name: len(dimension) for name, dimension in recording.program.all_dimensions.items()}
    cells = ExactCells(lengths, recording.is_inexact, {}, limit("exact_cells"))
    try:
        wide = cells.values(node, Places({name: np.array([at[name]]) for name in node.dims}, 1)).snapped()
    except TooMuchWork:
        return found
    return found if wide.state[0] else float(wide.floats()[0])

"""A cell on one path is read from a replay of a few paths, which is given what the whole run solved."""

from unittest import mock

import numpy as np
import pytest

from ruletrace.evaluator.execution import machine
from ruletrace.evaluator.execution.compiled_steps import CompiledStep
from ruletrace.evaluator.execution.recording import Recording
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.values.cells import GAP
from tests.evaluator.compiled_runs import compiling

RULES = """
dimensions:
  year: {kind: calendar_year, from: 2001, to: 2004}
  path: {kind: paths, count: 50}
rules:
  shock: {random: normal, by: [year, path]}
  price: {formula: "previous(rate, 0) + shock"}
  guess: {value: 1}
  rate: {solve: guess * guess = price, vary: guess, between: [0, 9], otherwise: "0.25"}
  average: {formula: "mean(rate, over = path)"}
"""


@pytest.fixture
def program(pack):
    return program_of(pack(RULES))


def test_a_replay_has_the_runs_roots_and_gaps_without_solving_again(program):
    expected = evaluate(program, ["rate", "price"])
    recording = Recording(program, program.nodes(["average"]))
    recording.plan.run()
    (solve,) = (node for node in cone(recording.roots) if node.op == "solve")
    with mock.patch.object(machine, "find_roots", side_effect=AssertionError):
        for year, path in np.ndindex(4, 50):
            at, price = {"year": year, "path": path}, expected["price"].values[year, path]
            assert recording.number(program.node("rate"), at) == expected["rate"].values[year, path]
            assert recording.number(program.node("price"), at) == price
            assert recording.cell(solve, at).state == (GAP if price < 0 else 0)
    assert 0 < (expected["price"].values < 0).sum() < 200


def test_keeping_a_solve_that_has_gaps_leaves_no_lane_in_doubt(program):
    with compiling(), mock.patch.object(CompiledStep, "_again", side_effect=AssertionError):
        plan = Recording(program, program.nodes(["average"])).plan
    assert "compiled" in str(plan)

"""Generated rules keep their results beside namesakes in another pack, under bills and by a dimension of scenarios."""

import tempfile
from pathlib import Path

import numpy as np
import yaml
from hypothesis import given, settings

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import BillText, Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

from .generated import DIMENSIONS, PACKS, legal_program, rules_of
from .test_agreement import assert_agreement

DEARER = {"changes": {"fee": {"formula": "baseline + 0.1"}}}
BILL = {"changes": {"pay": {"formula": "baseline * 2"}, "rate": {"formula": "baseline + 1%"}}}


def program_in(files, **options):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(yaml.safe_dump({"format": 1, **content}, sort_keys=False))
        return Program(load_pack(Path(folder, "p")), Options(**options)).check()


def cells_of(program, name, **at):
    """Each cell's value, or None for a fault, over every dimension."""
    result = evaluate(program, [name], keep_going=True)[name]
    values = np.where(result.faulty | result.not_applicable, np.nan, result.numbers)
    names = [each.bare_name for each in result.dimensions]
    values = values[tuple(at.get(each, slice(None)) for each in names)]
    names = [each for each in names if each not in at]
    values = np.transpose(values, [names.index(each) for each in DIMENSIONS if each in names])
    sizes = iter(values.shape)
    return values.reshape([next(sizes) if each in names else 1 for each in DIMENSIONS])


def assert_same(one, other):
    np.testing.assert_allclose(*np.broadcast_arrays(one, other), rtol=1e-9, atol=1e-9)


@settings(max_examples=20)
@given(PACKS)
def test_a_pack_is_undisturbed_by_namesakes_above_it_and_beside_it(bodies):
    alone, rules = legal_program(bodies), rules_of(bodies)
    namesakes = {name: {"value": "7"} for name in rules}
    others = {name: ["other"] for name in DIMENSIONS if name not in ("year", "path")}
    program = program_in(
        {
            "one/pack.yaml": {"dimensions": DIMENSIONS, "rules": rules},
            "two/pack.yaml": {"dimensions": others, "rules": namesakes},
            "p/pack.yaml": {"uses": ["../one", "../two"], "rules": {**namesakes, "theirs": {"formula": "one.c"}}},
        }
    )
    assert_same(cells_of(program, "theirs"), cells_of(alone, "c"))
    assert_agreement(program, ["theirs"])


@settings(max_examples=20)
@given(PACKS)
def test_a_choice_of_scenario_and_clauses_gives_what_separate_runs_give(bodies):
    legal_program(bodies)
    chosen = {"chosen": {"formula": "c(scenario = variant, bill_clauses = clause - 1)"}}
    dimensions = {**DIMENSIONS, "variant": ["base", "dearer"], "clause": {"kind": "clauses"}}
    files = {"p/pack.yaml": {"dimensions": dimensions, "rules": {**rules_of(bodies), **chosen}}}
    files["p/scenarios/dearer.yaml"] = DEARER
    program = program_in(files, bills=(BillText("bill", yaml.safe_dump(BILL)),))
    first_clause = BillText("bill", yaml.safe_dump({"changes": {"pay": BILL["changes"]["pay"]}}))
    assert_same(cells_of(program, "chosen", variant=0, clause=0), cells_of(program_in(files), "c"))
    separate = program_in(files, scenario="dearer", bills=(first_clause,))
    assert_same(cells_of(program, "chosen", variant=1, clause=1), cells_of(separate, "c"))
    assert_agreement(program, ["chosen"])

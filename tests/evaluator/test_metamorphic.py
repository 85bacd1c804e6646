"""Changes that must change nothing: other rows, another order, another way of reaching the same pack."""

import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

from .generated import DIMENSIONS, NAMES, PACKS, legal_program, rules_of

FEES = [0.45, 250000.10, -3.05]
# Rows of any kind, and rows that make whole numbers overflow sooner, which may alter a last bit.
LIKE, UNLIKE = [0.05, 19.99, 1234.5] * 5 + [0.123456789012, 1 / 3, 7], [0.123456, 9e13]


def cells(program):
    """Each rule's numbers and states, with a cell that has no number as zero."""
    for result in evaluate(program, NAMES, keep_going=True).values():
        states = np.zeros(result.numbers.shape) if result.states is None else result.states
        yield result.dims, np.where(states, 0, result.numbers), states


def first_rows(pack, fees, order):
    for dims, *parts in cells(Program(pack, Options(records={"fee": np.array(fees)[order]}))):
        rows = np.argsort(order)[: len(FEES)]
        yield [part.take(rows, dims.index("record")) if "record" in dims else part for part in parts]


@settings(max_examples=30)
@given(PACKS, st.permutations(range(len(FEES) + len(LIKE))))
def test_padding_shuffling_and_batching_the_records_change_nothing(formulas, order):
    # Every rule reads the records.
    pack = legal_program({**formulas, "c": {"formula": "round(a + fee / 3, 0.01) + b * fee"}}).pack
    alone = list(first_rows(pack, FEES, [0, 1, 2]))
    with mock.patch.object(schedule, "RECORDS_IN_A_BATCH", 10):
        padded = first_rows(pack, [*FEES, *LIKE], order)
        for (numbers, states), (others, other_states) in zip(alone, padded, strict=True):
            np.testing.assert_array_equal(other_states, states)
            np.testing.assert_array_equal(others, numbers)
    for (numbers, states), (others, other_states) in zip(
        alone, first_rows(pack, [*FEES, *UNLIKE], range(5)), strict=True
    ):
        np.testing.assert_array_equal(other_states, states)
        np.testing.assert_allclose(others, numbers, rtol=2.0**-35)


@settings(max_examples=15)
@given(PACKS)
def test_using_a_pack_from_another_or_through_a_link_changes_nothing(formulas):
    direct = list(cells(legal_program(formulas)))
    with tempfile.TemporaryDirectory() as folder:
        packs = {
            "releases/base": {"dimensions": DIMENSIONS, "rules": rules_of(formulas)},
            "releases/study": {"uses": ["../base"]},
            # What `link/../base` would be if it were collapsed as text.
            "base": {"dimensions": DIMENSIONS, "rules": {name: {"value": 7} for name in NAMES}},
        }
        for name, content in packs.items():
            Path(folder, name).mkdir(parents=True)
            Path(folder, name, "pack.yaml").write_text(yaml.safe_dump({"format": 1, **content}, sort_keys=False))
        Path(folder, "link").symlink_to(Path(folder, "releases/study"), target_is_directory=True)
        for route in ("releases/study", "link"):
            np.testing.assert_equal(list(cells(Program(load_pack(Path(folder, route))))), direct)

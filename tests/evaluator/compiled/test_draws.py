"""Compiled draws against NumPy's and SciPy's. Stored receipts rest on them, so they must agree to the last bit."""

import platform
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.compiled import bell_curve, draws, linking
from ruletrace.evaluator.execution import machine
from ruletrace.evaluator.numerics.draws import Row, fill_with_numpy

from ..compiled_runs import compiling

pytestmark = pytest.mark.skipif(
    (platform.system(), platform.machine()) != ("Linux", "x86_64"), reason="elsewhere SciPy may round otherwise"
)


def filled(fill, row, first, count):
    room = np.zeros(count + 2)
    fill(row, first, room[1:-1])
    return room


@pytest.mark.parametrize("distribution", ["normal", "uniform"])
@pytest.mark.parametrize(("first", "count"), [(0, 300_000), (0, 1), (3, 2), (1, 19), (6, 1026), (2**33 + 1, 2077)])
def test_each_draw_is_that_of_numpy(distribution, first, count):
    row, fill = Row(distribution, 2**128 - 3, 2**127 + 2**63 + count), draws.filler(None)
    assert fill is not fill_with_numpy
    assert (filled(fill, row, first, count) == filled(fill_with_numpy, row, first, count)).all()


def test_numpy_makes_a_row_that_has_a_draw_too_far_out(monkeypatch):
    monkeypatch.setattr(bell_curve, "_FURTHEST", 3.0)
    monkeypatch.setattr(bell_curve, "_TAIL_ABOVE", (1.0, 1.0))
    row = Row("normal", 3, 4)
    assert (filled(draws._Compiled(None), row, 0, 4000) == filled(fill_with_numpy, row, 0, 4000)).all()


def test_code_that_rounds_otherwise_than_scipy_is_not_used(monkeypatch):
    monkeypatch.setattr(bell_curve, "_ROOT_OF_TWO_PI", np.nextafter(bell_curve._ROOT_OF_TWO_PI, 0))
    assert draws.filler.__wrapped__(None) is fill_with_numpy


def test_numpy_makes_them_if_llvmlite_cannot_run():
    with mock.patch.object(linking, "linked", side_effect=OSError):
        assert draws.filler.__wrapped__(None) is fill_with_numpy


def test_a_run_with_kernels_has_the_same_draws(pack, monkeypatch):
    text = """
        dimensions: {path: {kind: paths, count: 101}, t: {from: 1, to: 3}}
        rules:
          shock: {random: normal, by: [path, t]}
          doubled: {formula: shock * 2}
    """
    folder = pack(text)
    expected = ruletrace.load(folder).run("doubled")["doubled"].values
    monkeypatch.setattr(machine, "WORTH_COMPILING_DRAWS", 0)
    with compiling(), mock.patch.object(draws, "filler", wraps=draws.filler) as filler:
        assert (ruletrace.load(folder).run("doubled")["doubled"].values == expected).all()
    assert filler.called

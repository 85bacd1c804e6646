"""Compiled draws against NumPy's and SciPy's. Stored receipts rest on them, so they must agree to the last bit."""

import platform
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.compiled import bell_curve, compiler, draws, linking
from ruletrace.evaluator.execution import machine
from ruletrace.evaluator.numerics.draws import Rows, fill_with_numpy

from ..compiled_runs import compiling

pytestmark = pytest.mark.skipif(
    (platform.system(), platform.machine()) != ("Linux", "x86_64"), reason="elsewhere SciPy may round otherwise"
)


def filled(fill, distribution, rows, first, count):
    labels = np.random.default_rng(count).integers(0, 2**64, (rows, 2), np.uint64)
    room = np.zeros(rows * count + 2)
    fill(Rows(distribution, 2**128 - 3, labels), first, room[1:-1].reshape(rows, count))
    return room


@pytest.mark.parametrize("distribution", ["normal", "uniform"])
@pytest.mark.parametrize(
    "size",
    [
        (3, 3, 100_000),
        (2, 8, 40_000),
        (5, 0, 8),
        (1, 0, 1),
        (9000, 0, 1),
        (7, 3, 2),
        (5, 1, 19),
        (70, 6, 1026),
        (1, 2**33 + 1, 2077),
    ],
)
def test_each_draw_is_that_of_numpy(distribution, size):
    assert (fill := draws.filler(None)) is not fill_with_numpy
    assert (filled(fill, distribution, *size) == filled(fill_with_numpy, distribution, *size)).all()


def test_numpy_makes_a_piece_that_has_a_draw_too_far_out(monkeypatch):
    monkeypatch.setattr(bell_curve, "_FURTHEST", 3.0)
    monkeypatch.setattr(bell_curve, "_TAIL_ABOVE", (1.0, 1.0))
    found, expected = (filled(fill, "normal", 3, 1, 20_000) for fill in (draws._Compiled(None), fill_with_numpy))
    assert (found == expected).all()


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
    with compiling(), mock.patch.object(compiler, "filler", wraps=draws.filler) as filler:
        assert (ruletrace.load(folder).run("doubled")["doubled"].values == expected).all()
    assert filler.called

"""Loops that stand in for NumPy's scalar ones, if on this machine they give the very same floats."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from functools import cache

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.compiled import exponentials
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.numpy_loops import InnerLoop, inner_loop
from ruletrace.graph.cache.store import Shelf

_LANES = 8
_PARAMETERS = "ptr %arrays, ptr %sizes, ptr %steps, ptr %shared"
_SIGNATURE = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 4)
# NumPy's function, and what writes ours.
_FUNCTIONS: dict[str, tuple[np.ufunc, Callable[..., tuple[str, str]]]] = {
    "exp": (np.exp, exponentials.exp),
    "^": (np.power, exponentials.power),
}
_CELLS_CHECKED = 2**14


@cache
def quickest_loop(primitive: str, shelf: Shelf | None) -> InnerLoop:
    from ruletrace.evaluator.compiled.linking import floats_in_a_register, linked

    own = inner_loop(primitive)
    assert own is not None
    if primitive not in _FUNCTIONS or floats_in_a_register() > 4:
        return own
    code = linked(_text(primitive), shelf)
    shared = np.append(np.array([own.function, own.data], np.uint64).view(float), exponentials.tables())
    ours = InnerLoop(code.address, shared.ctypes.data, (code, shared))
    x = np.linspace(0.1, 2.7, _CELLS_CHECKED) ** 3
    operands = [x - 9] if primitive == "exp" else [x, x[::-1] - 9]
    return ours if (results_of(ours, *operands) == _FUNCTIONS[primitive][0](*operands)).all() else own


def results_of(loop: InnerLoop, *operands: Array) -> Array:
    found = np.empty(len(operands[0]))
    arrays, sizes = np.array([each.ctypes.data for each in (*operands, found)]), np.array([len(found), 8, 8, 8])
    _SIGNATURE(loop.function)(arrays.ctypes.data, sizes.ctypes.data, sizes[1:].ctypes.data, loop.data)
    return found


def _text(primitive: str) -> str:
    """Each operand must hold every cell, as a kernel's do. NumPy's loop is left any call that has an unusual one."""
    (ufunc, write), code = _FUNCTIONS[primitive], Code(_LANES)
    count, odd = code.pure("load i64, ptr %sizes"), code.variable(code.masks)
    is_uneven = code.whole("icmp ne", code.whole("and", count, _LANES - 1), 0)
    code.do(f"store {code.masks} {code.spread(is_uneven, 'i1')}, ptr {odd}")
    with code.when(code.whole("xor", is_uneven, "true", "i1")), code.loop(0, count, _LANES) as place:
        *cells, out = (code.address(code.array(each), place) for each in range(ufunc.nargs))
        found, is_odd = write(code, code.address("%shared", 2), *map(code.load, cells))
        code.store(found, out)
        code.do(f"store {code.masks} {code.either(code.in_order(f'load {code.masks}, ptr {odd}'), is_odd)}, ptr {odd}")
    with code.when(code.in_any_lane(code.in_order(f"load {code.masks}, ptr {odd}")), is_rare=True):
        function, data = (code.in_order(f"load ptr, ptr {code.address('%shared', each)}") for each in (0, 1))
        code.do(f"call void {function}(ptr %arrays, ptr %sizes, ptr %steps, ptr {data})")
    return code.text(_PARAMETERS)

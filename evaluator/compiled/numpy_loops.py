"""NumPy's own inner loops, which a kernel calls for `^`, `exp` and the like.

They are vector code where the processor allows, and they give the array back end's results to the last bit.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Sequence
from functools import cache
from math import nan
from typing import NamedTuple

import numpy as np

from ruletrace.evaluator.arrays.functions import OPERATIONS
from ruletrace.evaluator.compiled.code import Code

_IN_SCIPY = {"normal_cdf": "ndtr", "normal_inverse": "ndtri"}


class _Ufunc(ctypes.Structure):
    """The start of `PyUFuncObject` in NumPy's C API, after the header that every Python object has."""

    _fields_ = (
        *((name, ctypes.c_int) for name in ("nin", "nout", "nargs", "identity")),
        *((name, ctypes.POINTER(ctypes.c_void_p)) for name in ("functions", "data")),
        ("ntypes", ctypes.c_int),
    )


class InnerLoop(NamedTuple):
    function: int
    data: int
    # Whatever must live for as long as those addresses are used.
    owners: object = None


@cache
def inner_loop(primitive: str) -> InnerLoop | None:
    if primitive in _IN_SCIPY:
        from scipy import special

        ufunc = getattr(special, _IN_SCIPY[primitive])
    else:
        ufunc = np.power if primitive == "^" else OPERATIONS[primitive].plain
    if not isinstance(ufunc, np.ufunc) or sys.implementation.name != "cpython":
        return None
    inside, signature = _Ufunc.from_address(id(ufunc) + object.__basicsize__), "d" * ufunc.nin + "->d"
    is_as_expected = (inside.nin, inside.nout, inside.nargs, inside.ntypes) == (ufunc.nin, 1, ufunc.nargs, ufunc.ntypes)
    if not is_as_expected or signature not in ufunc.types or not inside.functions:
        return None
    place = ufunc.types.index(signature)
    data = inside.data[place] if inside.data else None
    return InnerLoop(inside.functions[place], data or 0) if inside.functions[place] else None


def call(code: Code, function: str, data: str, operands: Sequence[str], is_shared: Sequence[bool]) -> str:
    """Skipped if the operands are those of the last call, as they mostly are where a rate changes only now and then."""
    held = [code.variable(first=nan) for _ in operands]
    result, count = code.variable(), len(operands) + 1
    arguments, sizes = code.variable(f"[{count} x ptr]"), code.variable(f"[{count + 1} x i64]")
    changes = [code.test("une", operand, code.load(last)) for operand, last in zip(operands, held, strict=True)]
    with code.when(code.in_any_lane(changes[0] if len(changes) == 1 else code.either(*changes))):
        for operand, last in zip(operands, held, strict=True):
            code.store(operand, last)
        for place, address in enumerate([*held, result]):
            code.do(f"store ptr {address}, ptr {code.address(arguments, place, 'ptr')}")
        # NumPy has quicker ways, with their own last bits, for an operand that does not vary.
        steps = [0 if each else 8 for each in (*is_shared, False)]
        for place, size in enumerate([code.lanes, *steps]):
            code.do(f"store i64 {size}, ptr {code.address(sizes, place, 'i64')}")
        code.do(f"call void {function}(ptr {arguments}, ptr {sizes}, ptr {code.address(sizes, 1, 'i64')}, ptr {data})")
    return code.load(result)

"""The draws of `numerics/draws.py`, bit for bit, made several times as quickly."""

from __future__ import annotations

import ctypes
from functools import cache

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.compiled import bell_curve
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.numerics.draws import PER_COUNTER, Filler, Row, fill_with_numpy
from ruletrace.graph.cache.store import Shelf

_LANES = 16
# So many stay in the processor's nearest cache between one pass and the next.
_AT_ONCE = 1024
_DRAWS_IN_A_CALL = 2**22
_DRAWS_CHECKED = 4096
# Philox4x64-10's multipliers, and the steps of its key.
_MULTIPLIERS, _KEY_STEPS = (0xD2E7470EE14C6C93, 0xCA5A826395121157), (0x9E3779B97F4A7C15, 0xBB67AE8584CAA73B)
_ROUNDS = 10
_WORD = 2**64


@cache
def filler(shelf: Shelf | None) -> Filler:
    """NumPy's, unless this machine's code gives the very same floats. SciPy may be built to round otherwise."""
    try:
        compiled = _Compiled(shelf)
    except (ImportError, OSError, AttributeError, TypeError):
        # There is no llvmlite, or no C library in which to find the logarithm.
        return fill_with_numpy
    row, found, expected = Row("normal", 1, 2), np.empty(_DRAWS_CHECKED), np.empty(_DRAWS_CHECKED)
    compiled(row, 0, found)
    fill_with_numpy(row, 0, expected)
    return compiled if (found == expected).all() else fill_with_numpy


class _Compiled:
    def __init__(self, shelf: Shelf | None) -> None:
        from ruletrace.evaluator.compiled.linking import linked

        self._logarithm = ctypes.cast(ctypes.CDLL(None).log, ctypes.c_void_p).value
        self._code = linked(_text(), shelf)

    def __call__(self, row: Row, first: int, out: Array) -> None:
        """The code makes whole batches that start with a counter, so either end is cut from a spare one."""
        head = min(-first % PER_COUNTER, len(out))
        tail = len(out) - (len(out) - head) % _LANES
        for start, stop in ((0, head), (tail, len(out))):
            if start < stop:
                skipped = (first + start) % PER_COUNTER
                self._fill(row, first + start - skipped, spare := np.empty(_LANES))
                out[start:stop] = spare[skipped : skipped + stop - start]
        for start in range(head, tail, _DRAWS_IN_A_CALL):
            self._fill(row, first + start, out[start : min(start + _DRAWS_IN_A_CALL, tail)])

    def _fill(self, row: Row, first: int, out: Array) -> None:
        assert out.flags.c_contiguous
        counter = first // PER_COUNTER
        # The last word is set if a draw lies too far out for the code.
        words = (ctypes.c_uint64 * 6)(*divmod(row.key, _WORD)[::-1], counter, *divmod(row.labels, _WORD)[::-1], 0)
        arrays = (ctypes.c_void_p * 3)(out.ctypes.data, ctypes.addressof(words), self._logarithm)
        scratch = np.empty(bell_curve.ROWS_OF_SCRATCH * (_AT_ONCE + _LANES))
        self._code.function(arrays, None, scratch.ctypes.data, 0, len(out), row.distribution == "normal")
        if words[5]:
            fill_with_numpy(row, first, out)


def _text() -> str:
    """`%count` is 1 for normal draws, and 0 for uniform ones."""
    code = Code(_LANES)
    with code.loop("%start", "%stop", _AT_ONCE) as start:
        left = code.whole("sub", "%stop", start)
        count = code.pick_whole(code.whole("icmp slt", left, _AT_ONCE), left, _AT_ONCE)
        out = code.address(code.array(0), start)
        with code.loop(0, count, PER_COUNTER) as place:
            block = code.whole("udiv", code.whole("add", start, place), PER_COUNTER)
            for each, bits in enumerate(_philox(code, block)):
                code.do(f"store i64 {bits}, ptr {code.address(code.address(out, place), each)}")
        with code.loop(0, count, _LANES) as place:
            code.store(_uniform(code, code.address(out, place)), code.address(out, place))
        with code.when(code.whole("icmp ne", "%count", 0)):
            bell_curve.invert(code, out, count, _AT_ONCE + _LANES, code.array(2), code.address(code.array(1), 5))
    return code.text()


def _philox(code: Code, block: str) -> list[str]:
    given = [code.address(code.array(1), place) for place in range(5)]
    *keys, counter, c, d = (code.pure(f"load i64, ptr {place}", place) for place in given)
    # NumPy adds one to the counter before it makes each block.
    words = [code.whole("add", code.whole("add", counter, 1), block), "0", c, d]
    for _ in range(_ROUNDS):
        words = _round(code, words, keys)
        keys = [code.whole("add", key, step - _WORD) for key, step in zip(keys, _KEY_STEPS, strict=True)]
    return words


def _round(code: Code, words: list[str], keys: list[str]) -> list[str]:
    a, b, c, d = words
    (high_a, low_a), (high_c, low_c) = _product(code, a, _MULTIPLIERS[0]), _product(code, c, _MULTIPLIERS[1])
    mixed = [code.whole("xor", word, key) for word, key in zip((b, d), keys, strict=True)]
    return [code.whole("xor", high_c, mixed[0]), low_c, code.whole("xor", high_a, mixed[1]), low_a]


def _product(code: Code, word: str, multiplier: int) -> list[str]:
    """Its high word and its low one."""
    wide = code.whole("mul", code.pure(f"zext i64 {word} to i128", word), multiplier, "i128")
    return [code.pure(f"trunc i128 {part} to i64", part) for part in (code.whole("lshr", wide, 64, "i128"), wide)]


def _uniform(code: Code, address: str) -> str:
    bits = code.on_bits("lshr", code.bits_of(code.load(address)), 12)
    return code.subtract(code.with_bits(code.on_bits("or", bits, code.bits_of(code.literal(1)))), 1 - 2.0**-53)

"""The draws of `numerics/draws.py`, bit for bit, made several times as quickly."""

from __future__ import annotations

import ctypes
from functools import cache

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.compiled import bell_curve
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.numerics.draws import PER_COUNTER, Filler, Rows, fill_with_numpy
from ruletrace.graph.cache.store import Shelf

_LANES = 16
# So many stay in the processor's nearest cache between one pass and the next.
_AT_ONCE = 1024
_DRAWS_IN_A_CALL = 2**15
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
    rows, (found, expected) = Rows("normal", 1, np.ones((1, 2), np.uint64)), np.empty((2, 1, _DRAWS_CHECKED))
    compiled(rows, 0, found)
    fill_with_numpy(rows, 0, expected)
    return compiled if (found == expected).all() else fill_with_numpy


class _Compiled:
    def __init__(self, shelf: Shelf | None) -> None:
        from ruletrace.evaluator.compiled.linking import linked

        self._logarithm = ctypes.cast(ctypes.CDLL(None).log, ctypes.c_void_p).value
        self._code = linked(_text(), shelf)

    def __call__(self, rows: Rows, first: int, out: Array) -> None:
        """The code makes whole blocks, so a piece that does not fit them is cut from a larger one."""
        room = np.empty(_DRAWS_IN_A_CALL + 2 * _LANES)
        scratch = np.empty(bell_curve.ROWS_OF_SCRATCH * (_AT_ONCE + _LANES))
        for left in range(0, out.shape[1], _DRAWS_IN_A_CALL):
            columns = out[:, left : left + _DRAWS_IN_A_CALL]
            counter, skipped = divmod(first + left, PER_COUNTER)
            width = -(-(skipped + columns.shape[1]) // PER_COUNTER) * PER_COUNTER
            for top in range(0, len(out), height := max(1, _DRAWS_IN_A_CALL // width)):
                some, piece = rows._replace(labels=rows.labels[top : top + height]), columns[top : top + height]
                fits = piece.flags.c_contiguous and piece.shape[1] == width and not piece.size % _LANES
                if not self._fill(some, counter, width, piece.reshape(-1) if fits else room, scratch):
                    fill_with_numpy(some, first + left, piece)
                elif not fits:
                    piece[:] = room[: len(piece) * width].reshape(-1, width)[:, skipped : skipped + piece.shape[1]]

    def _fill(self, rows: Rows, counter: int, width: int, room: Array, scratch: Array) -> bool:
        """False if a draw lies too far out for the code."""
        labels, used = np.ascontiguousarray(rows.labels, np.uint64), len(rows.labels) * width
        # The last batch of lanes is filled out with draws from the middle.
        room[used : used + _LANES].view(np.uint64)[:] = _WORD // 2
        words = (ctypes.c_uint64 * 5)(rows.key % _WORD, rows.key // _WORD, counter, rows.distribution == "normal", 0)
        arrays = (ctypes.c_void_p * 4)(room.ctypes.data, labels.ctypes.data, ctypes.addressof(words), self._logarithm)
        self._code.function(arrays, None, scratch.ctypes.data, 0, len(labels), width)
        return not words[4]


def _text() -> str:
    """Fills the rows up to `%stop`, each of which has `%count` draws."""
    code = Code(_LANES)
    room, labels, words, logarithm = map(code.array, range(4))

    def word(array: str, place: int) -> str:
        return code.pure(f"load i64, ptr {code.address(array, place)}", code.address(array, place))

    with code.loop(0, "%stop", 1) as row, code.loop(0, "%count", PER_COUNTER) as place:
        # NumPy adds one to the counter before it makes each block.
        counter = code.whole("add", code.whole("add", word(words, 2), 1), code.whole("udiv", place, PER_COUNTER))
        label, out = (
            code.address(labels, code.whole("mul", row, 2)),
            code.address(room, code.whole("mul", row, "%count")),
        )
        block = _philox(code, [counter, "0", word(label, 0), word(label, 1)], [word(words, 0), word(words, 1)])
        for each, bits in enumerate(block):
            code.do(f"store i64 {bits}, ptr {code.address(code.address(out, place), each)}")
    total = code.whole("and", code.whole("add", code.whole("mul", "%stop", "%count"), _LANES - 1), -_LANES)
    with code.loop(0, total, _AT_ONCE) as start:
        left, cells = code.whole("sub", total, start), code.address(room, start)
        count = code.pick_whole(code.whole("icmp slt", left, _AT_ONCE), left, _AT_ONCE)
        with code.loop(0, count, _LANES) as place:
            code.store(_uniform(code, code.address(cells, place)), code.address(cells, place))
        with code.when(code.whole("icmp ne", word(words, 3), 0)):
            bell_curve.invert(code, cells, count, _AT_ONCE + _LANES, logarithm, code.address(words, 4))
    return code.text()


def _philox(code: Code, words: list[str], keys: list[str]) -> list[str]:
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

"""Powers as vector code, step for step as `numerics/powers.py` takes them."""

from __future__ import annotations

from collections.abc import Callable

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import Value, tainted
from ruletrace.evaluator.numerics.powers import LARGEST_SQUARED


def power(code: Code, base: str, exponent: str, is_shared: bool, numpy: Callable[[str, str], str]) -> str:
    """`is_shared` says that every lane has the same exponent."""
    return (_shared if is_shared else _by_lane)(code, base, exponent, numpy)


def _reciprocal(code: Code, product: str) -> str:
    """One that has overflowed would otherwise give zero."""
    return code.divide(1.0, tainted(code, product, Value(product)))


def _shared(code: Code, base: str, exponent: str, numpy: Callable[[str, str], str]) -> str:
    one = code.pure(f"extractelement {code.numbers} {exponent}, i32 0", exponent)
    whole = code.truncated(one)
    is_negative = code.whole("icmp slt", whole, 0)
    count = code.pick_whole(is_negative, code.whole("sub", 0, whole), whole)
    is_whole = code.whole("fcmp oeq", code.pure(f"sitofp i64 {whole} to double", whole), one, "double")
    is_squared = code.whole("and", is_whole, code.whole("icmp ule", count, LARGEST_SQUARED), "i1")
    found, square, bits, again = code.variable(), code.variable(), code.variable("i64"), code.variable("i1")
    code.store(code.literal(1), found)
    with code.when(is_squared):
        code.store(base, square)
        code.do(f"store i64 {count}, ptr {bits}")
        with code.repeat(again):
            left, factor = code.in_order(f"load i64, ptr {bits}"), code.load(square)
            with code.when(code.whole("icmp ne", code.whole("and", left, 1), 0)):
                code.store(code.multiply(code.load(found), factor), found)
            code.store(code.multiply(factor, factor), square)
            code.do(f"store i64 {code.whole('lshr', left, 1)}, ptr {bits}")
            code.do(f"store i1 {code.whole('icmp ugt', left, 1)}, ptr {again}")
        with code.when(is_negative):
            code.store(_reciprocal(code, code.load(found)), found)
    with code.when(code.whole("xor", is_squared, "true", "i1"), is_rare=True):
        code.store(numpy(base, exponent), found)
    return code.load(found)


def _by_lane(code: Code, base: str, exponent: str, numpy: Callable[[str, str], str]) -> str:
    size = code.size(exponent)
    is_squared = code.both(code.test("ole", size, LARGEST_SQUARED), code.test("oeq", code.call("rint", size), size))
    found, square, bits, again = code.variable(), code.variable(), code.variable(), code.variable("i1")
    code.store(code.literal(1), found)
    with code.when(code.in_any_lane(is_squared)):
        code.store(base, square)
        code.store(code.pick(is_squared, size, 0.0), bits)
        with code.repeat(again):
            half, factor = code.multiply(code.load(bits), 0.5), code.load(square)
            left = code.call("floor", half)
            code.store(code.multiply(code.load(found), code.pick(code.test("ogt", half, left), factor, 1.0)), found)
            code.store(code.multiply(factor, factor), square)
            code.store(left, bits)
            code.do(f"store i1 {code.in_any_lane(code.test('ogt', left, 0.0))}, ptr {again}")
        with code.when(code.in_any_lane(is_negative := code.test("olt", exponent, 0.0))):
            product = code.load(found)
            code.store(code.pick(is_negative, _reciprocal(code, product), product), found)
    # NaN needs no call, since the caller passes it on.
    with code.when(code.in_any_lane(code.both(code.opposite(is_squared), code.test("ord", size, size)))):
        code.store(code.pick(is_squared, code.load(found), numpy(base, exponent)), found)
    return code.load(found)

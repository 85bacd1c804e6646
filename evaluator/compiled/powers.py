"""Powers as vector code, step for step as `numerics/powers.py` takes them."""

from __future__ import annotations

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import Site, Value, tainted
from ruletrace.evaluator.numerics.powers import LARGEST_SQUARED

# Adding this leaves a float's nearest whole number in its lowest bits.
_SHIFT = 2.0**52


def power(site: Site, base: str, exponent: str) -> str:
    return (_shared if site.is_shared[1] else _by_lane)(site, base, exponent)


def _reciprocal(code: Code, product: str) -> str:
    """One that has overflowed would otherwise give zero."""
    return code.divide(1.0, tainted(code, product, Value(product)))


def _fractional(site: Site, base: str, exponent: str) -> str:
    code, found = site.code, site.code.variable()
    code.store(site.numpy(base, exponent), found)
    with code.when(code.in_any_lane(is_root := code.test("oeq", exponent, 0.5)), is_rare=True):
        code.store(code.pick(is_root, code.call("sqrt", code.here(base)), code.load(found)), found)
    return code.load(found)


def _shared(site: Site, base: str, exponent: str) -> str:
    """Every lane has the same exponent."""
    code = site.code
    count, is_whole, is_negative = _count_of(code, exponent)
    found, square, bits, again = code.variable(), code.variable(), code.variable("i64"), code.variable("i1")
    code.store(code.literal(1), found)
    is_squared = code.whole("and", is_whole, code.whole("icmp ule", count, LARGEST_SQUARED), "i1")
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
        code.store(_fractional(site, base, exponent), found)
    return code.load(found)


def _count_of(code: Code, exponent: str) -> tuple[str, str, str]:
    """Its size as a whole number, which is vast for NaN; whether it was whole; and whether it is negative."""
    signed = code.pure(f"extractelement {code.numbers} {exponent}, i32 0", exponent)
    size = code.pure(f"call double @llvm.fabs.f64(double {signed})", signed)
    shifted = code.whole("fadd", size, f"{_SHIFT:.1f}", "double")
    is_whole = code.whole("fcmp oeq", code.whole("fsub", shifted, f"{_SHIFT:.1f}", "double"), size, "double")
    bits, zero = (code.pure(f"bitcast double {each} to i64", each) for each in (shifted, f"{_SHIFT:.1f}"))
    return code.whole("sub", bits, zero), is_whole, code.whole("fcmp olt", signed, "0.0", "double")


def _by_lane(site: Site, base: str, exponent: str) -> str:
    code, size = site.code, site.code.size(exponent)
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
        code.store(code.pick(is_squared, code.load(found), _fractional(site, base, exponent)), found)
    return code.load(found)

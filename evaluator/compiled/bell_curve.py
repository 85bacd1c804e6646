"""The inverse of the normal distribution as vector code, with the roundings of SciPy's `ndtri`.

The approximations and their coefficients are those of Stephen Moshier's Cephes library, which SciPy uses. A quarter of
all draws lie in the tails, which need logarithms. Those are gathered together, so that the rest never wait for them.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ruletrace.evaluator.compiled.code import Code

ROWS_OF_SCRATCH = 4
# e^-2, and the square root of 2 pi.
_TAIL, _ROOT_OF_TWO_PI = 0.13533528323661269189, 2.50662827463100050242
# Beyond this, which one draw in 40 million million is, Cephes has a third approximation.
_FURTHEST = 8.0

# fmt: off
_MIDDLE_ABOVE = (
    -5.99633501014107895267e1, 9.80010754185999661536e1, -5.66762857469070293439e1, 1.39312609387279679503e1,
    -1.23916583867381258016e0,
)
_MIDDLE_BELOW = (
    1.0, 1.95448858338141759834e0, 4.67627912898881538453e0, 8.63602421390890590575e1, -2.25462687854119370527e2,
    2.00260212380060660359e2, -8.20372256168333339912e1, 1.59056225126211695515e1, -1.18331621121330003142e0,
)
_TAIL_ABOVE = (
    4.05544892305962419923e0, 3.15251094599893866154e1, 5.71628192246421288162e1, 4.40805073893200834700e1,
    1.46849561928858024014e1, 2.18663306850790267539e0, -1.40256079171354495875e-1, -3.50424626827848203418e-2,
    -8.57456785154685413611e-4,
)
_TAIL_BELOW = (
    1.0, 1.57799883256466749731e1, 4.53907635128879210584e1, 4.13172038254672030440e1, 1.50425385692907503408e1,
    2.50464946208309415979e0, -1.42182922854787788574e-1, -3.80806407691578277194e-2, -9.33259480895457427372e-4,
)
# fmt: on


def invert(code: Code, cells: str, count: str, room: int, logarithm: str, too_far: str) -> None:
    """Turns `count` uniform draws, which are whole batches, into normal ones in place.

    Each row of scratch memory has `room` for them and a batch more. `too_far` is set if one cannot be worked out.
    """
    places, nearer, logarithms, roots = (code.address("%scratch", row * room) for row in range(ROWS_OF_SCRATCH))
    with code.loop(0, count, code.lanes) as place:
        chance = code.load(code.address(cells, place))
        least = code.pick(code.test("ogt", chance, 1 - _TAIL), code.subtract(1.0, chance), chance)
        code.store(least, code.address(nearer, place))
        offset = code.subtract(chance, 0.5)
        # Until it is worked out, a tail holds its sign.
        value = code.pick(code.test("ole", least, _TAIL), code.call("copysign", 1.0, offset), _middle(code, offset))
        code.store(value, code.address(cells, place))
    tally = code.variable("i64")
    _store(code, "0", tally, 0, "i64")
    with code.loop(0, count, code.lanes) as place:
        _list_lanes(code, code.test("ole", code.load(code.address(nearer, place)), _TAIL), place, places, tally)
    found = _load(code, tally, 0, "i64")

    def take_logarithms(of: Callable[[str], str]) -> None:
        """By the C library, as SciPy's are. The last batch is filled out with a harmless number."""
        code.store(code.literal(-2), code.address(logarithms, found))
        with code.loop(0, found, 1) as place:
            _store(code, code.in_order(f"call double {logarithm}(double {of(place)})"), logarithms, place)

    with code.when(code.whole("icmp sgt", found, 0)):
        take_logarithms(lambda place: _load(code, nearer, _load(code, places, place, "i64")))
        with code.loop(0, found, code.lanes) as place:
            root = code.call("sqrt", code.multiply(code.load(code.address(logarithms, place)), -2.0))
            code.store(root, code.address(roots, place))
            with code.when(code.in_any_lane(code.test("uge", root, _FURTHEST)), is_rare=True):
                code.do(f"store i64 1, ptr {too_far}")
        take_logarithms(lambda place: _load(code, roots, place))
        with code.loop(0, found, code.lanes) as place:
            size = _tail(code, *(code.load(code.address(row, place)) for row in (roots, logarithms)))
            code.store(size, code.address(roots, place))
        with code.loop(0, found, 1) as place:
            cell = _load(code, places, place, "i64")
            size, side = _load(code, roots, place), _load(code, cells, cell)
            _store(code, code.in_order(f"fmul double {size}, {side}"), cells, cell)


def _load(code: Code, row: str, place: int | str, kind: str = "double") -> str:
    return code.in_order(f"load {kind}, ptr {code.address(row, place)}")


def _store(code: Code, value: str, row: str, place: int | str, kind: str = "double") -> None:
    code.do(f"store {kind} {value}, ptr {code.address(row, place)}")


def _list_lanes(code: Code, mask: str, first: str, places: str, tally: str) -> None:
    """Adds the places of the lanes where the mask holds to a list, whose length is in `tally`."""
    bits, again = code.variable("i64"), code.variable("i1")
    _store(code, code.packed(mask), bits, 0, "i64")
    with code.when(code.in_any_lane(mask)), code.repeat(again):
        left, found = _load(code, bits, 0, "i64"), _load(code, tally, 0, "i64")
        lane = code.pure(f"call i64 @llvm.cttz.i64(i64 {left}, i1 true)", left)
        _store(code, code.whole("add", first, lane), places, found, "i64")
        _store(code, code.whole("add", found, 1), tally, 0, "i64")
        _store(code, rest := code.whole("and", left, code.whole("sub", left, 1)), bits, 0, "i64")
        _store(code, code.whole("icmp ne", rest, 0), again, 0, "i1")


def _polynomial(code: Code, x: str, coefficients: Sequence[float]) -> str:
    total = code.literal(coefficients[0])
    for coefficient in coefficients[1:]:
        total = code.add(code.multiply(total, x), coefficient)
    return total


def _ratio(code: Code, x: str, above: Sequence[float], below: Sequence[float]) -> str:
    return code.divide(code.multiply(x, _polynomial(code, x, above)), _polynomial(code, x, below))


def _middle(code: Code, offset: str) -> str:
    ratio = _ratio(code, code.multiply(offset, offset), _MIDDLE_ABOVE, _MIDDLE_BELOW)
    return code.multiply(code.add(offset, code.multiply(offset, ratio)), _ROOT_OF_TWO_PI)


def _tail(code: Code, root: str, its_logarithm: str) -> str:
    rough = code.subtract(root, code.divide(its_logarithm, root))
    return code.subtract(rough, _ratio(code, code.divide(1.0, root), _TAIL_ABOVE, _TAIL_BELOW))

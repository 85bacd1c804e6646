"""Chandrupatla's method in each lane, step for step as `numerics/roots.py` takes it."""

from __future__ import annotations

from collections.abc import Callable
from math import nan

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.states import state_of
from ruletrace.evaluator.compiled.values import Value, tainted
from ruletrace.evaluator.numerics.roots import NEARLY_A_ROOT, PRECISION
from ruletrace.graph.values.cells import GAP

# A lane that needs more goes to the array back end, so that no call of a kernel is ever long.
MOST_TRIALS = 70


class _State:
    """Variables that outlive one trial. `going` is 1 in the lanes that are still narrowing."""

    NAMES = ("trial", "a", "b", "fa", "fb", "floor", "root", "going", "rootless")

    def __init__(self, code: Code) -> None:
        self.code, self.places = code, {name: code.variable() for name in self.NAMES}

    def __getitem__(self, name: str) -> str:
        return self.code.load(self.places[name])

    def set(self, **numbers: str | float) -> None:
        for name, number in numbers.items():
            self.code.store(self.code.operand(number), self.places[name])


def solve(code: Code, low: Value, high: Value, sides: Callable[[Value], tuple[Value, Value]], most_steps: int) -> Value:
    """`sides` writes the equation's code. It is written once, and run at each bound and then at each trial."""
    state, count, again = _State(code), code.variable("i64"), code.variable("i1")
    state.set(**dict.fromkeys(state.NAMES, 0.0))
    state.set(trial=low.number, going=1.0)
    code.do(f"store i64 0, ptr {count}")
    with code.repeat(again):
        tried, trial = code.in_order(f"load i64, ptr {count}"), state["trial"]
        found = _residual(code, *sides(Value(trial)))
        with code.when(code.whole("icmp eq", tried, 0)):
            state.set(a=trial, fa=found, trial=high.number)
        with code.when(code.whole("icmp eq", tried, 1)):
            _bracket(code, state, trial, found)
        with code.when(code.whole("icmp sgt", tried, 1)):
            _narrow(code, state, trial, found)
        code.do(f"store i64 {code.whole('add', tried, 1)}, ptr {count}")
        has_time = code.whole("icmp slt", tried, min(most_steps, MOST_TRIALS))
        is_going = code.in_any_lane(code.test("one", state["going"], 0.0))
        code.do(f"store i1 {code.whole('and', has_time, is_going, 'i1')}, ptr {again}")
    root = code.pick(code.test("one", state["going"], 0.0), nan, state["root"])
    root = tainted(code, root, low, high)
    is_rootless = code.both(code.test("one", state["rootless"], 0.0), code.test("ord", root, root))
    return Value(code.pick(is_rootless, nan, root), state=code.pick(is_rootless, GAP, state_of(code, Value(root))))


def _residual(code: Code, left: Value, right: Value) -> str:
    gap = code.subtract(left.number, right.number)
    tolerance = code.multiply(PRECISION, code.least(code.size(left.number), code.size(right.number)))
    return tainted(code, code.pick(code.test("ole", code.size(gap), tolerance), 0.0, gap), Value(gap))


def _same_sign(code: Code, a: str, b: str) -> str:
    return code.either(*(code.both(code.test(each, a, 0.0), code.test(each, b, 0.0)) for each in ("olt", "ogt")))


def _bracket(code: Code, state: _State, b: str, fb: str) -> None:
    a, fa = state["a"], state["fa"]
    is_lower = code.test("ole", code.size(fa), code.size(fb))
    is_rootless, crosses = _same_sign(code, fa, fb), _same_sign(code, fa, code.subtract(0.0, fb))
    # Rounding can leave a root at a bound a hair outside it. The array back end looks there.
    nearer = code.size(code.pick(is_lower, fa, fb))
    is_close = code.test("olt", nearer, code.multiply(NEARLY_A_ROOT, code.size(code.add(fa, fb))))
    root = code.pick(code.both(is_rootless, is_close), nan, code.pick(is_lower, a, b))
    width = code.subtract(b, a)
    state.set(
        b=b,
        fb=fb,
        root=tainted(code, root, Value(fa), Value(fb)),
        rootless=code.pick(is_rootless, 1.0, 0.0),
        going=code.pick(crosses, 1.0, 0.0),
        floor=code.least(code.multiply(code.size(width), 1e-17), 1e-15),
        trial=code.add(a, code.multiply(0.5, width)),
    )


def _narrow(code: Code, state: _State, a: str, fa: str) -> None:
    """`a` is the latest point, `b` the other end of the bracket, and `c` the point last dropped."""
    add, less, times, over = code.add, code.subtract, code.multiply, code.divide
    was_going, same = code.test("one", state["going"], 0.0), _same_sign(code, fa, state["fa"])
    c, fc = code.pick(same, state["a"], state["b"]), code.pick(same, state["fa"], state["fb"])
    b, fb = code.pick(same, state["b"], state["a"]), code.pick(same, state["fb"], state["fa"])
    best = code.pick(code.test("olt", code.size(fa), code.size(fb)), a, b)
    least = over(add(times(4 * PRECISION, code.size(best)), state["floor"]), code.size(less(b, a)))
    spacing, rise = over(less(a, b), less(c, b)), over(less(fa, fb), less(fc, fb))
    rest = less(1.0, rise)
    is_smooth = code.both(
        code.test("olt", times(rise, rise), spacing), code.test("olt", times(rest, rest), less(1.0, spacing))
    )
    first = over(times(over(fa, less(fb, fa)), fc), less(fb, fc))
    second = over(times(over(times(over(less(c, a), less(b, a)), fa), less(fc, fa)), fb), less(fc, fb))
    share = code.least(less(1.0, least), code.greatest(least, code.pick(is_smooth, add(first, second), 0.5)))
    is_open = code.both(code.test("one", fa, 0.0), code.test("olt", least, 0.5))
    is_going = code.both(was_going, is_open)
    state.set(
        a=a,
        b=b,
        fa=fa,
        fb=fb,
        root=code.pick(was_going, tainted(code, best, Value(fa)), state["root"]),
        going=code.pick(is_going, 1.0, 0.0),
        trial=code.pick(is_going, add(a, times(share, less(b, a))), a),
    )

"""Writes one LLVM function as text. Only numbers and generated names go into it, never a user's words."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import contextmanager

_INTRINSICS = {
    "fabs": 1,
    "sqrt": 1,
    "floor": 1,
    "ceil": 1,
    "trunc": 1,
    "rint": 1,
    "copysign": 2,
    "fmuladd": 3,
    "fma": 3,
}
_SCALAR_INTRINSICS = (
    "i64 @llvm.fptosi.sat.i64.f64(double)",
    "double @llvm.fabs.f64(double)",
    "i64 @llvm.cttz.i64(i64, i1)",
    "void @llvm.prefetch.p0(ptr, i32, i32, i32)",
)
_FLOATS_IN_A_LINE = 8
_PARAMETERS = "ptr noalias %arrays, ptr noalias %shared, ptr noalias %scratch, i64 %start, i64 %stop, i64 %count"


class Code:
    """A value is the text that names it. A `number` has a float for each lane, and a `mask` has a truth for each.

    An instruction with no effects is written once, in the outermost loop that has its operands.
    """

    def __init__(self, lanes: int, is_fusing: bool = False) -> None:
        """`is_fusing` says that the processor can multiply and add with one rounding."""
        self.lanes, self.is_fusing = lanes, is_fusing
        self.numbers, self.masks, self.wholes = (f"<{lanes} x {kind}>" for kind in ("double", "i1", "i64"))
        self._variables: list[str] = []
        # The lines of each loop or branch that is still open, outermost first.
        self._levels: list[list[str]] = [[]]
        self._level_of: dict[str, int] = {}
        self._known: dict[str, str] = {}
        self._count = 0

    def text(self, parameters: str = _PARAMETERS) -> str:
        numbers, suffix = self.numbers, f"v{self.lanes}f64"
        declared = [
            f"declare {numbers} @llvm.{name}.{suffix}({', '.join([numbers] * count)})"
            for name, count in _INTRINSICS.items()
        ]
        declared.append(f"declare {numbers} {self._gather}(<{self.lanes} x ptr>, i32, {self.masks}, {numbers})")
        declared.append(f"declare double @llvm.vector.reduce.fadd.{suffix}(double, {numbers})")
        declared += [f"declare {each}" for each in _SCALAR_INTRINSICS]
        body = [f"define void @kernel({parameters}) #0 {{", *self._variables, *self._levels[0], "ret void", "}"]
        # Without the last two, LLVM would split each vector into halves on most processors that have wide ones.
        attributes = 'attributes #0 = { nounwind "prefer-vector-width"="512" "min-legal-vector-width"="512" }'
        return "\n".join([*declared, *body, attributes, '!0 = !{!"branch_weights", i32 1, i32 2000}'])

    @property
    def _gather(self) -> str:
        return f"@llvm.masked.gather.v{self.lanes}f64.v{self.lanes}p0"

    def _name(self, level: int) -> str:
        self._count += 1
        name = f"%v{self._count}"
        self._level_of[name] = level
        return name

    def pure(self, instruction: str, *operands: str) -> str:
        if (name := self._known.get(instruction)) is None:
            level = 0
            for operand in operands:
                if (own := self._level_of.get(operand, 0)) > level:
                    level = own
            name = self._known[instruction] = self._name(level)
            self._levels[level].append(f"{name} = {instruction}")
        return name

    def in_order(self, instruction: str) -> str:
        name = self._name(len(self._levels) - 1)
        self._levels[-1].append(f"{name} = {instruction}")
        return name

    def here(self, number: str) -> str:
        """The same number, as though it were made in the loop or branch in hand."""
        return self.in_order(f"bitcast {self.numbers} {number} to {self.numbers}")

    def do(self, instruction: str) -> None:
        self._levels[-1].append(instruction)

    # Control

    @contextmanager
    def _block(self) -> Iterator[tuple[str, str]]:
        """Its lines join those around it only when it ends, so that whatever was moved out of it comes first."""
        self._count += 1
        self._levels.append([])
        yield f"begin{self._count}", f"end{self._count}"
        lines = self._levels.pop()
        self._levels[-1] += lines

    @contextmanager
    def loop(self, first: int | str, stop: int | str, step: int) -> Iterator[str]:
        """Runs at least once. Gives the counter."""
        counter = self.variable("i64")
        self.do(f"store i64 {first}, ptr {counter}")
        with self._block() as (begin, end):
            self.do(f"br label %{begin}\n{begin}:")
            index = self.in_order(f"load i64, ptr {counter}")
            yield index
            following = self.whole("add", index, step)
            self.do(f"store i64 {following}, ptr {counter}")
            more = self.whole("icmp slt" if step > 0 else "icmp sgt", following, stop)
            self.do(f"br i1 {more}, label %{begin}, label %{end}\n{end}:")

    @contextmanager
    def repeat(self, again: str) -> Iterator[None]:
        """Runs once, and then for as long as the body has left the variable `again` true."""
        with self._block() as (begin, end):
            self.do(f"br label %{begin}\n{begin}:")
            yield
            self.do(f"br i1 {self.in_order(f'load i1, ptr {again}')}, label %{begin}, label %{end}\n{end}:")

    @contextmanager
    def when(self, condition: str, is_rare: bool = False) -> Iterator[None]:
        """Registers are given to a rare branch last."""
        with self._block() as (begin, end):
            weights = ", !prof !0" if is_rare else ""
            self.do(f"br i1 {condition}, label %{begin}, label %{end}{weights}\n{begin}:")
            yield
            self.do(f"br label %{end}\n{end}:")

    # Memory

    def variable(self, kind: str = "", first: float | None = None) -> str:
        name = self._name(0)
        self._variables.append(f"{name} = alloca {kind or self.numbers}")
        if first is not None:
            self._variables.append(f"store {self.numbers} {self.literal(first)}, ptr {name}")
        return name

    def address(self, base: str, offset: int | str, kind: str = "double") -> str:
        return self.pure(f"getelementptr {kind}, ptr {base}, i64 {offset}", base, str(offset))

    def array(self, place: int) -> str:
        entry = self.address("%arrays", place, "ptr")
        return self.pure(f"load ptr, ptr {entry}", entry)

    def load(self, address: str, is_fixed: bool = False) -> str:
        """`is_fixed` says that the kernel never writes there."""
        instruction = f"load {self.numbers}, ptr {address}, align 8"
        return self.pure(instruction, address) if is_fixed else self.in_order(instruction)

    def store(self, number: str, address: str) -> None:
        self.do(f"store {self.numbers} {number}, ptr {address}, align 8")

    def fetch_next_batch(self, address: str) -> None:
        """A hint, which does no harm beyond the end of an array. The processor cannot foresee so many rows itself."""
        for lane in range(self.lanes, 2 * self.lanes, _FLOATS_IN_A_LINE):
            ahead = self.address(address, lane)
            self._levels[self._level_of[ahead]].append(f"call void @llvm.prefetch.p0(ptr {ahead}, i32 0, i32 2, i32 1)")

    def scalar(self, offset: int | str) -> str:
        """One of the floats that all lanes share."""
        address = self.address("%shared", offset)
        return self.pure(f"load double, ptr {address}", address)

    def gather(self, base: str, offsets: str, is_fixed: bool) -> str:
        addresses = self.pure(f"getelementptr double, ptr {base}, {self.wholes} {offsets}", base, offsets)
        every = f"{self.masks} {self.truth(True)}, {self.numbers} zeroinitializer"
        instruction = f"call {self.numbers} {self._gather}(<{self.lanes} x ptr> {addresses}, i32 8, {every})"
        return self.pure(instruction, addresses) if is_fixed else self.in_order(instruction)

    # Values

    def spread(self, value: str, kind: str = "double") -> str:
        vector = f"<{self.lanes} x {kind}>"
        first = self.pure(f"insertelement {vector} poison, {kind} {value}, i32 0", value)
        return self.pure(
            f"shufflevector {vector} {first}, {vector} poison, <{self.lanes} x i32> zeroinitializer", first
        )

    def literal(self, value: float) -> str:
        return f"splat (double 0x{struct.pack('>d', value).hex()})"

    def truth(self, value: bool) -> str:
        return "splat (i1 true)" if value else "zeroinitializer"

    @property
    def lane_numbers(self) -> str:
        return f"<{', '.join(f'i64 {lane}' for lane in range(self.lanes))}>"

    def whole(self, operation: str, a: int | str, b: int | str, kind: str = "i64") -> str:
        if operation == "add" and a in (0, "0"):
            return str(b)
        return self.pure(f"{operation} {kind} {a}, {b}", str(a), str(b))

    def pick_whole(self, condition: str, a: int | str, b: int | str) -> str:
        return self.pure(f"select i1 {condition}, i64 {a}, i64 {b}", condition, str(a), str(b))

    def _binary(self, operation: str, a: str | float, b: str | float) -> str:
        a, b = self.operand(a), self.operand(b)
        return self.pure(f"{operation} {self.numbers} {a}, {b}", a, b)

    def operand(self, value: str | float) -> str:
        return value if isinstance(value, str) else self.literal(value)

    def add(self, a: str | float, b: str | float) -> str:
        return self._binary("fadd", a, b)

    def subtract(self, a: str | float, b: str | float) -> str:
        return self._binary("fsub", a, b)

    def multiply(self, a: str | float, b: str | float) -> str:
        return self._binary("fmul", a, b)

    def divide(self, a: str | float, b: str | float) -> str:
        return self._binary("fdiv", a, b)

    def test(self, predicate: str, a: str | float, b: str | float) -> str:
        """LLVM's predicates that start with `o` are false of NaN, and those that start with `u` are true of it."""
        return self._binary(f"fcmp {predicate}", a, b)

    def call(self, intrinsic: str, *values: str | float) -> str:
        operands = [self.operand(value) for value in values]
        listed = ", ".join([f"{self.numbers} {operand}" for operand in operands])
        return self.pure(f"call {self.numbers} @llvm.{intrinsic}.v{self.lanes}f64({listed})", *operands)

    def negated(self, x: str) -> str:
        return self.pure(f"fneg {self.numbers} {x}", x)

    def bits_of(self, number: str) -> str:
        return self.pure(f"bitcast {self.numbers} {number} to {self.wholes}", number)

    def with_bits(self, bits: str) -> str:
        return self.pure(f"bitcast {self.wholes} {bits} to {self.numbers}", bits)

    def on_bits(self, operation: str, a: str, b: str | int) -> str:
        return self.whole(operation, a, b if isinstance(b, str) else f"splat (i64 {b})", self.wholes)

    def size(self, x: str) -> str:
        return self.call("fabs", x)

    def pick(self, mask: str, a: str | float, b: str | float) -> str:
        a, b = self.operand(a), self.operand(b)
        return self.pure(f"select {self.masks} {mask}, {self.numbers} {a}, {self.numbers} {b}", mask, a, b)

    def least(self, a: str | float, b: str | float) -> str:
        """Gives `b` if either is NaN, as `greatest` does."""
        return self.pick(self.test("olt", a, b), a, b)

    def greatest(self, a: str | float, b: str | float) -> str:
        return self.pick(self.test("ogt", a, b), a, b)

    def both(self, a: str, b: str) -> str:
        return self.whole("and", a, b, self.masks)

    def either(self, a: str, b: str) -> str:
        return self.whole("or", a, b, self.masks)

    def opposite(self, mask: str) -> str:
        return self.whole("xor", mask, self.truth(True), self.masks)

    def across_lanes(self, number: str) -> str:
        """Their sum, as one float."""
        function = f"@llvm.vector.reduce.fadd.v{self.lanes}f64"
        return self.pure(f"call double {function}(double 0.0, {self.numbers} {number})", number)

    def packed(self, mask: str) -> str:
        """A whole number with a bit for each lane, the first lowest."""
        bits = self.pure(f"bitcast {self.masks} {mask} to i{self.lanes}", mask)
        return self.pure(f"zext i{self.lanes} {bits} to i64", bits)

    def in_any_lane(self, mask: str) -> str:
        return self.whole("icmp ne", self.packed(mask), 0)

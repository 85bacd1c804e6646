"""Writes a kernel: a function that takes each batch of lanes through all of a region's loops."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from math import inf

from ruletrace.evaluator.arrays.kernels import SUM_OF_PRODUCTS
from ruletrace.evaluator.compiled import numpy_loops, reductions, selections, solves
from ruletrace.evaluator.compiled.arguments import Arguments
from ruletrace.evaluator.compiled.functions import FUNCTIONS, multiply
from ruletrace.evaluator.compiled.lane_grids import lane_grid
from ruletrace.evaluator.compiled.nests import Loop, Nests, Read, Task
from ruletrace.evaluator.compiled.ranges import Pinned
from ruletrace.evaluator.compiled.states import first_of, followed, has_own_state, is_inspection, state_of, worst_of
from ruletrace.evaluator.compiled.storage import At, Index, Storage, is_carried, shared_loops
from ruletrace.evaluator.compiled.values import (
    Site,
    Value,
    chosen,
    nearest_on,
    resting_on,
    rounded_once,
    snapped,
    tainted,
)
from ruletrace.graph.ir.nodes import (
    CumulateNode,
    GatherNode,
    Node,
    ReduceNode,
    SelectNode,
    Shift,
    SolveNode,
    works_along,
)
from ruletrace.graph.limits import limit
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.cells import NOT_APPLICABLE

# With no bound of their own, these pay no heed to those of their operands.
_PLAIN_ARITHMETIC = ("+", "-", "*", "min", "max")


def is_nearest(node: Node) -> bool:
    """Whether a kernel always gives the float nearest to its exact value."""
    return node.op == "apply" and PRIMITIVES[node.detail].kind == "rounding"


@dataclass
class Generator:
    nests: Nests
    given: Arguments
    bounded: Collection[Node]
    inexact: Collection[Node]
    pinned: Pinned
    with_lane_grids: Collection[Node]

    def __post_init__(self) -> None:
        self.code, self.lengths = self.given.code, self.given.lengths
        self._tracked = {node for node in self.nests.members if node in self.bounded} - self.pinned.values
        absences = {node: form.absences for node, form in self.given.forms.items()}
        self._followed = followed(list(self.nests.members), self.nests.made, absences)
        self._parts = {task: self._parts_of(task) for task in self.nests.tasks}
        self.storage = Storage(self.nests, self._parts, self.code.lanes)
        self._now: dict[Task, Value] = {}
        self._before: dict[Task, Value] = {}
        self._overwritten: dict[Task, Value] = {}
        self._variables: dict[Task, dict[str, str]] = {}
        self._trials: dict[Node, Value] = {}
        # Zero in a lane for as long as all its outputs are finite.
        self._trouble = self.code.variable()

    def text(self) -> str:
        code = self.code
        with code.loop("%start", "%stop", code.lanes) as start:
            # The last batch overlaps the one before, so that it never reads beyond the arrays.
            last = code.whole("sub", "%count", code.lanes)
            self.given.first = code.pick_whole(code.whole("icmp slt", start, last), start, last)
            code.store(code.literal(0), self._trouble)
            self._write(self.nests.body, {})
            is_doubted = code.test("une", code.load(self._trouble), 0.0)
            with code.when(code.in_any_lane(is_doubted)):
                self._list_doubts(is_doubted)
        return code.text()

    def _list_doubts(self, mask: str) -> None:
        code, doubts = self.code, self.given.array(None, "doubts")
        listed = code.in_order(f"load i64, ptr {doubts}")
        code.do(f"store i64 {code.whole('add', listed, 1)}, ptr {doubts}")
        entry = code.address(doubts, code.whole("mul", listed, 2))
        for place, part in enumerate((self.given.first, code.packed(mask)), start=1):
            code.do(f"store i64 {part}, ptr {code.address(entry, place)}")

    def _write(self, body: Sequence[Task | Loop], at: At) -> None:
        for item in body:
            if isinstance(item, Loop):
                self._loop(item, at)
            elif item.role == "output":
                self._output(item, at)
            elif item.role == "total" and item.node.op == "reduce":
                self._keep(item, self._total(item, item.node, at), at)
            else:
                value = self._value(item, at)
                state = self._state(item, value, at) if item.node in self._followed else None
                grid = self._lane_grid(item, at) if item.node in self.with_lane_grids else None
                self._keep(item, replace(value, state=state, grid=grid), at)

    def _loop(self, loop: Loop, at: At) -> None:
        along, code = loop.step.along, self.code
        for total in self.storage.starting[loop]:
            assert total.node.op == "reduce"
            self._set(total, reductions.empty(self._site(total.node), total.node.detail.function))
        for task in self.storage.carried[loop]:
            self._set(task, Value(code.literal(0)))
        length = self.lengths[along]
        with code.loop(0, length, 1) if loop.step.offset < 0 else code.loop(length - 1, -1, -1) as index:
            self._before |= {task: self._get(task) for task in self.storage.carried[loop]}
            self._write(loop.body, {**at, along: Index(index)})

    # Keeping values

    def _parts_of(self, task: Task) -> list[str]:
        node = task.node
        parts = ["number", "error"] if node in self._tracked else ["number"]
        is_mean = task.role == "total" and node.op == "reduce" and node.detail.function == "mean"
        if node in self._followed and task.role == "value":
            parts.append("state")
        return [*parts, "tally"] if is_mean else parts

    def _split(self, task: Task, value: Value) -> dict[str, str]:
        return {part: getattr(value, part) or self.code.literal(0) for part in self._parts[task]}

    def _set(self, task: Task, value: Value) -> None:
        if task not in self._variables:
            self._variables[task] = {part: self.code.variable() for part in self._parts[task]}
        for part, number in self._split(task, value).items():
            self.code.store(number, self._variables[task][part])

    def _get(self, task: Task) -> Value:
        return _joined({part: self.code.load(place) for part, place in self._variables[task].items()})

    def _keep(self, task: Task, value: Value, at: At) -> None:
        if value.error and task.node not in self._tracked:
            value = replace(value, error=None)
        self._now[task] = value
        if task in self._variables:
            self._set(task, value)
        if buffer := self.storage.buffers.get(task):
            if buffer.is_overwritten:
                self._overwritten[task] = _joined(buffer.read(self.code, at))
            buffer.write(self.code, at, self._split(task, value))

    def _read(self, reader: Task, node: Node, at: At, step: Shift | None = None) -> Value:
        while node.op == "rename" and node in self.nests.members:
            dimension, hidden = node.detail
            at, node = {**at, dimension: at[hidden]} if hidden in at else at, node.args[0]
        if step:
            code, length = self.code, self.lengths[step.along]
            moved = code.whole("add", at[step.along].name, step.offset)
            # The cell beyond the edge is never used, so any cell inside will do.
            at = {**at, step.along: Index(code.pick_whole(code.whole("icmp ult", moved, length), moved, 0))}
        if node not in self.nests.members:
            value = self.given.read(node, at, self._needs_bounds(reader.node))
            return replace(value, state=self.given.state(node, at, value)) if node in self._followed else value
        return self._recall(reader, Read(self.nests.values[node], step=step), at)

    def _needs_bounds(self, reader: Node) -> bool:
        """Writing the code for a bound that goes unused takes as long as for one that is needed."""
        is_plain = reader.op in ("choose", "shift") or (reader.op == "apply" and reader.detail in _PLAIN_ARITHMETIC)
        return reader not in self.pinned.readers and (reader in self.bounded or not is_plain)

    def _recall(self, reader: Task, read: Read, at: At) -> Value:
        source, loops = read.source, shared_loops(reader, read.source)
        if is_carried(reader, read):
            return self._before[source]
        if loops == source.loops and all(loop.step != read.step for loop in loops):
            return self._now[source]
        buffer = self.storage.buffers.get(source)
        if buffer and source in self._overwritten and read.step and read.step.along == buffer.ring:
            return self._overwritten[source]
        return _joined(buffer.read(self.code, at)) if buffer else self._get(source)

    def _operand(self, task: Task, node: Node, at: At, step: Shift | None = None) -> Value:
        """Where bounds end, a value starts again from its exact decimal, as it does in the array back end."""
        value, reader = self._read(task, node, at, step), task.node
        if reader in self.pinned.readers or is_inspection(reader):
            return replace(value, error=None)
        if node in self.pinned.values:
            return self._nearest(node, value)
        is_sharp = reader.op in ("position", "limit") or (
            reader.op == "apply" and PRIMITIVES[reader.detail].sharp[:1] == (0,)
        )
        if (
            value.error
            and reader not in self.bounded
            and not is_sharp
            and node in self.nests.members
            and not is_nearest(node)
        ):
            return snapped(self.code, value, self.given.grid(node))[0]
        return value

    def _nearest(self, node: Node, value: Value) -> Value:
        if is_nearest(node):
            return rounded_once(self.code, value.number)
        return value if value.mask else nearest_on(self.code, value.number, self.given.grid(node))

    # Working values out

    def _site(self, node: Node) -> Site:
        given = self.given
        is_shared = [given.lane not in arg.dims for arg in node.args]

        def numpy(*operands: str) -> str:
            function, data = given.array(node, "function"), given.array(node, "data")
            return numpy_loops.call(self.code, function, data, operands, [False, *is_shared[1:]])

        is_inexact = any(arg in self.inexact for arg in node.args)
        return Site(
            self.code,
            node in self._tracked,
            is_inexact,
            node in self.pinned.readers,
            is_shared,
            lambda *places: given.grid(*(node.args[each] for each in places)),
            numpy,
        )

    def _value(self, task: Task, at: At) -> Value:
        node, code, given = task.node, self.code, self.given
        match node.op:
            case "apply":
                return FUNCTIONS[node.detail](self._site(node), *(self._operand(task, arg, at) for arg in node.args))
            case "choose":
                branches = (self._operand(task, arg, at) for arg in node.args[1:])
                return selections.choose(code, self._read(task, node.args[0], at), *branches)
            case "position":
                return selections.position(
                    given, node, self._operand(task, node.args[0], at), node in self.pinned.readers
                )
            case "lookup":
                return selections.look_up(given, node, self._operand(task, node.args[0], at))
            case "limit":
                return selections.limit(given, node, self._operand(task, node.args[0], at), node in self.pinned.readers)
            case "shift":
                return self._operand(task, node.args[0], at, node.detail)
            case "select" | "gather":
                picked, positions = self._picked(task, node, at)
                return resting_on(code, self._operand(task, node.args[0], picked), *positions)
            case "reduce":
                total = self._recall(task, Read(self.nests.totals[node]), at)
                return reductions.finished(self._site(node), node.detail.function, total)
            case "cumulate":
                return self._running(task, node, at)
            case "solve":
                return self._solved(task, node, at)
            case "trial":
                return self._trials[node]
            case _:
                raise AssertionError(f"a kernel has no `{node.op}` node")

    def _lane_grid(self, task: Task, at: At) -> str:
        operands = [self._operand(task, arg, at) for arg in task.node.args]
        grids = [value.grid or self.given.grid(arg) for value, arg in zip(operands, task.node.args, strict=True)]
        return lane_grid(self.code, task.node, operands, grids)

    def _state(self, task: Task, value: Value, at: At) -> str:
        node, code, value = task.node, self.code, value if task.node.op == "solve" else replace(value, state=None)
        if node.op == "shift":
            return state_of(code, self._read(task, node.args[0], at, node.detail))
        if node.op in ("select", "gather"):
            picked, positions = self._picked(task, node, at)
            return first_of(code, *reversed(positions), self._read(task, node.args[0], picked))
        if has_own_state(node):
            return state_of(code, value)
        operands = [self._read(task, arg, at) for arg in node.args]
        if node.op != "choose":
            return worst_of(code, value, *operands)
        states = (Value(state_of(code, branch), is_finite=True) for branch in operands[1:])
        taken = selections.choose(code, replace(operands[0], is_finite=True), *states)
        return first_of(code, operands[0], Value("", state=taken.number))

    def _picked(self, task: Task, node: SelectNode | GatherNode, at: At) -> tuple[At, list[Value]]:
        code, picked, positions = self.code, dict(at), []
        for hidden, arg in zip(works_along(node), node.args[1:], strict=True):
            positions.append(self._read(task, arg, at))
            if self.given.lane in arg.dims:
                picked[hidden] = selections.index_by_lane(code, positions[-1], self.lengths[hidden])
            else:
                picked[hidden] = selections.shared_index(code, self.given.scalar(arg, at), self.lengths[hidden])
        return picked, positions

    def _is_first(self, task: Task, names: Collection[str], at: At) -> str:
        """Whether each loop along those dimensions is in its first round."""
        found = "true"
        for along, offset in ((loop.step.along, loop.step.offset) for loop in task.loops if loop.step.along in names):
            is_first = self.code.whole("icmp eq", at[along].name, 0 if offset < 0 else self.lengths[along] - 1)
            found = self.code.whole("and", found, is_first, "i1")
        return self.code.spread(found, "i1")

    def _total(self, task: Task, node: ReduceNode, at: At) -> Value:
        site, function = self._site(node), node.detail.function
        if buffer := self.storage.buffers.get(task):
            is_first, empty = (
                self._is_first(task, node.detail.over, at),
                self._split(task, reductions.empty(site, function)),
            )
            total = _joined(
                {part: self.code.pick(is_first, empty[part], held) for part, held in buffer.read(self.code, at).items()}
            )
        else:
            total = self._get(task)
        term, other = (self._operand(task, arg, at) for arg in node.args)
        if function == SUM_OF_PRODUCTS:
            return reductions.with_term(site, function, total, multiply(site, term, other), None)
        is_every = (where := node.args[1]).op == "block" and where.detail.state is None and where.detail.data
        return reductions.with_term(site, function, total, term, None if is_every else other)

    def _running(self, task: Task, node: CumulateNode, at: At) -> Value:
        site, running = self._site(node), node.detail
        before = self._read(task, node, at, Shift(running.along, 1 if running.reverse else -1))
        total = chosen(
            self.code, self._is_first(task, [running.along], at), reductions.empty(site, running.function), before
        )
        return reductions.with_term(site, running.function, total, self._operand(task, node.args[0], at), None)

    def _solved(self, task: Task, node: SolveNode, at: At) -> Value:
        def sides(trial: Value) -> tuple[Value, Value]:
            assert task.trials is not None
            self._trials[node.detail] = trial
            self._write(task.trials.body, at)
            return self._operand(task, node.args[0], at), self._operand(task, node.args[1], at)

        low, high = (self._operand(task, arg, at) for arg in node.args[2:])
        return solves.solve(self.code, low, high, sides, limit("solver_steps"))

    def _output(self, task: Task, at: At) -> None:
        code, node = self.code, task.node
        value = self._read(task, node, at)
        if value.state:
            is_none = code.test("oeq", value.state, NOT_APPLICABLE)
            value = chosen(code, is_none, Value(code.literal(0)), value)
            with code.when(code.in_any_lane(is_none)):
                self.given.write(node, "state", at, code.pick(is_none, NOT_APPLICABLE, 0.0))
                code.do(f"store i8 1, ptr {self.given.array(node, 'absent')}")
        if node in self.pinned.values:
            value = self._nearest(node, value)
        elif value.error and node in self.bounded and not is_nearest(node):
            value, is_known = snapped(code, value, self.given.grid(node))
            assert value.error is not None
            is_loose = code.in_any_lane(code.both(code.opposite(is_known), code.test("ord", value.number, 0.0)))
            with code.when(code.whole("xor", is_loose, "true", "i1")):
                code.do(f"store i8 1, ptr {self.given.array(node, 'tight')}")
            with code.when(is_loose):
                self.given.write(node, "error", at, code.least(value.error, inf))
                code.do(f"store i8 1, ptr {self.given.array(node, 'loose')}")
        self.given.write(node, "number", at, value.number)
        code.store(tainted(code, code.load(self._trouble), value), self._trouble)


def _joined(parts: dict[str, str]) -> Value:
    return Value(parts["number"], parts.get("error"), tally=parts.get("tally"), state=parts.get("state"))

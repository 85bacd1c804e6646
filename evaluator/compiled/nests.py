"""Arranges a kernel's work in nested loops, each of which takes in all the work that it can."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import prod
from typing import Literal, NamedTuple

from ruletrace.evaluator.planning.regions import Item, Region
from ruletrace.graph.ir.nodes import Node, Shift, works_along
from ruletrace.graph.support.walks import components, post_order, pre_order


class Read(NamedTuple):
    """`across` holds the dimensions along which other cells than the reader's own are read."""

    source: Task
    across: frozenset[str] = frozenset()
    step: Shift | None = None


@dataclass(eq=False)
class Task:
    """Works out a node's `value`, adds one term to its running `total`, or writes it as an `output`.

    It is done for each cell of `domain`. `loops` are those around it, outermost first.
    """

    role: Literal["value", "total", "output"]
    node: Node
    domain: frozenset[str]
    reads: list[Read] = field(default_factory=list)
    loops: tuple[Loop, ...] = ()
    # For a solve: the tasks of its equation, and the loop over its trials.
    equation: list[Task] = field(default_factory=list)
    trials: Loop | None = None

    @property
    def needs(self) -> list[Read]:
        """What it reads, or its equation does, from outside."""
        if not self.equation:
            return self.reads
        reads = [*self.reads, *(read for task in self.equation for read in task.needs)]
        return [Read(read.source, read.across) for read in reads if read.source not in self.equation]


@dataclass(eq=False)
class Loop:
    """`step.offset` points to the round before. The trials of a solve run along no dimension."""

    step: Shift
    body: list[Task | Loop] = field(default_factory=list)


class Nests:
    def __init__(self, region: Region, made: Sequence[Node], lengths: Mapping[str, int]) -> None:
        self.lane, self.made, self.lengths = region.along, made, lengths
        self.members = set(region.members)
        self.values: dict[Node, Task] = {}
        self.totals: dict[Node, Task] = {}
        outputs = [Task("output", node, node.dims - {self.lane}) for node in made]
        outermost = [*self._tasks(region.items), *outputs]
        self.tasks = [*self.values.values(), *self.totals.values(), *outputs]
        for task in self.tasks:
            task.reads = list(self._reads(task))
        self.body = self._arranged(outermost, ())

    def in_order(self) -> Iterator[Task]:
        """As their code is written."""

        def inside(item: Task | Loop) -> list[Task | Loop]:
            return item.body if isinstance(item, Loop) else item.trials.body if item.trials else []

        return (item for item in pre_order(self.body, inside) if isinstance(item, Task))

    def _tasks(self, items: Sequence[Item]) -> Iterator[Task]:
        for item in items:
            node = item.solve if isinstance(item, Region) else item
            if isinstance(item, Region) and node is None:
                yield from self._tasks(item.items)
            elif node is not None and node.op != "rename":
                task = self.values[node] = Task("value", node, node.dims - {self.lane})
                if isinstance(item, Region):
                    task.equation = list(self._tasks(item.items))
                if node.op == "reduce":
                    self.totals[node] = Task("total", node, task.domain.union(node.detail.over))
                    yield self.totals[node]
                yield task

    def _reads(self, task: Task) -> Iterator[Read]:
        node = task.node
        if task.role == "value" and node.op == "reduce":
            yield Read(self.totals[node], frozenset(node.detail.over))
            return
        if task.role == "value" and node.op == "cumulate":
            yield Read(task, step=Shift(node.detail.along, 1 if node.detail.reverse else -1))
        for arg in [node] if task.role == "output" else node.args:
            across = set(works_along(node)) if task.role == "value" and node.op in ("select", "gather") else set()
            # A renamed node is only another way to read the node beneath it.
            while arg.op == "rename" and arg in self.members:
                across.update(arg.detail)
                arg = arg.args[0]
            if arg in self.members:
                step = node.detail if task.role == "value" and node.op == "shift" else None
                yield Read(self.values[arg], frozenset(across), step)

    def _arranged(self, tasks: list[Task], loops: tuple[Loop, ...]) -> list[Task | Loop]:
        inside, steps = set(tasks), {loop.step for loop in loops}
        fixed = {step.along for step in steps}
        # What an earlier round of an enclosing loop has left is already there.
        needs = {
            task: [read for read in task.needs if read.source in inside and read.step not in steps] for task in tasks
        }
        sources = {task: [read.source for read in reads] for task, reads in needs.items()}
        waiting = _depth_first(components(tasks, sources.__getitem__), sources)
        body: list[Task | Loop] = []
        done: set[Task] = set()
        while waiting:
            blocked = []
            for unit in waiting:
                if unit[0].domain <= fixed and done.issuperset(sources[unit[0]]):
                    body.append(self._placed(unit[0], loops))
                    done.add(unit[0])
                else:
                    blocked.append(unit)
            if blocked:
                ready = (unit for unit in blocked if all(done.union(unit).issuperset(sources[each]) for each in unit))
                names = sorted({name for unit in ready for name in unit[0].domain} - fixed)
                choices = [Shift(name, offset) for name in names for offset in (-1, 1)]
                joining = {step: _joining(step, blocked, needs, done) for step in choices}
                loop = Loop(max(choices, key=lambda step: (self._work(joining[step]), self._is_outer(step, joining))))
                assert joining[loop.step], "cycles were checked when the graph was built"
                loop.body = self._arranged(list(joining[loop.step]), (*loops, loop))
                body.append(loop)
                done.update(joining[loop.step])
            waiting = [unit for unit in blocked if unit[0] not in done]
        return body

    def _work(self, tasks: Mapping[Task, None]) -> int:
        return sum(prod(self.lengths[name] for name in task.domain) for task in tasks)

    @staticmethod
    def _is_outer(step: Shift, joining: Mapping[Shift, Mapping[Task, None]]) -> bool:
        """A sum is quickest in the innermost loop, where its total stays in a register."""
        return not any(task.role == "total" and step.along not in task.node.dims for task in joining[step])

    def _placed(self, task: Task, loops: tuple[Loop, ...]) -> Task:
        task.loops = loops
        if task.role == "value" and task.node.op == "solve":
            task.trials = Loop(Shift("", -1))
            task.trials.body = self._arranged(task.equation, (*loops, task.trials))
        return task


def _depth_first(units: list[list[Task]], sources: Mapping[Task, list[Task]]) -> list[list[Task]]:
    """Each unit just before its first use, so that few registers are needed at once."""
    unit_of = {task: number for number, unit in enumerate(units) for task in unit}
    needs = [[unit_of[source] for task in unit for source in sources[task]] for unit in units]
    used = {other for number, others in enumerate(needs) for other in others if other != number}
    ends = (number for number in range(len(units)) if number not in used)
    return [units[number] for number in post_order(ends, needs.__getitem__)]


def _joining(
    step: Shift, units: list[list[Task]], needs: Mapping[Task, list[Read]], done: set[Task]
) -> dict[Task, None]:
    """The tasks that could share a loop that started now."""
    joined: dict[Task, None] = {}

    def is_to_hand(read: Read, unit: list[Task]) -> bool:
        if read.source in done:
            return True
        is_in_step = read.step is None or read.step.along != step.along or read.step == step
        return is_in_step and step.along not in read.across and (read.source in joined or read.source in unit)

    def can_join(task: Task) -> bool:
        # Terms are added from first to last, as the array back end adds them.
        is_backward_sum = step.offset > 0 and task.role == "total" and step.along not in task.node.dims
        return step.along in task.domain and not is_backward_sum

    for unit in units:
        if all(can_join(task) and all(is_to_hand(read, unit) for read in needs[task]) for task in unit):
            joined.update(dict.fromkeys(unit))
    return joined

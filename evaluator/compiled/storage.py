"""Where a kernel keeps each value. Most stay in registers, and only what is read later keeps its history."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import prod
from typing import NamedTuple

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.nests import Loop, Nests, Read, Task


class Index(NamedTuple):
    """A position on a dimension, which is always within it: one for all lanes, or one for each."""

    name: str
    is_by_lane: bool = False


At = Mapping[str, Index]


def offset_of(code: Code, dims: Sequence[str], lengths: Mapping[str, int], at: At) -> Index:
    """A cell's place in an array by those dimensions."""
    shared: int | str = 0
    by_lane = None
    for place, name in enumerate(dims):
        stride, index = prod(lengths[each] for each in dims[place + 1 :]), at[name]
        if index.is_by_lane:
            term = code.on_bits("mul", index.name, stride)
            by_lane = code.whole("add", by_lane, term, code.wholes) if by_lane else term
        else:
            shared = code.whole("add", shared, code.whole("mul", index.name, stride))
    if by_lane is None:
        return Index(str(shared))
    return Index(code.whole("add", by_lane, code.spread(str(shared), "i64"), code.wholes), is_by_lane=True)


def in_lanes(code: Code, base: str, offset: Index, width: int | str, is_fixed: bool) -> str:
    """Reads a row of an array whose last axis is the lanes, and is `width` long."""
    if not offset.is_by_lane:
        return code.load(code.address(base, code.whole("mul", offset.name, width)), is_fixed)
    rows = code.whole("mul", offset.name, code.spread(str(width), "i64"), code.wholes)
    return code.gather(base, code.whole("add", rows, code.lane_numbers, code.wholes), is_fixed)


@dataclass(frozen=True)
class Buffer:
    """Part of the scratch memory, by `dims`.

    Along `ring` it holds only this round of the loop and the last, or one round if each cell is read before it is
    written over.
    """

    dims: tuple[str, ...]
    ring: str | None
    starts: Mapping[str, int]
    lengths: Mapping[str, int]

    @property
    def is_overwritten(self) -> bool:
        return self.ring is not None and self.lengths[self.ring] == 1

    def _offset(self, code: Code, at: At) -> Index:
        if self.ring:
            at = {**at, self.ring: Index("0" if self.is_overwritten else code.whole("and", at[self.ring].name, 1))}
        return offset_of(code, self.dims, self.lengths, at)

    def read(self, code: Code, at: At) -> dict[str, str]:
        offset = self._offset(code, at)
        return {
            part: in_lanes(code, code.address("%scratch", start), offset, code.lanes, is_fixed=False)
            for part, start in self.starts.items()
        }

    def write(self, code: Code, at: At, parts: Mapping[str, str]) -> None:
        row = code.whole("mul", self._offset(code, at).name, code.lanes)
        for part, start in self.starts.items():
            code.store(parts[part], code.address(code.address("%scratch", start), row))


def shared_loops(reader: Task, source: Task) -> tuple[Loop, ...]:
    around = (*reader.loops, reader.trials)
    return tuple(loop for loop, other in zip(source.loops, around, strict=False) if loop is other)


def is_carried(reader: Task, read: Read) -> bool:
    """Whether it reads the last round of the very loop that its source lies in, which a register can hold."""
    loops = read.source.loops
    return bool(loops) and loops[-1].step == read.step and shared_loops(reader, read.source) == loops


class Storage:
    def __init__(self, nests: Nests, parts: Mapping[Task, Sequence[str]], lanes: int) -> None:
        tasks, lengths = nests.tasks, nests.lengths
        self.buffers: dict[Task, Buffer] = {}
        # By loop: the tasks whose last value it carries, and the totals that start afresh before it.
        self.carried: dict[Loop, dict[Task, None]] = defaultdict(dict)
        self.starting: dict[Loop, list[Task]] = defaultdict(list)
        # In floats.
        self.size = 0
        read_late = _read_after_the_next_is_written(nests)
        for task, (depth, is_whole) in self._outermost_reads(tasks).items():
            names = [loop.step.along for loop in task.loops[depth:]]
            dims = tuple(name for name in names if name in task.node.dims)
            if task.role == "total" and not dims:
                self.starting[task.loops[depth]].append(task)
                continue
            ring = None if is_whole else dims[0]
            sizes = {**lengths, ring: 2 if task in read_late else 1} if ring else lengths
            floats = prod(sizes[name] for name in dims) * lanes
            starts = {part: self.size + floats * place for place, part in enumerate(parts[task])}
            self.buffers[task] = Buffer(dims, ring, starts, sizes)
            self.size += floats * len(starts)

    def _outermost_reads(self, tasks: Sequence[Task]) -> dict[Task, tuple[int, bool]]:
        """For each task read beyond its own round: the first loop that it outlives, and if by more than a round."""
        found: dict[Task, list[tuple[int, bool]]] = defaultdict(list)
        for reader, read in _reads(tasks):
            steps = [loop.step for loop in shared_loops(reader, read.source)]
            if is_carried(reader, read):
                self.carried[read.source.loops[-1]][read.source] = None
            elif read.step in steps:
                found[read.source].append((steps.index(read.step), False))
            elif len(steps) < len(read.source.loops):
                found[read.source].append((len(steps), True))
        return {task: min(reads, key=lambda each: (each[0], not each[1])) for task, reads in found.items()}


def is_alongside(reader: Task, read: Read) -> bool:
    """Whether it steps back from the very cell that its source is working out."""
    return read.step is not None and not read.across and reader.loops == read.source.loops


def _read_after_the_next_is_written(nests: Nests) -> set[Task]:
    """The tasks whose last round may still be needed when this one has taken its place."""
    order = {task: place for place, task in enumerate(nests.in_order())}

    def is_in_time(reader: Task, read: Read) -> bool:
        loops = shared_loops(reader, read.source)
        is_in_an_earlier_loop = loops[-1].step == read.step and order[reader] < order[read.source]
        return is_in_an_earlier_loop or is_alongside(reader, read)

    return {
        read.source
        for reader, read in _reads(nests.tasks)
        if any(loop.step == read.step for loop in shared_loops(reader, read.source)) and not is_in_time(reader, read)
    }


def _reads(tasks: Sequence[Task]) -> Iterator[tuple[Task, Read]]:
    return ((task, read) for task in tasks for read in task.reads)

"""One cell of a function of groups, in fractions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from itertools import groupby
from math import floor
from typing import TYPE_CHECKING, assert_never

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.exact.functions import NEED_A_TERM, Number
from ruletrace.evaluator.exact.lines import Lines
from ruletrace.evaluator.exact.values import Trouble, Value, combined, worst
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import NO_LINK, AccumulateNode, FollowNode, GroupNode, LinkNode, Node, RankNode
from ruletrace.graph.support.trampoline import Task, finish
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE
from ruletrace.graph.values.groups import LARGEST_KEY

if TYPE_CHECKING:
    from ruletrace.evaluator.exact.evaluator import Exact

# Among more cells than this, the run says which are in a group.
MANY = 200
_TOO_LONG = "this number has too many digits to tell one group from another: make it a label"


@dataclass
class _Division:
    """Some cells by their key. Those in `unknown` have a faulty key, so they could be in any group."""

    members: dict[int, list[At]] = field(default_factory=lambda: defaultdict(list))
    unknown: list[At] = field(default_factory=list)


class GroupCells:
    """Dividing cells into groups is done once for all the groups, and remembered."""

    def __init__(self, exact: Exact, cell: Callable[[Node, At], Task[Value]]) -> None:
        self.exact, self._cell = exact, cell
        self._lines = Lines(exact.program)
        self._divisions: dict[object, _Division] = {}
        self._links: dict[object, list[Value]] = {}
        self._ranks: dict[object, dict[Number, Value] | Trouble] = {}

    def work_out(self, node: GroupNode | RankNode | LinkNode | FollowNode | AccumulateNode, at: At) -> Task[Value]:
        match node.op:
            case "group":
                return self._group(node, at)
            case "rank":
                return self._rank(node, at)
            case "link":
                return self._link(node, at)
            case "follow":
                return self._follow(node, at)
            case "accumulate":
                return self._accumulate(node, at)
            case _:
                assert_never(node)

    def members(self, node: GroupNode | RankNode, at: At) -> Sequence[At]:
        """The cells of the one group that a cell of the node reads, whether or not `where` counts them."""
        key = at[node.detail.into] if node.op == "group" else self.exact.value(node.args[2], at)
        return [] if isinstance(key, Trouble) else finish(self._members(node, at, int(key)))[0]

    def is_slow(self, node: Node, at: At) -> bool:
        """Whether a cell reads so many others that it is better taken from the run."""
        if node.op == "group":
            return len(self.members(node, at)) > MANY
        return node.op == "rank" and self._size(node.detail.over) > MANY

    def _size(self, over: Sequence[str]) -> int:
        return int(np.prod([len(self.exact.program.all_dimensions[name]) for name in over]))

    def _members(self, node: GroupNode | RankNode, at: At, key: int) -> Task[tuple[Sequence[At], Sequence[At]]]:
        """With the cells whose key is faulty."""
        keys, over, recording = node.args[2], node.detail.over, self.exact.recording
        if recording and self._size(over) > MANY and (found := self._lines.along(keys, at, over)):
            values, states = found
            return _Cells(at, over, (values == key) & (states == 0)), _Cells(at, over, states >= GAP)
        place = (keys, over, *[at[name] for name in keys.dims if name not in over])
        if place not in self._divisions:
            division = _Division()
            for cell in self.exact.positions(over, {}):
                value = yield self._cell(keys, {**at, **cell})
                if not isinstance(value, Trouble):
                    division.members[int(value)].append(cell)
                elif value.state >= GAP:
                    division.unknown.append(cell)
            self._divisions[place] = division
        division = self._divisions[place]
        return [{**at, **cell} for cell in division.members[key]], [{**at, **cell} for cell in division.unknown]

    def _counted(self, node: GroupNode | RankNode, at: At, key: int, read: Sequence[Node]) -> Task[list[list[Value]]]:
        """What is read at each cell that counts. Wherever something has no value, that stands in its place."""
        (members, unknown), where = (yield from self._members(node, at, key)), node.args[1]
        rows: list[list[Value]] = []
        for cell in unknown:
            counts = yield self._cell(where, cell)
            if isinstance(counts, Trouble) or counts:
                rows.append([(yield self._cell(node.args[2], cell))])
                if _is_fault(rows[-1]):
                    return rows
        for cell in self._suspects(members, (where, *read), at, node.detail.over):
            counts = yield self._cell(where, cell)
            if isinstance(counts, Trouble):
                rows.append([counts])
            elif counts:
                rows.append([])
                for arg in read:
                    rows[-1].append((yield self._cell(arg, cell)))
            if rows and _is_fault(rows[-1]):
                break
        return rows

    def _suspects(self, members: Sequence[At], read: Sequence[Node], at: At, over: Sequence[str]) -> Sequence[At]:
        """A large group with the cells that the run found faulty first, so that a fault is soon traced."""
        if isinstance(members, _Cells) and len(members) > MANY and self.exact.recording:
            found = [self._lines.along(arg, at, over) for arg in read]
            members.put_first(reduce(np.maximum, [each[1] for each in found if each], np.uint8(0)))
        return members

    def _group(self, node: GroupNode, at: At) -> Task[Value]:
        function = node.detail.function
        terms = [row[0] for row in (yield from self._counted(node, at, at[node.detail.into], node.args[:1]))]
        if not terms and function in NEED_A_TERM:
            terms.append(Trouble(NOT_APPLICABLE, node, at))
        shares = [(yield self._cell(node.args[3], at))] if len(node.args) == 4 else []
        return combined(node, at, function, terms, shares)

    def _rank(self, node: RankNode, at: At) -> Task[Value]:
        x, where, keys, weight, scale = node.args
        counts: Value = yield self._cell(where, at)
        if isinstance(counts, Trouble) or not counts:
            return counts
        key: Value = yield self._cell(keys, at)
        if isinstance(key, Trouble):
            return key
        place = (node, key, *[at[name] for name in node.dims if name not in node.detail.over])
        if place not in self._ranks:
            rows = yield from self._counted(node, at, int(key), (x, weight, scale))
            self._ranks[place] = worst([value for row in rows for value in row]) or _standings(node, at, rows)
        found = self._ranks[place]
        return found if isinstance(found, Trouble) else found[(yield self._cell(x, at))]

    def _link(self, node: LinkNode, at: At) -> Task[Value]:
        along, recording = node.detail.along, self.exact.recording
        if recording and self._size([along]) > MANY and (run := self._lines.along(node, at, [along])):
            positions, states = (part[at[along]] for part in run)
            return (yield from self._unknown_key(node, at)) if states else Fraction(int(positions))
        place = (node, *[at[name] for name in node.dims if name != along])
        if place not in self._links:
            cells = list(self.exact.positions([along], at))
            links: list[Value] = [Fraction(NO_LINK)] * len(cells)
            seen: dict[object, int] = {}
            trouble: Trouble | None = None
            for cell in cells if node.detail.to in ("previous", "first") else reversed(cells):
                keys: list[Value] = []
                for arg in node.args:
                    keys.append(_as_key(node, cell, (yield self._cell(arg, cell))))
                lack, here = worst(keys), cell[along]
                if lack and lack.state >= GAP:
                    trouble = worst([trouble, lack] if trouble else [lack])
                key = here if lack else tuple(keys)
                if node.detail.to in ("first", "last"):
                    links[here] = trouble or Fraction(seen.setdefault(key, here))
                else:
                    links[here], seen[key] = trouble or Fraction(seen.get(key, NO_LINK)), here
            self._links[place] = links
        return self._links[place][at[along]]

    def _unknown_key(self, node: LinkNode, at: At) -> Task[Value]:
        """The fault of the key that left the run unable to link a cell."""
        along, found = node.detail.along, list[Value]()
        for arg in node.args:
            values, states = self._lines.along(arg, at, [along]) or (np.zeros(1), np.zeros(1))
            states = np.where(np.abs(values) >= LARGEST_KEY, np.where(states, states, FAULT), states)
            start = 0 if node.detail.to in ("previous", "first") else at[along]
            states = states[start:] if node.detail.to in ("next", "last") else states[: at[along] + 1]
            if states.any():
                cell = {**at, along: start + int(np.argmax(states))}
                found.append(_as_key(node, cell, (yield self._cell(arg, cell))))
        return worst(found) or Trouble(FAULT, node, at, _TOO_LONG)

    def _follow(self, node: FollowNode, at: At) -> Task[Value]:
        found: Value = yield self._cell(node.args[1], at)
        if not isinstance(found, Trouble):
            found = yield self._cell(node.args[0], {**at, node.detail.along: int(found)})
        return found

    def _accumulate(self, node: AccumulateNode, at: At) -> Task[Value]:
        link: Value = yield self._cell(node.args[1], at)
        if isinstance(link, Trouble):
            return link
        terms: list[Value] = []
        if link != NO_LINK:
            terms.append((yield self._cell(node, {**at, node.detail.along: int(link)})))
        terms.append((yield self._cell(node.args[0], at)))
        return combined(node, at, node.detail.function, terms, [])


def _as_key(node: LinkNode, at: At, value: Value) -> Value:
    if isinstance(value, Trouble) or -LARGEST_KEY < value < LARGEST_KEY:
        return value
    return Trouble(FAULT, node, at, _TOO_LONG)


def _is_fault(row: Sequence[Value]) -> bool:
    return any(isinstance(value, Trouble) and value.state == FAULT for value in row)


def _standings(node: RankNode, at: At, rows: list[list[Value]]) -> dict[Number, Value] | Trouble:
    """The result for each value of x. Each row is x, its weight, and the number of groups or the share."""
    numbers = sorted([value for value in row if not isinstance(value, Trouble)] for row in rows)
    total, below, found = sum(row[1] for row in numbers), Fraction(0), dict[Number, Value]()
    if not total:
        return Trouble(NOT_APPLICABLE, node, at)
    scale = numbers[0][2]
    for value, equal in groupby(numbers, key=lambda row: row[0]):
        up_to = below + sum(Fraction(row[1]) for row in equal)
        if node.detail.function == "percentile":
            found[value] = Fraction(up_to >= scale * total)
        else:
            found[value] = Fraction(min(floor(scale * below / total) + 1, scale))
        below = up_to
    return found


class _Cells(Sequence[At]):
    """The cells that a mask marks, each made only when it is asked for."""

    def __init__(self, at: At, over: Sequence[str], mask: Array) -> None:
        self.at, self.over, self.places = at, over, np.argwhere(mask)

    def __len__(self) -> int:
        return len(self.places)

    def __getitem__(self, number: int) -> At:  # type: ignore[override]
        return {**self.at, **dict(zip(self.over, self.places[number].tolist(), strict=True))}

    def put_first(self, states: Array) -> None:
        if states.ndim:
            self.places = self.places[np.argsort(-states[tuple(self.places.T)].astype(int), kind="stable")]

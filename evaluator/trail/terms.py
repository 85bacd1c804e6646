"""Which terms of a sum, a chance or a percentile explain it, and what the others come to."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from math import prod

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.trail.members import chain_to
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.nodes import AccumulateNode, CumulateNode, GroupNode, Node, ReduceNode, works_along
from ruletrace.graph.syntax.tree import Call

Place = tuple[Node, At]
Summed = ReduceNode | CumulateNode | GroupNode | AccumulateNode
Floats = NDArray[np.float64]
Positions = NDArray[np.intp]

QUANTILES = (0.0, 0.05, 0.25, 0.5, 0.75, 0.95, 1.0)
# The most terms that are worked out one at a time, where the run has not kept them.
_MOST_WORKED = 2_000
_BINS, _EXAMPLES, _NAMED = 20, 3, 30
# A path that has already been replayed serves as an example if its rank is this near to the one wanted.
_NEAR_IN_RANK = 0.08


@dataclass
class Term:
    """`value` is in base units, or None if it has none. `rank` is the share of the terms that lie below it."""

    at: At
    value: float | None
    rank: float | None = None
    is_followed: bool = True
    inputs: list[Place] = field(default_factory=list)
    sums: list[Summary] = field(default_factory=list)


@dataclass
class Summary:
    """`counted` of the `cells` pass the `where`. `shape` says how the terms were chosen:

    all       every counted one is listed
    largest   the largest, with `rest` for what the others come to, of which `zeros` are nil
    extreme   those nearest the minimum or the maximum
    count     `holding` of them are true, and `named` are the first of those
    spread    typical ones, with the `quantiles` and the `histogram` of all
    first     only the first few could be read, so that `counted` is not known
    """

    node: Summed
    at: At
    # What each term is, unless lowering made this sum for its own ends.
    kind: Type | None
    cells: int
    counted: int | None = None
    shape: str = "all"
    terms: list[Term] = field(default_factory=list)
    rest: float | None = None
    zeros: int = 0
    holding: int = 0
    named: list[At] = field(default_factory=list)
    quantiles: list[float] = field(default_factory=list)
    histogram: list[int] = field(default_factory=list)
    # The cells that `where` left out, if they are few enough to follow.
    left_out: list[At] = field(default_factory=list)
    # The size of all the terms together, against that of those listed.
    weight: float = 1.0

    @property
    def function(self) -> str:
        return self.node.detail.function

    @property
    def over(self) -> tuple[str, ...]:
        return self.node.detail.over if self.node.op == "group" else works_along(self.node)

    @property
    def omitted(self) -> int:
        return (self.cells if self.counted is None else self.counted) - len(self.terms)


def summary_of(exact: Exact, node: Summed, at: At, most: int, largest: int) -> Summary:
    """Up to `most` terms are all listed. Of more than that, `largest` are, or a few examples."""
    summary = Summary(node, at, _kind_of(exact, node), 0)
    lengths = [len(exact.program.all_dimensions[name]) for name in summary.over]
    members = _members(exact, node, at)
    reach = range(prod(lengths) if members is None else len(members))
    if node.op == "cumulate":
        here = at[node.detail.along]
        reach = reach[here:] if node.detail.reverse else reach[: here + 1]
    summary.cells = len(reach)

    def cell(position: int) -> At:
        if members is not None:
            return members[position]
        found = dict(at)
        for name, length in zip(reversed(summary.over), reversed(lengths), strict=True):
            position, found[name] = divmod(position, length)
        return found

    if len(reach) <= most:
        _list(exact, summary, [cell(position) for position in reach])
    elif (found := _values(exact, node, at, reach, cell)) is not None:
        _Chooser(exact, summary, *found, cell).choose(most, largest)
    else:
        _list(exact, summary, [cell(position) for position in reach[: min(largest, _EXAMPLES)]])
        is_unfiltered = node.op in ("cumulate", "accumulate") or node.args[1].op == "constant"
        summary.shape, summary.counted = "first", summary.cells if is_unfiltered else None
    return summary


def _members(exact: Exact, node: Summed, at: At) -> Sequence[At] | None:
    if node.op == "accumulate":
        return chain_to(exact, node, at)
    return exact.groups.members(node, at) if node.op == "group" else None


def _kind_of(exact: Exact, node: Summed) -> Type | None:
    call = node.origin
    if not isinstance(call, Call) or call.function.removeprefix("cumulative_") != node.detail.function:
        return None
    kinds = exact.program.findings_at(node).parts
    if "weight" in call.keywords:
        return kinds.get(call) if call.function == "sum" else None
    return kinds.get(call.arguments[0])


def _read(exact: Exact, node: Summed, cell: At) -> tuple[bool, float]:
    """Whether the cell counts, and its term, which is NaN if it has no value."""
    counts = exact.value(node.args[1], cell) if node.op in ("reduce", "group") else 1.0
    if isinstance(counts, Trouble) or not counts:
        return isinstance(counts, Trouble), np.nan
    value = exact.value(node.args[0], cell)
    return True, np.nan if isinstance(value, Trouble) else float(value)


def _list(exact: Exact, summary: Summary, cells: Sequence[At]) -> None:
    for cell in cells:
        if not _is_within_reach(exact, summary, cell):
            summary.terms.append(Term(cell, None, is_followed=False))
            continue
        counts, value = _read(exact, summary.node, cell)
        if counts:
            summary.terms.append(Term(cell, None if value != value else value))
        else:
            summary.left_out.append(cell)
    summary.counted = len(summary.terms)
    summary.holding = sum(bool(term.value) for term in summary.terms)


def _is_within_reach(exact: Exact, summary: Summary, cell: At) -> bool:
    return exact.recording is None or not exact.recording.crosses_paths(summary.node) or exact.recording.reaches(cell)


def _values(
    exact: Exact, node: Summed, at: At, reach: range, cell: Callable[[int], At]
) -> tuple[Positions, Floats] | None:
    """The position and the value of each counted term."""
    recording = exact.recording
    is_few = len(reach) <= _MOST_WORKED and not (recording and recording.crosses_paths(node))
    found = None
    if recording and node.op != "accumulate" and not (is_few and node.op == "group"):
        found = recording.terms(node, at, may_run=not is_few)
    if found is not None:
        counts, values = (each[reach.start : reach.stop] for each in found)
    elif is_few:
        read = [_read(exact, node, cell(position)) for position in reach]
        counts, values = np.array([each[0] for each in read]), np.array([each[1] for each in read])
    else:
        return None
    return np.flatnonzero(counts) + reach.start, values[counts]


class _Chooser:
    """Chooses among the counted terms, by their place in `values`."""

    def __init__(
        self, exact: Exact, summary: Summary, positions: Positions, values: Floats, cell: Callable[[int], At]
    ) -> None:
        self.exact, self.summary, self.positions, self.values = exact, summary, positions, values
        self.cell: Callable[[int], At] = lambda place: cell(int(positions[place]))
        self.ranks: dict[int, float] = {}

    def choose(self, most: int, largest: int) -> None:
        summary, values, function = self.summary, self.values, self.summary.function
        summary.counted, summary.holding = len(values), int(np.count_nonzero(values))
        is_truth = summary.kind is not None and summary.kind.kind == "boolean"
        is_chance = function == "mean" and bool(np.isin(values, (0, 1)).all())
        chosen: Sequence[int]
        if len(values) <= most:
            chosen = range(len(values))
        elif np.isnan(values).any():
            # One term with no value leaves the whole without one.
            summary.shape, chosen = "extreme", np.flatnonzero(np.isnan(values))[:_EXAMPLES].tolist()
        elif is_truth or is_chance or function in ("any", "all"):
            summary.shape, chosen = "count", list(self._examples())
        elif function in ("mean", "percentile"):
            summary.shape, chosen = "spread", list(self._typical())
        elif function in ("minimum", "maximum"):
            summary.shape, chosen = "extreme", _least(values if function == "minimum" else -values, _EXAMPLES)
        else:
            summary.shape, chosen = "largest", self._largest(largest)
        for place in chosen:
            cell, value = self.cell(place), float(values[place])
            is_followed = _is_within_reach(self.exact, summary, cell)
            summary.terms.append(Term(cell, None if value != value else value, self.ranks.get(place), is_followed))
        if summary.shape in ("count", "spread"):
            summary.weight = len(values) / len(chosen)

    def _largest(self, count: int) -> list[int]:
        summary, values = self.summary, self.values
        is_product = summary.function == "product"
        sizes = np.abs(values - 1 if is_product else values)
        if self._replayed() is not None:
            count = min(count, _EXAMPLES)
        chosen = [place for place in _least(-sizes, count) if sizes[place]] or [0]
        others = np.delete(values, chosen)
        with np.errstate(all="ignore"):
            summary.rest = float(others.prod() if is_product else others.sum())
        summary.zeros = int(np.count_nonzero(others == 0))
        summary.weight = 1.0 if is_product else float(sizes.sum() / (sizes[chosen].sum() or 1))
        return chosen

    def _replayed(self) -> NDArray[np.bool_] | None:
        """Which terms can be followed without running more paths again. None if all can."""
        recording, summary = self.exact.recording, self.summary
        if recording is None or not recording.crosses_paths(summary.node):
            return None
        return np.asarray(recording.are_replayed(self._paths()))

    def _paths(self) -> Positions:
        dimensions = [self.exact.program.all_dimensions[name] for name in self.summary.over]
        axis = next(place for place, each in enumerate(dimensions) if each.kind == "paths")
        return np.unravel_index(self.positions, [len(each) for each in dimensions])[axis]

    def _examples(self) -> Iterator[int]:
        """Some for which it holds, and one for which it does not."""
        holding, failing = np.flatnonzero(self.values), np.flatnonzero(self.values == 0)
        self.summary.named = [self.cell(place) for place in holding[:_NAMED]]
        replayed = self._replayed()
        for places, count in ((holding, _EXAMPLES), (failing, 1 if len(holding) else _EXAMPLES)):
            if replayed is not None and replayed[places].sum() < min(len(places), count, 2):
                # Paths are replayed in batches, so take the batch that has the most.
                assert self.exact.recording is not None
                batches = self.exact.recording.batch_of(self._paths())
                replayed = replayed | (batches == np.bincount(batches[places[~replayed[places]]]).argmax())
            yield from (places if replayed is None else places[replayed[places]])[:count].tolist()

    def _typical(self) -> Iterator[int]:
        """The one nearest the result, a low one and a high one."""
        summary, values = self.summary, self.values
        # A stable sort is several times slower, and matters only if there are ties.
        ordered = np.sort(values)
        order = np.argsort(values, kind="quicksort" if (ordered[1:] > ordered[:-1]).all() else "stable")
        summary.quantiles = np.quantile(ordered, QUANTILES).tolist()
        low, high = summary.quantiles[0], summary.quantiles[-1]
        if high - low <= 1e-12 * max(abs(low), abs(high)):
            yield 0
            return
        edges = np.searchsorted(ordered, np.linspace(low, high, _BINS + 1)[1:-1])
        summary.histogram = np.diff([0, *edges, len(ordered)]).tolist()
        result = self.exact.value(summary.node, summary.at)
        middle = 0.5 if isinstance(result, Trouble) else np.searchsorted(ordered, float(result)) / len(values)
        replayed = self._replayed()
        for wanted in (middle, 0.1, 0.9):
            nearest = min(int(wanted * len(values)), len(values) - 1)
            if replayed is not None and len(ready := np.flatnonzero(replayed[order])):
                best = int(ready[np.abs(ready - nearest).argmin()])
                is_near = abs(best - nearest) <= _NEAR_IN_RANK * len(values)
                may_replay = self.exact.recording is not None and self.exact.recording.may_replay
                nearest = nearest if may_replay and not (is_near or self.ranks) else best
            if (place := int(order[nearest])) not in self.ranks:
                self.ranks[place] = float(np.searchsorted(ordered, values[place]) / len(values))
                yield place


def _least(values: Floats, count: int) -> list[int]:
    """Of equal ones, the first."""
    places = np.flatnonzero(values <= np.partition(values, count - 1)[count - 1]) if count < len(values) else None
    places = np.arange(len(values)) if places is None else places
    return list(places[np.argsort(values[places], kind="stable")][:count].tolist())

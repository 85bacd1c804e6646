"""Every law entry, table cell and assumption that one cell rests on."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from math import prod

from ruletrace.evaluator.audit.provenance.stated_values import (
    BASES_BY_DOUBT,
    Provenance,
    is_table,
    is_written_value,
    provenance_of,
)
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At, Recording
from ruletrace.evaluator.numerics.display import Plain
from ruletrace.evaluator.trail.steps import one_line
from ruletrace.evaluator.trail.usage import Place, reads_of
from ruletrace.evaluator.trail.workings import plain
from ruletrace.graph.ir.nodes import DataNode, DrawNode, Node, PassageNode
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import LAW_DATE, Citation
from ruletrace.graph.values.dimensions import Label

# The most cells of rules that are followed one by one, and the largest graph in which that is tried.
_MOST_FOLLOWED, _LARGEST_GRAPH = 20_000, 1_000_000


@dataclass
class Reading:
    at: dict[str, Label]
    value: Plain
    place: str


@dataclass
class Leaf:
    """`kind` is entry, value, table, draw or formula. `cells` are those of a table that were read, if that is known."""

    kind: str
    origin: Provenance
    written: str = ""
    value: Plain = None
    cells: dict[tuple[int, ...], Reading] = field(default_factory=dict)

    @property
    def provision(self) -> Citation | None:
        """The rule's own source, where its entry or case has another."""
        origin = self.origin
        return None if origin.change or origin.rule.source == origin.source else origin.rule.source

    @property
    def is_unverified(self) -> bool:
        sources = (self.origin.source, self.provision)
        return any(source is not None and source.verified is False for source in sources)


@dataclass
class Leaves:
    """Unless `by_cell`, there were too many cells to follow, and these are all that the rule could read."""

    found: list[Leaf]
    by_cell: bool


def is_large(program: Program, recording: Recording) -> bool:
    """Whether following its cells one by one would take too long."""
    wide = (node for node in recording.use.live if node.op == "rule")
    return sum(prod(len(program.all_dimensions[name]) for name in node.dims) for node in wide) > _LARGEST_GRAPH


@without_collection()
def leaves_of(exact: Exact, node: Node, at: At) -> Leaves:
    """Unverified ones first, then by basis. `exact` must have a recording that holds the node."""
    program, recording = exact.program, exact.recording
    assert recording is not None
    events = None if is_large(program, recording) else _events(exact, node, at)
    places = events if events is not None else [(each, {}) for each in _beneath(node, recording.use.live)]
    found: dict[object, Leaf | None] = {}
    for event, where in places:
        if event.op not in ("passage", "data", "draw"):
            continue
        key: object
        if event.op == "passage":
            key = event.detail.expression
        else:
            key = event.detail.load() if event.op == "data" else event.detail.stream
        if key not in found:
            found[key] = _leaf(exact, event)
        if events is not None and event.op == "data" and (leaf := found[key]):
            _note_cell(exact, leaf, event, where)
    leaves = [leaf for leaf in found.values() if leaf]
    for leaf in leaves:
        leaf.cells = dict(sorted(leaf.cells.items()))
    return Leaves(sorted(leaves, key=_rank), events is not None)


def _events(exact: Exact, node: Node, at: At) -> list[Place] | None:
    events: list[Place] = []
    waiting, seen = [(node, at)], {(node, *[at[name] for name in node.dims])}
    terms = 0
    for node, at in waiting:
        try:
            usage = reads_of(exact, node, at)
        except RuleError as raised:
            if raised.problems[0].code != "E052":
                raise
            return None
        events += usage.events
        terms += usage.terms
        for used, where in usage.inputs:
            if (key := (used, *[where[name] for name in used.dims])) not in seen:
                seen.add(key)
                waiting.append((used, where))
        if len(waiting) > _MOST_FOLLOWED or terms > _LARGEST_GRAPH:
            return None
    return events


def _beneath(node: Node, live: Collection[Node]) -> Iterator[Node]:
    return walk([node], lambda each: filter(live.__contains__, each.args))


def _leaf(exact: Exact, node: PassageNode | DataNode | DrawNode) -> Leaf | None:
    program = exact.program
    if node.op == "data":
        return Leaf("table", provenance_of(program, node)) if is_table(program, node) else None
    if node.op == "draw":
        return Leaf("draw", provenance_of(program, node), f"{node.detail.distribution} draws, seed {node.detail.seed}")
    if node.detail.expression is None or node.detail.role in ("condition", "binding"):
        return None
    origin, written = provenance_of(program, node), one_line(node.detail.expression.text)
    if is_written_value(node):
        value = plain(exact, program.findings.rules[origin.rule], exact.value(node, {}))
        return Leaf("entry" if node.detail.entry else "value", origin, written, value)
    # A formula is a leaf too if it is itself a judgement, if it amends a rule, or if its source is in doubt.
    leaf = Leaf("value" if origin.rule.name == LAW_DATE else "formula", origin, written)
    is_dated = node.detail.role in ("entry", "projection")
    amends = origin.change is not None and origin.basis != "method"
    return leaf if is_dated or amends or origin.basis in ("assumed", "calibrated") or leaf.is_unverified else None


def _note_cell(exact: Exact, leaf: Leaf, node: DataNode, at: At) -> None:
    program, index = exact.program, tuple(at[name] for name in node.detail.dims)
    if index not in leaf.cells and not isinstance(value := exact.value(node, at), Trouble):
        labels = {name: program.all_dimensions[name].label(at[name]) for name in node.detail.dims}
        shown = plain(exact, program.findings.rules[leaf.origin.rule], value)
        leaf.cells[index] = Reading(labels, shown, node.detail.load().place(index))


def _rank(leaf: Leaf) -> tuple[bool, int, str, str, int]:
    origin = leaf.origin
    place = origin.span.source.name, origin.span.start
    return not leaf.is_unverified, BASES_BY_DOUBT.index(origin.basis), origin.rule.name, *place

"""The trail: any cell's derivation, worked out on demand from its address."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import isclose
from urllib.parse import quote, unquote

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.faults import describe
from ruletrace.evaluator.exact.values import Trouble, Value
from ruletrace.evaluator.execution.recording import Allowance, At, Recorded, Recording, positions_on
from ruletrace.evaluator.numerics.display import Plain, plain_value, unit_text
from ruletrace.evaluator.planning.budget import Cost, spend
from ruletrace.evaluator.results.result import Result, position_of, results_of
from ruletrace.evaluator.trail.circumstances import Circumstances, place_of
from ruletrace.evaluator.trail.floats import Floats
from ruletrace.evaluator.trail.provisions import Provisions
from ruletrace.evaluator.trail.steps import Cell, Step
from ruletrace.evaluator.trail.usage import Usage, usage_of
from ruletrace.evaluator.trail.workings import plain
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError, nearest
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import Label

__all__ = ["MOST_TERMS", "Cell", "Step", "Tracer"]

MOST_TERMS = 12
# How many nodes one cell's check may work out in fractions before it takes the rest from the run.
_ALLOWANCE = 60_000
_AGREEMENT, _TINY = 1e-9, 1e-3


@dataclass
class _Run:
    """One recording, with a checker that goes all the way down and one that goes a single step."""

    recording: Recording
    deep: Exact
    shallow: Exact
    quick: Floats


class Tracer:
    def __init__(self, program: Program, names: Iterable[str] = (), deep: bool = True) -> None:
        """Naming the rules to be explained lets one run serve them all.

        Unless `deep`, each cell is checked against the run's values of its own inputs, which is far quicker.
        """
        self.program, self.deep = program, deep
        self._allowance = Allowance()
        self._cells: dict[tuple[Node, object], Cell] = {}
        self._runs: list[_Run] = []
        self._run_of: dict[Node, _Run] = {}
        self._dims: dict[Node, tuple[str, ...]] = {}
        self._known_labels: dict[tuple[str, int], Label] = {}
        self._known_places: dict[tuple[tuple[str, ...], tuple[int, ...]], str] = {}
        self._provisions = Provisions(program)
        if roots := program.nodes(names):
            self._start(roots)

    def keep_within(self, allowance: Allowance) -> None:
        """Limits how many paths are replayed from now on."""
        self._allowance = allowance
        for run in self._runs:
            run.recording.allowance = allowance

    def _start(self, roots: list[Node]) -> _Run:
        recording = Recording(self.program, roots, self._allowance)
        deep, shallow = Exact(self.program, recording), Exact(self.program, recording, allowance=0)
        run = _Run(recording, deep, shallow, Floats(self.program, recording))
        self._runs.append(run)
        self._run_of.update(dict.fromkeys(roots, run))
        return run

    def _run_for(self, node: Node) -> _Run:
        if node not in self._run_of:
            holders = (run for run in self._runs if node in run.recording.use.live)
            self._run_of[node] = next(holders, None) or self._start([_outside_solves(node)])
        return self._run_of[node]

    def dims(self, node: Node) -> tuple[str, ...]:
        if node not in self._dims:
            self._dims[node] = self.program.dims_of(node)
        return self._dims[node]

    def cell(self, rule: str, at: Mapping[str, Label] | None = None) -> Cell:
        """A coordinate on a dimension that the rule lacks is ignored, as in a selection."""
        for name in at or ():
            if name not in self.program.dimensions:
                raise CallError(f"there is no dimension `{name}`; {nearest(name, self.program.dimensions)}")
        return self._located(self.program.node(rule), at or {})

    def find(self, identity: str) -> Cell:
        """The cell with that id, under the same options as the run that gave it."""
        head, *coordinates = identity.split("/")
        name, _, digest = head.partition("@")
        at = {unquote(key): unquote(label) for key, _, label in (each.partition("=") for each in coordinates)}
        if not digest:
            return self.cell(name, at)
        for instance in self.program.check().instances:
            if (instance.rule.name, instance.digest) == (name, digest):
                return self._located(instance.node, at)
        raise CallError(f"there is no cell `{identity}`; an id holds only for the same rules and options")

    def _located(self, node: Node, at: Mapping[str, Label]) -> Cell:
        dims = self.dims(node)
        index = position_of(instance_of(node).rule.name, [self.program.all_dimensions[name] for name in dims], at)
        return self.cell_at(node, dict(zip(dims, index, strict=True)))

    def cell_at(self, node: Node, at: At) -> Cell:
        if (cell := self._cells.get(key := (node, positions_on(node.dims)(at)))) is None:
            instance, index = instance_of(node), tuple([at[name] for name in self.dims(node)])
            places = self._places(self.dims(node), index)
            digest = f"@{instance.digest}" if instance.digest else ""
            cell = self._cells[key] = Cell(instance.node, index, instance.rule.name + digest + places)
        return cell

    def _places(self, dims: tuple[str, ...], index: tuple[int, ...]) -> str:
        """The part of a cell's id that follows its rule."""
        if (found := self._known_places.get((dims, index))) is None:
            labels = ((name, str(self._label(name, position))) for name, position in zip(dims, index, strict=True))
            found = "".join(f"/{quote(name)}={quote(label, '')}" for name, label in labels)
            self._known_places[dims, index] = found
        return found

    def place(self, cell: Cell) -> At:
        return dict(zip(self.dims(cell.node), cell.index, strict=True))

    def reaches(self, cell: Cell) -> bool:
        """Whether the cell can be explained within the allowance."""
        return self._run_for(cell.node).recording.reaches(self.place(cell))

    def _labels(self, node: Node, at: At) -> dict[str, Label]:
        return {name: self._label(name, at[name]) for name in self.dims(node)}

    def _label(self, name: str, position: int) -> Label:
        if (label := self._known_labels.get((name, position))) is None:
            label = self._known_labels[name, position] = self.program.all_dimensions[name].label(position)
        return label

    def explain(self, cell: Cell, most_terms: int | None = MOST_TERMS, largest: int | None = None) -> Step:
        """A sum of more than `most_terms` is followed only into that many of its terms, or into its `largest`."""
        node, run = cell.node, self._run_for(cell.node)
        at = dict(zip(self.dims(node), cell.index, strict=True))
        rule = node.detail.rule
        for exact in (run.deep,) if self.deep else (run.quick, run.deep):
            run.deep.allowance, borrowings = _ALLOWANCE, exact.borrowings
            found = exact.afresh(node, at)
            recorded = _recorded(run.recording, node, at, None if exact is run.deep else found)
            arithmetic = "floats" if exact.borrowings != borrowings or isinstance(found, float) else "exact"
            usage = usage_of(exact, node, at, most_terms, largest)
            if agrees := _agrees(found, recorded, exact, usage):
                break
        spend(Cost(rule.span, steps=int(_ALLOWANCE - run.deep.allowance)))
        kind = self.program.findings.rules[rule]
        value = plain(exact, kind, found)
        step = Step(
            cell, rule.name, rule.title, rule.note, self._labels(node, at), value,
            self.program.holds_percentage(node.detail), unit_text(kind), rule.basis, rule.source, *place_of(rule.span),
            arithmetic if agrees else "disagrees", omitted=usage.omitted, usage=usage, reader=exact,
        )  # fmt: skip
        if recorded and (not agrees or arithmetic == "floats"):
            step.value = None if recorded.state else plain_value(self.program, kind, recorded.value)
        if not agrees:
            step.details["exact_value"] = value
        if isinstance(found, Trouble) and found.state >= GAP:
            step.details["fault"] = describe(exact, found, node, at).message.split("\n")[0]
        circumstances = Circumstances(step, exact, self.cell_at)
        circumstances.note_what_ifs(node.detail, at)
        for event, where in usage.events:
            circumstances.note(event, where)
        self._provisions.link(step, exact, at)
        step.inputs = [self.cell_at(*place) for place in usage.inputs]
        for used in step.inputs:
            self._run_of.setdefault(used.node, run)
        return step

    def raise_fault(self, cell: Cell) -> None:
        """Raises the located error if the cell is a fault."""
        exact, at = self._run_for(cell.node).deep, self.place(cell)
        if isinstance(found := exact.afresh(cell.node, at), Trouble) and found.state >= GAP:
            raise RuleError(describe(exact, found, cell.node, at))

    def reader(self, cell: Cell) -> Exact:
        """What reads this cell, and all beneath it, from the run."""
        return self._run_for(cell.node).shallow

    def value(self, cell: Cell) -> Plain:
        """A cell's value in the run, without its derivation."""
        run, at = self._run_for(cell.node), self.place(cell)
        exact, found = run.shallow, None if self.deep else run.recording.number(cell.node, at)
        # A tiny number may be a zero that floats have missed, which the run's settled value will show.
        if found is None or 0 < abs(found) < _TINY:
            return plain(exact, self.program.findings.rules[cell.node.detail.rule], exact.value(cell.node, at))
        return plain(exact, self.program.findings.rules[cell.node.detail.rule], found)

    def results(self, names: Sequence[str]) -> dict[str, Result]:
        """Rules that this tracer was made with, from the same run as their trails. Faults are marked, not raised."""
        return results_of(self._runs[0].recording.plan, names)


def _outside_solves(node: Node) -> Node:
    """A node that depends on a trial value can be run only as part of its solve."""
    while trials := open_trials(cone([node])).get(node):
        node = next(iter(trials)).detail
    return node


def _recorded(recording: Recording, node: Node, at: At, found: Value | None) -> Recorded | None:
    """The run's value. Where floats have just given the same, it need not be settled to its last digit."""
    if isinstance(found, float) and (number := recording.number(node, at)) and isclose(number, found, rel_tol=1e-13):
        return Recorded(number, 0, 0.0, False)
    return recording.cell(node, at)


def _agrees(found: Value, recorded: Recorded | None, exact: Exact, usage: Usage) -> bool:
    if recorded is None:
        return True
    if isinstance(found, Trouble) or recorded.state:
        return isinstance(found, Trouble) and found.state == recorded.state
    gap = abs(found - recorded.value)
    if gap <= max(4 * recorded.error, _AGREEMENT * abs(recorded.value)):
        return True
    # A small difference of large inputs keeps only their absolute precision.
    inputs = (exact.value(*place) for place in usage.inputs)
    return any(gap <= 1e-12 * abs(float(value)) for value in inputs if not isinstance(value, Trouble))

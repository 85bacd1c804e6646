"""The trail: any cell's derivation, worked out on demand from its address."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, unquote

from ruletrace.evaluator.display import Plain, plain_value, unit_text, value_text
from ruletrace.evaluator.exact.cells import Exact, Trouble, Value, moved
from ruletrace.evaluator.faults import describe
from ruletrace.evaluator.recording import At, Recorded, Recording
from ruletrace.evaluator.results import position_of
from ruletrace.evaluator.simplify import cone
from ruletrace.evaluator.steps import Cell, Part, Step, Working
from ruletrace.evaluator.usage import Usage, usage_of
from ruletrace.graph.cells import GAP
from ruletrace.graph.checking.types import DATE, Type
from ruletrace.graph.definitions import BASE_SCENARIO, Citation
from ruletrace.graph.dimensions import Label
from ruletrace.graph.functions import FUNCTIONS
from ruletrace.graph.loops import open_trials
from ruletrace.graph.nodes import Instance, Node, Passage
from ruletrace.graph.problems import CallError, RuleError, Span, nearest
from ruletrace.graph.program import Program
from ruletrace.graph.syntax import Call, Expr, Name, Operation, Selection, WhatIf

__all__ = ["MOST_TERMS", "Cell", "Step", "Tracer"]

MOST_TERMS = 12
# How many nodes one cell's check may work out in fractions before it takes the rest from the run.
_ALLOWANCE = 60_000
_AGREEMENT = 1e-9
# Functions whose arguments are read at other cells, so that a worked formula shows only their result.
_OPAQUE = ("reduction", "slope", "running", "step", "edge", "interpolation", "component", "daily", "exists", "supplied")


@dataclass
class _Run:
    """One recording, with a checker that goes all the way down and one that goes a single step."""

    recording: Recording
    deep: Exact
    shallow: Exact


class Tracer:
    def __init__(self, program: Program, names: Iterable[str] = (), deep: bool = True) -> None:
        """Naming the rules to be explained lets one run serve them all.

        Unless `deep`, each cell is checked against the run's values of its own inputs, which is far quicker.
        """
        self.program, self.deep = program, deep
        self._runs: list[_Run] = []
        self._run_of: dict[Node, _Run] = {}
        self._dims: dict[Node, tuple[str, ...]] = {}
        if roots := program.nodes(names):
            self._start(roots)

    def _start(self, roots: list[Node]) -> _Run:
        recording = Recording(self.program, roots)
        run = _Run(recording, Exact(self.program, recording), Exact(self.program, recording, allowance=0))
        self._runs.append(run)
        self._run_of.update(dict.fromkeys(roots, run))
        return run

    def _run_for(self, node: Node) -> _Run:
        if node not in self._run_of:
            holders = (run for run in self._runs if run.recording.plan.kept(node))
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
        index = position_of(node.detail.rule.name, [self.program.all_dimensions[name] for name in dims], at)
        return self._cell(node, dict(zip(dims, index, strict=True)))

    def _cell(self, node: Node, at: At) -> Cell:
        instance: Instance = node.detail
        places = "".join(f"/{quote(name)}={quote(str(label), '')}" for name, label in self._labels(node, at).items())
        identity = instance.rule.name + f"@{instance.digest}" * bool(instance.digest) + places
        return Cell(node, tuple(at[name] for name in self.dims(node)), identity)

    def _labels(self, node: Node, at: At) -> dict[str, Label]:
        return {name: self.program.all_dimensions[name].label(at[name]) for name in self.dims(node)}

    def explain(self, cell: Cell, most_terms: int | None = MOST_TERMS) -> Step:
        """`most_terms` limits how many terms of each sum are followed into the step's inputs."""
        node, run = cell.node, self._run_for(cell.node)
        at = dict(zip(self.dims(node), cell.index, strict=True))
        rule, recorded = node.detail.rule, run.recording.cell(node, at)
        for exact in (run.deep,) if self.deep else (run.shallow, run.deep):
            run.deep.allowance, borrowings = _ALLOWANCE, exact.borrowings
            found = exact.afresh(node, at)
            arithmetic = "floats" if exact.borrowings != borrowings or isinstance(found, float) else "exact"
            usage = usage_of(exact, node, at, most_terms)
            if agrees := _agrees(found, recorded, exact, usage):
                break
        kind = self.program.findings.rules[rule]
        value = self._plain(kind, found)
        step = Step(
            cell, rule.name, rule.title, rule.note, self._labels(node, at), value, "", unit_text(kind), rule.basis,
            rule.source, *_place(rule.span), arithmetic if agrees else "disagrees", omitted=usage.omitted,
        )  # fmt: skip
        if recorded and (not agrees or arithmetic == "floats"):
            step.value = None if recorded.state else plain_value(self.program, kind, recorded.value)
        if not agrees:
            step.details["exact_value"] = value
        step.shown = value_text(step.value)
        if isinstance(found, Trouble) and found.state >= GAP:
            step.details["fault"] = describe(exact, found, node, at).message.split("\n")[0]
        self._note_context(step, node.detail, exact, at)
        for event, where in usage.events:
            self._note(step, event, where, exact)
        step.inputs = [self._cell(*place) for place in usage.inputs]
        for used in step.inputs:
            self._run_of.setdefault(used.node, run)
        return step

    def raise_fault(self, cell: Cell) -> None:
        """Raises the located error if the cell is a fault."""
        exact, at = self._run_for(cell.node).deep, dict(zip(self.dims(cell.node), cell.index, strict=True))
        if isinstance(found := exact.afresh(cell.node, at), Trouble) and found.state >= GAP:
            raise RuleError(describe(exact, found, cell.node, at))

    def _plain(self, kind: Type, value: Value) -> Plain:
        return None if isinstance(value, Trouble) else plain_value(self.program, kind, value)

    def _note_context(self, step: Step, instance: Instance, exact: Exact, at: At) -> None:
        if instance.given_at and instance.given_by:
            solved = instance.node.args[0].op == "trial"
            step.details["replaced"] = {"by": "solve" if solved else "what-if", "in": instance.given_by.rule.name}
            step.file, step.line = _place(instance.given_at.span)
            step.basis, step.source = instance.given_by.rule.basis, instance.given_by.rule.source
        bindings = {}
        for name, binding in instance.context.bindings.items():
            if binding.node and (given := binding.node.detail).given_at:
                known = binding.node.dims <= at.keys()
                kind = self.program.findings.rules[given.rule]
                value = self._plain(kind, exact.value(binding.node, at)) if known else None
                bindings[name] = {"formula": _one_line(given.given_at.text), "value": value}
        if bindings:
            step.details["bindings"] = bindings
        world, usual = instance.context.world, self.program.world
        if world.scenario != usual.scenario:
            step.details["scenario"] = world.scenario or BASE_SCENARIO
        if world.without != usual.without:
            step.details["without"] = sorted(world.without)
        if world.law_as_of != usual.law_as_of:
            step.details["law_as_of"] = str(world.law_as_of)

    def _note(self, step: Step, node: Node, at: At, exact: Exact) -> None:
        details, detail = step.details, node.detail
        if node.op == "passage":
            self._note_passage(step, detail, node, at, exact)
        elif node.op == "data":
            if place := detail.load().place(tuple(at[name] for name in detail.dims)):
                details.setdefault("table_row", place)
        elif node.op == "draw":
            details["draw"] = {"distribution": detail.distribution, "stream": detail.stream, "seed": detail.seed}
        elif node.op == "solve":
            left, right = (exact.value(side, at) for side in node.args[:2])
            if node.origin and not isinstance(left, Trouble) and not isinstance(right, Trouble):
                details["residual"] = self._plain(self.program.findings.parts[node.origin.children[0]], left - right)
        elif node.origin and "before_rounding" not in details and step.expression is node.origin:
            details["before_rounding"] = self._plain(
                self.program.findings.parts[node.origin], exact.value(node.args[0], at)
            )

    def _note_passage(self, step: Step, passage: Passage, node: Node, at: At, exact: Exact) -> None:
        details, is_first = step.details, not step.workings
        source = next((part.source for part in (passage.entry, passage.branch, passage.change) if part), None)
        if passage.role in ("period", "doubt"):
            details[passage.role] = passage.remark
        elif change := passage.change:
            about = {"title": change.title, "from": change.start, "until": change.until, "act": change.act}
            details.setdefault("changes", []).append({"by": change.origin, **_about(passage.span, source, about)})
            if is_first and len(details["changes"]) == 1:
                step.file, step.line = _place(passage.span)
                step.source = source or Citation(f"Changed by {change.origin}")
                step.basis = change.basis or ("" if change.by_pack else "assumed") or step.basis
        elif entry := passage.entry:
            about = {"from": entry.start, "enacted": entry.enacted, "act": entry.act, "note": entry.note}
            details.setdefault("entry", _about(passage.span, source, about))
        elif passage.role == "branch" and passage.branch:
            about = {"when": _one_line(passage.branch.when.text), "note": passage.branch.note}
            details.setdefault("branch", _about(passage.span, source, about))
        elif passage.role == "otherwise":
            details.setdefault("branch", _about(passage.span, None, {"when": "otherwise"}))
        elif passage.role in ("projection", "default"):
            details["projected" if passage.role == "projection" else "default"] = True
        if passage.read_on:
            key = passage.read_on.detail.rule.name
            details.setdefault(
                key if key == "law_date" else "keyed_on", self._plain(DATE, exact.value(passage.read_on, at))
            )
        if passage.expression and passage.role != "condition":
            if is_first and source and "changes" not in details:
                step.source = source
            step.workings.append(self._working(step, passage, exact.value(node, at), at, exact, source))

    def _working(
        self, step: Step, passage: Passage, value: Value, at: At, exact: Exact, source: Citation | None
    ) -> Working:
        expression, types = passage.expression, self.program.findings.parts
        assert expression is not None
        parts: dict[Expr, Part] = {}
        waiting = [expression]
        while waiting:
            part = waiting.pop()
            node = passage.parts.get(part)
            if node and _is_opaque(part):
                found = exact.value(node, at)
                if not (isinstance(found, Trouble) and found.state >= GAP):
                    parts[part] = Part(_literal(self._plain(types[part], found)), self._sole_cell(node, at, exact))
            elif node:
                waiting += _live_children(part, passage, at, exact)
        text = expression.origin.text
        for part in sorted(parts, key=lambda part: -part.start):
            shown = parts[part].shown
            text = (
                text[: part.start]
                + (f"({shown})" if shown[0] == "-" and part is not expression else shown)
                + text[part.end :]
            )
        worked = text[expression.start : len(text) - (len(expression.origin.text) - expression.end)]
        formula = expression.text
        if passage.role != "binding":
            formula, worked = expression.origin.text, text
        shown = value_text(self._plain(self.program.findings.rules[step.cell.node.detail.rule], value))
        return Working(passage.role, expression, _one_line(formula), _one_line(worked), shown, parts, source)

    def _sole_cell(self, node: Node, at: At, exact: Exact) -> Cell | None:
        """The rule's cell that a name, a step or a selection simply is."""
        while node.op in ("choose", "select", "shift", "rename"):
            if node.op in ("choose", "select"):
                picked = exact.value(node.args[node.op == "select"], at)
                if isinstance(picked, Trouble):
                    return None
                node, at = (
                    (node.args[0], {**at, node.detail: int(picked)})
                    if node.op == "select"
                    else (node.args[1 + int(picked)], at)
                )
            else:
                node, at = node.args[0], moved(node, at)
        return self._cell(node, at) if node.op == "rule" else None


def _outside_solves(node: Node) -> Node:
    """A node that depends on a trial value can be run only as part of its solve."""
    while trials := open_trials(cone([node])).get(node):
        node = next(iter(trials)).detail
    return node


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
    return any(gap <= 1e-12 * abs(value) for value in inputs if not isinstance(value, Trouble))


def _is_opaque(part: Expr) -> bool:
    return isinstance(part, Name | WhatIf | Selection) or (
        isinstance(part, Call) and FUNCTIONS[part.function].family in _OPAQUE
    )


def _live_children(part: Expr, passage: Passage, at: At, exact: Exact) -> tuple[Expr, ...]:
    """A branch not taken is left as it was written."""
    if not (isinstance(part, Operation) and part.operator in ("if", "and", "or")):
        return part.children
    first, *rest = part.operands
    holds = exact.value(passage.parts[first], at)
    if isinstance(holds, Trouble):
        return (first,)
    if part.operator == "if":
        return first, rest[0 if holds else 1]
    return (first, *rest) if bool(holds) == (part.operator == "and") else (first,)


def _literal(value: Plain) -> str:
    if value is None:
        return "none"
    return f'"{value}"' if isinstance(value, str) else value_text(value, grouped=False)


def _one_line(text: str) -> str:
    return re.sub(r"\s*\n\s*", " ", text.strip())


def _place(span: Span) -> tuple[str, int | None]:
    return span.source.name, span.line if span.source.path else None


def _about(span: Span, source: Citation | None, facts: Mapping[str, object]) -> dict[str, Any]:
    file, line = _place(span)
    found: dict[str, Any] = {name: str(fact) for name, fact in facts.items() if fact}
    if source:
        found["source"] = source.cite
        found |= {"verified": source.verified} if source.verified is not None else {}
    return found | {"file": file, "line": line}

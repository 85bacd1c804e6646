"""Fills in what bore on one cell: its what-ifs, changes, dated entry, branch, table row and formulas."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.display import Plain
from ruletrace.evaluator.trail.steps import Step, one_line
from ruletrace.evaluator.trail.workings import CellMaker, plain, working_of
from ruletrace.graph.checking.types import DATE, Type
from ruletrace.graph.ir.nodes import Instance, Node, Passage
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import BILL_CLAUSES, LAW_DATE, Branch, Change, Citation
from ruletrace.graph.syntax.parameters import is_parameter


def place_of(span: Span) -> tuple[str, int | None]:
    return span.source.name, span.line if span.source.path else None


@dataclass
class Circumstances:
    step: Step
    exact: Exact
    make_cell: CellMaker
    _conditions: dict[Branch, Passage] = field(default_factory=dict)

    def value(self, kind: Type, node: Node, at: At) -> Plain:
        return plain(self.exact, kind, self.exact.value(node, at))

    def note_what_ifs(self, instance: Instance, at: At) -> None:
        step, program = self.step, self.exact.program
        if instance.given_at and instance.given_by:
            by = "call" if is_parameter(instance.rule.name) else "what-if"
            by = "solve" if instance.node.args[0].op == "trial" else by
            step.details["replaced"] = {"by": by, "in": instance.given_by.rule.name}
            step.file, step.line = place_of(instance.given_at.span)
            step.basis, step.source = instance.given_by.rule.basis, instance.given_by.rule.source
        for name, binding in instance.context.bindings.items():
            if binding.node and not is_parameter(name) and (given := binding.node.detail).given_at:
                known = binding.node.dims <= at.keys()
                value = self.value(program.findings.rules[given.rule], binding.node, at) if known else None
                step.details.setdefault("bindings", {})[name] = {
                    "formula": one_line(given.given_at.text),
                    "value": value,
                }
        world, usual = instance.context.world, program.world
        if world.scenario != usual.scenario:
            step.details["scenario"] = world.scenario
        if world.clauses != usual.clauses:
            step.details[BILL_CLAUSES] = len(program.bills.clauses) if world.clauses is None else world.clauses
        if world.without != usual.without:
            step.details["without"] = sorted(world.without)
        if world.law_as_of != usual.law_as_of:
            step.details["law_as_of"] = str(world.law_as_of)

    def note(self, node: Node, at: At) -> None:
        if node.op == "passage":
            self._passage(node.detail, node, at)
            return
        details, types = self.step.details, self.exact.program.findings_at(node).parts
        if node.op == "data":
            if place := node.detail.load().place(tuple(at[name] for name in node.detail.dims)):
                details.setdefault("table_row", place)
        elif node.op == "draw":
            draws = node.detail
            details["draw"] = {"distribution": draws.distribution, "stream": draws.stream, "seed": draws.seed}
        elif node.op == "solve":
            left, right = (self.exact.value(side, at) for side in node.args[:2])
            if node.origin and not isinstance(left, Trouble) and not isinstance(right, Trouble):
                details["residual"] = plain(self.exact, types[node.origin.children[0]], left - right)
        elif node.origin:
            details.setdefault("before_rounding", self.value(types[node.origin], node.args[0], at))

    def _passage(self, passage: Passage, node: Node, at: At) -> None:
        step, details = self.step, self.step.details
        giver = passage.entry or passage.branch or passage.change
        source = giver.source if giver else None
        if passage.role in ("period", "doubt", "compounding"):
            details["period" if passage.role == "period" else "doubt"] = passage.remark
        elif passage.change:
            self._change(passage.change)
        elif entry := passage.entry:
            facts = {"from": entry.start, "enacted": entry.enacted, "act": entry.act, "note": entry.note}
            details.setdefault("entry", _about(passage.span, source, facts))
        elif passage.branch and passage.role == "condition":
            self._conditions[passage.branch] = passage
        elif passage.branch:
            condition = working_of(self._conditions[passage.branch], at, self.exact, self.make_cell)
            step.conditions.append(condition)
            when, worked = condition.formula, condition.worked
            details.setdefault(
                "branch", _about(passage.span, source, {"when": when, "worked": worked, "note": passage.branch.note})
            )
        elif passage.role == "otherwise":
            details.setdefault("branch", _about(passage.span, None, {"when": "otherwise"}))
        elif passage.role in ("projection", "default"):
            details["projected" if passage.role == "projection" else "default"] = True
        # An entry that `baseline` hands to a what-if may be one value for many days.
        if passage.read_on and passage.read_on.dims <= at.keys():
            is_law_date = passage.read_on.op == "rule" and passage.read_on.detail.rule.name == LAW_DATE
            key = LAW_DATE if is_law_date else "keyed_on"
            details.setdefault(key, self.value(DATE, passage.read_on, at))
        if passage.expression and passage.role != "condition":
            if source and not step.workings:
                self._cite(source)
            working = working_of(passage, at, self.exact, self.make_cell)
            working.source, working.value, working.is_percentage = source, step.value, step.is_percentage
            if step.workings:
                kind = self.exact.program.findings.rules[step.cell.node.detail.rule]
                working.value = self.value(kind, node, at)
            step.workings.append(working)

    def _cite(self, source: Citation) -> None:
        """An entry's or a branch's own source comes first, but the rule's provision and any doubt about it remain."""
        step, provision = self.step, self.step.source
        is_repeated = (
            provision and provision.verified is not False and source.cite.startswith(f"{provision.cite} (per ")
        )
        if provision and provision.cite != source.cite and not is_repeated:
            step.details["provision"] = provision.cite + (" (unverified)" if provision.verified is False else "")
        step.source = source

    def _change(self, change: Change) -> None:
        step = self.step
        facts = {
            "by": change.origin,
            "title": change.title,
            "from": change.start,
            "until": change.until,
            "act": change.act,
        }
        if "changes" not in step.details:
            # The topmost change gave the value, so the rule's own source and basis no longer vouch for it.
            step.file, step.line = place_of(change.span)
            step.source = change.shown_source
            step.basis = change.shown_basis
        step.details.setdefault("changes", []).append(_about(change.span, change.source, facts))


def _about(span: Span, source: Citation | None, facts: Mapping[str, object]) -> dict[str, Any]:
    file, line = place_of(span)
    found: dict[str, Any] = {name: str(fact) for name, fact in facts.items() if fact}
    if source:
        found["source"] = source.cite
        found |= {"verified": source.verified} if source.verified is not None else {}
    return found | {"file": file, "line": line}

"""One more small run, such as a payslip, that differs only in the plain numbers that it sets."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, constant
from ruletrace.evaluator.execution.demand import condition_of
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.evaluator.results.result import Result, results_of
from ruletrace.evaluator.run import Run, run
from ruletrace.evaluator.warnings.declared import conditions_to_run_alongside, warnings_beneath
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, cone, users_among
from ruletrace.graph.linking.assemble import Staging
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Formula
from ruletrace.graph.syntax.tree import Constant, Expr

AMOUNT = re.compile(r"-?\d+(\.\d+)?")
# Beyond this, planning is the lesser cost.
_MOST_CELLS = 200_000
# Only a decimal as short as this is promised to the last bit, however it is worked out.
_MOST_FIGURES = 10


class NewAmounts:
    def __init__(self, pack: Pack, names: Sequence[str] | None) -> None:
        self._pack, self._names = pack, names
        self._kept: _Kept | None = None

    def run(self, options: Options) -> Run:
        if self._kept and (done := self._kept.again(options)):
            return done
        done = run(Program(self._pack, options), names=self._names, keep_going=True)
        if self._kept:
            self._kept.learn(done.warnings)
        elif not any(result.faulty.any() for result in done.results.values()):
            self._kept = _Kept(done, self._names)
        return done


def _settings_of(staging: Staging) -> list[tuple[Expr, Fraction | None]]:
    """Each setting that is a number, with its value in base units."""
    found: list[tuple[Expr, Fraction | None]] = []
    for change in staging.own_changes:
        part = change.body.expression if isinstance(change.body, Formula) else None
        if isinstance(part, Constant) and AMOUNT.fullmatch(part.text):
            scalar, scale = staging.findings.literals.get(part, part.scalar), staging.findings.scales.get(part, 1)
            is_number = scalar.kind == "number" and isinstance(scalar.value, Fraction)
            found.append((part, Fraction(scalar.value or 0) * scale if is_number else None))
    return found


class _Kept:
    """The first run's program, with its amounts left open.

    A run's warnings follow from which way each condition goes, so they are remembered by that.
    """

    def __init__(self, first: Run, names: Sequence[str] | None) -> None:
        self._program, self._first_warnings = first.program, list(first.warnings)
        self._keys = list(dict.fromkeys(first.program.outputs if names is None else map(first.program.key_of, names)))
        self._names = list(first.results)
        self._warnings: dict[bytes, list[Problem]] = {}
        self._last: bytes | None = None
        self._tests: list[Node] = []

    @cached_property
    def _prepared(self) -> tuple[Plan, list[list[Node]], list[Node]] | None:
        """The plan, the nodes that stand for each amount, and the conditions that rest on those."""
        program, amounts = self._program, _settings_of(self._program.staging)
        count = sum(bool(AMOUNT.fullmatch(str(value))) for _, value in program.options.settings)
        if len(amounts) != count or any(value is None for _, value in amounts):
            return None
        if any(each.kind == "paths" for each in program.dimensions.values()):
            return None
        tests = program.nodes(each.when.text for each in warnings_beneath(program, self._keys))
        roots = program.nodes(self._keys)
        nodes = cone([*roots, *tests])
        holders = [node.detail.parts for node in nodes if node.op == "passage"]
        open_nodes = [[parts[part] for parts in holders if part in parts] for part, _ in amounts]
        feeds = [node for each in open_nodes for node in each]
        simplifier = Simplifier(feeds)
        simplifier.simplify([*roots, *tests])
        moving = set(above(feeds, users_among(nodes))) - open_trials(nodes).keys()
        conditions = (condition_of(node) for node in nodes if node in simplifier.built)
        watched = [node for node in dict.fromkeys([*tests, *conditions]) if node and node in moving]
        plan = Plan(program, [*roots, *watched], feeds=feeds)
        if not feeds or plan.cost.work > _MOST_CELLS:
            return None
        self._last = _way_taken(plan.run(_fed(open_nodes, amounts)), watched, tests)
        self._tests = tests
        self.learn(self._first_warnings)
        return plan, open_nodes, watched

    def learn(self, warnings: list[Problem]) -> None:
        """The warnings of the run that `again` last declined. One that shows an amount cannot be given again."""
        sources = (mark.span.source for warning in warnings for mark in warning.marks)
        if self._last is not None and not any(AMOUNT.fullmatch(source.text) for source in sources):
            self._warnings[self._last] = list(warnings)

    def again(self, options: Options) -> Run | None:
        """None if there is anything new to say: a fault, a doubt about a setting, or a way not yet taken."""
        if self._prepared is None:
            return None
        plan, open_nodes, watched = self._prepared
        staging, self._last = Staging(self._program.pack, options), None
        amounts = _settings_of(staging)
        if len(staging.problems.warnings) != len(self._program.staging.problems.warnings):
            return None
        if len(amounts) != len(open_nodes) or any(value is None for _, value in amounts):
            return None
        results = results_of(plan.run(_fed(open_nodes, amounts)), self._keys)
        if any(result.faulty.any() for result in results.values()):
            return None
        self._last = _way_taken(plan, watched, self._tests)
        if self._last not in self._warnings:
            return None
        if not all(map(_is_short, results.values())):
            results = self._folded(open_nodes, amounts)
        warnings = list(self._warnings[self._last])
        for name, result in zip(self._names, results.values(), strict=True):
            result.name, result.warnings, result.numbers = name, warnings, result.numbers.copy()
        return Run(self._program, {result.name: result for result in results.values()}, warnings)

    def _folded(self, open_nodes: list[list[Node]], amounts: list[tuple[Expr, Fraction | None]]) -> dict[str, Result]:
        """A fresh run folds the amounts in fractions, which gives other last bits. So its planning is repeated."""
        program = self._program
        roots = program.nodes(dict.fromkeys([*self._keys, *conditions_to_run_alongside(program, self._keys)]))
        known = {node: value for nodes, (_, value) in zip(open_nodes, amounts, strict=True) for node in nodes}
        plan = Plan(program, roots, simplifier=Simplifier(amounts=known))
        return results_of(plan.run(_fed(open_nodes, amounts)), self._keys)


def _is_short(result: Result) -> bool:
    return all(float(f"{number:.{_MOST_FIGURES}g}") == number for number in result.numbers.ravel().tolist())


def _fed(open_nodes: list[list[Node]], amounts: list[tuple[Expr, Fraction | None]]) -> Mapping[Node, Block]:
    return {node: constant(value) for nodes, (_, value) in zip(open_nodes, amounts, strict=True) for node in nodes}


def _way_taken(plan: Plan, watched: list[Node], tests: list[Node]) -> bytes | None:
    """None if a declared warning's test is faulty, since the warning then says why."""
    parts = []
    for node in watched:
        block = plan.block(node)
        if block.state is not None and node in tests:
            return None
        parts.append(np.asarray(block.data if block.state is None else np.where(block.state, -1, block.data), float))
    return b",".join(part.tobytes() for part in parts)

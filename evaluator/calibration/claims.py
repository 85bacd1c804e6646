"""Warns where a reconciliation claims more than the comparison can show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.calibration.calibration import Target
from ruletrace.evaluator.calibration.pairings import Layout, Pairing
from ruletrace.evaluator.numerics.display import shown_text
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, limits_of
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.cells import CLEAN

if TYPE_CHECKING:
    from ruletrace.evaluator.calibration.reconciliation import Reconciliation

# The claims that count as evidence for a model.
_EVIDENCE = ("exact", "predicted")
_TAKEN_AS_GIVEN = ("published", "assumed")


class Claims:
    """`entries` and `targets` are all of the pack's, whichever of them are judged."""

    def __init__(self, entries: Sequence[Reconciliation], targets: Sequence[Target]) -> None:
        self.entries, self.targets = entries, targets

    def warnings(self, entry: Reconciliation, program: Program) -> Iterator[Problem]:
        figures = _published_figures(entry, program)
        yield from _one_sided(entry, program, figures)
        if entry.known_miss:
            return
        if entry.claim in _EVIDENCE:
            yield from _read_back(entry, program, figures)
        if not entry.caveat:
            yield from self._rests_on_a_fit(entry, program) if entry.claim in _EVIDENCE else ()
            yield from self._another_scenario(entry)

    def _rests_on_a_fit(self, entry: Reconciliation, program: Program) -> Iterator[Problem]:
        """Other cells of a fitted rule are a fair test. So is whatever rests on a fit to data that the pack derives."""
        fitted: list[Pairing] = [each for each in self.entries if each.claim == "fitted"]
        fitted += [each for each in self.targets if _basis(program, each.published) == "published"]
        beneath = program.rules_reached([entry.ours]) - {entry.ours} if fitted else set()
        if found := next((each for each in fitted if each.ours in beneath), None):
            message = f"`{entry.name}` is claimed as {entry.claim}, but it follows from `{found.ours}`, which is fitted"
            marks = (Mark(entry.ours_text.span), Mark(found.ours_text.span, "fitted here"))
            hint = "write `claim: fitted`, or say in `caveat:` what it tests that the fit does not settle"
            yield Problem("W202", message, marks, hint)

    def _another_scenario(self, entry: Reconciliation) -> Iterator[Problem]:
        in_base = (each for each in self.entries if each.published == entry.published and _is_base(each))
        if not _is_base(entry) and (usual := next(in_base, None)):
            message = f"`{entry.name}` meets `{entry.published}` under the scenario `{entry.scenario}`, with no caveat"
            marks = (Mark(entry.published_text.span), Mark(usual.published_text.span, "the base run's comparison"))
            yield Problem("W205", message, marks, "say in `caveat:` what the scenario assumes, or what it spoils")


def _is_base(entry: Reconciliation) -> bool:
    return entry.scenario in (None, BASE_SCENARIO)


def _basis(program: Program, name: str) -> str:
    return program.rules[name].basis if name in program.rules else ""


def _published_figures(entry: Reconciliation, program: Program) -> NDArray[np.float64]:
    """The chosen numbers, in the unit of ours. Those of a published rule that is simulated are not worth a run."""
    simulated = any(node.op == "draw" for node in walk(program.nodes([entry.published]), lambda node: node.args))
    if simulated or program.type_of(entry.ours).kind != "number":
        return np.empty(0)
    layout = Layout.in_program(entry, program)
    result = evaluate(program, [entry.published], keep_going=True)[entry.published]
    present = layout.chosen & (layout.states(result)[..., 0] == CLEAN)
    return np.asarray(layout.spread(result)[..., 0][present] * layout.scale, float)


def _passed_on(node: Node) -> Sequence[Node]:
    """The nodes whose cells this one hands on unchanged."""
    if node.op == "choose":
        return node.args[1:]
    return node.args[:1] if node.op in ("rule", "passage", "limit", "select", "rename", "shift") else ()


def _read_back(entry: Reconciliation, program: Program, figures: NDArray[np.float64]) -> Iterator[Problem]:
    """Law is not an input in this sense: a rate from the statute is an independent check of a printed one."""
    figures = figures[figures != 0]
    for node in walk(program.nodes([entry.ours]), _passed_on) if figures.size else ():
        if node.op != "rule" or node.detail.given_at or (rule := node.detail.rule).needs_values:
            continue
        is_given = rule.basis in _TAKEN_AS_GIVEN and not any(each.op in ("apply", "reduce") for each in _made_by(node))
        if rule.name != entry.published and not is_given:
            continue
        given = evaluate(program, [rule.name], keep_going=True)[rule.name]
        ours, theirs = program.type_of(entry.ours).unit, program.type_of(rule.name).unit
        scale = float(theirs.scale / ours.scale) if ours and theirs else 1.0
        if np.isin(_rounded(figures), _rounded(given.numbers * scale)).any():
            message = f"`{entry.name}` is claimed as {entry.claim}, but `{entry.ours}` only reads back `{rule.name}`"
            marks = (Mark(entry.ours_text.span), Mark(rule.span, "the figure is given here"))
            yield Problem("W203", message, marks, "write `claim: input`, or leave those cells out with `except:`")
            return


def _made_by(node: Node) -> Iterator[Node]:
    return walk([node], _passed_on)


def _rounded(numbers: NDArray[np.float64]) -> NDArray[np.float32]:
    """A change of scale leaves noise in the last bits."""
    with np.errstate(over="ignore"):
        return np.asarray(numbers, np.float32)


def _one_sided(entry: Reconciliation, program: Program, figures: NDArray[np.float64]) -> Iterator[Problem]:
    """A figure that is itself on the limit can be missed on one side only, whatever the tolerance."""
    lowest, highest = _range_of(entry.ours, program) if figures.size else (-inf, inf)
    for figure in map(float, figures) if (lowest, highest) != (-inf, inf) else ():
        allowance = entry.tolerance.allowance(figure)
        for limit, side, room in ((lowest, "low", figure - lowest), (highest, "high", highest - figure)):
            if 0 < room <= allowance * (1 + 1e-9):
                percent = program.is_percentage(entry.published)
                published, bound = shown_text(figure, percent), shown_text(limit, percent)
                message = f"`{entry.name}` cannot fail by being too {side}: {published} {entry.tolerance} takes in "
                message += f"{bound}, which `{entry.ours}` cannot pass"
                hint = "narrow the tolerance, or give this figure an entry of its own with `within_relative:`"
                yield Problem("W204", message, (Mark(entry.published_text.span),), hint)
                return


def _range_of(name: str, program: Program) -> tuple[float, float]:
    """From the rule's own limits, and from 0 to 1 if it is a mean of truth values."""
    lowest, highest = (0.0, 1.0) if _is_a_chance(program.node(name)) else (-inf, inf)
    limits = limits_of(program.rules[name])
    if limits and limits.minimum is not None:
        lowest = max(lowest, float(limits.minimum))
    if limits and limits.maximum is not None:
        highest = min(highest, float(limits.maximum))
    return lowest, highest


def _is_a_chance(start: Node) -> bool:
    def averaged(node: Node) -> Sequence[Node]:
        return node.args[:1] if node.op == "reduce" and node.detail.function == "mean" else _passed_on(node)

    def is_truth(node: Node) -> bool:
        if node.op == "reduce":
            return node.detail.function in ("any", "all")
        return node.op == "apply" and (PRIMITIVES[node.detail].kind == "comparison" or node.detail in ("not", "either"))

    ends = [node for node in walk([start], averaged) if not averaged(node) and node.op != "fault"]
    others = [node for node in ends if not is_truth(node)]
    return len(others) < len(ends) and all(node.op == "constant" and node.detail in (None, 0, 1) for node in others)

"""Tests one invariant."""

from __future__ import annotations

from dataclasses import dataclass

from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.counterexamples import Counterexample, confirm
from ruletrace.evaluator.verification.search.search import Finding, Search
from ruletrace.evaluator.verification.search.shrinking import shrink
from ruletrace.graph.support.diagnostics import Mark, Problem, error


@dataclass(frozen=True)
class Tested:
    finding: Finding
    counterexample: Counterexample | None

    @property
    def is_vacuous(self) -> bool:
        return not self.finding.met and not self.counterexample


def try_to_break(trials: Trials, every_case: bool = False) -> Tested:
    search = Search(trials)
    finding = search.run_all() if every_case else search.run()
    if not len(finding.broken):
        return Tested(finding, None)
    for case in (shrink(search, finding.broken), finding.broken[0]):
        if counterexample := confirm(trials, trials.assignment(case)):
            return Tested(finding, counterexample)
    message = "this is false of a case when evaluated among others, but true of the same case by itself"
    hint = "it turns on the last digits of floating-point arithmetic, so allow a small margin"
    raise error("E406", message, trials.invariant.holds.span, hint)


def vacuous(trials: Trials, tested: Tested) -> Problem:
    invariant = trials.invariant
    assert invariant.assuming is not None
    message = f"`{invariant.name}` is vacuous: none of {len(tested.finding.tried):,} cases meets what it assumes"
    hint = "loosen `assuming`, or narrow `for_any` to where it can be true"
    return Problem("E405", message, (Mark(invariant.assuming.span),), hint, invariant.context)

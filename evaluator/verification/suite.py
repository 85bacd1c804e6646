"""A pack's examples and invariants as one list of tests, for the command line and for pytest."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING

from ruletrace.evaluator.verification.examples import examples_of, run_example
from ruletrace.evaluator.verification.search.batches import Cases, Trials
from ruletrace.evaluator.verification.search.checking import hidden_names, idle_names
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariants
from ruletrace.evaluator.verification.search.together import holds_in_a_shared_run
from ruletrace.graph.support.diagnostics import Problem, Problems, RuleError, counted, no_such
from ruletrace.graph.syntax.contents import Example, Pack

if TYPE_CHECKING:
    from ruletrace.evaluator.verification.search.testing import Tested

Test = Example | Invariant


@dataclass
class Outcome:
    """`failure` is the whole account of why the test failed, and `remark` a few words on how it passed."""

    test: Test
    failure: str = ""
    remark: str = ""
    warnings: list[Problem] = field(default_factory=list)
    seconds: float = 0
    # The cases of an invariant that were tried.
    cases: Cases | None = None

    @property
    def passed(self) -> bool:
        return not self.failure


def kind_of(test: Test) -> str:
    return "example" if isinstance(test, Example) else "invariant"


def suite_of(pack: Pack) -> list[Test]:
    problems = Problems()
    invariants = read_invariants(pack, problems)
    problems.raise_errors()
    return [*examples_of(pack), *invariants]


def chosen(names: Sequence[str], patterns: Sequence[str], what: str) -> set[str]:
    """The names that match any pattern, or all of them if there is none. A pattern that matches nothing is refused."""
    for pattern in patterns:
        if not any(fnmatchcase(name, pattern) for name in names):
            raise no_such(what, pattern, names)
    return {name for name in names if not patterns or any(fnmatchcase(name, pattern) for pattern in patterns)}


def run_test(pack: Pack, test: Test, effort: Effort) -> Outcome:
    outcome, started = Outcome(test), time.perf_counter()
    if isinstance(test, Example):
        outcome.failure = "\n\n".join(map(str, run_example(pack, test, effort, outcome.warnings)))
    elif holds_in_a_shared_run(pack, test, effort):
        outcome.remark = "1 case"
    else:
        problems = Problems()
        with problems.catching(test.context):
            _run_invariant(Trials(pack, test, effort), outcome)
        outcome.failure = outcome.failure or "\n\n".join(map(str, problems.errors))
    outcome.seconds = time.perf_counter() - started
    return outcome


def _run_invariant(trials: Trials, outcome: Outcome) -> None:
    # Hypothesis and SymPy are slow to import, and a pack with only examples needs neither.
    from ruletrace.evaluator.verification.search.testing import try_to_break, vacuous

    if idle := list(idle_names(trials.invariant, trials.program)):
        raise RuleError(*idle)
    outcome.warnings += hidden_names(trials)
    tested = try_to_break(trials)
    outcome.cases, count = tested.finding.tried, len(tested.finding.tried)
    outcome.remark = counted(count, "case")
    if tested.counterexample:
        outcome.failure = str(tested.counterexample)
    elif trials.invariant.needs_proof:
        _require_proof(trials, tested, outcome)
    elif tested.is_vacuous:
        raise RuleError(vacuous(trials, tested))


def _require_proof(trials: Trials, tested: Tested, outcome: Outcome) -> None:
    from ruletrace.evaluator.verification.proofs.prover import settle, unproved
    from ruletrace.evaluator.verification.search.testing import vacuous

    verdict = settle(trials, tested)
    if verdict.status == "proved":
        outcome.remark += f", and proved {verdict.words}"
    elif verdict.counterexample:
        outcome.failure = str(verdict.counterexample)
    elif tested.is_vacuous:
        raise RuleError(vacuous(trials, tested))
    elif verdict.needs_z3:
        # Z3 is optional, so its absence cannot fail a pack's tests. It does fail `ruletrace prove`.
        outcome.warnings.append(replace(unproved(trials.invariant, verdict), code="W401"))
    else:
        raise RuleError(unproved(trials.invariant, verdict))

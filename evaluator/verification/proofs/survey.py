"""Everything that `ruletrace prove` settles for a pack."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ruletrace.evaluator.verification.proofs.conditions import claims_of
from ruletrace.evaluator.verification.proofs.prover import Prover, Verdict, settle, unproved
from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.checking import hidden_names, idle_names
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariants
from ruletrace.evaluator.verification.search.testing import try_to_break, vacuous
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, Problems, RuleError
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import BASELINE
from ruletrace.graph.syntax.tree import mentions

# A proof takes each draw to be any number, so more paths would only repeat it.
_PATHS_FOR_CONDITIONS = 2


@dataclass(frozen=True)
class Settled:
    """`failure` is empty unless the verdict should stop a build."""

    verdict: Verdict
    failure: str = ""
    warnings: tuple[Problem, ...] = ()


def claims_to_settle(program: Program) -> list[list[Invariant]]:
    """The pack's invariants, and then the claims about its conditions. Each is settled with all others in its list."""
    problems = Problems()
    written = [[invariant] for invariant in read_invariants(program.pack, problems)]
    problems.raise_errors()
    return [*written, *claims_of(program)]


def settle_claim(pack: Pack, versions: Sequence[Invariant], effort: Effort) -> Settled:
    if versions[0].conditions:
        effort = replace(effort, paths=effort.paths or _PATHS_FOR_CONDITIONS)
    found: list[Settled] = []
    for invariant in versions:
        if found and found[-1].failure:
            break
        if invariant.unsure and not invariant.under and any(each.verdict.status != "proved" for each in found):
            continue
        if not invariant.only_between_pennies or any(each.verdict.is_for_whole_pence for each in found):
            settled = _settle(pack, invariant, effort)
            # Another way to a value between pennies that cannot be settled leaves "for whole pence" as true as it was.
            if settled.verdict.status != "undecided" or not invariant.only_between_pennies:
                found.append(settled)
    worst = max(reversed(found), key=_gravity)
    if worst.verdict.status != "proved":
        return worst
    provisos = dict.fromkeys(proviso for each in found for proviso in each.verdict.provisos)
    return replace(worst, verdict=replace(worst.verdict, provisos=tuple(provisos)))


def _gravity(settled: Settled) -> tuple[bool, ...]:
    return bool(settled.failure), settled.verdict.status != "proved", settled.verdict.is_for_whole_pence


def _settle(pack: Pack, invariant: Invariant, effort: Effort) -> Settled:
    if invariant.conditions and mentions(invariant.holds, BASELINE):
        return Settled(Verdict("undecided", "a condition reads `baseline`"))
    if invariant.obstacle:
        return Settled(Verdict("undecided", invariant.obstacle))
    problems = Problems()
    with problems.catching(invariant.context):
        trials = Trials(pack, invariant, effort)
        if invariant.conditions:
            return _verdict_on(trials)
        if idle := list(idle_names(invariant, trials.program)):
            raise RuleError(*idle)
        return replace(_verdict_on(trials), warnings=tuple(hidden_names(trials)))
    reason = problems.errors[0].message.partition("\n")[0]
    return Settled(Verdict("undecided", reason), "" if invariant.conditions else "\n\n".join(map(str, problems.errors)))


def _verdict_on(trials: Trials) -> Settled:
    invariant = trials.invariant
    # Conditions are nearly always sound, and are proved sooner than a large model can be searched.
    attempt = Prover(trials).prove() if invariant.conditions else None
    if attempt and attempt.status == "proved":
        return Settled(attempt)
    tested = try_to_break(trials)
    verdict = settle(trials, tested, attempt)
    if verdict.status == "vacuous" or (verdict.status == "undecided" and tested.is_vacuous):
        return Settled(Verdict("vacuous"), str(vacuous(trials, tested)))
    if verdict.status == "undecided" and invariant.needs_proof:
        return Settled(verdict, str(unproved(invariant, verdict)))
    return Settled(verdict, str(verdict.counterexample or ""))

"""The static errors of a pack's invariants."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.overlay import Effort, plain_program, program_of_cases, variables_of
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariants
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, nearest
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.tree import mentions, names_in


def check_invariants(pack: Pack) -> Problems:
    problems = Problems()
    for invariant in read_invariants(pack, problems):
        with problems.catching(invariant.context):
            variables = variables_of(invariant, plain_program(pack, invariant, Effort()))
            program = program_of_cases(pack, invariant, variables, Effort())
            problems.add(*idle_names(invariant, program), *(each for each in program.warnings if each.code == "W040"))
    return problems


def hidden_names(trials: Trials) -> Iterator[Problem]:
    """Variables that something replaces wherever they would be read.

    One that the claim itself names is meant, as in `x(rate = any_rate) = x`, which says that `x` ignores the rate.
    """
    read, claim = set(cone(trials.roots)), (trials.invariant.holds, trials.invariant.assuming)
    for (written, _), feed in zip(trials.invariant.for_any, trials.feeds, strict=False):
        if feed not in read and not any(formula and mentions(formula, written.text) for formula in claim):
            message = f"this invariant says nothing about `{written.text}`, since its value is never read"
            hint = "a what-if, a solve or `given` replaces it, or replaces the rules that read it"
            yield Problem("W402", message, (Mark(written.span),), hint, trials.invariant.context)


def idle_names(invariant: Invariant, program: Program) -> Iterator[Problem]:
    """Variables that nothing reads. A misspelt one would leave an invariant true and worthless."""
    reached = program.reach.beneath(name.name for name in names_in([invariant.holds, invariant.assuming]))
    for written, _ in invariant.for_any:
        if written.text not in reached:
            hint = nearest(written.text, sorted(reached & set(program.pack.rules)))
            message = f"nothing in this invariant depends on `{written.text}`"
            yield Problem("E404", message, (Mark(written.span),), hint, invariant.context)

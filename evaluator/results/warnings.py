"""Warnings about what a run's results rest on."""

from __future__ import annotations

from ruletrace.evaluator.execution.plan import Plan
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.syntax.definitions import Dated, Rule

_NAMED = 8


def doubts_about(plan: Plan) -> list[Problem]:
    program = plan.program
    # A pack that fixes its own `law_as_of` means projections to take over there. Its trails still carry the doubt.
    as_designed = program.options.law_as_of is None and program.scenario.law_as_of is None
    unenacted: dict[str, Mark] = {}
    found: dict[Problem, None] = {}
    for node in plan.doubts:
        assert node.owner is not None
        rule, mark = node.owner.rule, Mark(node.detail.span)
        if node.detail.role == "compounding":
            hint = "for a rise that is made once and then carried forward, give the change an `until` in its first year"
            found[Problem("W007", f"`{rule.name}`: {node.detail.remark}", (mark,), hint)] = None
        elif not (as_designed and _is_projected(rule)):
            unenacted[rule.name] = mark
    if unenacted:
        names = ", ".join(list(unenacted)[:_NAMED]) + f" and {len(unenacted) - _NAMED} more" * (len(unenacted) > _NAMED)
        message = f"these results may rest on leaving out entries with no known enactment date, in {names}"
        hint = "each is taken to have been enacted on the day that it starts; give it an `enacted` date to be sure"
        found[Problem("W004", message, tuple(unenacted.values())[:2], hint)] = None
    return list(found)


def _is_projected(rule: Rule) -> bool:
    return isinstance(rule.body, Dated) and rule.body.thereafter is not None

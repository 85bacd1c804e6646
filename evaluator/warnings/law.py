"""Warnings about the law that results rest on: that it is projected, of unknown enactment, or changed twice over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import timedelta

from ruletrace.graph.ir.nodes import PassageNode
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.linking.dependencies import expiry
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, some_of
from ruletrace.graph.syntax.definitions import Dated, Formula, Rule
from ruletrace.graph.syntax.tree import Constant


def needs_a_word(program: Program, passage: PassageNode) -> bool:
    role = passage.detail.role
    if role == "projection":
        return not program.pack.projects_law
    if role == "doubt":
        # A pack that fixes its own `law_as_of` means projections to take over there. Its trails still carry the doubt.
        is_own_date = program.options.law_as_of is None and program.scenario.law_as_of is None
        body = _rule_of(passage).body
        return not (is_own_date and isinstance(body, Dated) and body.thereafter is not None)
    if role == "one day":
        day = passage.detail.read_on
        return day is not None and program.time is not None and program.time.name not in day.dims
    return role == "compounding"


def law_warnings(used: Sequence[PassageNode]) -> Iterator[Problem]:
    for passage in used:
        if passage.detail.role == "compounding":
            message = f"`{_rule_of(passage).name}`: {passage.detail.remark}"
            hint = "for a rise that is made once and then carried forward, give the change an `until` in its first year"
            yield Problem("W007", message, (Mark(passage.detail.span),), hint)
        elif passage.detail.role == "one day":
            yield _undone(passage)
    if doubts := _by_rule(used, "doubt"):
        message = f"these results may rest on leaving out entries with no known enactment date, in {some_of(doubts)}"
        hint = "each is taken to have been enacted on the day that it starts; give it an `enacted` date to be sure"
        yield Problem("W004", message, tuple(Mark(each.detail.span) for each in doubts.values())[:2], hint)
    if projections := _by_rule(used, "projection"):
        yield _projected(projections)


def _undone(passage: PassageNode) -> Problem:
    message = (
        f"this change reads the old `{_rule_of(passage).name}` in another period, "
        "but with `law_date` set every period has that one day's law"
    )
    hint = "to freeze or delay law on any day, change the dated figures beneath this rule, or write out the figure"
    return Problem("W027", message, (Mark(passage.detail.span),), hint)


def _by_rule(passages: Iterable[PassageNode], role: str) -> dict[str, PassageNode]:
    """Those nearest to the results come first."""
    return {_rule_of(each).name: each for each in reversed(list(passages)) if each.detail.role == role}


def _projected(projections: dict[str, PassageNode]) -> Problem:
    names = some_of(f"`{name}`" for name in projections)
    message = f"these results rest on a projection of {names}, and not on law that has been enacted"
    assumptions = some_of(_assumptions(projections.values()))
    first = next(iter(projections.values()))
    hint = f"the projection assumes {assumptions}" if assumptions else ""
    return Problem("W021", message, (Mark(first.detail.span, _last_enacted(first)),), hint)


def _last_enacted(passage: PassageNode) -> str:
    assert passage.owner is not None
    for layer in reversed(passage.owner.layers):
        if isinstance(layer.body, Dated) and layer.body.thereafter is passage.detail.expression:
            return f"used after {expiry(layer.body) - timedelta(days=1)}"
    return ""


def _assumptions(projections: Iterable[PassageNode]) -> list[str]:
    found = {}
    for node in cone(projections):
        if node.op == "rule" and node.detail.rule.basis == "assumed" and node.detail.given_at is None:
            name = node.detail.rule.name
            layers = node.detail.layers
            body = layers[0].body
            is_one_value = len(layers) == 1 and isinstance(body, Formula) and not body.exceptions
            if is_one_value and isinstance(body, Formula) and isinstance(body.expression, Constant):
                found[name] = f"`{name}` = {body.expression.text}"
            else:
                found[name] = f"`{name}`"
    return list(found.values())


def _rule_of(passage: PassageNode) -> Rule:
    assert passage.owner is not None
    return passage.owner.rule

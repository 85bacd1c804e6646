"""What a reader should know before relying on a figure."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ruletrace.evaluator.numerics.display import value_text
from ruletrace.evaluator.trail.steps import Step
from ruletrace.graph.syntax.definitions import Citation, Rule

# Each mark's name, and its meaning in the key on the cover.
MARKS = {
    "n": ("Not reproduced", "differs from the published figure by more than the tolerance"),
    "f": ("Fitted", "fitted to a target, so that agreeing with it is no test"),
    "p": ("Projected", "projected, since no law sets it for that date"),
    "u": ("Unchecked", "its source has not been checked"),
    "!": ("In doubt", "came to something else when worked out a second time"),
}


class Status(NamedTuple):
    mark: str
    reason: str


def statuses_of_rule(basis: str, source: Citation | None) -> Iterator[Status]:
    if basis == "calibrated":
        yield Status("f", "This value was chosen to make the model meet a target. It is not an observation.")
    if source and source.verified is False:
        yield Status("u", f"This has not been checked against its source: {source.cite}.")


def status_remark(source: Citation) -> str:
    """What follows a citation that has been checked. The citation itself names any source that it was taken from."""
    if source.status == "secondary" and source.provisions:
        return "not read in the statute"
    return source.status_words if source.status == "read" else ""


def statuses_of_step(step: Step) -> Iterator[Status]:
    rule: Rule = step.cell.node.detail.rule
    if step.arithmetic == "disagrees":
        yield Status("!", f"Worked out again by itself, it comes to {value_text(step.details.get('exact_value'))}.")
    is_replaced = "changes" in step.details or "replaced" in step.details
    is_unvouched = step.source is None or step.source.verified is None
    yield from statuses_of_rule(step.basis, step.source)
    if is_unvouched and not is_replaced and step.source is not rule.source:
        yield from statuses_of_rule("", rule.source)
    if "projected" in step.details:
        yield Status("p", "No law sets this for the date, so it is projected by the rule below.")

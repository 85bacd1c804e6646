"""What a command that runs the rules many times may spend in all. `cost` limits each run by itself."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import ceil
from typing import NamedTuple

from ruletrace.graph.limits import exceeded, limit
from ruletrace.graph.support.diagnostics import RuleError, Span

# Checking a rule, or planning a node, takes about as long as this many steps of a run.
STEPS_TO_PREPARE = 10

_spent: ContextVar[defaultdict[str, float] | None] = ContextVar("spent", default=None)


class Cost(NamedTuple):
    """`span` is the place to blame."""

    span: Span | None
    work: int = 0
    steps: int = 0
    proof_seconds: float = 0

    def times(self, count: int) -> Cost:
        return Cost(self.span, self.work * count, self.steps * count, self.proof_seconds * count)


class _Exhausted(Exception):
    """Not a RuleError until it leaves the budget, so that no tool takes it for a failed test or an unworkable trial."""

    def __init__(self, refusal: RuleError) -> None:
        self.refusal = refusal


@contextmanager
def budgeted() -> Iterator[None]:
    """Outside one of these, nothing is counted."""
    token = _spent.set(defaultdict(float))
    try:
        yield
    except _Exhausted as raised:
        raise raised.refusal from None
    finally:
        _spent.reset(token)


def foresee(cost: Cost) -> None:
    """Refuses now what would pass a limit later."""
    if (spent := _spent.get()) is not None:
        for name, amount in _by_limit(cost).items():
            if spent[name] + amount > limit(name):
                raise _Exhausted(exceeded(name, cost.span, ceil(spent[name] + amount)))


def spend(cost: Cost) -> None:
    if (spent := _spent.get()) is not None:
        foresee(cost)
        for name, amount in _by_limit(cost).items():
            spent[name] += amount


def _by_limit(cost: Cost) -> dict[str, float]:
    return {"total_work": cost.work, "total_steps": cost.steps, "proof_seconds": cost.proof_seconds}

"""Answers a small request from the plans of earlier ones, where that gives just what a fresh run would."""

from __future__ import annotations

import time
from collections.abc import Sequence

from ruletrace.evaluator.kept_plans.store import KeptPlans
from ruletrace.evaluator.results.result import Result
from ruletrace.evaluator.run import Run
from ruletrace.graph.linking.options import Options
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.contents import Pack
from ruletrace.service import limits

# Only a decimal as short as this is promised to the last bit, however it is worked out.
_MOST_FIGURES = 10


class Shortcut:
    def __init__(self, pack: Pack) -> None:
        self._pack, self._plans, self._spent = pack, KeptPlans(pack), 0.0

    def run(self, options: Options, names: Sequence[str] | None) -> Run | None:
        """None if the request must be run afresh, which also finds the field to blame for an error."""
        started = time.process_time()
        try:
            done = self._plans.run(options, names)
        except (RuleError, CallError):
            return None
        finally:
            # What is kept took time to make, so this bounds its memory whatever the requests are.
            self._spent += time.process_time() - started
            if self._spent > limits.SECONDS_KEPT:
                self._plans, self._spent = KeptPlans(self._pack), 0.0
        # A plan made for other amounts works in floats where a fresh one would fold them in fractions.
        has_own_amounts = done.program.options.settings is options.settings
        return done if has_own_amounts or all(map(_is_short, done.results.values())) else None


def _is_short(result: Result) -> bool:
    return all(float(f"{number:.{_MOST_FIGURES}g}") == number for number in result.numbers.ravel().tolist())

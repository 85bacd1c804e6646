"""Answers a small request from the plans of earlier ones, which give just what a fresh run would."""

from __future__ import annotations

import time
from collections.abc import Sequence

from ruletrace.evaluator.kept_plans.store import KeptPlans
from ruletrace.evaluator.run import Run
from ruletrace.graph.linking.options import Options
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.contents import Pack
from ruletrace.service import limits


class Shortcut:
    def __init__(self, pack: Pack) -> None:
        self._pack, self._plans, self._spent = pack, KeptPlans(pack), 0.0

    def run(self, options: Options, names: Sequence[str] | None) -> Run | None:
        """None if the request must be run afresh, which also finds the field to blame for an error."""
        started = time.process_time()
        try:
            return self._plans.run(options, names)
        except (RuleError, CallError):
            return None
        finally:
            # What is kept took time to make, so this bounds its memory whatever the requests are.
            self._spent += time.process_time() - started
            if self._spent > limits.SECONDS_KEPT:
                self._plans, self._spent = KeptPlans(self._pack), 0.0

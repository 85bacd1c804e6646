"""Works out a preview in the background, stage by stage, so that it can be watched and cancelled."""

from __future__ import annotations

import os
import secrets
import threading
import traceback
from collections.abc import Callable
from typing import Any

from ruletrace.evaluator.arrays.blocks import Block
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.previewing.checks import Checks
from ruletrace.workbench.previewing.effects import Effects, effects_of
from ruletrace.workbench.previewing.exhibits import Shown, exhibits_of
from ruletrace.workbench.previewing.people import Person, sample_people
from ruletrace.workbench.views.prose import messages_of

# The share of the progress bar at which each stage starts.
_EFFECTS, _EXHIBITS, _PEOPLE, _CHECKS = 0.02, 0.3, 0.4, 0.5


class Cancelled(Exception):
    pass


class _Watch(Profile):
    """Calls back before each array operation, which is how a long run is measured and stopped."""

    def __init__(self, callback: Callable[[int], None]) -> None:
        super().__init__()
        self.callback, self.count = callback, 0

    def timed(self, node: Node, kernel: Callable[..., Block]) -> Callable[..., Block]:
        def run(*blocks: Block) -> Block:
            self.count += 1
            self.callback(self.count)
            return kernel(*blocks)

        return run


class Preview:
    """Each part is None until its stage has ended."""

    def __init__(self, snapshot: Snapshot, paths: int | None, cases: list[dict[str, Any]]) -> None:
        self.id, self.snapshot, self.paths, self._cases = secrets.token_hex(4), snapshot, paths, cases
        self.stage, self.share, self.state = "Waiting to start", 0.0, "running"
        self.effects: Effects | None = None
        self.exhibits: list[Shown] | None = None
        self.exhibit_warnings: list[str] = []
        self.people: list[Person] | None = None
        self.checks: Checks | None = None
        self.errors: list[tuple[str, str]] = []
        self.changed = threading.Event()

    def cancel(self) -> None:
        if self.state == "running":
            self.state = "cancelled"
            self.changed.set()

    def run(self) -> None:
        try:
            self._work_out()
        except Cancelled:
            pass
        except Exception as raised:
            if not isinstance(raised, RuleError | CallError) and os.environ.get("RULETRACE_DEBUG"):
                traceback.print_exc()
            self.errors, self.state = messages_of(raised), "failed"
        self.changed.set()

    @budgeted()
    def _work_out(self) -> None:
        effects = self.compare()
        watch = self._creeping("Working out the pack's own tables", _EXHIBITS, _PEOPLE - _EXHIBITS)
        # Pages read the first program while this works, and a program grows as it is used.
        after = self.snapshot.program(True, self.paths)
        exhibits, warnings = exhibits_of(after, watch)
        self.exhibit_warnings = [each for each in warnings if each not in effects.warnings]
        self.exhibits = exhibits
        self._report("Trying sample people", _PEOPLE)
        self.people = sample_people(self.snapshot, after, self._cases, self.paths, self._carry_on)
        self._report("Finding the examples and invariants concerned", _CHECKS)
        self.checks = checks = Checks(self.snapshot, after, self.paths)
        for done in checks.run():
            share = _CHECKS + (1 - _CHECKS) * done / checks.total
            failing = f", with {len(checks.failures)} failing so far" if checks.failures else ""
            self._report(f"Checking examples and invariants: {done} of {checks.total}{failing}", share, news=False)
        self.state = "done"

    def _carry_on(self) -> None:
        if self.state == "cancelled":
            raise Cancelled

    def _report(self, stage: str, share: float, news: bool = True) -> None:
        self._carry_on()
        self.stage, self.share = stage, share
        if news:
            self.changed.set()

    def compare(self) -> Effects:
        def watch(count: int, clauses: int) -> Profile:
            stage = f"Working out clause {count} of {clauses}" if count else "Working out the present law"
            step = (_EXHIBITS - _EFFECTS) / (clauses + 1)
            return self._creeping(stage, _EFFECTS + count * step, step)

        self.effects = effects_of(self.snapshot, self.paths, watch)
        return self.effects

    def _creeping(self, stage: str, start: float, step: float) -> Profile:
        """A run's length is unknown, so its part of the bar only creeps towards the end."""
        self._report(stage, start, news=self.effects is not None)
        return _Watch(lambda count: self._report(stage, start + step - step / (1 + count / 2e4), news=False))


class Previews:
    """Holds the latest preview. One runs at a time, and a newer one cancels it."""

    def __init__(self) -> None:
        self.latest: Preview | None = None
        self._key: object = None
        self._turn = threading.Lock()

    def of(self, snapshot: Snapshot, paths: int | None, cases: list[dict[str, Any]]) -> Preview:
        if self.latest is None or self._key != (snapshot, paths):
            self.cancel()
            self.latest, self._key = Preview(snapshot, paths, cases), (snapshot, paths)
            threading.Thread(target=self._run, args=[self.latest], daemon=True).start()
        return self.latest

    def _run(self, preview: Preview) -> None:
        with self._turn:
            preview.run()

    def cancel(self) -> None:
        if self.latest:
            self.latest.cancel()

    def drop_unless(self, snapshot: Snapshot) -> None:
        """Stops work on a draft or a pack that has since changed."""
        if self.latest and self.latest.snapshot is not snapshot:
            self.forget()

    def forget(self) -> None:
        self.cancel()
        self._key = None

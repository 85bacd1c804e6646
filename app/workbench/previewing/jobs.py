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
from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.run import run
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.workbench.previewing.before_after import Comparison, new_faults
from ruletrace.workbench.previewing.checks import Checks
from ruletrace.workbench.previewing.people import Person, sample_people
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.workspace import Snapshot

# The share of the progress bar at which each stage starts.
_BEFORE, _AFTER, _PEOPLE, _CHECKS = 0.02, 0.2, 0.4, 0.5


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
        self.outputs: list[Comparison] | None = None
        self.amended: list[Comparison] = []
        self.uses_paths = False
        self.faults: list[str] = []
        self.warnings: list[str] = []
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
        after = self.compare_outputs()
        self._report("Trying sample people", _PEOPLE)
        self.people = sample_people(self.snapshot, after, self._cases, self._carry_on)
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

    def compare_outputs(self) -> Program:
        self._report("Working out the present law", _BEFORE, news=False)
        before, after = (self.snapshot.program(amended, self.paths) for amended in (False, True))
        touched = self.snapshot.overlay.touched
        outputs = [name for name in before.outputs if name not in touched]
        names = [name for name in (*outputs, *touched) if not after.rule(name).needs_values]
        # The first run's length is unknown, so its bar only creeps. It then measures the second.
        first = _Watch(lambda count: self._report(self.stage, _AFTER - (_AFTER - _BEFORE) / (1 + count / 2e4), False))
        old = evaluate(before, [name for name in names if name in before.rules], keep_going=True, profile=first)
        self._report("Working out the draft", _AFTER, news=False)
        step = (_PEOPLE - _AFTER) / (first.count + 1)
        second = _Watch(lambda count: self._report(self.stage, min(_PEOPLE, _AFTER + count * step), False))
        done = run(after, names=names, keep_going=True, profile=second)
        new = done.results
        compared = {name: Comparison(after, old.get(name), new[name]) for name in names}
        self.faults = new_faults(compared.values())
        self.warnings = [warning.message for warning in done.warnings]
        self.uses_paths = _reads_paths(after, names)
        self.amended = [compared[name] for name in touched if compared[name].has_values or name in before.outputs]
        self.outputs = [compared[name] for name in outputs]
        return after


def _reads_paths(program: Program, names: list[str]) -> bool:
    paths = {name for name, each in program.dimensions.items() if each.kind == "paths"}
    return bool(paths) and any(node.dims & paths for node in cone(program.nodes(names)))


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

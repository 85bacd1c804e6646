"""The processes that answer requests. Unlike a thread, one cannot slow the others much, and can be stopped on time."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import weakref
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from queue import Empty, LifoQueue

from ruletrace.graph.cache.store import VARIABLE as CACHE
from ruletrace.graph.limits import VARIABLE as LIMITS
from ruletrace.service.limits import ENGINE_LIMITS
from ruletrace.service.refusals import Answer, Reason, refusal
from ruletrace.service.served_pack import ServedPack

BUSY = Reason("E806", "too many requests are waiting", hint="try again in a moment")


class Workers:
    """Each starts when it is first needed. The one used last is used next, since it is warm."""

    def __init__(self, served: ServedPack, count: int, seconds: float) -> None:
        data = served.data_folder.absolute() if served.data_folder else ""
        command = [sys.executable, "-P", "-m", "ruletrace.service.worker"]
        # Started beside the pack, so that no trail or message tells a caller where on this machine it lies.
        folder = served.pack.folder.resolve()
        command += [folder.name, served.hash, str(data)]
        self.seconds = seconds
        self._all = [_Worker(command, folder.parent) for _ in range(count)]
        self._free: LifoQueue[_Worker] = LifoQueue()
        for worker in reversed(self._all):
            self._free.put(worker)
        self.stop = weakref.finalize(self, _stop, self._all)

    def start(self) -> None:
        """Spares the first requests the wait."""
        for worker in self._all:
            worker.start()

    def ask(self, route: str, body: bytes) -> Answer:
        try:
            worker = self._free.get(timeout=2 * self.seconds)
        except Empty:
            return refusal(503, [BUSY])
        try:
            return worker.ask(route, body, self.seconds)
        finally:
            self._free.put(worker)


class _Worker:
    def __init__(self, command: Sequence[str], folder: Path) -> None:
        self._command, self._folder = command, folder
        self._process: subprocess.Popen[bytes] | None = None
        self._is_ready = False

    def start(self) -> subprocess.Popen[bytes]:
        if self._process is None or self._process.poll() is not None:
            self.stop()
            # The later of two settings of a limit wins.
            environment = os.environ | {CACHE: "off", LIMITS: f"{ENGINE_LIMITS},{os.environ.get(LIMITS, '')}"}
            pipe = subprocess.PIPE
            self._process = subprocess.Popen(self._command, stdin=pipe, stdout=pipe, env=environment, cwd=self._folder)
            self._is_ready = False
        return self._process

    def ask(self, route: str, body: bytes, seconds: float) -> Answer:
        process = self.start()
        assert process.stdin and process.stdout
        alarm = threading.Timer(seconds, process.kill)
        try:
            if not self._is_ready:
                pickle.load(process.stdout)
                self._is_ready = True
            alarm.start()
            pickle.dump((route, body), process.stdin)
            process.stdin.flush()
            return Answer(*pickle.load(process.stdout))
        except (EOFError, OSError, pickle.UnpicklingError):
            self.stop()
            if alarm.ident and not _is_waiting(alarm):
                message = f"this request takes more than the {seconds:g} seconds that one is allowed"
                return refusal(422, [Reason("E803", message, hint="ask for less in one request")])
            return refusal(503, [Reason("E808", "the process that was answering ended, perhaps for lack of memory")])
        finally:
            alarm.cancel()

    def stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with suppress(OSError, ValueError):
                process.communicate()


def _is_waiting(alarm: threading.Timer) -> bool:
    """One that has just gone off takes a moment to finish."""
    alarm.join(0.2)
    return alarm.is_alive()


def _stop(workers: Sequence[_Worker]) -> None:
    for worker in workers:
        worker.stop()

"""A Dask cluster as somewhere to run tasks. It is checked before any work is sent, and never waited on for ever."""

from __future__ import annotations

import logging
import pickle
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

from ruletrace.evaluator.parallel.bundle import release
from ruletrace.evaluator.parallel.tasks import Pool, few_at_a_time
from ruletrace.graph.support.diagnostics import CallError, RuleError, error

PATIENCE_IN_SECONDS = 10
_SAME_EVERYWHERE = "install the same ruletrace, Python and NumPy on the scheduler and on every worker"


def environment() -> dict[str, str]:
    """What must be the same on every machine for a batch to give the same numbers there."""
    return {
        "release of ruletrace": release(),
        "version of Python": f"{sys.version_info.major}.{sys.version_info.minor}",
        "version of NumPy": ".".join(np.__version__.split(".")[:2]),
    }


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    try:
        import distributed
    except ImportError:
        raise CallError("--cluster needs Dask: install ruletrace with its `cluster` extra") from None
    dask: Any = distributed
    with _without_dask_logs():
        try:
            client = dask.Client(address, timeout=PATIENCE_IN_SECONDS, set_as_default=False)
        except (OSError, ValueError):
            hint = "start one with `dask scheduler`"
            raise error("E081", f"no Dask scheduler answers at {address}", hint=hint) from None
        try:
            cluster = _Cluster(dask, client, address)
            cluster.check()
            yield Pool(cluster.threads(), cluster.each)
        except (dask.KilledWorker, dask.CancelledError, dask.client.ClosedClientError, OSError) as reason:
            cause = str(reason) if client.status == "running" else "its scheduler was lost"
            raise _failure(address, cause or "it stopped answering") from None
        finally:
            with suppress(OSError):
                client.close(timeout=PATIENCE_IN_SECONDS)


class _Cluster:
    def __init__(self, dask: Any, client: Any, address: str) -> None:
        self.dask, self.client, self.address = dask, client, address

    def threads(self) -> int:
        return sum(self.client.nthreads(callback_timeout=PATIENCE_IN_SECONDS).values())

    def check(self) -> None:
        # A nested function travels whole, so it runs even where ruletrace is missing.
        def describe() -> Any:
            try:
                return __import__("ruletrace.evaluator.parallel.cluster", fromlist=["environment"]).environment()
            except Exception as failure:
                return f"{type(failure).__name__}: {failure}"

        self._wait_for_a_worker()
        patience = {"callback_timeout": 6 * PATIENCE_IN_SECONDS}
        found = {"the scheduler": self.client.run_on_scheduler(describe, **patience)}
        found |= {f"the worker {name}": theirs for name, theirs in self.client.run(describe, **patience).items()}
        ours = environment()
        for machine, theirs in found.items():
            if isinstance(theirs, str):
                raise _failure(self.address, f"{machine} cannot import this ruletrace ({theirs})", _SAME_EVERYWHERE)
            for what in ours:
                if theirs.get(what) != ours[what]:
                    raise _failure(self.address, f"{machine} has a different {what}", _SAME_EVERYWHERE)

    def each(self, function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Any]]:
        # A worker that joins later has not been checked. One that cannot unpack a task would never answer.
        def unpack_and_call(packed: bytes) -> Any:
            called, arguments = pickle.loads(packed)
            return called(*arguments)

        def submit(*arguments: Any) -> Any:
            # Nothing is scattered, so the scheduler can run again whatever a lost worker held.
            return self.client.submit(unpack_and_call, pickle.dumps((function, arguments)), pure=False)

        try:
            yield from few_at_a_time(submit, self._first_of, calls, self.threads() or 1)
        except ImportError as failure:
            cause = f"a worker cannot import this ruletrace ({failure})"
            raise _failure(self.address, cause, _SAME_EVERYWHERE) from None

    def _first_of(self, futures: list[Any]) -> Any:
        while not (done := [future for future in futures if future.done()]):
            try:
                with self.client.as_current():
                    self.dask.wait(futures, timeout=PATIENCE_IN_SECONDS / 5, return_when="FIRST_COMPLETED")
            except TimeoutError:
                self._wait_for_a_worker()
        return done[0]

    def _wait_for_a_worker(self) -> None:
        deadline = time.monotonic() + PATIENCE_IN_SECONDS
        while self.client.status != "running" or not self.threads():
            if self.client.status != "running":
                raise _failure(self.address, "its scheduler was lost")
            if time.monotonic() > deadline:
                raise _failure(self.address, "it has no workers", "start one with `dask worker`")
            time.sleep(0.1)


def _failure(address: str, cause: str, hint: str = "") -> RuleError:
    return error("E081", f"the cluster at {address} could not do the work: {cause}", hint=hint)


@contextmanager
def _without_dask_logs() -> Iterator[None]:
    """The client logs a traceback for each broken connection, which the error that follows says in a line."""
    loggers = [logging.getLogger(name) for name in ("distributed", "distributed.client", "tornado", "asyncio")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)

"""Somewhere to run tasks: this process, several local ones, or a Dask cluster."""

from __future__ import annotations

import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import Context
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from ruletrace.graph.support.diagnostics import CallError, error

# Given a function and the arguments of each call, yields each call's number and result as it finishes.
Mapper = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], Iterator[tuple[int, Any]]]
_PATIENCE_IN_SECONDS = 10
_TASKS_IN_HAND = 3


@dataclass(frozen=True)
class Pool:
    size: int
    each: Mapper


@contextmanager
def pool_for(workers: int, cluster: str | None) -> Iterator[Pool]:
    if cluster:
        with _cluster(cluster) as pool:
            yield pool
    elif workers == 1:
        yield Pool(1, lambda function, calls: ((number, function(*call)) for number, call in enumerate(calls)))
    else:
        with _processes(workers) as pool:
            yield pool


def _few_at_a_time(
    submit: Callable[..., Any], first_of: Callable[[list[Any]], Any], calls: Sequence[tuple[Any, ...]], size: int
) -> Iterator[tuple[int, Any]]:
    """Each task carries its own files, and each result is held for as long as its future is, so few are let out."""
    waiting, numbers = enumerate(calls), dict[Any, int]()
    while True:
        for number, call in islice(waiting, size * _TASKS_IN_HAND - len(numbers)):
            numbers[submit(*call)] = number
        if not numbers:
            return
        future = first_of(list(numbers))
        yield numbers.pop(future), future.result()


@contextmanager
def _processes(workers: int) -> Iterator[Pool]:
    from concurrent.futures import BrokenExecutor, as_completed
    from multiprocessing import get_context

    # Unlike multiprocessing, loky does not run the caller's own script again in each worker.
    from loky import ProcessPoolExecutor

    # A fork starts with everything already imported, but is safe only on Linux and with no other thread running.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    context = get_context("fork") if can_fork else None
    # A worker that is stopped cannot clear away its copies of the user's files, so they go where this process can.
    scratch = tempfile.TemporaryDirectory(prefix="ruletrace-", ignore_cleanup_errors=True)
    executor = ProcessPoolExecutor(workers, context=context, initializer=_start_worker, initargs=(scratch.name,))

    def first_of(futures: list[Any]) -> Any:
        return next(as_completed(futures))

    def each(function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Any]]:
        return _few_at_a_time(partial(executor.submit, _afresh, function), first_of, calls, workers)

    try:
        yield Pool(workers, each)
    except BrokenExecutor:
        raise error(
            "E081", "a worker process was killed, perhaps for lack of memory", hint="use fewer workers"
        ) from None
    finally:
        executor.shutdown(kill_workers=True)
        scratch.cleanup()


def _start_worker(scratch: str) -> None:
    """Ctrl-C is for the parent to handle: a worker that took it would print a traceback."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = scratch


def _afresh(function: Callable[..., Any], *arguments: Any) -> Any:
    """Without the progress bar or the budget that a fork inherits."""
    return Context().run(function, *arguments)


@contextmanager
def _cluster(address: str) -> Iterator[Pool]:
    try:
        import distributed
    except ImportError:
        raise CallError("--cluster needs Dask: install ruletrace with its `cluster` extra") from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=_PATIENCE_IN_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise error("E081", f"no Dask scheduler answers at {address}", hint="start one with `dask scheduler`") from None

    def each(function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Any]]:
        # Nothing is scattered, so the scheduler can run again whatever a lost worker held.
        submit = partial(client.submit, function, pure=False)
        return _few_at_a_time(submit, first_of, calls, threads())

    def first_of(futures: list[Any]) -> Any:
        return next(dask.as_completed(futures, loop=client.loop))

    def threads() -> int:
        return sum(client.nthreads().values()) or 1

    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE_IN_SECONDS)
            yield Pool(threads(), each)
        except (dask.KilledWorker, dask.CancelledError, TimeoutError) as reason:
            raise error("E081", f"the cluster at {address} could not do the work: {reason}") from None

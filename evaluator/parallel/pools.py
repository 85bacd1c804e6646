"""Somewhere to run tasks: this process, several local ones, or a Dask cluster."""

from __future__ import annotations

import os
import shutil
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import Context
from functools import partial
from typing import Any

from ruletrace.evaluator.parallel.tasks import Pool, few_at_a_time
from ruletrace.graph.support.diagnostics import error

_SECONDS_BETWEEN_LOOKS = 0.2


@contextmanager
def pool_for(workers: int, cluster: str | None) -> Iterator[Pool]:
    if cluster:
        from ruletrace.evaluator.parallel.cluster import cluster_pool

        with cluster_pool(cluster) as pool:
            yield pool
    elif workers == 1:
        yield Pool(1, lambda function, calls: ((number, function(*call)) for number, call in enumerate(calls)))
    else:
        with _processes(workers) as pool:
            yield pool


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
    scratch = tempfile.mkdtemp(prefix="ruletrace-")
    executor = ProcessPoolExecutor(workers, context=context, initializer=_start_worker, initargs=(scratch, os.getpid()))

    def first_of(futures: list[Any]) -> Any:
        return next(as_completed(futures))

    def each(function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Any]]:
        return few_at_a_time(partial(executor.submit, _afresh, function), first_of, calls, workers)

    try:
        yield Pool(workers, each)
    except BrokenExecutor:
        raise error(
            "E081", "a worker process was killed, perhaps for lack of memory", hint="use fewer workers"
        ) from None
    finally:
        try:
            executor.shutdown(kill_workers=True)
        finally:
            _clear_away(scratch)


def _start_worker(scratch: str, parent: int) -> None:
    """Ctrl-C is for the parent to handle: a worker that took it would print a traceback."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    tempfile.tempdir = scratch
    threading.Thread(target=_end_with, args=(parent, scratch), daemon=True).start()


def _end_with(parent: int, scratch: str) -> None:
    """A parent that is killed can neither stop its workers nor clear their files away."""
    if sys.platform == "win32":
        import _winapi

        _winapi.WaitForSingleObject(_winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent), _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
    _clear_away(scratch)
    os._exit(1)


def _clear_away(scratch: str) -> None:
    """A task that is still unpacking may add a file as the folder goes."""
    for _ in range(5):
        shutil.rmtree(scratch, ignore_errors=True)


def _afresh(function: Callable[..., Any], *arguments: Any) -> Any:
    """Without the progress bar or the budget that a fork inherits."""
    return Context().run(function, *arguments)

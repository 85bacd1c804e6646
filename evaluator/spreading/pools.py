"""Somewhere to run tasks: this process, several local ones, or a Dask cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ruletrace.graph.problems import CallError, error

# Given a function and the arguments of each call, yields each call's number and result as it finishes.
Mapper = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], Iterator[tuple[int, Any]]]
_PATIENCE_IN_SECONDS = 10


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


@contextmanager
def _processes(workers: int) -> Iterator[Pool]:
    import signal
    from concurrent.futures import BrokenExecutor, as_completed

    # Unlike multiprocessing, loky does not run the caller's own script again in each worker.
    from loky import ProcessPoolExecutor

    # Ctrl-C is for the parent to handle: a worker that took it would print a traceback.
    executor = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))

    def each(function: Callable[..., Any], calls: Sequence[tuple[Any, ...]]) -> Iterator[tuple[int, Any]]:
        numbers = {executor.submit(function, *call): number for number, call in enumerate(calls)}
        return ((numbers[future], future.result()) for future in as_completed(numbers))

    try:
        yield Pool(workers, each)
    except BrokenExecutor:
        raise error(
            "E081", "a worker process was killed, perhaps for lack of memory", hint="use fewer workers"
        ) from None
    finally:
        executor.shutdown(kill_workers=True)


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
        futures = [client.submit(function, *call, pure=False) for call in calls]
        numbers = {future.key: number for number, future in enumerate(futures)}
        return ((numbers[future.key], future.result()) for future in dask.as_completed(futures, loop=client.loop))

    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE_IN_SECONDS)
            yield Pool(sum(client.nthreads().values()), each)
        except (dask.KilledWorker, dask.CancelledError, TimeoutError) as reason:
            raise error("E081", f"the cluster at {address} could not do the work: {reason}") from None

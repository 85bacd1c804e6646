"""Holds back Python's cycle collector, which would search a large graph or sheet again and again."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

# In objects, which come to some tens of megabytes.
_SEVERAL_GRAPHS = 500_000


@contextmanager
def without_collection() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def until_the_command_ends() -> Iterator[None]:
    """For work that keeps what it makes. That is then counted as old, so that it is not searched on the way out."""
    with without_collection():
        try:
            yield
        finally:
            if not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()


@contextmanager
def seldom_collected() -> Iterator[None]:
    """For work that makes and drops one graph after another. Most are then searched once, when they are dead."""
    before = gc.get_threshold()
    gc.set_threshold(_SEVERAL_GRAPHS, *before[1:])
    try:
        yield
    finally:
        gc.set_threshold(*before)


@cache
def exit_without_collection() -> None:
    """For a process that is ours alone. Taking its graphs apart as it exits can take a fifth of a short command."""
    atexit.register(gc.freeze)

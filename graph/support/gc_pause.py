"""Holds back Python's cycle collector, which would search a large graph or sheet again and again."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache


@contextmanager
def without_collection() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def exit_without_collection() -> None:
    """For a process that is ours alone. Taking its graphs apart as it exits can take a fifth of a short command."""
    atexit.register(gc.freeze)

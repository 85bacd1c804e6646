"""What every place that runs tasks has in common."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

# Given a function and the arguments of each call, yields each call's number and result as it finishes.
Mapper = Callable[[Callable[..., Any], Sequence[tuple[Any, ...]]], Iterator[tuple[int, Any]]]
_TASKS_IN_HAND = 3


@dataclass(frozen=True)
class Pool:
    size: int
    each: Mapper


def few_at_a_time(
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

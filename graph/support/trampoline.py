"""Recursion without the call stack, so that no depth of formula, graph or time meets Python's limit."""

from collections.abc import Generator
from typing import Any, TypeVar

T = TypeVar("T")

# A task yields another task where a function would call one, and is sent its result.
Task = Generator[Generator[Any, Any, Any], Any, T]


def result_of(task: Task[T]) -> Task[T]:
    """`yield from result_of(task)` is `yield task`, but mypy knows the type of its result."""
    result: T = yield task
    return result


def finish(task: Task[T]) -> T:
    """Runs a task to its end. An exception abandons the whole stack: tasks cannot catch one another's."""
    waiting: list[Task[Any]] = []
    result: Any = None
    while True:
        try:
            called = task.send(result)
        except StopIteration as stop:
            result = stop.value
            if not waiting:
                final: T = result
                return final
            task = waiting.pop()
        else:
            waiting.append(task)
            task, result = called, None

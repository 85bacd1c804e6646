"""Recursion without the call stack, so that no depth of formula, graph or time meets Python's limit."""

from collections.abc import Generator
from typing import Any, TypeVar

T = TypeVar("T")

# A task yields another task where a function would call one, and is sent its result.
Task = Generator[Any, Any, T]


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

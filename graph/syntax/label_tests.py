"""The condition that stands for one label in a body of `formulas`."""

from __future__ import annotations

from collections.abc import Sequence

from ruletrace.graph.syntax.tree import Expr, Name, Operation, Quoted
from ruletrace.graph.syntax.yaml_tree import Text


def label_test(by: Sequence[Text], labels: Sequence[Text]) -> Expr:
    """`line = "salt" and region = "north"`. It is built and not parsed, since a label may hold any character."""
    tests = [f'{dimension.text} = "{label.text}"' for dimension, label in zip(by, labels, strict=True)]
    origin = Text(" and ".join(tests), labels[-1].span)
    found: Expr | None = None
    start = 0
    for dimension, label, test in zip(by, labels, tests, strict=True):
        end = start + len(test)
        name = Name(origin, start, start + len(dimension.text), dimension.text)
        equal = Operation(origin, start, end, "=", (name, Quoted(origin, name.end + len(" = "), end, label.text)))
        found = Operation(origin, 0, end, "and", (found, equal)) if found else equal
        start = end + len(" and ")
    assert found is not None
    return found

"""Habits of plain code that ruff has no rule for."""

import ast

import pytest

FOLDERS = ("app", "benchmarks", "evaluator", "graph", "reports", "tools")


def is_sequence(node):
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str | bytes)
    return isinstance(node, ast.JoinedStr | ast.List | ast.ListComp | ast.Tuple)


def is_truth(node):
    match node:
        case ast.Compare() | ast.UnaryOp(op=ast.Not()):
            return True
        case ast.BoolOp(values=values):
            return all(map(is_truth, values))
        case ast.Call(func=function):
            return is_truth(function)
        case ast.Name(id=name) | ast.Attribute(attr=name):
            tests = ("bool", "any", "all", "isinstance", "startswith", "endswith")
            return name in tests or name.lstrip("_").startswith(("is_", "has_", "are_"))
    return False


def tricks(source):
    """The lines on which a sequence that is written out is multiplied or indexed by a truth value."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.BinOp(left=one, op=ast.Mult(), right=other) | ast.Subscript(value=one, slice=other):
                if (is_sequence(one) and is_truth(other)) or (is_truth(one) and is_sequence(other)):
                    yield node.lineno


@pytest.mark.parametrize("source", ['"s" * (n != 1)', 'bool(x) * f"{x}"', "[x] * x.is_new", '("no", "yes")[not x]'])
def test_a_trick_is_found(source):
    assert list(tricks(source)) == [1]


@pytest.mark.parametrize("source", ['" " * width', "[0] * (n or 1)", "state * (state > 0)", "cells[signs > 0]"])
def test_repeats_and_array_masks_are_allowed(source):
    assert not list(tricks(source))


@pytest.mark.parametrize("folder", FOLDERS)
def test_no_sequence_is_multiplied_or_indexed_by_a_truth_value(root, folder):
    paths = sorted((root / folder).rglob("*.py"))
    assert paths
    found = [f"{path.relative_to(root)}:{line}" for path in paths for line in tricks(path.read_bytes())]
    assert not found, "write `a if condition else b`"

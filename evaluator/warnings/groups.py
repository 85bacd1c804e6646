"""Warnings that records may not be grouped as was meant."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ruletrace.graph.ir.infer_dimensions import located
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.graph.values.groups import Groups


def group_warnings(program: Program, names: Sequence[str]) -> Iterator[Problem]:
    if program.records is None:
        return
    nodes = cone(program.nodes(names))
    for groups in program.dimensions.values():
        if isinstance(groups, Groups):
            yield from _pairings(nodes, groups)
    for name, node in dict(_keys(program, nodes)).items():
        yield from _no_column(program, name, node)
        yield from _near_twins(program, name, node)


def _pairings(nodes: Sequence[Node], groups: Groups) -> Iterator[Problem]:
    both = {RECORD, groups.name}
    for node in nodes:
        if node.op == "apply" and both <= node.dims and not any(both <= arg.dims for arg in node.args):
            message = f"this has a value for every pairing of a record with a `{groups.name}`, not only with its own"
            yield located(node, "W110", message, f"to read each record's own, write `x[{groups.name} = {groups.of}]`")


def _keys(program: Program, nodes: Sequence[Node]) -> Iterator[tuple[str, Node]]:
    """The rules by which records are grouped, each with a node that groups by it."""
    for node in nodes:
        if node.op == "link" and node.detail.along == RECORD:
            yield from (
                (key.detail.rule.name, node) for key in node.args if key.op == "rule" and not key.detail.given_at
            )
        elif node.op == "group" and isinstance(groups := program.dimensions[node.detail.into], Groups):
            yield groups.of, node


def _no_column(program: Program, name: str, node: Node) -> Iterator[Problem]:
    records, body = program.records, program.rules[name].body if name in program.rules else None
    if records is None or records.count == 1 or program.world.changes.get(name):
        return
    if (
        isinstance(body, Input)
        and body.default
        and body.default.text != "none"
        and RECORD not in program.node(name).dims
    ):
        message = f"`{name}` has no column, so all {records.count:,} records take its default and are one group"
        yield located(node, "W111", message, f"name its column with --map {name}=COLUMN, or use --set if they are one")


def _near_twins(program: Program, name: str, node: Node) -> Iterator[Problem]:
    labels = program.records.columns[name].labels if program.records and name in program.records.columns else ()
    if len(set(map(str.casefold, labels))) == len(labels):
        return
    seen: dict[str, str] = {}
    twin = next(label for label in labels if seen.setdefault(label.casefold(), label) != label)
    message = f"`{seen[twin.casefold()]}` and `{twin}` differ only in their capitals, but are two values of `{name}`"
    yield located(node, "W112", message, "if they are one group, write them alike in the records")

"""Runs batches of records elsewhere. Whatever reaches across records is done here, on all of them, so it is exact."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ruletrace.evaluator.arrays.pieces import Pieces
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.parallel.bundle import Bundle
from ruletrace.evaluator.parallel.parcels import Parcel, completed, packed, received
from ruletrace.evaluator.parallel.tasks import Pool
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.graph.data.record_parts import RecordPart
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node, RuleNode, works_along
from ruletrace.graph.ir.traversal import above, users_among
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.support.walks import walk
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.groups import Groups

MOST_RECORDS_IN_A_BATCH = 200_000
# Each worker reads the pack and plans the run again, so fewer records gain nothing.
FEWEST_RECORDS_SHARED = 200_000

# A rule's name and the digest of its what-if bindings, which are the same in every process.
Key = tuple[str, str]


def rules_by_record(program: Program, roots: Sequence[Node]) -> list[RuleNode]:
    """The outermost rules beneath the roots that can be worked out for each record without seeing any other."""
    if program.records is None:
        return []
    simplifier = Simplifier()
    simplifier.simplify(roots)
    live, columns = simplifier.built, program.records.columns
    groups = {name for name, each in program.all_dimensions.items() if isinstance(each, Groups)}
    across = [node for node in live if RECORD in works_along(node) or not groups.isdisjoint(node.dims)]
    tied = {*above(across, users_among(live)), *open_trials(live)}

    def is_separate(node: Node) -> bool:
        return node.op == "rule" and node.detail.given_at is None and node not in tied

    reached = walk(roots, lambda node: [] if is_separate(node) else [arg for arg in node.args if arg in live])
    separate = [node for node in reached if node.op == "rule" and is_separate(node) and RECORD in node.dims]
    return [node for node in separate if node in roots or node.detail.rule.name not in columns]


def share_records(whole: Plan, names: Sequence[str], shared: Sequence[RuleNode], pool: Pool) -> Plan:
    program = whole.program
    assert program.records is not None
    count, bundle = program.records.count, Bundle.of(program, with_records=False)
    size = -(-count // (pool.size * -(-count // (pool.size * MOST_RECORDS_IN_A_BATCH))))
    batches = [range(start, min(start + size, count)) for start in range(0, count, size)]
    keys = {_key(node): whole.is_bounded(node) for node in shared}
    calls = [(bundle, names, keys, RecordPart.of(program.records.columns, rows)) for rows in batches]
    pieces: dict[Node, Pieces] = {node: Pieces(len(node.dims), len(node.dims) - 1, count) for node in shared}
    for finished, (which, (parcels, labels)) in enumerate(pool.each(run_records, calls), start=1):
        rows = slice(batches[which].start, batches[which].stop)
        for node, parcel in zip(shared, parcels, strict=True):
            pieces[node].put(rows, received(program, node, parcel, labels))
        progress.report("Running records", finished / len(calls))
    known = {node: gathered.whole() for node, gathered in pieces.items()}
    return completed(whole, program.nodes(names), known)


def run_records(
    bundle: Bundle, names: Sequence[str], keys: Mapping[Key, bool], part: RecordPart
) -> tuple[list[Parcel], list[str]]:
    """`keys` says of each rule that is wanted whether it carries an error bound."""
    numbered = Dimension(RECORD, "records", range(part.rows.start + 1, part.rows.stop + 1))
    with replace(bundle, options=replace(bundle.options, records=part, dimensions=(numbered,))).opened() as program:
        program.nodes(names)
        by_key = {_key(each.node): each.node for each in program.instances if each.given_at is None}
        roots = [by_key[key] for key in keys]
        plan = Plan(program, roots, unbounded=[by_key[key] for key in keys if not keys[key]]).run()
        return [packed(program, node, plan.block(node)) for node in roots], program.labels


def _key(node: RuleNode) -> Key:
    return node.detail.rule.name, node.detail.digest

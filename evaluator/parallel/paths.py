"""Runs batches of paths elsewhere. Whatever reduces over paths is done here, once, on all of them, so it is exact."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ruletrace.evaluator.arrays.blocks import Block
from ruletrace.evaluator.arrays.pieces import Pieces
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.parallel import records
from ruletrace.evaluator.parallel.bundle import Bundle
from ruletrace.evaluator.parallel.parcels import Parcel, completed, packed, received
from ruletrace.evaluator.parallel.pools import pool_for
from ruletrace.evaluator.parallel.tasks import Pool
from ruletrace.evaluator.planning.stages import PathUse, path_use
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.support.walks import components

MOST_PATHS_IN_A_BATCH = 25_000
# Each worker plans the run again, and repeats the steps of every loop, so fewer paths gain nothing.
FEWEST_PATHS_SHARED = 10_000


def run_elsewhere(program: Program, names: Sequence[str]) -> Plan | None:
    """A plan that has been run, as if here. None if local workers cannot share the run, or would not speed it."""
    options, roots = program.options, program.nodes(names)
    use, by_record = path_use(program, roots), records.rules_by_record(program, roots)
    stages = _stages(use)
    paths = len(program.dimensions[use.dimension]) if use.dimension and stages is not None else 0
    if by_record and not any(use.dimension in node.dims for node in use.live):
        paths = 0
    rows = program.records.count if program.records and by_record else 0
    if options.cluster and not (paths or rows):
        raise CallError(f"this run {_why_whole(program, use)}, so it cannot be divided; run it without --cluster")
    is_large = paths >= FEWEST_PATHS_SHARED or rows >= records.FEWEST_RECORDS_SHARED
    is_in_files = not (options.rules or options.changes or options.dimensions or options.draft)
    if not options.cluster and not (is_large and is_in_files):
        return None
    whole = Plan(program, roots)
    if whole.is_mostly_known and not options.cluster:
        return whole.run()
    with pool_for(options.workers, options.cluster) as pool:
        if rows > paths or use.dimension is None or stages is None:
            return records.share_records(whole, names, by_record, pool)
        return _run_stages(whole, names, use.dimension, stages, pool)


def _why_whole(program: Program, use: PathUse) -> str:
    why = "has no paths" if use.dimension is None else "has paths that depend on one another as it runs"
    return f"{why}, and no rule that takes each record by itself" if program.records else why


def _run_stages(whole: Plan, names: Sequence[str], along: str, stages: list[list[Node]], pool: Pool) -> Plan:
    program = whole.program
    roots, bundle = program.nodes(names), Bundle.of(program)
    # Between processes a node is known by its place in the roots' cone.
    number = {node: position for position, node in enumerate(cone(roots))}
    count = len(program.dimensions[along])
    size = max(2, -(-count // (pool.size * -(-count // (pool.size * MOST_PATHS_IN_A_BATCH)))))
    batches = [range(start, min(start + size, count)) for start in range(0, count, size)]
    known: dict[Node, Block] = {}

    for stage, reductions in enumerate([*stages, []]):
        wanted = [arg for reduction in reductions for arg in reduction.args] or roots
        wanted = list(dict.fromkeys(node for node in wanted if along in node.dims and node not in known))
        done = [node for earlier in stages[:stage] for node in earlier]
        given = {number[node]: packed(program, node, known[node]) for node in done}
        inexact = [number[node] for node in done if whole.is_inexact(node)]
        # Each node that is wanted, with whether it carries an error bound.
        asked = {number[node]: whole.is_bounded(node) for node in wanted}
        calls = [(bundle, names, asked, given, inexact, batch) for batch in batches if wanted]
        pieces = {node: Pieces(len(node.dims), program.dims_of(node).index(along), count) for node in wanted}
        for finished, (which, (parcels, labels)) in enumerate(pool.each(run_batch, calls), start=1):
            for node, parcel in zip(wanted, parcels, strict=True):
                pieces[node].put(
                    slice(batches[which].start, batches[which].stop), received(program, node, parcel, labels)
                )
            progress.report(f"Running paths, stage {stage + 1}", finished / len(calls))
        known |= {node: gathered.whole() for node, gathered in pieces.items()}
        if reductions:
            plan = completed(whole, reductions, known)
            known |= {node: plan.block(node) for node in reductions}
    return completed(whole, roots, known)


def run_batch(
    bundle: Bundle,
    names: Sequence[str],
    wanted: Mapping[int, bool],
    given: Mapping[int, Parcel],
    inexact: list[int],
    paths: range,
) -> tuple[list[Parcel], list[str]]:
    with bundle.opened() as program:
        nodes = cone(program.nodes(names))
        feeds = {nodes[place]: received(program, nodes[place], parcel, None) for place, parcel in given.items()}
        roots = [nodes[place] for place in wanted]
        unbounded = [nodes[place] for place, is_bounded in wanted.items() if not is_bounded]
        inexact_feeds = [nodes[place] for place in inexact]
        plan = Plan(program, roots, None, feeds, paths, inexact_feeds, unbounded=unbounded).run(feeds)
        return [packed(program, node, plan.block(node)) for node in roots], program.labels


def _stages(use: PathUse) -> list[list[Node]] | None:
    """The reductions over paths, each after those that it needs. None if one feeds back into the paths."""
    if not use.separable:
        return None
    reductions, depth = set(use.reductions), dict[Node, int]()
    for unit in components(use.live, lambda node: node.args):
        if len(unit) > 1 and not reductions.isdisjoint(unit):
            return None
        beneath = max((depth.get(arg, 0) for node in unit for arg in node.args), default=0)
        depth |= dict.fromkeys(unit, beneath + (unit[0] in reductions))
    deepest = max(depth.values(), default=0)
    return [[node for node in use.reductions if depth[node] == stage] for stage in range(1, deepest + 1)]

"""Makes each alteration in turn, and sees whether a test notices. A test is tried only on the alterations it uses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.verification.mutation.alterations import Alteration
from ruletrace.evaluator.verification.mutation.probes import Probe, patched
from ruletrace.evaluator.verification.search.overlay import CASE
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.definitions import Entry


class Mutation:
    def __init__(self, alterations: Sequence[Alteration]) -> None:
        self.alterations = alterations
        self.unnoticed = dict.fromkeys(alterations)
        # Those in a part of the rules that some test uses.
        self.reached: set[Alteration] = set()

    def add(self, probe: Probe) -> None:
        sites: dict[object, list[Node]] = defaultdict(list)
        for node in probe.nodes:
            if node.op in ("constant", "apply") and node.origin:
                sites[node.origin].append(node)
            elif node.op == "passage" and node.detail.entry:
                sites[node.detail.entry].append(node)
            elif node.op == "fault" and node.detail.span:
                sites[node.detail.span].append(node)
            elif node.op == "lookup" and node.owner:
                sites[node.owner.rule.name].append(node)
        # A date that a what-if binds can be spent in lowering, and leave no node that is read.
        passages = (node.detail for node in probe.demand if node.op == "passage")
        formulas = {passage.expression.origin for passage in passages if passage.expression}
        for each in list(self.unnoticed):
            site = each.site
            nodes = sites.get(site) or (sites.get(site.span, []) if isinstance(site, Entry) else [])
            used = [node for node in nodes if node in probe.demand]
            if used or (each.kind == "dates" and not isinstance(site, Entry) and site.origin in formulas):
                self.reached.add(each)
                if isinstance(site, Entry):
                    passes = _passes_a_day_late(probe, each, site, used, sites[each.rule])
                else:
                    passes = _passes(probe, each, nodes)
                if not passes:
                    del self.unnoticed[each]

    def count(self, *kinds: str) -> tuple[int, int]:
        """How many alterations of these kinds are noticed, and how many there are."""
        made = [each for each in self.alterations if each.kind in kinds]
        return sum(each not in self.unnoticed for each in made), len(made)


def _passes(probe: Probe, alteration: Alteration, nodes: list[Node]) -> bool:
    if alteration.function:
        old, new = alteration.function
        return probe.passes_with({node: new for node in nodes if node.op == "apply" and node.detail == old})
    if alteration.rise is not None:
        values = {node: node.detail for node in nodes if node.op == "constant" and node.detail is not None}
        return probe.passes_with({node: value + alteration.rise for node, value in values.items()})
    with patched([alteration.patch]):
        # What checking learned of a pack's literals is kept with the pack, so a copy is checked afresh.
        return probe.passes_afresh(replace(probe.pack))


def _passes_a_day_late(
    probe: Probe, alteration: Alteration, entry: Entry, used: list[Node], lookups: list[Node]
) -> bool:
    first = entry.start.toordinal()
    days = {node.detail.read_on if node.op == "passage" else next(iter(node.args), None) for node in used}
    days = {day for day in days if day is None or _may_fall_on(probe, day, first)}
    if not days:
        return True
    if all(day and CASE in day.dims for day in days):
        starts = {node: node.detail for node in lookups if node.op == "lookup"}
        return probe.passes_with({node: tuple(day + (day == first) for day in starts[node]) for node in starts})
    with patched([alteration.patch]):
        return probe.passes_afresh(probe.pack)


def _may_fall_on(probe: Probe, day: Node, ordinal: int) -> bool:
    if found := probe.demand.values(day):
        return bool((found.values == ordinal).any())
    return bool(day.dims) or Exact(probe.program).value(day, {}) == ordinal

"""Every warning about some results, each given once."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from ruletrace.evaluator.results.result import Result
from ruletrace.evaluator.warnings.changes import (
    changes_made_twice,
    changes_outlasted,
    idle_changes,
    place_of,
    repeated_settings,
    watched_changes,
)
from ruletrace.evaluator.warnings.declared import warnings_due
from ruletrace.evaluator.warnings.groups import group_warnings
from ruletrace.evaluator.warnings.law import law_warnings, needs_a_word
from ruletrace.evaluator.warnings.passages import passages_used
from ruletrace.graph.ir.nodes import Node, PassageNode, instance_of
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem


@dataclass(frozen=True)
class Asked:
    """Some rules of one program. `at` narrows them to one cell, and `varied` names the settings of a sweep's point."""

    program: Program
    names: Sequence[str]
    at: Mapping[str, int] = field(default_factory=dict)
    varied: Collection[str] = ()
    # Results already worked out, among which may be the conditions of the pack's own warnings.
    known: Mapping[str, Result] = field(default_factory=dict)


def warnings_about(first: Asked, *others: Asked) -> list[Problem]:
    """`others` are variants that are shown beside the first, as in a report. A change may do its work in any."""
    watched = watched_changes(first.program)
    places = set(map(place_of, watched))
    found: list[Problem] = []
    used: list[PassageNode] = []
    reached: set[str] = set()
    for asked in (first, *others):
        program = asked.program

        def matters(passage: PassageNode, program: Program = program) -> bool:
            change = passage.detail.change
            return place_of(change) in places if change else needs_a_word(program, passage)

        used += passages_used(program, program.nodes(asked.names), asked.at, matters)
        found += [*program.warnings, *group_warnings(program, asked.names)]
        if program.records:
            found += program.records.warnings_about(program.inputs_asked(asked.names))
        if watched or first.program.settings:
            reached |= program.rules_reached(asked.names)
        if asked.varied:
            fixed = program.rules.keys() - asked.varied
            found += program.settings_unread(fixed | program.rules_reached(asked.names))
        # Variants of one pack would say the same thing of different cells.
        told = {problem.message for problem in found}
        found += [problem for problem in warnings_due(program, asked.names, asked.known) if problem.message not in told]
    changes_used = {place_of(passage.detail.change) for passage in used if passage.detail.change}
    found += law_warnings(used)
    found += first.program.settings_unread(reached)
    found += repeated_settings(first.program)
    found += changes_made_twice(first.program, first.names)
    found += changes_outlasted(first.program, changes_used)
    found += idle_changes(first.program, watched, changes_used, reached)
    return once_each(found)


def warnings_about_cell(program: Program, node: Node, at: Mapping[str, int]) -> list[Problem]:
    instance = instance_of(node)
    if not instance.digest:
        return warnings_about(Asked(program, [instance.rule.name], at))
    # A cell inside a what-if is one step of some result, so it need not use every change.
    return [*program.warnings, *law_warnings(passages_used(program, [node], at, partial(needs_a_word, program)))]


def once_each(problems: Iterable[Problem]) -> list[Problem]:
    return list({problem.identity: problem for problem in problems}.values())

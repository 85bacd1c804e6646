"""What `check` says of values that a pack's outputs are certain to lack."""

from __future__ import annotations

from dataclasses import replace

from ruletrace.evaluator.results.gaps import MISDATED, certain_gaps
from ruletrace.graph.packs.names import is_redeclared
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.definitions import InlineTable, TableFile


def values_lacking(program: Program) -> list[Problem]:
    """Errors where the rules have been moved to periods or labels that they do not cover, and otherwise warnings."""
    pack, scenario = program.pack, program.scenario
    has_table = any(isinstance(change.body, InlineTable | TableFile) for change in scenario.changes)
    if program.options.scenario and not (scenario.dimensions or scenario.law_as_of or scenario.without or has_table):
        # It reads the same years of the same tables as the pack does.
        return []
    problems = certain_gaps(program, program.nodes(program.outputs or _inherited_outputs(program)))
    own = {rule.context for rule in program.rules.values() if rule.pack == pack.name}
    is_moved = any(is_redeclared(each, pack.namespace) for each in program.dimensions.values())
    if any(problem.code == MISDATED or (is_moved and problem.context not in own) for problem in problems):
        return problems
    return [replace(problem, code="W042") for problem in problems]


def _inherited_outputs(program: Program) -> list[str]:
    """A pack with no rules of its own is there to run the last pack that it uses."""
    used = [folder for name, folder in program.pack.folders.items() if name != program.pack.name]
    named = [output.text for output in load_pack(used[-1]).outputs] if used else []
    return [name for name in named if name in program.rules]

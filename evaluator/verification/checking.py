"""Every static check of a whole pack: its rules, each of its scenarios, and the names in its examples."""

from __future__ import annotations

from dataclasses import replace

from ruletrace.evaluator.calibration.calibration import check_calibrations
from ruletrace.evaluator.calibration.reconciliation import check_claims
from ruletrace.evaluator.results.gaps import MISDATED, certain_gaps
from ruletrace.evaluator.results.ownership import own_scenarios
from ruletrace.evaluator.verification.examples import check_example
from ruletrace.evaluator.verification.search.checking import check_invariants
from ruletrace.evaluator.warnings.declared import declared_warnings
from ruletrace.graph.cache.checks import check_additions
from ruletrace.graph.checking.citations import unfounded
from ruletrace.graph.checking.strict import undocumented
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.catalogue import catalogue_of
from ruletrace.graph.packs.names import is_redeclared
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, Problems
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import InlineTable, TableFile


def check_pack(pack: Pack, strict: bool = False, bills: tuple[str, ...] = ()) -> Problems:
    problems = Problems()
    problems.add(*catalogue_of(pack).problems)
    if strict:
        problems.add(*undocumented(pack.rules.values()), *unfounded([*pack.rules.values(), *pack.changes]))
    for scenario in (None, *own_scenarios(pack)):
        with problems.catching():
            program = Program(pack, Options(scenario=scenario, bills=bills))
            problems.add(*program.warnings, *(undocumented(program.scenario.rules.values()) if strict else ()))
            for example in program.scenario.examples if scenario else pack.examples:
                problems.add(*check_example(program, example))
            problems.add(*(check_additions(program) if scenario else program.check()).warnings)
            declared_warnings(program)
            problems.add(*_values_lacking(program))
    if not problems.errors:
        problems.add(*check_invariants(pack))
    if not problems.errors:
        with problems.catching():
            problems.add(*check_claims(pack))
        with problems.catching():
            check_calibrations(pack)
    return problems


def _values_lacking(program: Program) -> list[Problem]:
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

"""Every static check of a whole pack: its rules, each of its scenarios, and the names in its examples."""

from __future__ import annotations

from ruletrace.evaluator.calibration.calibration import check_calibrations
from ruletrace.evaluator.calibration.reconciliation import check_labels
from ruletrace.evaluator.results.ownership import own_scenarios
from ruletrace.evaluator.verification.examples import check_example
from ruletrace.evaluator.verification.lacking import values_lacking
from ruletrace.evaluator.verification.search.checking import check_invariants
from ruletrace.evaluator.warnings.declared import declared_warnings
from ruletrace.graph.cache.checks import check_additions
from ruletrace.graph.checking.citations import unfounded
from ruletrace.graph.checking.strict import undocumented
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.catalogue import catalogue_of
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems
from ruletrace.graph.syntax.definitions import Pack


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
            problems.add(*values_lacking(program))
    if not problems.errors:
        problems.add(*check_invariants(pack))
    if not problems.errors:
        with problems.catching():
            problems.add(*check_labels(pack))
        with problems.catching():
            check_calibrations(pack)
    return problems

"""The one way to run: a pack and options in, and results with every warning out."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.results.result import Result, evaluate, raise_faults, results_of
from ruletrace.evaluator.warnings.declared import conditions_to_run_alongside
from ruletrace.evaluator.warnings.gathering import Asked, warnings_about
from ruletrace.graph.cache.checks import checked
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.syntax.contents import Pack


@dataclass(frozen=True)
class Run:
    """The results of a run, by rule, with every warning about them."""

    program: Program
    results: dict[str, Result]
    warnings: list[Problem]


def run(
    pack: str | os.PathLike[str] | Pack | Program,
    options: Options | None = None,
    names: Sequence[str] | None = None,
    *,
    keep_going: bool = False,
    profile: Profile | None = None,
) -> Run:
    """Works out the named rules, or else the outputs. A fault in any of their cells is raised, unless `keep_going`.

    A pack that is given by name or folder is read and wholly checked. A `Program` already has its options.
    """
    if isinstance(pack, Program):
        program = pack
    else:
        program = Program(pack, options) if isinstance(pack, Pack) else checked(program_of(pack, options))
    asked = {key: key for key in program.outputs} if names is None else {program.key_of(name): name for name in names}
    names = list(asked)
    known = work_out(program, list(dict.fromkeys([*names, *conditions_to_run_alongside(program, names)])), profile)
    results = {name: known[name] for name in names}
    if not keep_going:
        raise_faults(results)
    warnings = warnings_about(Asked(program, names, known=known))
    for result in results.values():
        result.warnings = warnings
        # A scenario's rule has a longer key if a used pack has its name too.
        if "." not in asked[result.name]:
            result.name = asked[result.name]
    return Run(program, {result.name: result for result in results.values()}, warnings)


def work_out(program: Program, names: Sequence[str], profile: Profile | None = None) -> dict[str, Result]:
    """Results alone, with their faults marked, for a tool that runs many times and gives its warnings once."""
    if program.options.cluster or (program.options.workers > 1 and not profile):
        from ruletrace.evaluator.parallel.paths import run_elsewhere

        if plan := run_elsewhere(program, names):
            return results_of(plan, names)
    return evaluate(program, names, keep_going=True, profile=profile)

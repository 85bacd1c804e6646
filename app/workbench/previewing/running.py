"""Runs rules by their keys, through the one way to run."""

from __future__ import annotations

from collections.abc import Iterable

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.run import Run, run
from ruletrace.graph.program import Program
from ruletrace.workbench.bill.reading import name_in_bill


def run_keys(program: Program, keys: Iterable[str], profile: Profile | None = None) -> Run:
    """A cell with no value is marked, not raised. A key that the program lacks is left out."""
    names = {key: name_in_bill(program, key) for key in keys if key in program.rules}
    if all(key == name for key, name in names.items()):
        return run(program, names=list(names), keep_going=True, profile=profile)
    # A run names a result as it was asked for, and a bill's own rule may share its bare name with the one it hides.
    runs = {
        key: run(program, names=[name], keep_going=True, profile=profile) for key, name in names.items() if key != name
    }
    rest = run(program, names=[key for key in names if key not in runs], keep_going=True, profile=profile)
    for key, done in runs.items():
        (rest.results[key],) = done.results.values()
        rest.results[key].name = key
        rest.warnings.extend(done.warnings)
    return rest

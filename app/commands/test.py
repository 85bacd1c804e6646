"""`ruletrace test`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import data_option, paths_option, program_to_test, warn
from ruletrace.evaluator.planning.budget import budgeted, foresee

if TYPE_CHECKING:
    from ruletrace.evaluator.verification.search.overlay import Effort
    from ruletrace.evaluator.verification.suite import Outcome
    from ruletrace.graph.program import Program


@click.command("test")
@click.argument("pack")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option("--deep", is_flag=True, help="Try twenty times as many cases of each invariant.")
@click.option("--seed", type=click.IntRange(min=0), default=0, metavar="N", help="The seed of the search for cases.")
@click.option("--verbose", "-v", is_flag=True, help="List the tests that pass too.")
@click.option("--junit", type=click.Path(dir_okay=False, path_type=Path), metavar="FILE", help="Write JUnit XML.")
@click.option("--coverage", is_flag=True, help="List the rules, branches and entries that no test uses.")
@click.option("--mutate", is_flag=True, help="Alter the rules, and list the alterations that no test notices.")
@click.option("--only", type=click.Choice(["formulas", "values"]), help="With --mutate, alter only these.")
@click.option("--rule", "rules", multiple=True, metavar="NAME", help="With --mutate, alter only these rules.")
@paths_option
@data_option
@budgeted()
def command(
    pack: str,
    names: tuple[str, ...],
    deep: bool,
    seed: int,
    verbose: bool,
    junit: Path | None,
    coverage: bool,
    mutate: bool,
    only: str | None,
    rules: tuple[str, ...],
    paths: int | None,
    data_folder: Path | None,
) -> None:
    """Run a pack's examples, and try to break its invariants. A NAME may hold a *."""
    from ruletrace.evaluator.verification.search.overlay import Effort, preparing
    from ruletrace.evaluator.verification.suite import chosen, run_test, suite_of
    from ruletrace.output.destination import replacing
    from ruletrace.output.junit_format import junit_xml

    if (only or rules) and not mutate:
        raise click.UsageError("--only and --rule go with --mutate")
    program = program_to_test(pack)
    loaded, effort = program.pack, Effort(paths, data_folder, seed, deep)
    altered = chosen(list(program.rules), rules, "rule")
    suite = suite_of(loaded)
    wanted = chosen([test.name for test in suite], names, "example or invariant")
    tests, outcomes = [test for test in suite if test.name in wanted], []
    if tests:
        foresee(preparing(loaded, tests[-1].span).times(len(tests)))
    for test in tests:
        outcomes.append(outcome := run_test(loaded, test, effort))
        warn(outcome.warnings)
        if not outcome.passed:
            click.echo(f"FAILED {test.name}")
            click.echo(f"{outcome.failure}\n", err=True)
        elif verbose:
            click.echo(f"passed {test.name}" + (f" ({outcome.remark})" if outcome.remark else ""))
    failures = sum(not outcome.passed for outcome in outcomes)
    click.echo(f"{len(outcomes) - failures} passed, {failures} failed")
    if junit:
        with replacing(junit) as file:
            file.write(junit_xml(loaded.name, outcomes))
    if failures:
        if coverage or mutate:
            click.echo("Tests are measured only once they all pass.", err=True)
        raise SystemExit(1)
    if coverage or mutate:
        _measure(program, outcomes, effort, coverage, altered if mutate else None, only)


def _measure(
    program: Program,
    outcomes: list[Outcome],
    effort: Effort,
    coverage: bool,
    altered: set[str] | None,
    only: str | None,
) -> None:
    from ruletrace.evaluator.verification.mutation.alterations import alterations_of
    from ruletrace.evaluator.verification.mutation.coverage import Coverage
    from ruletrace.evaluator.verification.mutation.mutation import Mutation
    from ruletrace.evaluator.verification.mutation.probes import Probe
    from ruletrace.output.coverage_format import coverage_lines, mutation_lines

    used = Coverage(program.pack)
    possible = alterations_of(program) if altered else []
    mutation = Mutation([each for each in possible if altered and each.rule in altered and only in (None, each.group)])
    with click.progressbar(outcomes, label="Measuring", file=sys.stderr, hidden=not sys.stderr.isatty()) as remaining:
        for outcome in remaining:
            probe = Probe(program.pack, outcome.test, effort, outcome.cases)
            used.add(probe)
            mutation.add(probe)
    for line in (*(coverage_lines(used) if coverage else ()), *(mutation_lines(mutation) if altered else ())):
        click.echo(line)

"""`ruletrace test`."""

from __future__ import annotations

from pathlib import Path

import click

from ruletrace.options import checked_program, data_option, paths_option, warn


@click.command("test")
@click.argument("pack")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option("--deep", is_flag=True, help="Try twenty times as many cases of each invariant.")
@click.option("--seed", type=click.IntRange(min=0), default=0, metavar="N", help="The seed of the search for cases.")
@click.option("--verbose", "-v", is_flag=True, help="List the tests that pass too.")
@click.option("--junit", type=click.Path(dir_okay=False, path_type=Path), metavar="FILE", help="Write JUnit XML.")
@paths_option
@data_option
def command(
    pack: str,
    names: tuple[str, ...],
    deep: bool,
    seed: int,
    verbose: bool,
    junit: Path | None,
    paths: int | None,
    data_folder: Path | None,
) -> None:
    """Run a pack's examples, and try to break its invariants. A NAME may hold a *."""
    from ruletrace.evaluator.invariants.staging import Effort
    from ruletrace.evaluator.suite import chosen, run_test, suite_of
    from ruletrace.output.destination import replacing
    from ruletrace.output.junit_format import junit_xml

    loaded, effort = checked_program(pack).pack, Effort(paths, data_folder, seed, deep)
    suite = suite_of(loaded)
    wanted = chosen([test.name for test in suite], names, "example or invariant")
    outcomes = []
    for test in (test for test in suite if test.name in wanted):
        outcomes.append(outcome := run_test(loaded, test, effort))
        warn(outcome.warnings)
        if not outcome.passed:
            click.echo(f"FAILED {test.name}")
            click.echo(f"{outcome.failure}\n", err=True)
        elif verbose:
            click.echo(f"passed {test.name}" + f" ({outcome.remark})" * bool(outcome.remark))
    failures = sum(not outcome.passed for outcome in outcomes)
    click.echo(f"{len(outcomes) - failures} passed, {failures} failed")
    if junit:
        with replacing(junit) as file:
            file.write(junit_xml(loaded.name, outcomes))
    if failures:
        raise SystemExit(1)

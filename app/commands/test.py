"""`ruletrace test`."""

from __future__ import annotations

import click

from ruletrace.options import checked_program, paths_option


@click.command("test")
@click.argument("pack")
@paths_option
def command(pack: str, paths: int | None) -> None:
    """Run a pack's examples."""
    from ruletrace.evaluator.examples import examples_of, run_example

    loaded = checked_program(pack).pack
    outcomes = [run_example(loaded, example, paths) for example in examples_of(loaded)]
    failed = [outcome for outcome in outcomes if not outcome.passed]
    for outcome in failed:
        click.echo(f"FAILED {outcome.example.name}")
        click.echo("\n\n".join(map(str, outcome.problems)) + "\n", err=True)
    click.echo(f"{len(outcomes) - len(failed)} passed, {len(failed)} failed")
    if failed:
        raise SystemExit(1)

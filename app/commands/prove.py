"""`ruletrace prove`."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import click

from ruletrace.commands._options import data_option, paths_option, program_to_test, warn
from ruletrace.evaluator.planning.budget import budgeted


@click.command("prove")
@click.argument("pack")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option(
    "--time-limit",
    type=click.FloatRange(0, 86_400, min_open=True),
    default=60,
    metavar="SECONDS",
    help="Processor time for each proof; 60 by default.",
)
@paths_option
@data_option
@budgeted()
def command(pack: str, names: tuple[str, ...], time_limit: float, paths: int | None, data_folder: Path | None) -> None:
    """Prove a pack's invariants, and that its exceptions never overlap and its cases leave no gap.

    A NAME is an invariant's or a rule's, and may hold a *.
    """
    from ruletrace.evaluator.verification.proofs.survey import claims_to_settle, settle_claim
    from ruletrace.evaluator.verification.search.overlay import Effort
    from ruletrace.evaluator.verification.suite import chosen

    program, effort = program_to_test(pack), Effort(paths, data_folder, time_limit=time_limit)
    claims = [(versions[0].rule or versions[0].name, versions) for versions in claims_to_settle(program)]
    wanted = chosen([name for name, _ in claims], names, "invariant, or rule with conditions to prove, called")
    counts, has_failed = Counter[str](), False
    for versions in (versions for name, versions in claims if name in wanted):
        settled = settle_claim(program.pack, versions, effort)
        warn(settled.warnings)
        verdict = settled.verdict
        counts[verdict.status] += 1
        click.echo(f"{verdict.status:<10} {versions[0].name}" + (f" ({verdict.words})" if verdict.words else ""))
        if settled.failure:
            has_failed = True
            click.echo(f"{settled.failure}\n", err=True)
    statuses = ("proved", "disproved", "undecided", *(["vacuous"] if counts["vacuous"] else []))
    click.echo(", ".join(f"{counts[status]} {status}" for status in statuses))
    if has_failed:
        raise SystemExit(1)

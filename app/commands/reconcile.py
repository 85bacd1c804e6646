"""`ruletrace reconcile`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import run_options, warn
from ruletrace.evaluator.planning.budget import budgeted

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options


@click.command("reconcile")
@click.argument("pack")
@click.argument("names", nargs=-1, metavar="[RECONCILIATION]...")
@click.option("--summary", is_flag=True, help="Show one line for each reconciliation, not every figure.")
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), default="table", show_default=True)
@run_options
@budgeted()
def command(pack: str, names: tuple[str, ...], summary: bool, form: str, options: Options) -> None:
    """Set each published figure beside the pack's own, as exact, fitted, predicted or not reproduced."""
    from ruletrace.evaluator.calibration.reconciliation import reconcile, warnings_of
    from ruletrace.graph.packs.packs import load_pack
    from ruletrace.output import reconciliation_format as text

    if summary and form != "table":
        raise click.UsageError("--summary goes with --format table")
    loaded = load_pack(pack)
    found = reconcile(loaded, options, names)
    warn(warnings_of(loaded, options, found))
    writers = {"table": text.as_summary if summary else text.as_table, "json": text.as_json, "csv": text.as_csv}
    click.echo(writers[form](found), nl=False)
    if untrue := [each for each in found if not each.as_declared]:
        for each in untrue:
            reason = "is now reproduced: remove its `known_miss`" if each.reproduced else "is not reproduced"
            click.echo(f"{each.entry.span}: `{each.entry.name}` {reason}", err=True)
        raise SystemExit(1)

"""`ruletrace report`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import run_options, warn

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options


@click.command("report")
@click.argument("pack")
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default=".",
    metavar="DIR",
    help="The folder to write in. The default is the current one.",
)
@click.option(
    "--format",
    "formats",
    type=click.Choice(["html", "pdf", "docx", "xlsx"], case_sensitive=False),
    multiple=True,
    help="May be repeated. The default is html.",
)
@click.option(
    "--trail-cells",
    type=click.IntRange(min=0),
    metavar="N",
    help="How many cells the trails may hold. More makes a fuller report, and a larger and slower one.",
)
@run_options
def command(pack: str, out: Path, formats: tuple[str, ...], trail_cells: int | None, options: Options) -> None:
    """Write a pack's report, in which every number opens its trail, and a receipt."""
    from ruletrace.graph.packs.packs import load_pack
    from ruletrace.graph.support.gc_pause import until_the_command_ends
    from ruletrace.output.progress_bar import progress_bar
    from ruletrace.reports.receipts.publishing import publish
    from ruletrace.reports.report import Report

    with progress_bar(), until_the_command_ends():
        report = Report(load_pack(pack), options, trail_cells)
        written, older = publish(report, out, formats or ("html",))
    warn(report.warnings())
    for path in older:
        click.echo(f"warning: {path} is left from another run, and the new receipt does not cover it", err=True)
    for path in written:
        click.echo(f"Wrote {path}")
    if report.trails.disagreements:
        raise SystemExit(1)

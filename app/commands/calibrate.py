"""`ruletrace calibrate`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import data_option, map_option, paths_option, records_option, warn
from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.graph.support.diagnostics import counted

if TYPE_CHECKING:
    from ruletrace.evaluator.calibration.fitting import Fit

_CHANGES_LISTED = 30


@click.command("calibrate")
@click.argument("pack")
@click.argument("names", nargs=-1, metavar="[CALIBRATION]...")
@click.option("--check", is_flag=True, help="Write nothing, and exit with 1 if a stored value would change.")
@paths_option
@records_option
@map_option
@data_option
@budgeted()
def command(
    pack: str,
    names: tuple[str, ...],
    check: bool,
    paths: int | None,
    records: Path | None,
    column_map: tuple[tuple[str, str], ...],
    data_folder: Path | None,
) -> None:
    """Refit a pack's calibrated values to their targets, and store them in its files."""
    from ruletrace.evaluator.calibration.fitting import refit
    from ruletrace.evaluator.calibration.stored_values import store
    from ruletrace.graph.linking.options import Options
    from ruletrace.graph.packs.packs import load_pack

    options = Options(paths=paths, records=records, column_map=dict(column_map), data_folder=data_folder)
    fits = refit(load_pack(pack), options, names, lambda each: click.echo(f"Fitting {each.name}", err=True))
    if not fits:
        click.echo("This pack has no calibrations.")
        return
    warn(warning for fit in fits for warning in fit.warnings)
    changed = {number: value for fit in fits for number, value in fit.changed.items()}
    files = [] if check else store(changed)
    for fit in fits:
        click.echo("\n".join(_lines(fit)) + "\n")
    count = counted(len(changed), "value")
    if not changed:
        click.echo("Nothing was fitted." if all(fit.skipped for fit in fits) else "The stored values are up to date.")
    elif check:
        click.echo(f"{count} would change. Nothing was written.")
        raise SystemExit(1)
    else:
        click.echo(f"Stored {count} in {', '.join(files)}.")


def _lines(fit: Fit) -> list[str]:
    from ruletrace.evaluator.calibration.stored_values import written_like
    from ruletrace.evaluator.numerics.display import cell_text, value_text

    calibration, changed = fit.calibration, list(fit.changed.items())
    lines = [calibration.name + (f": {calibration.title}" if calibration.title != calibration.name else "")]
    if fit.skipped:
        return [*lines, f"  skipped: {fit.skipped}"]
    for number, value in changed[:_CHANGES_LISTED]:
        place = f" at {cell_text(number.at)}" if number.at else ""
        lines.append(f"  {number.rule}{place}: {number.text.text} -> {written_like(number, value)}")
    if len(changed) > _CHANGES_LISTED:
        lines.append(f"  and {len(changed) - _CHANGES_LISTED:,} more")
    for miss in fit.misses:
        figures = f"{counted(miss.cells, 'figure')} of {miss.target.published}"
        largest = value_text(float(f"{miss.largest:.3g}")) + (f" {miss.unit}" if miss.unit else "")
        lines.append(f"  fitted to {figures}, largest difference {largest}")
    return lines

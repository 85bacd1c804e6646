"""`ruletrace graph`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import checked_program, run_options

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options

_STEPS = click.IntRange(0, 8)


@click.command("graph")
@click.argument("pack")
@click.argument("rule")
@click.option("--inputs", type=_STEPS, default=2, metavar="N", help="Steps of rules that it reads; 2 by default.")
@click.option("--users", type=_STEPS, default=1, metavar="N", help="Steps of rules that read it; 1 by default.")
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE.svg",
    help="The default is standard output.",
)
@run_options
def command(pack: str, rule: str, inputs: int, users: int, out: Path | None, options: Options) -> None:
    """Draw a rule with those that it reads and those that read it, as SVG."""
    from ruletrace.output.destination import replacing
    from ruletrace.reports.charts.neighbourhood import neighbourhood_svg

    if out and out.suffix.lower() != ".svg":
        raise click.BadParameter("the drawing is SVG, so the file's name must end in .svg", param_hint="--out")
    program = checked_program(pack, options)
    drawing = neighbourhood_svg(program, program.key_of(rule), inputs, users).encode()
    if out is None:
        click.echo(drawing, nl=False)
        return
    with replacing(out) as file:
        file.write(drawing)
    click.echo(f"Wrote {out}")

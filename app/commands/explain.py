"""`ruletrace explain`."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

import click

from ruletrace.options import checked_program, pairs, run_options

if TYPE_CHECKING:
    from ruletrace.graph.options import Options


@click.command("explain")
@click.argument("pack")
@click.argument("rule", required=False)
@click.option("--at", multiple=True, callback=pairs, metavar="DIM=LABEL", help="The cell's coordinate on a dimension.")
@click.option("--node", metavar="ID", help="Open the cell with this id, in place of RULE and --at.")
@click.option("--depth", type=click.IntRange(min=0), default=3, metavar="N", help="Levels of inputs; 3 by default.")
@click.option("--all-terms", is_flag=True, help="List every term of large sums.")
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text")
@run_options
def command(
    pack: str,
    rule: str | None,
    at: tuple[tuple[str, str], ...],
    node: str | None,
    depth: int,
    all_terms: bool,
    style: str,
    options: Options,
) -> None:
    """Show how one cell was worked out."""
    from ruletrace.evaluator.trail import MOST_TERMS, Tracer
    from ruletrace.evaluator.trail_output import trail_as_data, trail_as_text

    if not (rule or node):
        raise click.UsageError("name a RULE, or give --node ID")
    tracer = Tracer(checked_program(pack, options))
    cell = tracer.find(node) if node else tracer.cell(rule or "", dict(at))
    most_terms = None if all_terms else MOST_TERMS
    if style == "json":
        click.echo(json.dumps(trail_as_data(tracer, cell, depth, most_terms), indent=1))
    else:
        click.echo("\n".join(trail_as_text(tracer, cell, depth, most_terms)))
    tracer.raise_fault(cell)

"""`ruletrace sensitivity`."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from ruletrace.commands._options import checked_program, pairs, run_options, warn
from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.graph.values.scalars import parse_number

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options
    from ruletrace.graph.program import Program

_BASES = ("law", "policy", "method", "published", "assumed", "calibrated")


class _Step(NamedTuple):
    text: str
    size: float


def _step(text: str) -> float:
    try:
        step = float(parse_number(text))
    except ValueError as reason:
        raise click.BadParameter(str(reason)) from None
    if step <= 0:
        raise click.BadParameter(f"a step must be above zero, and `{text}` is not")
    return step


def _share(context: click.Context, option: click.Parameter, text: str) -> float:
    if (share := _step(text)) > 1 or (share == 1 and "%" not in text):
        raise click.BadParameter(f"`{text}` is not a share such as 5% or 0.05, of at most 100%")
    return share


def _named(context: click.Context, option: click.Parameter, texts: Iterable[str]) -> dict[str, _Step | None]:
    parts = (text.partition("=") for text in texts)
    return {name.strip(): _Step(step.strip(), _step(step)) if equals else None for name, equals, step in parts}


def _size(program: Program, name: str, step: _Step) -> float:
    """A step is in the rule's own unit, so it is open to the same slips as a value."""
    from ruletrace.graph.syntax.yaml_tree import Text
    from ruletrace.graph.values.percent import Written, bare_number_warning, is_amount, not_an_amount

    if name not in program.rules:
        return step.size
    if "%" in step.text and is_amount(unit := program.type_of(name).unit):
        message = f"{not_an_amount(step.text, unit)}; to move `{name}` by a share of itself, use --by"
        raise click.BadParameter(message, param_hint="--vary")
    if "%" not in step.text and step.size > 1 and program.is_percentage(name):
        span = Text.given(step.text, f"--vary {name}").span
        warn([bare_number_warning(name, Written(step.text, parse_number(step.text), span))])
    return step.size


@click.command("sensitivity")
@click.argument("pack")
@click.argument("rule")
@click.option("--at", multiple=True, callback=pairs, metavar="DIM=LABEL", help="The cell's coordinate on a dimension.")
@click.option(
    "--by",
    "share",
    default="10%",
    callback=_share,
    metavar="SHARE",
    help="Move each by this share of itself; 10% by default.",
)
@click.option(
    "--vary",
    "named",
    multiple=True,
    callback=_named,
    metavar="NAME[=STEP]",
    help="Vary only these, each by its step if it has one.",
)
@click.option(
    "--basis", "bases", multiple=True, type=click.Choice(_BASES), help="Vary these; by default, all but law and method."
)
@click.option(
    "--chart", type=click.Path(dir_okay=False, path_type=Path), metavar="FILE.svg", help="Draw a tornado chart."
)
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text")
@run_options
@budgeted()
def command(
    pack: str,
    rule: str,
    at: tuple[tuple[str, str], ...],
    share: float,
    named: dict[str, _Step | None],
    bases: tuple[str, ...],
    chart: Path | None,
    style: str,
    options: Options,
) -> None:
    """Show how one cell responds to each assumption beneath it."""
    from ruletrace.evaluator.audit.sensitivity.responses import USUAL_BASES, sensitivity_of
    from ruletrace.evaluator.numerics.display import cell_text, unit_text, value_text
    from ruletrace.evaluator.trail.tracer import Tracer
    from ruletrace.evaluator.warnings.gathering import warnings_about_cell
    from ruletrace.output.destination import replacing
    from ruletrace.output.progress_bar import progress_bar
    from ruletrace.output.sensitivity_format import response_as_data, sensitivity_lines, tornado_chart

    if chart and chart.suffix.lower() != ".svg":
        raise click.BadParameter("the chart is SVG, so the file's name must end in .svg", param_hint="--chart")
    if named and bases:
        raise click.UsageError("choose the assumptions with --vary or with --basis, and not with both")
    program = checked_program(pack, options)
    tracer = Tracer(program, deep=False)
    rule, asked = program.keys_of_cell(rule, dict(at))
    keyed = {program.key_of(name): step for name, step in named.items()}
    steps = {key: _size(program, key, step) if step else None for key, step in keyed.items()}
    cell = tracer.cell(rule, asked)
    place = dict(zip(tracer.dims(cell.node), cell.index, strict=True))
    warn(warnings_about_cell(program, cell.node, place))
    with progress_bar():
        found = sensitivity_of(tracer.reader(cell), cell.node, place, share, steps, bases or USUAL_BASES)
    labels = {name: program.dimensions[name].label(position) for name, position in place.items()}
    unit = unit_text(program.type_of(rule))
    where = f" [{cell_text(labels)}]" if labels else ""
    if style == "json":
        data = {"rule": rule, "at": labels, "value": found.value, "unit": unit, "share": share}
        click.echo(
            json.dumps(data | {"assumptions": [response_as_data(program, each) for each in found.responses]}, indent=1)
        )
    else:
        click.echo(f"{rule}{where} = {value_text(found.value)} {unit or ''}".rstrip())
        click.echo("\n".join(sensitivity_lines(program, found)))
    if chart:
        title = ", ".join([program.rule(rule).title or rule, *map(str, labels.values())])
        drawing = tornado_chart(program, found, title, unit or "")
        with replacing(chart) as file:
            file.write(drawing.encode())
        click.echo(f"Wrote {chart}", err=True)

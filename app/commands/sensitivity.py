"""`ruletrace sensitivity`."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ruletrace.graph.scalars import parse_number
from ruletrace.options import checked_program, pairs, run_options, warn

if TYPE_CHECKING:
    from ruletrace.evaluator.audit.sensitivity import Response, Sensitivity
    from ruletrace.graph.options import Options
    from ruletrace.graph.program import Program

_BASES = ("law", "policy", "method", "published", "assumed", "calibrated")
_MOST_BARS = 20
_CHECKS = {
    "rounded": "rounded: the derivative leaves out rounding on the way, so the rerun beside it spans a wide step",
    "kink": "kink: the slope is not the same on both sides, so there is no derivative",
    "rerun": "rerun: no derivative exists, or the model is too large to follow, and then the rerun spans a wide step",
    "disagrees": "disagrees: the derivative and the rerun differ, so trust the rerun",
}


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


def _named(context: click.Context, option: click.Parameter, texts: Iterable[str]) -> dict[str, float | None]:
    parts = (text.partition("=") for text in texts)
    return {name.strip(): _step(step) if equals else None for name, equals, step in parts}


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
def command(
    pack: str,
    rule: str,
    at: tuple[tuple[str, str], ...],
    share: float,
    named: dict[str, float | None],
    bases: tuple[str, ...],
    chart: Path | None,
    style: str,
    options: Options,
) -> None:
    """Show how one cell responds to each assumption beneath it."""
    from ruletrace.evaluator.audit.sensitivity import USUAL_BASES, sensitivity_of
    from ruletrace.evaluator.display import cell_text, unit_text, value_text
    from ruletrace.evaluator.trail import Tracer
    from ruletrace.output.progress_bar import progress_bar

    if chart and chart.suffix.lower() != ".svg":
        raise click.BadParameter("the chart is SVG, so the file's name must end in .svg", param_hint="--chart")
    if named and bases:
        raise click.UsageError("choose the assumptions with --vary or with --basis, and not with both")
    program = checked_program(pack, options)
    tracer = Tracer(program, deep=False)
    cell = tracer.cell(rule, dict(at))
    warn(program.idle_settings([rule]))
    warn(program.records.warnings_about(program.inputs_reached([rule])) if program.records else ())
    if tracer.value(cell) is None:
        tracer.raise_fault(cell)
    place = dict(zip(tracer.dims(cell.node), cell.index, strict=True))
    with progress_bar():
        found = sensitivity_of(tracer.reader(cell), cell.node, place, share, named, bases or USUAL_BASES)
    labels = {name: program.dimensions[name].label(position) for name, position in place.items()}
    unit = unit_text(program.type_of(rule))
    if style == "json":
        data = {"rule": rule, "at": labels, "value": found.value, "unit": unit, "share": share}
        click.echo(json.dumps(data | {"assumptions": [_as_data(program, each) for each in found.responses]}, indent=1))
    else:
        click.echo(
            f"{rule}{f' [{cell_text(labels)}]' * bool(labels)} = {value_text(found.value)} {unit or ''}".rstrip()
        )
        click.echo("\n".join(_as_text(program, found)))
    if chart:
        title = ", ".join([program.rule(rule).title or rule, *map(str, labels.values())])
        _draw(program, found, title, unit or "", chart)


def _as_data(program: Program, response: Response) -> dict[str, Any]:
    from ruletrace.evaluator.display import unit_text

    rule = response.rule
    about = {"title": rule.title or None, "unit": unit_text(program.findings.rules[rule])}
    return (
        vars(response)
        | {"rule": rule.name, "basis": response.basis or None, "formula": response.formula or None}
        | about
    )


def _figure(value: float | None, sign: str = "") -> str:
    """Five significant figures, or every whole one."""
    if value is None:
        return "–"
    return "0" if not value else format(value, f"{sign},.0f" if 1e4 <= abs(value) < 1e15 else f"{sign},.5g")


def _moved_by(program: Program, found: Sensitivity, response: Response) -> tuple[str, str, float]:
    """How far it was moved, what its slope is quoted for, and how much of its own unit that is."""
    from ruletrace.evaluator.display import unit_text
    from ruletrace.reports.rule_text import written_as_percentage

    unit, step = unit_text(program.findings.rules[response.rule]) or "", response.step
    unit, size = ("point", 0.01) if written_as_percentage(response.rule, program.rules) else (unit, 1)
    moved = f"±{found.share * 100:g}%" if step is None else f"±{_figure(step / size)} {unit}".rstrip()
    return moved, f"1 {unit}".rstrip(), size


def _as_text(program: Program, found: Sensitivity) -> Iterator[str]:
    from ruletrace.evaluator.display import aligned

    if not found.responses:
        yield "No assumption of those bases lies beneath it. Try --basis law, or name one with --vary."
        return
    rows: list[tuple[str, ...]] = [
        ("Assumption", "Basis", "Moved", "Lower", "Higher", "For", "Derivative", "Rerun", "Check")
    ]
    for each in found.responses:
        moved, per, size = _moved_by(program, found, each)
        swings = ["no value" if side is None else _figure(found.change(side), "+") for side in (each.low, each.high)]
        slope, rerun, below, above = (
            _figure(None if value is None else value * size)
            for value in (each.derivative, each.rerun, each.below, each.above)
        )
        check = f"kink: {below} below, {above} above" if each.check == "kink" else each.check
        rows.append((each.rule.name, each.basis, moved, *swings, per, slope, rerun, check))
    yield ""
    yield from aligned(rows, [2, 3, 4, 6, 7])
    yield "\nLower and Higher are the changes in the result when that assumption alone is moved down and up."
    yield "The derivative is the marginal rate: the change for that much more in every one of the assumption's values."
    yield from (words for check, words in _CHECKS.items() if any(each.check == check for each in found.responses))
    if formulas := [each for each in found.responses if each.formula]:
        yield "\nDerivatives, on the branches taken"
        yield from aligned([(f"by {each.rule.name}:", each.formula) for each in formulas], [], "  ")


def _draw(program: Program, found: Sensitivity, title: str, unit: str, path: Path) -> None:
    from ruletrace.graph.problems import error
    from ruletrace.output.destination import replacing
    from ruletrace.reports.charts.standalone import tornado_svg

    swings = [
        (f"{each.rule.title or each.rule.name} ({_moved_by(program, found, each)[0]})", each.low, each.high)
        for each in found.responses
        if each.low is not None and each.high is not None and (found.change(each.low) or found.change(each.high))
    ]
    if not swings:
        raise error("E502", "no assumption moves this cell, so there is no chart to draw")
    if len(swings[:_MOST_BARS]) < len(found.responses):
        title += f": the {len(swings[:_MOST_BARS])} widest swings of {len(found.responses)} assumptions"
    with replacing(path) as file:
        file.write(tornado_svg(title, swings[:_MOST_BARS], found.value, unit).encode())
    click.echo(f"Wrote {path}", err=True)

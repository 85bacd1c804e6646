"""`ruletrace explain`."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from ruletrace.commands._options import checked_program, pairs, run_options, warn
from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.graph.support.diagnostics import warnings_as_data

if TYPE_CHECKING:
    from collections.abc import Iterable

    from ruletrace.evaluator.trail.tracer import Cell, Tracer
    from ruletrace.graph.linking.options import Options
    from ruletrace.graph.program import Program


@click.command("explain")
@click.argument("pack")
@click.argument("rule", required=False)
@click.option("--at", multiple=True, callback=pairs, metavar="DIM=LABEL", help="The cell's coordinate on a dimension.")
@click.option("--node", metavar="ID", help="Open the cell with this id, in place of RULE and --at.")
@click.option("--depth", type=click.IntRange(min=0), default=3, metavar="N", help="Levels of inputs; 3 by default.")
@click.option("--all-terms", is_flag=True, help="List every term of large sums.")
@click.option("--leaves", is_flag=True, help="List every law entry, table cell and assumption beneath the cell.")
@click.option("--why-changed", "other", metavar="SCENARIO", help="Attribute the cell's change under this scenario.")
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text")
@run_options
@budgeted()
def command(
    pack: str,
    rule: str | None,
    at: tuple[tuple[str, str], ...],
    node: str | None,
    depth: int,
    all_terms: bool,
    leaves: bool,
    other: str | None,
    style: str,
    options: Options,
) -> None:
    """Show how one cell was worked out, what it rests on, or why a scenario changes it."""
    from ruletrace.evaluator.trail.output import trail_as_data, trail_as_text
    from ruletrace.evaluator.trail.tracer import MOST_TERMS, Tracer
    from ruletrace.evaluator.warnings.gathering import Asked, warnings_about, warnings_about_cell

    if bool(rule) == bool(node) or (node and at):
        raise click.UsageError("name a RULE, with --at if it needs it, or else give --node ID")
    if other and (leaves or node):
        raise click.UsageError("--why-changed takes a RULE, and goes with neither --node nor --leaves")
    program = checked_program(pack, options)
    rule, labels = program.keys_of_cell(rule, dict(at)) if rule else (None, {})
    if rule and other:
        warn(warnings_about(Asked(program, [rule])))
        _why_changed(program, rule, labels, other, style)
        return
    tracer = Tracer(program)
    cell = tracer.find(node) if node else tracer.cell(rule or "", labels)
    warnings = warnings_about_cell(program, cell.node, dict(zip(tracer.dims(cell.node), cell.index, strict=True)))
    warn(warnings)
    most_terms = None if all_terms else MOST_TERMS
    if leaves:
        _leaves(tracer, cell, most_terms, style)
    elif style == "json":
        _print_data(trail_as_data(tracer, cell, depth, most_terms) | warnings_as_data(warnings))
    else:
        _print_lines(trail_as_text(tracer, cell, depth, most_terms))
    tracer.raise_fault(cell)


def _print_data(data: dict[str, Any]) -> None:
    click.echo(json.dumps(data, indent=1))


def _print_lines(lines: Iterable[str]) -> None:
    click.echo("\n".join(lines))


def _leaves(tracer: Tracer, cell: Cell, most_cells: int | None, style: str) -> None:
    from ruletrace.evaluator.audit.provenance.answers import leaves_as_data, leaves_as_text
    from ruletrace.evaluator.audit.provenance.leaves import leaves_of
    from ruletrace.evaluator.trail.output import heading, step_as_data

    tracer.deep = False
    step, at = tracer.explain(cell), dict(zip(tracer.dims(cell.node), cell.index, strict=True))
    found = leaves_of(tracer.reader(cell), cell.node, at)
    if style == "json":
        _print_data(step_as_data(step) | leaves_as_data(tracer.program, found))
    else:
        _print_lines([heading(step), *leaves_as_text(tracer.program, found, most_cells)])


def _why_changed(program: Program, rule: str, at: dict[str, str], scenario: str, style: str) -> None:
    from ruletrace.evaluator.audit.provenance.answers import attribution_as_data, attribution_as_text
    from ruletrace.evaluator.audit.provenance.attribution import attribute
    from ruletrace.evaluator.numerics.display import cell_text, unit_text
    from ruletrace.graph.program import Program

    other = Program(program.pack, replace(program.options, scenario=scenario))
    found, unit = attribute(program, other, rule, at), unit_text(program.type_of(rule))
    names = program.scenario.name, other.scenario.name
    if style == "json":
        _print_data({"rule": rule, "at": at, "unit": unit, "scenarios": names, **attribution_as_data(found)})
    else:
        heading = rule + (f" [{cell_text(at)}]" if at else "") + (f", in {unit}" if unit else "")
        _print_lines([heading, *attribution_as_text(found, names)])

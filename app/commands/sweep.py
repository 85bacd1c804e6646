"""`ruletrace sweep`."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import checked_program, cluster_option, pairs, run_options, warn
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.values.currencies import SIGN

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options


@click.command("sweep")
@click.argument("pack")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    callback=pairs,
    metavar="NAME=A,B,C",
    help="Values for a rule, or for `scenario` or `law_as_of`. Every combination is run.",
)
@click.option("--show", "names", multiple=True, metavar="RULE", help="Show this rule in place of the pack's outputs.")
@click.option("--out", type=click.Path(dir_okay=False, path_type=Path), metavar="FILE", help="Write the CSV here.")
@cluster_option
@run_options
def command(
    pack: str,
    vary: tuple[tuple[str, str], ...],
    names: tuple[str, ...],
    out: Path | None,
    cluster: str | None,
    options: Options,
) -> None:
    """Run a grid of settings on common draws, and write a tidy table. With --out, an interrupted sweep resumes."""
    from ruletrace.evaluator.sweep import Sweep
    from ruletrace.output.destination import protect_inputs, replacing
    from ruletrace.output.progress_bar import progress_bar
    from ruletrace.output.tidy_table import tidy_table

    varied = {name: _values(name, text) for name, text in vary}
    if len(varied) < len(vary):
        raise CallError("each name can be varied only once")
    if out and out.suffix.lower() != ".csv":
        raise CallError(f"a sweep is written as CSV, so end {out.name} with .csv")
    program = checked_program(pack, options)
    protect_inputs(program, out)
    shown = list(dict.fromkeys(map(program.key_of, names) if names else program.outputs))
    varied = {program.key_of(name): values for name, values in varied.items()}
    journal = out.with_name(f"{out.name}.partial") if out else None
    sweep = Sweep(program.pack, replace(options, cluster=cluster), varied, shown, journal)
    if sweep.resumed:
        click.echo(f"Resuming: {sweep.resumed:,} of {len(sweep.points):,} points are already done.", err=True)
    with progress_bar():
        table = tidy_table(list(varied), list(sweep.run()))
    # A worker names each file by its whole path, so its warnings are known by their words.
    told = {warning.message for warning in program.warnings}
    warn({each.message: each for each in sweep.warnings if each.message not in told}.values())
    if out:
        with replacing(out) as file:
            file.write(table.encode("ascii" if table.isascii() else "utf-8-sig"))
        sweep.forget()
    else:
        click.echo(table, nl=False)


def _values(name: str, text: str) -> list[str]:
    """Split at the commas that are outside brackets and quotes."""
    values, depth = [""], 0
    for token in re.findall(r'"[^"]*"|.', text, re.DOTALL):
        depth += (token in ("(", "[")) - (token in (")", "]"))
        if token == "," and not depth:
            values.append("")
        else:
            values[-1] += token
    values = [value.strip() for value in values]
    if (
        not all(values)
        or any(re.match("0[0-9][0-9]", value) for value in values[1:])
        or re.search(rf"{SIGN}\d+,\d{{3}}\b", text)
    ):
        raise CallError(f"in --vary {name}, commas separate the values: leave them out of numbers, and give no blanks")
    return list(dict.fromkeys(values))

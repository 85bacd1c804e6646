"""`ruletrace run`: works rules out and writes their values."""

from __future__ import annotations

import sys
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import click

from ruletrace.commands._options import checked_program, cluster_option, run_options, warn
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.support.gc_pause import until_the_command_ends

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options
    from ruletrace.output.rows import Outcome

_FORMATS_BY_SUFFIX = {".csv": "csv", ".xlsx": "xlsx", ".json": "json", ".txt": "table", ".parquet": "parquet"}
_OTHER_SPREADSHEETS = (".xls", ".xlsm", ".xlsb", ".ods", ".tsv")
_ROWS_ON_A_TERMINAL = 200


@click.command("run")
@click.argument("pack")
@click.option("--show", "names", multiple=True, metavar="RULE", help="Show this rule in place of the pack's outputs.")
@click.option(
    "--format",
    "chosen",
    type=click.Choice(["table", "json", "csv", "xlsx", "parquet"], case_sensitive=False),
    help="The default is table, or what the extension of --out says.",
)
@click.option(
    "--out", type=click.Path(dir_okay=False, readable=False, path_type=Path), metavar="FILE", help="Write to this file."
)
@click.option("--keep-going", is_flag=True, help="List faulty records, write the rest and exit with status 1.")
@click.option("--profile", "profiling", is_flag=True, help="Show time and memory by rule, on standard error.")
@cluster_option
@run_options
def command(
    pack: str,
    names: tuple[str, ...],
    chosen: str | None,
    out: Path | None,
    keep_going: bool,
    profiling: bool,
    cluster: str | None,
    options: Options,
) -> None:
    """Work out rules and show their values."""
    # A run in many parts leaves a plan behind for each, which must be collected as it goes.
    is_in_one_part = options.records is None and options.workers == 1 and not cluster
    if is_in_one_part:
        click.get_current_context().with_resource(until_the_command_ends())

    from ruletrace.evaluator.execution.profile import Profile
    from ruletrace.evaluator.run import run
    from ruletrace.output.destination import protect_inputs, replacing
    from ruletrace.output.outcome import fault_list, outcome_of
    from ruletrace.output.progress_bar import progress_bar

    if profiling and cluster:
        raise CallError("--profile times a run on this machine, so it cannot go with --cluster")
    form = _format(chosen, out)
    with progress_bar():
        program = checked_program(pack, replace(options, cluster=cluster, reuse=not profiling))
    protect_inputs(program, out)
    if not (names or program.outputs):
        raise CallError("this pack has no rules of its own to show; name one with --show")
    if program.records:
        # These are known already, and the user should not wait for a long run to hear of them.
        keys = [program.key_of(name) for name in names] or program.outputs
        warn(program.records.warnings_about(program.inputs_asked(keys)))
    profile = Profile() if profiling else None
    with progress_bar():
        done = run(program, names=names or None, keep_going=True, profile=profile)
    if profile:
        click.echo(profile, err=True)
    warn(done.warnings)
    outcome = outcome_of(done, keep_going)
    if out:
        with progress_bar(), replacing(out) as file:
            _write(outcome, form, file)
    else:
        _print(outcome, form)
    for line in fault_list(outcome):
        click.echo(line, err=True)
    if outcome.faults:
        raise click.exceptions.Exit(1)


def _format(chosen: str | None, out: Path | None) -> str:
    if out is None:
        if chosen == "xlsx":
            raise CallError("a workbook needs a file: add --out results.xlsx")
        if chosen == "parquet":
            raise CallError("Parquet needs a file: add --out results.parquet")
        return chosen or "table"
    implied = _FORMATS_BY_SUFFIX.get(out.suffix.lower())
    form = chosen or implied
    if form is None or out.suffix.lower() in _OTHER_SPREADSHEETS:
        raise CallError(f"cannot write {out.name}: end its name with .csv, .xlsx, .parquet, .json or .txt")
    if implied not in (None, "table", form):
        raise CallError(f"--format {chosen} does not suit a file called {out.name}")
    if form == "parquet":
        from ruletrace.graph.data.spreadsheets.parquet import arrow

        # Without pyarrow, refuse now and not after a long run.
        arrow()
    return form


def _print(outcome: Outcome, form: str) -> None:
    from ruletrace.output.progress_bar import progress_bar
    from ruletrace.output.table_format import table_text

    is_terminal = sys.stdout.isatty()
    with nullcontext() if is_terminal else progress_bar():
        if form == "table":
            for text in table_text(outcome, _ROWS_ON_A_TERMINAL if is_terminal else None):
                click.echo(text, nl=False)
        else:
            _write(outcome, form, sys.stdout.buffer, is_file=False)
            sys.stdout.buffer.flush()


def _write(outcome: Outcome, form: str, file: BinaryIO, is_file: bool = True) -> None:
    from ruletrace.output import csv_format, json_format, table_format, xlsx_format

    match form:
        case "csv":
            csv_format.write_csv(outcome, file, for_spreadsheets=is_file)
        case "json":
            json_format.write_json(outcome, file)
        case "xlsx":
            xlsx_format.write_xlsx(outcome, file)
        case "parquet":
            from ruletrace.output.parquet_format import write_parquet

            write_parquet(outcome, file)
        case _:
            file.writelines(text.encode() for text in table_format.table_text(outcome))

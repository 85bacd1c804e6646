"""The options that commands share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from datetime import date
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.support.gc_pause import until_the_command_ends
from ruletrace.graph.values.scalars import parse_date

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options
    from ruletrace.graph.program import Program


def pairs(context: click.Context, option: click.Parameter, values: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """A click callback that splits each NAME=VALUE."""
    found = []
    for text in values:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not (name and equals and value):
            raise click.BadParameter(f"`{text}` is not of the form {option.metavar}")
        found.append((name, value))
    return tuple(found)


def _day(context: click.Context, option: click.Parameter, text: str | None) -> date | None:
    try:
        return None if text is None else parse_date(text)
    except ValueError as reason:
        raise click.BadParameter(str(reason)) from None


_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
paths_option = click.option("--paths", type=click.IntRange(min=1), metavar="N", help="How many paths to simulate.")
data_option = click.option("--data", "data_folder", type=_FOLDER, metavar="DIR", help="A folder of publishers' files.")
cluster_option = click.option("--cluster", metavar="ADDRESS", help="Run on the Dask scheduler at this address.")
bill_option = click.option(
    "--bill", "bills", multiple=True, metavar="FILE", help="Amend the law by this bill, under every scenario."
)
records_option = click.option(
    "--records", type=click.Path(path_type=Path), metavar="FILE", help="A spreadsheet whose columns supply inputs."
)
map_option = click.option(
    "--map", "column_map", multiple=True, callback=pairs, metavar="NAME=COLUMN", help="Pair an input with a column."
)
_RUN_OPTIONS = {
    "bills": bill_option,
    "clauses": click.option(
        "--clauses", type=click.IntRange(min=0), metavar="N", help="Keep only the first N clauses of the bills."
    ),
    "scenario": click.option("--scenario", metavar="NAME_OR_FILE", help="Run under this scenario."),
    "settings": click.option(
        "--set",
        "settings",
        multiple=True,
        callback=pairs,
        metavar="NAME=VALUE",
        help="Give a rule a value or a formula.",
    ),
    "law_as_of": click.option("--law-as-of", callback=_day, metavar="DATE", help="Ignore whatever was enacted later."),
    "paths": paths_option,
    "seed": click.option("--seed", type=int, metavar="N", help="The seed of all random draws."),
    "workers": click.option(
        "--workers",
        type=click.IntRange(1, 256),
        default=1,
        metavar="N",
        help="Cores to use for a large run.",
    ),
    "records": records_option,
    "column_map": map_option,
    "data_folder": data_option,
}


def run_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --scenario, --set and the rest, and hands them to the command as one argument, `options`."""

    @wraps(command)
    def with_options(**arguments: Any) -> None:
        with until_the_command_ends():
            from ruletrace.graph.linking.options import Options

        given = {name: arguments.pop(name) for name in _RUN_OPTIONS}
        command(options=Options(**{**given, "column_map": dict(given["column_map"])}), **arguments)

    decorated: Callable[..., None] = with_options
    for option in reversed(_RUN_OPTIONS.values()):
        decorated = option(decorated)
    return decorated


def checked_program(pack: str, options: Options | None = None) -> Program:
    """The whole pack, checked under the options. Any static error is raised, and any warning printed."""
    from ruletrace.graph.cache.checks import checked
    from ruletrace.graph.cache.packs import program_of

    program = checked(program_of(pack, options))
    warn(program.warnings)
    return program


def program_to_test(pack: str) -> Program:
    """Tests take no bill, so they run even if a what-if leaves out the Act of one."""
    from ruletrace.graph.linking.options import Options

    program = checked_program(pack, Options(awaits_bills=True))
    for act, span in program.staging.awaited_acts:
        message = f"nothing has `act: {act}`, so leaving it out changes nothing here"
        warn([Problem("W005", message, (Mark(span),), "correct the name, unless it is a bill's")])
    return program


def warn(warnings: Iterable[Problem]) -> None:
    """Each is told once in a command, however many of its runs give it."""
    told = click.get_current_context().meta.setdefault("warnings", set())
    for warning in warnings:
        if warning.identity not in told:
            told.add(warning.identity)
            click.echo(f"{warning}\n", err=True)

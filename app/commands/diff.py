"""`ruletrace diff`."""

from __future__ import annotations

import json
import os
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import run_options, warn
from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.graph.support.diagnostics import CallError, RuleError, nearest

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options
    from ruletrace.graph.program import Program


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--show", multiple=True, metavar="RULE", help="Compare this result. The default is the outputs.")
@click.option(
    "--cells",
    type=click.IntRange(min=1),
    default=12,
    metavar="N",
    help="List each result's N largest moves; 12 by default.",
)
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text")
@run_options
@budgeted()
def command(old: str, new: str, show: tuple[str, ...], cells: int, style: str, options: Options) -> None:
    """Compare two versions of a pack, and their results.

    Each is a pack, a git revision with a folder (HEAD~1:rules/nif), or a revision alone. That means the other's
    folder, or else the current one.
    """
    from ruletrace.evaluator.audit.diff.differences import differences_between
    from ruletrace.evaluator.audit.diff.movements import movements
    from ruletrace.output.diff_format import diff_as_data, diff_lines

    with tempfile.TemporaryDirectory(prefix="ruletrace-") as scratch:
        before = _program(old, new, Path(scratch).resolve() / "old", options)
        after = _program(new, old, Path(scratch).resolve() / "new", options)
        show = tuple(_key_in_either(name, after, before) for name in show)
        for name in show:
            if name not in before.rules and name not in after.rules:
                raise CallError(f"there is no rule `{name}` in either; {nearest(name, after.rules)}".rstrip("; "))
        differences = differences_between(before, after)
        names = list(dict.fromkeys(show or [*after.outputs, *before.outputs]))
        moved = movements(before, after, differences, names, cells)
        warn(warning for movement in moved for warning in movement.warnings)
    if style == "json":
        click.echo(json.dumps(diff_as_data(differences, moved), indent=1))
    else:
        click.echo("\n".join(diff_lines(differences, moved)))


def _key_in_either(name: str, after: Program, before: Program) -> str:
    try:
        return after.key_of(name)
    except RuleError as raised:
        if raised.problems[0].code == "E028":
            raise
        return before.key_of(name)


def _folder_of(version: str) -> Path | None:
    """None unless it names a pack as it is today."""
    from ruletrace.graph.packs.packs import find_pack

    try:
        return find_pack(version)
    except CallError:
        if os.path.isdir(version):  # noqa: PTH112 - Path.is_dir raises on an overlong name
            raise
        return None


def _program(version: str, other: str, copy: Path, options: Options) -> Program:
    from ruletrace.evaluator.audit.diff.revisions import Revision
    from ruletrace.graph.cache.checks import checked
    from ruletrace.graph.packs.packs import load_pack
    from ruletrace.graph.program import Program

    folder, name = _folder_of(version), ""
    if folder is None:
        name, _, inside = version.partition(":")
        home = Path(inside) if inside else _folder_of(other) or Path(other.partition(":")[2])
        folder = Revision(name, home, copy).pack()

    def shown(text: str) -> str:
        return text.replace(f"{copy.as_posix()}/", f"{name}:")

    try:
        pack = load_pack(folder)
        for source in pack.sources:
            source.name = shown(source.name)
        return checked(Program(pack, options))
    except RuleError as raised:
        for mark in (mark for problem in raised.problems for mark in problem.marks):
            mark.span.source.name = shown(mark.span.source.name)
        raise RuleError(*(replace(each, message=f"in {version}, {each.message}") for each in raised.problems)) from None
    except CallError as raised:
        raise CallError(f"in {version}, {raised}") from None

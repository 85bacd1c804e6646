"""`ruletrace check`."""

from __future__ import annotations

from collections.abc import Sized

import click

from ruletrace.commands._options import bill_option, warn
from ruletrace.graph.support.diagnostics import counted
from ruletrace.graph.support.gc_pause import seldom_collected


@click.command("check")
@click.argument("pack")
@click.option(
    "--strict",
    is_flag=True,
    help="Also demand a title, a basis and a source on every rule, and that law cites the register.",
)
@bill_option
def command(pack: str, strict: bool, bills: tuple[str, ...]) -> None:
    """Report every static error in a pack, its scenarios and its tests."""
    from ruletrace.evaluator.verification.checking import check_pack
    from ruletrace.graph.packs.packs import load_pack

    loaded = load_pack(pack)
    with seldom_collected():
        problems = check_pack(loaded, strict, bills)
    warn(problems.warnings)
    problems.raise_errors()
    parts: dict[str, Sized] = {
        "rule": loaded.rules,
        "scenario": loaded.scenario_files,
        "example": loaded.examples,
        "invariant": loaded.sections.get("invariants", []),
    }
    checked = ", ".join(counted(len(found), noun) for noun, found in parts.items() if found)
    click.echo(f"No errors in {checked}." if checked else "No errors, but the pack has no rules yet.")

"""`ruletrace verify`."""

from pathlib import Path

import click

from ruletrace.graph.support.diagnostics import counted

_NUMBERS_LISTED = 20


@click.command("verify")
@click.argument("folder", metavar="DIR", type=click.Path(exists=True, path_type=Path))
@click.option("--pack", metavar="PACK", help="The pack's folder, if it has moved since the report was written.")
@click.option("--all", "every", is_flag=True, help=f"List every number that differs, not the first {_NUMBERS_LISTED}.")
def command(folder: Path, pack: str | None, every: bool) -> None:
    """Run a report's receipt again, and name any altered input, output or number."""
    from ruletrace.graph.support.gc_pause import until_the_command_ends
    from ruletrace.output.progress_bar import progress_bar
    from ruletrace.reports.receipts.verification import TOLERANCE, verify

    with progress_bar(), until_the_command_ends():
        verdict = verify(folder.parent if folder.is_file() else folder, pack)
    listed = verdict.numbers if every else verdict.numbers[:_NUMBERS_LISTED]
    lines = [*verdict.differences, *listed]
    if left := len(verdict.numbers) - len(listed):
        lines.append(f"and {left:,} more numbers, which --all lists")
    lines += [f"note: {note}" for note in verdict.notes]
    tolerance = f"a relative tolerance of {TOLERANCE:.0e}".replace("e-0", "e-")
    if verdict.holds:
        counts = [counted(len(verdict.receipt[key]), noun) for key, noun in _COUNTED]
        lines.append("Verified: {} and {} are unaltered, and the rerun matches {} to {}.".format(*counts, tolerance))
        lines += [f"{name} is made again byte for byte." for name in verdict.rebuilt]
    else:
        lines.append(f"Not verified. Files are compared by SHA-256, and numbers to {tolerance}.")
    click.echo("\n".join(lines))
    if not verdict.holds:
        raise SystemExit(1)


_COUNTED = (("inputs", "input file"), ("outputs", "output file"), ("figures", "number"))

"""`ruletrace serve`."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import click

from ruletrace.commands._options import data_option


@click.command("serve")
@click.argument("pack", required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="The default is any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@data_option
def command(pack: str | None, port: int, no_browser: bool, data_folder: Path | None) -> None:
    """Open the workbench, in which the law is read and amended in a browser.

    With no PACK, it offers the shipped packs and your own.
    """
    import threading
    import webbrowser

    from ruletrace.workbench.editing.copies import shipped_choices
    from ruletrace.workbench.server import Workbench
    from ruletrace.workbench.workspace import Workspace

    workbench = Workbench(Workspace(pack or shipped_choices()[0].folder, data_folder), port, is_choosing=not pack)
    click.echo(f"The workbench is at {workbench.address}")
    click.echo("Keep that address to yourself. Press Ctrl+C to stop; drafts are kept.")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[workbench.address], daemon=True).start()
    with suppress(KeyboardInterrupt):
        workbench.run()

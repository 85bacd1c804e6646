"""`ruletrace serve`."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import click

from ruletrace.options import data_option


@click.command("serve")
@click.argument("pack")
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="The default is any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@data_option
def command(pack: str, port: int, no_browser: bool, data_folder: Path | None) -> None:
    """Open the workbench, in which the law is read and amended in a browser."""
    import threading
    import webbrowser

    from ruletrace.workbench.server import Workbench
    from ruletrace.workbench.workspace import Workspace

    workbench = Workbench(Workspace(pack, data_folder), port)
    click.echo(f"The workbench is at {workbench.address}")
    click.echo("Keep that address to yourself. Press Ctrl+C to stop; drafts are kept.")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[workbench.address], daemon=True).start()
    with suppress(KeyboardInterrupt):
        workbench.run()

"""`ruletrace api`."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import click

from ruletrace.commands._options import data_option, warn
from ruletrace.graph.support.diagnostics import CallError


@click.command("api")
@click.argument("pack")
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="The default is any free port.")
@click.option("--host", default="127.0.0.1", metavar="H", help="The address to listen on; loopback by default.")
@click.option("--token", envvar="RULETRACE_TOKEN", metavar="TEXT", help="Callers must send this. Or RULETRACE_TOKEN.")
@click.option("--workers", type=click.IntRange(1, 256), metavar="N", help="Requests answered at once; 4 by default.")
@click.option("--seconds", type=click.FloatRange(0.1, 86400), metavar="N", help="Time for a request; 30 by default.")
@data_option
def command(
    pack: str,
    port: int,
    host: str,
    token: str | None,
    workers: int | None,
    seconds: float | None,
    data_folder: Path | None,
) -> None:
    """Serve a pack's rules over HTTP, to payroll systems and calculators."""
    from ruletrace.listening import listening_socket, server_for
    from ruletrace.service import limits
    from ruletrace.service.routes import application, is_loopback

    if not token and not is_loopback(host):
        raise CallError(f"other machines could reach `{host}`, so it needs a token: set RULETRACE_TOKEN or --token")
    workers, seconds = workers or limits.WORKERS, seconds or limits.SECONDS
    service = application(pack, token=token or None, data=data_folder, workers=workers, seconds=seconds)
    service.only_by_loopback_names = True
    warn(service.served.program.warnings)
    with listening_socket(host, port) as listener, suppress(KeyboardInterrupt):
        service.workers.start()
        name = f"[{host}]" if ":" in host else host
        click.echo(f"The service is at http://{name}:{listener.getsockname()[1]}")
        click.echo("It describes itself at /openapi.json. Press Ctrl+C to stop.")
        server_for(service).run([listener])

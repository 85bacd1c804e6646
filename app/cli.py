"""The command line. Exit status: 0 for success, 1 for faulty rules or data or a failed test, 2 for a wrong call."""

from __future__ import annotations

import errno
import os
import pkgutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import click

from ruletrace import commands
from ruletrace.graph.support.diagnostics import CallError, RuleError, nearest
from ruletrace.graph.support.gc_pause import exit_without_collection
from ruletrace.output.streams import safe_streams

_MOST_LISTED = 50


@contextmanager
def _tidy_on_termination() -> Iterator[None]:
    """SIGTERM ends a command as an exception does, so that its workers and half-written files go too."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def _spare_the_blas_threads() -> None:
    """Our matrices are small, but NumPy and SciPy would each start a thread for every core, which spins as it waits."""
    if "numpy" not in sys.modules and "OMP_NUM_THREADS" not in os.environ:
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


class _Commands(click.Group):
    """Finds each command in its own module, and imports only the one that is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__) if module.name[0] != "_")

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in self.list_commands(ctx):
            ctx.fail(f"there is no command `{cmd_name}`; {nearest(cmd_name, self.list_commands(ctx))}")
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        command.short_help = command.short_help or (command.help or "").partition("\n\n")[0]
        return command

    def main(self, *arguments: Any, **options: Any) -> Any:
        exit_without_collection()
        _spare_the_blas_threads()
        with safe_streams(), _tidy_on_termination():
            try:
                # On Windows click would expand the `*` of `--rule NAME*` or `--set x=a*b` against file names.
                return super().main(*arguments, **{"windows_expand_args": False, **options})
            except OSError as raised:
                # Windows calls a closed pipe an invalid argument. Elsewhere click has already ended quietly.
                is_closed_pipe = sys.platform == "win32" and raised.errno == errno.EINVAL and not raised.filename
                if not is_closed_pipe:
                    place = f"{raised.filename}: " if raised.filename else ""
                    with suppress(OSError):
                        click.echo(f"error: {place}{raised.strerror or raised}", err=True)
                sys.exit(1)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except RuleError as raised:
            click.echo("\n\n".join(map(str, raised.problems[:_MOST_LISTED])), err=True)
            if (count := len(raised.problems)) > 1:
                shown = f", of which the first {_MOST_LISTED} are shown" if count > _MOST_LISTED else ""
                click.echo(f"\n{count:,} errors{shown}", err=True)
            ctx.exit(1)
        except CallError as raised:
            click.echo(f"error: {raised}", err=True)
            ctx.exit(2)
        except MemoryError:
            click.echo("error: this run needs more memory than there is; try fewer paths or records", err=True)
            ctx.exit(1)
        except (OSError, click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception as raised:
            if os.environ.get("RULETRACE_DEBUG"):
                raise
            click.echo(f"internal error: {type(raised).__name__}: {raised}", err=True)
            click.echo("This is a fault in ruletrace. Set RULETRACE_DEBUG=1 to see where it arose.", err=True)
            ctx.exit(1)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="ruletrace")
def main() -> None:
    """Rules as code, where every number opens its derivation. PACK is a shipped pack's name or a folder."""

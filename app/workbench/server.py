"""The application, and the server that runs it on loopback."""

from __future__ import annotations

import mimetypes
import secrets
import threading
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from starlette.applications import Starlette
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.listening import LOOPBACK, listening_socket, server_for
from ruletrace.workbench.guard import Guard
from ruletrace.workbench.pages import amending, choosing, drafting, papers, previews, reading, saving
from ruletrace.workbench.web import Site, not_found
from ruletrace.workbench.workspace import Workspace


def application(site: Site, port: int) -> ASGIApp:
    modules = (choosing, reading, drafting, amending, previews, saving, papers)
    routes = [route for module in modules for route in module.pages.routes]
    # Windows takes these from its registry, where other programs may have made them text/plain, which browsers refuse.
    for kind, suffix in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
        mimetypes.add_type(kind, suffix)
    static = Mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    app = Starlette(routes=[Mount(f"/{site.token}", routes=[*routes, static])], exception_handlers={404: not_found})
    app.state.site = site
    return Guard(app, site.token, port)


class Workbench:
    """Listening from the moment it is made, so that its address can be printed before it runs."""

    def __init__(self, workspace: Workspace, port: int = 0, is_choosing: bool = False) -> None:
        self._socket = listening_socket(LOOPBACK, port)
        port = self._socket.getsockname()[1]
        self.site = Site(workspace, secrets.token_urlsafe(24), is_choosing=is_choosing)
        self.address = f"http://{LOOPBACK}:{port}/{self.site.token}/"
        self._server = server_for(application(self.site, port))

    def run(self) -> None:
        threading.Thread(target=self._warm_up, daemon=True).start()
        try:
            self._server.run([self._socket])
        finally:
            self.site.previews.cancel()

    def stop(self) -> None:
        self._server.should_exit = True

    def _warm_up(self) -> None:
        """Pays for the slow imports and the first reading of tables while the user is still searching."""
        import_module("ruletrace.reports.charts.draw.lines")
        with suppress(RuleError, CallError):
            program = Program(self.site.workspace.pack)
            if not any(dimension.kind == "paths" for dimension in program.dimensions.values()):
                evaluate(program, program.outputs, keep_going=True)

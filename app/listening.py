"""Serves an ASGI application on a port, for the workbench and the web service."""

from __future__ import annotations

import socket

import uvicorn
from starlette.types import ASGIApp

from ruletrace.graph.support.diagnostics import CallError

LOOPBACK = "127.0.0.1"


def listening_socket(host: str, port: int) -> socket.socket:
    try:
        found = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, UnicodeError) as failure:
        reason = (getattr(failure, "strerror", "") or str(failure)).partition(" (")[0].lower()
        advice = "leave out --port to take a free one"
        raise CallError(f"cannot listen on port {port} of {host}: {reason}; {advice}") from None
    # Otherwise a small answer waits some 40 ms for its headers to be acknowledged.
    found.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return found


def server_for(app: ASGIApp) -> uvicorn.Server:
    settings = uvicorn.Config(
        app,
        log_level="error",
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=3,
    )
    return uvicorn.Server(settings)

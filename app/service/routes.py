"""The ASGI application: who may call, and where each call goes."""

from __future__ import annotations

import ipaddress
import json
import os
from contextlib import suppress
from hmac import compare_digest
from pathlib import Path
from urllib.parse import urlsplit

from anyio import CapacityLimiter, to_thread
from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from ruletrace.graph.cache.checks import check_additions
from ruletrace.graph.support.diagnostics import CallError, RuleError, nearest
from ruletrace.service import limits
from ruletrace.service.descriptions import Json, summary
from ruletrace.service.openapi import document
from ruletrace.service.refusals import Answer, Reason, refusal
from ruletrace.service.served_pack import ServedPack
from ruletrace.service.workers import BUSY, Workers

_HEADERS = {"cache-control": "no-store", "x-content-type-options": "nosniff"}
_ROUTES = "use POST /run, POST /explain, GET /rules, GET /rules/NAME or GET /openapi.json"


def application(
    pack: str | os.PathLike[str],
    *,
    token: str | None = None,
    data: str | os.PathLike[str] | None = None,
    workers: int = limits.WORKERS,
    seconds: float = limits.SECONDS,
) -> Service:
    """A pack as an ASGI application. Raises RuleError with every static error in it."""
    if workers < 1 or seconds <= 0 or token == "":
        raise CallError("a service needs at least one worker, some time for each request, and no empty token")
    served = ServedPack(pack, Path(data) if data else None)
    check_additions(served.program)
    return Service(served, token, Workers(served, workers, seconds))


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Service:
    def __init__(self, served: ServedPack, token: str | None, workers: Workers) -> None:
        self.served, self.workers, self._token = served, workers, token
        # A page in a browser can point a name of its own at loopback, and is then known only by that name.
        self.only_by_loopback_names = False
        self._document = document(served, bool(token))
        self._threads = CapacityLimiter(limits.MOST_WAITING)
        routes = [
            Route("/run", self._run, methods=["POST"]),
            Route("/explain", self._explain, methods=["POST"]),
            Route("/rules", self._rules),
            Route("/rules/{name}", self._rule),
            Route("/openapi.json", self._openapi),
        ]
        self._app = Starlette(routes=routes, exception_handlers={HTTPException: _no_such_route})
        self._app.router.redirect_slashes = False

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        barred = self._barred(Headers(scope=scope)) if scope["type"] == "http" else None
        await (barred or self._app)(scope, receive, send)

    def _barred(self, headers: Headers) -> Response | None:
        if self._token:
            scheme, _, given = headers.get("authorization", "").partition(" ")
            if scheme.lower() != "bearer" or not compare_digest(given.encode("latin-1"), self._token.encode()):
                reason = Reason("E804", "this service needs its token", hint="send `Authorization: Bearer TOKEN`")
                return _response(refusal(401, [reason]), {"www-authenticate": "Bearer"})
        elif self.only_by_loopback_names:
            addresses = [f"//{headers.get('host', '')}", *headers.getlist("origin")]
            if not all(is_loopback(_host_in(address)) for address in addresses):
                reason = Reason("E804", "with no token, this service answers only on this machine's own names")
                return _response(refusal(403, [reason]))
        return None

    async def _run(self, request: Request) -> Response:
        return await self._posted("run", request)

    async def _explain(self, request: Request) -> Response:
        return await self._posted("explain", request)

    async def _posted(self, route: str, request: Request) -> Response:
        body = bytearray()
        try:
            async for part in request.stream():
                body += part
                if len(body) > limits.MOST_BYTES:
                    message = f"the body has more than the {limits.MOST_BYTES:,} bytes that a request may have"
                    return _response(refusal(413, [Reason("E803", message, hint="send fewer records at a time")]))
        except ClientDisconnect:
            return Response(status_code=400)
        return await self._asked(route, bytes(body))

    async def _asked(self, route: str, body: bytes) -> Response:
        if not self._threads.available_tokens:
            return _response(refusal(503, [BUSY]), {"retry-after": "1"})
        return _response(await to_thread.run_sync(self.workers.ask, route, body, limiter=self._threads))

    async def _rules(self, request: Request) -> Response:
        served = self.served
        listed = {
            "rules": [summary(served.program, name) for name in served.rules],
            "outputs": served.program.outputs,
            "scenarios": list(served.pack.scenario_files),
            "pack": served.identity,
        }
        return _json(listed)

    async def _rule(self, request: Request) -> Response:
        name, rules = request.path_params["name"], self.served.rules
        with suppress(RuleError, CallError):
            name = self.served.program.key_of(name)
        if name not in rules:
            reason = Reason("E030", f"there is no rule `{name}`", "name", nearest(name, rules) or None)
            return _response(refusal(404, [reason]))
        return await self._asked("rule", name.encode())

    async def _openapi(self, request: Request) -> Response:
        mounted_at = request.scope.get("root_path")
        return _json(self._document | ({"servers": [{"url": mounted_at}]} if mounted_at else {}))


def _host_in(address: str) -> str:
    try:
        return urlsplit(address).hostname or ""
    except ValueError:
        return ""


def _no_such_route(request: Request, raised: Exception) -> Response:
    assert isinstance(raised, HTTPException)
    reason = Reason("E805", f"this service has no {request.method} there", hint=_ROUTES)
    return _response(refusal(raised.status_code, [reason]), dict(raised.headers or {}))


def _json(data: Json) -> Response:
    return _response(Answer(200, json.dumps(data).encode()))


def _response(answer: Answer, headers: dict[str, str] | None = None) -> Response:
    return Response(answer.body, answer.status, _HEADERS | (headers or {}), "application/json")

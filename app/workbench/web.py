"""What every page shares: the site's state, the request as plain data, templates and error pages."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.routing import Route

from ruletrace.graph.support.diagnostics import CallError, RuleError, error
from ruletrace.graph.wording.titles import dimension_title, long_date, title_of
from ruletrace.reports.trails.statuses import status_remark
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.guard import LARGEST_REQUEST
from ruletrace.workbench.previewing.jobs import Previews
from ruletrace.workbench.views.prose import as_sentence, messages_of, plain, with_links
from ruletrace.workbench.views.trails import Trails
from ruletrace.workbench.workspace import Workspace

_LONGEST_FIELD = 100_000
_templates = Environment(
    loader=FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters |= {
    "sentence": as_sentence,
    "titled": title_of,
    "day": long_date,
    "plain": plain,
    "status_remark": lambda source: plain(status_remark(source)),
    "dimension_title": dimension_title,
}


@dataclass
class Site:
    workspace: Workspace
    token: str
    previews: Previews = field(default_factory=Previews)
    trails: Trails = field(default_factory=Trails)
    # A program is expanded as it is used, and saves must not interleave, so pages take turns.
    lock: threading.Lock = field(default_factory=threading.Lock)
    # Shown once, on the next whole page.
    notice: str = ""
    # Until a pack is chosen, the first page offers them all.
    is_choosing: bool = False

    def url(self, *parts: object, **query: object) -> str:
        given = urlencode({name: value for name, value in query.items() if value not in (None, "")}, doseq=True)
        path = f"/{self.token}/{'/'.join(quote(str(part), '') for part in parts)}"
        return f"{path}?{given}" if given else path


@dataclass
class Visit:
    """One request. `form` holds its query and its posted fields."""

    site: Site
    form: Form
    is_post: bool = False
    here: str = ""

    @property
    def workspace(self) -> Workspace:
        return self.site.workspace

    def require_its_pack(self) -> None:
        """Two packs may each have a draft of one name, or a save of one number."""
        if self.form.get("of") not in ("", self.workspace.folder.name):
            message = f"this page belongs to {self.form.get('of')}, and another pack has since been opened"
            raise error("E707", message, hint="nothing was changed; open that one from Packs")

    def catch_up(self) -> None:
        """With the files on disk, and with the draft that the page names. `draft=1` means whichever is open."""
        self.require_its_pack()
        self.workspace.refresh()
        if (name := self.form.get("draft")) not in ("", "1"):
            self.workspace.turn_to(name)

    def render(self, template: str, **values: Any) -> str:
        def linked(text: str, titled: bool = True) -> str:
            return with_links(text, self.workspace.known_rules, lambda name: self.site.url("rules", name), titled)

        draft = self.workspace.draft
        shared = {
            "open_draft": draft.name if draft else "",
            "url": self.site.url,
            "workspace": self.workspace,
            "form": self.form,
            "here": self.here,
        }
        return _templates.get_template(f"{template}.html").render({**shared, "linked": linked, "errors": [], **values})

    def page(self, template: str, status: int = 200, /, **values: Any) -> Response:
        notice, self.site.notice = self.site.notice, ""
        return HTMLResponse(self.render(template, notice=notice, **values), 422 if values.get("errors") else status)

    def go(self, *parts: object, notice: str = "", **query: object) -> Response:
        self.site.notice = notice
        return RedirectResponse(self.site.url(*parts, **query), 303)


class Pages:
    """Routes whose handlers take a `Visit` and the parts of their path, and run off the event loop."""

    def __init__(self) -> None:
        self.routes: list[Route] = []

    def __call__(self, path: str, methods: str = "GET", alone: bool = True) -> Callable[[Callable[..., Response]], Any]:
        """Unless `alone`, the handler may run beside others, and so must share no program with them."""

        def register(handler: Callable[..., Response]) -> Callable[..., Response]:
            async def endpoint(request: Request) -> Response:
                try:
                    visit = await _visit(request)
                except HTTPException as refusal:
                    errors = [("", f"the form could not be read, so nothing was changed ({refusal.detail})")]
                    return Visit(request.app.state.site, Form([])).page("problem", errors=errors)
                return await run_in_threadpool(_answer, handler, visit, request.path_params, alone)

            self.routes.append(Route(path, endpoint, methods=methods.split()))
            return handler

        return register


async def _visit(request: Request) -> Visit:
    fields, files = list(request.query_params.multi_items()), {}
    async with request.form(max_fields=25_000, max_part_size=LARGEST_REQUEST) as posted:
        for name, value in posted.multi_items():
            if isinstance(value, str):
                fields.append((name, value))
            elif value.filename:
                files[name] = (value.filename, await value.read())
    here = f"{request.url.path}?{request.url.query}" if request.url.query else request.url.path
    is_post = request.method == "POST"
    return Visit(request.app.state.site, Form(fields, files), is_post, "" if is_post else here)


def _answer(handler: Callable[..., Response], visit: Visit, parts: dict[str, str], alone: bool) -> Response:
    try:
        if any(len(text) > _LONGEST_FIELD for _, text in visit.form.fields):
            raise CallError(f"one of the boxes holds more than {_LONGEST_FIELD:,} characters, so nothing was changed")
        if not alone:
            return handler(visit, **parts)
        with visit.site.lock:
            visit.catch_up()
            visit.site.previews.drop_unless(visit.workspace.snapshot)
            return handler(visit, **parts)
    except Exception as raised:
        if not isinstance(raised, RuleError | CallError | OSError | MemoryError) and os.environ.get("RULETRACE_DEBUG"):
            raise
        errors = messages_of(raised, located=True)
        if visit.form.get("part"):
            return HTMLResponse(visit.render("parts/problems", errors=errors), 422)
        return visit.page("problem", errors=errors)


def download(content: bytes | str, name: str, media: str) -> Response:
    return Response(content, media_type=media, headers={"content-disposition": f'attachment; filename="{name}"'})


def svg_response(svg: str) -> Response:
    """A chart has styles of its own, and nothing else."""
    policy = {"content-security-policy": "default-src 'none'; style-src 'unsafe-inline'"}
    return Response(svg, media_type="image/svg+xml", headers=policy)


def not_found(request: Request, raised: Exception) -> Response:
    return Visit(request.app.state.site, Form([])).page("problem", 404)

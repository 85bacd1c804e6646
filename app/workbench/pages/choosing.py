"""Choosing a pack: one that is shipped, or one of the user's own."""

from __future__ import annotations

from starlette.responses import Response

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.workbench.editing.copies import own_choices, shipped_choices
from ruletrace.workbench.web import Pages, Visit

pages = Pages()


@pages("/packs", "GET POST", alone=False)
def packs(visit: Visit) -> Response:
    """The open pack is not read first, so that another can be chosen even if it is broken."""
    site, workspace = visit.site, visit.workspace
    shipped, own = shipped_choices(), own_choices(workspace.copies)
    if not visit.is_post:
        return visit.page("packs", shipped=shipped, own=own, is_choosing=site.is_choosing)
    offered = own if visit.form.get("own") else shipped
    chosen = next((each for each in offered if each.folder.name == visit.form.get("pack")), None)
    if chosen is None:
        raise CallError("that pack is no longer there")
    with site.lock:
        workspace.open(chosen.folder)
        site.is_choosing = False
        site.previews.forget()
    return visit.go()

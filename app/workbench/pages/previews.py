"""The open draft, and what it moves."""

from __future__ import annotations

from starlette.responses import JSONResponse, Response

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.workbench.editing.amendments import reading_of
from ruletrace.workbench.pages.reading import svg_response
from ruletrace.workbench.previewing.jobs import Preview
from ruletrace.workbench.views.charts import as_svg
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.web import Pages, Visit

pages = Pages()
_LONGEST_WAIT = 0.4


def _path(visit: Visit, most: int) -> int:
    text = visit.form.get("path")
    return min(max(int(text), 1), max(most, 1)) if text.isdecimal() and len(text) < 10 else 1


@pages("/draft")
def draft_page(visit: Visit) -> Response:
    workspace = visit.workspace
    if (draft := workspace.draft) is None:
        return visit.go("drafts", notice=visit.site.notice)
    stale = [each for each in draft.amendments if each.seen and each.seen != reading_of(workspace.present, each.rule)]
    path, preview = _path(visit, workspace.all_paths), None
    if draft.amendments and not workspace.draft_error:
        few = None if visit.form.get("paths") == "all" else workspace.few_paths
        preview = visit.site.previews.of(workspace.snapshot, few and max(few, path), draft.people)
    broken = messages_of(workspace.draft_error) if workspace.draft_error else []
    return visit.page("draft", draft=draft, stale=stale, preview=preview, path=path, broken=broken)


def _preview(visit: Visit, identity: str) -> Preview:
    if (preview := visit.site.previews.latest) is None or preview.id != identity:
        raise CallError("the draft has changed since this page was shown, so load it again")
    return preview


@pages("/preview/{identity}", alone=False)
def progress(visit: Visit, identity: str) -> Response:
    """Waits briefly for news, and sends each part whose version the page does not have."""
    preview = _preview(visit, identity)
    if preview.state == "running":
        preview.changed.wait(_LONGEST_WAIT)
        preview.changed.clear()
    state, checks = preview.state, preview.checks
    versions = {
        "outputs": preview.outputs is not None and "ready",
        "people": preview.people is not None and "ready",
        "checks": checks is not None and f"{len(checks.failures)} {state}",
        "ending": state != "running" and state,
    }
    path = _path(visit, visit.workspace.all_paths)
    parts = {
        name: {"version": version, "html": visit.render(f"parts/{name}", preview=preview, path=path, state=state)}
        for name, version in versions.items()
        if version and visit.form.get(name) != version
    }
    return JSONResponse({"state": state, "stage": preview.stage, "share": preview.share, "parts": parts})


@pages("/preview/{identity}/cancel", "POST", alone=False)
def cancel(visit: Visit, identity: str) -> Response:
    _preview(visit, identity).cancel()
    return Response(status_code=204)


@pages("/preview-again", "POST")
def again(visit: Visit) -> Response:
    visit.site.previews.forget()
    return visit.go("draft", paths=visit.form.get("paths"))


@pages("/preview/{identity}/charts/{name}", alone=False)
def chart(visit: Visit, identity: str, name: str) -> Response:
    preview = _preview(visit, identity)
    for comparison in (*preview.amended, *(preview.outputs or ())):
        if comparison.name == name and comparison.axis is not None:
            return svg_response(as_svg(comparison.plot(_path(visit, visit.workspace.all_paths))))
    raise CallError(f"this preview has no chart of `{name}`")

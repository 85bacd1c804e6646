"""The open draft, and what it moves."""

from __future__ import annotations

from starlette.responses import JSONResponse, Response

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.wording.titles import title_of
from ruletrace.workbench.bill.composing import commencing_with
from ruletrace.workbench.editing.amendments import reading_of
from ruletrace.workbench.editing.amounts import calendar_of, next_commencement
from ruletrace.workbench.editing.cases import questions_for
from ruletrace.workbench.editing.forms import Mistakes
from ruletrace.workbench.previewing.jobs import Preview
from ruletrace.workbench.previewing.population import population_of
from ruletrace.workbench.previewing.sampling import day_for, personal_results
from ruletrace.workbench.views.charts import as_svg
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.web import Pages, Visit, download, svg_response

pages = Pages()
_LONGEST_WAIT, _MOST_RESULTS = 0.4, 30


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
    movable = [each for each in draft.amendments if commencing_with(draft, each)]
    return visit.page("draft", draft=draft, stale=stale, movable=movable, preview=preview, path=path, broken=broken)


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
        "outputs": preview.effects is not None and "ready",
        "exhibits": preview.exhibits is not None and "ready",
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
    return visit.go("draft", paths=visit.form.get("paths"), path=visit.form.get("path"))


@pages("/draft/people", "GET POST")
def people(visit: Visit) -> Response:
    workspace, form = visit.workspace, visit.form
    draft, snapshot, program = visit.workspace.require_sound_draft(), workspace.snapshot, workspace.amended
    clauses = [each for each in snapshot.provisions if each.number]
    results = personal_results(program, snapshot.contents.touched)[:_MOST_RESULTS]
    name = form.get("rule") if form.get("rule") in results else next(iter(results), "")
    usual = max((day_for(program, each) for each in clauses), default=next_commencement(program))
    day, population, errors = form.day("day", calendar_of(program)) or usual, None, []
    if visit.is_post and name:
        try:
            if "file" not in form.files:
                form.refuse("file", "choose a file of people")
            form.raise_mistakes()
            population = population_of(snapshot, name, form.files["file"], day, workspace.few_paths)
        except Mistakes as raised:
            errors = raised.found
    if population and "download" in form:
        return download(population.as_csv(), f"{draft.name}_people.csv", "text/csv")
    questions = questions_for(snapshot.for_a_case(name).program(True), name) if name else []
    offered = [(each, title_of(program.rules[each])) for each in results]
    return visit.page(
        "population",
        draft=draft,
        results=offered,
        name=name,
        day=day,
        questions=questions,
        population=population,
        errors=errors,
    )


@pages("/preview/{identity}/charts/{name}", alone=False)
def chart(visit: Visit, identity: str, name: str) -> Response:
    preview = _preview(visit, identity)
    for comparison in preview.effects.comparisons if preview.effects else ():
        is_asked = comparison.name == name and visit.form.get("clause") in ("", str(comparison.clause))
        if is_asked and comparison.axis is not None:
            return svg_response(as_svg(comparison.plot(_path(visit, visit.workspace.all_paths))))
    raise CallError(f"this preview has no chart of `{name}`")

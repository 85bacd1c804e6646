"""Saving a draft, undoing a save, and downloading the report."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

from starlette.responses import Response

from ruletrace.graph.support.diagnostics import CallError, RuleError, error
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.workbench.drafts import Draft, name_from
from ruletrace.workbench.editing.applying import (
    changed_lines,
    check_edits,
    edits_for_scenario,
    edits_to_apply,
    scenario_text,
)
from ruletrace.workbench.editing.history import HIDDEN, inside
from ruletrace.workbench.pages.drafting import removal_of
from ruletrace.workbench.views.charts import DRAWING
from ruletrace.workbench.views.dependence import naming_a_scenario
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.web import Pages, Visit

pages = Pages()
_MEDIA = {"html": "text/html", "pdf": "application/pdf"}


def _summaries(draft: Draft) -> list[str]:
    return [
        summary + (f" Source: {each.source}" if each.source else "")
        for each in draft.amendments
        for summary in each.summaries
    ]


def _sound_draft(visit: Visit) -> Draft:
    draft = visit.workspace.require_draft()
    if visit.workspace.is_installed:
        raise error("E702", "an installed pack is never written to")
    if visit.workspace.draft_error:
        raise visit.workspace.draft_error
    if not draft.amendments:
        raise error("E701", f"{draft.title} has no amendments yet")
    return replace(draft, scenario=visit.workspace.snapshot.scenario or "")


@pages("/save/{how}", "GET POST")
def save(visit: Visit, how: str) -> Response:
    if how not in ("scenario", "pack"):
        return visit.page("problem", 404)
    workspace, draft, errors = visit.workspace, _sound_draft(visit), []
    pack, fingerprint = workspace.pack, workspace.fingerprint()
    name = name_from(draft.name, pack.scenario_files)
    edits = edits_for_scenario(pack, draft, name) if how == "scenario" else edits_to_apply(pack, draft)
    if visit.is_post:
        try:
            if visit.form.get("fingerprint") != fingerprint:
                message = "the pack or the draft was edited elsewhere while you were looking, so nothing was saved"
                raise error("E703", message, hint="this page now shows what would change")
            check_edits(workspace.folder, edits)
            if how == "scenario":
                workspace.history.save(f"Saved {draft.title} as the scenario {name}", edits)
                return visit.go("history", notice=f"{draft.title} is saved as scenarios/{name}.yaml.")
            title = f"Applied {draft.title} to the pack"
            workspace.history.save(title, [*edits, removal_of(workspace, draft)], _summaries(draft))
            return visit.go("history", notice=f"{draft.title} is now part of the pack.")
        except (RuleError, OSError) as raised:
            errors = messages_of(raised, located=True)
            if not any("nothing was" in message for _, message in errors):
                errors.append(("", "nothing was saved, and your draft is as you left it"))
    preview, touched = visit.site.previews.latest, set(workspace.snapshot.overlay.touched)
    return visit.page(
        "save",
        how=how,
        draft=draft,
        files=[(edit, changed_lines(edit)) for edit in edits],
        fingerprint=fingerprint,
        preview=preview if preview and preview.snapshot is workspace.snapshot else None,
        overridden=sorted(touched & {change.name for change in workspace.present.scenario.changes}),
        apart=naming_a_scenario(workspace.amended, touched),
        errors=errors,
    )


@pages("/history")
def history(visit: Visit) -> Response:
    return visit.page("history", saves=visit.workspace.history.saves())


@pages("/history/undo", "POST", alone=False)
def undo(visit: Visit) -> Response:
    """The pack is not read first, so that this works even if it is now broken."""
    workspace, number = visit.workspace, visit.form.get("number")
    if workspace.is_installed:
        raise error("E702", "an installed pack is never written to")
    with visit.site.lock:
        workspace.history.undo(number, lambda edits: check_edits(workspace.folder, edits))
    return visit.go("history", notice="That is undone.")


@pages("/report", alone=False)
def report(visit: Visit) -> Response:
    from ruletrace.reports.report import Report
    from ruletrace.workbench.views.bill_report import bill_report

    workspace, kind = visit.workspace, visit.form.get("format", "html")
    if kind not in _MEDIA:
        raise CallError("a report comes as html or pdf")
    with visit.site.lock:
        workspace.refresh()
        pack, options = workspace.pack, workspace.snapshot.options(amended=False)
        applied = next((each for each in workspace.history.saves() if str(each.number) == visit.form.get("save")), None)
        draft = _sound_draft(visit) if "draft" in visit.form else None

    def written(report: Report) -> bytes:
        with DRAWING:
            return report.pdf() if kind == "pdf" else report.html().encode()

    if draft:
        with tempfile.TemporaryDirectory(dir=inside(pack.folder, pack.folder / HIDDEN)) as folder:
            (scenario := Path(folder, f"{draft.name}.yaml")).write_bytes(scenario_text(draft).encode())
            before, options = options.scenario or BASE_SCENARIO, replace(options, scenario=str(scenario))
            made = bill_report(pack, options, draft.title, _summaries(draft), before)
            content = written(made)
    else:
        title = applied.title.removeprefix("Applied ").removesuffix(" to the pack") if applied else ""
        made = bill_report(pack, options, title, applied.summaries, None) if applied else Report(pack, options)
        content = written(made)
    name = draft.name if draft else name_from(pack.name)
    headers = {"content-disposition": f'attachment; filename="{name}_report.{kind}"'}
    return Response(content, media_type=_MEDIA[kind], headers=headers)

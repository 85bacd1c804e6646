"""Saving a draft as a file, applying it to the pack, and undoing either."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from starlette.responses import Response

from ruletrace.graph.support.diagnostics import CallError, RuleError, error, some_of
from ruletrace.graph.wording.titles import long_date
from ruletrace.workbench.bill.drafts import Draft, name_from
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.editing.applying import changed_lines, check_edits, edits_to_apply, edits_to_save
from ruletrace.workbench.editing.history import Edit
from ruletrace.workbench.pages.drafting import removal_of
from ruletrace.workbench.previewing.before_after import Comparison
from ruletrace.workbench.previewing.running import run_keys
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.web import Pages, Visit
from ruletrace.workbench.workspace import Workspace

pages = Pages()


@pages("/save/{how}", "GET POST")
def save(visit: Visit, how: str) -> Response:
    if how not in ("scenario", "pack"):
        return visit.page("problem", 404)
    workspace, draft, form = visit.workspace, visit.workspace.require_sound_draft(), visit.form
    snapshot, fingerprint = workspace.snapshot, workspace.fingerprint()
    assert snapshot.bill is not None
    name = workspace.saved_as or name_from(draft.name, workspace.pack.scenario_files)
    enacted = form.day("enacted") or date.today()
    if how == "scenario":
        edits = edits_to_save(workspace.pack, snapshot.bill, name)
    else:
        edits = edits_to_apply(workspace.pack, snapshot.bill, enacted, workspace.saved_as)
    errors = form.mistakes
    if visit.is_post and not errors:
        try:
            if form.get("fingerprint") != fingerprint:
                message = "the pack or the draft was edited elsewhere while you were looking, so nothing was saved"
                raise error("E703", message, hint="this page now shows what would change")
            check_edits(workspace.folder, edits)
            notice = (
                _save(workspace, draft, edits, name) if how == "scenario" else _apply(workspace, draft, edits, enacted)
            )
            return visit.go("history", notice=notice)
        except (RuleError, OSError) as raised:
            errors = messages_of(raised, located=True)
            if not any("nothing was" in message for _, message in errors):
                errors.append(("", "nothing was saved, and your draft is as you left it"))
    preview = visit.site.previews.latest
    return visit.page(
        "save",
        how=how,
        draft=draft,
        name=name,
        enacted=enacted,
        files=[(edit, changed_lines(edit)) for edit in edits],
        fingerprint=fingerprint,
        preview=preview if preview and preview.snapshot is snapshot else None,
        has_tests_left_out=any(each.section == "invariants" or "scenario" in each.body for each in draft.clauses),
        errors=errors,
    )


def _save(workspace: Workspace, draft: Draft, edits: list[Edit], name: str) -> str:
    if edits:
        workspace.history.save(f"Saved {draft.title} as the scenario {name}", edits)
    workspace.drafts.store(replace(draft, saved_as=name))
    return f"{draft.title} is saved as scenarios/{name}.yaml."


def _apply(workspace: Workspace, draft: Draft, edits: list[Edit], enacted: date) -> str:
    drafted = workspace.snapshot
    summaries = [summary for provision in drafted.provisions for summary in provision.summaries]
    workspace.history.save(f"Applied {draft.title} to the pack", [*edits, removal_of(workspace, draft)], summaries)
    notice = f"{draft.title} is now part of the pack, as enacted on {long_date(enacted)}."
    workspace.refresh()
    if drafted.law_as_of and drafted.law_as_of < enacted:
        workspace.look_through(drafted.scenario, None)
        earlier = long_date(drafted.law_as_of)
        return f"{notice} It was not law on {earlier}, so you are no longer reading the law of that day."
    workspace.look_through(drafted.scenario, drafted.law_as_of)
    workspace.refresh()
    if differing := _differing(drafted, workspace.snapshot, workspace.few_paths):
        reason = "because the pack compares with the law before the bill, or as it was known on an earlier day"
        return f"{notice} These results differ from the preview, {reason}: {some_of(differing)}."
    return notice


def _differing(drafted: Snapshot, applied: Snapshot, paths: int | None) -> list[str]:
    """An Act is not a bill: an earlier `law_as_of` removes it, and `bill_clauses = 0` does not."""
    try:
        before, after = drafted.program(True, paths), applied.program(False, paths)
        names = [name for name in after.outputs if name in before.rules and not after.rules[name].needs_values]
        old, new = run_keys(before, names).results, run_keys(after, names).results
    except (RuleError, CallError):
        return []
    return [each.title for name in names if (each := Comparison(after, old[name], new[name])).has_moved]


@pages("/history")
def history(visit: Visit) -> Response:
    return visit.page("history", saves=visit.workspace.history.saves())


@pages("/history/undo", "POST", alone=False)
def undo(visit: Visit) -> Response:
    """The pack is not read first, so that this works even if it is now broken."""
    workspace, number = visit.workspace, visit.form.get("number")
    workspace.require_own_pack()
    with visit.site.lock:
        visit.require_its_pack()
        workspace.history.undo(number, lambda edits: check_edits(workspace.folder, edits))
    return visit.go("history", notice="That is undone.")

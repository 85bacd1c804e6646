"""Starting, opening and discarding draft bills, and copying an installed pack so that it can have them."""

from __future__ import annotations

from dataclasses import replace

from starlette.responses import RedirectResponse, Response

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.workbench.bill.composing import commencing_with
from ruletrace.workbench.bill.drafts import Draft, name_from
from ruletrace.workbench.editing.copies import make_copy, place_for_copy
from ruletrace.workbench.editing.history import Edit
from ruletrace.workbench.editing.restacking import restacked
from ruletrace.workbench.views.dependence import acts_in
from ruletrace.workbench.web import Pages, Visit
from ruletrace.workbench.workspace import Workspace

pages = Pages()


def _onward(visit: Visit, notice: str) -> Response:
    """To the form that the user was making for, if any."""
    visit.site.notice, wanted = notice, visit.form.get("next")
    return RedirectResponse(wanted if wanted.startswith(visit.site.url()) else visit.site.url("draft"), 303)


def _names_taken(workspace: Workspace) -> set[str]:
    """A draft's name may become a scenario's or an Act's, and an earlier draft may come back."""
    past = {edit.draft_name for save in workspace.history.saves() for edit in save.edits if edit.removes_a_draft}
    return {BASE_SCENARIO, *workspace.drafts.names(), *past, *workspace.pack.scenario_files, *acts_in(workspace.law)}


@pages("/drafts", "GET POST")
def drafts(visit: Visit) -> Response:
    workspace, form = visit.workspace, visit.form
    if workspace.is_installed:
        return visit.page("copy", folder=place_for_copy(workspace.pack, workspace.copies))
    if visit.is_post and (title := form.need("title", "enter the bill's title")):
        view = workspace.snapshot
        draft = Draft(name_from(title, _names_taken(workspace)), title, view.scenario or "", str(view.law_as_of or ""))
        workspace.drafts.store(draft)
        workspace.drafts.open(draft.name)
        return _onward(visit, f"{title} is started. It is kept as you work, and changes nothing until you save it.")
    readable = workspace.drafts.all()
    unreadable = set(workspace.drafts.names()) - {draft.name for draft in readable}
    return visit.page("drafts", drafts=readable, unreadable=sorted(unreadable), errors=form.mistakes)


@pages("/copy", "POST")
def copy(visit: Visit) -> Response:
    workspace = visit.workspace
    if workspace.is_installed:
        folder, view = place_for_copy(workspace.pack, workspace.copies), workspace.snapshot
        if not folder.exists():
            make_copy(workspace.pack, folder)
        workspace.open(folder)
        if workspace.draft is None:
            workspace.look_through(view.scenario, view.law_as_of)
    notice = f"You are working in your own copy, {workspace.folder.name}."
    return visit.go("drafts", notice=notice, next=visit.form.get("next"))


def _named(visit: Visit) -> Draft:
    visit.workspace.require_own_pack()
    if (draft := visit.workspace.drafts.read(visit.form.get("name"))) is None:
        raise CallError("there is no such draft")
    return draft


@pages("/drafts/open", "POST")
def open_draft(visit: Visit) -> Response:
    draft = _named(visit)
    visit.workspace.drafts.open(draft.name)
    return _onward(visit, f"{draft.title} is open.")


@pages("/drafts/close", "POST")
def close_draft(visit: Visit) -> Response:
    draft = _named(visit)
    visit.workspace.drafts.open("")
    return visit.go("drafts", notice=f"{draft.title} is put aside. You are reading the present law.")


def removal_of(workspace: Workspace, draft: Draft) -> Edit:
    path = workspace.drafts.path(draft.name)
    return Edit(path.relative_to(workspace.folder).as_posix(), path.read_bytes(), None)


@pages("/drafts/discard", "POST")
def discard(visit: Visit) -> Response:
    draft = _named(visit)
    visit.workspace.history.save(f"Discarded {draft.title}", [removal_of(visit.workspace, draft)])
    return visit.go("history", notice=f"{draft.title} is discarded. You can undo that here.")


@pages("/draft/remove", "POST")
def remove(visit: Visit) -> Response:
    draft = visit.workspace.require_draft()
    gone = draft.amendment(visit.form.get("id"))
    kept, last_id = [each for each in draft.amendments if each is not gone], draft.next_id() - 1
    draft = replace(draft, last_id=last_id, amendments=kept, removed=gone, removed_from=draft.amendments.index(gone))
    visit.workspace.drafts.store(restacked(draft, visit.workspace.law, gone.rule))
    return visit.go("draft", notice="The amendment is removed.")


@pages("/draft/restore", "POST")
def restore(visit: Visit) -> Response:
    draft = visit.workspace.require_draft()
    if draft.removed:
        amendments = [*draft.amendments[: draft.removed_from], draft.removed, *draft.amendments[draft.removed_from :]]
        restored = replace(draft, amendments=amendments, removed=None)
        visit.workspace.drafts.store(restacked(restored, visit.workspace.law, draft.removed.rule))
    return visit.go("draft", notice="The amendment is back.")


@pages("/draft/earlier", "POST")
def move_earlier(visit: Visit) -> Response:
    """Only clauses that commence together have an order of their own."""
    draft = visit.workspace.require_draft()
    moved = draft.amendment(visit.form.get("id"))
    if other := commencing_with(draft, moved):
        amendments = [each for each in draft.amendments if each is not moved]
        amendments.insert(amendments.index(other), moved)
        visit.workspace.drafts.store(replace(draft, amendments=amendments))
    return visit.go("draft", notice="The order is changed.")


@pages("/draft/forget", "POST")
def forget_person(visit: Visit) -> Response:
    draft = visit.workspace.require_draft()
    kept = [case for place, case in enumerate(draft.people) if str(place) != visit.form.get("person")]
    visit.workspace.drafts.store(replace(draft, people=kept))
    return visit.go("draft", notice="That sample person is removed.")

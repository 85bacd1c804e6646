"""Downloads: the paper on a bill, the pack's report, and the bill's own file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from starlette.responses import Response

from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.workbench.bill.composing import as_once_applied, bill_of
from ruletrace.workbench.bill.drafts import Draft, is_in_format_1, name_from, read_draft
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.bill.wording import as_stored
from ruletrace.workbench.editing.applying import trial_copy
from ruletrace.workbench.views.charts import DRAWING
from ruletrace.workbench.web import Pages, Visit, download

if TYPE_CHECKING:
    from ruletrace.reports.report import Report

pages = Pages()
_MEDIA = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


@contextmanager
def _subject(visit: Visit, for_paper: bool) -> Iterator[tuple[Snapshot, Draft | None]]:
    """A draft, a bill that was applied, on the law as it stood just before, or else the present law."""
    workspace = visit.workspace
    with visit.site.lock:
        visit.catch_up()
        now = workspace.snapshot
        draft = (
            visit.workspace.require_sound_draft()
            if "draft" in visit.form or (for_paper and "save" not in visit.form)
            else None
        )
        saves = (each for each in workspace.history.saves() if each.summaries and each.state == "saved")
        save = next((each for each in saves if str(each.number) == visit.form.get("save")), None)
        back = workspace.history.edits_back_to(save) if save else []
    if draft or "save" not in visit.form:
        yield now if draft else Snapshot(now.pack, now.scenario, now.law_as_of, now.data_folder), draft
        return
    removal = next((edit for edit in save.edits if edit.removes_a_draft), None) if save else None
    content = removal and removal.before
    if not (removal and content and (draft := read_draft(removal.draft_name, content, migrate=False))):
        raise CallError("that bill has been undone, or its record cannot be read")
    with trial_copy(workspace.folder, back) as folder:
        pack = load_pack(folder)
        scenario, law_as_of = draft.view
        is_usable = scenario in pack.scenario_files and scenario not in (draft.saved_as, draft.name)
        then = Snapshot(pack, scenario if is_usable else None, law_as_of, now.data_folder)
        if is_in_format_1(content) and not for_paper:
            yield replace(then, bill=as_once_applied(draft), provisions=as_stored(draft)), draft
        else:
            draft = read_draft(draft.name, content) or draft
            yield then.with_draft(draft, bill_of(draft, replace(then, scenario=None).program(False)))[0], draft


def _written(visit: Visit, what: str, make: Callable[[Snapshot, Draft | None], Report]) -> Response:
    if (kind := visit.form.get("format", "html")) not in _MEDIA:
        raise CallError(f"a {what} comes as html, pdf or docx")
    with _subject(visit, for_paper=what == "paper") as (snapshot, draft):
        made = make(snapshot, draft)
        with DRAWING:
            content = made.html().encode() if kind == "html" else made.pdf() if kind == "pdf" else made.docx()
    return download(content, f"{draft.name if draft else name_from(snapshot.pack.name)}_{what}.{kind}", _MEDIA[kind])


@pages("/report", alone=False)
def report(visit: Visit) -> Response:
    from ruletrace.reports.report import Report
    from ruletrace.workbench.papers.paper import report_under

    return _written(visit, "report", lambda s, draft: report_under(s) if draft else Report(s.pack, s.options(False)))


@pages("/paper", alone=False)
def paper(visit: Visit) -> Response:
    from ruletrace.workbench.papers.paper import paper_on

    return _written(visit, "paper", lambda snapshot, draft: paper_on(snapshot, draft.people if draft else []))


@pages("/draft/bill.yaml")
def bill_file(visit: Visit) -> Response:
    draft, bill = visit.workspace.require_sound_draft(), visit.workspace.snapshot.bill
    assert bill is not None
    return download(bill.text.encode(), f"{draft.name}.yaml", "application/yaml")

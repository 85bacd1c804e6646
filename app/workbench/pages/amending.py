"""The forms that add to a draft."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any

from starlette.responses import JSONResponse, Response

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated
from ruletrace.graph.syntax.tree import Constant
from ruletrace.graph.wording.rule_text import formula_lines, one_line
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.reports.text.linked_words import Reader
from ruletrace.workbench.bill.drafts import Amendment, Draft
from ruletrace.workbench.bill.reading import check_draft, program_under
from ruletrace.workbench.editing import amendments, claims, tables
from ruletrace.workbench.editing.amendments import Drafting, reading_of
from ruletrace.workbench.editing.amounts import next_commencement, notation_of
from ruletrace.workbench.editing.cases import questions_for
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.editing.formula_checks import gives_words, review
from ruletrace.workbench.editing.formula_help import completions, formula_to_edit
from ruletrace.workbench.editing.restacking import beneath_table, restacked
from ruletrace.workbench.views.charts import entries_in_force
from ruletrace.workbench.views.dependence import equivalents
from ruletrace.workbench.views.prose import messages_of
from ruletrace.workbench.web import Pages, Visit, download

pages = Pages()
_FORMS: dict[str, Callable[[Drafting], Amendment]] = {
    "value": amendments.change_value,
    "exception": amendments.add_exception,
    "formula": amendments.replace_formula,
    "rule": amendments.add_rule,
    "table": tables.edit_table,
    "example": claims.add_example,
    "invariant": claims.add_invariant,
}

_CHANGES = ("value", "exception", "formula", "table")


def _before(visit: Visit, draft: Draft, old: Amendment | None, is_table: bool = False) -> Program:
    """The law that an amendment meets: the pack, and the rest of the draft. A bill lies beneath any scenario."""
    law = visit.workspace.law
    others = [each for each in draft.amendments if each is not old]
    earlier = draft.amendments[: draft.amendments.index(old)] if old else others
    for kept in ([each for each in others if each in earlier or not (is_table and each.kind == "table")], earlier):
        with suppress(RuleError):
            rest = replace(draft, amendments=kept)
            return beneath_table(rest, law, visit.form.get("rule")) if is_table else program_under(rest, law)
    return law


@pages("/amend/{kind}", "GET POST")
def amend(visit: Visit, kind: str) -> Response:
    workspace = visit.workspace
    if kind not in _FORMS:
        return visit.page("problem", 404)
    if workspace.draft is None and not visit.is_post:
        return visit.go("drafts", next=visit.here)
    draft, errors = workspace.require_draft(), []
    old = draft.amendment(visit.form.get("edit")) if visit.form.get("edit") else None
    if old and not visit.is_post:
        visit.form = Form([*old.fields, ("edit", str(old.id))])
    drafting = Drafting(visit.form, _before(visit, draft, old, kind == "table"), draft, old)
    if (name := visit.form.get("rule")) in workspace.amended.scenario.rules and kind in _CHANGES:
        raise CallError(f"`{name}` belongs to the scenario that you are using, and a bill can amend only the law")
    if visit.is_post:
        try:
            _add(visit, drafting, _FORMS[kind], old)
            return visit.go("draft", notice="The amendment is updated." if old else f"Added to {draft.title}.")
        except (RuleError, CallError) as raised:
            errors = messages_of(raised)
    return visit.page(f"forms/{kind}", errors=errors, draft=draft, kind=kind, **_form_values(visit, drafting, kind))


def _add(visit: Visit, drafting: Drafting, make: Callable[[Drafting], Amendment], old: Amendment | None) -> None:
    form, draft, workspace = drafting.form, drafting.draft, visit.workspace
    others = replace(draft, amendments=[each for each in draft.amendments if each is not old])
    made = make(replace(drafting, draft=others))
    form.raise_mistakes()
    made.id, made.seen = old.id if old else draft.next_id(), reading_of(workspace.present, made.rule)
    made.fields = [
        (name, text) for name, text in form.fields if name not in ("edit", "draft", "of", "case", "uploaded")
    ]
    listed = [made if each is old else each for each in draft.amendments] if old else [*draft.amendments, made]
    amended = replace(draft, amendments=listed)
    amended = restacked(amended, workspace.law, made.rule) if old else amended
    check_draft(amended, workspace.law)
    workspace.drafts.store(amended)


def _form_values(visit: Visit, drafting: Drafting, kind: str) -> dict[str, Any]:
    program = drafting.program
    if kind in ("rule", "invariant"):
        return {"names": [(name, title_of(rule)) for name, rule in sorted(program.rules.items())]}
    rule = drafting.rule
    sources = [each.source for each in drafting.draft.amendments if each.source]
    is_dated = program.reach.free[rule.name] & program.reach.bits[LAW_DATE]
    body = next(each.body for each in reversed(program.world.layers(rule.name)) if not each.reads_beneath)
    start = next_commencement(visit.workspace.present)
    read = Reader(program, lambda each: visit.site.url("rules", each))
    values: dict[str, Any] = {
        "rule": rule,
        "notation": notation_of(program, rule.name),
        "gives": gives_words(program, rule.name),
        "start": long_date(start) if is_dated else "",
        "sources": list(dict.fromkeys(sources)),
        "lines": read.sentences(body, rule.unit) if formula_lines(body) and not isinstance(body, Dated) else [],
        "keyed_on": read(body.keyed_on) if isinstance(body, Dated) and body.keyed_on else "",
        "old_formula": formula_to_edit(program, rule.name, start),
    }
    if kind == "value":
        related = [rule, *equivalents(program, rule.name)]
        values["figures"] = [(each, notation_of(program, each.name), _latest(program, each.name)) for each in related]
    elif kind == "table":
        values |= {"grid": tables.grid_of(program, rule.name), "most_boxes": tables.MOST_BOXES}
    elif kind == "example":
        dimensions = [program.dimensions[name] for name in program.dims_of(program.node(rule.name))]
        values |= {"questions": questions_for(program, rule.name), "dimensions": dimensions}
    return values


def _latest(program: Program, name: str) -> str:
    """The last figure that the rule itself states, unless the pack has since changed it."""
    entries = entries_in_force(program, name)
    if not entries or not isinstance(last := entries[-1].formula, Constant) or len(program.world.layers(name)) > 1:
        return ""
    words = notation_of(program, name).words(one_line(last))
    return f"{words} from {long_date(entries[-1].start)}"


@pages("/formula", "POST")
def check_formula(visit: Visit) -> Response:
    form, draft = visit.form, visit.workspace.draft
    old = draft.amendment(form.get("edit")) if draft and form.get("edit") else None
    program = _before(visit, draft, old) if draft else visit.workspace.amended
    return JSONResponse(asdict(review(program, form, form.raw("typed"), form.get("role"))))


@pages("/names")
def names(visit: Visit) -> Response:
    return JSONResponse(completions(visit.workspace.amended, visit.workspace.catalogue, visit.form.get("rule")))


@pages("/rules/{name}/table.csv")
def table_file(visit: Visit, name: str) -> Response:
    workspace = visit.workspace
    program = beneath_table(workspace.draft, workspace.law, name) if workspace.draft else workspace.amended
    return download(tables.as_csv(tables.grid_of(program, name), name), f"{name}.csv", "text/csv")

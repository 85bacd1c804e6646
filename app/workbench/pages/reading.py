"""Finding a rule, reading it, trying a case and walking a trail."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any
from urllib.parse import quote, unquote

import numpy as np
from starlette.responses import HTMLResponse, RedirectResponse, Response

from ruletrace.evaluator.trail.tracer import MOST_TERMS
from ruletrace.evaluator.verification.suite import kind_of
from ruletrace.graph.packs.folders import MANIFEST
from ruletrace.graph.program import Program
from ruletrace.graph.statutes.texts import Passage, texts_in
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Entry, Rule
from ruletrace.graph.wording.rule_text import body_text, formula_lines, one_line
from ruletrace.graph.wording.titles import long_date
from ruletrace.reports.text.linked_words import Reader
from ruletrace.workbench.bill.composing import STARTING_POINT
from ruletrace.workbench.editing.amounts import next_commencement, notation_of
from ruletrace.workbench.editing.cases import GIVEN, fact_words, given_of, questions_for
from ruletrace.workbench.editing.formula_checks import gives_words
from ruletrace.workbench.editing.tables import table_of
from ruletrace.workbench.editing.yaml_edits import stated_in
from ruletrace.workbench.previewing.before_after import Comparison
from ruletrace.workbench.previewing.people import try_case
from ruletrace.workbench.previewing.running import run_keys
from ruletrace.workbench.views import charts
from ruletrace.workbench.views.dependence import claims_about, tests_of, title_of_test, used_by, users_of
from ruletrace.workbench.views.maths import maths
from ruletrace.workbench.views.prose import fault_in_words, warnings_in_words
from ruletrace.workbench.views.search import search
from ruletrace.workbench.web import Pages, Visit, svg_response

pages = Pages()
_MOST_FOUND, _MOST_STEPS_BACK, _MANY_TERMS = 60, 12, 500


@pages("/")
def home(visit: Visit) -> Response:
    program, query = visit.workspace.amended, visit.form.get("q")
    catalogue = visit.workspace.catalogue
    if visit.site.is_choosing:
        return visit.go("packs")
    if query:
        found = search(program, catalogue, query)
        return visit.page("search", query=query, found=found[:_MOST_FOUND], count=len(found))
    topics: dict[str, dict[str, list[Rule]]] = {}
    for rule in program.rules.values():
        if rule.name != LAW_DATE:
            topics.setdefault(rule.pack, {}).setdefault(catalogue.topic_of(rule), []).append(rule)
    folders = program.pack.folders
    titles = {name: stated_in(folders[name] / MANIFEST, "title") or name for name in topics if name in folders}
    return visit.page(
        "home", outputs=[program.rule(name) for name in program.outputs[:12]], topics=topics, titles=titles
    )


@pages("/rules/{name}")
def rule_page(visit: Visit, name: str) -> Response:
    workspace = visit.workspace
    program = workspace.amended
    rule, (direct, indirect) = program.rule(name), tests_of(program, name)
    amendments = [each for each in workspace.snapshot.provisions if name in each.rules]
    return visit.page(
        "rule",
        rule=rule,
        program=program,
        gives=gives_words(program, name),
        notation=notation_of(program, name),
        dated=rule.body if isinstance(rule.body, Dated) else None,
        in_force=charts.entries_in_force(program, name),
        why_not_in_force=partial(_why_not_in_force, program, name),
        has_timeline=charts.timeline(program, name) is not None,
        changes=[each for each in workspace.present.world.changes.get(name, ()) if each.note != STARTING_POINT],
        fact_words=fact_words,
        passages=_passages(program, rule),
        amendments=amendments,
        uses=[program.rule(each) for each in used_by(program, name)],
        users=[program.rule(each) for each in users_of(program, name)],
        direct=direct,
        indirect=indirect,
        is_table=name in workspace.law.rules and table_of(workspace.law, name) is not None,
        read=Reader(program, lambda each: visit.site.url("rules", each)),
        formula_lines=formula_lines,
        body_text=body_text,
        one_line=one_line,
        maths=maths,
        kind_of=kind_of,
        claims_about=claims_about,
        title_of_test=title_of_test,
    )


def _passages(program: Program, rule: Rule) -> Sequence[Passage]:
    """The words of its provision, as they stand today or on the date of the law, if their file is to hand."""
    if not (rule.source and program.options.data_folder):
        return ()
    return texts_in(program.options.data_folder).words(rule.source.on(program.law_as_of or date.today()))


def _why_not_in_force(program: Program, name: str, entry: Entry) -> str:
    body = program.world.layers(name)[0].body
    if not isinstance(body, Dated) or entry in body.entries:
        return "Replaced"
    return "Left out of this view" if entry.act in program.world.without else "Not yet enacted"


@pages("/rules/{name}/values", alone=False)
def values(visit: Visit, name: str) -> Response:
    snapshot, paths = visit.workspace.snapshot, visit.workspace.few_paths
    before, after = (snapshot.program(amended, paths) for amended in (False, True))
    done = run_keys(after, [after.rule(name).name])
    new = done.results[name]
    comparison = Comparison(after, run_keys(before, [name]).results.get(name) if snapshot.bill else new, new)
    reason = "" if comparison.has_values else fault_in_words(after, new, (0,) * len(new.dims))
    shown = {"comparison": comparison, "reason": reason, "warnings": warnings_in_words(done.warnings)}
    return HTMLResponse(visit.render("parts/values", paths=paths, **shown))


@pages("/rules/{name}/timeline.svg", alone=False)
def timeline(visit: Visit, name: str) -> Response:
    if (plot := charts.timeline(visit.workspace.amended, name)) is None:
        raise CallError(f"`{name}` has no dated figures to draw")
    return svg_response(charts.as_svg(plot))


@pages("/rules/{name}/calculator", "GET POST")
def calculator(visit: Visit, name: str) -> Response:
    workspace, form = visit.workspace, visit.form
    program = workspace.snapshot.for_a_case(name).program(amended=True)
    rule, questions, given = program.rule(name), questions_for(program, name), given_of(form, program)
    person, reasons = None, []
    if "try" in form and not form.mistakes:
        person = try_case(workspace.snapshot, name, given, workspace.few_paths)
        result = person.result.after
        reasons = [fault_in_words(program, result, tuple(index)) for index in np.argwhere(result.faulty)[:1]]
    if visit.is_post and person:
        draft = workspace.require_draft()
        workspace.drafts.store(replace(draft, people=[*draft.people, {"rule": name, "given": given}]))
        return visit.go("draft", notice="This case is now one of the draft's sample people.")
    starts = [change.start for change in workspace.snapshot.contents.changes if change.start]
    day = max(starts, default=None) or next_commencement(program)
    return visit.page(
        "calculator",
        rule=rule,
        questions=questions,
        person=person,
        reasons=reasons,
        defaults={} if "try" in form else {GIVEN + LAW_DATE: long_date(day)},
        paths=workspace.few_paths,
        errors=form.mistakes,
    )


@pages("/trail")
def trail(visit: Visit) -> Response:
    workspace, form = visit.workspace, visit.form
    given, side = form.prefixed(GIVEN), "before" if form.get("side") == "before" else "after"
    head, *segments = form.get("cell").split("/")
    at = {key: unquote(label) for key, _, label in (each.partition("=") for each in segments)} | form.prefixed("at.")
    paths = int(form.get("paths")) if form.get("paths").isdecimal() and len(form.get("paths")) < 10 else None
    for name, dimension in workspace.present.dimensions.items():
        # A path's draws do not depend on how many are run, so any path can be reached from a quick preview.
        if paths and dimension.kind == "paths" and (place := dimension.position(at.get(name, "1"))) is not None:
            paths = min(max(paths, place + 1), len(dimension))
    clauses = int(form.get("clauses")) if form.get("clauses").isdecimal() and len(form.get("clauses")) < 10 else None
    walked = visit.site.trails.of(workspace.snapshot, side == "after", paths, given, clauses, form.get("case"))
    identity = head + "".join(f"/{name}={quote(label, '')}" for name, label in at.items())
    step = walked.step(identity, _MANY_TERMS if "all" in form else MOST_TERMS)
    back = [text for name, text in form.fields if name == "from"][-_MOST_STEPS_BACK:]
    context = {"side": side, "paths": paths, "clauses": clauses, "case": form.get("case"), "draft": form.get("draft")}
    context |= {GIVEN + name: value for name, value in given.items()}
    shown: dict[str, Any] = {"step": step, "trail": walked, "back": back, "context": context, "maths": maths}
    return HTMLResponse(visit.render("parts/trail", **shown)) if form.get("part") else visit.page("trail", **shown)


@pages("/view", "GET POST")
def view(visit: Visit) -> Response:
    form, site = visit.form, visit.site
    if visit.is_post:
        day = form.day("law_as_of")
        if not form.mistakes:
            visit.workspace.look_through(form.get("scenario") or None, day)
            back = form.get("back")
            return RedirectResponse(back if back.startswith(site.url()) else site.url(), 303)
    return visit.page("view", titles=_scenario_titles(visit), errors=form.mistakes)


def _scenario_titles(visit: Visit) -> dict[str, str]:
    titles = {}
    for name, path in visit.workspace.pack.scenario_files.items():
        titles[name] = name.replace("_", " ").capitalize()
        titles[name] = title if isinstance(title := stated_in(path, "title"), str) and title else titles[name]
    return titles

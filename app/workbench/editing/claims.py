"""The forms that add an example or an invariant."""

from __future__ import annotations

from typing import Any

from ruletrace.graph.support.diagnostics import nearest
from ruletrace.graph.wording.titles import title_of
from ruletrace.workbench.bill.drafts import Amendment, Item, name_from
from ruletrace.workbench.bill.reading import name_in_bill
from ruletrace.workbench.editing.amendments import Drafting
from ruletrace.workbench.editing.amounts import Notation, notation_of, unit_typed
from ruletrace.workbench.editing.cases import given_of


def _name(drafting: Drafting, title: str, fallback: str) -> str:
    pack = drafting.program.pack
    taken = {example.name for example in pack.examples} | {clause.name for clause in drafting.draft.clauses}
    return name_from(title, taken | {each.name.text for each in pack.sections.get("invariants", ())}, fallback)


def _circumstances(drafting: Drafting) -> dict[str, str]:
    """A claim is made of the law as it was being looked at."""
    draft = drafting.draft
    scenario = "" if draft.scenario in (draft.saved_as, draft.name) else draft.scenario
    return {key: value for key, value in (("scenario", scenario), ("law_as_of", draft.law_as_of)) if value}


def add_example(drafting: Drafting) -> Amendment:
    form, rule, program = drafting.form, drafting.rule, drafting.program
    title, notation = form.need("title", "say what the example shows"), notation_of(program, rule.name)
    given = {name_in_bill(program, key): value for key, value in given_of(form, program).items()}
    expected = form.need("expected", "enter the right answer")
    within = form.get("within")
    try:
        expected = expected and notation.read(expected)
    except ValueError as reason:
        form.refuse("expected", str(reason))
    try:
        within = within and notation.read(within)
    except ValueError as reason:
        form.refuse("within", str(reason))
    form.raise_mistakes()
    at = {name: label for name, label in form.prefixed("at.").items() if name in program.dimensions}
    parts = {"title": title, "source": form.get("source"), **_circumstances(drafting), "given": given, "at": at}
    expect = {name_in_bill(program, rule.name): expected}
    body = {key: part for key, part in {**parts, "expect": expect, "within": within}.items() if part}
    summary = f"New example: {title}. {title_of(rule)} should be {notation.words(expected)}."
    clause = Item("examples", _name(drafting, title, "example"), body)
    return Amendment("example", rule.name, [summary], [clause], form.get("source"))


def add_invariant(drafting: Drafting) -> Amendment:
    form = drafting.form
    title = form.need("title", "say in words what must always be true")
    for_any = {name: _variable(drafting, number, name) for number, name in form.rows("vary")}
    holds = drafting.formula("holds", "claim", "enter what must always be true")
    assuming = form.get("assuming") and drafting.formula("assuming", "claim", "")
    parts = {"title": title, "source": form.get("source"), **_circumstances(drafting), "for_any": for_any}
    body = {key: part for key, part in {**parts, "assuming": assuming, "holds": holds}.items() if part}
    clause = Item("invariants", _name(drafting, title, "invariant"), body)
    return Amendment("invariant", form.get("rule"), [f"New invariant: {title}."], [clause], form.get("source"))


def _variable(drafting: Drafting, number: str, name: str) -> dict[str, Any]:
    form, program = drafting.form, drafting.program
    if not name.isidentifier():
        form.refuse(f"vary{number}", f"`{name}` is not a name; {nearest(name, program.rules)}".rstrip("; "))
    notation = notation_of(program, name) if name in program.rules else Notation("number")
    variable: dict[str, Any] = {} if notation.kind == "number" else {"type": notation.kind}
    if notation.kind == "label" and notation.choices:
        variable["one_of"] = list(notation.choices)
    for limit in ("min", "max", "step") if notation.kind == "number" else ("min", "max"):
        try:
            variable |= {limit: notation.read(text)} if (text := form.get(f"{limit}{number}")) else {}
        except ValueError as reason:
            form.refuse(f"{limit}{number}", str(reason))
    if name not in program.rules and (unit := unit_typed(form.get(f"unit{number}"))):
        variable["unit"] = unit
    return variable

"""The forms that amend a rule or add one, each turned into clauses and a sentence."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from typing import Any

from ruletrace.graph.packs.rules import check_name
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.definitions import BASELINE, BASES, Dated, InlineTable, Rule, formulas_of
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.currencies import sign_in
from ruletrace.graph.values.scalars import parse_number
from ruletrace.graph.values.units import parse_unit
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.workbench.bill.drafts import Amendment, Draft, Item, name_from
from ruletrace.workbench.bill.reading import name_in_bill
from ruletrace.workbench.editing.amounts import Notation, calendar_of, notation_of, unit_typed
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.editing.formula_checks import review
from ruletrace.workbench.views.dependence import equivalents


@dataclass(frozen=True)
class Drafting:
    """`program` is the pack under the rest of the draft. `old` is the amendment that is being changed, if any."""

    form: Form
    program: Program
    draft: Draft
    old: Amendment | None = None

    @property
    def rule(self) -> Rule:
        return self.program.rule(self.form.get("rule"))

    @property
    def calendar(self) -> Calendar:
        return calendar_of(self.program)

    def source(self) -> str:
        return self.form.need("source", "enter the provision that makes this change")

    def period(self) -> tuple[dict[str, str], str]:
        """A change's dates, as keys and in words."""
        start, until = self.form.day("from", self.calendar), self.form.day("until", self.calendar, last=True)
        if start and until and until < start:
            self.form.refuse("until", "the last day must not come before the first")
        days = {word: day for word, day in (("from", start), ("until", until)) if day}
        return {k: str(day) for k, day in days.items()}, "".join(f" {k} {long_date(day)}" for k, day in days.items())

    def formula(self, field: str, role: str, missing: str) -> str:
        if text := self.form.need(field, missing):
            for fault in review(self.program, self.form, text, role).faults[:1]:
                self.form.refuse(field, fault.message)
        return text

    def change(self, name: str, body: dict[str, Any], dates: dict[str, str], source: str) -> Item:
        basis = self.program.rule(name).basis
        basis = basis if basis in ("law", "policy", "method") else "assumed"
        about = {"title": self.draft.title, "basis": basis, "source": source}
        return Item("changes", name_in_bill(self.program, name), {**about, **dates, **body})


def reading_of(program: Program, name: str) -> str:
    """Differs once a rule, or a change that the pack makes to it, says something else."""
    if name not in program.pack.rules:
        return ""
    rule = program.pack.rules[name]
    bodies = [rule.body, *(change.body for change in program.pack.changes if change.name == name)]
    said = [str(rule.unit), *(formula.text for body in bodies for formula in formulas_of(body))]
    said += [str(entry.start) for body in bodies if isinstance(body, Dated) for entry in body.entries]
    said += [value.text for body in bodies if isinstance(body, InlineTable) for _, value in body.rows]
    return hashlib.sha256("\n".join(said).encode()).hexdigest()[:16]


def change_value(drafting: Drafting) -> Amendment:
    form, rule = drafting.form, drafting.rule
    action, (dates, when), source = form.get("action"), drafting.period(), drafting.source()
    amendment = Amendment("value", rule.name, [], [], source)
    is_number = notation_of(drafting.program, rule.name).kind == "number"
    if action not in (("set", "raise", "lower", "cease") if is_number else ("set", "cease")):
        form.refuse("action", "choose what happens to it")
        form.raise_mistakes()
    if action != "cease":
        form.need("amount", "enter the amount" if is_number else "enter the new value")
    others = [(other, f"amount.{other.name}") for other in equivalents(drafting.program, rule.name)]
    for target, field in [(rule, "amount"), *((other, field) for other, field in others if action != "cease")]:
        if action == "cease":
            body, words = {"value": "ceased"}, "ceases"
        elif form.get(field):
            try:
                body, words = _new_value(drafting, amendment, target, action, form.get(field))
            except ValueError as reason:
                form.refuse(field, str(reason))
                continue
        else:
            continue
        amendment.clauses.append(drafting.change(target.name, body, dates, source))
        amendment.summaries.append(f"{title_of(target)} {words}{when}.")
    return amendment


def _new_value(
    drafting: Drafting, amendment: Amendment, rule: Rule, action: str, typed: str
) -> tuple[dict[str, str], str]:
    notation = notation_of(drafting.program, rule.name)
    value = notation.read(typed)
    if action == "set":
        return {"value": value}, f"becomes {notation.words(value)}"
    if parse_number(value) <= 0:
        raise ValueError("enter an amount above zero")
    step = notation.literal(value) or _step_rule(drafting, amendment, rule, notation, value)
    amount = notation.words(value).replace("%", " percentage points" if value != "1%" else " percentage point")
    sign, higher = ("+", "higher") if action == "raise" else ("-", "lower")
    return {"formula": f"{BASELINE} {sign} {step}"}, f"is {amount} {higher}"


def _step_rule(drafting: Drafting, amendment: Amendment, rule: Rule, notation: Notation, value: str) -> str:
    name = name_from(
        f"{rule.name[:50]}_step", {*drafting.program.rules, *(each.name for each in drafting.draft.clauses)}
    )
    about = {"title": f"{title_of(rule)}: the change", "basis": "policy", "source": amendment.source}
    amendment.clauses.append(Item("rules", name, {**about, "unit": str(notation.unit), "value": value}))
    return name


def add_exception(drafting: Drafting) -> Amendment:
    rule = drafting.rule
    when = drafting.formula("when", "condition", "enter when the exception applies")
    then = drafting.formula("formula", "result", "enter what the rule then gives")
    (dates, period), source = drafting.period(), drafting.source()
    body = {"formula": BASELINE, "exceptions": [{"when": when, "formula": then, "source": source}]}
    summary = f"{title_of(rule)} has an exception{period}: when {when}, it is {then}."
    return Amendment("exception", rule.name, [summary], [drafting.change(rule.name, body, dates, source)], source)


def replace_formula(drafting: Drafting) -> Amendment:
    rule, formula = drafting.rule, drafting.formula("formula", "result", "enter the new formula")
    (dates, period), source = drafting.period(), drafting.source()
    clause = drafting.change(rule.name, {"formula": formula}, dates, source)
    return Amendment("formula", rule.name, [f"{title_of(rule)} is worked out{period} as {formula}."], [clause], source)


def add_rule(drafting: Drafting) -> Amendment:
    form, program = drafting.form, drafting.program
    title = form.need("title", "enter the rule's title")
    # Other amendments may use its name, so a new title does not change that.
    kept = drafting.old.rule if drafting.old else ""
    name = form.get("name") or kept or name_from(title, {*program.rules, *program.dimensions}, "rule")
    try:
        check_name(Text.given(name, "the name"), "rule")
    except RuleError as raised:
        form.refuse("name", f"{raised.problems[0].message}; {raised.problems[0].hint}".rstrip("; "))
    if name != kept and (name in program.rules or name in program.dimensions):
        form.refuse("name", f"the name `{name}` is already taken")
    body: dict[str, Any] = {"title": title, "basis": form.get("basis") if form.get("basis") in BASES else "law"}
    if unit := unit_typed(form.get("unit")):
        try:
            parse_unit(unit)
        except ValueError as reason:
            form.refuse("unit", str(reason))
            form.raise_mistakes()
    if (shape := form.get("shape", "formula")) == "formula":
        if unit == "%" and _is_constant(typed := form.get("formula")) and "%" not in typed:
            form.fill("formula", f"{typed}%")
        formula = drafting.formula("formula", "rule", "enter the rule's value or formula")
        content, words = {"value" if _is_constant(formula) else "formula": formula}, formula
    else:
        content, words = {"input": {"type": shape}}, "a fact about each case"  # type: ignore[dict-item]
    body |= {"source": drafting.source(), **({"unit": unit} if unit else {}), **content}
    summary = f"New rule: {title} is {words}."
    return Amendment("rule", name, [summary], [Item("rules", name, body)], body["source"])


def _is_constant(text: str) -> bool:
    try:
        parse_number(text)
        parse_formula(Text.given(text, "the formula"))
    except (ValueError, RuleError):
        return False
    return not sign_in(text)

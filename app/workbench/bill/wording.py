"""Each amendment in words, made from the changes that the engine has read, so that they say what it does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Change, Dated, Formula
from ruletrace.graph.syntax.tree import Constant, Expr, Name, Number, Operation
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.wording.rule_text import dates_of, one_line
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.graph.wording.words import as_text
from ruletrace.reports.text.lists import listed
from ruletrace.workbench.bill.composing import STARTING_POINT, Bill
from ruletrace.workbench.bill.drafts import Amendment, Draft
from ruletrace.workbench.editing.amounts import notation_of


@dataclass(frozen=True)
class Provision:
    """`number` is its clause's. A new rule, an example or an invariant belongs to no clause."""

    amendment: Amendment
    sentences: Sequence[str]
    number: int | None = None
    heading: str = ""
    changes: Sequence[Change] = ()

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(change.name for change in self.changes))

    @property
    def summaries(self) -> list[str]:
        source = f" Source: {self.amendment.source}" if self.amendment.source else ""
        return [sentence + source for sentence in self.sentences]


def as_stored(draft: Draft) -> list[Provision]:
    """For a draft that no longer fits its pack, and so cannot be read."""
    return [Provision(each, each.summaries) for each in draft.amendments]


def provisions_of(draft: Draft, bill: Bill, program: Program) -> list[Provision]:
    """The clauses in order, and then the rest."""
    words, found = _Wording(program), []
    for amendment in draft.amendments:
        if number := bill.numbers.get(amendment.id):
            clause = program.bills.clauses[number - 1]
            changes = [change for change in clause.changes if change.note != STARTING_POINT]
            found.append(Provision(amendment, list(words.clause(amendment, changes)), number, clause.title, changes))
        else:
            found.append(Provision(amendment, words.addition(amendment)))
    return sorted(found, key=lambda each: each.number or len(found) + 1)


class _Wording:
    def __init__(self, program: Program) -> None:
        self.program, self.words = program, RuleWords(program)
        self.numbers = {change: clause.number for clause in program.bills.clauses for change in clause.changes}

    def addition(self, amendment: Amendment) -> list[str]:
        rules = self.program.bills.rules
        rule = next((rules[key] for key in rules if key.rpartition(".")[2] == amendment.rule), None)
        if amendment.kind != "rule" or rule is None:
            return amendment.summaries
        return [" ".join([f"New rule: {title_of(rule)}.", *map(str, self.words.sentences(rule.body, rule.unit))])]

    def clause(self, amendment: Amendment, changes: Sequence[Change]) -> Iterator[str]:
        for change in changes:
            stack = [each for each in self.program.bills.changes if each.name == change.name]
            place = stack.index(change)
            beneath = [each for each in stack[:place] if each.note != STARTING_POINT and _overlap(each, change)]
            later = [each for each in stack[place + 1 :] if _overlap(each, change) and _replaces(each)]
            said = amendment.summaries[0] if amendment.kind == "table" else self._change(amendment, change, beneath)
            yield " ".join([said, *self._overtaken(change, later)])

    def _change(self, amendment: Amendment, change: Change, beneath: Sequence[Change]) -> str:
        rule, when, body = self.program.rules[change.name], dates_of(change), change.body
        title = title_of(rule)
        if isinstance(body, Dated):
            return f"{title} ceases{when}."
        assert isinstance(body, Formula)
        formula = body.expression
        if body.exceptions:
            exception = str(self.words.sentences(body, rule.unit)[1]).removeprefix("But ")
            return f"An exception is made to “{title}”{when}: {exception}"
        if amendment.kind == "value" and isinstance(formula, Operation):
            way = "higher" if formula.operator == "+" else "lower"
            step = self._step(change.name, formula.operands[1])
            return f"{title} is {step} {way} than under {self._law(beneath)}{when}."
        if isinstance(formula, Constant) and amendment.kind == "value":
            return f"{title} becomes {notation_of(self.program, change.name).words(one_line(formula))}{when}."
        return f"“{title}” has a new formula{when}. {self.words.sentences(body, rule.unit)[0]}"

    def _step(self, name: str, step: Expr) -> str:
        if isinstance(step, Name) and isinstance(held := self.program.rules[step.name].body, Formula):
            return notation_of(self.program, name).words(one_line(held.expression))
        if isinstance(step, Number) and not step.text.endswith("%"):
            return notation_of(self.program, name).words(number_text(step.value))
        if not step.text.endswith("%"):
            return as_text(self.words.value(step))
        return "1 percentage point" if step.text == "1%" else f"{step.text.removesuffix('%')} percentage points"

    def _law(self, beneath: Sequence[Change]) -> str:
        numbers = [str(number) for number in sorted({self.numbers[each] for each in beneath})]
        if not numbers:
            return "the present law"
        return f"clause {numbers[0]}" if len(numbers) == 1 else f"clauses {listed(numbers)}"

    def _overtaken(self, change: Change, later: Sequence[Change]) -> Iterator[str]:
        for each in later:
            starts_later = (each.start or date.min) > (change.start or date.min)
            ends_sooner = (each.until or date.max) < (change.until or date.max)
            start = f" from {long_date(each.start)}" if each.start and starts_later else ""
            end = f" until {long_date(each.until)}" if each.until and ends_sooner else ""
            when = start + end or " on all of its days, so it does nothing"
            yield f"Clause {self.numbers[each]} replaces this{when}."
            if not ends_sooner:
                return


def _replaces(change: Change) -> bool:
    return not Layer(change.body, change).reads_beneath


def _overlap(one: Change, other: Change) -> bool:
    return max(one.start or date.min, other.start or date.min) <= min(one.until or date.max, other.until or date.max)

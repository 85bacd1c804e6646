"""A whole rule in English sentences, for a report, a comparison or the workbench."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ruletrace.graph.syntax import definitions as d
from ruletrace.graph.syntax import tree
from ruletrace.graph.values.units import Unit
from ruletrace.graph.wording.call_words import refusal_words
from ruletrace.graph.wording.formula_words import FormulaWords
from ruletrace.graph.wording.rule_text import body_text
from ruletrace.graph.wording.titles import long_date
from ruletrace.graph.wording.words import Words, as_text, filled

# reports/writers/assets/trail.js knows such a sentence by these words, and puts it after the rule's own.
_UNCHANGED = "A change to this rule does not apply here, since "


@dataclass(frozen=True)
class Sentence:
    """`source` is that of the case or the entry, if it has its own. `depth` is above 0 for an exception."""

    words: Words
    source: d.Citation | None = None
    depth: int = 0

    def __str__(self) -> str:
        return as_text(self.words)


class RuleWords(FormulaWords):
    _unit: Unit | None = None

    def sentences(self, body: d.Body, unit: Unit | None = None) -> list[Sentence]:
        """`unit` is the rule's own, which a bare number takes."""
        self._unit = unit
        return list(self._sentences(body))

    def statement(self, formula: tree.Expr, opening: Words, decided: Mapping[tree.Expr, bool] | None = None) -> Words:
        """A sentence such as "It is nil", after any opening words."""
        if isinstance(formula, tree.Call) and formula.function == "refuse":
            words = ["there is no answer: ", *refusal_words(self, formula)]
        elif decided and not opening and (reason := self._why_unchanged(formula, decided)):
            return [_UNCHANGED, *reason, "."]
        elif self.kind(formula) != "boolean":
            words = ["it is ", *(self.in_unit(formula, self._unit) or self.value(formula, decided))]
        elif isinstance(formula, tree.Constant):
            words = ["the answer is ", *self.value(formula)]
        else:
            words = ["the answer is yes if ", *self.condition(formula)]
        if opening:
            return [*opening, *words, "."]
        return [str(words[0]).capitalize(), *words[1:], "."]

    def _why_unchanged(self, formula: tree.Expr, decided: Mapping[tree.Expr, bool]) -> Words:
        """The condition under which a change left the rule as it was, if it did."""
        match formula:
            case tree.Operation(operator="if", operands=(condition, then, otherwise)) if condition in decided:
                taken = then if decided[condition] else otherwise
                if isinstance(taken, tree.Name) and taken.name == d.BASELINE:
                    return self.condition(condition, decided[condition])
        return []

    def equation(self, body: d.Solve) -> Words:
        parts = (self.value(body.vary), self.value(body.lower), self.value(body.upper), self.condition(body.equation))
        return filled("It is the value of {0}, between {1} and {2}, at which {3}.", *parts)

    def _sentences(self, body: d.Body) -> Iterator[Sentence]:
        match body:
            case d.Formula():
                yield Sentence(self.statement(body.expression, []))
                yield from self._branches(body.exceptions, "But where ", 1)
            case d.Cases():
                yield from self._branches(body.cases[:1], "Where ", 0)
                yield from self._branches(body.cases[1:], "Where " if body.by else "Failing that, where ", 0)
                if body.otherwise:
                    yield Sentence(self.statement(body.otherwise, ["In any other case "]))
            case d.Dated():
                yield from self._dated(body)
            case d.Solve():
                yield Sentence(self.equation(body))
                if body.otherwise:
                    yield Sentence(self.statement(body.otherwise, ["If there is no such value, "]))
            case d.Input():
                yield Sentence(["It is a fact of the case, to be supplied."])
                if body.default:
                    yield Sentence(self.statement(body.default, ["If it is not supplied, "]))
            case d.InlineTable() | d.TableFile():
                by = " and ".join(self.dimension(name.text) for name in body.by)
                place = f", in {body.path}" if isinstance(body, d.TableFile) else ""
                yield Sentence([f"It is read from a table by {by}{place}."])
            case d.Draw():
                by = " and ".join(self.dimension(name.text) for name in body.by)
                yield Sentence([f"It is drawn at random from the standard {body.distribution} distribution, by {by}."])
            case _:
                yield Sentence([f"It is {body_text(body)}."])

    def _branches(self, branches: Sequence[d.Branch], opening: str, depth: int) -> Iterator[Sentence]:
        for branch in branches:
            when = [opening, *self.condition(branch.when), ", "]
            yield Sentence(self.statement(branch.formula, when), branch.source, depth)
            yield from self._branches(branch.exceptions, "But where also ", depth + 1)

    def _dated(self, body: d.Dated) -> Iterator[Sentence]:
        if body.keyed_on:
            yield Sentence(["It depends on ", *self.value(body.keyed_on), ", as follows."])
        for entry in body.entries:
            opening = f"From {long_date(entry.start)} "
            ceased: Words = [opening, "it ceases to apply."]
            yield Sentence(self.statement(entry.formula, [opening]) if entry.formula else ceased, entry.source)
        if body.thereafter:
            opening = "For years for which it has not been set, it is projected as "
            yield Sentence([opening, *self.value(body.thereafter), "."])

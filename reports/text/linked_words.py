"""A rule's words as HTML, with each title a link."""

from __future__ import annotations

from collections.abc import Callable

from markupsafe import Markup, escape

from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Body, Citation
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.units import Unit
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.graph.wording.titles import title_of
from ruletrace.graph.wording.words import Words, as_text


class Reader:
    def __init__(self, program: Program, address: Callable[[str], str]) -> None:
        self.wording, self.address = RuleWords(program), address

    def __call__(self, formula: Expr) -> Markup:
        """A clause for a condition, and a noun phrase for anything else."""
        is_condition = self.wording.kind(formula) == "boolean"
        return self.linked(self.wording.condition(formula) if is_condition else self.wording.value(formula))

    def name(self, name: str) -> Markup:
        rule = self.wording.program.rules.get(name)
        return Markup('<a href="{}">{}</a>').format(self.address(name), title_of(rule)) if rule else escape(name)

    def condition(self, formula: Expr) -> Markup:
        return self.linked(self.wording.condition(formula))

    def sentences(self, body: Body, unit: Unit | None = None) -> list[tuple[Markup, Citation | None, int]]:
        """Each with its own source, if it has one, and its depth as an exception."""
        return [(self.linked(each.words), each.source, each.depth) for each in self.wording.sentences(body, unit)]

    def linked(self, words: Words) -> Markup:
        pieces = []
        for each in words:
            if isinstance(each, str):
                pieces.append(escape(each))
            elif each.rule:
                pieces.append(Markup('<a href="{}">{}</a>').format(self.address(each.rule), as_text(each.words)))
            else:
                pieces.append(self.linked(each.words))
        return Markup().join(pieces)

"""The last appendix of a report on paper, where a figure cannot open its trail: each rule in words, with its source."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ruletrace.graph.wording.words import Words, as_text
from ruletrace.reports.appendices.registers import source_words
from ruletrace.reports.document.parts import RuleLink
from ruletrace.reports.text.markup import Element, words
from ruletrace.reports.trails.reliance import BASES, RuleCard

RULES_TITLE = "Rules and sources"


def rule_numbers(cards: Sequence[RuleCard]) -> dict[str, str]:
    return {card.name: f"R{number}" for number, card in enumerate(cards, 1)}


def linked(said: Words) -> Iterator[object]:
    """The words as a document holds them, with each title a link to its rule."""
    for each in said:
        if isinstance(each, str):
            yield each
        elif each.rule:
            yield RuleLink(each.rule, as_text(each.words))
        else:
            yield from linked(each.words)


def entry_lines(card: RuleCard) -> Iterator[Element]:
    for sentence in card.sentences:
        own = [" ", Element("small", ["(", source_words(sentence.source), ")"])] if sentence.source else []
        yield words(*linked(sentence.words), *own)
    facts = "".join(f"{fact}. " for fact in (BASES.get(card.basis), card.unit and f"In {card.unit}") if fact)
    yield Element("small", [facts, source_words(card.source), ". ", Element("code", [card.name])])

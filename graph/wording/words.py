"""Pieces of English, which remember the part of a formula that each stands for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from string import Formatter

from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.precedence import SUM

# A phrase such as "the greater of a and b", which can end a clause but cannot stand bare in a sum.
PHRASE = SUM - 0.5


@dataclass(frozen=True)
class Term:
    """The words for a part of a formula that has a value of its own. `rule` is set if they are just its title."""

    part: tree.Expr
    words: Words
    rule: str = ""


Words = list[str | Term]
Said = tuple[float, Words]


def as_text(words: Words) -> str:
    return "".join(each if isinstance(each, str) else as_text(each.words) for each in words)


def filled(pattern: str, *parts: Words, **named: str) -> Words:
    words: Words = []
    for text, hole, _, _ in Formatter().parse(pattern):
        words.append(text)
        if hole:
            words += parts[int(hole)] if hole.isdigit() else [named[hole]]
    return words


def joined(items: Sequence[Words], last: str = " and ") -> Words:
    words: Words = []
    for position, item in enumerate(items):
        if position:
            words.append(last if position == len(items) - 1 else ", ")
        words += item
    return words


def bracketed(said: Said, at_least: float) -> Words:
    """In square brackets, if it holds together less tightly than its place needs."""
    level, words = said
    return ["[", *words, "]"] if level < at_least else words

"""What rules, dimensions, labels and dates are called, alone and in the middle of a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from itertools import pairwise

from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.values.calendars import MONTH_NAMES
from ruletrace.graph.values.dimensions import Dimension

_WORD = re.compile(r"[\w£'’-]+")
_NEEDS_NO_ARTICLE = re.compile(
    r"(?i)(the|an?|this|that|these|each|every|one|all|less|plus"
    r"|what|whether|how|our|today's|(last|next) year's)\s"
)
_NEEDS_NO_PLURAL = re.compile(r"(?i)(an?|each|every|one|what|whether|how)\s")
_STEP = re.compile(r"Step \w+[.:] ")
_PERIOD = re.compile(r"(.+), (annual|weekly|monthly|unrounded|rounded)")
_AUXILIARY = re.compile(r" (is|are|was|were|can|will|must|has(?= been)|have(?= been)) ")
# A "not" put beside the verb would not cover the whole of a clause that has one of these.
_COMPOUND = re.compile(r"[,;]|\b(and|or|not|no|never|any|all|every|that|which|who|when|where|than|yet|only)\b")
_QUALIFIED = re.compile(r"([^,()]+), (?!and |or |but )((?:(?! and | or )[^,()])+)")
_ASIDE = re.compile(r"(.+?)( \([^()]+\))?")
# What follows the noun that a title is about.
_AFTER_THE_NOUN = re.compile(
    r"[,(]| (?:of|for|in|on|to|at|by|from|with|under|over|above|below|before|after|between|since|up|as|per|less|and|or"
    r"|that|which|who|whom|when|where|if|due|left|paid|made|met|\w+ed|\w+ing)\b"
)


def long_date(day: date) -> str:
    return f"{day.day} {MONTH_NAMES[day.month - 1]} {day.year}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def title_of(rule: Rule) -> str:
    return rule.title or rule.name.replace("_", " ").capitalize()


def dimension_title(dimension: Dimension) -> str:
    return dimension.title or dimension.name.replace("_", " ").capitalize()


def denied(clause: str) -> str | None:
    """The clause with "not" beside its verb, where that is sure to mean its opposite."""
    parts = _ASIDE.fullmatch(clause)
    clause, aside = (parts[1], parts[2] or "") if parts else (clause, "")
    verbs = list(_AUXILIARY.finditer(clause))
    if len(verbs) != 1 or _COMPOUND.search(clause):
        return None
    verb = verbs[0]
    negative = " cannot " if verb[1] == "can" else f"{verb[0]}not "
    return clause[: verb.start()] + negative + clause[verb.end() :] + aside


def is_plural(title: str) -> bool:
    """Whether the noun that the title is about is, as in "Earnings above the limit" but not "Rate on earnings"."""
    noun = _AFTER_THE_NOUN.split(title, maxsplit=1)[0].split()[-1:]
    return bool(noun) and not _NEEDS_NO_PLURAL.match(title) and bool(re.fullmatch(r"[A-Za-z]+[^siu'’A-Z]s", noun[0]))


def _with_aside(title: str) -> str:
    """In the middle of a sentence, what follows a title's comma would run on into the next words."""
    parts = _QUALIFIED.fullmatch(title)
    return f"{parts[1]} ({parts[2]})" if parts else title


class Titles:
    """A title starts with a capital. The pack's other text shows whether that is a name, which keeps it."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._common: set[str] = set()
        self._proper: set[tuple[str, str]] = set()
        for text in texts:
            for sentence in re.split(r"[.:] ", text):
                words = _WORD.findall(sentence)[1:]
                self._common.update(word for word in words if word.islower())
                self._proper.update(pair for pair in pairwise(words) if pair[0][0].isupper())

    def lowered(self, title: str) -> str:
        first, second, *_ = [*_WORD.findall(title), "", ""]
        is_abbreviation = len(first) > 1 and not first[1:].islower()
        is_name = (first, second) in self._proper or first in MONTH_NAMES
        starts_a_name = first.lower() not in self._common and (second[:1].isupper() or second[:1].isdigit())
        if not _NEEDS_NO_ARTICLE.match(title) and (is_abbreviation or is_name or starts_a_name):
            return title
        return title[:1].lower() + title[1:]

    def noun(self, title: str) -> tuple[str, str]:
        """An article, which may be empty, and the title as it follows that."""
        if step := _STEP.match(title):
            title = title[step.end() :]
        words = self.lowered(title)
        if _NEEDS_NO_ARTICLE.match(words):
            return "", words
        period = _PERIOD.fullmatch(words)
        return "the ", f"{period[2]} {period[1]}" if period else _with_aside(words)

    def clause(self, title: str) -> str | None:
        """What a title that starts with "Whether" asks about."""
        found = re.fullmatch(rf"(?:{_STEP.pattern})?[Ww]hether (?:or not )?(.+)", title)
        return _with_aside(found[1]) if found else None


@lru_cache(maxsize=4)
def titles_among(texts: tuple[str, ...]) -> Titles:
    """A report or a page words many rules of one pack, and reading all its text is slow."""
    return Titles(texts)

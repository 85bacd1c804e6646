"""Matches headings and labels that differ only in case, spacing or a word processor's punctuation."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

from ruletrace.graph.values.scalars import plain

_UNSEEN = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\xad"), "")
# Not NFKC, which would turn the footnote in `1250¹` into a digit.
_FULL_WIDTH = {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_PLAINER = _UNSEEN | _FULL_WIDTH | {ord("‘"): "'", ord("’"): "'"}
# A hyphen is only spacing between letters: `A-` and `16-24` keep theirs.
_SPACING = re.compile(r"[\s_]+|(?<=[^\W\d])-(?=[^\W\d])")
# Pounds are the one unit that a heading can name without changing what its numbers mean.
_HEADING_TAIL = re.compile(r"(?:[(\[](?:in)?(?:£|gbp)[)\]]|£|[:*?])+$")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+")
_SMALL_WORDS = {"of", "the", "is", "in", "to", "per", "a", "and"}
_LIKENESS = 0.8


def tidy(text: str) -> str:
    """Plain dashes, quotes, digits and spaces, with none at either end."""
    if not text.isascii():
        text = plain(unicodedata.normalize("NFC", text.translate(_PLAINER)))
    return " ".join(text.split())


def fold(text: str) -> str:
    return _SPACING.sub("", tidy(text).casefold())


def fold_heading(text: str) -> str:
    return _HEADING_TAIL.sub("", fold(text))


def positions_of(name: str, headings: Sequence[str]) -> list[int]:
    """The columns that a name could mean. An exact heading beats a loose one."""
    exact = [position for position, heading in enumerate(headings) if heading.strip() == name]
    wanted = fold_heading(name)
    return exact or [position for position, heading in enumerate(headings) if fold_heading(heading) == wanted]


def resembles(name: str, heading: str) -> bool:
    """A misspelling, a longer or shorter form (`NI category`, `period`) or the initials (`DOB`)."""
    if SequenceMatcher(None, fold(name), fold_heading(heading)).ratio() >= _LIKENESS:
        return True
    ours, theirs = words(name), words(heading)
    if len(ours) > 2 and fold(heading).replace(".", "") == "".join(word[0] for word in ours):
        return True
    left, right = ({word.removesuffix("s") for word in side if word not in _SMALL_WORDS} for side in (ours, theirs))
    return bool(left and right) and (left <= right or right <= left)


def words(text: str) -> list[str]:
    return [word.lower() for word in _WORD.findall(text)]

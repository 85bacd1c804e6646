"""The words of a formula."""

from __future__ import annotations

import re
from typing import NamedTuple

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.currencies import CODE, SIGN
from ruletrace.graph.values.scalars import plain

KEYWORDS = frozenset(("if", "then", "else", "and", "or", "not", "in", "true", "false", "none"))
NAME = r"[A-Za-z_][A-Za-z0-9_]*"
# A name, with or without the name of its pack in front.
QUALIFIED = rf"{NAME}(?:\.{NAME})?"

_DECIMAL = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_QUOTED = r""""[^"]*"|'[^']*'|‘[^’]*’"""
# Compiled on first use, since a run of a cached pack may parse no formula.
_TOKEN = rf"""(?sx)\s*(?:
      (?P<calendar>[0-9]{{4}}-[0-9]{{1,2}}-[0-9]{{1,2}}(?![0-9.])|[0-9]{{4}}[-/](?:[0-9]{{4}}|[0-9]{{2}})(?![0-9.%]))
    | (?P<amount>(?:{SIGN}(?:[1-9][0-9]{{0,2}}(?:,[0-9]{{3}}(?![0-9]))+(?:\.[0-9]+)?|{_DECIMAL})
        (?:\s+(?:thousand|million|billion)\b)?|{_DECIMAL}\s+{CODE})(?:\s+per\s+{NAME})*)
    | (?P<number>{_DECIMAL}(?:\s?%)?)
    | (?P<name>{QUALIFIED})
    | (?P<quoted>{_QUOTED})
    | (?P<symbol><=|>=|<>|!=|==|\*\*|[-+*/^=<>()\[\],×÷≤≥≠])
    | (?P<end>\Z)
    | (?P<stray>.)
    )"""
_PLAIN_NUMBER = re.compile(rf"(?P<number>{_DECIMAL})")
_SPELLINGS = {"<>": "!=", "×": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}
_HINTS = {
    "==": "compare with a single `=`",
    "**": "write a power with `^`",
    '"': "this quote is never closed",
    "'": "this quote is never closed",
    "%": "`%` follows a number; for a remainder, use `mod(a, b)`",
    "&": "write `and`",
    "|": "write `or`",
    "!": "write `not`, or `!=`",
}


class Token(NamedTuple):
    """`kind` is number, amount, name, quoted or end; a keyword or a symbol is its own kind."""

    kind: str
    text: str
    start: int
    end: int


def tokenise(origin: Text) -> list[Token]:
    text = plain(origin.text)
    tokens: list[Token] = []
    position, pattern = 0, re.compile(_TOKEN)
    while match := pattern.match(text, position):
        if match.lastgroup == "calendar":
            _refuse_if_calendar(origin, match)
            match = _PLAIN_NUMBER.match(text, match.start("calendar")) or match
        kind = match.lastgroup or "stray"
        word, (start, position) = match[kind], match.span(kind)
        if kind == "stray" or word in ("==", "**"):
            raise error("E020", f"a formula cannot hold `{word}`", origin.part(start, position), _HINTS.get(word, ""))
        if kind == "number" and re.match("0[0-9]{2}", word) and re.match("[0-9],", text[max(start - 2, 0) : start]):
            hint = "in a formula, leave the comma out of a bare number"
            raise error("E020", "this comma would split one number into two", origin.part(start - 1, position), hint)
        if kind == "symbol" or (kind == "name" and word in KEYWORDS):
            kind = _SPELLINGS.get(word, word)
        tokens.append(Token(kind, word, start, position))
        if kind == "end":
            break
    return tokens


def single_spaced(formula: str) -> str:
    """A formula on one line. Spaces inside quotes are part of a label, so they stay."""
    if (spaced := " ".join(formula.split())) == formula:
        return spaced
    pieces = re.finditer(rf"(?P<quoted>{_QUOTED})|\s+|.", plain(formula))
    kept = (formula[slice(*piece.span())] if not piece[0].isspace() else " " for piece in pieces)
    return re.sub(r"\s*\n\s*", " ", "".join(kept)).strip()


def _refuse_if_calendar(origin: Text, match: re.Match[str]) -> None:
    """`2024-25` is refused, but `1000-50` is a subtraction."""
    word = match["calendar"]
    first, second, *day = map(int, re.split("[-/]", word))
    consecutive = second in (first + 1, (first + 1) % 100)
    if day or (consecutive and first > 1500) or (1900 <= first < 2200 and word[4] == "-" and len(word) == 7):
        what = "a date" if day else "a month" if second <= 12 and not consecutive else "a tax year"
        spelling = word if day else f"{first}-{second % 100:02d}"
        hint = f'quote it, as in "{spelling}"; for arithmetic, put spaces around the sign'
        raise error("E021", f"`{word}` looks like {what}", origin.part(*match.span("calendar")), hint)

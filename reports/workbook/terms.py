"""Pieces of spreadsheet formulas, with what must be known of each to join them correctly."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from ruletrace.evaluator.exact.functions import Number
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE
from ruletrace.graph.values.number_text import float_text

# How tightly a piece holds together, from loosest to tightest.
COMPARISON, SUM, PRODUCT, POWER, ATOM = 1, 2, 3, 4, 5
# LibreOffice cannot test for #NULL!, and any other error would look like damage, so a gap is written as `none` is.
ERRORS = {NOT_APPLICABLE: "#N/A", GAP: "#N/A", FAULT: "#NUM!"}
ONE = Fraction(1)

_DAY_ZERO = date(1899, 12, 30).toordinal()
# Excel counts a 29 February 1900 that never was, so earlier days are not written as dates.
SAFE_DAYS = range(date(1900, 3, 1).toordinal(), date.max.toordinal() + 1)
# In the file's XML, _x0041_ stands for A.
_PLAIN_LABEL = re.compile(r"(?!.*_x[0-9A-Fa-f]{4}_)[A-Za-z0-9][A-Za-z0-9_ -]{0,59}")


@dataclass(frozen=True, slots=True)
class Term:
    """`text` times `scale` is the amount in base units. `kind` is number, boolean, date, label, or empty if untyped.

    `known` is its value in the core and `state` its lack of one, where no input could alter them. A `literal` refers
    to no cell. `may_lack` is set if some input could make it `none` or a gap.
    """

    text: str
    kind: str = "number"
    level: int = ATOM
    scale: Fraction = ONE
    known: Number | None = None
    state: int = 0
    literal: bool = False
    may_lack: bool = False

    def __format__(self, least_level: str) -> str:
        return f"({self.text})" if least_level and self.level < int(least_level) else self.text


def is_early(day: object) -> bool:
    return isinstance(day, Fraction | float) and day < SAFE_DAYS.start


def lacking(state: int) -> Term:
    return Term(ERRORS[state] if state == FAULT else "NA()", "", state=state, literal=True, may_lack=state != FAULT)


def literal(value: Number, kind: str = "", scale: Fraction = ONE) -> Term:
    """Any kind but a label."""
    if kind == "boolean":
        return Term("TRUE" if value else "FALSE", kind, known=value, literal=True)
    if kind == "date" and int(value) in SAFE_DAYS:
        day = date.fromordinal(int(value))
        return Term(f"DATE({day.year},{day.month},{day.day})", kind, known=value, literal=True)
    shown = serial(value) if kind == "date" else value if scale == 1 else value / scale
    if isinstance(shown, Fraction) and 1 < shown.denominator < 10_000 and 10**14 % shown.denominator:
        text, level = f"{shown.numerator}/{shown.denominator}", PRODUCT
    else:
        text, level = float_text(float(shown)).upper(), ATOM
    return Term(text, kind, SUM if shown < 0 else level, scale, value, literal=True)


def serial(ordinal: Number) -> int:
    return int(ordinal) - _DAY_ZERO


def quoted(label: str) -> str | None:
    """None unless the label is made of harmless characters. Any other is kept in a cell, and out of every formula."""
    return f'"{label}"' if _PLAIN_LABEL.fullmatch(label) else None


def converted(term: Term, kind: str, scale: Fraction = ONE) -> Term:
    """The term as that kind of value, counted in that scale."""
    if term.state or not kind or kind == "label" or (term.kind == kind and term.scale == scale):
        return term
    if term.literal and term.known is not None:
        return literal(term.known, kind, scale)
    text, level = term.text, term.level
    if term.kind == "boolean":
        text, level = f"IF({text},1,0)", ATOM
    if (ratio := term.scale / scale) != 1:
        factor = f"*{literal(ratio):4}" if ratio > 1 else f"/{literal(1 / ratio):4}"
        text, level = (text if level >= PRODUCT else f"({text})") + factor, PRODUCT
    return Term(text, kind, level, scale, term.known, may_lack=term.may_lack)


def common(terms: list[Term]) -> tuple[str, Fraction]:
    """The kind and scale in which terms that are added, compared or chosen between are all written."""
    kind = next((term.kind for term in terms if term.kind), "")
    return kind, next((term.scale for term in terms if term.kind and not term.literal), ONE)

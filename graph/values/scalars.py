"""Numbers, dates, periods, booleans and labels, typed from their text and never by YAML 1.1.

Every parser raises ValueError with a sentence fit to show to the user.
"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from ruletrace.graph.values.currencies import SIGN

Kind = Literal["number", "boolean", "date", "label", "tax_year", "quarter", "month"]
# The kinds that are held as the number of a period. In arithmetic a tax year is a plain number, and the others are not.
SHORT_PERIODS: tuple[Kind, ...] = ("quarter", "month")
PERIODS: tuple[Kind, ...] = ("tax_year", *SHORT_PERIODS)

_DIGITS = r"(?:(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?"
_NUMBER = re.compile(rf"([-+]?)({SIGN}?) ?([-+]?)({_DIGITS})(?: ?/ ?({_DIGITS}))? ?(%?)")
_NUMBER_LIKE = re.compile(rf"[-+(]?{SIGN}.*|[-+(]?\.?\d(?:[-+\d.,%£_/ )eE]|[oOlI](?![a-zA-Z]))*(?:k|m|bn|p)?")
_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})")
_TAX_YEAR = re.compile(r"([0-9]{4})-([0-9]{2})")
_MONTH = re.compile(r"([0-9]{4})-(0[1-9]|1[0-2])")
_QUARTER = re.compile(r"([0-9]{4})[- ]?Q([1-4])")
_SLASHED_YEARS = re.compile(r"((?:19|20)[0-9]{2})/([0-9]{2}|[0-9]{4})")
_PASTED = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("“”„", '"') | dict.fromkeys("\xa0\u202f\u2009", " ")
)
_LARGEST = Fraction(10) ** 308
_SMALLEST = 1 / _LARGEST
_LONGEST_NUMBER = 400
# Packs repeat their numbers and dates. Sharing them also makes a cached pack quicker to restore.
_REMEMBERED = 4096


@dataclass(frozen=True, slots=True)
class Scalar:
    """One value as written. A date is its ordinal, a tax year its first calendar year, and `none` is None."""

    kind: Kind
    value: Fraction | str | None


NONE = Scalar("number", None)


def plain(text: str) -> str:
    """The text with a word processor's dashes, quotes and hard spaces made plain. Its length is kept."""
    return text if text.isascii() else text.translate(_PASTED)


@lru_cache(maxsize=_REMEMBERED)
def parse_number(text: str) -> Fraction:
    """`0.10`, `13.8%`, `£1,250.50`, `€12` or `1/60`, exactly."""
    match = _NUMBER.fullmatch(plain(text).strip()) if len(text) <= _LONGEST_NUMBER else None
    if not match or (match[1] and match[3]) or (match[2] and match[6]):
        raise ValueError(f"`{text[:60]}` is not a number")
    if (years := _SLASHED_YEARS.fullmatch(match[0])) and str(int(years[1]) + 1).endswith(years[2]):
        label = tax_year_label(int(years[1]))
        raise ValueError(f"`{match[0]}` looks like a tax year: write {label}, or put spaces around the / to divide")
    value = Fraction(match[4].replace(",", ""))
    if match[5]:
        divisor = Fraction(match[5].replace(",", ""))
        if not divisor:
            raise ValueError(f"`{text}` divides by zero")
        value /= divisor
    if value > _LARGEST or 0 < value < _SMALLEST:
        raise ValueError(f"`{text}` is beyond the range of numbers")
    return (-value if "-" in (match[1], match[3]) else value) / (100 if match[6] else 1)


def parse_whole(text: str) -> int:
    value = parse_number(text)
    if value.denominator != 1:
        raise ValueError(f"`{text}` is not a whole number")
    return int(value)


def parse_count(text: str) -> int:
    if (count := parse_whole(text)) < 1:
        raise ValueError(f"`{text}` must be at least 1")
    return count


@lru_cache(maxsize=_REMEMBERED)
def parse_date(text: str) -> date:
    match = _DATE.fullmatch(plain(text).strip())
    if not match:
        raise ValueError(f"`{text}` is not a date written as 2024-04-06")
    try:
        return date(int(match[1]), int(match[2]), int(match[3]))
    except ValueError:
        raise ValueError(f"there is no such day as {text}") from None


def parse_tax_year(text: str) -> int:
    """The calendar year in which a tax year such as `2023-24` starts."""
    match = _TAX_YEAR.fullmatch(plain(text).strip())
    if not match or (int(match[1]) + 1) % 100 != int(match[2]):
        raise ValueError(f"`{text}` is not a tax year written as 2023-24")
    return int(match[1])


def tax_year_label(start: int) -> str:
    return f"{start}-{(start + 1) % 100:02d}"


def parse_period(text: str, kind: Kind) -> int:
    """A tax year, `2030-Q1` or `2030-01`. Quarters and months are counted from the start of the year 0."""
    if kind == "tax_year":
        return parse_tax_year(text)
    pattern, per_year, example = (_MONTH, 12, "2030-01") if kind == "month" else (_QUARTER, 4, "2030-Q1")
    if not (match := pattern.fullmatch(plain(text).strip())):
        raise ValueError(f"`{text}` is not a {kind} written as {example}")
    return int(match[1]) * per_year + int(match[2]) - 1


def period_label(kind: str, period: int) -> str:
    if kind == "month":
        return f"{period // 12:04d}-{period % 12 + 1:02d}"
    return f"{period // 4:04d}-Q{period % 4 + 1}" if kind == "quarter" else tax_year_label(period)


def kind_of_period(text: str, likeliest: str = "") -> Kind | None:
    """What period the text names, if any. `2011-12` is a tax year unless a month is likelier."""
    for kind in sorted(PERIODS, key=lambda kind: kind != likeliest):
        with suppress(ValueError):
            parse_period(text, kind)
            return kind
    return None


def parse_boolean(text: str) -> bool:
    if text.strip().lower() not in ("true", "false"):
        raise ValueError(f"`{text}` is neither true nor false")
    return text.strip().lower() == "true"


@lru_cache(maxsize=_REMEMBERED)
def parse_as(text: str, kind: Kind) -> Scalar:
    """The text as a value of a known kind."""
    match kind:
        case "label":
            return Scalar(kind, text)
        case _ if text == "none":
            return Scalar(kind, None)
        case "number":
            return Scalar(kind, parse_number(text))
        case "boolean":
            return Scalar(kind, Fraction(parse_boolean(text)))
        case "date":
            return Scalar(kind, Fraction(parse_date(text).toordinal()))
        case "tax_year" | "quarter" | "month":
            return Scalar(kind, Fraction(parse_period(text, kind)))


def parse_scalar(text: str) -> Scalar:
    """The text as whatever it looks like. A mistyped number is an error, never a label."""
    tidy = plain(text).strip()
    if tidy == "none":
        return NONE
    if tidy in ("true", "false", "True", "False", "TRUE", "FALSE"):
        return parse_as(tidy, "boolean")
    if _DATE.fullmatch(tidy):
        return parse_as(tidy, "date")
    if _TAX_YEAR.fullmatch(tidy):
        return parse_as(tidy, kind_of_period(tidy) or "tax_year")
    if _NUMBER.fullmatch(tidy) or _NUMBER_LIKE.fullmatch(tidy) or tidy.lower().lstrip("-+") in (".inf", ".nan"):
        return parse_as(tidy, "number")
    return Scalar("label", text)

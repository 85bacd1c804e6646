"""What was typed in a form, tidied, and the mistakes in it by field."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.values.calendars import MONTHS, Calendar
from ruletrace.graph.values.scalars import plain

_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u2060\ufeff\u202a-\u202e\u2066-\u2069\ufffe\uffff]"
)


class Mistakes(CallError):
    """Each is a field's name, or nothing if it concerns the whole form, and what to put right."""

    def __init__(self, *found: tuple[str, str]) -> None:
        super().__init__("; ".join(message for _, message in found))
        self.found = list(found)


def tidy(text: str) -> str:
    """One line, without whatever a word processor hid in it."""
    return " ".join(_INVISIBLE.sub("", text).split())


def read_day(text: str, calendar: Calendar | None = None, last: bool = False) -> date:
    """A browser's own date box takes its order of day and month from the computer, so dates are typed as text.

    With a calendar, a month or a period stands for its first day, or its `last`.
    """
    words = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|,", "", plain(text), flags=re.IGNORECASE)
    if day := _parsed(words, "%d %B %Y", "%d %b %Y", "%B %d %Y", "%Y-%m-%d", "%d/%m/%Y"):
        return day
    if calendar and (month := _parsed(words, "%B %Y", "%b %Y")):
        # "April 2025" means the turn of the tax year, which is not the first of the month.
        if month.month == calendar.month and calendar.day > 1:
            return month.replace(day=calendar.day - 1 if last else calendar.day)
        return MONTHS.end(MONTHS.holding(month)) if last else month
    with suppress(ValueError, OverflowError):
        if calendar:
            period = calendar.parse(words.replace("/", "-"))
            if (day := calendar.end(period) if last else calendar.start(period)).year >= 1000:
                return day
    raise ValueError(f"`{text[:40]}` is not a real date written like 6 April 2024")


def _parsed(words: str, *patterns: str) -> date | None:
    for pattern in patterns:
        with suppress(ValueError):
            return datetime.strptime(words, pattern).date()
    return None


@dataclass
class Form:
    fields: Sequence[tuple[str, str]]
    files: Mapping[str, tuple[str, bytes]] = field(default_factory=dict)
    mistakes: list[tuple[str, str]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._last = dict(self.fields)

    def __contains__(self, name: str) -> bool:
        return name in self._last

    def fill(self, name: str, text: str) -> None:
        """As if it had been typed, so that it is kept and shown again."""
        self.refill([*(pair for pair in self.fields if pair[0] != name), (name, text)])

    def refill(self, fields: Sequence[tuple[str, str]]) -> None:
        self.fields, self._last = fields, dict(fields)

    def raw(self, name: str) -> str:
        return self._last.get(name, "")

    def get(self, name: str, default: str = "") -> str:
        return tidy(self._last[name]) if name in self._last else default

    def prefixed(self, prefix: str) -> dict[str, str]:
        """The fields with that prefix that are filled in, by the rest of their names."""
        named = ((name.removeprefix(prefix), self.get(name)) for name in self._last if name.startswith(prefix))
        return {name: text for name, text in named if text}

    def rows(self, prefix: str) -> Iterator[tuple[str, str]]:
        """The number and the text of each filled field in a run such as `given1`, `given2`."""
        return ((number, text) for number, text in self.prefixed(prefix).items() if number.isdecimal())

    def need(self, name: str, message: str) -> str:
        if not (text := self.get(name)):
            self.refuse(name, message)
        return text

    def day(self, name: str, calendar: Calendar | None = None, last: bool = False) -> date | None:
        try:
            return read_day(self.get(name), calendar, last) if self.get(name) else None
        except ValueError as reason:
            self.refuse(name, str(reason))
            return None

    def refuse(self, name: str, message: str) -> None:
        self.mistakes.append((name, message))

    def raise_mistakes(self) -> None:
        if found := self.mistakes:
            self.mistakes = []
            raise Mistakes(*found)

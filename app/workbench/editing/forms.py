"""What was typed in a form, tidied, and the mistakes in it by field."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime

from ruletrace.graph.support.diagnostics import CallError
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


def read_day(text: str) -> date:
    """A browser's own date box takes its order of day and month from the computer, so dates are typed as text."""
    words = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|,", "", plain(text), flags=re.IGNORECASE)
    for pattern in ("%d %B %Y", "%d %b %Y", "%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.strptime(words, pattern).date()
    raise ValueError(f"`{text[:40]}` is not a real date written like 6 April 2024")


@dataclass
class Form:
    fields: Sequence[tuple[str, str]]
    files: Mapping[str, tuple[str, bytes]] = field(default_factory=dict)
    mistakes: list[tuple[str, str]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._last = dict(self.fields)

    def __contains__(self, name: str) -> bool:
        return name in self._last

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

    def day(self, name: str) -> date | None:
        try:
            return read_day(self.get(name)) if self.get(name) else None
        except ValueError as reason:
            self.refuse(name, str(reason))
            return None

    def refuse(self, name: str, message: str) -> None:
        self.mistakes.append((name, message))

    def raise_mistakes(self) -> None:
        if found := self.mistakes:
            self.mistakes = []
            raise Mistakes(*found)

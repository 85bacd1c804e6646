"""Places in users' files, and the errors and warnings that point at them."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from pathlib import Path

LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_EXCERPT_WIDTH = 140
_MOST_ERRORS = 500
_MOST_COMPARED = 1_000
_LONGEST_COMPARED = 200


@dataclass(eq=False)
class Source:
    """A file's text. `name` is how messages show it; `path` is None for text from the command line."""

    name: str
    text: str = ""
    path: Path | None = None
    # The built-in functions whose names are rules here too, each with whether that rule takes values.
    rivals: Mapping[str, bool] = field(default_factory=dict, repr=False)
    # Whether its pack keeps a register of instruments.
    has_register: bool = False
    # The files that it names, and that must exist for it to be read, although no run opens them.
    requires: tuple[Path, ...] = ()

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(match.end() for match in LINE_BREAK.finditer(self.text))]

    def line_text(self, line: int) -> str:
        starts = self.line_starts
        end = starts[line] if line < len(starts) else len(self.text)
        return self.text[starts[line - 1] : end].rstrip()


# Not frozen, since a pack has tens of thousands and a frozen dataclass is three times slower to make.
@dataclass(unsafe_hash=True, slots=True)
class Span:
    """A stretch of a source, as offsets into its text. It is never altered."""

    source: Source
    start: int = 0
    end: int = 0

    @property
    def line(self) -> int:
        return bisect_right(self.source.line_starts, self.start)

    @property
    def column(self) -> int:
        return self.start - self.source.line_starts[self.line - 1] + 1

    def __str__(self) -> str:
        if self.source.path is None or not self.source.text:
            return self.source.name
        return f"{self.source.name}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Mark:
    """An underlined place, with a word on its part in the problem."""

    span: Span
    label: str = ""


@dataclass(frozen=True)
class Problem:
    """An error (code E...) or a warning (code W...). `context` says which rule it sits in."""

    code: str
    message: str
    marks: tuple[Mark, ...] = ()
    hint: str = ""
    context: str = ""
    # For a fault: the input or rule that is to blame, and the record, counted from 0, in which it arose.
    subject: str = ""
    record: int | None = None

    @property
    def is_error(self) -> bool:
        return self.code.startswith("E")

    @property
    def identity(self) -> tuple[str, ...]:
        """The same for two runs that find one problem, although each has its own copy of the file's text."""
        return self.code, self.message, *(str(mark.span) for mark in self.marks[:1])

    def as_data(self) -> dict[str, str | None]:
        """For JSON."""
        place = str(self.marks[0].span) if self.marks else None
        return {"code": self.code, "message": self.message, "hint": self.hint or None, "place": place}

    def __str__(self) -> str:
        lines = [f"{'error' if self.is_error else 'warning'}[{self.code}]: {self.message}"]
        shown: tuple[Source, int] | None = None
        for mark in self.marks:
            place = (mark.span.source, mark.span.line)
            excerpt, underline = _excerpt(mark)
            if place != shown:
                context = f"  in {self.context}" if self.context and shown is None else ""
                lines += [f"  {mark.span}{context}", *excerpt]
            lines += underline
            shown = place
        if self.hint:
            lines.append(f"hint: {self.hint}")
        return _CONTROL.sub("\ufffd", "\n".join(lines))


def _excerpt(mark: Mark) -> tuple[list[str], list[str]]:
    span = mark.span
    if not span.source.text:
        return [], [f"    {mark.label}"] if mark.label else []
    text, column = span.source.line_text(span.line).replace("\t", " "), span.column - 1
    if column > _EXCERPT_WIDTH:
        text, column = "..." + text[column - 40 :], 43
    if len(text) > _EXCERPT_WIDTH + 40:
        text = text[: _EXCERPT_WIDTH + 40] + "..."
    carets = "^" * max(1, min(span.end - span.start, len(text) - column))
    gutter = str(span.line).rjust(2)
    return [f"{gutter} | {text}"], [f"{' ' * len(gutter)} | {' ' * column}{carets} {mark.label}".rstrip()]


class RuleError(Exception):
    """Faulty rules or data. `problems` holds every error found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


class CallError(ValueError):
    """A wrong call: the rules may be sound, but the caller asked for something that is not there."""


def error(code: str, message: str, span: Span | None = None, hint: str = "", label: str = "") -> RuleError:
    """An error at one place, ready to raise."""
    return RuleError(Problem(code, message, (Mark(span, label),) if span else (), hint))


def nearest(word: str, known: Iterable[str]) -> str:
    """A hint that names the closest known word, or lists them all if they are few."""
    from difflib import get_close_matches

    choices = list(known)
    word, folded = word.lower()[:_LONGEST_COMPARED], {choice.lower(): choice for choice in choices}
    likely: Iterable[str] = folded
    if len(folded) > _MOST_COMPARED:
        # Comparing is slow, and one slip leaves half of a word as it should be.
        head, tail = word[: len(word) // 2], word[len(word) // 2 :]
        halves = (choice for choice in folded if choice.startswith(head) or choice.endswith(tail))
        likely = islice(halves, _MOST_COMPARED // 40)
    if match := get_close_matches(word, list(likely), n=1):
        return f"did you mean `{folded[match[0]]}`?"
    return f"use one of: {', '.join(choices)}" if 0 < len(choices) <= 24 else ""


def no_such(what: str, name: str, known: Iterable[str]) -> CallError:
    """For a name that the caller asked for, ready to raise."""
    return CallError(f"there is no {what} `{name}`; {nearest(name, known)}".rstrip("; "))


def warnings_as_data(warnings: Iterable[Problem]) -> dict[str, list[dict[str, str | None]]]:
    """The key that JSON output gains when there are warnings."""
    found = [warning.as_data() for warning in warnings]
    return {"warnings": found} if found else {}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def some_of(items: Iterable[str], most: int = 6) -> str:
    """A list in words, cut short if it is long."""
    named = list(items)
    if len(named) > most:
        named[most - 1 :] = [f"{len(named) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(named[:-1]), *named[-1:]]))


class Problems:
    """Gathers problems, so that one run reports them all. Past several hundred errors it stops, by raising them."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}
        self._error_count = 0

    def __iter__(self) -> Iterator[Problem]:
        return iter(self._found)

    def add(self, *problems: Problem, context: str = "") -> None:
        for problem in problems:
            problem = replace(problem, context=problem.context or context)
            self._error_count += problem.is_error and problem not in self._found
            if self._error_count > _MOST_ERRORS:
                stop = Problem(
                    "E052", f"checking stopped after {_MOST_ERRORS} errors", hint="mend these to see the rest"
                )
                raise RuleError(*dict.fromkeys([stop, *sorted(self.errors, key=_position)]))
            self._found[problem] = None

    @contextmanager
    def catching(self, context: str = "") -> Iterator[None]:
        try:
            yield
        except RuleError as raised:
            self.add(*raised.problems, context=context)

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem in self._found if problem.is_error]

    @property
    def warnings(self) -> list[Problem]:
        return [problem for problem in self._found if not problem.is_error]

    def raise_errors(self) -> None:
        if errors := self.errors:
            raise RuleError(*sorted(errors, key=_position))


def _position(problem: Problem) -> tuple[str, int]:
    return (problem.marks[0].span.source.name, problem.marks[0].span.start) if problem.marks else ("", 0)

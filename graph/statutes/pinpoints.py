"""Reads the part of a citation that points within an instrument, such as `ss. 6(1) and 8` or `Sch. 4, para. 1`."""

from __future__ import annotations

import re
from typing import NamedTuple

from ruletrace.graph.values.calendars import MONTH_NAMES

# Each division's name in an address, its usual abbreviation, and the ways in which it is written.
_DIVISIONS = {
    "section": ("s.", "sections?|ss?"),
    "regulation": ("reg.", "regulations?|regs?"),
    "article": ("art.", "articles?|arts?"),
    "rule": ("r.", "rules?|rr?"),
    "schedule": ("Sch.", "schedules?|scheds?|schs?"),
    "paragraph": ("para.", "paragraphs?|paras?"),
    "part": ("Part", "parts?|pts?"),
}
_DIVISION = "|".join(f"(?P<{name}>{ways})" for name, (_, ways) in _DIVISIONS.items())
_BRACKETS = r"(?:\((?:\d{1,3}[A-Z]{0,3}|[a-z]{1,2}|[ivx]{1,5}|z[a-z]{1,2}|[A-Z]\d{1,2})\))"
_TOKEN = (
    rf"[ ,]*(?:(?i:{_DIVISION})(?![A-Za-z])\.?"
    rf"|(?P<number>(?:[A-Z]?\d{{1,4}}[A-Z]{{0,4}}|[IVX]+A?)(?![\w/%]))(?P<below>{_BRACKETS}*)"
    rf"|(?P<further>{_BRACKETS}+)|(?P<link>(?:and|or|to|of|the)\b|[-&\N{{EN DASH}}]))"
)
_PROSE = f" (?:{'|'.join(MONTH_NAMES)}|per cent)"


class Pinpoint(NamedTuple):
    label: str
    path: str


class _Step(NamedTuple):
    division: str
    number: str = ""
    below: tuple[str, ...] = ()

    @property
    def pinpoint(self) -> Pinpoint:
        label = f"{_DIVISIONS[self.division][0]} {self.number}".strip() + "".join(f"({each})" for each in self.below)
        return Pinpoint(label, "/".join(filter(None, (self.division, self.number, *self.below))))


def pinpoints_after(text: str) -> list[Pinpoint]:
    """Those with which the text starts. A range gives its two ends."""
    return _nested(_steps(text)[0])


def pinpoints_before(text: str) -> list[Pinpoint]:
    """Those with which it ends, as in `paragraph 1 of Schedule 4 to the`."""
    if not re.search(r"\b(?:of|to)(?: the)? $", text):
        return []
    for start in re.finditer(rf"(?i)\b(?:{_DIVISION})(?![a-z])", text):
        steps, end = _steps(text[start.start() :])
        if not text[start.start() + end :].strip(" ,"):
            return _nested(steps)
    return []


def _steps(text: str) -> tuple[list[_Step], int]:
    steps: list[_Step] = []
    position, pattern = 0, re.compile(_TOKEN, re.ASCII)
    while token := pattern.match(text, position):
        if division := next((name for name in _DIVISIONS if token[name]), None):
            steps.append(_Step(division))
        elif not steps and not token["link"]:
            break
        elif number := token["number"]:
            is_year = steps[-1].number and re.fullmatch(r"(19|20)\d\d", number)
            is_stray = not number[-1].isdigit() and number[0] in "IVX" and steps[-1].division != "part"
            if is_year or is_stray or re.match(_PROSE, text[token.end() : token.end() + 10]):
                break
            step = _Step(steps[-1].division, number, tuple(re.findall(r"\w+", token["below"])))
            steps = [*steps, step] if steps[-1].number else [*steps[:-1], step]
        elif token["further"] and steps[-1].number:
            steps.append(_sibling(steps[-1], re.findall(r"\w+", token["further"])))
        position = token.end()
    return [step for step in steps if step.number or step.division == "schedule"], position


def _sibling(step: _Step, further: list[str]) -> _Step:
    """After `s. 2(1)(b)`, `(6)` is a subsection and `(c)` a paragraph."""
    alike = [level for level, each in enumerate(step.below) if each[0].isdigit() == further[0][0].isdigit()]
    is_roman = bool(re.fullmatch("[ivx]+", further[0]))
    level = (alike[-1] if is_roman else alike[0]) if alike else len(step.below)
    return step._replace(below=(*step.below[:level], *further))


def _nested(steps: list[_Step]) -> list[Pinpoint]:
    """Puts each paragraph and Part in its Schedule."""
    if steps and steps[0].division in ("paragraph", "part"):
        # `Paragraph 1 of Part 2 of Schedule 4` names the innermost first.
        end = next((place for place, step in enumerate(steps) if step.division not in ("paragraph", "part")), None)
        if end and steps[end].division == "schedule":
            steps = [steps[end], *sorted(steps[:end], key=lambda step: step.division != "part"), *steps[end + 1 :]]
    found: list[Pinpoint] = []
    schedule = part = None
    for step in steps:
        own = step.pinpoint
        if step.division == "schedule":
            schedule, part = own, None
        elif step.division not in ("paragraph", "part"):
            schedule = part = None
        elif schedule:
            outer = part if part and step.division == "paragraph" else schedule
            found = [each for each in found if each != outer]
            # Paragraphs may be numbered afresh in each Part, so the Part is the nearest address that is sure.
            own = Pinpoint(f"{outer.label}, {own.label}", outer.path if outer is part else f"{outer.path}/{own.path}")
            part = own if step.division == "part" else part
        elif step.division == "paragraph":
            continue
        found.append(own)
    return found

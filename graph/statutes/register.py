"""A pack's register of instruments, which finds the provisions that a citation names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime

from ruletrace.graph.statutes.instruments import Instrument, Provision, parse_instrument_number
from ruletrace.graph.statutes.pinpoints import Pinpoint, pinpoints_after, pinpoints_before

_NUMBERED = r"\b(?:S\.?S\.?I|W\.?S\.?I|S\.?I|S\.?R)\.? [0-9]{4}(?:/| No\.? ?)[0-9]{1,5}\b"
# `Local Government Finance Act 2012` does not name the Finance Act 2012.
_LONGER_TITLE = r"(?<![\w-])(?!(?:The|See|Under|Also|In|By) $)[A-Z][a-z-]+\)?(?: and| of)? $"
_ITS_NUMBER = r"\)?(?: \((?:[0-9]{4} )?(?:c|asp|asc|anaw)\.? ?[0-9]+\))?"


@dataclass(eq=False)
class Register:
    """With those of the packs that it uses. `names` are in the form that `name_key` gives."""

    names: dict[str, Instrument] = field(default_factory=dict)
    by_path: dict[str, Instrument] = field(default_factory=dict)
    # Whether the pack has `instruments:` itself, and so is held to them.
    is_own: bool = False
    _found: dict[str, tuple[Provision, ...]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, object]:
        """What has been looked up would only slow the reading of a cached pack."""
        return self.__dict__ | {"_found": {}}

    def provisions(self, cite: str) -> tuple[Provision, ...]:
        if not self.names:
            return ()
        if cite not in self._found:
            clauses = " ".join(cite.split()).split(";")
            self._found[cite] = tuple(dict.fromkeys(self._in_clauses(clauses)))
        return self._found[cite]

    def _in_clauses(self, clauses: list[str]) -> Iterator[Provision]:
        last: Instrument | None = None
        for clause in clauses:
            mentions, as_at = self._mentions(clause), _as_at(clause)
            if last and not mentions and (further := pinpoints_after(clause)) and further[0].path != "schedule":
                yield from (Provision(last, *each, as_at) for each in further)
            last = mentions[-1][2] if mentions else None
            starts = [*(start for start, _, _ in mentions[1:]), len(clause)]
            leading = [pinpoints_before(clause[:start][-200:]) for start, _, _ in mentions]
            for (_, end, instrument), until, before, taken in zip(
                mentions, starts, leading, [*leading[1:], []], strict=False
            ):
                after = pinpoints_after(re.sub(f"^{_ITS_NUMBER}", "", clause[end:until]))
                found = before or [each for each in after if each not in taken] or [Pinpoint("", "")]
                yield from (Provision(instrument, *each, as_at) for each in found)

    def _mentions(self, clause: str) -> list[tuple[int, int, Instrument]]:
        """Where each instrument is named. A title with its number after it is one mention."""
        folded, found = _folded(clause), []
        for name in [name for name in self.names if name in folded]:
            start = -1
            while (start := folded.find(name, start + 1)) >= 0:
                end = start + len(name)
                is_whole = not (folded[start - 1 : start].isalnum() or folded[end : end + 1].isalnum())
                if is_whole and not re.search(_LONGER_TITLE, clause[:start][-40:]):
                    found.append((start, end, self.names[name]))
        for number in re.finditer(_NUMBERED, clause):
            path = parse_instrument_number(number[0])
            instrument = self.by_path.get(path) or Instrument(number[0], number[0], path, is_registered=False)
            found.append((*number.span(), instrument))
        kept: list[tuple[int, int, Instrument]] = []
        for start, end, instrument in sorted(found, key=lambda mention: (mention[0], -mention[1])):
            if kept and kept[-1][2] == instrument and not clause[kept[-1][1] : start].strip(" ,("):
                kept[-1] = (kept[-1][0], max(end, kept[-1][1]), instrument)
            elif not kept or start >= kept[-1][1]:
                kept.append((start, end, instrument))
        return kept


def name_key(name: str) -> str:
    return _folded(" ".join(name.split())).removeprefix("the ")


def _folded(text: str) -> str:
    """Of the same length, so that a place in one is a place in the other."""
    lowered = text.lower() if text.isascii() else "".join(letter.lower()[0] for letter in text)
    return lowered.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")


def _as_at(clause: str) -> date | None:
    if re.search(r"\bas (?:originally )?(?:enacted|made)\b", clause):
        return date.min
    if found := re.search(r"\bas (?:it stood on|at) (\d{1,2} \w+ \d{4}|\d{4}-\d\d-\d\d)", clause):
        with suppress(ValueError):
            return datetime.strptime(found[1], "%d %B %Y" if " " in found[1] else "%Y-%m-%d").date()
    return None

"""Draft bills, each kept as a file in the pack's hidden folder from its first word."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Container
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.syntax.definitions import BASELINE
from ruletrace.workbench.editing.history import HIDDEN, inside, write_whole

_DEVICE_ON_WINDOWS = re.compile("con|prn|aux|nul|(?:com|lpt)[0-9]")
# Format 1 spelt out how a rise avoids compounding, which is now settled for the bill as a whole.
_FORMAT = 2
_RISE_IN_FORMAT_1 = re.compile(r'\S+\(without = "\w+"\)( [+-] .+)')


@dataclass
class Item:
    """One item of a rule file. `section` is `changes`, `rules`, `examples` or `invariants`."""

    section: str
    name: str
    body: dict[str, Any]


@dataclass
class Amendment:
    """What one form made. `fields` lets it be opened again, and `seen` marks the rule as it then read."""

    kind: str
    rule: str
    summaries: list[str]
    clauses: list[Item]
    source: str = ""
    id: int = 0
    fields: list[tuple[str, str]] = field(default_factory=list)
    seen: str = ""

    @property
    def changes(self) -> list[Item]:
        return [clause for clause in self.clauses if clause.section == "changes"]


@dataclass
class Draft:
    name: str
    title: str
    scenario: str = ""
    law_as_of: str = ""
    amendments: list[Amendment] = field(default_factory=list)
    # Each is a rule under "rule", and its inputs under "given".
    people: list[dict[str, Any]] = field(default_factory=list)
    # The amendment that was last taken out, and where it stood.
    removed: Amendment | None = None
    removed_from: int = 0
    # No id is used twice, so that a stale page cannot name the wrong amendment.
    last_id: int = 0
    # The scenario's name under which it was last saved.
    saved_as: str = ""

    @property
    def view(self) -> tuple[str | None, date | None]:
        return self.scenario or None, date.fromisoformat(self.law_as_of) if self.law_as_of else None

    @property
    def clauses(self) -> list[Item]:
        return [clause for amendment in self.amendments for clause in amendment.clauses]

    def amendment(self, identity: str) -> Amendment:
        for amendment in self.amendments:
            if str(amendment.id) == identity:
                return amendment
        raise CallError("that amendment is no longer in this draft")

    def next_id(self) -> int:
        return 1 + max([self.last_id, *(each.id for each in (*self.amendments, self.removed) if each)])

    def text(self) -> str:
        return json.dumps({"format": _FORMAT, **asdict(self)}, ensure_ascii=False, indent=1) + "\n"


def name_from(title: str, taken: Container[str] = (), fallback: str = "draft") -> str:
    """A name that is safe for a file and in a formula."""
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower().replace("'", "")
    stem = "_".join(re.findall("[a-z0-9]+", plain))[:60].strip("_")
    stem = stem if stem[:1].isalpha() else f"{fallback}_{stem}".rstrip("_")
    name, number = stem, 1
    while name in taken or _DEVICE_ON_WINDOWS.fullmatch(name):
        number += 1
        name = f"{stem}_{number}"
    return name


class Drafts:
    def __init__(self, pack_folder: Path) -> None:
        self._pack, self._folder = pack_folder, pack_folder / HIDDEN / "drafts"
        self._pointer = self._folder / "open"

    def path(self, name: str) -> Path:
        if not re.fullmatch("[a-z][a-z0-9_]*", name):
            raise CallError("there is no such draft")
        return inside(self._pack, self._folder / f"{name}.json")

    def names(self) -> list[str]:
        return sorted(path.stem for path in self._folder.glob("*.json"))

    def all(self) -> list[Draft]:
        return [draft for name in self.names() if (draft := self.read(name))]

    def read(self, name: str) -> Draft | None:
        """None if there is none, or if it cannot be read. Such a file is left as it is."""
        try:
            return read_draft(name, self.path(name).read_bytes())
        except (OSError, CallError):
            return None

    def current(self) -> Draft | None:
        return self.read(self._pointer.read_text("ascii", "replace")) if self._pointer.is_file() else None

    def store(self, draft: Draft) -> None:
        write_whole(self.path(draft.name), draft.text().encode())

    def open(self, name: str) -> None:
        """No name closes the draft that is open."""
        write_whole(inside(self._pack, self._pointer), name.encode())


def read_draft(name: str, content: bytes, migrate: bool = True) -> Draft | None:
    try:
        stored = json.loads(content)
        if (written_in := stored.pop("format")) not in (1, _FORMAT):
            return None
        amendments = [_amendment(each) for each in stored["amendments"]]
        removed = stored["removed"] and _amendment(stored["removed"])
        draft = Draft(**{**stored, "name": name, "amendments": amendments, "removed": removed})
        if written_in == 1 and migrate:
            _migrate(draft)
        return draft if draft.view else None
    except (ValueError, KeyError, TypeError, AttributeError):
        return None


def is_in_format_1(content: bytes) -> bool:
    return bool(json.loads(content)["format"] == 1)


def _amendment(stored: dict[str, Any]) -> Amendment:
    clauses, fields = [Item(**each) for each in stored["clauses"]], [(a, b) for a, b in stored["fields"]]
    return Amendment(**{**stored, "clauses": clauses, "fields": fields})


def _migrate(draft: Draft) -> None:
    for amendment in filter(None, (*draft.amendments, draft.removed)):
        for body in (clause.body for clause in amendment.changes):
            if body.pop("act", None) and (rise := _RISE_IN_FORMAT_1.fullmatch(body["formula"])):
                body["formula"] = BASELINE + rise[1]

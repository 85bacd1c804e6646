"""The source of a rule or of a figure: the provisions that make it law, and how far it has been checked."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Literal

from ruletrace.graph.statutes.instruments import Provision

Status = Literal["read", "secondary", "unchecked"]
STATUS_WORDS: dict[Status, str] = {
    "read": "read in the statute",
    "secondary": "from a named official or secondary source",
    "unchecked": "unchecked",
}


@dataclass(frozen=True)
class Citation:
    """`cite` is the whole text, with where the figure was seen. `verified` is None where nothing says either way."""

    cite: str
    own_url: str = ""
    verified: bool | None = None
    provisions: tuple[Provision, ...] = ()
    seen_in: str = ""
    # The date of the text that was read. `date.min` is the text as enacted.
    read: date | None = None
    # The day on which `url` shows the provisions. None is the latest text.
    day: date | None = None

    @cached_property
    def url(self) -> str:
        """The author's own, or else that of the first provision. It is made on demand, since most runs need none."""
        return self.own_url or next(filter(None, (each.url(self.day) for each in self.in_force)), "")

    @property
    def status(self) -> Status | None:
        """None if it names no instrument that a register knows, and says nothing of checking."""
        if self.verified is False:
            return "unchecked"
        if self.read or (self.verified and self.provisions and not self.seen_in):
            return "read"
        if self.seen_in:
            return "secondary"
        return "unchecked" if self.provisions else None

    @property
    def status_words(self) -> str:
        if self.status == "read" and self.read:
            when = "as enacted" if self.read == date.min else f"as it stood on {self.read}"
            return f"{STATUS_WORDS['read']}, {when}"
        if self.status == "secondary":
            return f"taken from {self.seen_in}"
        return STATUS_WORDS[self.status] if self.status else ""

    @property
    def in_force(self) -> tuple[Provision, ...]:
        """The provisions that apply on its day, or all of them if none does."""
        day = self.day
        kept = (p for p in self.provisions if (p.instrument.is_in_force(day) if day else not p.instrument.repealed))
        return tuple(kept) or self.provisions

    def on(self, day: date | None) -> Citation:
        return replace(self, day=day) if self.provisions and day != self.day else self

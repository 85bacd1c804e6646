"""A request that is refused, as the status, code, message and field that its sender is told."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import NamedTuple


class Answer(NamedTuple):
    status: int
    body: bytes


class Reason(NamedTuple):
    """`field` is the part of the request to mend, such as `set.earnings`, or None if no one part is to blame."""

    code: str
    message: str
    field: str | None = None
    hint: str | None = None


class Refused(Exception):
    def __init__(self, status: int, *reasons: Reason) -> None:
        self.status, self.reasons = status, reasons

    @property
    def answer(self) -> Answer:
        return refusal(self.status, self.reasons)


def refusal(status: int, reasons: Sequence[Reason]) -> Answer:
    """The first reason stands at the top, and `errors` lists them all."""
    listed = [reason._asdict() for reason in reasons]
    return Answer(status, json.dumps({**listed[0], "errors": listed}).encode())


def wrong_field(field: str | None, message: str, hint: str = "") -> Refused:
    return Refused(422, Reason("E802", message, field, hint or None))

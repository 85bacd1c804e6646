"""The provisions that a pack relies on, as text and as data."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import Any

from ruletrace.evaluator.audit.provenance.sources import Reliance, count_by_status
from ruletrace.evaluator.numerics.display import aligned
from ruletrace.graph.checking.citations import Statement
from ruletrace.graph.statutes.citation import STATUS_WORDS
from ruletrace.graph.support.diagnostics import counted


def sources_as_data(statements: Sequence[Statement], listed: Sequence[Reliance]) -> dict[str, Any]:
    return {"counts": count_by_status(statements), "sources": [_as_data(each) for each in listed]}


def _as_data(each: Reliance) -> dict[str, Any]:
    provision = each.provision
    return {
        "cite": each.cite,
        "instrument": provision and provision.instrument.title,
        "provision": (provision and provision.label) or None,
        "status": each.status,
        "counts": each.counts,
        "read": _version(each.read) if each.read else None,
        "seen_in": each.seen_in,
        "url": (provision and provision.url()) or None,
        "download": (provision and provision.download) or None,
        "held": each.is_held,
        "amended": [str(day) for day in each.amended],
        "check_again": each.overtaken,
        "pending": each.pending,
        "rules": each.rules,
    }


def sources_as_text(statements: Sequence[Statement], listed: Sequence[Reliance], has_folder: bool) -> Iterator[str]:
    if not statements:
        yield "No rule here is law or policy, or cites an instrument."
        return
    for instrument, group in groupby(listed, lambda each: each.provision and each.provision.instrument):
        if instrument:
            number = f" ({instrument.number})" if instrument.number not in ("", instrument.title) else ""
            yield instrument.title + number + (f", repealed {instrument.repealed}" if instrument.repealed else "")
            yield from aligned([_row(each) for each in group], [], "  ")
        else:
            yield "No instrument named"
            yield from (f"  {each.cite}: {_statuses(each)}" for each in group)
        yield ""
    yield f"{counted(len(statements), 'statement')} of law or policy, counting each rule, exception and dated entry:"
    counts = count_by_status(statements).items()
    yield from aligned(
        [(f"{n:,}", f"{n / len(statements):.0%}", STATUS_WORDS[status]) for status, n in counts], [0, 1], "  "
    )
    yield ""
    yield from _amendments(listed, has_folder)


def _row(each: Reliance) -> tuple[str, str, str]:
    provision = each.provision
    address = provision and (provision.download or provision.url())
    return (provision and provision.label) or "the whole", _statuses(each), address or ""


def _statuses(each: Reliance) -> str:
    return ", ".join(f"{count:,} {status}" for status, count in each.counts.items() if count)


def _amendments(listed: Sequence[Reliance], has_folder: bool) -> Iterator[str]:
    if not has_folder:
        yield "To learn what has been amended since it was read, save the XML in a folder and add --data DIR."
        return
    read = [each for each in listed if each.provision and each.read]
    held = [each for each in read if each.is_held]
    amended = [each for each in held if each.amended]
    yield f"The folder holds {len(held):,} of the {counted(len(read), 'provision')} with a date of reading."
    yield (
        "Amended since it was read, in the provision or elsewhere in its section:"
        if amended
        else "None of those has been amended since."
    )
    for each in amended:
        latest = f"{counted(len(each.amended), 'later version')}, the latest from {each.amended[-1]}"
        yield f"  {each.cite}: read in the text {'' if each.read == date.min else 'of '}{_version(each.read)}; {latest}"
        yield textwrap.fill(
            f"check again: {', '.join(each.overtaken)}", 110, initial_indent="    ", subsequent_indent="      "
        )
    if pending := [each for each in listed if each.pending]:
        yield "Amendments that legislation.gov.uk has not yet worked into its text:"
        yield from (f"  {each.cite}: {effect}" for each in pending for effect in each.pending)


def _version(day: date | None) -> str:
    return "as enacted" if day == date.min else str(day)

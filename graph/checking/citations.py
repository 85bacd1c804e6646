"""`check --strict` in a pack that has a register: law names an instrument, and one that was then in force."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from ruletrace.graph.statutes.citation import Citation
from ruletrace.graph.support.diagnostics import Mark, Problem, Span
from ruletrace.graph.syntax.definitions import Change, Dated, Entry, Rule, branches


class Statement(NamedTuple):
    """A rule or a change, or one of its branches or entries. `day` is the first on which it is the law."""

    rule: str
    basis: str
    source: Citation | None
    span: Span
    day: date | None = None
    entry: Entry | None = None


def statements_of(holder: Rule | Change) -> Iterator[Statement]:
    name, basis, body = holder.name, holder.basis, holder.body
    yield Statement(name, basis, holder.source, holder.span, holder.start if isinstance(holder, Change) else None)
    yield from (Statement(name, basis, each.source, each.span) for each in branches(body) if each.source)
    if isinstance(body, Dated):
        for entry in body.entries:
            day = None if body.keyed_on or entry.start == date.min else entry.start
            yield Statement(name, basis, entry.source or holder.source, entry.span, day, entry)


def unfounded(holders: Iterable[Rule | Change]) -> Iterator[Problem]:
    for holder in holders:
        for statement in statements_of(holder) if holder.span.source.has_register else ():
            if source := statement.source:
                is_inherited = statement.entry is not None and statement.entry.source is None
                yield from () if is_inherited else _unnamed(statement, source)
                yield from _out_of_force(statement, source, is_inherited)


def _unnamed(statement: Statement, source: Citation) -> Iterator[Problem]:
    marks = (Mark(statement.span),)
    for instrument in dict.fromkeys(each.instrument for each in source.provisions):
        if not instrument.is_registered:
            yield Problem("E625", f"{instrument.title} is not in the register", marks, "enter it under `instruments:`")
    if statement.basis == "law" and not source.provisions and source.verified is not False:
        message = f"`{statement.rule}` is law, but `{source.cite}` names no instrument in the register"
        hint = "cite the instrument, and enter it under `instruments:`; or mark the source `verified: false`"
        if statement.entry and source.cite == source.seen_in:
            hint += f"; if the rule's own provision sets this figure, write `per {source.cite}`"
        yield Problem("E623", message, marks, hint)


def _out_of_force(statement: Statement, source: Citation, is_inherited: bool) -> Iterator[Problem]:
    """A rule may cite an Act and its successor, so one of those in force will do. An entry's own must all be."""
    if not (day := statement.day):
        return
    # The instrument that has just been repealed is the right one to cite for law that ceases.
    if statement.entry and statement.entry.formula is None:
        return
    cited = dict.fromkeys(each.instrument for each in source.provisions)
    wrong = [each for each in cited if not each.is_in_force(day)]
    for each in () if is_inherited and len(wrong) < len(cited) else wrong:
        is_early = day < each.first_day
        reason = f"had no effect before {each.first_day}" if is_early else f"was repealed from {each.repealed}"
        hint = "cite the instrument that applied then"
        if is_early:
            hint += "; if this one was backdated, give it `in_force` in the register"
        message = f"`{statement.rule}` from {day} cites {each.title}, which {reason}"
        yield Problem("E624", message, (Mark(statement.span),), hint)

"""Every provision and other source that a pack's law relies on, with how far each has been checked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from ruletrace.graph.checking.citations import Statement, statements_of
from ruletrace.graph.program import Program
from ruletrace.graph.statutes.citation import STATUS_WORDS, Status
from ruletrace.graph.statutes.instruments import Provision
from ruletrace.graph.statutes.texts import Texts
from ruletrace.graph.syntax.definitions import Dated


@dataclass
class Reliance:
    """One provision, or else one source that names none, and the statements that cite it."""

    cite: str
    provision: Provision | None
    statements: list[Statement] = field(default_factory=list)
    is_held: bool = False
    # The days of the versions that are later than a text that was read.
    amended: list[date] = field(default_factory=list)
    pending: list[str] = field(default_factory=list)

    @property
    def counts(self) -> dict[Status, int]:
        return count_by_status(self.statements)

    @property
    def status(self) -> Status:
        """That of its least checked use."""
        return next(status for status, count in reversed(self.counts.items()) if count)

    @property
    def read(self) -> date | None:
        """The date of the earliest text that was read."""
        return min((day for day, _ in self.readings), default=None)

    @property
    def readings(self) -> list[tuple[date, str]]:
        """Each text's date, with the rule. A citation of one fixed version cannot be overtaken, so it is left out."""
        read = ((each.source, each.rule) for each in self.statements if each.source)
        return [(s.read, rule) for s, rule in read if s.read and not any(each.as_at for each in s.provisions)]

    @property
    def overtaken(self) -> list[str]:
        """The rules that were checked against a text older than the latest."""
        return list(dict.fromkeys(rule for day, rule in self.readings if self.amended and day < self.amended[-1]))

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(each.rule for each in self.statements))

    @property
    def seen_in(self) -> list[str]:
        return list(dict.fromkeys(s.source.seen_in for s in self.statements if s.source and s.source.seen_in))


def status_of(statement: Statement) -> Status:
    return (statement.source and statement.source.status) or "unchecked"


def count_by_status(statements: Sequence[Statement]) -> dict[Status, int]:
    counts = Counter(map(status_of, statements))
    return {status: counts[status] for status in STATUS_WORDS}


def law_relied_on(program: Program, names: Sequence[str] = ()) -> list[Statement]:
    """What is law or policy, or cites a provision, in and beneath these rules, or else the pack's own."""
    roots = [program.rule(name).name for name in names]
    roots = roots or [name for name, rule in program.rules.items() if rule.pack == program.pack.name]
    reached = program.reach.beneath(roots or program.rules)
    found = (each for name in program.rules if name in reached for each in _standing(program, name))
    return [each for each in found if each.basis in ("law", "policy") or (each.source and each.source.provisions)]


def _standing(program: Program, name: str) -> Iterator[Statement]:
    """Without what a change replaces, or `law_as_of` or `without` leaves out."""
    for layer in program.world.layers(name):
        kept = layer.body.entries if isinstance(layer.body, Dated) else ()
        yield from (each for each in statements_of(layer.change or program.rules[name]) if each.entry in (None, *kept))


def by_provision(statements: Sequence[Statement], texts: Texts) -> list[Reliance]:
    """In the order of the statute book, and then those that name no provision."""
    found: dict[str, Reliance] = {}
    for statement in statements:
        source = statement.source
        for provision in (source and source.provisions) or [None]:
            cite = str(provision or (source.cite if source else "No source stated"))
            found.setdefault(cite, Reliance(cite, provision)).statements.append(statement)
    for each in found.values():
        if each.provision and texts.holds(each.provision):
            each.is_held, each.pending = True, texts.pending(each.provision)
            each.amended = texts.amended_since(each.provision, each.read) if each.read else []
    return sorted(found.values(), key=_order)


def _order(each: Reliance) -> tuple[bool, str, list[str]]:
    if each.provision is None:
        return True, each.cite, []
    return False, each.provision.instrument.title, [_padded(part) for part in each.provision.path.split("/")]


def _padded(number: str) -> str:
    digits = len(number) - len(number.lstrip("0123456789"))
    return number[:digits].zfill(5) + number[digits:]

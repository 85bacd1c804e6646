"""The bills of a run, as a template sees them."""

from __future__ import annotations

from dataclasses import dataclass

from ruletrace.graph.linking.bills import Bill, Clause


@dataclass(frozen=True)
class ClauseFacts:
    number: int
    title: str
    note: str
    source: str
    rules: list[str]

    template_attributes = frozenset({"number", "title", "note", "source", "rules"})

    @classmethod
    def of(cls, clause: Clause) -> ClauseFacts:
        changes = clause.changes
        notes = dict.fromkeys(change.note for change in changes if change.note)
        sources = dict.fromkeys(change.source.cite for change in changes if change.source)
        rules = list(dict.fromkeys(change.name for change in changes))
        return cls(clause.number, clause.title, " ".join(notes), "; ".join(sources), rules)


@dataclass(frozen=True)
class BillFacts:
    name: str
    title: str
    note: str
    clauses: list[ClauseFacts]

    template_attributes = frozenset({"name", "title", "note", "clauses"})

    @classmethod
    def of(cls, bill: Bill) -> BillFacts:
        return cls(bill.name, bill.title, bill.contents.note, [ClauseFacts.of(clause) for clause in bill.clauses])

"""Reads a pack's `invariants:`."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from ruletrace.evaluator.results.ownership import own_sections
from ruletrace.graph.packs.rules import defined_twice
from ruletrace.graph.packs.sources import read_citation, read_prose
from ruletrace.graph.support.diagnostics import Problems, Span, error
from ruletrace.graph.syntax.contents import Pack, Section
from ruletrace.graph.syntax.definitions import Citation, Parameter
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import Expr, WhatIf
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Text, Tree
from ruletrace.graph.values.scalars import parse_boolean, parse_count, parse_date


@dataclass(eq=False)
class Invariant:
    """`for_any` stays as written, since a variable that replaces a rule takes its kind from that rule."""

    name: str
    span: Span
    holds: Expr
    assuming: Expr | None = None
    for_any: tuple[tuple[Text, Tree], ...] = ()
    given: tuple[tuple[Text, Tree], ...] = ()
    title: str = ""
    note: str = ""
    source: Citation | None = None
    scenario: str | None = None
    law_as_of: date | None = None
    paths: int | None = None
    cases: int | None = None
    records: Text | None = None
    needs_proof: bool = False
    # Where a rule's conditions stand, if this is a claim about them. Such a claim ranges over inputs with defaults
    # too, and is not broken by a fault.
    conditions: tuple[Span, ...] = ()
    rule: str = ""
    # For such a claim: the what-if that it is made under, whether inputs keep their defaults after all, and whether
    # it matters only if the plain claim holds for whole pence alone.
    under: WhatIf | None = None
    keeps_defaults: bool = False
    only_between_pennies: bool = False
    # The values that the rule takes, if its conditions read them, and why the claim cannot be tried, if it cannot.
    takes: tuple[Parameter, ...] = ()
    obstacle: str = ""
    # The rules that may have any value, since what-ifs or solves that cannot be followed replace them.
    unsure: frozenset[str] = frozenset()

    @property
    def varies_defaults(self) -> bool:
        return bool(self.conditions) and not self.keeps_defaults

    @property
    def context(self) -> str:
        return self.rule or f"the invariant {self.name}"


def read_invariants(pack: Pack, problems: Problems) -> list[Invariant]:
    """The pack's own. Any that cannot be read is left out, and the reason added to `problems`."""
    found, places = [], dict[str, Span]()
    for section in own_sections(pack, "invariants"):
        name = section.name
        with problems.catching(f"the invariant {name.text}"):
            if name.text in places:
                problems.add(defined_twice(name.text, name.span, places[name.text]))
                continue
            places[name.text] = name.span
            found.append(read_invariant(section, problems))
    return found


def read_invariant(section: Section, problems: Problems) -> Invariant:
    fields = Fields(section.tree, "invariant", "an invariant")
    given, for_any = tuple(fields.entries("given")), tuple(fields.entries("for_any"))
    for name, _ in for_any:
        if any(name.text == fixed.text for fixed, _ in given):
            raise error("E401", f"`{name.text}` is under both `given` and `for_any`", name.span, "keep just one")
    return Invariant(
        section.name.text,
        section.name.span,
        parse_formula(fields.located("holds")),
        parse_formula(fields.located("assuming")) if "assuming" in fields else None,
        for_any,
        given,
        title=read_prose(fields, "title", problems),
        note=fields.text("note"),
        source=read_citation(fields, problems),
        scenario=fields.text("scenario") or None,
        law_as_of=fields.parse("law_as_of", parse_date),
        paths=fields.parse("paths", parse_count),
        records=fields.located("records") if "records" in fields else None,
        cases=fields.parse("cases", parse_count),
        needs_proof=bool(fields.parse("prove", parse_boolean)),
    )

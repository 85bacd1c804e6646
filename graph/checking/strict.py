"""`check --strict`: every rule says what it is, what it rests on and where it comes from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.syntax.definitions import Rule


def undocumented(rules: Iterable[Rule]) -> Iterator[Problem]:
    for rule in rules:
        fields = {"title": rule.title, "basis": rule.basis, "source": rule.source}
        if missing := [name for name, given in fields.items() if not given]:
            yield Problem("E024", f"`{rule.name}` has no {' and no '.join(missing)}", (Mark(rule.span),))

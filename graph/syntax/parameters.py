"""The values that a rule takes. Each is renamed `rule:value`, which no author can write, so that it is local."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.syntax.tree import Expr, Name, WhatIf, walk


def is_parameter(name: str) -> bool:
    return ":" in name


def written_name(name: str) -> str:
    """A name as its author wrote it."""
    return name.rpartition(":")[2]


def localise(formulas: Iterable[Expr], rule: Rule) -> None:
    """Makes the names that `rule` takes local, in its own formulas or in those of a change to it."""
    keys = {parameter.name: parameter.key for parameter in rule.locals}
    for formula in formulas if keys else ():
        for part in walk(formula):
            if isinstance(part, Name) and part.text in keys:
                part.name = keys[part.text]


def pair_arguments(formulas: Iterable[Expr], rules: Mapping[str, Rule]) -> None:
    """Gives each argument of a call the local name of its value. Any that cannot be paired is left for checking."""
    for formula in formulas:
        for part in walk(formula):
            if isinstance(part, WhatIf) and (callee := rules.get(part.rule.name)) and callee.takes:
                _pair(part, callee)


def _pair(call: WhatIf, callee: Rule) -> None:
    keys = {each.name: each.stands_for.name if each.stands_for else each.key for each in callee.takes}
    for name, _ in call.bindings:
        name.name = keys.get(name.text, name.name)
    if len(call.arguments) <= len(keys):
        paired = zip(keys.values(), call.arguments, strict=False)
        by_position = tuple((Name(value.origin, value.start, value.start, key), value) for key, value in paired)
        call.bindings, call.arguments = (*by_position, *call.bindings), ()

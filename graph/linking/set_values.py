"""`--set NAME=VALUE_OR_FORMULA` and an example's `given`, read according to the kind of rule that they replace."""

from __future__ import annotations

from collections.abc import Callable

from ruletrace.graph.checking.types import Type
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.parser import parse_either, parse_formula, parse_value
from ruletrace.graph.syntax.tree import Expr, Name, Quoted, names_in, walk
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.currencies import sign_in


def read_setting(text: Text, target: Type, is_known: Callable[[Name], bool]) -> Expr:
    if target.kind == "label":
        return _label(text, target, is_known)
    # In GBP million, £500000 is half of one and not half a million of them.
    if sign_in(text.text) and target.unit and target.unit.scale != 1:
        return parse_formula(text)
    return parse_either(text, None if target.kind == "any" else target.kind)


def _label(text: Text, target: Type, is_known: Callable[[Name], bool]) -> Expr:
    """Text is a label unless it reads as a formula made of known names."""
    if text.text not in (target.labels or ()):
        try:
            formula = parse_formula(text)
        except RuleError:
            return parse_value(text, "label")
        known = [is_known(name) for name in names_in([formula])]
        if any(isinstance(part, Quoted) for part in walk(formula)) or (known and all(known)):
            return formula
    return parse_value(text, "label")

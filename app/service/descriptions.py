"""A pack's rules and inputs as JSON."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from ruletrace.evaluator.numerics.display import Plain, plain_value, unit_text
from ruletrace.graph.checking.choices import choices_of
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Citation, Dated, Input, Rule, branches
from ruletrace.graph.wording.rule_text import body_text, one_line

Json = dict[str, Any]

_JSON_TYPES: dict[str, Json] = {
    "number": {"type": "number"},
    "boolean": {"type": "boolean"},
    "date": {"type": "string", "format": "date"},
    "tax_year": {"type": "string", "pattern": r"^\d{4}-\d{2}$"},
    "quarter": {"type": "string", "pattern": r"^\d{4}-Q[1-4]$"},
    "month": {"type": "string", "pattern": r"^\d{4}-\d{2}$"},
}


def summary(program: Program, name: str) -> Json:
    rule, kind = program.rule(name), program.type_of(name)
    return {
        "name": name,
        "title": rule.title or None,
        "kind": "number" if kind.kind == "any" else kind.kind,
        "unit": unit_text(kind),
        "basis": rule.basis or None,
        "is_input": isinstance(rule.body, Input),
    }


def description(program: Program, name: str) -> Json:
    rule = program.rule(name)
    # A rule that takes values has neither cells nor inputs until it is called.
    reached = set() if rule.needs_values else program.inputs_asked([name])
    inputs = [each for each, found in program.rules.items() if each in reached and isinstance(found.body, Input)]
    return {
        **summary(program, name),
        "note": rule.note or None,
        "formula": body_text(rule.body),
        "dimensions": [] if rule.needs_values else list(program.dims_of(program.node(name))),
        "inputs": [_input(program, each) for each in inputs],
        "sources": [_source(citation) for citation in _citations(program, rule)],
    }


def value_schema(program: Program, name: str) -> Json:
    """The JSON Schema of an input's own values, in its own unit."""
    rule, kind = program.rule(name), program.type_of(name)
    assert isinstance(rule.body, Input)
    schema = dict(_JSON_TYPES.get(kind.kind, {"type": "string"}))
    for key, bound in (("minimum", rule.body.minimum), ("maximum", rule.body.maximum)):
        if bound is not None:
            schema[key if kind.kind == "number" else f"x-{key}"] = _written(program, name, bound)
    if choices := choices_of(rule.body, program.dimensions):
        schema["enum"] = [_written(program, name, choice.value) for choice in choices]
    if unit := unit_text(kind):
        schema["x-unit"] = unit
    return schema


def _written(program: Program, name: str, value: Fraction | str | None) -> Plain:
    """Limits and choices are held as they were written, in the rule's own unit."""
    kind = program.type_of(name)
    if not isinstance(value, Fraction):
        return value
    return float(value) if kind.kind == "number" else plain_value(program, kind, value)


def _input(program: Program, name: str) -> Json:
    body = program.rule(name).body
    assert isinstance(body, Input)
    return {
        **summary(program, name),
        "default": one_line(body.default) if body.default else None,
        "schema": value_schema(program, name),
    }


def _citations(program: Program, rule: Rule) -> list[Citation]:
    found = [rule.source]
    for layer in program.world.layers(rule.name):
        found += [layer.change.source] if layer.change else []
        found += [branch.source for branch in branches(layer.body)]
        found += [entry.source for entry in layer.body.entries] if isinstance(layer.body, Dated) else []
    return list(dict.fromkeys(citation for citation in found if citation))


def _source(citation: Citation) -> Json:
    checked = {"verified": citation.verified, "status": citation.status, "seen_in": citation.seen_in or None}
    return {"cite": citation.cite, "url": citation.url or None, **checked}

"""A cell's leaves and the reasons for its change, as data and as text."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ruletrace.evaluator.audit.provenance.attribution import Attribution, Cause
from ruletrace.evaluator.audit.provenance.leaves import Leaf, Leaves
from ruletrace.evaluator.numerics.display import Plain, aligned, cell_text, unit_text, value_text
from ruletrace.evaluator.trail.circumstances import place_of
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Change
from ruletrace.graph.wording.rule_text import change_outline

MOST_CELLS = 12


def signed(change: float | None) -> str:
    return ("+" if change and change > 0 else "") + value_text(change)


def leaves_as_data(program: Program, leaves: Leaves) -> dict[str, Any]:
    return {"by_cell": leaves.by_cell, "leaves": [_leaf_as_data(program, leaf) for leaf in leaves.found]}


def _leaf_as_data(program: Program, leaf: Leaf) -> dict[str, Any]:
    origin, source = leaf.origin, leaf.origin.source
    file, line = place_of(origin.span)
    return {
        "rule": origin.rule.name,
        "title": origin.rule.title or None,
        "kind": leaf.kind,
        "when": origin.when or None,
        "formula": leaf.written or None,
        "value": leaf.value,
        "unit": unit_text(program.findings.rules[origin.rule]),
        "basis": origin.basis or None,
        "source": source.cite if source else None,
        "url": (source and source.url) or None,
        "source_status": source and source.status,
        "provision": _provision(leaf),
        "verified": False if leaf.is_unverified else source and source.verified,
        "file": file,
        "line": line,
        "cells": [{"at": cell.at, "value": cell.value, "table_row": cell.place} for cell in leaf.cells.values()],
    }


def _provision(leaf: Leaf) -> str | None:
    own = leaf.provision
    if not own:
        return None
    return own.cite + (" (unverified)" if own.verified is False else "")


def leaves_as_text(program: Program, leaves: Leaves, most_cells: int | None = MOST_CELLS) -> Iterator[str]:
    if not leaves.by_cell:
        yield "There are too many cells to follow one by one, so this lists all that the rule could read."
    for (unverified, basis), group in groupby(leaves.found, lambda leaf: (leaf.is_unverified, leaf.origin.basis)):
        members = list(group)
        heading = ("unverified, " if unverified else "") + (basis or "no basis stated")
        yield f"\n{heading.capitalize()} ({len(members)})"
        for leaf in members:
            yield from _leaf_as_text(program, leaf, most_cells)


def _leaf_as_text(program: Program, leaf: Leaf, most_cells: int | None) -> Iterator[str]:
    origin, cells = leaf.origin, list(leaf.cells.values())
    unit = unit_text(program.findings.rules[origin.rule]) if leaf.kind not in ("formula", "draw") else None
    # A value written with a pound sign may not be in the rule's own scale.
    written = value_text(leaf.value) if unit and leaf.value is not None else leaf.written
    said = (
        f": a table{f' in {unit}' if unit else ''}" if leaf.kind == "table" else f" = {written} {unit or ''}".rstrip()
    )
    yield f"  {origin.rule.name}{said}" + (f", {origin.when}" if origin.when else "")
    if origin.rule.title:
        yield f"    {origin.rule.title}"
    shown = cells[:most_cells]
    yield from aligned([(cell_text(cell.at), value_text(cell.value)) for cell in shown], [1], "      ")
    if len(shown) < len(cells):
        yield f"      and {len(cells) - len(shown):,} more cells; --all-terms lists them"
    if provision := _provision(leaf):
        yield f"    {provision}"
    file, line = place_of(origin.span)
    yield f"    {f'{origin.source.cite}  ' if origin.source else ''}[{file}{f':{line}' if line else ''}]"


def attribution_as_data(found: Attribution) -> dict[str, Any]:
    causes = [
        {
            "kind": cause.kind,
            "name": cause.name,
            "rules": list(cause.rules),
            "changes": list(_cause_lines(cause)),
            "value_alone": cause.alone,
            "effect": found.effect(cause.alone),
            "problem": cause.problem or None,
        }
        for cause in found.causes
    ]
    totals = {"before": found.before, "after": found.after, "difference": found.effect(found.after)}
    return {**totals, "causes": causes, "interaction": found.interaction, "not_read": found.unreached}


def attribution_as_text(found: Attribution, scenarios: tuple[str, str]) -> Iterator[str]:
    def effect(value: Plain) -> str:
        return value_text(value) if found.effect(value) is None else signed(found.effect(value))

    rows = [(f"under {scenarios[0]}", value_text(found.before))]
    rows += [(f"  {_cause_name(cause)}", "?" if cause.problem else effect(cause.alone)) for cause in found.causes]
    if found.interaction:
        rows.append(
            (
                "  their interaction" + (", and those marked ?" if any(c.problem for c in found.causes) else ""),
                signed(found.interaction),
            )
        )
    rows.append((f"under {scenarios[1]}", value_text(found.after)))
    if (whole := found.effect(found.after)) is not None:
        rows.append(("difference", signed(whole)))
    yield from aligned(rows, [1], "  ")
    if found.causes:
        yield "\nEach line is the effect of that difference alone."
    for cause in found.causes:
        yield f"\n{_cause_name(cause)}"
        yield from (f"  {line}" for line in _cause_lines(cause))
        if cause.problem:
            yield f"  cannot be run alone: {cause.problem}"
    if found.unreached:
        yield f"\nChanged, but not read by this rule: {', '.join(found.unreached)}"


def _cause_name(cause: Cause) -> str:
    words = {"rule": "", "act": "the Act ", "law_as_of": "law as of ", "dimension": "the dimension "}
    return words[cause.kind] + cause.name


def _cause_lines(cause: Cause) -> Iterator[str]:
    def said(change: Change) -> str:
        file, line = place_of(change.span)
        return f"{change_outline(change)}  {f'{change.source.cite}  ' if change.source else ''}[{file}:{line}]"

    yield from (f"no longer changed{said(change)}" for change in cause.old_changes)
    yield from (f"changed{said(change)}" for change in cause.new_changes)
    if cause.kind in ("act", "law_as_of"):
        yield f"alters the entries of {', '.join(cause.rules) or 'no rule beneath this one'}"

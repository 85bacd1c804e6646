"""A summarised sum as data, and as lines for `explain`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.display import Plain, cell_text, plain_value, value_text
from ruletrace.evaluator.trail.terms import QUANTILES, Summary
from ruletrace.graph.program import Program
from ruletrace.graph.values.dimensions import Label

QUANTILE_NAMES = (
    "lowest",
    "5th percentile",
    "lower quartile",
    "median",
    "upper quartile",
    "95th percentile",
    "highest",
)


def term_noun(program: Program, summary: Summary) -> str:
    """What the terms are counted in."""
    kinds = {program.all_dimensions[name].kind for name in summary.over}
    return {frozenset({"paths"}): "paths", frozenset({"records"}): "records"}.get(frozenset(kinds), "terms")


def is_worth_showing(summary: Summary) -> bool:
    """Lowering makes sums of its own, whose terms would mean nothing to a reader."""
    return summary.kind is not None or summary.omitted > 0


def summary_as_data(program: Program, summary: Summary) -> dict[str, Any]:
    def plain(number: float | None) -> Plain:
        return None if number is None or summary.kind is None else plain_value(program, summary.kind, number)

    def labels(at: At) -> dict[str, Label]:
        dimensions = (program.all_dimensions[name] for name in summary.over)
        return {each.declared_name: each.label(at[each.name]) for each in dimensions}

    terms: list[dict[str, Any]] = []
    for term in summary.terms:
        inner = [summary_as_data(program, each) for each in term.sums if each.omitted]
        optional = {"rank": term.rank, "sums": inner or None}
        terms.append({"at": labels(term.at), "value": plain(term.value)})
        terms[-1] |= {key: value for key, value in optional.items() if value is not None}
    found: dict[str, Any] = {
        "function": summary.function,
        "of": term_noun(program, summary),
        "cells": summary.cells,
        "counted": summary.counted,
        "chosen": summary.shape,
        "terms": terms,
        "omitted": summary.omitted,
    }
    if summary.shape == "largest":
        found["rest"] = plain(summary.rest)
    elif summary.shape == "count":
        found |= {"true": summary.holding, "first_true": [labels(at) for at in summary.named]}
    elif summary.shape == "spread":
        found["quantiles"] = {str(share): plain(n) for share, n in zip(QUANTILES, summary.quantiles, strict=True)}
    return found


def summary_lines(data: Mapping[str, Any], indent: str = "") -> Iterator[str]:
    noun, counted, shape = data["of"], data["counted"], data["chosen"]
    among = f"{data['cells'] if counted is None else counted:,} {noun}"
    if counted not in (None, data["cells"]):
        among = f"the {among} that count, out of {data['cells']:,}"
    if shape == "count":
        yield f"{indent}true for {data['true']:,} of {among}; examples:"
    elif shape == "spread":
        spread = zip(QUANTILE_NAMES, data["quantiles"].values(), strict=True)
        known = [f"{name} {value_text(value)}" for name, value in spread if value is not None]
        yield f"{indent}over {among}{': ' if known else ''}{', '.join(known)}; typical ones:"
    else:
        which = {"largest": "largest", "extreme": "deciding", "first": "first", "all": "listed"}[shape]
        yield f"{indent}the {which} {len(data['terms'])} of {among}:"
    for term in data["terms"]:
        value = "" if term["value"] is None else f": {value_text(term['value'])}"
        rank = f", above {term['rank']:.0%} of them" if "rank" in term else ""
        yield f"{indent}  {cell_text(term['at'])}{value}{rank}"
        for inner in term.get("sums", ()):
            yield from summary_lines(inner, indent + "    ")
    if data.get("rest") is not None:
        yield f"{indent}  the other {data['omitted']:,} together: {value_text(data['rest'])}"

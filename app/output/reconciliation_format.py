"""Reconciliations as text, JSON or CSV."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from math import floor, log10

from ruletrace.evaluator.calibration.reconciliation import CLAIMS, INPUT, NOT_REPRODUCED, ComparedCell, Comparison
from ruletrace.evaluator.numerics.display import Plain, aligned, cell_text, value_text
from ruletrace.graph.support.diagnostics import counted
from ruletrace.output.csv_format import csv_text

_SIGNIFICANT = 6
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def as_table(comparisons: Sequence[Comparison]) -> str:
    lines = []
    for comparison in comparisons:
        entry, names, places = comparison.entry, list(comparison.cells[0].at), _places(comparison)
        lines.append(f"{entry.name}: {entry.title}" if entry.title != entry.name else entry.name)
        about = [
            comparison.status,
            str(entry.tolerance),
            comparison.unit,
            entry.scenario and f"scenario {entry.scenario}",
        ]
        lines.append(f"  {'; '.join(filter(None, about))}")
        caveat = entry.caveat and f"Caveat: {entry.caveat}"
        miss = entry.known_miss and f"Known miss: {entry.known_miss}"
        lines += [f"  {note}" for note in (entry.note, caveat, miss) if note]
        rows = [[*names, "ours", "published", "difference", "relative", ""]]
        for cell in comparison.cells:
            figures = [_figure(cell.ours, places), _figure(cell.published, places), *_differences(cell, places)]
            rows.append([*map(str, cell.at.values()), *figures, "" if cell.within else NOT_REPRODUCED])
        lines += [*(f"  {line}" for line in aligned(rows, range(len(names), len(names) + 4))), ""]
    return _text([*lines, _tally(comparisons)])


def as_summary(comparisons: Sequence[Comparison]) -> str:
    rows = [["reconciliation", "status", "figures", "worst", "relative", "tolerance", "unit"]]
    notes = list(dict.fromkeys(filter(None, (each.entry.qualification for each in comparisons))))
    for each in comparisons:
        figures = [f"{len(each.cells):,}", *_differences(each.worst, _places(each))]
        mark = f" [{notes.index(each.entry.qualification) + 1}]" if each.entry.qualification else ""
        rows.append([each.entry.name, each.status + mark, *figures, str(each.entry.tolerance), each.unit or ""])
    table = [*aligned(rows, range(2, 5)), ""] if comparisons else []
    footnotes = [*(f"[{number}] {note}" for number, note in enumerate(notes, 1)), ""] if notes else []
    return _text([*table, *footnotes, _tally(comparisons)])


def as_json(comparisons: Sequence[Comparison]) -> str:
    entries = {
        each.entry.name: {
            **{key: getattr(each.entry, key) or None for key in ("title", "note", "ours", "published", "scenario")},
            "claim": each.entry.claim,
            "status": each.status,
            "known_miss": each.entry.known_miss or None,
            "caveat": each.entry.caveat or None,
            "tolerance": str(each.entry.tolerance),
            "unit": each.unit,
            "cells": [asdict(cell) for cell in each.cells],
        }
        for each in comparisons
    }
    return json.dumps({"reconciliations": entries}, indent=2, ensure_ascii=False) + "\n"


def as_csv(comparisons: Sequence[Comparison]) -> str:
    """There is a column of caveats only if some entry has one, so that a pack's columns stay as they were."""
    has_caveats = any(each.entry.caveat for each in comparisons)
    headings = ["reconciliation", "at", "ours", "published", "difference", "unit", "status"]
    rows: list[list[Plain]] = [[*headings, *(["caveat"] if has_caveats else [])]]
    for each in comparisons:
        caveat = [each.entry.qualification] if has_caveats else []
        for cell in each.cells:
            status = each.entry.claim if cell.within else NOT_REPRODUCED
            figures = [cell.ours, cell.published, cell.difference]
            rows.append([each.entry.name, cell_text(cell.at), *figures, each.unit, status, *caveat])
    return csv_text(rows)


def _tally(comparisons: Sequence[Comparison]) -> str:
    if not comparisons:
        return "This pack has no reconciliations."
    counts = Counter(each.entry.claim if cell.within else NOT_REPRODUCED for each in comparisons for cell in each.cells)
    parts = ", ".join(f"{counts[status]:,} {status}" for status in (*CLAIMS, NOT_REPRODUCED))
    if counts[INPUT]:
        parts += f", {counts[INPUT]:,} only read back from inputs"
    return f"{counted(counts.total(), 'published figure')}: {parts}."


def _places(comparison: Comparison) -> int:
    """Enough decimal places for every published digit, up to six figures of the smallest, and to show a miss."""
    numbers = [abs(cell.published) for cell in comparison.cells if isinstance(cell.published, float) and cell.published]
    printed = max((len(f"{number:.{_SIGNIFICANT}f}".rstrip("0").partition(".")[2]) for number in numbers), default=0)
    misses = [abs(cell.difference) for cell in comparison.cells if cell.difference and not cell.within]
    inexact = any(cell.difference for cell in comparison.cells)
    return min(max([printed + inexact, *(-floor(log10(miss)) for miss in misses)]), 12)


def _figure(value: Plain, places: int) -> str:
    return f"{round(value, places) + 0.0:,.{places}f}" if isinstance(value, float) else value_text(value)


def _differences(cell: ComparedCell, places: int) -> list[str]:
    difference = "" if cell.difference is None else _figure(cell.difference, places)
    return [difference, "" if not cell.relative else f"{round(cell.relative, 4) + 0.0:.2%}"]


def _text(lines: list[str]) -> str:
    return _UNPRINTABLE.sub("\ufffd", "\n".join(lines)) + "\n"

"""The differences between two versions of a pack, and the moves in their results, as data and as text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from typing import Any

from ruletrace.evaluator.audit.diff.differences import Difference
from ruletrace.evaluator.audit.diff.movements import Movement
from ruletrace.evaluator.audit.provenance.answers import signed
from ruletrace.evaluator.numerics.display import aligned, cell_text, value_text

_HEADINGS = {
    "changed": "Changed in meaning",
    "added": "Added",
    "removed": "Removed",
    "rewritten": "Rewritten, and shown by SymPy to be equal wherever both have a value",
    "reworded": "Changed in wording or source only",
}


def diff_as_data(differences: list[Difference], moved: list[Movement]) -> dict[str, Any]:
    said = [
        {
            "subject": each.subject,
            "name": each.name,
            "verdict": each.verdict,
            "words": each.words,
            "old_wording": each.old_wording,
            "new_wording": each.new_wording,
            "file": each.span and each.span.source.name,
            "line": each.span and each.span.line,
        }
        for each in differences
    ]
    results = {
        each.name: {
            "unit": each.unit,
            "reached_by": each.reached_by,
            "compared": each.compared,
            "moved": each.moved,
            "remarks": each.remarks,
            "cells": [{**vars(move), "change": move.change} for move in each.moves],
        }
        for each in moved
    }
    return {"differences": said, "results": results}


def diff_lines(differences: list[Difference], moved: list[Movement]) -> Iterator[str]:
    if not differences:
        yield "The two say the same.\n"
    for verdict, heading in _HEADINGS.items():
        if group := [each for each in differences if each.verdict == verdict]:
            yield f"{heading} ({len(group)})"
            for each in group:
                place = f"  [{each.span.source.name}:{each.span.line}]" if each.span else ""
                yield f"  {'' if each.subject == 'rule' else f'the {each.subject} '}{each.name}{place}"
                for words in each.words:
                    yield "    " + (
                        words.replace(", and is now ", ",\n      and is now ") if len(words) > 110 else words
                    )
                yield from (_wrapped(f"Before: {text}") for text in each.old_wording)
                yield from (_wrapped(f"After: {text}") for text in each.new_wording)
            yield ""
    yield "Results"
    for movement in moved:
        yield from _movement_text(movement)


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 110, initial_indent="    ", subsequent_indent="      ", break_long_words=False)


def _movement_text(movement: Movement) -> Iterator[str]:
    count = f"{movement.moved:,} of {movement.compared:,} cells move" if movement.compared > 1 else "moves"
    verdict = count if movement.moved else "does not move" if movement.compared else "not compared"
    unit = f" ({movement.unit})" if movement.unit and movement.moved else ""
    yield f"  {movement.name}{unit}: {verdict}"
    if movement.reached_by:
        yield f"    reached by {', '.join(movement.reached_by)}"
    yield from (f"    {remark}" for remark in movement.remarks)
    if movement.moves:
        rows = [(cell_text(m.at), value_text(m.old), value_text(m.new), signed(m.change)) for m in movement.moves]
        yield from aligned([("", "Old", "New", "Change"), *rows], [1, 2, 3], "    ")
    if len(movement.moves) < movement.moved:
        yield f"    these are the largest {len(movement.moves):,}; --cells lists more"

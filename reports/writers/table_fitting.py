"""Fits a table to the width of a PDF's page, by counting characters: its type size, its columns and its parts."""

from __future__ import annotations

import math
from dataclasses import replace
from statistics import mean

from ruletrace.reports.document.tables import Table
from ruletrace.reports.text.markup import plain_text

# The text block in points, and a digit's width as a share of the type size.
_WIDTH, _CHARACTER = 476, 0.62
# A bold character and an average letter, beside that.
_BOLD, _LETTER = 1.12, 0.88
_SMALLEST_TYPE, _KEPT_ON_ONE_PAGE = 6.2, 36


def _needs(table: Table) -> list[tuple[int, int]]:
    """For each column, in characters: the least that it can do with, and what it would like."""
    needs = []
    for column, heading in enumerate(table.headings):
        rows = [row for row in table.rows if row.style != "heading"]
        texts = [plain_text(row.cells[column]) for row in rows]
        wraps = not column or column in table.text_columns
        weights = (_BOLD if row.style == "total" else 1 for row in rows)
        lengths = [round(len(text) * weight) for text, weight in zip(texts, weights, strict=True)]
        unbroken = [min(len(word), 14) for text in texts for word in text.split()] if wraps else lengths
        least = max([1, *unbroken, *(min(14, round(_BOLD * len(word))) for word in plain_text(heading).split())]) + 2
        most = _wanted(lengths) if wraps else min(16, round(_BOLD * len(plain_text(heading))))
        needs.append((max(least, min(most, 18)) if not column else least, max(least, most + 2)))
    return needs


def _wanted(lengths: list[int]) -> int:
    """Room for the longest text on one line, or if that is hopeless, room in proportion to the usual text."""
    longest = max(lengths, default=0)
    characters = longest if longest <= 70 else min(90, 2 * mean(lengths))
    # A short text may be all digits and capitals.
    return round(max(min(characters, 22), _LETTER * characters))


def fitted(table: Table) -> tuple[float, list[float]]:
    """The type size, and each column's share of the width."""
    needs = _needs(table)
    least, wanted = sum(low for low, _ in needs), sum(high for _, high in needs)
    size = min(7.0 if table.compact else 8.2, _WIDTH / _CHARACTER / least)
    spare = max(0.0, _WIDTH / _CHARACTER / size - least)
    share = min(1.0, spare / (wanted - least)) if wanted > least else 0
    widths = [low + share * (high - low) for low, high in needs]
    # Any room that is still left goes to making the columns of figures alike.
    figures = [column for column in range(1, len(needs)) if column not in table.text_columns]
    short = {column: max(widths[each] for each in figures) - widths[column] for column in figures}
    if total := sum(short.values()):
        evened = min(1.0, max(0.0, spare - (wanted - least)) / total)
        widths = [width + evened * short.get(column, 0) for column, width in enumerate(widths)]
    return size, widths


def is_long(table: Table, size: float, widths: list[float]) -> bool:
    """Whether it may break across pages."""
    room = [width / sum(widths) * _WIDTH / _CHARACTER / size for width in widths]
    return (
        sum(
            max(math.ceil((len(plain_text(cell)) + 1) / width) for cell, width in zip(row.cells, room, strict=False))
            for row in table.rows
        )
        > _KEPT_ON_ONE_PAGE
    )


def split(table: Table) -> list[Table]:
    """A table too wide for legible type, as several that each repeat the first column."""
    needs = [low for low, _ in _needs(table)]
    count = min(math.ceil(sum(needs[1:]) / (_WIDTH / _CHARACTER / _SMALLEST_TYPE - needs[0])), len(needs) - 1)
    if count < 2:
        return [table]
    each = math.ceil((len(needs) - 1) / count)
    groups = [text for text, span in table.groups for _ in range(span)]
    parts = []
    for start in range(1, len(needs), each):
        kept = [0, *range(start, min(start + each, len(needs)))]
        part = replace(
            table, headings=[table.headings[c] for c in kept], notes=table.notes if kept[-1] == len(needs) - 1 else []
        )
        part.rows = [replace(row, cells=[row.cells[c] for c in kept if c < len(row.cells)]) for row in table.rows]
        part.groups = [(groups[c], 1) for c in kept] if groups else []
        part.text_columns = frozenset(n for n, c in enumerate(kept) if c in table.text_columns)
        parts.append(part)
    return parts

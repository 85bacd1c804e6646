"""The pack's report, opening with a summary of what a draft changes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, product

from markupsafe import escape

from ruletrace.graph.linking.options import Options
from ruletrace.graph.syntax.definitions import Pack
from ruletrace.reports.figures import Figure
from ruletrace.reports.report import Report
from ruletrace.reports.templates.vocabulary import Vocabulary

_MOST_ROWS, _MOST_OUTPUTS = 40, 12


def bill_report(pack: Pack, options: Options, title: str, changes: Sequence[str], before: str | None) -> Report:
    """`before` is the scenario to compare with, or None if the changes are already part of the pack."""
    return Report(pack, options, opening=lambda vocabulary: "".join(_summary(vocabulary, title, changes, before)))


def _summary(vocabulary: Vocabulary, title: str, changes: Sequence[str], before: str | None) -> Iterator[str]:
    yield f"<h1>Summary of the changes</h1><p>This report shows the law as amended by {escape(title)}.</p>"
    yield f"<ol>{''.join(f'<li>{escape(change)}</li>' for change in changes)}</ol>"
    for name in vocabulary.runs.program.outputs[:_MOST_OUTPUTS] if before else ():
        after = vocabulary.runs.figure(name)
        if not any(dimension.kind == "paths" for dimension in after.free):
            yield _table(vocabulary, after.under(before), after)


def _table(vocabulary: Vocabulary, before: Figure, after: Figure) -> str:
    places = list(islice(product(*(after.coordinates(each) for each in after.free)), _MOST_ROWS + 1))
    rows = []
    for place in places[:_MOST_ROWS]:
        cells = [
            side.at(**{each.dimension.name: each for each in place if each.dimension in side.free})
            for side in (before, after)
        ]
        rows.append(vocabulary.exhibits.row(", ".join(each.title for each in place) or after.title, *cells))
    note = f"These are the first {_MOST_ROWS} figures." if len(places) > _MOST_ROWS else None
    title = f"{after.title}, before and after"
    return vocabulary.exhibits.table(title, headings=["Before", "After"], note=note, caller=lambda: "".join(rows))

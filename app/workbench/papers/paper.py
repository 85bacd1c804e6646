"""The paper on a bill: its clauses, each rule's text before and after, and then its effects."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Any

from markupsafe import escape

from ruletrace.graph.wording.titles import capitalised, long_date, title_of
from ruletrace.reports.figures import Figure
from ruletrace.reports.report import Report
from ruletrace.reports.templates.vocabulary import Vocabulary
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.papers.redline import redlines
from ruletrace.workbench.previewing.before_after import Comparison, Row
from ruletrace.workbench.previewing.effects import ClauseEffect, effects_of
from ruletrace.workbench.previewing.exhibits import Grid, exhibits_of
from ruletrace.workbench.previewing.people import Person, sample_people
from ruletrace.workbench.views.prose import with_titles

_MOST_ROWS, _MOST_NEAREST, _MOST_OUTPUTS, _MOST_IN_SUMMARY = 8, 2, 12, 70
_MARKING = "Words that a clause takes out are struck through, and words that it puts in are underlined."


def paper_on(snapshot: Snapshot, people: list[dict[str, Any]]) -> Report:
    return Report(snapshot.pack, snapshot.options(amended=True), author=_Paper(snapshot, people).whole)


def report_under(snapshot: Snapshot) -> Report:
    """The pack's own report, opening with a summary of the bill."""
    return Report(
        snapshot.pack, snapshot.options(amended=True), opening=lambda words: "".join(_summary(snapshot, words))
    )


def _summary(snapshot: Snapshot, vocabulary: Vocabulary) -> Iterator[str]:
    assert snapshot.bill is not None
    yield "<h1>Summary of the changes</h1>"
    yield f"<p>This report shows the law as amended by {escape(snapshot.bill.title)}.</p>"
    said = (summary for provision in snapshot.provisions for summary in provision.summaries)
    yield f"<ul>{''.join(f'<li>{escape(each)}</li>' for each in said)}</ul>"
    for name in vocabulary.runs.program.outputs[:_MOST_OUTPUTS]:
        after = vocabulary.runs.figure(name)
        if not any(dimension.kind == "paths" for dimension in after.free):
            yield _side_by_side(vocabulary, after.with_clauses(0), after)


def _side_by_side(vocabulary: Vocabulary, before: Figure, after: Figure) -> str:
    most = _MOST_IN_SUMMARY
    places = list(islice(product(*(after.coordinates(each) for each in after.free)), most + 1))
    rows = []
    for place in places[:most]:
        cells = [
            side.at(**{each.dimension.name: each for each in place if each.dimension in side.free})
            for side in (before, after)
        ]
        rows.append(vocabulary.exhibits.row(", ".join(each.title for each in place) or after.title, *cells))
    note = f"These are the first {most} figures." if len(places) > most else None
    title = f"{after.title}, before and after"
    return vocabulary.exhibits.table(title, headings=["Before", "After"], note=note, caller=lambda: "".join(rows))


class _Paper:
    """The preview's own choices, on every path. Each figure is asked of the report, so that it has its trail."""

    def __init__(self, snapshot: Snapshot, people: list[dict[str, Any]]) -> None:
        self.snapshot, self.effects = snapshot, effects_of(snapshot, None)
        self.program = program = self.effects.program
        self.exhibits, warnings = exhibits_of(program)
        self.warnings = list(dict.fromkeys([*self.effects.warnings, *warnings]))
        self.people = sample_people(snapshot, program, people, None, lambda: None)
        self.texts = {each.number: list(redlines(snapshot, each, None)) for each in snapshot.provisions if each.number}

    def whole(self, vocabulary: Vocabulary) -> str:
        assert self.snapshot.bill is not None
        self.vocabulary = vocabulary
        vocabulary.cover(self.snapshot.bill.title, "Its clauses and their effects")
        return "".join([*self._clauses(), *self._effects(), *self._people()])

    def _paragraph(self, message: str) -> str:
        return f"<p>{escape(with_titles(message, self.program.rules))}.</p>"

    def _clauses(self) -> Iterator[str]:
        yield f'<h1>The clauses</h1><p class="plain">{_MARKING}</p>'
        for provision in self.snapshot.provisions:
            if provision.number:
                yield f"<h2>Clause {provision.number}. {escape(provision.heading)}</h2>"
                yield f"<p>{escape(' '.join(provision.sentences))} Source: {escape(provision.amendment.source)}</p>"
            for text in self.texts.get(provision.number or 0, ()):
                rule = self.program.rules[text.rule]
                cite = f" ({rule.source.cite})" if rule.source else ""
                yield f"<aside><h3>{escape(title_of(rule) + cite)}, on {long_date(text.day)}</h3>"
                yield f"<p><strong>Before:</strong> {escape(text.before)}</p>"
                yield f"<p><strong>After:</strong> {text.marked}</p></aside>"
        if others := [each for each in self.snapshot.provisions if not each.number]:
            yield "<h2>Also in the bill</h2>"
            yield from (f"<p>{escape(summary)}</p>" for each in others for summary in each.summaries)

    def _effects(self) -> Iterator[str]:
        effects = self.effects
        yield "<h1>The effects</h1>"
        yield from (self._paragraph(f"some figures cannot be worked out: {each}") for each in effects.faults)
        yield from map(self._paragraph, (*effects.doubts, *self.warnings))
        for effect in effects.clauses:
            yield from self._clause_effect(effect)
        for shown in (each for each in self.exhibits if not each.is_nil):
            yield f"<h2>{escape(shown.exhibit.title)}</h2>"
            yield f"<p>{escape(shown.exhibit.note)}</p>" if shown.exhibit.note else ""
            yield from (self._grid(shown.exhibit.title, grid) for grid in shown.grids)
        yield "<h2>The whole bill</h2>"
        moved = [each for each in effects.outputs if each.has_moved]
        yield self._headlines(moved) if moved else "<p>None of the main results moves.</p>"
        yield from map(self._table, moved[:_MOST_OUTPUTS])

    def _clause_effect(self, effect: ClauseEffect) -> Iterator[str]:
        number = effect.provision.number
        yield f"<h2>Clause {number}</h2>"
        if effect.why_still:
            yield f"<p>It moves none of the main results, because {escape(effect.why_still)}.</p>"
        moved = [each for each in (*effect.amended, *effect.nearest[:_MOST_NEAREST]) if each.has_moved]
        if listed := {each.name: each for each in (*moved, *effect.outputs)}:
            yield (
                "<p>On top of the clauses before it:</p>"
                if number and number > 1
                else "<p>Against the present law:</p>"
            )
            yield self._headlines(list(listed.values()))
        yield from map(self._table, [each for each in moved if each not in effect.amended[1:]])

    def _headlines(self, comparisons: Sequence[Comparison]) -> str:
        return (
            f"<ul>{''.join(f'<li>{escape(each.title)} {escape(each.headline())}.</li>' for each in comparisons)}</ul>"
        )

    def _cell(self, comparison: Comparison, row: Row, clauses: int | None = None) -> Figure:
        figure = self.vocabulary.runs.figure(comparison.name)
        figure = figure if clauses in (None, len(self.effects.clauses)) else figure.with_clauses(clauses)
        places = zip(comparison.dimensions, row.index, strict=True)
        return figure.at(**{each.name: each.label(place) for each, place in places if each.name in figure.dims})

    def _table(self, comparison: Comparison) -> str:
        if comparison.paths:
            return ""
        exhibits, clause = self.vocabulary.exhibits, comparison.clause
        every = comparison.rows(with_unit=True)
        rows = every[:_MOST_ROWS]
        lines = []
        for row in rows:
            label = (capitalised(row.label) or comparison.title) + (" (projected)" if row.is_projected else "")
            sides = (
                text if comparison.is_faulty(side, row.index) else self._cell(comparison, row, count)
                for side, text, count in ((0, row.before, clause - 1 if clause else 0), (1, row.after, clause))
            )
            lines.append(exhibits.row(label, *sides, row.change))
        note = f"These are {len(rows)} of its {comparison.size:,} figures." if comparison.size > len(rows) else None
        headings = ["Before", "After", "Change"]
        return exhibits.table(
            comparison.title, headings=headings, corner=comparison.corner, note=note, caller=lambda: "".join(lines)
        )

    def _grid(self, title: str, grid: Grid) -> str:
        exhibits = self.vocabulary.exhibits
        cells = [[self._as_previewed(line.comparison, row) for row in line.cells] for line in grid.lines]
        labels, headings = [line.label for line in grid.lines], grid.headings
        if grid.runs_down:
            cells, labels, headings = [list(each) for each in zip(*cells, strict=True)], headings, labels
        lines = [exhibits.row(label, *row) for label, row in zip(labels, cells, strict=True)]
        return exhibits.table(title, headings=headings, corner=grid.corner, caller=lambda: "".join(lines))

    def _as_previewed(self, comparison: Comparison, row: Row) -> object:
        """To the same places as the preview, with its unit left to the heading."""
        if comparison.is_faulty(1, row.index):
            return row.after
        cell = self._cell(comparison, row)
        return cell.shown(row.format) if cell.exists and comparison.after.kind == "number" else row.after

    def _people(self) -> Iterator[str]:
        if people := [each for each in self.people if each.rows]:
            exhibits = self.vocabulary.exhibits
            yield "<h2>Sample people</h2><p>These cases lie on each side of what the clauses touch.</p>"
            lines = [
                exhibits.row(_described(each, row), row.before, row.after, row.change)
                for each in people
                for row in each.rows
            ]
            headings = ["Before", "After", "Change"]
            yield exhibits.table("The effect on sample people", headings=headings, caller=lambda: "".join(lines))


def _described(person: Person, row: Row) -> str:
    facts = "; ".join(f"{name}: {value}" for name, value in person.facts)
    scope = f"Clause {person.clause}" if person.clause else "The whole bill"
    return f"{scope}. {person.title}{f', {row.label}' if row.label else ''}. {facts}"

"""Published figures set beside the pack's own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ruletrace.evaluator.calibration.calibration import reported_targets
from ruletrace.evaluator.calibration.pairings import Layout
from ruletrace.evaluator.calibration.reconciliation import (
    ComparedCell,
    Comparison,
    Reconciliation,
    check_reconciliations,
    compare,
    published_cells,
    read_reconciliations,
)
from ruletrace.graph.linking.options import Options
from ruletrace.graph.support.diagnostics import RuleError, counted, error, nearest
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.graph.values.dimensions import Label
from ruletrace.reports.document.tables import Row, Table
from ruletrace.reports.figures import Figure, Variant
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.text.coordinates import Coordinate, position_on
from ruletrace.reports.text.lists import listed
from ruletrace.reports.text.markup import Element, words
from ruletrace.reports.text.number_formats import DASH, Format, automatic_format, unit_heading
from ruletrace.reports.trails.statuses import Status

_MOST_CELLS = 48
_MISSED = "not reproduced"
_MEANINGS = {
    _MISSED: "At least one cell lies outside the stated tolerance.",
    "predicted": "The rules give these within the stated tolerance, with nothing fitted to them.",
    "exact": "The rules give these as they were published, to the stated tolerance if there is one.",
    "fitted": "Values or readings were chosen to meet these, or they follow from figures that were. So their agreement "
    "is no test of the model.",
    "input": "The rules take these as given and only read them back. That checks the copying, and not the model.",
}


class Comparisons:
    def __init__(self, runs: Runs) -> None:
        self.runs = runs
        self.entries = {entry.name: entry for entry in read_reconciliations(runs.pack)}
        self._compared: dict[tuple[str, Variant], Comparison] = {}
        if self.entries:
            is_plain = replace(runs.options, reuse=True, workers=Options().workers) == Options()
            check_reconciliations(runs.pack, runs.program if is_plain else None)

    def _figures(self, entry: Reconciliation, as_run: bool = False) -> tuple[Figure, Figure]:
        """The appendix compares a figure under the scenario for which it was published, whatever the run's.

        `as_run` takes ours as the text shows it instead: under the run's scenario, unless the entry names another.
        """
        variant = Variant(entry.scenario or BASE_SCENARIO, paths=None if self.runs.options.paths else entry.paths)
        if as_run and self.runs.scenario and variant.scenario == BASE_SCENARIO:
            variant = variant._replace(scenario=None)
        return self.runs.figure(entry.ours, variant), self.runs.figure(entry.published, variant)

    def ask(self) -> None:
        for entry in self.entries.values():
            for figure in self._figures(entry):
                self.runs.cells(figure.sheet)

    def select(self, names: Sequence[str]) -> list[Reconciliation]:
        for name in names:
            if name not in self.entries:
                raise error("E302", f"there is no reconciliation `{name}`", hint=nearest(str(name), self.entries))
        return [self.entries[name] for name in names or self.entries]

    def published_rules(self) -> set[str]:
        return {entry.published for entry in self.entries.values()}

    def reproduced(self, name: str) -> bool:
        (entry,) = self.select([name])
        figures = self._figures(entry, as_run=True)
        for figure in figures:
            self.runs.cells(figure.sheet)
        if not all(self.runs.is_known(figure.sheet) for figure in figures):
            return False
        try:
            return self._of(entry, as_run=True).reproduced
        except RuleError:
            # A scenario may take away the cells that were published.
            if figures[0].sheet.variant == self._figures(entry)[0].sheet.variant:
                raise
            return False

    def _of(self, entry: Reconciliation, as_run: bool = False) -> Comparison:
        figures = self._figures(entry, as_run)
        key = entry.name, figures[0].sheet.variant
        if key not in self._compared:
            self._compared[key] = compare(entry, {each.sheet.name: self.runs.result(each.sheet) for each in figures})
        return self._compared[key]

    def verdicts(self) -> Iterator[tuple[Figure, Status]]:
        """Each of our figures that misses a published one, or was fitted to it."""
        for entry in self.entries.values():
            ours, published = self._figures(entry)
            for cell in self._of(entry).cells:
                if cell.within and entry.claim != "fitted":
                    continue
                figure, percent = _at(published, cell.at), ours.sheet.percent or published.sheet.percent
                theirs = figure.shown(automatic_format(figure.numbers(), figure.sheet.unit, percent)).text
                reason = f"The published figure is {theirs}. The model was fitted to agree, so this is no test of it."
                if not cell.within:
                    reason = f"The published figure is {theirs}. {_sentence(entry.known_miss)}".strip()
                reason = f"{reason} {_sentence(entry.caveat)}".strip()
                yield _at(ours, cell.at), Status("f" if cell.within else "n", reason)
        yield from self._targets()

    def _targets(self) -> Iterator[tuple[Figure, Status]]:
        """Targets of calibrations, where the report has worked them out, need no reconciliation to be marked."""
        covered = {entry.ours for entry in self.entries.values() if entry.claim == "fitted"}
        status = Status("f", "The model was fitted to this figure, so it is no test of the model.")
        for target in reported_targets(self.runs.pack):
            variant = self.runs.variant_run(target.ours, target.scenario or BASE_SCENARIO)
            if variant is not None and target.ours not in covered:
                program, ours = self.runs.programs[variant], self.runs.figure(target.ours, variant)
                cells = published_cells(Layout.in_program(target, program), program)
                yield from ((_at(ours, at), status) for at in cells)

    def blocks(self, names: Sequence[str]) -> Iterator[object]:
        found = [self._of(entry) for entry in self.select(names)]
        if names:
            yield self._table("Published figures and ours", found, with_status=True)
            return
        counts = Counter(comparison.status for comparison in found)
        tally = listed(f"{counts[status]} {status}" for status in reversed(_MEANINGS) if counts[status])
        text = f"Of {counted(len(found), 'comparison')} with published figures: {tally}."
        if self.runs.scenario:
            text += " Each is made under the scenario for which it was published, rather than this run's."
        if self.runs.settings or self.runs.options.law_as_of:
            text += " This run's own settings apply to them, so they may differ from the publication on purpose."
        if self.runs.alters_its_report:
            text += " This pack alters the one whose comparisons it inherits, so they may differ on purpose."
        if self.runs.options.bills:
            text += " They are made with this run's bills in force, so they may differ from the publication on purpose."
        yield Element("p", [text if found else "This pack names no published figures to compare with."])
        for status in filter(counts.__contains__, _MEANINGS):
            yield from (Element("h2", [status.capitalize()]), Element("p", [_MEANINGS[status]]))
            chosen = [comparison for comparison in found if comparison.status == status]
            yield self._table(f"Published figures and ours: {status}", chosen, with_status=False)

    def _table(self, title: str, found: Sequence[Comparison], with_status: bool) -> Table:
        headings = [words(heading) for heading in ("", "Published", "Ours", "Difference", "Within tolerance")]
        rows = [row for comparison in found for row in self._rows(comparison, with_status)]
        return Table(words(title), headings=headings, rows=rows, compact=True)

    def _rows(self, comparison: Comparison, with_status: bool) -> Iterator[Row]:
        entry, cells = comparison.entry, comparison.cells
        ours, published = self._figures(entry)
        status = f"{comparison.status.capitalize()}." if with_status else ""
        remarks = [status, _sentence(unit_heading(ours.sheet.unit), "In ")]
        remarks.append(f"Tolerance: {entry.tolerance}.")
        if entry.scenario not in (None, BASE_SCENARIO):
            remarks.append(f"Under the scenario \u201c{self.runs.scenario_title(entry.scenario)}\u201d.")
        remarks += map(_sentence, (entry.caveat, entry.note, entry.known_miss))
        if len(cells) > _MOST_CELLS:
            largest = sorted(cells, key=lambda cell: (cell.within, -abs(cell.difference or 0)))[:_MOST_CELLS]
            remarks.append(
                f"{sum(cell.within for cell in cells):,} of {len(cells):,} cells are within it. The {_MOST_CELLS} "
                "furthest from the publication are shown, and ruletrace reconcile gives the rest."
            )
            cells = tuple(cell for cell in cells if any(cell is kept for kept in largest))
        remark = Element("small", [" ".join(filter(None, remarks))])
        yield Row([words(entry.title or entry.name, Element("br"), remark)], "heading")
        pairs = [(_at(ours, cell.at), _at(published, cell.at)) for cell in cells]
        usual, dimensions = _format(ours, published, cells), (*ours.free, *published.free)
        for cell, (own, theirs) in zip(cells, pairs, strict=True):
            places = {d.name: Coordinate(d, position_on(d, cell.at[d.name])) for d in dimensions if d.name in cell.at}
            label = ", ".join(place.phrase for place in places.values())
            label = label[:1].upper() + label[1:]
            shown, difference = usual, DASH
            if cell.difference is not None and _hides(usual, cell, ours):
                shown = _format(ours, published, [cell])
                shown = replace(shown, places=max(shown.places, usual.places))
                while _hides(shown, cell, ours) and shown.places < 12:
                    shown = replace(shown, places=shown.places + 1)
            if cell.difference is not None:
                difference = replace(shown, sign="+").text(shown.convert(cell.difference, ours.sheet.unit))
            verdict = "Yes" if cell.within else Element("flag", ["No"])
            texts = (label or ours.title, theirs.shown(shown), own.shown(shown), difference, verdict)
            yield Row([words(text) for text in texts])


def _hides(shown: Format, cell: ComparedCell, ours: Figure) -> bool:
    """Whether rounding would make a miss look like a match, or leave a small figure with hardly a digit."""
    published, difference = (shown.convert(float(n or 0), ours.sheet.unit) for n in (cell.published, cell.difference))
    is_cut = abs(float(shown.rounded(published)) - published) > abs(published) / 1000
    return is_cut or not (cell.within or shown.rounded(difference))


def _at(figure: Figure, at: Mapping[str, Label]) -> Figure:
    """A dimension that is not compared is one that a change has made level, so any of its cells will do."""
    return figure.at(**{dimension.name: at.get(dimension.name, dimension.label(0)) for dimension in figure.free})


def _format(ours: Figure, published: Figure, cells: Sequence[ComparedCell]) -> Format:
    """The published figures' own places, and one more if ours have more to show."""
    unit, percent = ours.sheet.unit, ours.sheet.percent or published.sheet.percent
    if ours.cells.kind != "number":
        return Format()
    theirs, own = (
        automatic_format([getattr(cell, side) or 0.0 for cell in cells], unit, percent, with_unit=False)
        for side in ("published", "ours")
    )
    return replace(theirs, places=theirs.places + (own.places > theirs.places), scale=theirs.scale or unit.scale)


def _sentence(text: str, opening: str = "") -> str:
    text = opening + text if text else ""
    return text and text[0].upper() + text[1:] + ("." if text[-1] not in ".?!" else "")

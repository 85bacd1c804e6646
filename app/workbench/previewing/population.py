"""The bill's effect on each person in a file that the user supplies. The file is not kept."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.titles import title_of
from ruletrace.output.csv_format import csv_for_spreadsheets
from ruletrace.reports.text.number_formats import Notation
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.editing.forms import Mistakes
from ruletrace.workbench.editing.uploads import on_disk, without_folder
from ruletrace.workbench.previewing.before_after import Comparison, Row
from ruletrace.workbench.previewing.running import on_day, run_keys
from ruletrace.workbench.views.prose import fault_in_words, messages_of, warnings_in_words

_MOST_SHOWN = 200


@dataclass
class Population:
    file: str
    headings: list[str]
    cells: list[list[str]]
    result: Comparison
    warnings: list[str]

    def summary(self) -> list[tuple[str, int, str]]:
        """For each way of being affected: how many are, and their mean change."""
        result, changes = self.result, self.result.changes
        is_number = result.after.kind == "number"
        groups = {"Higher": changes > 0, "Lower": changes < 0} if is_number else {"Changed": changes > 0}
        groups |= {"No change": changes == 0, "No answer": np.isnan(changes)}
        program = result.program
        notation = Notation(program.type_of(result.name).unit or PURE, program.is_percentage(result.name))
        found = []
        for words, members in groups.items():
            mean = float(changes[members].mean()) if members.any() and words in ("Higher", "Lower") else None
            found.append((words, int(members.sum()), "" if mean is None else notation.rounded(mean)))
        return found

    @property
    def first_fault(self) -> str:
        for (place,) in np.argwhere(self.result.after.faulty)[:1]:
            reason = fault_in_words(self.result.program, self.result.after, (int(place),))
            return f"for person {place + 1}, {reason}"
        return ""

    def rows(self) -> list[tuple[int, list[str], Row]]:
        """If there are many, those whom the bill affects come first."""
        places = np.sort(np.argsort(~self.result.moved, kind="stable")[:_MOST_SHOWN]).tolist()
        rows = self.result.rows_at([(place,) for place in places])
        return [
            (place + 1, [column[place] for column in self.cells], row) for place, row in zip(places, rows, strict=True)
        ]

    def as_csv(self) -> str:
        result = self.result
        rows = [[*self.headings, f"{result.title}, before", f"{result.title}, after", "Change"]]
        for place, change in enumerate(result.changes.tolist()):
            sides = (result.before.plain((place,)), result.after.plain((place,)))
            gap = "" if np.isnan(change) or result.after.kind != "number" else number_text(change)
            rows.append([*(column[place] for column in self.cells), *("" if s is None else str(s) for s in sides), gap])
        return csv_for_spreadsheets(rows)


def population_of(snapshot: Snapshot, name: str, upload: tuple[str, bytes], day: date, paths: int | None) -> Population:
    """`day` is used unless the file has a column of its own for the day."""
    snapshot = snapshot.for_a_case(name)
    with on_disk(upload, "people.csv") as path:
        try:
            records = snapshot.program(True, paths, records=path).records
            assert records is not None
            given = {} if LAW_DATE in records.columns else {LAW_DATE: str(day)}
            before, after = (snapshot.program(True, paths, given, records=path, clauses=n) for n in (0, None))
            old, new = run_keys(before, [name]), run_keys(after, [name])
        except (RuleError, CallError) as raised:
            raise Mistakes(*(("file", without_folder(text, path)) for _, text in messages_of(raised))) from None
    was, now = (on_day(each.results[name], day) if given else each.results[name] for each in (old, new))
    result = Comparison(after, was, now)
    _require_one_figure_each(after, result)
    columns = records.sheet.columns
    warnings = [without_folder(each, path) for each in warnings_in_words(new.warnings)]
    return Population(
        path.name, [each.heading for each in columns], [each.texts.tolist() for each in columns], result, warnings
    )


def _require_one_figure_each(program: Program, result: Comparison) -> None:
    dimensions, title = [each.name for each in result.dimensions], title_of(program.rules[result.name])
    if RECORD not in dimensions:
        raise Mistakes(
            ("file", f"no column of this file is a fact that “{title}” asks for; use the headings listed here")
        )
    if dimensions != [RECORD]:
        raise Mistakes(("rule", f"“{title}” has more than one figure for each person, so choose another result"))

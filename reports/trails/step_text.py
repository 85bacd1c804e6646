"""One step of a trail in a reader's words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from ruletrace.evaluator.numerics.display import Plain, value_text
from ruletrace.evaluator.parallel.grids import point_text
from ruletrace.evaluator.trail.steps import Cell, Step, Working
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.linking.bills import clauses_text
from ruletrace.graph.packs.packs import shown_path
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import LAW_DATE, Rule
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.titles import long_date
from ruletrace.reports.figures import Variant
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.number_formats import MINUS, automatic_format

_TABLE_FILE = re.compile(r"^.*?([^/\\]+\.(?:csv|tsv|txt|xls[xmb]?|ods)\b)", re.IGNORECASE)
_HEADINGS = {"equation": "Equation solved", "default": "Default", "binding": "Given by a what-if"}


class StepText:
    def __init__(self, runs: Runs) -> None:
        self.runs = runs
        files = (path for program in runs.programs.values() for path in program.rule_files())
        self._files = {shown_path(path): runs.file_name(path) for path in files}
        self._notations: dict[Rule, tuple[str, float, str]] = {}

    def place(self, file: str, line: int | None) -> str:
        return self._files.get(file, file) + (f", line {line}" if line else "")

    def value(self, program: Program, cell: Cell, value: Plain) -> str:
        rule: Rule = cell.node.detail.rule
        if not isinstance(value, float):
            is_date = isinstance(value, str) and program.findings.rules[rule].kind == "date"
            return _day(value) if is_date else value_text(value)
        if rule not in self._notations:
            shown = automatic_format(
                [], program.findings.rules[rule].unit or PURE, program.holds_percentage(cell.node.detail)
            )
            factor = 100.0 if shown.scale_word == "%" else 1.0
            self._notations[rule] = shown.symbol, factor, shown.scale_word + shown.words
        before, factor, after = self._notations[rule]
        digits = re.sub(r"^(\d)(?=\d{3}\b)", r"\1," if before or after else r"\1", value_text(abs(value) * factor))
        pence = "0" * bool(before and re.fullmatch(r"[\d,]+\.\d", digits) and "illion" not in after)
        return f"{MINUS * (value < 0)}{before}{digits}{pence}{after.removesuffix('s') if digits == '1' else after}"

    def at(self, tracer: Tracer, cell: Cell) -> str:
        dimensions = (tracer.program.all_dimensions[name] for name in tracer.dims(cell.node))
        words = [Coordinate(*place).phrase for place in zip(dimensions, cell.index, strict=True)]
        return ", ".join([*words, "in a what-if"] if cell.node.detail.digest else words)

    def run_title(self, variant: Variant) -> str:
        scenario = self.runs.programs[variant].scenario
        words = [f"scenario: {scenario.title or scenario.name}"] if variant.scenario else []
        words += [] if variant.clauses is None else [clauses_text(variant.clauses)]
        words += [f"on {_day(variant.day)}"] if variant.day else []
        words += [f"with {point_text(dict(variant.point))}"] if variant.point else []
        return ", ".join(words)

    def heading(self, working: Working, position: int) -> str:
        return _HEADINGS.get(working.role) or ("Before that change" if position else "Formula")

    def details(self, step: Step) -> list[tuple[str, str]]:
        found = [row for key, detail in step.details.items() for row in self._detail(key, detail, step)]
        if step.arithmetic == "disagrees":
            exact = value_text(step.details.get("exact_value"))
            found.insert(0, ("Warning", f"Worked out again by itself, this cell comes to {exact}."))
        return found

    def _detail(self, key: str, detail: Any, step: Step) -> Iterator[tuple[str, str]]:
        match key:
            case "entry":
                enacted = f", enacted {_day(detail['enacted'])}" if "enacted" in detail else ""
                yield "Entry read", self._placed(f"From {_day(detail['from'])}{enacted}", detail, step)
            case "branch":
                when, worked = detail["when"], detail.get("worked")
                here = f", which here is {worked}" if worked not in (None, when) else ""
                yield "Case", self._placed("Otherwise" if when == "otherwise" else f"When {when}{here}", detail, step)
            case "changes":
                for change in detail:
                    dates = "".join(f" {word} {_day(change[word])}" for word in ("from", "until") if word in change)
                    title = f": {change['title']}" if "title" in change else ""
                    yield "Changed by", self._placed(f"{change['by']}{dates}{title}", change, step)
            case "bindings":
                for name, given in detail.items():
                    value = "" if given["value"] is None else value_text(given["value"])
                    which = f", which is {value}" if value not in ("", given["formula"].strip('"')) else ""
                    if name == LAW_DATE and given["formula"].startswith("average_over_days"):
                        yield "One stretch of days in", given["formula"]
                    else:
                        yield "What if", f"{name} = {given['formula']}{which}"
            case "replaced":
                yield "Replaced", f"By a {detail['by']} in {detail['in']}"
            case "projected":
                yield "Projected", "No law had been enacted for this date, so the rule's projection applies."
            case "default":
                yield "Input", "Not supplied, so its default applies."
            case "draw":
                yield "Random draw", f"{detail['distribution']}, stream {detail['stream']}, seed {detail['seed']}"
            case "table_row":
                yield "Read from", self._row(detail)
            case "law_date" | "keyed_on" | "law_as_of":
                yield {"law_date": "Law read on", "keyed_on": "Read for", "law_as_of": "Law as of"}[key], _day(detail)
            case "residual":
                yield "Left over", value_text(detail)
            case "bill_clauses":
                yield "What if", clauses_text(detail).capitalize()
            case "without":
                yield "Without", ", ".join(detail)
            case "exact_value" | "provision":  # The panel has these from elsewhere.
                return
            case _:
                yield (
                    key.replace("_", " ").capitalize(),
                    value_text(detail) if isinstance(detail, float) else str(detail).replace("`", ""),
                )

    def _placed(self, text: str, detail: Mapping[str, Any], step: Step) -> str:
        is_new = "source" in detail and (step.source is None or step.source.cite != detail["source"])
        source = detail["source"] + " (not verified)" * (detail.get("verified") is False) if is_new else ""
        place = f" ({self.place(detail['file'], detail['line'])})" if detail["line"] else ""
        return ". ".join(filter(None, (text + place, source, detail.get("note"))))

    def _row(self, place: str) -> str:
        """Without the folders above the pack, which differ from one machine to the next."""
        for shown, name in self._files.items():
            if place.startswith(shown):
                return name + place.removeprefix(shown)
        return _TABLE_FILE.sub(r"\1", place)


def _day(text: object) -> str:
    return long_date(date.fromisoformat(str(text))) if text else value_text(None)

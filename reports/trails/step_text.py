"""One step of a trail in a reader's words."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from datetime import date
from functools import lru_cache
from typing import Any

from ruletrace.evaluator.numerics.display import Plain, value_text
from ruletrace.evaluator.parallel.grids import point_text
from ruletrace.evaluator.trail.steps import Cell, Part, Step, Working
from ruletrace.evaluator.trail.terms import Summary
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.checking.types import Type
from ruletrace.graph.ir.nodes import Instance
from ruletrace.graph.linking.bills import clauses_text
from ruletrace.graph.packs.packs import shown_path
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, LAW_DATE, results_of
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tree import Call, Expr, Quoted
from ruletrace.graph.values.dimensions import LAW_FROM
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.reports.figures import Variant
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.number_formats import Notation

_TABLE_FILE = re.compile(r"^.*?([^/\\]+\.(?:csv|tsv|txt|xls[xmb]?|ods)\b)", re.IGNORECASE)
_SAID_ELSEWHERE = frozenset({"projected", "scenario", "provision", "exact_value"})
_HEADINGS = {"equation": "Equation solved", "default": "Default", "binding": "Given by a what-if"}


class StepText:
    def __init__(self, runs: Runs, in_percent: Container[str] = ()) -> None:
        """`in_percent` names rules that the report's own text shows as percentages."""
        self.runs, self.in_percent = runs, in_percent
        files = dict.fromkeys(path for program in runs.programs.values() for path in program.rule_files())
        self._files = {shown_path(path): runs.file_name(path) for path in files}
        dimensions = (each for program in runs.programs.values() for each in program.dimensions.values())
        self._titles = {label: title for each in dimensions if each.names for label, title in each.titles.items()}
        self._notations: dict[object, Notation] = {}
        self._suppositions: dict[Instance, list[str]] = {}
        self._places: dict[object, str] = {}

    def place(self, file: str, line: int | None) -> str:
        return self._files.get(file, file) + (f", line {line}" if line else "")

    def value(self, program: Program, cell: Cell, value: Plain) -> str:
        """Rounded, in the rule's own unit."""
        return self.texts(program, cell, value)[0]

    def texts(self, program: Program, cell: Cell, value: Plain) -> tuple[str, str]:
        """Rounded, and in full."""
        instance = cell.node.detail
        kind = program.findings.rules[instance.rule]
        return self._texts(value, kind, instance.given_at or instance.rule, lambda: self._is_percent(program, instance))

    def part(self, tracer: Tracer, step: Step, formula: Expr, part: Part) -> tuple[str, str]:
        program, instance = tracer.program, step.cell.node.detail

        def is_percent() -> bool:
            is_whole = formula is step.expression and self._is_percent(program, instance)
            return is_whole or program.percentages.gives_one(formula) or _is_chance(program, formula)

        return self._texts(part.value, part.kind, (instance.rule, formula, part.kind.unit), is_percent)

    def term(self, tracer: Tracer, step: Step, summary: Summary, value: Plain) -> str:
        program, instance, call = tracer.program, step.cell.node.detail, summary.node.origin
        assert isinstance(call, Call) and summary.kind is not None

        def is_percent() -> bool:
            is_whole = call is step.expression and self._is_percent(program, instance)
            return is_whole or program.percentages.gives_one(call.arguments[0])

        return self._texts(value, summary.kind, summary.node, is_percent)[0]

    def _is_percent(self, program: Program, instance: Instance) -> bool:
        results = results_of(instance.rule.body)
        is_chance = bool(results) and all(_is_chance(program, each) for each in results)
        return program.holds_percentage(instance) or instance.rule.name in self.in_percent or is_chance

    def _texts(self, value: Plain, kind: Type, key: object, is_percent: Callable[[], bool]) -> tuple[str, str]:
        if isinstance(value, float):
            if key not in self._notations:
                self._notations[key] = Notation(kind.unit or PURE, is_percent())
            return self._notations[key].both(value)
        if isinstance(value, str):
            text = _day(value) if kind.kind == "date" else self._titles.get(value) or value.replace("_", " ")
        else:
            text = {None: "no value", True: "Yes", False: "No"}[value]
        return text, text

    def at(self, tracer: Tracer, cell: Cell) -> str:
        program, instance, key = tracer.program, cell.node.detail, (tracer, tracer.dims(cell.node), cell.index)
        if key not in self._places:
            places = zip((program.all_dimensions[name] for name in key[1]), cell.index, strict=True)
            self._places[key] = ", ".join(_place_words(Coordinate(*place)) for place in places)
        if not instance.digest:
            return self._places[key]
        if instance not in self._suppositions:
            self._suppositions[instance] = list(_suppositions(program, instance, key[1]))
        return ", ".join(filter(None, [self._places[key], *self._suppositions[instance]]))

    def run_title(self, variant: Variant) -> str:
        scenario = self.runs.programs[variant].scenario
        words = [f"scenario: {scenario.title or scenario.name}"] if variant.scenario else []
        words += [] if variant.clauses is None else [clauses_text(variant.clauses)]
        words += [f"on {_day(variant.day)}"] if variant.day else []
        words += [f"with {point_text(dict(variant.point))}"] if variant.point else []
        return ", ".join(words)

    def heading(self, working: Working, position: int) -> str:
        return _HEADINGS.get(working.role) or ("Before that change" if position else "Formula")

    def details(self, step: Step, in_words: bool = False) -> list[tuple[str, str]]:
        """`in_words` is for a view that gives the case and any status as sentences, and keeps files for later."""
        if in_words:
            said = ((key, detail) for key, detail in step.details.items() if key not in _SAID_ELSEWHERE)
            return [row for key, detail in said for row in self._in_words(key, detail, step)]
        found = [row for key, detail in step.details.items() for row in self._detail(key, detail, step)]
        if step.arithmetic == "disagrees":
            exact = value_text(step.details.get("exact_value"))
            found.insert(0, ("Warning", f"Worked out again by itself, this cell comes to {exact}."))
        return found

    def _in_words(self, key: str, detail: Any, step: Step) -> Iterator[tuple[str, str]]:
        assert step.reader is not None
        program = step.reader.program
        if key == "entry":
            enacted = f", enacted {_day(detail['enacted'])}" if "enacted" in detail else ""
            yield "In force", ". ".join(filter(None, (f"From {_day(detail['from'])}{enacted}", detail.get("note"))))
        elif key == "branch":
            if detail["when"] == "otherwise" or "note" in detail:
                yield "Case", detail.get("note", "None of the rule's special cases applies.")
        elif key == "bindings":
            for name, given in detail.items():
                node = step.cell.node.detail.context.bindings[name].node
                if name != LAW_DATE and node is not None and node.op == "rule" and given["value"] is not None:
                    shown = self.value(program, Cell(node, (), ""), given["value"])
                    yield "Taken to be", f"{title_of(node.detail.rule)}: {shown}"
        elif key == "replaced":
            rule = program.rules.get(detail["in"])
            yield "Given by", title_of(rule) if rule else detail["in"]
        elif key == "before_rounding":
            formula = step.expression
            is_whole = isinstance(formula, Call) and FUNCTIONS[formula.function].family == "rounding"
            yield "Before rounding", self.texts(program, step.cell, detail)[1] if is_whole else value_text(detail)
        else:
            yield from self._detail(key, detail, step)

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
            case "exact_value" | "provision" | "provision_url" | "words":  # The panel has these from elsewhere.
                return
            case _:
                yield (
                    key.replace("_", " ").capitalize(),
                    value_text(detail) if isinstance(detail, float) else str(detail).replace("`", ""),
                )

    def _placed(self, text: str, detail: Mapping[str, Any], step: Step) -> str:
        is_new = "source" in detail and (step.source is None or step.source.cite != detail["source"])
        source = detail["source"] + (" (not verified)" if detail.get("verified") is False else "") if is_new else ""
        place = f" ({self.place(detail['file'], detail['line'])})" if detail["line"] else ""
        return ". ".join(filter(None, (text + place, source, detail.get("note"))))

    def _row(self, place: str) -> str:
        """Without the folders above the pack, which differ from one machine to the next."""
        for shown, name in self._files.items():
            if place.startswith(shown):
                return name + place.removeprefix(shown)
        return _TABLE_FILE.sub(r"\1", place)


def _is_chance(program: Program, formula: Expr) -> bool:
    if not (isinstance(formula, Call) and formula.function == "mean"):
        return False
    kind = program.findings.parts.get(formula.arguments[0])
    return kind is not None and kind.kind == "boolean"


def _place_words(place: Coordinate) -> str:
    return f"under the law on {place.title}" if place.dimension.name.startswith(LAW_FROM) else place.phrase


def _suppositions(program: Program, instance: Instance, dims: Sequence[str]) -> Iterator[str]:
    """How a what-if differs from the run. A value that a call gives, or a day of an average, is no what-if."""
    world, usual, given = instance.context.world, program.world, instance.context.bindings
    if world.scenario != usual.scenario:
        name = world.scenario.replace("_", " ")
        yield "under no scenario" if world.scenario == BASE_SCENARIO else f"scenario: {name}"
    if world.without != usual.without:
        yield f"without {', '.join(sorted(world.without)).replace('_', ' ') or 'leaving out any Act'}"
    if world.law_as_of != usual.law_as_of:
        yield f"under the law as known on {_day(world.law_as_of)}"
    formulas = {name: each.node.detail for name, each in given.items() if each.node and each.node.op == "rule"}
    replaced = [each.rule for name, each in formulas.items() if each.given_at and not is_parameter(name)]
    if others := [title_of(rule) for rule in replaced if rule.name != LAW_DATE]:
        more = f" and {len(others) - 2} more" if len(others) > 2 else ""
        yield f"with another value for {' and '.join(f'“{title}”' for title in others[:2])}{more}"
    day = formulas[LAW_DATE].given_at if LAW_DATE in formulas else None
    if day and not any(name.startswith(LAW_FROM) for name in dims):
        if isinstance(day, Quoted):
            yield f"under the law on {_day(day.value)}"
        elif not (isinstance(day, Call) and day.function == "average_over_days"):
            yield "under the law of a given day"


@lru_cache(maxsize=1024)
def _day(text: object) -> str:
    return long_date(date.fromisoformat(str(text))) if text else value_text(None)

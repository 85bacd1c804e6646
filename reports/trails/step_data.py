"""One step as the panel in writers/assets/trail.js reads it. embedding.py describes the whole."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.display import Plain, plain_value
from ruletrace.evaluator.trail.steps import Cell, Step, Working
from ruletrace.evaluator.trail.summary_text import QUANTILE_NAMES, is_worth_showing, term_noun
from ruletrace.evaluator.trail.terms import Summary, Term
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.evaluator.trail.workings import sole_cell
from ruletrace.graph.syntax.definitions import LAW_DATE, Citation, Solve
from ruletrace.graph.syntax.tree import Call, Expr, Name, walk
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.graph.wording.titles import capitalised
from ruletrace.graph.wording.words import Words
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.markup import is_web_address
from ruletrace.reports.text.mathml import typeset
from ruletrace.reports.trails.statuses import status_remark
from ruletrace.reports.trails.step_text import StepText

# Gives a cell's number in the report. Its value is given too where reading it would mean replaying a path.
Numberer = Callable[..., int]
# A step with any of these has something of its own to say, even if it takes its value from one other cell.
_NEVER_FOLDED = frozenset({"changes", "entry", "projected", "doubt", "period", "fault", "exact_value"})
_STATISTICS = {"mean": "The average of", "percentile": "A percentile of", "product": "The product of"}
_STATISTICS |= {"minimum": "The lowest of", "maximum": "The highest of"}


def source_data(source: Citation | None) -> list[object] | None:
    if source is None:
        return None
    url = source.url if is_web_address(source.url) else ""
    return [source.cite, url, source.verified, *filter(None, [status_remark(source)])]


def words_data(words: Words, places: dict[Expr, int]) -> list[Any]:
    """Text, and `[place, words, rule]` for each term. The place is -1 if the term shows no value."""
    found: list[Any] = []
    for each in words:
        if not isinstance(each, str):
            found.append([places.get(each.part, -1), words_data(each.words, places), each.rule])
        elif found and isinstance(found[-1], str):
            found[-1] += each
        else:
            found.append(each)
    return found


class StepData:
    def __init__(self, text: StepText, wording: RuleWords) -> None:
        self.text, self.wording = text, wording
        self.frames: list[dict[str, Any]] = []
        self.formulas: dict[Expr, dict[Expr, int]] = {}
        self._frames: dict[object, int] = {}
        self.origins: list[list[object]] = []
        self._origins: dict[object, tuple[int, Citation | None]] = {}

    def of(self, step: Step, tracer: Tracer, number: Numberer) -> list[Any]:
        inputs = [number(cell) for cell in step.inputs]
        workings = [self._working(step, working, tracer, number) for working in (*step.workings, *step.conditions)]
        more: dict[str, Any] = {"shares": self._shares(step)}
        more |= {key: step.details[key] for key in ("words", "provision_url") if key in step.details}
        if steering := [each for each, counts in zip(inputs, step.usage.counts, strict=True) if not counts]:
            more["steering"] = steering
        if sums := self._sums(step, step.usage.sums, tracer, number):
            more["sums"] = sums
        if (passed := _passed_on(step, tracer)) is not None:
            more["passes"] = number(passed)
        return [self._origin(step), self.text.details(step, in_words=True), workings, inputs, step.omitted, more]

    def _origin(self, step: Step) -> int:
        """Thousands of steps share a few citations, which are slow to hash. Each is kept, so its id is not reused."""
        if (key := (step.basis, id(step.source), step.file, step.line)) not in self._origins:
            self._origins[key] = len(self.origins), step.source
            self.origins.append([step.basis, source_data(step.source), self.text.place(step.file, step.line)])
        return self._origins[key][0]

    def _shares(self, step: Step) -> list[float]:
        """How far the step moves, as a share of itself, for each input's move by a share of itself."""
        reader, usage = step.reader, step.usage
        if reader is None or not usage.inputs:
            return []
        rules = reader.program.findings.rules

        def size(value: object, cell: Cell) -> float:
            kind = rules[cell.node.detail.rule]
            return abs(value) or 1.0 if isinstance(value, float) and kind.kind == "number" else 1.0

        own = size(reader.value(step.cell.node, usage.at), step.cell)
        shares = []
        for place, cell, slope in zip(usage.inputs, step.inputs, usage.slopes, strict=True):
            share = slope * size(reader.value(*place), cell) / own if slope else 0.0
            shares.append(float(f"{share:.4g}") if abs(share) < 1e30 else 0.0)
        return shares

    def _working(self, step: Step, working: Working, tracer: Tracer, number: Numberer) -> list[Any]:
        expression = working.expression
        key = (expression, *working.decided.items())
        if key not in self._frames:
            self._frames[key] = len(self.frames)
            self.frames.append(self._frame(step, working))
        places, values = self.formulas[expression], {}
        for part, known in working.parts.items():
            values[places[part]] = number(known.cell) if known.cell else self.text.part(tracer, step, part, known)
        return [working.role, self._frames[key], values]

    def _frame(self, step: Step, working: Working) -> dict[str, Any]:
        expression, wording, rule = working.expression, self.wording, step.cell.node.detail.rule
        places = self.formulas.setdefault(expression, {part: place for place, part in enumerate(walk(expression))})
        if working.role == "condition":
            said = ["This is the case where ", *wording.condition(expression), "."]
        elif working.role == "equation" and isinstance(rule.body, Solve):
            said = wording.equation(rule.body)
        else:
            said = wording.statement(expression, [], working.decided) if expression.children else []
            said = wording.statement(expression, []) if isinstance(expression, Name) else said
        # A clause says its own truth. A case's label, and the whole formula's value, are already in the heading.
        silent = {part for part in places if wording.kind(part) == "boolean"}
        silent |= {part for part in places if isinstance(part, Name) and part.name in wording.program.dimensions}
        silent |= {expression} if isinstance(expression, Call) and expression not in working.decided else set()
        valued = {part: place for part, place in places.items() if part not in silent}
        tree = typeset(expression) if len(places) > 1 else None
        return {"formula": working.formula, "tree": tree, "words": words_data(said, valued)}

    def _sums(self, step: Step, sums: list[Summary], tracer: Tracer, number: Numberer) -> list[dict[str, Any]]:
        return [self._sum(step, each, tracer, number) for each in sums if is_worth_showing(each)]

    def _sum(self, step: Step, summary: Summary, tracer: Tracer, number: Numberer) -> dict[str, Any]:
        program, kind = tracer.program, summary.kind
        noun, terms = term_noun(program, summary), summary.terms

        def plain(value: float | None) -> Plain:
            return None if value is None or kind is None else plain_value(program, kind, value)

        def shown(value: float | None) -> str:
            return self.text.term(tracer, step, summary, plain(value)) if kind and value is not None else ""

        def label(at: At) -> str:
            phrases = (Coordinate(program.all_dimensions[name], at[name]).phrase for name in summary.over)
            return capitalised(", ".join(phrases))

        def row(term: Term) -> list[Any]:
            operand = summary.node.args[0]
            is_sole = term.is_followed or (operand.op == "rule" and term.value is not None and kind is not None)
            sole = sole_cell(operand, term.at, step.reader) if is_sole and step.reader else None
            cell = tracer.cell_at(*sole) if sole else None
            own = cell and (number(cell) if term.is_followed else number(cell, plain(term.value)))
            inputs = [] if sole else [number(tracer.cell_at(*place)) for place in term.inputs]
            rank = "" if term.rank is None else f"above {term.rank:.0%} of the {noun}"
            return [label(term.at), shown(term.value), rank, own, inputs, self._sums(step, term.sums, tracer, number)]

        if summary.shape == "all" and summary.function == "sum" and summary.node.op == "reduce":
            terms = sorted(terms, key=lambda term: -abs(term.value or 0))
        found: dict[str, Any] = {"said": _opening(summary, noun), "terms": [*map(row, terms)]}
        if summary.shape == "largest":
            zeros = ", all nil" if summary.zeros == summary.omitted else f", of which {summary.zeros:,} are nil"
            found["rest"] = [f"The other {summary.omitted:,}{zeros if summary.zeros else ''}", shown(summary.rest)]
        elif summary.shape == "count" and summary.holding > len(terms):
            others = summary.holding - len(summary.named)
            listed = "; ".join(map(label, summary.named)).replace("; Path", ",").replace("; Record", ",")
            found["named"] = listed + (f" and {others:,} more." if others else ".")
        elif summary.shape == "spread" and kind:
            found["spread"] = [[name, shown(n)] for name, n in zip(QUANTILE_NAMES, summary.quantiles, strict=True)]
            found["histogram"] = summary.histogram
            low, high = summary.quantiles[0], summary.quantiles[-1]
            result = step.reader.value(summary.node, summary.at) if step.reader else None
            if summary.histogram and isinstance(result, float):
                found["mark"] = round((result - low) / (high - low), 3)
        return found


def _opening(summary: Summary, noun: str) -> str:
    count = summary.cells if summary.counted is None else summary.counted
    among = f"{count:,} {noun.removesuffix('s') if count == 1 else noun}"
    only = f", leaving out {summary.cells - count:,} that do not meet the condition" if count < summary.cells else ""
    is_truth = summary.kind is not None and summary.kind.kind == "boolean"
    if summary.shape == "count" or (summary.shape == "all" and is_truth and all(t.is_followed for t in summary.terms)):
        return f"{summary.holding:,} of {among}{only}"
    return f"{_STATISTICS.get(summary.function, 'The total of')} {among}{only}"


def _passed_on(step: Step, tracer: Tracer) -> Cell | None:
    """The one cell whose value this step only hands on."""
    inputs = [cell for cell in step.inputs if cell.rule != LAW_DATE]
    if len(inputs) != 1 or step.reader is None or not _NEVER_FOLDED.isdisjoint(step.details):
        return None
    formula = step.expression
    if isinstance(formula, Call) and formula.function == "average_over_days" and isinstance(formula.arguments[0], Name):
        return inputs[0]
    sole = sole_cell(step.cell.node.args[0], step.usage.at, step.reader)
    return inputs[0] if sole and tracer.cell_at(*sole) == inputs[0] else None

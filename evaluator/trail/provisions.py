"""Links a step's source to the statute as it stood on the step's day, and quotes it if its XML is at hand."""

from __future__ import annotations

from datetime import date

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.trail.steps import Step
from ruletrace.evaluator.trail.workings import plain
from ruletrace.graph.checking.types import DATE
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.statutes.citation import Citation
from ruletrace.graph.statutes.texts import texts_in
from ruletrace.graph.syntax.definitions import LAW_DATE, formulas_of
from ruletrace.graph.syntax.tree import Name


class Provisions:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.texts = texts_in(program.options.data_folder)
        program.warnings = list(dict.fromkeys([*program.warnings, *self.texts.warnings]))
        # Only a day that is given outright is looked up, since working one out could start a run of its own.
        top = program.world.layers(LAW_DATE)[-1]
        is_given = top.change and all(
            not formula.children and not isinstance(formula, Name) for formula in formulas_of(top.body)
        )
        self._own_law_date = program.node(LAW_DATE) if is_given and program.pack.namespace.register.names else None
        self._dated: dict[tuple[int, date | None], Citation] = {}

    def link(self, step: Step, exact: Exact, at: At) -> None:
        own = step.cell.node.detail.rule.source if "provision" in step.details else None
        if not ((step.source and step.source.provisions) or (own and own.provisions)):
            return
        day = self._day(step, exact, at)
        step.source, own = self._on(step.source, day), self._on(own, day)
        if own and own.url:
            step.details["provision_url"] = own.url
        if self.texts.documents:
            passages = dict.fromkeys([*self.texts.words(step.source), *self.texts.words(own)])
            step.details |= {"words": [each.as_data() for each in passages]} if passages else {}

    def _on(self, source: Citation | None, day: date | None) -> Citation | None:
        if source is None or not source.provisions:
            return source
        # Hashing a citation is slow. One with provisions belongs to the pack, which outlives this.
        if (key := (id(source), day)) not in self._dated:
            self._dated[key] = source.on(day)
        return self._dated[key]

    def _day(self, step: Step, exact: Exact, at: At) -> date | None:
        """`law_date`, or else the start of the cell's period or of its entry; but never after `law_as_of`."""
        context, time = step.cell.node.detail.context, self.program.time
        written = step.details.get(LAW_DATE)
        if not written and (node := self._law_date(step)) and node.dims <= at.keys():
            written = plain(exact, DATE, exact.value(node, at))
        days = [date.fromisoformat(str(written))] if written else []
        if not days and time and time.name in at:
            days.append(time.period(at[time.name])[0])
        if "entry" in step.details and "keyed_on" not in step.details:
            days.append(date.fromisoformat(step.details["entry"]["from"]))
        known = context.world.law_as_of
        return min(max(days), known or date.max) if days else known

    def _law_date(self, step: Step) -> Node | None:
        if binding := step.cell.node.detail.context.bindings.get(LAW_DATE):
            return binding.node
        return self._own_law_date

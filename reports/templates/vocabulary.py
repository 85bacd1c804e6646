"""The functions that a template may call. docs/reference/report-templates.md describes each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Span, error, nearest
from ruletrace.graph.wording.rule_text import formula_lines
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.graph.wording.titles import long_date
from ruletrace.reports.appendices.comparisons import Comparisons
from ruletrace.reports.appendices.registers import source_words
from ruletrace.reports.document.parts import Cover, Display, Reference, RuleLink
from ruletrace.reports.figures import Figure, Variant, as_figure
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.templates.bills import BillFacts, ClauseFacts
from ruletrace.reports.templates.exhibits import Exhibits
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.markup import Block, is_web_address, words


@dataclass(eq=False)
class Generated(Block):
    """Where a generated appendix is to go, once the rest of the report is known."""

    kind: str
    names: tuple[str, ...] = ()
    place: Span | None = None


@dataclass(frozen=True)
class RunFacts:
    scenario: str | None
    scenario_title: str
    law_as_of: str | None
    paths: int | None
    seed: int | None
    changed: bool
    bills: list[BillFacts]
    clauses: list[ClauseFacts]

    template_attributes = frozenset(
        {"scenario", "scenario_title", "law_as_of", "paths", "seed", "changed", "bills", "clauses"}
    )


class Vocabulary:
    """One pass through a template. `place` says where in it the call now running was written."""

    def __init__(self, runs: Runs, comparisons: Comparisons, place: Callable[[], Span | None]) -> None:
        self.runs = runs
        self.stash = runs.stash
        self.comparisons = comparisons
        self.place = place
        self.front = Cover(runs.pack.title or runs.pack.name)
        # The address of each citation that the template has asked for.
        self.cited: dict[str, str] = {}
        self.exhibits = Exhibits(runs, place)

    def words(self) -> dict[str, object]:
        own: list[Callable[..., object]] = [self.cover, self.ref, self.formula, self.cite, self.rule, self.labels]
        own += [self.has, self.scenario_title, self.reconciliation, self.reproduced, self.registers]
        return {
            **{function.__name__: function for function in own},
            **self.exhibits.words(),
            "run": self._facts(),
        }

    @cached_property
    def _wording(self) -> RuleWords:
        return RuleWords(self.runs.program)

    def _facts(self) -> RunFacts:
        program, paths = self.runs.program, self.runs.paths
        return RunFacts(
            scenario=self.runs.scenario,
            scenario_title=self.runs.scenario_title(None),
            law_as_of=long_date(program.law_as_of) if program.law_as_of else None,
            paths=len(paths) if paths else None,
            seed=program.seed if paths else None,
            changed=self.runs.changed,
            bills=[BillFacts.of(bill) for bill in program.bills],
            clauses=[ClauseFacts.of(clause) for clause in program.bills.clauses],
        )

    def cover(self, title: object, subtitle: object = "", reproduces: object = "") -> str:
        self.front = Cover(self.stash.plain(title), self.stash.plain(subtitle), self.stash.plain(reproduces))
        return ""

    def ref(self, id: object) -> str:
        return self.stash.token(Reference(str(id), self.place()))

    def formula(self, rule: object) -> str:
        sheet = as_figure(rule, "formula").sheet
        body = self.runs.body_of(sheet.name, sheet.variant)
        lines = formula_lines(body)
        if not lines:
            raise error("E308", f"`{sheet.name}` has no formula to show")
        source = self.runs.rules[sheet.name].source
        cited = source_words(source) if source else words()
        said = self._wording.sentences(body, sheet.unit)
        return self.stash.token(Display(RuleLink(sheet.name, sheet.title), lines, cited, self.place(), said))

    def cite(self, rule: object) -> str:
        source = self.runs.rules[as_figure(rule, "cite").sheet.name].source
        if source and is_web_address(source.url):
            self.cited[source.cite] = source.url
        return source.cite if source else ""

    def rule(self, name: object) -> Figure:
        return self.runs.figure(self.runs.scope.key(_text_of(name)), Variant())

    def labels(self, dimension: object) -> list[Coordinate]:
        found = self.runs.dimensions.get(self.runs.scope.key(str(dimension), "dimension"))
        if found is None:
            hint = nearest(str(dimension), self.runs.dimensions)
            raise error("E302", f"there is no dimension `{dimension}`", hint=hint)
        enforce("report_cells", len(found), None)
        return [Coordinate(found, position) for position in range(len(found))]

    def has(self, name: object) -> bool:
        return self.runs.scope.has(str(name))

    def scenario_title(self, name: object) -> str:
        return self.runs.scenario_title(self.runs.scope.scenario(_text_of(name)))

    def reconciliation(self, *names: str) -> str:
        self.comparisons.select(names)
        return self.stash.token(Generated("reconciliation", names, self.place()))

    def reproduced(self, name: str) -> bool:
        return self.comparisons.reproduced(name)

    def registers(self) -> str:
        return self.stash.token(Generated("registers", (), self.place()))


def _text_of(name: object) -> str:
    return str(name.label if isinstance(name, Coordinate) else name)

"""One step of a trail, for either side of a draft."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import cast

from ruletrace.evaluator.trail.steps import Cell, Step, Working
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.packs.packs import shown_path
from ruletrace.graph.program import Program
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.graph.wording.words import as_text
from ruletrace.reports.figures import Variant
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.trails.step_text import StepText
from ruletrace.workbench.bill.snapshot import Snapshot

_MOST_KEPT = 4


@dataclass
class _OneRun:
    """As much of a report's `Runs` as its wording needs. A real one would first expand every rule."""

    programs: Mapping[Variant, Program]
    folders: Mapping[str, Path]

    def file_name(self, path: Path) -> str:
        for name, folder in reversed(list(self.folders.items())):
            if path.resolve().is_relative_to(folder.resolve()):
                return f"{name}/{path.resolve().relative_to(folder.resolve()).as_posix()}"
        return shown_path(path)


@dataclass
class Trail:
    program: Program
    tracer: Tracer
    text: StepText
    # Cells met so far. Finding one inside a what-if from its id alone is dear.
    _met: dict[str, Cell] = field(default_factory=dict)

    def step(self, identity: str, most_terms: int) -> Step:
        step = self.tracer.explain(self._met.get(identity) or self.tracer.find(identity), most_terms)
        self._met |= {cell.id: cell for cell in step.inputs}
        return step

    @cached_property
    def _wording(self) -> RuleWords:
        return RuleWords(self.program)

    def condition(self, working: Working) -> str:
        return as_text(self._wording.condition(working.expression))

    def sentence(self, working: Working) -> str:
        return as_text(self._wording.statement(working.expression, [], working.decided))

    def value(self, cell: Cell) -> str:
        return self.text.value(self.program, cell, self.tracer.value(cell))


class Trails:
    """The last few runs that were walked."""

    def __init__(self) -> None:
        self._kept: dict[object, Trail] = {}

    def of(
        self,
        snapshot: Snapshot,
        amended: bool,
        paths: int | None,
        given: dict[str, str],
        clauses: int | None,
        case: str,
    ) -> Trail:
        """`case` names the rule whose calculator the facts were given to."""
        key = (snapshot, amended, paths, tuple(given.items()), clauses, case)
        if (trail := self._kept.pop(key, None)) is None:
            counted = clauses if amended and snapshot.bill else None
            program = snapshot.for_a_case(case).program(amended, paths, given, clauses=counted)
            text = StepText(cast(Runs, _OneRun({Variant(): program}, snapshot.pack.folders)))
            trail = Trail(program, Tracer(program, deep=False), text)
        self._kept = dict([*self._kept.items(), (key, trail)][-_MOST_KEPT:])
        return trail

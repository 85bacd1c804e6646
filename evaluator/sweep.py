"""Runs a pack at every point of a grid of settings and scenarios, on common draws."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from math import prod
from pathlib import Path
from typing import Any

from ruletrace.evaluator.parallel.bundle import Bundle, at_home
from ruletrace.evaluator.parallel.grids import Point, options_at, point_text, points_of
from ruletrace.evaluator.parallel.pools import pool_for
from ruletrace.evaluator.run import run
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError, counted
from ruletrace.graph.syntax.contents import Pack

# A rule's name, a cell's coordinates, its value and its unit.
Row = tuple[str, dict[str, Any], Any, str | None]
MOST_POINTS = 100_000


class Sweep:
    """`journal` is a folder in which each finished point is kept, under a hash of everything that it rests on."""

    def __init__(
        self,
        pack: Pack,
        options: Options,
        varied: Mapping[str, Sequence[str]],
        names: Sequence[str],
        journal: Path | None,
    ) -> None:
        if prod(map(len, varied.values())) > MOST_POINTS:
            raise CallError(f"a sweep can have at most {MOST_POINTS:,} points")
        self.options, self.names, self.journal = options, list(names), journal
        self.points = points_of(varied)
        self._files: Mapping[str, bytes] = {}
        self.warnings: list[Problem] = []
        self._bundles = [self._bundle(Program(pack, options_at(options, point))) for point in self.points]
        self._rows: list[list[Row] | None] = [self._recall(number) for number in range(len(self.points))]
        self.resumed = sum(rows is not None for rows in self._rows)

    def _bundle(self, program: Program) -> Bundle:
        bundle = Bundle.of(program)
        # Points nearly always read the same files, and then share one copy.
        if bundle.files != self._files:
            self._files = bundle.files
        return replace(bundle, files=self._files)

    def _entry(self, number: int) -> Path | None:
        key = sha256(f"{self._bundles[number].digest} {self.names}".encode()).hexdigest()
        return self.journal / f"{key[:32]}.json" if self.journal else None

    def _recall(self, number: int) -> list[Row] | None:
        with suppress(OSError, ValueError):
            if entry := self._entry(number):
                digest, text = entry.read_text("utf-8").split("\n", 1)
                if digest == sha256(text.encode()).hexdigest():
                    rows, warnings = json.loads(text)
                    self.warnings += [Problem(code, message, hint=hint) for code, message, hint in warnings]
                    return [(name, at, value, unit) for name, at, value, unit in rows]
        return None

    def run(self) -> Iterator[tuple[Point, list[Row]]]:
        waiting = [number for number, rows in enumerate(self._rows) if rows is None]
        with pool_for(self.options.workers, self.options.cluster) as pool:
            outcomes = pool.each(run_point, [(self._bundles[number], self.names) for number in waiting])
            for finished, (which, (rows, problems)) in enumerate(outcomes, start=1):
                number = waiting[which]
                if any(problem.is_error for problem in problems):
                    point = point_text(self.points[number])
                    raise RuleError(*(replace(each, message=f"with {point}: {each.message}") for each in problems))
                self.warnings += problems
                self._rows[number] = rows
                if entry := self._entry(number):
                    entry.parent.mkdir(parents=True, exist_ok=True)
                    text = json.dumps([rows, [(each.code, each.message, each.hint) for each in problems]])
                    entry.write_text(f"{sha256(text.encode()).hexdigest()}\n{text}", "utf-8")
                progress.report(
                    f"Sweeping {counted(len(self.points), 'point')}", (self.resumed + finished) / len(self.points)
                )
        return zip(self.points, (rows or [] for rows in self._rows), strict=True)

    def forget(self) -> None:
        """Removes the journal's entries, and its folder if nothing else is in it."""
        if self.journal:
            for entry in self.journal.glob("?" * 32 + ".json"):
                entry.unlink()
            with suppress(OSError):
                self.journal.rmdir()


def run_point(bundle: Bundle, names: Sequence[str]) -> tuple[list[Row], list[Problem]]:
    """Its rows and its warnings, or else its errors."""
    with bundle.opened() as program:
        try:
            done = run(program, names=names)
        except RuleError as raised:
            return [], [at_home(problem) for problem in raised.problems]
        rows = [(name, at, value, result.unit) for name, result in done.results.items() for at, value in result.cells()]
        return rows, [at_home(warning) for warning in done.warnings]

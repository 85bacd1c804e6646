"""The trails of a report's figures, gathered and packed for writers/assets/trail.js.

The data is deflated JSON, in which each list is indexed by position:

runs    {title, command}
rules   {name, title, basis, source, unit, note, place, text, entries: [[text, source]], uses: [rule]}
frames  {formula, tree}: a formula as written and as typeset
cells   [rule, run, id, at, shown, step], where the step is null beyond the limit
step    [[basis, source, place], [[name, text]], workings, [input cell], inputs omitted]
working [heading, frame, text with values in place, {place in the tree: [value, cell or null]}]
"""

from __future__ import annotations

import base64
import heapq
import json
import shlex
import zlib
from collections import Counter
from dataclasses import dataclass
from typing import Any

from ruletrace.evaluator.trail.steps import Step, Working
from ruletrace.evaluator.trail.tracer import Cell, Tracer
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.syntax.definitions import Citation
from ruletrace.graph.syntax.tree import Expr, walk
from ruletrace.graph.wording.rule_text import entry_text
from ruletrace.reports.figures import Figure, Variant
from ruletrace.reports.figures.runs import OWN, Runs
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import is_web_address
from ruletrace.reports.text.mathml import typeset
from ruletrace.reports.trails.reliance import Reliance, RuleCard
from ruletrace.reports.trails.step_text import StepText

# A limit in cells, not in seconds, so that the same inputs give the same file.
MOST_CELLS = 15_000
# A sum is followed into its first terms, and into fewer if they are only samples of a great many.
_MOST_TERMS, _SAMPLES, _GREAT_MANY = 12, 3, 200
# The first paths are replayed together. Each later one is a replay of its own, which a large model can ill afford.
_FIRST_PATHS, _RULES_REPLAYED = 16, 800
# How much further the report's own run is followed than each other scenario's.
_OWN_SHARE = 6
# And how many cells the others may have between them, besides the figures.
_MOST_ELSEWHERE = 1_500


@dataclass(slots=True)
class _Entry:
    variant: Variant
    tracer: Tracer
    cell: Cell
    step: list[Any] | None = None
    shown: str = ""


class Trails:
    def __init__(self, runs: Runs, figures: list[Figure], reliance: Reliance, most_cells: int = MOST_CELLS) -> None:
        self.runs, self.most_cells = runs, most_cells
        self._text = StepText(runs)
        self._later_paths: set[tuple[Variant, int]] = set()
        self._most_later_paths = max(1, _RULES_REPLAYED // max(1, len(reliance.relied)))
        self._terms: dict[object, int] = {}
        self._entries: list[_Entry] = []
        self._numbers: dict[Cell, int] = {}
        self._keys: dict[object, str] = {}
        self._frames: dict[Expr, tuple[int, dict[Expr, int]]] = {}
        self._frame_data: list[dict[str, Any]] = []
        for figure in figures:
            self.key(figure)
        with without_collection():
            self._follow()
        # Whether every cell beneath every figure is here.
        self.are_whole = all(entry.step and not entry.step[-1] for entry in self._entries)
        read = {entry.cell.rule for entry in self._entries} if self.are_whole else None
        self.cards = reliance.cards(self._frames, read)
        self._rule_numbers = {card.name: number for number, card in enumerate(self.cards)}

    def key(self, figure: Figure) -> str:
        address = (figure.sheet, figure.index)
        if address not in self._keys:
            tracer, cell = self.runs.traced(figure)
            number = self._number(figure.sheet.variant, tracer, cell)
            self._entries[number].shown = self._text.value(tracer.program, cell, figure.value)
            self._keys[address] = str(number)
        return self._keys[address]

    def rule_key(self, name: str) -> str:
        return f"r{self._rule_numbers[name]}"

    def _number(self, variant: Variant, tracer: Tracer, cell: Cell) -> int:
        number = self._numbers.setdefault(cell, len(self._entries))
        if number == len(self._entries):
            self._entries.append(_Entry(variant, tracer, cell))
        return number

    def _follow(self) -> None:
        """Each rule takes its turn, so the limit thins the largest rules and never cuts the deepest ones off."""
        turns: Counter[object] = Counter()
        waiting: list[tuple[int, int]] = []
        shown, queued, own, elsewhere = len(self._entries), 0, 0, 0
        while True:
            for number in range(queued, len(self._entries)):
                entry = self._entries[number]
                own += entry.variant == OWN
                turns[entry.cell.node] += 1 if entry.variant == OWN else _OWN_SHARE
                heapq.heappush(waiting, (0 if number < shown else turns[entry.cell.node], number))
            queued = len(self._entries)
            if not waiting or (own >= self.most_cells and waiting[0][1] >= shown):
                return
            turn, number = heapq.heappop(waiting)
            entry = self._entries[number]
            is_extra = turn > 0 and entry.variant != OWN
            elsewhere += is_extra
            if (is_extra and elsewhere > _MOST_ELSEWHERE) or not self._can_replay(entry):
                continue
            step = entry.tracer.explain(entry.cell, self._terms.get(entry.cell.node, _MOST_TERMS))
            if step.omitted > _GREAT_MANY and entry.cell.node not in self._terms:
                step = entry.tracer.explain(entry.cell, self._terms.setdefault(entry.cell.node, _SAMPLES))
            self._record(entry, step)

    def _can_replay(self, entry: _Entry) -> bool:
        at = dict(zip(entry.tracer.dims(entry.cell.node), entry.cell.index, strict=True))
        path = at.get(self.runs.paths.name, 0) if self.runs.paths else 0
        if path >= _FIRST_PATHS and len(self._later_paths) < self._most_later_paths:
            self._later_paths.add((entry.variant, path))
        return path < _FIRST_PATHS or (entry.variant, path) in self._later_paths

    def _record(self, entry: _Entry, step: Step) -> None:
        entry.shown = self._text.value(entry.tracer.program, entry.cell, step.value)
        inputs = [self._number(entry.variant, entry.tracer, cell) for cell in step.inputs]
        workings = [self._working(entry, working, position) for position, working in enumerate(step.workings)]
        origin = [step.basis, _source(step.source), self._text.place(step.file, step.line)]
        entry.step = [origin, self._text.details(step), workings, inputs, step.omitted]

    def _working(self, entry: _Entry, working: Working, position: int) -> list[Any]:
        expression = working.expression
        if expression not in self._frames:
            places = {part: place for place, part in enumerate(walk(expression))}
            self._frames[expression] = len(self._frame_data), places
            tree = typeset(expression) if len(places) > 1 else None
            self._frame_data.append({"formula": working.formula, "tree": tree})
        frame, places = self._frames[expression]
        values = {
            places[part]: [value.shown, value.cell and self._number(entry.variant, entry.tracer, value.cell)]
            for part, value in working.parts.items()
        }
        worked = "" if self._frame_data[frame]["tree"] or not values else working.worked
        return [self._text.heading(working, position), frame, worked, values]

    def data(self) -> dict[str, Any]:
        variants = {variant: number for number, variant in enumerate(self.runs.programs)}
        return {
            "runs": [{"title": self._text.run_title(each), "command": self._command(each)} for each in variants],
            "rules": [self._rule(card) for card in self.cards],
            "frames": self._frame_data,
            "cells": [self._row(entry, variants[entry.variant]) for entry in self._entries],
        }

    def _rule(self, card: RuleCard) -> dict[str, Any]:
        entries = [[entry_text(entry), _source(entry.source)] for entry in card.entries]
        uses = [self._rule_numbers[name] for name in card.uses]
        plain = {key: getattr(card, key) for key in ("name", "title", "basis", "unit", "note", "place", "text")}
        return {**plain, "source": _source(card.source), "entries": entries, "uses": uses}

    def _row(self, entry: _Entry, run: int) -> list[Any]:
        program, cell = entry.tracer.program, entry.cell
        shown = entry.shown or self._text.value(program, cell, entry.tracer.value(cell))
        return [self._rule_numbers[cell.rule], run, cell.id, self._text.at(entry.tracer, cell), shown, entry.step]

    def _command(self, variant: Variant) -> list[str]:
        """What goes before a cell's id, and what goes after it."""
        return [f"ruletrace explain {shlex.quote(self.runs.pack.name)} --node", self.runs.arguments(variant)]

    def packed(self) -> str:
        text = printable(json.dumps(self.data(), separators=(",", ":"), ensure_ascii=False))
        return base64.b64encode(zlib.compress(text.encode())).decode()


def _source(source: Citation | None) -> list[object] | None:
    return [source.cite, source.url if is_web_address(source.url) else "", source.verified] if source else None

"""The trails of a report's figures, gathered and packed for writers/assets/trail.js.

The data is deflated JSON, in which each list is indexed by position:

runs     {title, key, command}
rules    {name, title, basis, source, unit, note, place, text, said: [[words, source]], uses: [rule], isRead, isDated}
frames   {formula, tree, words}: a formula as written, as typeset and in English
origins  [basis, source, place]
ats      a cell's coordinates and what-ifs, in words
cells    [rule, run, id, at, shown, step], where the step is null beyond the limit
given    the cells whose value a what-if or a call gives, in place of their rule's own
exact    each cell's value in full, or "" if that is what is shown
statuses {cell: [[mark, reason]]}
step     [origin, [[name, text]], workings, [input cell], terms omitted, more]
working  [role, frame, {place in the formula: cell, or [shown, exact]}]
more     {shares: [for each input], steering: [cell], sums, passes: cell}
sum      {said, terms: [[label, shown, remark, cell, [input cell], sums]], rest, named, spread, histogram, mark}
"""

from __future__ import annotations

import base64
import heapq
import json
import re
import shlex
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import sqrt
from typing import Any

from ruletrace.evaluator.execution.recording import Allowance
from ruletrace.evaluator.numerics.display import Plain
from ruletrace.evaluator.trail.tracer import Cell, Tracer
from ruletrace.graph.support.diagnostics import Mark, Problem, counted
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.syntax.definitions import Dated
from ruletrace.reports.figures import Figure, Shown, Variant
from ruletrace.reports.figures.runs import OWN, Runs
from ruletrace.reports.text.characters import printable
from ruletrace.reports.trails.reliance import BASES, Reliance, RuleCard
from ruletrace.reports.trails.statuses import MARKS, Status, statuses_of_rule, statuses_of_step
from ruletrace.reports.trails.step_data import StepData, source_data, words_data
from ruletrace.reports.trails.step_text import StepText

# A limit in cells, not in seconds, so that the same inputs give the same file.
MOST_CELLS = 8_000
# A sum of up to so many terms is followed into all of them, and a longer one into its largest.
_MOST_TERMS, _LARGEST = 12, 6
# Paths are replayed in batches, each of which runs every rule again. So a large model can afford few.
_RULES_REPLAYED, _FEWEST_REPLAYS = 2_400, 4
# A cell on one path is only an example, and counts against the limit as this many.
_PATH_COST = 2
# How much further the report's own run is followed than each other scenario's.
_OWN_SHARE = 6
# And how many cells the others may have between them, besides the figures.
_MOST_ELSEWHERE = 1_500
# What a figure in a table or a chart weighs, against one in the text, and the least share that an input counts for.
_EXHIBIT, _LEAST_SHARE = 0.2, 0.01
_CELLS_ENCODED = 200


@dataclass(slots=True)
class _Entry:
    variant: Variant
    tracer: Tracer
    cell: Cell
    step: list[Any] | None = None
    value: Plain = None
    is_known: bool = False
    # Roughly how much of a figure it accounts for.
    weight: float = 0.0


class Trails:
    def __init__(
        self, runs: Runs, in_text: Sequence[Shown], in_exhibits: Sequence[Shown], reliance: Reliance, most_cells: int
    ) -> None:
        """Where there is not room for all, figures in the text have the first call on it."""
        shown = [*in_text, *in_exhibits]
        self.runs, self.most_cells = runs, most_cells
        in_percent = {each.figure.sheet.name for each in shown if each.text.endswith(("%", "per cent"))}
        self._text = StepText(runs, in_percent)
        self._relied = reliance.relied
        self._steps = StepData(self._text, reliance.wording)
        self._allowance = Allowance(max(_FEWEST_REPLAYS, _RULES_REPLAYED // max(1, len(reliance.relied))))
        self._entries: list[_Entry] = []
        self._numbers: dict[Cell, int] = {}
        self._keys: dict[object, int] = {}
        self._own_statuses: defaultdict[int, list[Status]] = defaultdict(list)
        self._verdicts: defaultdict[object, dict[Status, None]] = defaultdict(dict)
        self._judged: set[str] = set()
        # The cells that came to something else when they were worked out a second time.
        self.disagreements: list[Cell] = []
        for figures, weight in ((in_text, 1.0), (in_exhibits, _EXHIBIT)):
            for each in figures:
                entry = self._entries[int(self.key(each.figure))]
                entry.weight = entry.weight or weight
        with without_collection():
            self._follow()
        # Whether every cell beneath every figure is here.
        self.are_whole = all(entry.step and not entry.step[4] for entry in self._entries)
        read = {entry.cell.rule for entry in self._entries} if self.are_whole else None
        self.cards = reliance.cards(self._steps.formulas, read)
        self._rule_numbers = {card.name: number for number, card in enumerate(self.cards)}

    def key(self, figure: Figure) -> str:
        address = (figure.sheet, figure.index)
        if address not in self._keys:
            tracer, cell = self.runs.traced(figure)
            tracer.keep_within(self._allowance)
            self._keys[address] = self._number(figure.sheet.variant, tracer, cell, figure.value)
        return str(self._keys[address])

    def rule_key(self, name: str) -> str:
        return f"r{self._rule_numbers[name]}"

    def _number(self, variant: Variant, tracer: Tracer, cell: Cell, *value: Plain) -> int:
        number = self._numbers.setdefault(cell, len(self._entries))
        if number == len(self._entries):
            self._entries.append(_Entry(variant, tracer, cell))
        if value and not (entry := self._entries[number]).is_known:
            entry.value, entry.is_known = value[0], True
        return number

    def _follow(self) -> None:
        """The cells that account for most come first, but each rule waits longer the more turns it has had.

        So the limit thins the largest rules, and never cuts the deepest ones off: each rule has at least one step.
        """
        turns: Counter[object] = Counter()
        met: set[str] = set()
        waiting: list[tuple[float, int]] = []
        paths = self.runs.paths.name if self.runs.paths else ""
        shown, queued, own, elsewhere = len(self._entries), 0, 0, 0
        while True:
            for number in range(queued, len(self._entries)):
                entry = self._entries[number]
                if entry.variant == OWN:
                    own += _PATH_COST if paths in entry.cell.node.dims else 1
                turns[entry.cell.node] += 1 if entry.variant == OWN else _OWN_SHARE
                is_owed = number < shown or (self.most_cells and entry.variant == OWN and entry.cell.rule not in met)
                if is_owed:
                    met.add(entry.cell.rule)
                # What is in no what-if and on no path is the model's own backbone, and goes first whatever its weight.
                is_backbone = not entry.cell.node.detail.digest and paths not in entry.cell.node.dims
                weight = max(entry.weight, 1.0 if is_backbone else 1e-12)
                wait = 0 if is_owed else sqrt(turns[entry.cell.node]) / weight
                heapq.heappush(waiting, (wait, number))
            queued = len(self._entries)
            if not waiting or (waiting[0][0] and own >= self.most_cells):
                return
            wait, number = heapq.heappop(waiting)
            entry = self._entries[number]
            is_extra = wait > 0 and entry.variant != OWN
            elsewhere += is_extra
            if not (is_extra and elsewhere > _MOST_ELSEWHERE) and entry.tracer.reaches(entry.cell):
                self._record(number, entry)

    def _record(self, number: int, entry: _Entry) -> None:
        step = entry.tracer.explain(entry.cell, _MOST_TERMS, _LARGEST)
        entry.value, entry.is_known = step.value, True
        entry.step = self._steps.of(step, entry.tracer, partial(self._number, entry.variant, entry.tracer))
        for used, share in zip(entry.step[3], entry.step[5]["shares"], strict=True):
            beneath = self._entries[used]
            beneath.weight = max(beneath.weight, entry.weight * min(1.0, max(abs(share), _LEAST_SHARE)))
        if statuses := list(statuses_of_step(step)):
            self._own_statuses[number] = statuses
        if step.arithmetic == "disagrees":
            self.disagreements.append(entry.cell)

    def warnings(self) -> Iterator[Problem]:
        if self.disagreements:
            first, others = self.disagreements[0], len(self.disagreements) - 1
            which = f"`{first.id}` and {counted(others, 'other cell')} come" if others else f"`{first.id}` comes"
            hint = "do not rely on the figures that rest on it; this is a fault in ruletrace, so please report it"
            marks = (Mark(first.node.detail.rule.span),)
            yield Problem("W301", f"{which} to something else when worked out a second time", marks, hint)

    def _value(self, entry: _Entry) -> Plain:
        if not entry.is_known:
            entry.value, entry.is_known = entry.tracer.value(entry.cell), True
        return entry.value

    def _chain(self, number: int) -> Iterator[int]:
        """A cell, and each whose value it only passes on."""
        yield number
        while (step := self._entries[number].step) and "passes" in step[5]:
            number = step[5]["passes"]
            yield number

    def _identities(self, entry: _Entry) -> Iterable[object]:
        """The same figure is met under other variants and what-ifs, and with another number of paths."""
        value, cell = self._value(entry), entry.cell
        place = tuple(entry.tracer.place(cell).items())
        by_value = cell.rule, place, f"{value:.9g}" if isinstance(value, float) else value
        return by_value, (cell.id, entry.variant._replace(paths=None))

    def note_verdicts(self, verdicts: Iterable[tuple[Figure, Status]]) -> None:
        """What comparing figures with published ones showed. It holds for every cell that is the same figure."""
        for figure, status in verdicts:
            tracer, cell = self.runs.traced(figure)
            alone = [_Entry(figure.sheet.variant, tracer, cell, None, figure.value, True)]
            chain = [self._entries[each] for each in self._chain(self._numbers[cell])] if cell in self._numbers else []
            for entry in chain or alone:
                self._judged.add(entry.cell.rule)
                for identity in self._identities(entry):
                    self._verdicts[identity][status] = None

    def statuses(self, number: int) -> list[Status]:
        found: dict[str, Status] = {}
        for each in self._chain(number):
            entry = self._entries[each]
            own = self._own_statuses.get(each, [])
            if entry.step is None:
                card = self.cards[self._rule_numbers[entry.cell.rule]]
                own = list(statuses_of_rule(card.basis, card.source))
            if entry.cell.rule in self._judged:
                own = [*(s for identity in self._identities(entry) for s in self._verdicts.get(identity, ())), *own]
            for status in own:
                found.setdefault(status.mark, status)
        return [found[mark] for mark in MARKS if mark in found] if found else []

    def marks(self, figure: Figure) -> str:
        """The letters that stand beside a figure in the text."""
        return "".join(status.mark for status in self.statuses(int(self.key(figure))))

    def data(self) -> dict[str, Any]:
        variants = {variant: number for number, variant in enumerate(self.runs.programs)}
        cells, exact, ats = [], [], dict[str, int]()
        for entry in self._entries:
            tracer, cell = entry.tracer, entry.cell
            shown, full = self._text.texts(tracer.program, cell, self._value(entry))
            at = ats.setdefault(self._text.at(tracer, cell), len(ats))
            cells.append([self._rule_numbers[cell.rule], variants[entry.variant], cell.id, at, shown, entry.step])
            exact.append("" if full == shown else full)
        return {
            "bases": BASES,
            "marks": {mark: name for mark, (name, _) in MARKS.items()},
            "runs": [*map(self._run, variants)],
            "rules": [*map(self._rule, self.cards)],
            "frames": self._steps.frames,
            "origins": self._steps.origins,
            "ats": list(ats),
            "cells": cells,
            "exact": exact,
            "given": [number for number, entry in enumerate(self._entries) if entry.cell.node.detail.given_at],
            "statuses": {number: found for number in range(len(cells)) if (found := self.statuses(number))},
        }

    def _rule(self, card: RuleCard) -> dict[str, Any]:
        said = [[words_data(each.words, {}), source_data(each.source)] for each in card.sentences]
        is_read = self._relied[card.name].is_read
        uses = [self._rule_numbers[name] for name in card.uses]
        plain = {key: getattr(card, key) for key in ("name", "title", "basis", "unit", "note", "place", "text")}
        plain["isDated"] = isinstance(self._relied[card.name].rule.body, Dated)
        return {**plain, "source": source_data(card.source), "said": said, "uses": uses, "isRead": is_read}

    def _run(self, variant: Variant) -> dict[str, Any]:
        """The command is what goes before a cell's id, and what goes after it. The key goes in a step's address."""
        command = [f"ruletrace explain {shlex.quote(self.runs.pack.name)} --node", self.runs.arguments(variant)]
        given = (f"{name} {value}" for name, value in variant._asdict().items() if value not in (None, ()))
        key = re.sub(r"[^\w.%=+-]+", "-", " ".join(given)).strip("-")
        return {"title": self._text.run_title(variant), "key": key, "command": command}

    def packed(self) -> str:
        deflater = zlib.compressobj(5)
        deflated = [deflater.compress(printable(piece).encode()) for piece in _json_pieces(self.data())]
        return base64.b64encode(b"".join([*deflated, deflater.flush()])).decode()


def _json_pieces(data: dict[str, Any]) -> Iterator[str]:
    """The cells come a few at a time, since encoding them all at once takes many times their size in memory."""
    encode = json.JSONEncoder(separators=(",", ":"), ensure_ascii=False, check_circular=False).encode
    cells = data.pop("cells")
    yield encode(data).removesuffix("}") + ',"cells":['
    for start in range(0, len(cells), _CELLS_ENCODED):
        yield ("," if start else "") + encode(cells[start : start + _CELLS_ENCODED])[1:-1]
    yield "]}"

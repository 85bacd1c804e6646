"""A rule's text before and after a clause, with the changes marked."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from difflib import SequenceMatcher

from markupsafe import Markup

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Formula
from ruletrace.graph.syntax.tree import Name
from ruletrace.graph.wording.rule_words import RuleWords
from ruletrace.workbench.bill.composing import STARTING_POINT
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.bill.wording import Provision
from ruletrace.workbench.editing.tables import grid_of
from ruletrace.workbench.previewing.before_after import Comparison
from ruletrace.workbench.previewing.running import run_keys
from ruletrace.workbench.previewing.sampling import day_for

_WORD = re.compile(r"\s+|[£−]*\d[\d,.]*\d%?|[\w£%'’]+|.")
_LEAST_KEPT = 0.4


@dataclass(frozen=True)
class Redline:
    rule: str
    day: date
    before: str
    after: str

    @property
    def marked(self) -> Markup:
        """Word by word, unless so little is kept that the whole is easier to read."""
        old, new = _WORD.findall(self.before), _WORD.findall(self.after)
        matcher = SequenceMatcher(str.isspace, old, new, autojunk=False)
        steps = matcher.get_opcodes()
        if matcher.ratio() < _LEAST_KEPT and not self.after.startswith(self.before):
            steps = [("replace", 0, len(old), 0, len(new))]
        pieces, gone, come = [], "", ""
        for action, old_start, old_end, start, end in [*steps, ("equal", 0, 0, 0, 0)]:
            was, now = "".join(old[old_start:old_end]), "".join(new[start:end])
            if action != "equal" or (was.isspace() and (gone or come)):
                gone, come = gone + was, come + now
                continue
            pieces += [
                Markup("<{0}>{1}</{0}>").format(tag, text) for tag, text in (("del", gone), ("ins", come)) if text
            ]
            pieces.append(Markup("{}").format(now))
            gone = come = ""
        return Markup().join(pieces)


def redlines(snapshot: Snapshot, provision: Provision, paths: int | None) -> Iterator[Redline]:
    """Each rule that the clause changes, as it reads on the clause's first day under no scenario."""
    assert provision.number is not None
    day = day_for(snapshot.program(False), provision)
    counts = (provision.number - 1, provision.number)
    sides = [snapshot.program(True, paths, {LAW_DATE: str(day)}, clauses=n, scenario=None) for n in counts]
    for name in provision.rules:
        if provision.amendment.kind == "table" and (cells := _changed_cells(sides[0], sides[1], name)):
            yield Redline(name, day, *cells)
        else:
            before, after = (_figure(program, name) or _text(program, name, day) for program in sides)
            yield Redline(name, day, before, after)


def _changed_cells(before: Program, after: Program, name: str) -> tuple[str, str] | None:
    try:
        old, new = grid_of(before, name), grid_of(after, name)
    except RuleError:
        return None
    changed = [index for index in new.keys if old.text(index) != new.text(index)]
    was, now = (
        " ".join(f"For {grid.title(i)} it is {grid.text(i) or 'blank'}." for i in changed) for grid in (old, new)
    )
    return was, now


def _figure(program: Program, name: str) -> str:
    """A rule that only states a figure reads as that figure, however the bill arrives at it."""
    own = program.rules[name].body
    layers = program.world.layers(name)
    states_a_figure = isinstance(own, Dated) or (isinstance(own, Formula) and not own.expression.children)
    if (
        not states_a_figure
        or program.rules[name].needs_values
        or any(getattr(each.body, "exceptions", ()) for each in layers)
    ):
        return ""
    result = Comparison(program, None, run_keys(program, [name]).results[name])
    return f"It is {result.rows_at([()])[0].after}." if result.has_figures and not result.dimensions else ""


def _text(program: Program, name: str, day: date) -> str:
    words, unit = RuleWords(program), program.rules[name].unit
    layers = [each for each in program.world.layers(name) if each.applies_on(day)]
    layers = [each for each in layers if not each.change or each.change.note != STARTING_POINT]
    lowest = max(place for place, each in enumerate(layers) if not each.reads_beneath)
    sentences: list[str] = []
    for layer in layers[lowest:]:
        body = layer.body
        if isinstance(body, Dated) and not body.keyed_on and not body.thereafter:
            entry = next((each for each in reversed(body.entries) if each.start <= day), None)
            said = (
                list(map(str, words.sentences(Formula(entry.formula), unit)))
                if entry and entry.formula
                else ["It does not apply."]
            )
        else:
            if isinstance(body, Dated):
                # Of two entries that start together, the later enacted has replaced the other.
                body = replace(body, entries=tuple({each.start: each for each in body.entries}.values()))
            said = [str(each) for each in words.sentences(body, unit)]
        if layer.reads_beneath and isinstance(body, Formula):
            is_exception = isinstance(body.expression, Name) and bool(body.exceptions)
            said = (
                said[1:] if is_exception else [f"That is then adjusted: {said[0][:1].lower()}{said[0][1:]}", *said[1:]]
            )
        sentences += said
    return " ".join(sentences)

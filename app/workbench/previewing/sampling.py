"""Chooses people on each side of whatever a clause touches, by trying many and keeping neighbours that differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import combinations, islice, product

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.contents import Example
from ruletrace.graph.syntax.definitions import LAW_DATE, Input, formulas_of
from ruletrace.graph.syntax.tree import Name, Number, walk
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.values.scalars import parse_as, parse_date, parse_number
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.bill.wording import Provision
from ruletrace.workbench.editing.amounts import next_commencement, notation_of
from ruletrace.workbench.previewing.before_after import Comparison, Row
from ruletrace.workbench.previewing.running import on_day, run_keys
from ruletrace.workbench.views.dependence import resting_on

_MOST_RESULTS, _MOST_BASES, _MOST_SWEEPS, _MOST_CHOSEN = 3, 12, 60, 6
_DIGITS = [*range(10, 30), *range(30, 50, 2), *range(50, 100, 5)]
_ROUND_NUMBERS = [*range(10), *(digits * 10**power for power in range(5) for digits in _DIGITS)]
_YEARS_EITHER_WAY = 40
# Pairs of choices are tried on one value in so many.
_MOST_PAIRS, _FEW = 800, 25
# Two rounded amounts may differ by a penny or two where the law treats them alike.
_ROUNDING = 0.025

Facts = dict[str, str]
Choices = dict[str, tuple[str, ...]]
Chosen = tuple[Facts, Comparison, Row]


@dataclass
class _Sweep:
    """One case, with one of its facts taken through a range. `start` is its first record."""

    facts: Facts
    varied: str
    values: Sequence[str]
    start: int = 0

    def case(self, place: int) -> Facts:
        return {**self.facts, self.varied: self.values[place]} if self.varied else self.facts


def personal_results(program: Program, changed: Sequence[str]) -> list[str]:
    """The results about one person that rest on these. Those that most examples speak of matter most."""
    distances = resting_on(program, changed)
    stated = (example for example in program.pack.examples if _facts_of(program, example))
    counts = Counter(name.text for example in stated for name, _ in example.expect if name.text in distances)
    asked = (name for name, rule in program.rules.items() if isinstance(rule.body, Input) and name != LAW_DATE)
    personal = resting_on(program, (name for name in asked if _is_unanswered(program, name))).keys() | counts.keys()
    names = [name for name in distances if name in personal and name in program.rules]
    names = [
        name
        for name in names
        if not program.rules[name].needs_values and not isinstance(program.rules[name].body, Input)
    ]
    return sorted(
        names, key=lambda name: (name not in changed or not counts[name], -counts[name], distances[name], name)
    )


def day_for(program: Program, provision: Provision) -> date:
    """A day on which the clause is in force."""
    change = provision.changes[0]
    return change.start or min(next_commencement(program), change.until or date.max)


def _is_unanswered(program: Program, name: str) -> bool:
    body = program.world.layers(name)[-1].body
    return isinstance(body, Input) and body.default is None


def _facts_of(program: Program, example: Example) -> Facts:
    """Nothing, unless the example states only facts about a case."""
    facts = {}
    for name, value in example.given:
        rule = program.rules.get(name.text)
        if not (rule and isinstance(rule.body, Input) and isinstance(value, Text)):
            return {}
        try:
            scalar = parse_as(value.text, rule.body.kind)
        except ValueError:
            return {}
        is_plain_number = rule.body.kind == "number" and scalar.value is not None and "%" not in value.text
        facts[name.text] = number_text(parse_number(value.text)) if is_plain_number else value.text
    return {} if example.records else {name: text for name, text in facts.items() if name != LAW_DATE}


class Sampler:
    def __init__(self, snapshot: Snapshot, program: Program, paths: int | None, carry_on: Callable[[], None]) -> None:
        self.snapshot, self.program, self.paths, self.carry_on = snapshot, program, paths, carry_on
        self._clause = 1

    def people_for(self, provision: Provision) -> list[Chosen]:
        """Before and after that clause, on its own first day."""
        self._clause = provision.number or 1
        day, unmoved = str(day_for(self.program, provision)), list[Chosen]()
        for name in personal_results(self.program, provision.rules)[:_MOST_RESULTS]:
            self.carry_on()
            with suppress(RuleError, CallError):
                chosen = self._tried_on(name, provision, day)
                if any(row.moved for _, _, row in chosen):
                    return chosen
                unmoved = unmoved or chosen
        return unmoved

    def _tried_on(self, name: str, provision: Provision, day: str) -> list[Chosen]:
        marks, mentioned = self._landmarks(provision, day), self._mentioned(provision)
        bases, choices = self._bases(name, mentioned)
        sweeps = list(islice(self._sweeps(bases, choices, mentioned, day, marks), _MOST_SWEEPS))
        if (result := self._run(name, sweeps, day)) is None:
            return []
        if not result.has_moved and (found := self._moved_by_two_choices(name, sweeps[0], choices, day, marks)):
            alike = [found, *({**found, fact: value} for fact in found.keys() & choices for value in choices[fact])]
            sweeps = list(islice(self._sweeps(alike, choices, mentioned, day, marks), _MOST_SWEEPS))
            result = self._run(name, sweeps, day) or result
        cases = [sweep.case(place) for sweep in sweeps for place in range(len(sweep.values))]
        is_dated = self.program.reach.free[name] & self.program.reach.bits[LAW_DATE]
        when = {LAW_DATE: day} if is_dated else {}
        places = _choose(sweeps, result.changes, mentioned)
        return [({**cases[place], **when}, result, result.rows_at([(place,)])[0]) for place in places]

    def _run(self, name: str, sweeps: Sequence[_Sweep], day: str) -> Comparison | None:
        """Every case of every sweep as one set of records. None unless each has just one figure."""
        cases: list[Facts] = []
        for sweep in sweeps:
            sweep.start = len(cases)
            cases += map(sweep.case, range(len(sweep.values)))
        if not (columns := {fact for sweep in sweeps if sweep.values for fact in sweep.case(0)}):
            return None
        records = {fact: np.array([case.get(fact, "") for case in cases]) for fact in columns}
        result = self._compared(self.snapshot.for_a_case(name), name, day, records=records)
        return result if [each.name for each in result.dimensions] == [RECORD] else None

    def _moved_by_two_choices(
        self, name: str, sweep: _Sweep, choices: Choices, day: str, marks: set[float]
    ) -> Facts | None:
        """A clause may reach only those who meet two conditions, such as being under 21 and paid by the week."""
        few = [each for each in sweep.values if each in map(number_text, marks)] + list(sweep.values[::_FEW])
        singly = [(fact, value) for fact, values in choices.items() for value in values]
        pairs = (dict(pair) for pair in combinations(singly, 2) if pair[0][0] != pair[1][0])
        probes = [_Sweep({**sweep.facts, **pair}, sweep.varied, few) for pair in islice(pairs, _MOST_PAIRS)]
        result = self._run(name, probes, day)
        moved = np.flatnonzero(np.nan_to_num(result.changes)) if result else np.zeros(0, np.intp)
        return probes[moved[0] // len(few)].case(0) if len(moved) else None

    def _compared(self, snapshot: Snapshot, name: str, day: str, **more: object) -> Comparison:
        counts = (self._clause - 1, self._clause)
        before, after = (snapshot.program(True, self.paths, {LAW_DATE: day}, clauses=n, **more) for n in counts)
        old, new = (on_day(run_keys(each, [name]).results[name], parse_date(day)) for each in (before, after))
        return Comparison(after, old, new)

    def _mentioned(self, provision: Provision) -> list[str]:
        """The facts that the clause's own formulas turn on, those that it names first."""
        parts = (part for change in provision.changes for each in formulas_of(change.body) for part in walk(each))
        named = [part.name for part in parts if isinstance(part, Name)]
        names = dict.fromkeys([*named, *sorted(self.program.reach.beneath(named))])
        rules = self.program.rules
        return [name for name in names if name in rules and name != LAW_DATE and isinstance(rules[name].body, Input)]

    def _bases(self, name: str, mentioned: Sequence[str]) -> tuple[list[Facts], Choices]:
        """The cases to start from, simplest first, and the choices that each fact has."""
        program, read = self.program, self.program.reach.beneath([name]) - {LAW_DATE}
        inputs = [each for each, rule in program.rules.items() if each in read and isinstance(rule.body, Input)]
        choices = {each: found for each in inputs if (found := notation_of(program, each).choices)}
        examples = (each for each in program.pack.examples if any(rule.text == name for rule, _ in each.expect))
        stated = list(filter(None, (_facts_of(program, each) for each in examples)))
        # The facts that most examples state are those of an ordinary person.
        counts = Counter(fact for facts in stated for fact in facts.items() if fact[0] in choices)
        usual = Counter(fact for facts in stated for fact in facts)
        stated.sort(
            key=lambda facts: (len(facts), -sum(usual[each] for each in facts), -sum(counts[f] for f in facts.items()))
        )
        needed = {each: self._usual(each) for each in inputs if _is_unanswered(program, each)}
        simplest = stated[0] if stated else needed
        turning = [each for each in mentioned if each in choices][:2]
        combined = (dict(zip(turning, values, strict=True)) for values in product(*(choices[n] for n in turning)))
        singly = ({each: value} for each, values in choices.items() for value in values)
        bases = [simplest, *({**simplest, **more} for more in islice(combined, _MOST_SWEEPS // 2))]
        return [*bases, *({**simplest, **more} for more in singly), *stated[:_MOST_BASES]], choices

    def _sweeps(
        self, bases: Sequence[Facts], choices: Choices, mentioned: Sequence[str], day: str, marks: set[float]
    ) -> Iterator[_Sweep]:
        seen = set()
        for facts in bases:
            ranged = [each for each in dict.fromkeys([*mentioned[:2], *facts]) if each not in choices]
            ranged = [each for each in ranged if self.program.type_of(each).kind in ("number", "date")]
            for varied in ranged[:2] or [""]:
                rest = {each: value for each, value in facts.items() if each != varied}
                if (key := (varied, frozenset(rest.items()))) not in seen:
                    seen.add(key)
                    yield _Sweep(rest, varied, self._range(varied, facts, day, marks) if varied else [""])

    def _usual(self, name: str) -> str:
        notation, body = notation_of(self.program, name), self.program.rules[name].body
        if notation.choices or notation.kind != "number":
            return notation.choices[0] if notation.choices else str(date.today()) if notation.kind == "date" else ""
        return number_text(max(1, body.minimum or 0)) if isinstance(body, Input) else "1"

    def _landmarks(self, provision: Provision, day: str) -> set[float]:
        """The figures that the clause writes or changes, each with the next whole number."""
        parts = (part for change in provision.changes for each in formulas_of(change.body) for part in walk(each))
        found = {
            float(part.value) for part in parts if isinstance(part, Number) and provision.amendment.kind != "value"
        }
        for name in provision.rules if provision.amendment.kind == "value" else ():
            with suppress(RuleError):
                result = self._compared(self.snapshot, name, day)
                if (
                    result.after.kind == "number"
                    and not result.dimensions
                    and np.isfinite(change := float(result.changes))
                ):
                    found |= {float(result.after.numbers), float(result.after.numbers) - change}
        return {each + step for each in found if each >= 1 for step in (0, 1)}

    def _range(self, name: str, facts: Facts, day: str, marks: set[float]) -> list[str]:
        body = self.program.rules[name].body
        assert isinstance(body, Input)
        if body.kind == "date":
            middle = parse_date(facts[name] if facts.get(name, "none") != "none" else day).year
            years = range(max(middle - _YEARS_EITHER_WAY, 1), min(middle + _YEARS_EITHER_WAY, date.max.year))
            return [str(date(year, month, 1)) for year in years for month in (1, 7)]
        if self.program.is_percentage(name):
            return [f"{number_text(half / 2)}%" for half in range(41)]
        least, most = (
            (-np.inf if body.minimum is None else body.minimum),
            (np.inf if body.maximum is None else body.maximum),
        )
        return [number_text(each) for each in sorted({*_ROUND_NUMBERS, *marks}) if least <= each <= most]


def _choose(sweeps: Sequence[_Sweep], changes: NDArray[np.float64], mentioned: Sequence[str]) -> list[int]:
    """Records on each side of each turn in the first sweep that moves, and one who is alike but for a condition."""
    parts = [changes[sweep.start : sweep.start + len(sweep.values)] for sweep in sweeps]
    moving = next((n for n, part in enumerate(parts) if np.nan_to_num(part).any()), None)
    if moving is None:
        valued = np.flatnonzero(np.isfinite(parts[0]))
        return [int(valued[len(valued) // 2])] if len(valued) else []
    sweep, part = sweeps[moving], parts[moving]
    places = _either_side_of_turns(part)
    moved = next((place for place in reversed(places) if part[place]), places[0])
    chosen = [sweep.start + place for place in places]
    for fact in dict.fromkeys([*mentioned, *sweep.facts]):
        for other, its_part in zip(sweeps, parts, strict=True):
            differing = {
                name for name in {*other.facts, *sweep.facts} if other.facts.get(name) != sweep.facts.get(name)
            }
            is_twin = differing == {fact} and fact in other.facts and other.values == sweep.values
            if is_twin and its_part[moved] == 0 and (fact in mentioned or moving):
                chosen.append(other.start + moved)
                break
    return chosen


def _either_side_of_turns(changes: NDArray[np.float64]) -> list[int]:
    """A turn is where people start or stop being affected, or where the effect starts or stops growing."""
    valued = np.flatnonzero(np.isfinite(changes))
    effects = changes[valued]
    is_level = np.abs(np.diff(effects)) <= np.minimum(_ROUNDING, np.abs(effects[1:]) / 50)
    level = np.concatenate([is_level, [False]]) | np.concatenate([[False], is_level])
    starts = np.flatnonzero(np.diff(np.sign(effects)))
    bends = np.flatnonzero(np.diff(level))
    jumps = np.flatnonzero(~is_level & level[1:] & level[:-1])
    places = dict.fromkeys(int(turn) + side for turn in (*starts, *jumps, *bends) for side in (0, 1))
    return [int(valued[place]) for place in sorted(islice(places, _MOST_CHOSEN)) or [len(valued) // 2]]

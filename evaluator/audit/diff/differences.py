"""How two versions of a pack differ, rule by rule and in words."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Literal

from ruletrace.evaluator.audit.diff.statements import (
    checks_of,
    declarations,
    entries_by_start,
    extent_of,
    fields_of,
    scenario_lines,
    templates_of,
)
from ruletrace.evaluator.audit.diff.table_changes import cells_of, changed_cells, is_read
from ruletrace.evaluator.numerics.display import unit_text
from ruletrace.evaluator.trail.steps import one_line
from ruletrace.evaluator.verification.proofs.equivalence import Allowance, Version, equivalent
from ruletrace.graph.program import Program
from ruletrace.graph.support import walks
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax import definitions as d
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.tree import Call, Expr, Name, Selection, WhatIf, names_in, walk
from ruletrace.graph.wording.rule_text import change_outline, clauses, entry_text, outline
from ruletrace.graph.wording.rule_words import RuleWords

Verdict = Literal["added", "removed", "changed", "rewritten", "reworded"]
_RANK = ("reworded", "rewritten", "changed")
_Said = tuple[Verdict, str]


@dataclass
class Difference:
    """`rules` are those that it may alter.

    `subject` is rule, dimension, scenario, example, invariant, reconciliation, calibration, template or pack.
    """

    subject: str
    name: str
    verdict: Verdict
    words: list[str] = field(default_factory=list)
    span: Span | None = None
    rules: tuple[str, ...] = ()
    # For a rule whose meaning differs: the formulas that only the old version has, and only the new, in English.
    old_wording: list[str] = field(default_factory=list)
    new_wording: list[str] = field(default_factory=list)


def differences_between(old: Program, new: Program) -> list[Difference]:
    return list(_Comparer(old, new).differences())


class _Comparer:
    def __init__(self, old: Program, new: Program) -> None:
        self.programs, self.allowance = (old, new), Allowance()
        self.changes = _changes_by_rule(old.pack), _changes_by_rule(new.pack)
        self.wordings = RuleWords(old), RuleWords(new)
        self.versions = Version(old.findings, _helpers(old, new)), Version(new.findings, _helpers(new, old))

    def differences(self) -> Iterator[Difference]:
        old, new = self.programs
        for name in dict.fromkeys([*new.rules, *old.rules]):
            if name not in old.rules or name not in new.rules:
                rule = new.rules.get(name) or old.rules[name]
                verdict: Verdict = "added" if name in new.rules else "removed"
                yield self._in_english(Difference("rule", name, verdict, [outline(rule.body)], rule.span))
            elif said := list(self._rule(name)):
                found = _summed_up("rule", name, said, new.rules[name].span, (name,))
                yield self._in_english(found) if found.verdict == "changed" else found
        yield from self._settings()
        yield from self._scenarios()
        yield from self._checks()
        yield from self._templates()

    def _in_english(self, found: Difference) -> Difference:
        before, after = (list(self._formulas_in_english(side, found.name)) for side in (0, 1))
        lost, gained = [each for each in before if each not in after], [each for each in after if each not in before]
        return replace(found, old_wording=lost, new_wording=gained)

    def _formulas_in_english(self, side: int, name: str) -> Iterator[str]:
        """Those of the rule and of its changes. A plain figure is as clear as it was written."""
        if (rule := self.programs[side].rules.get(name)) is None:
            return
        for body in (rule.body, *(change.body for change in self.changes[side][name])):
            if isinstance(body, d.Formula | d.Cases | d.Solve) and not _is_a_figure(body):
                yield " ".join(map(str, self.wordings[side].sentences(body, rule.unit)))

    def _checks(self) -> Iterator[Difference]:
        before, after = (checks_of(program.pack) for program in self.programs)
        for key in after | before:
            if key not in before or key not in after:
                yield Difference(*key, "added" if key in after else "removed")
            elif said := list(_lines("changed", sorted(before[key]), sorted(after[key]))):
                yield _summed_up(*key, said, None, ())

    def _templates(self) -> Iterator[Difference]:
        before, after = (templates_of(program.pack) for program in self.programs)
        if bool(before) != bool(after):
            words = f"it {'now' if after else 'no longer'} has a report template"
            yield Difference("pack", self.programs[1].pack.name, "reworded", [words])
            return
        for name in after | before:
            if name not in before or name not in after:
                yield Difference("template", name, "added" if name in after else "removed")
            elif before[name] != after[name]:
                yield Difference("template", name, "reworded", ["its text differs, so it may show other figures"])

    def _settings(self) -> Iterator[Difference]:
        old, new = self.programs
        for name in dict.fromkeys([*new.dimensions, *old.dimensions]):
            before, after = old.dimensions.get(name), new.dimensions.get(name)
            if before is None or after is None:
                yield Difference("dimension", name, "removed" if after is None else "added")
            elif before != after:
                facts = [
                    ("kind", before.calendar or before.kind, after.calendar or after.kind),
                    ("unit", str(before.unit), str(after.unit)),
                ]
                facts += [("seed", str(before.seed), str(after.seed))]
                if extent_of(before) != extent_of(after):
                    facts.append(("range", extent_of(before), extent_of(after) + f" ({len(after):,} values)"))
                yield Difference("dimension", name, "changed", [words for _, words in _facts("changed", *facts)])
        for verdict, words in (
            *_facts("changed", ("law_as_of", old.pack.law_as_of, new.pack.law_as_of)),
            *_facts("changed", ("amended_to", old.pack.amended_to, new.pack.amended_to)),
            *_facts("reworded", ("title", old.pack.title, new.pack.title)),
            *_facts("reworded", ("list of outputs", *(", ".join(o.text for o in p.pack.outputs) for p in (old, new)))),
        ):
            yield Difference("pack", new.pack.name, verdict, [words])

    def _scenarios(self) -> Iterator[Difference]:
        """Their formulas are compared as text, since only the scenario of the run has been checked."""
        old, new = (program.pack for program in self.programs)
        for name in dict.fromkeys([*new.scenario_files, *old.scenario_files]):
            if name not in old.scenario_files or name not in new.scenario_files:
                yield Difference("scenario", name, "added" if name in new.scenario_files else "removed")
                continue
            before, after = scenario_lines(old, name), scenario_lines(new, name)
            if said := list(_lines("changed", *([line for line, _ in each] for each in (before, after)))):
                counts = Counter(before), Counter(after)
                rules = tuple(rule for _, rule in (counts[0] - counts[1]) + (counts[1] - counts[0]))
                yield _summed_up("scenario", name, said, None, rules)

    def _rule(self, name: str) -> Iterator[_Said]:
        old, new = (program.rules[name] for program in self.programs)
        units = [unit_text(program.type_of(name)) for program in self.programs]
        yield from self._bodies(old.body, new.body)
        yield from self._meanings(name)
        yield from _facts("changed", ("unit", *units), ("within_period", old.within_period, new.within_period))
        yield from _facts(
            "changed", *((key, stated, declarations(new)[key]) for key, stated in declarations(old).items())
        )
        yield from _wording(old, new, "shown_as", "title", "basis", "source", "note")
        for before, after in zip_longest(*(changes[name] for changes in self.changes)):
            if before is None or after is None:
                change = before or after
                yield (
                    "changed",
                    f"{'no longer' if before else 'now'} changed by {change.origin}{change_outline(change)}",
                )
                continue
            said = [
                *self._bodies(before.body, after.body),
                *_wording(before, after, "title", "basis", "source", "note"),
            ]
            facts = (("from", "start"), ("until", "until"), ("enacted", "enacted"), ("act", "act"), ("unit", "unit"))
            said += _facts("changed", ("`opens`", *(each.opens and each.opens.label for each in (before, after))))
            said += _facts("changed", *((word, getattr(before, key), getattr(after, key)) for word, key in facts))
            yield from ((verdict, f"in the change by {after.origin}, {words}") for verdict, words in said)

    def _meanings(self, name: str) -> Iterator[_Said]:
        """A name that is written as before may have come to mean another pack's rule or dimension."""
        before, after = (_keys_by_text(program, name) for program in self.programs)
        shared = set.intersection(*({*program.rules, *program.dimensions} for program in self.programs))
        for text, key in after.items():
            if before.get(text, key) != key and shared & {before[text], key}:
                yield "changed", f"`{text}` meant {before[text]}, and now means {key}"

    def _bodies(self, old: d.Body, new: d.Body) -> Iterator[_Said]:
        if isinstance(old, d.Formula | d.Cases) and isinstance(new, d.Formula | d.Cases):
            yield from self._formulas(old, new)
        elif isinstance(old, d.InlineTable | d.TableFile) and isinstance(new, d.InlineTable | d.TableFile):
            yield from self._tables(old, new)
        elif isinstance(old, d.Dated) and isinstance(new, d.Dated):
            yield from self._dated(old, new)
        elif type(old) is not type(new):
            yield "changed", f"was {outline(old)}, and is now {outline(new)}"
        else:
            for (word, before), (_, after) in zip(fields_of(old), fields_of(new), strict=True):
                if isinstance(before, Expr) or isinstance(after, Expr):
                    yield from self._formula(word, before, after)
                else:
                    yield from _facts("changed", (word, before, after))

    def _formula(self, word: str, old: Expr | None, new: Expr | None) -> Iterator[_Said]:
        texts = [one_line(each.text) if each else None for each in (old, new)]
        if texts[0] != texts[1]:
            same = old and new and equivalent(d.Formula(old), d.Formula(new), self.versions, self.allowance)
            yield from _facts("rewritten" if same else "changed", (word, *texts))

    def _formulas(self, old: d.Formula | d.Cases, new: d.Formula | d.Cases) -> Iterator[_Said]:
        before, after = clauses(old), clauses(new)
        if before == after:
            for one, other in zip(d.branches(old), d.branches(new), strict=True):
                said = _wording(one, other, "source", "note")
                yield from ((verdict, f"when {one_line(other.when.text)}, {words}") for verdict, words in said)
            return
        same = equivalent(old, new, self.versions, self.allowance)
        verdict: Verdict = "rewritten" if same else "changed"
        if len(before) == len(after) == 1:
            yield from _facts(verdict, ("value" if _is_a_figure(new) else "formula", before[0], after[0]))
        else:
            yield from _lines(verdict, before, after)
        dropped = _names(old, self.versions[0]) ^ _names(new, self.versions[1])
        if same is None and not dropped:
            yield verdict, "SymPy could not settle whether the two always agree"
        elif same and dropped:
            yield (
                "changed",
                f"they agree, but only one reads {', '.join(sorted(dropped))}, with its dimensions and faults",
            )

    def _dated(self, old: d.Dated, new: d.Dated) -> Iterator[_Said]:
        before, after = entries_by_start(old), entries_by_start(new)
        for key in sorted({*before, *after}):
            one, other = before.get(key), after.get(key)
            if one and other:
                said = [*self._formula("value", one.formula, other.formula), *_wording(one, other, "source", "note")]
                said += _facts("changed", ("date enacted", one.enacted, other.enacted), ("act", one.act, other.act))
                yield from ((verdict, f"from {other.start}, {words}") for verdict, words in said)
            elif entry := one or other:
                enacted = f", enacted {entry.enacted}" if entry.enacted else ""
                yield "changed", f"{'lost the' if one else 'a new'} entry: {entry_text(entry, str)}{enacted}"
        yield from self._formula("projection", old.thereafter, new.thereafter)
        yield from self._formula("key", old.keyed_on, new.keyed_on)
        yield from _facts("changed", ("`lasts`", old.lasts, new.lasts))

    def _tables(self, *tables: d.InlineTable | d.TableFile) -> Iterator[_Said]:
        by = [sorted(name.text for name in table.by) for table in tables]
        if by[0] != by[1]:
            yield from _facts("changed", ("table's dimensions", *map(" and ".join, by)))
            return
        before, after = (cells_of(program, table) for program, table in zip(self.programs, tables, strict=True))
        yield from (("changed", words) for words in changed_cells(self.programs, before, after))
        files = [
            " ".join([t.path, t.layout, *(f"{k}={v}" for k, v in t.options.items())]).strip()
            if isinstance(t, d.TableFile)
            else "inline"
            for t in tables
        ]
        yield from _facts("reworded" if is_read(before) and is_read(after) else "changed", ("table", *files))


def _keys_by_text(program: Program, name: str) -> dict[str, str]:
    formulas = program.reach.formulas(name)
    names = list(names_in(formulas))
    for part in (part for formula in formulas for part in walk(formula)):
        if isinstance(part, Call):
            names += (each for along in part.along.values() for each in along)
        elif isinstance(part, Selection | WhatIf):
            names += (each for each, _ in (part.picks if isinstance(part, Selection) else part.bindings))
    return {each.text: each.name for each in names}


def _is_a_figure(body: d.Body) -> bool:
    return not any(each.children or isinstance(each, Name | WhatIf) for each in d.formulas_of(body))


def _changes_by_rule(pack: Pack) -> defaultdict[str, list[d.Change]]:
    found = defaultdict(list)
    for change in pack.changes:
        found[change.name].append(change)
    return found


def _helpers(program: Program, other: Program) -> dict[str, d.Formula | d.Cases]:
    """Rules that only this side has, and that always mean just what their own text says."""
    return {
        name: rule.body
        for name, rule in program.rules.items()
        if name not in other.rules and name not in program.reach.bits and name not in program.reach.changes
        if isinstance(rule.body, d.Formula | d.Cases) and not any(declarations(rule).values())
    }


def _names(body: d.Body, version: Version) -> set[str]:
    def read_by(each: d.Body) -> list[str]:
        return [part.name for formula in d.formulas_of(each) for part in walk(formula) if isinstance(part, Name)]

    found = set(
        walks.walk(read_by(body), lambda name: read_by(version.helpers[name]) if name in version.helpers else ())
    )
    return found - version.helpers.keys()


def _summed_up(subject: str, name: str, said: list[_Said], span: Span | None, rules: tuple[str, ...]) -> Difference:
    verdict = max((verdict for verdict, _ in said), key=_RANK.index)
    return Difference(subject, name, verdict, [words for _, words in said], span, rules if verdict == "changed" else ())


def _facts(verdict: Verdict, *facts: Sequence[object]) -> Iterator[_Said]:
    for word, before, after in facts:
        if before != after:
            one, other = ("absent" if each in (None, "") else one_line(str(each)) for each in (before, after))
            yield verdict, f"the {word} was {one}, and is now {other}"


def _wording(old: object, new: object, *keys: str) -> Iterator[_Said]:
    def said(value: object) -> object:
        if isinstance(value, d.Citation):
            checked = {True: "(verified)", False: "(unverified)", None: ""}[value.verified]
            checked = f"({value.status_words})" if value.read else checked
            value = " ".join(filter(None, (value.cite, value.own_url, checked)))
        return value and f'"{value}"'

    return _facts("reworded", *((key, said(getattr(old, key)), said(getattr(new, key))) for key in keys))


def _lines(verdict: Verdict, before: list[str], after: list[str]) -> Iterator[_Said]:
    lost, gained = Counter(before) - Counter(after), Counter(after) - Counter(before)
    yield from ((verdict, f"no longer: {line}") for line in lost)
    yield from ((verdict, f"now: {line}") for line in gained)
    if not lost and not gained and before != after:
        yield verdict, "the order has changed"

"""A draft as rules and changes to lay over a pack. It is read from the same YAML that a save would write."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from ruletrace.evaluator.verification.examples import check_example
from ruletrace.evaluator.verification.search.checking import check_invariants
from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.rules import read_changes, read_examples, read_rules
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems, Source
from ruletrace.graph.syntax.definitions import Change, Example, Pack, Rule, Section
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import read_tree
from ruletrace.workbench.drafts import Clause, Draft
from ruletrace.workbench.editing.yaml_edits import as_yaml

ORIGIN = "the draft bill"


@dataclass(frozen=True)
class Overlay:
    rules: tuple[Rule, ...] = ()
    changes: tuple[Change, ...] = ()
    examples: tuple[Example, ...] = ()
    invariants: tuple[Section, ...] = ()

    @property
    def touched(self) -> list[str]:
        return list(dict.fromkeys([*(change.name for change in self.changes), *(rule.name for rule in self.rules)]))

    def laid_over(self, pack: Pack) -> Pack:
        """The pack as if the draft had been applied, less any change to a rule that it lacks."""
        rules = {**pack.rules, **{rule.name: rule for rule in self.rules}}
        changes = [*pack.changes, *(change for change in self.changes if change.name in rules)]
        return replace(pack, rules=rules, changes=changes)


def sections_of(clauses: Iterable[Clause]) -> dict[str, dict[str, Any]]:
    """Several changes to one rule become a list, in order."""
    sections: dict[str, dict[str, Any]] = {}
    for clause in clauses:
        section = sections.setdefault(clause.section, {})
        earlier = section.get(clause.name)
        listed = earlier if isinstance(earlier, list) else [earlier]
        section[clause.name] = clause.body if earlier is None else [*listed, clause.body]
    return sections


def overlay_of(draft: Draft, present: Program) -> Overlay:
    pack, problems = present.pack, Problems()
    source = Source(ORIGIN, as_yaml(sections_of(draft.clauses)))
    file, setting = (
        Fields(read_tree(source, problems), "rules", ORIGIN),
        Setting(pack.name, pack.folder, problems, pack.namespace.calendar),
    )
    rules = dict(present.rules)
    read_rules(file, setting, rules, set())
    overlay = Overlay(
        tuple(rule for name, rule in rules.items() if name not in present.rules),
        tuple(read_changes(file, setting, ORIGIN, by_pack=False)),
        tuple(read_examples(file, setting)),
        tuple(Section(name, tree, pack.name) for name, tree in file.entries("invariants")),
    )
    problems.raise_errors()
    return overlay


def program_under(draft: Draft, present: Program) -> Program:
    overlay = overlay_of(draft, present)
    return Program(present.pack, replace(present.options, rules=overlay.rules, changes=overlay.changes))


def check_draft(draft: Draft, present: Program) -> None:
    """Raises whatever `check` would say of the draft's own clauses."""
    overlay, problems = overlay_of(draft, present), Problems()
    program = program_under(draft, present)
    program.nodes(name for name in overlay.touched if not program.rule(name).needs_values)
    for example in overlay.examples:
        problems.add(*check_example(program, example))
    if overlay.invariants:
        sections = {"invariants": list(overlay.invariants)}
        problems.add(*check_invariants(replace(overlay.laid_over(present.pack), sections=sections)))
    problems.raise_errors()

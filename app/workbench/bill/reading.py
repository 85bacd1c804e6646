"""A bill as the engine reads it: the program that it makes, and the tests that come with it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ruletrace.evaluator.verification.examples import check_example
from ruletrace.evaluator.verification.search.checking import check_invariants
from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.names import Names
from ruletrace.graph.packs.qualifying import Qualifier
from ruletrace.graph.packs.rules import read_examples
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems, Source
from ruletrace.graph.syntax.contents import Example, Namespace, Pack, Section
from ruletrace.graph.syntax.definitions import Change, Rule
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import read_tree
from ruletrace.workbench.bill.composing import Bill, bill_of, sections_of
from ruletrace.workbench.bill.drafts import Draft
from ruletrace.workbench.editing.yaml_edits import as_yaml


@dataclass(frozen=True)
class Contents:
    rules: tuple[Rule, ...] = ()
    changes: tuple[Change, ...] = ()
    examples: tuple[Example, ...] = ()
    invariants: tuple[Section, ...] = ()
    # The bill's own names, if one of them hides a used pack's.
    namespace: Namespace | None = None

    @property
    def touched(self) -> list[str]:
        return list(dict.fromkeys([*(change.name for change in self.changes), *(rule.name for rule in self.rules)]))

    def laid_over(self, pack: Pack) -> Pack:
        """For tests, which run on a pack. Any change to a rule that this one lacks is left out."""
        rules = {**pack.rules, **{rule.name: rule for rule in self.rules}}
        changes = [*pack.changes, *(change for change in self.changes if change.name in rules)]
        return replace(pack, rules=rules, changes=changes)

    def as_written_over(self, pack: Pack) -> Pack:
        """For the bill's own tests, which use its names."""
        return replace(self.laid_over(pack), namespace=self.namespace or pack.namespace)


def contents_of(bill: Bill, program: Program) -> Contents:
    """`program` has the bill in force."""
    pack, bills, problems = program.pack, program.bills, Problems()
    tests = sections_of(item for item in bill.items if item.section in ("examples", "invariants"))
    file = Fields(read_tree(Source(bill.name, as_yaml(tests)), problems), "rules", "the draft bill")
    examples = tuple(read_examples(file, Setting(pack.name, pack.folder, problems, pack.namespace.calendar)))
    invariants = tuple(Section(name, tree, pack.name) for name, tree in file.entries("invariants"))
    qualifier = Qualifier(Names(bills.namespace, problems), program.rules)
    for example in examples:
        qualifier.example(example)
    for invariant in invariants:
        qualifier.section("invariants", invariant)
    problems.raise_errors()
    hides = any("." in key for key in bills.rules)
    rules, changes = tuple(bills.rules.values()), tuple(bills.changes)
    return Contents(rules, changes, examples, invariants, bills.namespace if hides else None)


def program_under(draft: Draft, law: Program) -> Program:
    return Program(law.pack, replace(law.options, bills=bill_of(draft, law).given)) if draft.amendments else law


def check_draft(draft: Draft, law: Program) -> None:
    """Raises whatever `check` would say of the draft's own clauses."""
    program, problems = program_under(draft, law), Problems()
    contents = contents_of(bill_of(draft, law), program)
    program.nodes(name for name in contents.touched if not program.rule(name).needs_values)
    for example in contents.examples:
        problems.add(*check_example(program, example))
    if contents.invariants:
        sections = {"invariants": list(contents.invariants)}
        problems.add(*check_invariants(replace(contents.as_written_over(law.pack), sections=sections)))
    problems.raise_errors()


def name_in_bill(program: Program, key: str) -> str:
    """How the bill writes a rule's name. Its own rules hide any of a used pack's that have theirs."""
    own = {name.rpartition(".")[2] for name in program.bills.rules}
    if key in program.bills.rules:
        return key.rpartition(".")[2]
    if key not in own:
        return key
    folder = program.pack.folders[program.rules[key].pack].resolve()
    packs = Names(program.pack.namespace, Problems()).packs()
    return next((f"{name}.{key}" for name, each in packs if each.folder and each.folder.resolve() == folder), key)

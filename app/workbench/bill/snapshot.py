"""A pack, a view of it and a bill, fixed for as long as anything is being worked out from them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Change, Input
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.workbench.bill.composing import Bill
from ruletrace.workbench.bill.drafts import Draft
from ruletrace.workbench.bill.reading import Contents, contents_of
from ruletrace.workbench.bill.wording import Provision, provisions_of


@dataclass(frozen=True, eq=False)
class Snapshot:
    """Everything that a run needs. It never changes, so work in the background can hold on to it."""

    pack: Pack
    scenario: str | None = None
    law_as_of: date | None = None
    data_folder: Path | None = None
    bill: Bill | None = None
    contents: Contents = field(default_factory=Contents)
    provisions: Sequence[Provision] = ()

    def options(self, amended: bool, paths: int | None = None, settings: Mapping[str, str] | None = None) -> Options:
        """`settings` are by key, and any for the bill's own rules are left out without it."""
        added = set() if amended else {rule.name for rule in self.contents.rules}
        given = tuple((Text.given(key, "given"), text) for key, text in (settings or {}).items() if key not in added)
        options = Options(self.scenario, given, self.law_as_of, paths, data_folder=self.data_folder)
        return replace(options, bills=self.bill.given) if amended and self.bill else options

    def program(
        self, amended: bool, paths: int | None = None, settings: Mapping[str, str] | None = None, **more: Any
    ) -> Program:
        return Program(self.pack, replace(self.options(amended, paths, settings), **more))

    def with_draft(self, draft: Draft, bill: Bill) -> tuple[Snapshot, Program]:
        program = replace(self, bill=bill).program(amended=True)
        contents, provisions = contents_of(bill, program), provisions_of(draft, bill, program)
        return replace(self, bill=bill, contents=contents, provisions=provisions), program

    def for_a_case(self, name: str) -> Snapshot:
        """A model may run a payslip on its own population. One person's case starts from the payslip's own facts."""
        rule = self.pack.rules.get(name)
        return replace(self, pack=_with_own_inputs(self.pack, rule.pack)) if rule else self


def supplied_facts(pack: Pack, home: str) -> list[Change]:
    """The changes by which a model puts its own population in place of the facts that `home` asks about a case."""

    def supplies_a_fact(change: Change) -> bool:
        rule = pack.rules.get(change.name)
        is_input = rule is not None and rule.pack == home and isinstance(rule.body, Input)
        return is_input and not change.is_by(home) and not change.enacted

    stated = {name.text for example in pack.examples if example.pack == home for name, _ in example.given}
    supplied = list(filter(supplies_a_fact, pack.changes))
    # A pack whose examples state none of these has no cases of its own: it is a part, which needs them supplied.
    return supplied if any(change.name in stated for change in supplied) else []


@lru_cache(maxsize=4)
def _with_own_inputs(pack: Pack, home: str) -> Pack:
    """Without the model's population, or the short cuts that it takes for them, such as not rounding."""
    if not (supplied := supplied_facts(pack, home)):
        return pack
    models = {change.origin for change in supplied}

    def is_short_cut(change: Change) -> bool:
        rule = pack.rules.get(change.name)
        is_law = rule is not None and rule.pack == home and rule.basis == "law"
        return is_law and change.origin in models and change.basis == "method" and not change.enacted

    return replace(pack, changes=[each for each in pack.changes if each not in supplied and not is_short_cut(each)])

"""Checks a pack's own rules and changes, apart from whatever a run adds to them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from weakref import WeakKeyDictionary

from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.checking.percent_slips import SlipFinder
from ruletrace.graph.checking.percentages import Percentages
from ruletrace.graph.checking.rules import RuleChecker
from ruletrace.graph.data.tables import enforce_table_cells
from ruletrace.graph.linking.groups import as_checked
from ruletrace.graph.support.diagnostics import Problems, Source, Span, error, nearest
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import LAW_DATE, Body, Input, Rule, formulas_of
from ruletrace.graph.syntax.tree import WhatIf, walk
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.dimensions import Dimension

LAW_DATE_RULE = Rule(LAW_DATE, Input("date"), Span(Source(LAW_DATE)), title="The day on which the law is read")

# A pack's own rules are checked once, however many runs are made of it.
checked_packs: WeakKeyDictionary[Pack, dict[object, tuple[Findings, Problems, list[WhatIf]]]] = WeakKeyDictionary()


def checked_pack(pack: Pack, dimensions: Mapping[str, Dimension]) -> tuple[Findings, Problems, list[WhatIf]]:
    known = checked_packs.setdefault(pack, {})
    key = tuple(as_checked(each) for each in dimensions.values() if each.kind != "records")
    if key not in known:
        rules = {**pack.rules, LAW_DATE: LAW_DATE_RULE}
        bodies = [*(rule.body for rule in rules.values()), *(change.body for change in pack.changes)]
        enforce_table_cells(bodies, dimensions)
        findings, problems = Findings(), Problems()
        checker = RuleChecker(rules, dimensions, findings, problems, pack.unreadable)
        checker.amended = {change.name for change in pack.changes}
        checker.check_new_rules()
        for change in pack.changes:
            checker.check_change(change)
        check_outputs(pack, pack.outputs, rules, problems)
        if not problems.errors:
            slips = SlipFinder(Percentages(pack.rules.values(), findings, dimensions))
            problems.add(*slips.in_rules(pack.rules.values(), pack.changes))
        known[key] = findings, problems, calls_in(bodies)
    return known[key]


def check_outputs(pack: Pack, outputs: Iterable[Text], rules: Mapping[str, Rule], problems: Problems) -> None:
    for output in outputs:
        if output.text not in rules and output.text not in pack.unreadable:
            hint = nearest(output.text, rules)
            problems.add(*error("E030", f"there is no rule `{output.text}`", output.span, hint).problems)


def calls_in(bodies: Iterable[Body]) -> list[WhatIf]:
    """The what-ifs that name a scenario or an Act."""
    parts = (part for body in bodies for formula in formulas_of(body) for part in walk(formula))
    calls = (part for part in parts if isinstance(part, WhatIf))
    return [call for call in calls if call.settings or call.choices]

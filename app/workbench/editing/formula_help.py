"""What the formula box offers: a rule's present formula to start from, and the names that may be typed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from datetime import date
from functools import partial

from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.packs.catalogue import Catalogue
from ruletrace.graph.packs.qualifying import with_keys
from ruletrace.graph.program import Program
from ruletrace.graph.support.walks import distances
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASELINE, Branch, Cases, Dated, Formula, Input
from ruletrace.graph.syntax.tree import Constant, Expr, Operation
from ruletrace.graph.wording.titles import dimension_title, title_of
from ruletrace.workbench.bill.reading import name_in_bill
from ruletrace.workbench.editing.formula_checks import gives_words
from ruletrace.workbench.views.dependence import used_by

_NO_CASE = 'refuse("none of its cases applies")'


def formula_to_edit(program: Program, name: str, day: date) -> str:
    """One formula that means what the rule does on that day. The draft's own exceptions stay apart, above it."""
    layers = [each for each in program.world.layers(name) if each.applies_on(day) and not _is_new_exception(each)]
    body = layers[-1].body
    if isinstance(body, Cases):
        return _chain(body.cases, _text(body.otherwise) if body.otherwise else _NO_CASE)
    if isinstance(body, Formula) and not layers[-1].reads_beneath:
        return _chain(body.exceptions, _text(body.expression))
    if isinstance(body, Dated) and not body.keyed_on and not body.lasts and body.entries:
        last = body.entries[-1]
        return _text(last.formula) if last.formula and last.start <= day else BASELINE
    return BASELINE


def _is_new_exception(layer: Layer) -> bool:
    return bool(
        layer.change and not layer.change.by_pack and layer.reads_beneath and getattr(layer.body, "exceptions", ())
    )


def _chain(branches: Sequence[Branch], otherwise: str) -> str:
    lines = []
    for branch in branches:
        result = _chain(branch.exceptions, _text(branch.formula))
        is_choice = branch.exceptions or (isinstance(branch.formula, Operation) and branch.formula.operator == "if")
        lines.append(f"if {_condition(branch)} then {f'({result})' if is_choice else result}")
    return "\nelse ".join([*lines, otherwise])


def _condition(branch: Branch) -> str:
    if not branch.labels:
        return with_keys(branch.when)
    tests = [branch.when]
    while isinstance(first := tests[0], Operation) and first.operator == "and":
        tests[:1] = first.operands
    names = [getattr(test.children[0], "name", "") for test in tests]
    return " and ".join(f'{name} = "{label.text}"' for name, label in zip(names, branch.labels, strict=True))


def _text(formula: Expr) -> str:
    """A `value:` may be written in ways that a formula may not."""
    if not isinstance(formula, Constant) or formula.scalar.value is None or formula.scalar.kind == "boolean":
        return with_keys(formula)
    return formula.text.replace(",", "") if formula.scalar.kind == "number" else f'"{formula.text}"'


def completions(program: Program, catalogue: Catalogue, near: str = "") -> list[dict[str, str]]:
    """Everything that a formula may name: what to insert, what it is, and its unit. What `near` reads comes first."""
    steps = distances([near] if near in program.rules else [], partial(used_by, program))

    def rank(name: str) -> tuple[int, bool, int]:
        rule = program.rules[name]
        return steps.get(name, len(program.rules)), not isinstance(rule.body, Input | Dated), len(name)

    counts = Counter(map(title_of, program.rules.values()))
    topics = Counter((title_of(rule), catalogue.topic_of(rule)) for rule in program.rules.values())
    own = program.rules[near].locals if near in program.rules else []
    listed = [(each.name, "A value that this rule takes", "") for each in own]
    for name in sorted(program.rules, key=rank):
        rule = program.rules[name]
        title = title_of(rule)
        if counts[title] > 1:
            is_enough = topics[title, catalogue.topic_of(rule)] == 1
            title += f" ({catalogue.topic_of(rule) if is_enough else name.replace('_', ' ')})"
        listed.append(
            (name_in_bill(program, name) + ("(" if rule.needs_values else ""), title, gives_words(program, name))
        )
    listed += [(name, dimension_title(each), each.describe()[:40]) for name, each in program.dimensions.items()]
    listed.append((BASELINE, "What this rule would give without this amendment", ""))
    listed += [(f"{name}(", each.meaning.replace("`", ""), each.usage) for name, each in FUNCTIONS.items()]
    return [{"name": name, "title": title, "unit": unit} for name, title, unit in listed]

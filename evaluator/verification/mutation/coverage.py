"""The rules, branches and dated entries of a pack that no test uses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ruletrace.evaluator.results.ownership import own_rules_and_changes
from ruletrace.evaluator.verification.mutation.probes import Probe
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Body, Cases, Dated, Formula, Solve, branches, formulas_of
from ruletrace.graph.syntax.tree import Expr, Operation, walk
from ruletrace.graph.wording.rule_text import one_line

KINDS = ("rules", "branches", "entries")


@dataclass(frozen=True)
class Part:
    kind: str
    rule: str
    span: Span
    words: str


class Coverage:
    def __init__(self, pack: Pack) -> None:
        # Each part is known by a rule's name, by a formula that is lowered whole, or by an `if` and one of its arms.
        self.parts: dict[object, Part] = {
            rule.name: Part("rules", rule.name, rule.span, "the whole rule")
            for rule in pack.rules.values()
            if rule.pack == pack.name
        }
        for each in own_rules_and_changes(pack):
            self.parts.update(_parts(each.name, each.body))
        self._used: set[object] = set()

    def add(self, probe: Probe) -> None:
        for node in probe.demand:
            if node.op == "rule" and node.detail.given_at is None:
                self._used.add(node.detail.rule.name)
            elif node.op == "passage":
                self._used.add(node.detail.expression)
            elif node.op == "fault" and node.detail.span:
                self._used.add(node.detail.span)
        self._used.update((node.origin, number) for node, number in probe.demand.taken)

    def count(self, kind: str) -> tuple[int, int]:
        """How many parts of a kind are used, and how many there are."""
        keys = [key for key, part in self.parts.items() if part.kind == kind]
        return len(self._used.intersection(keys)), len(keys)

    def missed(self) -> list[Part]:
        """In the order of the files. The parts of a rule that is never used are not listed again."""
        found = [part for key, part in self.parts.items() if key not in self._used]
        whole = {part.rule for part in found if part.kind == "rules"}
        listed = (part for part in found if part.kind == "rules" or part.rule not in whole)
        return sorted(listed, key=lambda part: (part.span.source.name, part.span.start))


def _parts(name: str, body: Body) -> Iterator[tuple[object, Part]]:
    for branch in branches(body):
        yield branch.formula, Part("branches", name, branch.span, f"when {_brief(branch.when)}")
    if isinstance(body, Cases | Solve) and body.otherwise:
        yield body.otherwise, Part("branches", name, body.otherwise.span, "otherwise")
    elif isinstance(body, Dated):
        for entry in body.entries:
            yield entry.formula or entry.span, Part("entries", name, entry.span, f"the entry from {entry.start}")
        if body.thereafter:
            yield body.thereafter, Part("entries", name, body.thereafter.span, "thereafter")
    elif isinstance(body, Formula) and body.exceptions:
        yield body.expression, Part("branches", name, body.expression.span, "when no exception applies")
    for part in (part for formula in formulas_of(body) for part in walk(formula)):
        if isinstance(part, Operation) and part.operator == "if":
            for number, word, arm in ((1, "then", part.operands[1]), (0, "else", part.operands[2])):
                yield (part, number), Part("branches", name, arm.span, f"{word} {_brief(arm)}")


def _brief(formula: Expr) -> str:
    text = one_line(formula)
    return text if len(text) <= 70 else f"{text[:67]}..."

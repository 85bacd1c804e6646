"""Replaces each name in a definition by its key. Every field that can name a rule or a dimension is listed here."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import replace

from ruletrace.graph.packs.names import Names, Wanted
from ruletrace.graph.syntax.contents import Example, Section
from ruletrace.graph.syntax.definitions import (
    BASELINE,
    CHOICES,
    Body,
    Cases,
    Change,
    Draw,
    InlineTable,
    Input,
    Rule,
    Solve,
    TableFile,
    formulas_of,
)
from ruletrace.graph.syntax.parameters import is_parameter
from ruletrace.graph.syntax.tokens import single_spaced
from ruletrace.graph.syntax.tree import Call, Expr, Name, Selection, WhatIf, walk
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups

_PAIRING = {"ours": "rule", "published": "rule", "scenario": "scenario", "at *": "dimension", "except *": "dimension"}
# The routes to names in each section that has a reader of its own. `*` is each key of a mapping.
_ROUTES: dict[str, dict[str, str]] = {
    "warnings": {"about": "rule", "when": "rule"},
    "invariants": {"given *": "rule", "for_any *": "rule", "for_any * by": "dimension", "scenario": "scenario"},
    "reconciliations": _PAIRING,
    "calibrations": {"fit": "rule", **{f"targets {route}": what for route, what in _PAIRING.items()}},
}


def with_keys(formula: Expr) -> str:
    """A formula on one line, as the top pack must write it to mean what the pack that wrote it means."""
    names = [part for part in walk(formula) if isinstance(part, Name)]
    names += [name for part in walk(formula) for name, _ in _names_held(part)]
    text = formula.origin.text
    for name in sorted(names, key=lambda name: -name.start):
        if not is_parameter(name.name) and name.text != BASELINE:
            text = text[: name.start] + name.name + text[name.end :]
    return single_spaced(text)


def _names_held(part: Expr) -> list[tuple[Name, Wanted]]:
    """The names in one part of a formula that are not its operands."""
    if isinstance(part, WhatIf):
        return [(name, "rule") for name in (part.rule, *(name for name, _ in part.bindings))]
    if isinstance(part, Selection):
        return [(name, "dimension") for name, _ in part.picks]
    return [(name, "dimension") for names in part.along.values() for name in names] if isinstance(part, Call) else []


def _only_leaves_out(call: WhatIf) -> bool:
    return list(call.settings) == ["without"] and not call.children


class Qualifier:
    """`rules` are by key, and say which names in a call or a change are values that a rule takes."""

    def __init__(self, names: Names, rules: Mapping[str, Rule]) -> None:
        self.names, self.rules = names, rules

    def text(self, written: Text, wanted: Wanted = "rule") -> Text:
        key = self.names.key(written.text, written.span, wanted)
        return written if key == written.text else replace(written, text=key)

    def rule(self, rule: Rule) -> None:
        self._body(rule.body, ())
        for default in rule.defaults:
            self.formula(default)

    def dimension(self, dimension: Dimension) -> Dimension:
        if isinstance(dimension, Groups) and dimension.of_span:
            return replace(dimension, of=self.names.key(dimension.of, dimension.of_span))
        return dimension

    def change(self, change: Change) -> None:
        change.name = self.names.key(change.name, change.span)
        self.body_of(change)
        if isinstance(draw := change.body, Draw) and not draw.names_its_stream:
            old = self.rules[change.name].body if change.name in self.rules else None
            draw.stream = old.stream if isinstance(old, Draw) and not old.names_its_stream else change.name

    def body_of(self, change: Change) -> None:
        self._body(change.body, self._taken_by(change.name))
        for call in (part for formula in formulas_of(change.body) for part in walk(formula)):
            if isinstance(call, WhatIf) and call.rule.text == BASELINE and _only_leaves_out(call):
                call.rule.name, call.of_baseline = change.name, True

    def example(self, example: Example) -> None:
        example.given = tuple((self.text(name), value) for name, value in example.given)
        example.expect = tuple((self.text(name), value) for name, value in example.expect)
        example.at = tuple((self.text(name, "dimension"), label) for name, label in example.at)

    def section(self, heading: str, section: Section) -> None:
        section.tree = self._tree(section.tree, "", _ROUTES.get(heading, {}))

    def formula(self, formula: Expr, local: Container[str] = ()) -> None:
        for part in walk(formula):
            if isinstance(part, Name) and part.text not in local:
                self._name(part, "rule or dimension")
            elif isinstance(part, WhatIf):
                self._what_if(part)
            else:
                for name, wanted in _names_held(part):
                    self._name(name, wanted)

    def _what_if(self, call: WhatIf) -> None:
        self._name(call.rule, "rule")
        call.scenarios = self.names.writer.scenarios
        taken = self._taken_by(call.rule.name)
        # A value given by position has no written name, and was paired when the formula was first looked up.
        for name in (name for name, _ in call.bindings if name.text and name.text not in taken):
            if name.name in CHOICES and not self.names.meanings(name.name, "rule"):
                call.choices |= {name.name}
            else:
                self._name(name, "rule")

    def _taken_by(self, key: str) -> list[str]:
        return [parameter.name for parameter in self.rules[key].locals] if key in self.rules else []

    def _name(self, name: Name, wanted: Wanted) -> None:
        """Goes by what was written, so that a draft's formula can be looked up again for each run."""
        if is_parameter(name.name):
            return
        # Nearly every name has one meaning, and finding its place in the file takes longer than finding that.
        found = self.names.meanings(name.text, wanted)
        name.name = found[0].key if len(found) == 1 else self.names.key(name.text, name.span, wanted)

    def _body(self, body: Body, local: Container[str]) -> None:
        for formula in formulas_of(body):
            self.formula(formula, local)
        if isinstance(body, InlineTable | TableFile | Draw | Cases):
            body.by = tuple(self.text(name, "dimension") for name in body.by)
        if isinstance(body, Draw) and body.across:
            body.across = self.text(body.across, "dimension")
        if isinstance(body, Input) and body.one_of_dimension:
            self._name(body.one_of_dimension, "dimension")
        if isinstance(body, Solve) and body.vary.text not in local:
            self._name(body.vary, "rule")

    def _tree(self, tree: Tree, route: str, routes: Mapping[str, str]) -> Tree:
        """A copy, since YAML lets one tree stand in several places."""
        if not any(each.startswith(route) for each in routes):
            return tree
        if isinstance(tree, Text):
            return self._leaf(tree, routes.get(route))
        if isinstance(tree, Items):
            return Items(tree.span, [self._tree(item, route, routes) for item in tree.items])
        copy, what = Pairs(tree.span, flow=tree.flow), routes.get(f"{route} *")
        for written, value in zip(tree.keys.values(), tree.values.values(), strict=True):
            key = self._leaf(written, what)
            if not what:
                value = self._tree(value, f"{route} {key.text}".lstrip(), routes)
            elif isinstance(value, Pairs):
                value = self._tree(value, f"{route} *", routes)
            copy.keys[key.text], copy.values[key.text] = key, value
        return copy

    def _leaf(self, text: Text, what: str | None) -> Text:
        if what == "scenario":
            return replace(text, text=self.names.writer.scenarios.get(text.text, text.text))
        if what is None:
            return text
        return self.text(text, "dimension" if what == "dimension" else "rule")

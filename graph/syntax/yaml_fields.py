"""Typed, located reading of a YAML tree. The keys that a mapping may hold come from its JSON Schema."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import TypeVar

from ruletrace.graph.support.diagnostics import Mark, Problem, RuleError, error, nearest
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree
from ruletrace.schemas import schema

T = TypeVar("T")


def is_blank(tree: Tree) -> bool:
    return isinstance(tree, Text) and not tree.quoted and not tree.text


def as_text(tree: Tree, what: str) -> Text:
    if not isinstance(tree, Text):
        raise error("E008", f"{what} must be a single value", tree.span, "if it is text, put it in quotes")
    if not tree.text.strip():
        raise error("E008", f"{what} is empty", tree.span)
    return tree


def as_items(tree: Tree, what: str) -> list[Tree]:
    if not isinstance(tree, Items):
        raise error("E008", f"{what} must be a list", tree.span, "start each item with a hyphen and a space")
    return tree.items


def as_pairs(tree: Tree, what: str) -> Pairs:
    if is_blank(tree):
        return Pairs(tree.span)
    if not isinstance(tree, Pairs):
        raise error("E008", f"{what} must be written as `key: value` pairs", tree.span)
    return tree


def parsed(text: Text, parser: Callable[[str], T]) -> T:
    """The text through one of the parsers in `scalars`, with any complaint located."""
    try:
        return parser(text.text)
    except ValueError as reason:
        raise error("E009", str(reason), text.span) from None


class Fields:
    """A mapping whose keys have been checked against a schema such as `rules#entry`.

    `advice` gives the hint for an unknown key that is misplaced, and not misspelt.
    """

    def __init__(self, tree: Tree, schema_name: str, what: str, advice: Callable[[str], str] = lambda key: "") -> None:
        self.pairs = as_pairs(tree, what)
        self.span = tree.span
        allowed = schema(schema_name)
        keys = allowed["properties"]
        problems = [
            Problem("E007", f"{what} has no key `{name}`", (Mark(key.span),), advice(name) or nearest(name, keys))
            for name, key in self.pairs.keys.items()
            if name not in keys
        ]
        missing = [name for name in allowed.get("required", ()) if name not in self]
        if missing and not problems:
            problems.append(Problem("E010", f"{what} needs `{'` and `'.join(missing)}`", (Mark(tree.span),)))
        if problems:
            raise RuleError(*problems)

    def __contains__(self, key: str) -> bool:
        return key in self.pairs.keys

    def __getitem__(self, key: str) -> Tree:
        if key not in self:
            raise error("E010", f"this needs `{key}`", self.span)
        return self.pairs.values[key]

    def located(self, key: str) -> Text:
        return as_text(self[key], f"`{key}`")

    def text(self, key: str, default: str = "") -> str:
        return self.located(key).text.strip() if key in self else default

    def parse(self, key: str, parser: Callable[[str], T]) -> T | None:
        return parsed(self.located(key), parser) if key in self else None

    def choice(self, key: str, choices: Collection[str], default: str = "") -> str:
        chosen = self.text(key, default)
        if key in self and chosen not in choices:
            raise error("E009", f"`{key}` cannot be `{chosen}`", self[key].span, nearest(chosen, choices))
        return chosen

    def items(self, key: str) -> list[Tree]:
        return as_items(self[key], f"`{key}`") if key in self else []

    def texts(self, key: str) -> list[Text]:
        """A list of single values. One alone may stand without brackets."""
        if key in self and isinstance(self[key], Text):
            return [self.located(key)]
        return [as_text(item, f"an item of `{key}`") for item in self.items(key)]

    def entries(self, key: str) -> list[tuple[Text, Tree]]:
        """The keys and values of a nested mapping whose keys are the author's own."""
        if key not in self:
            return []
        pairs = as_pairs(self[key], f"`{key}`")
        return list(zip(pairs.keys.values(), pairs.values.values(), strict=True))

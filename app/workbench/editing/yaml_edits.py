"""Edits to YAML text that touch only the lines concerned, and keep comments, layout, line ends and encoding.

Each edit is read back and compared with what it should have meant, so a layout that defeats it is never harmed.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from ruletrace.graph.packs.file_encoding import decode
from ruletrace.graph.support.diagnostics import Problems, RuleError, Source
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Tree, read_tree

Step = str | int


class Uneditable(Exception):
    """The text is laid out in a way that this edit cannot keep, as when the value is shared through an anchor."""


class _Dumper(yaml.SafeDumper):
    """Rules are typed from their text, so `2024-04-06` and `no` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def as_yaml(value: Any, flow: bool = False) -> str:
    """Mappings, lists and text."""
    return yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=2**30, default_flow_style=flow)


def _inline(value: Any, in_flow: bool = True) -> str:
    return as_yaml([value], flow=True).strip()[1:-1] if in_flow else as_yaml([value]).strip()[2:]


class Document:
    def __init__(self, content: bytes = b"") -> None:
        self.text, self._encoding = decode(content)
        self._newline = "\r\n" if "\r\n" in self.text else "\n"

    def content(self) -> bytes:
        return self._encoding.encode(self.text)

    def data(self) -> Any:
        return _read(self.text)

    def get(self, path: Sequence[Step]) -> Any:
        """None if there is nothing there."""
        value = self.data()
        try:
            for step in path:
                value = value[step]
        except (KeyError, IndexError, TypeError):
            return None
        return value

    def set(self, path: Sequence[Step], value: Any) -> None:
        """Replaces a piece of text, or adds a key with any that lead to it."""
        nodes = self._nodes(path)
        if len(nodes) > len(path):
            edited = self._replaced(nodes[-1], value, any(getattr(node, "flow_style", False) for node in nodes))
        else:
            missing = path[max(len(nodes) - 1, 0) :]
            nested = value
            for step in reversed(missing):
                nested = {step: nested}
            edited = self._extended(nodes[-1] if nodes else None, nested, spaced=len(nodes) == 2)
        self._accept(edited, path, value)

    def append(self, path: Sequence[Step], item: Any) -> None:
        """Adds to a list. A single mapping in its place becomes the list's first item."""
        earlier = self.get(path)
        if earlier is None:
            return self.set(path, [item])
        if not isinstance(earlier, list):
            self._accept(self._listed(self._nodes(path)[-1]), path, earlier := [earlier])
        return self._accept(self._extended(self._nodes(path)[-1], [item]), path, [*earlier, item])

    def _nodes(self, path: Sequence[Step]) -> list[yaml.Node]:
        """From the root, as far along the path as the text goes."""
        try:
            root = yaml.compose(self.text, Loader=yaml.BaseLoader)
        except yaml.YAMLError:
            raise Uneditable from None
        nodes: list[yaml.Node] = [root] if isinstance(root, yaml.CollectionNode) else []
        for step in path if nodes else ():
            node = nodes[-1]
            if isinstance(node, yaml.MappingNode):
                found = [value for key, value in node.value if key.value == step]
            else:
                found = node.value[step : step + 1] if isinstance(step, int) else []
            if not found:
                break
            nodes.append(found[0])
        return nodes

    def _replaced(self, node: yaml.Node, value: Any, in_flow: bool) -> str:
        start, end = node.start_mark.index, self._end(node)
        space = " " if self.text[start - 1 : start] == ":" else ""
        return self.text[:start] + space + _inline(value, in_flow or not isinstance(value, str)) + self.text[end:]

    def _extended(self, node: yaml.Node | None, more: Any, spaced: bool = False) -> str:
        """`more` is a mapping or a list of one item, to go at the end of a collection of the same sort."""
        if node is None:
            return self._with_lines(len(self.text), as_yaml(more), 0)
        if isinstance(node, yaml.ScalarNode):
            key_line = self.text[self.text.rfind("\n", 0, node.start_mark.index) + 1 :]
            return self._with_lines(node.end_mark.index, as_yaml(more), len(key_line) - len(key_line.lstrip(" ")) + 2)
        assert isinstance(node, yaml.CollectionNode)
        last = node.value and (node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
        if node.flow_style:
            place = self._end(last) if last else node.end_mark.index - 1
            return self.text[:place] + (", " if last else "") + _inline(more)[1:-1] + self.text[place:]
        if isinstance(node, yaml.MappingNode):
            blank = spaced and isinstance(last, yaml.MappingNode) and not last.flow_style
            gap = "\n" if blank else ""
            return self._with_lines(self._end(node), gap + as_yaml(more), node.value[0][0].start_mark.column)
        dash = self.text.rfind("-", 0, last.start_mark.index)
        lines = f"- {_inline(more[0])}\n" if getattr(last, "flow_style", False) else as_yaml(more)
        return self._with_lines(self._end(node), lines, dash - self.text.rfind("\n", 0, dash) - 1)

    def _listed(self, node: yaml.Node) -> str:
        start, end = node.start_mark.index, self._end(node)
        old = self.text[start:end]
        new = f"[{old}]" if getattr(node, "flow_style", False) else "- " + re.sub(r"\n(?![\r\n])", "\n  ", old)
        return self.text[:start] + new + self.text[end:]

    def _end(self, node: yaml.Node) -> int:
        """Where its last value ends. A block's own end takes in the comments that introduce whatever follows it."""
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        start: int = node.start_mark.index
        return start + len(self.text[start : node.end_mark.index].rstrip())

    def _with_lines(self, after: int, lines: str, indent: int) -> str:
        """Puts lines beneath the one that holds that place."""
        place = self.text.find("\n", after) + 1 or len(self.text)
        opening = self._newline if place > 0 and self.text[place - 1] != "\n" else ""
        added = "".join((" " * indent + line).rstrip() + self._newline for line in lines.splitlines())
        return self.text[:place] + opening + added + self.text[place:]

    def _accept(self, edited: str, path: Sequence[Step], value: Any) -> None:
        meant = holder = self.data()
        try:
            for step in path[:-1]:
                if isinstance(holder, dict) and not holder.get(step):
                    holder[step] = {}
                holder = holder[step]
            holder[path[-1]] = value
        except (TypeError, IndexError):
            raise Uneditable from None
        if _read(edited) != meant:
            raise Uneditable
        self.text = edited


def stated_in(path: Path, key: str) -> Any:
    """What a file says under one of its top keys. None if it says nothing, or cannot be read."""
    try:
        return Document(path.read_bytes()).get([key])
    except (Uneditable, RuleError, OSError):
        return None


def _read(text: str) -> Any:
    """By the engine's own reader, which limits nesting and aliases."""
    try:
        return _as_data(read_tree(Source("", text), Problems())) or {}
    except RuleError:
        raise Uneditable from None


def _as_data(tree: Tree) -> Any:
    """What an alias shares is copied."""
    if isinstance(tree, Pairs):
        return {key: _as_data(value) for key, value in tree.values.items()}
    return [*map(_as_data, tree.items)] if isinstance(tree, Items) else tree.text

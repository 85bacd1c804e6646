"""Builds the tree of located text from PyYAML's events, and explains bad YAML."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Any

import yaml

from ruletrace.graph.limits import enforce, exceeded, limit
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, Source, Span, error
from ruletrace.graph.syntax.yaml_tree import INVISIBLE, UNPRINTABLE, Items, Pairs, Text, Tree

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Between double quotes YAML can spell any character, such as the `\e` that starts a terminal's escape sequence.
_ESCAPED_CONTROL = re.compile(f"{UNPRINTABLE.pattern}|{INVISIBLE.pattern}|[\r\x85\ud800-\udfff]")
_SPLIT_NUMBER = re.compile(r"-?£?[1-9][0-9]{0,2},[0-9]{3}(?:\.[0-9]+)?")
_LONGEST_LINE_SEARCHED = 2_000
_VALUE = r"^\s*(?:- )?[\w-]+:\s+"
_TRAPS = (
    ("E003", re.compile(_VALUE + r"""(?:"[^"]*"|'[^']*')\s*[^\s#,}]"""), "text that starts with a quote must end there",
     "put the whole of it in single quotes, as in formula: '\"A\" = category'"),
    ("E004", re.compile(_VALUE + r"""[^\s"'{\[][^#]*?:(?:\s|$)"""), "a colon and a space inside text start a new key",
     'put the text in quotes, as in title: "Class 1: rate"'),
    ("E002", re.compile(r"^\s*[–—•]\s"), "this line starts with a word processor's dash or bullet",
     "start each item of a list with a plain hyphen and a space"),
    ("E002", re.compile("^```"), "this line is a Markdown fence, pasted with the rules", "delete it, and its partner"),
    ("E002", re.compile(r"^ *\t"), "this line is indented with a tab", "indent with spaces"),
    ("E002", re.compile("[“”‘’]"), "YAML does not treat a word processor's curly quotes as quotes",
     "retype them as straight quotes"),
    ("E002", re.compile(r"\{.*\w\["), "square brackets inside { } start a list", "put the formula in quotes"),
)  # fmt: skip


def built_tree(source: Source, problems: Problems) -> Tree:
    builder = _Builder(source, problems)
    try:
        for event in yaml.parse(source.text, Loader=_LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as raised:
        raise _explain(raised, builder) from None
    except (ValueError, OverflowError, yaml.YAMLError) as raised:
        # Without libyaml, PyYAML lets `"\UFFFFFFFF"` through to chr().
        raise error("E002", f"this is not valid YAML: {raised}", Span(Source(source.name))) from None
    return builder.root or Pairs(Span(source))


class _Builder:
    """Builds from events, because PyYAML's composer recurses and would crash on deep nesting."""

    def __init__(self, source: Source, problems: Problems) -> None:
        self.source, self.problems = source, problems
        self.root: Tree | None = None
        self.open: list[tuple[Items | Pairs, str | None, int]] = []
        self.key: Text | None = None
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.count = self.repeated = 0
        self._starts, self._length, self._deepest = source.line_starts, len(source.text), limit("nesting")

    def offset(self, mark: Any) -> int:
        if mark is None:
            return 0
        try:
            offset: int = self._starts[mark.line] + mark.column
        except IndexError:
            return self._length
        return offset if offset < self._length else self._length

    def take(self, event: yaml.Event) -> None:
        if isinstance(event, yaml.ScalarEvent):
            self.scalar(event)
            return
        if isinstance(event, yaml.CollectionEndEvent):
            tree, anchor, count = self.open.pop()
            if isinstance(tree, Items):
                self.doubt_commas(tree)
            if anchor:
                self.anchors[anchor] = (tree, self.count - count)
            return
        if not isinstance(event, yaml.NodeEvent):
            return
        span = Span(self.source, self.offset(event.start_mark), self.offset(event.end_mark))
        self.count += 1
        if isinstance(event, yaml.CollectionStartEvent):
            if event.tag:
                raise _tagged(span)
            if len(self.open) >= self._deepest:
                raise exceeded("nesting", span, len(self.open) + 1)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            collection = Items(span) if is_list else Pairs(span, flow=bool(event.flow_style))
            self.attach(collection)
            self.open.append((collection, event.anchor, self.count))
        else:
            self.repeat(event.anchor or "", span)

    def scalar(self, event: yaml.ScalarEvent) -> None:
        span = Span(self.source, self.offset(event.start_mark), self.offset(event.end_mark))
        self.count += 1 + len(event.value) // 10
        if event.tag:
            raise _tagged(span)
        value = _ESCAPED_CONTROL.sub("\ufffd", event.value) if event.style == '"' else event.value
        text = Text(value, span, event.style in ("'", '"'))
        self.attach(text)
        if event.anchor:
            self.anchors[event.anchor] = (text, 1 + len(text.text) // 10)

    def repeat(self, anchor: str, span: Span) -> None:
        if anchor not in self.anchors:
            raise error("E002", f"`*{anchor}` refers to no finished anchor", span, "if it is text, put it in quotes")
        tree, size = self.anchors[anchor]
        self.count += size
        self.repeated += size
        enforce("aliases", self.repeated, span)
        self.attach(tree)

    def attach(self, tree: Tree) -> None:
        if not self.open:
            if self.root is not None and not (isinstance(tree, Text) and not tree.text):
                raise error("E002", "a second document starts here", tree.span, "remove the `---` above it")
            self.root = self.root or tree
            return
        parent = self.open[-1][0]
        if isinstance(parent, Items):
            parent.items.append(tree)
        elif self.key is not None:
            self.pair(parent, self.key, tree)
            self.key = None
        elif isinstance(tree, Text):
            self.key = tree
        else:
            raise error("E002", "a key must be plain text", tree.span)

    def pair(self, parent: Pairs, key: Text, value: Tree) -> None:
        text = self.source.text
        is_bare = isinstance(value, Text) and not value.text and ":" not in text[key.span.end : value.span.end]
        if parent.flow and is_bare and (parent.keys or _SPLIT_NUMBER.match(text, key.span.start)):
            hint = "put the value in quotes, or write each key on a line of its own"
            self.problems.add(Problem("E005", "a comma inside { } ends the value before it", (Mark(key.span),), hint))
        elif key.text == "<<" and not key.quoted:
            hint = "write the keys out, or repeat one value at a time, as in source: *act"
            self.problems.add(
                Problem("E002", "`<<` merges YAML mappings, which rules do not do", (Mark(key.span),), hint)
            )
        elif key.text in parent.keys:
            marks = (Mark(key.span), Mark(parent.keys[key.text].span, "first given here"))
            self.problems.add(Problem("E006", f"`{key.text}` is given twice", marks))
        else:
            parent.keys[key.text], parent.values[key.text] = key, value

    def doubt_commas(self, listed: Items) -> None:
        """`[100,200]` is two numbers, but `[1,000]` and `[12,570, 50,270]` were not meant as they are read."""
        touching = [(one, other) for one, other in pairwise(listed.items) if other.span.start == one.span.end + 1]
        for one, other in touching:
            number = _SPLIT_NUMBER.fullmatch(self.source.text, one.span.start, other.span.end)
            if number and (",0" in number[0] or len(touching) < len(listed.items) - 1):
                mark, hint = Mark(Span(self.source, *number.span())), "if it is one number, leave out the comma"
                self.problems.add(Problem("W002", f"`{number[0]}` is read as two items", (mark,), hint))
                return


def _tagged(span: Span) -> RuleError:
    return error("E002", "a `!` here starts a YAML tag, which rules do not use", span, "put the text in quotes")


def _explain(raised: yaml.MarkedYAMLError, builder: _Builder) -> RuleError:
    start = builder.offset(raised.problem_mark)
    span = Span(builder.source, start, start + 1)
    if "nesting depth" in (raised.problem or ""):
        return exceeded("nesting", span)
    line = builder.source.line_text(span.line)[:_LONGEST_LINE_SEARCHED]
    for code, trap, message, hint in _TRAPS:
        if trap.search(line):
            return error(code, message, span, hint)
    marks = [Mark(span)]
    if raised.context_mark is not None and (opened := builder.offset(raised.context_mark)) != start:
        marks.append(Mark(Span(builder.source, opened, opened + 1), raised.context or ""))
    hint = "check the indentation, and that brackets and quotes are closed"
    return RuleError(Problem("E002", f"this is not valid YAML: {raised.problem}", tuple(marks), hint))

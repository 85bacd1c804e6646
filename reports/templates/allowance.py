"""Counts a template's work as it is done, so that no template can run for ever or fill the memory.

Each value is weighed before it is used. A result is then at most a few times the weight of its ingredients, except
for the few operations that multiply, which are estimated first.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, MappingView, Sequence
from contextlib import contextmanager
from functools import wraps
from time import process_time
from types import FunctionType
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import LoopContext
from jinja2.utils import Namespace
from jinja2.visitor import NodeTransformer

from ruletrace.graph.limits import enforce, exceeded, limit

# No template can write these names, as they hold a space.
_WEIGH, _ENTER, _EACH = "weigh it", "enter it", "each of it"
_WEIGHED = (nodes.Name, nodes.Getattr, nodes.Getitem, nodes.Call, nodes.Filter)
_BODIES = (nodes.Template, nodes.For, nodes.Macro, nodes.CallBlock, nodes.Block)
_REPEATING = {"join", "replace", "translate", "wordwrap", "urlize", "indent", "tojson", "batch", "sum"}
_PADDING = {"center", "ljust", "rjust", "zfill", "expandtabs", "indent", "tojson", "batch", "slice", "round"}
_FORMATTING = {"format", "format_map"}
# The time that these take grows with the square of their text, or with their text times their argument.
_QUADRATIC = {"wordwrap", "urlize", "striptags", "encode", "decode"}
_SEARCHING = {"trim", "strip", "lstrip", "rstrip", "rfind", "rindex", "rsplit", "rpartition"}
_COMPARISONS_TO_A_CHARACTER = 20
_MULTIPLYING = _REPEATING | _PADDING | _FORMATTING | _QUADRATIC | _SEARCHING
_WIDTH = re.compile(r"[%)][-+ #]*[\d.*]+|:[^{}:]*[{}]")
_DIGITS = re.compile(r"\d+")
_LONGEST_NUMBER = 15
_STEPS_OF_A_CALL = 10


class Allowance:
    """What one report's templates have used, over every pass."""

    def __init__(self) -> None:
        self.steps = self.text = self.depth = 0
        self._most_steps, self._most_text = limit("template_steps"), limit("template_text")
        self._most_depth = limit("template_depth")
        self.start_pass()

    def start_pass(self) -> None:
        self._deadline = process_time() + limit("template_seconds")

    def install(self, environment: jinja2.Environment) -> None:
        """Call this once the environment has all its filters."""
        environment.code_generator_class = CountingGenerator
        for name in _MULTIPLYING & environment.filters.keys():
            environment.filters[name] = self._foreseen(name, environment.filters[name])
        # A filter that takes the context is never worked out ahead of time.
        environment.filters[_WEIGH] = jinja2.pass_context(lambda context, value: self.weighed(value))
        environment.filters[_ENTER] = jinja2.pass_context(lambda context, steps, text: self._enter(steps, text))
        environment.filters[_EACH] = jinja2.pass_context(lambda context, value, steps: self._enter(steps, 0, value))

    def spend(self, steps: int, text: int) -> None:
        self.steps += steps
        self.text += text
        if self.steps > self._most_steps:
            raise exceeded("template_steps", None)
        if self.text > self._most_text:
            raise exceeded("template_text", None)

    def _enter(self, steps: int, text: int, value: object = None) -> object:
        """The clock catches what the counts cannot see, such as searching a long series again and again."""
        self.spend(steps, text)
        if process_time() > self._deadline:
            raise exceeded("template_seconds", None)
        return value

    def weighed(self, value: Any) -> Any:
        if isinstance(value, Iterator) and not isinstance(value, LoopContext):
            return map(self.weighed, value)
        self._weigh(value, 0)
        return value

    def _weigh(self, value: object, depth: int) -> None:
        if isinstance(value, str | bytes):
            return self.spend(1, len(value))
        if isinstance(value, int):
            return self.spend(1 + (value.bit_length() // 64) ** 2, 0)
        if isinstance(value, range):
            return self.spend(1 + len(value), 0)
        if isinstance(value, Namespace):
            value = value._Namespace__attrs
        self.spend(1, 0)
        if isinstance(value, dict | list | tuple | set | MappingView):
            if depth >= self._most_depth:
                raise exceeded("template_depth", None)
            items: Iterable[object] = value.items() if isinstance(value, dict) else value  # type: ignore[assignment]
            for item in items:
                self._weigh(item, depth + 1)
        return None

    @contextmanager
    def calling(self, function: object, arguments: list[Any], keywords: Mapping[str, object]) -> Iterator[None]:
        """Around each call of a macro, a method or a word of the template."""
        owner = getattr(function, "__self__", None) if not isinstance(function, jinja2.Undefined) else None
        # The sandbox puts its own function in place of `str.format`.
        if owner is None and isinstance(function, FunctionType):
            owner = getattr(getattr(function, "__wrapped__", None), "__self__", None)
        self._weigh(owner, 0)
        if isinstance(owner, str | bytes) and (name := getattr(function, "__name__", "")) in _MULTIPLYING:
            arguments[:] = map(_listed, arguments)
            self.foresee(name, owner, [*arguments, *(value for key, value in keywords.items() if key[0] != "_")])
        self._enter(_STEPS_OF_A_CALL, 0)
        self.depth += 1
        try:
            enforce("template_depth", self.depth, None)
            yield
        finally:
            self.depth -= 1

    def foresee(self, name: str, subject: object, others: Sequence[object]) -> None:
        """Refuses, before it is made, a result that could be too long or take too long."""
        text, given = _plain(subject), [_plain(other) for other in others]
        if name in _QUADRATIC | _SEARCHING:
            against = len(text) if name in _QUADRATIC else sum(map(len, given))
            self.spend(0, len(text) * against // _COMPARISONS_TO_A_CHARACTER)
            if name not in _REPEATING:
                return
        times, each = len(text) + 1, 1 + sum(map(len, given))
        if name in _FORMATTING:
            widths = "".join(_WIDTH.findall(text))
            times = text.count("%") + text.count("{")
            each += _largest_number([widths, *given] if "*" in widths or "{" in widths else [widths])
        elif name in _PADDING:
            each += _largest_number(given)
        elif name == "replace" and isinstance(old := next(iter(others), ""), str) and old and len(others) > 1:
            times = max(text.count(each_given) for each_given in given[:2] if each_given) + 1
        elif name == "sum" and any(isinstance(other, list | tuple) for other in others):
            each += len(text)
        enforce("template_text", self.text + times * each, None)

    def _foreseen(self, name: str, filter: Callable[..., object]) -> Callable[..., object]:
        @wraps(filter)
        def guarded(*arguments: object, **keywords: object) -> object:
            start = int(hasattr(filter, "jinja_pass_arg"))
            subject, *others = map(_listed, arguments[start:])
            self.foresee(name, subject, [*others, *keywords.values()])
            return filter(*arguments[:start], subject, *others, **keywords)

        return guarded


def _listed(value: object) -> object:
    return list(value) if isinstance(value, Iterator) else value


def _plain(value: object) -> str:
    """Text about as long as a value's own. A figure is not printed, since that would ask for its value."""
    if isinstance(value, dict):
        value = list(value.items())
    if isinstance(value, list | tuple | range | set):
        return " ".join(map(_plain, value))
    return str(value) if isinstance(value, str | bytes | int | float | Namespace) else "?"


def _largest_number(texts: Iterable[str]) -> int:
    numbers = (digits for text in texts for digits in _DIGITS.findall(text))
    return max((int(each) if len(each) <= _LONGEST_NUMBER else 10**_LONGEST_NUMBER for each in numbers), default=0)


class CountingGenerator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        counted = _Counting().visit(node)
        super().visit_Template(counted.set_environment(self.environment), frame)


class _Counting(NodeTransformer):
    """Makes each body pay for its own length whenever it is entered, and each value for its weight."""

    def generic_visit(self, node: nodes.Node, *arguments: Any, **keywords: Any) -> nodes.Node:
        cost = _cost(node) if isinstance(node, _BODIES) else None
        super().generic_visit(node)
        if cost and isinstance(node, _BODIES):
            node.body.insert(0, nodes.ExprStmt(_filtered(nodes.Const(cost[0]), _ENTER, node, cost[1])))
            node.body[0].set_lineno(node.lineno)
        if cost and isinstance(node, nodes.For) and node.test:
            node.test = _filtered(node.test, _EACH, node, cost[0])
        # Taking one part of a value costs only that part, and Jinja needs these calls to stay as they are written.
        if isinstance(node, nodes.Getattr | nodes.Getitem | nodes.Call):
            node.node = _unweighed(node.node)
        if isinstance(node, nodes.CallBlock):
            node.call = _unweighed(node.call)
        if isinstance(node, _WEIGHED) and getattr(node, "ctx", "load") == "load":
            return _filtered(node, _WEIGH, node)
        return node


def _cost(node: nodes.Node) -> tuple[int, int]:
    inside = list(node.find_all(nodes.Node))
    texts = (getattr(each, "data", None) or getattr(each, "value", None) for each in inside)
    return 1 + len(inside), sum(len(text) for text in texts if isinstance(text, str))


def _filtered(value: nodes.Node, name: str, place: nodes.Node, *arguments: int) -> nodes.Filter:
    constants = [nodes.Const(argument, lineno=place.lineno) for argument in arguments]
    return nodes.Filter(value, name, constants, [], None, None, lineno=place.lineno)


def _unweighed(node: Any) -> Any:
    return node.node if isinstance(node, nodes.Filter) and node.name == _WEIGH else node

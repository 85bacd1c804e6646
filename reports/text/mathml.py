"""Formulas typeset by SymPy, as MathML held in nested lists: `["mfrac", ["mi", "a"], ["mn", "2"]]`.

The expression is built from our own syntax tree with evaluation off. SymPy's sums, products and logic sort and merge
their terms, so those are `Chain`s here, which keep the author's order and brackets.
"""

from __future__ import annotations

from collections.abc import Iterable
from html import unescape
from typing import Any

import sympy
from sympy.printing.mathml import MathMLPresentationPrinter

from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.parameters import written_name

Tree = list[Any]

_SIGNS = {"+": "+", "-": "−", "*": "×", "and": "and", "or": "or"}
_RELATIONS = {"=": sympy.Eq, "!=": sympy.Ne, "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge}
_BIG_SIGNS = {"sum": "∑", "product": "∏"}
_LEVELS = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "negate": 7, "^": 8}
_LEVELS |= dict.fromkeys(_RELATIONS, 4)
_ATOM = 9
_UNBROKEN = 44
# Beyond this a formula is shown only as it was written. It also bounds the printer's recursion.
_MOST_PARTS, _DEEPEST = 400, 30


class Layout(sympy.Expr):  # type: ignore[misc]
    """An arrangement that SymPy would otherwise rewrite. Each subclass prints as the MathML element that it names."""

    tag = "mrow"
    precedence = 1000
    is_commutative = True


class Chain(Layout):
    pass


class Quotient(Layout):
    tag = "mfrac"


class Subscripted(Layout):
    tag = "msub"


class Alternatives(Layout):
    tag = "mtable"


class Alternative(Layout):
    tag = "mtr"


class Entry(Layout):
    tag = "mtd"


class Place(Layout):
    """The part of the formula at this position of `tree.walk`, where a value may be put in its place."""

    tag = "place"


class _Printer(MathMLPresentationPrinter):  # type: ignore[misc]
    def _print_Layout(self, layout: Layout) -> Any:
        element = self.dom.createElement(layout.tag)
        for argument in layout.args:
            element.appendChild(self._print(argument))
        return element

    def _print_Symbol(self, symbol: Any, style: str = "plain") -> Any:
        tag, _, text = symbol.name.partition(":")
        element = self.dom.createElement(tag)
        element.appendChild(self.dom.createTextNode(text.replace("&", "&amp;")))
        return element


def typeset(formula: tree.Expr) -> Tree | None:
    """None if the formula is too large to be worth setting."""
    parts = list(tree.walk(formula))
    depths = {id(formula): 0}
    for part in parts:
        depths |= {id(child): depths[id(part)] + 1 for child in part.children}
    if len(parts) > _MOST_PARTS or max(depths.values()) > _DEEPEST:
        return None
    expression = _Builder({id(part): position for position, part in enumerate(parts)}).build(formula)
    return _as_lists(_Printer({"order": "none"})._print(expression))


class _Builder:
    def __init__(self, positions: dict[int, int]) -> None:
        self.positions = positions

    def build(self, part: tree.Expr, at_least: int = 0) -> Any:
        if isinstance(part, tree.Operation):
            built = self._operation(part)
            return _bracketed(built) if _LEVELS[part.operator] < at_least else built
        if isinstance(part, tree.Number | tree.Quoted | tree.Constant):
            return _token("mn", part.text)
        return Place(sympy.Integer(self.positions[id(part)]), self._reading(part))

    def _operation(self, part: tree.Operation) -> Any:
        operator, operands, level = part.operator, part.operands, _LEVELS[part.operator]
        if operator in _SIGNS:
            left, right = self.build(operands[0], level), self.build(operands[1], level + 1)
            if isinstance(operands[1], tree.Operation) and operands[1].operator == "negate":
                right = _bracketed(right)
            return Chain(left, _token("mo", _SIGNS[operator]), right)
        if operator in _RELATIONS:
            return Chain(_RELATIONS[operator](*(self.build(one, level + 1) for one in operands), evaluate=False))
        match operator:
            case "/":
                return Quotient(*map(self.build, operands))
            case "^":
                return Chain(sympy.Pow(self.build(operands[0], _ATOM), self.build(operands[1]), evaluate=False))
            case "negate" | "not":
                sign = _token("mo", "−" if operator == "negate" else "not")
                return Chain(sign, self.build(operands[0], level + 1))
            case "in":
                candidates = _bracketed(_listed(map(self.build, operands[1:])), "{}")
                return Chain(self.build(operands[0], level + 1), _token("mo", "∈"), candidates)
        return self._alternatives(part)

    def _alternatives(self, part: tree.Expr) -> Any:
        rows = []
        while isinstance(part, tree.Operation) and part.operator == "if":
            condition, then, part = part.operands
            rows.append(Alternative(Entry(self.build(then)), Entry(_token("mo", "if"), self.build(condition, 1))))
        rows.append(Alternative(Entry(self.build(part)), Entry(_token("mo", "otherwise"))))
        return Chain(_token("mo", "{"), Alternatives(*rows))

    def _reading(self, part: tree.Expr) -> Any:
        match part:
            case tree.WhatIf():
                given = [*((written_name(name.name), value) for name, value in part.bindings), *part.settings.items()]
                return Chain(_token("mi", part.rule.name), _bracketed(_listed(self._pairs(given))))
            case tree.Selection():
                picks = _listed(self._pairs((name.name, value) for name, value in part.picks))
                return Subscripted(self.build(part.operand, _ATOM), picks)
            case tree.Call():
                return self._call(part)
        return _token("mi", written_name(part.name) if isinstance(part, tree.Name) else part.text)

    def _call(self, call: tree.Call) -> Any:
        arguments = [self.build(argument) for argument in call.arguments]
        along = {word: _listed(_token("mi", name.name) for name in names) for word, names in call.along.items()}
        if call.function == "abs":
            # SymPy before 1.14 prints its own bars as an element that browsers have dropped.
            return Chain(_token("mo", "|"), arguments[0], _token("mo", "|"))
        if call.function == "sqrt":
            return sympy.sqrt(arguments[0], evaluate=False)
        if call.function in _BIG_SIGNS and "over" in along and not call.keywords:
            sign = Subscripted(_token("mo", _BIG_SIGNS[call.function]), along["over"])
            return Chain(sign, _bracketed(arguments[0]))
        along = {word: _bracketed(names) if len(call.along[word]) > 1 else names for word, names in along.items()}
        named = [Chain(_token("mi", word), _token("mo", "="), names) for word, names in along.items()]
        inside = _listed([*arguments, *named, *self._pairs(call.keywords.items())])
        return Chain(_token("mtext", call.function), _bracketed(inside))

    def _pairs(self, pairs: Iterable[tuple[str, tree.Expr]]) -> list[Any]:
        return [Chain(_token("mi", name), _token("mo", "="), self.build(value, 5)) for name, value in pairs]


def _token(tag: str, text: str) -> Any:
    return sympy.Symbol(f"{tag}:{text}")


def _bracketed(inside: Any, pair: str = "()") -> Any:
    return Chain(_token("mo", pair[0]), inside, _token("mo", pair[1]))


def _listed(items: Iterable[Any]) -> Any:
    return Chain(*[piece for item in items for piece in (_token("mo", ","), item)][1:])


def _as_lists(element: Any) -> Tree:
    inside = [unescape(c.data) if c.nodeType == c.TEXT_NODE else _as_lists(c) for c in element.childNodes]
    if element.tagName == "place":
        return ["place", int(inside[0][1]), inside[1]]
    return list(inside[0]) if element.tagName == "mrow" and len(inside) == 1 else [element.tagName, *inside]


def pieces(tree: Tree) -> list[Tree]:
    """A long formula cut into pieces between which a line may break."""
    if tree[0] == "place":
        return pieces(tree[2])
    if tree[0] != "mrow" or tree[1:2] == [["mo", "{"]] or _length(tree) < _UNBROKEN:
        return [tree]
    return [piece for child in tree[1:] for piece in pieces(child)]


def _length(tree: Tree) -> int:
    return sum(_length(child) if isinstance(child, list) else len(str(child)) for child in tree[1:])

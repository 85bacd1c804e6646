"""Formulas typeset as MathML held in nested lists: `["mfrac", ["mi", "a"], ["mn", "2"]]`.

The author's order of terms is kept. `["place", n, tree]` marks the part at position `n` of `tree.walk`, where a value
may be put in its place.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.parameters import written_name
from ruletrace.graph.syntax.precedence import ATOM, PRECEDENCE, SUM

Tree = list[Any]

_SIGNS = {"+": "+", "-": "−", "*": "×", "and": "and", "or": "or"}
_RELATIONS = {"=": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_BIG_SIGNS = {"sum": "∑", "product": "∏"}
_UNBROKEN = 44
# Beyond this a formula is shown only as it was written. It also bounds the recursion.
_MOST_PARTS, _DEEPEST = 400, 30


def typeset(formula: tree.Expr) -> Tree | None:
    """None if the formula is too large to be worth setting."""
    parts = list(tree.walk(formula))
    depths = {id(formula): 0}
    for part in parts:
        depths |= {id(child): depths[id(part)] + 1 for child in part.children}
    if len(parts) > _MOST_PARTS or max(depths.values()) > _DEEPEST:
        return None
    return _Builder({id(part): position for position, part in enumerate(parts)}).build(formula)


class _Builder:
    def __init__(self, positions: dict[int, int]) -> None:
        self.positions = positions

    def build(self, part: tree.Expr, at_least: int = 0) -> Tree:
        if isinstance(part, tree.Operation):
            built = self._operation(part)
            return _bracketed(built) if PRECEDENCE[part.operator] < at_least else built
        if isinstance(part, tree.Number | tree.Quoted | tree.Constant):
            return ["mn", part.text]
        return ["place", self.positions[id(part)], self._reading(part)]

    def _operation(self, part: tree.Operation) -> Tree:
        operator, operands, level = part.operator, part.operands, PRECEDENCE[part.operator]
        if operator in _SIGNS:
            left, right = self.build(operands[0], level), self.build(operands[1], level + 1)
            if isinstance(operands[1], tree.Operation) and operands[1].operator == "negate":
                right = _bracketed(right)
            return _row(left, ["mo", _SIGNS[operator]], right)
        if operator in _RELATIONS:
            left, right = (self.build(one, level + 1) for one in operands)
            return _row(left, ["mo", _RELATIONS[operator]], right)
        match operator:
            case "/":
                return ["mfrac", *map(self.build, operands)]
            case "^":
                return ["msup", self.build(operands[0], ATOM), self.build(operands[1])]
            case "negate" | "not":
                return _row(["mo", "−" if operator == "negate" else "not"], self.build(operands[0], level + 1))
            case "in":
                candidates = _bracketed(_listed(map(self.build, operands[1:])), "{}")
                return _row(self.build(operands[0], level + 1), ["mo", "∈"], candidates)
        return self._alternatives(part)

    def _alternatives(self, part: tree.Expr) -> Tree:
        rows = []
        while isinstance(part, tree.Operation) and part.operator == "if":
            condition, then, part = part.operands
            rows.append(["mtr", ["mtd", self.build(then)], ["mtd", ["mo", "if"], self.build(condition, 1)]])
        rows.append(["mtr", ["mtd", self.build(part)], ["mtd", ["mo", "otherwise"]]])
        return _row(["mo", "{"], ["mtable", *rows])

    def _reading(self, part: tree.Expr) -> Tree:
        match part:
            case tree.WhatIf():
                given = [*((written_name(name.name), value) for name, value in part.bindings), *part.settings.items()]
                return _row(
                    ["mi", part.rule.text if part.of_baseline else part.rule.name],
                    _bracketed(_listed(self._pairs(given))),
                )
            case tree.Selection():
                picks = _listed(self._pairs((name.name, value) for name, value in part.picks))
                return ["msub", self.build(part.operand, ATOM), picks]
            case tree.Call():
                return self._call(part)
        return ["mi", written_name(part.name) if isinstance(part, tree.Name) else part.text]

    def _call(self, call: tree.Call) -> Tree:
        arguments = [self.build(argument) for argument in call.arguments]
        along = {word: _listed(["mi", name.name] for name in names) for word, names in call.along.items()}
        if call.function == "abs":
            return _row(["mo", "|"], arguments[0], ["mo", "|"])
        if call.function == "sqrt":
            return ["msqrt", arguments[0]]
        if call.function in _BIG_SIGNS and list(along) == ["over"] and not call.keywords:
            return _row(["msub", ["mo", _BIG_SIGNS[call.function]], along["over"]], _bracketed(arguments[0]))
        along = {word: _bracketed(names) if len(call.along[word]) > 1 else names for word, names in along.items()}
        named = [_row(["mi", word], ["mo", "="], names) for word, names in along.items()]
        keywords = dict(call.keywords)
        if len(keys := tree.keys_of(call)) > 1:
            named.append(_row(["mi", "within"], ["mo", "="], _bracketed(_listed(self.build(key, SUM) for key in keys))))
            keywords = {word: value for word, value in keywords.items() if value not in keys}
        inside = _listed([*arguments, *named, *self._pairs(keywords.items())])
        return _row(["mtext", call.function], _bracketed(inside))

    def _pairs(self, pairs: Iterable[tuple[str, tree.Expr]]) -> list[Tree]:
        return [_row(["mi", name], ["mo", "="], self.build(value, SUM)) for name, value in pairs]


def _row(*inside: Tree) -> Tree:
    return inside[0] if len(inside) == 1 else ["mrow", *inside]


def _bracketed(inside: Tree, pair: str = "()") -> Tree:
    return _row(["mo", pair[0]], inside, ["mo", pair[1]])


def _listed(items: Iterable[Tree]) -> Tree:
    return _row(*[piece for item in items for piece in (["mo", ","], item)][1:])


def pieces(tree: Tree) -> list[Tree]:
    """A long formula cut into pieces between which a line may break."""
    if tree[0] == "place":
        return pieces(tree[2])
    if tree[0] != "mrow" or tree[1:2] == [["mo", "{"]] or _length(tree) < _UNBROKEN:
        return [tree]
    return [piece for child in tree[1:] for piece in pieces(child)]


def _length(tree: Tree) -> int:
    return sum(_length(child) if isinstance(child, list) else len(str(child)) for child in tree[1:])

"""A formula read aloud, with each rule's title in place of its name."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from markupsafe import Markup, escape

from ruletrace.graph.program import Program
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.definitions import BASELINE
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.reports.text.coordinates import dimension_title
from ruletrace.reports.text.rule_text import one_line, title_of

_MOST_PARTS = 80
_OPERATORS = {
    "if": (0, "if {0} then {1}, otherwise {2}"),
    "or": (1, "{0} or {1}"),
    "and": (2, "{0} and {1}"),
    "not": (3, "it is not so that {0}"),
    "=": (4, "{0} is {1}"),
    "!=": (4, "{0} is not {1}"),
    "<": (4, "{0} is below {1}"),
    "<=": (4, "{0} is at most {1}"),
    ">": (4, "{0} is above {1}"),
    ">=": (4, "{0} is at least {1}"),
    "in": (4, "{0} is one of {1}"),
    "+": (5, "{0} plus {1}"),
    "-": (5, "{0} less {1}"),
    "*": (6, "{0} times {1}"),
    "/": (6, "{0} divided by {1}"),
    "negate": (7, "minus {0}"),
    "^": (8, "{0} to the power {1}"),
}
# By function and number of arguments. Any other is read as it is written.
_PHRASES = {
    ("min", 2): "the lesser of {0} and {1}",
    ("max", 2): "the greater of {0} and {1}",
    ("abs", 1): "the size of {0}",
    ("band", 2): "the part of {0} above {1}",
    ("band", 3): "the part of {0} between {1} and {2}",
    ("round", 2): "{0} to the nearest {1}",
    ("round_down", 2): "{0} rounded down to a multiple of {1}",
    ("round_up", 2): "{0} rounded up to a multiple of {1}",
    ("sum", 1): "the total of {0}",
    ("mean", 1): "the average of {0}",
    ("minimum", 1): "the lowest of {0}",
    ("maximum", 1): "the highest of {0}",
    ("cumulative_sum", 1): "the running total of {0}",
    ("previous", 1): "the previous value of {0}",
    ("previous", 2): "the previous value of {0}, starting from {1}",
    ("next", 1): "the next value of {0}",
    ("first", 1): "the first value of {0}",
    ("last", 1): "the last value of {0}",
    ("exists", 1): "{0} exists",
    ("start_of", 1): "the first day of {0}",
    ("end_of", 1): "the last day of {0}",
    ("as_of", 0): "the day as of which the law is read",
    ("changes_within_period", 1): "{0} changes within the period",
    ("tax_year_of", 1): "the tax year of {0}",
    ("average_over_days", 1): "the daily average of {0}",
    ("refuse", 1): "no answer, because {0}",
}
_ATOM = 9


class Reader:
    def __init__(self, program: Program, address: Callable[[str], str]) -> None:
        self.program, self.address = program, address

    def __call__(self, formula: tree.Expr) -> Markup:
        if sum(1 for _ in tree.walk(formula)) > _MOST_PARTS:
            return escape(one_line(formula))
        return self._read(formula)

    def name(self, name: str) -> Markup:
        if name in self.program.rules:
            return Markup('<a href="{}">{}</a>').format(self.address(name), title_of(self.program.rules[name]))
        if name in self.program.dimensions:
            return escape(f"the {dimension_title(self.program.dimensions[name]).lower()}")
        if is_parameter(name):
            return Markup("<em>{}</em>").format(written_name(name).replace("_", " "))
        return escape("what it would otherwise be" if name == BASELINE else name)

    def _read(self, part: tree.Expr, at_least: int = 0) -> Markup:
        level, words = self._phrase(part)
        return Markup("({})").format(words) if level < at_least else words

    def _phrase(self, part: tree.Expr) -> tuple[int, Markup]:
        match part:
            case tree.Name():
                return _ATOM, self.name(part.name)
            case tree.Operation():
                level, pattern = _OPERATORS[part.operator]
                first, *rest = part.operands
                others = [self._read(each, level + (part.operator != "if")) for each in rest]
                others = [Markup(", ").join(others)] if part.operator == "in" else others
                return level, Markup(pattern).format(self._read(first, level + (part.operator in "^if")), *others)
            case tree.Selection():
                picks = self._pairs((name.name, value) for name, value in part.picks)
                return 4, Markup("{} where {}").format(self._read(part.operand, _ATOM), picks)
            case tree.WhatIf():
                given = [*((name.name, value) for name, value in part.bindings), *part.settings.items()]
                is_call = all(is_parameter(name) for name, _ in given)
                pattern = "{}, where {}" if is_call else "{}, worked out as if {}"
                return 4, Markup(pattern).format(self.name(part.rule.name), self._pairs(given))
            case tree.Call():
                return 4, self._call(part)
        return _ATOM, escape(one_line(part))

    def _call(self, call: tree.Call) -> Markup:
        arguments = [self._read(each, 5) for each in call.arguments]
        if pattern := _PHRASES.get((call.function, len(arguments))):
            words = Markup(pattern).format(*arguments)
        else:
            words = Markup("{} of {}").format(call.function.replace("_", " "), Markup(", ").join(arguments))
        for word, names in call.along.items():
            words += Markup(" {} {}").format(word, " and ".join(name.name.replace("_", " ") for name in names))
        for word, value in call.keywords.items():
            words += Markup(", {} {}").format(word.replace("_", " "), self._read(value, 1))
        return words

    def _pairs(self, pairs: Iterable[tuple[str, tree.Expr]]) -> Markup:
        said = (Markup("{} is {}").format(self.name(name), self._read(value, 5)) for name, value in pairs)
        return Markup(" and ").join(said)

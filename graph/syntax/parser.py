"""Formula text to a tree, by precedence climbing. Nothing is ever executed as Python."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cached_property

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import RuleError, counted, error
from ruletrace.graph.support.trampoline import Task, finish, result_of
from ruletrace.graph.syntax.builtins import FUNCTIONS, Function
from ruletrace.graph.syntax.hints import instead_of_word
from ruletrace.graph.syntax.precedence import COMPARISON, LOOSEST, NEGATION, NOT, OR, PRECEDENCE
from ruletrace.graph.syntax.tokens import QUALIFIED, Token, tokenise
from ruletrace.graph.syntax.tree import (
    Call,
    Constant,
    Expr,
    Name,
    Number,
    Operation,
    Quoted,
    Selection,
    WhatIf,
    keys_of,
)
from ruletrace.graph.syntax.yaml_fields import parsed
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.currencies import SIGN
from ruletrace.graph.values.scalars import NONE, Kind, Scalar, parse_as, parse_number, parse_scalar
from ruletrace.graph.values.units import split_amount

# After a value, `not` can only begin `not in`.
_INFIX = {operator: level for operator, level in PRECEDENCE.items() if operator not in ("if", "negate")}
_INFIX["not"] = PRECEDENCE["in"]
_CONSTANTS = {"true": Scalar("boolean", Fraction(1)), "false": Scalar("boolean", Fraction(0)), "none": NONE}
SETTINGS = ("scenario", "without", "law_as_of")
_MISTYPED = re.compile(rf"[-+]?(?:{SIGN}|[\d.,%])+|\d+[-/]\d+[-/]\d+")
_AMOUNT_WITH_UNIT = re.compile(rf"-?{SIGN}[0-9.,]+ +(per|thousand|million|billion)\b.*")


def parse_formula(origin: Text) -> Expr:
    enforce("formula_length", len(origin.text), origin.span)
    if re.fullmatch(r"\s*(“[^”]*[-+*/(][^”]*”|‘[^’]*[-+*/(][^’]*’)\s*", origin.text) and " " in origin.text.strip():
        hint = "remove them, or retype them as straight quotes"
        raise error("E020", "this formula is wrapped in a word processor's curly quotes", origin.span, hint)
    parser = _Parser(origin)
    expression = finish(parser.expression(LOOSEST))
    parser.expect("end", "an operator, or the end of the formula")
    return expression


def parse_value(origin: Text, kind: Kind | None = None) -> Expr:
    """What a `value:` holds: one constant, of a known kind or of the kind that it looks like."""
    if _AMOUNT_WITH_UNIT.fullmatch(origin.text) and kind in (None, "number"):
        return parse_formula(origin)
    if kind in (None, "label") and re.fullmatch("“.*”|‘.*’", origin.text):
        hint = "remove them, or retype them as straight quotes"
        raise error("E009", "this value is wrapped in a word processor's curly quotes", origin.span, hint)
    scalar = parsed(origin, (lambda text: parse_as(text, kind)) if kind else parse_scalar)
    return Constant(origin, 0, len(origin.text), scalar)


def parse_either(origin: Text, kind: Kind | None) -> Expr:
    """A constant of that kind, or else a formula. A mistyped number or date is never taken for a formula."""
    try:
        return parse_value(origin, kind)
    except RuleError:
        if _MISTYPED.fullmatch(origin.text.strip()):
            raise
    return parse_formula(origin)


class _Parser:
    def __init__(self, origin: Text) -> None:
        self.origin = origin
        self.tokens = tokenise(origin)
        self.position = 0

    @property
    def ahead(self) -> Token:
        return self.tokens[self.position]

    @property
    def reached(self) -> int:
        return self.tokens[self.position - 1].end

    def take(self, kind: str) -> Token | None:
        token = self.ahead
        if token.kind != kind:
            return None
        self.position += 1
        return token

    def expect(self, kind: str, wanted: str = "") -> Token:
        if token := self.take(kind):
            return token
        raise self.unexpected(wanted or f"`{kind}`")

    def unexpected(self, wanted: str, hint: str = "") -> RuleError:
        token = self.ahead
        found = "the formula ends" if token.kind == "end" else f"found `{token.text}`"
        hint = hint or instead_of_word(token.text, self.position)
        return error("E020", f"expected {wanted}, but {found}", self.origin.part(token.start, token.end), hint)

    def operation(self, operator: str, start: int, *operands: Expr) -> Operation:
        return Operation(self.origin, start, self.reached, operator, operands)

    def expression(self, loosest: int) -> Task[Expr]:
        start = self.ahead.start
        left: Expr = yield from result_of(self.operand(loosest))
        compared = False
        while (precedence := _INFIX.get(self.ahead.kind, -1)) >= max(loosest, OR):
            if precedence == COMPARISON and compared:
                raise self.unexpected("`and` or `or`", "comparisons do not chain: write `a < b and b < c`")
            compared = precedence == COMPARISON
            operator = self.expect(self.ahead.kind).kind
            if operator in ("in", "not"):
                left = yield from result_of(self.membership(start, left, negated=operator == "not"))
            else:
                right = yield from result_of(self.expression(NEGATION if operator == "^" else precedence + 1))
                left = self.operation(operator, start, left, right)
        return left

    def membership(self, start: int, value: Expr, negated: bool) -> Task[Expr]:
        if negated:
            self.expect("in")
        self.expect("(")
        candidates = [(yield from result_of(self.expression(LOOSEST)))]
        while self.take(","):
            candidates.append((yield from result_of(self.expression(LOOSEST))))
        self.expect(")", "`,` or `)`")
        test = self.operation("in", start, value, *candidates)
        return self.operation("not", start, test) if negated else test

    def operand(self, loosest: int) -> Task[Expr]:
        start = self.ahead.start
        if loosest == LOOSEST and self.take("if"):
            condition = yield from result_of(self.expression(LOOSEST))
            self.expect("then")
            chosen = yield from result_of(self.expression(LOOSEST))
            self.expect("else")
            otherwise = yield from result_of(self.expression(LOOSEST))
            return self.operation("if", start, condition, chosen, otherwise)
        if loosest <= NOT and self.take("not"):
            return self.operation("not", start, (yield from result_of(self.expression(NOT))))
        if self.take("-"):
            return self.operation("negate", start, (yield from result_of(self.expression(NEGATION))))
        value: Expr
        if self.take("+"):
            value = yield from result_of(self.expression(NEGATION))
        elif self.take("("):
            value = yield from result_of(self.expression(LOOSEST))
            self.expect(")")
        elif self.ahead.kind == "name":
            value = self.name()
            if self.take("("):
                value = yield from result_of(self.call(value))
        else:
            value = self.literal()
        while self.take("["):
            picks = yield from result_of(self.assignments("]"))
            value = Selection(self.origin, start, self.reached, value, picks)
        return value

    def name(self) -> Name:
        token = self.expect("name", "a name")
        return Name(self.origin, token.start, token.end, token.text)

    def literal(self) -> Expr:
        kind, text, start, end = self.ahead
        if kind not in ("number", "amount", "quoted", *_CONSTANTS):
            raise self.unexpected("a value", f"put the `{text}` in brackets" if kind in ("if", "not") else "")
        self.position += 1
        if kind == "quoted":
            return Quoted(self.origin, start, end, self.origin.text[start + 1 : end - 1])
        if kind in _CONSTANTS:
            return Constant(self.origin, start, end, _CONSTANTS[kind])
        digits, unit = split_amount(text) if kind == "amount" else (text, None)
        try:
            value = parse_number(digits)
        except ValueError as reason:
            raise error("E020", str(reason), self.origin.part(start, end)) from None
        return Number(self.origin, start, end, value, unit)

    def assignments(self, closing: str) -> Task[tuple[tuple[Name, Expr], ...]]:
        pairs: dict[str, tuple[Name, Expr]] = {}
        while not pairs or self.take(","):
            if pairs and closing == ")" and not self.assigned_name(self.position):
                raise self.unexpected("`name = value`", "after one value given by name, name the rest too")
            name = self.name()
            self.expect("=")
            if name.name in pairs:
                raise error("E020", f"`{name.name}` is given twice", name.span)
            pairs[name.name] = (name, (yield from result_of(self.expression(LOOSEST))))
        self.expect(closing, f"`,` or `{closing}`")
        return tuple(pairs.values())

    def assigned_name(self, position: int) -> str | None:
        token = self.tokens[position]
        return token.text if token.kind == "name" and self.tokens[position + 1].kind == "=" else None

    def replaces_rules(self, function: Function) -> bool:
        """A rule may share a built-in's name: `last(pay = 0)` is a what-if, since it cannot be the built-in.

        Nor does a function or a keyword that is added to the language take a call away from a rule.
        """
        rivals = self.origin.span.source.rivals
        if rivals.get(function.name):
            return True
        if function.family == "step" or not (first := self.assigned_name(self.position)):
            return False
        keywords = [word for word in self.assigned_within[self.position - 1] if function.may_start_with(word)]
        if function.name in rivals:
            # In `any(pay = 0, over = year)` the first argument is a comparison.
            return function.may_start_with(first) or not {"over", "along", "reverse"}.intersection(keywords)
        return not keywords

    @cached_property
    def assigned_within(self) -> dict[int, list[str]]:
        """The names given values directly inside each bracket, by the bracket's position."""
        found: dict[int, list[str]] = {}
        opened: list[list[str]] = []
        for position, token in enumerate(self.tokens):
            if token.kind in ("(", "["):
                opened.append(found.setdefault(position, []))
            elif token.kind in (")", "]"):
                del opened[-1:]
            if opened and token.kind in ("(", ",") and (name := self.assigned_name(position + 1)):
                opened[-1].append(name)
        return found

    def call(self, callee: Name) -> Task[Expr]:
        function = FUNCTIONS.get(callee.name)
        if function and not self.replaces_rules(function):
            built_in: Expr = yield from result_of(self.built_in(callee, function))
            return built_in
        arguments: list[Expr] = []
        more = not self.take(")")
        while more and not self.assigned_name(self.position):
            arguments.append((yield from result_of(self.expression(LOOSEST))))
            if not (more := bool(self.take(","))):
                self.expect(")", "`,` or `)`")
        pairs = (yield from result_of(self.assignments(")"))) if more else ()
        settings = {name.name: value for name, value in pairs if name.name in SETTINGS and isinstance(value, Quoted)}
        bindings = tuple(pair for pair in pairs if pair[0].name not in settings)
        return WhatIf(self.origin, callee.start, self.reached, callee, bindings, settings, tuple(arguments))

    def built_in(self, callee: Name, function: Function) -> Task[Expr]:
        arguments: list[Expr] = []
        call = Call(self.origin, callee.start, callee.end, function.name, (), {}, {})
        more = self.ahead.kind != ")"
        while more:
            keyword = self.assigned_name(self.position) or ""
            if function.takes(keyword) if arguments else function.may_start_with(keyword):
                if keyword in call.keywords or keyword in call.along:
                    raise error("E020", f"`{keyword}` is given twice", self.name().span)
                self.position += 2
                if keyword in ("over", "along", "into"):
                    call.along[keyword] = self.dimension_names()
                elif keyword == "within" and self.opens_list():
                    while self.take("," if "within" in call.keywords else "("):
                        count = len(keys_of(call))
                        keyword = f"within {count + 1}" if count else "within"
                        call.keywords[keyword] = yield from result_of(self.expression(LOOSEST))
                    self.expect(")", "`,` or `)`")
                else:
                    call.keywords[keyword] = yield from result_of(self.expression(LOOSEST))
            elif keyword == "over" and function.family == "extreme":
                hint = f"write `{function.name}imum(…, over = …)` for the cells along a dimension"
                raise error("E020", f"`{function.name}` takes no `over`", self.name().span, hint)
            else:
                arguments.append((yield from result_of(self.expression(LOOSEST))))
            more = bool(self.take(","))
        call.end = self.expect(")", "`,` or `)`").end
        call.arguments = tuple(arguments)
        _check_shape(call, function)
        if function.name == "refuse" and isinstance(message := arguments[0], Quoted):
            call.arguments += tuple(
                Name(self.origin, message.start + 1 + hole.start(1), message.start + 1 + hole.end(1), hole[1])
                for hole in re.finditer(rf"\{{({QUALIFIED})\}}", message.value)
            )
        return call

    def opens_list(self) -> bool:
        """Whether a bracket comes next that has a comma directly inside it."""
        depth = 0
        for token in self.tokens[self.position :]:
            depth += {"(": 1, "[": 1, ")": -1, "]": -1}.get(token.kind, 0)
            if depth <= 0 or (depth == 1 and token.kind == ","):
                return depth == 1 and self.ahead.kind == "("
        return False

    def dimension_names(self) -> tuple[Name, ...]:
        if not self.take("("):
            return (self.name(),)
        names = [self.name()]
        while self.take(","):
            names.append(self.name())
        self.expect(")", "`,` or `)`")
        return tuple(names)


def _check_shape(call: Call, function: Function) -> None:
    count = len(call.arguments)
    missing = [word for word in function.keywords if word[-1] != "?" and word not in {*call.keywords, *call.along}]
    if missing:
        message = f"`{function.name}` needs `{missing[0]} = …`"
    elif count < function.fewest or (function.most is not None and count > function.most):
        message = f"`{function.name}` cannot take {counted(count, 'argument')}"
    elif function.family == "daily" and count == 2:
        message = f"`{function.name}` needs both dates, or neither"
    else:
        return
    raise error("E023", message, call.span, f"write {function.usage}")

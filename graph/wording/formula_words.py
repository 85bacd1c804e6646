"""A formula in English, with each rule's title in place of its name.

Words leave the order of operations unclear, so a part that mixes with another stands in square brackets.
"""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Mapping
from datetime import date

from ruletrace.graph.program import Program
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, BASELINE, BILL_CLAUSES, LAW_AS_OF, LAW_DATE
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.graph.syntax.precedence import ATOM, COMPARISON, LOOSEST, POWER, PRECEDENCE, PRODUCT, SUM
from ruletrace.graph.values.currencies import SIGN_OF_CURRENCY
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.graph.values.units import AMOUNT_SCALES, Unit
from ruletrace.graph.wording import phrases
from ruletrace.graph.wording.call_words import call_words
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.graph.wording.titles import denied, dimension_title, is_plural, long_date, title_of, titles_among
from ruletrace.graph.wording.words import PHRASE, Said, Term, Words, as_text, bracketed, filled, joined

# A larger formula is given as it was written. This also bounds the recursion.
_MOST_PARTS = 120
_BASELINE_WORDS = "what it would otherwise be"


class FormulaWords:
    def __init__(self, program: Program) -> None:
        self.program = program
        rules = program.rules.values()
        self.titles = titles_among(tuple(text for rule in rules for text in (rule.title, rule.note)))
        self._labels = {label: title for each in program.dimensions.values() for label, title in each.titles.items()}
        self.types = ChainMap(program.findings.parts, *(each.parts for each in program.findings.local.values()))
        self.decided: Mapping[tree.Expr, bool] = {}

    def value(self, formula: tree.Expr, decided: Mapping[tree.Expr, bool] | None = None) -> Words:
        """A noun phrase. Of an `if` whose condition is `decided`, only the branch that was taken is given."""
        self.decided = decided or {}
        return [one_line(formula)] if _is_too_large(formula) else self.noun(formula)

    def condition(self, formula: tree.Expr, holds: bool = True) -> Words:
        """A clause, such as can follow "if"."""
        self.decided = {}
        if _is_too_large(formula):
            return [one_line(formula) if holds else f"not ({one_line(formula)})"]
        return self._clause(formula, holds)[1]

    def kind(self, part: tree.Expr) -> str:
        found = self.types.get(part)
        if found is None and isinstance(part, tree.Name) and (rule := self.program.rules.get(part.name)):
            # An invariant's formula has not been checked with the rules.
            found = self.program.findings.rules.get(rule)
        return found.kind if found else "number"

    def name(self, name: str, part: tree.Expr) -> Words:
        """A rule or a dimension as a noun."""
        if name == LAW_DATE:
            return [Term(part, ["the day on which the law is read"])]
        if name == BASELINE:
            return [Term(part, [_BASELINE_WORDS])]
        if is_parameter(name):
            return ["the ", Term(part, [written_name(name).replace("_", " ")])]
        if rule := self.program.rules.get(name):
            article, title = self.titles.noun(title_of(rule))
            return [article, Term(part, [title], name)]
        return [Term(part, [f"the {self.dimension(name)}"])]

    def dimension(self, name: str) -> str:
        found = self.program.dimensions.get(name)
        return self.titles.lowered(dimension_title(found)) if found else name.replace("_", " ")

    def noun(self, part: tree.Expr, at_least: float = LOOSEST) -> Words:
        if self.kind(part) == "boolean" and not isinstance(part, tree.Constant):
            return bracketed((PHRASE, ["whether ", *self._clause(part)[1]]), at_least)
        return bracketed(self._said(part), at_least)

    def _said(self, part: tree.Expr) -> Said:
        match part:
            case tree.Name():
                return ATOM, self.name(part.name, part)
            case tree.Operation():
                return self._operation(part)
            case tree.Selection():
                picks = joined([self._pick(name.name, value) for name, value in part.picks])
                is_simple = all(not value.children for _, value in part.picks)
                words = [*self.inner(part.operand), " for ", *picks]
                return ATOM if is_simple else PHRASE, [Term(part, words)]
            case tree.WhatIf(of_baseline=True):
                return PHRASE, [Term(part, [_BASELINE_WORDS, *self._supposing(part)])]
            case tree.WhatIf():
                return PHRASE, [Term(part, [*self.inner(part.rule), *self._supposing(part)])]
            case tree.Call():
                level, words = call_words(self, part)
                return level, [Term(part, words)]
        return ATOM, [self._literal(part)]

    def inner(self, part: tree.Expr) -> Words:
        """What a selection, a step or a what-if works on. A condition stays a clause."""
        if self.kind(part) == "boolean" or (isinstance(part, tree.Name) and self._asks(part.name)):
            return bracketed(self._clause(part), COMPARISON)
        return self.noun(part, ATOM)

    def _literal(self, part: tree.Expr) -> str:
        text = part.value if isinstance(part, tree.Quoted) else one_line(part)
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text) and self.kind(part) != "label":
            return long_date(date.fromisoformat(text))
        is_label = isinstance(part, tree.Constant) and part.scalar.kind == "label"
        if is_label or (isinstance(part, tree.Quoted) and not text[:1].isdigit()):
            return f"“{self._labels.get(text) or text.replace('_', ' ')}”"
        if money := re.fullmatch(r"([£€$])([1-9]\d{3,})(\D.*)?", text):
            return f"{money[1]}{int(money[2]):,}{money[3] or ''}"
        return {"0": "nil", "none": "not applicable", "true": "yes", "false": "no"}.get(text, text)

    def in_unit(self, part: tree.Expr, unit: Unit | None) -> Words:
        """A bare number with the sign of the money that it stands for. Empty for anything else."""
        is_bare = not part.children and re.fullmatch(r"[\d,]*\.?\d+", part.text) and part.text != "0"
        if not (is_bare and unit and unit.currency in SIGN_OF_CURRENCY):
            return []
        whole, point, decimals = part.text.replace(",", "").partition(".")
        scale = AMOUNT_SCALES.get(int(unit.scale))
        sign = SIGN_OF_CURRENCY[unit.currency]
        return [] if scale is None else [f"{sign}{int(whole or 0):,}{point}{decimals}{scale}"]

    def _operation(self, part: tree.Operation) -> Said:
        operator, operands, level = part.operator, part.operands, PRECEDENCE[part.operator]
        if operator == "if":
            return self._choice(part)
        if operator == "negate":
            return (ATOM if not operands[0].children else level), ["minus ", *self.noun(operands[0], ATOM)]
        if operator == "^":
            pattern = phrases.POWERS.get(one_line(operands[1]), "{0} to the power of {1}")
            return POWER, filled(pattern, *(self.noun(each, ATOM) for each in operands))
        if operator not in phrases.ARITHMETIC:
            return self._clause(part)
        left, right = operands
        continues = isinstance(left, tree.Operation) and PRECEDENCE[left.operator] == level
        first = self.noun(left, level if continues else ATOM)
        turns = isinstance(left, tree.Operation) and continues and left.operator != operator
        if turns or (isinstance(left, tree.Name) and left.name == BASELINE):
            first.append(",")
        match operator, right:
            case "*", tree.Operation(operator="+", operands=(tree.Number(text="1"), rate)) if not rate.children:
                return PRODUCT, [*first, " increased in proportion by ", *self.noun(rate, ATOM)]
        return level, [*first, f" {phrases.ARITHMETIC[operator]} ", *self.noun(right, ATOM)]

    def _choice(self, part: tree.Operation) -> Said:
        condition, then, otherwise = part.operands
        say = self.clause_words if self.kind(part) == "boolean" else self.noun
        if (holds := self.decided.get(condition)) is not None:
            return LOOSEST, [*say(then if holds else otherwise, 1), ", since ", *self._clause(condition, holds)[1]]
        return LOOSEST, filled(
            "{0} if {1}, and otherwise {2}", say(then, SUM), self._clause(condition)[1], say(otherwise)
        )

    def clause_words(self, part: tree.Expr, at_least: float = LOOSEST) -> Words:
        return bracketed(self._clause(part), at_least)

    def _asks(self, name: str) -> str | None:
        rule = self.program.rules.get(name)
        return self.titles.clause(title_of(rule)) if rule else None

    def _is_plural(self, part: tree.Expr) -> bool:
        rule = self.program.rules.get(part.name) if isinstance(part, tree.Name) else None
        return rule is not None and is_plural(title_of(rule))

    def _clause(self, part: tree.Expr, holds: bool = True) -> Said:
        match part:
            case tree.Operation(operator="not"):
                return self._clause(part.operands[0], not holds)
            case tree.Operation(operator="and" | "or"):
                return self._connected(part, holds)
            case tree.Operation(operator="in"):
                value, *candidates = (self.noun(each, SUM) for each in part.operands)
                return COMPARISON, [*value, " is " if holds else " is not ", *joined(candidates, " or ")]
            case tree.Operation() if part.operator in phrases.RELATIONS:
                is_time = any(self.kind(each) in ("date", *PERIODS) for each in part.operands)
                relations = phrases.RELATIONS_IN_TIME if is_time else phrases.RELATIONS
                relation = relations[part.operator if holds else phrases.OPPOSITE[part.operator]]
                left, right = self.noun(part.operands[0], SUM), self.noun(part.operands[1], PHRASE)
                if self._is_plural(part.operands[0]):
                    relation = re.sub(r"^is\b", "are", relation)
                return COMPARISON, [*left, f" {relation} ", *right]
            case tree.Call(function="exists"):
                has = "have" if self._is_plural(part.arguments[0]) else "has"
                verb = f" {has} a value" if holds else f" {has} no value"
                return COMPARISON, [*self.noun(part.arguments[0], ATOM), verb]
            case tree.Constant():
                return ATOM, ["it is so" if bool(part.scalar.value) == holds else "it is not so"]
            case tree.Name() if clause := self._asks(part.name):
                if said := clause if holds else denied(clause):
                    return COMPARISON, [Term(part, [said], part.name)]
            case tree.Name() if is_parameter(part.name):
                verb = "” applies" if holds else "” does not apply"
                return COMPARISON, ["“", Term(part, [written_name(part.name).replace("_", " ")]), verb]
            case tree.Name() if rule := self.program.rules.get(part.name):
                verb = "” applies" if holds else "” does not apply"
                return COMPARISON, ["“", Term(part, [title_of(rule)], part.name), verb]
        if not holds:
            return PRECEDENCE["not"], ["it is not the case that ", *self.clause_words(part, COMPARISON)]
        return self._said(part)

    def _connected(self, part: tree.Operation, holds: bool) -> Said:
        """A denial is carried inward, so that "not (a or b)" reads "not a, and not b"."""
        word = part.operator if holds else {"and": "or", "or": "and"}[part.operator]
        members: list[tree.Expr] = []
        rest: tree.Expr = part
        while isinstance(rest, tree.Operation) and rest.operator == part.operator:
            members.insert(0, rest.operands[1])
            rest = rest.operands[0]
        clauses = [bracketed(self._clause(each, holds), PRECEDENCE["not"]) for each in (rest, *members)]
        return PRECEDENCE[word], joined(clauses, f", {word} ")

    def _pick(self, name: str, value: tree.Expr) -> Words:
        if isinstance(value, tree.Quoted | tree.Number):
            label = one_line(value) if isinstance(value, tree.Number) else self._literal(value)
            is_plain = isinstance(value, tree.Quoted) and not label.startswith("“")
            return [label if is_plain else f"{self.dimension(name)} {label}"]
        return [f"the {self.dimension(name)} given by ", *self.noun(value, ATOM)]

    def _supposing(self, what_if: tree.WhatIf) -> Words:
        words: Words = []
        for setting, value in what_if.settings.items():
            given = self.noun(value)
            if setting == "scenario" and as_text(given) == f"“{BASE_SCENARIO}”":
                words.append(" under no scenario")
            else:
                opening = {"scenario": " under the scenario ", "without": " without "}
                words += [opening.get(setting, " under the law as it was known on "), *given]
        taken: list[Words] = []
        callee = self.program.rules.get(what_if.rule.name)
        is_function = callee is not None and bool(callee.takes)
        # An invariant is read as it was written, so its values are still given by position.
        by_position = zip(callee.takes if callee else (), what_if.arguments, strict=False)
        arguments: list[Words] = [
            [f"the {each.name.replace('_', ' ')} as ", *self.noun(value, ATOM)] for each, value in by_position
        ]
        for name, given_value in what_if.bindings:
            if name.name == LAW_DATE:
                words += [
                    " under the law on ",
                    *self.noun(given_value, PHRASE if len(what_if.bindings) == 1 else ATOM),
                ]
            elif name.name == BILL_CLAUSES and BILL_CLAUSES in what_if.choices:
                as_far_as = [" with the bills as far as clause ", *self.noun(given_value, ATOM)]
                words += [" without the bills"] if given_value.text == "0" else as_far_as
            elif name.name == LAW_AS_OF:
                words += [" under the law as it was known on ", *self.noun(given_value, ATOM)]
            elif name.name in what_if.choices:
                words += [" under the scenario given by ", *self.noun(given_value, ATOM)]
            elif self._asks(name.name) and isinstance(given_value, tree.Constant):
                taken.append(["that ", *self._clause(name, bool(given_value.scalar.value))[1]])
            elif is_function and self.kind(given_value) != "boolean":
                arguments.append([*self.name(name.name, name), " as ", *self.noun(given_value, ATOM)])
            else:
                verb = " are " if self._is_plural(name) else " is "
                taken.append(["that ", *self.name(name.name, name), verb, *self.noun(given_value, ATOM)])
        words += [", taking ", *joined(arguments)] if arguments else []
        return [*words, ", worked out on the basis ", *joined(taken, ", and ")] if taken else words


def _is_too_large(formula: tree.Expr) -> bool:
    return sum(1 for _ in tree.walk(formula)) > _MOST_PARTS

"""A formula in English, with each rule's title in place of its name.

Words leave the order of operations unclear, so a part that mixes with another stands in square brackets.
"""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from string import Formatter

from ruletrace.graph.program import Program
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, BASELINE, BILL_CLAUSES, LAW_AS_OF, LAW_DATE
from ruletrace.graph.syntax.parameters import is_parameter, written_name
from ruletrace.graph.syntax.precedence import ATOM, COMPARISON, LOOSEST, POWER, PRECEDENCE, PRODUCT, SUM
from ruletrace.graph.values.currencies import SIGN_OF_CURRENCY
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.graph.values.units import AMOUNT_SCALES, Unit
from ruletrace.graph.wording import phrases
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.graph.wording.titles import Titles, denied, dimension_title, is_plural, long_date, title_of

# A larger formula is given as it was written. This also bounds the recursion.
_MOST_PARTS = 120
# A phrase such as "the greater of a and b", which can end a clause but cannot stand bare in a sum.
_PHRASE = SUM - 0.5


@dataclass(frozen=True)
class Term:
    """The words for a part of a formula that has a value of its own. `rule` is set if they are just its title."""

    part: tree.Expr
    words: Words
    rule: str = ""


Words = list[str | Term]
Said = tuple[float, Words]


def as_text(words: Words) -> str:
    return "".join(each if isinstance(each, str) else as_text(each.words) for each in words)


def filled(pattern: str, *parts: Words, **named: str) -> Words:
    words: Words = []
    for text, hole, _, _ in Formatter().parse(pattern):
        words.append(text)
        if hole:
            words += parts[int(hole)] if hole.isdigit() else [named[hole]]
    return words


def joined(items: Sequence[Words], last: str = " and ") -> Words:
    words: Words = []
    for position, item in enumerate(items):
        if position:
            words.append(last if position == len(items) - 1 else ", ")
        words += item
    return words


class FormulaWords:
    def __init__(self, program: Program) -> None:
        self.program = program
        rules = program.rules.values()
        self.titles = Titles(text for rule in rules for text in (rule.title, rule.note))
        self._labels = {label: title for each in program.dimensions.values() for label, title in each.titles.items()}
        self._types = ChainMap(program.findings.parts, *(each.parts for each in program.findings.local.values()))
        self._decided: Mapping[tree.Expr, bool] = {}

    def value(self, formula: tree.Expr, decided: Mapping[tree.Expr, bool] | None = None) -> Words:
        """A noun phrase. Of an `if` whose condition is `decided`, only the branch that was taken is given."""
        self._decided = decided or {}
        return [one_line(formula)] if _is_too_large(formula) else self._noun(formula)

    def condition(self, formula: tree.Expr, holds: bool = True) -> Words:
        """A clause, such as can follow "if"."""
        self._decided = {}
        if _is_too_large(formula):
            return [one_line(formula) if holds else f"not ({one_line(formula)})"]
        return self._clause(formula, holds)[1]

    def kind(self, part: tree.Expr) -> str:
        found = self._types.get(part)
        return found.kind if found else "number"

    def name(self, name: str, part: tree.Expr) -> Words:
        """A rule or a dimension as a noun."""
        if name == LAW_DATE:
            return [Term(part, ["the day on which the law is read"])]
        if name == BASELINE:
            return [Term(part, ["what it would otherwise be"])]
        if is_parameter(name):
            return ["the ", Term(part, [written_name(name).replace("_", " ")])]
        if rule := self.program.rules.get(name):
            article, title = self.titles.noun(title_of(rule))
            return [article, Term(part, [title], name)]
        return [Term(part, [f"the {self.dimension(name)}"])]

    def dimension(self, name: str) -> str:
        found = self.program.dimensions.get(name)
        return self.titles.lowered(dimension_title(found)) if found else name.replace("_", " ")

    def _noun(self, part: tree.Expr, at_least: float = LOOSEST) -> Words:
        if self.kind(part) == "boolean" and not isinstance(part, tree.Constant):
            return _within((_PHRASE, ["whether ", *self._clause(part)[1]]), at_least)
        return _within(self._said(part), at_least)

    def _said(self, part: tree.Expr) -> Said:
        match part:
            case tree.Name():
                return ATOM, self.name(part.name, part)
            case tree.Operation():
                return self._operation(part)
            case tree.Selection():
                picks = joined([self._pick(name.name, value) for name, value in part.picks])
                is_simple = all(not value.children for _, value in part.picks)
                words = [*self._inner(part.operand), " for ", *picks]
                return ATOM if is_simple else _PHRASE, [Term(part, words)]
            case tree.WhatIf(of_baseline=True):
                return _PHRASE, [Term(part, ["what it would otherwise be", *self._supposing(part)])]
            case tree.WhatIf():
                return _PHRASE, [Term(part, [*self._inner(part.rule), *self._supposing(part)])]
            case tree.Call():
                level, words = self._call(part)
                return level, [Term(part, words)]
        return ATOM, [self._literal(part)]

    def _inner(self, part: tree.Expr) -> Words:
        """What a selection, a step or a what-if works on. A condition stays a clause."""
        if self.kind(part) == "boolean" or (isinstance(part, tree.Name) and self._asks(part.name)):
            return _within(self._clause(part), COMPARISON)
        return self._noun(part, ATOM)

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

    def _amount(self, step: tree.Expr, call: tree.Call) -> Words:
        found = self._types.get(call)
        words = self.in_unit(step, found.unit if found else None)
        return ["penny"] if words == ["£0.01"] and call.function == "round" else words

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
            return (ATOM if not operands[0].children else level), ["minus ", *self._noun(operands[0], ATOM)]
        if operator == "^":
            pattern = phrases.POWERS.get(one_line(operands[1]), "{0} to the power of {1}")
            return POWER, filled(pattern, *(self._noun(each, ATOM) for each in operands))
        if operator not in phrases.ARITHMETIC:
            return self._clause(part)
        left, right = operands
        continues = isinstance(left, tree.Operation) and PRECEDENCE[left.operator] == level
        first = self._noun(left, level if continues else ATOM)
        if isinstance(left, tree.Operation) and continues and left.operator != operator:
            first.append(",")
        match operator, right:
            case "*", tree.Operation(operator="+", operands=(tree.Number(text="1"), rate)) if not rate.children:
                return PRODUCT, [*first, " increased in proportion by ", *self._noun(rate, ATOM)]
        return level, [*first, f" {phrases.ARITHMETIC[operator]} ", *self._noun(right, ATOM)]

    def _choice(self, part: tree.Operation) -> Said:
        condition, then, otherwise = part.operands
        say = self._clause_words if self.kind(part) == "boolean" else self._noun
        if (holds := self._decided.get(condition)) is not None:
            return LOOSEST, [*say(then if holds else otherwise, 1), ", since ", *self._clause(condition, holds)[1]]
        return LOOSEST, filled(
            "{0} if {1}, and otherwise {2}", say(then, SUM), self._clause(condition)[1], say(otherwise)
        )

    def _clause_words(self, part: tree.Expr, at_least: float = LOOSEST) -> Words:
        return _within(self._clause(part), at_least)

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
                value, *candidates = (self._noun(each, SUM) for each in part.operands)
                return COMPARISON, [*value, " is " if holds else " is not ", *joined(candidates, " or ")]
            case tree.Operation() if part.operator in phrases.RELATIONS:
                is_time = self.kind(part.operands[0]) in ("date", *PERIODS)
                relations = phrases.RELATIONS_IN_TIME if is_time else phrases.RELATIONS
                relation = relations[part.operator if holds else phrases.OPPOSITE[part.operator]]
                left, right = self._noun(part.operands[0], SUM), self._noun(part.operands[1], _PHRASE)
                if self._is_plural(part.operands[0]):
                    relation = re.sub(r"^is\b", "are", relation)
                return COMPARISON, [*left, f" {relation} ", *right]
            case tree.Call(function="exists"):
                has = "have" if self._is_plural(part.arguments[0]) else "has"
                verb = f" {has} a value" if holds else f" {has} no value"
                return COMPARISON, [*self._noun(part.arguments[0], ATOM), verb]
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
            return PRECEDENCE["not"], ["it is not the case that ", *self._clause_words(part, COMPARISON)]
        return self._said(part)

    def _connected(self, part: tree.Operation, holds: bool) -> Said:
        """A denial is carried inward, so that "not (a or b)" reads "not a, and not b"."""
        word = part.operator if holds else {"and": "or", "or": "and"}[part.operator]
        members: list[tree.Expr] = []
        rest: tree.Expr = part
        while isinstance(rest, tree.Operation) and rest.operator == part.operator:
            members.insert(0, rest.operands[1])
            rest = rest.operands[0]
        clauses = [_within(self._clause(each, holds), PRECEDENCE["not"]) for each in (rest, *members)]
        return PRECEDENCE[word], joined(clauses, f", {word} ")

    def _pick(self, name: str, value: tree.Expr) -> Words:
        if isinstance(value, tree.Quoted | tree.Number):
            label = one_line(value) if isinstance(value, tree.Number) else self._literal(value)
            is_plain = isinstance(value, tree.Quoted) and not label.startswith("“")
            return [label if is_plain else f"{self.dimension(name)} {label}"]
        return [f"the {self.dimension(name)} given by ", *self._noun(value, ATOM)]

    def _supposing(self, what_if: tree.WhatIf) -> Words:
        words: Words = []
        for setting, value in what_if.settings.items():
            given = self._noun(value)
            if setting == "scenario" and as_text(given) == f"“{BASE_SCENARIO}”":
                words.append(" under no scenario")
            else:
                opening = {"scenario": " under the scenario ", "without": " without "}
                words += [opening.get(setting, " under the law as it was known on "), *given]
        taken: list[Words] = []
        for name, given_value in what_if.bindings:
            if name.name == LAW_DATE:
                words += [
                    " under the law on ",
                    *self._noun(given_value, _PHRASE if len(what_if.bindings) == 1 else ATOM),
                ]
            elif name.name == BILL_CLAUSES and BILL_CLAUSES in what_if.choices:
                as_far_as = [" with the bills as far as clause ", *self._noun(given_value, ATOM)]
                words += [" without the bills"] if given_value.text == "0" else as_far_as
            elif name.name == LAW_AS_OF:
                words += [" under the law as it was known on ", *self._noun(given_value, ATOM)]
            elif name.name in what_if.choices:
                words += [" under the scenario given by ", *self._noun(given_value, ATOM)]
            elif self._asks(name.name) and isinstance(given_value, tree.Constant):
                taken.append(["that ", *self._clause(name, bool(given_value.scalar.value))[1]])
            else:
                verb = " are " if self._is_plural(name) else " is "
                taken.append(["that ", *self.name(name.name, name), verb, *self._noun(given_value, ATOM)])
        return [*words, ", worked out on the basis ", *joined(taken, ", and ")] if taken else words

    def _call(self, call: tree.Call) -> Said:
        function, arguments = call.function, call.arguments
        if function == "refuse":
            return _PHRASE, ["left without an answer (", *self.refusal(call), ")"]
        if function in phrases.EXTREMES:
            return _PHRASE, self._extreme(call)
        named = {word: " and ".join(self.dimension(name.name) for name in names) for word, names in call.along.items()}
        time = next((name for name, each in self.program.dimensions.items() if each.is_time), "period")
        named = {"along": self.dimension(time), "over": ""} | named
        level, pattern = _PHRASE, phrases.CALLS.get((function, len(arguments)))
        if function in phrases.STEPS:
            level, words = self._step(call, named["along"])
        elif function in ("any", "all") or (function in phrases.COUNTS and self.kind(arguments[0]) == "boolean"):
            counts = phrases.COUNTS | (phrases.COUNTS_OF_PATHS if self._is_over_paths(call) else {})
            words = filled(counts.get(function) or pattern or "", self._clause_words(arguments[0]), **named)
        elif pattern:
            said = [self._noun(each, ATOM) for each in arguments]
            # Only a phrase that ends this one can run on without brackets.
            if len(arguments) == 1 and pattern.endswith("{0}") and not isinstance(arguments[0], tree.Operation):
                said[0] = self._noun(arguments[0], ATOM if call.keywords else _PHRASE)
            elif FUNCTIONS[function].family == "rounding":
                said = [self._noun(arguments[0], SUM), self._amount(arguments[1], call) or said[1]]
            if arguments and arguments[-1].text == "1":
                pattern = re.sub(r"(\{1\} (?:day|month))s\b", r"\1", pattern)
            words = filled(pattern, *said, **named)
        else:
            words = [f"the {function.replace('_', ' ')} of ", *joined([self._noun(each, ATOM) for each in arguments])]
        if "into" in named:
            words.append(f", for each {named['into']}")
        return level if not call.keywords else _PHRASE, [*words, *self._keywords(call.keywords.items())]

    def refusal(self, call: tree.Call) -> Words:
        message = call.arguments[0]
        text = message.value if isinstance(message, tree.Quoted) else one_line(message)
        text = re.sub(r"\{([\w.]+)\}", "…", text)
        # A message tells a programmer which name to set, where a reader wants its title.
        return [
            "“",
            re.sub(r"(?<![\w./])[a-z]\w*_\w+(?![\w/]|\.\w)", lambda name: self._titled(name[0], call), text),
            "”",
        ]

    def _titled(self, name: str, part: tree.Expr) -> str:
        is_known = name in self.program.rules or name in self.program.dimensions
        return as_text(self.name(name, part)) if is_known else name

    def _is_over_paths(self, call: tree.Call) -> bool:
        over = [self.program.dimensions.get(name.name) for name in call.along.get("over", ())]
        return all(each is not None and each.kind == "paths" for each in over) and bool(over)

    def _extreme(self, call: tree.Call) -> Words:
        numbers, dates = phrases.EXTREMES[call.function]
        of_two, of_more = dates if self.kind(call) in ("date", *PERIODS) else numbers
        if len(call.arguments) == 2 and one_line(call.arguments[1]) == "0":
            bound = "less" if call.function == "max" else "more"
            return [*self._noun(call.arguments[0], SUM), f", but not {bound} than nil"]
        word = of_two if len(call.arguments) == 2 else of_more
        return [f"the {word} of ", *joined([self._noun(each, ATOM) for each in call.arguments])]

    def _step(self, call: tree.Call, along: str) -> Said:
        which, edge = phrases.STEPS[call.function]
        words = [*self._inner(call.arguments[0]), f" for the {which} {along}"]
        if len(call.arguments) == 1 or self._decided.get(call) is False:
            return ATOM, words
        stand_in = self._noun(call.arguments[1], ATOM)
        if self._decided.get(call):
            return _PHRASE, [*stand_in, f", this being the {edge} {along}"]
        return ATOM, [*words, f" (or, for the {edge} {along}, ", *stand_in, ")"]

    def _keywords(self, keywords: Iterable[tuple[str, tree.Expr]]) -> Words:
        words: Words = []
        for word, value in keywords:
            fixed = phrases.KEYWORDS.get(f"{word}={value.value if isinstance(value, tree.Quoted) else value.text}")
            if word.startswith("within "):
                words += [" and ", *self._noun(value, ATOM)]
            elif fixed is not None:
                words.append(fixed)
            elif word.startswith("within "):
                words += [" and of ", *self._noun(value, ATOM)]
            else:
                said = self._clause_words(value) if word == "where" else self._noun(value, ATOM)
                words += filled(phrases.KEYWORDS.get(word, f", with {word.replace('_', ' ')} {{0}}"), said)
        return words


def _within(said: Said, at_least: float) -> Words:
    level, words = said
    return ["[", *words, "]"] if level < at_least else words


def _is_too_large(formula: tree.Expr) -> bool:
    return sum(1 for _ in tree.walk(formula)) > _MOST_PARTS

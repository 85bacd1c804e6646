"""Reads the one body of a rule or of a change."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise, product
from pathlib import Path
from typing import cast

from ruletrace.graph.packs.sources import enacted_by, read_citation, under_provision
from ruletrace.graph.statutes.register import Register
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error
from ruletrace.graph.syntax.definitions import (
    Body,
    Branch,
    Cases,
    Citation,
    Dated,
    Draw,
    Entry,
    Formula,
    InlineTable,
    Input,
    Solve,
    TableFile,
)
from ruletrace.graph.syntax.label_tests import label_test
from ruletrace.graph.syntax.parser import parse_either, parse_formula, parse_value
from ruletrace.graph.syntax.tokens import NAME, QUALIFIED
from ruletrace.graph.syntax.tree import Expr, Name, Operation, as_name
from ruletrace.graph.syntax.yaml_fields import Fields, as_pairs, as_text, parsed
from ruletrace.graph.syntax.yaml_tree import Pairs, Text, Tree
from ruletrace.graph.values.calendars import CALENDARS, Calendar
from ruletrace.graph.values.percent import Written
from ruletrace.graph.values.scalars import PERIODS, Kind, Scalar, parse_as, parse_date

# Each body, and the keys that may go with it.
_COMPANIONS = {
    "formula": ("exceptions",),
    "value": ("exceptions",),
    "values": ("lasts", "thereafter", "keyed_on"),
    "table": ("by", "column", "layout", "options", "obtain"),
    "input": (),
    "cases": ("otherwise",),
    "formulas": ("by", "otherwise"),
    "random": ("by", "stream", "correlation", "across"),
    "solve": ("vary", "between", "otherwise"),
}
_ALL_COMPANIONS = {key for keys in _COMPANIONS.values() for key in keys}


@dataclass(frozen=True)
class Setting:
    """Where a definition is being read: its pack's name and folder, and where warnings go."""

    pack: str
    folder: Path
    problems: Problems
    # That of the pack's own time.
    calendar: Calendar | None = None
    register: Register = field(default_factory=Register)

    def source(self, fields: Fields) -> Citation | None:
        return read_citation(fields, self.problems, self.register)


def read_body(name: Text, fields: Fields, setting: Setting) -> Body:
    kinds = [key for key in _COMPANIONS if key in fields]
    if not kinds:
        raise error("E011", f"`{name.text}` has no body", name.span, f"give it one of: {', '.join(_COMPANIONS)}")
    if len(kinds) > 1:
        marks = tuple(Mark(fields.pairs.keys[kind].span) for kind in kinds)
        raise RuleError(Problem("E011", f"`{name.text}` has more than one body", marks, "keep just one"))
    for key, written in fields.pairs.keys.items():
        if key in _ALL_COMPANIONS and key not in _COMPANIONS[kinds[0]]:
            raise error("E011", f"`{key}` does not go with `{kinds[0]}`", written.span)
    match kinds[0]:
        case "values":
            return _dated(fields, setting)
        case "table":
            return _table(name, fields, setting)
        case "input":
            return read_input(Fields(fields["input"], "rules#input", "an input"), fields)
        case "cases":
            return Cases(_branches(fields, "cases", setting), _optional_formula(fields, "otherwise"))
        case "formulas":
            return _formulas(fields, setting)
        case "random":
            return _draw(name, fields)
        case "solve":
            return _solve(fields)
        case _:
            return Formula(_result(fields), _branches(fields, "exceptions", setting))


def read_limits(kind: Kind, *holders: Fields | None) -> Input:
    """`min` and `max`. An input's may stand inside `input` or beside it."""
    found: dict[str, Written] = {}
    for key, fields in product(("min", "max"), filter(None, holders)):
        if key in fields and kind in ("boolean", "label"):
            raise error("E012", f"a {kind} has no `{key}`", fields[key].span)
        if key in fields and key in found:
            raise error("E006", f"`{key}` is given twice", fields[key].span)
        if key in fields:
            text = fields.located(key)
            if isinstance(value := parsed(text, lambda written: parse_as(written, kind)).value, Fraction):
                found[key] = Written(text.text, value, text.span)
    lowest, highest = (found[key].value if key in found else None for key in ("min", "max"))
    if lowest is not None and highest is not None and highest < lowest:
        raise error("E012", "`max` is below `min`", found["max"].span)
    return Input(kind, lowest, highest, bounds=tuple(found.values()))


def read_input(fields: Fields, outer: Fields | None = None) -> Input:
    kind = cast(Kind, fields.choice("type", ("number", "boolean", "date", "label", *PERIODS), "number"))

    def scalar(text: Text) -> Scalar:
        return parsed(text, lambda written: parse_as(written, kind))

    limits = read_limits(kind, fields, outer)
    word = fields.pairs.values.get("one_of")
    named = as_name(word) if isinstance(word, Text) and re.fullmatch(f"{QUALIFIED}|{NAME}", word.text) else None
    # A lone word that is a value of the input's kind stays that value, unless there is a dimension of that name.
    one_of = (
        () if named and kind not in ("label", "boolean") else tuple(scalar(text) for text in fields.texts("one_of"))
    )
    default = None
    if "default" in fields:
        text = fields.located("default")
        optional = text.text == "none" and Scalar("label", "none") not in one_of and not text.quoted
        default = parse_value(text, None if optional else kind) if kind == "label" else parse_either(text, kind)
    return replace(limits, one_of=one_of, default=default, one_of_dimension=named)


def _optional_formula(fields: Fields, key: str) -> Expr | None:
    if key not in fields:
        return None
    if isinstance(fields[key], Pairs):
        raise error("E008", f"`{key}` takes a formula directly", fields[key].span, f"write `{key}: 0`, for example")
    return parse_formula(fields.located(key))


def _result(fields: Fields) -> Expr:
    if ("formula" in fields) == ("value" in fields):
        raise error("E011", "this needs either a `formula` or a `value`", fields.span)
    return parse_formula(fields.located("formula")) if "formula" in fields else parse_value(fields.located("value"))


def _each(fields: Fields, key: str, read: Callable[[Tree], None]) -> None:
    """Reads every item of a list before complaining, so that all their errors are reported together."""
    if key in fields and not fields.items(key) and key != "exceptions":
        raise error("E008", f"`{key}` is empty", fields[key].span)
    problems = Problems()
    for item in fields.items(key):
        with problems.catching():
            read(item)
    problems.raise_errors()


def _branches(parent: Fields, key: str, setting: Setting) -> tuple[Branch, ...]:
    found: list[Branch] = []

    def read(tree: Tree) -> None:
        fields = Fields(tree, f"rules#{key[:-1]}", "a case" if key == "cases" else "an exception")
        when, source = parse_formula(fields.located("when")), setting.source(fields)
        note = " ".join(filter(None, (fields.text("title"), fields.text("note"))))
        found.append(Branch(when, _result(fields), tree.span, source, note, _branches(fields, "exceptions", setting)))

    _each(parent, key, read)
    return tuple(found)


def _dated(parent: Fields, setting: Setting) -> Dated:
    entries: list[Entry] = []
    provision = read_citation(parent, Problems(), setting.register)

    def read(tree: Tree) -> None:
        fields = Fields(tree, "rules#entry", "a dated entry")
        ceased = fields.text("value") == "ceased" and "formula" not in fields
        start, enacted = parsed(fields.located("from"), parse_date), fields.parse("enacted", parse_date)
        formula, source = None if ceased else _result(fields), setting.source(fields)
        enacted = enacted or enacted_by(source, setting.register)
        day = None if "keyed_on" in parent else start
        source = source and under_provision(source, provision, day).on(day)
        entries.append(Entry(start, formula, tree.span, enacted, fields.text("act"), source, fields.text("note")))

    _each(parent, "values", read)
    entries.sort(key=lambda entry: (entry.start, entry.enacted or entry.start))
    for one, other in pairwise(entries):
        if (one.start, one.enacted or one.start) == (other.start, other.enacted or other.start):
            hint = "give the one that replaces the other a later `enacted`"
            marks = (Mark(other.span), Mark(one.span))
            raise RuleError(Problem("E013", f"two entries start on {one.start}, and neither is later", marks, hint))
    lasts = _lasts(parent, setting)
    if "thereafter" in parent and not lasts:
        hint = "add `lasts: tax_year` or `lasts: calendar_year`"
        raise error("E011", "`thereafter` would never apply", parent["thereafter"].span, hint)
    return Dated(tuple(entries), lasts, _optional_formula(parent, "thereafter"), _optional_name(parent, "keyed_on"))


def _lasts(fields: Fields, setting: Setting) -> Calendar | None:
    if (word := fields.choice("lasts", (*CALENDARS, "fiscal_year"))) != "fiscal_year":
        return CALENDARS.get(word)
    if not (setting.calendar and setting.calendar.is_yearly):
        hint = "declare a dimension with `kind: fiscal_year`, which says when they start"
        raise error("E009", "this pack has no fiscal years", fields["lasts"].span, hint)
    return setting.calendar


def _optional_name(fields: Fields, key: str) -> Name | None:
    return as_name(fields.located(key)) if key in fields else None


def _table(name: Text, fields: Fields, setting: Setting) -> Body:
    by, tree = tuple(fields.texts("by")), fields["table"]
    if not by and "layout" not in fields:
        raise error("E010", "a table needs `by`, the list of its dimensions", tree.span)
    if not isinstance(tree, Pairs):
        options = {key.text: as_text(value, "an option").text for key, value in fields.entries("options")}
        path, column = fields.text("table"), fields.text("column", name.text.rpartition(".")[2])
        return TableFile(
            path, setting.folder, by, column, tree.span, fields.text("layout"), options, fields.text("obtain")
        )
    for key in ("column", "layout", "options", "obtain"):
        if key in fields:
            raise error("E011", f"`{key}` goes only with a table in a file", fields[key].span)
    rows = _by_label(tree, by, "values")
    for _, value in rows:
        if not isinstance(value, Text):
            raise error("E008", "this table is nested deeper than `by` says", value.span)
    return InlineTable(by, tuple((labels, value) for labels, value in rows if isinstance(value, Text)), tree.span)


def _by_label(tree: Tree, by: tuple[Text, ...], what: str) -> list[tuple[tuple[Text, ...], Tree]]:
    rows: list[tuple[tuple[Text, ...], Tree]] = [((), tree)]
    for dimension in by:
        levels = [(labels, as_pairs(level, f"the {what} by `{dimension.text}`")) for labels, level in rows]
        rows = [((*labels, pairs.keys[key]), pairs.values[key]) for labels, pairs in levels for key in pairs.keys]
    return rows


def _formulas(parent: Fields, setting: Setting) -> Cases:
    if not (by := tuple(parent.texts("by"))):
        raise error("E010", "`formulas` needs `by`, the list of its dimensions", parent.pairs.keys["formulas"].span)
    cases, problems = [], Problems()
    for labels, tree in _by_label(parent["formulas"], by, "formulas"):
        with problems.catching():
            if isinstance(tree, Pairs):
                fields = Fields(tree, "rules#labelled", "a label's formula")
                formula, source, note = _result(fields), setting.source(fields), fields.text("note")
            else:
                formula, source, note = parse_formula(as_text(tree, f"the formula for `{labels[-1].text}`")), None, ""
            cases.append(Branch(label_test(by, labels), formula, tree.span, source, note, labels=labels))
    problems.raise_errors()
    if not cases:
        raise error("E008", "`formulas` is empty", parent["formulas"].span)
    return Cases(tuple(cases), _optional_formula(parent, "otherwise"), by)


def _draw(name: Text, fields: Fields) -> Draw:
    distribution = fields.choice("random", ("normal", "uniform"))
    if ("correlation" in fields) != ("across" in fields) or ("correlation" in fields and distribution != "normal"):
        raise error("E011", "`correlation` and `across` go together, and only with `random: normal`", fields.span)
    across = fields.located("across") if "across" in fields else None
    stream = fields.text("stream", name.text)
    return Draw(
        distribution,
        tuple(fields.texts("by")),
        stream,
        _optional_name(fields, "correlation"),
        across,
        "stream" in fields,
    )


def _solve(fields: Fields) -> Solve:
    equation = parse_formula(fields.located("solve"))
    if not (isinstance(equation, Operation) and equation.operator == "="):
        raise error("E011", "`solve` takes an equation, such as `surplus = 0`", equation.span)
    bounds = [parse_formula(as_text(item, "a bound")) for item in fields.items("between")]
    if len(bounds) != 2:
        hint = "write `between: [lower, upper]`, with quotes around a bound that holds a comma"
        raise error("E011", "`between` takes two bounds", fields["between"].span, hint)
    return Solve(
        equation, as_name(fields.located("vary")), bounds[0], bounds[1], _optional_formula(fields, "otherwise")
    )

"""The kinds and units that each family of built-in functions takes and gives."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from ruletrace.graph.checking.formulas import FormulaChecker
from ruletrace.graph.checking.groups import check_grouping, check_quantile_group, weighted_type
from ruletrace.graph.checking.periods import check_period_edge, warn_of_other_steps
from ruletrace.graph.checking.types import (
    ANY,
    ANY_AMOUNT,
    BOOLEAN,
    CALENDAR_YEAR,
    DATE,
    NUMBER,
    TAX_YEAR,
    Type,
    coordinate_type,
)
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS, WORDS
from ruletrace.graph.syntax.hints import places_meant
from ruletrace.graph.syntax.tree import Call, Constant, Name, Number, Quoted, is_bare
from ruletrace.graph.values.dimensions import time_of
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.graph.values.units import parse_unit

_CALENDAR = {
    "date": ((NUMBER, NUMBER, NUMBER), DATE),
    "year_of": ((DATE,), CALENDAR_YEAR),
    "tax_year_of": ((DATE,), TAX_YEAR),
    "month_of": ((DATE,), NUMBER),
    "day_of": ((DATE,), NUMBER),
    "weekday": ((DATE,), NUMBER),
    "add_days": ((DATE, Type("number", parse_unit("day"))), DATE),
    "add_months": ((DATE, Type("number", parse_unit("month"))), DATE),
    "days_between": ((DATE, DATE), NUMBER),
    "months_between": ((DATE, DATE), NUMBER),
}


def check_call(checker: FormulaChecker, call: Call) -> Task[Type]:
    _check_dimensions(checker, call)
    for keyword, value in call.keywords.items():
        if keyword in WORDS and not (isinstance(value, Quoted) and value.value in WORDS[keyword]):
            words = " or ".join(f'"{word}"' for word in WORDS[keyword])
            checker.complain("E023", f"`{keyword}` must be {words}", value)
        elif keyword == "reverse" and not (isinstance(value, Constant) and value.scalar.kind == "boolean"):
            checker.complain("E023", "`reverse` must be true or false", value)
        elif keyword == "where":
            yield checker.need(value, BOOLEAN, "`where`")
    yield check_grouping(checker, call)
    _warn_of_thousands(checker, call)
    found: Type = yield FAMILIES[FUNCTIONS[call.function].family](checker, call)
    return weighted_type(checker, call, found)


def _check_dimensions(checker: FormulaChecker, call: Call) -> None:
    seen: set[str] = set()
    for keyword, names in call.along.items():
        for name in names:
            if checker.dimension(name) and name.name in seen:
                checker.complain("E031", f"`{name.name}` is named twice", name)
            seen.add(name.name)
        if len(names) > 1 and (keyword == "along" or call.function == "first_component"):
            checker.complain("E023", f"`{keyword}` takes one dimension here", *names)
    if "along?" in FUNCTIONS[call.function].keywords and "along" not in call.along and not time_of(checker.dimensions):
        checker.complain("E031", "this pack has no time dimension", call, hint="name a dimension with `along = …`")
    elif "along?" in FUNCTIONS[call.function].keywords and "along" not in call.along:
        warn_of_other_steps(checker, call, checker.calendar)


def _warn_of_thousands(checker: FormulaChecker, call: Call) -> None:
    for left, right in pairwise(call.arguments):
        written = call.origin.text[left.start : right.end]
        both = isinstance(left, Number) and isinstance(right, Number)
        if both and re.fullmatch(r"[0-9]{1,3},[0-9]{3}(\.[0-9]+)?", written):
            hint = "put a space after the comma if they are two, and drop the comma if they are one"
            checker.complain("W002", f"`{written}` is read as two numbers", left, right, hint=hint)


def _extreme(checker: FormulaChecker, call: Call) -> Task[Type]:
    common: Type = yield checker.alike(call.arguments, "compares")
    if common.kind in ("label", "boolean"):
        return checker.complain("E040", f"`{call.function}` cannot put {common} in order", *call.arguments)
    return Type(common.kind, common.unit, calendar=common.calendar)


def _alike(checker: FormulaChecker, call: Call) -> Task[Type]:
    return checker.amounts(call.arguments, "compares", f"`{call.function}`")


def _root(checker: FormulaChecker, call: Call) -> Task[Type]:
    found = yield checker.need(call.arguments[0], ANY_AMOUNT, "`sqrt`")
    return Type("number", found.unit ** Fraction(1, 2) if found.unit else None)


def _pure(checker: FormulaChecker, call: Call) -> Task[Type]:
    yield checker.need(call.arguments[0], NUMBER, f"`{call.function}`")
    return NUMBER


def _rounding(checker: FormulaChecker, call: Call) -> Task[Type]:
    found = yield checker.need(call.arguments[0], ANY_AMOUNT, "rounding")
    result = Type("number", found.unit)
    yield checker.give(call.arguments[1], result, "the step", is_measure=True)
    if hint := places_meant(call):
        checker.complain("W008", f"this rounds to a multiple of {call.arguments[1].text}", call, hint=hint)
    return result


def _reduction(checker: FormulaChecker, call: Call) -> Task[Type]:
    operand, purpose = call.arguments[0], f"`{call.function}`"
    if call.function in ("any", "all"):
        yield checker.need(operand, BOOLEAN, purpose)
        return BOOLEAN
    if call.function == "percentile":
        yield checker.need(call.arguments[1], NUMBER, "a percentile's share")
    found: Type = yield checker.infer(operand)
    if call.function in ("minimum", "maximum") and (found.kind in ("date", *PERIODS) or found.calendar):
        return Type(found.kind, found.unit, calendar=found.calendar)
    if call.function in ("sum", "mean", "cumulative_sum") and found.kind == "boolean":
        return NUMBER
    if not found.is_numeric:
        return checker.complain("E040", f"{purpose} needs a number, not {found}", operand)
    if call.function.endswith("product"):
        if not found.same_unit(NUMBER):
            return checker.complain("E041", f"{purpose} needs a pure number, not {found}", operand)
        return NUMBER
    return Type("number", found.unit)


def _slope(checker: FormulaChecker, call: Call) -> Task[Type]:
    rise = yield checker.need(call.arguments[0], ANY_AMOUNT, "`slope`")
    run = yield checker.need(call.arguments[1], ANY_AMOUNT, "`slope`")
    return Type("number", rise.unit / run.unit if rise.unit and run.unit else None)


def _step(checker: FormulaChecker, call: Call) -> Task[Type]:
    operand, *edge = call.arguments
    if edge and isinstance(operand, Name) and is_bare(edge[0]):
        found: Type = yield checker.infer(operand)
        yield checker.give(edge[0], found, "the value at the edge")
        return Type("number", found.unit) if found.kind == "any" else replace(found, labels=None, dimension=None)
    common: Type = yield checker.alike(call.arguments, "chooses between")
    return replace(common, dimension=None)


def _edge(checker: FormulaChecker, call: Call) -> Task[Type]:
    found: Type = yield checker.infer(call.arguments[0])
    return replace(found, dimension=None)


def _interpolation(checker: FormulaChecker, call: Call) -> Task[Type]:
    found = yield checker.need(call.arguments[0], ANY_AMOUNT, "`interpolate`")
    name = call.along["along"][0]
    if dimension := checker.dimensions.get(name.name):
        if dimension.kind == "labels" or isinstance(dimension, Groups):
            return checker.complain("E031", f"`{name.name}` must be a list of increasing numbers or dates", name)
        yield checker.give(call.keywords["at"], coordinate_type(dimension), "`at`", is_measure=True)
    return Type("number", found.unit)


def _component(checker: FormulaChecker, call: Call) -> Task[Type]:
    yield checker.need(call.arguments[0], ANY_AMOUNT, "`first_component`")
    return NUMBER


def _calendar(checker: FormulaChecker, call: Call) -> Task[Type]:
    parameters, result = _CALENDAR[call.function]
    for argument, wanted in zip(call.arguments, parameters, strict=True):
        counts = wanted.unit is not None and bool(wanted.unit.powers)
        found = yield checker.need(argument, ANY_AMOUNT if counts else wanted, f"`{call.function}`")
        if counts and not (found.same_unit(wanted) or found.same_unit(NUMBER)):
            checker.complain("E041", f"`{call.function}` counts in {wanted}s, not {found}", argument)
    return result


def _daily(checker: FormulaChecker, call: Call) -> Task[Type]:
    found = yield checker.need(call.arguments[0], ANY_AMOUNT, "`average_over_days`")
    for day in call.arguments[1:]:
        yield checker.need(day, DATE, "`average_over_days`")
    if len(call.arguments) == 1 and not time_of(checker.dimensions):
        checker.complain("E031", "this pack has no time dimension", call, hint="give the first and the last day")
    return Type("number", found.unit)


def _variation(checker: FormulaChecker, call: Call) -> Task[Type]:
    yield checker.infer(call.arguments[0])
    return BOOLEAN


def _as_of(checker: FormulaChecker, call: Call) -> Task[Type]:
    yield from ()
    return DATE


def _exists(checker: FormulaChecker, call: Call) -> Task[Type]:
    for argument in call.arguments:
        yield checker.infer(argument)
    return BOOLEAN


def _given(checker: FormulaChecker, call: Call) -> Task[Type]:
    if not isinstance(call.arguments[0], Name):
        checker.complain("E023", "`supplied` takes the name of an input", call.arguments[0])
    return (yield from _exists(checker, call))


def _refusal(checker: FormulaChecker, call: Call) -> Task[Type]:
    if not isinstance(call.arguments[0], Quoted):
        checker.complain("E023", "`refuse` takes a message in quotes", call.arguments[0])
    for name in call.arguments[1:]:
        yield checker.infer(name)
    return ANY


FAMILIES: dict[str, Callable[[FormulaChecker, Call], Task[Type]]] = {
    "extreme": _extreme,
    "alike": _alike,
    "root": _root,
    "pure": _pure,
    "rounding": _rounding,
    "reduction": _reduction,
    "running": _reduction,
    "quantile": check_quantile_group,
    "slope": _slope,
    "step": _step,
    "edge": _edge,
    "interpolation": _interpolation,
    "component": _component,
    "period": check_period_edge,
    "calendar": _calendar,
    "daily": _daily,
    "variation": _variation,
    "as_of": _as_of,
    "exists": _exists,
    "supplied": _exists,
    "given": _given,
    "refusal": _refusal,
}

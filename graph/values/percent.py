"""What is said when a percentage is confused with a bare number or with an amount."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

from ruletrace.graph.support.diagnostics import Mark, Problem, Span
from ruletrace.graph.values.currencies import CODE
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.values.units import Unit


@dataclass(frozen=True)
class Written:
    """A number, with its text and its place."""

    text: str
    value: Fraction
    span: Span


def is_amount(unit: Unit | None) -> bool:
    """Money or a count of something. A rate such as `1/year` or `deaths/people` may be written with `%`."""
    if unit is None:
        return False
    is_money = any(power > 0 and re.fullmatch(CODE, name) for name, power in unit.powers)
    return is_money or sum(power for _, power in unit.powers) > 0 or (unit.scale > 1 and not unit.powers)


def not_an_amount(text: str, unit: Unit | None) -> str:
    return f"`{text.strip()}` is a percentage, but an amount in {unit} is needed here"


def percentage_for_amount(written: Written, unit: Unit | None, context: str = "") -> Problem:
    hint = (
        f"say what it is a percentage of, as in `{written.text.strip()} * …`; in a change, `baseline` is the old amount"
    )
    return Problem("E048", not_an_amount(written.text, unit), (Mark(written.span),), hint, context)


def percentage_for_measure(written: Written, unit: Unit | None, context: str = "") -> Problem:
    """For a rounding step, a bound or a coordinate. None is the value of an amount, so it is only doubted."""
    number = number_text(written.value)
    message = f"`{written.text.strip()}` is read as {number} {unit}, and not as a share of anything"
    return Problem("W043", message, (Mark(written.span),), f"write {number} if that is what you mean", context)


def bare_number_warning(name: str, written: Written) -> Problem:
    percent = float(written.value) * 100
    message = f"`{name}` is a percentage, so {written.text.strip()} is read as {number_text(percent, grouped=True)}%"
    hint = f"write {number_text(written.value)}% if that is what you mean, or {number_text(percent)}% to silence this"
    return Problem("W040", message, (Mark(written.span),), hint)

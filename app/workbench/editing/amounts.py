"""Values typed beside their unit, and how they are written in a rule file and said in words."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from ruletrace.graph.checking.choices import choices_of
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.values.calendars import TAX_YEARS, Calendar
from ruletrace.graph.values.currencies import sign_in
from ruletrace.graph.values.number_text import as_percentage
from ruletrace.graph.values.scalars import parse_as, parse_date, parse_number, plain
from ruletrace.graph.values.units import AMOUNT_SCALES, PURE, Unit
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.reports.text.number_formats import automatic_format
from ruletrace.workbench.editing.forms import read_day

_WAYS_OF_SAYING = {"year": r"per annum|p\.?a\.?|annually|yearly", "month": "monthly|pcm", "week": r"weekly|p\.?w\.?"}
_PER = re.compile(r"\ba (?:year|month|week)$")
_POINTS = re.compile(r"(?i)\s*(?:(?:percentage )?points?|per ?cent|pp)$")


@dataclass(frozen=True)
class Notation:
    """How one rule's values are asked for: `£` [20] `a week`, [2] `%`, a date, or one of some choices."""

    kind: str
    unit: Unit = PURE
    prefix: str = ""
    suffix: str = ""
    choices: tuple[str, ...] = ()
    # For a plain sum of money, the period that its title says it is for, such as `year`.
    period: str = ""

    def read(self, text: str) -> str:
        """What was typed, as a `value:` would hold it. Raises ValueError."""
        if self.kind == "date" and text != "none":
            return read_day(text).isoformat()
        if self.kind != "number":
            if self.choices and text not in self.choices:
                raise ValueError(f"choose one of: {', '.join(self.choices)}")
            if self.kind != "label":
                parse_as(text, self.kind)
            return text
        text = _as_labelled(plain(text))
        if self.period:
            text = text.removesuffix(f"a {self.period}").strip()
        if self.suffix == "%":
            text = _POINTS.sub("", text)
        digits = text.removesuffix(self.suffix).strip().replace(self.prefix, "", 1)
        if other := _PER.search(digits):
            raise ValueError(f"this is not an amount {other[0]}, so give just the number, as in {self.words('20')}")
        if sign_in(digits) or ("%" in digits and self.unit.powers):
            raise ValueError(f"give just the number, as in {self.words('20%' if self.suffix == '%' else '20')}")
        if self.prefix and self.unit.scale != 1 and self.prefix in text and not text.endswith(self.suffix):
            raise ValueError(f"this is in {self.prefix} {self.suffix}, so give just the number")
        parse_number(digits)
        digits += "%" if self.suffix == "%" else ""
        parse_number(digits)
        return digits.replace(",", "").replace(" ", "")

    def words(self, value: str) -> str:
        if self.kind == "date" and value != "none":
            return long_date(parse_date(value))
        if self.kind != "number" or value.endswith("%") or value == "none":
            return (
                {"true": "yes", "false": "no"}.get(value, value) if self.kind == "boolean" else value.replace("_", " ")
            )
        digits = value.replace(sign_in(value), "")
        if self.suffix == "%" and re.fullmatch(r"-?\d+(\.\d+)?(e-\d+)?", digits):
            return as_percentage(digits)
        if re.fullmatch(r"-?\d+(\.\d+)?", digits):
            digits = f"{Decimal(digits):,}"
            digits += "0" if self.prefix and self.unit.scale == 1 and digits[-2:-1] == "." else ""
        suffix = "" if self.suffix == "%" else self.suffix
        sign, digits = ("−", digits[1:]) if digits.startswith("-") else ("", digits)
        return f"{sign}{self.prefix}{digits} {suffix}".strip()

    def literal(self, value: str) -> str | None:
        """The amount inside a formula, or None if the language has no literal in this unit."""
        powers = dict(self.unit.powers)
        if not powers and self.unit.scale == 1:
            return f"({value})" if "/" in value else value
        if (
            not self.prefix
            or powers.pop(self.unit.currency, 0) != 1
            or not re.fullmatch(r"[\d.]+", value)
            or self.unit.scale not in AMOUNT_SCALES
        ):
            return None
        if len(powers) > 1 or any(power != -1 for power in powers.values()):
            return None
        return f"{self.prefix}{value}{AMOUNT_SCALES[int(self.unit.scale)]}{''.join(f' per {name}' for name in powers)}"


def notation_of(program: Program, name: str) -> Notation:
    rule, kind = program.rule(name), program.type_of(name)
    if kind.kind == "boolean":
        return Notation("boolean", choices=("true", "false"))
    if kind.kind not in ("number", "any"):
        listed = (
            choices_of(rule.body, program.dimensions) if isinstance(rule.body, Input) and kind.kind == "label" else ()
        )
        return Notation(kind.kind, choices=tuple(str(each.value) for each in listed) or kind.labels or ())
    unit = kind.unit or PURE
    shown = automatic_format([], unit, program.is_percentage(name))
    named = re.search(r"\b(week|month)", title_of(rule).lower())
    period = (named[1] if named else "year") if shown.symbol and not shown.words else ""
    return Notation("number", unit, shown.symbol, (shown.scale_word + shown.words).strip(), period=period)


def _as_labelled(text: str) -> str:
    """With "per annum", "weekly" and the like in the words that stand beside the box."""
    for period, ways in _WAYS_OF_SAYING.items():
        text = re.sub(rf"(?i)\s*(?:{ways}|(?:\b(?:an?|per|each)\s+|/\s*){period})$", f" a {period}", text)
    return re.sub(r"(?<=\d) ?bn$", " billion", re.sub(r"(?<=\d) ?m$", " million", text))


def unit_typed(text: str) -> str:
    """A unit as the workbench shows it, such as `£ a week`, in the rule language's own spelling."""
    if re.fullmatch(r"(?i)per ?cent(age)?", text):
        return "%"
    return re.sub(r" a (?=\w+$)", "/", _as_labelled(re.sub(r"(?i)^(£|pounds\b)", "GBP", text)))


def calendar_of(program: Program) -> Calendar:
    return program.time.calendar if program.time and program.time.calendar else TAX_YEARS


def next_commencement(program: Program, today: date | None = None) -> date:
    """The start of the next year after the day as of which the law is read, kept within the pack's years."""
    now, time = program.law_as_of or today or date.today(), program.time
    start = calendar_of(program).start_after(now)
    if time and not time.period(0)[0] < start <= time.period(len(time) - 1)[1]:
        first, last = time.period(0)
        return last + timedelta(days=1) if len(time) > 1 else first
    return start

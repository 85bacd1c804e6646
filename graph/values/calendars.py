"""Calendars: how days fall into years, quarters or months. Periods are numbered so that the next is one more."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, timedelta

from ruletrace.graph.values.scalars import Kind, parse_period, parse_whole, period_label, plain

MONTH_NAMES = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
)  # fmt: skip
MONTHS_IN_YEAR = 12
_DAY_AND_MONTH = re.compile(r"([0-9]{1,2})(?:st|nd|rd|th)? ([a-z]{3,})|([a-z]{3,}) ([0-9]{1,2})(?:st|nd|rd|th)?")
_YEAR_WITH_NO_LEAP_DAY = 2001


@dataclass(frozen=True)
class Calendar:
    """Periods of so many `months`. A year starts on `day` of `month`, and has the number of that day's own year."""

    months: int
    month: int = 1
    day: int = 1

    @property
    def per_year(self) -> int:
        return MONTHS_IN_YEAR // self.months

    @property
    def is_yearly(self) -> bool:
        return self.months == MONTHS_IN_YEAR

    @property
    def kind(self) -> Kind:
        """The kind of its periods as values. Any year that is written 2023-24 has the kind `tax_year`."""
        if not self.is_yearly:
            return "month" if self == MONTHS else "quarter"
        return "number" if self == CALENDAR_YEARS else "tax_year"

    @property
    def unit_of_time(self) -> str:
        return "year" if self.is_yearly else self.kind

    def __str__(self) -> str:
        named = next((name for name, calendar in CALENDARS.items() if calendar == self), None)
        return named.replace("_", " ") if named else f"year from {self.day} {MONTH_NAMES[self.month - 1]}"

    def start(self, period: int) -> date:
        year, part = divmod(period, self.per_year)
        return date(year, self.month + part * self.months, self.day)

    def end(self, period: int) -> date:
        return self.start(period + 1) - timedelta(days=1)

    def holding(self, day: date) -> int:
        if not self.is_yearly:
            return day.year * self.per_year + (day.month - 1) // self.months
        return day.year if (day.month, day.day) >= (self.month, self.day) else day.year - 1

    def start_after(self, day: date) -> date:
        """The first day of the next period, or of the last that a date can reach."""
        return self.start(min(self.holding(day) + 1, self.holding(date.max)))

    def label(self, period: int) -> str | int:
        return period if self.kind == "number" else period_label(self.kind, period)

    def title(self, period: int) -> str:
        """As a report prints it: `Jan 2030`, `2030 Q1` or `2030-31`."""
        if self == MONTHS:
            return f"{MONTH_NAMES[period % MONTHS_IN_YEAR][:3]} {period // MONTHS_IN_YEAR}"
        return str(self.label(period)).replace("-Q", " Q")

    def parse(self, text: str) -> int:
        return parse_whole(text) if self.kind == "number" else parse_period(text, self.kind)


TAX_YEARS = Calendar(MONTHS_IN_YEAR, month=4, day=6)
CALENDAR_YEARS = Calendar(MONTHS_IN_YEAR)
QUARTERS = Calendar(3)
MONTHS = Calendar(1)
CALENDARS = {"tax_year": TAX_YEARS, "calendar_year": CALENDAR_YEARS, "quarter": QUARTERS, "month": MONTHS}


def years_from(text: str) -> Calendar:
    """The years that start on a day such as `1 July`."""
    match = _DAY_AND_MONTH.fullmatch(" ".join(plain(text).lower().split()))
    word = (match[2] or match[3]) if match else "?"
    month = next((number for number, name in enumerate(MONTH_NAMES, 1) if name.lower().startswith(word)), None)
    if not match or not month:
        raise ValueError(f"`{text}` is not a day of the year written as 1 July")
    day = int(match[1] or match[4])
    try:
        date(_YEAR_WITH_NO_LEAP_DAY, month, day)
    except ValueError:
        raise ValueError(f"not every year has a {text}, so none can start on it") from None
    return Calendar(MONTHS_IN_YEAR, month, day)


def period_named(text: str, own: Calendar | None) -> tuple[Calendar, date]:
    """A period's calendar and first day. `own` is the time of the pack that names it, which settles 2011-12."""
    years = own if own and own.kind == "tax_year" else TAX_YEARS
    for calendar in (own or years, years, MONTHS, QUARTERS, CALENDAR_YEARS):
        try:
            if (period := calendar.parse(text)) >= 1000 * calendar.per_year:
                return calendar, calendar.start(period)
        except (ValueError, OverflowError):
            continue
    raise ValueError(f"`{text}` is not a period such as 2023-24, 2030, 2030-Q1 or 2030-01")

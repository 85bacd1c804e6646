"""The built-in functions: how each is called and what it means. The function reference is generated from here."""

from __future__ import annotations

from dataclasses import dataclass

from ruletrace.graph.syntax.primitives import PRIMITIVES

GROUPING = ("into", "at", "within", "weight")


@dataclass(frozen=True)
class Function:
    """`parameters` and `keywords` end in `?` if optional. `family` names its rule for kinds and units."""

    name: str
    family: str
    parameters: tuple[str, ...]
    keywords: tuple[str, ...]
    meaning: str

    @property
    def fewest(self) -> int:
        return sum(not parameter.endswith(("?", "…")) for parameter in self.parameters)

    @property
    def most(self) -> int | None:
        return None if "…" in self.parameters else len(self.parameters)

    def takes(self, keyword: str) -> bool:
        return keyword in self.keywords or f"{keyword}?" in self.keywords

    def may_start_with(self, keyword: str) -> bool:
        """The keywords of groups are common names, and `sum(weight = 0, over = age)` counts where a rule is zero."""
        return self.takes(keyword) and not (keyword in GROUPING and f"{keyword}?" in self.keywords)

    @property
    def usage(self) -> str:
        keywords = (f"{word[:-1]} = …?" if word.endswith("?") else f"{word} = …" for word in self.keywords)
        parts = [*self.parameters, *keywords]
        return f"{self.name}({', '.join(f'[{part[:-1]}]' if part.endswith('?') else part for part in parts)})"


_TABLE = (
    ("min", "extreme", "a b …", "", "The least, or the earliest date."),
    ("max", "extreme", "a b …", "", "The greatest, or the latest date."),
    ("abs", "alike", "x", "", "The size of `x`, without its sign."),
    ("band", "alike", "x lower upper?", "", "The part of `x` that lies between the limits."),
    ("mod", "alike", "a b", "", "What is left of `a` after whole multiples of `b`. It has the sign of `b`."),
    ("sqrt", "root", "x", "", "The square root."),
    *((each.name, "pure", " ".join(each.operands), "", each.meaning) for each in PRIMITIVES.values() if each.meaning),
    ("round", "rounding", "x step", "ties?", 'To the nearest multiple. Ties go "up" (the default), "down" or "even".'),
    ("round_down", "rounding", "x step", "", "To a multiple, toward zero."),
    ("round_up", "rounding", "x step", "", "To a multiple, away from zero."),
    ("sum", "reduction", "x", "over where? weight? into? at?", "The total. True counts as 1."),
    ("mean", "reduction", "x", "over where? weight? into? at?",
     "The average. True counts as 1, and a mean of nothing is `none`."),
    ("product", "reduction", "x", "over where? into? at?", "All the cells multiplied together."),
    ("minimum", "reduction", "x", "over where? into? at?",
     "The least cell, or `none` if there are none."),
    ("maximum", "reduction", "x", "over where? into? at?",
     "The greatest cell, or `none` if there are none."),
    ("any", "reduction", "condition", "over where? into? at?", "Whether at least one cell is true."),
    ("all", "reduction", "condition", "over where? into? at?", "Whether every cell is true."),
    ("percentile", "reduction", "x share", "over where? weight? into? at?",
     "As `PERCENTILE.INC` does. With `weight`, the least `x` at or below which lies at least that share of it."),
    ("quantile_group", "quantile", "x n", "over where? weight? within?",
     "From 1 to `n`: one more than the whole part of `n` times the share of weight strictly below `x`."),
    ("slope", "slope", "y x", "over where? into? at?", "The least-squares slope of `y` on `x`."),
    ("cumulative_sum", "running", "x", "along? reverse? within?", "The running total, this cell included."),
    ("cumulative_product", "running", "x", "along? reverse? within?", "The running product, this cell included."),
    ("previous", "step", "x first?", "along? within?", "`x` one step back. `first` stands in at the edge."),
    ("next", "step", "x last?", "along? within?", "`x` one step on. `last` stands in at the edge."),
    ("first", "edge", "x", "along? within? into? at?", "`x` at the first coordinate."),
    ("last", "edge", "x", "along? within? into? at?", "`x` at the last coordinate."),
    ("interpolate", "interpolation", "x", "along at outside?",
     'A straight line between knots, skipping gaps. `outside` is "flat" or "linear"; without it, that is a fault.'),
    ("first_component", "component", "x", "along over", "The leading singular vector, scaled to sum to one."),
    ("start_of", "period", "year", "", "The first day of a year, a quarter or a month."),
    ("end_of", "period", "year", "", "The last day of a year, a quarter or a month."),
    ("date", "calendar", "year month day", "", "The date with those parts."),
    ("year_of", "calendar", "date", "", "The calendar year."),
    ("tax_year_of", "calendar", "date", "", "The tax year."),
    ("month_of", "calendar", "date", "", "The month, from 1 to 12."),
    ("day_of", "calendar", "date", "", "The day of the month."),
    ("weekday", "calendar", "date", "", "1 for Monday, up to 7 for Sunday."),
    ("add_days", "calendar", "date days", "", "The date so many days later."),
    ("add_months", "calendar", "date months", "missing_day",
     'The same day so many months later. If that month lacks it, the "next" day or the month\'s "last".'),
    ("days_between", "calendar", "from to", "", "The days from one date to the other."),
    ("months_between", "calendar", "from to", "", "The complete months from one date to the other."),
    ("average_over_days", "daily", "x from? to?", "",
     "The mean of `x` under each day's law, over the period or the dates given, both included."),
    ("changes_within_period", "variation", "x", "",
     "Whether `x` differs from one day's law to another's inside the period. False when `law_date` is set."),
    ("as_of", "as_of", "", "", "The run's `law_as_of`. If there is none, a fault that `exists` can test for."),
    ("exists", "exists", "x", "", "False for a gap in a table, `none`, or law not in force. Other faults pass on."),
    ("supplied", "given", "input", "",
     "Whether the input is given a value. If nothing gives one, `supplied(x) and y` ignores `y` and its dimensions."),
    ("refuse", "refusal", "message", "", "A fault in the author's words. A name in braces is filled in."),
    ("data_supplied", "supplied", "", "", "Whether the run was given `--data`."),
)  # fmt: skip

FUNCTIONS = {
    name: Function(name, family, tuple(parameters.split()), tuple(keywords.split()), meaning)
    for name, family, parameters, keywords, meaning in _TABLE
}

# Keywords that take one of a few quoted words.
WORDS = {"ties": ("up", "down", "even"), "missing_day": ("next", "last"), "outside": ("flat", "linear")}

"""Template filters: figures as text, and words that follow the results."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from markupsafe import Markup, escape

from ruletrace.reports.figures import Figure, Shown, as_figure
from ruletrace.reports.text.lists import listed
from ruletrace.reports.text.number_formats import parse_format

# What is left when two equal sums are subtracted in floats, in the rule's own unit.
_NOISE = 1e-9


def show(value: object, format: str | None = None) -> Shown:
    return as_figure(value, "show").shown(format)


def size(value: object, format: str | None = None) -> Shown:
    figure = as_figure(value, "size")
    chosen = (figure.automatic() if format is None else parse_format(format)).unsigned()
    number = abs(chosen.convert(figure.number, figure.sheet.unit))
    if _sign(figure) and not chosen.rounded(number):
        return Shown(figure, f"less than {chosen.text(chosen.smallest)}")
    return Shown(figure, chosen.text(number))


def word(value: object, positive: str, negative: str, zero: str | None = None) -> str:
    if not isinstance(value, Figure | Shown):
        return positive if value else negative
    figure = as_figure(value, "word")
    if figure.cells.kind == "boolean":
        return positive if figure else negative
    return {1: positive, -1: negative, 0: positive if zero is None else zero}[_sign(figure)]


def change(value: object, rises: str, falls: str, unchanged: str, format: str | None = None) -> Markup:
    figure = as_figure(value, "change")
    amount = size(figure, format)
    return Markup("{} {}").format(word(figure, rises, falls), str(amount)) if _sign(figure) else escape(unchanged)


def compared(value: object, other: object, above: str, below: str, equal: str) -> str:
    return {1: above, -1: below, 0: equal}[as_figure(value, "compared").order(other)]


def trend(value: object, rises: str, falls: str, level: str, mixed: str) -> str:
    """`rises` and `falls` are kept for a series that does so at every step."""
    moves = {later.order(earlier) for earlier, later in pairwise(as_figure(value, "trend"))}
    return mixed if len(moves) > 1 else {1: rises, -1: falls, 0: level}[moves.pop() if moves else 0]


def _sign(figure: Figure) -> int:
    return (figure.number > _NOISE) - (figure.number < -_NOISE)


FILTERS: dict[str, Callable[..., object]] = {f.__name__: f for f in (show, size, word, change, compared, trend, listed)}

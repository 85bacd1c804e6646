"""Number formats, written as a picture of the result: `£0.0 billion`, `(0)`, `0.0%`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.currencies import CURRENCY_OF_SIGN, SIGN, SIGN_OF_CURRENCY
from ruletrace.graph.values.number_text import readable_text
from ruletrace.graph.values.units import Unit
from ruletrace.reports.text.characters import printable

MINUS = "−"
DASH = "–"
_HUNDREDTH = Fraction(1, 100)
_SCALE_WORDS = {"thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
_SCALES: dict[str, Fraction] = {
    **{word: Fraction(scale) for word, scale in _SCALE_WORDS.items()},
    **{word: Fraction(10) ** power for word, power in {"k": 3, "m": 6, "bn": 9, "tn": 12}.items()},
    **dict.fromkeys(("%", "per cent", "percentage points", "points", "pp"), _HUNDREDTH),
}
_WORD = "|".join(map(re.escape, sorted(_SCALES, key=len, reverse=True)))
_PICTURE = re.compile(
    rf"(?P<sign>[+(]|± ?|)(?P<symbol>{SIGN}?)0(?:\.(?P<fixed>0{{0,12}})(?P<optional>#{{0,12}}))?"
    rf"(?: ?\[(?P<hidden>{_WORD})\]|(?P<named> ?(?:{_WORD}))(?![A-Za-z]))?"
    r"(?P<close>\)?)(?P<words>(?:[ /][^][\d%#]*)?)"
)
# Copied as mere words, these would claim a scale that had not been applied.
_LIKE_A_SCALE = re.compile(r"(?i)\b(?:thou|[mb]il(?:l|\b)|tril|per ?cent|(?:k|mm?|mn|bn?|tn|pp|pc|points?)\b)")
_PERIODS = ("year", "month", "week", "day")
_WIDE = Context(prec=400)


@dataclass(frozen=True)
class Format:
    """`scale` is how many base units make one shown, or None to keep the rule's own unit."""

    picture: str = "0"
    sign: str = ""
    symbol: str = ""
    places: int = 0
    optional_places: int = 0
    scale: Fraction | None = None
    scale_word: str = ""
    words: str = ""
    separated: bool = True

    def convert(self, value: float, unit: Unit) -> float:
        """A value in `unit`, as the number that is shown."""
        if self.symbol and self.symbol != SIGN_OF_CURRENCY.get(unit.currency):
            raise error("E305", f"the format `{self.picture}` shows {self.symbol}, but this is {_described(unit)}")
        if self.scale == _HUNDREDTH and any(power > 0 for _, power in unit.powers):
            raise error("E305", f"the format `{self.picture}` shows a percentage, but this is {_described(unit)}")
        number = value if self.scale is None else value * float(unit.scale / self.scale)
        if math.isinf(number):
            raise error("E305", f"this figure is too large for the format `{self.picture}`")
        return number

    def rounded(self, number: float) -> Decimal:
        # Fourteen digits drop the float's noise, so that a decimal half rounds as it would on paper.
        step = Decimal(1).scaleb(-self.places - self.optional_places)
        steadied = Decimal(f"{number:.14g}")
        if steadied.adjusted() - step.adjusted() >= 13:  # Those would not reach past the last digit shown.
            steadied = Decimal(f"{number:.15g}" if steadied.adjusted() - step.adjusted() < 15 else repr(float(number)))
        return steadied.quantize(step, ROUND_HALF_UP, _WIDE)

    def text(self, number: float) -> str:
        """A converted number, as it is shown."""
        rounded = self.rounded(number)
        whole, _, decimals = format(rounded.copy_abs(), ",f" if self.separated else "f").partition(".")
        decimals = decimals.rstrip("0").ljust(self.places, "0")
        digits = f"{whole}.{decimals}" if decimals else whole
        word = self.scale_word.removesuffix("s") if digits == "1" else self.scale_word
        body = f"{self.symbol}{digits}{word}"
        if rounded < 0:
            body = f"({body})" if self.sign == "(" else MINUS + body
        elif rounded > 0 and self.sign == "+":
            body = "+" + body
        elif self.sign.startswith("±"):
            body = self.sign + body
        return body + self.words

    @property
    def smallest(self) -> float:
        return float(10.0 ** -(self.places + self.optional_places))

    def unsigned(self) -> Format:
        return replace(self, sign="")

    def sparing_the_least(self, numbers: Iterable[float]) -> Format:
        """Large neighbours leave no places, which would turn a small 4.5 into 5."""
        least = [min((abs(number) for number in numbers if number), default=0)]
        return self if self.places else replace(self, optional_places=min(2, _places_for(least, figures=2)))

    def finer(self, numbers: Iterable[float]) -> Format:
        """This format, with enough places to tell the converted numbers apart to three figures."""
        return replace(self, places=max(self.places, _places_for(numbers, figures=3)))


def parse_format(picture: object) -> Format:
    if picture == "year":
        return Format("year", separated=False)
    match = _PICTURE.fullmatch(picture) if isinstance(picture, str) else None
    stray = match and _LIKE_A_SCALE.search(match["words"])
    if not match or stray or (match["sign"] == "(") != (match["close"] == ")"):
        raise error(
            "E305",
            f"`{picture}` is not a number format",
            hint='write a picture of the result, such as "0", "(0)", "0.0%", "£0.00" or "£0.0 billion"',
        )
    word = match["hidden"] or (match["named"] or "").strip()
    return Format(
        picture=match[0],
        sign=match["sign"],
        symbol=match["symbol"],
        places=len(match["fixed"] or ""),
        optional_places=len(match["optional"] or ""),
        scale=_SCALES[word] if word else Fraction(1) if match["symbol"] else None,
        scale_word=match["named"] or "",
        words=printable(match["words"]),
    )


def automatic_format(values: Iterable[float], unit: Unit, percent: bool = False, with_unit: bool = True) -> Format:
    """A format for values whose author gave none: about five figures, and the same places for all."""
    numbers = list(values)
    if percent and not unit.powers:
        places = _places_for([100 * number for number in numbers], figures=4)
        return Format("0%", places=places, scale=_HUNDREDTH, scale_word="%")
    places = _places_for(numbers, figures=5)
    if is_money(unit) and unit.scale == 1 and (places or _places_for(numbers, figures=7)):
        places = max(places, 2)
    if not with_unit:
        return Format(places=places)
    # A bare `$` would be taken for American dollars, so the others keep their code.
    if unit.currency in CURRENCY_OF_SIGN.values() and (unit.scale == 1 or unit.scale in _SCALE_WORDS.values()):
        word = "".join(f" {name}" for name, scale in _SCALE_WORDS.items() if scale == unit.scale)
        symbol = SIGN_OF_CURRENCY[unit.currency]
        return Format(f"{symbol}0", "", symbol, places, scale=unit.scale, scale_word=word, words=_per(unit))
    if str(unit) in _PERIODS:
        return Format(places=places, scale_word=f" {unit}s")
    return Format(places=places, words=f" {unit}" if is_money(unit) or unit_heading(unit) else "")


class Notation:
    """How one rule's values read in a sentence, rounded or in full."""

    def __init__(self, unit: Unit, percent: bool) -> None:
        shown = automatic_format([], unit, percent)
        self.symbol, self.scale_word, self.words = shown.symbol, shown.scale_word, shown.words
        self.is_percent = shown.scale_word == "%"
        self.is_pounds = bool(self.symbol) and not self.scale_word
        self._said: dict[float, tuple[str, str]] = {}

    def both(self, value: float) -> tuple[str, str]:
        if value not in self._said:
            self._said[value] = self.rounded(value), self.exact(value)
        return self._said[value]

    def exact(self, value: float) -> str:
        size = abs(value) * 100 if self.is_percent else abs(value)
        digits = readable_text(size)
        if 1_000 <= size < 10_000 and (self.symbol or self.scale_word or self.words):
            digits = f"{digits[:-3]},{digits[-3:]}" if digits.isdigit() else f"{digits[0]},{digits[1:]}"
        return self._around(value, digits, self.scale_word)

    def rounded(self, value: float) -> str:
        """To about four figures, or three for a percentage. What was written with few more is left as it is."""
        size, word = abs(value) * 100 if self.is_percent else abs(value), self.scale_word
        if self.is_pounds and size >= 1e7:
            size, word = size / 1e6, " million"
        if not 1e-6 <= size < 1e15:
            return self._around(value, f"{size:.3g}", word)
        magnitude = math.floor(math.log10(size))
        places = max(1, 2 - magnitude) if self.is_percent else max(0, 3 - magnitude)
        if self.is_pounds and not word:
            places = max(places - 1, 2) if size < 10_000 else 0
        if word == self.scale_word and math.isclose(round(size, 4 - magnitude), size, rel_tol=1e-11):
            return self.exact(value)
        # The nudge makes a decimal half round up, as it would on paper.
        is_grouped = size >= 9_999.5 or self.symbol or word or self.words
        return self._around(value, format(size * (1 + 1e-13), f"{',' if is_grouped else ''}.{places}f"), word)

    def _around(self, value: float, digits: str, word: str) -> str:
        if self.is_pounds and not word and digits[-2:-1] == ".":
            digits += "0"
        sign = MINUS if value < 0 else ""
        return f"{sign}{self.symbol}{digits}{word.removesuffix('s') if digits == '1' else word}{self.words}"


def unit_heading(unit: Unit) -> str:
    """A unit as a heading says it: `£ million`, `£ a week`."""
    if not is_money(unit):
        return "" if str(unit) in ("%", "1") else str(unit) + ("s" if str(unit) in _PERIODS else "")
    shown = automatic_format([], unit)
    return f"{shown.symbol}{shown.scale_word}{shown.words}" if shown.symbol else str(unit)


def is_money(unit: Unit) -> bool:
    return bool(unit.currency)


def _per(unit: Unit) -> str:
    words = {("week", -1): " a week", ("month", -1): " a month", ("year", -1): " a year", ("people", -1): " a head"}
    others = [(name, power) for name, power in unit.powers if name != unit.currency]
    return "".join(
        words.get(
            (name, int(power)), f" per {name}" if power == -1 else f" {name}" + (f"^{power}" if power != 1 else "")
        )
        for name, power in others
    )


def _places_for(numbers: Iterable[float], figures: int) -> int:
    """The fewest places that show every number exactly, but no more than the largest needs for its figures."""
    sizes = [abs(number) for number in numbers if number]
    if not sizes:
        return 0
    most = min(12, max(0, figures - 1 - math.floor(math.log10(max(sizes)))))
    return next((p for p in range(most) if all(math.isclose(round(s, p), s, rel_tol=1e-11) for s in sizes)), most)


def _described(unit: Unit) -> str:
    return f"in {unit}" if unit.powers else "a pure number"

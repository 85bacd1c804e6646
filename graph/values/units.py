"""Units. Scale words convert by themselves; weeks, months and years never do."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from ruletrace.graph.values.currencies import CODE, CURRENCY_OF_SIGN, FOREIGN_CODE, SIGN, SIGN_OF_CURRENCY, sign_in

_SCALES = {"hundred": 10**2, "thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
# The scales that an amount in a formula may have, as in `£3 million`.
AMOUNT_SCALES = {1: "", 10**3: " thousand", 10**6: " million", 10**9: " billion"}
_SYNONYMS = {
    **{f"{word}s": word for word in (*_SCALES, "day", "week", "fortnight", "month", "year")},
    **CURRENCY_OF_SIGN,
    "gbp": "GBP",
    "person": "people",
}
_WIDEST_SCALE = Fraction(10**30)
_FACTOR = re.compile(rf"({SIGN}|[A-Za-z_]\w*)(?:\^(-?[0-9]))?")


@dataclass(frozen=True, slots=True)
class Unit:
    """Powers of base units, and how many base units make one of this. Values are held in base units."""

    powers: tuple[tuple[str, Fraction], ...] = ()
    scale: Fraction = Fraction(1)
    text: str = field(default="", compare=False)

    @property
    def currency(self) -> str:
        """`EUR` for `EUR million` or `EUR/week`, and nothing if this is not a known kind of money."""
        return next((name for name, power in self.powers if power == 1 and name in SIGN_OF_CURRENCY), "")

    def suits(self, other: Unit) -> bool:
        return self.powers == other.powers

    def __mul__(self, other: Unit) -> Unit:
        if other == PURE or self == PURE:
            return self if other == PURE else other
        powers = dict(self.powers)
        for name, power in other.powers:
            powers[name] = powers.get(name, Fraction(0)) + power
        return _derived(powers, self.scale * other.scale)

    def __truediv__(self, other: Unit) -> Unit:
        if self == PURE:
            return other ** Fraction(-1)
        return self * Unit(tuple((name, -power) for name, power in other.powers), 1 / other.scale)

    def __pow__(self, exponent: Fraction) -> Unit:
        scale = self.scale ** int(exponent) if exponent.denominator == 1 and abs(exponent) < 10 else Fraction(1)
        return _derived({name: power * exponent for name, power in self.powers}, scale)

    def __str__(self) -> str:
        if self.text:
            return self.text
        above = [_power(name, power) for name, power in self.powers if power > 0]
        above += [word for word, scale in _SCALES.items() if scale == self.scale]
        below = [_power(name, -power) for name, power in self.powers if power < 0]
        return "/".join([" ".join(above) or "1", *below]) if above or below else ""


PURE = Unit()


def _power(name: str, power: Fraction) -> str:
    return name if power == 1 else f"{name}^{power}"


def _derived(powers: dict[str, Fraction], scale: Fraction) -> Unit:
    """A worked-out unit keeps its scale only if there is a word for it, so that what is shown can be named."""
    kept = tuple(sorted((name, power) for name, power in powers.items() if power))
    return Unit(kept, scale if kept and scale in _SCALES.values() else Fraction(1))


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """`GBP`, `GBP million`, `GBP/week`, `GBP per week` or `%`, which is only notation."""
    if text.strip() in ("%", "1"):
        return PURE
    powers: Counter[str] = Counter()
    scale = Fraction(1)
    for position, part in enumerate(re.split(r"/|\bper\b", text)):
        words = part.replace("*", " ").split()
        if position == 0 and words == ["1"]:
            continue
        for word in words or [""]:
            match = _FACTOR.fullmatch(word)
            if not match:
                raise ValueError(f"`{text}` is not a unit such as GBP, GBP million or GBP/week")
            name, power = _SYNONYMS.get(match[1], match[1]), int(match[2] or 1) * (-1 if position else 1)
            if name in _SCALES:
                scale *= Fraction(_SCALES[name]) ** power
                if not 1 / _WIDEST_SCALE <= scale <= _WIDEST_SCALE:
                    raise ValueError(f"the scale of `{text[:60]}` is beyond 10^30")
            else:
                powers[name] += power
    return Unit(tuple(sorted((name, Fraction(power)) for name, power in powers.items() if power)), scale, text.strip())


def split_amount(text: str) -> tuple[str, Unit]:
    """The digits and the unit of `£20 per week`, `€3 million` or `20 CAD`."""
    digits, *words = text.split()
    if sign := sign_in(digits):
        words.insert(0, CURRENCY_OF_SIGN[sign])
    return digits, parse_unit(" ".join(words).replace(" per ", "/"))


def clash_of_sign(text: str, unit: Unit | None) -> str:
    """Why a value with a currency sign cannot be given to something in this unit, if it cannot."""
    if unit is None or not (sign := sign_in(text)):
        return ""
    codes = [name for name, power in unit.powers if power > 0 and re.fullmatch(CODE, name)]
    # Format 1 lets `£` be mere notation, so it is refused only against another currency.
    is_notation = sign == "£" and not any(map(FOREIGN_CODE.fullmatch, codes))
    if is_notation or any(SIGN_OF_CURRENCY.get(code) == sign for code in codes):
        return ""
    return f"`{text.strip()}` is in {sign}, but " + (f"the unit is {unit}" if unit.powers else "there is no `unit`")

"""The digits of a number, for messages and files. reports/text/number_formats.py adds signs and units for readers."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction


def readable_text(number: float, grouped: bool = True) -> str:
    """A result: up to ten significant figures, and always the pence."""
    size = abs(number)
    if size and not 1e-6 <= size < 1e15:
        return f"{number:.10g}"
    places = max(2, 9 - int(f"{size:e}".split("e")[1]))
    return f"{number:{',' if grouped and size >= 10_000 else ''}.{places}f}".rstrip("0").rstrip(".")


def number_text(number: Fraction | float, grouped: bool = False) -> str:
    """To twelve significant figures, which keeps all that a person types and drops the noise of floats."""
    return f"{float(number):{',' if grouped else ''}.12g}"


def float_text(number: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(number).removesuffix(".0")


def exact_text(number: Fraction) -> str:
    """As a decimal if there is one, or else as a fraction."""
    places = next((count for count in range(40) if 10**count % number.denominator == 0), None)
    if not places:
        return str(number)
    digits = str(abs(number) * 10**places).rjust(places + 1, "0")
    return f"{'-' if number < 0 else ''}{digits[:-places]}.{digits[-places:]}"


def as_percentage(digits: str) -> str:
    """`0.085` as `8.5%`, with every digit kept."""
    return f"{(Decimal(digits) * 100).normalize():f}%"

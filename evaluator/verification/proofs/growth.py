"""How large a SymPy expression would grow, since nothing can stop `expand` or `cancel` once it has begun."""

from __future__ import annotations

import math
from typing import Any

import sympy

_MOST_TERMS = 600


def is_safe_to_expand(amount: Any) -> bool:
    return _terms_in(amount) <= _MOST_TERMS


def _terms_in(amount: Any) -> float:
    """At most how many terms there would be once it is multiplied out, over a common denominator."""
    sizes = [_terms_in(arg) for arg in amount.args]
    if any(size > _MOST_TERMS for size in sizes):
        return math.inf
    if amount.is_Pow and amount.exp.is_Rational:
        power, choices = int(abs(amount.exp).ceiling()), int(sizes[0]) - 1
        return math.inf if power > _MOST_TERMS else float(min(math.comb(choices + power, choices), 2 * _MOST_TERMS))
    if amount.is_Add:
        below = {power.base for power in amount.atoms(sympy.Pow) if power.exp.is_negative and power.base.is_Add}
        return sum(sizes) * 2.0 ** min(len(below), 20)
    return math.prod(sizes) if amount.is_Mul else 1.0

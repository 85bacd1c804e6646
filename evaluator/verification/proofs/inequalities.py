"""Whether linear conditions can all hold at once, by Fourier-Motzkin elimination in exact fractions.

SymPy's `lpmax` will not do: on some small systems it gives the wrong answer, and on others none.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from fractions import Fraction
from itertools import product

# The share of each unknown in a sum. The constant term is under None.
Line = Mapping[Hashable, Fraction]

_MOST_CONDITIONS = 2_000


def can_hold(zero: Iterable[Line], positive: Iterable[Line]) -> bool | None:
    """Whether some real numbers make the first sums zero and the rest above zero. None if it is too large to say."""
    zero, positive = list(zero), list(positive)
    while zero:
        line = zero.pop()
        if (unknown := _an_unknown([line])) is not None:
            zero, positive = ([_without(unknown, each, line) for each in group] for group in (zero, positive))
        elif line.get(None):
            return False
    while (unknown := _an_unknown(positive)) is not None:
        rising, falling = ([each for each in positive if each.get(unknown, 0) * sign > 0] for sign in (1, -1))
        if len(rising) * len(falling) + len(positive) > _MOST_CONDITIONS:
            return None
        positive = [each for each in positive if not each.get(unknown)]
        positive += [_without(unknown, one, other) for one, other in product(rising, falling)]
    return all(line.get(None, 0) > 0 for line in positive)


def _an_unknown(lines: Iterable[Line]) -> Hashable:
    return next((key for line in lines for key, share in line.items() if key is not None and share), None)


def _without(unknown: Hashable, line: Line, other: Line) -> Line:
    """The first line, plus as much of the other as cancels the unknown."""
    times = -line.get(unknown, 0) / other[unknown]
    return {key: line.get(key, 0) + times * other.get(key, 0) for key in {**line, **other}}

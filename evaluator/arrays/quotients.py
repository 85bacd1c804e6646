"""A quotient of whole numbers that differ from cell to cell, such as pay over weeks worked, and its exact rounding.

Such a quotient is often exactly on a boundary, and settling each of those cells in fractions would be slow.
"""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, Block, Constant
from ruletrace.evaluator.arrays.fixed_point import NUDGES, Counted, Scale, measured, scale_of


class Quotient(Block):
    """Floats with their bounds, which remember what was divided by what until they are moved or altered."""

    __slots__ = ("dividend", "divisor")

    def __init__(self, floats: Block, dividend: Counted, divisor: Counted) -> None:
        super().__init__(floats.data, floats.state, floats.error)
        self.dividend, self.divisor = dividend, divisor


def rounded(name: str, x: Block, step: Block) -> Counted | None:
    """None unless `x` is a quotient, the step is one number, and all the whole numbers fit."""
    if not (isinstance(x, Quotient) and isinstance(step, Constant) and not step.slack and step.exact > 0):
        return None
    found = _rounded(name, x.dividend, x.divisor, step.exact)
    found = found or _rounded(name, measured(x.dividend), measured(x.divisor), step.exact)
    return found and Counted(found.whole, found.scale, x.state)


def _rounded(name: str, dividend: Counted, divisor: Counted, step: Fraction) -> Counted | None:
    ratio = dividend.scale.unit / divisor.scale.unit / step
    most = _largest(dividend.scale) * ratio.numerator
    steps = most // ratio.denominator + 1
    is_signed = dividend.scale.low < 0 or divisor.scale.low < 0
    scale = scale_of(step, -steps if is_signed else 0, steps)
    if scale is None or max(most, _largest(divisor.scale) * ratio.denominator) >= LARGEST_WHOLE:
        return None
    above, below = np.asarray(dividend.whole, np.int64), np.asarray(divisor.whole, np.int64)
    # A cell whose divisor is zero is already a fault.
    size = np.maximum(np.abs(below), 1) * ratio.denominator
    count = (np.abs(above) * ratio.numerator + NUDGES[name](size)) // size
    return Counted((count * np.sign(above) * np.sign(below) if is_signed else count).astype(float), scale)


def _largest(scale: Scale) -> int:
    return max(-scale.low, scale.high, 1)

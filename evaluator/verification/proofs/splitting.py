"""Breaks a goal into one for each version of the law and each label. In each, rates are plain numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise

from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Unknown, beneath

# Beyond this many combinations of labels, they are left to the solver.
_MOST_COMBINATIONS = 20_000

# A value that each unknown split so far may take.
Witness = Mapping[Unknown, Fraction]


def pieces(terms: Terms, goal: Term, seen: set[Term]) -> Iterator[tuple[Term, Witness]]:
    """Goals that are all true only if this one is. Any in `seen` is passed over, and the rest are added to it."""
    waiting: list[Iterator[tuple[Term, Witness]]] = [iter([(goal, {})])]
    while waiting:
        if (piece := next(waiting[-1], None)) is None:
            waiting.pop()
        elif piece[0] is not terms.true and piece[0] not in seen:
            seen.add(piece[0])
            terms.time_left()
            if split := _split(terms, piece[0]):
                waiting.append(_narrowed(terms, *piece, *split))
            else:
                yield piece


def _narrowed(
    terms: Terms, goal: Term, witness: Witness, unknown: Term, parts: list[Term]
) -> Iterator[tuple[Term, Witness]]:
    for part in parts:
        within = min(max(Fraction(0), part.low), part.high)
        yield terms.replaced(goal, {unknown: part}), {**witness, unknown.detail: within}


def _split(terms: Terms, goal: Term) -> tuple[Term, list[Term]] | None:
    """An unknown, and narrower terms that between them cover its values."""
    parts = beneath([goal], lambda term: bool(term.unknowns))
    cuts: dict[Term, set[Fraction]] = {}
    for test in (term for term in parts if term.op in ("<", "<=", "=")):
        for place, side in enumerate(test.args):
            other = test.args[1 - place]
            if side.op == "unknown" and side.detail.step == 1 and other.op == "number":
                at, after = Fraction(math.ceil(other.detail)), Fraction(math.floor(other.detail) + 1)
                is_before = (test.op == "<") == (place == 0)
                cuts.setdefault(side, set()).update((at, after) if test.op == "=" else [at if is_before else after])
    if cuts and math.prod(len(starts) + 1 for starts in cuts.values()) <= _MOST_COMBINATIONS:
        unknown = max(cuts, key=lambda term: len(cuts[term]))
        starts = sorted(start for start in cuts[unknown] if unknown.low < start <= unknown.high)
        if starts:
            stretches = pairwise([unknown.low, *starts, unknown.high + 1])
            return unknown, [terms.unknown(unknown.detail, first, beyond - 1) for first, beyond in stretches]
    listed = [term for term in parts if term.op == "unknown" and term.detail.choices]
    if listed and math.prod(len(term.detail.choices) for term in listed) <= _MOST_COMBINATIONS:
        unknown = max(listed, key=lambda term: len(term.detail.choices))
        return unknown, [terms.number(choice) for choice in unknown.detail.choices]
    return None

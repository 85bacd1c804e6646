"""Each reduction of the core as a term."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Undecided

_MOST_RANKED = 24
# Whether each term counts, and its value.
Pairs = Sequence[tuple[Term, Term]]


def _folding(combine: Callable[[Terms, Term, Term], Term], start: int) -> Callable[[Terms, Pairs], Term]:
    def fold(terms: Terms, pairs: Pairs) -> Term:
        found = nothing = terms.number(start)
        for counts, value in pairs:
            found = combine(terms, found, terms.when(counts, value, nothing))
        return found

    return fold


def _extreme(pick: Callable[[Terms, Term, Term], Term]) -> Callable[[Terms, Pairs], Term]:
    def fold(terms: Terms, pairs: Pairs) -> Term:
        found = has_term = terms.false
        for counts, value in pairs:
            found = terms.when(has_term, terms.when(counts, pick(terms, found, value), found), value)
            has_term = terms.either(has_term, counts)
        return found

    return fold


def _mean(terms: Terms, pairs: Pairs) -> Term:
    return terms.divide(REDUCTIONS["sum"](terms, pairs), terms.total(counts for counts, _ in pairs))


def _percentile(terms: Terms, pairs: Pairs, share: Term) -> Term:
    if share.op != "number" or len(pairs) > _MOST_RANKED or any(counts is not terms.true for counts, _ in pairs):
        raise Undecided("it rests on a percentile of many terms, or of terms that vary in number")
    ranked = [value for _, value in pairs]
    for end in range(len(ranked) - 1, 0, -1):
        for place in range(end):
            pair = ranked[place : place + 2]
            ranked[place : place + 2] = terms.least(*pair), terms.greatest(*pair)
    rank = min(max(share.detail, 0), 1) * (len(ranked) - 1)
    low, high = ranked[math.floor(rank)], ranked[math.ceil(rank)]
    return terms.add(low, terms.multiply(terms.subtract(high, low), terms.number(rank - math.floor(rank))))


REDUCTIONS: dict[str, Callable[..., Term]] = {
    "sum": _folding(Terms.add, 0),
    "product": _folding(Terms.multiply, 1),
    "any": _folding(Terms.either, 0),
    "all": _folding(Terms.both, 1),
    "minimum": _extreme(Terms.least),
    "maximum": _extreme(Terms.greatest),
    "mean": _mean,
    "percentile": _percentile,
}

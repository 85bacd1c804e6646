"""One more term of a sum, a product or the like. Terms are taken in one fixed order."""

from __future__ import annotations

from dataclasses import replace
from math import inf

from ruletrace.evaluator.arrays.kernels import SUM_OF_PRODUCTS
from ruletrace.evaluator.compiled import functions
from ruletrace.evaluator.compiled.values import Site, Value, chosen, holds, resting_on, tainted

# What a total starts as, and what a term that is left out counts as.
NEUTRAL = {"sum": 0.0, SUM_OF_PRODUCTS: 0.0, "mean": 0.0, "product": 1.0, "minimum": inf, "maximum": -inf}
NEUTRAL |= {"any": 0.0, "all": 1.0}


def empty(site: Site, function: str) -> Value:
    return Value(site.code.literal(NEUTRAL[function]), tally=site.code.literal(0))


def with_term(site: Site, function: str, total: Value, term: Value, where: Value | None) -> Value:
    code = site.code
    mask = holds(code, where) if where else code.truth(True)
    counted = chosen(code, mask, term, empty(site, function)) if where else term
    if function in ("sum", SUM_OF_PRODUCTS, "mean"):
        found = functions.add(site, total, counted)
    elif function == "product":
        found = functions.multiply(site, total, counted)
    else:
        # A total that is NaN stays so. One that is infinite has had no term yet, and is `none` if it never has one.
        number = (code.least if function in ("minimum", "all") else code.greatest)(counted.number, total.number)
        witness = Value(code.pick(mask, term.number, 0.0), is_finite=term.is_finite)
        error = code.add(total.error or 0.0, counted.error or 0.0) if site.is_bounded else None
        found = Value(tainted(code, number, witness), error)
    found = resting_on(code, found, where) if where else found
    return replace(found, tally=code.add(total.tally, code.pick(mask, 1.0, 0.0)) if total.tally else None)


def finished(site: Site, function: str, total: Value) -> Value:
    if function != "mean":
        return Value(total.number, total.error)
    assert total.tally is not None
    return functions.divide(site, total, Value(total.tally, is_finite=True))

"""The terms of a proof must mean what the exact evaluator means, faults and `none` included."""

from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.exact import functions as exact
from ruletrace.evaluator.verification.proofs import algebra, functions, smt, terms, translation
from ruletrace.evaluator.verification.proofs.prover import Prover
from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.search.search import Search
from ruletrace.evaluator.verification.suite import suite_of
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.syntax.primitives import PRIMITIVES


def test_every_table_is_complete():
    assert set(translation.REDUCTIONS) == set(exact.REDUCTIONS)
    assert set(algebra.OPERATIONS) == set(smt.OPERATIONS) == set(terms.OPERATIONS)


NUMBERS = [Fraction(text) for text in ("-5/2", "-3/2", "-1", "0", "1/4", "1/2", "1", "2", "5/2", "7/2")]
DAYS = [Fraction(day) for day in (738_916, 738_945, 738_981, 738_982, 739_251)]


def operands_of(name):
    if name == "date":
        return [(2024, 2, 29), (2023, 2, 29), (2024, 13, 1), (2024, 1.5, 1)]
    if name.startswith("add_"):
        return product(DAYS, [*NUMBERS, -(10**7)])
    if name.endswith("_of") or name in ("weekday", "months_between"):
        return product(DAYS, repeat=1 + (name == "months_between"))
    return product([0, 1] if PRIMITIVES[name].kind == "logic" else NUMBERS, repeat=len(PRIMITIVES[name].operands) or 2)


@pytest.mark.parametrize("name", exact.FUNCTIONS)
def test_each_function_agrees_with_the_exact_one(name):
    for operands in ([Fraction(each) for each in found] for found in operands_of(name)):
        made = terms.Terms()
        unknowns = [made.unknown(terms.Unknown((place,)), x - 400, x + 400) for place, x in enumerate(operands)]
        swaps = {unknown: made.number(x) for unknown, x in zip(unknowns, operands, strict=True)}
        general, fault = functions.FUNCTIONS[name](made, *unknowns)
        value, is_fault = made.replaced(general, swaps), made.replaced(fault, swaps)
        try:
            wanted = exact.apply(name, operands)
        except ValueError:
            assert is_fault is made.true
        else:
            assert is_fault is made.false
            assert value.low <= wanted <= value.high < value.low + Fraction(1, 10**6)
            assert general.low <= wanted <= general.high


def numbers(inner):
    def forms(*texts):
        return st.builds(lambda text, *parts: text.format(*parts), st.sampled_from(texts), inner, inner, inner)

    return forms(
        *("({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {})", "abs({})", "({}) ^ 2"),
        *(
            "round({}, 1)",
            'round({}, 1, ties = "even")',
            'round({}, 1, ties = "down")',
            "round_up({}, 2)",
            "mod({}, 2)",
        ),
        *("(if {} < {} then {} else 1)", "(if {} = {} or {} > 0 then 0 else 2)", "(if exists({}) then {} else {})"),
        *("sum({}, over = k, where = {} > 0)", "mean({}, over = k, where = {} <= {})", "product({}, over = k)"),
        *("minimum({}, over = k, where = {} != 1)", "maximum({}, over = k)", "percentile({}, 30%, over = k)"),
        *("previous({}, {}, along = k)", "next({}, along = k)", "cumulative_sum({}, along = k, reverse = true)"),
        *("({})[k = {}]", "interpolate(holed, along = k, at = {})", "(if any({} > {}, over = k) then 1 else 0)"),
    )


FORMULAS = st.recursive(
    st.sampled_from(["x", "y", "x", "y", "k", "holed", "sometimes", "0.5", "2"]), numbers, max_leaves=9
)
PACK = """format: 1
dimensions:
  k: {{from: 1, to: 3}}
rules:
  holed: {{table: {{1: 4, 3: -1}}, by: [k]}}
  x: {{input: {{}}}}
  sometimes: {{formula: if x = 1 then none else x}}
invariants:
  claim:
    for_any:
      x: {{min: {low}, max: {high}, step: 0.5}}
      y: {{min: 1, max: 3, step: 1}}
    holds: '{holds}'
"""


@settings(max_examples=150)
@given(FORMULAS, FORMULAS, st.sampled_from(["<", "<=", "=", "!=", ">="]), st.integers(-3, 2), st.integers(0, 3))
def test_a_proof_agrees_with_trying_every_case(tmp_path_factory, left, right, comparison, low, width):
    folder = tmp_path_factory.mktemp("pack")
    holds = f"if exists({left}) then {left} {comparison} {right} else y > 0"
    (folder / "pack.yaml").write_text(PACK.format(holds=holds, low=low, high=low + width))
    pack = load_pack(folder)
    trials = Trials(pack, suite_of(pack)[0], Effort())
    is_broken = len(Search(trials).run_all().broken) > 0
    assert Prover(trials).prove().status == ("disproved" if is_broken else "proved")

import random

import numpy as np
import pytest

from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.verification.proofs.equivalence import Version, equivalent
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

NAMES = """
dimensions:
  year: {kind: calendar_year, from: 2030, to: 2031}
  sex: [male, female]
  i: {from: -2, to: 2}
  j: {from: -2, to: 2}
rules:
  a: {formula: year + i}
  b: {formula: j / 2}
  c: {value: 3}
  flag: {value: true}
"""


@pytest.fixture
def program(pack):
    def make(*bodies):
        written = (body if body[0] == "{" else f"{{formula: '{body}'}}" for body in bodies)
        return Program(load_pack(pack(NAMES + "".join(f"  r{n}: {body}\n" for n, body in enumerate(written)))))

    return make


def judged(program, one="r0", other="r1"):
    return equivalent(program.rules[one].body, program.rules[other].body, (Version(program.findings),) * 2)


@pytest.mark.parametrize(
    "pair",
    [
        ("a * (b + c)", "c * a + b * a"),
        ("a / (1 + b) / (1 + c)", "a / ((1 + c) * (1 + b))"),
        ("a * 10%", "a / 10"),
        ("band(a, b, c)", "max(0, min(a, c) - b)"),
        ("max(a, b)", "if a >= b then a else b"),
        ("min(a, min(b, c))", "min(c, b, a)"),
        ("if a > 5 then 1 else 0", "if a > 3 and a > 5 then 1 else 0"),
        ("not (flag and a < b)", "a >= b or not flag"),
        ('sex in ("male", "female") and flag', 'flag and (sex = "female" or sex = "male")'),
        ("round(a + b, 1)", 'round(b + a, 1, ties = "up")'),
        ("sum(a * b, over = i) + previous(a + a, 0)", "previous(2 * a, 0) + sum(b * a, over = i)"),
        ("c(c = 1 + c)", "c(c = c + 1)"),
        (
            "{formula: a, exceptions: [{when: b > 0, formula: c}]}",
            "{cases: [{when: b <= 0, formula: a}], otherwise: c}",
        ),
    ],
)
def test_equivalent(pair, program):
    assert judged(program(*pair)) is True


@pytest.mark.parametrize(
    "pair",
    [
        ("a * (b + c)", "a * b + c"),
        ("if a > b then 1 else 0", "if a >= b then 1 else 0"),
        ("band(a, b, c)", "min(max(a - b, 0), c - b)"),
        ("a / 3", "a * 0.3333333333333333"),
        ("round(a, 1) + round(b, 1)", "round(a + b, 1)"),
        ("round(a, 1)", 'round(a, 1, ties = "down")'),
        ("sum(a, over = i)", "sum(a, over = year)"),
        ("sum(a, over = i)", "sum(a, over = i, where = flag)"),
        ("previous(max(a, b), 0)", "if a > b then previous(a, 0) else previous(b, 0)"),
        ("sqrt(a ^ 2)", "a"),
        ("if flag then none else a", "if flag then 0 else a"),
        ('sex = "male"', 'sex = "female"'),
        ("a[i = 1]", "a[j = 1]"),
        ("exists(a) and b > 0", "exists(a + b - b) and b > 0"),
        (
            "{cases: [{when: a > 0, formula: 1}, {when: b > 0, formula: 2}]}",
            "{cases: [{when: b > 0, formula: 2}, {when: a > 0, formula: 1}]}",
        ),
    ],
)
def test_not_equivalent(pair, program):
    assert not judged(program(*pair))


def test_what_would_take_too_long_is_left_unsettled(program):
    product = " * ".join(f"(a + b + {n})" for n in range(30))
    assert judged(program(product, f"{product} * (c + 1) - {product} * c")) is None


def test_random_formulas_called_equivalent_agree_everywhere(program):
    chance = random.Random(1)

    def formula(depth):
        if not depth:
            return chance.choice(["i", "j", "0"])
        shape = chance.choice(["min({}, {})", "max({}, {})", "({} - {})", "(if i < j then {} else {})"])
        return shape.format(formula(depth - 1), formula(chance.randrange(depth)))

    made = program(*(f"{formula(2)} + 0 * (i + j)" for _ in range(40)))
    results = evaluate(made, [f"r{n}" for n in range(40)])
    pairs = [(one, other) for one in results for other in results if one < other]
    alike = [pair for pair in pairs if np.array_equal(*(results[name].values for name in pair))]
    assert len(alike) > 10
    assert all(judged(made, *pair) for pair in alike[:15])
    assert not any(judged(made, *pair) for pair in chance.sample([p for p in pairs if p not in alike], 25))

import json
import math
import re
import shlex

import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.reports.report import Report
from ruletrace.reports.text.mathml import typeset


def spelled(tree):
    if isinstance(tree, str):
        return tree
    if tree[0] == "place":
        return spelled(tree[2])
    parts = [spelled(child) for child in tree[1:]]
    shapes = {"mfrac": "[{} / {}]", "msup": "{}^[{}]", "msub": "{}_[{}]", "msqrt": "√[{}]"}
    return shapes[tree[0]].format(*parts) if tree[0] in shapes else " ".join(parts)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("z + a - z + 0", "z + a − z + 0"),
        ("z - (b - a)", "z − ( b − a )"),
        ("(z + y) * a * 1", "( z + y ) × a × 1"),
        ("z / y * a", "[z / y] × a"),
        ("z / (y * a)", "[z / y × a]"),
        ("(1 + r) ^ -n", "( 1 + r )^[− n]"),
        ("(a ^ b) ^ c", "( a^[b] )^[c]"),
        ("(a / b) ^ 2", "( [a / b] )^[2]"),
        ("-(a + b) * -c", "− ( a + b ) × ( − c )"),
        ("(z or b) and not (a and b)", "( z or b ) and not ( a and b )"),
        ("a + 1 <= a", "a + 1 ≤ a"),
        ("max(z, 2.5%, a) + sqrt(x) + abs(y)", "max ( z , 2.5% , a ) + √[x] + | y |"),
        ("sum(a + b, over = age)", "∑_[age] ( a + b )"),
        ('q[sex = "R&D <1>"]', 'q_[sex = "R&D <1>"]'),
        ("tax(pay = pay + £1)", "tax ( pay = pay + £1 )"),
        ("if a then 1 else if b then 2 else 3", "{ 1 if a 2 if b 3 otherwise"),
        ("2 * (if a then 1 else 0)", "2 × ( { 1 if a 0 otherwise )"),
    ],
)
def test_a_formula_is_typeset_in_its_authors_order(formula, expected):
    assert spelled(typeset(parse_formula(Text.given(formula, "test")))) == expected


def test_an_enormous_formula_is_only_shown_as_written():
    assert typeset(parse_formula(Text.given(" + ".join(["a"] * 2000), "test"))) is None


def test_every_trail_of_a_small_pack_ends_at_law_or_assumption(ardenia_report):
    data = ardenia_report.trails.data()
    assert all(step for *_, step in data["cells"])
    ends = {data["rules"][rule]["name"] for rule, *_, step in data["cells"] if not step[3]}
    assert ends == {"levy_rate", "levy_due", "payroll", "growth", "first_spending", "opening", "collection", "shock"}


def test_the_limit_thins_large_rules_and_still_reaches_the_deepest(pack):
    chain = "".join(f"  r{n}: {{formula: r{n + 1} + 1}}\n" for n in range(40))
    name = pack(
        "dimensions:\n  a: {from: 1, to: 10}\n  b: {from: 1, to: 10}\n  c: {from: 1, to: 10}\noutputs: [top]\nrules:\n"
        "  top: {formula: 'sum(by_a, over = a) + r0'}\n  by_a: {formula: 'sum(by_b, over = b)'}\n"
        f"  by_b: {{formula: 'sum(by_c, over = c)'}}\n  by_c: {{formula: a * b * c}}\n{chain}  r40: {{value: 1}}\n"
    )
    data = Report(load_pack(name), Options(), most_cells=100).trails.data()
    held = [data["rules"][rule]["name"] for rule, *_, step in data["cells"] if step]
    assert len(held) <= 100 and {"r40", "by_c"} <= set(held)
    beyond = {identity: shown for _, _, identity, _, shown, step in data["cells"] if not step}
    products = {key: math.prod(map(int, re.findall(r"\d+", key))) for key in beyond if key.startswith("by_c")}
    assert products and all(beyond[key] == str(product) for key, product in products.items())


def test_the_command_given_for_a_cell_opens_that_cell(report_of, cli):
    extra = "rules:\n  tried: {formula: 'spend(rising = 4)'}"
    report = report_of('<p>{{ tried["sick"].under("dear") }}</p>', extra, settings=(("cost", "baseline + £1000000"),))
    data = report.trails.data()
    _, run, identity, _, shown, _ = next(cell for cell in data["cells"] if cell[2].startswith("spend@"))
    before, after = data["runs"][run]["command"]
    done = cli(*shlex.split(f"{before} {identity} {after}")[1:], "--format", "json")
    assert (shown, json.loads(done.stdout)["value"]) == ("£105 million", 105)

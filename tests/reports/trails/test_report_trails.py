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


def step_of(report, identity):
    return next(step for _, _, each, *_, step in report.trails.data()["cells"] if each == identity)


def test_a_long_sum_opens_with_its_largest_terms_and_the_rest_completes_it(pack):
    text = """
        dimensions: {n: {from: 1, to: 500}}
        rules:
          share: {unit: GBP, formula: "if n > 400 then £1 * n else 0"}
          whole: {formula: "sum(share, over = n, where = n > 100)"}
    """
    (found,) = step_of(Report(load_pack(pack(text)), Options()), "whole")[5]["sums"]
    assert found["said"] == "The total of 400 terms, leaving out 100 that do not meet the condition"
    assert [term[:2] for term in found["terms"]] == [[f"N {n}", f"£{n}"] for n in range(500, 494, -1)]
    assert found["rest"] == ["The other 394, of which 300 are nil", f"£{sum(range(401, 495)):,}"]


def test_a_chance_is_counted_and_opens_onto_paths_on_which_it_happens(pack):
    text = """
        dimensions: {path: {kind: paths, count: 500, seed: 1}}
        rules:
          rare: {formula: path > 300 and path <= 329}
          chance: {formula: "mean(rare, over = path)"}
    """
    data = Report(load_pack(pack(text)), Options()).trails.data()
    *_, shown, step = data["cells"][0]
    (found,) = step[5]["sums"]
    assert (shown, found["said"]) == ("5.8%", "29 of 500 paths")
    assert [term[1] for term in found["terms"]] == ["Yes", "Yes", "Yes", "No"]
    assert all(data["cells"][term[3]][5] for term in found["terms"])


STATUSES = """
    rules:
      ours: {formula: reserve * 2}
      same: {formula: ours}
      tuned: {value: 3, basis: calibrated}
      heard: {value: 4, source: {cite: A rumour, verified: false}}
      spent: {formula: "sum(cost, over = kind)"}
      printed: {unit: GBP billion, value: 100, basis: published}
      printed_cost: {unit: GBP million, value: 80, basis: published}
    reconciliations:
      far: {ours: ours, published: printed, claim: predicted, known_miss: we do not know why}
      doubled: {ours: spent, published: printed_cost, claim: predicted, known_miss: it needs the dearer scenario}
"""


def test_a_figure_carries_its_status_even_under_another_name(report_of):
    report = report_of("<p>{{ same }} {{ tuned }} {{ heard }} {{ rate.last }} {{ reserve }}</p>", STATUSES)
    assert [report.trails.marks(each.figure) for each in report.document.figures[:5]] == ["n", "f", "u", "p", ""]
    reason = "The published figure is £100 billion. We do not know why."
    assert report.trails.data()["statuses"][0] == [("n", reason)]
    assert "A figure marked n" in dict(report.document.cover.facts) and 'title="not reproduced"' in report.html()


@pytest.mark.parametrize(("scenario", "expected"), [(None, "£40 million False"), ("dear", "£80 million True")])
def test_a_verdict_follows_the_same_run_as_its_figure(report_of, text_of, scenario, expected):
    report = report_of('<p>{{ spent }} {{ reproduced("doubled") }}</p>', STATUSES, scenario=scenario)
    assert expected in text_of(report.html())


def test_a_citation_links_to_its_provision(report_of):
    extra = 'rules: {duty: {value: 1, source: {cite: "Duty Act, s. 8", url: "https://example.org/8"}}}'
    page = report_of("<p>See {{ cite(duty) }}, and not Duty Act, s. 8(2).</p>", extra).html()
    assert '<a href="https://example.org/8" rel="noreferrer">Duty Act, s. 8</a>, and not Duty Act, s. 8(2).' in page


def test_a_figure_that_comes_out_differently_a_second_time_is_warned_of_and_fails_verify(templated, cli, monkeypatch):
    from ruletrace.evaluator.exact import functions
    from ruletrace.evaluator.trail import floats

    monkeypatch.setitem(floats._ARITHMETIC, "/", lambda a, b: a / b + 1)
    monkeypatch.setitem(functions.FUNCTIONS, "/", lambda a, b: a / b + 1)
    done = cli("report", templated("<p>{{ broken.last }}</p>"), "--out", "out")
    assert done.exit_code == 1 and "warning[W301]: `broken/year=2032-33`" in done.stderr
    checked = cli("verify", "out")
    assert checked.exit_code == 1 and "broken/year=2032-33" in checked.output


def test_the_limit_on_trails_can_be_chosen_and_the_receipt_repeats_it(templated, cli, tmp_path):
    name = templated('<p>{{ spend.at(kind="sick").last }}</p>')
    for folder, limit in (("few", 0), ("all", 100)):
        assert cli("report", name, "--trail-cells", limit, "--out", folder).exit_code == 0
        assert "made again byte for byte" in cli("verify", folder).stdout
    assert (tmp_path / "few/report.html").read_bytes() != (tmp_path / "all/report.html").read_bytes()

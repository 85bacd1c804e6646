"""What the language means, beyond the conformance cases."""

import numpy as np
import pytest
import yaml
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

import ruletrace
from ruletrace.evaluator.arrays import functions as array_functions
from ruletrace.evaluator.arrays import reductions
from ruletrace.evaluator.exact import functions
from ruletrace.graph.checking.calls import FAMILIES
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.schemas import schema

LAW = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2033-34}
  term: [0.5, 1, 2, 4]
  asset: [shares, bonds]
  other: [shares, bonds]
  path: {kind: paths, count: 4000, seed: 3}
rules:
  curve: {table: {0.5: 1, 1: 2, 4: 8}, by: [term]}
  rate:
    values:
      - {from: 2030-04-06, value: 12%}
      - {from: 2032-01-06, value: 10%, enacted: 2031-12-18, act: cut}
  pension:
    unit: GBP/week
    values: [{from: 2030-04-08, value: 100}, {from: 2031-04-07, value: 104, enacted: 2031-03-01}]
    lasts: tax_year
    thereafter: round(previous(pension) * 1.025, 0.05)
    within_period: end
  born: {input: {type: date, default: 1960-01-01}}
  pension_age:
    keyed_on: born
    values: [{from: 1950-01-01, value: 66}, {from: 1961-03-06, value: 67}]
  link: {table: {shares: {shares: 1, bonds: 0.6}, bonds: {shares: 0.6, bonds: 1}}, by: [asset, other]}
  shock: {random: normal, by: [asset, path], correlation: link, across: asset}
  fund: {value: 2.5, unit: GBP million}
  trial: {input: {}}
  inner_trial: {input: {}}
  inner: {solve: inner_trial * inner_trial = trial, vary: inner_trial, between: [0, 10]}
  outer: {solve: inner = 3, vary: trial, between: [1, 50]}
  jump: {solve: "round_down(trial, 1) = 2.5", vary: trial, between: [0, 10]}
  edge: {solve: trial * trial - 0.01 = 0, vary: trial, between: [0.1, 5]}
  rootless: {solve: trial ^ 9 + 1 = 0, vary: trial, between: [0, 1000], otherwise: -1}
"""

MEANINGS = {
    "interpolate(curve, along = term, at = 2.5)": 5,
    'interpolate(curve, along = term, at = 9, outside = "flat")': 8,
    'interpolate(curve, along = term, at = 0, outside = "linear")': 0,
    "slope(curve, term, over = term, where = exists(curve))": 2,
    "first_component(term * (year - 2029), along = term, over = year)": [1 / 15, 2 / 15, 4 / 15, 8 / 15],
    "cumulative_sum(term, along = term, reverse = true)": [7.5, 7, 6, 4],
    "mean(term, over = term, where = term > 9)": None,
    "sum(term, over = term, where = term > 9)": 0,
    "last(term, along = term) + first(year)": 2034,
    "mod(-7, 3) + mod(0.3, 0.1)": 2,
    "1 / none": None,
    "term not in (1, 2)": [True, False, False, True],
    'add_months("2024-01-31", 1, missing_day = "last")': "2024-02-29",
    'add_months("1964-02-29", 67 * 12, missing_day = "next")': "2031-03-01",
    'months_between("2024-01-31", "2024-03-30")': 1,
    'days_between("2024-03-01", "2024-02-01")': -29,
    'tax_year_of("2024-04-05")': "2023-24",
    'weekday("2024-04-08") + month_of("2024-04-08") + day_of("2024-04-08")': 13,
    "last(end_of(year))": "2034-04-05",
    'min(date(2024, 2, 29), add_days("2024-02-27", 5))': "2024-02-29",
    "average_over_days(rate)": [0.12, (0.12 * 275 + 0.1 * 91) / 366, 0.1, 0.1],
    'average_over_days(rate, "2032-01-05", "2032-01-08")': 0.105,
    'average_over_days(day_of(law_date), "2032-01-01", "2032-01-03")': 2,
    'average_over_days(if law_date > "2030-04-06" then 0 else 365)': [1, 0, 0, 0],
    'rate(without = "cut")': [0.12] * 4,
    'rate(law_as_of = "2031-12-17")': [0.12] * 4,
    'exists(rate(law_date = "2029-01-01"))': False,
    "pension": [100, 104, 106.6, 109.25],
    'pension(law_as_of = "2031-01-01")': [100, 102.5, 105.05, 107.7],
    'pension(law_date = "2033-12-25")': 109.25,
    'pension_age + pension_age(born = "1961-03-06")': 133,
    "round(fund, 1) + £250,000": 3.25,
    "outer": 9,
    "jump": 3,
    "edge": 0.1,
    "rootless": -1,
    " + ".join(["1"] * 3000): 3000,
    "(" * 2000 + "7" + ")" * 2000: 7,
}


@pytest.mark.parametrize("formula", MEANINGS, ids=lambda formula: formula[:60])
def test_a_formula_and_its_trail_give(formula, pack):
    model = ruletrace.load(pack(f"{LAW}  x:\n    formula: >\n      {formula}"))
    expected = MEANINGS[formula] if isinstance(MEANINGS[formula], list) else [MEANINGS[formula]]
    cells = list(model.run("x")["x"].cells())
    assert [value for _, value in cells] == pytest.approx(expected)
    trail = model.explain("x", cells[-1][0], depth=4)
    assert trail["value"] == pytest.approx(expected[-1])
    assert "disagrees" not in str(trail)


def test_correlated_draws_have_the_stated_correlation(pack):
    model = ruletrace.load(pack(LAW))
    shocks = model.run("shock")["shock"].values
    assert np.corrcoef(shocks)[0, 1] == pytest.approx(0.6, abs=0.03)
    assert shocks.std(axis=1) == pytest.approx([1, 1], abs=0.04)
    with pytest.raises(ruletrace.RuleError, match="not possible correlations"):
        model.run("shock", set={"link": "if asset = other then 1 else 1.2"})


def test_a_draw_depends_only_on_its_seed_stream_and_labels(pack):
    text = "dimensions:\n  age: {{from: {}, to: 62}}\n  path: {{kind: paths, count: 9}}\nrules:\n  {}"
    first = ruletrace.load(pack(text.format(60, "z: {random: uniform, by: [age, path]}")))
    renamed = ruletrace.load(pack(text.format(61, "w: {random: uniform, by: [path, age], stream: z}")))
    draws = first.run("z")["z"].values
    assert (renamed.run("w", paths=6)["w"].values == draws[1:, :6]).all()
    assert first.explain("z", {"age": 61, "path": 7})["arithmetic"] == "floats"
    assert len({*draws.flat, *first.run("z", seed=5)["z"].values.flat}) == 2 * draws.size


def test_a_change_can_end_the_law_for_a_while(pack):
    scenario = "changes:\n  fund: {value: ceased, from: 2031-04-06, until: 2032-04-05}"
    model = ruletrace.load(pack(LAW, **{"p/scenarios/s.yaml": scenario}))
    assert model.run("fund", scenario="s", keep_going=True)["fund"].faulty.tolist() == [False, True, False, False]


def test_a_projection_reads_each_periods_own_law_date_whatever_day_is_set(pack):
    text = "  x: {values: [{from: 2030-04-06, value: 0}], lasts: tax_year, thereafter: previous(x) + year_of(law_date)}"
    model = ruletrace.load(pack(LAW + text))
    assert model.run("x", set={"law_date": "2034-01-01"})["x"].values == 2031 + 2032 + 2033


def test_an_entrys_source_does_not_hide_the_rules_provision(pack):
    rule = "source: {cite: Salt Act, verified: false}, values: [{from: 2030-01-01, value: 1, source: Gazette}]"
    trail = ruletrace.load(pack(f"rules:\n  x: {{{rule}}}")).explain("x", set={"law_date": "2030-01-01"})
    assert (trail["source"], trail["provision"]) == ("Gazette", "Salt Act (unverified)")


def test_pounds_in_a_setting_are_pounds_whatever_the_scale(pack):
    model = ruletrace.load(pack(LAW))
    assert [model.run("fund", set={"fund": text})["fund"].values for text in ("£500,000", "4")] == [0.5, 4]


def test_pound_signs_in_a_scaled_column_get_a_warning(pack):
    model = ruletrace.load(pack("rules:\n  spend: {input: {}, unit: GBP million}", **{"r.csv": "spend\n£5\n"}))
    with pytest.warns(ruletrace.RuleWarning, match="is read in GBP million"):
        assert model.run("spend", records="r.csv")["spend"].values.tolist() == [5]


def test_altering_a_result_leaves_the_model_and_the_records_alone(pack):
    model, given = ruletrace.load(pack(LAW)), np.array([1.5, 2.5])
    for result in model.run(["link", "trial"], records={"trial": given}).values():
        result.values[...] = 0
    assert given.tolist() == [1.5, 2.5]
    assert model.run("link")["link"].values.min() == 0.6


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_a_word_processor_means_the_same(encoding, pack, tmp_path):
    text = "rules:\n\xa0\xa0x:\n    cases:\n    – when: year = “2030–31”\n      formula: £5 – £2\n    otherwise: £1\n"
    name = pack("dimensions:\n  year: {kind: tax_year, from: 2030–31, to: 2031-32}")
    (tmp_path / name / "pasted.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert ruletrace.load(name).run("x")["x"].values.tolist() == [3, 1]


def test_each_back_end_has_every_function():
    assert {function.family for function in FUNCTIONS.values()} == set(FAMILIES)
    assert set(array_functions.OPERATIONS) == set(functions.FUNCTIONS)
    assert set(reductions.REDUCTIONS) == set(functions.REDUCTIONS)


def test_the_schemas_accept_every_shipped_file_and_refuse_a_bad_one(root):
    names = [path.name.removesuffix(".schema.json") for path in (root / "schemas").glob("*.schema.json")]
    registry = Registry().with_resources(
        (f"{name}.schema.json", Resource.from_contents(schema(name))) for name in names
    )
    validators = {name: Draft202012Validator(schema(name), registry=registry) for name in names}
    for path in (root / "rules").rglob("*.yaml"):
        kind = "pack" if path.name == "pack.yaml" else "scenario" if "scenarios" in path.parts else "rules"
        validators[kind].validate(yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    assert not validators["rules"].is_valid({"rules": {"x": {"value": 1, "formula": "2"}}})


def test_a_calendar_year_is_not_split_on_6_april(pack):
    rules = """
    dimensions: {year: {kind: calendar_year, from: 2030, to: 2030}}
    rules:
      rate: {values: [{from: 2029-10-01, value: 4}]}
      x: {formula: average_over_days(rate)}
    """
    trail = ruletrace.load(pack(rules)).explain("x", {"year": "2030"})
    assert [each["law_date"] for each in trail["inputs"]] == ["2030-01-01"]


def test_law_can_last_a_calendar_year(pack):
    rules = """
    dimensions: {year: {kind: calendar_year, from: 2030, to: 2032}}
    rules:
      limit: {values: [{from: 2030-01-01, value: 100}], lasts: calendar_year, thereafter: previous(limit) * 2}
      mean_limit: {formula: average_over_days(limit)}
    """
    model = ruletrace.load(pack(rules))
    assert [each.values.tolist() for each in model.run(["limit", "mean_limit"]).values()] == [[100, 200, 400]] * 2
    assert [model.run("limit", set={"law_date": day})["limit"].values for day in ("2030-12-31", "2031-01-01")] == [
        100,
        200,
    ]


@pytest.mark.parametrize(
    ("formula", "value", "unit"),
    [("a ^ 2", 4e18, "GBP^2"), ("1 / a", 5e-10, "1/GBP"), ("a ^ -1", 5e-10, "1/GBP"), ("a ^ 1", 2, "GBP billion")],
)
def test_a_power_of_a_scaled_amount_is_shown_in_the_unit_that_it_names(formula, value, unit, pack):
    name = pack(f"rules:\n  a: {{value: 2, unit: GBP billion}}\n  x: {{formula: {formula}}}")
    result = ruletrace.load(name).run(["x"])["x"]
    assert (result.values.item(), result.unit) == (pytest.approx(value, rel=1e-12, abs=0), unit)


def test_a_tax_year_written_with_a_slash_is_not_divided(pack):
    with pytest.raises(ruletrace.RuleError, match="looks like a tax year: write 2023-24"):
        ruletrace.load(pack("rules:\n  x: {value: 2023/24}")).run(["x"])
    results = ruletrace.load(pack("rules:\n  x: {value: 1999 / 2000}\n  y: {value: 2000/50}")).run(["x", "y"])
    assert [result.values.item() for result in results.values()] == [0.9995, 40]

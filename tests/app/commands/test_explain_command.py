import json

import pytest

PACK = """
dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2025-26}
  age: {from: 1, to: 30}
rules:
  rate:
    basis: law
    source: Salt Act, s. 1
    values:
      - {from: 2019-04-06, value: 5%}
      - {from: 2023-04-06, value: 10%, enacted: 2023-01-01}
      - {from: 2024-04-06, value: 20%, enacted: 2024-01-01, act: salt_act, source: {cite: Order, verified: false}}
  sales: {basis: published, by: [year], table: data/sales.csv}
  leakage: {basis: assumed, value: 1}
  never: {basis: assumed, value: 99}
  spare: {value: 3}
  duty:
    formula: round(rate * sales, 1) - leakage
    exceptions: [{when: sales > 5000, formula: never, source: 'Salt Act, s. 2'}]
  total: {formula: 'previous(total, 0) + duty'}
  doubled: {formula: duty(sales = 2 * 3000)}
  price: {input: {default: 0}}
  level: {solve: price * rate = 5, vary: price, between: [0, 100]}
  wide: {formula: 'sum(by_age, over = age)'}
  by_age: {formula: age * leakage}
"""
FILES = {
    "p/data/sales.csv": "year,sales\n2023-24,104\n2024-25,200\n2025-26,300\n",
    "p/scenarios/both.yaml": """
        changes:
          rate: {formula: baseline + 10%, from: 2024-04-06}
          sales: {formula: baseline * 2}
          spare: {value: 4}
    """,
    "p/scenarios/more.yaml": "based_on: both\nchanges: {leakage: {value: 6}}",
    "p/scenarios/repeal.yaml": "without: [salt_act]",
    "p/scenarios/earlier.yaml": "law_as_of: 2022-12-31",
}


@pytest.fixture
def explain(pack, cli):
    pack(PACK, **FILES)

    def run(*arguments):
        done = cli("explain", "p", *arguments, "--format", "json")
        assert done.exit_code == 0, done.stderr
        return json.loads(done.stdout)

    return run


def test_a_node_has_every_field_of_the_contract(explain):
    node = explain("duty", "--at", "year=2023-24", "--set", "law_date=2023-05-01", "--set", "leakage=2")
    assert {"id", "rule", "at", "value", "unit", "formula", "basis", "source", "file", "line", "inputs"} <= set(node)
    inputs = {each["rule"]: each for each in node["inputs"]}
    assert node["before_rounding"] == 10.4
    assert inputs["rate"]["law_date"] == "2023-05-01"
    assert inputs["rate"]["entry"]["from"] == "2023-04-06"
    assert "row 2" in inputs["sales"]["table_row"]
    assert inputs["leakage"]["changes"][0]["by"] == "--set"
    assert "never" not in inputs


def test_cells_inside_what_ifs_loops_and_solves_open_by_id(explain):
    (inside,) = explain("doubled", "--at", "year=2023-24")["inputs"]
    assert inside["bindings"]["sales"]["value"] == 6000
    assert inside["branch"]["source"] == "Salt Act, s. 2"
    solved = explain("level", "--at", "year=2024-25")
    assert solved["residual"] == pytest.approx(0, abs=1e-9)
    earlier = explain("total", "--at", "year=2025-26")["inputs"][0]
    for node in (inside, earlier, *solved["inputs"]):
        assert explain("--node", node["id"], "--depth", "0")["value"] == node["value"]
        assert "leaves" in explain("--node", node["id"], "--leaves")


def test_a_large_sum_is_summarised_and_can_be_opened(explain):
    assert explain("wide")["terms_omitted"] == 18
    assert len(explain("wide", "--all-terms")["inputs"]) == 30


def test_leaves_are_what_the_cell_read_with_the_unverified_first(explain):
    leaves = explain("total", "--at", "year=2024-25", "--leaves")["leaves"]
    assert [(leaf["rule"], leaf["basis"], leaf["value"]) for leaf in leaves] == [
        ("rate", "law", 0.2),
        ("leakage", "assumed", 1),
        ("sales", "published", None),
        ("rate", "law", 0.1),
    ]
    assert (leaves[0]["verified"], leaves[0]["source"], leaves[0]["provision"]) == (False, "Order", "Salt Act, s. 1")
    assert [cell["value"] for cell in leaves[2]["cells"]] == [104, 200]


def test_leaves_follow_a_what_if_and_say_who_changed_a_value(explain):
    leaves = explain("doubled", "--at", "year=2023-24", "--leaves", "--set", "never=7")["leaves"]
    assert [(leaf["rule"], leaf["value"], leaf["source"]) for leaf in leaves] == [("never", 7, "Changed by --set")]


def test_leaves_list_a_bill_that_amends_a_value_by_a_formula(explain, write):
    write({"bill.yaml": "changes: {rate: {formula: baseline + 1%, from: 2024-04-06}}"})
    leaves = explain("total", "--at", "year=2024-25", "--leaves", "--bill", "bill.yaml")["leaves"]
    assert [(leaf["rule"], leaf["formula"], leaf["when"]) for leaf in leaves if leaf["basis"] == "policy"] == [
        ("rate", "baseline + 1%", "changed by bill bill from 2024-04-06")
    ]


def test_leaves_of_a_model_too_large_to_follow_say_so(explain, cli, monkeypatch):
    monkeypatch.setattr("ruletrace.evaluator.audit.provenance.leaves._MOST_FOLLOWED", 2)
    text = cli("explain", "p", "total", "--at", "year=2024-25", "--leaves").stdout
    assert "all that the rule could read" in text
    assert "Unverified, law (1)\n  rate = 20%, from 2024-04-06, salt_act" in text
    assert "never = 99" in text


def effects(found):
    return {cause["name"]: cause["effect"] for cause in found["causes"]}


def test_a_change_is_attributed_to_each_rule_and_their_interaction(explain):
    found = explain("duty", "--at", "year=2024-25", "--why-changed", "both")
    assert (found["before"], found["after"], found["interaction"]) == (39, 119, 20)
    assert effects(found) == {"sales": 40, "rate": 20}
    assert found["not_read"] == ["spare"]


def test_two_scenarios_are_compared_by_what_they_do_not_share(explain):
    at = ("duty", "--at", "year=2024-25")
    assert effects(explain(*at, "--scenario", "both", "--why-changed", "more")) == {"leakage": -5}
    assert effects(explain(*at, "--scenario", "both", "--why-changed", "base")) == {"sales": -60, "rate": -40}


@pytest.mark.parametrize(("scenario", "cause", "effect"), [("repeal", "salt_act", -20), ("earlier", "2022-12-31", -30)])
def test_law_left_out_names_the_rules_that_it_alters(scenario, cause, effect, explain):
    found = explain("duty", "--at", "year=2024-25", "--why-changed", scenario)
    assert effects(found) == {cause: effect}
    assert found["causes"][0]["rules"] == ["rate"]


def test_a_scenario_may_add_a_dimension(pack, cli):
    text = "dimensions: {size: {from: 1, to: 3}}\nrules: {more: {formula: size}}\nchanges: {a: {formula: 1 + more}}"
    pack("rules: {a: {value: 1}, b: {formula: 2 * a}}", **{"p/scenarios/s.yaml": text})
    done = cli("explain", "p", "b", "--at", "size=3", "--why-changed", "s", "--format", "json")
    assert effects(json.loads(done.stdout)) == {"a": 6}


def test_a_change_that_cannot_be_run_alone_is_marked(pack, cli):
    scenario = {"p/scenarios/s.yaml": "changes: {a: {value: 2}, b: {value: 6}}"}
    pack("rules: {a: {value: 1}, b: {value: 2}, c: {formula: 12 / (b - a)}}", **scenario)
    text = cli("explain", "p", "c", "--why-changed", "s").stdout
    assert "cannot be run alone: this divides by zero" in text
    assert "and those marked ?" in text


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((), "name a RULE"),
        (("duty", "--node", "duty"), "name a RULE"),
        (("spare", "--leaves", "--why-changed", "both"), "neither --node nor --leaves"),
        (("spare", "--why-changed", "bothe"), "`both`"),
        (("duty", "--leaves"), "say which"),
        (("spare", "--at", "yaer=2023-24", "--why-changed", "both"), "`year`"),
    ],
)
def test_wrong_calls(arguments, words, explain, cli):
    done = cli("explain", "p", *arguments)
    assert (done.exit_code, words in done.stderr) == (2, True)


def test_an_idle_setting_is_warned_of(explain, cli):
    assert "W006" in cli("explain", "p", "spare", "--set", "leakage=2").stderr


def test_a_rule_that_is_set_from_its_baseline_still_carries_a_scenarios_change(pack, cli):
    pack("rules: {r: {value: 1}, x: {formula: r * 10}}", **{"p/scenarios/s.yaml": "changes: {r: {value: 2}}"})

    def why(setting):
        return json.loads(cli("explain", "p", "x", "--why-changed", "s", "--set", setting, "--format", "json").stdout)

    found = why("r=baseline * 2")
    assert ([each["effect"] for each in found["causes"]], found["interaction"], found["not_read"]) == ([20], 0, [])
    assert why("r=3")["not_read"] == ["r"]


def test_a_sum_over_many_records_counts_those_kept_and_shows_the_largest(pack, cli):
    rows = "".join(f"{n}\n" for n in range(1, 10_001))
    rules = """
        rules:
          pay: {input: {type: number}}
          total: {formula: "sum(pay, over = record, where = pay > 6656)"}
          usual: {formula: "percentile(pay, 50%, over = record)"}
    """
    arguments = ("explain", pack(rules, **{"staff.csv": f"pay\n{rows}"}), "--records", "staff.csv", "--depth", "0")
    text = cli(*arguments, "total").stdout
    assert "the largest 12 of the 3,344 records that count, out of 10,000" in text and "record = 10000: 10,000" in text
    assert f"the other 3,332 together: {sum(range(6657, 9989)):,}" in text
    (spread,) = json.loads(cli(*arguments, "usual", "--format", "json").stdout)["sums"]
    assert spread["quantiles"]["0.5"] == 5000.5 and [term["value"] for term in spread["terms"]] == [5001, 1001, 9001]

"""What has been released stays. Each test asks only that a thing still exists, so additions pass."""

import json
import runpy
import shutil
from datetime import date
from pathlib import Path

import pytest

import ruletrace

HERE = Path(__file__).parent
PYTHON = {
    "Model": "run explain title rules outputs scenarios",
    "Result": "values dims coordinates unit faulty not_applicable to_pandas to_xarray",
}
RULES = {
    "uk_law": """employee_nic employer_nic earnings earnings_period category class4_nic profits personal_allowance
        income_tax income state_pension_date date_of_birth new_state_pension_rate basic_state_pension_rate
        class1_main_rate""",
    "nif": "total_receipts total_payments fund_balance triple_lock",
    "conditional_indexation": """contribution_rate pre_retirement_margin post_retirement_margin benefit_level
        chance_below_db chance_at_target db_rating_share at_target_by_rating surplus_outcome_share""",
    "tax_effects": "effect_present_value salary_sacrifice_share",
    "accrual_cost": "cost_of_accrual net_earnings_index earnings_multiple",
}
SCENARIOS = {
    "nif": "higher_earnings lower_earnings higher_cpi_lower_earnings earnings_linkage higher_class1 lower_class1"
}


@pytest.fixture
def format1(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(HERE / "format1", tmp_path / "format1"))


def test_every_command_flag_and_json_key_is_still_there():
    surface = runpy.run_path(str(HERE / "surface.py"))
    assert len(surface["promised"]()) > 300
    assert sorted(surface["promised"]() - surface["offered"]()) == []


def test_the_python_names_are_still_there(format1):
    assert {"load", "Model", "Result", "RuleError", "CallError", "RuleWarning"} <= set(ruletrace.__all__)
    assert issubclass(ruletrace.RuleWarning, Warning)
    model = ruletrace.load(pack="levy")
    for name, thing in {"Model": model, "Result": model.run()["balance"]}.items():
        assert isinstance(thing, getattr(ruletrace, name))
        assert [member for member in PYTHON[name].split() if not hasattr(thing, member)] == []
    with pytest.raises(ruletrace.CallError):
        model.run(["absent"])
    with pytest.raises(ruletrace.RuleError):
        model.run(set={"pay": -1})


def test_the_python_options_are_still_taken(format1):
    options = {"scenario": "dearer", "set": {"threshold": 100}, "law_as_of": date(2029, 2, 1), "data": "."}
    options |= {
        "paths": 2,
        "seed": 2,
        "workers": 1,
        "cluster": None,
        "records": {"wage": [220]},
        "map": {"pay": "wage"},
    }
    model = ruletrace.load("levy")
    assert model.run(rules=["levy"], keep_going=True, **options)["levy"].values.ravel() == pytest.approx(
        [12, 14.4, 14.4]
    )
    assert model.explain(rule="levy", at={"year": "2032-33", "record": 1}, depth=1, **options)["value"] == 14.4


@pytest.mark.parametrize("name", RULES)
def test_the_public_rules_and_scenarios_are_still_there(name):
    model = ruletrace.load(name)
    assert set(RULES[name].split()) - set(model.rules) == set()
    assert set(SCENARIOS.get(name, "").split()) - set(model.scenarios) == set()


@pytest.mark.parametrize(
    ("scenario", "balance"),
    [([], [350, 573, 409.8]), (["--scenario", "levy/scenarios/dearer.yaml"], [350, 837.6, 933.6])],
)
def test_a_format_1_pack_and_scenario_still_give_their_values(scenario, balance, format1, cli):
    """Receipts are (600 - threshold) x rate x 30 payers x 0.9, with thresholds of 100, 110 and 120."""
    cells = json.loads(cli("run", "levy", *scenario, "--format", "json").stdout)["results"]["balance"]["cells"]
    assert [cell["value"] for cell in cells] == pytest.approx(balance)


@pytest.mark.parametrize("call", ["check levy --strict", "test levy", "reconcile levy", "calibrate levy --check"])
def test_a_format_1_pack_still_passes(call, format1, cli):
    done = cli(*call.split())
    assert done.exit_code == 0, done.output


def test_a_format_1_receipt_still_verifies(format1, cli):
    """The report itself is not kept, as its layout is free to change. Its inputs, draws and numbers are not."""

    def findings():
        lines = cli("verify", "kept").stdout.splitlines()
        return [line for line in lines if not line.startswith(("note:", "Not verified"))]

    assert findings() == ["missing output: report.html"]
    Path("levy/data/payers.csv").write_bytes(b"region,payers\nnorth,11\nsouth,20\n")
    assert any(line.startswith("altered number") for line in findings())

"""Drafts, histories and scenarios that release 02c9d5e wrote. The files in stored_in_format_1 are as it left them."""

import re
import shutil
from pathlib import Path

import pytest

import ruletrace

pytestmark = pytest.mark.filterwarnings("ignore::ruletrace.RuleWarning")

STORED = Path(__file__).parent / "stored_in_format_1"
# What that release gave for the pack, and for the scenario that it saved.
PRESENT, WITH_THE_DRAFT_IN_A_BOOM = [1525, 1830, 1819, 1806.9], [3150, 3780, 3764, 5251.9]


@pytest.fixture
def user(write, serve, tmp_path):
    return serve(shutil.copytree(STORED / "ardenia", tmp_path / "ardenia"))


def treasury(**options):
    return list(ruletrace.load("ardenia").run("treasury", **options)["treasury"].values)


def test_a_draft_opens_with_every_part_and_counts_its_own_scenario_once(user):
    page = user.read("draft")
    for words in (
        "7 amendments",
        "Scenario: A building boom",
        "£5 higher",
        "New invariant: Never negative",
        "Put it back",
    ):
        assert words in page
    assert treasury() == pytest.approx(PRESENT)
    assert treasury(scenario="hearth_bill") == pytest.approx(WITH_THE_DRAFT_IN_A_BOOM)
    user.post("view", {"scenario": "hearth_bill"})
    parts = user.preview()
    assert "2032-33 * 3,769.00 3,764.00 −5.00" in parts["outputs"]
    assert "Hearths in the house: 12" in parts["people"]
    assert "Of the 4 concerned" in parts["checks"]


def test_a_draft_whose_invariant_was_saved_can_be_saved_again_and_applied(user, cli):
    user.save("scenario")
    assert sorted(path.name for path in Path("ardenia/scenarios").iterdir()) == ["boom.yaml", "hearth_bill.yaml"]
    as_a_bill = treasury(bills=["hearth_bill"])
    assert as_a_bill == pytest.approx([1525, 1830, 1814, 2651.9])
    user.save("pack")
    assert treasury() == treasury(scenario="hearth_bill") == pytest.approx(as_a_bill)
    assert cli("check", "ardenia").exit_code == 0


def test_each_applied_bill_has_its_own_report_and_every_save_can_be_undone(user):
    assert re.search(r"2031-32 £?3,790\S* £?1,840", user.read("report", save=1))
    assert re.search(r"2031-32 £?1,840\S* £?1,830", user.read("report", save=2))
    for number in (4, 3, 2, 1):
        user.post("history/undo", {"number": number})
    assert treasury() == pytest.approx([3150, 3790, 3779, 3766.9])
    assert user.read("drafts").count("Spare Bill") == 6


def test_a_drafts_new_rule_keeps_its_meaning_when_the_law_gains_that_name(write, serve, tmp_path):
    user = serve(shutil.copytree(STORED / "my_uk_law", tmp_path / "my_uk_law"))
    assert "New rule: Sacrificed pay. It is £7." in user.read("draft")
    user.workbench.site.previews.cancel()
    case = {"try": 1, "given.earnings": "2000", "given.law_date": "1 June 2025", "given.earnings_period": "week"}
    assert "£7.00 Without your draft it is £78.66" in user.read("rules/employee_nic/calculator", **case)
    user.amend("value", "bill.sacrificed_pay", action="raise", amount="2")
    user.workbench.site.previews.cancel()
    assert "£9.00 Without your draft" in user.read("rules/employee_nic/calculator", **case)
    assert "7 9 +2" not in user.read("rules/sacrificed_pay/values")
    assert "Value 9" in user.read("rules/bill.sacrificed_pay/values")

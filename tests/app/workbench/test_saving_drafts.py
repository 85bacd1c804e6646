import difflib
from datetime import date

import pytest

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError, error
from ruletrace.workbench.editing import history
from ruletrace.workbench.editing.applying import trial_copy
from ruletrace.workbench.editing.history import Edit, History


def files_of(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and ".ruletrace" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def treasury(folder, scenario=None):
    return list(evaluate(Program(load_pack(folder), Options(scenario)), ["treasury"])["treasury"].numbers)


def lines_changed(before, after):
    lines = difflib.ndiff(before.decode().splitlines(), after.decode().splitlines())
    return [" ".join(line.split()) for line in lines if line[0] in "+-"]


# Unamended, the Treasury has 3150, 3790, 3779 and 3766.9.
AMENDMENTS = {
    "a constant": (
        ("value", "allowance", {"action": "set", "amount": "2"}),
        [1525, 1840, 1829, 1816.9],
        [],
    ),
    "a later entry": (
        ("value", "duty_rate", {"action": "set", "amount": "£4", "from_": "6 April 2033"}),
        [3150, 3790, 3779, 5066.9],
        [f"+ - {{from: 2033-04-06, value: 4, enacted: {date.today()}, source: 'Bill, cl. 1'}}"],
    ),
    "a figure over later entries": (
        ("value", "duty_rate", {"action": "set", "amount": "1", "from_": "2030-04-06"}),
        [1200, 1190, 1179, 1166.9],
        [],
    ),
    "a rise in a projected figure, which must not compound": (
        ("value", "fee", {"action": "raise", "amount": "10", "from_": "06/04/2031"}),
        [3150, 3780, 3769, 3756.9],
        [],
    ),
    "a rise in a unit that has no literal": (
        ("value", "houses", {"action": "raise", "amount": "25", "from_": "6th Apr 2033"}),
        [3150, 3790, 3779, 4066.9],
        [],
    ),
    "an exception": (
        ("exception", "house_duty", {"when": "hearths <= 3", "formula": "£1"}),
        [550, 540, 529, 516.9],
        [],
    ),
    "an exception that reads the old rule": (
        ("exception", "house_duty", {"when": "hearths <= 3", "formula": "baseline / 2"}),
        [1525, 1840, 1829, 1816.9],
        [],
    ),
    "a cell": (
        ("table", "houses", {"cell__0": "500"}),
        [3650, 4390, 4379, 4366.9],
        [],
    ),
}


@pytest.mark.parametrize(("form", "expected", "lines"), AMENDMENTS.values(), ids=AMENDMENTS)
def test_both_ways_of_saving_give_what_was_previewed(user, ardenia, form, expected, lines):
    original = files_of(ardenia)
    user.start().amend(*form[:2], **form[2])
    previewed = evaluate(user.workbench.site.workspace.amended, ["treasury"])["treasury"].numbers
    assert list(previewed) == pytest.approx(expected)
    assert files_of(ardenia) == original
    user.save("scenario")
    assert treasury(ardenia, "hearth_bill") == pytest.approx(expected)
    user.post("history/undo", {"number": 1})
    user.save("pack")
    assert treasury(ardenia) == pytest.approx(expected)
    assert sorted(lines_changed(original["duty.yaml"], files_of(ardenia)["duty.yaml"])) == sorted(lines)
    user.post("history/undo", {"number": 2})
    assert files_of(ardenia) == original
    assert "Hearth Bill, 1 amendment" in user.read("")


def test_the_trial_copy_shares_no_file_with_the_pack(ardenia, write):
    write({"ardenia/data/open_in_excel.csv": "a,b\n"})
    with trial_copy(ardenia, []) as trial:
        assert not (trial / "data/open_in_excel.csv").samefile(ardenia / "data/open_in_excel.csv")


def test_a_second_bill_builds_on_the_first(user, ardenia):
    for _ in range(2):
        user.start().amend("value", "fee", action="raise", amount="10", from_="2031-04-06")
        user.save("pack")
    assert treasury(ardenia) == pytest.approx([3150, 3770, 3759, 3746.9])
    assert "amendments.yaml has been edited since" in user.text(user.post("history/undo", {"number": 1}, 422))


def test_drafts_survive_a_restart_with_their_scenario(user, serve, ardenia):
    user.start().amend("value", "allowance", action="set", amount="2")
    user.post("view", {"scenario": "boom", "law_as_of": "1 June 2030"})
    again = serve(ardenia)
    assert "Scenario: A building boom. Law as of 1 June 2030." in again.read("draft")
    again.save("scenario")
    options = Options("boom", law_as_of=date(2030, 6, 1), bills=("hearth_bill",))
    saved = evaluate(Program(load_pack(ardenia), options), ["treasury"])["treasury"].numbers
    assert list(saved) == pytest.approx([3150, 3140, 3129, 3116.9])


def test_an_edit_made_elsewhere_is_noticed_and_kept(user, ardenia):
    user.start().amend("value", "allowance", action="set", amount="2")
    seen, path = user.fingerprint("pack"), ardenia / "duty.yaml"
    theirs = path.read_text("utf-8").replace("value: 1  # never changed", "value: 0  # a colleague's")
    path.write_text(theirs, "utf-8")
    told = user.text(user.post("save/pack", {"fingerprint": seen}, 422))
    assert "so nothing was saved; this page now shows what would change (E703)" in told
    assert path.read_text("utf-8") == theirs
    assert "The rule has changed since you drafted this" in user.read("draft")
    user.save("pack")
    assert path.read_text("utf-8") == theirs
    assert treasury(ardenia)[0] == 1525


def test_a_draft_that_no_longer_fits_can_be_mended(user, ardenia):
    user.start().amend("value", "allowance", action="set", amount="2")
    path = ardenia / "duty.yaml"
    path.write_text(path.read_text("utf-8").replace("allowance", "free"), "utf-8")
    assert "This draft no longer fits the pack" in user.read("draft")
    user.get("save/pack", 422)
    assert "It has no amendments yet" in user.text(user.post("draft/remove", {"id": 1}))
    assert "becomes 2" in user.text(user.post("draft/restore"))


def test_a_pack_that_would_fail_check_is_not_saved(user, ardenia, write):
    write({"ardenia/scenarios/own.yaml": "rules:\n  surcharge: {value: 1}\n"})
    original = files_of(ardenia)
    user.start().amend("rule", title="Surcharge", formula="2")
    told = user.save("pack", 422)
    assert "the pack would then fail its checks (E706)" in told
    assert "surcharge is defined twice" in told
    assert files_of(ardenia) == original


def test_text_shared_through_an_anchor_is_never_edited(user, ardenia, write):
    rules = "rules:\n  a: &same {value: 1}\n  b: *same\n  c: {value: 1}\n  d: {value: 1}\n"
    write({"ardenia/shared.yaml": rules + "changes:\n  c: &both [{value: 2}]\n  d: *both\n"})
    user.start().amend("value", "a", action="set", amount="5")
    user.save("pack")
    results = evaluate(Program(load_pack(ardenia)), ["a", "b"])
    assert [float(result.numbers) for result in results.values()] == [5, 1]
    user.start().amend("value", "c", action="set", amount="5")
    assert "cannot be added to safely; save the draft as a scenario instead (E705)" in user.read("save/pack", 422)


def test_a_pack_that_uses_a_neighbour_is_saved_and_the_neighbour_is_not(ardenia, serve, write, tmp_path):
    write({"mine/pack.yaml": "format: 1\nuses: [../ardenia]\noutputs: [treasury]\n"})
    original, user = files_of(ardenia), serve("mine")
    user.start().amend("value", "allowance", action="set", amount="2")
    user.save("pack")
    assert treasury(tmp_path / "mine")[0] == 1525
    assert files_of(ardenia) == original


def test_an_installed_pack_offers_a_copy_and_then_the_same_copy(serve, tmp_path):
    user = serve("mortality")
    assert "Make my copy" in user.text(user.post("drafts", {"title": "Bill"}))
    user.post("copy")
    user.start()
    assert "uses:\n  - mortality" in (tmp_path / "my_mortality/pack.yaml").read_text("utf-8")
    user = serve("mortality")
    assert "Open my copy" in user.read("drafts")
    assert "Hearth Bill" in user.text(user.post("copy"))


def test_a_draft_that_is_put_aside_leaves_the_present_law(user):
    assert "No draft is open" in user.text(user.start().post("drafts/close", {"name": "hearth_bill"}))


def test_a_discarded_draft_comes_back(user):
    user.start().post("drafts/discard", {"name": "hearth_bill"})
    assert "No draft bill is open; start one, or open one, from Draft bills (E701)" in user.read("save/pack", 422)
    user.post("history/undo", {"number": 1})
    assert "It has no amendments yet" in user.read("draft")


@pytest.mark.parametrize("failure", [error("E120", "the disk is full"), KeyboardInterrupt()], ids=["error", "crash"])
def test_a_save_that_stops_half_way_leaves_nothing(tmp_path, monkeypatch, failure):
    (tmp_path / "a.yaml").write_bytes(b"old")
    write_whole = history.write_whole

    def failing(path, content):
        if path.name == "b.yaml":
            raise failure
        write_whole(path, content)

    monkeypatch.setattr(history, "write_whole", failing)
    with pytest.raises(type(failure)):
        History(tmp_path).save("Both", [Edit("a.yaml", b"old", b"new"), Edit("b.yaml", None, b"new")])
    if not isinstance(failure, RuleError):
        History(tmp_path).recover()
    assert files_of(tmp_path) == {"a.yaml": b"old"}
    assert [save for save in History(tmp_path).saves() if save.state != "undone"] == []

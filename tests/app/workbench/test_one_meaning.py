"""A draft means one thing: to the preview, a trail, the report, its file, `--bill` and the pack it is applied to."""

import random
import re
from datetime import date
from pathlib import Path

import pytest

import ruletrace
from ruletrace.evaluator.run import run
from ruletrace.workbench.previewing.effects import effects_of

pytestmark = pytest.mark.filterwarnings("ignore::ruletrace.RuleWarning")

YEARS = [2030, 2031, 2032, 2033]
ENACTED = "1 January 2030"
VIEWS = [(scenario, day) for scenario in (None, "boom") for day in (None, date(2030, 6, 1))]


def values(name="treasury", **options):
    return list(ruletrace.load("ardenia").run(name, **{k: v for k, v in options.items() if v})[name].values)


def previewed(user, name="treasury"):
    effects = effects_of(user.workbench.site.workspace.snapshot, None)
    return list(next(each for each in effects.comparisons if each.name == name and not each.clause).after.numbers)


def drafted(user, name):
    return run(user.workbench.site.workspace.amended, names=[name]).results[name].numbers.tolist()


class Law:
    """Ardenia worked out by hand: each year, the clauses in force are made in order of commencement."""

    def __init__(self):
        self.bills = []

    def figure(self, rule, year, known_on, bills):
        rate = 2.5 if year == 2030 or known_on else 3
        value = {"duty_rate": rate, "allowance": 1, "fee": 100 * 1.1 ** (year - 2030)}[rule]
        for bill in bills:
            for each in sorted(bill, key=lambda each: each["start"]):
                if each["rule"] == rule and each["start"] <= year <= each["end"]:
                    value = {"set": 0, "raise": value, "lower": value}[each["action"]]
                    value += -each["amount"] if each["action"] == "lower" else each["amount"]
        return value

    def treasury(self, draft, scenario, known_on):
        bills, found = [*self.bills, draft], []
        for year in YEARS:
            rate, allowance, fee = (
                self.figure(rule, year, known_on, bills) for rule in ("duty_rate", "allowance", "fee")
            )
            duty = max(3 - allowance, 0) * rate
            for bill in bills:
                for each in sorted(bill, key=lambda each: each["start"]):
                    if each["rule"] == "house_duty" and each["start"] <= year <= each["end"]:
                        duty += each["amount"]
            found.append((1300 if scenario else 650) * duty - fee)
        return found


def amend(user, draft, chance):
    start, end = chance.choice([0, *YEARS]), chance.choice([9999, 9999, *YEARS])
    clause = {"rule": chance.choice(["duty_rate", "allowance", "fee", "fee", "house_duty"]), "start": start}
    clause |= {
        "end": max(start, end),
        "action": chance.choice(["set", "raise", "lower"]),
        "amount": chance.randint(1, 4),
    }
    dates = {
        "from_": f"6 April {start}" if start else "",
        "until": "" if end == 9999 else f"5 April {clause['end'] + 1}",
    }
    if clause["rule"] == "house_duty":
        user.amend("exception", "house_duty", when="hearths >= 3", formula=f"baseline + £{clause['amount']}", **dates)
    else:
        user.amend("value", clause["rule"], action=clause["action"], amount=str(clause["amount"]), **dates)
    draft.append(clause)


def apply(user, enacted=ENACTED):
    return user.text(user.post("save/pack", {"fingerprint": user.fingerprint("pack"), "enacted": enacted}))


@pytest.mark.parametrize("seed", range(4))
def test_any_sequence_of_amendments_saves_and_undos(user, seed, monkeypatch):
    site, chance = user.workbench.site, random.Random(seed)
    monkeypatch.setattr("ruletrace.workbench.previewing.jobs.Preview.run", lambda self: None)
    law, draft, undoable = Law(), [], []
    user.start()
    for _ in range(9):
        deed = chance.choice(["amend"] * 5 + ["remove", "save", "apply", "undo"]) if draft else "amend"
        if deed == "amend":
            amend(user, draft, chance)
        elif deed == "remove":
            place = chance.randrange(len(draft))
            user.post("draft/remove", {"id": site.workspace.draft.amendments[place].id})
            draft.pop(place)
        elif deed == "save":
            user.save("scenario")
            assert values(scenario=site.workspace.saved_as) == pytest.approx(law.treasury(draft, None, None))
        elif deed == "apply":
            name = site.workspace.draft.name
            apply(user)
            law.bills.append(draft)
            undoable, draft = [(site.workspace.history.saves()[0].number, name)], []
            for scenario, day in VIEWS:
                assert values(scenario=scenario, law_as_of=day) == pytest.approx(law.treasury([], scenario, day))
            user.start()
        elif undoable and site.workspace.history.saves()[0].number == undoable[0][0]:
            number, name = undoable.pop()
            user.post("history/undo", {"number": number})
            user.post("drafts/open", {"name": name})
            draft = law.bills.pop()
        if draft:
            scenario, day = chance.choice(VIEWS)
            user.post("view", {"scenario": scenario or "", "law_as_of": str(day or "")})
            expected = pytest.approx(law.treasury(draft, scenario, day))
            Path("bill.yaml").write_bytes(user.get("draft/bill.yaml").content)
            assert previewed(user) == expected
            assert values(bills=["bill.yaml"], scenario=scenario, law_as_of=day) == expected
            trail = site.trails.of(site.workspace.snapshot, True, None, {}, None, "")
            assert [float(trail.step(f"treasury/year={y}-{y - 1999}", 5).value) for y in YEARS] == expected
    if draft:
        rows = re.findall(r"203\d-3\d £?−?£?[\d,.]+\S* (−?)£?([\d,.]+)", user.read("report", draft=1))[:4]
        shown = [float(digits.replace(",", "")) * (-1 if sign else 1) for sign, digits in rows]
        assert shown == pytest.approx(law.treasury(draft, scenario, day), abs=0.51)


def test_clauses_take_effect_by_commencement_and_say_what_they_do(user):
    user.start().amend("value", "duty_rate", action="set", amount="16", from_="April 2032")
    user.amend("value", "duty_rate", action="set", amount="15", from_="2031-32")
    told = user.amend("value", "duty_rate", action="raise", amount="2", from_="6 April 2033")
    assert drafted(user, "duty_rate") == [2.5, 15, 16, 18]
    assert (
        "Clause 1. Duty on each hearth becomes £15 from 6 April 2031. Clause 2 replaces this from 6 April 2032." in told
    )
    assert "Clause 3. Duty on each hearth is £2 higher than under clauses 1 and 2 from 6 April 2033." in told


@pytest.mark.parametrize(("formula", "fees"), [("+ £1", [101, 122.1, 134.31]), ("* 2", [200, 460, 988])])
def test_a_scenario_adjusts_a_raised_projection_once(user, write, formula, fees):
    """The scenario adjusts each year's projection from its own last figure, which the bill first raises by £10."""
    write({"ardenia/scenarios/dearer.yaml": f"changes: {{fee: {{formula: baseline {formula}}}}}"})
    user.start().amend("value", "fee", action="raise", amount="10", from_="6 April 2031")
    user.post("view", {"scenario": "dearer"})
    assert drafted(user, "fee")[:3] == pytest.approx(fees)
    apply(user)
    assert values("fee", scenario="dearer")[:3] == pytest.approx(fees)
    step = ruletrace.load("ardenia").explain("fee", at={"year": "2032-33"}, scenario="dearer", depth=5)
    assert step["value"] == pytest.approx(fees[2])


def test_clauses_that_commence_together_can_be_reordered(user):
    user.start().amend("value", "allowance", action="raise", amount="1")
    assert "Clause 2 replaces this on all of its days" in user.amend("value", "allowance", action="set", amount="5")
    assert "1 higher than under clause 1" in user.text(user.post("draft/earlier", {"id": 2}))
    assert drafted(user, "allowance") == 6


def test_a_new_formula_keeps_the_drafts_exception(user):
    user.start().amend("exception", "house_duty", when="hearths = 3", formula="£1", from_="6 April 2031")
    user.amend("formula", "house_duty", formula="hearths * £2", from_="6 April 2032")
    assert drafted(user, "treasury") == pytest.approx([3150, 540, 529, 516.9])


def test_the_report_has_the_bill_wherever_it_names_a_scenario(user, write):
    manifest = Path("ardenia/pack.yaml").read_text("utf-8").replace("[treasury]", "[principal]")
    write({"ardenia/pack.yaml": manifest + "rules:\n  principal: {formula: 'treasury(scenario = \"base\")'}\n"})
    user.start().amend("value", "allowance", action="set", amount="2")
    report = user.read("report", draft=1)
    before_and_after = re.findall(r"2030-31 £?([\d,]+)\S* £?([\d,]+)", report)[0]
    assert before_and_after == ("3,150", "1,525")
    assert "3,150" not in report.partition("2033-34")[2]


def test_an_applied_bill_is_not_in_earlier_law_but_outlasts_the_packs_own_date(user, write):
    write({"ardenia/pack.yaml": Path("ardenia/pack.yaml").read_text("utf-8") + "law_as_of: 2030-06-01\n"})
    user.start().amend("value", "duty_rate", action="set", amount="4", from_="6 April 2033")
    expected = previewed(user)
    assert "as enacted on 1 July 2031" in apply(user, "1 July 2031")
    assert values() == expected
    assert values("duty_rate", law_as_of="2030-06-01") == [2.5] * 4
    assert values("duty_rate", law_as_of="2031-07-01") == [2.5, 3, 3, 4]


def test_a_result_that_an_act_does_not_move_as_a_bill_does_is_named(user, write):
    manifest = Path("ardenia/pack.yaml").read_text("utf-8").replace("[treasury]", "[gain]")
    gain = "{title: Crown's gain, formula: treasury - treasury(bill_clauses = 0)}"
    write({"ardenia/pack.yaml": f"{manifest}rules:\n  gain: {gain}\n"})
    user.start().amend("value", "allowance", action="set", amount="2")
    assert re.search("These results differ from the preview.*: Crown's gain", apply(user))


def test_a_saved_draft_counts_once_and_is_saved_to_one_file(user, write):
    user.start().amend("value", "duty_rate", action="raise", amount="1")
    user.amend("invariant", title="Never negative", holds="duty_rate >= £0")
    user.save("scenario")
    user.post("view", {"scenario": "hearth_bill"})
    assert drafted(user, "duty_rate") == [3.5, 4, 4, 4]
    user.amend("value", "allowance", action="set", amount="2")
    user.save("scenario")
    assert sorted(path.name for path in Path("ardenia/scenarios").iterdir()) == ["boom.yaml", "hearth_bill.yaml"]
    write({"ardenia/scenarios/on_top.yaml": "based_on: hearth_bill\n"})
    user.post("view", {"scenario": "on_top"})
    assert "would count twice; switch to another scenario, or put the draft aside (E709)" in user.read("save/pack", 422)
    user.post("view", {"scenario": ""})
    user.save("pack")
    assert values("duty_rate", scenario="on_top") == [3.5, 4, 4, 4]


def test_a_stale_tab_acts_on_its_own_draft(user):
    drafts = user.workbench.site.workspace.drafts
    for title in ("First", "Second"):
        user.start(title).amend("value", "allowance", action="set", amount="2")
    for path in ("draft", "save/pack", "amend/rule", "view", "draft/people", "rules/house_duty/calculator"):
        forms = re.findall(r"<form.*?</form>", user.get(path).text, re.DOTALL)
        assert all('name="draft" value="second"' in form for form in forms)
        assert forms
    user.post("draft/remove", {"id": 1, "draft": "first"})
    assert [len(drafts.read(name).amendments) for name in ("first", "second")] == [0, 1]
    user.post("drafts/discard", {"name": "first"})
    assert "(E707)" in user.text(user.post("draft/remove", {"id": 1, "draft": "first"}, 422))
    assert "(E707)" in user.text(user.post("history/undo", {"number": 1, "of": "elsewhere"}, 422))


def test_a_new_rule_keeps_its_name_when_its_title_changes(user):
    user.start().amend("rule", title="Surcharge", unit="£", formula="2")
    user.amend("formula", "house_duty", formula="baseline + surcharge")
    assert "plus the thatch levy" in user.amend("rule", title="Thatch levy", unit="£", formula="2", edit=1)

import html
import io
import re
from collections import Counter
from pathlib import Path

import docx
import pytest

from ruletrace.graph.packs.catalogue import catalogue_of
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.workbench.editing.formula_help import completions
from ruletrace.workbench.views.search import search

RATES = {
    "ardenia/rates.yaml": """\
        rules:
          share: {title: Share, value: 8%}
          shares: {by: [region], table: data/shares.csv}
          cost: {unit: GBP million, by: [region], table: {south: 600, north: 5}}
          ceiling: {title: "Ceiling, annual", unit: GBP, value: 9100}
          rebate:
            unit: GBP
            by: [region]
            formulas: {south: £1, north: "if hearths > 2 then £2 else £3"}
          tapered: {takes: [amount], formula: amount * share}
        """,
    "ardenia/data/shares.csv": "region,shares\nsouth,2%\nnorth,3%\n",
}


@pytest.fixture
def drafter(user, write):
    write(RATES)
    return user.start()


def test_a_number_for_a_percentage_is_never_a_hundred_times_too_large(drafter):
    assert "Share becomes 15%" in drafter.amend("value", "share", action="set", amount="15")
    assert "2 percentage points lower" in drafter.amend("value", "share", action="lower", amount="2 points")
    assert "New rule: Levy. It is 5%." in drafter.amend("rule", title="Levy", unit="%", formula="5")
    for typed in ("15", "0.5", "baseline + 1", "max(baseline, 2)"):
        assert "if you mean that" in drafter.amend("formula", "share", 422, formula=typed)
    assert 'value="2%"' in drafter.get("amend/table", rule="shares").text


@pytest.mark.parametrize(
    ("rule", "cell", "told"),
    [
        ("shares", "1", "write 1% or 100%"),
        ("shares", "0.5", "write 0.5% or 50%"),
        ("cost", '"£604,000,000"', "write just 604"),
    ],
)
def test_an_upload_that_could_be_out_of_scale_is_refused(drafter, rule, cell, told):
    file = ("t.csv", f"region,{rule}\nsouth,{cell}\n".encode())
    assert told in drafter.amend("table", rule, 422, files={"file": file})


def test_an_upload_outlasts_a_missing_citation(drafter):
    file = ("t.csv", b"region,houses\nnorth,1250\n")
    page = drafter.post("amend/table", {"rule": "houses"}, 422, {"file": file}).text
    assert 'value="1250"' in page
    assert "The figures from t.csv have been taken in" in page


@pytest.mark.parametrize(
    ("typed", "told"),
    [
        ("thatch", "start typing a title"),
        ("2 duty_rate", "something is missing before `duty_rate`"),
        ("baseline - 10%", "for 10% less, multiply, as in baseline * (100% - 10%)"),
        ("hearths", "£"),
    ],
)
def test_advice_can_be_followed_in_the_box(drafter, typed, told):
    message = drafter.post("formula", {"rule": "house_duty", "role": "result", "typed": typed}).json()["faults"][0][
        "message"
    ]
    assert told in message
    assert not re.search("GBP|€|rules:|expected", message)


def test_everyday_dates_and_amounts_are_read(drafter):
    told = drafter.amend("value", "ceiling", action="set", amount="£5,000 a year", from_="April 2031", until="2032-33")
    assert "becomes £5,000 from 6 April 2031 until 5 April 2033" in told
    assert "not an amount a week" in drafter.amend("value", "ceiling", 422, action="set", amount="£96 per week")


def test_a_fault_names_its_rule_and_year_and_the_day_that_would_work(user, write):
    user.start().amend("value", "duty_rate", action="raise", amount="1", from_="13 April 2031")
    told = user.preview()["outputs"]
    assert "“Duty on each hearth” changes on 13 April 2031" in told
    assert "make the change from 6 April 2031 or 6 April 2032" in told
    clash = "[{when: duty_rate > £2.75, value: 1}, {when: duty_rate > £2.80, value: 2}]"
    write({"ardenia/clash.yaml": f"rules:\n  relief: {{title: Relief, formula: 0, exceptions: {clash}}}\n"})
    user.post("draft/remove", {"id": 1})
    told = user.read("rules/relief/calculator", **{"try": 1})
    assert "2031-32, “Relief” cannot be worked out: more than one of its exceptions applies" in told


@pytest.mark.parametrize("rule", ["house_duty", "rebate", "tapered", "share", "duty_rate", "houses", "fee"])
def test_a_formula_opens_filled_in_and_can_be_sent_as_it_is(drafter, rule):
    typed = html.unescape(
        re.search(r"<textarea[^>]*>(.+?)</textarea>", drafter.get("amend/formula", rule=rule).text, re.DOTALL)[1]
    )
    drafter.amend("formula", rule, formula=typed, from_="6 April 2031")
    assert "None of the main results moves" in drafter.preview()["outputs"]


def test_a_counterexample_can_be_kept_to_whole_numbers(user):
    rows = {"vary1": "hearths", "min1": "0", "max1": "20", "step1": "1"}
    user.start().amend("invariant", title="Few hearths", holds="hearths <= 5", **rows)
    assert "Hearths in the house 6 " in user.preview()["checks"] + " "


def test_a_vast_field_is_explained(drafter):
    assert "holds more than 100,000 characters" in drafter.amend("formula", "fee", 422, formula="1 + " * 300_000)


@pytest.fixture(scope="module")
def law():
    program = Program(load_pack("nif"))
    return program, catalogue_of(program.pack)


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("employer's Class 1 rate", "class1_secondary_rate"),
        ("employer rate", "class1_secondary_rate"),
        ("employer NIC", "class1_secondary_rate"),
        ("employers' national insurance", "class1_secondary_rate"),
        ("SSCBA 1992 s 9", "class1_secondary_rate"),
        ("sscba s.8(2)(b)", "class1_additional_rate"),
        ("NICA 2014 s 1", "employment_allowance"),
        ("employee NI rate", "class1_main_rate"),
        ("UEL", "upper_earnings_limit_weekly"),
        ("retirement age", "state_pension_date"),
        ("please raise the State Pension age for everyone", "state_pension_date"),
        ("corporation tax rate", "corporation_tax_rate"),
        ("christmas bonus", "christmas_bonus"),
    ],
)
def test_search_ranks_first_what_a_lawyer_means(law, query, first):
    assert search(*law, query)[0].name == first


def test_a_formula_is_offered_first_what_its_rule_reads_and_no_two_offers_are_alike(law):
    offers = completions(*law, near="triple_lock")
    assert "uprating_earnings" in [each["name"] for each in offers[:6]]
    titles = [each["title"] for each in offers[: len(law[0].rules)]]
    assert [title for title, count in Counter(titles).items() if count > 1] == []


def test_check_finds_a_mistake_in_a_catalogue(ardenia, write, cli):
    write({"ardenia/catalogue.yaml": "search_words: {duty_rat: hearth tax}\n"})
    assert "there is no rule `duty_rat`" in cli("check", ardenia).output


def test_the_paper_marks_each_change_and_then_gives_its_effects(user):
    user.start().amend("value", "duty_rate", action="raise", amount="1", from_="6 April 2032")
    user.amend("exception", "house_duty", when="hearths > 10", formula="£5")
    user.amend("table", "houses", cell__0="500")
    page = user.get("paper", draft=1)
    assert "It is <del>£3</del><ins>£4</ins>." in page.text
    assert re.search("<ins> ?But where the hearths in the house .* than 10, it is £5.</ins>", page.text)
    assert "For south it is <del>400</del><ins>500</ins>." in page.text
    assert re.search(r"Paid to the Treasury first moves in 2032-33 ?, up £1,300", user.text(page))
    assert user.get("paper", draft=1, format="pdf").content.startswith(b"%PDF")
    word = docx.Document(io.BytesIO(user.get("paper", draft=1, format="docx").content))
    assert word.element.xpath("//w:del//w:delText/text()")[0] == "£3"
    user.save("pack")
    assert "It is <del>£3</del><ins>£4</ins>." in user.get("paper", save=1).text


def test_with_no_pack_the_featured_one_comes_first_beside_the_users_own(serve, ardenia):
    user = serve("mortality")
    user.post("copy")
    user = serve("mortality")
    assert "Your drafts and history are in your own copy, my_mortality" in user.read("history")
    user.workbench.site.is_choosing = True
    assert re.findall(r'name="pack" value="(\w+)"', user.get("").text)[0] == "ni_fund"
    assert "reproduction of E. Platanakis" in user.read("")
    assert re.search("Your own .* ardenia .* my_mortality", user.read(""))
    assert "Ardenia's hearth duty" in user.text(user.post("packs", {"pack": "ardenia", "own": 1}))
    user.post("packs", {"pack": str(Path.cwd())}, 422)

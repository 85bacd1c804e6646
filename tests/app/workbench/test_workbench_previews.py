import threading
from pathlib import Path

from ruletrace.workbench.previewing import jobs

SIMULATED = """
    dimensions:
      year: {kind: calendar_year, from: 2030, to: 2031}
      path: {kind: paths, count: 500, seed: 1}
    outputs: [fund, mean_fund]
    rules:
      shock: {random: normal, by: [year, path]}
      start: {value: 100}
      fund: {formula: "previous(fund, start) + shock"}
      mean_fund: {formula: "mean(fund, over = path)"}
"""


def test_outputs_people_and_failures(user):
    user.start().amend("exception", "house_duty", when="hearths >= 3", formula="baseline + £5")
    parts = user.preview()
    assert "2031-32 * 3,790.00 7,040.00 +3,250.00" in parts["outputs"]
    assert "Hearths in the house: 2 On: 6 April 2031 £3 £3 No change" in parts["people"]
    assert "Hearths in the house: 3 On: 6 April 2031 £6 £11 +£5" in parts["people"]
    assert "“Duty on a house” is now £11, where the example says £6" in parts["checks"]
    assert "It does not hold in this case. Hearths in the house 2" in parts["checks"]
    assert "2 of the 2" in parts["ending"]


def test_a_test_that_failed_already_is_not_blamed_on_the_draft(user, write):
    write({"ardenia/old.yaml": "examples:\n  wrong: {expect: {treasury: 1}}\n"})
    user.start().amend("value", "fee", action="raise", amount="1")
    assert "none now fails. 1 more failed already" in user.preview()["checks"]


def test_a_draft_that_leaves_no_value_or_moves_nothing_says_so(user):
    user.start().amend("value", "duty_rate", action="raise", amount="1", from_="1 October 2032")
    assert "some figures cannot be worked out" in user.preview()["outputs"]
    user.amend("value", "duty_rate", action="raise", amount="1", from_="6 April 2040", edit=1)
    assert "because it starts on 6 April 2040, after the last period shown, 2033-34" in user.preview()["outputs"]


def test_ending_a_rule_that_nothing_needs_is_no_fault(user, write):
    write({"ardenia/more.yaml": "rules:\n  fine: {title: Fine, value: 5}\n"})
    user.start().amend("value", "fine", action="cease", from_="6 April 2032")
    assert "cannot be worked out" not in user.preview()["outputs"]


def test_each_clause_says_what_it_moves_or_why_it_moves_nothing(user, write):
    write(
        {"ardenia/more.yaml": "rules:\n  fine: {title: Fine, value: 5}\n  fines: {title: Fines, formula: 2 * fine}\n"}
    )
    user.start().amend("value", "treasury", action="lower", amount="4000", from_="6 April 2033")
    user.amend("value", "fine", action="set", amount="6")
    told = user.preview()["outputs"]
    assert "Paid to the Treasury first moves in 2033-34, down £4,000" in told
    assert "It moves none of the main results, because none of them rests on what it changes." in told
    assert "Fines Before After Change 10 12 +2" in told
    assert "1 of the 1 main results moves" in told
    assert "2031-32" not in told
    assert "“Paid to the Treasury” falls below nil: it is −£233.10 for 2033-34" in told
    assert "£3,766.90" in user.read("trail", cell="treasury/year=2033-34", clauses=0)


def test_people_are_shown_on_a_day_when_their_own_clause_is_in_force(user):
    user.start().amend("value", "allowance", action="set", amount="3", from_="6 April 2030", until="5 April 2031")
    user.amend("value", "duty_rate", action="set", amount="4", from_="6 April 2033")
    told = user.preview()["people"]
    assert "Hearths in the house: 2 On: 6 April 2030 £2.50 £0.00 −£2.50" in told
    assert "Hearths in the house: 2 On: 6 April 2033 £3 £4 +£1" in told


def test_people_are_chosen_for_what_their_own_clause_does(user):
    user.start().amend("value", "duty_rate", action="raise", amount="1")
    user.amend("exception", "house_duty", when="hearths > 17", formula="£1")
    told = user.preview()["people"].partition("For clause 2")[2]
    assert "Hearths in the house: 17 On: 6 April 2031 £64 £64 No change" in told
    assert "Hearths in the house: 18 On: 6 April 2031 £68 £1 −£67" in told


def test_a_persons_result_that_varies_by_year_is_taken_in_the_days_own(user, write):
    write({"ardenia/more.yaml": "changes:\n  allowance: {formula: year - 2030}\n"})
    user.start().amend("value", "duty_rate", action="raise", amount="1", from_="6 April 2032")
    assert "Hearths in the house: 3 On: 6 April 2032 £3 £4 +£1" in user.preview()["people"]
    file = {"file": ("street.csv", b"hearths\n4\nlots\n")}
    told = user.text(user.post("draft/people", files=file))
    assert "Higher 1 £2" in told
    assert "For person 2" in told


def test_a_file_of_people_is_worked_out_before_and_after(user):
    user.start().amend("exception", "house_duty", when="hearths >= 3", formula="baseline + £5")
    file = {"file": ("street.csv", b"Name,hearths\nAnn,2\nBo,3\nCy,lots\nDi,9\n")}
    told = user.text(user.post("draft/people", {"day": "1 June 2031"}, files=file))
    assert "Higher 2 £5 Lower 0 No change 1 No answer 1" in told
    assert "For person 3" in told
    assert "Bo,3,6.0,11.0,5" in user.post("draft/people", {"day": "1 June 2031", "download": 1}, files=file).text
    assert "No column of this file is a fact" in user.text(
        user.post("draft/people", status=422, files={"file": ("street.csv", b"a,b\n1,2\n")})
    )


def test_a_pack_names_the_tables_to_show_for_a_bill(user, write):
    scorecard = """\
        rules:
          gain: {formula: treasury(bill_clauses = clause) - treasury(bill_clauses = clause - 1)}
        previews:
          scorecard: {title: The scorecard, rules: [gain]}
        """
    manifest = Path("ardenia/pack.yaml").read_text("utf-8").replace("  region:", "  clause: {kind: clauses}\n  region:")
    write({"ardenia/pack.yaml": manifest, "ardenia/scorecard.yaml": scorecard})
    user.start().amend("value", "fee", action="raise", amount="7", from_="6 April 2032")
    told = "The scorecard 2032-33 2033-34 Collector's fee: raised from 6 April 2032 (£) −7 −7"
    assert user.preview()["exhibits"] == told
    assert "raised from 6 April 2032 (£) −7 −7" in user.read("paper", draft=1)


def test_a_scorecard_reaches_a_late_clause_and_a_nil_table_names_its_year(pack, serve):
    folder = pack("""
        dimensions:
          year: {kind: tax_year, from: 2030-31, to: 2045-46}
          clause: {kind: clauses}
        outputs: [takings]
        rules:
          toll: {unit: GBP, values: [{from: 2030-04-06, value: 1}]}
          fine: {unit: GBP, values: [{from: 2030-04-06, value: 1}]}
          takings: {formula: toll + fine}
          gain: {formula: takings(bill_clauses = clause) - takings(bill_clauses = clause - 1)}
          first_year: {formula: "minimum(year, over = year)"}
          nothing: {formula: 0 * takings}
        previews:
          scorecard: {title: Gains, rules: [gain]}
          losers: {title: Losers, rules: [first_year, nothing]}
        """)
    user = serve(folder).start()
    user.amend("value", "toll", action="raise", amount="1", from_="6 April 2031")
    user.amend("value", "fine", action="raise", amount="2", from_="6 April 2040")
    told = user.preview()["exhibits"]
    assert "2036-37 2040-41 2041-42" in told
    assert "0 0 0 0 0 0 2 2" in told
    assert "The bill makes no difference here (first year: 2030-31)." in told


def test_a_timetable_by_date_of_birth_can_be_amended_and_taken_to_a_meeting(user, write):
    timetable = """\
        rules:
          born: {title: Date of birth, input: {type: date, default: none}}
          birthday: {title: Birthday, takes: [age], formula: 'add_months(born, 12 * age, missing_day = "next")'}
          retires:
            title: Retirement day
            keyed_on: born
            values:
              - {from: 1900-01-01, formula: birthday(60), enacted: 1990-01-01}
              - {from: 1900-01-01, formula: birthday(65), enacted: 2000-01-01}
        invariants:
          in_order: {holds: birthday(60) < retires and born < birthday(1)}
        examples:
          retiring: {given: {born: 1970-01-01}, expect: {retires: 2035-01-01}}
        """
    write({"ardenia/more.yaml": timetable})
    claim = "Among other things, it always holds that the birthday, taking the age as 60 is before the retirement day."
    assert claim in user.read("rules/retires").replace("[", "").replace("]", "")
    assert "timetable goes by the date of birth" in user.start().read("amend/value", rule="retires")
    user.amend("exception", "retires", when='born >= "1970-04-06"', formula="birthday(66)")
    told = user.preview()
    assert "No value" not in told["outputs"]
    assert "1 July 2035 1 July 2036 12 months later" in told["people"]
    paper = user.read("paper", draft=1)
    assert "as follows. From 1 January 1900 it is the birthday, taking the age as 65. After" in paper


def test_a_case_is_worked_out_without_a_models_short_cuts(ardenia, write, serve):
    model = """\
        format: 1
        uses: [../ardenia]
        outputs: [all_duty]
        rules:
          all_duty: {formula: 1000 * house_duty}
        changes:
          hearths: {value: 2.5}
          allowance: {basis: method, value: 0}
        """
    write({"model/pack.yaml": model})
    user = serve(Path("model").resolve()).start()
    user.amend("value", "duty_rate", action="raise", amount="1", from_="6 April 2031")
    assert "Duty on a house" not in user.preview()["outputs"]
    file = {"file": ("street.csv", b"hearths\n3\n")}
    assert "3,6.0,8.0,2" in user.post("draft/people", {"download": 1}, files=file).text


def test_a_clause_that_leaves_the_figure_that_is_read_says_which(user, write):
    limits = """\
        rules:
          limit_weekly: {title: "Limit, weekly", source: s. 9, unit: GBP/week, values: [{from: 2030-04-06, value: 1}]}
          limit_annual: {title: "Limit, annual", source: s. 9, unit: GBP, values: [{from: 2030-04-06, value: 52}]}
        changes:
          treasury: {formula: baseline + limit_annual}
        """
    write({"ardenia/more.yaml": limits})
    user.start().amend("value", "limit_weekly", action="set", amount="2")
    user.amend("value", "limit_weekly", action="set", amount="3", amount__limit_annual="156", from_="6 April 2032")
    told = user.preview()["outputs"]
    assert "It moves none of the main results, because it leaves “Limit, annual” as before" in told
    assert "Clause 2. Limit: a new value from 6 April 2032" in told
    assert "plus the annual limit" in user.read("trail", cell="treasury/year=2033-34")


def test_a_case_from_the_calculator_becomes_a_sample_person(user):
    user.start().amend("value", "allowance", action="set", amount="4")
    case = {"try": 1, "given.hearths": "10", "given.law_date": "1 June 2030"}
    assert "£15.00 Without your draft it is £22.50." in user.read("rules/house_duty/calculator", **case)
    assert "There is no answer" in user.read("rules/house_duty/calculator", **{**case, "given.hearths": ""})
    user.post("rules/house_duty/calculator", case)
    assert "£22.50 £15.00 −£7.50" in user.preview()["people"]


def test_a_simulation_previews_on_few_paths_and_any_path_has_a_trail(pack, serve, cli):
    user = serve(pack(SIMULATED))
    user.start().amend("value", "start", action="raise", amount="10")
    assert "quick preview on 100 of the 500 paths" in user.preview()["outputs"]
    assert "on all 500 paths" in user.preview(paths="all")["outputs"]
    user.workbench.site.previews.latest.state = "cancelled"
    assert (
        'name="paths" value="all"'
        in user.get(f"preview/{user.workbench.site.previews.latest.id}").json()["parts"]["ending"]["html"]
    )
    trail = user.read("trail", cell="fund/year=2031/path=1", side="before", paths=100, **{"at.path": 437})
    explained = cli("explain", "p", "fund", "--at", "year=2031", "--at", "path=437", "--depth", 0).stdout
    assert explained.splitlines()[0].split(" = ")[-1] in trail


def test_cancelling_stops_a_run_between_two_operations(user, monkeypatch):
    started, cancelled, counts = threading.Event(), threading.Event(), []

    class Slow(jobs._Watch):
        def __init__(self, callback):
            super().__init__(lambda count: (counts.append(count), started.set(), cancelled.wait(200), callback(count)))

    monkeypatch.setattr(jobs, "_Watch", Slow)
    user.start().amend("value", "allowance", action="set", amount="2")
    previews = user.workbench.site.previews
    assert started.wait(200)
    user.post(f"preview/{previews.latest.id}/cancel", status=204)
    cancelled.set()
    with previews._turn:
        assert counts == [1]
    assert "The preview was cancelled" in user.preview()["ending"]
    user.post("preview-again")
    assert "1 of the 1 main results moves" in user.preview()["outputs"]

import threading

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
    assert "2031-32 3,790.00 7,040.00 +3,250.00" in parts["outputs"]
    assert "Hearths in the house: 3 On: 1 June 2031 Duty on a house £6 £11 +£5" in parts["people"]
    assert "house_duty is 11.0, not 6" in parts["checks"]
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
    assert "None of the main results moves" in user.preview()["outputs"]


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

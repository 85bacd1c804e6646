import warnings

import pytest

import ruletrace

PACK = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2031-32}
  path: {kind: paths, count: 3}
rules:
  hearths: {value: 10}
  rate: {input: {default: 1}}
  duty: {formula: hearths * rate}
  steep: {formula: 10 / rate < 1 and year = "2031-32"}
warnings:
  evasion: {about: hearths, when: steep, message: hearths would close}
"""


@pytest.mark.parametrize(
    "call",
    [
        "run p --show duty --set rate=20",
        "run p --show duty --set rate=20 --workers 2",
        "run user --show duty --set rate=20",
        "explain p duty --set rate=20",
        "sweep p --show duty --vary rate=1,20",
        "report p --set rate=20",
    ],
)
def test_each_way_to_a_number_gives_the_warning(call, pack, cli):
    pack(PACK + "outputs: [duty]\n", **{"user/pack.yaml": "format: 1\nuses: [../p]\n"})
    done = cli(*call.split())
    assert done.exit_code == 0, done.stderr
    assert done.stderr.count("warning[W020]: hearths would close") == 1


@pytest.mark.parametrize("call", ["--show duty", "--show rate --set rate=20"])
def test_there_is_none_if_the_condition_is_false_or_the_rule_is_not_used(call, pack, cli):
    done = cli("run", pack(PACK), *call.split())
    assert (done.exit_code, done.stderr) == (0, "")


def test_a_warning_about_an_input_is_given_when_that_input_is_set(pack, cli):
    folder = pack(PACK + "  greed: {about: rate, when: steep, message: the rate is too high}\n")
    told = cli("run", folder, "--show", "duty", "--set", "rate=20", "--set", "hearths=5").stderr
    assert "the rate is too high" in told and "hearths would close" not in told


def test_a_condition_that_cannot_be_worked_out_is_not_taken_for_false(pack, cli):
    done = cli("run", pack(PACK), "--show", "duty", "--set", "rate=0")
    assert done.exit_code == 0
    assert "`hearths` could not be checked" in done.stderr


def test_one_cause_is_told_once_and_not_beside_a_refusal(pack, cli):
    folder = pack(PACK + "  again: {about: duty, when: steep, message: so would duty}\n")
    assert cli("run", folder, "--show", "duty", "--set", "rate=0").stderr.count("could not be checked") == 1
    refused = cli("run", folder, "--show", "duty", "--set", "rate=0", "--set", "hearths=1 / rate")
    assert refused.exit_code == 1 and "warning" not in refused.stderr


def test_python_gets_a_rule_warning(pack):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert ruletrace.load(pack(PACK)).run("duty", set={"rate": 20})["duty"].values == 200
    assert [each.category for each in caught] == [ruletrace.RuleWarning]
    assert "first true at year = 2031-32" in str(caught[0].message)


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [("about: hearths", "about: harths", "E030"), ("when: steep", "when: duty", "E040"), ("message", "mesage", "E007")],
)
def test_check_finds_a_miswritten_warning(old, new, code, pack, cli):
    done = cli("check", pack(PACK.replace(old, new)))
    assert done.exit_code == 1
    assert f"error[{code}]" in done.stderr

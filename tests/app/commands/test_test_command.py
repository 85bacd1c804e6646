from pathlib import Path
from xml.etree import ElementTree

import pytest

LAW = """
dimensions:
  sex: [male, "not: known"]
rules:
  pay: {unit: GBP, input: {min: 0}}
  levy: {unit: GBP, value: 1}
  net: {formula: if pay >= £58 then pay - levy else pay}
examples:
  below: {given: {pay: 10}, expect: {net: 10}}
invariants:
  more_is_more:
    given: {levy: 2}
    for_any:
      rise: {min: 0, max: 10, unit: GBP}
      weight: {min: 1, max: 2, by: sex}
    assuming: sex != "male"
    holds: weight * net(pay = pay + rise) >= weight * net
"""


@pytest.mark.parametrize("name", ["more_is_more", "net"])
def test_a_pasted_counterexample_fails_until_the_rule_is_mended(pack, write, cli, name):
    law = LAW.replace("more_is_more", name)
    result = cli("test", pack(law))
    assert (result.exit_code, result.stdout) == (1, f"FAILED {name}\n1 passed, 1 failed\n")
    assert f"error[E403]: `{name}` is false where rise = 0.01, pay = 57.99, sex = not: known" in result.stderr
    assert "= 1 * 56 >= 1 * 57.99" in result.stderr
    write({"p/pasted.yaml": result.stderr.split("\n\n")[2]})
    assert cli("check", "p").exit_code == 0
    assert "error[E080]" in cli("test", "p", "*_counterexample").stderr
    pack(law.replace("pay - levy", "pay + levy"))
    assert cli("test", "p").stdout == "3 passed, 0 failed\n"
    assert sorted(path.name for path in Path().iterdir()) == ["p"]


def test_tests_are_chosen_by_name(pack, cli):
    assert cli("test", pack(LAW), "below", "-v").stdout == "passed below\n1 passed, 0 failed\n"
    result = cli("test", "p", "belw")
    assert (result.exit_code, "did you mean `below`?" in result.stderr) == (2, True)


def test_junit_xml(pack, cli):
    assert cli("test", pack(LAW), "--junit", "out/tests.xml").exit_code == 1
    suite = ElementTree.parse("out/tests.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert [(case.get("classname"), case.get("name"), len(case)) for case in suite] == [
        ("p.examples", "below", 0),
        ("p.invariants", "more_is_more", 1),
    ]
    assert "As an example to paste" in suite[1].find("failure").text


def test_invariants_that_share_a_run_still_fail_one_by_one(pack, cli):
    text = """
        rules:
          x: {value: 1}
          y: {input: {min: 0, max: 5}}
        invariants:
          right: {holds: x = 1}
          wrong: {holds: x = 2}
          faulty: {holds: 1 / (x - 1) > 0}
          open: {holds: y <= 5}
          elsewhere: {holds: x = 1, given: {x: 3}}
    """
    assert cli("test", pack(text)).stdout == "FAILED wrong\nFAILED faulty\nFAILED elsewhere\n2 passed, 3 failed\n"


@pytest.mark.parametrize("command", ["test", "prove"])
def test_a_pack_that_names_the_act_of_a_bill_can_be_tested(pack, cli, command):
    folder = pack(
        'rules:\n  fee: {value: 2}\n  effect: {formula: fee - fee(without = "fee_bill")}\n'
        "invariants: {positive: {holds: fee > 0}}\n"
    )
    done = cli(command, folder)
    assert done.exit_code == 0 and "warning[W005]: nothing has `act: fee_bill`" in done.stderr
    assert "error[E019]" in cli("run", folder).stderr


@pytest.mark.parametrize(
    ("command", "test"),
    [
        ("test", "examples: {one: {expect: {effect: 0}}}"),
        ("test", "invariants: {one: {holds: effect >= 0}}"),
        ("prove", """invariants: {one: {holds: 'fee >= fee(without = "fee_atc")'}}"""),
    ],
)
def test_a_test_that_rests_on_leaving_out_an_absent_act_fails(pack, cli, command, test):
    done = cli(
        command, pack(f'rules:\n  fee: {{value: 2}}\n  effect: {{formula: fee - fee(without = "fee_atc")}}\n{test}')
    )
    assert done.exit_code == 1 and "this test leaves out an Act, but nothing has `act: fee_atc`" in done.stderr


@pytest.mark.parametrize("facts", ["given: {rate: 8}", "records: rates.csv"])
def test_a_bare_number_that_an_example_gives_for_a_percentage_is_doubted(pack, cli, facts):
    folder = pack(f"rules: {{rate: {{input: {{default: 5%}}}}}}\nexamples: {{one: {{{facts}, expect: {{rate: 8}}}}}}")
    (Path(folder) / "rates.csv").write_text("rate\n8\n")
    done = cli("test", folder)
    assert done.exit_code == 0 and "800%" in done.stderr

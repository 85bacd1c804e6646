"""A pack whose own rule hides one of a used pack's."""

import pytest

import ruletrace

FILES = {
    "law/pack.yaml": """\
        format: 1
        rules:
          rate: {title: Rate of duty, value: 2}
          duty: {title: Duty, formula: 10 * rate}
        examples:
          twenty: {title: Duty is twenty, expect: {duty: 20}}
          two: {title: The rate is two, expect: {rate: 2}}
        """,
    "p/pack.yaml": """\
        format: 1
        uses: [{pack: ../law, as: old}]
        outputs: [total]
        rules:
          rate: {title: Rate of fee, value: 7}
          total: {title: Total, formula: duty + rate}
        """,
}


@pytest.fixture
def user(write, serve, tmp_path):
    write(FILES)
    return serve(tmp_path / "p").start()


def test_a_used_packs_formula_is_offered_with_the_names_that_a_draft_must_use(user):
    assert "10 * old.rate" in user.get("amend/formula", rule="duty").text


@pytest.mark.parametrize(("rule", "broken"), [("rate", False), ("old.rate", True)])
def test_only_the_used_packs_own_rule_breaks_its_tests(user, rule, broken):
    user.amend("value", rule, action="set", amount="3")
    said = " ".join(user.preview().values())
    assert ("Duty is twenty" in said, "The rate is two" in said) == (broken, broken)


@pytest.mark.filterwarnings("ignore::ruletrace.RuleWarning")
def test_an_amendment_of_the_hidden_rule_is_applied_to_that_one(user):
    user.amend("value", "old.rate", action="set", amount="3")
    user.save("pack")
    assert ruletrace.load("p").run()["total"].values == 37

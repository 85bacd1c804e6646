import pytest

RULES = """
dimensions:
  age: {from: 1, to: 20000}
rules:
  pay: {unit: GBP, input: {min: 0, max: 100}}
  letter: {input: {type: label, one_of: [A, B], default: A}}
  name: {input: {type: label}}
invariants:
  claim:
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{holds: pay >= 0, for_all: {}}", "[E007]: an invariant has no key `for_all`"),
        ("{for_any: {pay: {}}}", "[E010]: an invariant needs `holds`"),
        ("{holds: pay >= 0, cases: 0}", "[E009]: `0` must be at least 1"),
        ("{holds: pay >= 0, paths: 1e30}", "[E019]: the number of paths"),
        ("{holds: pay >= 0, prove: please}", "[E009]: `please` is neither true nor false"),
        ("{holds: pay >= 0, scenario: absent}", "[E019]"),
        ("{holds: pai >= 0}", "[E030]"),
        ("{holds: pay >= 0, given: {pai: 1}}", "[E030]"),
        ("{holds: pay >= 0, assuming: pay}", "[E040]"),
        ("{holds: pay >= 0, for_any: [pay]}", "[E008]"),
        ("{holds: pay >= 0, for_any: {pay: 5}}", "[E008]"),
        ("{holds: pay >= 0, for_any: {pay: {min: ten}}}", "[E009]: `ten` is not a number"),
        ("{holds: pay >= 0, for_any: {pay: {by: [agee]}}}", "[E031]"),
        ("{holds: pay >= 0, for_any: {if: {}}}", "[E015]"),
        ("{holds: pay >= 0, for_any: {pay: {}}, given: {pay: 1}}", "[E401]: `pay` is under both `given` and `for_any`"),
        ("{holds: pay >= 0, for_any: {pay: {min: 101}}}", "[E401]: there is no value that `pay` can take"),
        ("{holds: pay >= 0, for_any: {pay: {min: 0.001, max: 0.002}}}", "[E401]: there is no value that `pay`"),
        ("{holds: pay >= 0, for_any: {pay: {unit: GBP million}}}", "[E401]: a variable keeps the unit"),
        ("{holds: pay >= 0, for_any: {pay: {type: date}}}", "[E401]: a variable keeps the type"),
        ("{holds: pay >= 0, for_any: {pay: {step: 0}}}", "[E401]: `step` must be above zero"),
        ("{holds: pay >= 0, for_any: {pay: {min: none}}}", "[E401]: a variable cannot be `none`"),
        ("{holds: pay >= 0, for_any: {pay: {one_of: []}}}", "[E401]: `one_of` is empty"),
        ("{holds: pay >= 0, for_any: {pay: {by: age}}}", "[E401]: `pay` has 20,000 cells"),
        ("{holds: age > 0, for_any: {age: {}}}", "[E401]: `age` is a dimension"),
        ("{holds: letter = letter, for_any: {letter: {one_of: [C]}}}", "[E401]: `letter` cannot be `C`"),
        ("{holds: letter = letter, for_any: {letter: {min: A}}}", "[E401]: a label has no `min`"),
        ("{holds: name = name, for_any: {name: {}}}", "[E401]: nothing says which labels `name` can be"),
        ("{holds: pay}", "[E402]: `holds` must be true or false, but this is GBP"),
        ("{holds: pay, assuming: pay > 0}", "[E402]: `holds` must be true or false, but this is GBP"),
        ("{holds: pay >= 0, for_any: {pai: {}}}", "[E404]: nothing in this invariant depends on `pai`"),
    ],
)
@pytest.mark.parametrize("command", ["check", "test", "prove"])
def test_a_faulty_invariant_gets_a_located_error(pack, cli, command, text, expected):
    result = cli(command, pack(f"{RULES}    {text}\n"))
    assert result.exit_code == 1
    assert f"error{expected}" in result.stderr
    assert "p/pack.yaml:" in result.stderr


def test_an_invariant_defined_twice(pack, cli):
    result = cli("test", pack(RULES + "    holds: true\n", **{"p/more.yaml": "invariants: {claim: {holds: true}}"}))
    assert "error[E016]: `claim` is defined twice" in result.stderr


def test_a_vacuous_invariant_fails(pack, cli):
    result = cli("test", pack(RULES + "    assuming: pay < 0\n    holds: false\n"))
    assert result.exit_code == 1
    assert result.stderr == (
        "error[E405]: `claim` is vacuous: none of 10,001 cases meets what it assumes\n"
        "  p/pack.yaml:11:15  in the invariant claim\n"
        "11 |     assuming: pay < 0\n"
        "   |               ^^^^^^^\n"
        "hint: loosen `assuming`, or narrow `for_any` to where it can be true\n\n"
    )


def test_a_case_that_cannot_be_repeated_is_not_passed_over(pack, cli, monkeypatch):
    monkeypatch.setattr("ruletrace.evaluator.verification.search.testing.confirm", lambda *_: None)
    result = cli("test", pack(RULES + "    holds: pay > 0\n"))
    assert result.exit_code == 1
    assert "error[E406]: this is false of a case when evaluated among others" in result.stderr


@pytest.mark.parametrize(
    "variable",
    [
        "{min: 1e300}",
        "{min: -1e308, max: 1e308}",
        "{min: 1e20, max: 100000000000000000001}",
        "{min: 1e-300, max: 2e-300}",
        "{min: 1/3, max: 1/3}",
        "{min: 0, max: 1, step: 1/3}",
        "{step: 1e300}",
        "{one_of: [1, 2.5]}",
        "",
    ],
)
def test_extreme_limits_are_searched(pack, cli, variable):
    result = cli("test", pack(f"{RULES}    for_any:\n      x: {variable}\n    holds: x != x\n"))
    assert "error[E403]: `claim` is false where x = " in result.stderr

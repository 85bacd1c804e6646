"""Groups and weights on files of some size, and in the tools that stand on the engine."""

import json
from fractions import Fraction

import numpy as np
import pytest

import ruletrace

RULES = """
    dimensions:
      household: {kind: groups, of: address}
      decile: {from: 1, to: 10}
    rules:
      address: {input: {type: label}}
      pay: {input: {min: 0, max: 100000}}
      rate: {value: 20%, basis: assumed}
      tax: {formula: pay * rate}
      income: {formula: "sum(pay - tax, over = record, into = household)"}
      size: {formula: "sum(1, over = record, into = household)"}
      own_decile: {formula: "quantile_group(income / size, 10, over = household, weight = size / 3)"}
      by_decile: {formula: "mean(income, over = household, weight = size, into = decile, at = own_decile)"}
      to_date: {formula: "cumulative_sum(tax, along = record, within = address)"}
      thirds: {formula: "previous(thirds, 0, along = record, within = address) + pay / seventh"}
      seventh: {formula: "if record > 0 then 7 + 0 * sqrt(pay) else 1"}
      whole_again: {formula: "round_down(thirds * 7, 0.01)"}
      paid: {formula: "round_down(previous(paid, 0, along = record, within = address) + pay / seventh * 7, 0.01)"}
      in_pence: {formula: "round_down(sum(pay / seventh, over = record, into = household) * 7, 0.01)"}
"""
FEW = "address,pay\nmill,30\nforge,50\nmill,10\n"


def people(count, households):
    random = np.random.default_rng(2)
    homes, pence = random.integers(households, size=count), random.integers(30, size=count) * 3333
    return {"address": [f"h{home}" for home in homes], "pay": pence / 100}, homes, pence


def test_the_order_of_the_rows_changes_no_bit(pack):
    model, (records, _, _) = ruletrace.load(pack(RULES)), people(3000, 900)
    order = np.random.default_rng(3).permutation(3000)
    shuffled = {name: np.array(column)[order] for name, column in records.items()}
    one, other = (model.run(["income", "own_decile", "by_decile"], records=each) for each in (records, shuffled))
    for name, result in one.items():
        assert sorted(map(str, result.cells())) == sorted(map(str, other[name].cells()))


def test_pence_survive_a_cancellation(pack):
    records = {"address": ["a", "b", "a", "b"], "pay": [0.1, 0.1, 0.2, 0.2]}
    swing = "pay + (if record = 2 then 1000000000 else if record = 4 then -1000000000 else 0)"
    model = ruletrace.load(pack(f'{RULES}      net: {{formula: "sum({swing}, over = record, into = household)"}}'))
    assert model.run("net", records=records)["net"].values.tolist() == [0.3, 0.3]


def test_deciles_are_those_of_exact_fractions(pack):
    records, homes, pence = people(1500, 500)
    found = ruletrace.load(pack(RULES)).run("own_decile", records=records)["own_decile"]
    sizes = {home: int((homes == home).sum()) for home in set(homes)}
    each = {home: Fraction(int(pence[homes == home].sum()), size) for home, size in sizes.items()}
    below = {home: sum(sizes[other] for other in each if each[other] < each[home]) for home in each}
    assert {at["household"]: value for at, value in found.cells()} == {
        f"h{home}": 10 * weight // 1500 + 1 for home, weight in below.items()
    }


def test_roundings_on_a_boundary_are_settled_within_each_group(pack):
    records, homes, pence = people(600, 40)
    results = ruletrace.load(pack(RULES)).run(["whole_again", "paid", "in_pence"], records=records)
    to_date = [pence[: row + 1][homes[: row + 1] == homes[row]].sum() / 100 for row in range(600)]
    assert results["whole_again"].values.tolist() == results["paid"].values.tolist() == to_date
    assert results["in_pence"].values.tolist() == [pence[homes == home].sum() / 100 for home in dict.fromkeys(homes)]


def test_in_a_large_file_a_trail_has_only_the_members(pack):
    model, (records, homes, _) = ruletrace.load(pack(RULES)), people(3000, 900)
    members = (np.flatnonzero(homes == homes[-1]) + 1).tolist()
    for rule, at in (("income", {"household": f"h{homes[-1]}"}), ("to_date", {"record": 3000})):
        trail = model.explain(rule, at, depth=1, records=records)
        assert [step["at"]["record"] for step in trail["inputs"] if step["rule"] == "tax"] == members


@pytest.mark.parametrize(("column", "blank"), [("pay", np.nan), ("address", None)])
@pytest.mark.parametrize("rule", ["by_decile", "to_date"])
def test_in_a_large_file_a_fault_is_traced_to_its_record(pack, rule, column, blank):
    records = people(3000, 900)[0]
    records[column][2500] = blank
    with pytest.raises(ruletrace.RuleError, match=f"`{column}` at record = 2501"):
        ruletrace.load(pack(RULES)).run(rule, records=records)


CLAIMS = """
    examples:
      the_mill: {records: few.csv, at: {household: mill}, expect: {income: 32}}
    invariants:
      nothing_is_lost:
        records: few.csv
        for_any: {pay: {by: [record], step: 0.01}}
        holds: sum(income, over = household) = sum(pay - tax, over = record)
"""


def test_examples_and_invariants_run_on_their_own_records(pack, cli):
    pack(RULES + CLAIMS, **{"p/few.csv": FEW})
    assert cli("test", "p").exit_code == 0
    assert "undecided" in cli("prove", "p").output


def test_a_claim_that_holds_only_of_one_record_is_broken_and_never_proved(pack, cli):
    claim = "    invariants:\n      alone:\n        for_any: {pay: {by: [record]}}\n        holds: to_date = tax\n"
    pack(RULES + claim)
    assert "undecided" in cli("prove", "p").output
    pack(RULES + claim + "        records: few.csv\n", **{"p/few.csv": FEW})
    done = cli("test", "p")
    assert (done.exit_code, "record = 3" in done.output) == (1, True)


def test_records_must_lie_in_the_pack(pack, cli):
    pack(RULES + CLAIMS.replace("few.csv", "../few.csv"), **{"few.csv": FEW})
    assert "E085" in cli("check", "p").stderr


@pytest.mark.parametrize(("rule", "at"), [("income", "household=mill"), ("to_date", "record=3")])
def test_sensitivity_follows_the_members(pack, cli, rule, at):
    pack(RULES, **{"few.csv": FEW})
    done = cli("sensitivity", "p", rule, "--records", "few.csv", "--at", at, "--format", "json")
    (found,) = [each for each in json.loads(done.stdout)["assumptions"] if each["rule"] == "rate"]
    assert abs(found["derivative"]) == pytest.approx(40)


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("tax, along = record, within = address", "tax, along = record, within = pay", "to_date"),
        ("weight = size / 3", "weight = size * size", "own_decile"),
        ("of: address", "of: pay", "household"),
    ],
)
def test_diff_sees_a_change_of_key_weight_or_groups(write, cli, old, new, named):
    write({"a/pack.yaml": "    format: 1" + RULES, "b/pack.yaml": "    format: 1" + RULES.replace(old, new)})
    output = cli("diff", "a", "b").output
    assert named in output
    assert new.rpartition(" = ")[2].removeprefix("of: ") in output


def test_uses_follows_a_key_even_with_no_records(pack, cli):
    fed = cli("uses", pack(RULES), "address").stdout
    assert [name for name in ("income", "by_decile", "to_date", "paid") if name not in fed] == []


def test_groups_are_of_their_own_packs_input(pack, write):
    write({"homes/pack.yaml": "    format: 1" + RULES})
    model = ruletrace.load(pack("uses: [../homes]\nrules:\n  size_of: {formula: 'size[household = homes.address]'}"))
    assert model.run("size_of", records={"address": ["a", "b", "a"]})["size_of"].values.tolist() == [2, 1, 2]

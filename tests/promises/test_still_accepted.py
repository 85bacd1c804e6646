"""Packs that release 02c9d5e accepted and got right, which a stricter check could easily refuse."""

import pytest

import ruletrace

pytestmark = pytest.mark.filterwarnings("ignore::ruletrace.RuleWarning")

BANDS = {
    "a/pack.yaml": "format: 1\ndimensions: {band: [low, high]}\nrules: {fees: {formula: 'sum(1, over = band)'}}",
    "b/pack.yaml": """\
        format: 1
        dimensions: {band: [low, mid, high]}
        rules: {toll: {formula: 'if band = "low" then 10 else 25'}}
        """,
    "p/pack.yaml": "format: 1\nuses: [../a, ../b]\nrules: {tolls: {formula: 'sum(toll, over = band)'}}",
    "p/scenarios/finer.yaml": "dimensions: {band: [low, mid, high, top]}",
}


def test_a_dimension_that_two_used_packs_have_is_the_later_ones(write, cli):
    write(BANDS)
    done = cli("run", "p", "--show", "tolls")
    assert done.stdout.split() == ["tolls", "60"]
    assert "[W016]: `band` is taken to mean `b.band`" in done.stderr


def test_a_scenario_replaces_a_dimension_in_both_packs_that_have_it(write):
    write(BANDS)
    results = ruletrace.load("p").run(["fees", "tolls"], scenario="finer")
    assert [results["fees"].values, results["tolls"].values] == [4, 85]


@pytest.mark.parametrize("pack", ["law", "user"])
def test_check_only_warns_of_a_gap_that_no_moved_dimension_causes(pack, write, cli):
    write(
        {
            "law/pack.yaml": """\
                format: 1
                dimensions: {region: [south, north]}
                outputs: [fee]
                rules: {fee: {by: [region], table: {south: 1}}}
                """,
            "user/pack.yaml": "format: 1\nuses: [../law]\nrules: {doubled: {formula: 2 * fee}}",
        }
    )
    done = cli("check", pack)
    assert done.exit_code == 0
    assert "[W042]: the table `fee` has a gap at region north" in done.stderr


def test_a_variant_added_to_nif_need_not_be_a_scenario(write):
    variants = [*ruletrace.load("nif").run("variant_balance")["variant_balance"].coordinates["variant"], "mine"]
    write(
        {
            "p/pack.yaml": f"""\
                format: 1
                uses: [nif]
                dimensions: {{variant: [{", ".join(variants)}]}}
                changes: {{variant_balance: {{formula: 'if variant = "mine" then 2 * fund_balance else baseline'}}}}
                """
        }
    )
    model = ruletrace.load("p")
    results = model.run(["variant_balance", "fund_balance"])
    assert results["variant_balance"].values[-1] == pytest.approx(2 * results["fund_balance"].values)
    with pytest.raises(ruletrace.RuleError, match="a label that is not a scenario"):
        model.run("variant_cover")


@pytest.mark.parametrize(
    ("body", "value"),
    [
        ("{formula: 'round(£12.345, 1%)'}", "12.35"),
        ("{formula: 'fee[term = 200%]'}", "4"),
        ("{formula: 'interpolate(fee, along = term, at = 150%)'}", "3.5"),
        ("{solve: 4 * cost = £1, vary: cost, between: [0, 100%]}", "0.25"),
        ("{unit: GBP, input: {min: 1%, default: 2}}", "2"),
    ],
)
def test_a_percentage_that_is_not_the_value_of_an_amount_only_warns(body, value, pack, cli):
    text = f"""
        dimensions: {{term: {{from: 1, to: 2, unit: year}}}}
        rules:
          cost: {{value: 1, unit: GBP}}
          fee: {{by: [term], table: {{1: 3, 2: 4}}, unit: GBP}}
          due: {body}
    """
    done = cli("run", pack(text), "--show", "due")
    assert float(done.stdout.split()[1]) == float(value)
    assert "[W043]" in done.stderr

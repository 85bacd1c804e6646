"""Money other than pounds."""

import pytest

import ruletrace


def result(pack, rules, **options):
    found = ruletrace.load(pack("dimensions: {side: [left]}\nrules:\n" + rules)).run("x", **options)["x"]
    return found.values.sum(), found.unit


@pytest.mark.parametrize(
    "body, value, unit",
    [
        ("formula: €1,250.50 - €0.01", 1250.49, "EUR"),
        ("formula: $3 million + $500,000", 3.5, "USD million"),
        ("formula: 20 CHF per week * 2", 40, "CHF/week"),
        ("value: €20 per week", 20, "EUR/week"),
        ("{value: €352, unit: €}", 352, "€"),
        ("{value: $3500, unit: CAD/year}", 3500, "CAD/year"),
        ("{value: £5, unit: pounds}", 5, "pounds"),
        ("{table: {left: €4}, by: [side], unit: EUR}", 4, "EUR"),
    ],
)
def test_amounts(pack, body, value, unit):
    assert result(pack, f"  x:\n    {body}") == (value, unit)


@pytest.mark.parametrize(
    "body, setting",
    [
        ("formula: €1 + £1", None),
        ("{formula: $1, unit: CAD}", None),
        ("{value: £1, unit: CHF}", None),
        ("{value: €1, unit: GBP/EUR}", None),
        ("{values: [{from: 2030-01-01, value: £1}], unit: EUR}", None),
        ("{input: {default: $1}, unit: EUR}", None),
        ("{table: {left: £1}, by: [side], unit: EUR}", None),
        ("{input: {}, unit: EUR}", "£1"),
        ("{input: {}, unit: GBP}", "€1"),
        ("{input: {}, unit: GBP million}", "€1"),
    ],
)
def test_one_currency_never_passes_for_another(pack, body, setting):
    with pytest.raises(ruletrace.RuleError, match="E041"):
        result(pack, f"  x:\n    {body}", set={"x": setting} if setting else {})


def test_a_sign_in_a_setting_is_not_scaled(pack):
    assert result(pack, "  x: {value: 1, unit: EUR million}", set={"x": "€500,000"}) == (0.5, "EUR million")


def test_pounds_in_a_column_of_euros_do_not_pass_unremarked(pack, write, cli):
    write({"r.csv": "x\n£5\n"})
    done = cli("run", pack("rules:\n  x: {input: {}, unit: EUR}"), "--records", "r.csv", "--show", "x")
    assert "£5" in done.stderr and "EUR" in done.stderr


def test_a_sweep_does_not_split_euros_at_the_comma(pack, cli):
    done = cli("sweep", pack("rules:\n  x: {input: {}, unit: EUR}"), "--vary", "x=€1,250", "--show", "x")
    assert done.exit_code == 2 and "commas separate the values" in done.stderr


def test_euros_move_in_cents(pack, cli):
    claim = "invariants:\n  cents: {for_any: {x: {min: 0, max: 5, unit: EUR}}, holds: 'x = round(x, 0.01)'}"
    assert "passed cents (501 cases)" in cli("test", pack(claim), "--verbose").stdout


def test_pounds_suit_a_unit_that_only_looks_like_another_currency(pack, cli):
    assert cli("run", pack("rules:\n  fee: {value: £100, unit: STG}")).stdout.split() == ["fee", "100", "STG"]

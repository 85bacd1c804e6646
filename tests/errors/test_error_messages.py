"""Every engine error, word for word. Run with UPDATE_SNAPSHOTS=1 to accept new wording."""

import pytest

YEARS = "dimensions:\n  year: {kind: tax_year, from: 2030-31, to: 2032-33}\n"
REGIONS = "dimensions:\n  region: [south, north]\n"
CHECK, RUN, TEST = ("check", "p"), ("run", "p", "--show", "x"), ("test", "p")


def rules(*lines):
    return "rules:\n" + "".join(f"  {line}\n" for line in lines)


def formula(text, *others):
    return rules("x:", f"  formula: {text}", *others)


CASES = {
    "E001_not_text": (CHECK, "note: \x00\x01"),
    "E002_bad_indentation": (CHECK, "rules:\n  x:\n    value: 1\n   title: Salt"),
    "E002_tab": (CHECK, "rules:\n\tx: {value: 1}"),
    "E002_word_dash": (CHECK, "outputs:\n  - x\n– y"),
    "E002_invisible": (CHECK, formula("1\u200b0")),
    "E003_leading_quote": (CHECK, formula('"A" = category')),
    "E004_colon": (CHECK, rules("x:", "  title: Class 1: rate", "  value: 1")),
    "E005_comma": (CHECK, rules("x: {value: £1,048}")),
    "E006_repeated_key": (CHECK, rules("x: {value: 1}", "x: {value: 2}")),
    "E007_unknown_key": (CHECK, rules("x: {value: 2, soruce: Salt Act}")),
    "E008_wrong_shape": (CHECK, rules("x: {values: 5}")),
    "E009_mistyped_number": (CHECK, rules("x: {value: 1.2.3}", "y: {value: 2030-02-30}", "z: {value: “A”}")),
    "E010_missing_key": (CHECK, rules("x: {values: [{value: 1}]}")),
    "E011_bodies": (CHECK, rules("x: {value: 1, formula: 2}", "y: {title: Nothing}", "z: {value: 1, by: [a]}")),
    "E012_limits": (CHECK, rules("x: {input: {min: 5, max: 1}}", "y: {input: {min: 0, default: -1}}")),
    "E013_tied_entries": (CHECK, rules("x:", "  values:", *["  - {from: 2030-04-06, value: 1}"] * 2)),
    "E014_dimension": (CHECK, "dimensions:\n  age: {from: 60, to: 20}\n  sex: [male, male]"),
    "E015_name": (CHECK, rules("salt duty: {value: 1}", "if: {value: 1}")),
    "E016_defined_twice": (CHECK, REGIONS + rules("region: {value: 1}")),
    "E017_format": (("check", "later"), ""),
    "E018_used_pack": (CHECK, "uses: [uk_lwa]"),
    "E019_scenario": (CHECK, formula('y(scenario = "bom") + y(without = "salt_act")', "y: {value: 1}")),
    "E020_syntax": (CHECK, formula("1 + * 2", "y: {formula: 1 < 2 < 3}", "z:", "  formula: min(x, 1,000)")),
    "E020_curly_quotes": (CHECK, formula("“y + 1”")),
    "E020_habits": (CHECK, formula("=1", "y: {formula: 1 if true else 2}", "z: {formula: x > 1 AND y > 1}")),
    "E020_min_over": (CHECK, REGIONS + formula("min(1, over = region)")),
    "E020_lookup": (CHECK, formula("toll[region]")),
    "E021_unquoted_year": (CHECK, YEARS + formula("year = 2030-31")),
    "E022_unknown_function": (CHECK, formula("rond(1, 2)")),
    "E022_spreadsheet_function": (CHECK, formula("IF(true, 1, 2)", "y: {formula: floor(x)}")),
    "E023_arguments": (CHECK, formula("round(1)", "y:", '  formula: round(1, 1, ties = "half")')),
    "E024_strict": ((*CHECK, "--strict"), rules("x: {title: Salt duty, value: 1}")),
    "E030_unknown_rule": (CHECK, formula(">\n      1 +\n      slat_duty", "salt_duty: {value: 1}")),
    "E031_unknown_dimension": (CHECK, REGIONS + formula("sum(1, over = regoin) + previous(1, 0)")),
    "E032_unknown_label": (CHECK, REGIONS + formula('region = "nroth"')),
    "E040_kinds": (CHECK, formula("if 1 then 2 else true")),
    "E041_units": (
        CHECK,
        formula("pay + bonus", "  source: Wages Act, s. 8", "pay: {value: 1, unit: GBP/week}")
        + "  bonus: {value: 1, unit: GBP/year}",
    ),
    "E041_bare_number": (CHECK, formula("pay - 242", "pay: {value: 1, unit: GBP}")),
    "E041_currency_sign": (CHECK, rules("x: {value: £352, unit: EUR}", "y: {value: €352}")),
    "E050_endless_what_if": (CHECK, formula("x(y = y + 1) + y", "y: {value: 1}")),
    "E051_solve_across": (
        CHECK,
        YEARS + rules("t: {input: {}}", "x: {solve: 'previous(t, 0) + t = year', vary: t, between: [0, 9]}"),
    ),
    "E052_too_large": (RUN, "dimensions:\n  a: {from: 1, to: 100000}\n  b: {from: 1, to: 100000}\n" + formula("a * b")),
    "E053_cycle": (CHECK, formula("y + 1", "y: {formula: z}", "z: {formula: x}")),
    "E053_both_ways": (CHECK, YEARS + formula("previous(x, 0) + next(x, 0)")),
    "E060_refusal": (RUN, REGIONS + formula('refuse("No duty is set for the {region}")')),
    "E061_edge": (RUN, YEARS + formula("previous(x) + 1")),
    "E062_beyond_knots": (RUN, YEARS + formula("interpolate(year, along = year, at = 2040)")),
    "E063_days": (RUN, formula('average_over_days(1, "2030-05-01", "2030-04-01")')),
    "E064_missing_input": (RUN, formula("pay * 0", "pay: {input: {}}")),
    "E064_missing_label": (RUN, rules("x: {input: {type: label, one_of: [week, month]}}")),
    "E065_two_exceptions": (RUN, formula("1", "  exceptions:", *(f"  - {{when: 3 > {n}, value: 2}}" for n in (1, 2)))),
    "E066_no_case": (RUN, rules("x:", "  cases: [{when: 1 > 2, value: 1}]")),
    "E067_no_root": (RUN, rules("t: {input: {}}", "x: {solve: t * t = 900, vary: t, between: [0, 10]}")),
    "E068_not_in_force": (
        (*RUN, "--set", "law_date=2029-01-01"),
        rules("x:", "  values: [{from: 2030-04-06, value: 1}]"),
    ),
    "E069_change_in_period": (
        RUN,
        YEARS + rules("x:", "  values: [{from: 2030-04-06, value: 1}, {from: 2032-01-06, value: 2}]"),
    ),
    "E070_division": (RUN, formula("min(y, 5)", "y: {formula: 1 / (0.1 + 0.2 - 0.3)}")),
    "E071_gap": (RUN, REGIONS + formula("sum(toll, over = region)", "toll: {table: {south: 1}, by: [region]}")),
    "E072_limit": (RUN, formula("pay(pay = -5)", "pay: {input: {min: 0, max: 10}}")),
    "E073_coordinate": (RUN, YEARS + formula("year[year = year + 1]")),
    "E080_example": (TEST, formula("1 / 4") + "examples:\n  quarter:\n    expect: {x: 0.26}"),
    "E081_cluster": (
        (*RUN, "--cluster", "nonsense://"),
        "dimensions:\n  path: {kind: paths, count: 9}\n" + formula("path"),
    ),
    "W001_comment": (CHECK, rules("x:", "  source: Leaflet #12", "  value: 1")),
    "W002_thousands": (CHECK, formula("min(9, 50,270)")),
    "W003_rerun": (
        CHECK,
        YEARS + formula("previous(x, 1) * rate + y", "y: {formula: 'previous(x(rate = 1), 0)'}", "rate: {value: 2}"),
    ),
    "W004_unknown_enactment": (
        (*RUN, "--set", "law_date=2031-05-01", "--law-as-of", "2031-03-01"),
        rules("x:", "  values:", "  - {from: 2030-04-06, value: 1}", "  - {from: 2031-04-06, value: 2}"),
    ),
    "W006_idle_setting": ((*RUN, "--set", "z=2"), rules("x: {value: 1}", "z: {value: 1}")),
    "W007_compounding": (
        (*RUN, "--set", "x=baseline + 1"),
        YEARS
        + rules("x:", "  values: [{from: 2030-04-06, value: 1}]", "  lasts: tax_year", "  thereafter: previous(x)"),
    ),
    "W020_declared": (
        RUN,
        YEARS
        + rules("x: {value: 1}", 'late: {formula: year > "2030-31"}')
        + "warnings:\n  stale:\n    about: x\n    when: late\n    message: x is a guess\n    hint: survey it again",
    ),
    "W008_decimal_places": (CHECK, formula("round(15.457, 2) + round(15.457, 2.0)")),
    "W010_unread_file": (("check", "typed"), ""),
    "W005_idle_what_if": (CHECK, formula("y(z = 2)", "y: {value: 1}", "z: {value: 1}")),
}


@pytest.mark.parametrize("name", CASES)
def test_message(name, pack, cli, snapshot):
    arguments, text = CASES[name]
    others = {"later/pack.yaml": "format: 2\nnovelty: true\n", "typed/pack.yaml": "format: 1", "typed/a.yaml.txt": ""}
    pack(text, **others)
    done = cli(*arguments)
    assert done.exit_code == name.startswith("E")
    assert f"[{name[:4]}]" in done.stderr
    snapshot(name, done.stderr)

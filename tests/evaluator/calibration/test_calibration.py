import codecs
from pathlib import Path

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.calibration import fitting
from ruletrace.evaluator.calibration.fitting import refit
from ruletrace.evaluator.calibration.stored_values import store
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.support.diagnostics import RuleError

GROWTH = """\
format: 1
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2033-34}
rules:
  # The café's takings.
  opening: {basis: calibrated, unit: GBP, value: "£1,000"}  # a guess
  growth:
    basis: calibrated
    value: 1%
  takings: {formula: "previous(takings, opening) * (1 + growth)"}
  printed: {unit: GBP, by: [year], table: {2030-31: 190, 2031-32: 180.5, 2033-34: 162.90125}}
calibrations:
  trend:
    fit: [opening, growth]
    targets: [{ours: takings, published: printed}]
"""
FITTED = GROWTH.replace('"£1,000"', '"£200"').replace("value: 1%", "value: -5%")


def fitted(name):
    return {
        (number.rule, *number.at.values()): value
        for fit in refit(load_pack(name))
        for number, value in fit.values.items()
    }


def simple(rules, calibration, more=""):
    return f"rules:\n  x: {{basis: calibrated, value: 1}}\n{rules}\ncalibrations:\n  c: {{{calibration}}}\n{more}"


@pytest.mark.parametrize(
    ("mark", "encoding", "line_end"),
    [
        (b"", "utf-8", "\n"),
        (codecs.BOM_UTF8, "utf-8", "\r\n"),
        (b"", "cp1252", "\r\n"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "\n"),
    ],
)
def test_only_the_numbers_are_rewritten(tmp_path, cli, mark, encoding, line_end):
    def saved(text):
        return mark + text.replace("a guess", "a\xa0guess").replace("\n", line_end).encode(encoding)

    (file := tmp_path / "pack.yaml").write_bytes(saved(GROWTH))
    done = cli("calibrate", tmp_path)
    assert "growth: 1% -> -5%" in done.stdout
    assert file.read_bytes() == saved(FITTED)
    assert list(tmp_path.iterdir()) == [file]


def test_check_writes_nothing_and_a_second_fit_changes_nothing(write, cli):
    write({"p/pack.yaml": GROWTH})
    assert cli("calibrate", "p", "--check").exit_code == 1
    assert Path("p/pack.yaml").read_text("utf-8") == GROWTH
    cli("calibrate", "p")
    done = cli("calibrate", "p", "--check")
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (0, "The stored values are up to date.")


def test_a_run_never_refits(write):
    write({"p/pack.yaml": FITTED.replace("(1 + growth)", "(1 + growth) * 2")})
    assert ruletrace.load("p").run(["takings"])["takings"].values[0] == 380


def test_a_large_table_gets_the_least_squares_answer(pack):
    size = fitting._TRIALS_AT_ONCE + 12
    table = ", ".join(f"{knot}: 0" for knot in range(size))
    name = pack(f"""
        dimensions:
          knot: {{from: 0, to: {size - 1}}}
          point: {{from: 0, to: 199}}
        rules:
          level: {{basis: calibrated, by: [knot], table: {{{table}, 999: 7}}}}
          curve: {{formula: "sum(level * max(1 - abs(point * 0.3 - knot), 0), over = knot)"}}
          seen: {{formula: "1 + mod(point * 37, 11)"}}
        calibrations:
          c: {{fit: level, targets: [{{ours: curve, published: seen}}]}}
    """)
    points = np.arange(200)
    design = np.maximum(1 - abs(points[:, None] * 0.3 - np.arange(size)), 0)
    expected = np.linalg.lstsq(design, 1 + points * 37 % 11)[0]
    assert list(fitted(name).values()) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("", "", 3), (", weight: 3", "", 2.2), (", relative: true", ", relative: true", 2.4)],
)
def test_weights(pack, first, second, expected):
    targets = f"{{ours: x, published: two{first}}}, {{ours: x, published: four{second}}}"
    assert fitted(pack(simple("  two: {value: 2}\n  four: {value: 4}", f"fit: x, targets: [{targets}]"))) == {
        ("x",): expected
    }


def test_each_calibration_builds_on_those_before(pack):
    rules = "  y: {basis: calibrated, value: 1}\n  both: {formula: x * y}\n  three: {value: 3}\n  one: {value: 1}"
    second = "  d: {fit: y, digits: 3, targets: [{ours: both, published: one}]}"
    name = pack(simple(rules, "fit: x, targets: [{ours: x, published: three}]", second))
    assert fitted(name) == {("x",): 3, ("y",): 0.333}


def test_a_scenario_is_laid_over_the_value_being_tried(pack):
    text = simple("  six: {value: 6}", "fit: x, targets: [{ours: x, published: six, scenario: double}]")
    assert fitted(pack(text, **{"p/scenarios/double.yaml": "changes:\n  x: {formula: 2 * baseline}"})) == {("x",): 3}


def test_the_search_backs_away_from_a_fault(pack):
    rules = "  y: {formula: ln(x)}\n  low: {value: -3}"
    found = fitted(pack(simple(rules, "fit: x, targets: [{ours: y, published: low}]")))
    assert found == {("x",): pytest.approx(np.exp(-3), rel=1e-5)}


def test_a_step_sees_through_a_share_of_paths(pack):
    rules = (
        "  z: {random: uniform, by: [path]}\n  share: {formula: 'mean(z < x / 2, over = path)'}\n  aim: {value: 0.8}"
    )
    text = simple(rules, "fit: x, step: 0.1, paths: 2000, targets: [{ours: share, published: aim}]")
    name = pack("dimensions:\n  path: {kind: paths, count: 3, seed: 1}\n" + text)
    assert fitted(name) == {("x",): pytest.approx(1.6, abs=0.05)}


def test_a_calibration_that_needs_absent_data_is_skipped_unless_asked_for(pack, cli):
    rules = "  index: {table: prices.csv, layout: ons_time_series, by: [year]}\n  level: {formula: x + 0 * year}"
    text = simple(rules, "fit: x, targets: [{ours: level, published: index}]")
    name = pack("dimensions:\n  year: {kind: calendar_year, from: 2000, to: 2001}\n" + text)
    done = cli("calibrate", name)
    assert done.exit_code == 0
    assert "skipped" in done.stdout and "prices.csv" in done.stdout and "Nothing was fitted" in done.stdout
    assert cli("calibrate", name, "c").exit_code == 1


def test_a_later_failure_or_an_edit_meanwhile_loses_nothing(write, cli):
    broken = GROWTH.replace("calibrations:", "  idle: {basis: calibrated, value: 1}\ncalibrations:")
    broken += "  later: {fit: idle, targets: [{ours: takings, published: printed}]}\n"
    write({"p/pack.yaml": broken})
    assert cli("calibrate", "p").exit_code == 1
    assert Path("p/pack.yaml").read_text("utf-8") == broken
    (fit,) = refit(load_pack("p"), names=["trend"])
    write({"p/pack.yaml": "# edited\n" + broken})
    with pytest.raises(RuleError, match="edited while"):
        store(fit.changed)
    assert Path("p/pack.yaml").read_text("utf-8") == "# edited\n" + broken


def faulty(fit="x", target="ours: x, published: two", rules="", reconciliation=""):
    rules = "  two: {value: 2}\n  by_age: {by: [age], table: {1: 0, 2: none}}\n" + rules
    more = f"reconciliations:\n  r: {{claim: predicted, {reconciliation}}}" * bool(reconciliation)
    return "dimensions:\n  age: {from: 1, to: 2}\n" + simple(rules, f"fit: [{fit}], targets: [{{{target}}}]", more)


SECOND = "  y: {basis: calibrated, value: 1}\n  both: {formula: x + y + 0 * age}\n  twos: {formula: 2.5 + 0 * age}"
MESSAGES = {
    "E201_unknown_rule": ("check", faulty(target="ours: x, published: tow")),
    "E202_units": ("check", faulty(rules="  cost: {unit: GBP, value: 2}", reconciliation="ours: two, published: cost")),
    "E202_truth": ("check", faulty(rules="  sure: {value: true}", target="ours: sure, published: sure")),
    "E203_open_dimension": ("check", faulty(reconciliation="ours: by_age, published: two")),
    "E203_coordinate": ("check", faulty(target="ours: x, published: by_age, at: {age: 3}")),
    "E204_no_figure": ("calibrate", faulty(target="ours: x, published: by_age, at: {age: 2}")),
    "E204_relative_to_zero": ("calibrate", faulty(target="ours: x, published: by_age, relative: true")),
    "E205_fitted_not_predicted": ("check", faulty(reconciliation="ours: x, published: two")),
    "E206_not_calibrated": ("check", faulty(fit="two")),
    "E206_formula": ("check", faulty(fit="y", rules="  y: {basis: calibrated, formula: x + 1}")),
    "E207_too_few": ("calibrate", faulty(fit="x, y", rules=SECOND)),
    "E207_no_effect": ("calibrate", faulty(target="ours: two, published: two")),
    "E208_out_of_reach": ("calibrate", faulty(rules="  y: {formula: 1 / x}", target="ours: y, published: by_age")),
    "E209_anchor": ("calibrate", faulty().replace("value: 1}", "value: &shared 1}")),
    "W201_not_pinned_down": ("calibrate", faulty(fit="x, y", rules=SECOND, target="ours: both, published: twos")),
}


@pytest.mark.parametrize("name", MESSAGES)
def test_message(name, pack, cli, snapshot):
    """Run with UPDATE_SNAPSHOTS=1 to accept new wording."""
    command, text = MESSAGES[name]
    done = cli(command, pack(text))
    assert done.exit_code == name.startswith("E")
    assert f"[{name[:4]}]" in done.stderr
    snapshot(name, done.stderr)


def test_a_table_that_starts_as_an_alias_of_the_published_one_is_not_written_over_it(pack, cli):
    text = """
    dimensions: {k: [u, v]}
    rules:
      printed: {basis: published, by: [k], table: &printed {u: 1, v: 2}}
      fitted: {basis: calibrated, by: [k], table: *printed}
      ours: {formula: fitted * 2}
    calibrations: {c: {fit: fitted, targets: [{ours: ours, published: printed}]}}
    """
    assert "[E209]" in cli("calibrate", pack(text)).stderr
    assert "{u: 1, v: 2}" in Path("p/pack.yaml").read_text("utf-8")


def test_a_model_of_households_is_fitted_to_its_records(pack, cli):
    text = """
        dimensions: {household: {kind: groups, of: address}, band: [a, b, c]}
        rules:
          address: {input: {type: label}}
          claim: {input: {}}
          own_band: {input: {type: label, one_of: band}}
          take_up: {basis: calibrated, by: [band], table: {a: 1, b: 1, c: 1}}
          claimed: {formula: 'sum(claim * take_up[band = own_band], over = record, into = household)'}
          home_band: {formula: 'first(own_band, along = record, into = household)'}
          cost: {formula: 'sum(claimed, over = household, into = band, at = home_band)'}
          printed: {by: [band], table: {a: 15, b: 10, c: 4}}
        calibrations:
          level: {fit: [take_up], targets: [{ours: cost, published: printed}]}
    """
    name = pack(text, **{"people.csv": "address,due,own_band\nA,10,a\nB,40,b\nA,20,a\nC,5,c\n"})
    done = cli("calibrate", name, "--records", "people.csv", "--map", "claim=due")
    assert done.exit_code == 0, done.output
    assert "{a: 0.5, b: 0.25, c: 0.8}" in Path(name, "pack.yaml").read_text("utf-8")


LINE = """
    dimensions: {k: [1, 2, 3]}
    rules:
      a: {basis: calibrated, value: 0.5, ON_A}
      b: {basis: calibrated, value: 1}
      steepness: {formula: 10 * a, ON_STEEPNESS}
      line: {formula: steepness * k + b}
      printed: {by: [k], table: {1: 25, 2: 45, 3: 65}}
    calibrations:
      c: {fit: [a, b], targets: [{ours: line, published: printed}]}
"""


@pytest.mark.parametrize(
    ("on_a", "on_steepness", "values", "said"),
    [
        ("max: 1", "min: 0", [1, 25], "held at the `min` or `max` of `a`"),
        ("max: 2", "min: 0", [2, 5], None),
        ("max: 9", "min: 0", [2, 5], None),
        ("title: A", "max: 10", None, "stopped at the edge of a fault"),
    ],
)
def test_a_limit_on_one_value_does_not_leave_the_others_short(on_a, on_steepness, values, said, pack):
    (fit,) = refit(load_pack(pack(LINE.replace("ON_A", on_a).replace("ON_STEEPNESS", on_steepness))))
    assert values in (None, list(fit.values.values()))
    assert [(each.code, said in each.message) for each in fit.warnings] == ([("W206", True)] if said else [])

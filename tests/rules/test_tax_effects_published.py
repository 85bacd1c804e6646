"""The pack beside the paper, at full size, and its calibration."""

import csv
import re
import shutil

import numpy as np
import pytest
from scipy.linalg import solve_discrete_lyapunov

import ruletrace

MISPRINT = {"scheme_rules": "pre_2011", "young_cohort": 17}


@pytest.fixture(scope="module")
def reconciled(reconciliations_of):
    return reconciliations_of("tax_effects")


def test_the_page_on_the_studies_is_current(assert_the_studies_page_is_current):
    assert_the_studies_page_is_current("tax_effects")


def test_the_manual_quotes_the_paper(reconciliations_of, table_row):
    entries = reconciliations_of("tax_effects")
    for words, name in {
        "`sponsor_gross_gain`, £": "simulated_sponsor_gain",
        "`government_gain`, £": "simulated_government_gain",
        "`pension_tax_per_head` (": "simulated_h",
        "`income_tax_subsidy`, £": "simulated_income_tax_subsidy",
        "`total_subsidy`, £": "simulated_total_subsidy",
    }.items():
        assert table_row("tax-effects.md", words)[0] == f"{entries[name]['cells'][0]['published']:,g}"


def test_every_total_follows_from_the_papers_components_but_the_misprint(reconciled):
    cells = [cell for name, entry in reconciled.items() if name.startswith("table") for cell in entry["cells"]]
    missed = [cell for cell in cells if abs(cell["difference"]) > 1]
    assert len(cells) == 4 * 14
    assert [(cell["at"], round(cell["ours"]), cell["published"], cell["within"]) for cell in missed] == [
        (MISPRINT, 25_044, 25_403, False),
        (MISPRINT, 46_651, 47_010, False),
        (MISPRINT, 69_878, 70_237, False),
    ]


@pytest.mark.parametrize(
    ("name", "share"),
    [
        *((letter, 0.2) for letter in "abdejl"),
        ("sponsor_gain", 0.35),
        ("government_gain", 0.15),
        ("income_tax_subsidy", 0.15),
        ("member_nic_subsidy", 0.15),
        ("sponsor_nic_subsidy", 0.15),
    ],
)
def test_the_base_run_is_near_the_paper_and_says_that_this_is_fitted(reconciled, name, share):
    entry = reconciled[f"simulated_{name}"]
    assert (entry["status"], entry["scenario"]) == ("fitted", None)
    for cell in entry["cells"]:
        assert cell["ours"] == pytest.approx(cell["published"], rel=share)


@pytest.mark.parametrize("name", ["simulated_h", "simulated_i", "simulated_gross_joining_gain"])
def test_misses_are_shown_with_their_reasons(reconciled, name):
    assert reconciled[name]["status"] == "not reproduced"
    assert reconciled[name]["known_miss"]


def test_the_packs_tables_are_the_printed_ones(root, shared):
    with (shared / "published" / "tax_effects.csv").open(encoding="utf-8") as file:
        printed = list(csv.DictReader(file))
    for number in "345":
        with (root / "rules" / "tax_effects" / "data" / f"table{number}.csv").open() as file:
            rows = [row[2:] for row in csv.reader(file)][1:]
        ours = [value for column in zip(*rows, strict=True) for value in column]
        assert ours == [row["value"] for row in printed if row["table"] == f"Table {number}"]


def numbers_in(path):
    return [float(text) for text in re.findall(r"\w: (-?[\d.]+(?:e-?\d+)?)\b", path.read_text())]


def test_calibrate_recovers_the_var_from_the_publishers_files(cli, root, shared, tmp_path):
    pack = shutil.copytree(root / "rules" / "tax_effects", tmp_path / "copy")
    tables = [pack / "economy" / f"{name}.yaml" for name in ("quarterly_var", "coefficients", "direct_coefficients")]
    shipped = [numbers_in(table) for table in tables]
    for table, numbers in zip(tables, shipped, strict=True):
        table.write_text(re.sub(r"(\w: -?\d\.0*[1-9])\d+", r"\1", table.read_text()))
        assert numbers_in(table) != pytest.approx(numbers, abs=1e-3)

    result = cli("calibrate", pack, "--data", shared / "data")

    assert result.exit_code == 0, result.stderr
    for table, numbers in zip(tables, shipped, strict=True):
        assert len(numbers) >= 55
        assert numbers_in(table) == pytest.approx(numbers, abs=5e-5)
    membership = "scheme/membership.yaml"
    assert (pack / membership).read_text() == (root / "rules" / "tax_effects" / membership).read_text()


def test_the_yearly_var_has_the_moments_of_the_quarterly_one():
    """Worked out another way: four quarters are stacked into one state, whose covariance SciPy solves for."""
    names = ["quarterly_coefficient", "quarterly_intercept", "implied_error_covariance", "factor_mean"]
    names += ["var_coefficient", "shock_volatility", "shock_correlation"]
    found = ruletrace.load("tax_effects").run(names)
    quarterly, intercept, errors, mean, yearly, volatility, correlation = (found[name].values for name in names)
    step, shocks = np.eye(20, k=-5), np.zeros((20, 20))
    step[:5, :5], shocks[:5, :5] = quarterly, errors
    stacked = solve_discrete_lyapunov(step, shocks)
    weights = np.hstack([np.diag([1, 1, 1, 0.25, 0.25]), *[np.diag([0, 0, 0, 0.25, 0.25])] * 3])

    covariance = solve_discrete_lyapunov(yearly, correlation * np.outer(volatility, volatility))

    assert mean == pytest.approx(np.linalg.solve(np.eye(5) - quarterly, intercept), abs=1e-6)
    assert covariance == pytest.approx(weights @ stacked @ weights.T, abs=1e-7)
    a_year_apart = weights @ np.linalg.matrix_power(step, 4) @ stacked @ weights.T
    assert yearly @ covariance == pytest.approx(a_year_apart, abs=1e-7)

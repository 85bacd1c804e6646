"""Rewrites the summaries in rules/ni_fund/data from the publishers' files: python tools/fund_summaries.py FOLDER"""

import csv
import io
import sys
from pathlib import Path

import numpy as np

import ruletrace

DATA = Path(__file__).resolve().parents[1] / "rules" / "ni_fund" / "data"
YEARLY = "mean(workbook_{}, over = payroll_month)"
# For each file, the summary's rule and the formula that gives it, by column, with the decimal places to keep.
SUMMARIES = {
    "forecasts.csv": {
        name: (f"forecast_{name}", f"workbook_{name}", 5) for name in ("march_2025", "november_2025", "march_2026")
    },
    "payroll_months.csv": {
        name: (f"summary_{name}", f"workbook_{name}", 0) for name in ("monthly_employees", "monthly_pay")
    },
    "payroll_ages.csv": {
        "employees_by_age": ("summary_employees_by_age", YEARLY.format("employees_by_age"), 0),
        "pay_by_age": ("summary_pay_by_age", YEARLY.format("pay_by_age"), 1),
    },
    "payroll_percentiles.csv": {"pay_percentiles": ("summary_pay_percentiles", YEARLY.format("pay_percentiles"), 1)},
    "population_2023.csv": {
        "people": (
            "summary_opening_population",
            "if population_age >= 60 then workbook_population[population_year = 2023] else none",
            0,
        )
    },
    "population_aged_60.csv": {"people": ("summary_aged_60", "workbook_population[population_age = 60]", 0)},
    "population_exits.csv": {"exit_rate": ("summary_exit_rate", "workbook_exit_rate", 5)},
    "population_groups.csv": {
        "people": (
            "summary_working_age",
            "if oldest_age < 65 then workbook_working_age[population_year = summary_year] else none",
            0,
        )
    },
}


def summaries(folder):
    """The text of each file. The pack's own rules read the publishers' files, so the two mean the same."""
    formulas = {rule: formula for columns in SUMMARIES.values() for rule, formula, _ in columns.values()}
    results = ruletrace.load("ni_fund").run(list(formulas), set=formulas, data=folder, keep_going=True)
    return {name: written(columns, results) for name, columns in SUMMARIES.items()}


def written(columns, results):
    tables = [(results[rule], places) for rule, _, places in columns.values()]
    first = tables[0][0]
    rows = []
    for index in np.ndindex(first.values.shape):
        values = [(table.values[index], places) for table, places in tables]
        # An early estimate of employees comes without that month's pay, and is left out.
        if not np.isnan(values[-1][0]):
            labels = [first.coordinates[name][at] for name, at in zip(first.dims, index, strict=True)]
            rows.append([*labels, *("" if np.isnan(value) else f"{value:.{places}f}" for value, places in values)])
    if not rows:
        sys.exit(f"The folder lacks a file that {', '.join(rule for rule, _, _ in columns.values())} needs.")
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([[*first.dims, *columns], *rows])
    return text.getvalue()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for name, text in summaries(sys.argv[1]).items():
        (DATA / name).write_text(text, "utf-8", newline="\n")

"""Times work on a whole population, each as a ratio to reading the same file.

python benchmarks/population.py groups [PEOPLE]     by household and then by decile, at that size and a tenth of it
python benchmarks/population.py within [PAYSLIPS]   a recurrence through each person's payslips, likewise
python benchmarks/population.py parquet [RECORDS]   uk_law from Parquet to Parquet, once
"""

from __future__ import annotations

import csv
import json
import sys
import tempfile
from pathlib import Path

import numpy as np
from records import SHOWN, measure

REPEATS = 3
PACK = """
format: 1
dimensions:
  household: {kind: groups, of: address}
  decile: {from: 1, to: 10}
rules:
  address: {input: {type: label}}
  pay: {input: {}}
  grossing: {input: {min: 0}}
  reading: {formula: 'sum(pay + grossing, over = record, where = address != "")'}

  income: {formula: "sum(pay, over = record, into = household)"}
  households: {formula: "mean(grossing, over = record, into = household)"}
  own_decile: {formula: "quantile_group(income, 10, over = household, weight = households)"}
  groups: {formula: "mean(income, over = household, weight = households, into = decile, at = own_decile)"}

  to_date: {formula: "cumulative_sum(pay, along = record, within = address)"}
  paid_before: {formula: "previous(paid_before + paid, 0, along = record, within = address)"}
  paid: {formula: "min(round_down(band(to_date, 12570) * 8%, 0.01) - paid_before, 500)"}
  within: {formula: "sum(paid, over = record)"}
"""
# The same work without the groups' dimension, so that the baseline does nothing but read.
READING = PACK[: PACK.index("\n  income:")].replace("  household: {kind: groups, of: address}\n", "")
ROWS_IN_A_GROUP = {"groups": 2.5, "within": 12}


def population(count: int, groups: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each row's group, pence and weight. Every group has a member, and the rows are shuffled."""
    random = np.random.default_rng(1)
    homes = random.permutation(np.concatenate([np.arange(groups), random.integers(0, groups, count - groups)]))
    return homes, random.integers(0, 900_000, count), random.integers(500, 3_000, groups)[homes]


def expected(job: str, homes: np.ndarray, pence: np.ndarray, weights: np.ndarray) -> list[float]:
    """Worked out in whole pence, apart from the engine."""
    if job == "within":
        earned, paid = dict.fromkeys(homes.tolist(), 0), dict.fromkeys(homes.tolist(), 0)
        for home, amount in zip(homes.tolist(), pence.tolist(), strict=True):
            earned[home] += amount
            paid[home] += min(max(earned[home] - 1_257_000, 0) * 8 // 100 - paid[home], 50_000)
        return [sum(paid.values()) / 100]
    income, weight = np.bincount(homes, pence), np.bincount(homes, weights) / np.bincount(homes)
    places = np.unique(income, return_inverse=True)[1]
    at_each = np.bincount(places, weight).astype(np.int64)
    decile = (10 * (np.cumsum(at_each) - at_each) // at_each.sum())[places]
    return list(np.bincount(decile, income * weight) / np.bincount(decile, weight) / 100)


def timed(job: str, count: int, folder: Path) -> float:
    homes, pence, weights = population(count, int(count / ROWS_IN_A_GROUP[job]))
    people, out = folder / "people.csv", folder / "out.json"
    with people.open("w", newline="", encoding="utf-8") as file:
        rows = zip(map("H{:07d}".format, homes), map("{:.2f}".format, pence / 100), weights.tolist(), strict=True)
        csv.writer(file).writerows([("address", "pay", "grossing"), *rows])

    def run(pack: str, rule: str) -> tuple[float, float]:
        return measure("-m", "ruletrace", "run", folder / pack, "--records", people, "--show", rule, "--out", out)

    trials = [(run("reading", "reading"), run("whole", job)) for _ in range(REPEATS)]
    (reading, _), (seconds, peak) = map(min, zip(*trials, strict=True))
    found = [cell["value"] for cell in json.loads(out.read_text("utf-8"))["results"][job]["cells"]]
    if not np.allclose(found, expected(job, homes, pence, weights), rtol=1e-13, atol=0):
        raise SystemExit("the results are wrong")
    print(f"{count:>10,} {seconds:6.2f} {reading:9.2f} {seconds / reading:6.2f} {peak:8.0f}")
    return seconds


def scaling(job: str, count: int, folder: Path) -> None:
    for name, text in (("whole", PACK), ("reading", READING)):
        (folder / name).mkdir()
        (folder / name / "pack.yaml").write_text(text, "utf-8")
    print(f"best of {REPEATS}\n      rows  CPU s  reading s  ratio  peak MB")
    few, many = (timed(job, rows, folder) for rows in (count // 10, count))
    print(f"ten times the rows takes {many / few:.1f} times as long")


def parquet(count: int, folder: Path) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    payroll, results, writer = folder / "payroll.parquet", folder / "results.parquet", None
    for start in range(0, count, 250_000):
        person = np.arange(start, min(start + 250_000, count))
        table = pa.table(
            {
                "id": pa.array(person).cast("string"),
                "earnings": person * 2654435761 % 1_000_003 / 100,
                "earnings_period": pa.array(["month", "week"]).take(person % 2),
                "category": pa.array(list("ABCHM")).take(person % 5),
                "law_date": np.datetime64("2023-04-06") + person % 700,
            }
        )
        writer = writer or pq.ParquetWriter(payroll, table.schema)
        writer.write_table(table)
    assert writer is not None
    writer.close()
    shown = (f"--show={name}" for name in SHOWN)
    seconds, peak = measure("-m", "ruletrace", "run", "uk_law", "--records", payroll, *shown, "--out", results)
    if pq.ParquetFile(results).metadata.num_rows != count:
        raise SystemExit("some records were not written")
    print(f"{count:,} records: {seconds:.1f} CPU seconds, peak {peak:.0f} MB")


if __name__ == "__main__":
    chosen, size = sys.argv[1] if sys.argv[1:] else "", int(sys.argv[2]) if sys.argv[2:] else 0
    with tempfile.TemporaryDirectory() as scratch:
        if chosen == "parquet":
            parquet(size or 10_000_000, Path(scratch))
        elif chosen in ROWS_IN_A_GROUP:
            scaling(chosen, size or 1_000_000, Path(scratch))
        else:
            raise SystemExit(__doc__)

"""Times `ruletrace run` on a large payroll, against copying the same file with Python's csv module.

python benchmarks/records.py [RECORDS]
"""

from __future__ import annotations

import csv
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

REPEATS = 3
COPY = (
    "import csv, sys\n"
    "with open(sys.argv[1], encoding='utf-8') as rows, open(sys.argv[2], 'w', encoding='utf-8') as out:\n"
    "    csv.writer(out).writerows(csv.reader(rows))"
)
SHOWN = ("employee_nic", "employer_nic")
HEADINGS = ["id", "name", "earnings", "earnings_period", "category", "law_date"]

Style = Callable[[float, int, int], tuple[str, str]]
STYLES: dict[str, Style] = {
    "plain": lambda pay, day, month: (f"{pay:.2f}", f"2024-{month:02d}-{day:02d}"),
    "as typed": lambda pay, day, month: (f"£{pay:,.2f}", f"{day:02d}/{month:02d}/2024"),
}


def write_payroll(path: Path, count: int, style: Style) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        for person in range(count):
            pay, paid_on = style(person * 2654435761 % 1_000_003 / 100, person % 28 + 1, person % 11 + 1)
            writer.writerow([f"E{person:07d}", f"Person Number {person}", pay, "month", "ABCHM"[person % 5], paid_on])


def measure(*arguments: str | Path) -> tuple[float, float]:
    """The CPU seconds and peak megabytes of one Python process."""
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {' '.join(map(str, arguments))}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def total_pence(path: Path) -> int:
    with path.open(encoding="utf-8-sig") as file:
        return sum(round(100 * float(row[name])) for row in csv.DictReader(file) for name in SHOWN)


def main(count: int) -> None:
    totals = set()
    print(f"{count:,} records, best of {REPEATS}\nfile      CPU s  copy s  ratio  peak MB")
    with tempfile.TemporaryDirectory() as folder:
        payroll, results, copied = (Path(folder, name) for name in ("payroll.csv", "results.csv", "copy.csv"))
        run = ["-m", "ruletrace", "run", "uk_law", "--records", str(payroll), *(f"--show={name}" for name in SHOWN)]
        for name, style in STYLES.items():
            write_payroll(payroll, count, style)
            trials = [(measure(*run, "--out", results), measure("-c", COPY, payroll, copied)) for _ in range(REPEATS)]
            (seconds, peak), (baseline, _) = map(min, zip(*trials, strict=True))
            print(f"{name:<9} {seconds:5.1f} {baseline:7.1f} {seconds / baseline:6.1f} {peak:8.0f}")
            totals.add(total_pence(results))
    if len(totals) != 1:
        raise SystemExit("the two files gave different results")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)

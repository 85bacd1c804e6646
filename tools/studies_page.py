"""Writes studies.md from the output of `ruletrace reconcile`: python tools/studies_page.py"""

import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

PAGES = {
    "nif": "national-insurance-fund.md",
    "conditional_indexation": "conditional-indexation.md",
    "tax_effects": "tax-effects.md",
    "accrual_cost": "accrual-cost.md",
}
MISSED = "not reproduced"
STATUSES = ("exact", "fitted", "predicted", MISSED)
SCALES = {"GBP": "", "GBP million": "m", "GBP billion": "bn"}
INTRODUCTION = """\
# How close each study comes

`python tools/studies_page.py` writes this page from `ruletrace reconcile PACK`, which lists every figure. Simulations
use 5,000 paths, and no run uses the publishers' files.

- **Exact** figures follow from the law or from the study's own arithmetic.
- **Fitted** figures were targets of a calibration, or follow from one, so their agreement is no evidence for the model.
- **Predicted** figures are within a stated tolerance, with nothing fitted to them. Tolerances differ widely between
  studies, and these figures were in view while the models were built.
- **Not reproduced** figures are outside their tolerance.

A row that covers several figures shows the one furthest from the study's, and none if all are equal.

| Pack | Exact | Fitted | Predicted | Not reproduced |
| --- | --: | --: | --: | --: |"""


def table_row(*cells):
    return f"| {' | '.join(map(str, cells))} |"


def tally(name, entries):
    counts = Counter(each["claim"] if cell["within"] else MISSED for each in entries for cell in each["cells"])
    return table_row(f"[`{name}`](#{name})", *(counts[status] for status in STATUSES))


def furthest(entry):
    def distance(cell):
        scale = abs(cell["published"]) if re.fullmatch(r"within \S+ of the figure", entry["tolerance"]) else 1
        # Rounded, so that the last bits of a float never choose between two figures.
        return not cell["within"], round(abs(cell["difference"] or 0) / (scale or 1), 6)

    return max(entry["cells"], key=distance)


def figure(value, entry):
    if isinstance(value, bool):
        return "yes" if value else "no"
    if entry["unit"] not in SCALES and all(abs(cell["published"]) < 2 for cell in entry["cells"]):
        return f"{value:.{2 if abs(value) < 0.01 else 1}%}"
    digits = f"{abs(value):,.{0 if abs(value) >= 1000 else 2}f}".removesuffix(".00")
    return ("-" if value < 0 else "") + (f"£{digits}{SCALES[entry['unit']]}" if entry["unit"] in SCALES else digits)


def tolerance(entry):
    """`within 25 or 2% of the figure` with its unit, and with points told apart from shares."""
    text = re.sub(r"^([\d.]+)%$", r"\1 points", entry["tolerance"].removeprefix("within "))
    if entry["unit"] in SCALES:
        text = re.sub(r"^([\d.]+)( or |$)", rf"£\1{SCALES[entry['unit']]}\2", text)
    return {"equal": "none", "1 points": "1 point"}.get(text, text)


def row(entry):
    cell, cells, missed = furthest(entry), entry["cells"], entry["status"] == MISSED
    count = f"{sum(not each['within'] for each in cells)} of {len(cells)}" if missed else len(cells)
    all_equal = len(cells) > 1 and cell["within"] and not any(each["difference"] for each in cells)
    figures = ["" if all_equal else figure(cell[side], entry) for side in ("published", "ours")]
    return table_row(entry["title"], count, *figures, tolerance(entry), *[entry["known_miss"]] * missed)


def section(name, entries):
    lines = [f"## `{name}`", "", f"[The pack's own page]({PAGES[name]}) gives its method, and what is fitted to what."]
    for status in reversed(STATUSES):
        if rows := [row(each) for each in entries if each["status"] == status]:
            why = ["Why"] if status == MISSED else []
            heading = table_row(status.capitalize(), "Figures", "Study", "Pack", "Tolerance", *why)
            lines += ["", heading, table_row("---", "--:", "--:", "--:", "---", *["---"] * len(why)), *rows]
    return "\n".join([*lines, ""])


def reconciled(name):
    command = [sys.executable, "-m", "ruletrace", "reconcile", name, "--format", "json"]
    return list(json.loads(subprocess.check_output(command))["reconciliations"].values())


if __name__ == "__main__":
    studies = {name: reconciled(name) for name in PAGES}
    tallies = [tally(name, entries) for name, entries in studies.items()]
    sections = [section(name, entries) for name, entries in studies.items()]
    page = Path(__file__).resolve().parents[1] / "docs" / "packs" / "studies.md"
    page.write_text("\n".join([INTRODUCTION, *tallies, "", *sections]), "utf-8")

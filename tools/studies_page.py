"""Writes studies.md from the output of `ruletrace reconcile`: python tools/studies_page.py [PACK]...

Naming packs reruns only those.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

PAGES = {
    "nif": "national-insurance-fund.md",
    "conditional_indexation": "conditional-indexation.md",
    "tax_effects": "tax-effects.md",
    "accrual_cost": "accrual-cost.md",
}
MISSED = "not reproduced"
STATUSES = ("input", "exact", "fitted", "predicted", MISSED)
SCALES = {"GBP": "", "GBP million": "m", "GBP billion": "bn"}
INTRODUCTION = """\
# How close each study comes

`python tools/studies_page.py` writes this page from `ruletrace reconcile PACK`, which lists every figure. Simulations
use 5,000 paths, and no run uses the publishers' files.

- **Input** figures are taken as given and only read back. That checks the copying, and not the model.
- **Exact** figures follow from the law or from the study's own arithmetic.
- **Fitted** figures were targets of a calibration, were in view when a reading was chosen to meet them, or follow from
  such a figure. Their agreement is no evidence for the model.
- **Predicted** figures are within a stated tolerance, and nothing was chosen to meet them. Tolerances differ widely
  between studies, and the figures had been seen before the models were built.
- **Not reproduced** figures are outside their tolerance.

A row that covers several figures shows the one furthest from the study's, and none if all are equal. A comparison that
is met in part has a row in two tables. A tolerance in per cent is a share of the study's figure. A line in bold gives
the scenario or the caveat of the rows beneath it. "Equal" means to the places that this page shows.

| Pack | Input | Exact | Fitted | Predicted | Not reproduced |
| --- | --: | --: | --: | --: | --: |"""


def table_row(*cells):
    return f"| {' | '.join(map(str, cells))} |"


def cells_with(status, entry):
    return [cell for cell in entry["cells"] if (entry["claim"] if cell["within"] else MISSED) == status]


def tally(name, entries):
    counts = (sum(len(cells_with(status, each)) for each in entries) for status in STATUSES)
    return table_row(f"[`{name}`](#{name})", *counts)


def furthest(cells, entry):
    def distance(cell):
        scale = abs(cell["published"]) if re.fullmatch(r"within \S+ of the figure", entry["tolerance"]) else 1
        # Rounded, so that the last bits of a float never choose between two figures.
        return round(abs(cell["difference"] or 0) / (scale or 1), 6)

    return max(cells, key=distance)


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
    return {"equal": "none", "1 points": "1 point"}.get(text, text).removesuffix(" of the figure")


def remark(entry):
    return " ".join(filter(None, [entry["scenario"] and f"Under `{entry['scenario']}`.", entry["caveat"]]))


def figures(status, entry):
    cell = furthest(cells_with(status, entry), entry)
    return [figure(cell[side], entry) for side in ("published", "ours")]


def row(status, entry):
    cells = cells_with(status, entry)
    count = len(cells) if len(cells) == len(entry["cells"]) else f"{len(cells)} of {len(entry['cells'])}"
    shown = ["", ""] if len(cells) > 1 and is_equal(status, entry) else figures(status, entry)
    why = [entry["known_miss"]] if status == MISSED else []
    return table_row(entry["title"], count, *shown, tolerance(entry), *why)


def is_equal(status, entry):
    """To the places that this page would show."""
    cells = cells_with(status, entry)
    return status != MISSED and all(figure(each["published"], entry) == figure(each["ours"], entry) for each in cells)


def rows(status, entries):
    """Where agreement is no surprise, the equal figures share one row, which names their places in the study."""
    equal = [each for each in entries if status != "predicted" and is_equal(status, each)]
    if len(equal) < 2:
        return [row(status, each) for each in entries]
    places = dict.fromkeys(each["title"].rpartition("(")[2].removesuffix(")") for each in equal)
    count = sum(len(cells_with(status, each)) for each in equal)
    together = table_row(f"Equal to the study's ({'; '.join(places)})", count, "", "", "")
    return [*(row(status, each) for each in entries if each not in equal), together]


def table(status, entries):
    """Rows that share a scenario and a caveat stand together, so that those are said once."""
    why = ["Why"] if status == MISSED else []
    lines = [table_row(status.capitalize(), "Figures", "Study", "Pack", "Tolerance", *why)]
    lines.append(table_row("---", "--:", "--:", "--:", "---", *["---"] * len(why)))
    for shared in sorted(dict.fromkeys(map(remark, entries)), key=bool):
        lines += [table_row(f"**{shared}**")] if shared else []
        lines += rows(status, [each for each in entries if remark(each) == shared])
    return lines


def section(name, entries):
    lines = [f"## `{name}`", "", f"[The pack's own page]({PAGES[name]}) gives its method."]
    for status in reversed(STATUSES):
        if found := [each for each in entries if cells_with(status, each)]:
            lines += ["", *table(status, found)]
    return "\n".join([*lines, ""])


def reconciled(name):
    command = [sys.executable, "-m", "ruletrace", "reconcile", name, "--format", "json"]
    return list(json.loads(subprocess.check_output(command))["reconciliations"].values())


if __name__ == "__main__":
    page = Path(__file__).resolve().parents[1] / "docs" / "packs" / "studies.md"
    old = page.read_text("utf-8")
    tallies, sections = [], []
    for name in PAGES:
        if name in (sys.argv[1:] or PAGES):
            entries = reconciled(name)
            tallies.append(tally(name, entries))
            sections.append(section(name, entries))
        else:
            tallies.append(re.search(rf"(?m)^\| \[`{name}`.*", old).group())
            sections.append(old[old.index(f"## `{name}`") :].split("\n## ")[0])
    page.write_text("\n".join([INTRODUCTION, *tallies, "", *sections]), "utf-8")

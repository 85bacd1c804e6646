"""The same bytes come out whatever the locale, the time zone, the hash seed or the line endings."""

import os
import subprocess
import sys
from pathlib import Path

SCRIPT = """
from ruletrace.cli import main
for words in (
    "run p --records people.csv --format csv", "run p --records people.csv", "explain p due",
    "explain p cost --at place=b",
    "explain p due --format json", "test p", "report p --format html --format pdf --format xlsx",
):
    assert not main(words.split(), standalone_mode=False), words
"""
RULES = """
    dimensions:
      place: {labels: {a: Ynys Môn, b: Łódź}}
    outputs: [cost, due, day]
    rules:
      cost: {title: Coût, unit: GBP, table: 'data\\cost.csv', by: [place]}
      day: {input: {type: date, default: 2024-03-31}}
      due: {title: "Due — in £", source: Deddf Tŷ, formula: £1234.5 * day_of(day)}
    examples:
      march: {expect: {due: 38269.5}}
"""
PLACES = [
    {"LC_ALL": "C.UTF-8", "TZ": "UTC", "PYTHONHASHSEED": "1"},
    {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONIOENCODING": "cp1252", "TZ": "AAA-14", "PYTHONHASHSEED": "2"},
]


def test_output_is_the_same_anywhere(pack):
    pack(
        RULES,
        **{"p/data/cost.csv": "place,cost\r\nYnys Môn,£1\r\nŁódź,£2\r\n", "people.csv": "who,day\nSiân,31 Mar 2024"},
    )
    found = []
    for place in PLACES:
        done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, env={**os.environ, **place})
        assert done.returncode == 0, done.stderr.decode()
        written = {name: Path(name).read_bytes() for name in ("report.html", "report.pdf", "report.xlsx")}
        found.append({"printed": done.stdout, **written})
    assert "Siân".encode() in found[0]["printed"]
    assert [name for name in found[0] if found[0][name] != found[1][name]] == []

"""Nothing depends on the locale, the time zone, the hash seed, the line ends or the ways of POSIX."""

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


def test_a_receipt_holds_after_git_rewrites_line_ends(pack, cli):
    pack(RULES, **{"p/data/cost.csv": "place,cost\r\na,1\r\nb,2\r\n"})
    assert cli("report", "p", "--out", "out").exit_code == 0
    for path, old, new in [(Path("p/pack.yaml"), b"\n", b"\r\n"), (Path("p/data/cost.csv"), b"\r\n", b"\n")]:
        path.write_bytes(path.read_bytes().replace(old, new))
    done = cli("verify", "out")
    assert (done.exit_code, "only the line endings have changed" in done.output) == (0, True)


def test_a_file_that_a_viewer_has_locked_stops_the_whole_report(pack, cli, monkeypatch):
    pack("rules: {x: {value: 1}}", **{"out/report.html": "earlier", "out/receipt.json": "earlier"})
    opener = Path.open

    def locked(path, mode="r", *rest, **options):
        if path == Path("out/receipt.json") and "+" in mode:
            raise PermissionError(13, "Permission denied")
        return opener(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "open", locked)
    assert "close it" in cli("report", "p", "--out", "out").stderr
    assert Path("out/report.html").read_bytes() == b"earlier"


def test_a_draft_is_never_named_like_a_device():
    from ruletrace.workbench.bill.drafts import name_from

    assert [name_from(title) for title in ("Con", "COM1", "Cons")] == ["con_2", "com1_2", "cons"]

import csv
import io
import json
import os
import sys
from datetime import datetime
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import ruletrace
from ruletrace.graph.data import records
from ruletrace.graph.data.spreadsheets import delimited
from ruletrace.graph.support import progress
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.output import csv_format, outcome, rows, xlsx_format
from ruletrace.output.progress_bar import progress_bar
from ruletrace.output.table_format import table_text

RULES = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2031-32}
  region: [north, "=south"]
outputs: [duty]
rules:
  pay: {input: {min: 0}, unit: GBP}
  allowance: {input: {default: 10}, unit: GBP}
  hired: {input: {type: date}}
  guild: {input: {type: label, one_of: [smith, cooper], default: smith}}
  duty: {formula: (pay - allowance) * 10%}
  total: {formula: "sum(duty, over = record)"}
  yearly: {formula: duty * (year - 2029)}
  rich: {formula: pay > £1000}
  review: {formula: "add_days(hired, 1)"}
  trade: {formula: guild}
  third: {value: 1/3}
  fund: {table: {2030-31: 1500, 2031-32: 3000}, by: [year], unit: GBP million}
  toll: {formula: 'if region = "north" then year - 2030 else none'}
  broken: {formula: 1 / (year - 2030)}
"""
STAFF = 'Name,Pay,Hired,Code\nZoë,"£1,250.50",31/05/2024,007\nAl,110,2 Jan 2024,12\n'
FAULTY = "name,pay\nA,110\nB,lots\nC,-1\n\nD,\nE,210\n"


@pytest.fixture
def run(pack, write, cli):
    pack(RULES)

    def run_on(text, *arguments, show=""):
        write({"r.csv": text or ""})
        shown = [part for name in show.split() for part in ("--show", name)]
        return cli("run", "p", *(["--records", "r.csv"] if text else []), *shown, *arguments)

    return run_on


def test_a_table_of_records_and_their_total(run):
    done = run(STAFF, show="duty rich total")
    assert (done.exit_code, done.stderr) == (0, "")
    assert done.stdout == (
        "record  Name        Pay  Hired       Code    duty  rich\n"
        "                                              GBP\n"
        "     1  Zoë   £1,250.50  31/05/2024   007  124.05  true\n"
        "     2  Al          110  2 Jan 2024    12   10.00  false\n"
        "\n"
        "total  134.05  GBP\n"
    )


def test_a_table_puts_a_short_dimension_across(run):
    assert run(None, show="third fund toll").stdout == (
        "third  0.333333\n"
        "\n"
        "   year         fund\n"
        "         GBP million\n"
        "2030-31        1,500\n"
        "2031-32        3,000\n"
        "\n"
        "      region  2030-31  2031-32\n"
        "toll  north         0        1\n"
        "toll  =south        -        -\n"
    )


def test_a_terminal_gets_the_first_rows_and_is_told_so():
    age = Dimension("age", "numbers", range(1, 31))
    shown = rows.Shown("half", "", (age,), Cells(("age",), "number", np.arange(30) / 2))
    assert "".join(table_text(rows.Outcome([shown]), most_rows=2)) == (
        "age  half\n  1   0.0\n  2   0.5\n... and 28 more rows: write them all with --out FILE.csv\n"
    )


def test_json_of_every_kind(run):
    results = json.loads(run(STAFF, "--format", "json", show="yearly rich review trade toll third").stdout)["results"]
    assert results["yearly"]["unit"] == "GBP"
    assert results["yearly"]["cells"][1] == {"at": {"year": "2030-31", "record": 2}, "value": 10}
    assert results["third"] == {"unit": None, "cells": [{"at": {}, "value": 1 / 3}]}
    values = {name: [cell["value"] for cell in results[name]["cells"]] for name in ("rich", "review", "trade", "toll")}
    assert values == {
        "rich": [True, False],
        "review": ["2024-06-01", "2024-01-03"],
        "trade": ["smith"],
        "toll": [0, None, 1, None],
    }


def test_csv_keeps_the_users_columns_as_written(run):
    assert run(STAFF, "--format", "csv", show="duty review total").stdout == (
        "record,Name,Pay,Hired,Code,duty,review,total\n"
        '1,Zoë,"£1,250.50",31/05/2024,007,124.05,2024-06-01,134.05\n'
        "2,Al,110,2 Jan 2024,12,10,2024-01-03,134.05\n"
    )


def test_csv_stacks_results_that_share_no_rows(run):
    assert run("pay\n0\n", "--format", "csv", show="toll duty").stdout == (
        "year,region,record,pay,toll,duty\n"
        "2030-31,north,,,0,\n2030-31,'=south,,,,\n2031-32,north,,,1,\n2031-32,'=south,,,,\n,,1,0,,-1\n"
    )


def test_a_result_keeps_its_name_beside_a_column_of_that_name(run):
    assert run("record,pay,duty\nx,110,old\n", "--format", "csv").stdout == (
        "record,record (original),pay,duty (original),duty\n1,x,110,old,10\n"
    )


def test_batches_join_up(run, monkeypatch):
    text = "pay\n" + "".join(f"{'x' if n in (2, 3, 4) else n}\n" for n in range(9))
    forms = [("--keep-going", "--format", form) for form in ("csv", "json", "table")]
    whole = [run(text, *form, show="yearly").stdout for form in forms]
    monkeypatch.setattr(rows, "_BATCH_ROWS", 2)
    assert [run(text, *form, show="yearly").stdout for form in forms] == whole
    assert len(whole[0].splitlines()) == 1 + 2 * 6


def test_a_blank_takes_the_default_and_set_beats_a_column(run):
    text = "gross,allowance\n110,\n110,60\n"
    assert run(text, "--map", "pay=gross", "--format", "csv").stdout.splitlines()[1:] == ["1,110,,10", "2,110,60,5"]
    done = run(text, "--map", "pay=gross", "--set", "allowance=0", "--format", "csv")
    assert done.stdout.splitlines()[1:] == ["1,110,,11", "2,110,60,11"]


def test_a_similar_column_is_warned_of_only_where_it_matters(run):
    text = "pay,allowence\n110,0\n"
    assert "W101" in run(text).stderr
    assert run(text, "--set", "allowance=0").stderr == run(text, show="rich").stderr == ""


def test_a_missing_column_lists_the_unused_ones(run):
    done = run("Name,Gross\nA,1\n")
    assert done.exit_code == 1
    assert done.stderr.endswith("--set pay=VALUE\nhint: unused columns: `Name`, `Gross`\n")


def test_a_missing_or_blank_law_date(pack, cli):
    rules = "rules: {pay: {input: {}}, rate: {values: [{from: 2030-01-01, value: 1}]}, due: {formula: pay * rate}}"
    pack(rules, **{"none.csv": "pay,When\n1,x\n2,y\n", "blank.csv": "pay,law_date\n1,2031-01-01\n2,\n"})
    missing = cli("run", "p", "--records", "none.csv", "--keep-going").stderr
    assert (missing.count("error["), "--map law_date=COLUMN" in missing) == (1, True)
    assert "blank.csv:3:3" in cli("run", "p", "--records", "blank.csv").stderr


def test_a_fault_stops_the_run_and_leaves_the_old_file(run, write):
    write({"out.csv": "old"})
    done = run(FAULTY, "--out", "out.csv")
    assert (done.exit_code, done.stdout, Path("out.csv").read_text()) == (1, "", "old")
    assert done.stderr == (
        "error[E111]: cell B3, under `pay`: `lots` is not a number\n  r.csv:3:3\n 3 | B,lots\n   |   ^^^^\n"
        "hint: 3 of 5 records are faulty; --keep-going lists each fault and writes the rest\n"
    )


def test_an_unreadable_cell_that_no_result_needs_is_harmless(run):
    assert run("pay,hired\n110,soon\n").exit_code == 0


def test_keep_going_lists_the_faulty_and_writes_the_rest(run):
    done = run(FAULTY, "--keep-going", "--format", "csv", show="duty total")
    assert (done.exit_code, done.stdout) == (1, "record,name,pay,duty,total\n1,A,110,10,\n5,E,210,20,\n")
    for part in (
        "`lots` is not a number\n  r.csv:3:3",
        " 4 | C,-1\n   |   ^^ record 3",
        " 6 | D,\n   |   ^ record 4\nhint: this cell is blank, and `pay` has no default",
        "`total` cannot be worked out",
        "3 of 5 records are faulty and left out: record 2-4",
    ):
        assert part in done.stderr
    assert run(STAFF, "--keep-going").exit_code == 0


def test_every_faulty_record_is_numbered_however_few_are_explained(run, monkeypatch):
    monkeypatch.setattr(outcome, "MOST_EXPLAINED", 6)
    done = run("pay\n" + "x\n" * 7 + "110\ny\n", "--keep-going", "--format", "json")
    written = json.loads(done.stdout)
    assert written["results"]["duty"]["cells"] == [{"at": {"record": 8}, "value": 10}]
    assert [fault["record"] for fault in written["faults"]] == [1, 2, 3, 4, 5, 6, 7, 9]
    assert done.stderr.splitlines()[-2:] == [
        "error[E111]: cell A7, under `pay`: `x` is not a number (record 6, row 7)",
        "8 of 9 records are faulty and left out: record 1-7, 9",
    ]


@pytest.mark.parametrize("form", ["table", "csv", "json", "xlsx"])
def test_keep_going_when_nothing_is_sound(run, form):
    done = run("pay\nx\n", "--keep-going", "--format", form, "--out", "out")
    assert (done.exit_code, Path("out").exists()) == (1, True)
    assert done.stderr.endswith("1 of 1 records is faulty and left out: record 1\n")


def test_keep_going_without_records_marks_the_faulty_cells(run):
    done = run(None, "--keep-going", show="broken")
    assert (done.exit_code, done.stdout.split()) == (1, ["year", "broken", "2030-31", "fault", "2031-32", "1"])
    assert (run(None, show="broken").exit_code, run(None, show="broken").stdout) == (1, "")


FORMULAS = ["=1+1", "+A1", "-1+A1", "@SUM(A1)", " =1", "\t=1", "＝1", "{=1}", "a;=1", "<r><t>x</t></r>"]


def with_notes(notes):
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([["pay", "=note"], *([110, note] for note in notes)])
    return text.getvalue()


def test_no_text_in_csv_can_run_as_a_formula(run):
    written = run(with_notes([*FORMULAS, "-5", "-£1,250.50", "-"]), "--format", "csv").stdout
    notes = [row[2] for row in csv.reader(io.StringIO(written))]
    assert notes == ["'=note", *(f"'{text}" for text in FORMULAS[:7]), *FORMULAS[7:], "-5", "-£1,250.50", "-"]
    assert '"a;=1"' in written


def test_no_text_in_a_workbook_can_run_as_a_formula(run):
    run(with_notes(FORMULAS), "--out", "out.xlsx")
    cells = openpyxl.load_workbook("out.xlsx").active["C"]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ["=note", *FORMULAS]]


def test_a_table_sends_no_control_codes_to_the_terminal(run):
    assert run(with_notes(["\x1b[2Ja\nb"])).stdout.splitlines()[2].split() == ["1", "110", "[2Ja", "b", "10"]


def test_a_workbook_has_typed_cells_and_can_be_run_again(run, cli):
    done = run(STAFF + "Bo,x,,\n", "--out", "out/new.xlsx", "--keep-going", show="fund duty review rich")
    book = openpyxl.load_workbook("out/new.xlsx")
    assert (done.exit_code, done.stdout) == (1, "")
    assert book.sheetnames == ["By record", "By year", "Faulty records", "Units"]
    assert list(book["By record"].values) == [
        ("record", "Name", "Pay", "Hired", "Code", "duty", "review", "rich"),
        (1, "Zoë", 1250.5, datetime(2024, 5, 31), "007", 124.05, datetime(2024, 6, 1), True),
        (2, "Al", 110, datetime(2024, 1, 2), 12, 10, datetime(2024, 1, 3), False),
    ]
    assert list(book["Faulty records"].values)[1] == (3, "E111", "cell B4, under `Pay`: `x` is not a number")
    assert ("fund", "GBP million") in book["Units"].values
    cli("run", "p", "--records", "out/new.xlsx", "--out", "again.xlsx")
    again = list(openpyxl.load_workbook("again.xlsx").active.values)
    assert again[1][1:] == (*list(book["By record"].values)[1], 124.05)


def test_too_much_for_a_worksheet(run, monkeypatch):
    monkeypatch.setattr(xlsx_format, "MOST_ROWS", 1)
    assert run(STAFF, "--out", "out.xlsx").stderr == (
        "error[E121]: `duty` needs 2 rows and 6 columns, more than a worksheet holds\n"
        "hint: write CSV, which has no limit\n"
    )
    assert "a text of 40,000 characters" in run(with_notes(["x" * 40_000]), "--out", "out.xlsx").stderr
    assert sorted(os.listdir()) == ["p", "r.csv"]  # noqa: PTH208


def test_a_csv_file_is_marked_for_excel_only_if_it_needs_to_be(run):
    run(STAFF, "--out", "marked.csv")
    run("pay\n110\n", "--out", "plain.CSV")
    assert Path("marked.csv").read_bytes().startswith(b"\xef\xbb\xbfrecord,")
    assert Path("plain.CSV").read_bytes() == b"record,pay,duty\n1,110,10\n"


def test_a_write_that_fails_midway_leaves_the_old_file_and_no_draft(run, write, monkeypatch):
    def fill_the_disk(outcome, file, for_spreadsheets):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    write({"out.csv": "old"})
    monkeypatch.setattr(csv_format, "write_csv", fill_the_disk)
    done = run(STAFF, "--out", "out.csv")
    assert (done.exit_code, done.stderr) == (1, "error[E120]: cannot write out.csv: no space left on device\n")
    assert (Path("out.csv").read_text(), len(list(Path().iterdir()))) == ("old", 3)


def test_a_replaced_file_stays_private(run, write):
    write({"out.csv": "old"})
    Path("out.csv").chmod(0o600)
    run(STAFF, "--out", "out.csv")
    assert Path("out.csv").stat().st_mode & 0o777 == 0o600
    assert "124.05" in Path("out.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--out", "./r.csv"), "would overwrite the records"),
        (("--out", "out.ods"), "end its name with .csv, .xlsx, .parquet, .json or .txt"),
        (("--out", "out.xlsx", "--format", "csv"), "does not suit"),
        (("--format", "xlsx"), "needs a file"),
        (("--show", "dutty"), "did you mean `duty`"),
        (("--map", "pay=Gross"), "no column `Gross`"),
    ],
)
def test_wrong_calls(run, arguments, message):
    done = run(STAFF, *arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_long_run_shows_progress_on_standard_error_only(run, monkeypatch):
    quiet = run(STAFF, "--format", "csv")
    for module, name in ((delimited, "_STRETCH_CHARACTERS"), (records, "_LONG_RUN"), (rows, "_LONG_RUN")):
        monkeypatch.setattr(module, name, 2)
    done = run(STAFF, "--format", "csv")
    assert (done.stdout, quiet.stderr) == (quiet.stdout, "")
    stages = [line.split("  ")[0] for line in done.stderr.splitlines() if line.endswith("#] 100%")]
    assert stages == ["Reading r.csv", "Checking columns", "Writing results"]


def test_on_a_terminal_the_bar_is_redrawn_and_wiped(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with progress_bar():
        progress.report("Reading", 0.1)
        progress.report("Reading", 0.5)
    _, first, second, wiped, _ = capsys.readouterr().err.split("\r")
    assert (first.count("#"), second.count("#"), wiped) == (3, 15, " " * len(second))


def test_a_dataframe_through_the_python_api(pack):
    frame = pd.DataFrame({"Gross": [110, 1250.5], "allowance": [None, 0.5]})
    result = ruletrace.load(pack(RULES)).run(["duty"], records=frame, map={"pay": "Gross"})["duty"]
    assert (result.dims, result.values.tolist()) == (("record",), [10, 125])

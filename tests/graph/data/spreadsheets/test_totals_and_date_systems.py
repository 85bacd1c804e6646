"""Sheets that hold something other than they seem to."""

import json
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
import xlwt

RULES = """
    rules:
      pay: {input: {default: 0}}
      born: {input: {type: date, default: '"2000-01-01"'}}
      due: {formula: pay / 10}
"""


@pytest.fixture
def run(pack, cli):
    pack(RULES)
    return lambda rule, file: cli("run", "p", "--show", rule, "--records", file, "--format", "json")


@pytest.mark.parametrize(
    ("rows", "cells"),
    [
        ("A,3000 B,2000 C,150 ,5150", ["B5"]),
        ("A,3000 B,2000 Sales_total,5000 C,150 D,20 Works_total,170", ["B4", "B7"]),
        ("A,3000 Total_for_A,3000 C,150", ["B3"]),
        ("All_staff,5150 A,3000 B,2000 C,150", ["B2"]),
        ("A,1.10 B,2.20 C,3.35 D,4 Everyone,10.65", ["B6"]),
        ("A,1000 B,1000 C,2000 D,700", []),
        ("A,1000 Total_Oil,1500 C,2000", []),
    ],
)
def test_a_row_that_adds_up_others_is_pointed_out(rows, cells, run, write):
    write({"r.csv": "Name,pay\n" + rows.replace(" ", "\n").replace("_", " ") + "\n"})
    warnings = [line for line in run("due", "r.csv").stderr.splitlines() if "W102" in line]
    assert [line.split()[2].rstrip(",") for line in warnings] == cells


def test_an_xls_formula_that_was_never_worked_out_is_a_fault(run):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Pay")
    for row, value in enumerate(["pay", 10, xlwt.Formula("2+3")]):
        sheet.write(row, 0, value)
    book.save("r.xls")
    done = run("due", "r.xls")
    assert done.exit_code == 1
    assert "E111" in done.stderr and "A3" in done.stderr


@pytest.mark.parametrize("name", ["r.xlsx", "r.xls"])
@pytest.mark.parametrize(("from_1904", "day"), [(True, "2024-05-31"), (False, "2020-05-30")])
def test_a_day_number_counts_from_the_workbooks_own_start(name, from_1904, day, run):
    if name == "r.xlsx":
        with xlsxwriter.Workbook(name, {"date_1904": from_1904}) as book:
            book.add_worksheet().write_column(0, 0, ["born", 43981])
    else:
        book = xlwt.Workbook()
        book.dates_1904 = from_1904
        sheet = book.add_sheet("People")
        sheet.write(0, 0, "born")
        sheet.write(1, 0, 43981)
        book.save(name)
    assert json.loads(run("born", name).stdout)["results"]["born"]["cells"][0]["value"] == day


def test_one_of_excels_newer_errors_spoils_only_its_own_cell(run):
    with xlsxwriter.Workbook("made.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["pay", 10])
        sheet.write_formula(2, 0, "=1/0", None, "#DIV/0!")
    with zipfile.ZipFile("made.xlsx") as made, zipfile.ZipFile("r.xlsx", "w") as edited:
        for name in made.namelist():
            edited.writestr(name, made.read(name).replace(b"#DIV/0!", b"#SPILL!"))
    done = run("due", "r.xlsx")
    assert "E111" in done.stderr and "#SPILL!" in done.stderr


def test_dimensions_that_differ_only_in_case_each_get_a_sheet(pack, cli):
    pack("dimensions: {age: {from: 1, to: 2}, Age: {from: 1, to: 3}}\nrules: {a: {formula: age}, b: {formula: Age}}")
    assert cli("run", "p", "--out", "s.xlsx").exit_code == 0
    assert sum(name.startswith("xl/worksheets/sheet") for name in zipfile.ZipFile("s.xlsx").namelist()) == 3


def test_a_text_too_long_as_excel_counts_is_refused(pack, cli, write):
    pack(RULES, **{"r.csv": f"Name,pay\n{'😀' * 20_000},1\n"})
    done = cli("run", "p", "--show", "due", "--records", "r.csv", "--out", "s.xlsx")
    assert "E121" in done.stderr and not Path("s.xlsx").exists()

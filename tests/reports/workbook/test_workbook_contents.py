"""What a reader finds in the workbook: its labels, its formulas, and what is marked as pasted."""

import re
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.reports.workbook import write_workbook

FUND = """
dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2024-25}
rules:
  opening: {title: Opening balance, basis: published, source: Accounts, unit: GBP million, value: 5}
  duty:
    basis: law
    source: Salt Act, s. 1
    unit: GBP
    values:
      - {from: 2020-04-06, value: 100000}
      - {from: 2024-04-06, value: 200000, source: {cite: Salt Order, verified: false}}
  balance: {title: Balance, basis: method, source: Manual, formula: 'previous(balance, opening) + duty'}
"""
PATHS = """
dimensions:
  path: {kind: paths, count: 50, seed: 1}
rules:
  spread: {value: 2}
  shock: {random: normal, by: [path]}
  outcome: {formula: spread * shock}
  average: {formula: 'mean(outcome, over = path)'}
"""


def book(name, options=None, **limits):
    program = Program(load_pack(name), options)
    write_workbook(program, program.outputs, Path("book.xlsx"), **limits)
    return openpyxl.load_workbook("book.xlsx")


def rows(sheet, rule):
    return [[cell for cell in row if cell not in (None, " ")] for row in sheet.values if row[0] == rule]


def test_a_rule_is_a_labelled_and_sourced_row_in_its_own_unit(pack):
    found = book(pack(FUND))
    assert found.sheetnames == ["About", "Results", "Inputs", "Model", "Checks"]
    assert rows(found["Model"], "balance") == [
        [
            *("balance", "Balance", "GBP million", "=Inputs!E5+F5/1000000", "=F6+G5/1000000"),
            *("method", "Manual", "previous(balance, opening) + duty", "p/pack.yaml, line 14"),
        ]
    ]
    assert [row[2:7] for row in rows(found["Inputs"], "duty")] == [
        ["from 2020-04-06", "GBP", 100000, "law", "Salt Act, s. 1"],
        ["from 2024-04-06", "GBP", 200000, "law", "Salt Order (unverified)"],
    ]


def test_a_value_that_is_set_does_not_borrow_the_rule_s_source(pack):
    found = book(pack(FUND), Options(settings=(("opening", "6"),)))
    assert rows(found["Inputs"], "opening")[0][4:] == [6, "assumed", "Changed by --set"]
    assert ("Set", "opening = 6") in found["About"].values


def test_a_law_date_that_is_set_is_not_offered_as_an_input(pack):
    found = book(pack(FUND), Options(settings=(("law_date", "2024-05-01"),)))
    assert rows(found["Inputs"], "law_date") == []


def test_records_are_inputs(pack):
    name = pack("rules: {pay: {input: {}}, tax: {formula: pay / 10}}", **{"pay.csv": "pay\n10\n30\n"})
    found = book(name, Options(records=Path("pay.csv")))
    assert [row[3] for row in rows(found["Inputs"], "pay")] == [10, 30]
    assert [row[3] for row in rows(found["Model"], "pay")] == ["=Inputs!E5", "=Inputs!E6"]


def test_the_same_model_gives_the_same_bytes(pack):
    book(pack(FUND))
    first = Path("book.xlsx").read_bytes()
    book("p")
    assert Path("book.xlsx").read_bytes() == first


def test_draws_are_marked_and_their_mean_is_live(pack):
    found = book(pack(PATHS))
    pasted = [row for row in found["Model"].iter_rows() if row[1].value == "pasted: a random draw"]
    assert len(pasted) == 50
    assert {row[4].fill.fgColor.rgb for row in pasted} == {"FFFFD9B3"}
    assert re.fullmatch(r"=AVERAGE\(E\d+:E\d+\)", rows(found["Model"], "average")[0][2])
    assert "50 cells hold the engine's value" in dict(found["About"].values)["Pasted values"]


def test_too_many_paths_are_sampled_and_their_statistics_pasted(pack):
    found = book(pack(PATHS), most_cells=40)
    assert len(rows(found["Model"], "outcome")) == 3
    assert rows(found["Model"], "average")[1][1] == "pasted: taken over all 50 values of path"
    assert "first 3 of 50" in dict(found["About"].values)["Sample"]


def test_a_rule_too_large_to_lay_out_is_pasted(pack):
    text = (
        "dimensions: {age: {from: 1, to: 99}}\nrules: {k: {value: 2}, total: {formula: 'k * sum(k * age, over = age)'}}"
    )
    total, pasted = rows(book(pack(text), most_cells=40)["Model"], "total")
    assert total[2] == "=Inputs!E5*E6"
    assert pasted[1:3] == ["pasted: too many terms to lay out", 9900]


def test_small_rules_beneath_a_pasted_one_keep_their_rows(pack):
    rules = "{k: {value: 2}, twice: {formula: 2 * k}, total: {formula: 'sum(twice * age, over = age)'}}"
    found = book(pack(f"dimensions: {{age: {{from: 1, to: 99}}}}\nrules: {rules}"), most_cells=40)
    assert rows(found["Model"], "twice")[0][2] == "=2*Inputs!E5"
    assert "pasted" in found["Results"]["B1"].value


def test_a_few_records_stay_live_beside_a_large_rule_and_inputs_that_it_ignores_are_marked(pack):
    text = """
        dimensions: {age: {from: 1, to: 99}}
        rules:
          k: {value: 2}
          pay: {input: {}}
          factor: {formula: 'sum(k * age, over = age)'}
          twice: {formula: 2 * k}
          total: {formula: 'sum(pay * factor, over = record)'}
    """
    found = book(pack(text, **{"pay.csv": "pay\n10\n30\n"}), Options(records=Path("pay.csv")), most_cells=40)
    assert "Sample" not in dict(found["About"].values)
    assert [row[3] for row in rows(found["Inputs"], "pay")] == [10, 30]
    assert {row[0].value for row in found["Inputs"].iter_rows() if row[4].fill.fgColor.rgb == "FFFFD9B3"} == {"k"}
    assert "A pasted value in factor rests on this, and will not follow it." in rows(found["Inputs"], "k")[0]
    assert "stale" in found["Inputs"]["B1"].value


def test_a_solve_is_pasted_with_both_its_sides_live(pack):
    text = "rules: {goal: {value: 9}, x: {input: {}}, root: {solve: x * x = goal, vary: x, between: [0, 5]}}"
    _, root, left, right = rows(book(pack(text))["Model"], "root")
    assert root[2] == pytest.approx(3)
    assert [left[1], right[1:]] == ["left side: x * x", ["right side: goal", "=Inputs!E5"]]
    assert re.fullmatch(r"=(E\d+)\*\1", left[2])


@pytest.mark.parametrize("text", ["=1+1", "+1+1", "@SUM(1)", "{=1+1}", 'a"&1+1&"b', "<r>1+1</r>", "#N/A"])
def test_no_text_of_the_user_s_runs_as_a_formula(text, pack):
    quoted = f"'{text}'"
    name = pack(f"""
        dimensions: {{kind_of: [{quoted}, plain]}}
        rules:
          chosen: {{title: {quoted}, source: {quoted}, input: {{type: label, default: {quoted}}}}}
          echo: {{title: {quoted}, formula: if chosen = kind_of then kind_of else chosen}}
    """)
    found = book(name)
    assert rows(found["Inputs"], "chosen")[0][1].strip() == text
    with ZipFile("book.xlsx") as parts:
        sheets = [parts.read(part).decode() for part in parts.namelist() if "worksheets/sheet" in part]
    formulas = [formula for sheet in sheets for formula in re.findall("<f[ >].*?</f>", sheet)]
    assert formulas
    assert [formula for formula in formulas if re.search(r"1\+1|SUM\(1\)|#N/A", formula)] == []


def test_a_huge_formula_keeps_within_excel_s_limits(pack):
    nested = "x"
    for depth in range(90):
        nested = f"max({nested}, {depth})"
    long = " + ".join(f"x * {count}.125" for count in range(900))
    found = book(pack(f"rules: {{x: {{value: 1}}, deep: {{formula: '{nested}'}}, long: {{formula: '{long}'}}}}"))
    formulas = [row[4] for row in found["Model"].values if str(row[4]).startswith("=")]
    assert max(map(len, formulas)) < 8192
    assert max(formula.count("(") for formula in formulas) < 64


def test_time_runs_down_if_a_sheet_has_too_few_columns_for_it(pack, monkeypatch):
    monkeypatch.setattr("ruletrace.reports.workbook.book._MOST_PERIODS", 1)
    assert [row[2:5:2] for row in rows(book(pack(FUND))["Results"], "balance")] == [
        ["year 2023-24", "=Model!E7"],
        ["year 2024-25", "=Model!E8"],
    ]


def test_a_sheet_with_too_many_rows_is_refused(pack, cli, monkeypatch):
    monkeypatch.setattr("ruletrace.reports.workbook.layout._MOST_ROWS", 5)
    assert "E310]: the workbook cannot be laid out: Inputs" in cli("report", pack(FUND), "--format", "xlsx").stderr


@pytest.mark.parametrize(("day", "is_early"), [("1900-02-28", True), ("1900-03-01", False)])
def test_dates_that_excel_misreads_are_pointed_out(day, is_early, pack):
    found = book(pack(f"rules: {{born: {{value: {day}}}, month: {{formula: month_of(born)}}}}"))
    assert ("Early dates" in dict(found["About"].values)) == is_early


@pytest.mark.parametrize(("year", "is_early"), [(1895, True), (1995, False)])
def test_an_early_date_inside_a_formula_is_pointed_out_too(year, is_early, pack):
    found = book(pack(f"rules: {{born: {{value: {year}}}, day: {{formula: 'weekday(date(born, 6, 1))'}}}}"))
    assert ("Early dates" in dict(found["About"].values)) == is_early

from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

from ruletrace.graph.data.records import read_records
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP
from ruletrace.graph.values.scalars import Scalar

INPUTS = {
    "pay": Input(),
    "allowance": Input(default=object()),
    "guild": Input("label", one_of=(Scalar("label", "smith"), Scalar("label", "total"))),
    "member": Input("boolean"),
    "born": Input("date", maximum=Fraction(date(2010, 1, 1).toordinal())),
    "law_date": Input("date"),
}
MAY_31 = date(2024, 5, 31).toordinal()


@pytest.fixture
def read(write):
    def read_text(text, **mapping):
        write({"r.csv": text})
        return read_records(Path("r.csv"), INPUTS, mapping)

    return read_text


def codes(records):
    return [warning.code for warning in records.warnings]


def test_blank_and_unreadable_cells_do_not_stop_the_rest(read):
    records = read("name,pay\nA,1/3\nB,\nC,lots\nD,4\n")
    pay = records.columns["pay"]
    assert (records.count, list(records.columns), pay.dims) == (4, ["pay"], ("record",))
    assert pay.states.tolist() == [CLEAN, GAP, FAULT, CLEAN]
    assert (pay.exact((0,)), pay.exact((3,))) == (Fraction(1, 3), 4)
    assert (pay.place((2,)), pay.reason((2,))) == ("r.csv, row 4, column `pay`", "`lots` is not a number")
    assert str(records.problem_at("pay", 2)) == (
        "error[E111]: cell B4, under `pay`: `lots` is not a number\n  r.csv:4:3\n 4 | C,lots\n   |   ^^^^"
    )


def test_a_mapped_column_beats_one_of_the_same_name(read):
    records = read("pay,Gross Pay\n1,2\n", pay="gross pay", allowance="pay")
    assert {name: cells.values[0] for name, cells in records.columns.items()} == {"pay": 2, "allowance": 1}


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ({"pya": "gross"}, "not an input; did you mean `pay`"),
        ({"pay": "gros"}, "no column `gros`.*did you mean `gross`"),
    ],
)
def test_a_wrong_mapping_is_a_wrong_call(read, mapping, message):
    with pytest.raises(CallError, match=message):
        read("gross\n1\n", **mapping)


def test_short_years_follow_the_input(read):
    columns = read("born,law_date\n01/02/55,31/05/24\n").columns
    assert (columns["born"].values[0], columns["law_date"].values[0]) == (date(1955, 2, 1).toordinal(), MAY_31)


def test_a_similar_unused_column_gets_a_warning(read):
    records = read("pay,Alowance,Pay date,name\n1,2,2024-05-31,A\n")
    assert [str(warning) for warning in records.warnings_about({"pay", "allowance"})] == [
        "warning[W101]: `allowance` takes its default, while the column `Alowance` goes unused\n"
        "  r.csv:1:5\n 1 | pay,Alowance,Pay date,name\n   |     ^^^^^^^^\n"
        "hint: if they are the same, add --map allowance=Alowance"
    ]
    assert '--map "law_date=Pay date"' in records.warnings_about({"law_date"})[0].hint
    assert read("pay,Alowance\n1,2\n", allowance="Alowance").warnings == []


def test_a_file_that_supplies_nothing_gets_a_warning(read):
    assert read("1,2\n3,4\n").warnings[0].message == "no column of r.csv is named like an input"


def test_a_word_in_the_data_is_not_taken_for_the_headings(read):
    assert read("name,role,gross\nA,clerk,1\nB,member,2\nC,clerk,3\n").count == 3


def test_a_total_is_left_out_aloud(read):
    records = read("name,pay\nA,1.10\nB,2.20\nTotal,3.30\n")
    assert records.columns["pay"].values.tolist() == [1.1, 2.2]
    assert [str(warning) for warning in records.warnings] == [
        "warning[W102]: cell A4, under `name`: this row is left out as the total of those above\n"
        "  r.csv:4:1\n 4 | Total,3.30\n   | ^^^^^"
    ]


def test_a_total_that_does_not_add_up_is_kept_aloud(read):
    records = read("name,pay\nA,1\nSubtotal,1\nB,2\nTotal,9\n")
    assert (records.count, codes(records)) == (4, ["W102", "W102"])


def test_a_label_called_total_is_a_record(read):
    records = read("guild,pay\nsmith,1\nTotal,1\n")
    assert (records.count, codes(records)) == (2, [])


def test_notes_at_the_foot_are_left_out_aloud(read):
    records = read("pay,name\n1,A\n\nSource: payroll system\nPrinted on Monday\n")
    assert (records.count, codes(records)) == (1, ["W102"])
    assert read("pay,name\n1,A\n\n2,\n").count == 2


def test_a_blank_line_in_a_single_column_is_skipped_aloud(read):
    records = read("pay\n1\n\n2\n\n")
    assert (records.count, codes(records)) == (2, ["W102"])


def test_a_short_row_gets_a_warning(read):
    assert [str(warning) for warning in read("name,pay,allowance\nA,1,2\nB,3\n").warnings] == [
        "warning[W104]: row 3 has 2 cells under 3 headings\n  r.csv:3:1\n 3 | B,3\n   | ^\n"
        "hint: the missing cells are taken to be the last, and blank; check that no separator was lost"
    ]


@pytest.mark.parametrize(
    ("text", "mapping", "cause"),
    [
        ("Rate (%)\n12\n", {"pay": "Rate (%)"}, "the heading says `%`"),
        ("Pay £000\n12\n", {"pay": "Pay £000"}, "the heading says `000`"),
        ("pay\n12\n5%\n0.02\n", {}, "other cells in the column are percentages"),
    ],
)
def test_a_bare_number_that_may_be_on_another_scale_gets_a_warning(read, text, mapping, cause):
    (warning,) = read(text, **mapping).warnings
    assert warning.code == "W103"
    assert warning.message.endswith(f"`12` is read as it stands, although {cause}")


def test_a_heading_with_a_scale_never_supplies_an_input_unasked(read):
    records = read("Pay (£000),member\n12,yes\n")
    assert (list(records.columns), codes(records)) == (["member"], ["W101"])


FRAMES = {
    "arrays": {
        "pay": np.array([1048.1, np.nan], np.float32),
        "law_date": np.array(["2024-05-31", "NaT"], "datetime64[D]"),
        "guild": np.array(["Smith", ""]),
        "member": np.ma.array([True, True], mask=[False, True]),
    },
    "lists": {
        "Pay": [Decimal("1048.10"), None],
        "law_date": [datetime(2024, 5, 31, 9), None],
        "guild": ["smith", None],
        "member": [True, None],
    },
    "text": {"pay": ["£1,048.10", ""], "Law date": ["31/05/2024", ""], "guild": ("smith", ""), "member": ["yes", ""]},
    "pandas": pd.DataFrame(
        {
            "pay": pd.array([1048.1, None], "Float64"),
            "law_date": pd.to_datetime(["2024-05-31", None]).tz_localize("Europe/London"),
            "guild": pd.Categorical(["smith", None]),
            "member": pd.array([True, None], "boolean"),
            7: [{}, []],
        },
        index=[5, 3],
    ),
}


@pytest.mark.parametrize("frame", FRAMES.values(), ids=FRAMES)
def test_columns_from_memory(frame):
    records = read_records(frame, INPUTS, {})
    firsts = {name: cells.values[0] for name, cells in records.columns.items()}
    assert firsts == {"pay": 1048.1, "guild": 0, "member": 1, "law_date": MAY_31}
    assert [cells.states.tolist() for cells in records.columns.values()] == [[CLEAN, GAP]] * 4


def test_the_callers_array_is_left_alone_and_its_faults_are_numbered_by_record():
    pay = np.array([1.0, np.inf, np.nan])
    records = read_records({"pay": pay}, INPUTS, {})
    assert records.problem_at("pay", 1).message == "cell 2, under `pay`: `inf` is beyond the range of numbers"
    assert np.isnan(pay[2])


@pytest.mark.parametrize(
    ("frame", "message"),
    [({"pay": [1], "member": [True, False]}, "differ in length"), ({"pay": 3}, "one value for each"), (3, "not int")],
)
def test_misshapen_columns_are_a_wrong_call(frame, message):
    with pytest.raises(CallError, match=message):
        read_records(frame, INPUTS, {})


def test_two_long_reference_numbers_in_a_workbook_stay_two(pack, cli):
    book = openpyxl.Workbook()
    for cell in ("account", 1234567890123456, 1234567890123457):
        book.active.append([cell])
    book.save("accounts.xlsx")
    name = pack("rules: {account: {input: {type: label}}}")
    done = cli("run", name, "--records", "accounts.xlsx", "--show", "account", "--format", "csv")
    assert [line.split(",")[-1] for line in done.stdout.split()[-2:]] == ["1234567890123456", "1234567890123457"]

from datetime import date
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from ruletrace.graph.data.table_reader import read_table_file
from ruletrace.graph.support.diagnostics import RuleError, Source, Span
from ruletrace.graph.syntax.definitions import TableFile
from ruletrace.graph.values.cells import CLEAN, GAP, NOT_APPLICABLE
from ruletrace.graph.values.dimensions import Dimension

YEAR = Dimension("year", "tax_year", range(2023, 2025))
AGE = Dimension("age", "numbers", range(60, 62))
TERM = Dimension("term", "numbers", (Fraction(1, 2), Fraction(1), Fraction(2)))
SEX = Dimension("sex", "labels", names=("male", "female"), titles={"female": "Women"})


@pytest.fixture
def read(write):
    def read_text(text, *dimensions, path="data/t.csv", **options):
        write({"p/data/t.csv": text})
        return read_table_file(
            TableFile(path, Path("p"), (), "q", Span(Source("pack.yaml")), options=options), dimensions
        )

    return read_text


def refusal(read, *arguments, **options):
    with pytest.raises(RuleError) as raised:
        read(*arguments, **options)
    return str(raised.value)


def test_rows_in_any_order_and_spelling(read):
    text = (
        "Table 3: rates\n\nQ;Sex;Year;Note\n4%;Women;2024/25;\n0,01; MALE ;2023-2024;x\n\n"
        "1/60;male;2024–25;\n(2,5);Female;2023/24;\n\nSource: the Registrar\n"
    )
    cells = read(text, YEAR, SEX)
    assert (cells.dims, cells.kind, cells.states) == (("year", "sex"), "number", None)
    assert cells.values.tolist() == [[0.01, -2.5], [1 / 60, 0.04]]
    assert (cells.exact((1, 0)), cells.exact((0, 0))) == (Fraction(1, 60), Fraction(1, 100))
    assert cells.place((1, 0)) == "p/data/t.csv, row 7"


def test_blanks_and_absent_rows_are_gaps(read):
    cells = read("age,term,q\n60,0.5,1\n60,1.0,\n60,2,n/a\n61,1,none\n", AGE, TERM)
    assert cells.states.tolist() == [[CLEAN, GAP, GAP], [GAP, NOT_APPLICABLE, GAP]]
    assert cells.place((1, 0)) == "p/data/t.csv"


def test_rows_beyond_a_dimension_are_ignored_faults_and_all(read):
    cells = read("year,age,q\n2022-23,60,x\n2023-24,59,1\n2023-24,59,1\n2023-24,60,2\n2030-31,99,3\n", YEAR, AGE)
    assert cells.values[0, 0] == 2
    assert cells.states.tolist() == [[CLEAN, GAP], [GAP, GAP]]
    assert read("age,q\n1,1\n", AGE).states.tolist() == [GAP, GAP]


@pytest.mark.parametrize(
    ("first", "second", "kind", "values"),
    [
        ("6 April 2024", "07/04/2025", "date", [date(2024, 4, 6).toordinal(), date(2025, 4, 7).toordinal()]),
        ("TRUE", "false", "boolean", [1, 0]),
        ("2024/25", "2025-26", "tax_year", [2024, 2025]),
        ("RPI", "no", "label", [0, 1]),
    ],
)
def test_values_of_other_kinds(read, first, second, kind, values):
    cells = read(f"age,q\n60,{first}\n61,{second}\n", AGE)
    assert (cells.kind, cells.values.tolist()) == (kind, values)


def test_a_dimension_in_steps_takes_its_own_rows(read):
    assert read("age,q\n60,1\n61,2\n62,3\n", Dimension("age", "numbers", range(60, 63, 2))).values.tolist() == [1, 3]


def test_a_dimension_of_dates_takes_its_own_rows(read):
    valuation = Dimension("valuation", "dates", (date(2011, 3, 31).toordinal(), date(2014, 3, 31).toordinal()))
    assert read("valuation,q\n31 March 2014,3\n31/03/2012,2\n2011-03-31,1\n", valuation).values.tolist() == [1, 3]


def test_a_table_of_one_value(read):
    assert read("q\n1/3\n").exact(()) == Fraction(1, 3)


def test_a_named_sheet_with_merged_years(read, tmp_path):
    book = openpyxl.Workbook()
    for sheet, scale in ((book.active, 1), (book.create_sheet("High"), 10)):
        for row in (["Year", "Age", "q"], ["2023/24", 60, scale], [None, 61, 2 * scale]):
            sheet.append(row)
        sheet.merge_cells("A2:A3")
    (tmp_path / "p").mkdir()
    book.save(tmp_path / "p/t.xlsx")
    cells = read("", YEAR, AGE, path="t.xlsx", sheet="High")
    assert (cells.values[0].tolist(), cells.place((0, 1))) == ([10, 20], "p/t.xlsx, sheet High, row 3")
    assert refusal(read, "", YEAR, AGE, path="t.xlsx") == (
        "error[E106]: more than one sheet of p/t.xlsx has these columns: `Sheet`, `High`\n  p/t.xlsx\n"
        'hint: name one: --records "p/t.xlsx#Sheet", or on a table `options: {sheet: Sheet}`'
    )


@pytest.mark.parametrize(
    ("text", "dimension", "message"),
    [
        ("sex,q\nmale,1\nfemal,2\n", SEX, "cell A3, under `sex`: `femal` is not a known label; did you mean `female`?"),
        ("sex,q\n,1\n", SEX, "cell A2, under `sex`: every row must say which sex it is for"),
        ("age,q\n60.5,1\n", AGE, "`60.5` falls between the points of age (60 to 61)"),
        ("year,q\n2023,1\n", YEAR, "could be the tax year 2022-23 or 2023-24"),
        ("age,q\n60,1.2.3\n", AGE, "cell B2, under `q`: `1.2.3` is not a number"),
        ("age,q\n60,1\n61,high\n62,low\n", AGE, "cell B3, under `q`: `high` is not a number"),
        ("age,q\n60,-\n61,-\n", AGE, "`-` could mean zero or no value"),
        ("age,q\n60,1,250\n61,2\n", AGE, "if 1,250 is one number"),
        ("age\tq\n60\t1,025\n", AGE, "`1,025` could be 1025 or 1.025"),
        ("q,2023-24,2024-25\nx,1,2\n", YEAR, "year runs across this file"),
        ("age,q\n", AGE, "has headings but no rows"),
    ],
)
def test_a_faulty_table_names_the_cell_and_the_cause(read, text, dimension, message):
    assert message in refusal(read, text, dimension)


def test_a_repeated_row_shows_both(read):
    assert refusal(read, "sex,q\nmale,1\nMale,1\n", SEX) == (
        "error[E109]: row 3 repeats row 2: sex Male is given twice\n"
        "  p/data/t.csv:3:1\n 3 | Male,1\n   | ^^^^\n"
        "  p/data/t.csv:2:1\n 2 | male,1\n   | ^^^^ first given here\n"
        "hint: delete one, or add to `by` the dimension that tells them apart"
    )


def test_a_missing_column(read):
    assert refusal(read, "age,qx\n60,1\n", AGE) == (
        "error[E108]: p/data/t.csv has no column `q`\n  p/data/t.csv:1:1\n 1 | age,qx\n"
        "   | ^^^ the headings start here\n  pack.yaml\n"
        "hint: name the column of values with `column:`; did you mean `qx`?"
    )


def test_many_faults_are_counted_not_listed(read):
    message = refusal(read, "sex,q\n" + "x,1\n" * 25, SEX)
    assert (message.count("error[E111]"), message.splitlines()[-1]) == (10, "hint: 15 more cells cannot be read")


def test_a_missing_file_and_an_unknown_option(read):
    assert refusal(read, "", AGE, path="data/T.cvs") == (
        "error[E101]: there is no file data/T.cvs in this pack\n  pack.yaml\nhint: did you mean `data/t.csv`?"
    )
    assert refusal(read, "", AGE, shet="A") == (
        "error[E110]: a table with no `layout` has no option `shet`\n  pack.yaml\nhint: its only option is `sheet`"
    )


def test_a_path_written_for_windows(read):
    assert read("age,q\n60,7\n", AGE, path="data\\t.csv").values[0] == 7


def test_a_table_must_lie_inside_its_pack(read, write, tmp_path):
    write({"outside.csv": "age,q\n60,1\n", "p/pack.yaml": ""})
    (tmp_path / "p/link.csv").symlink_to(tmp_path / "outside.csv")
    for path in ("../outside.csv", str(tmp_path / "outside.csv"), "link.csv", "C:\\outside.csv"):
        assert refusal(read, "", AGE, path=path) == (
            f"error[E107]: `{path}` is not a path inside this pack\n  pack.yaml\n"
            "hint: put the file under the pack's data folder, and write its path from the pack: data/rates.csv"
        )


@pytest.mark.parametrize(
    ("unit", "values", "said"),
    [("1", ("5%", "7"), "`7` is read as it stands"), ("EUR", ("5", "£7"), "this amount in £ is read in EUR")],
)
def test_a_value_that_is_out_of_keeping_gets_a_warning(unit, values, said, pack, cli):
    rules = f"dimensions: {{n: [1, 2]}}\nrules:\n  x: {{table: t.csv, by: n, unit: {unit}}}"
    done = cli("run", pack(rules, **{"p/t.csv": "n,x\n1,{}\n2,{}".format(*values)}))
    assert done.exit_code == 0
    assert said in done.stderr
    assert "t.csv:3:3" in done.stderr

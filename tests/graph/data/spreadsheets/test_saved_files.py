"""One small payroll, saved in every way that people save it."""

import io
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt

from ruletrace.graph.data.records import read_records
from ruletrace.graph.data.spreadsheets import delimited
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.definitions import Input

INPUTS = {"pay": Input(), "law_date": Input("date")}
CLEAN = "name,pay,law_date\nZoë,£1250.50,2024-05-31\nAl,-3247,2024-01-02\n"
ROWS = [["name", "pay", "law_date"], ["Zoë", 1250.5, date(2024, 5, 31)], ["Al", -3247, date(2024, 1, 2)]]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(content, name="pay.csv", sheet=""):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_records(Path(name + sheet), INPUTS, {})


def assert_is_the_payroll(records):
    assert [text.strip() for text in records.sheet.columns[records.positions["pay"] - 1].texts] == ["Zoë", "Al"]
    assert records.columns["pay"].values.tolist() == [1250.5, -3247]
    assert records.columns["law_date"].values.tolist() == [row[2].toordinal() for row in ROWS[1:]]
    assert [cells.states for cells in records.columns.values()] == [None, None]
    assert records.warnings == []


def xlsx(rows=ROWS, change=lambda book: None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(file)
    return file.getvalue()


def xls(rows=ROWS):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Pay")
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            if value == "#DIV/0!":
                sheet.row(r).set_cell_error(c, value)
            else:
                sheet.write(r, c, value, xlwt.easyxf(num_format_str="DD/MM/YYYY" if isinstance(value, date) else "0"))
    book.save(file)
    return file.getvalue()


def ods(rows=ROWS):
    def cell(value):
        if value == "#DIV/0!":
            about = 'table:formula="of:=1/0" office:value-type="string" office:string-value="" x:value-type="error"'
        elif isinstance(value, date):
            about = f'office:value-type="date" office:date-value="{value}"'
        else:
            about = (
                'office:value-type="string"'
                if isinstance(value, str)
                else f'office:value-type="float" office:value="{value}"'
            )
        return f"<table:table-cell {about}><text:p>{value}</text:p></table:table-cell>"

    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text", "x")
    )
    body = '<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>'
    body += "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="Pay">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_any_separator_and_encoding(separator, encoding):
    assert_is_the_payroll(read(CLEAN.replace(",", separator).replace("\n", "\r\n").encode(encoding)))


MESSY = {
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "titles": "Payroll, May 2024\n\nPay,,\nLaw date,2024-06-01\n" + CLEAN,
    "blank rows": "\n" + CLEAN.replace("\n", "\n,,\n \n\n"),
    "headings as words": CLEAN.replace("pay,law_date", " PAY (£) ,Law\xa0Date"),
    "heading on two lines": CLEAN.replace("law_date", '"Law\ndate"'),
    "repeated headings": CLEAN.replace("Al,", "name,pay,law_date\nAl,"),
    "row of pound signs": CLEAN.replace("Zoë", ",£,\nZoë"),
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "separators at the ends": CLEAN.replace("31\n", "31,,\n"),
    "spaces round quotes": CLEAN.replace("£1250.50", ' "£1,250.50" '),
    "continental": "name;pay;law_date\nZoë;1.250,50;31.05.2024\nAl;-3.247;02.01.2024\n",
    "accountant's": 'name,pay,law_date\nZoë,"£1,250.50",31-May-24\nAl,"(3,247)",2nd January 2024\n',
    "pasted from two files": CLEAN.encode().replace(b"-3247", b"-\xa33247"),
    "code fence": f"```csv\n{CLEAN}```\n",
    "xlsx": xlsx(),
    "xlsx with titles and text": xlsx(
        [["Payroll"], [], *([None, *row] for row in ROWS[:2]), [None, "Al", "(3,247)", "2/1/2024"]]
    ),
    "xlsx behind a cover sheet": xlsx(change=lambda book: book.create_sheet("Cover", 0).append(["Read", "me"])),
    "xlsx with a formula's noise": xlsx([ROWS[0], ["Zoë", 1250.499999999999, ROWS[1][2]], ROWS[2]]),
    "xls": xls(),
    "ods": ods(),
}


@pytest.mark.parametrize("content", MESSY.values(), ids=MESSY)
def test_a_messy_file_gives_the_clean_result_whatever_its_extension(content):
    assert_is_the_payroll(read(content, "pay.dat"))


def test_rows_and_quoted_lines_survive_the_edges_of_blocks(monkeypatch):
    monkeypatch.setattr(delimited, "_STRETCH_CHARACTERS", 7)
    monkeypatch.setattr(delimited, "_BLOCK_ROWS", 3)
    records = read("name,pay\r\n" + "".join(f'"Line one\r\nand two",{n}\r\n' for n in range(9)) + "Al,x\r\n")
    assert records.columns["pay"].values[:9].tolist() == list(range(9))
    assert str(records.problem_at("pay", 9).marks[0].span) == "pay.csv:20:4"


def test_one_column_needs_no_quotes_and_may_hold_a_blank():
    assert read("pay\n£1,250.50\n3,000\n").columns["pay"].values.tolist() == [1250.5, 3000]
    assert read('pay\n1\n""\n2\n').columns["pay"].states.tolist() == [0, 2, 0]


@pytest.mark.parametrize("text", ["name,pay,bonus\nZoë,1,250,5\nAl,7,1\n", "name,pay,bonus\nZoë,1,250,\nAl,7,\n"])
def test_an_unquoted_thousands_comma_never_shifts_the_cells(text):
    records = read(text)
    assert 'if 1,250 is one number, write it as "1,250"' in records.problem_at("pay", 0).message
    assert records.problem_at("pay", 1) is None


@pytest.mark.parametrize(("save", "cell"), [(xlsx, "B3"), (xls, "B3"), (ods, "B5")])
def test_an_error_in_a_workbook_is_not_a_blank(save, cell):
    problem = read(save([*ROWS[:2], ["Al", "#DIV/0!", ROWS[2][2]]]), "pay.book").problem_at("pay", 1)
    assert problem.message.startswith(f"cell {cell}, under `pay`: `#DIV/0!` is a spreadsheet's error")


def test_a_formula_that_was_never_calculated_is_neither_blank_nor_zero():
    with xlsxwriter.Workbook(zeroed := io.BytesIO()) as book:
        book.add_worksheet().write_column(0, 0, ["pay", 1, "=A2*2"])
    for content in (xlsx([["pay"], [1], ["=A2*2"]]), zeroed.getvalue()):
        assert "never been calculated" in read(content, "pay.xlsx").problem_at("pay", 1).message


def test_a_calculated_formula_gives_its_value():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "pay")
        sheet.write_formula(1, 0, "=1-1", None, 0)
        sheet.write_formula(2, 0, "=1+1", None, 2)
    assert read(file.getvalue(), "pay.xlsx").columns["pay"].values.tolist() == [0, 2]


def test_a_merged_cell_serves_each_of_its_rows():
    records = read(xlsx(change=lambda book: book.active.merge_cells("C2:C3")), "pay.xlsx")
    assert records.columns["law_date"].values.tolist() == [date(2024, 5, 31).toordinal()] * 2


def test_rival_sheets_must_be_chosen_between():
    def add_june(book):
        book.copy_worksheet(book.active).title = "June"
        book.active["B2"] = 9

    with pytest.raises(RuleError, match=r"more than one sheet of pay\.xlsx has these columns: `Sheet`, `June`"):
        read(xlsx(change=add_june), "pay.xlsx")
    assert_is_the_payroll(read(xlsx(change=add_june), "pay.xlsx", "#june"))
    with pytest.raises(RuleError, match="did you mean `June`"):
        read(xlsx(change=add_june), "pay.xlsx", "#Jume")


UNREADABLE = {
    "error[E102]: pay.csv is a web page, not a table that can be read\n  pay.csv\n"
    "hint: save it as CSV or xlsx": "<html>",
    "error[E102]: pay.csv is a binary file": bytes(range(1, 256)),
    "error[E102]: pay.csv is damaged, or is not an xlsx, xls or ods workbook": xlsx()[:900],
    "error[E102]: pay.csv starts as UTF-16-LE text but is damaged": CLEAN.encode("utf-16")[:-1],
    "error[E103]: pay.csv is empty\n  pay.csv\nhint: it needs a row of headings and rows of data beneath": "\n ,\n",
    "error[E103]: pay.csv has headings but no records": "name,pay\n",
    "error[E104]: a quote on this line is not closed where its cell ends\n  pay.csv:3:5\n"
    ' 3 | "B","2\n   |     ^\nhint: close the quote': 'name,pay\nA,1\n"B","2\nC,3\n"D",4\n',
    "error[E105]: columns A and C of pay.csv are each headed `pay`\n  pay.csv:1:1\n 1 | Pay,name,PAY\n"
    "   | ^^^\n   |          ^^^\nhint: rename or delete all but one": "Pay,name,PAY\n1,A,2\n",
}


@pytest.mark.parametrize(("message", "content"), UNREADABLE.items(), ids=range(len(UNREADABLE)))
def test_a_file_that_cannot_be_read_says_why(message, content):
    with pytest.raises(RuleError) as raised:
        read(content)
    assert str(raised.value).startswith(message)


@pytest.mark.parametrize(("name", "cause"), [("absent.csv", "there is no such file"), (".", "")])
def test_a_path_that_is_not_a_file(name, cause):
    with pytest.raises(RuleError) as raised:
        read_records(Path(name), INPUTS, {})
    assert str(raised.value).startswith(f"error[E101]: cannot read {name}: {cause}")

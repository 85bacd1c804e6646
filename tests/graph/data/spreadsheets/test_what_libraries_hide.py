"""Files that csv, calamine or NumPy would read without complaint, but not as they were meant."""

import io
import zipfile
from datetime import date, datetime, timedelta, timezone
from types import SimpleNamespace

import pytest
import xlsxwriter

from ruletrace.graph.data.records import read_records
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.definitions import Input

INPUTS = {"pay": Input(), "day": Input("date")}


@pytest.fixture
def read(tmp_path):
    def read_content(content):
        (tmp_path / "f").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_records(tmp_path / "f", INPUTS, {})

    return read_content


def workbook(rows, old=b"", new=b"", **options):
    file, altered = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_date_format": "mm/dd/yyyy", **options}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    with zipfile.ZipFile(file) as parts, zipfile.ZipFile(altered, "w") as archive:
        assert any(old in parts.read(name) for name in parts.namelist())
        for name in parts.namelist():
            archive.writestr(name, parts.read(name).replace(old, new))
    return altered.getvalue()


def days(records):
    return [date.fromordinal(int(value)) for value in records.columns["day"].values]


@pytest.mark.parametrize("text", ['name,pay\nAl,1\n",2\n",3\n', 'pay,note\r\n1,x\r\n2,"\r\n3,"\r\n'])
def test_ditto_marks_do_not_swallow_a_record(read, text):
    assert "ditto mark" in read(text).problem_at("pay", 1).message


def test_an_address_may_run_over_lines(read):
    assert read('home,pay\n"1 High St,\nLeeds",7\n').columns["pay"].states is None


@pytest.mark.parametrize("text", ["note,pay\n{},1", "{},pay\nx,1"])
def test_a_cell_too_long_for_the_csv_module(read, text):
    with pytest.raises(RuleError, match="longer than 131,072 characters"):
        read(text.format("x" * 140_000))


@pytest.mark.parametrize(
    ("old", "new"),
    [(b'OnLoad="1"', b'OnLoad="true"'), (b"><f>1+1</f><v>0</v>", b' t="str"><f>1+1</f>')],
)
def test_a_formula_that_was_never_calculated(read, old, new):
    assert "never been calculated" in read(workbook([["pay"], ["=1+1"]], old, new)).problem_at("pay", 0).message


@pytest.mark.parametrize("flag", [b'date1904="1"', b'date1904="true"'])
def test_dates_counted_from_1904(read, flag):
    content = workbook([["day"], [date(2024, 4, 6)]], b'date1904="1"', flag, date_1904=True)
    assert days(read(content)) == [date(2024, 4, 6)]


@pytest.mark.parametrize(("typed", "count"), [(date(2024, 6, 4), 1), (date(2024, 6, 14), 0), (date(2024, 4, 4), 0)])
def test_dates_that_a_spreadsheet_half_converted(read, typed, count):
    warnings = read(workbook([["day"], [typed], ["31/05/2024"]])).warnings
    assert ["day and month swapped" in warning.message for warning in warnings] == [True] * count


def test_the_last_hour_of_a_day_in_utc(read):
    records = read("day\n2024-04-05 11:30 pm UTC\n2024-04-05 11:30 am UTC")
    assert "depends on the time zone" in records.problem_at("day", 0).message
    assert records.problem_at("day", 1) is None


@pytest.mark.parametrize("library", ["arrow", "polars"])
def test_a_column_with_a_time_zone_keeps_its_own_day(library):
    """The stand-ins have just the attributes that tell such a column apart."""
    midnight = [datetime(2024, 4, 6, tzinfo=timezone(timedelta(hours=1)))]
    column = {
        "arrow": SimpleNamespace(type=SimpleNamespace(tz="Europe/London"), to_pylist=midnight.copy),
        "polars": SimpleNamespace(dtype=SimpleNamespace(time_zone="Europe/London"), to_list=midnight.copy),
    }[library]
    assert days(read_records({"day": column}, INPUTS, {})) == [date(2024, 4, 6)]

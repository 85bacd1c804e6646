"""Invented files in the publishers' layouts: saved again, damaged, missing or asked for wrongly."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest

from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP

SERIES = '"Title","Ardenian prices"\n"CDID","ARD1"\n"Unit","Index"\n"2001","101.5"\n"2002","103"\n"2001 JAN","100.5"\n'
RATES = "Ardenia, Death rates (period 1x1)\n\n Year Age Female Male Total\n 2001 64 0.01 0.03 0.02\n"
YEARS = {"year": [2001, 2002]}


def curves(*rows):
    return {"4. spot curve": [[None, "Ardenian spot curve"], [], ["Maturity"], ["years:", 1, 2], [], *rows]}


def refusal(read, *arguments, **options):
    with pytest.raises(RuleError) as raised:
        read(*arguments, **options)
    return str(raised.value).replace("\n  pack.yaml", "")


@pytest.mark.parametrize(
    "saved",
    [
        SERIES.encode("utf-16"),
        SERIES.replace("\n", "\r\n").encode("utf-8-sig"),
        SERIES.replace("\n", "\r").encode(),
        SERIES.replace(",", ";").replace('"', "").encode(),
        SERIES.replace("\n", ",,\n\n").encode(),
    ],
)
def test_a_series_saved_again_reads_the_same(read, tmp_path, saved):
    (tmp_path / "s.csv").write_bytes(saved)
    assert read(tmp_path / "s.csv", "ons_time_series", YEARS).values.tolist() == [101.5, 103]


def test_a_decimal_comma_is_a_fault_in_its_own_cell(read, write):
    write({"s.csv": SERIES.replace("101.5", "101,500")})
    cells = read("s.csv", "ons_time_series", YEARS)
    assert cells.states.tolist() == [FAULT, CLEAN]
    assert cells.reason((0,)) == "`101,500` is not a plain number, in s.csv, line 4"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "no row starts `CDID`"),
        (SERIES[:-3], "line 6 is cut short or has a stray quotation mark"),
        (SERIES + '"2002","104"\n', "it gives 2002 twice, at line 5 and line 7"),
        (SERIES + "Feb-01,101\n", "line 7 starts `Feb-01`, not a period such as 1987, 1987 Q1 or 1987 JAN"),
        (
            SERIES.replace('"2001",', "Jan-00,"),
            "line 4 starts `Jan-00`, not a period such as 1987, 1987 Q1 or 1987 JAN",
        ),
        (SERIES + "2003,104,5\n", "line 7 has more than one value; download the series on its own"),
        ('"CDID","ARD1"\n"2001 JAN","1"\n', "the table is by year, but the series holds months"),
    ],
)
def test_a_damaged_series_is_refused(read, write, text, reason):
    write({"s.csv": text})
    assert refusal(read, "s.csv", "ons_time_series", YEARS) == (
        f"error[E604]: s.csv cannot be read as an ONS time-series CSV file: {reason}\n"
        "hint: use the file as it was downloaded"
    )


@pytest.mark.parametrize("line", [" 2001 65 0.01 0.0", " 2001 65-69 0.01 0.03 0.02", " 2001-2005 65 0.01 0.03 0.02"])
def test_death_rates_must_be_whole_lines_of_single_years_and_ages(read, write, line):
    write({"m.txt": RATES + line})
    assert "line 5 is not a single year" in refusal(read, "m.txt", "hmd_1x1", YEARS, age="64", sex="male")


@pytest.mark.parametrize(
    ("layout", "by"),
    [
        ("boe_yield_curve", {"year": [1], "month": [1], "maturity": [1]}),
        ("ons_life_table", {"year": [1], "age": [1], "sex": ["male"], "measure": ["qx"]}),
        ("ons_population_projection", {"year": [1], "age": [1], "sex": ["male"]}),
    ],
)
def test_a_web_page_half_a_workbook_or_another_workbook_is_refused(read, workbook, layout, by):
    whole = Path(workbook("b.xlsx", {"Notes": [["nothing"]]})).read_bytes()
    for content in (whole, whole[: len(whole) // 2], b"<html>Please sign in</html>", b""):
        Path("b.xlsx").write_bytes(content)
        assert refusal(read, "b.xlsx", layout, by).startswith("error[E604]: b.xlsx cannot be read as")


def test_a_daily_workbook_gives_no_month_end_until_the_month_has_closed(read, workbook):
    rows = [[date(2024, 3, 28), 4, 5], [date(2024, 3, 29)], [date(2024, 4, 25), 1, 2], [date(2024, 4, 26), 2, 3]]
    cells = read(workbook("c.xlsx", curves(*rows)), "boe_yield_curve", {"month": [3, 4]}, year="2024", maturity="2")
    assert (cells.values[0], cells.state((1,))) == (0.05, GAP)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ([date(2024, 1, 31), 1, 2], "rows 6 and 7 are both dated 2024-01-31"),
        (["01/02/2024", 1, 2], "cell A7 holds `01/02/2024` where a date should be"),
    ],
)
def test_a_curve_needs_one_plain_date(read, workbook, row, reason):
    name = workbook("c.xlsx", curves([date(2024, 1, 31), 4, 5], row))
    assert reason in refusal(read, name, "boe_yield_curve", {"maturity": [1]}, date="2024-01-31")


def test_an_option_pairs_a_field_with_a_dimension_of_any_name(read, workbook):
    name = workbook("c.xlsx", curves([date(2024, 1, 31), 4.1, -0.5]))
    cells = read(name, "boe_yield_curve", {"term": [2, 1]}, date="2024-01-31", maturity="term")
    assert cells.values.tolist() == [-0.005, 0.041]


def test_downloads_with_like_names_are_told_apart_by_heading(read, write):
    write({"series-01.csv": SERIES.replace("ARD1", "ARD12").replace("103", "9"), "Series-02.csv": SERIES})
    cells = read("s.csv", "ons_time_series", YEARS, also_named="x.csv | series-*.csv", heading="ARD1")
    assert cells.place((1,)) == "Series-02.csv, line 5"


@pytest.mark.parametrize(
    ("name", "layout", "options", "message"),
    [
        (
            "s.csv",
            "ons_timeseries",
            {},
            "E601]: there is no layout `ons_timeseries`\nhint: did you mean `ons_time_series`?",
        ),
        (
            "s.csv",
            "ons_time_series",
            {"mont": "3"},
            "E601]: layout `ons_time_series` has no option `mont`\nhint: did you mean `month`?",
        ),
        (
            "m.txt",
            "hmd_1x1",
            {"grouped_ages": "first"},
            "E601]: `grouped_ages` cannot be `first`\nhint: did you mean `first_age`?",
        ),
        (
            "m.txt",
            "hmd_1x1",
            {"age": "64"},
            "E602]: this table's dimensions and options do not match the fields of "
            "a Human Mortality Database 1x1 file\n"
            "hint: the fields are year, age, sex. Under `options`, give each one a dimension of `by` or a single value",
        ),
        (
            "prices.csv",
            "ons_time_series",
            {"obtain": "Ardenia's statisticians offer it at the town hall."},
            "E603]: there is no prices.csv in .\n"
            "hint: Ardenia's statisticians offer it at the town hall. Save it in that folder",
        ),
        (
            "s.csv",
            "ons_time_series",
            {"heading": "ARD2"},
            "E605]: s.csv is not the file that this table needs: its heading lacks `ARD2`\n"
            "hint: its heading is `Ardenian prices (ARD1)`",
        ),
        (
            "m.txt",
            "hmd_1x1",
            {"age": "64", "sex": "men"},
            "E606]: m.txt has no figures for sex `men`\nhint: it has female, male, total",
        ),
        (
            "prices.csv",
            "ons_time_series",
            {"also_named": "*.csv"},
            "E607]: s.csv and t.csv could each be this table\nhint: name the one you mean prices.csv",
        ),
    ],
)
def test_messages(read, write, name, layout, options, message):
    write({"s.csv": SERIES, "t.csv": SERIES, "m.txt": RATES})
    assert refusal(read, name, layout, YEARS, **options) == "error[" + message


def test_a_spreadsheets_error_is_a_fault_and_not_a_gap_to_interpolate_over(read, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "4. spot curve"
    holiday = [date(2001, 5, 31), "#N/A", "#N/A"]
    for row in [["years:", 1, 2], ["#VALUE!", 1, 2], [date(2001, 5, 30), 5, "#DIV/0!"], holiday]:
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    cells = read(tmp_path / "c.xlsx", "boe_yield_curve", {"maturity": [1, 2]}, date="2001-05-31")
    assert (cells.values[0], cells.states.tolist()) == (0.05, [CLEAN, FAULT])
    assert cells.reason((1,)) == "`#DIV/0!` is not a plain number, in c.xlsx, sheet '4. spot curve', cell C3"

from datetime import date
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ruletrace.graph.data.spreadsheets.columns import kind_of, read_column
from ruletrace.graph.data.spreadsheets.dates import Years
from ruletrace.graph.data.spreadsheets.names import resembles
from ruletrace.graph.data.spreadsheets.sheet import TEXT, Column, Sheet
from ruletrace.graph.support.diagnostics import Source, Span
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP, NOT_APPLICABLE


def read(texts, kind="number", separator=",", beside=None, **options):
    columns = [Column("x", np.array(cells, TEXT)) for cells in (texts, beside) if cells]
    sheet = Sheet("f.csv", columns, np.arange(2, len(texts) + 2), 1, lambda *_: Span(Source("f.csv")), separator)
    return read_column(sheet, 0, kind, **options)


def outcomes(reading):
    return [
        reading.reason(row) if state == FAULT else value
        for row, (value, state) in enumerate(zip(reading.values.tolist(), reading.states, strict=True))
    ]


NUMBERS = {
    "£1,250.50": 1250.5,
    "(3,247)": -3247,
    "(£3,247.10)": -3247.1,
    "£(3,247)": -3247,
    "-£5": -5,
    "£-5": -5,
    "250-": -250,
    "−250": -250,
    "+7": 7,
    "12%": 0.12,
    "13.8 %": 0.138,
    "(1.1%)": -0.011,
    " 0.10 ": 0.1,
    ".5": 0.5,
    "5.": 5,
    "007": 7,
    "0": 0,
    "-0.00": 0,
    "1,234,567": 1234567,
    "1\xa0250.5": 1250.5,
    "1'250.50": 1250.5,
    "GBP 1,250": 1250,
    "1.2505E+03": 1250.5,
    "1e-300": 1e-300,
    "1/60": 1 / 60,
    "１２５０": 1250,
    "'1250": 1250,
    "1250,5": 1250.5,
    "1.250,50": 1250.5,
    "0,125": 0.125,
    "0.30000000000000004": 0.1 + 0.2,
}


@pytest.mark.parametrize(("text", "value"), NUMBERS.items())
def test_a_number_as_people_write_it(text, value):
    assert outcomes(read([text])) == [value]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "is not a number") for text in ("1.2.3", "12,34,5", "1O0", "(5", "--5", "(-5)", "£5%", "1/0", "inf")),
        *((text, "is not a number") for text in ("1250¹", "1_000", "1e999", "1 2", "9" * 500, ".", "£", "3 weeks")),
        ("NaN", "leave the cell blank"),
        ("-", "zero or no value"),
        (" £-   ", "zero or no value"),
        ("€12", "not in pounds"),
        ("£3k", "abbreviated"),
        ("2024/25", "a tax year"),
        ("31/05/2024", "a date"),
        ("#DIV/0!", "spreadsheet's error"),
        ("#####", "too narrow"),
        ("=B2*12", "formula"),
        ("2,125%", "could be 2125% or 2.125%"),
    ],
)
def test_what_is_not_a_number_is_refused_with_the_cause(text, cause):
    good, bad = outcomes(read(["1", text]))
    assert good == 1
    assert cause in bad


def test_blanks_none_and_fractions():
    reading = read(["", "  ", "none", "1/60"])
    assert reading.states.tolist() == [GAP, GAP, NOT_APPLICABLE, CLEAN]
    assert reading.fractions == {3: Fraction(1, 60)}


@given(st.lists(st.integers(-(10**13), 10**13), min_size=1, max_size=8), st.sampled_from(["£", "german", "french"]))
def test_every_style_gives_the_same_float_as_the_plain_number(pence, style):
    def written(amount):
        digits = f"{abs(amount) // 100:,}.{abs(amount) % 100:02d}"
        if style == "£":
            return f"(£{digits})" if amount < 0 else f"£{digits}"
        marks = str.maketrans(",.", ".," if style == "german" else "\u202f,")
        return "-" * (amount < 0) + digits.translate(marks)

    assert outcomes(read([written(amount) for amount in pence], separator=";")) == [amount / 100 for amount in pence]


@pytest.mark.parametrize(
    ("texts", "separator", "beside", "values"),
    [
        (["1,250", "1.025"], ",", None, [1250, 1.025]),
        (["1,250", "2,5"], ";", None, [1.25, 2.5]),
        (["1.250", "2,5"], ";", None, [1250, 2.5]),
        (["1,250", "2.5"], ";", None, [1250, 2.5]),
        (["1,250"], ";", ["0,5"], [1.25]),
        (["1,250"], ";", ["0.5"], [1250]),
        (["£1,250"], ";", None, [1250]),
        (["1,250"], "\t", ["0,5"], [1.25]),
    ],
)
def test_the_file_settles_the_decimal_mark(texts, separator, beside, values):
    reading = read(texts, separator=separator, beside=beside)
    assert (outcomes(reading), reading.doubts) == (values, [])


@pytest.mark.parametrize(("separator", "beside"), [(";", None), (",", ["0,5"])])
def test_a_mark_that_nothing_settles_is_refused(separator, beside):
    assert "could be 1250 or 1.25" in outcomes(read(["1.250"], separator=separator, beside=beside))[0]


def test_tabs_leave_a_doubt_about_a_lone_comma():
    reading = read(["950", "3,247"], separator="\t")
    assert outcomes(reading) == [950, 3247]
    assert [row for row, _ in reading.doubts] == [1]


def test_one_slip_does_not_divide_the_column_by_a_thousand():
    first, second, _ = outcomes(read(["1,250", "3,000", "1,25"]))
    assert "could be 1250 or 1.25" in first
    assert "could be 3000 or 3" in second


def test_mixed_marks_name_both_cells():
    assert outcomes(read(["1.5", "2.5", "3,5"])) == [
        1.5,
        2.5,
        "`3,5` needs a decimal comma, but `1.5` in cell A2 is written for a decimal point",
    ]


def days(texts, **options):
    return [date.fromordinal(int(v)) if isinstance(v, float) else v for v in outcomes(read(texts, "date", **options))]


@pytest.mark.parametrize(
    "text",
    [
        *("2024-05-03", "2024/5/3", "03/05/2024", "3.5.2024", "3-5-2024", "20240503", "2024–05–03", "45415"),
        *("3 May 2024", "3rd May 2024", "03-MAY-2024", "May 3, 2024", "Friday, 3rd of May 2024", "03May2024"),
        *("2024-05-03 00:00:00", "2024-05-03T09:30:00Z", "03/05/2024 17:45", "2024-05-03T00:00:00+01:00"),
    ],
)
def test_a_date_as_people_write_it(text):
    assert days([text]) == [date(2024, 5, 3)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("31/02/2024", "no such day"),
        ("13/13/2024", "no such day"),
        ("May 2024", "is not a date"),
        ("2024", "is not a date"),
        ("2024-25", "is not a date"),
        ("3 Maybe 2024", "is not a date"),
        ("01/02/55", "could be in 1955 or 2055"),
        ("2024-04-05T23:00:00Z", "time zone"),
    ],
)
def test_what_is_not_a_date_is_refused_with_the_cause(text, cause):
    assert cause in days([text], years=Years(1900, 2099))[0]


def test_limits_settle_the_century():
    assert days(["01/02/55", "1-Sept-05"], years=Years(1930, 2010)) == [date(1955, 2, 1), date(2005, 9, 1)]


def test_a_column_that_is_plainly_month_first():
    assert days(["5/31/2024", "12/13/2023", "1/2/2024"]) == [date(2024, 5, 31), date(2023, 12, 13), date(2024, 1, 2)]


def test_one_month_first_date_puts_the_open_ones_in_doubt():
    certain, american, doubtful, same = days(["31/05/2024", "05/31/2024", "01/02/2024", "02/02/2024"])
    assert (certain, same) == (date(2024, 5, 31), date(2024, 2, 2))
    assert "has its month first" in american
    assert "could be day first or month first, as `05/31/2024` in cell A3" in doubtful


def test_tax_years():
    written = ["2024-25", "2024/25", "2024-2025", "2024 to 2025", "2024–25", "2024/5", "24/25", "FY2024-25", "1999/00"]
    assert outcomes(read(written, "tax_year")) == [2024] * 8 + [1999]
    bare, skipped, mangled = outcomes(read(["2024", "2024/26", "2011-12-01"], "tax_year"))
    assert "2023-24 or 2024-25" in bare
    assert "must follow" in skipped
    assert "as a spreadsheet makes of 2011-12" in mangled


def test_booleans():
    *good, bad = outcomes(read(["TRUE", "Yes", "y", "1", "false", "No", "0", "maybe"], "boolean"))
    assert good == [1, 1, 1, 1, 0, 0, 0]
    assert "`maybe` is not one of" in bad


def test_labels_ignore_case_and_spacing_unless_that_confuses_two():
    labels = ("four_weeks", "A", "A-", "Mr", "MR", "none")
    reading = read(["Four Weeks", "four-weeks", " a ", "a–", "MR", "none", "mr", "for weeks"], "label", labels=labels)
    assert outcomes(reading) == [
        *(0, 0, 1, 2, 4, 5),
        "`mr` could be `Mr` or `MR`",
        "`for weeks` is not a known label; did you mean `four_weeks`?",
    ]


def test_free_labels_are_kept_as_written_but_an_error_is_not_one():
    reading = read(["no", " No ", "NA", "#N/A"], "label")
    assert reading.labels == ("no", "No", "NA")
    assert reading.states.tolist() == [CLEAN, CLEAN, CLEAN, FAULT]


@pytest.mark.parametrize(
    ("text", "kind"),
    {"TRUE": "boolean", "6 April 2024": "date", "2024/25": "tax_year", "1.2.3": "number", "CPI": "label"}.items(),
)
def test_what_a_text_looks_like(text, kind):
    assert kind_of(text) == kind


def test_similar_headings():
    assert all(
        resembles("earnings_period", heading) for heading in ("Period", "earning_period", "Earnings period code")
    )
    assert resembles("date_of_birth", "D.O.B.")
    assert resembles("date_of_birth", "BirthDate")
    assert not resembles("is_director", "id")
    assert not any(resembles("date_of_birth", heading) for heading in ("pay_date", "Name", "", "of"))

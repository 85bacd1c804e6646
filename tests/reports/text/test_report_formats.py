import pytest

from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.values.units import parse_unit
from ruletrace.reports.text.number_formats import automatic_format, parse_format


def shown(picture, value, unit):
    format = parse_format(picture)
    return format.text(format.convert(value, parse_unit(unit)))


@pytest.mark.parametrize(
    ("picture", "value", "unit", "expected"),
    [
        ("£0.0 billion", 80874, "GBP million", "£80.9 billion"),
        ("£0.0bn", -3247, "GBP million", "−£3.2bn"),
        ("£0m", 80.874, "GBP billion", "£80,874m"),
        ("£0", 1.5, "GBP million", "£1,500,000"),
        ("€0.0bn", 3247, "EUR million", "€3.2bn"),
        ("$0.00", 3.5, "CAD", "$3.50"),
        ("0", 80874, "GBP million", "80,874"),
        ("0.0 [billion]", 80874, "GBP million", "80.9"),
        ("0.0 million", 12200, "people thousand", "12.2 million"),
        ("£0.00 a week", 221.2, "GBP/week", "£221.20 a week"),
        ("0 months", 18, "month", "18 months"),
        ("0.0%", 0.085, "1", "8.5%"),
        ("0.0 [%]", 0.085, "1", "8.5"),
        ("0 percentage points", 0.01, "1", "1 percentage point"),
        ("0.0#%", 0.12, "1", "12.0%"),
        ("0.0#%", 0.0205, "1", "2.05%"),
        ("(0)", -3247, "1", "(3,247)"),
        ("+0", 860, "1", "+860"),
        ("± 0.0 [%]", 0.004, "1", "± 0.4"),
        ("year", 2024, "1", "2024"),
        ("0.00", 2.675, "1", "2.68"),
        ("0.0%", 0.0145, "1", "1.5%"),
        ("0", -2.5, "1", "−3"),
        ("(0)", -0.4, "1", "0"),
        ("+0", 0.4, "1", "0"),
        ("0", 1e20, "1", "100,000,000,000,000,000,000"),
    ],
)
def test_a_format_is_a_picture_of_the_result(picture, value, unit, expected):
    assert shown(picture, value, unit) == expected


@pytest.mark.parametrize(
    ("picture", "unit"),
    [
        ("£0", "people"),
        ("£0", "1"),
        ("0%", "GBP"),
        ("£0", "EUR"),
        ("€0", "GBP/EUR"),
        ("0 billions", "GBP"),
        ("0 Billion", "GBP"),
        ("0 bil", "GBP million"),
        ("0.0 mn", "GBP"),
        ("0 percent", "1"),
        ("0  million", "GBP"),
        ("0.0 pounds million", "GBP"),
        ("(0", "1"),
        ("0,000", "1"),
        (".1f", "1"),
    ],
)
def test_a_format_that_would_mislead_is_refused(picture, unit):
    with pytest.raises(RuleError, match="E305"):
        shown(picture, 1, unit)


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (221.2, "GBP/week", "£221.20 a week"),
        (7.5, "EUR/week", "€7.50 a week"),
        (7.5, "CAD", "7.50 CAD"),
        (12570, "GBP", "£12,570"),
        (54037.56, "GBP", "£54,037.56"),
        (80874.123, "GBP million", "£80,874 million"),
        (5, "GBP hundred", "5 GBP hundred"),
        (1 / 3, "1", "0.33333"),
        (66, "year", "66 years"),
    ],
)
def test_without_a_format_the_unit_is_named(value, unit, expected):
    format = automatic_format([value], parse_unit(unit))
    assert format.text(format.convert(value, parse_unit(unit))) == expected


@pytest.mark.parametrize(
    ("number", "picture", "text"),
    [
        (1234567890123.45, "0.00", "1,234,567,890,123.45"),
        (123456789012.345, "0.00", "123,456,789,012.35"),
        (9007199254740991.0, "0", "9,007,199,254,740,991"),
    ],
)
def test_a_long_number_keeps_all_its_digits(number, picture, text):
    assert parse_format(picture).text(number) == text

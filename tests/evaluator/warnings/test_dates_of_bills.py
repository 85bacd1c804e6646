"""What a bill's author is told about the days on which a change starts and ends."""

import pytest

PACK = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2034-35}
rules:
  rate: {values: [{from: 2030-04-06, value: 5}]}
  grant:
    within_period: end
    values: [{from: 2030-04-06, value: 100}, {from: 2031-04-06, value: 110}]
    lasts: tax_year
    thereafter: previous(grant) + 10
  cost: {formula: rate * grant}
outputs: [cost]
"""
ONE_YEAR = "from: 2032-04-06, until: 2033-04-05"


@pytest.fixture
def told(pack, write, cli):
    def run(change):
        folder = pack(PACK)
        write({"b.yaml": f"changes:\n  {change}\n"})
        return cli("run", folder, "--bill", "b.yaml").stderr

    return run


@pytest.mark.parametrize(
    ("change", "outlasts"),
    [
        (f"grant: {{{ONE_YEAR}, value: 0}}", True),
        ("grant: {from: 2032-04-12, until: 2033-04-10, value: 200}", True),
        ("grant: {from: 2032-04-06, formula: rate * 30}", False),
        ("grant: {from: 2032-10-06, until: 2033-03-31, value: 200}", False),
        ("grant: {from: 2030-04-06, until: 2031-04-05, value: 200}", False),
        (f"grant: [{{{ONE_YEAR}, value: 200}}, {{from: 2033-04-06, value: 130}}]", False),
        (f"grant: [{{act: b, formula: 'baseline(without = \"b\")'}}, {{{ONE_YEAR}, act: b, value: 200}}]", False),
        (f"rate: {{{ONE_YEAR}, value: 6}}", False),
    ],
)
def test_a_change_outlasts_its_end_only_if_later_years_are_projected_from_it(told, change, outlasts):
    assert ("W026" in told(change)) == outlasts


@pytest.mark.parametrize(
    ("dates", "advice"),
    [
        ("from: 2032-10-06", "start the change on 2032-04-06 or 2033-04-06"),
        ("from: 2032-04-06, until: 2032-12-31", "end the change on 2032-04-05 or 2033-04-05"),
    ],
)
def test_a_change_inside_a_period_is_refused_with_days_that_would_do(told, dates, advice):
    said = told(f"rate: {{{dates}, value: 6}}")
    assert advice in said and "b.yaml:2" in said and "within_period" not in said


@pytest.mark.parametrize(
    ("dates", "is_repeated"),
    [
        (ONE_YEAR, False),
        ("from: 2032-04-12, until: 2033-04-10", False),
        ("from: 2030-04-06, until: 2032-04-05", False),
        ("from: 2032-04-06, until: 2034-04-05", True),
    ],
)
def test_a_rise_for_several_projected_years_is_made_again_in_each(told, dates, is_repeated):
    assert ("W007" in told(f"grant: {{{dates}, formula: baseline + 1}}")) == is_repeated

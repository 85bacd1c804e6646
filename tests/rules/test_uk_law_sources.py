"""How much of uk_law is tied to the statute."""

import json
import re

import pytest

from ruletrace.evaluator.audit.provenance.sources import count_by_status, law_relied_on, status_of
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.checking.citations import statements_of, unfounded
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.walks import walk

PROVISION = r"https://www\.legislation\.gov\.uk/\w+/\d{4}/\d+/(section|regulation|article|schedule)/[\w/]+/2026-12-25"
PAYSLIP = {"law_date": "2026-12-25", "earnings": "5000", "earnings_period": "month", "date_of_birth": "1980-01-01"}


@pytest.fixture(scope="module")
def law():
    return load_pack("uk_law")


def law_beneath_a_payslip(law, letter):
    """Each step of law in the trails of both contributions."""
    program = Program(law, Options(settings=tuple((PAYSLIP | {"category_letter": letter}).items())))
    tracer, steps = Tracer(program), {}

    def inputs(cell):
        steps[cell] = tracer.explain(cell)
        return steps[cell].inputs

    list(walk(map(tracer.cell, ["employee_nic", "employer_nic"]), inputs))
    return [step for step in steps.values() if step.basis == "law"]


@pytest.mark.parametrize("letter", "ABJHVF")
def test_the_law_beneath_a_current_payslip_is_linked_to_its_provision_on_the_day(law, letter):
    steps = law_beneath_a_payslip(law, letter)
    unlinked = [step.rule for step in steps if not re.fullmatch(PROVISION, step.source.url)]
    assert len(steps) > 30
    assert len(unlinked) <= 0.05 * len(steps), unlinked


def test_all_law_names_an_instrument_then_in_force_or_is_marked_unchecked(law):
    assert law.namespace.register.is_own
    assert [problem.message for problem in unfounded(law.rules.values())] == []


def test_the_register_holds_nothing_that_is_not_cited(law):
    sources = [each.source for rule in law.rules.values() for each in statements_of(rule) if each.source]
    cited = {provision.instrument for source in sources for provision in source.provisions}
    kept_for_the_fund = {"Social Security Act 1993"}
    assert {each.title for each in set(law.namespace.register.names.values()) - cited} == kept_for_the_fund


@pytest.mark.parametrize(
    ("rule", "day", "address"),
    [
        ("class1_secondary_rate", "2023-04-06", "ukpga/1992/4/section/9/2/2023-04-06"),
        ("class1_secondary_rate", "2022-04-06", "ukpga/2021/28/section/5/2/b/2022-04-06"),
        ("secondary_threshold_weekly", "2026-04-06", "uksi/2026/231/regulation/5/2026-04-06"),
        ("director_main_rate", "1995-04-06", "uksi/1979/591/1995-04-06"),
        ("pays_deferred_rate", "2026-04-06", "uksi/2001/1004/regulation/84/2026-04-06"),
        ("employment_allowance", "2022-04-06", "uksi/2022/364/regulation/2/2022-04-06"),
        ("standard_personal_allowance", "2028-04-06", "ukpga/2026/11/section/10/2028-04-06"),
        ("basic_rate", "2000-04-06", "ukpga/1988/1/section/1/2000-04-06"),
    ],
)
def test_an_entry_cites_the_law_of_its_day(law, rule, day, address):
    tracer = Tracer(Program(law, Options(settings=(("law_date", day),))))
    assert tracer.explain(tracer.cell(rule)).source.url == f"https://www.legislation.gov.uk/{address}"


def test_the_words_of_the_regulation_stand_beside_the_threshold(cli, shared):
    arguments = ("--set", "law_date=2026-12-25", "--data", shared / "legislation", "--format", "json")
    step = json.loads(cli("explain", "uk_law", "secondary_threshold_weekly", *arguments).stdout)
    [words] = step["words"]
    assert f"secondary Class 1 contributions) shall be £{step['value']:g}" in words["text"]
    assert words["caution"] is None


def test_the_manual_gives_the_shares_by_status(law, root):
    page = (root / "docs/packs/uk-law.md").read_text()
    payslip = [step.source.status or "unchecked" for step in law_beneath_a_payslip(law, "A")]
    statements = law_relied_on(Program(law))
    rows = {
        "The steps of law in a payslip's trail on 25 December 2026": payslip,
        "Rules and exceptions": [status_of(each) for each in statements if not each.entry],
        "Dated entries from 2022": [status_of(each) for each in statements if each.day and each.day.year >= 2022],
        "The whole pack": [*map(status_of, statements)],
    }
    for title, statuses in rows.items():
        shares = " | ".join(f"{statuses.count(each) / len(statuses):.0%}" for each in count_by_status([]))
        assert f"| {title} | {len(statuses):,} | {shares} |" in page

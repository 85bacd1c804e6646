from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.graph.statutes.instruments import SITE, Instrument, Provision, parse_instrument_number
from ruletrace.graph.statutes.register import Register, name_key

ACT = Instrument("Widgets Act 1992", "1992 c. 4", "ukpga/1992/4", enacted=date(1992, 2, 13), in_force=date(1992, 7, 1))
REGS = Instrument("Widget (Fees) Regulations 2001", "SI 2001/1004", "uksi/2001/1004", enacted=date(2001, 3, 15))
OLD = Instrument("Gadgets Act 1988", "1988 c. 1", "ukpga/1988/1", enacted=date(1988, 2, 9), repealed=date(2007, 4, 6))
NAMES = {ACT.title: ACT, "WA 1992": ACT, REGS.title: REGS, OLD.title: OLD}
REGISTER = Register({name_key(name): each for name, each in NAMES.items()}, {REGS.path: REGS})


@pytest.mark.parametrize(
    ("cite", "places"),
    [
        ("Widgets Act 1992, s. 8(2)(a)", "4/section/8/2/a"),
        ("WA 1992 s 15(3ZA)", "4/section/15/3ZA"),
        ("wa 1992, section 228ZA", "4/section/228ZA"),
        ("Widgets Act 1992 (c. 4), s.9A", "4/section/9A"),
        ("section 8(2) of the Widgets Act 1992", "4/section/8/2"),
        ("See sections 5 and 6 of WA 1992", "4/section/5 4/section/6"),
        ("paragraph 1(1) of Schedule 1 to the Widgets Act 1992", "4/schedule/1/paragraph/1/1"),
        ("WA 1992, ss. 10, 11A and 11B", "4/section/10 4/section/11A 4/section/11B"),
        ("WA 1992, s. 2(1)(b) and (6)", "4/section/2/1/b 4/section/2/6"),
        ("WA 1992, s. 2(1)(b) and (c)", "4/section/2/1/b 4/section/2/1/c"),
        ("WA 1992, s. 83(1)(a)(i) and Sch. 3, paras 1 and 2",
         "4/section/83/1/a/i 4/schedule/3/paragraph/1 4/schedule/3/paragraph/2"),
        ("WA 1992, Sch. 4, Part III, para. 5", "4/schedule/4/part/III"),
        ("WA 1992, Schedule, para. 4", "4/schedule/paragraph/4"),
        ("WA 1992, Part 1", "4/part/1"),
        ("WA 1992, s. 8, before April 1999", "4/section/8"),
        ("WA 1992, s. 8, 6 April 1999", "4/section/8"),
        ("WA 1992, s. 8, 2024-25", "4/section/8"),
        ("WA 1992, s. 8; s. 9", "4/section/8 4/section/9"),
        ("WA 1992, Sch. 4, para. 1, table 2", "4/schedule/4/paragraph/1"),
        ("WA 1992, s. 5; Widget (Fees) Regulations 2001, regs 10 and 11",
         "4/section/5 1004/regulation/10 1004/regulation/11"),
        ("The Widget (Fees) Regulations 2001 (S.I. 2001/1004), reg. 100(3), Step Four", "1004/regulation/100/3"),
        ("SI 2001 No. 1004, art. 2", "1004/article/2"),
        ("SI 2020/77, reg. 3", "77/regulation/3"),
        ("WA 1992, which raised the rate", "4"),
        ("WA 1992, s. 8; a manual, para. 3", "4/section/8"),
        ("Local Widgets Act 1992, s. 8", ""),
        ("Welfare Reform and Widgets Act 1992, s. 8", ""),
        ("NWA 1992, s. 8", ""),
        ("WA 1992, s. \N{FULLWIDTH DIGIT EIGHT}", "4"),
    ],
)  # fmt: skip
def test_a_citation_as_a_lawyer_writes_it(cite, places):
    assert [each.place.split("/", 2)[2] for each in REGISTER.provisions(cite)] == places.split()


@pytest.mark.parametrize(
    ("cite", "day", "address"),
    [
        ("WA 1992, s. 8", date(2024, 4, 6), "ukpga/1992/4/section/8/2024-04-06"),
        ("WA 1992, s. 8", None, "ukpga/1992/4/section/8"),
        ("WA 1992, s. 8", date(1992, 3, 1), "ukpga/1992/4/section/8/enacted"),
        ("WA 1992, s. 8, as enacted", date(2024, 4, 6), "ukpga/1992/4/section/8/enacted"),
        ("WA 1992, s. 8, as it stood on 6 April 2020", date(2024, 4, 6), "ukpga/1992/4/section/8/2020-04-06"),
        ("SI 2001/1004, reg. 8", date(1995, 4, 6), "uksi/2001/1004/regulation/8/made"),
        ("Gadgets Act 1988, s. 1", date(1990, 4, 6), "ukpga/1988/1/section/1/enacted"),
        ("Gadgets Act 1988, s. 1", date(1995, 4, 6), "ukpga/1988/1/section/1/1995-04-06"),
    ],
)
def test_a_link_is_to_the_text_on_the_day(cite, day, address):
    assert REGISTER.provisions(cite)[0].url(day) == f"{SITE}/{address}"


@pytest.mark.parametrize(
    ("number", "path"),
    [("1992 c.4", "ukpga/1992/4"), ("2016 asp 11", "asp/2016/11"), ("S.S.I. 2020/5", "ssi/2020/5"),
     ("SR 1979 No. 186", "nisr/1979/186"), ("nisi/1993/592", "nisi/1993/592")],
)  # fmt: skip
def test_numbers(number, path):
    assert parse_instrument_number(number) == path


def test_the_download_is_of_the_whole_section():
    assert Provision(ACT, "", "section/8/2/a").download == f"{SITE}/ukpga/1992/4/section/8/data.xml"
    assert Provision(ACT, "", "schedule/1/paragraph/1/1").download.endswith("/schedule/1/paragraph/1/data.xml")
    assert Provision(ACT).download == f"{SITE}/ukpga/1992/4/data.xml"


PIECES = [*NAMES, "s.", "ss", "Sch.", "para.", "Part", "of", "to", "the", "and", "(", ")", "(a)", "(2)", "8", "IV", ";",
          ",", "SI 0000/0", "as at 99 May 2020", "İ", "-"]  # fmt: skip


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=12))
def test_any_text_gives_plain_addresses(pieces):
    for each in REGISTER.provisions(" ".join(pieces)):
        assert each.url(date(2020, 1, 1)).removeprefix(SITE).replace("/", "").replace("-", "").isalnum()

"""The provision's own words, from legislation.gov.uk's XML."""

import json
import random
from datetime import date

import pytest

from ruletrace.graph.statutes.instruments import Instrument, Provision
from ruletrace.graph.statutes.texts import Texts, texts_in

ACT = Instrument("Widgets Act 2019", "2019 c. 5", "ukpga/2019/5", enacted=date(2019, 7, 1))
RATE = Provision(ACT, "s. 2(1)(a)", "section/2/1/a")
PACK = """
dimensions:
  year: {kind: tax_year, from: 2020-21, to: 2023-24}
outputs: [rate]
instruments:
  Widgets Act 2019: {number: 2019 c. 5, enacted: 2019-07-01}
rules:
  rate:
    basis: law
    source: {cite: "Widgets Act 2019, s. 2(1)(a)", read: 2020-04-06}
    values: [{from: 2020-04-06, value: 5%}]
"""


def xml(valid="2020-04-06", rate="5%", versions=("2019-07-01",), prologue=""):
    links = "".join(f'<link rel="http://purl.org/dc/terms/hasVersion" title="{day}"/>' for day in versions)
    return f"""{prologue}<Legislation xmlns="http://www.legislation.gov.uk/namespaces/legislation"><Metadata>
<identifier>http://www.legislation.gov.uk/ukpga/2019/5/section/2</identifier><valid>{valid}</valid>{links}</Metadata>
<Primary><Body><Part id="part-1"><P1group><Title>Rates</Title><P1 id="section-2"><Pnumber>2</Pnumber><P1para>
<P2 id="section-2-1"><Pnumber>1</Pnumber><P2para><Text>The rate is:</Text>
<P3 id="section-2-1-a"><Pnumber>a</Pnumber><P3para><Text>for a widget, {rate};</Text></P3para></P3>
<P3 id="section-2-1-b"><Pnumber>b</Pnumber><P3para><Text>otherwise nil.</Text></P3para></P3>
</P2para></P2></P1para></P1></P1group></Part></Body></Primary></Legislation>"""


AMENDED = xml("2023-01-01", "<Substitution>6%</Substitution>", ("2019-07-01", "2022-04-06"))


def held(tmp_path, *texts):
    for number, text in enumerate(texts):
        (tmp_path / f"{number}.xml").write_text(text)
    return texts_in(tmp_path)


def test_the_words_are_those_of_the_day_with_what_leads_into_them(tmp_path):
    texts = held(tmp_path, xml(), AMENDED)
    early, late = (texts.passage(RATE, date(year, 5, 1)).as_data() for year in (2021, 2022))
    assert early["text"] == "(1) The rate is:\n  (a) for a widget, 5%;"
    assert (early["heading"], early["caution"]) == ("Rates", None)
    assert (late["text"][-3:], late["caution"]) == ("6%;", None)


def test_a_text_of_another_day_says_so(tmp_path):
    assert "later than 2021-05-01" in held(tmp_path, AMENDED).passage(RATE, date(2021, 5, 1)).caution
    texts = held(tmp_path, xml(versions=("2019-07-01", "2022-04-06")))
    assert "amended on 2022-04-06" in texts.passage(RATE, date(2023, 5, 1)).caution


def test_one_section_is_not_taken_for_its_part(tmp_path):
    assert held(tmp_path, xml()).passage(Provision(ACT, "Part 1", "part/1"), None) is None


def test_the_trail_and_the_report_quote_the_provision(cli, pack, tmp_path):
    name = pack(PACK, **{"law/a.xml": xml(rate="&lt;b&gt;5%")})
    assert "(a) for a widget, <b>5%;" in cli("explain", name, "rate", "--at", "year=2021-22", "--data", "law").stdout
    assert cli("report", name, "--data", "law", "--out", "out").exit_code == 0


def test_sources_names_what_has_been_amended_since_it_was_read(cli, pack):
    name = pack(PACK, **{"old/a.xml": xml(), "new/a.xml": AMENDED})
    assert "None of those has been amended" in cli("sources", name, "--data", "old").stdout
    shown = cli("sources", name, "--data", "new").stdout
    assert "s. 2(1)(a): read in the text of 2020-04-06; 1 later version, the latest from 2022-04-06" in shown
    [found] = json.loads(cli("sources", name, "--data", "new", "--format", "json").stdout)["sources"]
    assert (found["amended"], found["check_again"]) == (["2022-04-06"], ["rate"])


@pytest.mark.parametrize(
    "text",
    [
        xml(rate="&x;", prologue='<!DOCTYPE Legislation [<!ENTITY x SYSTEM "other.txt">]>'),
        xml(rate="&x;", prologue='<!DOCTYPE Legislation [<!ENTITY x "xx">]>'),
        xml()[:-40],
        xml(valid="soon"),
        xml(rate="<a>" * 5000 + "</a>" * 5000),
        xml(prologue='<?xml version="1.0" encoding="none"?>'),
        "",
        "<!DOCTYPE html><html><body>Too many requests</body></html>",
    ],
    ids=["outside entity", "entity", "cut short", "no date", "deep", "encoding", "empty", "web page"],
)
def test_a_bad_file_is_named_and_not_read(cli, pack, text):
    name = pack(PACK, **{"law/a.xml": text, "law/other.txt": "private words"})
    for command in (("sources", name), ("explain", name, "rate", "--at", "year=2021-22")):
        result = cli(*command, "--data", "law")
        assert result.exit_code == 0
        assert "W620" in result.stderr
        assert "a.xml is not read" in result.stderr
        assert "for a widget" not in result.output
        assert "private words" not in result.output


def test_a_link_out_of_the_folder_is_not_followed(tmp_path):
    (tmp_path / "law").mkdir()
    (tmp_path / "outside.xml").write_text(xml())
    (tmp_path / "law/a.xml").symlink_to(tmp_path / "outside.xml")
    assert not texts_in(tmp_path / "law").holds(RATE)


def test_damage_gives_words_or_a_warning(tmp_path):
    chance, file, outcomes = random.Random(1), tmp_path / "data.xml", set()
    for _ in range(300):
        start = chance.randrange(len(AMENDED))
        file.write_text(
            AMENDED[:start] + chance.choice(["", "<", "&", "0", " "]) + AMENDED[start + chance.randrange(9) :]
        )
        texts = Texts((file,))
        outcomes.add((bool(texts.warnings), bool(texts.passage(RATE, date(2023, 1, 1)))))
    assert {(True, False), (False, True)} <= outcomes
    assert (True, True) not in outcomes


@pytest.mark.parametrize(
    ("instrument", "path", "version", "words"),
    [
        ("uksi/2001/1004", "regulation/10/a", "as it stood on 2026-04-06", "contributions) shall be £129;"),
        ("ukpga/2026/11", "section/10/2", "as it stood on 2026-05-18", "“, 2027-28, 2028-29, 2029-30 and 2030-31”."),
        ("uksi/2004/129", "schedule/1/paragraph/2", "as made", "2 Drives and brakes"),
        ("uksi/2006/3286", "regulation/2/2/a", "as made", "Bulgaria | "),
        ("ukpga/2016/24", "section/26", "as enacted", "26 (1) "),
        ("ukpga/2002/16", "section/1/1", "as enacted", "state pension credit"),
    ],
)
def test_the_publishers_own_files(shared, instrument, path, version, words):
    texts = texts_in(shared / "legislation")
    passage = texts.passage(Provision(Instrument("It", path=instrument), "", path), None).as_data()
    assert not texts.warnings
    assert passage["version"] == version
    assert words in passage["text"]

"""A pack with a register, through the commands."""

import json
import zipfile

import pytest

SITE = "https://www.legislation.gov.uk"
REGISTER = """
format: 1
dimensions:
  year: {kind: tax_year, from: 2020-21, to: 2023-24}
outputs: [duty]
instruments:
  Widgets Act 2019: {number: 2019 c. 5, short: WA 2019, enacted: 2019-07-01, in_force: 2020-04-06}
  Widget Duty Order 2022: {number: SI 2022/9, enacted: 2022-01-10, in_force: 2022-04-06}
  Levy Act 2021: {number: 2021 c. 28, enacted: 2021-10-20, repealed: 2022-10-25}
"""
RULES = """
rules:
  duty:
    title: Duty
    basis: law
    source: {cite: "Widgets Act 2019, s. 1(2)(a)", read: 2020-04-06}
    formula: 100 * rate
  rate:
    title: Rate
    basis: law
    source: WA 2019, s. 2
    values:
      - {from: 2020-04-06, value: 5%, source: per the Widget Office}
      - {from: 2022-04-06, value: 6%, source: {cite: "SI 2022/9, art. 3", read: as made}}
"""


@pytest.fixture
def widgets(write):
    def make(more="", register=REGISTER):
        write({"w/pack.yaml": register, "w/duty.yaml": RULES + more})
        return "w"

    return make


def trail(cli, *arguments):
    result = cli("explain", "w", "duty", "--format", "json", *arguments)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def test_the_trail_links_each_step_to_its_day(cli, widgets):
    widgets()
    duty = trail(cli, "--at", "year=2021-22")
    assert (duty["url"], duty["source_status"]) == (f"{SITE}/ukpga/2019/5/section/1/2/a/2021-04-06", "read")
    rate = duty["inputs"][0]
    assert rate["source"] == "WA 2019, s. 2 (per the Widget Office)"
    assert (rate["source_status"], rate["seen_in"]) == ("secondary", "the Widget Office")
    assert rate["url"] == f"{SITE}/ukpga/2019/5/section/2/2021-04-06"
    duty = trail(cli, "--set", "law_date=2022-12-25")
    rate = duty["inputs"][0]
    assert duty["url"].endswith("/2/a/2022-12-25")
    assert rate["url"] == f"{SITE}/uksi/2022/9/article/3/2022-12-25"
    assert rate["provision_url"] == f"{SITE}/ukpga/2019/5/section/2/2022-12-25"


def test_each_record_is_linked_to_its_own_day(cli, widgets, write):
    widgets()
    write({"days.csv": "law_date\n2020-06-01\n2023-06-01\n"})
    assert trail(cli, "--records", "days.csv", "--at", "record=2")["url"].endswith("/2023-06-01")


def test_an_entry_is_enacted_with_its_instrument(cli, widgets):
    widgets()
    assert trail(cli, "--at", "year=2022-23", "--law-as-of", "2022-01-09")["value"] == 5
    known = trail(cli, "--at", "year=2022-23", "--law-as-of", "2022-01-10")
    assert (known["value"], known["inputs"][0]["entry"]["enacted"]) == (6, "2022-01-10")


@pytest.mark.parametrize(
    ("entry", "enacted"),
    [
        ("source: 'WA 2019, s. 2, as amended'", None),
        ("source: per the Widget Office", None),
        ("source: 'WA 2019, s. 2, as amended by SI 2022/9'", "2022-01-10"),
        ("source: SI 2022/9, enacted: 2021-11-01", "2021-11-01"),
    ],
)
def test_what_an_entry_does_not_take_from_the_register(cli, widgets, entry, enacted):
    widgets(f"      - {{from: 2023-04-06, value: 7%, {entry}}}\n")
    assert trail(cli, "--at", "year=2023-24")["inputs"][0]["entry"].get("enacted") == enacted


def test_a_pack_with_no_register_of_its_own_gains_links_and_nothing_else(cli, widgets, write):
    widgets()
    fee = "{title: Fee, basis: law, source: a leaflet, values: [{from: 2022-04-06, value: 1, source: SI 2022/9}]}"
    write({"u/pack.yaml": f"format: 1\nuses: [../w]\nrules:\n  fee: {fee}\n"})
    assert cli("check", "u", "--strict").exit_code == 0
    step = json.loads(cli("explain", "u", "fee", "--at", "year=2022-23", "--format", "json").stdout)
    assert step["url"] == f"{SITE}/uksi/2022/9/2022-04-06"
    assert "enacted" not in step["entry"]
    assert "verified" not in step


def test_a_bill_is_linked(cli, widgets, write):
    widgets()
    write({"bill.yaml": "changes:\n  rate: {value: 9%, source: 'WA 2019, s. 4'}\n"})
    assert "/2019/5/section/4" in trail(cli, "--at", "year=2021-22", "--bill", "bill.yaml")["inputs"][0]["url"]


@pytest.mark.parametrize(
    ("entry", "code", "words"),
    [
        ("from: 2023-04-06, source: a website", "E623", "write `per a website`"),
        ("from: 2019-04-06, source: per a website", "E623", "names no instrument"),
        ("from: 2023-04-06, source: Levy Act 2021", "E624", "was repealed from 2022-10-25"),
        ("from: 2021-04-06, source: SI 2022/9", "E624", "had no effect before 2022-04-06"),
        ("from: 2019-04-06", "E624", "had no effect before 2020-04-06"),
        ("from: 2023-04-06, source: SI 2023/1", "E625", "SI 2023/1 is not in the register"),
    ],
)
def test_strict_refuses(cli, widgets, entry, code, words):
    widgets(f"      - {{{entry}, value: 7%}}\n")
    assert cli("check", "w").exit_code == 0
    result = cli("check", "w", "--strict")
    assert result.exit_code == 1
    assert code in result.output
    assert words in result.output
    assert "duty.yaml:15" in result.output


def test_strict_accepts_law_that_is_marked_unchecked(cli, widgets):
    widgets("      - {from: 2023-04-06, value: 7%, source: {cite: a website, verified: false}}\n")
    assert cli("check", "w", "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("instrument", "entry", "code"),
    [
        ("Other Act 2019: {number: 2019 c. 5}", "", "E620"),
        ("Other Act 2019: {short: wa 2019}", "", "E620"),
        ("Other Act 2019: {number: 2019 c. 6, enacted: 2009-01-01}", "", "E621"),
        ("Other Act 2019: {enacted: 2019-05-01, repealed: 2019-01-01}", "", "E621"),
        ("Other Act 2019: {number: six}", "", "E009"),
        ("Other Act 2019: {number: 2019 c. 0}", "", "E009"),
        ("Other Act: {number: 0219 c. 6}", "", "E009"),
        ("Other Act 2019: {number: ukgpa/2019/6}", "", "E009"),
        ("Other Act 2019: {number: 2019 CHAPTER 5}", "", "E620"),
        ("Other Act 2019: {number: 2009 c. 6}", "", "E621"),
        ("Other Act 2019: {url: www.example.org}", "", "E009"),
        ("Other Act 2019: {url: 'https://example.org/an act'}", "", "E009"),
        ("Other Act 2019: {number: 2019 c. 6, url: 'https://example.org'}", "", "E621"),
        ("", "{cite: a website, read: 2020-01-01}", "E622"),
        ("", "{cite: SI 2022/9, read: 2020-01-01, verified: false}", "E622"),
        ("", "{cite: SI 2022/9, read: true}", "E009"),
    ],
)
def test_a_faulty_register_or_source(cli, widgets, instrument, entry, code):
    widgets(f"      - {{from: 2023-04-06, value: 7%, source: {entry or 'SI 2022/9'}}}\n", f"{REGISTER}  {instrument}\n")
    result = cli("check", "w")
    assert result.exit_code == 1
    assert code in result.output


def test_sources_lists_each_provision(cli, widgets):
    widgets()
    found = json.loads(cli("sources", "w", "--format", "json").stdout)
    assert found["counts"] == {"read": 2, "secondary": 1, "unchecked": 1}
    assert [(each["cite"], each["status"]) for each in found["sources"]] == [
        ("Widget Duty Order 2022, art. 3", "read"),
        ("Widgets Act 2019, s. 1(2)(a)", "read"),
        ("Widgets Act 2019, s. 2", "unchecked"),
    ]
    addresses = cli("sources", "w", "--show", "rate", "--law-as-of", "2021-01-01", "--format", "addresses").stdout
    assert addresses == f"{SITE}/ukpga/2019/5/section/2/data.xml\n"


@pytest.mark.parametrize(
    ("command", "file", "part"),
    [
        ("report w --out out", "*.html", None),
        ("report w --out out --format pdf", "*.pdf", None),
        ("report w --out out --format docx", "*.docx", "word/_rels/document.xml.rels"),
        ("report w --out out --format xlsx", "*.xlsx", "xl/worksheets/_rels/"),
    ],
)
def test_documents_hold_the_link(cli, widgets, tmp_path, command, file, part):
    widgets()
    (tmp_path / "out").mkdir()
    result = cli(*command.split())
    assert result.exit_code == 0, result.output
    [path] = (tmp_path / "out").glob(file)
    content = path.read_bytes()
    if part:
        with zipfile.ZipFile(path) as archive:
            content = b"".join(archive.read(name) for name in archive.namelist() if name.startswith(part))
    assert f"{SITE}/ukpga/2019/5/section/1/2/a".encode() in content

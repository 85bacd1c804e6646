import re

import pytest


@pytest.mark.parametrize(
    ("query", "first"),
    [("duty_rate", "duty_rate"), ("FREE of duty", "allowance"), ("hearth act section 4", "fee"), ("colector", "fee")],
)
def test_search_by_name_title_or_citation(user, query, first):
    assert re.search(r'class="results">\s*<li><a href="[^"]*/(\w+)"', user.get("", q=query).text)[1] == first


def test_a_rule_is_said_in_words_with_its_neighbours_and_tests(user):
    told = user.read("rules/house_duty")
    words = (
        "It is [the hearths in the house less the hearths that are free of duty, but not less than nil] "
        "multiplied by the duty on each hearth."
    )
    for part in (words, "Paid to the Treasury", "Example Three hearths", "Invariant One more hearth"):
        assert part in told
    assert "It has no value by itself" in user.read("rules/house_duty/values")
    assert "<svg" in user.get("rules/duty_rate/timeline.svg").text


def test_the_scenario_and_the_date_of_the_law_are_switched(user):
    assert "2031-32 * 3,790.00" in user.read("rules/treasury/values")
    user.post("view", {"scenario": "boom", "law_as_of": "1 June 2030"})
    assert "2031-32 * 6,390.00" in user.read("rules/treasury/values")
    assert "Not yet enacted" in user.read("rules/duty_rate")


def test_a_trail_leads_through_a_what_if_to_the_provision(user):
    path = "trail?cell=treasury/year=2031-32"
    for title in ("Duty on a house", "Duty on each hearth"):
        page = user.get(path).text
        path = re.search(rf'href="/[^/]+/([^"]+)"><span>{title}', page)[1].replace("&amp;", "&")
    told = user.read(path)
    assert "£3 Source Hearth Act, s. 1" in told
    assert "The trail ends here" in told


def test_a_wrong_address_or_a_broken_pack_is_explained(user, ardenia):
    assert "did you mean fee?" in user.read("rules/fees", 422)
    assert "Page not found" in user.read("nowhere", 404)
    (ardenia / "bad.yaml").write_text("rules:\n  x: {formula: nothing}\n")
    assert "bad.yaml, line 2; E030" in user.read("", 422)
    (ardenia / "bad.yaml").unlink()
    user.get("")


def test_the_report_opens_with_the_changes_before_and_after_they_are_applied(user):
    user.start().amend("value", "allowance", action="set", amount="2")
    report = user.read("report", draft=1)
    assert "Hearths that are free of duty becomes 2. Source: Bill, cl. 1" in report
    assert re.search(r"2030-31 £?3,150\S* £?1,525", report)
    assert user.get("report", draft=1, format="pdf").content.startswith(b"%PDF")
    user.save("pack")
    assert "the law as amended by Hearth Bill" in user.read("report", save=1)


def test_an_entry_says_why_it_is_not_in_force(user, write):
    entries = "{from: 2031-04-06, value: 1, enacted: 2030-01-01}, {from: 2031-04-06, value: 2, enacted: 2031-01-01}"
    write({"ardenia/levy.yaml": f"rules:\n  levy: {{values: [{entries}]}}\n"})
    assert "(enacted 1 January 2030) Replaced" in user.read("rules/levy")
    user.post("view", {"law_as_of": "1 June 2030"})
    assert "(enacted 1 January 2031) Not yet enacted" in user.read("rules/levy")


def test_a_case_says_why_some_of_its_figures_have_no_value(user, write):
    write({"ardenia/levy.yaml": "rules:\n  levy: {formula: hearths / (year - 2031)}\n"})
    said = user.read("rules/levy/calculator", **{"try": 1, "given.hearths": 2})
    assert re.search(
        "Some figures have no value. For .*2031-32, “Levy” cannot be worked out: this divides by zero.", said
    )


def test_a_rule_links_to_its_provision_and_shows_its_words_when_they_are_to_hand(user, write, tmp_path):
    rules = """\
        instruments:
          Widgets Act 2019: {number: 2019 c. 5, enacted: 2019-07-01}
        rules:
          rate: {basis: law, source: "Widgets Act 2019, s. 2", value: 5%}
        """
    statute = """<Legislation xmlns="http://www.legislation.gov.uk/namespaces/legislation"><Metadata>
        <identifier>http://www.legislation.gov.uk/ukpga/2019/5/section/2</identifier><valid>2020-04-06</valid></Metadata>
        <Primary><Body><P1group><Title>Rates</Title><P1 id="section-2"><Pnumber>2</Pnumber>
        <P1para><Text>The rate for a widget is 5%.</Text></P1para></P1></P1group></Body></Primary></Legislation>"""
    write({"ardenia/widgets.yaml": rules, "texts/widgets.xml": statute})
    user.workbench.site.workspace.data_folder = tmp_path / "texts"
    assert 'href="https://www.legislation.gov.uk/ukpga/2019/5/section/2' in user.get("rules/rate").text
    for page in ("rules/rate", "trail?cell=rate"):
        assert "The rate for a widget is 5%." in user.read(page)

import pytest

from ruletrace.reports.figures.runs import Runs

CHANGE = 'change("rises by", "falls by", "is unchanged", "£0.0bn")'
TREND = 'trend("rises", "falls", "is level", "varies")'


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ('balance["2030-31"]', "£80,874 million"),
        ('spend.at(year="2031-32", kind="sick") | show("0")', "20"),
        ('spend.at(kind="sick").last.under("dear") | show("0")', "60"),
        ('balance.between("2031-32", "2032-33").highest | show("0")', "20"),
        ("balance.lowest.label", "2031-32"),
        ('balance.every(2) | map(attribute="label") | listed', "2030-31 and 2032-33"),
        ('(balance | last).label ~ " of " ~ balance | length', "2032-33 of 3"),
        ('labels("kind") | listed("or")', "Old age or Sickness"),
        (f"balance.first | {CHANGE}", "rises by £80.9bn"),
        (f"balance.lowest | {CHANGE}", "falls by £3.2bn"),
        (f"balance.last | {CHANGE}", "rises by less than £0.1bn"),
        (f"rising.first | {CHANGE.replace('£0.0bn', '0')}", "is unchanged"),
        ('balance.lowest | word("surplus", "deficit")', "deficit"),
        ('short.first | word("is", "is not")', "is not"),
        ('balance.first | compared(reserve, "above", "below", "equal to")', "equal to"),
        ("balance.last < reserve", "True"),
        (f"rising | {TREND}", "rises"),
        (f"balance | {TREND}", "varies"),
        ("short.where_true | listed", "2031-32"),
        ('patchy["2031-32"].exists', "False"),
        ("broken.last", "0.5"),
        ("day", "1 June 2031"),
        ("rate.on(day)", "8.5%"),
        ('rate.on("2030-01-01").exists', "False"),
        ('[rate.last.projected, rate["2031-32"].projected] | listed', "True and False"),
        ('rule("step")', "7"),
        ('scenario_title("dear")', "Dearer"),
        ("cite(rate)", "Levy Act, s. 1"),
        ('"<b>" ~ reserve ~ "</b>"', "<b>£80.874 billion</b>"),
    ],
)
def test_what_an_expression_prints(written, expected, report_of, text_of):
    assert text_of(report_of(f'<p class="plain">{{{{ {written} }}}}</p>').html()).strip().split("\n")[0] == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("max(rate, 2%) + 1%", "10%"), ("1 + rate", "1.09"), ("rate * 2", "0.18"), ("rate + rising", "2.09")],
)
def test_a_percentage_is_passed_on_only_by_choosing_and_adding(formula, expected, report_of, text_of):
    report = report_of("<p>{{ x.last }}</p>", f"rules:\n  x: {{formula: '{formula}'}}")
    assert f"1 {expected}\n" in text_of(report.html())


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("{formula: rate * 2, shown_as: percent}", "18%"),
        ("{formula: rate, shown_as: number}", "0.09"),
        ("{formula: 'round(rate, 1%)'}", "9%"),
    ],
)
def test_a_report_knows_the_same_percentages_as_the_language(rule, expected, report_of, text_of):
    assert f"1 {expected}\n" in text_of(report_of("<p>{{ x.last }}</p>", f"rules:\n  x: {rule}").html())


def test_wording_follows_the_run(report_of, text_of):
    template = """<p>{% if run.changed %}Changed: {% endif %}it {{ reserve | word("grows", "shrinks") }}.</p>"""
    assert "1 it grows." in text_of(report_of(template).html())
    assert "Changed: it shrinks." in text_of(report_of(template, settings=(("reserve", "-1"),)).html())


@pytest.mark.parametrize("options", [{"settings": (("balance", "5"),)}, {"scenario": "level.yaml"}])
def test_a_series_that_a_change_makes_level_is_still_a_series(options, report_of, write, text_of):
    write({"level.yaml": "changes:\n  balance: {value: 5}"})
    text = text_of(report_of('<p>{{ short["2031-32"] }}</p>{{ table("T", balance, format="0") }}', **options).html())
    assert "1 No\n" in text and "Balance|5|5|5|" in text


def test_numbering_references_and_footnotes(report_of, text_of):
    page = report_of("""
        <h1>One</h1><p>See {{ ref("t") }}, {{ ref("p") }} and {{ ref("a") }}.<footnote>At {{ reserve }}.</footnote></p>
        <h1>Two</h1><p class="plain">Plain</p><p>First</p><aside><p>Boxed</p></aside><p id="p">Second</p>
        <h1 class="appendix" id="a">More</h1>{{ table("T", cost, id="t") }}""").html()
    text = text_of(page)
    assert "1.1 See Table A.1, paragraph 2.2 and Appendix A.1\n1 At £80.874 billion." in text
    assert "Plain\n2.1 First\nBoxed\n2.2 Second" in text
    assert "Appendix B: Registers" in text
    assert '<a href="#table-A.1">' in page and 'id="table-A.1"' in page


@pytest.mark.parametrize(
    ("body", "options", "expected"),
    [
        ("{{ row(spend) }}", "", "£ million|2030-31|2031-32|2032-33|\nOld age|30|60|90|\nSickness|10|20|30|"),
        ("{{ row(spend) }}", ', across="kind"', "|Old age|Sickness|\n2030-31|30|10|"),
        ("{{ row(patchy) }}", "", "Patchy|1|–|3|"),
        # Series line up by label, never by position.
        (
            '{{ row(rising.between("2031-32", "2032-33")) }}{{ row(rising.at(year=["2030-31"])) }}',
            "",
            "Rising||1|2|\nRising|0|||",
        ),
        ('{{ column(cost) }}{{ row("All", "n/a") }}', ', format="0"', "|Cost|\nOld age|30|\nSickness|10|\nAll|n/a|"),
        ('{{ row("A", balance.first, reserve) }}', ', format="0 [million]", headings=["x", "y"]', "A|80,874|80,874|"),
        ('{{ row(cost, note="N") }}{{ row(cost, note="") }}', ', format="0"', "Costa|30|10|\nCost|30|10|\na N\n"),
    ],
)
def test_tables(body, options, expected, report_of, text_of):
    assert expected in text_of(report_of(f'{{% call table("T"{options}) %}}{body}{{% endcall %}}').html())


def test_each_scenario_is_run_once_even_for_a_branch_that_the_rehearsal_skips(report_of, monkeypatch, text_of):
    made, run = [], Runs._run
    monkeypatch.setattr(Runs, "_run", lambda self, variant, names: (made.append(variant), run(self, variant, names)))
    report = report_of("""<p>{% if balance.lowest < 0 %}{{ reserve }}{% endif %}
        {{ cost.first.under("dear") }} {{ spend.at(kind="sick").last.under("dear") }}</p>""")
    assert [variant.scenario for variant in made] == [None, "dear"]
    assert "£80.874 billion £60 million £60 million" in text_of(report.html())


def test_an_imported_template_keeps_nothing_from_the_rehearsal(templated, write, cli, text_of, tmp_path):
    templated('{% import "parts.j2" as parts %}<p>{{ parts.lowest }}</p>')
    write({"p/reports/parts.j2": '{% set lowest = balance.lowest | show("0") %}'})
    assert cli("report", "p").exit_code == 0
    assert "1 −3,247" in text_of((tmp_path / "report.html").read_text("utf-8"))


def test_a_packs_text_is_never_markup(report_of):
    extra = """
        rules:
          odd:
            title: '</script><i>A & B</i> #emph[x] $y$'
            source: {cite: <u>Act</u>, url: 'ftp://example.invalid/act'}
            value: 1
    """
    report = report_of('<p>{{ odd.title }} {{ odd }}</p>{{ bar_chart("C", odd) }}{{ formula(odd) }}', extra)
    page = report.html()
    assert "&lt;/script&gt;&lt;i&gt;A &amp; B" in page
    assert "<i>" not in page and "<u>" not in page and page.count("</script>") == 2
    assert report.trails.data()["rules"][0]["source"] == ["<u>Act</u>", "", None]
    assert report.pdf().startswith(b"%PDF")


def test_a_pack_with_no_template_shows_its_outputs(ardenia, write, cli, text_of, tmp_path):
    write({"q/pack.yaml": f"format: 1\ntitle: Bare\nuses: [{ardenia}]\noutputs: [spending, levy_due, surplus]\n"})
    assert cli("report", "q").exit_code == 0
    page = (tmp_path / "report.html").read_text("utf-8")
    text = text_of(page)
    assert "Levy due|31 January 2031|" in text
    assert "2031-32|7,420.0|1,590.0|530.0|" in text
    assert "This shows the first 5 of 300 values of path" in text
    assert page.count('class="wide"') == 2


def test_a_faulty_output_stops_the_report_of_a_pack_with_no_template(pack, cli, tmp_path):
    done = cli("report", pack("rules:\n  x: {formula: 1 / 0}"))
    assert (done.exit_code, "E070" in done.stderr) == (1, True)
    assert not (tmp_path / "report.html").exists()

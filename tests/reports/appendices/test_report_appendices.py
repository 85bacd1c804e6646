import shutil
import subprocess
import xml.etree.ElementTree as ElementTree

import pytest

from ruletrace.reports.charts.chart import Chart
from ruletrace.reports.charts.draw.standalone import tornado_svg

PUBLISHED = """
    rules:
      printed: {basis: published, unit: GBP billion, table: {old_age: 0.03, sick: 0.012}, by: [kind]}
      printed_dear: {basis: published, unit: GBP million, table: {old_age: 61}, by: [kind]}
    reconciliations:
      costs: {title: Costs, ours: cost, published: printed, claim: exact, known_miss: A misprint}
      dear: {title: Dear costs, ours: cost, published: printed_dear, claim: predicted, within: 2, scenario: dear}
"""


def test_published_figures_stand_beside_ours(report_of, text_of):
    template = '<p>{{ reproduced("dear") }} {{ reproduced("costs") }} {{ cost.first }}</p>'
    text = text_of(report_of(template, PUBLISHED).html())
    missed, predicted = text.partition("\nNot reproduced\n")[2].split("\nPredicted\n")
    assert "1 True False" in text and "1 predicted and 1 not reproduced" in text
    assert "A misprint.|\nOld age|30|30|0|Yes|\nSickness|12|10|−2|No|" in missed
    assert "Old age|61|60|−1|Yes|" in predicted
    assert "Printed" not in text.partition("Registers")[2]


def test_a_scenario_does_not_disturb_the_comparison_but_a_setting_does(report_of, text_of):
    assert "Old age|30|30|0|Yes|" in text_of(report_of("", PUBLISHED, scenario="dear").html())
    text = text_of(report_of("", PUBLISHED, settings=(("cost", "5"),)).html())
    assert "Old age|30|5|−25|No|" in text and "own settings apply" in text


def test_the_registers_list_what_the_figures_rest_on(ardenia_report, text_of):
    _, changes, law, assumptions, data, fitted = text_of(ardenia_report.html()).split("– Register of ")
    assert "changed by scenario faster: baseline + 1%" in changes
    assert law.splitlines()[2].startswith("Levy rate|10% from 6 April 20299% from 6 April 2033|Levy Act, s. 1")
    assert "Levy (Reduction) Act, s. 2 (not verified)" in law
    assert "data/payroll.csv" in assumptions and "Growth in benefits|6%|Treasury forecast" in assumptions
    assert "Opening balance (£ million)|6000|Fund accounts" in data
    assert "Share collected|0.98|" in fitted


@pytest.mark.parametrize(("value", "expected"), [("3%", "changed by --set: 3%"), ("baseline + 1%", "baseline + 1%")])
def test_a_register_gives_the_value_that_the_run_used(value, expected, report_of, text_of):
    extra = "rules:\n  growth: {basis: assumed, source: Forecast, value: 6%}"
    text = text_of(report_of("<p>{{ growth }}</p>", extra, settings=(("growth", value),)).html())
    row = text.partition("Register of assumptions")[2].splitlines()[2]
    assert expected in row and ("6%" in row) == ("baseline" in value)


def test_a_miss_is_never_rounded_into_a_match(report_of, text_of):
    extra = PUBLISHED.replace("sick: 0.012", "sick: 0.01")
    text = text_of(report_of("", extra, settings=(("cost", "baseline + £400"),)).html())
    assert "Sickness|10.0000|10.0004|+0.0004|No|" in text


@pytest.mark.parametrize("shown", ["elsewhere.first", 'cost.first.under("other")'])
def test_a_rule_that_only_another_scenario_defines_is_registered(shown, report_of, write, text_of):
    scenario = "rules:\n  lift: {value: 3, basis: assumed}\nchanges:\n  cost: {formula: baseline * lift}"
    write({"p/scenarios/other.yaml": scenario})
    report = report_of(f"<p>{{{{ {shown} }}}}</p>", 'rules:\n  elsewhere: {formula: cost(scenario = "other")}')
    assert "£90 million" in text_of(report.html()) and "Lift|3|" in text_of(report.html())


def test_a_register_leaves_out_what_no_figure_uses(report_of, text_of):
    assert "Levy Act" not in text_of(report_of("<p>{{ reserve }}</p>").html())
    assert "Levy Act" in text_of(report_of("<p>{{ rate.last }}</p>").html())


@pytest.fixture(scope="module")
def charts(ardenia_report):
    found = [node for node in ardenia_report.document.nodes if isinstance(node, Chart)]
    return {chart.shape: chart for chart in reversed(found)}


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("line", "Balance: from £6.80bn at 2030-31 to £4.49bn at 2035-36, with a high of £7.92bn at 2032-33."),
        ("bar", "Payments: from £9.0bn at 2030-31 to £12.0bn at 2035-36."),
        ("area", "Sickness benefit: from £0.50bn"),
        ("fan", "25th to 75th percentile: "),
        ("waterfall", "Receipts: +£9.8bn. Old-age pension: −£7.0bn."),
        ("breakdown", "Old-age pension, £7.0bn; Widows' pension, £1.5bn"),
        ("tornado", "Growth in benefits: Slower, £9.1bn; Faster, £2.9bn."),
        ("histogram", " of 300."),
        ("flow", "Receipts: £9.8bn from Employers to The Fund."),
    ],
)
def test_each_chart_has_words_and_marks_that_open_trails(shape, expected, charts):
    chart = charts[shape]
    assert expected in chart.alt
    assert chart.drawing.targets
    assert ElementTree.fromstring(chart.drawing.svg()).find(".//{*}text") is not None


def test_bars_are_drawn_to_scale(charts):
    heights = {target.tip: target.box[3] for target in charts["waterfall"].drawing.targets}
    assert heights["Receipts: +£9.8bn"] / heights["Opening balance: £6.0bn"] == pytest.approx(9.8 / 6)


def test_a_histogram_counts_every_path_once(charts):
    assert sum(point.y for point in charts["histogram"].plot.traces[0].points) == 300


def test_one_axis_converts_between_scales(report_of):
    report = report_of('{% call line_chart("C") %}{{ series(balance) }}{{ reference(reserve) }}{% endcall %}')
    series, reference = report.document.body[0].plot.traces
    assert reference.points[0].y == pytest.approx(series.points[0].y)


def test_a_standalone_tornado_puts_the_widest_first():
    drawing = ElementTree.fromstring(tornado_svg("T", [("small", 9, 11), ("large & wide", 2, 20)], 10))
    assert drawing.find("{*}desc").text == "large & wide: 2 to 20; small: 9 to 11"


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext (from Poppler) is not on PATH")
def test_the_pdf_has_a_cover_contents_page_numbers_and_its_rules(ardenia_report):
    done = subprocess.run(["pdftotext", "-layout", "-", "-"], input=ardenia_report.pdf(), capture_output=True)
    cover, contents, summary, *rest = (" ".join(page.split()) for page in done.stdout.decode().split("\f"))
    assert "The Fund to 2035-36" in cover and "independent reproduction" in cover
    assert "Executive summary" in contents and "Rules and sources" in contents
    assert "£4.5 billionR2." in summary.replace(" R2", "R2") and "(1,460)" in summary and summary.endswith(" 3")
    said = "R2 Balance It is the balance R2 for the previous year (or, for the first year, the opening balance R3)"
    assert said.replace(" ", "") in "".join("".join(rest).split())
    assert "Method. In £ million. Our method. balance" in " ".join(rest)

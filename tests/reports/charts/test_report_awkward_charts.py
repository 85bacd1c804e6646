"""Whatever a scenario makes of a series, a chart is drawn or refused in words."""

import re

import pytest

from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.reports.charts.chart import Chart

CHARTS = [
    '{{ line_chart("C", x) }}',
    '{% call line_chart("C") %}{{ series(x, x=x) }}{% endcall %}',
    '{% call fan_chart("C") %}{{ band(x, x) }}{{ series(x) }}{% endcall %}',
    '{{ bar_chart("C", x, x, stacked=true) }}',
    '{{ bar_chart("C", x, horizontal=true) }}',
    '{{ histogram("C", x) }}',
    '{{ area_chart("C", x) }}',
    '{{ breakdown_chart("C", x) }}',
    '{% call waterfall_chart("C", zero=false) %}{{ level(x.first) }}{{ step(x) }}{% endcall %}',
    '{% call tornado_chart("C") %}{{ swing(x.first, x.last) }}{% endcall %}',
    '{% call flow_chart("C") %}{{ flow("A", "A", x.first) }}{{ flow("A", "B", x.last) }}{% endcall %}',
]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("formula", "fewest_drawn"),
    [
        ("0 * rising", 11),
        ("-5 - rising", 9),
        ("1000000000000 + rising / 1000", 11),
        ("rising / 1000000000000000", 11),
        ("if rising < 0 then 1 else none", 6),
    ],
)
def test_awkward_values(formula, fewest_drawn, report_of):
    drawn = 0
    for template in CHARTS:
        try:
            report = report_of(template, f"rules:\n  x: {{formula: '{formula}'}}")
        except RuleError as refused:
            assert refused.problems[0].code in ("E304", "E308"), template
            continue
        (chart,) = (node for node in report.document.nodes if isinstance(node, Chart))
        assert not re.search(r"\b(nan|inf)\b", chart.drawing.svg()), template
        drawn += 1
    assert drawn >= fewest_drawn


def test_lines_that_meet_share_a_point_s_label(report_of):
    both = "{{ series('A', rising, point_labels=true) }}{{ series('B', square, point_labels=true) }}"
    report = report_of(f"{{% call line_chart('Two') %}}{both}{{% endcall %}}", "rules: {square: {formula: rising ^ 2}}")
    (chart,) = [block for block in report.document.body if isinstance(block, Chart)]
    # Each year is also a tick.
    assert [chart.drawing.body.count(f">{year}<") for year in ("2030-31", "2031-32", "2032-33")] == [2, 2, 3]

"""What Jinja, HTMLParser, Matplotlib, Typst and XlsxWriter do with input that they do not expect."""

import re
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from ruletrace.graph.support.diagnostics import RuleError

UNPRINTABLE = r"\x01\x1b\u202e\ud800\uffff"


@pytest.mark.parametrize(
    ("template", "code"),
    [
        ("<p><![word]></p>", "E306"),
        ("<p>&#" + "9" * 5_000 + ";</p>", "E306"),
        ("<p>" + "<!--" * 200_000, "E306"),
        ("<p>{{ table | string }}</p>", "E304"),
        ("<p>{{ reserve > '9' }}</p>", "E304"),
        ("<p>{{ vast.last | show('0%') }}</p>", "E305"),
        ("{{ line_chart('Vast', vast) }}", "E308"),
        ("{% call flow_chart('') %}{% for n in range(5001) %}{{ flow(n, 0, day) }}{% endfor %}{% endcall %}", "E308"),
        ("{% include 'C:report.html.j2' %}", "E301"),
    ],
    ids=lambda value: value[:30],
)
def test_it_is_an_error_in_the_template(template, code, report_of):
    with pytest.raises(RuleError, match=rf"(?s){code}.*report\.html\.j2:1"):
        report_of(template, "rules: {vast: {formula: 10 ^ 308 * (rising - 1)}}")


def test_a_label_shows_nothing_of_the_python_behind_it(report_of, text_of):
    assert "[Old age, Sickness]" in text_of(report_of("<p>{{ labels('kind') | string }}</p>").html())


def test_a_figure_in_an_axis_title_is_its_text(report_of):
    page = report_of("{{ bar_chart('Cost', cost, y_title='Of ' ~ reserve, stacked='yes') }}").html()
    assert ">Of £80.874 billion<" in page


def test_every_format_is_written_whatever_the_characters_and_links(templated, write, cli):
    template = f"""{{% set odd = "a{UNPRINTABLE}" %}}{{{{ cover(odd) }}}}
        <p>{{{{ odd }}}} {{{{ same.first }}}} <a>bare</a> <a href="https://example.org/{"a" * 9_000}">long</a></p>
        {{% set chart = bar_chart(odd, cost, id="twice", y_title=odd, format="0 " ~ odd) %}}
        {{{{ chart }}}}{{{{ chart }}}}<p>{{{{ ref("twice") }}}}</p>"""
    templated(template, "rules: {name: {table: data/names.csv, by: [kind]}, same: {formula: name}}")
    write({"p/data/names.csv": "kind,name\nold_age,a\x1b\u202e\uffffb\nsick,plain\n"})
    done = cli("report", "p", "--format", "html", "--format", "pdf", "--format", "xlsx")
    assert done.exit_code == 0, done.stderr
    page = Path("report.html").read_text("utf-8")
    assert "a\ufffd\ufffd\ufffdb" in page
    assert not re.search(f"[{UNPRINTABLE}]", page)
    with ZipFile("report.xlsx") as book:
        for part in book.namelist():
            ElementTree.fromstring(book.read(part))

"""The handbook, in one year for each shape that the law has had."""

import html
import re

import pytest


@pytest.mark.parametrize(
    ("options", "shown", "absent"),
    [
        ((), ["2026-27", "£241.30", "£156.16", "62.0%"], ["projections", "Contracted-out rebate"]),
        (("--set", "handbook_year=2022-23"), ["Main rate, at the start of the year 13.25%", "12.73%", "£11,908"], []),
        (("--set", "law_date=1996-10-01"), ["1996-97", "Fourth bracket 10.2%"], ["Pensions and benefits"]),
        (("--set", "handbook_year=2028-29"), ["Some figures are projections"], []),
    ],
)
def test_the_handbook_describes_the_chosen_year(cli, tmp_path, options, shown, absent):
    result = cli("report", "uk_law", "--out", tmp_path, *options)
    assert result.exit_code == 0, result.stderr
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("<svg") >= 2
    words = " ".join(html.unescape(re.sub(r"<(script|style)\b.*?</\1>|<[^>]+>", " ", page, flags=re.DOTALL)).split())
    assert [text for text in shown if text not in words] == []
    assert [text for text in absent if text in words] == []

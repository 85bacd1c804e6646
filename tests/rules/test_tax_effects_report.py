"""The report and the proof, as a user asks for them."""

import html
import re


def test_the_report_has_the_papers_figures_and_tables_and_owns_up_to_its_misses(cli, tmp_path):
    result = cli("report", "tax_effects", "--paths", 4, "--out", tmp_path)

    assert result.exit_code == 0, result.stderr
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    text = " ".join(html.unescape(re.sub(r"<(script|style).*?</\1>|<[^>]+>", "", page, flags=re.S)).split())
    text = text.replace("\u2019", "'")
    for number in range(1, 6):
        assert f"the paper's figure {number}" in text.lower()
        assert f"the paper's table {number}" in text.lower()
    assert "69,878" in text and "inherit the misprint" in text
    assert "Effect I is not reproduced" in text


def test_sympy_proves_a26_from_the_rules(cli):
    result = cli("prove", "tax_effects", "eet_equals_tee")
    assert result.exit_code == 0
    assert "eet_equals_tee (by SymPy)" in result.stdout

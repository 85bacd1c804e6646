"""`report:` in pack.yaml, and the names that each pack's templates can write."""

import json
import re
from pathlib import Path

import pytest

LAW = {
    "law/pack.yaml": """
        format: 1
        dimensions:
          band: [1, 2]
        rules:
          rate: {value: 2}
          duty: {formula: 10 * rate}
          by_band: {formula: band * rate}
          published_duty: {value: 20, basis: published}
        reconciliations:
          duty: {ours: duty, published: published_duty, claim: exact}
          again: {ours: duty, published: published_duty, claim: exact}
        """,
    "law/reports/report.html.j2": """
        <h1>Duty</h1><p>Duty {{ duty }} at {{ rate }} or {{ rule("rate") }}, and {{ by_band.at(band=2) }} in band 2.</p>
        {% include "closing.html.j2" %}
        """,
    "law/reports/closing.html.j2": "<p>Closing at {{ rate }}.</p>",
}
USER = """
    uses: [../law]
    report: law
    rules:
      rate: {value: 7}
      band: {value: 0}
    changes:
      law.rate: {value: 3}
    """


@pytest.fixture
def page(cli):
    def written(name="p"):
        done = cli("report", name, "--out", "out")
        assert done.exit_code == 0, done.stderr
        return re.sub(r"<[^>]+>", "", Path("out/report.html").read_text("utf-8"))

    return written


def test_an_inherited_template_reads_its_own_packs_rules_as_amended(pack, page, cli):
    pack(USER, **LAW)
    text = page()
    assert "Duty 30 at 3 or 3, and 6 in band 2." in text
    assert "Closing at 3." in text
    assert "2 not reproduced" in text
    assert "law/reports/closing.html.j2" in json.loads(Path("out/receipt.json").read_text())["inputs"]
    assert cli("verify", "out").exit_code == 0


def test_one_part_is_replaced_and_can_include_the_part_that_it_replaces(pack, page):
    own = '<p>Mine is {{ rate }} and theirs {{ law.rate }}.</p>{% include "law/closing.html.j2" %}'
    pack(USER, **LAW, **{"p/reports/closing.html.j2": own})
    assert re.search(r"Duty 30 at 3.*Mine is 7 and theirs 3\..*Closing at 3\.", page(), re.DOTALL)


def test_a_report_is_inherited_through_several_packs(pack, page):
    top = {"top/pack.yaml": "format: 1\nuses: [{pack: ../p, as: middle}]\nreport: middle\n"}
    pack(USER, **LAW, **top, **{"p/reports/closing.html.j2": "<p>Middle at {{ rate }}.</p>"})
    assert re.search(r"Duty 30 at 3.*Middle at 7", page("top"), re.DOTALL)


def test_a_reconciliation_of_the_same_name_replaces_the_inherited_one(pack, cli):
    own = "reconciliations:\n  again: {ours: duty, published: published_duty, claim: exact, within: 10}\n"
    pack(USER, **LAW, **{"p/checks.yaml": own})
    found = json.loads(cli("reconcile", "p", "--format", "json").stdout)["reconciliations"]
    assert {name: entry["status"] for name, entry in found.items()} == {"duty": "not reproduced", "again": "exact"}


@pytest.mark.parametrize(
    ("own", "is_changed"),
    [
        ("rules: {other: {value: 1}}", False),
        ("changes: {rate: {value: 3}}", True),
        ("dimensions: {band: [2, 3]}", True),
        ("law_as_of: 2030-01-01", True),
    ],
)
def test_an_inherited_template_knows_whether_its_figures_are_its_authors(pack, page, own, is_changed):
    pack(
        f"uses: [../law]\nreport: law\n{own}\n",
        **{**LAW, "law/reports/closing.html.j2": "<p>Changed: {{ run.changed }}</p>"},
    )
    assert f"Changed: {is_changed}" in page()


def test_nothing_is_inherited_without_being_asked_for(pack, page):
    pack("uses: [../law]\noutputs: [duty]\n", **LAW)
    assert "Closing at" not in page()


@pytest.mark.parametrize(
    ("manifest", "said"),
    [("uses: [../law]\nreport: laws\n", "did you mean `law`"), ("uses: [../bare]\nreport: bare\n", "no report")],
)
def test_a_report_that_cannot_be_inherited(pack, cli, manifest, said):
    done = cli("check", pack(manifest, **LAW, **{"bare/pack.yaml": "format: 1\n"}))
    assert "E033" in done.stderr
    assert said in done.stderr


def test_an_ambiguous_name_in_a_template_offers_both(pack, cli):
    files = {
        "other/pack.yaml": "format: 1\nrules:\n  rate: {value: 1}\n",
        "p/reports/report.html.j2": "<p>{{ rate }}</p>",
    }
    done = cli("report", pack("uses: [../law, ../other]\n", **LAW, **files), "--out", "out")
    assert "`law.rate` or `other.rate`" in done.stderr
    assert "report.html.j2:1" in done.stderr

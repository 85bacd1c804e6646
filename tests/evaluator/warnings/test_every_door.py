"""The same run gives the same warnings, each once, by every way of asking for it."""

import json
import re
import warnings
from pathlib import Path

import pytest

import ruletrace
from ruletrace.evaluator.warnings.gathering import Asked, warnings_about
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack, shipped_packs
from ruletrace.graph.program import Program

PACK = """
    dimensions:
      year: {kind: tax_year, from: 2030-31, to: 2032-33}
    outputs: [total]
    rules:
      growth: {value: 5%, basis: assumed}
      fee:
        values: [{from: 2030-04-06, value: 100}]
        lasts: tax_year
        thereafter: previous(fee) * (1 + growth)
      payers: {input: {}}
      spare: {value: 1}
      unread: {value: 1}
      total: {formula: "round(sum(fee * payers, over = (year, record)), 2)"}
      published_total: {value: 1000, basis: published}
      is_rough: {formula: growth > 1%}
    warnings:
      rough: {about: total, when: is_rough, message: The total is rough.}
    reconciliations:
      total: {ours: total, published: published_total, claim: predicted, within: 10000}
"""
FILES = {"s.yaml": "changes:\n  spare: {value: 2}", "r.csv": "name,payers\nA,1\nB,2\nC,4\n,7\n"}
OPTIONS = ["--scenario", "s.yaml", "--set", "unread=2", "--records", "r.csv"]
KEYWORDS = {"scenario": "s.yaml", "set": {"unread": 2}, "records": "r.csv"}
CODES = ["W006", "W008", "W020", "W021", "W022", "W102"]


def codes(text):
    return sorted(re.findall(r"warning\[(W\d+)\]", text))


@pytest.mark.parametrize(
    "call",
    [
        "run p",
        "explain p total",
        "explain p total --leaves",
        "sensitivity p total",
        "sweep p --vary growth=5%,6%",
        "report p --out out",
        "reconcile p",
        "diff p p",
    ],
)
def test_each_command_gives_them(call, pack, cli):
    pack(PACK, **FILES)
    done = cli(*call.split(), *OPTIONS)
    assert (done.exit_code, codes(done.stderr)) == (0, CODES), done.stderr


@pytest.mark.parametrize("call", ["run p", "explain p total"])
def test_json_holds_them(call, pack, cli):
    pack(PACK, **FILES)
    found = json.loads(cli(*call.split(), *OPTIONS, "--format", "json").stdout)["warnings"]
    assert sorted(each["code"] for each in found) == CODES


def test_the_report_itself_lists_them(pack, cli):
    cli("report", pack(PACK, **FILES), "--out", "out", *OPTIONS)
    assert sorted(re.findall(r">(W\d+): ", Path("out/report.html").read_text("utf-8"))) == CODES


@pytest.mark.parametrize("method", ["run", "explain"])
def test_python_gives_them(method, pack):
    pack(PACK, **FILES)
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always")
        getattr(ruletrace.load("p"), method)("total", **KEYWORDS)
    assert codes(" ".join(str(each.message) for each in given)) == CODES


def test_one_cell_is_warned_of_only_what_it_rests_on(pack, cli):
    pack(PACK)
    said = [codes(cli("explain", "p", "fee", "--at", f"year={year}").stderr) for year in ("2030-31", "2031-32")]
    assert said == [["W008"], ["W008", "W021"]]


@pytest.mark.parametrize("name", shipped_packs())
def test_a_shipped_pack_is_quiet(name):
    program = Program(load_pack(name), Options())
    assert [str(each) for each in warnings_about(Asked(program, program.outputs))] == []

import json
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

PACK = """
outputs: [net, fixed]
rules:
  rate: {title: 'Rate <b> & "more"', basis: law, value: 10%}
  pay: {value: 100}
  tax: {formula: rate * pay}
  net: {formula: pay - tax}
  fixed: {formula: tax(rate = 5%)}
  passed_on: {formula: 'tax(pay = 1, rate = pay / 1000)'}
"""
SVG = "{http://www.w3.org/2000/svg}"


def uses(cli, *arguments):
    return json.loads(cli("uses", "p", *arguments, "--format", "json").stdout)


def test_a_what_if_that_replaces_a_rule_cuts_the_route(pack, cli):
    pack(PACK)
    found = uses(cli, "rate")
    assert [each["route"] for each in found["feeds"]] == [["rate", "tax"], ["rate", "tax", "net"]]
    assert (found["outputs"], found["replaced_in"]) == (["net"], ["fixed", "passed_on"])
    assert [each["rule"] for each in uses(cli, "rate", "--depth", "1")["feeds"]] == ["tax"]


def test_an_argument_feeds_the_rule_that_writes_it(pack, cli):
    pack(PACK)
    assert ["pay", "passed_on"] in [each["route"] for each in uses(cli, "pay")["feeds"]]


def test_law_date_feeds_dated_law(pack, cli):
    years = "dimensions: {year: {kind: tax_year, from: 2023-24, to: 2024-25}}\n"
    pack(years + "rules: {a: {values: [{from: 2020-01-01, value: 1}]}, b: {formula: a}, c: {value: 1}}")
    assert [each["rule"] for each in uses(cli, "law_date")["feeds"]] == ["a", "b"]


def test_uses_as_text(pack, cli):
    pack(PACK)
    assert "net, through tax" in cli("uses", "p", "rate").stdout
    assert cli("uses", "p", "net").stdout == "net feeds no rules.\n"
    done = cli("uses", "p", "rat")
    assert (done.exit_code, "`rate`" in done.stderr) == (2, True)


def boxes(text):
    groups = ElementTree.fromstring(text).iter(f"{SVG}g")
    sides = ("x", "y", "width", "height")
    return {g.find(f"{SVG}text").text: [float(g.find(f"{SVG}rect").get(side)) for side in sides] for g in groups}


def test_values_flow_from_left_to_right(pack, cli):
    pack(PACK)
    assert cli("graph", "p", "tax", "--out", "tax.svg").exit_code == 0
    text = Path("tax.svg").read_text("utf-8")
    found = boxes(text)
    assert found["rate"][0] == found["pay"][0] < found["tax"][0] < found["net"][0]
    assert 'Rate <b> & "more"' in "".join(ElementTree.fromstring(text).itertext())
    assert "are not drawn" in text
    assert list(boxes(cli("graph", "p", "tax", "--inputs", "0", "--users", "0").stdout)) == ["tax"]


def test_a_crowd_is_cut_short_and_no_boxes_overlap(pack, cli):
    rules = [f"  r{n}: {{title: {'word ' * n}x, formula: s{n % 7} + s{n % 3}}}" for n in range(30)]
    rules += [f"  s{n}: {{value: 1}}" for n in range(7)]
    pack("\n".join(["rules:", *rules, f"  total: {{formula: {' + '.join(f'r{n}' for n in range(30))}}}"]))
    found = boxes(cli("graph", "p", "total").stdout)
    assert "and 6 more" in found
    for (x, y, width, height), (u, v, other_width, other_height) in combinations(found.values(), 2):
        assert x + width < u or u + other_width < x or y + height < v or v + other_height < y


def test_a_rule_in_a_loop_is_drawn_on_both_sides(pack, cli):
    years = "dimensions: {year: {kind: calendar_year, from: 2030, to: 2031}}\n"
    pack(years + "rules: {opening: {formula: 'previous(closing, 0)'}, closing: {formula: opening + 1}}")
    assert cli("graph", "p", "closing").stdout.count(">opening</text>") == 2


def test_only_svg_is_written(pack, cli):
    assert cli("graph", pack(PACK), "tax", "--out", "p/pack.yaml").exit_code == 2

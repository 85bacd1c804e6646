"""The language's cases, one YAML file for each construct, run through the command line.

A case has a `name`, `files` or `generate`, `args`, and one of:
  expect: each rule's values in coordinate order, or as a list of {at, value}.
  error:  texts that standard error must hold, with exit status 1.
Beside `expect`, `warning` gives texts that a warning must hold, and `warning: []` forbids any.
"""

import json
from pathlib import Path

import pytest
import yaml

FILES = sorted(Path(__file__).parent.glob("*.yaml"))
CASES = [case for file in FILES for case in yaml.safe_load(file.read_text("utf-8"))]


def chain(length, closed):
    rules = [f"  r{i}: {{formula: r{i - 1} + 1}}" for i in range(length, 0, -1)]
    start = f"previous(r{length}, 0)" if closed else "0"
    years = "dimensions:\n  year: {kind: calendar_year, from: 2030, to: 2032}"
    return "\n".join([years, "rules:", *rules, f"  r0: {{formula: '{start}'}}"])


def diamonds(depth):
    rules = ["rules:", "  d0: {value: 1}", f"  tripled: {{formula: d{depth}(d0 = 3)}}"]
    for i in range(1, depth + 1):
        rules += [f"  a{i}: {{formula: d{i - 1} / 2}}", f"  b{i}: {{formula: d{i - 1} * 1.5}}"]
        rules.append(f"  d{i}: {{formula: a{i} + b{i}}}")
    return "\n".join(rules)


def cells_by_rule(output):
    if "results" in output:
        return {rule: result["cells"] for rule, result in output["results"].items()}
    found, nodes = {}, [output]
    for node in nodes:
        found.setdefault(node["rule"], {})[str(node["at"])] = node
        nodes += node["inputs"]
    return {rule: list(cells.values()) for rule, cells in found.items()}


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_case(case, write, pack, cli):
    write(case.get("files", {}))
    if options := dict(case.get("generate", {})):
        pack({"chain": chain, "diamonds": diamonds}[options.pop("name")](**options))
    done = cli(*case["args"])
    assert done.exit_code == ("error" in case), done.stderr
    for fragment in case.get("error", ()):
        assert str(fragment) in done.stderr
    if "warning" in case:
        assert ("warning" in done.stderr) == bool(case["warning"]), done.stderr
        assert [fragment for fragment in case["warning"] if str(fragment) not in done.stderr] == [], done.stderr
    for rule, expected in case.get("expect", {}).items():
        cells = cells_by_rule(json.loads(done.stdout)).get(rule, [])
        assert len(cells) == len(expected)
        for wanted, cell in zip(expected, cells, strict=True):
            if isinstance(wanted, dict):
                cell = next(each for each in cells if each["at"] == wanted["at"])
                wanted = wanted["value"]
            assert isinstance(cell["value"], bool) == isinstance(wanted, bool)
            is_number = not isinstance(wanted, bool | str | None)
            assert cell["value"] == (pytest.approx(wanted, rel=1e-9) if is_number else wanted)

"""Rules made at random from every construct of the language."""

import tempfile
from pathlib import Path

import yaml
from hypothesis import assume
from hypothesis import strategies as st

from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError

NAMES = ("a", "b", "c")
GIVEN = {
    "pay": {"table": {60: "5000.05", 61: "0.3", 62: "-1.15"}, "by": ["age"]},
    "gappy": {"table": {2030: "0.1", 2032: "0.7"}, "by": ["year"]},
    "spread": {"table": {1: "0.2", 2: "0", 3: "2.5", 4: "none", 5: "0.35"}, "by": ["path"]},
    "rate": {
        "within_period": "average",
        "values": [
            {"from": "2030-01-01", "value": "10%"},
            {"from": "2031-03-15", "value": "12.5%"},
            {"from": "2032-01-01", "formula": "fee / 10"},
        ],
    },
    "fee": {"value": "0.45"},
}
DIMENSIONS = {
    "year": {"kind": "calendar_year", "from": 2030, "to": 2032},
    "age": {"from": 60, "to": 62},
    "path": {"kind": "paths", "count": 5},
}
LEAVES = ["0", "1", "3", "0.1", "0.2", "0.3", "0.05", "2.5%", "5000", "none", "(age - 60)", "(year - 2030)", "path"]
FORMS = """
({x} + {y}) | ({x} - {y}) | ({x} * {leaf}) | ({x} / {leaf}) | (-{x}) | abs({x}) | min({x}, {y}) | max({x}, {y})
| band({x}, {y}, {z}) | mod({x}, 0.1) | (({leaf}) ^ 2) | round({x}, 0.01) | round({x}, 0.1, ties = "down")
| round({x}, 0.05, ties = "even") | round_down({x}, 0.01) | round_up({x}, 0.1) | (if {test} then {x} else {z})
| (if {test} or {z} > 0 then 1 else {x}) | (if exists({x}) then {x} else {y}) | sum({x}, over = {dim})
| mean({x}, over = {dim}, where = {test}) | maximum({x}, over = (age, path), where = {test})
| minimum({x}, over = {dim}) | product({leaf}, over = age) | sum(any({test}, over = {dim}), over = age)
| percentile({x}, 30%, over = {dim}) | cumulative_sum({x}, along = {dim}) | first({x}, along = {dim})
| cumulative_product({leaf}, along = age, reverse = true) | previous({x}, {y}) | next({x}, along = {dim})
| previous({any}, {x}) | previous({any}, 1) | next({any}, {x}, along = age) | ({x})[age = 60 + year - 2030]
| ({x})[age = 59 + path, year = 2031] | interpolate({x}, along = year, at = 2030.5 + age - 60, outside = "flat")
| {earlier}(fee = {x}) | {earlier}(law_date = "2031-06-01") | average_over_days(rate * {leaf})
""".replace("\n", " ").split("|")


@st.composite
def formulas(draw, earlier, depth):
    leaf = st.sampled_from([*LEAVES, *GIVEN, *GIVEN])
    if depth == 0:
        return draw(st.one_of(leaf, st.sampled_from(earlier)))
    form = draw(st.sampled_from(FORMS)).strip()
    form = form.replace("{test}", f"{{x}} {draw(st.sampled_from(['=', '!=', '<', '<=', '>', '>=']))} {{y}}")
    parts = {name: draw(formulas(earlier, draw(st.integers(0, depth - 1)))) for name in "xyz" if f"{{{name}}}" in form}
    choices = {"dim": DIMENSIONS, "any": NAMES, "earlier": earlier}
    return form.format(leaf=draw(leaf), **parts, **{key: draw(st.sampled_from([*of])) for key, of in choices.items()})


PACKS = st.fixed_dictionaries({name: formulas(["rate", *NAMES[:n]], 3) for n, name in enumerate(NAMES)})


def program_of(rules, dimensions=DIMENSIONS):
    with tempfile.TemporaryDirectory() as folder:
        text = yaml.safe_dump({"format": 1, "dimensions": dimensions, "rules": rules})
        Path(folder, "pack.yaml").write_text(text)
        return Program(load_pack(folder)).check()


def legal_program(formulas):
    try:
        return program_of({**GIVEN, **{name: {"formula": formula} for name, formula in formulas.items()}})
    except RuleError as raised:
        assert {problem.code for problem in raised.problems} <= {"E050", "E053"}, raised
        assume(False)

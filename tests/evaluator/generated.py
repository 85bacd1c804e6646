"""Rules made at random from the constructs of the language.

To add a construct, add a line to FORMS or an entry to BODIES, and put any rule that it needs in GIVEN or SUPPORT.
"""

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
    "month": {"kind": "month", "from": "2030-11", "to": "2031-04"},
    "quarter": {"kind": "quarter", "from": "2030-Q4", "to": "2031-Q2"},
}
# Rules that formulas reach only through a form, as they are not numbers or their last bits are not defined.
SUPPORT = {
    "noise": {"random": "normal", "by": ["year", "path"]},
    "chance": {"random": "uniform", "by": ["age", "path"]},
    "born": {"table": {60: "1972-02-29", 61: "1970-12-31", 62: "1969-04-05"}, "by": ["age"]},
    "tapered": {"takes": ["amount", "income"], "formula": "max(amount - band(income, fee) / 2, 0)"},
    "lagged": {"takes": {"series": "pay", "edge": "0.1"}, "formula": "previous(tapered(series, edge), edge)"},
    "charged": {"takes": {"fee": "fee"}, "formula": "rate * fee"},
    "asked": {"input": {"default": "1"}},
    "told": {"formula": "if supplied(asked) then asked else 2"},
    "capped": {"value": "10%", "min": "0%", "max": "40%"},
    "opening": {"value": "0.7", "opens": "2030"},
    "stale": {"value": "0.7", "opens": "2029"},
    "guess": {"value": "1"},
    "guessed": {"formula": "3 * guess + 0.000137"},
}
LEAVES = ["0", "1", "3", "0.1", "0.2", "0.3", "0.05", "2.5%", "5000", "none", "(age - 60)", "(year - 2030)", "path"]

# One form to a line, each giving a number. In braces:
#   x, y, z  any formula      leaf  a number or a given rule      test  a comparison      day  a date
#   dim  a dimension          any   a generated rule              earlier  one that cannot lead back here
FORMS = {
    "arithmetic": """
        ({x} + {y})
        ({x} - {y})
        ({x} * {leaf})
        ({x} / {leaf})
        (-{x})
        abs({x})
        min({x}, {y})
        max({x}, {y})
        band({x}, {y}, {z})
        mod({x}, 0.1)
        (({leaf}) ^ 2)
        sqrt(({leaf}) ^ 2)
    """,
    "roundings": """
        round({x}, 0.01)
        round({x}, 0.1, ties = "down")
        round({x}, 0.05, ties = "even")
        round_down({x}, 0.01)
        round_up({x}, 0.1)
    """,
    "cancellation": """
        (({x} + 250000.10) - 250000)
        (({x} + 999999999.95) - 999999999.9)
        (({x} / 7) * 7)
        ({x} / (age - 57) * (age - 57) - {y})
    """,
    "choices": """
        (if {test} then {x} else {z})
        (if {test} or {z} > 0 then 1 else {x})
        (if not {test} and {z} in (0, 0.3) then 1 else {x})
        (if exists({x}) then {x} else {y})
        (if {test} then {x} else refuse("not so"))
    """,
    "reductions": """
        sum({x}, over = {dim})
        mean({x}, over = {dim}, where = {test})
        maximum({x}, over = (age, path), where = {test})
        minimum({x}, over = {dim})
        product({leaf}, over = age)
        sum(any({test}, over = {dim}), over = age)
        sum(all({test}, over = {dim}), over = age)
        percentile({x}, 30%, over = {dim})
        slope({x}, age, over = age)
    """,
    "steps": """
        cumulative_sum({x}, along = {dim})
        cumulative_product({leaf}, along = age, reverse = true)
        first({x}, along = {dim})
        last({x}, along = {dim})
        previous({x}, {y})
        next({x}, along = {dim})
        previous({any}, {x})
        previous({any}, 1)
        next({any}, {x}, along = age)
    """,
    "groups": """
        sum({x}, over = path, into = age, at = 60 + mod(path, 2))
        mean({x}, over = (year, path), into = age, at = 60 + mod(path + year, 3), where = {test})
        minimum({x}, over = age, into = path, at = if last({test}, along = path) then 2 else 5)
        maximum({x}, over = path, into = age, at = 60 + round_down(spread, 1))
        product({leaf}, over = path, into = age, at = 59 + path, where = path < 4 or year = 2031)
        percentile({x}, 30%, over = path, into = year, at = 2030 + mod(path, 2))
        sum(any({test}, over = path, into = age, at = 60 + mod(path, 2)), over = age)
        sum(all({test}, over = path, into = age, at = 60 + mod(path, 2)), over = age)
        last({x}, along = path, into = age, at = 60 + mod(path, 2))
    """,
    "weights": """
        mean({x}, over = {dim}, weight = {leaf})
        sum({x}, over = path, weight = abs({leaf}), into = age, at = 60 + mod(path, 3))
        percentile({x}, 40%, over = {dim}, weight = abs({leaf}), where = {test})
        percentile({x}, (age - 60) / 2, over = path, weight = path / 10, into = age, at = 60 + mod(path, 3))
        quantile_group({x}, 5, over = {dim})
        quantile_group({x}, 3, over = (age, path), weight = abs({leaf}), where = {test})
        quantile_group({x}, 2, over = path, weight = 0.1 * path, within = {test})
    """,
    "within": """
        cumulative_sum({x}, along = path, within = mod(path, 2))
        cumulative_sum({x}, along = {dim}, within = ({test}, spread), reverse = true)
        cumulative_product({leaf}, along = path, within = {leaf})
        first({x}, along = {dim}, within = {test})
        last({x}, along = path, within = {y})
        previous({x}, along = path, within = ({leaf}, path > 2))
        previous({any}, {x}, along = path, within = mod(path, 2))
        previous(cumulative_sum({any}, along = path, within = path > 2), 1, along = path, within = mod(path + age, 2))
        next({any}, 1, along = age, within = {leaf} > 0.2)
    """,
    "selections": """
        ({x})[age = 60 + year - 2030]
        ({x})[age = 59 + path, year = 2031]
        ({x})[age = 60 + (year - 2030) / 0.3 * 0.1 * 3]
        interpolate({x}, along = year, at = 2030.5 + age - 60, outside = "flat")
    """,
    "what-ifs": """
        {earlier}(fee = {x})
        {earlier}(law_date = "2031-06-01")
        average_over_days(rate * {leaf})
        (if changes_within_period(rate) then {x} else {y})
        (if exists(as_of()) then {x} else {y})
    """,
    "values taken": """
        tapered({x}, {y})
        tapered(income = {x}, amount = tapered({leaf}, 1), fee = {y})
        tapered(previous({any}, {x}), {leaf})
        lagged({x})
        charged({x})
        (if supplied(asked) then {y} else told(asked = {x}))
    """,
    "limits and openings": """
        capped(capped = {x})
        previous({any}, opening)
        (if {test} then stale else {x})
    """,
    "periods": """
        sum(({x})[year = start_of(month)] * day_of(end_of(month)), over = month)
        sum(rate(law_date = end_of(month + 1)) * {leaf}, over = month, into = year, at = start_of(month))
        last(cumulative_sum({x} * (month - first(month, along = month)), along = month), along = month)
        day_of(end_of(quarter))[quarter = date(2031, age - 58, 30)]
        (month[month = add_days("2030-12-30", {leaf})] - "2030-11")
    """,
    "dates": """
        year_of({day})
        month_of({day})
        day_of({day})
        weekday({day})
        days_between({day}, start_of(year))
        months_between({day}, end_of(year))
        (if tax_year_of({day}) = tax_year_of(born) then {x} else {y})
        (if {day} < "1971-01-01" then {x} else {y})
    """,
    # Rounded, since the evaluators promise the same last bits only for fractions.
    "inexact": """
        round(noise, 0.01)
        (if chance < 0.5 then {x} else {y})
        round(exp({leaf} / 5000) + ln(2 + chance), 0.001)
        round(normal_cdf(noise) + normal_inverse(chance), 0.01)
        round(abs({leaf}) ^ (1 / 12), 0.001)
    """,
}
DAYS = """
    born
    date(year, 2, 28)
    date(1970, age - 58, 30)
    add_days(born, path * 0.1 * 30)
    add_days(born, {leaf})
    add_months(born, path, missing_day = "next")
    add_months(born, year - 2031, missing_day = "last")
"""
# The bodies that a generated rule may have. Each text in them is filled in as a form is.
BODIES = [
    {"formula": "{x}"},
    {"formula": "{x}"},
    {"formula": "{x}", "exceptions": [{"when": "{test}", "formula": "{y}"}, {"when": "age = 61", "formula": "{leaf}"}]},
    {"formula": "{x}", "exceptions": [
        {"when": "path > 2", "formula": "{y}", "exceptions": [{"when": "{test}", "formula": "0"}]},
    ]},
    {"cases": [{"when": "{test}", "formula": "{x}"}, {"when": "path < 4", "formula": "{y}"}]},
    {"cases": [{"when": "{test}", "formula": "{x}"}], "otherwise": "{y}"},
    {"by": ["age"], "formulas": {60: "{x}", 62: "{leaf}"}, "otherwise": "{y}"},
]  # fmt: skip
SOLVE = {"solve": "guessed = {leaf} + {earlier}", "vary": "guess", "between": [-100, 100]}


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


EVERY_FORM = [form for group in FORMS.values() for form in lines(group)]


@st.composite
def filled(draw, form, earlier, depth):
    """The form, or each text in a body, with everything in braces filled in."""
    if isinstance(form, dict):
        return {key: draw(filled(part, earlier, depth)) for key, part in form.items()}
    if isinstance(form, list):
        return [draw(filled(part, earlier, depth)) for part in form]
    if not isinstance(form, str):
        return form
    if "{test}" in form:
        form = form.replace("{test}", f"{{x}} {draw(st.sampled_from(['=', '!=', '<', '<=', '>', '>=']))} {{y}}")
    if "{day}" in form:
        form = form.replace("{day}", draw(st.sampled_from(lines(DAYS))))
    parts = {name: formulas(earlier, depth) for name in "xyz"}
    choices = {"dim": ("year", "age", "path"), "any": NAMES, "earlier": earlier, "leaf": [*LEAVES, *GIVEN, *GIVEN]}
    parts |= {name: st.sampled_from([*options]) for name, options in choices.items()}
    return form.format(**{name: draw(part) for name, part in parts.items() if f"{{{name}}}" in form})


@st.composite
def formulas(draw, earlier, depth):
    is_leaf = depth == 0 or draw(st.integers(0, 3)) == 0
    form = draw(st.sampled_from(["{leaf}", "{earlier}"] if is_leaf else EVERY_FORM))
    return draw(filled(form, earlier, depth - 1))


@st.composite
def packs(draw):
    """The bodies of the generated rules, by name. The second can read a solve that reads the first."""
    bodies, earlier = {}, ["rate"]
    for name in NAMES:
        bodies[name] = draw(filled(draw(st.sampled_from(BODIES)), earlier, 2))
        earlier = [*earlier, name]
        if name == NAMES[0] and draw(st.integers(0, 2)) == 0:
            bodies |= {"root": draw(filled(SOLVE, earlier, 0)), "solved": {"formula": "round(root, 0.001)"}}
            earlier = [*earlier, "solved", "solved"]
    return bodies


PACKS = packs()


def rules_of(bodies):
    """A body may be given as just its formula."""
    own = {name: {"formula": body} if isinstance(body, str) else body for name, body in bodies.items()}
    return {**GIVEN, **SUPPORT, **own}


def program_of(rules, dimensions=DIMENSIONS):
    with tempfile.TemporaryDirectory() as folder:
        text = yaml.safe_dump({"format": 1, "dimensions": dimensions, "rules": rules}, sort_keys=False)
        Path(folder, "pack.yaml").write_text(text)
        return Program(load_pack(folder)).check()


def legal_program(bodies):
    try:
        return program_of(rules_of(bodies))
    except RuleError as raised:
        assert {problem.code for problem in raised.problems} <= {"E050", "E051", "E053"}, raised
        assume(False)

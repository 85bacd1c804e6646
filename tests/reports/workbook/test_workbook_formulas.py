"""Every function and construct as a live formula: written under some inputs, then recalculated under others."""

import re
from contextlib import chdir
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import pytest
import yaml

from ruletrace.evaluator.exact import functions as exact
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack, shipped_packs
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.builtins import FUNCTIONS as BUILT_INS
from ruletrace.reports.workbook import functions, write_workbook

HERE = Path(__file__).parent
SAMPLER = HERE / "sampler"
CASES = [
    case
    for file in sorted((HERE.parents[1] / "language").glob("*.yaml"))
    for case in yaml.safe_load(file.read_text("utf-8"))
    if case["args"][0] == "run" and "expect" in case and "generate" not in case
]
EXCEL_2007 = """
    ABS AND AVERAGE CHOOSE COUNT COUNTA COUNTIF DATE DAY EDATE EXACT EXP IF IFERROR INDEX INT ISERR ISERROR ISNA ISTEXT
    LN MATCH MAX MIN MOD MONTH NA NORMSDIST NORMSINV NOT OR PERCENTILE PRODUCT ROUND ROW SIGN SQRT SUM SUMIF
    SUMPRODUCT WEEKDAY YEAR
"""
CHANGES = [
    {"x": 0.29, "y": 0.01, "n": 1, "day": date(2024, 1, 31), "other_day": date(2023, 2, 28), "grade": "B"},
    {"x": -2.5, "y": 1, "n": -13, "day": date(2023, 3, 31), "other_day": date(2024, 4, 5), "flag": False},
    {"x": 3.5, "y": -1, "n": 1.5, "day": date(2024, 4, 6), "grade": "b", "pay": 1048.01},
    {"x": 0, "y": 0, "n": 0, "day": date(2019, 12, 31), "grade": 'a"b*', "pay": -1},
    {"x": 1.005, "y": 0.01, "n": 2, "day": date(2025, 10, 29), "pay": 50270.05},
]
# Where a spreadsheet's own functions part from the engine's: each formula, its `v` and the right answer.
AWKWARD = [
    ("round(v, 0.01)", -77305.105, -77305.11),
    ("round(v, 0.05)", 298516.225, 298516.25),
    ('round(v, 0.01, ties = "even")', 78831.085, 78831.08),
    ('round(v, 0.1, ties = "even")', -753917.35, -753917.4),
    ('round((v - 2974853) * 10%, 0.01, ties = "down")', 2974853.05, 0),
    ("round_down(v, 0.01)", 182340733.5499, 182340733.54),
    ("round_up(v, 0.01)", 106125981.6201, 106125981.63),
    ("mod(v, 0.07)", 8641975.23, 0),
    ("v / 3 = 1 / 3", 1, True),
    ("v ^ (1 / 3)", -8, "#NUM!"),
    ("v ^ (v / -24)", -8, "#NUM!"),
    ("v ^ (v / -4)", -8, 64),
    ('day_of(add_months("2099-08-31", v * 0.1 * 10, missing_day = "next"))', -7, 31),
    ('month_of(add_months("2024-01-31", (v + 0.7) * 10, missing_day = "last"))', 0.1, 9),
    ("month_of(date(2024, (v + 0.7) * 10, 1))", 0.1, 8),
]


def test_the_tables_are_complete():
    assert set(functions.REDUCTIONS) == set(exact.REDUCTIONS)


def test_the_sampler_calls_every_built_in():
    assert set(BUILT_INS) <= set(re.findall(r"(\w+)\(", (SAMPLER / "pack.yaml").read_text("utf-8")))


def test_no_function_is_newer_than_excel_2007(tmp_path):
    """A newer one would need a prefix in the file, and would show as #NAME? without it."""
    with ZipFile(written(tmp_path, "sampler", SAMPLER)) as parts:
        text = "".join(parts.read(part).decode() for part in parts.namelist())
    called = set(re.findall(r"([\w.]+)\(", " ".join(re.findall("<f>(.*?)</f>", text))))
    assert called == set(EXCEL_2007.split())


def written(folder, name, pack, options=None):
    program = Program(load_pack(pack), options)
    shipped = shipped_packs()
    own = {name: rule for name, rule in program.rules.items() if rule.pack not in shipped}
    names = [name for name, rule in own.items() if name != "law_date" and not rule.needs_values]
    write_workbook(program, names, folder / f"{name}.xlsx")
    return folder / f"{name}.xlsx"


def awkward_pack(folder):
    rules = {
        "code": {"input": {"type": "label", "default": "c499", "one_of": [f"c{n}" for n in range(500)]}},
        "size": {"input": {"default": 7, "one_of": list(range(900))}},
        "one_case": {"formula": 0, "exceptions": [{"when": f"size * 1 = {n}", "formula": n} for n in range(400)]},
    }
    for number, (formula, value, _) in enumerate(AWKWARD):
        rules[f"v{number}"] = {"value": value}
        rules[f"case{number}"] = {"formula": re.sub(r"\bv\b", f"v{number}", formula)}
    (folder / "odd").mkdir()
    (folder / "odd" / "pack.yaml").write_text(yaml.safe_dump({"format": 1, "title": "Odd", "rules": rules}), "utf-8")
    return folder / "odd"


@pytest.fixture(scope="module")
def books(tmp_path_factory, recalculate, stored_values):
    """For each name, the engine's values and LibreOffice's; and the folder of workbooks."""
    folder, engine, opened = tmp_path_factory.mktemp("formulas"), {}, {}
    for number, case in enumerate(CASES):
        for name, text in case["files"].items():
            (file := folder / str(number) / name).parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text, "utf-8")
        flags = list(zip(case["args"], case["args"][1:], strict=False))
        options = Options(
            scenario=dict(flags).get("--scenario"),
            settings=tuple(tuple(value.split("=", 1)) for flag, value in flags if flag == "--set"),
            paths=3,
            records=dict(flags).get("--records"),
            column_map=dict(value.split("=", 1) for flag, value in flags if flag == "--map"),
            bills=tuple(value for flag, value in flags if flag == "--bill"),
        )
        with chdir(folder / str(number)):
            path = written(folder, number, case["args"][1], options)
        engine[case["name"]], opened[case["name"]] = stored_values(path), (path, {})
    original = written(folder, "sampler", SAMPLER)
    for number, changes in enumerate([{}, *CHANGES]):
        settings = tuple((name, str(value)) for name, value in changes.items())
        engine[number] = stored_values(written(folder, f"set {number}", SAMPLER, Options(settings=settings)))
        opened[number] = original, {(name, "Value"): value for name, value in changes.items()}
    opened["awkward"] = written(folder, "awkward", awkward_pack(folder)), {}
    opened["emptied"] = original, {("x", "Value"): None, ("growth", "2023-24"): "two"}
    opened["supplied"] = original, {("unsupplied", "Value"): 7}
    return engine, recalculate(opened), folder


@pytest.mark.parametrize("name", [case["name"] for case in CASES])
def test_conformance_case(name, books, differences):
    engine, sheet = books[0][name], books[1][name]
    assert differences(engine, sheet) == []
    assert sheet["About"][2][1] == 0


def test_the_sampler_as_written(books, differences):
    assert differences(books[0][0], books[1][0]) == []
    assert [row[1] for row in books[1][0]["About"][2:4]] == [0, 0]


@pytest.mark.parametrize("number", range(1, len(CHANGES) + 1))
def test_the_sampler_under_other_inputs(number, books, differences):
    def live(book):
        return {"Results": [row[:9] for row in book["Results"] if not str(row[0]).startswith("pasted")]}

    assert differences(live(books[0][number]), live(books[1][number])) == []
    assert books[1][number]["About"][2][1] > 20


def test_an_input_that_is_emptied_or_made_text_is_counted(books):
    assert books[1]["emptied"]["About"][3][:2] == ["Inputs now blank, or wrongly text", 2]


def test_a_missing_input_can_be_filled_in(books):
    assert [row[4] for row in books[1]["supplied"]["Results"] if row[0] == "unsupplied"] == [7]


@pytest.mark.parametrize("number", range(len(AWKWARD)), ids=[case[0] for case in AWKWARD])
def test_a_spreadsheet_s_own_habits_do_not_show(number, books):
    (found,) = [row[4] for row in books[1]["awkward"]["Results"] if row[0] == f"case{number}"]
    assert (round(found, 6) if isinstance(found, float) else found) == AWKWARD[number][2]


def test_long_lists_of_choices_and_exceptions_fit_in_a_formula(books):
    found = {row[0]: row[4] for row in books[1]["awkward"]["Results"]}
    assert (found["code"], found["size"], found["one_case"]) == ("c499", 7, 7)
    with ZipFile(books[2] / "awkward.xlsx") as parts:
        formulas = re.findall("<f>(.*?)</f>", "".join(parts.read(part).decode() for part in parts.namelist()))
    assert max(map(len, formulas)) < 8192

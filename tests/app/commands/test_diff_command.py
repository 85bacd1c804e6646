import json
import shutil
import subprocess
from pathlib import Path

import pytest

OLD = """format: 1
title: Ardenia
dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2024-25}
outputs: [net, other]
rules:
  rate:
    source: Salt Act
    values:
      - {from: 2020-04-06, value: 10%}
  pay: {unit: GBP, by: [year], table: {2023-24: 100, 2024-25: 200}}
  floor: {unit: GBP, input: {default: 0, min: 0}}
  net: {formula: 'max(pay - pay * rate, floor)'}
  other: {value: 1}
"""


@pytest.fixture
def diff(write, cli):
    def run(*edits, files=(), flags=("--format", "json")):
        new = OLD
        for before, after in edits:
            assert before in new
            new = new.replace(before, after)
        write({"old/pack.yaml": OLD, "new/pack.yaml": new, **dict(files)})
        done = cli("diff", "old", "new", *flags)
        assert done.exit_code == 0, done.stderr
        return json.loads(done.stdout) if "json" in flags else done.stdout

    return run


def said(found):
    return [(each["name"], each["verdict"], *each["words"]) for each in found["differences"]]


def test_a_formula_that_changes_its_meaning_is_also_given_in_english(diff):
    text = diff(("max(pay - pay * rate, floor)", "min(pay, floor)"), ("{value: 1}", "{value: 2}"), flags=())
    assert "Before: It is the greater of [the pay less [the pay multiplied by the rate]] and the floor." in text
    assert "After: It is the lesser of the pay and the floor." in text
    assert text.count("After:") == 1
    assert "After:" not in diff(("pay - pay * rate", "pay * (1 - rate)"), flags=())


def test_versions_whose_reports_differ_do_not_say_the_same(diff):
    files = {"old/reports/report.html.j2": "<p>{{ other }}</p>\n"}
    assert said(diff(files=files)) == [("new", "reworded", "it no longer has a report template")]
    assert said(diff(files={"new/reports/report.html.j2": "<p>{{ other }}</p>\r\n"})) == []
    found = diff(files={"new/reports/report.html.j2": "<p>None</p>", "new/reports/part.html.j2": ""})
    assert [each[:2] for each in said(found)] == [("part.html.j2", "added"), ("report.html.j2", "reworded")]


def test_a_new_entry_reaches_an_output_and_moves_it(diff):
    found = diff(("value: 10%}", "value: 10%}\n      - {from: 2024-04-06, value: 15%}"))
    assert said(found) == [("rate", "changed", "a new entry: 15% from 2024-04-06")]
    assert found["results"]["net"]["cells"] == [{"at": {"year": "2024-25"}, "old": 180, "new": 170, "change": -10}]
    assert [each["reached_by"] for each in found["results"].values()] == [["rate"], []]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("10%", "0.1", ("rate", "rewritten", "from 2020-04-06, the value was 10%, and is now 0.1")),
        ("Salt Act", "Salt Order", ("rate", "reworded", 'the source was "Salt Act", and is now "Salt Order"')),
        ("200}", "250}", ("pay", "changed", "at year = 2024-25 it was 200, and is now 250")),
        ("min: 0", "min: -5", ("floor", "changed", "the min was 0, and is now -5")),
        ("{value: 1}", "{value: 2}", ("other", "changed", "the value was 1, and is now 2")),
        ("{value: 1}", "{input: {default: 1}}", ("other", "changed", "was 1, and is now an input")),
        ("{value: 1}", "{value: 1, unit: day}", ("other", "changed", "the unit was absent, and is now day")),
        (
            "rules:",
            "law_as_of: 2024-01-01\nrules:",
            ("new", "changed", "the law_as_of was absent, and is now 2024-01-01"),
        ),
        ("rules:", "changes: {other: {value: 2}}\nrules:", ("other", "changed", "now changed by pack new: 2")),
    ],
)
def test_each_kind_of_edit_in_words(before, after, expected, diff):
    assert said(diff((before, after))) == [expected]


def test_moving_part_of_a_formula_into_a_new_rule_is_a_rewrite(diff):
    found = diff(("pay - pay * rate", "kept * pay"), ("  other:", "  kept: {formula: 1 - rate}\n  other:"))
    assert [each[:2] for each in said(found)] == [("net", "rewritten"), ("kept", "added")]
    assert found["results"]["net"]["moved"] == 0


def test_a_name_that_cancels_out_is_still_a_change(diff):
    assert said(diff(("pay * rate", "pay * rate + 0 * other * pay")))[0][1] == "changed"


def test_layout_and_comments_are_no_difference(diff):
    moved = {"new/more.yaml": "rules:\n  other:  # moved\n    value: 1"}
    assert diff(("  other: {value: 1}\n", ""), files=moved, flags=()).startswith("The two say the same.")


def test_cells_are_paired_by_label_and_scale(diff):
    found = diff(("from: 2023-24", "from: 2024-25"), ("net: {", "net: {unit: GBP thousand, "))["results"]["net"]
    assert (found["compared"], found["moved"]) == (1, 0)
    assert "only the 1 values of year" in found["remarks"][0]


def test_a_cell_that_becomes_a_fault_is_a_move(diff):
    (cell,) = diff((", 2024-25: 200", ""))["results"]["net"]["cells"]
    assert (cell["old"], cell["new"]) == (180, "a fault")


def test_scenarios_and_removed_outputs(diff):
    files = {f"{side}/scenarios/s.yaml": f"changes: {{rate: {{value: {n}%}}}}" for side, n in (("old", 5), ("new", 6))}
    text = diff((", other]", "]"), ("  other: {value: 1}\n", ""), files=files, flags=("--scenario", "s"))
    assert "no longer: rate becomes 5%\n    now: rate becomes 6%" in text
    assert "Removed (1)\n  other" in text
    assert "net (GBP): 2 of 2 cells move\n    reached by rate" in text
    assert "only the old version has it" in text


def test_an_error_says_which_side_it_is_on(write, cli):
    write({"old/pack.yaml": OLD, "new/pack.yaml": OLD.replace("* rate", "* rat")})
    done = cli("diff", "old", "new")
    assert (done.exit_code, "in new, " in done.stderr, "new/pack.yaml:13" in done.stderr) == (1, True, True)
    assert cli("diff", "old", "old", "--show", "nett").exit_code == 2


@pytest.fixture
def commit(write):
    if not shutil.which("git"):
        pytest.skip("git is not installed")

    def run(files):
        write(files)
        git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for arguments in (["init"], ["add", "."], ["commit", "-m", "Edit"]):
            subprocess.run([*git, *arguments], check=True, capture_output=True)

    return run


USER = "format: 1\ntitle: User\nuses: [{}]\noutputs: [net]\n"


@pytest.mark.parametrize("versions", ["HEAD~1 user", "HEAD~1:user HEAD", "HEAD~1 HEAD:user"])
def test_a_revision_brings_the_packs_that_it_used_then(versions, commit, cli):
    commit({"law/pack.yaml": OLD, "user/pack.yaml": USER.format("../law")})
    commit({"law/pack.yaml": OLD.replace("10%", "20%")})
    text = cli("diff", *versions.split()).stdout
    assert "the value was 10%, and is now 20%" in text
    assert "2 of 2 cells move" in text
    assert "ruletrace-" not in text


def test_a_revision_brings_a_pack_that_it_used_under_another_name(commit, cli):
    commit({"law/pack.yaml": OLD, "user/pack.yaml": USER.format("{pack: ../law, as: tax}")})
    commit({"law/pack.yaml": OLD.replace("10%", "20%")})
    assert "the value was 10%, and is now 20%" in cli("diff", "HEAD~1", "user").stdout


def test_a_shipped_pack_in_the_same_repository_is_the_revision_s_own(commit, cli, monkeypatch):
    commit({"law/pack.yaml": OLD, "user/pack.yaml": USER.format("law")})
    commit({"law/pack.yaml": OLD.replace("10%", "20%")})
    for module in ("graph.packs.packs", "evaluator.audit.diff.revisions"):
        monkeypatch.setattr(f"ruletrace.{module}.shipped_folder", Path.cwd)
    assert "the value was 10%, and is now 20%" in cli("diff", "HEAD~1:user", "HEAD:user").stdout


def test_a_pack_at_the_top_of_its_repository(commit, cli):
    commit({"pack.yaml": OLD + "changes: {other: {value: 3}}"})
    commit({"pack.yaml": OLD + "changes: {other: {value: 4}}"})
    assert "the value was 3, and is now 4" in cli("diff", "HEAD~1", "HEAD").stdout


def test_revisions_that_cannot_be_read(commit, cli):
    commit({"law/pack.yaml": OLD})
    for old, words in (("nowhere", "neither a pack nor a git revision"), ("HEAD:lore", "no pack.yaml in `lore`")):
        done = cli("diff", old, "law")
        assert (done.exit_code, words in done.stderr) == (2, True)
    Path("law/link").symlink_to("absent")
    commit({})
    assert cli("diff", "HEAD", "HEAD:law").stderr.startswith("error[E501]: law/link cannot be read at HEAD")


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        ("changes: {rate: {values: [{from: 2020-04-06, value: 1%, act: one}]}}", "one", "two"),
        ("changes: {rate: {lasts: tax_year, values: [{from: 2020-04-06, value: 1%}]}}", "lasts: tax_year, ", ""),
        ("changes: {other: [{formula: baseline + 1}]}", "}]", "}, {formula: baseline + 1}]"),
        ("rules: {extra: {unit: GBP million, value: 1}}", "million", "billion"),
        ("dimensions: {age: {from: 0, to: 10, step: 5}}", "step: 5", "step: 2"),
        ("dimensions: {term: [1, 2, 5]}", "2", "3"),
        ("dimensions: {path: {kind: paths, count: 2, seed: 1}}", "seed: 1", "seed: 2"),
    ],
)
def test_no_change_to_a_scenario_is_missed(diff, text, before, after):
    found = diff(files={"old/scenarios/s.yaml": text, "new/scenarios/s.yaml": text.replace(before, after)})
    assert [each[:2] for each in said(found)] == [("s", "changed")]


@pytest.mark.parametrize(
    "text",
    [
        "examples: {c: {expect: {other: 1}, within: 5}}",
        "invariants: {c: {holds: other < 5}}",
        "reconciliations: {c: {ours: net, published: pay, claim: predicted, within: 5}}",
        "calibrations: {c: {fit: other, targets: [{ours: net, published: pay, weight: 5}]}}",
    ],
)
def test_a_loosened_check_is_a_change(diff, text):
    ((name, verdict, lost, gained),) = said(diff(files={"old/c.yaml": text, "new/c.yaml": text.replace("5", "9")}))
    assert (name, verdict, "5" in lost, "9" in gained) == ("c", "changed", True, True)


def test_tables_are_paired_by_label_whatever_their_order(diff):
    table = "rules: {t: {by: [%s], table: %s}}"
    old = table % ("k, year", "{u: {2023-24: x, 2024-25: y}, v: {2023-24: z}}")
    new = table % ("year, k", "{2024-25: {u: y, v: x}, 2023-24: {u: z, v: z}}")
    files = {
        "old/t.yaml": old,
        "old/pack.yaml": OLD.replace("dimensions:", "dimensions:\n  k: [u, v]"),
        "new/t.yaml": new,
    }
    assert said(diff(("dimensions:", "dimensions:\n  k: [w, v, u]"), files=files))[0][2:] == (
        "at k = u, year = 2023-24 it was x, and is now z",
        "at k = v, year = 2024-25 it was a gap, and is now x",
    )


def test_a_name_that_comes_to_mean_another_packs_is_a_change(write, cli):
    ages = "format: 1\ndimensions: {age: {from: 1, to: %d}}"
    user = "format: 1\ntitle: Ages\nuses: [%s]\nrules: {ages: {formula: 'sum(1, over = age)'}}"
    write({"a/pack.yaml": ages % 2, "b/pack.yaml": ages % 3})
    write({"old/pack.yaml": user % "../a, ../b", "new/pack.yaml": user % "../b, ../a"})
    found = json.loads(cli("diff", "old", "new", "--format", "json").stdout)
    assert said(found) == [("ages", "changed", "`age` meant b.age, and now means a.age")]


def test_the_records_of_an_example_are_compared(write, cli):
    text = "format: 1\ntitle: Pay\nrules: {pay: {input: {}}}\nexamples: {one: {records: r.csv, expect: {pay: 1}}}"
    write({"old/pack.yaml": text, "new/pack.yaml": text, "old/r.csv": "pay\n1\n", "new/r.csv": "pay\n2\n"})
    found = json.loads(cli("diff", "old", "new", "--format", "json").stdout)
    assert [each[:2] for each in said(found)] == [("one", "changed")]


@pytest.mark.parametrize(
    "body", ["{formula: 'if kind = %s then 1 else 2'}", "{cases: [{when: 'kind = %s', value: 1}], otherwise: 2}"]
)
def test_spaces_matter_only_inside_a_label(diff, body):
    def version(label):
        return f"rules:\n  kind: {{input: {{type: label, default: a b}}}}\n  fee: {body % label}"

    for label, verdicts in (('"a  b"', ["changed"]), ('  "a b"', [])):
        files = {"old/more.yaml": version('"a b"'), "new/more.yaml": version(label)}
        assert [each[1] for each in said(diff(files=files))] == verdicts

import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

from ruletrace.reports.receipts import publishing
from ruletrace.schemas import schema

TEMPLATE = '<p>{{ total | show("£0m") }} and {{ total.under("dear") }}</p>'
EXTRA = """
    rules:
      fee: {table: data/fees.csv, by: [kind], unit: GBP million}
      total: {formula: "sum(cost + fee, over = kind)"}
"""


@pytest.fixture
def written(templated, write, cli):
    templated(TEMPLATE, EXTRA)
    write({"p/data/fees.csv": "kind,fee\nold_age,1\nsick,2\n"})
    assert cli("report", "p", "--out", "out").stdout == "Wrote out/report.html\nWrote out/receipt.json\n"
    return Path("out")


def edit(path, old, new):
    text = Path(path).read_text("utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), "utf-8")


def digest(path):
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def test_the_receipt_holds_every_input_output_and_figure(written, cli):
    receipt = json.loads((written / "receipt.json").read_text("utf-8"))
    jsonschema.validate(receipt, schema("receipt"))
    files = ["p/data/fees.csv", "p/more.yaml", "p/pack.yaml", "p/reports/report.html.j2", "p/scenarios/dear.yaml"]
    assert receipt["inputs"] == {name: digest(name) for name in files}
    assert receipt["outputs"] == {"report.html": digest("out/report.html")}
    assert [(figure.get("scenario"), figure["value"]) for figure in receipt["figures"]] == [(None, 43), ("dear", 83)]
    done = cli("verify", "out")
    assert done.exit_code == 0
    assert "tolerance of 1e-9" in done.stdout and "report.html is made again byte for byte" in done.stdout


def test_another_release_s_shipped_pack_does_not_bury_the_user_s_own_files(pack, cli):
    cli("report", pack("uses: [economy]\noutputs: [x]\nrules: {x: {value: 1}}"), "--out", "out")
    receipt = json.loads(Path("out/receipt.json").read_text("utf-8"))
    receipt["inputs"] |= dict.fromkeys(["p/pack.yaml", *(f"economy/{n}.yaml" for n in range(11))], "0" * 64)
    Path("out/receipt.json").write_text(json.dumps(receipt), "utf-8")
    done = cli("verify", "out")
    assert done.exit_code == 1
    assert done.stdout.splitlines()[:-1] == [
        "altered input: 11 files of the shipped pack economy",
        "altered input: p/pack.yaml",
        "note: economy comes with ruletrace, so verify with the release that wrote the receipt",
        "note: the rerun still matches the receipt's 1 number",
    ]


@pytest.mark.parametrize(
    ("path", "old", "new", "expected"),
    [
        ("p/data/fees.csv", "sick,2", "sick,3", ["input: p/data/fees.csv", "total was 43 GBP million, and is now 44"]),
        ("p/scenarios/dear.yaml", "* 2", "* 3", ["input: p/scenarios/dear.yaml", "total under dear was 83"]),
        ("p/pack.yaml", "title: Day", "title: Date", ["altered input: p/pack.yaml"]),
        ("p/more.yaml", "cost + fee", "cost + fees", ["altered input: p/more.yaml", "cannot be repeated"]),
        ("out/report.html", "£43m", "£49m", ["altered output: report.html", "prints £49m for total, which is £43m"]),
        ("out/receipt.json", "43.0", "43.0000001", ["altered number: total was 43.0000001"]),
        ("out/receipt.json", '"set": []', '"set": [["cost", "1"]]', ["total was 43 GBP million, and is now 5"]),
    ],
)
def test_verify_names_what_was_altered(path, old, new, expected, written, cli):
    edit(path, old, new)
    done = cli("verify", "out")
    assert done.exit_code == 1
    assert [text for text in expected if text not in done.stdout] == []


def test_a_difference_within_the_tolerance_passes(written, cli):
    edit("out/receipt.json", "43.0", "43.00000000001")
    assert cli("verify", "out").exit_code == 0


@pytest.mark.parametrize("version", ['"python": "', '"python": "0.'])
def test_an_edited_figure_is_found_even_if_its_hash_was_updated(version, written, cli):
    before = digest("out/report.html")
    edit("out/report.html", "£43m", "£49m")
    edit("out/receipt.json", before, digest("out/report.html"))
    edit("out/receipt.json", '"python": "', version)
    done = cli("verify", "out")
    assert (done.exit_code, "prints £49m for total" in done.stdout) == (1, True)


def test_added_and_missing_files_are_named(written, write, cli):
    write({"p/new.yaml": "rules:\n  spare: {value: 1}\n"})
    (written / "report.html").unlink()
    assert cli("verify", "out").stdout.splitlines()[:2] == ["missing output: report.html", "new input: p/new.yaml"]


def test_a_project_can_be_moved_with_its_scenario_file_and_records(pack, write, cli, tmp_path, monkeypatch):
    pack("outputs: [tax]\nrules:\n  pay: {input: {}}\n  rate: {value: 10%}\n  tax: {formula: pay * rate}")
    write({"mine.yaml": "changes:\n  rate: {value: 20%}\n", "staff.csv": "salary\n100\n250\n"})
    options = ["--scenario", "mine.yaml", "--records", "staff.csv", "--map", "pay=salary"]
    assert cli("report", "p", "--out", "out", *options).exit_code == 0
    Path("moved").mkdir()
    for name in ("p", "out", "mine.yaml", "staff.csv"):
        shutil.move(name, "moved")
    assert "byte for byte" in cli("verify", "moved/out").stdout
    monkeypatch.chdir(tmp_path / "moved" / "p")
    edit("../staff.csv", "250", "300")
    assert "input: staff.csv\naltered number: tax[record=2] was 50, and is now 60" in cli("verify", "../out").stdout


def test_a_moved_pack_can_be_named(written, cli):
    Path("elsewhere").mkdir()
    shutil.move("p", "elsewhere")
    assert "name its folder with --pack" in cli("verify", "out").stdout
    assert "byte for byte" in cli("verify", "out", "--pack", "elsewhere/p").stdout


def test_the_same_inputs_give_the_same_bytes_in_another_process_and_folder(ardenia, ardenia_report, tmp_path):
    shutil.copytree(ardenia, tmp_path / "ardenia")
    command = [sys.executable, "-m", "ruletrace", "report", ".", "--out", "..", "--format", "html", "--format", "pdf"]
    environment = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run(command, cwd=tmp_path / "ardenia", env=environment, check=True, capture_output=True)
    assert (tmp_path / "report.html").read_bytes() == ardenia_report.html().encode()
    assert (tmp_path / "report.pdf").read_bytes() == ardenia_report.pdf()


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_failed_run_leaves_the_last_good_files(failure, written, cli, monkeypatch):
    before, write_output = {path.name: path.read_bytes() for path in written.iterdir()}, publishing.write_output

    def fail_at_the_pdf(report, path):
        if path.suffix == ".pdf":
            path.write_bytes(b"%PDF half")
            raise failure
        write_output(report, path)

    monkeypatch.setattr(publishing, "write_output", fail_at_the_pdf)
    assert cli("report", "p", "--out", "out", "--set", "cost=1", "--format", "html", "--format", "pdf").exit_code == 1
    assert {path.name: path.read_bytes() for path in written.iterdir()} == before


def test_a_second_format_joins_the_receipt_only_if_the_run_is_the_same(written, cli):
    assert cli("report", "p", "--out", "out", "--format", "pdf", "--format", "xlsx").stderr == ""
    assert cli("verify", "out").stdout.count("byte for byte") == 3
    assert "out/report.pdf is left from another run" in cli("report", "p", "--out", "out", "--set", "cost=1").stderr
    assert "note: report.pdf is not covered" in cli("verify", "out").stdout


def test_a_checkout_with_windows_line_endings_verifies(written, cli):
    for path in [*Path("p").rglob("*.*"), *written.iterdir()]:
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    done = cli("verify", "out")
    assert done.exit_code == 0
    assert "only the line endings have changed in p/data/fees.csv and 3 other inputs" in done.stdout
    assert "is not made again" not in done.stdout


def test_a_name_that_macos_has_decomposed_verifies(written, write, cli):
    write({"p/caf\xe9.yaml": "{}"})
    assert cli("report", "p", "--out", "out").exit_code == 0
    Path("p/caf\xe9.yaml").rename("p/cafe\u0301.yaml")
    assert cli("verify", "out").exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        ('"system": "', '"system": "other ', "note: system other"),
        ('"ruletrace code": "', '"ruletrace code": "0', "note: ruletrace code 0"),
        ('"zlib": "', '"numpy.old": "', "does not state its zlib"),
        ("43.0", "43.00000000000001", "differ in their last digits"),
        ("43.0", "43.0", None),
    ],
)
def test_other_bytes_pass_only_where_something_explains_them(old, new, note, written, cli):
    before = digest("out/report.html")
    edit("out/report.html", "<body>", "<body> ")
    edit("out/receipt.json", before, digest("out/report.html"))
    edit("out/receipt.json", old, new)
    done = cli("verify", "out")
    assert done.exit_code == (0 if note else 1)
    assert (note or "altered output: report.html") in done.stdout


def test_of_two_packs_that_a_scenario_uses_the_altered_one_is_named(pack, write, cli):
    used = {f"{name}/pack.yaml": f"format: 1\nrules: {{{name}_rate: {{value: 1}}}}" for name in ("north", "south")}
    scenario = "uses: [../north, ../south]\nchanges: {rate: {formula: north_rate + south_rate}}"
    pack("rules: {rate: {value: 1}}", **used, **{"p/scenarios/both.yaml": scenario})
    assert cli("report", "p", "--scenario", "both", "--out", "out").exit_code == 0
    write({"south/pack.yaml": used["south/pack.yaml"] + "\n# edited"})
    assert f"altered input: pack.yaml in {Path('south').resolve()}" in cli("verify", "out").stdout

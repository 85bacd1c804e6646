import json

import jsonschema
import referencing
import yaml

from ruletrace.graph.packs.packs import shipped_packs


def test_a_new_pack_is_strictly_sound_passes_its_tests_and_runs(write, cli):
    assert cli("new", "my packs/first").exit_code == 0
    assert cli("check", "my packs/first", "--strict").exit_code == 0
    assert cli("test", "my packs/first").exit_code == 0
    assert "2034-35,315000" in cli("run", "my packs/first", "--scenario", "dearer", "--format", "csv").stdout


def test_its_files_meet_the_schemas_that_the_editor_is_given(write, cli, tmp_path):
    cli("new", "p")
    folder = tmp_path / "p"
    stored = {path.name: json.loads(path.read_text("utf-8")) for path in folder.glob(".vscode/schemas/*")}
    registry = referencing.Registry().with_contents(stored.items())
    settings = json.loads((folder / ".vscode/settings.json").read_text("utf-8"))
    assert all((folder / path).is_file() for path in settings["yaml.schemas"])
    for path in folder.rglob("*.yaml"):
        kind = "pack" if path.name == "pack.yaml" else "scenario" if path.parent.name == "scenarios" else "rules"
        validator = jsonschema.Draft202012Validator(stored[f"{kind}.schema.json"], registry=registry)
        validator.validate(yaml.load(path.read_text("utf-8"), yaml.BaseLoader))


def test_nothing_that_is_there_is_overwritten(write, cli, tmp_path):
    write({"full/notes.txt": "mine", "cloned/.vscode/settings.json": "{}"})
    for taken in ("full", "full/notes.txt"):
        done = cli("new", taken)
        assert (done.exit_code, "is not an empty folder" in done.stderr) == (2, True)
    assert [path.name for path in (tmp_path / "full").iterdir()] == ["notes.txt"]
    assert cli("new", "cloned").exit_code == 0
    assert (tmp_path / "cloned/.vscode/settings.json").read_text() == "{}"


def test_packs_lists_each_shipped_pack(cli):
    lines = cli("packs").stdout.splitlines()
    assert [line.split()[0] for line in lines if line[0] != " "] == list(shipped_packs())
    assert any("scenarios:" in line and "earnings_linkage" in line for line in lines)


def test_a_pack_that_hides_a_shipped_one_is_warned_of(write, cli):
    assert "now means your pack" in cli("new", "nif").stderr
    assert cli("new", "mine").stderr == ""


def test_check_says_what_it_checked(write, cli):
    write({"empty/pack.yaml": "format: 1", "bare/notes.txt": ""})
    cli("new", "p")
    assert cli("check", "p").stdout == "No errors in 8 rules, 1 scenario, 3 examples, 1 invariant.\n"
    assert "no rules yet" in cli("check", "empty").stdout
    assert "`ruletrace new DIR` starts a pack" in cli("check", "bare").stderr


def test_help_cuts_no_summary_short(cli):
    assert "..." not in cli("--help").stdout.partition("Commands:")[2]

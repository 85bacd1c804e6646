"""A file in a pack is read, or the user is told why not."""

import errno
import os
from pathlib import Path

import pytest

RULE = "rules:\n  x: {value: 1}\n"


def change(value):
    return f"changes:\n  x: {{value: {value}}}\n"


@pytest.mark.parametrize(
    ("name", "warning"),
    [("more.yaml.txt", "take `.txt` off"), ("scenarios/base.yaml", "means no scenario")],
)
def test_a_file_that_its_name_hides(name, warning, pack, cli):
    done = cli("run", pack(RULE, **{f"p/{name}": change(2)}), "--scenario", "base")
    assert done.stdout == "x  1\n"
    assert warning in done.stderr


def test_scenarios_never_change_the_pack_whatever_the_case_of_their_folder(pack, cli):
    done = cli("run", pack(RULE, **{"p/Scenarios/dearer.yaml": change(2)}))
    assert done.stdout == "x  1\n"
    assert ("rename its folder `scenarios`" in done.stderr) != Path("p/scenarios").exists()


def test_an_empty_scenario_does_not_pass_for_a_reform(pack, cli):
    assert "s.yaml is empty" in cli("run", pack(RULE, **{"p/scenarios/s.yaml": ""}), "--scenario", "s").stderr


def test_two_scenarios_of_one_name(pack, cli):
    pack(RULE, **{"p/scenarios/s.yaml": change(2), "p/scenarios/s.yml": change(3)})
    done = cli("run", "p", "--scenario", "s")
    assert done.stdout == "x  3\n"
    assert "s.yaml is not read" in done.stderr


def test_a_folder_that_cannot_be_listed_is_not_skipped(pack, cli, monkeypatch):
    pack(RULE, **{"p/locked/more.yaml": change(2)})
    scandir = os.scandir

    def refusing(path):
        if str(path).endswith("locked"):
            raise PermissionError(errno.EACCES, "Permission denied", path)
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refusing)
    assert "cannot look in this folder: Permission denied\n  p/locked" in cli("run", "p").stderr


@pytest.mark.skipif(os.name == "nt", reason="Windows has no named pipes in folders, and rations links")
@pytest.mark.parametrize("name", ["more.yaml", "scenarios/s.yaml", "t.csv"])
@pytest.mark.parametrize("make", ["loop", "pipe"])
def test_what_is_not_a_file_is_refused_unopened(name, make, pack, cli):
    pack("dimensions: {n: [1]}\nrules:\n  x: {table: t.csv, by: n}", **{"p/scenarios/other.yaml": ""})
    os.mkfifo(f"p/{name}") if make == "pipe" else Path("p", name).symlink_to(Path(name).name)
    if name != "t.csv":
        Path("p/t.csv").write_bytes(b"n,x\n1,1")
    done = cli("check", "p")
    assert done.exit_code == 1
    assert name in done.stderr


def test_a_used_pack_may_be_named_with_backslashes(pack, cli):
    pack("uses: ['..\\law']", **{"law/pack.yaml": f"format: 1\n{RULE}"})
    assert cli("run", "p", "--show", "x").stdout == "x  1\n"


def test_rule_files_in_a_folder_named_like_scenarios_are_still_read(pack, cli):
    done = cli("run", pack("rules:\n  a: {formula: b}", **{"p/Scenarios/economy.yaml": "rules:\n  b: {value: 7}"}))
    if Path("p/scenarios").exists():
        assert "there is no rule `b`" in done.stderr
    else:
        assert (done.stdout.split(), done.stderr) == (["a", "7"], "")

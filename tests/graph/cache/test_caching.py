"""The cache of checked packs never shows, except in the time that a run takes."""

import os
import pickle
from pathlib import Path
from unittest import mock

import pytest

import ruletrace
from ruletrace.graph.cache import packs, store

FILES = {
    "law/pack.yaml": "format: 1\ndimensions:\n  age: [60, 61]\nrules:\n  rate: {table: rates.csv, by: [age]}\n",
    "law/rates.csv": "age,rate\n60,0.1\n61,0.2\n",
    "p/pay.yaml": "rules:\n  pay: {value: 100}\n",
}
PACK = """
    uses: [../law]
    outputs: [due]
    rules:
      due: {formula: "sum(pay * rate, over = age)"}
"""


@pytest.fixture
def reads(pack, tmp_path, monkeypatch):
    """Counts the times that the pack is read from its text, once it is in the cache."""
    monkeypatch.setenv("RULETRACE_CACHE", str(tmp_path / "cache"))
    pack(PACK, **FILES)
    assert due() == due() == 30
    with mock.patch.object(packs, "load_pack", wraps=packs.load_pack) as counted:
        yield counted


def due():
    return ruletrace.load("p").run()["due"].values


def test_a_pack_is_not_read_twice_and_its_errors_keep_their_places(reads, cli):
    assert due() == 30
    done = cli("run", "p", "--set", "pay=1/0")
    assert not reads.called
    with mock.patch.dict(os.environ, RULETRACE_CACHE="off"):
        assert cli("run", "p", "--set", "pay=1/0").stderr == done.stderr != ""


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("p/pay.yaml", "rules:\n  pay: {value: 200}\n", 60),
        ("law/rates.csv", "age,rate\n60,0.3\n61,0.2\n", 50),
        ("p/deep/new.yml", "changes:\n  pay: {value: 10}\n", 3),
    ],
)
def test_an_edit_is_seen_even_if_it_keeps_the_files_size_and_time(name, text, expected, reads, write):
    before = Path(name).stat() if Path(name).exists() else Path("p").stat()
    write({name: text})
    os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert due() == due() == expected
    assert reads.call_count == 1


@pytest.mark.parametrize(
    "edit",
    [
        lambda: Path("p/pay.yaml").unlink(),
        lambda: Path("law/rates.csv").write_text("age,rate\n60,low\n61,high\n"),
        lambda: Path("p/elsewhere").symlink_to(Path("cache").resolve(), target_is_directory=True),
    ],
)
def test_an_edit_that_spoils_the_pack_is_refused(edit, reads):
    edit()
    with pytest.raises(ruletrace.RuleError):
        ruletrace.load("p")


def test_a_model_from_the_cache_keeps_the_tables_as_they_were_loaded(reads, write):
    model = ruletrace.load("p")
    write({"law/rates.csv": "age,rate\n60,0.3\n61,0.2\n"})
    assert not reads.called
    assert (model.run()["due"].values, due()) == (30, 50)


def test_a_new_scenario_and_a_lower_limit_are_seen(reads, write, monkeypatch):
    write({"p/scenarios/dear.yaml": "changes:\n  pay: {value: 1}\n"})
    assert ruletrace.load("p").scenarios == ("dear",)
    monkeypatch.setenv("RULETRACE_LIMITS", "formula_length=5")
    with pytest.raises(ruletrace.RuleError, match="E052"):
        due()


def test_a_file_edited_as_it_is_read_is_not_kept(reads, write):
    def edited_meanwhile(folder):
        write({"p/pay.yaml": "rules:\n  pay: {value: 300}\n"})
        return mock.DEFAULT

    write({"p/pay.yaml": "rules:\n  pay: {value: 200}\n"})
    reads.side_effect = edited_meanwhile
    assert due() == 90
    reads.side_effect = None
    write({"p/pay.yaml": "rules:\n  pay: {value: 200}\n"})
    assert due() == 60


@pytest.mark.parametrize(
    "spoil", [lambda old: b"", lambda old: old[: len(old) // 2], lambda old: old.replace(b"100", b"900")]
)
def test_a_corrupt_cache_is_ignored(spoil, reads):
    for entry in Path("cache").glob("*/*"):
        entry.write_bytes(spoil(entry.read_bytes()))
    assert due() == 30
    assert reads.called


def test_a_cache_that_cannot_be_written_is_ignored(reads, monkeypatch):
    monkeypatch.setenv("RULETRACE_CACHE", "p/pay.yaml/../../law/rates.csv/cache")
    assert due() == 30


@pytest.mark.parametrize("inside", ["p/.cache", "law/.cache"])
def test_a_cache_inside_a_pack_is_never_read(inside, reads, monkeypatch):
    Path("cache").rename(inside)
    monkeypatch.setenv("RULETRACE_CACHE", inside)
    assert due() == 30
    assert reads.called


def test_an_entry_can_call_nothing(tmp_path):
    class Call:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    entries = store.Shelf(tmp_path / "packs")
    entries.put([("a" * 64, Call()), ("b" * 64, [1])])
    assert pickle.dumps(Call(), 5) in (tmp_path / "packs" / ("a" * 64)).read_bytes()
    assert (entries.get("a" * 64), entries.get("b" * 64)) == (None, [1])
    assert not (tmp_path / "made").exists()


def test_the_longest_unused_entries_go_first_and_other_files_stay(tmp_path):
    entries = store.Shelf(tmp_path / "values")
    a, b, c = (letter * 64 for letter in "abc")
    with mock.patch.dict(store._MOST_BYTES, {"values": 250_000}):
        entries.put((key, bytes(100_000)) for key in (a, b))
        (entries.folder / "notes.txt").write_text("mine")
        for name in entries.keys():  # noqa: SIM118
            os.utime(entries.folder / name, (0, 0))
        assert entries.get(a)
        entries.put([(c, bytes(100_000))])
    assert entries.keys() == {a, c, "notes.txt"}

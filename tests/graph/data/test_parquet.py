"""Records in Parquet give what the same records give in CSV, however they are batched."""

import csv
import io
import sys
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from ruletrace.graph.data.spreadsheets import parquet
from ruletrace.output import parquet_format

RULES = """
    dimensions:
      year: {kind: calendar_year, from: 2030, to: 2031}
      household: {kind: groups, of: address}
    rules:
      address: {input: {type: label}}
      pay: {input: {default: 0}, unit: GBP}
      born: {input: {type: date}}
      member: {input: {type: boolean, default: false}}
      due: {formula: "if member then round(pay * 10%, 0.01) else none"}
      birthday: {formula: "add_days(born, 1)"}
      to_date: {formula: "cumulative_sum(pay, along = record, within = address)"}
      later: {formula: "pay * (year - 2029)"}
      total: {formula: "sum(pay, over = record, into = household)"}
"""
PEOPLE = {
    "name": ["Ann", None, "=Cy", "Di", "Ed"],
    "address": [7, 9, 7, 9, 7],
    "pay": [1048.15, None, 0.1, 0.2, 5.0],
    "born": [date(1970, 6, day) for day in range(1, 6)],
    "member": [True, None, True, False, True],
}
SHOWN = ("--show", "due", "--show", "birthday", "--show", "to_date")
EXPECTED = {
    "due": [104.82, None, 0.01, None, 0.5],
    "birthday": [date(1970, 6, day) for day in range(2, 7)],
    "to_date": [1048.15, 0, 1048.25, 0.2, 1053.25],
}


@pytest.fixture
def run(pack, cli, monkeypatch):
    pack(RULES)
    monkeypatch.setattr(parquet, "ROWS_IN_A_BATCH", 2)
    monkeypatch.setattr(parquet_format, "ROWS_IN_A_BATCH", 3)

    def run_on(*arguments, **columns):
        pq.write_table(pa.table(PEOPLE | columns), "in.parquet", row_group_size=4)
        return cli("run", "p", "--records", "in.parquet", *arguments)

    return run_on


@pytest.mark.parametrize(
    "columns",
    [
        {},
        {"pay": pa.array(PEOPLE["pay"], pa.float32())},
        {"pay": [None if each is None else Decimal(str(each)) for each in PEOPLE["pay"]]},
        {"pay": ["1.048,15", "", "0,1", "0,2", "5"], "born": [f"0{day}/06/1970" for day in range(1, 6)]},
        {"address": pa.array(["x", "y", "x", "y", "x"]).dictionary_encode(), "member": ["y", None, "Yes", "no", "1"]},
        {"born": pa.array([datetime(1970, 6, day, tzinfo=UTC) for day in range(1, 6)], pa.timestamp("ms"))},
    ],
    ids=["plain", "float32", "decimal", "text", "dictionary", "timestamp"],
)
def test_columns_of_any_suitable_type_are_read_and_passed_through(run, columns):
    done = run(*SHOWN, "--out", "out.parquet", **columns)
    assert (done.exit_code, done.stderr) == (0, "")
    found = pq.read_table("out.parquet")
    assert found.to_pydict() == {"record": [1, 2, 3, 4, 5], **pa.table(PEOPLE | columns).to_pydict(), **EXPECTED}
    assert found.schema.field("due").metadata == {b"unit": b"GBP"}


def test_a_time_gives_its_date_in_its_own_zone(run):
    late = pa.array([datetime(2024, 5, 31, 23, 30, tzinfo=UTC)] * 5, pa.timestamp("s", "Europe/London"))
    assert "2024-06-02" in run("--show", "birthday", born=late).stdout


def test_other_formats_show_the_users_columns(run):
    rows = list(csv.DictReader(io.StringIO(run("--show", "later", "--format", "csv").stdout)))
    assert [row["name"] for row in rows] == ["Ann", "", "'=Cy", "Di", "Ed"] * 2
    assert (rows[5]["pay"], rows[5]["born"], rows[5]["later"]) == ("1048.15", "1970-06-01", "2096.3")
    assert "Ann" in run(*SHOWN).stdout
    assert run(*SHOWN, "--out", "out.xlsx").exit_code == 0


def test_a_spreadsheets_records_and_their_groups_can_be_written_as_parquet(pack, cli):
    pack(RULES, **{"in.csv": 'name,address,pay\n007,x,"£1,000.50"\nBo,x,2\n'})
    cli("run", "p", "--records", "in.csv", "--show", "to_date", "--show", "total", "--out", "out.parquet")
    found = pq.read_table("out.parquet").to_pydict()
    assert (found["name"], found["pay"]) == (["007", "Bo", None], [1000.5, 2, None])
    assert (found["household"], found["total"]) == ([None, None, "x"], [None, None, 1002.5])


def test_a_faulty_record_is_named_and_can_be_left_out(run):
    done = run("--show", "due", "--keep-going", "--out", "out.parquet", pay=[1, 2, float("inf"), 4, 5])
    assert (done.exit_code, "E111" in done.stderr, "cell 3, under `pay`" in done.stderr) == (1, True, True)
    assert pq.read_table("out.parquet")["name"].to_pylist() == ["Ann", None, "Di", "Ed"]


def test_a_damaged_file_is_refused(run, cli):
    run(*SHOWN)
    whole = Path("in.parquet").read_bytes()
    for content in (whole[:-20], whole[:5] + bytes(400) + whole[405:]):
        Path("in.parquet").write_bytes(content)
        done = cli("run", "p", "--records", "in.parquet", *SHOWN)
        assert (done.exit_code, "E113" in done.stderr) == (1, True)


def test_two_columns_of_one_heading_cannot_be_written(pack, cli):
    pack(RULES, **{"in.csv": "note,note,pay\na,b,1\n"})
    assert "E114" in cli("run", "p", "--records", "in.csv", "--show", "later", "--out", "out.parquet").stderr
    assert not Path("out.parquet").exists()


def test_without_the_extra_the_error_says_what_to_install(run, cli, monkeypatch):
    run(*SHOWN)
    monkeypatch.setitem(sys.modules, "pyarrow.compute", None)
    for arguments in (("--records", "in.parquet"), ("--out", "out.parquet")):
        said = cli("run", "p", *arguments).stderr
        assert "E112" in said
        assert "`parquet` extra" in said


def test_a_time_zone_that_is_not_known_is_refused(run):
    done = run("--show", "to_date", address=pa.array([1] * 5, pa.timestamp("ms", "No/Where")))
    assert (done.exit_code, "E113" in done.stderr, "No/Where" in done.stderr) == (1, True, True)


@pytest.mark.parametrize("type_is_known", [True, False])
def test_periods_of_pandas_are_not_taken_for_counts(type_is_known, pack, cli):
    kinds = {"M": "month", "Q-DEC": "quarter", "Y-DEC": "number", "D": "date", "Y-MAR": "number"}
    frame = pd.DataFrame({f"c{n}": pd.PeriodIndex(["2030-05-17"], freq=freq) for n, freq in enumerate(kinds)})
    frame.to_parquet("periods.parquet")
    name = pack("rules:\n" + "".join(f"  c{n}: {{input: {{type: {kind}}}}}\n" for n, kind in enumerate(kinds.values())))
    known = pq.read_schema("periods.parquet").field(0).type
    if not type_is_known:
        pa.unregister_extension_type("pandas.period")
    try:
        asked = ("run", name, "--records", "periods.parquet", "--format", "csv")
        done, refused = cli(*asked, *(f"--show=c{n}" for n in range(4))), cli(*asked, "--show=c4")
    finally:
        if not type_is_known:
            pa.register_extension_type(known)
    assert done.stdout.endswith(",2030-05,2030-Q2,2030,2030-05-17\n")
    assert refused.exit_code == 1 and "Y-MAR" in refused.stderr

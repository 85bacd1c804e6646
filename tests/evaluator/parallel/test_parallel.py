"""Batches, workers, sweeps and clusters all give the results of one plain run."""

import csv
import io
import json
import pickle
import re
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator import sweep as sweeps
from ruletrace.evaluator.execution import machine
from ruletrace.evaluator.parallel import bundle, paths, pools
from ruletrace.evaluator.planning import schedule
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem

FILES = {
    "law/pack.yaml": """
        format: 1
        dimensions:
          age: {from: 60, to: 64}
        rules:
          survival: {table: data/life.csv, by: [age]}
    """,
    "law/data/life.csv": "age,survival\n60,0.99\n61,0.98\n62,0.97\n63,0.95\n64,0.9\n",
    "calm.yaml": "changes:\n  volatility: {value: 5%}\n",
}
FUND = """
    uses: [../law]
    dimensions:
      year: {kind: calendar_year, from: 2030, to: 2039}
      path: {kind: paths, count: 2003, seed: 4}
    outputs: [worst, above_average, standing, typical_increase]
    rules:
      volatility: {value: 15%}
      pension: {input: {default: 20, min: 0}}
      factor: {input: {}}
      shock: {random: normal, by: [year, path]}
      assets: {formula: "previous(assets - pension * increase / 9, 100) * exp(volatility * shock)"}
      annuity: {formula: "survival * factor * next(1 + annuity, 0, along = age)"}
      increase: {solve: "sum(pension * annuity, over = age) = assets", vary: factor, between: [0, 0.9], otherwise: 0.9}
      worst: {formula: "percentile(assets, 5%, over = path)"}
      typical_increase: {formula: "sum(increase * assets, over = path) / sum(assets, over = path)"}
      above_average: {formula: "mean(assets > mean(assets, over = path), over = path)"}
      standing: {formula: 'if last(assets) > last(worst) then "safe" else "short"'}
      herd: {formula: "previous(mean(herd, over = path), 0) + shock"}
"""
SWEEP = ("sweep", "p", "--show", "worst", "--vary", "pension=10,max(15, 20)", "--vary", "scenario=base,calm.yaml")


@pytest.fixture
def fund(pack, monkeypatch):
    # Two runs that are compared must each be worked out.
    monkeypatch.setenv("RULETRACE_CACHE", "off")
    return ruletrace.load(pack(FUND, **FILES))


def assert_identical(found, expected):
    for name, result in expected.items():
        np.testing.assert_array_equal(found[name].values, result.values, name)


@pytest.mark.parametrize("workers", [1, 2])
def test_batches_and_threads_change_nothing(fund, workers):
    expected = fund.run()
    with mock.patch.object(schedule, "MOST_HELD", 10_000):
        assert_identical(fund.run(workers=workers), expected)


def test_processes_run_the_rules_as_they_were_loaded(fund, pack):
    expected = fund.run(paths=10_001)
    pack(FUND.replace("15%", "50%"))
    with mock.patch.object(paths, "pool_for", wraps=paths.pool_for) as started:
        assert_identical(fund.run(paths=10_001, workers=2), expected)
    assert started.called


def test_results_convert_with_their_labels(fund):
    assets = fund.run("assets", paths=3)["assets"]
    assert assets.to_pandas()[2031, 2] == assets.to_xarray().sel(year=2031, path=2) == assets.values[1, 1]
    assert "<th>year</th><th>path</th><th>assets</th>" in assets._repr_html_()


def test_a_long_run_shows_its_progress(fund, cli):
    assert cli("run", "p").stderr == ""
    with mock.patch.object(machine, "WORTH_WATCHING", 1000):
        assert re.search(r"Working through each (year|path) .*100%", cli("run", "p").stderr)


def test_a_profile_names_the_rules(fund, cli):
    listed = [line.split()[0] for line in cli("run", "p", "--profile").stderr.splitlines()]
    assert {"annuity", "assets", "shock"} <= set(listed)


def test_a_pack_that_names_files_which_no_run_reads_can_be_swept(write, cli):
    write(
        {
            "base/pack.yaml": "format: 1\nrules: {x: {value: 1}, y: {formula: 2 * x}}",
            "base/reports/report.html.j2": "<p>{{ y }}</p>",
            "base/scenarios/tried.yaml": "examples: {two: {records: two.csv, expect: {y: 2}}}",
            "base/two.csv": "name\nBo\n",
            "heir/pack.yaml": "format: 1\nuses: [../base]\nreport: base",
            "heir/checks.yaml": "examples: {one: {records: data/one.csv, expect: {y: 2}}}",
            "heir/data/one.csv": "name\nAnn\n",
        }
    )
    done = cli("sweep", "heir", "--show", "y", "--vary", "x=2,3", "--scenario", "tried")
    assert done.stdout == "x,rule,value,unit\n2,y,4,\n3,y,6,\n"


def test_each_point_of_a_sweep_is_a_plain_run(fund, cli):
    rows = list(csv.DictReader(io.StringIO(cli(*SWEEP).stdout)))
    found = [float(row["value"]) for row in rows if (row["pension"], row["scenario"]) == ("10", "calm.yaml")]
    assert len(rows) == 40
    assert found == fund.run("worst", set={"pension": 10}, scenario="calm.yaml")["worst"].values.tolist()
    assert cli(*SWEEP, "--workers", 2).stdout == cli(*SWEEP).stdout


@pytest.mark.parametrize(("edited", "runs"), [(False, 2), (True, 4)])
def test_an_interrupted_sweep_resumes_unless_its_files_changed(edited, runs, fund, cli, write):
    real, done = sweeps.run_point, []

    def until_interrupted(*arguments):
        if len(done) == 2:
            raise KeyboardInterrupt
        done.append(real(*arguments))
        return done[-1]

    with mock.patch.object(sweeps, "run_point", until_interrupted):
        assert cli(*SWEEP, "--out", "grid.csv").exit_code != 0
    assert not Path("grid.csv").exists()
    if edited:
        write({"law/data/life.csv": FILES["law/data/life.csv"].replace("0.99", "0.5")})
    with mock.patch.object(sweeps, "run_point", wraps=real) as counted:
        assert cli(*SWEEP, "--out", "grid.csv").exit_code == 0
    assert counted.call_count == runs
    assert Path("grid.csv").read_text() == cli(*SWEEP).stdout
    assert not Path("grid.csv.partial").exists()


def test_a_resumed_sweep_repeats_the_warnings_of_its_finished_points(fund, cli, write):
    write({"p/dated.yaml": "rules:\n  rate: {values: [{from: 2020-01-01, value: 1}, {from: 2029-01-01, value: 2}]}"})
    call = ("sweep", "p", "--show", "rate", "--vary", "law_as_of=2025-01-01,2030-01-01", "--out", "grid.csv")
    with mock.patch.object(sweeps.Sweep, "forget"):
        assert "W004" in cli(*call).stderr
    again = cli(*call).stderr
    assert "2 of 2 points are already done" in again
    assert "W004" in again


def test_a_worker_reads_a_pack_once_and_leaves_no_files(fund, cli, write, tmp_path_factory, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(scratch := tmp_path_factory.mktemp("scratch")))
    monkeypatch.setattr(bundle, "_last", bundle._LastTask())
    call = ("sweep", "p", "--show", "survival", "--vary", "pension=1,2,3")
    with mock.patch.object(bundle, "load_pack", wraps=bundle.load_pack) as read:
        assert "0.99" in cli(*call).stdout
        write({"law/data/life.csv": FILES["law/data/life.csv"].replace("0.99", "0.55")})
        assert "0.55" in cli(*call).stdout
    assert read.call_count == 2
    assert not list(scratch.iterdir())


def test_workers_that_are_stopped_leave_no_files():
    with pools.pool_for(2, None) as pool:
        ((_, left),) = pool.each(tempfile.mkdtemp, [()])
        assert Path(left).is_dir()
    assert not Path(left).exists()


def test_a_task_and_its_errors_hold_no_path_of_one_system(fund, write):
    write({"r.csv": "pension\n-1\n", "data/.keep": ""})
    options = Options(scenario="calm.yaml", records=Path("r.csv"), data_folder=Path("data"), paths=2)
    sent = bundle.Bundle.of(Program(load_pack("p"), options))
    _, problems = returned = sweeps.run_point(sent, ["worst"])
    assert "`pension` is -1" in str(problems[0])
    assert not re.search(rb"(?<!Pure)(Posix|Windows)Path", pickle.dumps([sent, returned]))
    scratch = Path(tempfile.gettempdir()).resolve().as_posix()
    on_windows = Problem("E101", f"cannot read {scratch}/ruletrace-worker-x1/C/packs/p/a.csv")
    assert bundle.at_home(on_windows).message == "cannot read C:/packs/p/a.csv"


def test_a_faulty_point_is_named_with_the_users_own_file(fund, cli):
    done = cli("sweep", "p", "--show", "worst", "--vary", "pension=10,-1")
    assert done.exit_code == 1
    assert "with pension = -1" in done.stderr
    assert "p/pack.yaml:" in done.stderr
    assert "worker" not in done.stderr.replace(str(Path.cwd()), "")
    assert cli("sweep", "p", "--vary", "pension=1,000").exit_code == 2


@pytest.fixture
def cluster(tmp_path_factory):
    """A scheduler and two worker processes on loopback, started in a folder that holds no pack."""
    folder = tmp_path_factory.mktemp("cluster")
    card = folder / "scheduler.json"

    def start(module, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.{module}", "--scheduler-file", card, "--no-dashboard"]
        loopback = ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0"]
        return subprocess.Popen([*command, *loopback, *arguments], cwd=folder, stderr=subprocess.DEVNULL)

    processes = [start("dask_scheduler", "--port", "0")]
    processes += [start("dask_worker", "--no-nanny", "--nthreads", "1") for _ in range(2)]
    try:
        from distributed import Client

        with Client(scheduler_file=str(card), timeout=90, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=90)
            yield json.loads(card.read_text())["address"], processes[1], client
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_gives_the_same_results_and_survives_a_lost_worker(fund, cluster, cli):
    address, worker, client = cluster
    assert cli(*SWEEP, "--cluster", address).stdout == cli(*SWEEP).stdout
    with pytest.raises(ruletrace.CallError, match="cannot be divided"):
        fund.run("herd", cluster=address)
    expected = fund.run(scenario="calm.yaml")

    def kill_when_busy():
        deadline = time.monotonic() + 60
        while not all(client.processing().values()) and time.monotonic() < deadline:
            time.sleep(0.01)
        worker.kill()

    killer = threading.Thread(target=kill_when_busy)
    killer.start()
    with mock.patch.object(paths, "MOST_PATHS_IN_A_BATCH", 100):
        found = fund.run(scenario="calm.yaml", cluster=address)
    assert worker.poll() is not None
    killer.join()
    assert_identical(found, expected)


def test_workers_of_a_process_with_no_other_thread_give_the_same_results(fund, cli):
    """On Linux these are forks. Under pytest there are other threads, so the tests above start theirs afresh."""
    for call in (("run", "p", "--paths", "10001", "--format", "json"), SWEEP):
        done = subprocess.run(
            [sys.executable, "-m", "ruletrace", *call, "--workers", "2"], capture_output=True, text=True
        )
        assert done.stdout == cli(*call).stdout != ""
        assert len(set(lines := done.stderr.splitlines())) == len(lines) > 0

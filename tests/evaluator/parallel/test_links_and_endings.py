"""Workers read the files that the run read, and never outlive it."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from ruletrace.evaluator.parallel import bundle, cluster

pytestmark = pytest.mark.skipif(os.name == "nt", reason="Windows rations links, and has no such signals")
STUDY = """
    format: 1
    uses: [../base]
    dimensions: {path: {kind: paths, count: 10000}}
    outputs: [due]
    rules:
      pay: {input: {default: 100, min: 0}}
      shock: {random: normal, by: [path]}
      due: {formula: "mean(pay * rate + 0 * shock, over = path)"}
"""


@pytest.fixture
def linked(write):
    """`study/../base` is the base beside the real study, and not the one beside the link."""
    write(
        {
            "releases/2025/study/pack.yaml": STUDY,
            "releases/2025/base/pack.yaml": "format: 1\nrules: {rate: {value: 0.10}}",
            "base/pack.yaml": "format: 1\nrules: {rate: {value: 0.20}}",
            "user/pack.yaml": "format: 1\nuses: [../study, ../twin]\noutputs: [due]",
        }
    )
    Path("study").symlink_to("releases/2025/study")
    Path("twin").symlink_to("releases/2025/base")


@pytest.mark.parametrize("name", ["study", "user", "study/../study"])
def test_a_pack_reached_through_a_link_gives_one_answer(name, linked, cli, write):
    for extra in ([], ["--workers", 2]) if name == "user" else ([],):
        done = cli("run", name, "--format", "json", *extra)
        assert json.loads(done.stdout)["results"]["due"]["cells"][0]["value"] == pytest.approx(10)
    assert float(cli("sweep", name, "--vary", "pay=100").stdout.split(",")[-2]) == pytest.approx(10)
    assert cli("report", name, "--out", "out", "--paths", 2).exit_code == 0
    write({"base/pack.yaml": "format: 1\nrules: {rate: {value: 0.30}}"})
    assert cli("verify", "out").exit_code == 0
    write({"releases/2025/base/pack.yaml": "format: 1\nrules: {rate: {value: 0.10}}\n# edited"})
    assert "altered input: base/pack.yaml" in cli("verify", "out").stdout


def test_a_fault_is_located_although_the_temporary_folder_has_a_space(linked, cli, monkeypatch, tmp_path):
    (tmp_path / "my temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "my temp"))
    monkeypatch.setattr(bundle, "_last", bundle._LastTask())
    done = cli("sweep", "study", "--vary", "pay=-1")
    assert f"  {tmp_path.resolve()}/releases/2025/study/pack.yaml:" in done.stderr


@pytest.mark.parametrize("ending", [signal.SIGTERM, getattr(signal, "SIGKILL", None)])
def test_workers_end_with_their_parent_and_leave_no_files(ending, linked, tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    points = ",".join(map(str, range(1, 200)))
    call = [sys.executable, "-m", "ruletrace", "sweep", "study", "--vary", f"pay={points}", "--paths", "2000000"]
    environment = {**os.environ, "TMPDIR": str(scratch), "RULETRACE_CACHE": "off"}
    sweep = subprocess.Popen([*call, "--workers", "2"], env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    while not any(list(folder.iterdir()) for folder in scratch.glob("ruletrace-*")):
        assert sweep.poll() is None, sweep.stderr.read()
        time.sleep(0.02)
    sweep.send_signal(ending)
    # This returns only once no worker holds the pipes open.
    _, errors = sweep.communicate(timeout=120)
    assert b"Traceback" not in errors
    assert list(scratch.iterdir()) == []


@pytest.fixture
def dask(tmp_path_factory):
    """Starts a scheduler or a worker on loopback. A broken one finds a `ruletrace` that cannot be imported."""
    folder, processes = tmp_path_factory.mktemp("cluster"), []
    (folder / "broken" / "ruletrace").mkdir(parents=True)
    (folder / "broken" / "ruletrace" / "__init__.py").write_text("raise ImportError('not installed')")
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    address = f"tcp://127.0.0.1:{port}"

    def start(role, is_broken=False):
        own = ["--port", str(port)] if role == "scheduler" else [address, "--no-nanny", "--nthreads", "1"]
        loopback = ["--no-dashboard", "--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0"]
        call = [sys.executable, "-m", f"distributed.cli.dask_{role}", *loopback, *own]
        where = folder / "broken" if is_broken else folder
        processes.append(subprocess.Popen(call, cwd=where, stderr=subprocess.DEVNULL))
        return processes[-1]

    def wait_for(workers):
        from distributed import Client

        with Client(address, timeout=90, set_as_default=False) as client:
            client.wait_for_workers(workers, timeout=90)
        return address

    yield start, wait_for
    for process in processes:
        process.kill()
        process.wait()


@pytest.mark.parametrize("broken", ["scheduler", "worker"])
def test_a_cluster_without_ruletrace_is_refused_before_any_work(broken, linked, dask, cli):
    start, wait_for = dask
    for role in ("scheduler", "worker"):
        start(role, is_broken=role == broken)
    done = cli("run", "study", "--cluster", wait_for(1))
    assert done.exit_code == 1
    assert f"the {broken}" in done.stderr and "cannot import" in done.stderr


@pytest.mark.parametrize(("lost", "said"), [("scheduler", "scheduler was lost"), ("worker", "no workers")])
def test_a_cluster_that_is_lost_ends_the_run_in_a_line(lost, said, linked, dask, cli, monkeypatch, capfd):
    start, wait_for = dask
    processes = {role: start(role) for role in ("scheduler", "worker")}
    address, waited = wait_for(1), cluster._Cluster._first_of

    def lose_and_wait(self, futures):
        processes[lost].kill()
        monkeypatch.setattr(cluster, "PATIENCE_IN_SECONDS", 2)
        return waited(self, futures)

    monkeypatch.setattr(cluster._Cluster, "_first_of", lose_and_wait)
    done = cli("sweep", "study", "--vary", "pay=1,2,3,4,5,6,7,8", "--cluster", address)
    assert done.exit_code == 1
    assert said in done.stderr and "Traceback" not in done.stderr + capfd.readouterr().err

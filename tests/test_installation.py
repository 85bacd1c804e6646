"""Installed outside the checkout, from a wheel or from a git URL, it holds every file and writes the report."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

FOLDERS = {"app": "", **{name: f"{name}/" for name in ("evaluator", "graph", "reports", "rules", "schemas")}}
# The dependencies are those already installed, so nothing is fetched.
OFFLINE = ("--quiet", "--no-deps", "--no-build-isolation", "--no-index")


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def checkout(root, tmp_path):
    copy = tmp_path / "checkout"
    for name in FOLDERS:
        shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(root / name, copy)
    return copy


def assert_writes_the_report(source, tmp_path):
    site = tmp_path / "site"
    run(sys.executable, "-m", "pip", "install", *OFFLINE, "--target", site, source)
    shutil.rmtree(tmp_path / "checkout", ignore_errors=True)
    there = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}
    assert run(sys.executable, "-c", "import ruletrace.rules as r; print(r.__file__)", **there).startswith(str(site))
    run(sys.executable, "-m", "ruletrace", "report", "nif", "--out", "out", **there)
    assert "National Insurance Fund" in (tmp_path / "out" / "report.html").read_text("utf-8")


def test_from_a_wheel(checkout, tmp_path):
    expected = {
        f"ruletrace/{prefix}{path.relative_to(checkout / name).as_posix()}"
        for name, prefix in FOLDERS.items()
        for path in (checkout / name).rglob("*")
        if path.is_file()
    }
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", tmp_path, checkout)
    wheel = next(tmp_path.glob("*.whl"))
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if name.startswith("ruletrace/")} == expected
    assert_writes_the_report(wheel, tmp_path)


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_from_a_git_url(checkout, tmp_path):
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    for step in (("init", "--quiet"), ("add", "."), (*identity, "commit", "--quiet", "--message", "All")):
        run("git", *step, cwd=checkout)
    assert_writes_the_report(f"git+{checkout.as_uri()}", tmp_path)

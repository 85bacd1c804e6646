import io
import os
import shutil
import subprocess
import tarfile
import textwrap
from collections import Counter
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent
QUIET = "--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run"
SHARED_IS_ABSENT = "the reference material in ../shared is absent"
RELEASE_IS_ABSENT = "this checkout's history lacks the release"

# An internal error must fail a test with its traceback, and never pass for an expected exit status.
os.environ["RULETRACE_DEBUG"] = "1"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    os.environ["RULETRACE_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """The folder of publishers' files and outside cases, which are never copied into the project."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip(SHARED_IS_ABSENT)
    return folder


@pytest.fixture(scope="session")
def released_packs(tmp_path_factory):
    """A folder with the packs of release 02c9d5e. A shallow clone or a source archive does not have them."""
    archive = shutil.which("git") and subprocess.run(
        ["git", "-C", ROOT, "archive", "02c9d5e", "rules"], capture_output=True, check=False
    )
    if not archive or archive.returncode:
        pytest.skip(RELEASE_IS_ABSENT)
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder / "rules"


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files, given as {name: text}, into an empty working folder."""
    monkeypatch.chdir(tmp_path)

    def write_files(files):
        for name, text in files.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(textwrap.dedent(text).encode())

    return write_files


@pytest.fixture
def pack(write):
    """Writes the pack `p` from the text that follows its format and title, and gives its name."""

    def write_pack(text, **files):
        write({"p/pack.yaml": "format: 1\ntitle: Ardenia\n" + textwrap.dedent(text).lstrip("\n"), **files})
        return "p"

    return write_pack


@pytest.fixture(scope="session")
def cli():
    """Runs the command line in this process. The result has exit_code, stdout and stderr."""
    from ruletrace.cli import main

    return lambda *arguments: CliRunner().invoke(main, [str(a) for a in arguments], catch_exceptions=False)


@pytest.fixture
def snapshot(request):
    """Compares text with the file of that name in `snapshots` beside the test. UPDATE_SNAPSHOTS=1 rewrites the file."""

    def compare(name, text):
        path = request.path.parent / "snapshots" / f"{name}.txt"
        if os.environ.get("UPDATE_SNAPSHOTS"):
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, "utf-8")
        assert text == path.read_text("utf-8")

    return compare


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    skipped = reporter.stats.get("skipped", []) if reporter else []
    lacking = [each for each in skipped if SHARED_IS_ABSENT in str(each.longrepr)]
    if lacking:
        reporter.write_line("\nWithout ../shared, these tests of outside cases and publishers' files did not run:")
        for name, count in sorted(Counter(each.nodeid.partition("[")[0] for each in lacking).items()):
            reporter.write_line(f"  {name} ({count})")
    shallow = [each for each in skipped if RELEASE_IS_ABSENT in str(each.longrepr)]
    if shallow:
        reporter.write_line(
            f"\n{len(shallow)} tests of release 02c9d5e's packs did not run: `git fetch --unshallow` gets them."
        )
    if os.environ.get("CI") and len(skipped) > len(lacking) + len(shallow):
        reporter.write_line("\nUnder CI a skipped test is a failure.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium, kept from calling anywhere on its own account."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or pytest.skip("no chromium is on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET.split())

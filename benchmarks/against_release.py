"""Whole commands beside the same commands of an earlier commit, as ratios of processor time. Needs git and POSIX.

python benchmarks/against_release.py [COMMIT]
"""

from __future__ import annotations

import io
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "02c9d5e"
FOLDERS = ("graph", "evaluator", "reports", "rules", "schemas")
# Each command, whether it may keep the checked pack and compiled code, and how often it is timed.
JOBS = (
    ("run nif", True, 5),
    ("run conditional_indexation", True, 5),
    ("report nif --out out", False, 5),
    ("report conditional_indexation --out out", False, 1),
)


def unpack(commit: str, folder: Path) -> None:
    """As an installation lays it out, so that putting the folder on the path is enough."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", commit, "app", *FOLDERS], capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    (folder / "app").rename(folder / "ruletrace")
    for name in FOLDERS:
        (folder / name).rename(folder / "ruletrace" / name)


def seconds(job: str, is_cached: bool, home: Path) -> float:
    shutil.rmtree(home / "cache" / "values", ignore_errors=True)
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}
    environment["RULETRACE_CACHE"] = str(home / "cache") if is_cached else "off"
    command = [sys.executable, "-m", "ruletrace", *shlex.split(job)]
    with subprocess.Popen(
        command, cwd=home, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"failed in {home}: {job}")
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        # Python looks first in the working folder, where only the earlier commit has a `ruletrace`.
        ours, theirs = Path(temporary, "ours"), Path(temporary, "theirs")
        ours.mkdir()
        unpack(sys.argv[1] if sys.argv[1:] else RELEASE, theirs)
        for job, is_cached, rounds in JOBS:
            # A first round that is slowed by filling the cache, or by compiling bytecode, falls outside the median.
            times = [[seconds(job, is_cached, home) for home in (ours, theirs)] for _ in range(rounds)]
            now, before = (statistics.median(column) for column in zip(*times, strict=True))
            print(f"{job.removesuffix(' --out out')}: {now:.1f} s, {now / before:.2f} of {before:.1f} s", flush=True)

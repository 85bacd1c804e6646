"""Runs each actuarial workload as an ordinary pack, and beside it in plain NumPy. Prints a line of JSON for each.

python benchmarks/actuarial.py [FOLDER ...]
"""

from __future__ import annotations

import json
import os
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from baselines.actuarial_numpy import WORKLOADS

import ruletrace

HERE = Path(__file__).resolve().parent
REPEATS = 5


def prepared(name: str, folder: Path) -> tuple[Callable[[], list[Any]], Callable[[], list[Any]], float]:
    """ruletrace's way, NumPy's way, and how nearly they must agree."""
    workload = WORKLOADS[name]()
    shutil.copytree(HERE / "actuarial" / name, folder)
    (folder / "data").mkdir()
    for file, text in (workload.tables or {}).items():
        (folder / "data" / file).write_text(text, "utf-8")
    model = ruletrace.load(folder)
    return (
        lambda: [each.values for each in model.run(records=workload.records).values()],
        workload.run,
        workload.tolerance,
    )


def measure(name: str, scratch: Path) -> dict[str, object]:
    ours, theirs, tolerance = prepared(name, scratch / name)
    times: dict[Callable[[], list[Any]], list[float]] = {ours: [], theirs: []}
    results = {}
    for _ in range(REPEATS):
        for run, taken in times.items():
            # No repeat may reuse the last one's values.
            shutil.rmtree(scratch / "cache" / "values", ignore_errors=True)
            start = time.process_time()
            results[run] = run()
            taken.append(time.process_time() - start)
    for found, expected in zip(results[ours], results[theirs], strict=True):
        if not np.abs(found - expected).max() <= tolerance * np.abs(expected).max():
            sys.exit(f"{name}: ruletrace gives {found}, and NumPy {expected}")
    # A model that has just been loaded has no plans, but finds the compiled code.
    fresh = []
    for repeat in range(3):
        again = prepared(name, scratch / f"{name}{repeat}")[0]
        start = time.process_time()
        again()
        fresh.append(time.process_time() - start)
    seconds, plain = statistics.median(times[ours]), statistics.median(times[theirs])
    return {"name": name, "numpy": plain, "later": seconds, "fresh": statistics.median(fresh), "first": times[ours][0]}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        os.environ["RULETRACE_CACHE"] = str(Path(temporary, "cache"))
        for chosen in sys.argv[1:] or WORKLOADS:
            print(json.dumps(measure(chosen, Path(temporary))), flush=True)

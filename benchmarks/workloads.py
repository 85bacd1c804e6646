"""Runs one workload as an ordinary pack, and prints a line of JSON as the baselines do.

python benchmarks/workloads.py w1|w2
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

import ruletrace

HERE = Path(__file__).resolve().parent
REPEATS = 5
Workload = tuple[Callable[[], Any], Callable[[Any], object]]


def payroll(scratch: Path) -> Workload:
    from baselines import w1_numpy

    model, earnings = ruletrace.load(HERE / "payroll"), w1_numpy.earnings.ravel()
    return (
        lambda: [result.values for result in model.run(records={"earnings": earnings}).values()],
        lambda outputs: w1_numpy.checksum([output.reshape(w1_numpy.YEARS, -1) for output in outputs]),
    )


def fund(scratch: Path) -> Workload:
    from baselines import w2_numpy

    shutil.copy(HERE / "fund" / "pack.yaml", scratch)
    (scratch / "data").mkdir()
    cpi, returns = w2_numpy.cpi.tolist(), w2_numpy.ret.tolist()
    rows = (f"{2000 + t},{p + 1},{cpi[t][p]!r},{returns[t][p]!r}\n" for t in range(1, 61) for p in range(w2_numpy.P))
    (scratch / "data" / "economy.csv").write_text("year,path,cpi,asset_return\n" + "".join(rows))
    model = ruletrace.load(scratch)
    return lambda: model.run()["funding"].values, lambda funding: round(float(funding.mean()), 12)


def main(name: str) -> None:
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as cache:
        os.environ["RULETRACE_CACHE"] = cache
        run, checksum = {"w1": payroll, "w2": fund}[name](Path(scratch))
        times, result = [], None
        for _ in range(REPEATS):
            result = None
            # No repeat may reuse the last one's values, and each pays for keeping its own.
            shutil.rmtree(Path(cache, "values"), ignore_errors=True)
            start = time.process_time()
            result = run()
            times.append(time.process_time() - start)
        print(json.dumps({"cpu_seconds": statistics.median(times), "checksum": checksum(result)}))


if __name__ == "__main__":
    main(sys.argv[1])
